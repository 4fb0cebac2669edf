//! The terms of polynomials in two variables, and their order.

use crate::budget::{Budget, pages};
use crate::error::Result;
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
        u64::from(self.x) << 32 | u64::from(self.y)
    }

    /// Into that order, keeping that of like terms.
    pub fn sort(terms: &mut Vec<Self>) {
        // Nothing stops it.
        _ = Self::sort_pausing(terms, &|_| Ok(()));
    }

    /// Likewise. After an interruption the terms have no meaning.
    pub fn sort_within(terms: &mut Vec<Self>, budget: &Budget) -> Result<()> {
        Self::sort_pausing(terms, &|work| budget.tick(work))
    }

    fn sort_pausing(terms: &mut Vec<Self>, pause: &dyn Fn(usize) -> Result<()>) -> Result<()> {
        if terms.len() <= 12 {
            sort_by_level(terms, Self::key);
            return Ok(());
        }
        let (width, height) =
            (terms.iter()).fold((0, 0), |(x, y), term| (term.x.max(x), term.y.max(y)));
        if terms.len() < 1 << 14 || width as usize > 8 * terms.len() {
            let rows = u64::from(height) + 1;
            sort_by_level(terms, |term| u64::from(term.x) * rows + u64::from(term.y));
            return Ok(());
        }
        // Beyond the cache, moving to a new list beats swapping, and few keys at a time beat all.
        if !terms.is_sorted_by_key(|term| term.x) {
            const RUN: usize = 1 << 12;
            let (mut places, mut sorted) =
                (vec![0u32; width as usize + 2], pages::list(terms.len()));
            for run in terms.chunks(RUN) {
                pause(4 * RUN)?;
                run.iter().for_each(|term| places[term.x as usize + 1] += 1);
                sorted.resize_with(sorted.len() + run.len(), || Self {
                    x: 0,
                    y: 0,
                    coefficient: F::ZERO,
                });
            }
            (1..places.len()).for_each(|x| places[x] += places[x - 1]);
            for (k, term) in std::mem::take(terms).into_iter().enumerate() {
                if k % RUN == 0 {
                    pause(8 * RUN)?;
                }
                let place = &mut places[term.x as usize];
                sorted[*place as usize] = term;
                *place += 1;
            }
            *terms = sorted;
        }
        for column in terms.chunk_by_mut(|a, b| a.x == b.x) {
            pause(4 * column.len())?;
            sort_by_level(column, |term| term.y.into());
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
        for (count, width) in [(12, 3), (500, 9), (20_000, 300), (20_000, u32::MAX)] {
            let term = |k: i64| Term::<NumberField> {
                x: rng.random_range(0..width),
                y: rng.random_range(0..50),
                coefficient: k.into(),
            };
            let mut terms: Vec<_> = (0..count).map(term).collect();
            let mut expected = terms.clone();
            expected.sort_by_key(Term::key);
            Term::sort(&mut terms);
            assert!(terms == expected);
        }
    }
}
