//! Numbers, number fields, polynomials, gcd and factorisation. No geometry.

mod content;
mod factor;
mod field;
mod integer;
mod inverse;
mod modular;
mod newton_polygon;
mod number;
mod polynomial;
mod primitive;
mod rational;
mod ring;
#[cfg(test)]
mod tests;
mod univariate;

pub(crate) use content::make_primitive;
pub(crate) use field::Field;
pub use integer::Integer;
pub(crate) use integer::gcd_u64;
pub(crate) use newton_polygon::{Exponents, edge_between, newton_vertices};
pub(crate) use number::Number;
pub(crate) use polynomial::{Polynomial, Term};
pub(crate) use primitive::PrimitiveElement;
pub use rational::Rational;
pub use ring::{Ideal, Ring};
pub(crate) use univariate::Univariate;

/// The first primes and evaluation points that the algorithms try.
#[cfg(test)]
pub(crate) fn first_choices() -> [Vec<u64>; 2] {
    let primes = modular::Prime::large().take(3).map(|p| p.value);
    let points = (0..3).map(polynomial::first_point).flat_map(|t| [t, t + 1]);
    [primes.collect(), points.collect()]
}
