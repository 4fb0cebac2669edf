//! A polynomial of few terms from its values at the powers of one point (Ben-Or and Tiwari).
//!
//! The values satisfy a linear recurrence, whose roots are the values of the monomials.

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::modular::Residues;
use crate::field::modular::dense::{self, Dense};

/// The shortest recurrence of the values so far, by Berlekamp and Massey's algorithm.
pub(super) struct Recurrence<R: Residues> {
    values: Dense<R>,
    /// From the factor of the newest value down, which is 1. Its length is the order plus 1.
    current: Dense<R>,
    /// The recurrence before the order last grew, over its error, and shifted up to date.
    earlier: Dense<R>,
}

impl<R: Residues> Recurrence<R> {
    /// After `count` values that are zero.
    pub fn after_zeros(ring: &R, count: usize) -> Self {
        let mut earlier = vec![ring.zero(); count];
        earlier.push(ring.word(1));
        Self {
            values: vec![ring.zero(); count],
            current: vec![ring.word(1)],
            earlier,
        }
    }

    /// The number of values beyond those that any recurrence of this order would fit.
    pub fn confirmations(&self) -> usize {
        (self.values.len()).saturating_sub(2 * (self.current.len() - 1))
    }

    /// Adds the next value. False at a zero divisor.
    pub fn push(&mut self, value: R::Element, ring: &R, budget: &Budget) -> Result<bool> {
        budget.spend((64 + 4 * self.values.len()) * ring.cost())?;
        self.values.push(value);
        self.earlier.insert(0, ring.zero());
        let mut error = ring.zero();
        for (c, value) in self.current.iter().zip(self.values.iter().rev()) {
            ring.add_product(&mut error, c, value);
        }
        if ring.is_zero(&error) {
            return Ok(true);
        }
        let mut next = self.current.clone();
        next.resize(next.len().max(self.earlier.len()), ring.zero());
        let factor = ring.sub(&ring.zero(), &error);
        dense::add_multiple(ring, &mut next, &self.earlier, &factor, budget)?;
        if next.len() > self.current.len() {
            let Some(unit) = ring.inverse(&error) else {
                return Ok(false);
            };
            self.earlier = self.current.iter().map(|c| ring.mul(c, &unit)).collect();
        }
        self.current = next;
        Ok(true)
    }

    /// The polynomial of at most this `degree` whose values at `point`, its square and so on were
    /// pushed; `None` if there is none. Where powers of the point are equal, it takes the least.
    pub fn polynomial(
        &self,
        point: &R::Element,
        degree: usize,
        ring: &R,
        budget: &Budget,
    ) -> Result<Option<Dense<R>>> {
        let mut rest: Vec<_> = self.current.iter().rev().cloned().collect();
        let (whole, mut root, mut polynomial) = (rest.clone(), ring.word(1), Vec::new());
        for exponent in 0..=degree {
            if rest.len() == 1 {
                break;
            }
            budget.spend(2 * rest.len() * ring.cost())?;
            if ring.is_zero(&dense::evaluate(ring, &rest, &root)) {
                let factor = [ring.sub(&ring.zero(), &root), ring.word(1)];
                rest = dense::div_rem(ring, rest, &factor, budget)?.0;
                // This combination of the values keeps one term and cancels all the others.
                let others = dense::div_rem(ring, whole.clone(), &factor, budget)?.0;
                let mut sum = ring.zero();
                for (c, value) in others.iter().zip(&self.values) {
                    ring.add_product(&mut sum, c, value);
                }
                let scale = ring.mul(&dense::evaluate(ring, &others, &root), &root);
                let Some(unit) = ring.inverse(&scale) else {
                    return Ok(None);
                };
                budget.admit(Limit::Memory, 16 * exponent as u64)?;
                budget.resize(&mut polynomial, exponent, ring.zero())?;
                polynomial.push(ring.mul(&sum, &unit));
            }
            root = ring.mul(&root, point);
        }
        Ok((rest.len() == 1).then(|| dense::trimmed(ring, polynomial)))
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};

    use super::*;
    use crate::field::modular::Prime;

    #[test]
    fn twice_as_many_values_as_terms_give_the_polynomial() -> Result<()> {
        let (ring, budget) = (&Prime::new((1 << 62) - 57), &Budget::default());
        let mut rng = rand_chacha::ChaCha8Rng::seed_from_u64(0);
        for terms in 0..12 {
            let (mut f, point) = (vec![0; 500], ring.word(rng.random()));
            (0..terms).for_each(|_| f[rng.random_range(0..500)] = ring.word(rng.random()));
            let mut recurrence = Recurrence::after_zeros(ring, 0);
            for k in 1..=2 * terms + 1 {
                let value = dense::evaluate(ring, &f, &ring.pow(&point, k));
                assert!(recurrence.push(value, ring, budget)?);
            }
            assert!(recurrence.confirmations() > 0);
            let found = recurrence.polynomial(&point, 499, ring, budget)?;
            assert_eq!(found, Some(dense::trimmed(ring, f)));
        }
        Ok(())
    }
}
