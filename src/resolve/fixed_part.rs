//! Finds the fixed part of an ideal, and gives its equations.

use crate::budget::Budget;
use crate::cluster::{Cluster, Equations, FixedFactor, Split};
use crate::error::Result;
use crate::field::with_field;
use crate::polynomial::{Field, Ideal, Polynomial};

impl Equations {
    /// The fixed and moving parts of the ideal.
    pub(super) fn split(&self, budget: &Budget) -> Result<&Split> {
        self.split.get_or_try_init(|| {
            let ideal = self.require_ideal()?;
            budget.enter("finding the fixed part");
            with_field!(self.ring, |field| split(ideal, field, budget)).map(Box::new)
        })
    }
}

fn split<F: Field>(ideal: &Ideal, field: &F, budget: &Budget) -> Result<Split> {
    let (gcd, cofactors) = Polynomial::gcd_and_cofactors(ideal.generators(field), field, budget)?;
    let nonzero = cofactors.into_iter().filter(|cofactor| !cofactor.is_zero());
    let moving = nonzero
        .map(|cofactor| cofactor.into_primitive(budget))
        .collect::<Result<_>>()?;
    let factors = gcd.local_factors(field, budget)?.into_iter();
    let factors =
        factors.map(|(factor, k)| (Ideal::new(ideal.ring().clone(), vec![factor]), i64::from(k)));
    Ok(Split {
        moving: Ideal::new(ideal.ring().clone(), moving),
        factors: FixedFactor::grouped(factors, budget)?,
    })
}

impl Cluster {
    /// The square-free factors of the fixed part, with their exponents, which ascend.
    ///
    /// Each factor holds all the branches with its exponent, and may also have components that
    /// miss the origin. Fails for a cluster that is only combinatorial.
    pub fn fixed_factors(&self) -> Result<(Ideal, Vec<i64>)> {
        let (ring, factors) = (&self.equations()?.ring, &self.fixed_part().factors);
        let polynomials = with_field!(ring, |field| {
            let polynomials = factors
                .iter()
                .map(|factor| factor.polynomial(field).clone());
            Ideal::new(ring.clone(), polynomials.collect())
        });
        Ok((
            polynomials,
            factors.iter().map(|factor| factor.exponent).collect(),
        ))
    }

    /// The one generator g of the fixed part, up to a unit at the origin; 1 if there is none.
    pub fn fixed_polynomial(&self, budget: &Budget) -> Result<Ideal> {
        let ring = &self.equations()?.ring;
        with_field!(ring, |field| {
            let mut product = Polynomial::one();
            for factor in &self.fixed_part().factors {
                let power =
                    factor
                        .polynomial(field)
                        .pow(factor.exponent.unsigned_abs(), field, budget)?;
                product = product.mul(&power, field, budget)?;
            }
            Ok(Ideal::new(ring.clone(), vec![product]))
        })
    }
}
