//! The short way through terms such as `- 8*x^3*y^24`, which make up most long inputs.
//!
//! It reads only what the general parser would read alike, and leaves all else to it.

use super::lexer::Lexer;
use super::literal::WORD_DIGITS;
use crate::algebra::{Integer, Number, Term};
use crate::budget::{Budget, Limit};

/// Longer integers are admitted before they are converted.
const LONGEST_INTEGER: usize = 2000;

pub(super) struct PlainTerms<'a> {
    text: &'a str,
    variables: [&'a [u8]; 2],
    greatest_exponent: u64,
    most_bits: u64,
}

impl<'a> PlainTerms<'a> {
    pub fn new(lexer: &Lexer<'a>, budget: &Budget) -> Self {
        Self {
            text: lexer.text,
            variables: lexer.names.variables.map(str::as_bytes),
            greatest_exponent: budget.limit(Limit::Exponent),
            most_bits: budget.limit(Limit::CoefficientBits),
        }
    }

    #[inline]
    fn byte(&self, at: usize) -> u8 {
        self.text.as_bytes().get(at).copied().unwrap_or(0)
    }

    #[inline]
    fn past_spaces(&self, mut at: usize) -> usize {
        while self.byte(at) == b' ' {
            at += 1;
        }
        at
    }

    /// The value of the digits at `at`, which wraps if they are many, and their end.
    #[inline]
    fn digits(&self, mut at: usize) -> (u64, usize) {
        let mut value = 0u64;
        while let digit @ 0..=9 = self.byte(at).wrapping_sub(b'0') {
            value = value.wrapping_mul(10).wrapping_add(u64::from(digit));
            at = at.wrapping_add(1);
        }
        (value, at)
    }

    /// Which variable stands at `at`, and where it ends.
    #[inline]
    fn variable(&self, at: usize) -> Option<(usize, usize)> {
        let stands = |name: &[u8]| match name {
            [] => false,
            [letter] => self.byte(at) == *letter,
            _ => self.text.as_bytes()[at..].starts_with(name),
        };
        let index = self.variables.iter().position(|name| stands(name))?;
        Some((index, at + self.variables[index].len()))
    }

    /// The signed term at `start`, and where the sign, comma, bracket or end after it stands.
    #[inline]
    pub fn term(&self, start: usize) -> Option<(Term, usize)> {
        let negative = self.byte(start) == b'-';
        let signed = negative || self.byte(start) == b'+';
        let first = self.past_spaces(start + usize::from(signed));
        let (word, digits_end) = self.digits(first);
        let (mut at, mut denominator) = (digits_end, 1);
        if at > first && self.byte(at) == b'/' {
            (denominator, at) = self.digits(at + 1);
            if denominator == 0 || at - digits_end > WORD_DIGITS {
                return None;
            }
        }
        let (mut exponents, constant_end) = ([0u64; 2], at);
        while at == first || self.byte(at) == b'*' {
            let (index, end) = self.variable(at + usize::from(at > first))?;
            let from = match self.byte(end) {
                b'^' => end + 1,
                b'*' if self.byte(end + 1) == b'*' => end + 2,
                _ => end,
            };
            let mut exponent = 1;
            at = end;
            if from > end {
                (exponent, at) = self.digits(from);
                if at == from || at - from > 9 {
                    return None;
                }
            }
            exponents[index] = exponents[index].saturating_add(exponent);
        }
        let end = self.past_spaces(at);
        let ends = match self.byte(end) {
            b'+' | b'-' | b')' => true,
            // After a constant it might be a decimal comma.
            b',' => at > constant_end,
            _ => end == self.text.len(),
        };
        if !ends || exponents[0].max(exponents[1]) > self.greatest_exponent {
            return None;
        }
        let mut coefficient = match digits_end - first {
            0 => Number::from(if negative { -1 } else { 1 }),
            1..=WORD_DIGITS => Number::from(if negative {
                -(word as i64)
            } else {
                word as i64
            }),
            _ => self.long_integer(first, digits_end, negative)?,
        };
        if denominator > 1 {
            coefficient = coefficient.scaled(&Integer::ONE, &denominator.into());
        }
        let [x, y] = exponents.map(|exponent| exponent as u32);
        (coefficient.bits() <= self.most_bits).then_some((Term { x, y, coefficient }, end))
    }

    fn long_integer(&self, start: usize, end: usize, negative: bool) -> Option<Number> {
        let short = end - start <= LONGEST_INTEGER;
        let integer = Integer::from_decimal(short.then(|| &self.text[start..end])?)?;
        Some(if negative { -&integer } else { integer }.into())
    }
}
