//! Trager's factorisation over an extension, through a norm in the field below.

use crate::budget::Budget;
use crate::error::Result;
use crate::field::Univariate;
use crate::polynomial::primitive_element::separating_element;
use crate::polynomial::{Field, sort_by_level};

/// The monic irreducible factors of the monic square-free `f` over `field`, whose base is `base`.
pub(super) fn factors<F: Field>(
    f: &Univariate<F>,
    field: &F,
    base: &F,
    budget: &Budget,
) -> Result<Vec<Univariate<F>>> {
    // The quotient by f is a product of fields, which the arithmetic of a tower serves as well.
    let algebra = field.extend(f, budget)?;
    let (element, norm) = separating_element(&algebra, base, budget)?;
    let mut parts = base.irreducible_factors(&norm, budget)?;
    sort_by_level(&mut parts, |part| part.degree() as u64);
    parts.pop();
    let (mut rest, mut factors) = (f.clone(), Vec::new());
    for part in parts {
        let vanishing =
            algebra.in_powers_of_root(&part.evaluate(&element, &algebra, budget)?, budget)?;
        let factor = rest.gcd(&vanishing, field, budget)?.monic(field, budget)?;
        rest = rest.div_rem(&factor, field, budget)?.0;
        factors.push(factor);
    }
    factors.push(rest);
    Ok(factors)
}

/// As [`factors`], for an `f` that need not be monic. Its roots are first multiplied by its leading
/// coefficient, since with parameters each operation on a fraction takes a gcd of polynomials.
pub(super) fn factors_without_fractions<F: Field>(
    f: &Univariate<F>,
    field: &F,
    base: &F,
    budget: &Budget,
) -> Result<Vec<Univariate<F>>> {
    // Multiplies the coefficients from the last down by the powers of `scale`.
    let stretch = |coefficients: &mut [F::Element], scale: &F::Element| {
        let mut power = F::ONE;
        for c in coefficients.iter_mut().rev().skip(1) {
            power = field.mul(&power, scale, budget)?;
            *c = field.mul(c, &power, budget)?;
        }
        Ok(())
    };
    let mut coefficients = f.primitive(budget)?.into_coefficients();
    let leading = coefficients.pop().unwrap_or_default();
    stretch(&mut coefficients, &leading)?;
    coefficients.push(F::ONE);
    let stretched = factors(&Univariate::new(coefficients), field, base, budget)?;
    let inverse = field.inverse(&leading, budget)?;
    let shrunk = |factor: Univariate<F>| {
        let mut coefficients = factor.into_coefficients();
        stretch(&mut coefficients, &inverse).map(|()| Univariate::new(coefficients))
    };
    stretched.into_iter().map(shrunk).collect()
}
