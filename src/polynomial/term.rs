//! The terms of polynomials in two variables, and their order.

use crate::budget::{Never, Pause, Paused};
use crate::polynomial::{Field, sort_by_level};

/// `coefficient * x^x * y^y`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Term<F: Field> {
    pub x: u32,
    pub y: u32,
    pub coefficient: F::Element,
}

impl<F: Field> Term<F> {
    /// Ascends in the order of the terms of a polynomial.
    #[inline]
    pub fn key(&self) -> u64 {
        Self::key_of(self.x, self.y)
    }

    #[inline]
    pub fn key_of(x: u32, y: u32) -> u64 {
        u64::from(x) << 32 | u64::from(y)
    }

    /// Into that order. Like terms come in any order.
    pub fn sort(terms: &mut [Self]) {
        let Ok(()) = Self::sort_within(terms, &Never);
    }

    /// As [`Term::sort`]. After an interruption the terms have no meaning.
    pub fn sort_within<P: Pause>(terms: &mut [Self], pause: &P) -> Paused<(), P> {
        const PIECE: usize = 1 << 15;
        if terms.len() <= 12 {
            sort_by_level(terms, Self::key);
            return Ok(());
        }
        let height = terms.iter().fold(0, |y, term| term.y.max(y));
        let rows = u64::from(height) + 1;
        let level = |term: &Self| u64::from(term.x) * rows + u64::from(term.y);
        // Halving at the median leaves pieces that fit in the cache and take little time each.
        let mut pieces = vec![terms];
        while let Some(piece) = pieces.pop() {
            pause.pause(16 * piece.len())?;
            if piece.len() < PIECE {
                sort_by_level(piece, level);
            } else if !piece.is_sorted_by_key(Self::key) {
                let (low, _, high) = piece.select_nth_unstable_by_key(piece.len() / 2, Self::key);
                pieces.extend([high, low]);
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};

    use super::*;
    use crate::field::NumberField;

    #[test]
    fn long_lists_of_terms_sort_as_short_ones_do() {
        let mut rng = rand_chacha::ChaCha8Rng::seed_from_u64(0);
        for (count, width) in [(12, 3), (500, 9), (70_000, 300), (70_000, u32::MAX)] {
            let term = |k: i64| Term::<NumberField> {
                x: rng.random_range(0..width),
                y: rng.random_range(0..50),
                coefficient: k.into(),
            };
            let mut terms: Vec<_> = (0..count).map(term).collect();
            let mut expected = terms.clone();
            Term::sort(&mut terms);
            assert!(terms.is_sorted_by_key(Term::key));
            expected.sort();
            terms.sort();
            assert!(terms == expected);
        }
    }
}
