//! Finite fields as towers of simple extensions of GF(p), for every prime below 2^63.

use std::sync::Arc;

use super::modular::{Algebra, Prime, Residue, Residues, Tower};
use super::{Arithmetic, Element, Extension, Integer, Number, Univariate};
use crate::budget::{Budget, Limit, Pause, Paused};
use crate::error::{Error, ErrorKind, Result};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct FiniteField {
    ring: Tower,
    top: Option<Arc<Extension<Self>>>,
}

impl FiniteField {
    /// GF(p), for a prime below 2^63.
    pub fn prime_field(p: u64) -> Self {
        Self {
            ring: Tower::prime_field(p),
            top: None,
        }
    }

    /// The field in Montgomery's form, which is faster, if it is a prime field and odd.
    pub fn montgomery(&self) -> Option<Prime> {
        let p = self.characteristic();
        (self.top.is_none() && p > 2).then(|| Prime::new(p))
    }

    /// The prime field in Montgomery's form, if it holds the `elements`.
    pub fn montgomery_for<'a>(
        &self,
        mut elements: impl Iterator<Item = &'a Residue>,
    ) -> Option<Prime> {
        let p = self.characteristic();
        (p > 2 && elements.all(|c| c.length() == 1)).then(|| Prime::new(p))
    }

    /// The same field, for the algorithms that also work modulo the primes of a number field.
    pub fn residues(&self) -> &Tower {
        &self.ring
    }
}

impl Prime {
    /// Elements of the prime field, in Montgomery's form.
    pub fn image(&self, residues: &[Residue]) -> Vec<u64> {
        let words = residues.iter().map(|c| self.word(c.coordinates()[0]));
        words.collect()
    }

    /// The way back.
    pub fn residues(&self, image: &[u64]) -> Vec<Residue> {
        let words = image.iter().map(|&c| Residue::Word(self.plain(c)));
        words.collect()
    }
}

impl Default for Residue {
    fn default() -> Self {
        Self::ZERO
    }
}

impl Element for Residue {
    const ZERO: Self = Self::Word(0);
    const ONE: Self = Self::Word(1);

    #[inline]
    fn is_zero(&self) -> bool {
        matches!(self, Self::Word(0))
    }

    #[inline]
    fn is_one(&self) -> bool {
        matches!(self, Self::Word(1))
    }

    #[inline]
    fn length(&self) -> usize {
        self.coordinates().len()
    }

    /// A residue says nothing by its size, so all count alike.
    fn coordinate_bits(&self) -> impl Iterator<Item = u64> {
        self.coordinates().iter().filter(|&&c| c != 0).map(|_| 64)
    }

    #[inline]
    fn bits(&self) -> u64 {
        0
    }

    #[inline]
    fn words(&self) -> usize {
        self.length()
    }

    #[inline]
    fn bytes(&self) -> u64 {
        match self {
            Self::Word(_) => 16,
            Self::Vector(vector) => 32 + 8 * vector.len() as u64,
        }
    }
}

impl Arithmetic for FiniteField {
    type Element = Residue;
    /// The inverse.
    type Divisor = Residue;

    #[inline]
    fn characteristic(&self) -> u64 {
        self.ring.characteristic()
    }

    #[inline]
    fn degree(&self) -> usize {
        self.ring.degree()
    }

    fn extension(&self) -> Option<&Extension<Self>> {
        self.top.as_deref()
    }

    fn extend(&self, minimal_polynomial: &Univariate<Self>, budget: &Budget) -> Result<Self> {
        let degree = minimal_polynomial.degree().saturating_mul(self.degree());
        budget.admit(Limit::FieldDegree, degree as u64)?;
        Ok(Self {
            ring: self
                .ring
                .extended(minimal_polynomial.coefficients().to_vec()),
            top: Some(Arc::new(Extension {
                base: self.clone(),
                minimal_polynomial: minimal_polynomial.clone(),
            })),
        })
    }

    fn root(&self) -> Residue {
        let mut coordinates = vec![0; self.extension().map_or(0, |top| top.base.degree())];
        coordinates.push(1);
        Residue::new(&coordinates)
    }

    fn coordinates_of<P: Pause>(&self, a: &Residue, pause: &P) -> Paused<Vec<Residue>, P> {
        pause.pause(a.words())?;
        let blocks = a.coordinates().chunks(self.degree());
        Ok(blocks.map(Residue::new).collect())
    }

    #[inline]
    fn integer(&self, n: Integer) -> Residue {
        Residue::Word(self.ring.integer(&n))
    }

    fn rational(&self, q: Number) -> Result<Residue> {
        let [numerator, denominator] =
            [&q.coordinates()[0], q.denominator()].map(|n| Residue::Word(self.ring.integer(n)));
        let inverse = self.ring.inverse(&denominator).ok_or_else(|| {
            let message = format!(
                "a denominator is divisible by the characteristic {}",
                self.characteristic()
            );
            Error::new(ErrorKind::InvalidArgument, message)
        })?;
        Ok(self.ring.mul(&numerator, &inverse))
    }

    fn as_fraction(&self, a: &Residue) -> Option<[Integer; 2]> {
        Some([self.as_word(a)?.into(), Integer::ONE])
    }

    fn as_integer<'a>(&self, _: &'a Residue) -> Option<&'a Integer> {
        None
    }

    #[inline]
    fn as_word(&self, a: &Residue) -> Option<i64> {
        let (&Residue::Word(a), p) = (a, self.characteristic()) else {
            return None;
        };
        Some(a.wrapping_sub(if a > p / 2 { p } else { 0 }) as i64)
    }

    #[inline]
    fn add(&self, sum: &mut Residue, a: &Residue, _: &Budget) -> Result<()> {
        self.ring.add_to(sum, a);
        Ok(())
    }

    #[inline]
    fn subtract(&self, difference: &mut Residue, a: &Residue, _: &Budget) -> Result<()> {
        *difference = self.ring.sub(difference, a);
        Ok(())
    }

    #[inline]
    fn negative(&self, a: &Residue) -> Residue {
        self.ring.sub(&Residue::ZERO, a)
    }

    #[inline]
    fn times(&self, a: &Residue, n: &Integer) -> Residue {
        self.ring.mul(a, &Residue::Word(self.ring.integer(n)))
    }

    #[inline]
    fn mul(&self, a: &Residue, b: &Residue, budget: &Budget) -> Result<Residue> {
        budget.spend(a.words() * b.words())?;
        Ok(self.ring.mul(a, b))
    }

    #[inline]
    fn add_product(&self, sum: &mut Residue, a: &Residue, b: &Residue, _: &Budget) -> Result<()> {
        self.ring.add_product(sum, a, b);
        Ok(())
    }

    fn inverse(&self, a: &Residue, budget: &Budget) -> Result<Residue> {
        budget.spend(16 * a.words() * self.degree())?;
        (self.ring.inverse(a)).ok_or_else(|| Error::internal("division by zero in a finite field"))
    }

    fn divisor(&self, b: &Residue, budget: &Budget) -> Result<Residue> {
        self.inverse(b, budget)
    }

    #[inline]
    fn divide(&self, a: &Residue, by: &Residue, budget: &Budget) -> Result<Residue> {
        self.mul(a, by, budget)
    }
}
