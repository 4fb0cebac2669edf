//! Polynomials over Z in the parameters.
//!
//! Whatever recurses here does so once for each variable, and a ring has few.

use std::cmp::Reverse;

use crate::budget::{Budget, Limit, Pause, Paused};
use crate::error::{Error, Result};
use crate::field::Integer;

/// A polynomial in its greatest variable, with coefficients in the lesser ones.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Multivariate {
    Constant(Integer),
    /// The variable, and two or more coefficients from the constant one up. The last is not zero.
    Dense(u8, Vec<Multivariate>),
}
use Multivariate::{Constant, Dense};

impl Default for Multivariate {
    fn default() -> Self {
        Self::ZERO
    }
}

impl Multivariate {
    pub const ZERO: Self = Constant(Integer::ZERO);
    pub const ONE: Self = Constant(Integer::ONE);

    pub fn new(variable: u8, mut coefficients: Vec<Self>) -> Self {
        while coefficients.pop_if(|c| c.is_zero()).is_some() {}
        match coefficients.len() {
            0 | 1 => coefficients.pop().unwrap_or_default(),
            _ => Dense(variable, coefficients),
        }
    }

    #[inline]
    pub fn as_integer(&self) -> Option<&Integer> {
        match self {
            Constant(n) => Some(n),
            Dense(..) => None,
        }
    }

    #[inline]
    pub fn is_zero(&self) -> bool {
        self.as_integer().is_some_and(Integer::is_zero)
    }

    #[inline]
    pub fn is_one(&self) -> bool {
        self.as_integer().is_some_and(Integer::is_one)
    }

    /// The greatest variable that occurs.
    pub fn variable(&self) -> Option<u8> {
        match self {
            Constant(_) => None,
            Dense(variable, _) => Some(*variable),
        }
    }

    /// The coefficients in `variable`, which no variable that occurs exceeds.
    pub fn coefficients(&self, variable: u8) -> &[Self] {
        match self {
            Dense(own, coefficients) if *own == variable => coefficients,
            _ => std::slice::from_ref(self),
        }
    }

    /// The terms that are not zero, by descending degree and then lexicographically. Each has its
    /// variables, which ascend, with their exponents.
    pub fn terms(&self) -> Vec<(&Integer, Vec<(u8, usize)>)> {
        let mut terms = self.unsorted_terms();
        terms.sort_by_cached_key(|(_, powers)| {
            let degree: usize = powers.iter().map(|power| power.1).sum();
            (
                Reverse(degree),
                Vec::from_iter(
                    powers
                        .iter()
                        .map(|&(variable, exponent)| (variable, Reverse(exponent))),
                ),
            )
        });
        terms
    }

    fn unsorted_terms(&self) -> Vec<(&Integer, Vec<(u8, usize)>)> {
        let Dense(variable, all) = self else {
            return Vec::from_iter(
                self.as_integer()
                    .filter(|n| !n.is_zero())
                    .map(|n| (n, Vec::new())),
            );
        };
        let mut terms = Vec::new();
        for (exponent, c) in all.iter().enumerate() {
            for (n, mut powers) in c.unsorted_terms() {
                powers.extend((exponent > 0).then_some((*variable, exponent)));
                terms.push((n, powers));
            }
        }
        terms
    }

    /// Whether the first of the terms is negative.
    pub fn is_negative(&self) -> bool {
        match self {
            Constant(n) => n.is_negative(),
            Dense(_, all) if all.iter().all(|c| c.variable().is_none()) => {
                all[all.len() - 1].is_negative()
            }
            Dense(..) => self.terms()[0].0.is_negative(),
        }
    }

    /// Folds over all the stored integers, zeros too.
    #[inline(always)]
    fn fold<T>(&self, start: T, step: &impl Fn(T, &Integer) -> T) -> T {
        fn over<T>(all: &[Multivariate], start: T, step: &impl Fn(T, &Integer) -> T) -> T {
            all.iter().fold(start, |so_far, c| c.fold(so_far, step))
        }
        match self {
            Constant(n) => step(start, n),
            Dense(_, all) => over(all, start, step),
        }
    }

    /// The image under a map of the integers that keeps 0.
    pub fn map(&self, image: &impl Fn(&Integer) -> Integer) -> Self {
        match self {
            Constant(n) => Constant(image(n)),
            Dense(variable, all) => {
                Self::new(*variable, all.iter().map(|c| c.map(image)).collect())
            }
        }
    }

    #[inline]
    pub fn words(&self) -> usize {
        self.fold(0, &|words, n| words + n.words())
    }

    pub fn term_count(&self) -> usize {
        self.fold(0, &|terms, n| terms + usize::from(!n.is_zero()))
    }

    /// The length in bits of the longest coefficient.
    pub fn height(&self) -> u64 {
        self.fold(0, &|bits, n| n.bits().max(bits))
    }

    /// What the limit on a coefficient counts: all the integers, and a byte for the place of each.
    pub fn size(&self) -> u64 {
        match self {
            Constant(n) => n.bits(),
            Dense(..) => self.fold(0, &|bits, n| bits + 8 + n.bits()),
        }
    }

    pub fn total_degree(&self) -> usize {
        let Dense(_, all) = self else {
            return 0;
        };
        let present = all.iter().enumerate().filter(|(_, c)| !c.is_zero());
        present
            .map(|(k, c)| k + c.total_degree())
            .max()
            .unwrap_or(0)
    }

    /// The gcd of the coefficients.
    pub fn content<P: Pause>(&self, pause: &P) -> Paused<Integer, P> {
        self.fold(Ok(Integer::ZERO), &|gcd, n| match gcd? {
            gcd if gcd.is_one() => Ok(gcd),
            gcd => gcd.gcd_within(n, pause),
        })
    }

    pub fn times(&self, factor: &Integer) -> Self {
        self.map(&|n| n * factor)
    }

    pub fn negative(&self) -> Self {
        self.map(&|n| -n)
    }

    /// The one of it and its negative whose first term is positive.
    pub fn abs(self) -> Self {
        if self.is_negative() {
            self.negative()
        } else {
            self
        }
    }

    /// Without its content, and positive. It is not zero.
    pub fn primitive(&self, budget: &Budget) -> Result<Self> {
        let content = self.content(budget)?;
        budget.tick(64 * self.words())?;
        Ok(self.map(&|n| n.quotient(&content)).abs())
    }

    /// Lets `change` work on at least `length` coefficients in `variable`, the greatest.
    fn update<T>(
        &mut self,
        variable: u8,
        length: usize,
        change: impl FnOnce(&mut [Self]) -> T,
    ) -> T {
        let mut all = match std::mem::take(self) {
            Dense(own, all) if own == variable => all,
            lower => vec![lower],
        };
        all.resize_with(all.len().max(length), Self::default);
        let outcome = change(&mut all);
        *self = Self::new(variable, all);
        outcome
    }

    /// `self += factor * other`.
    pub fn add_multiple(&mut self, other: &Self, factor: &Integer) {
        match (&mut *self, other) {
            (Constant(sum), Constant(n)) => sum.add_product(n, factor),
            _ if other.is_zero() => {}
            _ => {
                let variable = self.variable().max(other.variable()).unwrap_or(0);
                let terms = other.coefficients(variable);
                self.update(variable, terms.len(), |sums| {
                    let pairs = sums.iter_mut().zip(terms).filter(|(_, c)| !c.is_zero());
                    pairs.for_each(|(sum, c)| sum.add_multiple(c, factor))
                });
            }
        }
    }

    /// `self += a * b`. The caller has admitted the size.
    pub(super) fn accumulate(&mut self, a: &Self, b: &Self, budget: &Budget) -> Result<()> {
        if a.is_zero() || b.is_zero() {
            return Ok(());
        }
        if let (Constant(n), other) | (other, Constant(n)) = (a, b)
            && let work = n.words() * other.words()
            && (work < 1 << 20 || other.variable().is_none())
        {
            self.add_multiple(other, n);
            return budget.tick(work);
        }
        let variable = self
            .variable()
            .max(a.variable())
            .max(b.variable())
            .unwrap_or(0);
        let (a, b) = (a.coefficients(variable), b.coefficients(variable));
        self.update(variable, a.len() + b.len() - 1, |sums| {
            for (k, c) in a.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
                for (sum, d) in sums[k..].iter_mut().zip(b).filter(|(_, d)| !d.is_zero()) {
                    sum.accumulate(c, d, budget)?;
                }
            }
            Ok(())
        })
    }

    /// `self += a * b`, refused if it is too large.
    pub fn add_product(&mut self, a: &Self, b: &Self, budget: &Budget) -> Result<()> {
        if a.is_zero() || b.is_zero() {
            return Ok(());
        }
        let pairs = a.words().saturating_mul(b.words());
        if pairs > 1 << 16 {
            // In several variables a product can have a term for each pair.
            let variables = u64::from(a.variable().max(b.variable()).unwrap_or(0)) + 1;
            let degree = (a.total_degree() + b.total_degree()) as u64;
            let monomials =
                (1..=variables).try_fold(1u64, |count, k| Some(count.checked_mul(degree + k)? / k));
            let terms = monomials.unwrap_or(u64::MAX).min(pairs as u64);
            budget.admit(
                Limit::Memory,
                terms.saturating_mul(48 + (a.height() + b.height()) / 8),
            )?;
        }
        self.accumulate(a, b, budget)?;
        budget.admit(Limit::CoefficientBits, self.size())
    }

    pub fn mul(&self, other: &Self, budget: &Budget) -> Result<Self> {
        let mut product = Self::ZERO;
        product.add_product(self, other, budget)?;
        Ok(product)
    }

    /// The quotient, if `divisor`, which is not zero, divides exactly.
    pub fn div_exact(&self, divisor: &Self, budget: &Budget) -> Result<Option<Self>> {
        let (variable, all) = match (self, divisor) {
            _ if self.is_zero() || divisor.is_one() => return Ok(Some(self.clone())),
            (Constant(n), Constant(d)) => {
                budget.tick(n.words() * d.words())?;
                return Ok(n.exact_quotient(d).map(Constant));
            }
            (Dense(variable, all), _) if divisor.variable() <= Some(*variable) => (*variable, all),
            _ => return Ok(None),
        };
        let (mut rest, by) = (all.clone(), divisor.coefficients(variable));
        let (leading, lower) = (&by[by.len() - 1], &by[..by.len() - 1]);
        let mut quotient = vec![Self::ZERO; rest.len().saturating_sub(lower.len())];
        for k in (0..quotient.len()).rev() {
            budget.tick(64 + lower.len())?;
            let Some(digit) = rest.pop().unwrap_or_default().div_exact(leading, budget)? else {
                return Ok(None);
            };
            let negated = digit.negative();
            for (sum, c) in rest[k..].iter_mut().zip(lower) {
                sum.accumulate(c, &negated, budget)?;
            }
            quotient[k] = digit;
        }
        Ok(rest
            .iter()
            .all(Self::is_zero)
            .then(|| Self::new(variable, quotient)))
    }

    /// The quotient by a known factor.
    pub fn divided_by(&self, factor: &Self, budget: &Budget) -> Result<Self> {
        (self.div_exact(factor, budget)?).ok_or_else(|| Error::internal("a factor does not divide"))
    }

    /// The derivative in the greatest variable.
    pub fn derivative(&self) -> Self {
        let Dense(variable, all) = self else {
            return Self::ZERO;
        };
        let terms = all.iter().enumerate().skip(1);
        Self::new(*variable, terms.map(|(k, c)| c.times(&k.into())).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::budget::can_be_stopped;

    #[test]
    fn a_division_that_meets_only_zeros_can_be_stopped() {
        let power = |k: usize| {
            let mut all = vec![Multivariate::ZERO; k];
            all.push(Constant(Integer::ONE));
            Multivariate::new(0, all)
        };
        assert!(can_be_stopped(
            |budget| power(3000).div_exact(&power(1), budget)
        ));
    }
}
