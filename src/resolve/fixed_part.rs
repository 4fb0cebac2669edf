//! An ideal as its fixed part times an ideal with no curve in common.

use crate::algebra::{Ideal, Polynomial};
use crate::budget::Budget;
use crate::cluster::{Cluster, FixedFactor};
use crate::error::Result;

pub(super) struct Split {
    /// The generators over their gcd, without the zero ones and without denominators.
    pub moving: Vec<Polynomial>,
    /// The square-free factors of the gcd that pass through the origin.
    pub factors: Vec<FixedFactor>,
}

impl Split {
    pub fn of(ideal: &Ideal, budget: &Budget) -> Result<Self> {
        budget.enter("finding the fixed part");
        let field = ideal.ring().field();
        let (gcd, cofactors) = Polynomial::gcd_and_cofactors(ideal.generators(), field, budget)?;
        let nonzero = cofactors.iter().filter(|cofactor| !cofactor.is_zero());
        let moving = nonzero
            .map(|cofactor| cofactor.primitive(budget))
            .collect::<Result<_>>()?;
        let factors = gcd
            .local_factors(field, budget)?
            .into_iter()
            .map(|(factor, k)| (factor, i64::from(k)));
        let factors = FixedFactor::grouped(factors, field, budget)?;
        Ok(Self { moving, factors })
    }
}

impl Cluster {
    /// The square-free factors of the fixed part, with their exponents, which ascend.
    ///
    /// Each factor holds all the branches with its exponent, and may also have components that
    /// miss the origin. Fails for a cluster that is only combinatorial.
    pub fn fixed_factors(&self) -> Result<(Ideal, Vec<i64>)> {
        let factors = self.fixed_part().factors.iter();
        let (polynomials, exponents) = factors
            .map(|factor| (factor.polynomial.clone(), factor.exponent))
            .unzip();
        Ok((
            Ideal::new(self.site()?.ring.clone(), polynomials),
            exponents,
        ))
    }

    /// The one generator g of the fixed part, up to a unit at the origin; 1 if there is none.
    pub fn fixed_polynomial(&self, budget: &Budget) -> Result<Ideal> {
        let ring = &self.site()?.ring;
        let mut product = Polynomial::one();
        for FixedFactor {
            polynomial,
            exponent,
        } in &self.fixed_part().factors
        {
            let power = polynomial.pow(exponent.unsigned_abs(), ring.field(), budget)?;
            product = product.mul(&power, ring.field(), budget)?;
        }
        Ok(Ideal::new(ring.clone(), vec![product]))
    }
}
