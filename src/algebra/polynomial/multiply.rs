//! Products and powers, refused before they outgrow the limits.

use std::collections::BTreeMap;

use super::{Polynomial, Term};
use crate::algebra::{Field, Number};
use crate::budget::{Budget, Limit};
use crate::error::Result;

impl Polynomial {
    pub fn mul(&self, other: &Self, field: &Field, budget: &Budget) -> Result<Self> {
        let mut sums = BTreeMap::<(u32, u32), Number>::new();
        for a in self.terms() {
            for b in other.terms() {
                let (x, y) = (
                    u64::from(a.x) + u64::from(b.x),
                    u64::from(a.y) + u64::from(b.y),
                );
                budget.admit(Limit::Exponent, x.max(y))?;
                budget.admit(Limit::Terms, sums.len() as u64)?;
                *sums.entry((x as u32, y as u32)).or_default() +=
                    &field.checked_mul(&a.coefficient, &b.coefficient, budget)?;
            }
        }
        let terms = sums
            .into_iter()
            .map(|((x, y), coefficient)| Term { x, y, coefficient });
        Ok(Self::from_terms(terms.collect()))
    }

    pub fn pow(&self, exponent: u64, field: &Field, budget: &Budget) -> Result<Self> {
        let mut power = Self::one();
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = power.mul(&power, field, budget)?;
            if exponent >> bit & 1 == 1 {
                power = power.mul(self, field, budget)?;
            }
        }
        Ok(power)
    }
}
