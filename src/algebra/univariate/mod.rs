//! Dense polynomials in one variable over a number field.

mod gcd;

use super::{Field, Integer, Number, make_primitive};
use crate::budget::Budget;
use crate::error::Result;

/// The coefficients from the constant term up, with no trailing zero.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Univariate(Vec<Number>);

impl Univariate {
    pub fn new(mut coefficients: Vec<Number>) -> Self {
        while coefficients.last().is_some_and(Number::is_zero) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    pub fn one() -> Self {
        Self(vec![Number::ONE])
    }

    /// The positive rational multiple whose coefficients have coprime integer coordinates.
    pub fn primitive(&self, budget: &Budget) -> Result<Self> {
        let mut coefficients = self.0.clone();
        make_primitive(&mut coefficients, |c| c, budget)?;
        Ok(Self(coefficients))
    }

    pub fn coefficients(&self) -> &[Number] {
        &self.0
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The degree; 0 for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    pub fn leading(&self) -> &Number {
        static ZERO: Number = Number::ZERO;
        self.0.last().unwrap_or(&ZERO)
    }

    pub fn sub(&self, other: &Self) -> Self {
        let mut difference = self.0.clone();
        difference.resize(self.0.len().max(other.0.len()), Number::ZERO);
        difference
            .iter_mut()
            .zip(&other.0)
            .for_each(|(d, c)| *d -= c);
        Self::new(difference)
    }

    pub fn derivative(&self) -> Self {
        let terms = self.0.iter().enumerate().skip(1);
        Self::new(terms.map(|(k, c)| c.times(&Integer::from(k))).collect())
    }

    pub fn scaled(&self, factor: &Number, field: &Field, budget: &Budget) -> Result<Self> {
        let products = self.0.iter().map(|c| field.checked_mul(c, factor, budget));
        Ok(Self::new(products.collect::<Result<_>>()?))
    }

    /// The multiple with leading coefficient 1; zero stays zero.
    pub fn monic(&self, field: &Field, budget: &Budget) -> Result<Self> {
        if self.is_zero() || self.leading().is_one() {
            return Ok(self.clone());
        }
        let by_leading = field.divisor(self.leading(), budget)?;
        let lower = self.0[..self.degree()]
            .iter()
            .map(|c| by_leading.divide(c, budget));
        lower
            .chain([Ok(Number::ONE)])
            .collect::<Result<_>>()
            .map(Self)
    }

    pub fn mul(&self, other: &Self, field: &Field, budget: &Budget) -> Result<Self> {
        let mut product = vec![Number::ZERO; self.0.len() + other.0.len()];
        for (k, a) in self.0.iter().enumerate() {
            add_multiple(&mut product[k..], &other.0, a, field, budget)?;
        }
        Ok(Self::new(product))
    }

    /// Quotient and remainder by a `divisor` that is not zero.
    pub fn div_rem(&self, divisor: &Self, field: &Field, budget: &Budget) -> Result<(Self, Self)> {
        let by_leading = field.divisor(divisor.leading(), budget)?;
        let lower = &divisor.0[..divisor.degree()];
        let mut remainder = self.0.clone();
        let mut quotient = vec![Number::ZERO; self.0.len().saturating_sub(lower.len())];
        for (k, q) in quotient.iter_mut().enumerate().rev() {
            *q = by_leading.divide(&remainder.pop().unwrap_or_default(), budget)?;
            add_multiple(&mut remainder[k..], lower, &-&*q, field, budget)?;
        }
        Ok((Self::new(quotient), Self::new(remainder)))
    }

    /// `field` holds the coefficients and `point`.
    pub fn evaluate(&self, point: &Number, field: &Field, budget: &Budget) -> Result<Number> {
        let mut value = Number::ZERO;
        for c in self.0.iter().rev() {
            value = field.checked_mul(&value, point, budget)?;
            value += c;
        }
        Ok(value)
    }
}

/// `sum += factor * terms`, entry by entry.
fn add_multiple(
    sum: &mut [Number],
    terms: &[Number],
    factor: &Number,
    field: &Field,
    budget: &Budget,
) -> Result<()> {
    if !factor.is_zero() {
        for (s, c) in sum.iter_mut().zip(terms) {
            budget.spend(c.words().saturating_mul(factor.words()))?;
            field.add_product(s, c, factor, budget)?;
        }
    }
    Ok(())
}
