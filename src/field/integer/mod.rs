//! Integers of any size that stay in a machine word while they fit.

mod combination;
mod decimal;
mod gcd;

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use dashu_base::{BitTest, DivRem, ExtendedGcd, RemEuclid, Sign, SquareRootRem};
use dashu_int::{IBig, UBig};

use crate::budget::Budget;
use crate::error::Result;
pub(crate) use gcd::gcd_u64;

/// An integer of any size.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Integer(Repr);

/// `Big` never holds what `Small` could, so equal integers have equal representations.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Small(i64),
    Big(Box<IBig>),
}
use Repr::{Big, Small};

/// In two's complement.
fn negate(words: &mut [u64]) {
    let mut carry = true;
    for word in words {
        (*word, carry) = (!*word).overflowing_add(carry.into());
    }
}

impl Integer {
    pub(crate) const ZERO: Self = Self(Small(0));
    pub(crate) const ONE: Self = Self(Small(1));

    /// The integer as a machine word, if it fits.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Small(n) => Some(n),
            Big(_) => None,
        }
    }

    pub(crate) fn from_big(n: IBig) -> Self {
        match i64::try_from(&n) {
            Ok(small) => Self(Small(small)),
            Err(_) => Self(Big(Box::new(n))),
        }
    }

    #[inline]
    pub(crate) fn big(&self) -> Cow<'_, IBig> {
        match &self.0 {
            Small(n) => Cow::Owned(IBig::from(*n)),
            Big(n) => Cow::Borrowed(n),
        }
    }

    /// Changes the value through the big representation, keeping its allocation.
    fn update(&mut self, change: impl FnOnce(&mut IBig)) {
        match &mut self.0 {
            Small(n) => {
                let mut n = IBig::from(*n);
                change(&mut n);
                *self = Self::from_big(n);
            }
            Big(n) => {
                change(n);
                if let Ok(small) = i64::try_from(&**n) {
                    self.0 = Small(small);
                }
            }
        }
    }

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        matches!(self.0, Small(0))
    }

    #[inline]
    pub(crate) fn is_one(&self) -> bool {
        matches!(self.0, Small(1))
    }

    pub(crate) fn is_negative(&self) -> bool {
        match &self.0 {
            Small(n) => *n < 0,
            Big(n) => n.sign() == Sign::Negative,
        }
    }

    pub(crate) fn abs(&self) -> Self {
        if self.is_negative() {
            -self
        } else {
            self.clone()
        }
    }

    /// The length in bits of the absolute value.
    #[inline]
    pub(crate) fn bits(&self) -> u64 {
        match &self.0 {
            Small(n) => u64::from(64 - n.unsigned_abs().leading_zeros()),
            Big(n) => n.bit_len() as u64,
        }
    }

    /// The length in machine words, at least 1.
    #[inline]
    pub(crate) fn words(&self) -> usize {
        match &self.0 {
            Small(_) => 1,
            Big(n) => n.as_sign_words().1.len(),
        }
    }

    /// `self += a * b`.
    #[inline]
    pub(crate) fn add_product(&mut self, a: &Self, b: &Self) {
        if let (Small(sum), Small(a), Small(b)) = (&mut self.0, &a.0, &b.0)
            && let Some(total) = a.checked_mul(*b).and_then(|p| p.checked_add(*sum))
        {
            *sum = total;
            return;
        }
        self.add_big_product(a, b);
    }

    fn add_big_product(&mut self, a: &Self, b: &Self) {
        match (&a.0, &b.0) {
            (Small(0), _) | (_, Small(0)) => {}
            (Small(1), Big(n)) | (Big(n), Small(1)) => self.update(|sum| *sum += &**n),
            (Small(-1), Big(n)) | (Big(n), Small(-1)) => self.update(|sum| *sum -= &**n),
            (Small(a), Small(b)) => {
                self.update(|sum| *sum += IBig::from(i128::from(*a) * i128::from(*b)));
            }
            (Small(a), Big(b)) | (Big(b), Small(a)) => self.update(|sum| *sum += &**b * *a),
            (Big(a), Big(b)) => self.update(|sum| *sum += &**a * &**b),
        }
    }

    /// The quotient, rounded towards zero. `divisor` is not zero.
    pub(crate) fn quotient(&self, divisor: &Self) -> Self {
        if let (Small(a), Small(b)) = (&self.0, &divisor.0)
            && let Some(quotient) = a.checked_div(*b)
        {
            return Self(Small(quotient));
        }
        Self::from_big(&*self.big() / &*divisor.big())
    }

    /// The caller has admitted the size of the result.
    pub(crate) fn pow(&self, exponent: u32) -> Self {
        match self.to_i64().and_then(|n| n.checked_pow(exponent)) {
            Some(power) => Self(Small(power)),
            None => Self::from_big(self.big().pow(exponent as usize)),
        }
    }

    /// For `k <= n`. The caller pays for `min(k, n - k)` products.
    pub(crate) fn binomial(n: usize, k: usize) -> Self {
        (0..k.min(n - k)).fold(Self::ONE, |so_far, i| {
            (&so_far * &(n - i).into()).quotient(&(i + 1).into())
        })
    }

    /// The residue in `0..modulus`.
    pub(crate) fn modulo(&self, modulus: &Self) -> Self {
        if let (Small(a), Small(m)) = (&self.0, &modulus.0) {
            return Self(Small(i64::rem_euclid(*a, *m)));
        }
        Self::from_big((&*self.big()).rem_euclid(&*modulus.big()).into())
    }

    /// The residue of least absolute value.
    pub(crate) fn centred(&self, modulus: &Self) -> Self {
        if self.bits() + 1 < modulus.bits() {
            return self.clone();
        }
        let above = self.modulo(modulus);
        let gap = modulus - &above;
        if gap < above { -&gap } else { above }
    }

    pub(crate) fn inverse_modulo(&self, modulus: &Self) -> Option<Self> {
        let (gcd, inverse, _) = (&*self.big()).gcd_ext(&*modulus.big());
        gcd.is_one()
            .then(|| Self::from_big(inverse).modulo(modulus))
    }

    /// The quotient, if `divisor`, which is not zero, divides exactly.
    #[inline]
    pub(crate) fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        if let (Small(a), Small(b)) = (&self.0, &divisor.0)
            && let Some(quotient) = a.checked_div(*b)
        {
            return (quotient * b == *a).then_some(Self(Small(quotient)));
        }
        let (quotient, remainder) = (&*self.big()).div_rem(&*divisor.big());
        remainder.is_zero().then(|| Self::from_big(quotient))
    }

    pub(crate) fn exact_sqrt(&self) -> Option<Self> {
        let (root, remainder) = self.big().as_ubig()?.sqrt_rem();
        remainder.is_zero().then(|| Self::from_big(root.into()))
    }

    /// Whether the absolute value is a `k`-th power.
    pub(crate) fn is_power(&self, k: u32) -> bool {
        self.abs().exact_root(k).is_some()
    }

    /// Of an integer that is not negative.
    fn exact_root(&self, k: u32) -> Option<Self> {
        Some(Self::from_big(self.big().nth_root(k as usize))).filter(|root| root.pow(k) == *self)
    }

    /// The least `n` and the `k` for which this integer, which is not negative, is `n^k`.
    pub(crate) fn as_power(&self, budget: &Budget) -> Result<(Self, u32)> {
        let (mut base, mut exponent, mut k) = (self.clone(), 1, 2);
        while u64::from(k) < base.bits() {
            budget.spend(64 * base.words().pow(2))?;
            match base.exact_root(k) {
                Some(root) => (base, exponent) = (root, exponent * k),
                None => k += 1,
            }
        }
        Ok((base, exponent))
    }

    /// The 64-bit digits of a big integer's absolute value, least first; none for a small one.
    pub(crate) fn limbs(&self) -> impl DoubleEndedIterator<Item = u64> {
        let words: &[u64] = match &self.0 {
            Small(_) => &[],
            Big(n) => n.as_sign_words().1,
        };
        words.iter().copied()
    }

    /// Fills `words`, which are zero and enough, with its two's complement.
    pub(crate) fn write_complement(&self, words: &mut [u64]) {
        match &self.0 {
            Small(n) => words[0] = n.unsigned_abs(),
            Big(n) => words[..self.words()].copy_from_slice(n.as_sign_words().1),
        }
        if self.is_negative() {
            negate(words);
        }
    }

    pub(crate) fn from_complement(words: &[u64]) -> Self {
        let first = words[0] as i64;
        if words[1..].iter().all(|&word| word == (first >> 63) as u64) {
            return first.into();
        } else if words[words.len() - 1] >> 63 == 0 {
            return Self::from_big(UBig::from_words(words).into());
        }
        let mut magnitude = words.to_vec();
        negate(&mut magnitude);
        Self::from_big(-IBig::from(UBig::from_words(&magnitude)))
    }
}

impl Default for Integer {
    fn default() -> Self {
        Self::ZERO
    }
}

impl From<i64> for Integer {
    #[inline]
    fn from(n: i64) -> Self {
        Self(Small(n))
    }
}

macro_rules! from_primitive {
    ($($type:ty),*) => {$(
        impl From<$type> for Integer {
            #[inline]
            fn from(n: $type) -> Self {
                i64::try_from(n).map_or_else(|_| Self::from_big(n.into()), Self::from)
            }
        }
    )*};
}
from_primitive!(i32, u32, u64, usize, i128);

macro_rules! operator {
    ($trait:ident $method:ident, $assign_trait:ident $assign:ident, $checked:ident) => {
        impl $trait for &Integer {
            type Output = Integer;
            #[inline]
            fn $method(self, other: Self) -> Integer {
                if let (Small(a), Small(b)) = (&self.0, &other.0)
                    && let Some(result) = a.$checked(*b)
                {
                    return Integer(Small(result));
                }
                Integer::from_big((&*self.big()).$method(&*other.big()))
            }
        }

        impl $assign_trait<&Integer> for Integer {
            #[inline]
            fn $assign(&mut self, other: &Integer) {
                if let (Small(a), Small(b)) = (&mut self.0, &other.0)
                    && let Some(result) = a.$checked(*b)
                {
                    *a = result;
                    return;
                }
                self.update(|n| n.$assign(&*other.big()));
            }
        }
    };
}
operator!(Add add, AddAssign add_assign, checked_add);
operator!(Sub sub, SubAssign sub_assign, checked_sub);
operator!(Mul mul, MulAssign mul_assign, checked_mul);

impl Neg for &Integer {
    type Output = Integer;
    #[inline]
    fn neg(self) -> Integer {
        &Integer::ZERO - self
    }
}

impl Ord for Integer {
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => a.cmp(b),
            _ => self.big().cmp(&other.big()),
        }
    }
}

impl PartialOrd for Integer {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.0 {
            Small(n) => fmt::Display::fmt(n, f),
            Big(n) => fmt::Display::fmt(n, f),
        }
    }
}

impl fmt::Debug for Integer {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arithmetic_agrees_with_i128_across_the_word_boundary() {
        let edges = [0, 1, -1, 7, -12, 1 << 32, i64::MAX, i64::MIN, i64::MIN + 1];
        for a in edges {
            for b in edges {
                let (x, y) = (Integer::from(a), Integer::from(b));
                let (a, b) = (i128::from(a), i128::from(b));
                assert_eq!(&x + &y, Integer::from(a + b));
                assert_eq!(&x - &y, Integer::from(a - b));
                assert_eq!(&x * &y, Integer::from(a * b));
                let mut sum = x.clone();
                sum.add_product(&x, &y);
                assert_eq!(sum, Integer::from(a + a * b));
                assert_eq!(sum.modulo(&101.into()), (a + a * b).rem_euclid(101).into());
                sum -= &(&x * &y);
                assert_eq!(sum, x);
                if b != 0 {
                    assert_eq!(x.quotient(&y), Integer::from(a / b));
                }
            }
        }
    }
}
