//! Arithmetic modulo one polynomial: products, powers and compositions.

use super::dense::{self, Dense};
use super::{Algebra, Residues};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::power;

/// A monic polynomial of positive degree, ready to divide products of remainders.
pub(crate) struct Modulus<'a, R: Residues> {
    ring: &'a R,
    monic: Dense<R>,
    /// See [`dense::reciprocal`]. It is empty where long division is faster.
    reciprocal: Dense<R>,
}

impl<'a, R: Residues> Modulus<'a, R> {
    pub fn new(ring: &'a R, monic: &[R::Element], budget: &Budget) -> Result<Self> {
        Ok(Self {
            ring,
            reciprocal: match monic.len() >= ring.fast_products_from() {
                true => dense::reciprocal(ring, monic, monic.len() - 1, budget)?,
                false => Vec::new(),
            },
            monic: monic.to_vec(),
        })
    }

    pub fn degree(&self) -> usize {
        self.monic.len() - 1
    }

    pub fn reduce(&self, mut a: Dense<R>, budget: &Budget) -> Result<Dense<R>> {
        let (ring, excess) = (self.ring, a.len().saturating_sub(self.degree()));
        if !(3..=self.reciprocal.len()).contains(&excess) {
            return dense::rem(ring, a, &self.monic, budget);
        }
        dense::divide_by_reciprocal(ring, &mut a, &self.monic, &self.reciprocal, budget)?;
        a.truncate(self.degree());
        Ok(dense::trimmed(ring, a))
    }

    pub fn mul(&self, a: &[R::Element], b: &[R::Element], budget: &Budget) -> Result<Dense<R>> {
        self.reduce(dense::mul(self.ring, a, b, budget)?, budget)
    }

    /// The exponent is positive.
    pub fn pow(&self, a: &[R::Element], exponent: u64, budget: &Budget) -> Result<Dense<R>> {
        let base = self.reduce(a.to_vec(), budget)?;
        power(&base, exponent, |a, b| self.mul(a, b, budget))
    }
}

/// The map `a -> a(g)` on remainders, by Brent and Kung's baby steps and giant steps.
pub(crate) struct Composition<R: Algebra> {
    /// The first `count` powers of g, from 1 on.
    powers: R::Rows,
    count: usize,
    /// The next one.
    giant: Dense<R>,
}

impl<R: Algebra> Composition<R> {
    /// It is prepared to be applied about `uses` times.
    pub fn with(g: &[R::Element], uses: usize, by: &Modulus<R>, budget: &Budget) -> Result<Self> {
        // The powers of a short g cost next to nothing.
        let count = match 4 * g.len() <= by.degree() {
            true => by.degree().min(4 * (by.degree() * uses).isqrt() + 1),
            false => by.degree().min((by.degree() * uses).isqrt() + 1),
        };
        let each = 16 * by.degree() as u64 * by.ring.cost().isqrt() as u64;
        budget.admit(Limit::Memory, each.saturating_mul(count as u64))?;
        let (mut powers, mut giant) = (Vec::with_capacity(count), vec![by.ring.word(1)]);
        for _ in 0..count {
            let next = by.mul(g, &giant, budget)?;
            powers.push(std::mem::replace(&mut giant, next));
        }
        let powers = by.ring.rows(powers, budget)?;
        Ok(Self {
            powers,
            count,
            giant,
        })
    }

    pub fn of(&self, a: &[R::Element], by: &Modulus<R>, budget: &Budget) -> Result<Dense<R>> {
        let (ring, mut value) = (by.ring, Vec::new());
        for factors in a.chunks(self.count).rev() {
            let part = ring.combination(&self.powers, factors, by.degree(), budget)?;
            value = dense::add(ring, part, &by.mul(&value, &self.giant, budget)?);
        }
        Ok(value)
    }
}
