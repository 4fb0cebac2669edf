//! Numbers as they are written: `12`, `0.25`, `1.5e-3`. All are exact.

use std::borrow::Cow;
use std::str::FromStr;

use super::place::quoted;
use crate::budget::{Budget, Limit};
use crate::error::{Error, ErrorKind, Result};
use crate::field::{Arithmetic, Element, Integer, Number, NumberField, Rational};

/// So many digits always fit in a machine word.
pub(super) const WORD_DIGITS: usize = 18;

#[inline]
pub(super) fn digit_count(bytes: &[u8]) -> usize {
    bytes
        .iter()
        .take_while(|byte| byte.is_ascii_digit())
        .count()
}

/// The length of the number at the start of `bytes` without its power of ten, and with it.
pub(super) fn lengths(bytes: &[u8]) -> (usize, usize) {
    // Magma and Maple break a long number with a backslash.
    let digits_from = |mut end: usize| loop {
        end += digit_count(&bytes[end..]);
        match bytes[end..] {
            [b'\\', b'\n', b'0'..=b'9', ..] => end += 2,
            [b'\\', b'\r', b'\n', b'0'..=b'9', ..] => end += 3,
            _ => return end,
        }
    };
    let mut end = digits_from(0);
    if bytes.get(end) == Some(&b'.') {
        end = digits_from(end + 1);
    }
    let marker = match bytes[end..] {
        [b'e' | b'E', b'0'..=b'9', ..] => 1,
        [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => 2,
        _ => return (end, end),
    };
    (end, end + marker + digit_count(&bytes[end + marker..]))
}

/// The value of a whole text that [`lengths`] has measured.
pub(super) fn value(text: &str, budget: &Budget) -> Result<Number> {
    if let Ok(word) = text.parse::<i64>() {
        budget.admit(Limit::CoefficientBits, Integer::from(word).bits())?;
        return Ok(word.into());
    }
    let (digits, decimals, power) = if digit_count(text.as_bytes()) == text.len() {
        (Cow::Borrowed(text), 0, "0")
    } else {
        let (mantissa, power) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (_, decimals) = mantissa.split_once('.').unwrap_or_default();
        let digits = mantissa.chars().filter(char::is_ascii_digit).collect();
        (
            digits,
            decimals.bytes().filter(u8::is_ascii_digit).count(),
            power,
        )
    };
    let digits = digits.trim_start_matches('0');
    budget.admit(
        Limit::CoefficientBits,
        digits.len().saturating_sub(1) as u64 * 332 / 100,
    )?;
    let words = digits.len() / WORD_DIGITS + 1;
    budget.spend(words * words.min(512))?;
    let integer = Number::from(Integer::from_decimal(digits).unwrap_or_default());
    budget.admit(Limit::CoefficientBits, integer.bits())?;
    let power = power
        .parse()
        .unwrap_or(i64::MAX)
        .saturating_sub(decimals as i64);
    if power == 0 {
        return Ok(integer);
    }
    let scale = NumberField::RATIONALS.pow(&10.into(), power.unsigned_abs(), budget)?;
    if power > 0 {
        return NumberField::RATIONALS.mul(&integer, &scale, budget);
    }
    budget.spend(4 * words * scale.words())?;
    NumberField::RATIONALS.quotient(&integer, &scale, budget)
}

fn not_a(what: &str, text: &str) -> Error {
    let message = format!("expected {what}, found {}", quoted(text));
    Error::new(ErrorKind::Syntax, message)
}

/// Reads decimal digits with an optional sign.
impl FromStr for Integer {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::from_decimal(text.trim()).ok_or_else(|| not_a("an integer", text))
    }
}

impl Number {
    /// A rational number, as `Rational::from_str` reads it, within the limits of `budget`.
    pub(crate) fn parse(text: &str, budget: &Budget) -> Result<Self> {
        // A digit holds more than 3 bits, and a fraction has two parts.
        budget.admit(Limit::CoefficientBits, 3 * text.len() as u64 / 2)?;
        budget.spend(16 + (text.len() / 16).pow(2))?;
        fraction(text, budget)
    }
}

impl Rational {
    /// As `str::parse`, within the limits of `budget`.
    pub(crate) fn parse(text: &str, budget: &Budget) -> Result<Self> {
        Ok(Number::parse(text, budget)?
            .to_rational()
            .unwrap_or_default())
    }
}

/// Reads `3`, `-5/6`, `5//6` or `0.25`, within the default limit on a coefficient.
impl FromStr for Rational {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Ok(fraction(text, &Budget::default())?
            .to_rational()
            .unwrap_or_default())
    }
}

fn fraction(text: &str, budget: &Budget) -> Result<Number> {
    let signed = |part: &str| {
        let part = part.trim();
        let digits = part.strip_prefix(['-', '−', '+']).unwrap_or(part);
        let (mantissa, length) = lengths(digits.as_bytes());
        if length < digits.len() || !digits[..mantissa].contains(|c: char| c.is_ascii_digit()) {
            return Err(not_a("a rational number such as 2, 5/6 or 0.25", text));
        }
        let value = value(digits, budget)?;
        Ok(if part.starts_with(['-', '−']) {
            NumberField::RATIONALS.negative(&value)
        } else {
            value
        })
    };
    let Some((numerator, denominator)) = text.split_once("//").or(text.split_once('/')) else {
        return signed(text);
    };
    let (numerator, denominator) = (signed(numerator)?, signed(denominator)?);
    if denominator.is_zero() {
        return Err(not_a("a denominator other than zero", text));
    }
    numerator.scaled(
        denominator.denominator(),
        &denominator.coordinates()[0],
        budget,
    )
}
