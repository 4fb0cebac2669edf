//! Lists of rationals of any size, to and from the three forms that hosts have them in.

use std::fmt::Write;

use dashu_base::{Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};
use libc::{c_char, size_t};

use super::call::call;
use super::context::Context;
use super::output::Buffer;
use super::status::{Failure, Outcome, bp_status};
use super::text::bp_text;
use crate::budget::{Budget, Limit};
use crate::error::Error;
use crate::field::{Integer, Number, Rational};

/// A list of rational numbers of any size, in lowest terms with positive denominators. An entry may
/// also be infinite, which is 1/0.
pub struct bp_numbers(pub(super) Vec<Fraction>);

/// A rational in lowest terms, or 1/0.
pub(super) struct Fraction([Integer; 2]);

impl Fraction {
    const INFINITY: Self = Self([Integer::ONE, Integer::ZERO]);

    /// Entry `index` of a caller's list.
    fn reduced(parts: [Integer; 2], index: usize, budget: &Budget) -> Outcome<Self> {
        if parts[1].is_one() || parts == Self::INFINITY.0 {
            budget.spend(4 + parts[0].words())?;
            return Ok(Self(parts));
        }
        budget.spend(16 * parts[0].words() * parts[1].words())?;
        let [numerator, denominator] = parts;
        if denominator.is_zero() {
            return Err(Failure::invalid(format!(
                "{} has the denominator 0",
                place(index)
            )));
        }
        let common = numerator.gcd_within(&denominator, budget)?;
        let common = if denominator.is_negative() {
            -&common
        } else {
            common
        };
        Ok(Self([numerator, denominator].map(|part| {
            if common.is_one() {
                part
            } else {
                part.quotient(&common)
            }
        })))
    }

    /// Entry `index` of a list of machine integers, in which `None` is infinite.
    pub fn integer_or_infinite(&self, index: usize) -> Outcome<Option<i64>> {
        match &self.0 {
            [_, denominator] if denominator.is_zero() => Ok(None),
            [integer, denominator] if denominator.is_one() => Ok(Some(narrowed(integer, index)?)),
            _ => Err(not_an_integer(index)),
        }
    }

    /// Entry `index` of a list that must be finite.
    pub fn finite(&self, index: usize) -> Outcome<Rational> {
        Ok(self.number(index)?.to_rational().unwrap_or_default())
    }

    /// As [`Self::finite`], without a second gcd.
    pub fn number(&self, index: usize) -> Outcome<Number> {
        if self.0[1].is_zero() {
            return Err(Failure::invalid(format!("{} is infinite", place(index))));
        }
        let [numerator, denominator] = self.0.clone();
        Ok(Number::in_lowest_terms(numerator, denominator))
    }
}

fn place(index: usize) -> String {
    format!("number {index} (counting from 0)")
}

fn narrowed(part: &Integer, index: usize) -> Outcome<i64> {
    Ok(part.to_i64().ok_or_else(|| Error::overflow(place(index)))?)
}

fn not_an_integer(index: usize) -> Failure {
    Failure::invalid(format!("{} is not an integer", place(index)))
}

impl From<&Rational> for Fraction {
    fn from(number: &Rational) -> Self {
        Self([number.numerator(), number.denominator()])
    }
}

impl From<Rational> for Fraction {
    fn from(number: Rational) -> Self {
        Self::from(&number)
    }
}

/// The number is rational.
impl From<Number> for Fraction {
    fn from(number: Number) -> Self {
        Self([&number.coordinates()[0], number.denominator()].map(Integer::clone))
    }
}

macro_rules! fraction_from_integer {
    ($($type:ty),*) => {$(
        impl From<$type> for Fraction {
            fn from(number: $type) -> Self {
                Self([number.into(), Integer::ONE])
            }
        }
    )*};
}
fraction_from_integer!(Integer, i64, u64, u32, usize);

impl<T: Into<Fraction>> From<Option<T>> for Fraction {
    fn from(finite: Option<T>) -> Self {
        finite.map_or(Self::INFINITY, Into::into)
    }
}

impl bp_numbers {
    pub(super) fn new(numbers: impl IntoIterator<Item = impl Into<Fraction>>) -> Self {
        Self(numbers.into_iter().map(Into::into).collect())
    }

    /// Rows of `columns` entries each; a row that is `None` is infinite.
    pub(super) fn matrix<'a>(
        rows: impl Iterator<Item = Option<&'a [i64]>>,
        columns: usize,
    ) -> Self {
        Self::new(rows.flat_map(|row| (0..columns).map(move |k| row.map(|row| row[k]))))
    }

    /// Refuses a list that is too long to make.
    pub(super) fn admit(count: usize, budget: &Budget) -> Outcome<()> {
        let bytes = count.saturating_mul(size_of::<Fraction>());
        Ok(budget.admit(Limit::Memory, bytes as u64)?)
    }
}

fn byte_length(integer: &Integer) -> usize {
    integer.bits().div_ceil(8) as usize
}

/// A new list from decimal text such as "3 -5/6 0.25", separated by white space.
/// Errors: SYNTAX. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_numbers_parse(
    ctx: Context,
    text: *const c_char,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |budget| {
        let mut numbers = Vec::new();
        for (k, word) in string!(text, budget).split_whitespace().enumerate() {
            bp_numbers::admit(k + 1, budget)?;
            let finite = (word != "1/0")
                .then(|| Number::parse(word, budget))
                .transpose();
            numbers.push(finite.map_err(|error| error.within(place(k)))?.into());
        }
        Ok(bp_numbers(numbers))
    })
}

/// A new list of `count` fractions; of integers if `denominators` is NULL.
/// Errors: INVALID_ARGUMENT (a denominator is 0, other than in 1/0). The caller frees `out`. One
/// thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_numbers_from_int64(
    ctx: Context,
    numerators: *const i64,
    denominators: *const i64,
    count: size_t,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |budget| {
        let numerators = array!(numerators, count, 1, budget);
        let denominators = array!(
            denominators,
            count,
            (!denominators.is_null()).into(),
            budget
        );
        bp_numbers::admit(count, budget)?;
        let fractions = numerators.iter().enumerate().map(|(k, &numerator)| {
            let denominator = denominators.get(k).copied().unwrap_or(1);
            Fraction::reduced([numerator.into(), denominator.into()], k, budget)
        });
        fractions.collect::<Outcome<_>>().map(bp_numbers)
    })
}

/// A new list of `count` fractions in binary. `lengths` has 2 * count entries, for each numerator
/// and then its denominator: the number of its bytes, negated if it is negative. `bytes` has the
/// `byte_count` bytes of all the absolute values in turn, least significant first, as
/// mpz_export(bytes, &length, -1, 1, 0, 0, z) writes them; leading zeros are allowed.
/// Errors: INVALID_ARGUMENT (as above, or the lengths do not add up to `byte_count`). The caller
/// frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_numbers_from_bytes(
    ctx: Context,
    lengths: *const i64,
    count: size_t,
    bytes: *const u8,
    byte_count: size_t,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |budget| {
        let lengths = array!(lengths, count, 2, budget);
        let mut rest = array!(bytes, byte_count, 1, budget);
        let total: u128 = lengths.iter().map(|n| u128::from(n.unsigned_abs())).sum();
        if total != byte_count as u128 {
            let message = format!("the lengths add up to {total} bytes, not {byte_count}");
            return Err(Failure::invalid(message));
        }
        bp_numbers::admit(count, budget)?;
        let mut next = |length: i64| -> Outcome<Integer> {
            let digits;
            (digits, rest) = rest.split_at(length.unsigned_abs() as usize);
            let integer = if digits.len() < 8 {
                let word = digits
                    .iter()
                    .rfold(0, |word, &byte| word << 8 | i64::from(byte));
                Integer::from(word * length.signum())
            } else {
                let magnitude = UBig::from_le_bytes(digits);
                Integer::from_big(IBig::from_parts(Sign::from(length < 0), magnitude))
            };
            budget.admit(Limit::CoefficientBits, integer.bits())?;
            Ok(integer)
        };
        let pairs = lengths.chunks_exact(2).enumerate();
        let fractions =
            pairs.map(|(k, n)| Fraction::reduced([next(n[0])?, next(n[1])?], k, budget));
        fractions.collect::<Outcome<_>>().map(bp_numbers)
    })
}

/// Frees a list of numbers. Any thread, once no call is using it.
#[unsafe(no_mangle)]
pub extern "C" fn bp_numbers_free(numbers: Option<Box<bp_numbers>>) {
    drop(numbers);
}

/// The number of entries. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_numbers_size(numbers: Option<&bp_numbers>) -> size_t {
    numbers.map_or(0, |numbers| numbers.0.len())
}

/// The entries in decimal with one space between them, such as "3 -5/6 1/0", as a new text.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_numbers_to_text(
    ctx: Context,
    numbers: Option<&bp_numbers>,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    call(ctx, out, |budget| {
        let mut text = String::new();
        let mut write = |part: &Integer, end: char| {
            let words = part.words();
            budget.spend(16 * words + words * words / 8)?;
            budget.admit(Limit::Memory, (text.len() + 21 * words) as u64)?;
            write!(text, "{part}{end}").map_err(Error::internal)
        };
        for Fraction([numerator, denominator]) in inner!(numbers) {
            if denominator.is_one() {
                write(numerator, ' ')?;
            } else {
                write(numerator, '/')?;
                write(denominator, ' ')?;
            }
        }
        text.pop();
        Ok(bp_text::new(text))
    })
}

/// The entries as machine integers, bp_numbers_size in each buffer. `denominators` may be NULL if
/// every entry is an integer.
/// Errors: OVERFLOW (use text or bytes instead), INVALID_ARGUMENT (`denominators` is NULL and an
/// entry is not an integer). Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_numbers_to_int64(
    ctx: Context,
    numbers: Option<&bp_numbers>,
    numerators: *mut i64,
    denominators: *mut i64,
    capacity: size_t,
) -> bp_status {
    let integers = denominators.is_null();
    let room = if integers { 0 } else { capacity };
    // SAFETY: the header asks for that much room.
    let out = unsafe {
        (
            Buffer::new(numerators, capacity),
            Buffer::new(denominators, room),
        )
    };
    call(ctx, out, |_| {
        let (mut numerators, mut denominators) = (Vec::new(), Vec::new());
        for (k, Fraction([numerator, denominator])) in inner!(numbers).iter().enumerate() {
            numerators.push(narrowed(numerator, k)?);
            if !integers {
                denominators.push(narrowed(denominator, k)?);
            } else if !denominator.is_one() {
                return Err(not_an_integer(k));
            }
        }
        Ok((numerators, denominators))
    })
}

/// The number of bytes that bp_numbers_to_bytes writes. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_numbers_byte_count(numbers: Option<&bp_numbers>) -> size_t {
    let fractions = numbers.iter().flat_map(|numbers| &numbers.0);
    fractions
        .flat_map(|number| &number.0)
        .map(byte_length)
        .sum()
}

/// The entries in the form that bp_numbers_from_bytes reads: 2 * bp_numbers_size lengths and
/// bp_numbers_byte_count bytes. Zero has no bytes.
/// Errors: the general ones. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_numbers_to_bytes(
    ctx: Context,
    numbers: Option<&bp_numbers>,
    lengths: *mut i64,
    capacity: size_t,
    bytes: *mut u8,
    byte_capacity: size_t,
) -> bp_status {
    // SAFETY: the header asks for that much room.
    let out = unsafe {
        (
            Buffer::new(lengths, capacity),
            Buffer::new(bytes, byte_capacity),
        )
    };
    call(ctx, out, |budget| {
        let (mut lengths, mut bytes) = (Vec::new(), Vec::new());
        for integer in inner!(numbers).iter().flat_map(|number| &number.0) {
            let length = byte_length(integer);
            budget.spend(16 + length)?;
            lengths.push(length as i64 * if integer.is_negative() { -1 } else { 1 });
            bytes.extend_from_slice(&(&*integer.big()).unsigned_abs().to_le_bytes()[..length]);
        }
        Ok((lengths, bytes))
    })
}
