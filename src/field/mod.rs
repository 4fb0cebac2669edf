//! Coefficient fields: their arithmetic as a trait, its implementations, and the choice among them.

mod arithmetic;
mod dispatch;
mod finite_field;
mod function_field;
mod integer;
mod interchange;
mod long_product;
pub(crate) mod modular;
mod number_field;
mod power;
mod rational;
#[cfg(test)]
pub(crate) mod samples;
pub(crate) mod slots;
mod univariate;

pub(crate) use arithmetic::{Arithmetic, Element, Extension};
pub(crate) use dispatch::{AnyField, Erased, with_field};
pub(crate) use finite_field::FiniteField;
pub(crate) use function_field::{Evaluation, Function, FunctionField, Multivariate};
pub use integer::Integer;
pub(crate) use integer::gcd_u64;
pub(crate) use number_field::{Number, NumberField};
pub(crate) use power::power;
pub use rational::Rational;
pub(crate) use univariate::Univariate;
