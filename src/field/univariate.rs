//! Dense polynomials in one variable over a field, whose extensions are their quotients.

use crate::budget::Budget;
use crate::error::Result;
use crate::field::{Arithmetic, Element, Integer};

/// The coefficients from the constant term up, with no trailing zero.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Univariate<F: Arithmetic>(Vec<F::Element>);

impl<F: Arithmetic> Default for Univariate<F> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<F: Arithmetic> Univariate<F> {
    pub fn new(mut coefficients: Vec<F::Element>) -> Self {
        while coefficients.last().is_some_and(Element::is_zero) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    pub fn one() -> Self {
        Self(vec![F::ONE])
    }

    /// The multiple with no denominator and no common factor in the ground field.
    pub fn primitive(&self, budget: &Budget) -> Result<Self> {
        let mut coefficients = budget.collect(self.0.iter().cloned())?;
        Element::make_primitive(&mut coefficients, |c| c, budget)?;
        Ok(Self(coefficients))
    }

    pub fn coefficients(&self) -> &[F::Element] {
        &self.0
    }

    pub fn into_coefficients(self) -> Vec<F::Element> {
        self.0
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The degree; 0 for the zero polynomial too.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    /// The polynomial is not zero.
    pub fn leading(&self) -> &F::Element {
        &self.0[self.degree()]
    }

    pub fn sub(&self, other: &Self, field: &F, budget: &Budget) -> Result<Self> {
        let padded = self.0.iter().cloned().chain(std::iter::repeat(F::ZERO));
        let mut difference = budget.collect(padded.take(self.0.len().max(other.0.len())))?;
        for (d, c) in difference.iter_mut().zip(&other.0) {
            field.subtract(d, c, budget)?;
        }
        Ok(Self::new(difference))
    }

    pub fn derivative(&self, field: &F, budget: &Budget) -> Result<Self> {
        let terms = self.0.iter().enumerate().skip(1);
        let terms = terms.map(|(k, c)| field.times(c, &Integer::from(k)));
        budget.collect(terms).map(Self::new)
    }

    pub fn scaled(&self, factor: &F::Element, field: &F, budget: &Budget) -> Result<Self> {
        let products = self.0.iter().map(|c| field.mul(c, factor, budget));
        Ok(Self::new(products.collect::<Result<_>>()?))
    }

    /// The multiple with leading coefficient 1; zero stays zero.
    pub fn monic(&self, field: &F, budget: &Budget) -> Result<Self> {
        if self.is_zero() || self.leading().is_one() {
            return Ok(self.clone());
        }
        let by_leading = field.divisor(self.leading(), budget)?;
        let lower = self.0[..self.degree()]
            .iter()
            .map(|c| field.divide(c, &by_leading, budget));
        lower.chain([Ok(F::ONE)]).collect::<Result<_>>().map(Self)
    }

    pub fn mul(&self, other: &Self, field: &F, budget: &Budget) -> Result<Self> {
        let mut product = vec![F::ZERO; self.0.len() + other.0.len()];
        for (k, a) in self.0.iter().enumerate() {
            add_multiple(&mut product[k..], &other.0, a, field, budget)?;
        }
        Ok(Self::new(product))
    }

    /// Quotient and remainder by a `divisor` that is not zero.
    pub fn div_rem(&self, divisor: &Self, field: &F, budget: &Budget) -> Result<(Self, Self)> {
        let by_leading = field.divisor(divisor.leading(), budget)?;
        let lower = &divisor.0[..divisor.degree()];
        let mut remainder = budget.collect(self.0.iter().cloned())?;
        let mut quotient = vec![F::ZERO; self.0.len().saturating_sub(lower.len())];
        for (k, q) in quotient.iter_mut().enumerate().rev() {
            *q = field.divide(&remainder.pop().unwrap_or_default(), &by_leading, budget)?;
            add_multiple(
                &mut remainder[k..],
                lower,
                &field.negative(q),
                field,
                budget,
            )?;
        }
        Ok((Self::new(quotient), Self::new(remainder)))
    }

    /// The inverse modulo a polynomial that is prime to this one. In Euclid's algorithm each remainder
    /// is its cofactor times this one.
    pub fn inverse_modulo(&self, modulus: &Self, field: &F, budget: &Budget) -> Result<Self> {
        let (mut previous, mut current) = (
            (modulus.clone(), Self::default()),
            (self.clone(), Self::one()),
        );
        loop {
            let unit = field.inverse(current.0.leading(), budget)?;
            current.0 = current.0.scaled(&unit, field, budget)?;
            current.1 = current.1.scaled(&unit, field, budget)?;
            if current.0.degree() == 0 {
                return Ok(current.1);
            }
            let (quotient, remainder) = previous.0.div_rem(&current.0, field, budget)?;
            let multiple = quotient.mul(&current.1, field, budget)?;
            let cofactor = previous.1.sub(&multiple, field, budget)?;
            previous = std::mem::replace(&mut current, (remainder, cofactor));
        }
    }

    /// The product of `other` at the roots of this polynomial, which is not zero. It is their
    /// resultant if this one is monic.
    pub fn product_at_roots(&self, other: &Self, field: &F, budget: &Budget) -> Result<F::Element> {
        let (mut monic, mut other, mut product) =
            (self.monic(field, budget)?, other.clone(), F::ONE);
        while monic.degree() > 0 {
            let rest = other.div_rem(&monic, field, budget)?.1;
            if rest.is_zero() {
                return Ok(F::ZERO);
            }
            product = field.mul(
                &product,
                &field.pow(rest.leading(), monic.degree() as u64, budget)?,
                budget,
            )?;
            if monic.degree() * rest.degree() % 2 == 1 {
                product = field.negative(&product);
            }
            other = std::mem::replace(&mut monic, rest.monic(field, budget)?);
        }
        Ok(product)
    }

    /// `field` holds the coefficients and `point`.
    pub fn evaluate(&self, point: &F::Element, field: &F, budget: &Budget) -> Result<F::Element> {
        let mut value = F::ZERO;
        for c in self.0.iter().rev() {
            value = field.mul(&value, point, budget)?;
            field.add(&mut value, c, budget)?;
        }
        Ok(value)
    }
}

/// `sum += factor * terms`, entry by entry.
fn add_multiple<F: Arithmetic>(
    sum: &mut [F::Element],
    terms: &[F::Element],
    factor: &F::Element,
    field: &F,
    budget: &Budget,
) -> Result<()> {
    if !factor.is_zero() {
        let words = factor.words();
        budget.spend(terms.len())?;
        for (s, c) in sum.iter_mut().zip(terms).filter(|(_, c)| !c.is_zero()) {
            budget.spend(c.words().saturating_mul(words))?;
            field.add_product(s, c, factor, budget)?;
        }
    }
    Ok(())
}
