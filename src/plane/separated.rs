//! Curves P(x) = Q(y) in characteristic 0, whose singular points need no elimination.
//!
//! They lie where a critical value of P is one of Q, and there the curve is x^a = y^b.

use super::elimination::{Fibre, irreducible_factors};
use crate::budget::Budget;
use crate::error::Result;
use crate::field::{NumberField, gcd_u64};
use crate::polynomial::Polynomial;

/// Below these degrees the discriminant is cheap, and above them the critical points are not.
const DEGREES: std::ops::RangeInclusive<u32> = 6..=128;

/// δ in the affine plane, if the curve is of this kind and the two degrees are coprime. It then has
/// one branch at infinity, and so one component.
pub(super) fn affine_delta(
    f: &Polynomial<NumberField>,
    field: &NumberField,
    budget: &Budget,
) -> Result<Option<i64>> {
    let (m, n) = f.degrees();
    if f.terms().iter().any(|term| term.x > 0 && term.y > 0)
        || gcd_u64(m.into(), n.into()) != 1
        || !(DEGREES.contains(&m) && DEGREES.contains(&n))
    {
        return Ok(None);
    }
    let critical = |f: &Polynomial<NumberField>| {
        let derivative = f.at_zero(budget)?.derivative(field, budget)?;
        derivative.parts_by_multiplicity(field, budget)
    };
    let (ordinates, mut sum) = (critical(f)?, 0);
    for (abscissas, i) in critical(&f.transposed(budget)?)? {
        for factor in irreducible_factors(&abscissas, field, budget)? {
            let line = Fibre::over(&factor, field, budget)?;
            let section = f.at_abscissa(&line.abscissa, &line.field, budget)?;
            for (part, j) in &ordinates {
                let points = factor.degree() * part.gcd(&section, &line.field, budget)?.degree();
                // Milnor's formula, for x^(i + 1) = y^(j + 1).
                let (i, j) = (u64::from(i), u64::from(*j));
                sum += points as u64 * ((i * j + gcd_u64(i + 1, j + 1) - 1) / 2);
            }
        }
    }
    Ok(Some(sum as i64))
}
