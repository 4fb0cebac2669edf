//! Every operation over finite fields, wild cases included.

#[path = "../common/mod.rs"]
mod common;
mod examples;
mod properties;
mod singular;
#[path = "../common/values.rs"]
mod values;

use basepoints::{Budget, Cluster, ErrorKind, Ideal, Ring};
use rand::Rng;
use rand_chacha::ChaCha8Rng;

const FIELDS: [&str; 8] = [
    "GF(2)",
    "GF(3)",
    "GF(5)",
    "GF(2)[a]/(a^2 + a + 1)",
    "GF(3)[a]/(a^2 + 1)",
    "GF(7)",
    "GF(32003)",
    "GF(9223372036854775783)",
];

fn ring(field: &str) -> Ring {
    Ring::new(["x", "y"], Some(field), &Budget::default())
        .unwrap_or_else(|error| panic!("{field}: {error}"))
}

fn ideal(field: &str, text: &str) -> Ideal {
    common::ideal_in(&ring(field), text)
}

/// `None` if the characteristic makes the ideal zero.
fn resolve(field: &str, text: &str) -> Option<Cluster> {
    match ideal(field, text).base_points(&Budget::default()) {
        Err(error) if error.kind() == ErrorKind::ZeroIdeal => None,
        cluster => Some(cluster.unwrap_or_else(|error| panic!("{text} over {field}: {error}"))),
    }
}

/// `y^degree` and some terms that x divides. It is wild if the characteristic divides a ramification.
fn weierstrass(degree: u32, rng: &mut ChaCha8Rng) -> String {
    let mut text = format!(
        "y^{degree} + x^{}",
        rng.random_range(degree..3 * degree + 3)
    );
    for _ in 0..rng.random_range(1..4) {
        let (c, i, j) = (
            rng.random_range(1..5),
            rng.random_range(1..8),
            rng.random_range(0..degree),
        );
        text += &format!(" + {c}*x^{}*y^{j}", i.max(degree - j));
    }
    text
}
