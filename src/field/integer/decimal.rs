//! Integers from and to decimal digits.

use std::fmt::Write;

use dashu_base::UnsignedAbs;
use dashu_int::IBig;

use super::{Big, Integer, Small};

/// Up to so many words, plain division is twice as fast as `dashu`'s formatter.
const FEW_WORDS: usize = 16;
const ZEROS: &str = "0000000000000000000";
const GROUP: u64 = 10u64.pow(ZEROS.len() as u32);

impl Integer {
    /// Reads decimal digits with an optional sign, and nothing else.
    pub(crate) fn from_decimal(text: &str) -> Option<Self> {
        let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
        if digits.is_empty() || !digits.bytes().all(|b| b.is_ascii_digit()) {
            return None;
        }
        match text.parse() {
            Ok(small) => Some(Self(Small(small))),
            Err(_) => IBig::from_str_radix(text, 10).ok().map(Self::from_big),
        }
    }

    /// Appends the decimal digits, without a sign.
    pub(crate) fn write_magnitude(&self, text: &mut String) {
        match &self.0 {
            Small(n) => text.push_str(itoa::Buffer::new().format(n.unsigned_abs())),
            Big(n) if self.words() <= FEW_WORDS => write_words(n.as_sign_words().1, text),
            // Writing to a string cannot fail.
            Big(n) => _ = write!(text, "{}", (&**n).unsigned_abs()),
        }
    }
}

fn write_words(words: &[u64], text: &mut String) {
    let (mut rest, mut length) = ([0; FEW_WORDS], words.len());
    rest[..length].copy_from_slice(words);
    let (mut groups, mut count) = ([0; FEW_WORDS + 1], 0);
    while length > 1 {
        let mut remainder = 0;
        for word in rest[..length].iter_mut().rev() {
            let quotient =
                ((u128::from(remainder) << 64 | u128::from(*word)) / u128::from(GROUP)) as u64;
            (remainder, *word) = (word.wrapping_sub(quotient.wrapping_mul(GROUP)), quotient);
        }
        (groups[count], count) = (remainder, count + 1);
        length -= usize::from(rest[length - 1] == 0);
    }
    let mut buffer = itoa::Buffer::new();
    text.push_str(buffer.format(rest[0]));
    for &group in groups[..count].iter().rev() {
        let digits = buffer.format(group);
        if digits.len() < ZEROS.len() {
            text.push_str(&ZEROS[digits.len()..]);
        }
        text.push_str(digits);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_are_those_of_dashu() {
        let powers = [2, 3, 10]
            .into_iter()
            .flat_map(|base| (0..1100).map(move |k| Integer::from(base).pow(k)));
        for n in powers.flat_map(|n| [&n - &Integer::ONE, -&n, n]) {
            let mut text = String::new();
            n.write_magnitude(&mut text);
            assert_eq!(text, n.abs().to_string());
        }
    }
}
