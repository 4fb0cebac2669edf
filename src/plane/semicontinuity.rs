//! δ of a curve over Q whose singular points have short abscissas, without its discriminant.
//!
//! δ can only grow under reduction, so any prime that keeps the curve reduced bounds it from above.
//! A few primes suggest where the singular points are, and what is found there exactly bounds it
//! from below. If the bounds differ, nothing is claimed.

use std::collections::BTreeMap;

use super::delta;
use super::elimination::irreducible_factors;
use super::reduction::Reduction;
use super::surface::Section;
use super::zeros::jacobian;
use crate::budget::Budget;
use crate::error::Result;
use crate::field::modular::Prime;
use crate::field::{Arithmetic, Element, FiniteField, NumberField, Univariate};
use crate::polynomial::{PartsFromImages, Polynomial, primes_for_degree};

/// Abscissas that need more primes, or larger fields, are left to the discriminant.
const MOST_PRIMES: u64 = 7;
const LARGEST_ORBIT: usize = 128;

/// A reduction with the same δ as the curve, and that δ. The curve is reduced, has no denominators,
/// and has degree 2 or more in y.
pub(super) fn reduction_with_same_delta(
    curve: &Section<NumberField>,
    budget: &Budget,
) -> Result<Option<(Section<FiniteField>, FiniteField, i64)>> {
    let (f, q) = (&curve.polynomial, &NumberField::RATIONALS);
    let bits = f.terms().iter().map(|term| term.coefficient.bits()).max();
    let primes_for_discriminant = u64::from(f.degrees().1) * (bits.unwrap_or(0) + 4) / 30;
    if primes_for_discriminant < 4 {
        return Ok(None);
    }
    let tries = primes_for_discriminant.div_ceil(12).min(MOST_PRIMES);
    // The first is short, since the curve is resolved modulo that one.
    let degree = u64::from(curve.degree[0]).pow(2);
    let primes = primes_for_degree(degree, 0).take(1);
    let primes = primes.chain(primes_for_degree(degree, Prime::SHORT / 2));
    let (mut multiple_roots, mut first) = (PartsFromImages::with_exponents_from(2), None);
    for p in primes.take(tries as usize) {
        let Some(map) = Reduction::new(q, p, budget)? else {
            continue;
        };
        let Some((image, resultant)) = map.with_resultant(curve, budget)? else {
            continue;
        };
        let prime = Prime::new(p);
        let residue = |c| {
            budget.tick(16)?;
            Ok(map
                .field
                .as_fraction(c)
                .map_or(0, |[n, _]| prime.integer(&n)))
        };
        let residues = resultant
            .coefficients()
            .iter()
            .map(residue)
            .collect::<Result<_>>()?;
        let (image, field) = first.get_or_insert_with(|| (image, map.field.clone()));
        let Some(parts) = multiple_roots.guess(&prime, residues, budget)? else {
            continue;
        };
        let system = jacobian(&image.polynomial, field, budget)?;
        if Polynomial::gcd_and_cofactors(&system, field, budget)?
            .0
            .degrees()
            != (0, 0)
        {
            break;
        }
        let Some(least) = least_delta(curve, &parts, budget)? else {
            break;
        };
        let most = delta::projective(image, field, budget)?;
        return Ok(first
            .filter(|_| least == most)
            .map(|(image, field)| (image, field, most)));
    }
    Ok(None)
}

/// At most δ, whether or not the `parts` are those of the discriminant.
fn least_delta(
    curve: &Section<NumberField>,
    parts: &[(Univariate<NumberField>, u32)],
    budget: &Budget,
) -> Result<Option<i64>> {
    let (q, mut abscissas) = (&NumberField::RATIONALS, BTreeMap::new());
    for (part, exponent) in parts {
        if part.degree() > LARGEST_ORBIT {
            return Ok(None);
        }
        for (squarefree, _) in part.squarefree(q, budget)? {
            let factors = irreducible_factors(&squarefree, q, budget)?;
            abscissas.extend(factors.into_iter().map(|factor| (factor, *exponent)));
        }
    }
    let (system, mut sum) = (
        jacobian(&curve.polynomial, q, budget)?,
        delta::at_infinity(curve, q, budget)?,
    );
    for (factor, exponent) in abscissas {
        sum += delta::over_roots(&system, &factor, exponent, q, budget)?;
    }
    Ok(Some(sum))
}
