//! From a cluster back to ideals: closure, multiplier ideals and invariants.

mod generators;
mod invariants;

pub(crate) use generators::curvettes;
pub(crate) use generators::strict_transform;
pub use invariants::{Jump, ZetaFunction};
