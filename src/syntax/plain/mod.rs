//! The short way through terms such as `- 8*x^3*y^24`, which make up most long inputs.
//!
//! It reads only what the general parser would read alike, and leaves all else to it.

pub(super) mod printed;

use super::lexer::Lexer;
use super::literal::{self, WORD_DIGITS};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Integer, Number};
use crate::polynomial::{Field, Term};
use printed::PrintedTerm;

pub(super) struct PlainTerms<'a> {
    text: &'a str,
    variables: [&'a [u8]; 2],
    greatest_exponent: u64,
    /// A numerator or denominator below this fits in a word and within the limit.
    word_bound: u64,
    characteristic: u64,
    /// The variables, if they are letters and no printed term can pass a limit.
    letters: Option<[u8; 2]>,
}

/// A term that has been scanned.
#[derive(Clone, Copy)]
pub(super) struct PlainTerm {
    pub x: u32,
    pub y: u32,
    /// The coefficient, if it is an integer that fits in a word.
    pub word: Option<i64>,
    /// Where it starts, and where the sign, comma, bracket, `*(` or end after it stands.
    pub start: usize,
    pub end: usize,
}

impl PlainTerm {
    /// Whether another summand follows it in `text`.
    pub fn is_followed(self, text: &str) -> bool {
        matches!(text.as_bytes().get(self.end), Some(b'+' | b'-'))
    }
}

#[inline(always)]
pub(super) fn past_spaces(mut rest: &[u8]) -> &[u8] {
    while let [b' ', tail @ ..] = rest {
        rest = tail;
    }
    rest
}

/// Goes past digits. Their value wraps if they are many.
#[inline(always)]
pub(super) fn digits(rest: &mut &[u8]) -> (u64, usize) {
    let (mut value, before) = (0u64, rest.len());
    while let [digit @ b'0'..=b'9', tail @ ..] = *rest {
        value = value.wrapping_mul(10).wrapping_add(u64::from(digit & 15));
        *rest = tail;
    }
    (value, before.wrapping_sub(rest.len()))
}

/// Goes past a sign and its spaces. Returns whether it was a minus.
#[inline(always)]
fn sign(rest: &mut &[u8]) -> bool {
    let first = rest.first().copied();
    *rest = past_spaces(&rest[usize::from(matches!(first, Some(b'+' | b'-')))..]);
    first == Some(b'-')
}

#[inline(always)]
fn past_name<'a>(rest: &'a [u8], name: &[u8]) -> Option<&'a [u8]> {
    match (name, rest) {
        ([letter], [first, tail @ ..]) => (letter == first).then_some(tail),
        ([], _) => None,
        _ => rest.strip_prefix(name),
    }
}

/// Goes past an exponent, which is 1 if there is none.
#[inline(always)]
pub(super) fn exponent(rest: &mut &[u8]) -> Option<u64> {
    let ([b'^', tail @ ..] | [b'*', b'*', tail @ ..]) = *rest else {
        return Some(1);
    };
    *rest = tail;
    let (value, length) = digits(rest);
    (1..=WORD_DIGITS).contains(&length).then_some(value)
}

impl<'a> PlainTerms<'a> {
    pub fn new(lexer: &Lexer<'a>, characteristic: u64, budget: &Budget) -> Self {
        let variables = lexer.names.variables.map(str::as_bytes);
        let is_free = budget.limit(Limit::Exponent) >= printed::EXPONENT_BOUND
            && budget.limit(Limit::CoefficientBits) >= 63;
        Self {
            text: lexer.text,
            variables,
            letters: match variables {
                [&[x], &[y]] if is_free => Some([x, y]),
                _ => None,
            },
            characteristic,
            greatest_exponent: budget.limit(Limit::Exponent),
            word_bound: 1 << budget.limit(Limit::CoefficientBits).min(63),
        }
    }

    /// As [`PlainTerms::scan`], and faster inside a sum as a program prints it.
    #[inline(always)]
    pub fn scan_next(&self, start: usize) -> Option<PlainTerm> {
        let window = self.text.as_bytes()[start..].first_chunk();
        let printed = self
            .letters
            .zip(window)
            .and_then(|(letters, window)| printed::scan(window, letters));
        // Taken apart, the printed term stays in registers.
        let (x, y, word, end) = match printed {
            Some(PrintedTerm { x, y, word, length }) => {
                (x, y, Some(word), start.wrapping_add(length))
            }
            None => self
                .scan(start)
                .map(|term| (term.x, term.y, term.word, term.end))?,
        };
        Some(PlainTerm {
            x,
            y,
            word,
            start,
            end,
        })
    }

    /// The signed term at `start`, if it is plain.
    #[inline(never)]
    pub fn scan(&self, start: usize) -> Option<PlainTerm> {
        let mut rest = &self.text.as_bytes()[start..];
        let negative = sign(&mut rest);
        let (numerator, length) = digits(&mut rest);
        let mut magnitude = match length {
            0 => 1,
            1..=WORD_DIGITS => numerator,
            _ => u64::MAX,
        };
        if let ([b'/', tail @ ..], 1..) = (rest, length) {
            rest = tail;
            let (denominator, length) = digits(&mut rest);
            if length > WORD_DIGITS
                || !(1..self.word_bound).contains(&denominator)
                || denominator.is_multiple_of(self.characteristic)
            {
                return None;
            }
            magnitude = u64::MAX;
        }
        let (mut x, mut y, mut constant) = (0, 0, true);
        loop {
            match rest {
                _ if constant && length == 0 => {}
                [b'*', b'(', ..] => break,
                [b'*', tail @ ..] => rest = tail,
                _ => break,
            }
            constant = false;
            if let Some(tail) = past_name(rest, self.variables[0]) {
                rest = tail;
                x += exponent(&mut rest)?;
            } else {
                rest = past_name(rest, self.variables[1])?;
                y += exponent(&mut rest)?;
            }
            if x.max(y) > self.greatest_exponent {
                return None;
            }
        }
        rest = past_spaces(rest);
        let ends = match rest {
            [] | [b'+' | b'-' | b')', ..] | [b'*', b'(', ..] => true,
            // After a constant it might be a decimal comma.
            [b',', ..] => !constant,
            _ => false,
        };
        let word = || (magnitude as i64).wrapping_mul(1 - 2 * i64::from(negative));
        ends.then(|| PlainTerm {
            x: x as u32,
            y: y as u32,
            word: (magnitude < self.word_bound).then(word),
            start,
            end: self.text.len() - rest.len(),
        })
    }

    pub fn value<F: Field>(&self, term: PlainTerm, field: &F, budget: &Budget) -> Result<Term<F>> {
        let PlainTerm { x, y, start, .. } = term;
        let coefficient = match term.word {
            Some(word) => field.integer(word.into()),
            None => field.rational(self.long_coefficient(start, budget)?)?,
        };
        Ok(Term { x, y, coefficient })
    }

    fn long_coefficient(&self, start: usize, budget: &Budget) -> Result<Number> {
        let mut rest = &self.text.as_bytes()[start..];
        let sign = Integer::from(if sign(&mut rest) { -1 } else { 1 });
        let first = self.text.len() - rest.len();
        let numerator = match digits(&mut rest).1 {
            0 => "1",
            length => &self.text[first..first + length],
        };
        let denominator = rest
            .strip_prefix(b"/")
            .map_or(1, |mut rest| digits(&mut rest).0);
        literal::value(numerator, budget)?.scaled(&sign, &denominator.into(), budget)
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};

    use super::*;
    use crate::syntax::names::Names;

    #[test]
    fn both_scans_read_alike() {
        let pieces = [
            &["+", "-", ""][..],
            &["", " ", " ", "  "],
            &[
                "",
                "0",
                "7",
                "120",
                "999999999999999999",
                "9999999999999999999",
                "1/2",
            ],
            &["", "*", "*", "**"],
            &["", "x", "x", "y", "z"],
            &["", "^", "^0", "^12", "^305", "^9999", "^10000", "**2"],
            &["", "*", "*", "*("],
            &["", "y", "y", "x"],
            &["", "^", "^3", "^45", "^1234", "^12345"],
            &["", " ", " ", "  ", "\n"],
            &["+", "-", "+", ",", ")", "."],
        ];
        let (mut rng, mut printed) = (rand_chacha::ChaCha8Rng::seed_from_u64(0), 0);
        let names = Names {
            variables: ["x", "y"],
            roots: &[],
        };
        let lexer = Lexer::new("x", names).unwrap();
        for _ in 0..60_000 {
            let term = pieces
                .map(|all| all[rng.random_range(0..all.len())])
                .concat();
            let text = &format!("{term:64}");
            let plain = PlainTerms {
                text,
                ..PlainTerms::new(&lexer, 0, &Budget::default())
            };
            let parts = |term: PlainTerm| (term.x, term.y, term.word, term.end);
            assert_eq!(
                plain.scan_next(0).map(parts),
                plain.scan(0).map(parts),
                "{term}"
            );
            let window = text.as_bytes().first_chunk().unwrap();
            printed += usize::from(printed::scan(window, *b"xy").is_some());
        }
        assert!(printed > 100, "{printed}");
    }
}
