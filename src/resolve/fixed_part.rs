//! Finds the fixed part of an ideal, and gives its equations.

use crate::algebra::{Ideal, Polynomial};
use crate::budget::Budget;
use crate::cluster::{Cluster, FixedFactor, Site, Split};
use crate::error::Result;

impl Site {
    /// The fixed and moving parts of the ideal.
    pub(super) fn split(&self, budget: &Budget) -> Result<&Split> {
        if let Some(split) = self.split.get() {
            return Ok(split);
        }
        let ideal = self.require_ideal()?;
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
        Ok(self.split.get_or_init(|| Split { moving, factors }))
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
