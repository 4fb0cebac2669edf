//! Sparse polynomials in two variables over a number field.

mod multiply;

use super::{Field, Integer, Number};
use crate::budget::{Budget, Limit};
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
        Self::from_terms(self.0.iter().chain(&other.0).cloned().collect())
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
        self.map(|term| Term {
            x: term.x,
            y: term.y.saturating_sub(1),
            coefficient: term.coefficient.times(&Integer::from(term.y)),
        })
    }

    pub fn scaled(&self, factor: &Number, field: &Field, budget: &Budget) -> Result<Self> {
        self.mul(&Self::monomial(factor.clone(), 0, 0), field, budget)
    }

    /// The positive rational multiple whose coefficients have coprime integer coordinates.
    pub fn primitive(&self, budget: &Budget) -> Result<Self> {
        let (mut content, mut denominator) = (Integer::ZERO, Integer::ONE);
        for Term { coefficient, .. } in &self.0 {
            budget.spend(coefficient.words() * (content.words() + denominator.words()))?;
            if !coefficient.denominator().is_one() {
                denominator = denominator.lcm(coefficient.denominator());
                let longest = denominator.bits();
                budget.admit(Limit::CoefficientBits, longest)?;
                budget.admit(Limit::Memory, longest / 8 * self.0.len() as u64)?;
            }
            for c in coefficient.coordinates() {
                if !content.is_one() {
                    content = content.gcd(c);
                }
            }
        }
        if self.is_zero() || (content.is_one() && denominator.is_one()) {
            return Ok(self.clone());
        }
        let scale = |term: &Term| {
            budget.spend(term.coefficient.words() * (content.words() + denominator.words()))?;
            Ok(Term {
                coefficient: term.coefficient.scaled(&denominator, &content),
                ..*term
            })
        };
        self.0.iter().map(scale).collect::<Result<_>>().map(Self)
    }
}
