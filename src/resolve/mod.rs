//! From an ideal to its base points, by two routes.

mod paper;

pub use paper::*;
