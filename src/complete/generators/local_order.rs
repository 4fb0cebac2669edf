//! The local monomial order: the lowest total degree leads, and then the highest power of y.

use crate::algebra::{Field, Integer, Polynomial, Term};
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

/// The multiple of `f` with coprime integer coordinates and a rational leading coefficient whose
/// first term in print is positive.
pub(super) fn normalised(f: &Polynomial, field: &Field, budget: &Budget) -> Result<Polynomial> {
    let f = match leading_term(f).map(|term| &term.coefficient) {
        Some(leading) if !leading.is_rational() => {
            (f.scaled(&field.inverse(leading, budget)?, field, budget)?).primitive(budget)?
        }
        _ => f.primitive(budget)?,
    };
    let first = (f.terms().iter()).min_by_key(|term| (Monomial::of(term).degree, term.y));
    let coordinate = first.and_then(|term| term.coefficient.coordinates().last());
    if coordinate.is_some_and(Integer::is_negative) {
        return Ok(Polynomial::default().sub(&f));
    }
    Ok(f)
}

/// The number of monomials outside the ideal of `corners`, which ascend in y and descend in x from
/// a power of x to a power of y.
pub(super) fn area_under(corners: &[Monomial]) -> i128 {
    (corners.iter().zip(&corners[1..]))
        .map(|(low, high)| i128::from(low.x) * (i128::from(high.y()) - i128::from(low.y())))
        .sum()
}
