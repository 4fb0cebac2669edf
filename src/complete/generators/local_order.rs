//! The local monomial order: the lowest total degree leads, and then the highest power of y.

use crate::algebra::{Field, Polynomial, Term};
use crate::budget::Budget;
use crate::error::Result;

/// A monomial. Of two monomials, the lesser leads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Monomial {
    pub degree: u64,
    pub x: u64,
}

impl Monomial {
    /// The exponents are below 2^63.
    pub fn new(x: u64, y: u64) -> Self {
        Self { degree: x + y, x }
    }

    pub fn of(term: &Term) -> Self {
        Self::new(term.x.into(), term.y.into())
    }

    pub fn y(self) -> u64 {
        self.degree - self.x
    }

    pub fn times(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y() + other.y())
    }

    /// The quotient, if it is a monomial.
    pub fn over(self, other: Self) -> Option<Self> {
        Some(Self::new(
            self.x.checked_sub(other.x)?,
            self.y().checked_sub(other.y())?,
        ))
    }
}

pub(super) fn leading_term(f: &Polynomial) -> Option<&Term> {
    f.terms().iter().min_by_key(|term| Monomial::of(term))
}

/// The multiple of `f` with coprime integer coordinates that leads with a positive integer.
pub(super) fn normalised(f: &Polynomial, field: &Field, budget: &Budget) -> Result<Polynomial> {
    let Some(leading) = leading_term(f).map(|term| &term.coefficient) else {
        return Ok(Polynomial::default());
    };
    if !leading.is_rational() {
        let monic = f.scaled(&field.inverse(leading, budget)?, field, budget)?;
        return monic.primitive(budget);
    }
    if leading.coordinates()[0].is_negative() {
        return Polynomial::default().sub(f).primitive(budget);
    }
    f.primitive(budget)
}

/// The number of monomials outside the ideal of `corners`, which ascend in y and descend in x from
/// a power of x to a power of y.
pub(super) fn area_under(corners: impl Iterator<Item = Monomial> + Clone) -> i128 {
    (corners.clone().zip(corners.skip(1)))
        .map(|(low, high)| i128::from(low.x) * (i128::from(high.y()) - i128::from(low.y())))
        .sum()
}
