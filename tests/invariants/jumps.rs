//! Thresholds and jumping numbers.

use std::collections::BTreeMap;

use basepoints::{Budget, Cluster, ErrorKind};
use rand::Rng;

use crate::common::{EXAMPLE, generators, ideal, resolve, seeded};
use crate::rational;

fn jumps(text: &str, below: i64) -> Vec<(String, Option<i64>)> {
    let all = resolve(text)
        .jumping_numbers(&below.into(), &Budget::default())
        .unwrap();
    all.iter()
        .map(|jump| (jump.number().to_string(), jump.multiplicity()))
        .collect()
}

#[test]
fn the_example_has_the_known_first_jumps() {
    assert_eq!(
        resolve(EXAMPLE)
            .log_canonical_threshold(&Budget::default())
            .unwrap(),
        Some(rational(3, 16))
    );
    let first: Vec<_> = jumps(EXAMPLE, 1)
        .into_iter()
        .take(4)
        .map(|jump| jump.0)
        .collect();
    assert_eq!(first, ["3/16", "11/40", "23/80", "14/39"]);
}

#[test]
fn a_curve_jumps_infinitely_far_at_integers() {
    let expected = [
        ("5/6".into(), Some(1)),
        ("1".into(), None),
        ("11/6".into(), Some(1)),
    ];
    assert_eq!(jumps("y^2 - x^3", 2), expected);
    assert_eq!(jumps("x^2", 1), [("1/2".into(), None)]);
    assert_eq!(jumps("1", 9), []);
    assert_eq!(
        resolve("1")
            .log_canonical_threshold(&Budget::default())
            .unwrap(),
        None
    );
    let endless = resolve("x, y").jumping_numbers(&i64::MAX.into(), &Budget::default());
    assert_eq!(endless.unwrap_err().kind(), ErrorKind::Limit);
}

/// By Howald, `x^i y^j` leaves the multiplier ideal when `(i + 1, j + 1)` reaches the boundary of
/// the scaled Newton polygon.
#[test]
fn monomial_ideals_follow_howalds_theorem() {
    let budget = Budget::default();
    for mut rng in seeded(60) {
        let [a, b, c, d] = [2..14, 2..14, 1..5, 1..5].map(|range| rng.random_range(range));
        let text = format!("x^{a}, y^{b}, x^{c}*y^{d}");
        let vertices: Vec<_> = ideal(&text)
            .newton_polygon()
            .unwrap()
            .iter()
            .map(|&(i, j)| (i as i64, j as i64))
            .collect();
        let mut expected = BTreeMap::new();
        for (i, j) in (1..=2 * a).flat_map(|i| (1..=2 * b).map(move |j| (i, j))) {
            let on_edge = |edge: &[(i64, i64)]| {
                let (p, q) = (edge[0].1 - edge[1].1, edge[1].0 - edge[0].0);
                rational(p * i + q * j, p * edge[0].0 + q * edge[0].1)
            };
            *expected
                .entry(vertices.windows(2).map(on_edge).min().unwrap())
                .or_insert(0) += 1;
        }
        let expected: Vec<_> = expected
            .range(..rational(2, 1))
            .map(|(number, &count)| (number.to_string(), Some(count)))
            .collect();
        assert_eq!(jumps(&text, 2), expected, "{text}");

        let cluster = resolve(&text);
        let twice_area: i64 = vertices
            .windows(2)
            .map(|edge| edge[1].0 * edge[0].1 - edge[0].0 * edge[1].1)
            .sum();
        assert_eq!(
            cluster.hilbert_samuel_multiplicity(&budget).unwrap(),
            Some(twice_area)
        );
        assert_eq!(
            cluster.lojasiewicz_exponent(&budget).unwrap(),
            Some(a.max(b).into())
        );
    }
}

#[test]
fn the_jumps_are_where_the_unloaded_multiplier_cluster_changes() {
    let budget = Budget::default();
    let state = |cluster: &Cluster| (cluster.values().to_vec(), cluster.fixed_branches().to_vec());
    for mut rng in seeded(60) {
        let text = generators(&mut rng).join(", ");
        let cluster = resolve(&text);
        let at = |exponent| cluster.multiplier_cluster(&exponent, &budget).unwrap();
        let mut previous = at(0.into());
        for jump in cluster.jumping_numbers(&rational(3, 2), &budget).unwrap() {
            let (before, here) = (
                at(&jump.number() - &rational(1, 1 << 40)),
                at(jump.number()),
            );
            assert_eq!(state(&before), state(&previous), "{text}");
            assert_ne!(state(&before), state(&here), "{text}");
            assert_eq!(jump.colength(), here.colength(&budget).unwrap(), "{text}");
            assert_eq!(
                jump.multiplicity().is_some(),
                before.fixed_branches() == here.fixed_branches(),
                "{text}"
            );
            previous = here;
        }
        // Skoda's theorem.
        let sum: Vec<_> = at(rational(7, 5))
            .values()
            .iter()
            .zip(cluster.values())
            .map(|(a, b)| a + b)
            .collect();
        assert_eq!(at(rational(12, 5)).values(), sum, "{text}");
    }
}
