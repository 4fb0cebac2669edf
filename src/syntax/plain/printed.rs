//! A term as programs print it, `- 8*x^3*y^24 `, with the sign of the next one after it.
//!
//! Each part has a greatest length, so that no place in the window needs a check.

use crate::syntax::literal::WORD_DIGITS;

const EXPONENT_DIGITS: usize = 4;
pub(super) const EXPONENT_BOUND: u64 = 10u64.pow(EXPONENT_DIGITS as u32);
const WINDOW: usize = 2 + WORD_DIGITS + 2 * (3 + EXPONENT_DIGITS) + 2;

pub(crate) struct PrintedTerm {
    pub x: u32,
    pub y: u32,
    pub word: i64,
    pub length: usize,
}

/// The value of at most so many digits from `start` on, and their end.
#[inline(always)]
fn digits<const MOST: usize>(window: &[u8; WINDOW], start: usize) -> (u64, usize) {
    let mut value = 0u64;
    for count in 0..MOST {
        let place = start + count;
        match window[place].wrapping_sub(b'0') {
            digit @ ..10 => value = value.wrapping_mul(10).wrapping_add(digit.into()),
            _ => return (value, place),
        }
    }
    (value, start + MOST)
}

/// The exponent of the letter at `place`, and its end.
#[inline(always)]
fn exponent(window: &[u8; WINDOW], place: usize) -> Option<(u32, usize)> {
    if window[place + 1] != b'^' {
        return Some((1, place + 1));
    }
    let (value, end) = digits::<EXPONENT_DIGITS>(window, place + 2);
    (end > place + 2).then_some((value as u32, end))
}

#[inline(always)]
pub(crate) fn scan(window: &[u8; WINDOW], letters: [u8; 2]) -> Option<PrintedTerm> {
    let is_sign = |byte: u8| matches!(byte, b'+' | b'-');
    if !is_sign(window[0]) {
        return None;
    }
    let start = 1 + usize::from(window[1] == b' ');
    let (magnitude, after) = match digits::<WORD_DIGITS>(window, start) {
        (_, end) if end == start => (1, start),
        (magnitude, end) if window[end] == b'*' => (magnitude as i64, end + 1),
        _ => return None,
    };
    let (x, y, end);
    if window[after] == letters[0] {
        let middle;
        (x, middle) = exponent(window, after)?;
        (y, end) = match window[middle] == b'*' && window[middle + 1] == letters[1] {
            true => exponent(window, middle + 1)?,
            false => (0, middle),
        };
    } else if window[after] == letters[1] {
        (x, (y, end)) = (0, exponent(window, after)?);
    } else {
        return None;
    }
    let length = end + usize::from(window[end] == b' ');
    is_sign(window[length]).then(|| PrintedTerm {
        x,
        y,
        word: if window[0] == b'-' {
            magnitude.wrapping_neg()
        } else {
            magnitude
        },
        length,
    })
}
