//! Greatest common divisors and square-free factorisation in one variable.

use super::Univariate;
use crate::algebra::Field;
use crate::budget::Budget;
use crate::error::Result;

impl Univariate {
    /// The monic greatest common divisor; zero if both are zero.
    pub fn gcd(&self, other: &Self, field: &Field, budget: &Budget) -> Result<Self> {
        let (mut a, mut b) = (self.monic(field, budget)?, other.monic(field, budget)?);
        while !b.is_zero() {
            let remainder = a.div_rem(&b, field, budget)?.1.monic(field, budget)?;
            a = std::mem::replace(&mut b, remainder);
        }
        Ok(a)
    }

    /// Yun's algorithm: monic, coprime, square-free factors with their exponents, which ascend.
    pub fn squarefree(&self, field: &Field, budget: &Budget) -> Result<Vec<(Self, u32)>> {
        let (mut rest, mut slope) = (self.clone(), self.derivative());
        let mut factors = Vec::new();
        for exponent in 0.. {
            if rest.degree() == 0 {
                break;
            }
            let common = rest.gcd(&slope, field, budget)?;
            rest = rest.div_rem(&common, field, budget)?.0;
            slope = slope
                .div_rem(&common, field, budget)?
                .0
                .sub(&rest.derivative());
            if exponent > 0 && common.degree() > 0 {
                factors.push((common, exponent));
            }
        }
        Ok(factors)
    }
}
