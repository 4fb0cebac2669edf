//! Ideals with parameters: generic answers, conditions and special values.

#[path = "../common/mod.rs"]
mod common;
mod examples;
mod properties;

use basepoints::{Budget, Ideal, Ring};

fn ring(field: &str) -> Ring {
    Ring::new(["x", "y"], Some(field), &Budget::default())
        .unwrap_or_else(|error| panic!("{field}: {error}"))
}

fn ideal(field: &str, text: &str) -> Ideal {
    common::ideal_in(&ring(field), text)
}

/// The equations of the special values, sorted.
fn special(field: &str, text: &str) -> Vec<String> {
    let values = ideal(field, text)
        .special_values(&Budget::default())
        .unwrap();
    let mut equations: Vec<_> = values
        .iter()
        .map(|value| value.equation().to_string())
        .collect();
    equations.sort();
    equations
}
