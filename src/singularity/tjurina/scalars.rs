//! The coefficients of a standard basis: a field's own, or their residues modulo a prime.

use crate::budget::Budget;
use crate::error::Result;
use crate::field::modular::{Prime, Reduction, Residues};
use crate::field::{Element, Number, NumberField};
use crate::polynomial::Field;

pub(super) trait Scalars<F: Field> {
    type Scalar: Clone;

    fn zero(&self) -> Self::Scalar;
    fn minus_one(&self) -> Self::Scalar;
    /// `a` has no denominator.
    fn image(&self, a: &F::Element) -> Self::Scalar;
    fn is_zero(&self, a: &Self::Scalar) -> bool;
    fn mul(&self, a: &Self::Scalar, b: &Self::Scalar, budget: &Budget) -> Result<Self::Scalar>;
    /// `sum += a * b`.
    fn add_product(
        &self,
        sum: &mut Self::Scalar,
        a: &Self::Scalar,
        b: &Self::Scalar,
        budget: &Budget,
    ) -> Result<()>;
    /// `None` for a zero divisor.
    fn inverse(&self, a: &Self::Scalar, budget: &Budget) -> Result<Option<Self::Scalar>>;
    /// The work of adding a product with `a`.
    fn cost(&self, a: &Self::Scalar) -> usize;
    fn bytes(&self, a: &Self::Scalar) -> u64;
    /// Whether the computation has cost more than it is worth.
    fn is_spent(&self, _: &Budget) -> bool {
        false
    }
}

pub(super) struct Exact<'a, F: Field> {
    field: &'a F,
    /// The count of work at which to give up.
    last_work: u64,
}

impl<'a, F: Field> Exact<'a, F> {
    pub fn new(field: &'a F, last_work: u64) -> Self {
        Self { field, last_work }
    }
}

impl<F: Field> Scalars<F> for Exact<'_, F> {
    type Scalar = F::Element;

    fn zero(&self) -> F::Element {
        F::ZERO
    }

    fn minus_one(&self) -> F::Element {
        self.field.negative(&F::ONE)
    }

    fn image(&self, a: &F::Element) -> F::Element {
        a.clone()
    }

    fn is_zero(&self, a: &F::Element) -> bool {
        a.is_zero()
    }

    fn mul(&self, a: &F::Element, b: &F::Element, budget: &Budget) -> Result<F::Element> {
        self.field.mul(a, b, budget)
    }

    fn add_product(
        &self,
        sum: &mut F::Element,
        a: &F::Element,
        b: &F::Element,
        budget: &Budget,
    ) -> Result<()> {
        budget.spend(self.cost(sum))?;
        self.field.add_product(sum, a, b, budget)
    }

    fn inverse(&self, a: &F::Element, budget: &Budget) -> Result<Option<F::Element>> {
        self.field.inverse(a, budget).map(Some)
    }

    /// A sum of fractions takes a gcd.
    fn cost(&self, a: &F::Element) -> usize {
        match a.bits() {
            0 => 2 * a.words(),
            _ => 16 * a.words() * (2 + a.words()),
        }
    }

    fn bytes(&self, a: &F::Element) -> u64 {
        a.bytes()
    }

    fn is_spent(&self, budget: &Budget) -> bool {
        budget.work() > self.last_work
    }
}

pub(super) struct Modular<'a, R>(pub &'a R);

impl<R: Reduction> Scalars<NumberField> for Modular<'_, R> {
    type Scalar = R::Element;

    fn zero(&self) -> R::Element {
        self.0.zero()
    }

    fn minus_one(&self) -> R::Element {
        self.0.sub(&self.0.zero(), &self.0.word(1))
    }

    fn image(&self, a: &Number) -> R::Element {
        self.0.reduce(a)
    }

    fn is_zero(&self, a: &R::Element) -> bool {
        self.0.is_zero(a)
    }

    fn mul(&self, a: &R::Element, b: &R::Element, _: &Budget) -> Result<R::Element> {
        Ok(self.0.mul(a, b))
    }

    #[inline]
    fn add_product(
        &self,
        sum: &mut R::Element,
        a: &R::Element,
        b: &R::Element,
        _: &Budget,
    ) -> Result<()> {
        *sum = self.0.add(sum, &self.0.mul(a, b));
        Ok(())
    }

    fn inverse(&self, a: &R::Element, budget: &Budget) -> Result<Option<R::Element>> {
        budget.spend(200 * self.0.cost())?;
        Ok(self.0.inverse(a))
    }

    fn cost(&self, _: &R::Element) -> usize {
        self.0.cost()
    }

    fn bytes(&self, _: &R::Element) -> u64 {
        8 * self.0.cost().isqrt() as u64
    }
}

/// So many primes go through a standard basis together, and share all but its arithmetic.
pub(super) const SEVERAL: usize = 6;

/// The product of prime fields. It fails if they would not all take the same steps.
pub(super) struct Several(pub [Prime; SEVERAL]);

impl Scalars<NumberField> for Several {
    type Scalar = [u64; SEVERAL];

    fn zero(&self) -> Self::Scalar {
        [0; SEVERAL]
    }

    fn minus_one(&self) -> Self::Scalar {
        self.image(&(-1).into())
    }

    fn image(&self, a: &Number) -> Self::Scalar {
        self.0.each_ref().map(|p| p.reduce(a))
    }

    fn is_zero(&self, a: &Self::Scalar) -> bool {
        a.iter().fold(0, |any, residue| any | residue) == 0
    }

    fn mul(&self, a: &Self::Scalar, b: &Self::Scalar, _: &Budget) -> Result<Self::Scalar> {
        Ok(std::array::from_fn(|k| self.0[k].mul(&a[k], &b[k])))
    }

    #[inline]
    fn add_product(
        &self,
        sum: &mut Self::Scalar,
        a: &Self::Scalar,
        b: &Self::Scalar,
        _: &Budget,
    ) -> Result<()> {
        (0..SEVERAL).for_each(|k| self.0[k].add_product(&mut sum[k], &a[k], &b[k]));
        Ok(())
    }

    fn inverse(&self, a: &Self::Scalar, budget: &Budget) -> Result<Option<Self::Scalar>> {
        budget.spend(200 * SEVERAL)?;
        let inverses = std::array::from_fn(|k| self.0[k].inverse(&a[k]).unwrap_or(0));
        Ok(Some(inverses).filter(|all: &Self::Scalar| !all.contains(&0)))
    }

    fn cost(&self, _: &Self::Scalar) -> usize {
        SEVERAL
    }

    fn bytes(&self, _: &Self::Scalar) -> u64 {
        8 * SEVERAL as u64
    }
}
