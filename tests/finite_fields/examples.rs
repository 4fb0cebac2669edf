//! Spellings, refusals, and answers that are known from theory.

use basepoints::{Budget, ErrorKind, Ideal, IdealBuilder, Method, Rational, Ring, Topology};

use crate::{ideal, resolve, ring};

#[test]
fn the_spellings_of_the_hosts_are_read() {
    for text in [
        "GF(7)",
        "GF 7",
        "ZZ/7",
        "ZZ/(7)",
        "Z/7Z",
        "7",
        "F_7",
        "F7",
        "\\mathbb{F}_{7}",
        "FiniteField(7)",
        "Zmod(7)",
        "GF(7, 'a')",
        "Finite Field of size 7",
    ] {
        assert_eq!(ring(text).field_text().as_deref(), Some("GF(7)"), "{text}");
    }
    for text in [
        "GF(9)",
        "GF(3^2)",
        "GF(3, 2)",
        "(9, a)",
        "GF(9, Variable => a)",
        "ZZ/3[a]/(4*a^2 + 1)",
        "GF(3)[a]/(a2+1)",
    ] {
        let ring = ring(text);
        assert_eq!(
            (ring.characteristic(), ring.field_degree()),
            (3, 2),
            "{text}"
        );
        assert_eq!(
            ring.field_text().as_deref(),
            Some("GF(3)[a]/(a^2 + 1)"),
            "{text}"
        );
    }
    assert_eq!(ring("GF(18446744073709551616)").field_degree(), 64);
    assert_eq!(ring("QQ[a]/(a^2 - 2)"), ring("a^2 - 2"));
    assert_eq!(ideal("GF(7)[a]/(a - 3)", "a^2*x").to_string(), "2*x");
    let budget = Budget::default();
    let pasted = "ring r = 32003, (x, y), ds; ideal I = y2 - 32004x3;";
    let inferred = Ring::infer(&[pasted], None, &budget).unwrap();
    assert_eq!(
        Ideal::parse(&inferred, pasted, &budget)
            .unwrap()
            .to_string(),
        "y^2 - x^3"
    );
}

#[test]
fn what_is_no_field_is_refused_by_name() {
    for (text, cause) in [
        ("GF(6)", "must be a prime"),
        ("GF(1)", "must be a prime"),
        ("GF(7^0)", "must be a prime"),
        ("32001", "must be a prime"),
        ("ZZ/9", "GF(3^2)"),
        ("GF(3825123056546413051)", "must be a prime"),
        ("GF(9223372036854775837)", "below 2^63"),
        ("GF(2)[a]/(a^2 + 1)", "has the factor `a + 1`"),
        ("GF(2)[a]/(2*a^2 + 1)", "is constant"),
        ("GF(4)[b]/(b^3 + b + 1)", "not prime"),
        ("GF(7)(s)", "not perfect"),
        ("(7, s)", "not perfect"),
        ("GF(q)", "such as GF(7)"),
    ] {
        let error = Ring::new(["x", "y"], Some(text), &Budget::default()).unwrap_err();
        assert!(
            error.kind() == ErrorKind::InvalidRing && error.message().contains(cause),
            "{text}: {error}"
        );
    }
}

#[test]
fn the_integers_modulo_4_are_not_taken_for_a_field() {
    let field = |text: &str| Ring::infer(&[text], None, &Budget::default());
    for text in [
        "R = ZZ/N[x,y]; x*y",
        "R.<x,y> = Zmod(N)[]; x*y",
        "ring r = N,(x,y),ds; poly f = xy;",
        "Poly(x*y, x, y, modulus=N)",
        "Poly(x*y, x, y, domain='GF(N)')",
    ] {
        assert_eq!(field(&text.replace('N', "5")), Ok(ring("GF(5)")), "{text}");
        let error = field(&text.replace('N', "4")).unwrap_err();
        assert!(
            error.message().contains("is not a prime"),
            "{text}: {error}"
        );
    }
    for text in [
        "R = GF(4)[x,y]; x*y",
        "ring r = (4,a),(x,y),ds; poly f = xy;",
    ] {
        assert_eq!(field(text), Ok(ring("GF(4)")), "{text}");
    }
}

#[test]
fn a_denominator_must_be_a_unit() {
    let budget = Budget::default();
    for (field, text) in [
        ("GF(7)", "x + 1/7*y"),
        ("GF(7)", "14/7*y + x"),
        ("GF(7)", "y/(3 + 4)"),
        ("GF(7)", "7^(-1)*x"),
        ("GF(5)", "0.2*x"),
    ] {
        let error = Ideal::parse(&ring(field), text, &budget).unwrap_err();
        assert!(
            error.message().contains("divisible by the characteristic")
                && error.message().contains("column"),
            "{text}: {error}"
        );
    }
    let mut builder = IdealBuilder::new(&ring("GF(7)[a]/(a^2 + 1)"));
    let mut add = |top: i64, bottom: i64, exponents| {
        builder.add_term(0, &Rational::new(top, bottom).unwrap(), exponents, &budget)
    };
    assert_eq!(
        add(1, 14, [0; 3]).unwrap_err().kind(),
        ErrorKind::InvalidArgument
    );
    add(1, 2, [1, 0, 0]).unwrap();
    add(1, 1, [0, 1, 3]).unwrap();
    assert_eq!(
        builder.build().terms(0).unwrap(),
        [(6.into(), [0, 1, 1]), (4.into(), [1, 0, 0])]
    );
}

#[test]
fn exponents_are_integers_and_not_residues() {
    for (text, expected) in [
        ("x^(2*5)", "x^10"),
        ("x^{12/2}*y5", "x^6*y^5"),
        ("x^(2^(1 + 1)) + y¹⁰", "x^4 + y^10"),
        ("n = 7; x^n + y^(n + 3)", "x^7 + y^10"),
        ("(x + y)^(2^20)", "x^1048576 + y^1048576"),
    ] {
        assert_eq!(ideal("GF(2)", text).to_string(), expected);
    }
    let error = Ideal::parse(
        &ring("GF(2)[a]/(a^2 + a + 1)"),
        "x^(a^3)",
        &Budget::default(),
    )
    .unwrap_err();
    assert!(
        error.message().contains("integer as the exponent"),
        "{error}"
    );
}

#[test]
fn a_generator_that_becomes_zero_is_named() {
    let budget = Budget::default();
    Ideal::parse(&ring("GF(7)"), "x, 0, 14*y^2", &budget).unwrap();
    assert_eq!(
        budget.take_warnings(),
        ["`14*y^2` is 0 in characteristic 7"]
    );
}

#[test]
fn orbits_are_taken_over_the_field_that_is_named() {
    let orbits = |field| resolve(field, "x^2 + y^2, x^3").unwrap().orbits().len();
    assert_eq!(
        ["GF(3)", "GF(9)", "GF(27)", "GF(5)"].map(orbits),
        [2, 3, 2, 3]
    );
    let error = Ideal::parse(&ring("GF(9)"), "y - a*x", &Budget::default()).unwrap_err();
    assert!(error.message().contains("GF(3)[a]/(a^2 + 1)"), "{error}");
}

#[test]
fn frobenius_powers_have_the_closure_of_ordinary_ones() {
    let budget = Budget::default();
    let closure = ideal("GF(2)", "x^2, y^2")
        .integral_closure(&budget)
        .unwrap();
    assert_eq!(closure.to_string(), "x^2, x*y, y^2");
    let fixed = resolve("GF(3)", "(y^3 - x)^4*(y - x^3)^9")
        .unwrap()
        .fixed_factors()
        .unwrap();
    assert_eq!(
        (fixed.0.to_string(), fixed.1),
        ("-x + y^3, y - x^3".into(), vec![4, 9])
    );
    // Sparse, and of a degree at which no dense method ends.
    assert_eq!(
        resolve("GF(2)", "(x + y)^65536, x^65537").unwrap().len(),
        65537
    );
}

#[test]
fn a_sparse_common_factor_is_interpolated_in_a_small_field() {
    for (field, degree) in [
        ("GF(2)", 300),
        ("GF(2)", 256),
        ("GF(3)", 243),
        ("GF(2)[a]/(a^2 + a + 1)", 130),
        ("GF(5)", 126),
    ] {
        let factor = format!("x + y + x^{degree}");
        let text = format!("({factor})*(y^2 + x^3 + x*y^9), ({factor})*(y^3 + x^21 + x*y)");
        let budget = Budget::default().observed_by(|progress| progress.work < 2_000_000_000);
        let cluster = ideal(field, &text).base_points(&budget).unwrap();
        assert_eq!(
            cluster.fixed_polynomial(&budget).unwrap().to_string(),
            factor
        );
    }
}

#[test]
fn a_branch_without_a_puiseux_series_has_a_parametrisation() {
    let (budget, curve) = (Budget::default(), ideal("GF(2)", "y^2 + x^2*y + x^3"));
    assert_eq!(
        curve
            .base_points_by(Method::Puiseux, &budget)
            .unwrap()
            .values(),
        [2, 3, 6]
    );
    let curve = curve.branches(&budget).unwrap();
    assert_eq!(curve.topology().branches()[0].semigroup(), [2, 3]);
    assert_eq!(
        curve
            .parametrisation(0, 6, &budget)
            .unwrap()
            .generator_texts()[1],
        "t^3"
    );
}

#[test]
fn the_milnor_number_is_the_true_one() {
    let budget = Budget::default();
    for (field, text, expected) in [
        ("GF(5)", "y^2 - x^3", Some(2)),
        ("GF(2)", "y^2 + x^3", None),
        ("GF(2)", "(1 + y)*(y^2 + x^3)", Some(4)),
        ("GF(2)", "(1 + y)^3*(y^2 + x^3)^2", Some(4)),
        ("GF(2)", "x*y", Some(1)),
        ("GF(3)", "y^3 + x^4 + x*y^3", None),
        ("GF(2)", "1 + x", Some(0)),
    ] {
        let curve = ideal(field, text).branches(&budget).unwrap();
        assert_eq!(curve.milnor_number(&budget), Ok(expected), "{text}");
    }
    let curve = ideal("GF(2)", "y^2 + x^3").branches(&budget).unwrap();
    assert!(
        curve
            .to_json(&budget)
            .unwrap()
            .contains(r#""milnor_number":null"#)
    );
    let saved = curve.topology().to_json(&budget).unwrap();
    assert!(!saved.contains("milnor_number"));
    let read = Topology::from_json(&saved, &budget).unwrap();
    assert_eq!(
        read.milnor_number().unwrap_err().kind(),
        ErrorKind::Undefined
    );
    assert!(read.table().unwrap().contains("Milnor number at least 2"));
}

#[test]
fn a_long_factorisation_can_be_interrupted() {
    let mut reports = 0;
    let stopped = Budget::default().observed_by(|_| {
        reports += 1;
        reports < 2
    });
    let cone = ideal(
        "GF(9223372036854775783)",
        "y^1000 + x^999*y + 3*x^1000, x^1001",
    );
    assert_eq!(
        cone.base_points(&stopped).unwrap_err().kind(),
        ErrorKind::Interrupted
    );
}
