//! What the weights of a cluster determine.

#[path = "../common/mod.rs"]
mod common;
mod jumps;
mod sums;
mod unloading;
mod zeta;

use basepoints::Rational;

fn rational(numerator: i64, denominator: i64) -> Rational {
    Rational::new(numerator, denominator).unwrap()
}
