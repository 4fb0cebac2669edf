//! The whole plane: base loci, singular points, the genus and linear systems.

#[path = "../common/mod.rs"]
mod common;

#[cfg(feature = "cli")]
mod command;
mod curves;
mod hosts;
mod loci;
mod maps;
mod systems;

use basepoints::{Budget, Cluster, ErrorKind, Forms, LinearSystem, Place, Ring, Surface};
use common::*;
use rand::Rng;
use rand_chacha::ChaCha8Rng;

const PROJECTIVE: Option<Surface> = Some(Surface::Projective);
const P1XP1: Option<Surface> = Some(Surface::P1xP1);
const AFFINE: Option<Surface> = Some(Surface::Affine);
const FIELDS: [&str; 7] = [
    "QQ",
    "a^2 + 1",
    "GF(2)",
    "GF(3)",
    "GF(2)[a]/(a^2 + a + 1)",
    "GF(101)",
    "GF(2305843009213693951)",
];

fn ring(field: &str) -> Ring {
    Ring::new(["x", "y"], Some(field), &Budget::default()).unwrap()
}

/// Homogeneous if the text has z.
fn forms_over(field: &str, text: &str) -> Forms {
    let third = text.contains('z').then_some("z");
    let parsed = Forms::parse(&ring(field), third, text, &Budget::default());
    parsed.unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn forms(text: &str) -> Forms {
    forms_over("QQ", text)
}

/// The text with these in place of x, y and z.
fn substituted(text: &str, values: &[impl AsRef<str>]) -> String {
    let replace = |letter: char| match "xyz".find(letter) {
        Some(k) => format!("({})", values[k].as_ref()),
        None => letter.into(),
    };
    text.chars().map(replace).collect()
}

fn texts(places: &[Place]) -> Vec<String> {
    places.iter().map(Place::to_string).collect()
}

fn coefficient(field: &str, rng: &mut ChaCha8Rng) -> String {
    match rng.random_range(-3..=3) {
        n if field.contains('a') && rng.random_ratio(1, 3) => format!("(a + ({n}))"),
        n => format!("({n})"),
    }
}

/// A polynomial of exactly this degree, with about half of the terms.
fn polynomial(field: &str, degree: u32, rng: &mut ChaCha8Rng) -> String {
    let top = rng.random_range(0..=degree);
    let mut text = format!("x^{top}*y^{}", degree - top);
    for (i, j) in (0..=degree).flat_map(|i| (0..=degree - i).map(move |j| (i, j))) {
        if (i, i + j) != (top, degree) && rng.random_bool(0.5) {
            text += &format!(" + {}*x^{i}*y^{j}", coefficient(field, rng));
        }
    }
    text
}

/// Three linear forms that are independent in every characteristic.
fn linear_map(field: &str, rng: &mut ChaCha8Rng) -> Vec<String> {
    let mut rows: Vec<String> = ["x", "y", "z"].map(Into::into).into();
    for _ in 0..rng.random_range(0..6) {
        let (k, l) = (rng.random_range(0..3), rng.random_range(1..3));
        rows[k] = format!(
            "({} + {}*{})",
            rows[k],
            coefficient(field, rng),
            rows[(k + l) % 3]
        );
        rows.swap(k, rng.random_range(0..3));
    }
    rows
}

/// A linear map, and then the standard quadratic one.
fn quadratic_map(field: &str, rng: &mut ChaCha8Rng) -> Vec<String> {
    let lines = linear_map(field, rng);
    ["y*z", "x*z", "x*y"].map(|f| substituted(f, &lines)).into()
}

/// The generators over their gcd.
fn cancelled(field: &str, generators: &[String]) -> Vec<String> {
    let given = forms_over(field, &generators.join(", "));
    let locus = given.base_locus(None, &Budget::default()).unwrap();
    locus.moving_part().generator_texts()
}

fn clusters(places: &[Place]) -> Vec<&Cluster> {
    let budget = &Budget::default();
    places
        .iter()
        .map(|place| place.cluster(budget).unwrap())
        .collect()
}
