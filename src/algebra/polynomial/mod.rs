//! Sparse polynomials in two variables over a number field.

mod accumulator;
mod gcd;
mod gcd_image;
mod kronecker;
mod multiply;
mod squarefree;
mod words;

use std::borrow::Cow;

#[cfg(test)]
pub(crate) use gcd_image::first_point;

use super::{Field, Integer, Number, Univariate, make_primitive};
use crate::budget::Budget;
use crate::error::Result;

/// `coefficient * x^x * y^y`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Term {
    pub x: u32,
    pub y: u32,
    pub coefficient: Number,
}

/// The terms that are not zero, ascending by the exponent of x and then of y.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Polynomial(Vec<Term>);

impl Polynomial {
    /// The sum of `terms`, which come in any order.
    pub fn from_terms(mut terms: Vec<Term>) -> Self {
        terms.sort_unstable_by_key(|term| u64::from(term.x) << 32 | u64::from(term.y));
        terms.dedup_by(|next, kept| {
            let alike = (next.x, next.y) == (kept.x, kept.y);
            if alike {
                kept.coefficient += &next.coefficient;
            }
            alike
        });
        terms.retain(|term| !term.coefficient.is_zero());
        Self(terms)
    }

    pub fn monomial(coefficient: Number, x: u32, y: u32) -> Self {
        Self::from_terms(vec![Term { x, y, coefficient }])
    }

    pub fn one() -> Self {
        Self::monomial(Number::ONE, 0, 0)
    }

    pub fn terms(&self) -> &[Term] {
        &self.0
    }

    pub fn into_terms(self) -> Vec<Term> {
        self.0
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether the polynomial is a unit of the local ring: it does not vanish at the origin.
    pub fn is_local_unit(&self) -> bool {
        self.0
            .first()
            .is_some_and(|term| term.x == 0 && term.y == 0)
    }

    /// The least total degree of a term; `None` for zero.
    pub fn order(&self) -> Option<u64> {
        self.0
            .iter()
            .map(|term| u64::from(term.x) + u64::from(term.y))
            .min()
    }

    /// The degrees in x and in y.
    pub fn degrees(&self) -> (u32, u32) {
        self.0
            .iter()
            .fold((0, 0), |(x, y), term| (x.max(term.x), y.max(term.y)))
    }

    /// The exponents of the greatest monomial that divides the polynomial.
    pub fn monomial_content(&self) -> (u32, u32) {
        let x = self.0.first().map_or(0, |term| term.x);
        (x, self.0.iter().map(|term| term.y).min().unwrap_or(0))
    }

    pub fn add(&self, other: &Self) -> Self {
        // The stable sort merges the two runs in one pass.
        let mut terms: Vec<_> = self.0.iter().chain(&other.0).cloned().collect();
        terms.sort_by_key(|term| (term.x, term.y));
        Self::from_terms(terms)
    }

    pub fn sub(&self, other: &Self) -> Self {
        self.add(&other.map(|term| Term {
            coefficient: -&term.coefficient,
            ..*term
        }))
    }

    /// The sum of the images of the terms.
    pub fn map(&self, image: impl FnMut(&Term) -> Term) -> Self {
        Self::from_terms(self.0.iter().map(image).collect())
    }

    /// The polynomial with x and y exchanged.
    pub fn transposed(&self) -> Self {
        self.map(|term| Term {
            x: term.y,
            y: term.x,
            coefficient: term.coefficient.clone(),
        })
    }

    pub fn derivative_y(&self) -> Self {
        let derived = |term: &Term| {
            Some(Term {
                x: term.x,
                y: term.y.checked_sub(1)?,
                coefficient: term.coefficient.times(&Integer::from(term.y)),
            })
        };
        Self(self.0.iter().filter_map(derived).collect())
    }

    pub fn scaled(&self, factor: &Number, field: &Field, budget: &Budget) -> Result<Self> {
        self.mul(&Self::monomial(factor.clone(), 0, 0), field, budget)
    }

    /// The positive rational multiple whose coefficients have coprime integer coordinates.
    pub fn primitive(&self, budget: &Budget) -> Result<Self> {
        let mut terms = self.0.clone();
        make_primitive(&mut terms, |term| &mut term.coefficient, budget)?;
        Ok(Self(terms))
    }

    /// A multiple without denominators.
    pub fn integral(&self, budget: &Budget) -> Result<Cow<'_, Self>> {
        if self
            .0
            .iter()
            .all(|term| term.coefficient.denominator().is_one())
        {
            return Ok(Cow::Borrowed(self));
        }
        self.primitive(budget).map(Cow::Owned)
    }

    /// The primitive multiple whose first coefficient is a positive integer. It is not zero.
    pub fn normalised(&self, field: &Field, budget: &Budget) -> Result<Self> {
        match self.0[0].coefficient.as_integer() {
            Some(first) if !first.is_negative() => self.primitive(budget),
            Some(_) => Self::default().sub(self).primitive(budget),
            None => self
                .scaled(
                    &field.inverse(&self.0[0].coefficient, budget)?,
                    field,
                    budget,
                )?
                .primitive(budget),
        }
    }

    /// An estimate from above of the memory that the polynomial holds.
    pub fn bytes(&self) -> u64 {
        self.0.iter().map(|term| 8 + term.coefficient.bytes()).sum()
    }

    pub fn in_x(f: &Univariate) -> Self {
        let terms = f
            .coefficients()
            .iter()
            .zip(0..)
            .filter(|(c, _)| !c.is_zero());
        Self(
            terms
                .map(|(c, x)| Term {
                    x,
                    y: 0,
                    coefficient: c.clone(),
                })
                .collect(),
        )
    }

    /// Changes the exponents in a way that keeps the order of the terms.
    pub fn with_exponents(&self, change: impl Fn(u32, u32) -> (u32, u32)) -> Self {
        let changed = |term: &Term| {
            let (x, y) = change(term.x, term.y);
            Term {
                x,
                y,
                coefficient: term.coefficient.clone(),
            }
        };
        Self(self.0.iter().map(changed).collect())
    }
}
