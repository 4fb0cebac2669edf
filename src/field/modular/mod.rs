//! Arithmetic modulo primes, and the way back to characteristic 0.
//!
//! An image only ever bounds a degree or suggests an answer. Callers check suggestions exactly.

pub(crate) mod dense;
mod lift;
mod prime;
mod tower;

use crate::field::Number;

pub(crate) use lift::Lift;
pub(crate) use prime::Prime;
pub(crate) use tower::Tower;

/// A finite commutative ring.
pub(crate) trait Residues {
    type Element: Clone + PartialEq;

    fn zero(&self) -> Self::Element;
    fn word(&self, n: u64) -> Self::Element;
    fn is_zero(&self, a: &Self::Element) -> bool;
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// `None` for a zero divisor.
    fn inverse(&self, a: &Self::Element) -> Option<Self::Element>;
    /// The work of one product.
    fn cost(&self) -> usize;

    fn pow(&self, a: &Self::Element, exponent: u64) -> Self::Element {
        let Some(top) = exponent.checked_ilog2() else {
            return self.word(1);
        };
        (0..top).rev().fold(a.clone(), |power, bit| {
            let square = self.mul(&power, &power);
            if exponent >> bit & 1 == 1 {
                self.mul(&square, a)
            } else {
                square
            }
        })
    }
}

/// The integral coordinates of a number field, modulo a prime.
pub(crate) trait Reduction: Residues {
    fn prime(&self) -> &Prime;
    /// The image of the numerator of `a`.
    fn reduce(&self, a: &Number) -> Self::Element;
    /// Appends the coordinates of `a`, each below the prime.
    fn write_coordinates(&self, a: &Self::Element, out: &mut Vec<u64>);
}

/// Evaluates `$body` with `$ring` bound to the reduction of `$field` modulo `$prime`.
macro_rules! with_reduction {
    ($field:expr, $prime:expr, |$ring:ident| $body:expr) => {
        if $field.degree() == 1 {
            let $ring = &$prime;
            $body
        } else {
            let $ring = &$crate::field::modular::Tower::new($field, $prime);
            $body
        }
    };
}
pub(crate) use with_reduction;
