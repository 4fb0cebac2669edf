//! Products of cyclotomic polynomials.

use std::collections::BTreeMap;

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::Integer;

/// The exponent of `t^n - 1` for each `n`. It may be negative.
#[derive(Clone, Debug, Default)]
pub(super) struct Binomials(BTreeMap<i64, i64>);

impl Binomials {
    pub fn multiply(&mut self, n: i64, exponent: i64) {
        *self.0.entry(n).or_default() += exponent;
    }

    /// The product, which must be a polynomial.
    pub fn factored(mut self, budget: &Budget) -> Result<CyclotomicProduct> {
        self.0.retain(|_, exponent| *exponent != 0);
        let mut factors = Self::default();
        for (&n, &exponent) in &self.0 {
            for divisor in 1..=n.isqrt() {
                budget.spend(4)?;
                if n % divisor == 0 {
                    factors.multiply(divisor, exponent);
                    if n / divisor != divisor {
                        factors.multiply(n / divisor, exponent);
                    }
                }
            }
        }
        Ok(CyclotomicProduct {
            factors: factors.0.into_iter().filter(|&(_, e)| e != 0).collect(),
            binomials: self,
        })
    }
}

/// A product of cyclotomic polynomials Φ_d(t).
#[derive(Clone, Debug)]
pub struct CyclotomicProduct {
    factors: Vec<(i64, i64)>,
    binomials: Binomials,
}

impl CyclotomicProduct {
    /// Each `d`, ascending, with the exponent of Φ_d.
    pub fn factors(&self) -> &[(i64, i64)] {
        &self.factors
    }

    /// The exponent of Φ_d.
    pub(super) fn exponent(&self, d: i64) -> i64 {
        let found = self.factors.binary_search_by_key(&d, |factor| factor.0);
        found.map_or(0, |k| self.factors[k].1)
    }

    /// The coefficients, from the constant one up to the leading 1.
    pub fn coefficients(&self, budget: &Budget) -> Result<Vec<Integer>> {
        let binomials = &self.binomials.0;
        let degrees = (binomials.iter()).map(|(&n, &e)| i128::from(n) * i128::from(e));
        let length = u64::try_from(degrees.sum::<i128>() + 1).unwrap_or(u64::MAX);
        budget.admit(Limit::Terms, length)?;
        // The reversed polynomial is the product of the 1 - t^n, as series.
        let mut series = budget.filled(Integer::ZERO, length as usize)?;
        series[0] = Integer::ONE;
        for (&n, &exponent) in binomials {
            let (n, sign) = (n as usize, Integer::from(-exponent.signum()));
            for _ in 0..exponent.abs() {
                let mut bytes = 0;
                for step in n..series.len() {
                    let k = match exponent > 0 {
                        true => series.len() - 1 + n - step,
                        false => step,
                    };
                    let (lower, upper) = series.split_at_mut(k);
                    upper[0].add_product(&lower[k - n], &sign);
                    budget.spend(4 + upper[0].words())?;
                    bytes += 8 * upper[0].words() as u64;
                    budget.admit(Limit::Memory, bytes)?;
                }
            }
        }
        series.reverse();
        Ok(series)
    }
}
