//! Identities on seeded ideals.

use basepoints::{Budget, Method, Ring};
use rand::Rng;

use crate::common::{assert_same, generators, ideal_in, resolve, seeded};

#[test]
fn a_change_of_coordinates_changes_nothing() {
    for mut rng in seeded(150) {
        let text = generators(&mut rng).join(", ");
        let (a, b) = (rng.random_range(-2..=2), rng.random_range(-2..=2));
        let (x, y) = (format!("(Y + ({a})*X + X*Y)"), format!("(X/3 + ({b})*Y^2)"));
        let changed = text.replace('x', &x).replace('y', &y).to_lowercase();
        assert_same(&resolve(&text), &resolve(&changed), &changed);
    }
}

#[test]
fn a_change_of_generators_or_a_unit_changes_nothing() {
    for mut rng in seeded(200) {
        let given = generators(&mut rng);
        let mut changed = given.clone();
        changed[0] = format!("({})*(3 - x + y^2)", given[0]);
        for k in 1..given.len() {
            changed[k] = format!(
                "{} + ({})*({} + y)",
                given[k],
                given[k - 1],
                rng.random_range(0..3)
            );
        }
        changed.push(format!("x*({}) + {}", given[0], given[given.len() - 1]));
        changed.reverse();
        assert_same(
            &resolve(&given.join(", ")),
            &resolve(&changed.join(", ")),
            &changed.join(", "),
        );
    }
}

#[test]
fn base_points_are_strictly_consistent_and_can_be_located() {
    let mut with_fixed_part = 0;
    for mut rng in seeded(300) {
        let text = generators(&mut rng).join(", ");
        let cluster = resolve(&text);
        assert!(cluster.is_strictly_consistent(), "{text}");
        let mut moving_excesses = cluster.excesses().to_vec();
        for branch in cluster.fixed_branches() {
            if let Some(point) = branch.meets {
                moving_excesses[point.index()] -= branch.exponent;
            }
        }
        assert!(moving_excesses.iter().all(|&excess| excess >= 0), "{text}");
        with_fixed_part += usize::from(!cluster.fixed_branches().is_empty());
        // Locating repeats the search in other charts and without shortcuts, and compares.
        if let Some(last) = cluster.points().next_back() {
            cluster
                .coordinates(last, &Budget::default())
                .unwrap_or_else(|error| panic!("{text}: {error}"));
        }
    }
    assert!((50..250).contains(&with_fixed_part));
}

#[test]
fn both_routes_agree_over_a_number_field() {
    let budget = Budget::default();
    let ring = Ring::new(["x", "y"], Some("2*a^2 - 1"), &budget).unwrap();
    for mut rng in seeded(150) {
        let text = generators(&mut rng).join(", ").replace("(3)", "(a)");
        let ideal = ideal_in(&ring, &text);
        let by_series = ideal.base_points_by(Method::Puiseux, &budget).unwrap();
        assert_same(&ideal.base_points(&budget).unwrap(), &by_series, &text);
    }
}

/// The values at the toric points of positive multiplicity, by the definition.
fn toric_values(exponents: &[(i64, i64)], a: (i64, i64), b: (i64, i64), values: &mut Vec<i64>) {
    let value = |w: (i64, i64)| {
        exponents
            .iter()
            .map(|&(i, j)| w.0 * i + w.1 * j)
            .min()
            .unwrap()
    };
    let mediant = (a.0 + b.0, a.1 + b.1);
    if value(mediant) > value(a) + value(b) {
        values.push(value(mediant));
        toric_values(exponents, a, mediant, values);
        toric_values(exponents, mediant, b, values);
    }
}

#[test]
fn monomial_ideals_agree_with_their_newton_polygon() {
    for mut rng in seeded(300) {
        let mut exponents = vec![(rng.random_range(1..60), 0), (0, rng.random_range(1..60))];
        exponents.extend((0..4).map(|_| (rng.random_range(1..30), rng.random_range(1..30))));
        let monomials: Vec<_> = exponents
            .iter()
            .map(|(i, j)| format!("x^{i}*y^{j}"))
            .collect();
        let mut values = Vec::new();
        toric_values(&exponents, (1, 0), (0, 1), &mut values);
        values.sort_unstable();
        assert_eq!(
            resolve(&monomials.join(", ")).values(),
            values,
            "{monomials:?}"
        );
    }
}
