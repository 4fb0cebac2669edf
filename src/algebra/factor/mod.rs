//! Factorisation in one variable over Q and over towers of number fields.

mod degrees;
mod finite_field;
mod hensel;
mod lll;
mod rational_roots;
mod rationals;
mod trager;
mod van_hoeij;

use super::{Field, Univariate, gcd_u64};
use crate::budget::{Budget, Limit};
use crate::error::Result;

impl Univariate {
    /// The monic irreducible factors with their exponents, by ascending degree in a fixed order.
    pub fn factor(&self, field: &Field, budget: &Budget) -> Result<Vec<(Self, u32)>> {
        let mut factors = Vec::new();
        for (part, exponent) in self.squarefree(field, budget)? {
            factors.extend(
                irreducible_factors(&part, field, budget)?
                    .into_iter()
                    .map(|factor| (factor, exponent)),
            );
        }
        factors.sort_by(|(a, _), (b, _)| (a.degree(), a).cmp(&(b.degree(), b)));
        Ok(factors)
    }

    pub fn is_irreducible(&self, field: &Field, budget: &Budget) -> Result<bool> {
        Ok(matches!(self.factor(field, budget)?[..], [(_, 1)]))
    }
}

/// The monic factors of a square-free polynomial of positive degree.
fn irreducible_factors(
    squarefree: &Univariate,
    field: &Field,
    budget: &Budget,
) -> Result<Vec<Univariate>> {
    if squarefree.degree() == 1 {
        return Ok(vec![squarefree.monic(field, budget)?]);
    }
    budget.admit(Limit::FieldDegree, squarefree.degree() as u64)?;
    let Some(top) = field.extension() else {
        let factors = rationals::factors(&squarefree.primitive(budget)?, budget)?;
        return factors
            .iter()
            .map(|factor| factor.monic(field, budget))
            .collect();
    };
    let monic = squarefree.monic(field, budget)?;
    // What splits in a subfield is cheaper to split there.
    let is_below = monic
        .coefficients()
        .iter()
        .all(|c| c.coordinates().len() <= top.base.degree());
    let parts = if is_below {
        irreducible_factors(&monic, &top.base, budget)?
    } else {
        vec![monic]
    };
    let mut factors = Vec::new();
    for part in parts {
        let stays_whole =
            is_below && gcd_u64(part.degree() as u64, top.top_power.len() as u64) == 1;
        if part.degree() == 1 || stays_whole || degrees::prove_irreducible(&part, field, budget)? {
            factors.push(part);
        } else {
            factors.extend(trager::factors(&part, field, &top.base, budget)?);
        }
    }
    Ok(factors)
}
