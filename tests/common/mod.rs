//! Seeded ideals and comparisons that several test programs use.
#![allow(dead_code, reason = "each test program uses a part")]

pub mod host;

use basepoints::{Budget, Cluster, Ideal, Ring};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

pub const EXAMPLE: &str = "(y^5 + x^7)^2 + y^10*x, x^8*(y^3 + x^5), y^8*(y^2 - x^3)";

pub fn ideal(text: &str) -> Ideal {
    ideal_in(&Ring::default(), text)
}

pub fn ideal_in(ring: &Ring, text: &str) -> Ideal {
    Ideal::parse(ring, text, &Budget::default()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

pub fn resolve(text: &str) -> Cluster {
    let cluster = ideal(text).base_points(&Budget::default());
    cluster.unwrap_or_else(|error| panic!("{text}: {error}"))
}

pub fn proximities(cluster: &Cluster) -> Vec<Vec<usize>> {
    let row = |p| cluster.proximate_to(p).map(|q| q.index()).collect();
    cluster.points().map(row).collect()
}

pub fn fixed_branches(cluster: &Cluster) -> Vec<(Option<usize>, i64)> {
    let branches = cluster.fixed_branches().iter();
    branches
        .map(|branch| (branch.meets.map(|p| p.index()), branch.exponent))
        .collect()
}

/// A curve with a few branches, some of them conjugate, ramified or tangent to an axis.
pub fn curve(rng: &mut ChaCha8Rng) -> String {
    let (u, v) = if rng.random_ratio(1, 4) {
        ("y", "x")
    } else {
        ("x", "y")
    };
    let mut small = |bound: i32| rng.random_range(1..=bound);
    let smooth = [
        v.to_string(),
        format!("({v} - {u})"),
        format!("(2*{v} + {u}^2 - {v}^2)"),
    ];
    let mut text = smooth[small(3) as usize - 1].clone();
    let mut power = 0;
    for _ in 0..small(3) - 1 {
        let degree = small(3).min(if power > 0 { 2 } else { 3 });
        power = power * degree + small(4);
        text = format!(
            "({text}^{degree} + ({})*{u}^{power})",
            [-2, -1, 1, 3][small(4) as usize - 1]
        );
    }
    text
}

/// Generators that share curves, so that some ideals have a fixed part.
pub fn generators(rng: &mut ChaCha8Rng) -> Vec<String> {
    let curves = [curve(rng), curve(rng), curve(rng)];
    (0..rng.random_range(1..=3))
        .map(|_| {
            let factors: Vec<_> = (0..rng.random_range(1..=2))
                .map(|_| curves[rng.random_range(0..3)].as_str())
                .collect();
            match rng.random_range(0..4) {
                0 => format!("{} + x^{}*y^2", factors.join("*"), rng.random_range(3..9)),
                _ => factors.join("*"),
            }
        })
        .collect()
}

pub fn seeded(cases: u64) -> impl Iterator<Item = ChaCha8Rng> {
    (0..cases).map(ChaCha8Rng::seed_from_u64)
}

/// Equality with the numbering, which depends on the weighted cluster alone.
pub fn assert_same(left: &Cluster, right: &Cluster, context: &str) {
    assert_eq!(left.values(), right.values(), "{context}");
    assert_eq!(proximities(left), proximities(right), "{context}");
    assert_eq!(fixed_branches(left), fixed_branches(right), "{context}");
    assert!(left.orbits().eq(right.orbits()), "{context}");
}
