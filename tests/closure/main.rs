//! Complete ideals, integral closures and multiplier ideals, through the public interface.

mod chains;
mod examples;
#[path = "../common/host.rs"]
mod host;
mod hosts;
mod properties;
#[path = "../common/values.rs"]
mod values;

use basepoints::{Budget, Cluster, Ideal, Rational, Ring};
use rand::Rng;
use rand_chacha::ChaCha8Rng;

fn ideal_over(minimal_polynomial: Option<&str>, text: &str) -> Ideal {
    let budget = Budget::default();
    let ring = Ring::new(["x", "y"], minimal_polynomial, &budget).unwrap();
    Ideal::parse(&ring, text, &budget).unwrap()
}

fn ideal(text: &str) -> Ideal {
    ideal_over(None, text)
}

fn base_points(ideal: &Ideal) -> Cluster {
    ideal.base_points(&Budget::default()).unwrap()
}

fn closure(ideal: &Ideal) -> Ideal {
    let closure = ideal.integral_closure(&Budget::default());
    closure.unwrap_or_else(|error| panic!("{ideal}: {error}"))
}

fn multiplier_ideal(ideal: &Ideal, numerator: i64, denominator: i64) -> Ideal {
    let exponent = Rational::new(numerator, denominator).unwrap();
    let found = base_points(ideal).multiplier_ideal(&exponent, &Budget::default());
    found.unwrap_or_else(|error| panic!("{ideal} at {exponent}: {error}"))
}

fn is_closed(ideal: &Ideal) -> bool {
    ideal.is_integrally_closed(&Budget::default()).unwrap()
}

fn is_reduction(small: &Ideal, large: &Ideal) -> bool {
    small.is_reduction_of(large, &Budget::default()).unwrap()
}

fn is_integral(elements: &Ideal, ideal: &Ideal) -> bool {
    elements
        .is_integral_over(ideal, &Budget::default())
        .unwrap()
}

/// Equality in the local ring.
fn assert_same(a: &Ideal, b: &Ideal) {
    assert!(
        is_reduction(a, b) && is_reduction(b, a),
        "({a}) is not ({b})"
    );
}

fn product(a: &Ideal, b: &Ideal) -> Ideal {
    let (left, right) = (a.generator_texts(), b.generator_texts());
    let pairs = left
        .iter()
        .flat_map(|f| right.iter().map(move |g| format!("({f})*({g})")));
    Ideal::parse_generators(a.ring(), &pairs.collect::<Vec<_>>(), &Budget::default()).unwrap()
}

/// A curve with tangents of every kind: on the axes, rational and conjugate. `constant` is a number
/// of the coefficient field.
fn random_curve(rng: &mut ChaCha8Rng, constant: &str) -> String {
    let smooth = [
        "x",
        "y",
        "y - x",
        "x + y^2",
        "y + x^2",
        "2*x + 3*y",
        "y - C*x",
    ];
    let u = smooth[rng.random_range(0..smooth.len())].replace('C', constant);
    let v = if u.starts_with('x') { "y" } else { "x" };
    let c = ["1", "-1", "2", "3/2", constant][rng.random_range(0..5)];
    let m = rng.random_range(1..=3);
    let n = rng.random_range(m..=m + 3);
    let curve = format!("(({u})^{m} + ({c})*{v}^{n} + x^{n}*y)");
    if m < 3 && rng.random_ratio(1, 3) {
        return format!(
            "({curve}^2 - ({c})*{v}^{})",
            2 * n + rng.random_range(1..=2)
        );
    }
    curve
}

/// Two or three generators with no common curve through the origin.
fn random_primary(rng: &mut ChaCha8Rng, minimal_polynomial: Option<&str>) -> Ideal {
    let constant = minimal_polynomial.map_or("5", |_| "a");
    loop {
        let [f, g, h] = [(); 3].map(|()| random_curve(rng, constant));
        let n = rng.random_range(4..=14);
        let text = match rng.random_range(0..4) {
            0 => format!("{f}*{g}, x^{n} + y^{}", n + 1),
            1 => format!("{f}, x^{n}, y^{n}"),
            2 => format!("{f}*{g}, {f}^2*{h}, x^{n} - y^{n}"),
            _ => format!("{f}*{g}, {h}^2"),
        };
        let ideal = ideal_over(minimal_polynomial, &text);
        if base_points(&ideal).fixed_branches().is_empty() {
            return ideal;
        }
    }
}
