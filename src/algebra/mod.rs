//! Numbers, number fields, polynomials, gcd and factorisation. No geometry.

mod field;
mod integer;
mod inverse;
mod number;
mod polynomial;
mod rational;
mod ring;
mod univariate;

pub(crate) use field::Field;
pub use integer::Integer;
pub(crate) use integer::gcd_u64;
pub(crate) use number::Number;
pub(crate) use polynomial::{Polynomial, Term};
pub use rational::Rational;
pub use ring::{Ideal, Ring};
pub(crate) use univariate::Univariate;
