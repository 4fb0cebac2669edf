//! Horner's rule on integers of one width, side by side in two's complement.

use smallvec::SmallVec;

use crate::budget::{Budget, Limit, pages};
use crate::error::Result;
use crate::field::Integer;
use crate::polynomial::Field;

/// The most words in a row. Beyond that, rows differ too much in length for one width.
const WIDEST: u64 = 48;
/// So many words need no allocation.
const SHORT: usize = 8;

pub(super) struct ShiftedIntegers {
    words: SmallVec<[u64; SHORT]>,
    width: usize,
    shift: i64,
}

impl ShiftedIntegers {
    /// `None` unless the `terms` are dense and short images of integers, and the shift that of a word.
    #[inline]
    pub fn of<F: Field>(
        terms: &[(u64, u64, F::Element)],
        degree: u64,
        shift: &F::Element,
        field: &F,
        budget: &Budget,
    ) -> Option<Self> {
        let shift = field.as_word(shift)?;
        let bits = |n: u64| u64::from(64 - n.leading_zeros());
        // No row reaches twice the longest coefficient times `(1 + |shift|)^degree`, and one bit is its sign.
        let growth = degree
            .checked_mul(bits(shift.unsigned_abs()).max(1))?
            .checked_add(2)?;
        let blank = |width: u64| {
            let fits = width <= WIDEST && 64 * width <= budget.limit(Limit::CoefficientBits);
            let length = fits.then(|| ((degree + 1) * width) as usize)?;
            let words = match length <= SHORT {
                true => SmallVec::from_buf_and_len([0; SHORT], length),
                // calloc would skip the allocator's cache.
                false => pages::filled(0, length).into(),
            };
            let width = width as usize;
            Some(Self {
                words,
                width,
                shift,
            })
        };
        let magnitude =
            |all: u64, term: &(_, _, _)| Some(all | field.as_word(&term.2)?.unsigned_abs());
        if terms
            .iter()
            .try_fold(0, magnitude)
            .is_some_and(|all| bits(all) <= 64u64.saturating_sub(growth) && growth < 64)
        {
            let mut rows = blank(1)?;
            let words = &mut rows.words[..];
            for (_, k, coefficient) in terms {
                words[*k as usize] = field.as_word(coefficient)? as u64;
            }
            return Some(rows);
        } else if field.characteristic() > 0 || degree < 4 || degree / 32 > terms.len() as u64 {
            return None;
        }
        let longest =
            |longest: u64, term: &(_, _, _)| Some(field.as_integer(&term.2)?.bits().max(longest));
        let longest = terms.iter().try_fold(0, longest)?;
        let mut rows = blank(longest.saturating_add(growth).div_ceil(64))?;
        for (_, k, coefficient) in terms {
            let row = &mut rows.words[*k as usize * rows.width..][..rows.width];
            field.as_integer(coefficient)?.write_complement(row);
        }
        Some(rows)
    }

    pub fn bytes(&self) -> u64 {
        128 + 8 * self.words.len() as u64
    }

    /// Makes the rows final from the `finished` ones on, up to one that is not zero or to `end`. Returns
    /// that row.
    #[inline]
    pub fn skip_zeros(
        &mut self,
        finished: &mut usize,
        end: usize,
        budget: &Budget,
    ) -> Result<usize> {
        let (width, shift, words) = (self.width, self.shift, &mut self.words[..]);
        for row in 0..end {
            let rest = &mut words[row * width..];
            if row == *finished {
                pass(rest, width, shift, budget)?;
                *finished += 1;
            }
            if rest[..width].iter().any(|&word| word != 0) {
                return Ok(row);
            }
        }
        Ok(end)
    }

    /// Makes this `row` final, once those before it are.
    #[inline]
    pub fn finish(&mut self, row: usize, budget: &Budget) -> Result<()> {
        pass(
            &mut self.words[row * self.width..],
            self.width,
            self.shift,
            budget,
        )
    }

    #[inline]
    pub fn row(&self, row: usize) -> Integer {
        match &self.words[row * self.width..][..self.width] {
            [word] => (*word as i64).into(),
            words => Integer::from_complement(words),
        }
    }
}

#[inline(always)]
fn pass(words: &mut [u64], width: usize, shift: i64, budget: &Budget) -> Result<()> {
    if width > 1 {
        wide_pass(words, width, shift);
    } else {
        let mut above = 0u64;
        for word in words.iter_mut().rev() {
            above = above.wrapping_mul(shift as u64).wrapping_add(*word);
            *word = above;
        }
    }
    budget.spend(2 * words.len())
}

fn wide_pass(words: &mut [u64], width: usize, shift: i64) {
    let mut rows = words.rchunks_exact_mut(width);
    let Some(mut above) = rows.next() else {
        return;
    };
    for row in rows {
        match shift {
            1 => add(row, above),
            _ => add_multiple(row, above, shift),
        }
        above = row;
    }
}

/// Two words at a time, so that every other carry is the processor's own.
#[inline]
fn add(sum: &mut [u64], terms: &[u64]) {
    let ((sums, last), (terms, last_term)) = (sum.as_chunks_mut(), terms.as_chunks());
    let joined = |[low, high]: [u64; 2]| u128::from(high) << 64 | u128::from(low);
    let mut carry = false;
    for (pair, &term) in sums.iter_mut().zip(terms) {
        let (partial, first) = joined(*pair).overflowing_add(joined(term));
        let (total, second) = partial.overflowing_add(carry.into());
        (*pair, carry) = ([total as u64, (total >> 64) as u64], first | second);
    }
    if let ([word], [term]) = (last, last_term) {
        *word = word.wrapping_add(*term).wrapping_add(carry.into());
    }
}

#[inline]
fn add_multiple(sum: &mut [u64], terms: &[u64], factor: i64) {
    // A difference is the complement of the sum with the complement.
    let (flip, mut carry) = ((factor >> 63) as u64, 0);
    for (word, &term) in sum.iter_mut().zip(terms) {
        let product = u128::from(term) * u128::from(factor.unsigned_abs());
        let partial = product.wrapping_add((*word ^ flip).into());
        let (low, overflows) = (partial as u64).overflowing_add(carry);
        *word = low ^ flip;
        carry = ((partial >> 64) as u64).wrapping_add(overflows.into());
    }
}
