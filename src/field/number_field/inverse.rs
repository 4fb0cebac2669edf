//! Inverses in a number field.

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::field::modular::{Lift, Prime, Reduction, Residues, Tower};
use crate::field::{Arithmetic, Element, Number, NumberField};

/// Euclid's coefficients swell in a large field, so there the inverse is lifted from images.
fn modular_inverse(field: &NumberField, a: &Number, budget: &Budget) -> Result<Number> {
    let mut lift = Lift::default();
    // It ends: Euclid's algorithm meets a zero divisor for finitely many primes only, and every
    // other image is right.
    for prime in Prime::large() {
        let ring = Tower::reduction(field, prime);
        budget.spend(4 * ring.cost() + 2 * a.words())?;
        if let Some(image) = ring.inverse(&ring.reduce(a))
            && let Some((numerators, denominator)) = lift.guess(&ring, &[image], budget)?
            && field.mul(&numerators[0], &a.numerator(), budget)? == denominator.clone().into()
        {
            return numerators[0].scaled(a.denominator(), &denominator, budget);
        }
    }
    Err(Error::internal("no prime is left"))
}

/// `1 / a`, where `a` is not zero.
pub(super) fn inverse(field: &NumberField, a: &Number, budget: &Budget) -> Result<Number> {
    if a.is_zero() {
        return Err(Error::internal("division by zero in a number field"));
    }
    let home = field.least_subfield(a);
    let Some(top) = home.extension() else {
        let numerator = &a.coordinates()[0];
        let inverse = Number::in_lowest_terms(a.denominator().clone(), numerator.abs());
        return Ok(if numerator.is_negative() {
            -&inverse
        } else {
            inverse
        });
    };
    if top.minimal_polynomial.degree() > 6 {
        return modular_inverse(home, a, budget);
    }
    let inverse = home.in_powers_of_root(a, budget)?.inverse_modulo(
        &top.minimal_polynomial,
        &top.base,
        budget,
    )?;
    inverse.evaluate(&home.root(), home, budget)
}
