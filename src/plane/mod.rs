//! The whole plane: base loci, singular points, the genus, and linear systems.
//!
//! `zeros` finds the points of a chart by elimination, and `place` turns each Galois orbit into a
//! germ for the local algorithms. `genus` needs no points: it counts δ modulo a prime that
//! `semicontinuity` or `reduction` proves good.

mod adjoints;
mod base_locus;
mod components;
mod conditions;
mod curve;
mod delta;
mod elimination;
mod genus;
mod intersection;
mod linear_system;
mod moving_system;
mod place;
mod reduction;
mod semicontinuity;
mod separated;
mod surface;
mod zeros;

pub use base_locus::BaseLocus;
pub use genus::Genus;
pub use linear_system::LinearSystem;
pub use moving_system::{BlownUpSurface, MovingSystem};
pub use place::Place;
pub use surface::Surface;

use crate::error::{Error, ErrorKind};

fn invalid(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::InvalidArgument, message)
}
