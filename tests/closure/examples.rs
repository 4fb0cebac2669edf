//! Answers that can be checked by hand, and refusals.

use basepoints::{ErrorKind, Limit, Limits};

use super::*;

const EXAMPLE_4_9: &str = "(y^5 + x^7)^2 + y^10*x, x^8*(y^3 + x^5), y^8*(y^2 - x^3)";

#[test]
fn small_closures_are_written_plainly() {
    for (given, expected) in [
        ("x^2, y^2", "x^2, x*y, y^2"),
        ("y^2 - x^3, x^2*y", "x^4, x^2*y, y^2 - x^3"),
        ("x^2 + y^2, x^5", "x^5, x^4*y, x^2 + y^2"),
        ("x - y^2, y^5", "x - y^2, y^5"),
        ("y*(1 + x - y), x^100", "x^100, y"),
        ("1 + x, y", "1"),
        ("0, x^2*(1 + y)", "x^2"),
        ("x^3*y, x*y^3", "x^3*y, x^2*y^2, x*y^3"),
        ("(x - 1)*x^2, (x - 1)*y^3", "x^2, x*y^2, y^3"),
    ] {
        assert_eq!(closure(&ideal(given)), ideal(expected), "{given}");
    }
}

#[test]
fn the_papers_example_needs_one_generator_more_than_its_order() {
    let given = ideal(EXAMPLE_4_9);
    let closed = closure(&given);
    assert_eq!(closed.generator_count(), 11);
    assert!(is_reduction(&given, &closed) && is_closed(&closed) && !is_closed(&given));
}

#[test]
fn a_large_monomial_ideal_gives_the_monomials_over_its_polygon() {
    let least_x = |y: u64| match y {
        0..300 => 1009 - 609 * y / 300,
        _ => 400 - 400 * (y - 300) / 313,
    };
    let expected: Vec<_> = (0..=613)
        .map(|y| format!("x^{}*y^{y}", least_x(y)))
        .collect();
    let found = closure(&ideal("x^1009, y^613, x^400*y^300"));
    assert_eq!(found, ideal(&expected.join(", ")));
}

#[test]
fn long_chains_need_no_coordinates() {
    for (given, expected) in [
        (
            "y^2 - x^3 - x^4, x^2000",
            "x^2000, x^1999*y, y^2 - x^3 - x^4",
        ),
        (
            "x^2 - y^3 - y^4, y^2000",
            "x^2 - y^3 - y^4, x*y^1999, y^2000",
        ),
        (
            "y - x - x^2 - y^3, x^2000",
            "x^2000, x - y + x^2 + y^3, y^2000",
        ),
    ] {
        assert_eq!(closure(&ideal(given)), ideal(expected), "{given}");
    }
    let chain = ideal("y^2 - x^3 - x^4, x^2000");
    assert!(is_integral(&ideal("x^1999*y"), &chain));
    assert!(!is_integral(&ideal("x^1998*y"), &chain));
}

#[test]
fn inconsistent_weights_are_unloaded() {
    let cusp = base_points(&ideal("y^2, x^3"));
    for (values, expected) in [
        ([0, 0, 5], "x^3, x*y, y^2"),
        ([0, 2, 0], "x^2, y"),
        ([-3, 0, -1], "1"),
    ] {
        let cluster = cusp.with_values(&values).unwrap();
        assert_eq!(
            cluster.complete_ideal(&Budget::default()),
            Ok(ideal(expected))
        );
    }
}

#[test]
fn multiplier_ideals_of_the_cusp() {
    let cusp = ideal("y^2 - x^3");
    for (numerator, expected) in [
        (0, "1"),
        (9, "1"),
        (10, "x, y"),
        (12, "y^2 - x^3"),
        (22, "x*(y^2 - x^3), y*(y^2 - x^3)"),
    ] {
        assert_eq!(multiplier_ideal(&cusp, numerator, 12), ideal(expected));
    }
    assert_eq!(multiplier_ideal(&ideal("x^3"), 5, 6), ideal("x^2"));
}

#[test]
fn values_of_polynomials_on_the_cusp() {
    let cusp = base_points(&ideal("y^2 - x^3"));
    let polynomials = ideal("x, y, 0, 1 + x, y^2 - x^3, (x + y)^3, y^1000000");
    let expected = [
        Some([1, 1, 2]),
        Some([1, 2, 3]),
        None,
        Some([0, 0, 0]),
        Some([2, 3, 6]),
        Some([3, 3, 6]),
        Some([1_000_000, 2_000_000, 3_000_000]),
    ];
    let found = cusp.values_of(&polynomials, &Budget::default()).unwrap();
    assert_eq!(found, expected.map(|values| values.map(Vec::from)));
}

#[test]
fn integrality_sees_the_fixed_part_and_ignores_units() {
    for (element, over, expected) in [
        ("x*y", "x^2, y^2", true),
        ("x*y, x", "x^2, y^2", false),
        ("0", "x", true),
        ("1", "x, y", false),
        ("1", "x, 1 + y", true),
        ("x^2*y", "x^3, x*y^2", true),
        ("y^9", "x^3, x*y^2", false),
        ("x*y^9", "x^2", false),
        ("x^2", "x^2*(1 + y)", true),
        ("y", "y*(y - 1)*(y - x^2 - 1)", true),
    ] {
        assert_eq!(
            is_integral(&ideal(element), &ideal(over)),
            expected,
            "{element} over {over}"
        );
    }
}

#[test]
fn closedness_is_local_and_exact() {
    for (text, expected) in [
        ("x^2, y^2", false),
        ("x^2, y^2, x^2 + y^2", false),
        ("x^2, y^2, x*y*(1 + x)", true),
        ("x^2, y^2, x^2 + x*y/10^40", true),
        ("y^2, x^3*y, x^4", false),
        ("y^2, x^2*y, x^4", true),
        ("(y^2 - x^3)^2", true),
        ("x^3, x*y^2, 0, x^3", false),
        ("x^3, x*y^2, x^2*y", true),
        ("1 + x", true),
    ] {
        assert_eq!(is_closed(&ideal(text)), expected, "{text}");
    }
}

#[test]
fn a_reduction_must_be_contained() {
    for (small, large, expected) in [
        ("x^2, y^2", "x^2, x*y, y^2", true),
        ("x^2, x*y, y^2", "x^2, y^2", false),
        ("x^2 + x*y, y^2", "x^2, y^2", false),
        ("x^2 + x*y^2, y^2", "x^2*(1 - y), y^2", true),
        ("x^3 + x^2*y^2, y^3", "x^3, y^3", false),
        ("x^3 + x^2*y^2, y^3", "x^3, y^3, x^2*y^2 + x^4", true),
        ("x^3, y^2", "x^2, y^2", false),
        ("x^2, y^3", "x^3, y^2", false),
        ("x^3*(1 + y), x*y^2", "x^3, x*y^2", true),
        ("x", "y", false),
        ("1 + y", "1 - x", true),
    ] {
        assert_eq!(
            is_reduction(&ideal(small), &ideal(large)),
            expected,
            "{small} of {large}"
        );
    }
}

#[test]
fn refusals_name_their_kind() {
    let budget = Budget::default();
    let (zero, cusp) = (ideal("0"), ideal("y^2, x^3"));
    let foreign = ideal_over(Some("a^2 - 2"), "x");
    let bare = Cluster::from_multiplicities(&[[0usize; 0]], &[2], &budget).unwrap();
    for (error, kind) in [
        (zero.integral_closure(&budget).err(), ErrorKind::ZeroIdeal),
        (
            zero.is_integrally_closed(&budget).err(),
            ErrorKind::ZeroIdeal,
        ),
        (
            cusp.is_integral_over(&zero, &budget).err(),
            ErrorKind::ZeroIdeal,
        ),
        (
            zero.is_reduction_of(&cusp, &budget).err(),
            ErrorKind::ZeroIdeal,
        ),
        (
            foreign.is_integral_over(&cusp, &budget).err(),
            ErrorKind::InvalidArgument,
        ),
        (
            foreign.is_reduction_of(&cusp, &budget).err(),
            ErrorKind::InvalidArgument,
        ),
        (
            base_points(&cusp).values_of(&foreign, &budget).err(),
            ErrorKind::InvalidArgument,
        ),
        (bare.complete_ideal(&budget).err(), ErrorKind::NoCoordinates),
        (
            bare.values_of(&cusp, &budget).err(),
            ErrorKind::NoCoordinates,
        ),
        (
            bare.multiplier_ideal(&1.into(), &budget).err(),
            ErrorKind::NoCoordinates,
        ),
    ] {
        assert_eq!(error.map(|error| error.kind()), Some(kind));
    }
}

#[test]
fn an_answer_that_is_too_large_is_refused() {
    let cluster = base_points(&ideal("y - x, x^2"));
    let huge = cluster.multiplier_ideal(&1_000_000_000_000.into(), &Budget::default());
    assert_eq!(huge.unwrap_err().kind(), ErrorKind::Limit);

    let mut limits = Limits::default();
    limits.set(Limit::Memory, 100_000).unwrap();
    let large = cluster.multiplier_ideal(&300.into(), &Budget::new(limits));
    assert_eq!(large.unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn a_known_generator_and_a_product_of_curvettes_give_one_ideal() {
    for text in [
        "(y^2 - x^3 - x^4)*(x^2 - y^3 - y^4), x^40 + y^40",
        "(y^2 - x^3 - x^4)^2, x^90",
        "((y^3 - 2*x^3)^2 - 3*x^8)^2 - 5*x^18, x^24",
        "((y^2 - x^3)^2 - 4*x^5*y - x^7)^2 - x^13*y, x^25",
        "y^13 - x^21, x^30",
    ] {
        let given = ideal(text);
        let built = base_points(&given)
            .complete_ideal(&Budget::default())
            .unwrap();
        assert!(is_reduction(&given, &built), "{text}");
        assert_same(&built, &closure(&given));
    }
}
