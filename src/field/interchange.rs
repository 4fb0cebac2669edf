//! To and from the integers and rationals of `num`, which are what Rust programs hold.

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};
use num_bigint::{BigInt, Sign};
use num_rational::BigRational;

use super::{Integer, Rational};

impl From<&BigInt> for Integer {
    fn from(n: &BigInt) -> Self {
        let (sign, bytes) = n.to_bytes_le();
        Self::from_big(IBig::from_parts(
            (sign == Sign::Minus).into(),
            UBig::from_le_bytes(&bytes),
        ))
    }
}

impl From<&Integer> for BigInt {
    fn from(n: &Integer) -> Self {
        let sign = if n.is_negative() {
            Sign::Minus
        } else {
            Sign::Plus
        };
        Self::from_bytes_le(sign, &n.big().as_ref().unsigned_abs().to_le_bytes())
    }
}

/// # Panics
///
/// If the denominator is 0, which only `BigRational::new_raw` allows.
impl From<&BigRational> for Rational {
    fn from(q: &BigRational) -> Self {
        Self::ratio(q.numer(), q.denom())
    }
}

impl From<&Rational> for BigRational {
    fn from(q: &Rational) -> Self {
        Self::new_raw(q.numerator().into(), q.denominator().into())
    }
}

macro_rules! by_value {
    ($($from:ty => $to:ty),*) => {$(
        impl From<$from> for $to {
            fn from(number: $from) -> Self {
                Self::from(&number)
            }
        }
    )*};
}
by_value!(BigInt => Integer, Integer => BigInt, BigRational => Rational, Rational => BigRational);
