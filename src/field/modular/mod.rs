//! Arithmetic modulo primes, and the way back to characteristic 0.
//!
//! An image only ever bounds a degree or suggests an answer. Callers check suggestions exactly.

pub(crate) mod dense;
mod euclid;
mod lift;
mod modulus;
mod prime;
mod tower;
mod vectors;

use std::convert::Infallible;
use std::ops::Range;

use crate::budget::Budget;
use crate::error::Result;
use crate::field::{Number, power};

pub(crate) use lift::Lift;
pub(crate) use modulus::{Composition, Modulus};
pub(crate) use prime::Prime;
pub(crate) use tower::{Residue, Tower};

/// A finite commutative ring.
pub(crate) trait Residues: Sized {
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

    /// `sum += a * b`.
    #[inline]
    fn add_product(&self, sum: &mut Self::Element, a: &Self::Element, b: &Self::Element) {
        *sum = self.add(sum, &self.mul(a, b));
    }

    /// The length from which [`Residues::fast_product`] is faster than products of terms.
    fn fast_products_from(&self) -> usize {
        32
    }

    /// The length up to which long division is faster than Newton's method.
    fn long_division_up_to(&self) -> usize {
        4 * self.fast_products_from()
    }

    /// The length from which a gcd is best taken by halves.
    fn halving_from(&self) -> usize {
        1024
    }

    /// The `wanted` coefficients of a product of polynomials; `None` if it is too long. The shorter
    /// factor is the first, and neither has terms beyond the wanted ones.
    fn fast_product(
        &self,
        factors: [&[Self::Element]; 2],
        wanted: Range<usize>,
        budget: &Budget,
    ) -> Result<Option<Vec<Self::Element>>>;

    /// The monic greatest common divisor of two polynomials; `None` if a zero divisor is met.
    fn gcd(
        &self,
        a: Vec<Self::Element>,
        b: Vec<Self::Element>,
        budget: &Budget,
    ) -> Result<Option<Vec<Self::Element>>> {
        euclid::gcd(self, a, b, budget)
    }

    /// `a[k] = u a[k] + v b[k + 1] + w b[k]`, up to a unit that depends on the ring alone.
    fn eliminate(
        &self,
        a: &mut [Self::Element],
        b: &[Self::Element],
        factors: &[Self::Element; 3],
    ) {
        dense::eliminate(self, a, b, factors);
    }

    fn pow(&self, a: &Self::Element, exponent: u64) -> Self::Element {
        if exponent == 0 {
            return self.word(1);
        }
        let Ok(power) = power(a, exponent, |a, b| Ok::<_, Infallible>(self.mul(a, b)));
        power
    }
}

/// A finite ring that contains GF(p).
pub(crate) trait Algebra: Residues {
    /// Lists of elements, laid out for many combinations.
    type Rows;

    fn characteristic(&self) -> u64;
    /// The dimension over GF(p).
    fn degree(&self) -> usize;
    /// The element whose coordinates are the next digits, which are below p.
    fn with_digits(&self, digits: &mut impl Iterator<Item = u64>) -> Self::Element;

    fn rows(&self, rows: Vec<Vec<Self::Element>>, budget: &Budget) -> Result<Self::Rows>;

    /// `Σ factor * row`, where no row has more than `length` entries.
    fn combination(
        &self,
        rows: &Self::Rows,
        factors: &[Self::Element],
        length: usize,
        budget: &Budget,
    ) -> Result<Vec<Self::Element>>;
}

/// The digits of `n` from the least, and then zeros for ever.
pub(crate) fn digits(mut n: u64, base: u64) -> impl Iterator<Item = u64> {
    std::iter::repeat_with(move || {
        let digit = n % base;
        n /= base;
        digit
    })
}

/// Endless digits for a search that most choices end. The first trials are scattered; the later
/// ones count through every finite sequence, so that the search cannot miss.
pub(crate) fn trial_digits(trial: u64, base: u64) -> impl Iterator<Item = u64> {
    const SCATTERED: u64 = 1 << 12;
    let mut state = trial << 32;
    digits(trial.saturating_sub(SCATTERED), base).map(move |digit| {
        if trial >= SCATTERED {
            return digit;
        }
        state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (state ^ state >> 31).wrapping_mul(6_364_136_223_846_793_005);
        let mixed = (mixed ^ mixed >> 29).wrapping_mul(6_364_136_223_846_793_005);
        ((u128::from(mixed) * u128::from(base)) >> 64) as u64
    })
}

/// The integral coordinates of a number field, modulo a prime.
pub(crate) trait Reduction: Algebra {
    fn prime(&self) -> Prime;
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
            let $ring = &$crate::field::modular::Tower::reduction($field, $prime);
            $body
        }
    };
}
pub(crate) use with_reduction;
