//! The terms of polynomials in two variables, and their order.

use crate::budget::Budget;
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
    pub fn sort(terms: &mut [Self]) {
        // Nothing stops it.
        _ = Self::sort_pausing(terms, &|_| Ok(()));
    }

    /// As [`Term::sort`]. After an interruption the terms have no meaning.
    pub fn sort_within(terms: &mut [Self], budget: &Budget) -> Result<()> {
        Self::sort_pausing(terms, &|work| budget.tick(work))
    }

    fn sort_pausing(terms: &mut [Self], pause: &dyn Fn(usize) -> Result<()>) -> Result<()> {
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
        // Beyond the cache, few keys at a time beat all at once.
        const RUN: usize = 1 << 12;
        let (mut ends, mut is_grouped, mut last) = (vec![0u32; width as usize + 2], true, 0);
        for run in terms.chunks(RUN) {
            pause(4 * RUN)?;
            for term in run {
                ends[term.x as usize + 1] += 1;
                is_grouped &= std::mem::replace(&mut last, term.x) <= term.x;
            }
        }
        (1..ends.len()).for_each(|x| ends[x] += ends[x - 1]);
        // Filling a column moves its start to its end. Meanwhile a term's x is its place.
        for run in terms.chunks_mut(RUN) {
            pause(4 * RUN)?;
            for term in run {
                let end = &mut ends[term.x as usize];
                (term.x, *end) = (*end, *end + 1);
            }
        }
        if !is_grouped {
            Self::bring_to_places(terms, pause)?;
        }
        let mut start = 0;
        for (end, x) in ends.into_iter().map(|end| end as usize).zip(0..) {
            let column = &mut terms[std::mem::replace(&mut start, end)..end];
            pause(1 + 4 * column.len())?;
            column.iter_mut().for_each(|term| term.x = x);
            sort_by_level(column, |term| term.y.into());
        }
        Ok(())
    }

    /// Moves each term to the index that is its x. A second list would cost more in new pages than
    /// the moves do. Many cycles are followed in turn, so that their waits for memory overlap.
    fn bring_to_places(terms: &mut [Self], pause: &dyn Fn(usize) -> Result<()>) -> Result<()> {
        // In their given order, neighbours mostly go to places that are in the cache. That settles half.
        for k in 0..terms.len() {
            if k % 4096 == 0 {
                pause(8 * 4096)?;
            }
            terms.swap(k, terms[k].x as usize);
        }
        let mut unseen = 0..terms.len();
        let mut cycles: Vec<_> = unseen.by_ref().take(128).collect();
        while !cycles.is_empty() {
            pause(16 * cycles.len())?;
            cycles.retain_mut(|start| {
                while terms[*start].x as usize == *start {
                    let Some(next) = unseen.next() else {
                        return false;
                    };
                    *start = next;
                }
                terms.swap(*start, terms[*start].x as usize);
                true
            });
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
            terms.sort_by_key(|term| (term.x, u32::MAX - term.y));
            Term::sort(&mut terms);
            assert!(terms == expected);
        }
    }
}
