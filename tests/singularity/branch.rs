//! The invariants of one branch.

use basepoints::{BranchType, Curve, Rational, Ring, Singularity};
use rand::Rng;
use rand_chacha::ChaCha8Rng;

use crate::{budget, common, disguised, germ, germ_in, milnor, over, parts};

const TYPES: [&[i64]; 9] = [
    &[2, 5],
    &[3, 7],
    &[4, 9],
    &[5, 6],
    &[5, 12],
    &[7, 9],
    &[4, 6, 9],
    &[6, 9, 10],
    &[8, 12, 14, 15],
];

/// A parametrisation with random coefficients at all the exponents that keep the type.
fn generic(exponents: &[i64], rng: &mut ChaCha8Rng) -> Singularity {
    let kind = BranchType::from_characteristic_exponents(exponents).unwrap();
    let allowed = |k: &i64| {
        let earlier = || exponents.iter().filter(|&beta| beta <= k);
        (1..=exponents[0]).all(|d| k % d == 0 || earlier().any(|beta| beta % d != 0))
    };
    let terms = (exponents[1]..kind.conductor() + 2).filter(allowed);
    let y: String = terms
        .map(|k| format!("+{}*t^{k}", rng.random_range(1..99)))
        .collect();
    parametrised(&format!("x = t^{}, y = 0{y}", exponents[0]))
}

fn parametrised(text: &str) -> Singularity {
    let ring = Ring::infer(&[text], None, &budget()).unwrap();
    let curve = Curve::parse(&ring, text, &budget()).unwrap();
    curve.singularity(&budget()).unwrap()
}

#[test]
fn a_generic_branch_has_the_least_tjurina_number() {
    for (exponents, mut rng) in TYPES.into_iter().zip(common::seeded(99)) {
        let germ = generic(exponents, &mut rng);
        let values = germ.differential_values(&budget()).unwrap();
        let tjurina = milnor(&germ) - values.beyond_semigroup.len() as i64;
        assert_eq!(
            germ.least_tjurina_number().unwrap(),
            tjurina,
            "{exponents:?}"
        );
        assert_eq!(germ.tjurina_number(&budget()).unwrap(), tjurina);
    }
}

#[test]
fn yanos_exponents_are_the_spectrum_up_to_integers() {
    for exponents in TYPES {
        let kind = BranchType::from_characteristic_exponents(exponents).unwrap();
        let equation = kind.equation(&Ring::default(), &budget()).unwrap();
        let germ = equation.singularity(&budget()).unwrap();
        let residues = |numbers: Vec<(Rational, i64)>| {
            let each = numbers
                .iter()
                .flat_map(|(q, count)| vec![parts(q); *count as usize]);
            let mut residues: Vec<_> = each.map(|(top, bottom)| (top % bottom, bottom)).collect();
            residues.sort_unstable();
            residues
        };
        let yano = germ.generic_b_exponents(&budget()).unwrap();
        assert_eq!(yano[0].0, germ.log_canonical_threshold(&budget()).unwrap());
        assert_eq!(residues(yano), residues(germ.spectrum(&budget()).unwrap()));
    }
}

const BRANCHES: [&str; 7] = [
    "y - x^2",
    "x^2 - y^5",
    "y^3 - x^7 + x^5*y",
    "y^5 - x^7 + x^4*y^3",
    "x^6 - y^7 + x^3*y^4 + x^4*y^4",
    "(y^2 - x^3)^2 - x^7*y",
    "(y^3 - x^4)^2 + x^7*y",
];

/// Berger's formula. The standard basis and the series share nothing.
#[test]
fn the_differentials_give_the_tjurina_number_in_every_characteristic() {
    for field in ["QQ", "GF(2)", "GF(3)", "GF(5)"] {
        for (text, mut rng) in BRANCHES.into_iter().zip(common::seeded(99)) {
            let moved = (field == "QQ").then(|| disguised(text, &mut rng));
            for text in moved.into_iter().chain([text.into()]) {
                let germ = germ_in(&over(field), &text);
                let gaps = germ.differential_values(&budget()).unwrap().gaps;
                let tjurina = germ.tjurina_number(&budget()).unwrap();
                let delta = germ.topology().delta().unwrap();
                assert_eq!(delta + gaps, tjurina, "{text} over {field}");
            }
        }
    }
}

/// On x = t^n, y = t^m + t^λ, the form m y dx - n x dy has the value n + λ (Zariski).
#[test]
fn zariskis_invariant_is_the_first_value_beyond_the_semigroup() {
    for (n, m, lambda) in [(3, 7, 8), (4, 9, 10), (4, 9, 15), (5, 7, 11)] {
        let germ = parametrised(&format!("x = t^{n}, y = t^{m} + t^{lambda}"));
        let values = germ.differential_values(&budget()).unwrap();
        assert_eq!(values.generators[..3], [n, m, n + lambda]);
        assert_eq!(values.beyond_semigroup[0], n + lambda);
    }
    let monomial = germ("y^4 - x^9").differential_values(&budget()).unwrap();
    assert_eq!((monomial.generators, monomial.gaps), (vec![4, 9], 12));
}

#[test]
fn the_curves_of_maximal_contact_give_the_semigroup() {
    let texts = BRANCHES
        .into_iter()
        .chain(["((y^2 - x^3)^2 - x^5*y)^2 - x^10*(y^2 - x^3)", "x"]);
    for (text, mut rng) in texts.zip(common::seeded(99)) {
        let cases = [
            ("QQ", disguised(text, &mut rng)),
            ("QQ", text.into()),
            ("GF(2)", text.into()),
        ];
        for (field, text) in cases {
            let ring = over(field);
            let (f, germ) = (common::ideal_in(&ring, &text), germ_in(&ring, &text));
            let curves = germ.maximal_contact_curves(&budget()).unwrap();
            let contact =
                |g: &String| f.intersection_number(&common::ideal_in(&ring, g), &budget());
            let texts = curves.generator_texts();
            let contacts: Vec<_> = texts.iter().map(|g| contact(g).unwrap().unwrap()).collect();
            assert_eq!(
                contacts,
                germ.topology().branches()[0].semigroup(),
                "{text}"
            );
        }
    }
}
