//! The invariants of a germ, each against a second route or another system.

mod branch;
#[path = "../common/mod.rs"]
mod common;
mod constructions;
mod hosts;
mod identities;
mod names;
#[cfg(feature = "cli")]
mod page;
mod refusals;
mod tjurina;

use basepoints::{Budget, Ideal, Rational, Ring, Singularity};
use rand::Rng;
use rand_chacha::ChaCha8Rng;

fn budget() -> Budget<'static> {
    Budget::default()
}

fn over(field: &str) -> Ring {
    Ring::new(["x", "y"], Some(field), &budget()).unwrap()
}

fn germ(text: &str) -> Singularity {
    germ_in(&Ring::default(), text)
}

fn germ_in(ring: &Ring, text: &str) -> Singularity {
    let germ = common::ideal_in(ring, text).singularity(&budget());
    germ.unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn milnor(germ: &Singularity) -> i64 {
    germ.milnor_number(&budget()).unwrap().unwrap()
}

fn parts(number: &Rational) -> (i64, i64) {
    let [top, bottom] = [number.numerator(), number.denominator()].map(|n| n.to_i64().unwrap());
    (top, bottom)
}

/// The polynomial after a random change of coordinates that is not linear, times a unit.
fn disguised(text: &str, rng: &mut ChaCha8Rng) -> String {
    let [a, b, c, d] = [(); 4].map(|()| rng.random_range(1..=3));
    let moved = text.replace('x', "X").replace('y', "Y");
    let moved = moved.replace('X', &format!("(x + {a}*y + {c}*y^2)"));
    let moved = moved.replace('Y', &format!("(y - {b}*x + x^2)"));
    format!("(1 + {d}*x)*({moved})")
}

/// Reduced germs with several branches, some conjugate and some with several pairs.
fn samples(count: u64) -> impl Iterator<Item = (String, Singularity)> {
    common::seeded(count).filter_map(|mut rng| {
        let factors = (0..rng.random_range(1..=3)).map(|_| common::curve(&mut rng));
        let text = factors.collect::<Vec<_>>().join("*");
        let germ = common::ideal(&text).singularity(&budget()).ok()?;
        Some((text, germ))
    })
}

/// The exponents and the coefficient of each term of a polynomial over Q.
fn terms(f: &Ideal) -> Vec<(u32, u32, String)> {
    let text = f.to_string().replace(" - ", " + -");
    let term = |text: &str| {
        let (sign, text) = text
            .strip_prefix('-')
            .map_or(("", text), |rest| ("-", rest));
        let (mut i, mut j, mut c) = (0, 0, "1");
        for factor in text.split('*') {
            let (base, exponent) = factor.split_once('^').unwrap_or((factor, "1"));
            match base {
                "x" => i = exponent.parse().unwrap(),
                "y" => j = exponent.parse().unwrap(),
                _ => c = factor,
            }
        }
        (i, j, format!("({sign}{c})"))
    };
    text.split(" + ").map(term).collect()
}

/// The derivatives by x and by y.
fn derivatives(text: &str) -> [String; 2] {
    let terms = terms(&common::ideal(text));
    [(1, 0), (0, 1)].map(|(a, b)| {
        let kept = terms.iter().filter(|(i, j, _)| *i >= a && *j >= b);
        let derived =
            kept.map(|(i, j, c)| format!("+{}*{c}*x^{}*y^{}", a * i + b * j, i - a, j - b));
        format!("(0{})", derived.collect::<String>())
    })
}

/// What Singular prints after each `result`, in a local ring over `field`.
fn singular(field: &str, libraries: &[&str], script: &str) -> Option<Vec<String>> {
    // classify.lib leaves its table of normal forms in the working directory.
    std::env::set_current_dir(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let loads: String = libraries.iter().map(|l| format!("LIB \"{l}\";")).collect();
    let (ground, modulus) = field.split_once(';').unwrap_or((field, ""));
    let script =
        format!("{loads} ring r = {ground}, (x, y), ds; {modulus}; short = 0;\n{script}\nquit;");
    let printed = common::host::run_host("Singular", &["-q", "--no-rc", "-t"], &script)?;
    let results = printed.split("result").skip(1);
    Some(results.map(|text| text.trim().into()).collect())
}
