//! Texts that would take too much time, memory or stack.

use basepoints::{Budget, ErrorKind, Ideal, Limit, Limits, Ring};

use crate::{assert_read, assert_refused, in_x_and_y};

fn limited(limit: Limit, value: u64) -> Budget<'static> {
    let mut limits = Limits::default();
    limits.set(limit, value).unwrap();
    Budget::new(limits)
}

#[test]
fn hostile_texts_are_refused_before_the_work_is_done() {
    let nested = format!("{}x{}", "(".repeat(100_000), ")".repeat(100_000));
    let long_number = "9".repeat(1_000_000);
    let sparse = |name: &str| {
        (0..3000)
            .map(|k| format!("+{name}^{k}"))
            .collect::<String>()
    };
    let product = format!("({})*({})", sparse("x"), sparse("y"));
    let cases = [
        ("(x+y+1)^1000000000, y", "`exponent`"),
        ("x^99999999999999999999, y", "`exponent`"),
        ("x^2000000000, y", "`exponent`"),
        ("(x^60000000)*x^60000000", "`exponent`"),
        ("(x+y+1)^3000", "`memory`"),
        ("(1+x)^1000000", "`memory`"),
        ("2^(2^(2^(2^(2^2))))", "`exponent`"),
        ("3^99999999", "`coefficient-bits`"),
        ("1e99999999999999999999", "`coefficient-bits`"),
        (&long_number, "`coefficient-bits`"),
        (&nested, "`nesting`"),
        (&product, "`terms`"),
        ("(x+y+1)^300*(x-y+1)^300", "too much work"),
    ];
    let read = |text: &str| {
        let budget = Budget::default().observed_by(|progress| progress.work < 100_000_000);
        Ideal::parse(&Ring::default(), text, &budget)
    };
    assert_refused(read, ErrorKind::Limit, &cases);
    assert_refused(
        read,
        ErrorKind::Syntax,
        &[("2^2^2^2^2^2^2*x, y", "power of a power")],
    );
}

#[test]
fn limits_count_all_generators_and_waiting_operands() {
    let power = "(x + y + 1)^20";
    let read = |text: &str| Ideal::parse(&Ring::default(), text, &limited(Limit::Memory, 100_000));
    assert_eq!(read(&[power; 3].join(", ")).unwrap().generator_count(), 3);
    let waiting = format!("{}0{}", format!("{power}*(").repeat(20), ")".repeat(20));
    let cases = [
        (&*[power; 20].join(", "), "`memory`"),
        (&*waiting, "`memory`"),
    ];
    assert_refused(read, ErrorKind::Limit, &cases);
    for (limit, value, text) in [
        (Limit::TextSize, 4, "x + y"),
        (Limit::Terms, 2, "x + y + 1"),
        (Limit::Terms, 2, "x, x, x"),
        (Limit::Nesting, 1, "((x))"),
        (Limit::Exponent, 4, "x^2*x^3"),
        (Limit::CoefficientBits, 7, "128*x"),
        (Limit::CoefficientBits, 7, "x/11 + x/13"),
    ] {
        let read = |value| Ideal::parse(&Ring::default(), text, &limited(limit, value));
        assert!(
            read(value).unwrap_err().message().contains(limit.name()),
            "{text}"
        );
        assert!(read(value + 1).is_ok(), "{text}");
    }
}

#[test]
fn deep_and_long_texts_need_no_stack() {
    let run = || {
        let nested = format!("{}x{}", "-(".repeat(10_000), ")".repeat(10_000));
        let long = "x - 2*y + ".repeat(50_000) + "0";
        assert_read(in_x_and_y, &[(&nested, "x"), (&long, "50000*x - 100000*y")]);
    };
    let thread = std::thread::Builder::new().stack_size(256 << 10).spawn(run);
    thread.unwrap().join().unwrap();
}

#[test]
fn a_refusal_inside_a_sum_names_its_own_term() {
    let budget = limited(Limit::CoefficientBits, 10);
    for text in [
        "1/3*y + 5000*x^2",
        "13*y + 5000*x^2",
        "y + 1/3*x - 5000*x^2 + y^2",
    ] {
        let refusal = Ideal::parse(&Ring::default(), text, &budget).unwrap_err();
        let column = text.find("5000").unwrap() - 1;
        assert!(
            refusal
                .message()
                .starts_with(&format!("line 1, column {column}:")),
            "{text}: {refusal}"
        );
    }
}

/// Term by term it would be too much work for this limit.
#[test]
fn a_dense_product_counts_as_one_of_long_integers() {
    let square = |sign: &str| {
        let terms = (0..50 * 50).map(|k| format!("({sign}x)^{}*y^{}", k / 50, k % 50));
        Vec::from_iter(terms).join(" + ")
    };
    let text = format!("({})*({})", square(""), square("-"));
    let product = Ideal::parse(&Ring::default(), &text, &limited(Limit::Terms, 20_000));
    // It is (1 - x^50)^2 / (1 - x^2) times the square of the sum of the powers of y.
    assert_eq!(product.unwrap().terms(0).unwrap().len(), 50 * 99);
}
