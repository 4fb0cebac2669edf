//! Numbers from their images: Chinese remainders and rational reconstruction.

use super::{Reduction, Residues};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Integer, Number};

/// A list of numbers, known modulo more and more primes.
pub(crate) struct Lift {
    /// Below the modulus.
    coordinates: Vec<Integer>,
    numbers: usize,
    modulus: Integer,
    primes: usize,
    next_guess: usize,
}

impl Default for Lift {
    fn default() -> Self {
        Self {
            coordinates: Vec::new(),
            numbers: 0,
            modulus: Integer::ONE,
            primes: 0,
            next_guess: 1,
        }
    }
}

impl Lift {
    /// A fraction must be this much shorter than the modulus, or by a third, so that few guesses are wrong.
    const MARGIN_BITS: u64 = 16;

    /// Adds the images modulo one more prime, and now and then guesses the numbers. The guess is
    /// their numerators over a common denominator, and that denominator. Numbers that are new at the
    /// end of the list were zero modulo the earlier primes.
    pub fn guess<R: Reduction>(
        &mut self,
        ring: &R,
        images: &[R::Element],
        budget: &Budget,
    ) -> Result<Option<(Vec<Number>, Integer)>> {
        let (prime, mut residues) = (ring.prime(), Vec::with_capacity(images.len()));
        for (k, image) in images.iter().enumerate() {
            budget.tick_at(k)?;
            ring.write_coordinates(image, &mut residues);
        }
        budget.admit(Limit::CoefficientBits, self.modulus.bits() / 2)?;
        let present = residues.iter().filter(|&&residue| residue != 0).count() as u64;
        budget.admit(Limit::Memory, present * (64 + self.modulus.bits() / 8))?;
        self.numbers = images.len();
        if self.primes == 0 {
            self.coordinates = budget.collect(residues.into_iter().map(Integer::from))?;
        } else {
            self.coordinates.resize(residues.len(), Integer::ZERO);
            let unit = prime
                .inverse(&prime.integer(&self.modulus))
                .unwrap_or_default();
            for (known, residue) in self.coordinates.iter_mut().zip(residues) {
                budget.spend(8 * known.words())?;
                let step = prime.mul(
                    &prime.sub(&prime.word(residue), &prime.integer(known)),
                    &unit,
                );
                known.add_product(&self.modulus, &prime.plain(step).into());
            }
        }
        self.modulus *= &prime.value.into();
        self.primes += 1;
        if self.primes < self.next_guess {
            return Ok(None);
        }
        self.next_guess = self.primes + self.primes / 2 + 1;
        self.reconstruct(budget)
    }

    fn reconstruct(&self, budget: &Budget) -> Result<Option<(Vec<Number>, Integer)>> {
        let room = self.modulus.bits() - Self::MARGIN_BITS.min(self.modulus.bits() / 3);
        let (mut denominator, mut numerators) =
            (Integer::ONE, Vec::with_capacity(self.coordinates.len()));
        for residue in &self.coordinates {
            budget.spend(4 * residue.words() * denominator.words())?;
            let mut numerator = (residue * &denominator).centred(&self.modulus);
            if numerator.bits() > room {
                let (top, bottom) = self.fraction(numerator, budget)?;
                denominator *= &bottom;
                if top.bits() + denominator.bits() > room {
                    return Ok(None);
                }
                budget.spend(numerators.len() * denominator.words() * bottom.words())?;
                numerators
                    .iter_mut()
                    .for_each(|earlier| *earlier *= &bottom);
                numerator = top;
            }
            numerators.push(numerator);
        }
        let numbers = numerators
            .chunks(numerators.len() / self.numbers)
            .map(Number::integral);
        Ok(Some((budget.collect(numbers)?, denominator)))
    }

    /// The fraction of least height that is congruent to `residue`, with a positive denominator.
    fn fraction(&self, residue: Integer, budget: &Budget) -> Result<(Integer, Integer)> {
        let height = |(top, bottom): &(Integer, Integer)| top.bits() + bottom.bits();
        let (mut previous, mut current) = (
            (self.modulus.clone(), Integer::ZERO),
            (residue, Integer::ONE),
        );
        let mut best = current.clone();
        while !current.0.is_zero() {
            budget.spend(16 + 4 * self.modulus.words())?;
            if height(&current) < height(&best) {
                best = current.clone();
            }
            let quotient = -&previous.0.quotient(&current.0);
            previous.0.add_product(&quotient, &current.0);
            previous.1.add_product(&quotient, &current.1);
            std::mem::swap(&mut previous, &mut current);
        }
        Ok(if best.1.is_negative() {
            (-&best.0, -&best.1)
        } else {
            best
        })
    }
}
