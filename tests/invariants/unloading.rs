//! Unloading and Zariski's factorisation.

use basepoints::Budget;
use rand::Rng;

use crate::common::{EXAMPLE, generators, resolve, seeded};

#[test]
fn unloading_agrees_with_raising_one_value_at_a_time() {
    let budget = Budget::default();
    // Few weights leave the ends of chains out of reach.
    let cases = [1, 2, 8].map(|rarity| seeded(200).map(move |rng| (rarity, rng)));
    for (rarity, mut rng) in cases.into_iter().flatten() {
        let points = match rng.random_ratio(1, 10) {
            true => resolve("y*(y - x)*(y^2 - x^3)*(y - x^5), x^16"),
            false => resolve(&generators(&mut rng).join(", ")),
        };
        let mut weights: Vec<_> = points.points().map(|_| rng.random_range(-3..6)).collect();
        for weight in &mut weights {
            *weight *= i64::from(rng.random_ratio(1, rarity));
        }
        let mut plain = points.with_multiplicities(&weights).unwrap();
        let unloaded = plain.unloaded(&budget).unwrap();
        while let Some(p) = plain.excesses().iter().position(|&excess| excess < 0) {
            let mut values = plain.values().to_vec();
            values[p] += 1;
            plain = plain.with_values(&values).unwrap();
        }
        assert_eq!(unloaded.values(), plain.values());
    }
}

#[test]
fn a_huge_weight_spreads_evenly_over_a_long_chain() {
    let mut weights = vec![0; 300];
    weights[299] = 300_000_000_007;
    let unloaded = resolve("y, x^300")
        .with_multiplicities(&weights)
        .unwrap()
        .unloaded(&Budget::default())
        .unwrap();
    assert_eq!(
        unloaded.multiplicities()[6..8],
        [1_000_000_001, 1_000_000_000]
    );
}

#[test]
fn the_simple_factors_add_up_to_the_cluster() {
    let budget = Budget::default();
    for text in [EXAMPLE, "(y^2 - x^3)^2*(y - x), x^12"] {
        let (cluster, mut sum) = (resolve(text), resolve("1"));
        for (point, exponent) in cluster.zariski_factors(&budget).unwrap() {
            let factor = cluster.simple_factor(point, &budget).unwrap();
            assert_eq!(factor.excesses().iter().sum::<i64>(), 1);
            (0..exponent).for_each(|_| sum = sum.add(&factor, &budget).unwrap());
        }
        assert!(sum.is_isomorphic_to(&cluster, &budget).unwrap(), "{text}");
    }
}
