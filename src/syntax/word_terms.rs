//! The short terms of a very long and dense sum, as a table of words, which needs no sorting.

use crate::budget::{Budget, pages};
use crate::error::Result;
use crate::polynomial::{Field, Term};

/// The table has at most so many entries for each term, and so many at its start. Each open bracket may
/// hold a table, so both stay near what the limit on memory has counted for the terms.
const ENTRIES_PER_TERM: usize = 4;
const FREE_ENTRIES: usize = 1 << 16;
const MOST_COLUMNS: usize = 1 << 13;

/// The exponents of x and y, and the coefficient.
pub(super) type WordTerm = (u32, u32, i64);

#[derive(Default)]
pub(super) struct WordTerms {
    /// By the exponent of x, and then of y.
    columns: Vec<Vec<i64>>,
    entries: usize,
    count: usize,
    /// Terms are entered in runs, so that their misses of the cache overlap.
    pub waiting: Vec<WordTerm>,
}

impl WordTerms {
    pub fn len(&self) -> usize {
        self.count
    }

    /// Enters the waiting terms, and hands back those that it does not keep.
    pub fn enter_waiting(&mut self, mut reject: impl FnMut(WordTerm)) {
        let mut waiting = std::mem::take(&mut self.waiting);
        for term in waiting.drain(..) {
            if !self.add(term) {
                reject(term);
            }
        }
        self.waiting = waiting;
    }

    /// False if the term is not kept: it is zero, far from the others, or like one of them.
    #[inline]
    fn add(&mut self, (x, y, word): WordTerm) -> bool {
        let (x, y) = (x as usize, y as usize);
        let entry = match self.columns.get_mut(x).and_then(|column| column.get_mut(y)) {
            None => self.new_entry(x, y),
            entry => entry,
        };
        let Some(entry) = entry.filter(|entry| **entry == 0 && word != 0) else {
            return false;
        };
        *entry = word;
        self.count += 1;
        true
    }

    #[cold]
    fn new_entry(&mut self, x: usize, y: usize) -> Option<&mut i64> {
        if x >= MOST_COLUMNS {
            return None;
        }
        self.columns
            .resize_with(self.columns.len().max(x + 1), Vec::new);
        let column = &mut self.columns[x];
        let length = (y + 1).max(column.len() + column.len() / 2 + 32);
        let entries = self.entries + length - column.len();
        if entries > FREE_ENTRIES + ENTRIES_PER_TERM * self.count {
            return None;
        }
        self.entries = entries;
        column.reserve_exact(length - column.len());
        column.resize(length, 0);
        column.get_mut(y)
    }

    /// These and the ascending `others`, all in order. Like terms stay apart.
    pub fn merged<F: Field>(
        self,
        others: Vec<Term<F>>,
        field: &F,
        budget: &Budget,
    ) -> Result<Vec<Term<F>>> {
        let mut terms = pages::list(self.count + others.len());
        let mut others = others.into_iter();
        let first_key = |others: &[Term<F>]| others.first().map_or(u64::MAX, Term::key);
        let mut next_other = first_key(others.as_slice());
        for (column, x) in self.columns.into_iter().zip(0..) {
            budget.tick(8 * column.len())?;
            for (word, y) in column.into_iter().zip(0..).filter(|entry| entry.0 != 0) {
                while next_other <= Term::<F>::key_of(x, y) {
                    budget.tick(8)?;
                    terms.extend(others.next());
                    next_other = first_key(others.as_slice());
                }
                let coefficient = field.integer(word.into());
                terms.push(Term { x, y, coefficient });
            }
        }
        terms.extend(others);
        Ok(terms)
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};

    use crate::budget::Budget;
    use crate::field::{Number, NumberField};
    use crate::polynomial::{Ideal, Polynomial, Ring, Term};

    /// Every open bracket may hold a table, and only the terms count towards the limit on memory.
    #[test]
    fn a_few_far_terms_do_not_make_a_large_table() {
        let mut table = super::WordTerms::default();
        for k in 0..30 {
            table.add((1 << k, 0, 1));
            table.add((0, 1 << k, 1));
            table.add((k, 60_000, 1));
        }
        let columns = table.columns.iter().map(|column| 8 * column.capacity());
        let bytes = columns.sum::<usize>() + table.columns.capacity() * size_of::<Vec<i64>>();
        assert!(table.len() > 20 && bytes < 1 << 20, "{bytes}");
    }

    /// After many distinct terms come like ones, zeros, fractions and high powers.
    #[test]
    fn a_very_long_sum_is_that_of_its_terms() {
        let (mut rng, q) = (
            rand_chacha::ChaCha8Rng::seed_from_u64(0),
            &NumberField::RATIONALS,
        );
        let (mut text, mut terms) = (String::new(), Vec::new());
        for k in 0..30_000 {
            let (x, y, top, bottom) = match (k, rng.random_range(0..50)) {
                (..20_000, _) => (k % 200, k / 200, 1, 1),
                (_, 0) => (
                    rng.random_range(0..99_000),
                    rng.random_range(0..99_000),
                    5,
                    1,
                ),
                (_, kind) => (
                    rng.random_range(0..250),
                    rng.random_range(0..130),
                    kind % 3,
                    1 + kind / 49,
                ),
            };
            let fraction = if bottom > 1 { "/2" } else { "" };
            text += &format!(
                " {} {top}{fraction}*x^{x}*y^{y}",
                if k < 20_000 { '+' } else { '-' }
            );
            let top = if k < 20_000 { top } else { -top };
            let coefficient = Number::new(vec![i64::into(top)], i64::into(bottom));
            terms.push(Term { x, y, coefficient });
        }
        let ideal = Ideal::parse(&Ring::default(), &text, &Budget::default()).unwrap();
        assert!(
            ideal.generators(q) == [Polynomial::from_terms(terms, q, &Budget::default()).unwrap()]
        );
    }
}
