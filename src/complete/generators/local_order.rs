//! The local monomial order: the lowest total degree leads, and then the highest power of y.

use crate::budget::Budget;
use crate::error::Result;
use crate::polynomial::{Field, Polynomial, Term};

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

    pub fn of<F: Field>(term: &Term<F>) -> Self {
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

pub(super) fn leading_term<F: Field>(f: &Polynomial<F>) -> Option<&Term<F>> {
    f.terms().iter().min_by_key(|term| Monomial::of(term))
}

/// The normal multiple of `f`, going by its leading term, with the sign that makes the first term
/// in print positive.
pub(super) fn normalised<F: Field>(
    f: Polynomial<F>,
    field: &F,
    budget: &Budget,
) -> Result<Polynomial<F>> {
    let Some(leading) = leading_term(&f).map(|term| term.coefficient.clone()) else {
        return Ok(f);
    };
    let f = f.normalised_at(&leading, field, budget)?;
    let first = (f.terms().iter()).min_by_key(|term| (Monomial::of(term).degree, term.y));
    if let Some(term) = first
        && field.is_negative(&term.coefficient, budget)?
    {
        return f.negative(field, budget);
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
