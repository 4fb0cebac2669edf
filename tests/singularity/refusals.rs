//! What is not defined, too large, or stopped.

use basepoints::{Budget, ErrorKind, Limit, Limits, Result};

use crate::{budget, common, germ, germ_in, over};

fn assert_refused<T>(result: Result<T>, kind: ErrorKind, words: &str) {
    let error = result.err().expect(words);
    assert_eq!(error.kind(), kind, "{error}");
    assert!(error.message().contains(words), "{error}");
}

#[test]
fn a_germ_must_be_reduced_and_pass_through_the_point() {
    for (text, words) in [
        ("y*(y - x^2)^2", "not reduced"),
        ("x*y, y", "not reduced"),
        ("1 + x", "does not pass"),
    ] {
        let germ = common::ideal(text).singularity(&budget());
        assert_refused(germ, ErrorKind::Undefined, words);
    }
    let elsewhere = germ("(x - 1)^2*(y^3 - x^7 + x^5*y)");
    assert_eq!(elsewhere.tjurina_number(&budget()).unwrap(), 11);
}

#[test]
fn each_quantity_says_what_it_needs() {
    let (budget, node) = (budget(), germ("x*y"));
    assert_refused(node.least_tjurina_number(), ErrorKind::Undefined, "has 2");
    let bare = node.topology().singularity(&budget).unwrap();
    let kind = ErrorKind::NoCoordinates;
    assert_refused(bare.tjurina_number(&budget), kind, "equation");

    let (wild, kind) = (germ_in(&over("GF(3)"), "y^3 + x^7"), ErrorKind::Undefined);
    assert_eq!(wild.milnor_number(&budget).unwrap(), None);
    assert_eq!(wild.tjurina_number(&budget).unwrap(), 18);
    assert_refused(wild.spectrum(&budget), kind, "characteristic 3");
    assert_refused(wild.monodromy(&budget), kind, "characteristic 3");
    assert_refused(wild.polar_quotients(&budget), kind, "characteristic 3");
    assert_refused(wild.arnold_class(&budget), kind, "characteristic 3");
    assert_refused(wild.is_quasi_homogeneous(&budget), kind, "characteristic 3");
    let cusp = germ_in(&over("GF(2)"), "y^2 + x^3").arnold_class(&budget);
    assert_eq!(cusp.unwrap().unwrap().name, "A_2");
}

#[test]
fn long_lists_are_refused_and_their_factored_forms_are_not() {
    let (budget, huge) = (budget(), germ("y^1000003 - x^1999993"));
    let polynomial = huge.alexander_polynomial(&budget).unwrap();
    assert_eq!(polynomial.factors(), [(1_000_003 * 1_999_993, 1)]);
    assert_refused(
        polynomial.coefficients(&budget),
        ErrorKind::Limit,
        "raise it",
    );
    assert_refused(huge.spectrum(&budget), ErrorKind::Limit, "raise it");
    assert_refused(
        huge.generic_b_exponents(&budget),
        ErrorKind::Limit,
        "raise it",
    );
    assert_refused(
        huge.differential_values(&budget),
        ErrorKind::Limit,
        "raise it",
    );
    let filtration = germ("y").filtration(0, 1 << 40, &budget);
    assert_refused(filtration, ErrorKind::Limit, "points");
    let at_once = Budget::default().observed_by(|progress| progress.work < 1_000_000);
    let cusp = common::resolve("y^2, x^3");
    let filtration = cusp.filtration(cusp.point(2).unwrap(), 20_000, &at_once);
    assert_refused(filtration, ErrorKind::Limit, "memory");
}

/// Each of these would take minutes.
#[test]
fn long_computations_stop() {
    let mut limits = Limits::default();
    limits.set(Limit::Deadline, 50).unwrap();
    let (brief, kind) = (|| Budget::new(limits.clone()), ErrorKind::Limit);
    let many = germ("x^150 + y^150 + (x + 2*y)^151 + (3*x - y)^152");
    assert_refused(many.tjurina_number(&brief()), kind, "deadline");
    let one = germ("y^100 - x^151 + 3*x^77*y^50 + 5*x^116*y^24 + 7*x^30*y^81");
    assert_refused(one.differential_values(&brief()), kind, "deadline");
    assert_refused(one.filtration(0, 100_000, &brief()), kind, "deadline");
}
