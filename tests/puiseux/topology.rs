//! Branch data without equations.

use basepoints::{BranchType, Budget, ErrorKind, Topology};

use crate::common::{EXAMPLE, ideal, resolve};

fn curve(exponents: &[&[i64]], matrix: &[i64]) -> basepoints::Result<Topology> {
    let types = exponents
        .iter()
        .map(|list| BranchType::from_characteristic_exponents(list))
        .collect::<Result<_, _>>()?;
    Topology::new(
        types,
        vec![vec![Some(1)]; exponents.len()],
        matrix.to_vec(),
        &Budget::default(),
    )
}

#[test]
fn a_branch_has_its_classical_invariants() {
    let branch = BranchType::from_characteristic_exponents(&[8, 12, 14, 15]).unwrap();
    assert_eq!(branch.semigroup(), [8, 12, 26, 53]);
    assert_eq!(branch.conductor(), 84);
    assert_eq!(branch.puiseux_pairs(), [(3, 2), (7, 2), (15, 2)]);
    assert_eq!(
        branch.multiplicity_sequence(&Budget::default()).unwrap(),
        [8, 4, 4, 2, 2, 1, 1]
    );
    assert_eq!(
        BranchType::from_semigroup(&[8, 12, 26, 53]).unwrap(),
        branch
    );
}

#[test]
fn two_branches_meet_in_exactly_the_numbers_that_curves_show() {
    let possible = |a: &[i64], b: &[i64]| {
        (-1..12)
            .filter(|&n| curve(&[a, b], &[0, n, n, 0]).is_ok())
            .collect::<Vec<_>>()
    };
    assert_eq!(possible(&[1], &[2, 3]), [2, 3]);
    assert_eq!(possible(&[1], &[2, 7]), [2, 4, 6, 7]);
    assert_eq!(possible(&[2, 3], &[2, 3]), [4, 6, 7, 8, 9, 10, 11]);
    assert_eq!(possible(&[2, 3], &[2, 5]), [4, 6]);
    assert_eq!(possible(&[2, 3], &[3, 4]), [6, 8]);
}

#[test]
fn impossible_data_is_refused_with_its_rule() {
    let smooth: &[i64] = &[1];
    let refusals = [
        (curve(&[&[4, 6]], &[0]).unwrap_err(), "gcd must be 1"),
        (
            curve(&[&[4, 8, 9]], &[0]).unwrap_err(),
            "8 is a multiple of 4",
        ),
        (curve(&[&[3, 2]], &[0]).unwrap_err(), "must increase"),
        (
            curve(&[&[]], &[0]).unwrap_err(),
            "starts with the multiplicity",
        ),
        (
            BranchType::from_semigroup(&[4, 6, 11]).unwrap_err(),
            "exceeds 12",
        ),
        (
            curve(&[smooth, smooth], &[0, 1, 2, 0]).unwrap_err(),
            "symmetric",
        ),
        (curve(&[smooth], &[1]).unwrap_err(), "diagonal"),
        (
            curve(&[smooth, &[2, 3]], &[0, 4, 4, 0]).unwrap_err(),
            "branches 0 and 1 cannot have intersection number 4",
        ),
        (
            curve(&[smooth; 3], &[0, 1, 2, 1, 0, 3, 2, 3, 0]).unwrap_err(),
            "branches 0, 1 and 2",
        ),
    ];
    for (error, rule) in refusals {
        assert!(
            error.kind() == ErrorKind::InvalidTopology && error.message().contains(rule),
            "{error}"
        );
    }
    assert_eq!(
        curve(&[smooth, smooth], &[0, i64::MAX, i64::MAX, 0])
            .unwrap_err()
            .kind(),
        ErrorKind::Limit
    );
    assert_eq!(
        curve(&[&[2, i64::MAX]], &[0]).unwrap_err().kind(),
        ErrorKind::Limit
    );
}

#[test]
fn the_generic_element_is_equisingular_to_a_general_combination() {
    let budget = Budget::default();
    for (text, combination) in [
        (
            EXAMPLE,
            "(y^5 + x^7)^2 + y^10*x + 5*x^8*(y^3 + x^5) + 7*y^8*(y^2 - x^3)",
        ),
        ("y^2*(x^2 + y^2), y^2*x^5", "y^2*(x^2 + y^2 + 3*x^5)"),
        ("x^3", "x^3"),
    ] {
        let generic = resolve(text).generic_element(&budget).unwrap();
        let actual = ideal(combination).branches(&budget).unwrap();
        assert!(
            generic
                .base_points(&budget)
                .unwrap()
                .is_isomorphic_to(&resolve(combination), &budget)
                .unwrap(),
            "{text}"
        );
        assert!(
            generic
                .singular_points(&budget)
                .unwrap()
                .is_isomorphic_to(
                    &actual.topology().singular_points(&budget).unwrap(),
                    &budget
                )
                .unwrap()
        );
        assert_eq!(generic.milnor_number(), actual.topology().milnor_number());
    }
}
