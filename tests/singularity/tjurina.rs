//! The Tjurina number, against Singular and at the primes that the library itself uses.

use basepoints::Ring;
use rand::Rng;

use crate::{budget, common, disguised, germ, germ_in, milnor, over, samples, singular};

fn tjurina(text: &str) -> i64 {
    germ(text).tjurina_number(&budget()).unwrap()
}

/// Sparse germs with a few terms above their Newton polygon. `unit` is a coefficient.
fn perturbed(count: u64, unit: &str) -> impl Iterator<Item = String> {
    common::seeded(count).map(move |mut rng| {
        let [a, b] = [(); 2].map(|()| rng.random_range(4..=9));
        let mut text = match rng.random_range(0..4) {
            0 => format!("x^{a} + y^{b}"),
            1 => format!("x*y*(x^{} + y^{})", a - 2, b - 2),
            2 => format!("x^{} + y^{} + x^2*y^2*(x - y)^2", a + 3, b + 3),
            _ => format!("(y^2 - x^3)^3 + x^{}*y", a + 4),
        };
        for _ in 0..rng.random_range(1..=3) {
            let [i, j, c] = [a, b, 5].map(|most| rng.random_range(most / 2..=most));
            text += &format!(" + {c}*{unit}*x^{i}*y^{j}");
        }
        text
    })
}

fn compare(ring: &Ring, field: &str, texts: impl Iterator<Item = String>) {
    let is_reduced = |text: &String| common::ideal_in(ring, text).singularity(&budget()).is_ok();
    let texts: Vec<_> = texts.filter(is_reduced).collect();
    assert!(texts.len() > 10, "{field}");
    let call = |f: &String| format!("\"result\"; vdim(std(ideal({f}) + jacob({f})));\n");
    let Some(results) = singular(field, &[], &texts.iter().map(call).collect::<String>()) else {
        return;
    };
    assert_eq!(results.len(), texts.len());
    for (text, printed) in texts.iter().zip(results) {
        let ours = germ_in(ring, text).tjurina_number(&budget()).unwrap();
        assert_eq!(ours.to_string(), printed, "{text} over {field}");
    }
}

#[test]
fn it_is_singulars_over_each_kind_of_field() {
    compare(&Ring::default(), "0", perturbed(60, "1"));
    let small = samples(60).filter(|(_, germ)| milnor(germ) < 40);
    compare(&Ring::default(), "0", small.map(|(text, _)| text));
    let ring = over("2*a^2 - 3");
    compare(&ring, "(0, a); minpoly = 2*a^2 - 3", perturbed(16, "a"));
    for p in ["2", "3", "7"] {
        compare(&over(&format!("GF({p})")), p, perturbed(40, "1"));
    }
    let ring = over("GF(2)[a]/(a^2 + a + 1)");
    compare(&ring, "(2, a); minpoly = a^2 + a + 1", perturbed(30, "a"));
}

#[test]
fn it_does_not_depend_on_coordinates_or_units() {
    for (text, mut rng) in perturbed(12, "1").zip(common::seeded(12)) {
        assert_eq!(
            tjurina(&disguised(&text, &mut rng)),
            tjurina(&text),
            "{text}"
        );
    }
}

#[test]
fn known_values() {
    for (text, mu, tau) in [
        ("(y^2 - x^3)^4 + x^8*y^5", 98, 85),
        ("x^20001 + x^2*y^2 + y^30000", 50002, 50001),
        ("(y - x - x^2)^2 - x^1001", 1000, 1000),
        ("(y - x - x^2)^5 - x^101", 400, 400),
        ("y - x^2", 0, 0),
    ] {
        let germ = germ(text);
        let found = germ.tjurina_number(&budget()).unwrap();
        assert_eq!((milnor(&germ), found), (mu, tau), "{text}");
        assert_eq!(germ.is_quasi_homogeneous(&budget()).unwrap(), mu == tau);
    }
}

/// Modulo the first primes below 2^62 these germs are special, or not even reduced.
#[test]
fn no_prime_is_trusted() {
    let primes = [57, 87, 117, 143].map(|gap| ((1u64 << 62) - gap).to_string());
    let products = (1..=4).map(|count| primes[..count].join("*"));
    for n in products.chain([primes[1].clone()]) {
        for (text, tau) in [
            (format!("y^3 + x^7 + {n}*x^5*y"), 11),
            (format!("x^5 + y^5 + {n}*x^3*y^3"), 15),
            (format!("x^5 + {n}*y^5 + x^3*y^3"), 15),
            (format!("x^6 + y^6 + x^4*y^4 + {n}*x^4*y^3"), 23),
            (format!("(y^2 - x^3)^2 + {n}*x^5*y"), 14),
        ] {
            assert_eq!(tjurina(&text), tau, "{text}");
        }
        let ring = over(&format!("a^2 - {n}"));
        let germ = germ_in(&ring, "x^5 + y^5 + a*x^3*y^3");
        assert_eq!(germ.tjurina_number(&budget()).unwrap(), 15, "{n}");
    }
}
