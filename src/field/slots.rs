//! Kronecker's substitution: a polynomial as one long integer, with a slot for each coefficient.

use dashu_base::BitTest;
use dashu_int::{IBig, Sign, UBig};

use super::Integer;
use super::long_product::{self, Convolution};
use crate::budget::{Budget, Limit};
use crate::error::Result;

/// The bits in a slot.
#[derive(Clone, Copy)]
struct Slots(usize);

impl Slots {
    /// Whether a product of `count` slots may be taken.
    fn fit(self, count: usize, budget: &Budget) -> bool {
        let words = count.saturating_mul(self.0) / 64 + 4;
        words <= long_product::LONGEST
            && words as u64 <= budget.limit(Limit::Memory) / 64
            && self.0 as u64 <= budget.limit(Limit::CoefficientBits)
    }

    fn blank(self, count: usize) -> Vec<u64> {
        vec![0; count * self.0 / 64 + 2]
    }

    #[inline]
    fn write(self, words: &mut [u64], slot: usize, digits: &[u64]) {
        let start = slot * self.0;
        for (&digit, k) in digits.iter().zip(start / 64..) {
            let shifted = u128::from(digit) << (start % 64);
            words[k] |= shifted as u64;
            words[k + 1] |= (shifted >> 64) as u64;
        }
    }

    #[inline]
    fn read(self, words: &[u64], slot: usize, digits: &mut [u64]) {
        let word = |k: usize| u128::from(words.get(k).copied().unwrap_or(0));
        let start = slot * self.0;
        for (digit, k) in digits.iter_mut().zip(start / 64..) {
            *digit = ((word(k + 1) << 64 | word(k)) >> (start % 64)) as u64;
        }
        digits[(self.0 - 1) / 64] &= u64::MAX >> (63 - (self.0 - 1) % 64);
    }

    /// The value of the terms, which are `count` slots long and fit them.
    fn pack<'a>(
        self,
        terms: impl Iterator<Item = (usize, &'a Integer)>,
        count: usize,
        budget: &Budget,
    ) -> Result<IBig> {
        let mut parts = [self.blank(count), self.blank(count)];
        for (slot, coefficient) in terms {
            budget.spend(8 + coefficient.words())?;
            let coefficient = coefficient.big();
            let (sign, digits) = coefficient.as_sign_words();
            self.write(
                &mut parts[usize::from(sign == Sign::Negative)],
                slot,
                digits,
            );
        }
        let number = |words: Vec<u64>| {
            budget.tick(words.len())?;
            Ok(IBig::from(UBig::from_words(&words)))
        };
        let [positive, negative] = parts;
        let difference = number(positive)? - number(negative)?;
        budget.tick(count * self.0 / 64)?;
        Ok(difference)
    }

    /// The coefficients of least size that have this value, and then zeros for ever.
    fn unpack(self, value: &IBig) -> impl Iterator<Item = Integer> {
        let (sign, words) = value.as_sign_words();
        let (base, mut digits) = (IBig::ONE << self.0, vec![0; self.0.div_ceil(64)]);
        let mut carry = false;
        (0..).map(move |slot| {
            self.read(words, slot, &mut digits);
            if let (..=126, [low, ..]) = (self.0, &digits[..]) {
                let high = digits.get(1).map_or(0, |&high| i128::from(high) << 64);
                let digit = (high | i128::from(*low)) + i128::from(carry);
                carry = digit >> (self.0 - 1) != 0;
                let digit = digit - (i128::from(carry) << self.0);
                return Integer::from(if sign == Sign::Negative {
                    -digit
                } else {
                    digit
                });
            }
            let mut digit = IBig::from(UBig::from_words(&digits)) + u8::from(carry);
            carry = digit.bit_len() >= self.0;
            if carry {
                digit -= &base;
            }
            Integer::from_big(digit * sign)
        })
    }
}

/// The measures of a factor's terms that are not zero.
#[derive(Default)]
pub(crate) struct Sizes {
    pub terms: usize,
    words: usize,
    /// Of the longest.
    pub bits: u64,
}

impl Sizes {
    /// From the words and the bits of each.
    pub fn of(terms: impl Iterator<Item = (usize, u64)>) -> Self {
        terms.fold(Self::default(), |sizes, (words, bits)| Self {
            terms: sizes.terms + 1,
            words: sizes.words + words,
            bits: sizes.bits.max(bits),
        })
    }

    /// Whether one long product beats those of the terms. Both are estimated in nanoseconds.
    pub fn are_dense_with(&self, other: &Self, length: usize) -> bool {
        let (bits, pairs) = (
            self.bits + other.bits,
            self.terms as u128 * other.terms as u128,
        );
        let by_terms = pairs * if bits < 64 { 3 } else { 30 };
        let by_words = self.words as u128 * other.words as u128 / 3;
        by_terms + by_words > length as u128 * (100 + 3 * u128::from(bits))
    }
}

/// The room that a product needs for the powers of a second variable, of which a coefficient has so
/// many `powers`.
pub(super) fn stride<C>(factors: [&[C]; 2], powers: impl Fn(&C) -> usize) -> usize {
    let [a, b] = factors.map(|f| f.iter().map(&powers).fold(1, usize::max));
    a + b - 1
}

/// Both factors, with the `coordinates` of each coefficient in so much room.
pub(super) fn spread<'a, C, T: Clone, I: IntoIterator<Item = T>>(
    factors: [&'a [C]; 2],
    stride: usize,
    zero: T,
    coordinates: impl Fn(&'a C) -> I,
    budget: &Budget,
) -> Result<[Vec<T>; 2]> {
    let mut both = factors.map(|f| Vec::with_capacity(f.len() * stride));
    for (f, spread) in factors.into_iter().zip(&mut both) {
        for (k, c) in f.iter().enumerate() {
            budget.tick(4 * stride)?;
            spread.resize(k * stride, zero.clone());
            spread.extend(coordinates(c));
        }
    }
    Ok(both)
}

fn signed_product(a: &IBig, b: &IBig, budget: &Budget) -> Result<IBig> {
    let ((a_sign, a), (b_sign, b)) = (a.as_sign_words(), b.as_sign_words());
    let digits = long_product::product(a, b, budget)?;
    budget.tick(digits.len())?;
    let product = IBig::from_parts(a_sign * b_sign, UBig::from_words(&digits));
    budget.tick(digits.len()).map(|()| product)
}

/// The first `length` coefficients of a product; `None` if it is too long. Neither factor is empty
/// or longer than that. The later coefficients may overflow their slots, which harms no earlier one.
pub(crate) fn product_of_integers(
    [a, b]: [&[&Integer]; 2],
    length: usize,
    budget: &Budget,
) -> Result<Option<Vec<Integer>>> {
    let so_far = b.iter().scan(0, |longest, c| {
        *longest = c.bits().max(*longest);
        Some(*longest)
    });
    let so_far: Vec<_> = so_far.collect();
    let pairs = a.iter().enumerate();
    let bits = pairs.map(|(k, c)| c.bits() + so_far[(length - k).min(b.len()) - 1]);
    let carries = a.len().min(b.len()).ilog2() as usize + 2;
    let slots = Slots(bits.max().unwrap_or(0) as usize + carries);
    if !slots.fit(a.len() + b.len(), budget) {
        return Ok(None);
    }
    let half = |c: &&Integer| Some(c.to_i64().filter(|c| c.unsigned_abs() >> 30 == 0)? as i32);
    if a.len() + b.len() <= long_product::LONGEST
        && a.len().min(b.len()) > 64
        && let [Some(a), Some(b)] = [a, b].map(|f| f.iter().map(half).collect())
    {
        let sums = Convolution::of(&[a, b], slots.0, budget)?;
        let counted = |k| budget.spend(8).map(|()| sums.signed_coefficient(k).into());
        return (0..length).map(counted).collect::<Result<_>>().map(Some);
    }
    let pack = |f: &[&Integer]| slots.pack(f.iter().copied().enumerate(), f.len(), budget);
    let value = signed_product(&pack(a)?, &pack(b)?, budget)?;
    let counted = |c| budget.spend(16 + slots.0 / 4).map(|()| c);
    let coefficients = slots.unpack(&value).take(length).map(counted);
    coefficients.collect::<Result<_>>().map(Some)
}

/// The slots for a product of lists of residues below `p`, of which the shorter has this length.
fn for_residues(p: u64, length: usize) -> Slots {
    let bits = |n: u128| (u128::BITS - n.leading_zeros()) as usize;
    Slots(bits(u128::from(p - 1).pow(2)) + bits(length as u128))
}

/// The `wanted` coefficients of a product of such lists; `None` if it is too long. Each comes to
/// `reduce` as three words.
pub(super) fn product_of_residues<T>(
    [a, b]: [&[u64]; 2],
    p: u64,
    wanted: std::ops::Range<usize>,
    reduce: impl Fn([u64; 3]) -> T,
    budget: &Budget,
) -> Result<Option<Vec<T>>> {
    let slots = for_residues(p, a.len().min(b.len()));
    if !slots.fit(a.len() + b.len(), budget) {
        return Ok(None);
    }
    budget.spend(16 * (a.len() + b.len()))?;
    if p <= u32::MAX.into()
        && a.len().min(b.len()) > 64
        && a.len() + b.len() <= long_product::LONGEST
    {
        let halves = [a, b].map(|f| f.iter().map(|&c| c as u32).collect());
        let sums = Convolution::of(&halves, slots.0, budget)?;
        let digits = |sum: u128| [sum as u64, (sum >> 64) as u64, 0];
        return budget
            .collect(wanted.map(|k| reduce(digits(sums.coefficient(k)))))
            .map(Some);
    }
    let [a, b] = [a, b].map(|residues| {
        let mut words = slots.blank(residues.len());
        for (slot, &residue) in residues.iter().enumerate() {
            budget.tick_at(slot)?;
            slots.write(&mut words, slot, &[residue]);
        }
        Ok(words)
    });
    let words = long_product::product(&a?, &b?, budget)?;
    let coefficient = |slot| {
        let mut digits = [0; 3];
        slots.read(&words, slot, &mut digits[..slots.0.div_ceil(64)]);
        reduce(digits)
    };
    budget.collect(wanted.map(coefficient)).map(Some)
}
