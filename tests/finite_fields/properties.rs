//! Identities on seeded ideals, in small characteristics and in large ones.

use basepoints::{Budget, Cluster, Curve, Ideal, Method, Rational, Ring};
use rand::Rng;
use rand_chacha::ChaCha8Rng;

use crate::common::{self, assert_same, generators, ideal_in, seeded};
use crate::values::least_values;
use crate::{FIELDS, ideal, resolve, weierstrass};

/// Calls `check` with each field, generators that are not all zero there, and their base points.
fn for_each_ideal(cases: u64, check: impl Fn(&str, &[String], &Cluster, &mut ChaCha8Rng)) {
    for field in FIELDS {
        for mut rng in seeded(cases) {
            let mut given = generators(&mut rng);
            if rng.random() {
                given[0] = format!(
                    "({})*({})",
                    given[0],
                    weierstrass(rng.random_range(2..7), &mut rng)
                );
            }
            if field.contains('a') {
                given
                    .iter_mut()
                    .for_each(|text| *text = text.replace("(3)", "(a)").replace("(-2)", "(a + 1)"));
            }
            if let Some(cluster) = resolve(field, &given.join(", ")) {
                check(field, &given, &cluster, &mut rng);
            }
        }
    }
}

#[test]
fn a_change_of_coordinates_changes_nothing() {
    for_each_ideal(60, |field, given, cluster, rng| {
        let (a, b) = (rng.random_range(0..3), rng.random_range(0..3));
        let (x, y) = (format!("(Y + {a}*X + X*Y)"), format!("(X + {b}*Y^2)"));
        let changed = given
            .join(", ")
            .replace('x', &x)
            .replace('y', &y)
            .to_lowercase();
        assert_same(
            cluster,
            &resolve(field, &changed).unwrap(),
            &format!("{changed} over {field}"),
        );
    });
}

#[test]
fn a_change_of_generators_changes_nothing() {
    for_each_ideal(100, |field, given, cluster, rng| {
        let mut changed = vec![format!("({})*(1 - x + y^2)", given[0])];
        changed.extend(given.windows(2).map(|pair| {
            format!(
                "{} + ({})*({} + y)",
                pair[1],
                pair[0],
                rng.random_range(0..3)
            )
        }));
        changed.push(format!("x*({}) + {}", given[0], given[given.len() - 1]));
        changed.reverse();
        assert_same(
            cluster,
            &resolve(field, &changed.join(", ")).unwrap(),
            &format!("{changed:?} over {field}"),
        );
    });
}

#[test]
fn both_routes_agree_and_the_points_can_be_located_and_saved() {
    let budget = Budget::default();
    for_each_ideal(60, |field, given, cluster, _| {
        let (ideal, context) = (
            ideal(field, &given.join(", ")),
            format!("{given:?} over {field}"),
        );
        assert_same(
            cluster,
            &ideal.base_points_by(Method::Puiseux, &budget).unwrap(),
            &context,
        );
        assert_eq!(least_values(cluster, &ideal), cluster.values(), "{context}");
        if let Some(last) = cluster.points().next_back() {
            cluster.coordinates(last, &budget).unwrap();
        }
        let located = cluster
            .add(
                &cluster.with_values(&vec![0; cluster.len()]).unwrap(),
                &budget,
            )
            .unwrap();
        for saved in [cluster, &located] {
            let read = Cluster::from_json(&saved.to_json(&budget).unwrap(), &budget).unwrap();
            assert_eq!(read.is_equal_to(cluster, &budget), Ok(true), "{context}");
        }
    });
}

#[test]
fn closures_and_multiplier_ideals_have_their_clusters() {
    let budget = Budget::default();
    for_each_ideal(40, |field, given, cluster, _| {
        let (ideal, context) = (
            ideal(field, &given.join(", ")),
            format!("{given:?} over {field}"),
        );
        let closure = ideal.integral_closure(&budget).unwrap();
        assert_same(&closure.base_points(&budget).unwrap(), cluster, &context);
        assert_eq!(closure.is_integrally_closed(&budget), Ok(true), "{context}");
        assert_eq!(
            ideal.is_reduction_of(&closure, &budget),
            Ok(true),
            "{context}"
        );
        let exponent = Rational::new(4, 5).unwrap();
        let multiplier = cluster.multiplier_ideal(&exponent, &budget).unwrap();
        let colength = |cluster: Cluster| cluster.colength(&budget).unwrap();
        assert_eq!(
            colength(multiplier.base_points(&budget).unwrap()),
            colength(cluster.multiplier_cluster(&exponent, &budget).unwrap()),
            "{context}"
        );
    });
}

#[test]
fn large_primes_agree_with_the_rationals() {
    let budget = Budget::default();
    for mut rng in seeded(200) {
        let text = generators(&mut rng).join(", ");
        for field in ["GF(32003)", "GF(4294967311)", "GF(9223372036854775783)"] {
            assert_eq!(
                resolve(field, &text)
                    .unwrap()
                    .is_isomorphic_to(&common::resolve(&text), &budget),
                Ok(true),
                "{text} over {field}"
            );
        }
    }
}

#[test]
fn a_parametrisation_lies_on_its_curve_and_shows_its_exponents() {
    let (budget, mut wild) = (Budget::default(), 0);
    for p in [2, 3, 5] {
        for mut rng in seeded(80) {
            let text = weierstrass(rng.random_range(1..4) * p, &mut rng);
            let text = if rng.random() {
                format!("({text})^2 + x^{}*y", rng.random_range(8..30))
            } else {
                text
            };
            let curve = ideal(&format!("GF({p})"), &text).branches(&budget).unwrap();
            for (branch, kind) in curve.topology().branches().iter().enumerate() {
                let least = curve.separating_order(branch).unwrap();
                let series = |order| {
                    curve
                        .parametrisation(branch, order, &budget)
                        .unwrap()
                        .generator_texts()
                };
                let ([x, y, minimal], [long_x, long_y, _]) = (
                    [0, 1, 2].map(|k| series(least)[k].clone()),
                    [0, 1, 2].map(|k| series(least + 20)[k].clone()),
                );
                let ring = Ring::new(
                    ["t", "u"],
                    Some(&format!("GF({p})[r]/({minimal})")),
                    &budget,
                )
                .unwrap();
                let read =
                    Curve::from_parametrisation(&ideal_in(&ring, &format!("{x}, {y}")), &budget);
                assert_eq!(
                    read.unwrap().topology().branches()[0],
                    *kind,
                    "{text} over GF({p})"
                );
                let on_branch = text
                    .replace('x', &format!("({long_x})"))
                    .replace('y', &format!("({long_y})"));
                let order = |f: &Ideal| {
                    f.terms(0)
                        .unwrap()
                        .first()
                        .map_or(u64::MAX, |term| term.1[0].into())
                };
                assert!(
                    order(&ideal_in(&ring, &on_branch)) >= least + 20,
                    "{text} over GF({p})"
                );
                wild += usize::from(
                    long_x.matches('t').count() > curve.conjugates(branch).unwrap().len(),
                );
            }
        }
    }
    assert!(wild > 50, "{wild}");
}
