//! From a cluster back to ideals: closure, multiplier ideals and invariants.

mod generators;
mod invariants;

pub(crate) use generators::curvettes;
pub use invariants::{Jump, ZetaFunction};
