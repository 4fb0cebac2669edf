//! From a cluster back to ideals: closure, multiplier ideals and invariants.

mod generators;
mod invariants;

pub use invariants::{Jump, ZetaFunction};
