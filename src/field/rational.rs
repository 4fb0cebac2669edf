//! Rational numbers.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use dashu_ratio::RBig;

use crate::field::Integer;

/// A rational number in lowest terms. It prints as `5/6`, or as `2` if it is an integer.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rational(RBig);

impl Rational {
    /// The quotient, or `None` if the denominator is zero.
    pub fn new(numerator: impl Into<Integer>, denominator: impl Into<Integer>) -> Option<Self> {
        let (numerator, denominator) = (numerator.into(), denominator.into());
        (!denominator.is_zero()).then(|| Self::ratio(numerator, denominator))
    }

    /// The quotient by a denominator that is known not to be zero.
    pub(crate) fn ratio(numerator: impl Into<Integer>, denominator: impl Into<Integer>) -> Self {
        Self(RBig::from_parts_signed(
            numerator.into().big().into_owned(),
            denominator.into().big().into_owned(),
        ))
    }

    /// The numerator, which carries the sign.
    pub fn numerator(&self) -> Integer {
        Integer::from_big(self.0.numerator().clone())
    }

    /// The denominator, which is positive.
    pub fn denominator(&self) -> Integer {
        Integer::from_big(self.0.denominator().clone().into())
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    pub(crate) fn floor(&self) -> Integer {
        Integer::from_big(self.0.floor())
    }
}

impl From<Integer> for Rational {
    fn from(n: Integer) -> Self {
        Self(n.big().into_owned().into())
    }
}

impl From<i64> for Rational {
    fn from(n: i64) -> Self {
        Self(n.into())
    }
}

macro_rules! operator {
    ($($trait:ident $method:ident),*) => {$(
        impl $trait for &Rational {
            type Output = Rational;
            fn $method(self, other: Self) -> Rational {
                Rational((&self.0).$method(&other.0))
            }
        }
    )*};
}
operator!(Add add, Sub sub, Mul mul);

impl Neg for &Rational {
    type Output = Rational;
    fn neg(self) -> Rational {
        Rational(-&self.0)
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl fmt::Debug for Rational {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
