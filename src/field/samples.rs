//! Fields of every kind, for the identities that each algorithm is tested by.

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::{AnyField, Arithmetic, Element, FiniteField, FunctionField, NumberField, Univariate};
use crate::budget::Budget;

/// A field to test in. `with_field!` takes it in place of a ring.
pub(crate) struct Sample(AnyField);

impl Sample {
    pub fn field(&self) -> &AnyField {
        &self.0
    }
}

pub(crate) fn univariate<F: Arithmetic>(coefficients: &[i64], field: &F) -> Univariate<F> {
    Univariate::new(
        coefficients
            .iter()
            .map(|&c| field.integer(c.into()))
            .collect(),
    )
}

/// `field` with a root of an irreducible polynomial, whose coefficients ascend.
pub(crate) fn extended<F: Arithmetic>(field: &F, coefficients: &[i64]) -> F {
    let budget = &Budget::default();
    let monic = univariate(coefficients, field)
        .monic(field, budget)
        .unwrap();
    field.extend(&monic, budget).unwrap()
}

/// `field` with a root of `t^2 + linear t - r`, where `r` is its own root.
fn quadratic<F: Arithmetic>(field: &F, linear: F::Element) -> F {
    let polynomial = Univariate::new(vec![field.negative(&field.root()), linear, F::ONE]);
    field.extend(&polynomial, &Budget::default()).unwrap()
}

/// Q, a field whose root is no algebraic integer, a tower of three extensions, and one of degree 8;
/// prime fields from the least to the greatest, and extensions and towers of them; Q(s), Q(s, u)
/// and an extension of Q(s).
pub(crate) fn samples() -> Vec<Sample> {
    let q = NumberField::RATIONALS;
    let (cubic, octic) = (
        extended(&q, &[1, 1, 0, 6]),
        extended(&q, &[-1, -1, 0, 0, 0, 0, 0, 0, 1]),
    );
    let tower = extended(&quadratic(&cubic, Element::ZERO), &[-5, 0, 1]);
    let fields = [q, cubic, tower, octic].map(AnyField::from);
    let primes = [2, 3, 5, 32003, (1 << 63) - 25].map(FiniteField::prime_field);
    let (four, nine) = (
        extended(&primes[0], &[1, 1, 1]),
        extended(&primes[1], &[2, 1, 1]),
    );
    let sixteen = quadratic(&four, Element::ONE);
    let extensions = [
        extended(&sixteen, &[1, 1, 0, 1]),
        quadratic(&quadratic(&nine, Element::ZERO), Element::ZERO),
        extended(&primes[4], &[1, 0, 1]),
        four,
        nine,
    ];
    let finite = primes.into_iter().chain(extensions).map(AnyField::from);
    let [one, two] = [&["s"][..], &["s", "u"]].map(|names| {
        FunctionField::rational_functions(names.iter().map(|&name| name.into()).collect())
    });
    let square = Univariate::new(vec![
        one.parameters()[0].1.clone(),
        Element::ZERO,
        Element::ONE,
    ]);
    let functions =
        [one.extend(&square, &Budget::default()).unwrap(), one, two].map(AnyField::from);
    fields
        .into_iter()
        .chain(finite)
        .chain(functions)
        .map(Sample)
        .collect()
}

/// The seeded generators of about `cases` cases; fewer in a large field, where they are slow.
pub(crate) fn cases<F: Arithmetic>(field: &F, cases: u64) -> impl Iterator<Item = ChaCha8Rng> {
    let power = if field.characteristic() == 0 { 2 } else { 1 };
    let slowness = field.degree().pow(power) * (1 + 8 * field.parameters().len());
    (0..cases.div_ceil(slowness as u64).max(2)).map(ChaCha8Rng::seed_from_u64)
}

/// A short element that is not zero, often of a subfield.
pub(crate) fn element<F: Arithmetic>(field: &F, rng: &mut ChaCha8Rng) -> F::Element {
    let budget = &Budget::default();
    loop {
        let mut sum = field.integer(rng.random_range(-30..30).into());
        for _ in 0..rng.random_range(0..field.degree()) {
            let mut term = field.integer(rng.random_range(-3..4).into());
            for subfield in field.tower() {
                let degree = subfield
                    .extension()
                    .map_or(1, |top| top.minimal_polynomial.degree());
                let power = field.pow(&subfield.root(), rng.random_range(0..degree) as u64, budget);
                term = field.mul(&term, &power.unwrap(), budget).unwrap();
            }
            field.add(&mut sum, &term, budget).unwrap();
        }
        for (_, parameter) in field.parameters() {
            if rng.random_ratio(1, 4) {
                field.add(&mut sum, &parameter, budget).unwrap();
            }
        }
        let denominator = field.integer(rng.random_range(1..4).into());
        if !sum.is_zero() && !denominator.is_zero() {
            return field.quotient(&sum, &denominator, budget).unwrap();
        }
    }
}

/// Defines a test that calls a generic function of a field, a generator and a budget on seeded
/// cases in every sample.
macro_rules! test_in_every_field {
    ($name:ident, $check:ident, $cases:expr) => {
        #[test]
        fn $name() {
            for sample in $crate::field::samples::samples() {
                $crate::field::with_field!(sample, |field| {
                    for mut rng in $crate::field::samples::cases(field, $cases) {
                        $check(field, &mut rng, &$crate::budget::Budget::default()).unwrap();
                    }
                });
            }
        }
    };
}
pub(crate) use test_in_every_field;
