//! One polynomial as a public type, with the coefficients of `num`.

use std::fmt;

use num_rational::BigRational;

use super::IdealBuilder;
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};
use crate::field::with_field;
use crate::polynomial::{Ideal, Ring};

/// A polynomial in the two variables of a [`Ring`]. Cloning is cheap.
///
/// ```
/// use basepoints::num_rational::BigRational;
/// use basepoints::{Budget, Ideal, Polynomial, Ring};
///
/// let (ring, budget) = (Ring::default(), Budget::default());
/// let half = BigRational::new(1.into(), 2.into());
/// let f = Polynomial::from_terms(&ring, [(half.clone(), [3, 0, 0])], &budget)?;
/// let g = Polynomial::parse(&ring, "y", &budget)?.pow(2, &budget)?.sub(&f)?;
/// assert_eq!(g.to_string(), "y^2 - 1/2*x^3");
///
/// let closure = Ideal::from_polynomials(&ring, &[f, g])?.integral_closure(&budget)?;
/// assert_eq!(closure.polynomials()[1].terms(), [(&half + &half, [2, 1, 0])]);
/// # Ok::<(), basepoints::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial(Ideal);

/// `$body` is the result, for the polynomials `$f` and `$g` of two that are in one ring.
macro_rules! combined {
    ($left:expr, $right:expr, |$f:ident, $g:ident, $field:ident| $body:expr) => {{
        $left.ring().require_same($right.ring())?;
        with_field!($left.ring(), |$field| {
            let ($f, $g) = (
                &$left.0.generators($field)[0],
                &$right.0.generators($field)[0],
            );
            Ok(Self(Ideal::new($left.ring().clone(), vec![$body])))
        })
    }};
}

impl Polynomial {
    /// Reads one polynomial or equation.
    pub fn parse(ring: &Ring, text: &str, budget: &Budget) -> Result<Self> {
        let ideal = Ideal::parse_generators(ring, &[text], budget)?;
        match ideal.generator_count() {
            1 => Ok(Self(ideal)),
            count => Err(Error::new(
                ErrorKind::Syntax,
                format!("expected one polynomial, found {count}"),
            )),
        }
    }

    /// The sum of terms: each a coefficient, with the exponents of the two variables and of the
    /// field's generator.
    pub fn from_terms(
        ring: &Ring,
        terms: impl IntoIterator<Item = (BigRational, [u32; 3])>,
        budget: &Budget,
    ) -> Result<Self> {
        let mut builder = IdealBuilder::new(ring);
        builder.add_term(0, &0.into(), [0; 3], budget)?;
        for (coefficient, exponents) in terms {
            budget.spend(64)?;
            builder.add_term(0, &coefficient.into(), exponents.map(u64::from), budget)?;
        }
        builder.build_within(budget).map(Self)
    }

    /// The terms that are not zero, as [`Polynomial::from_terms`] takes them, ascending by their
    /// exponents.
    pub fn terms(&self) -> Vec<(BigRational, [u32; 3])> {
        let terms = self.0.terms(0).into_iter().flatten();
        terms.map(|(c, exponents)| (c.into(), exponents)).collect()
    }

    /// The ring.
    pub fn ring(&self) -> &Ring {
        self.0.ring()
    }

    /// The multiplicity at the ring's point; `None` for 0.
    pub fn order(&self) -> Option<u64> {
        self.0.orders()[0]
    }

    /// The sum with a polynomial of the same ring.
    pub fn add(&self, other: &Self) -> Result<Self> {
        let budget = &Budget::unlimited();
        combined!(self, other, |f, g, field| f.add(g, field, budget)?)
    }

    /// The difference.
    pub fn sub(&self, other: &Self) -> Result<Self> {
        let budget = &Budget::unlimited();
        combined!(self, other, |f, g, field| f.sub(g, field, budget)?)
    }

    /// The product.
    pub fn mul(&self, other: &Self, budget: &Budget) -> Result<Self> {
        self.ring().require_same(other.ring())?;
        self.0.product(&other.0, budget).map(Self)
    }

    /// A power.
    pub fn pow(&self, exponent: u64, budget: &Budget) -> Result<Self> {
        with_field!(self.ring(), |field| {
            let power = self.0.generators(field)[0].pow(exponent, field, budget)?;
            Ok(Self(Ideal::new(self.ring().clone(), vec![power])))
        })
    }
}

impl fmt::Display for Polynomial {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The ideal that it generates.
impl From<Polynomial> for Ideal {
    fn from(polynomial: Polynomial) -> Self {
        polynomial.0
    }
}

impl Ideal {
    /// The ideal with these generators, which must be in `ring`.
    pub fn from_polynomials(ring: &Ring, generators: &[Polynomial]) -> Result<Self> {
        with_field!(ring, |field| {
            let own = generators.iter().map(|f| {
                ring.require_same(f.ring())?;
                Ok(f.0.generators(field)[0].clone())
            });
            Ok(Self::new(ring.clone(), own.collect::<Result<_>>()?))
        })
    }

    /// The generators.
    pub fn polynomials(&self) -> Vec<Polynomial> {
        self.each_generator().map(Polynomial).collect()
    }
}
