//! Singular points, the genus and differentials.

use super::*;

fn totals(curve: &Forms, surface: Option<Surface>) -> (Option<i64>, i64, i64) {
    let found = curve.genus(surface, &Budget::default()).unwrap();
    (found.genus, found.components, found.delta)
}

/// A curve with singular points of many kinds, which may not be reduced.
pub fn singular_curve(field: &str, rng: &mut ChaCha8Rng) -> String {
    let [f, g, l, m] = [2, 2, 1, 1].map(|degree| polynomial(field, degree, rng));
    match rng.random_range(0..5) {
        0 => format!("({f})^2*({l}) + ({g})^2*({m})"),
        1 => format!("({f})^3 + ({g})^2*({l})^2"),
        2 => format!("({l})^3*({f}) + ({m})^4"),
        3 => format!("({f})^2 - 2*({l})^4"),
        _ => format!("({f})*(({g})^2 + ({l})^3)"),
    }
}

#[test]
fn the_deltoid_has_three_cusps() {
    let (curve, budget) = (
        forms("x^2*y^2 - 4*x^3 - 4*y^3 + 18*x*y - 27"),
        &Budget::default(),
    );
    let places = curve.singular_places(None, budget).unwrap();
    assert_eq!(
        texts(&places),
        ["(3 : 3 : 1)", "(r : -3 - r : 1), where 9 + 3*r + r^2 = 0"]
    );
    for place in &places {
        assert_eq!((place.delta(), place.branches()), (Ok(1), 1));
        assert_eq!(place.cluster(budget).unwrap().multiplicities(), [2, 1, 1]);
    }
    assert_eq!(totals(&curve, None), (Some(0), 1, 3));
}

#[test]
fn components_are_counted_over_the_closure() {
    for (field, text, components) in [
        ("QQ", "(y^2 - x)^2 - 2*x^4", 2),
        ("QQ", "x^5 - 2", 5),
        ("QQ", "x^3 - 2*y^3", 3),
        ("QQ", "z*(x*y - z^2)", 2),
        ("QQ", "z", 1),
        ("QQ", "z*(x^6*z - y^7)", 2),
        ("QQ", "x*y*(x^2 + y^2 - 1)*(y^2 - x^3)", 4),
        ("a^2 + 1", "(y^2 - a*x^3)^3 - 2*x^3", 3),
        ("GF(2)", "x^2 + x*y + y^2", 2),
        ("GF(3)", "(y^3 - x)*(x^3 - y^2)", 2),
    ] {
        assert_eq!(
            totals(&forms_over(field, text), None).1,
            components,
            "{text}"
        );
    }
}

#[test]
fn delta_by_the_discriminant_is_that_of_the_resolved_places_on_every_surface() {
    let (budget, mut cases) = (&Budget::default(), 0);
    for (mut rng, field) in seeded(140).zip(FIELDS.iter().cycle()) {
        let curve = forms_over(field, &singular_curve(field, &mut rng));
        if let Err(error) = curve.genus(None, budget) {
            assert_eq!(error.kind(), ErrorKind::InvalidArgument, "{curve}: {error}");
            continue;
        }
        for surface in [PROJECTIVE, P1XP1, AFFINE] {
            let mut delta = 0;
            for place in curve.singular_places(surface, budget).unwrap() {
                assert_same(place.cluster(budget).unwrap(), place.shape(), field);
                delta += place.conjugates() as i64 * place.delta().unwrap();
            }
            assert_eq!(totals(&curve, surface).2, delta, "{curve} over {field}");
        }
        cases += 1;
    }
    assert!(cases > 80);
}

#[test]
fn a_quadratic_map_keeps_the_genus() {
    let mut cases = 0;
    for (mut rng, field) in seeded(70).zip(FIELDS.iter().cycle()) {
        let degree = rng.random_range(3..=4);
        let affine = forms_over(field, &polynomial(field, degree, &mut rng));
        let Ok(Some(genus)) = affine
            .genus(None, &Budget::default())
            .map(|found| found.genus)
        else {
            continue;
        };
        let curve = Forms::new(affine.affine(), "z", &[degree], &Budget::default());
        let mut text = curve.unwrap().to_string();
        for _ in 0..2 {
            let moved = substituted(&text, &linear_map(field, &mut rng));
            let total = substituted(&moved, &["y*z", "x*z", "x*y"]);
            let strict = cancelled(field, &[total, "(x*y*z)^8".into()]).swap_remove(0);
            // A curve that the text does not show to be homogeneous lies at z = 1 all the same.
            assert_eq!(
                totals(&forms_over(field, &strict), None).0,
                Some(genus),
                "{strict} over {field}"
            );
            text = strict;
        }
        cases += 1;
    }
    assert!(cases > 35);
}

/// The first primes that are tried divide the constants, and there the curves degenerate.
#[test]
fn no_prime_of_bad_reduction_is_trusted() {
    let is_prime = |n: &u64| (2..3000).all(|k| !n.is_multiple_of(k));
    let primes = ((1 << 22) + 1..)
        .filter(|n| n % 240 == 1)
        .filter(is_prime)
        .take(40);
    let n = primes.map(|p| p.to_string()).collect::<Vec<_>>().join("*");
    for (text, expected) in [
        (format!("y^2 - x^3 - {n}"), (Some(1), 1, 0)),
        (format!("y^2 - x*(x - 1)*({n}*x - 1)"), (Some(1), 1, 0)),
        (format!("x*(y^2 - x^2 - 1) + {n}"), (Some(1), 1, 0)),
        (format!("x^2*y^2 - x^2 + {n}*x*y + {n}"), (Some(0), 1, 3)),
        (format!("x^2 - y^2 + {n}"), (Some(0), 1, 0)),
        (format!("{n}*(y^4 + x^4) + y^2 + x^2 - 1"), (Some(3), 1, 0)),
        (
            format!("y^2 - x^2*(x - 1)^2*(x + 2) - {n}"),
            (Some(2), 1, 4),
        ),
    ] {
        assert_eq!(totals(&forms(&text), None), expected, "{text}");
    }
}

/// Long coefficients and short abscissas, so that δ is caught between two bounds.
#[test]
fn stretching_the_ordinate_keeps_every_total() {
    for mut rng in seeded(30) {
        let text = singular_curve("QQ", &mut rng);
        if forms(&text).genus(None, &Budget::default()).is_ok() {
            let stretched = forms(&substituted(&text, &["x", "7^40*y + 3^30*x"]));
            assert_eq!(
                totals(&stretched, None),
                totals(&forms(&text), None),
                "{text}"
            );
        }
    }
}

#[test]
fn a_curve_that_is_not_reduced_is_refused_with_its_reduced_equation() {
    let refusal = |field, text| {
        forms_over(field, text)
            .genus(None, &Budget::default())
            .unwrap_err()
            .to_string()
    };
    assert!(refusal("QQ", "(y - x^2)^2*x").ends_with("is x*y - x^3"));
    assert!(refusal("QQ", "z^2*x").ends_with("is x*z"));
    assert!(refusal("GF(2)", "x^2 + y^4").ends_with("is x + y^2"));
    assert!(refusal("QQ", "x, y").contains("not 2"));
    assert!(refusal("QQ", "3").contains("constant"));
}

/// On each branch, dx / f_y has a pole of the order of the conductor. The Puiseux series give that,
/// and the order of g, with no blow-up.
#[test]
fn no_differential_has_a_pole_on_a_branch() {
    let (budget, mut branches_seen) = (&Budget::default(), 0);
    for mut rng in seeded(30) {
        let affine = forms(&singular_curve("QQ", &mut rng));
        let terms = affine.affine().terms(0).unwrap();
        let degree = terms
            .iter()
            .map(|term| term.1[0] + term.1[1])
            .max()
            .unwrap();
        let curve = Forms::new(affine.affine(), "z", &[degree], budget).unwrap();
        let Ok(genus) = curve.genus(None, budget) else {
            continue;
        };
        let numerators = curve.differentials(budget).unwrap().generator_texts();
        assert!(
            genus
                .genus
                .is_none_or(|genus| genus == numerators.len() as i64)
        );
        for place in curve.singular_places(None, budget).unwrap() {
            let ring = place.germ(budget).unwrap().ring().clone();
            let chart = ["x", "y", "z"].map(|v| {
                if ring.variables().contains(&v) {
                    v
                } else {
                    "1"
                }
            });
            for g in &numerators {
                let pair = ideal_in(&ring, &substituted(&format!("{curve}, {g}"), &chart));
                let both = pair.branches(budget).unwrap();
                let (topology, count) = (both.topology(), both.topology().branches().len());
                let exponent =
                    |branch: usize, k: usize| topology.multiplicities()[branch][k].unwrap();
                for branch in (0..count).filter(|&b| exponent(b, 0) == 1 && exponent(b, 1) == 0) {
                    let meets = &topology.intersection_matrix()[branch * count..];
                    let order = |k| (0..count).map(|b| meets[b] * exponent(b, k)).sum::<i64>();
                    assert!(
                        order(1) >= topology.branches()[branch].conductor() + order(0),
                        "{curve}: {g}"
                    );
                    branches_seen += 1;
                }
            }
        }
    }
    assert!(branches_seen > 60, "{branches_seen}");
}

#[test]
fn a_sparse_curve_of_high_degree_has_its_genus() {
    for field in ["QQ", "GF(101)"] {
        assert_eq!(
            totals(&forms_over(field, "y^2 - x^1201 - 1"), None).0,
            Some(600)
        );
    }
}

#[test]
fn separated_variables_give_the_totals_that_a_shear_of_them_has() {
    for text in [
        "x^2*(x^2 - 2)^2 - y^3*(y - 1)^4",
        "32*x^6 - 48*x^4 + 18*x^2 - 1 - (64*y^7 - 112*y^5 + 56*y^3 - 7*y)",
        "(x^2 + 1)^3*x - (y^2 - y - 1)^3",
    ] {
        let sheared = forms(&substituted(text, &["x + y", "y"]));
        assert_eq!(
            totals(&forms(text), AFFINE),
            totals(&sheared, AFFINE),
            "{text}"
        );
    }
}

#[test]
fn a_hyperelliptic_curve_has_the_classical_differentials() {
    let numerators = forms("y^2 - x^7 - 1").differentials(&Budget::default());
    assert_eq!(numerators.unwrap().generator_texts(), ["1", "x", "x^2"]);
}
