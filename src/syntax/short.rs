//! A short polynomial such as `(y^5 + x^7)^2 - 3*x*y^10`, expanded in machine words.
//!
//! Most inputs are of this kind, and setting up the general parser costs more than they do. This one
//! gives up at anything else: another symbol, a long integer, a large product or a mistake.

use std::ops::Range;

use super::literal::WORD_DIGITS;
use super::plain::{self, past_spaces, printed};
use crate::budget::{Budget, Limit};
use crate::polynomial::{Field, Polynomial, Term};

/// These bound the work that is lost by giving up, and the depth of the calls.
const MOST_BYTES: usize = 1 << 10;
const MOST_PRODUCTS: usize = 1 << 9;
const MOST_BRACKETS: u64 = 8;
const EXPONENT_BOUND: u64 = 1 << 24;

/// The limits within which all such polynomials stay.
const NEEDED: [(Limit, u64); 4] = [
    (Limit::Nesting, MOST_BRACKETS),
    (Limit::Exponent, EXPONENT_BOUND),
    (Limit::Terms, (MOST_BYTES + MOST_PRODUCTS) as u64),
    (Limit::CoefficientBits, 64),
];

/// A term, whose exponents are the halves of [`Term::key`].
#[derive(Clone, Copy)]
struct Monomial {
    key: u64,
    word: i64,
}

impl Monomial {
    const ONE: Self = Self { key: 0, word: 1 };

    #[inline(always)]
    fn times(self, other: Self) -> Option<Self> {
        const OUTSIDE: u64 = !((EXPONENT_BOUND - 1) << 32 | (EXPONENT_BOUND - 1));
        let key = self.key.wrapping_add(other.key);
        let word = self.word.checked_mul(other.word)?;
        (key & OUTSIDE == 0).then_some(Self { key, word })
    }
}

pub(super) struct ShortReader {
    letters: [u8; 2],
    /// The open sums and the factors that wait, one after another.
    stack: Vec<Monomial>,
    products: usize,
}

#[inline(always)]
fn number(rest: &mut &[u8]) -> Option<i64> {
    let (value, length) = plain::digits(rest);
    (1..=WORD_DIGITS).contains(&length).then_some(value as i64)
}

/// Goes past an exponent, which is 1 if there is none.
#[inline(always)]
fn exponent(rest: &mut &[u8]) -> Option<u64> {
    plain::exponent(rest).filter(|&exponent| exponent < EXPONENT_BOUND)
}

impl ShortReader {
    /// `None` unless the variables are letters and the limits are wide enough.
    pub fn new(variables: [&str; 2], budget: &Budget) -> Option<Self> {
        let [&[x], &[y]] = variables.map(str::as_bytes) else {
            return None;
        };
        let is_within = |&(limit, needed): &(Limit, u64)| needed <= budget.limit(limit);
        NEEDED.iter().all(is_within).then(|| Self {
            letters: [x, y],
            stack: Vec::with_capacity(64),
            products: 0,
        })
    }

    /// The polynomial that the whole of `text` is, unless that is zero.
    pub fn read<F: Field>(&mut self, text: &str, field: &F) -> Option<Polynomial<F>> {
        let words = self.expand(text.as_bytes())?;
        let terms = words.iter().map(|&Monomial { key, word }| Term {
            x: (key >> 32) as u32,
            y: key as u32,
            coefficient: field.integer(word.into()),
        });
        Some(Polynomial::from_ascending_terms(terms.collect())).filter(|f| !f.is_zero())
    }

    /// The products of terms that the last text took, whether or not it was read.
    pub fn products(&self) -> usize {
        self.products
    }

    fn expand(&mut self, text: &[u8]) -> Option<&[Monomial]> {
        self.stack.clear();
        self.products = 0;
        (text.len() <= MOST_BYTES && self.sum(text, 0)?.is_empty()).then_some(&self.stack)
    }

    /// Pushes the sum that `rest` starts with, inside so many `brackets`. Returns what follows it.
    fn sum<'a>(&mut self, mut rest: &'a [u8], brackets: u64) -> Option<&'a [u8]> {
        let start = self.stack.len();
        rest = past_spaces(rest);
        loop {
            while let Some(window) = rest.first_chunk()
                && let Some(term) = printed::scan(window, self.letters)
            {
                let (key, word) = (u64::from(term.x) << 32 | u64::from(term.y), term.word);
                self.stack.push(Monomial { key, word });
                rest = &rest[term.length..];
            }
            let mut scale = Monomial::ONE;
            if let [sign @ (b'+' | b'-'), tail @ ..] = rest {
                (scale.word, rest) = (if *sign == b'-' { -1 } else { 1 }, tail);
            }
            // The brackets of this term, multiplied together, stand from here on.
            let (product, mut has_brackets) = (self.stack.len(), false);
            loop {
                rest = past_spaces(rest);
                match *rest {
                    [letter, ref tail @ ..] if self.letters.contains(&letter) => {
                        rest = tail;
                        let shift = if letter == self.letters[0] { 32 } else { 0 };
                        let key = exponent(&mut rest)? << shift;
                        scale = scale.times(Monomial { key, word: 1 })?;
                    }
                    [b'(', ref tail @ ..] if brackets < MOST_BRACKETS => {
                        let factor = self.stack.len();
                        rest = self.sum(tail, brackets + 1)?.strip_prefix(b")")?;
                        self.raise(factor, exponent(&mut rest)?)?;
                        if std::mem::replace(&mut has_brackets, true) {
                            self.multiply(product..factor, factor, product)?;
                        }
                    }
                    _ => {
                        let word = match (number(&mut rest)?, exponent(&mut rest)?) {
                            (word, 1) => word,
                            (word, exponent) => word.checked_pow(exponent as u32)?,
                        };
                        scale.word = scale.word.checked_mul(word)?;
                    }
                }
                rest = past_spaces(rest);
                let [b'*', tail @ ..] = rest else { break };
                rest = tail;
            }
            match has_brackets {
                false => self.stack.push(scale),
                true => {
                    for term in &mut self.stack[product..] {
                        *term = term.times(scale)?;
                    }
                }
            }
            match rest {
                [b'+' | b'-', ..] => {}
                // A lone product is in order already.
                _ if product == start && scale.word != 0 => return Some(rest),
                _ => return self.collect(start).map(|()| rest),
            }
        }
    }

    /// Raises the polynomial from `start` on.
    fn raise(&mut self, start: usize, exponent: u64) -> Option<()> {
        let base = start..self.stack.len();
        if exponent == 0 || base.is_empty() {
            return None;
        }
        if let (&[a, b], 2) = (&self.stack[start..], exponent) {
            let twice = Monomial { key: 0, word: 2 };
            self.stack.truncate(start);
            self.stack
                .extend([a.times(a)?, a.times(b)?.times(twice)?, b.times(b)?]);
            return Some(());
        }
        // It ends soon: each step counts its products.
        for step in 1..exponent {
            let power = if step == 1 { start } else { base.end };
            let place = if step + 1 == exponent {
                start
            } else {
                base.end
            };
            self.multiply(base.clone(), power, place)?;
        }
        Some(())
    }

    /// Multiplies `first` by the polynomial from `second` on. The product then ends the stack, from `place` on.
    fn multiply(&mut self, first: Range<usize>, second: usize, place: usize) -> Option<()> {
        let end = self.stack.len();
        self.products += first.len() * (end - second);
        if self.products > MOST_PRODUCTS {
            return None;
        }
        for j in second..end {
            let factor = self.stack[j];
            for i in first.clone() {
                self.stack.push(self.stack[i].times(factor)?);
            }
        }
        self.stack.drain(place..end);
        self.collect(place)
    }

    /// Sorts the terms from `start` on, and adds up like ones.
    #[inline(always)]
    fn collect(&mut self, start: usize) -> Option<()> {
        match &mut self.stack[start..] {
            [a, b] if a.key != b.key && a.word != 0 && b.word != 0 => {
                if a.key > b.key {
                    std::mem::swap(a, b);
                }
                Some(())
            }
            _ => self.collect_many(start),
        }
    }

    fn collect_many(&mut self, start: usize) -> Option<()> {
        let terms = &mut self.stack[start..];
        terms.sort_unstable_by_key(|term| term.key);
        let mut kept = 0;
        for k in 0..terms.len() {
            let mut term = terms[k];
            if kept > 0 && terms[kept - 1].key == term.key {
                kept -= 1;
                term.word = term.word.checked_add(terms[kept].word)?;
            }
            terms[kept] = term;
            kept += usize::from(term.word != 0);
        }
        self.stack.truncate(start + kept);
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::budget::Limits;
    use crate::field::with_field;
    use crate::polynomial::{Ideal, Ring};

    fn expression(rng: &mut ChaCha8Rng, depth: u32) -> String {
        let pick = |rng: &mut ChaCha8Rng, all: &[&str]| all[rng.random_range(0..all.len())].into();
        let mut text: String = pick(rng, &["", "", "-", " + "]);
        for _ in 0..rng.random_range(0..[4, 4, 14][depth as usize]) {
            text += &match depth > 0 && rng.random_ratio(1, 3) {
                true => format!("({})", expression(rng, depth - 1)),
                false => pick(rng, &["x", "y", "x", "y", "0", "2", "07", "3037000500"]),
            };
            text += &pick(rng, &["", "", "", "^0", "^2", "^3", "**2"]);
            text += &pick(rng, &["*", "*", " * ", "+", " - ", "-"]);
        }
        text + &pick(rng, &["x", "y^2", "1", "7", "x^16777215"])
    }

    /// A low limit on nesting leaves every text to the general parser.
    #[test]
    fn it_reads_what_the_general_parser_reads() {
        let (mut rng, mut read, budget) = (ChaCha8Rng::seed_from_u64(0), 0, Budget::default());
        let mut limits = Limits::default();
        limits.set(Limit::Nesting, MOST_BRACKETS - 1).unwrap();
        let rings = [None, Some("GF(7)"), Some("QQ(s)")]
            .map(|field| Ring::new(["x", "y"], field, &budget).unwrap());
        for case in 0..6000 {
            let (ring, mut text) = (&rings[case % 3], expression(&mut rng, 2));
            if rng.random_ratio(1, 3) {
                let stray = b"x2 ,()*^-+./e"[rng.random_range(0..13)];
                text.insert(rng.random_range(0..=text.len()), stray.into());
            }
            let mut reader = ShortReader::new(["x", "y"], &budget).unwrap();
            let is_short = |piece| with_field!(ring, |field| reader.read(piece, field).is_some());
            if !text.split(',').all(is_short) {
                continue;
            }
            let outcomes = [Limits::default(), limits.clone()].map(|limits| {
                let budget = Budget::new(limits);
                let each = Ideal::parse_generators(ring, &[&text], &budget);
                (
                    Ideal::parse(ring, &text, &budget),
                    each,
                    budget.take_warnings(),
                )
            });
            assert_eq!(outcomes[0], outcomes[1], "{text}");
            read += 1;
        }
        assert!((1000..5000).contains(&read), "{read}");
    }
}
