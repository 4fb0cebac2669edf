//! Where the points of a cluster lie in the plane.
//!
//! Every point has local coordinates `(x, y)`; at the origin they are the ring's variables. The
//! point of slope `c` in its first neighbourhood has the coordinates given by
//! `(x, y) = (x', x' (c + y'))`, and the vertical one by `(x, y) = (x' y', y')`.

use std::borrow::Borrow;
use std::sync::OnceLock;

use super::Point;
use crate::algebra::{Field, Ideal, Number, Ring};

/// Where a point lies on its parent's exceptional curve.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Direction {
    Origin,
    Slope(Number),
    Vertical,
}

/// Where the points of one Galois orbit lie. They correspond to the embeddings of `field` in C
/// that fix the ring's coefficients.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Location {
    /// The parent's field, or, if the orbit is larger than the parent's, that field extended by
    /// the slope, which is then its [`Field::root`].
    pub field: Field,
    pub direction: Direction,
}

/// The equations behind a cluster. Coordinates can be far larger than the cluster, so they are
/// worked out on first use, by `resolve::locations`.
#[derive(Debug)]
pub(crate) struct Site {
    pub ring: Ring,
    /// An ideal whose base points, in their order, are the cluster's points.
    pub ideal: Option<Ideal>,
    /// One for each orbit. Set from the start where there is no ideal.
    pub locations: OnceLock<Vec<Location>>,
}

impl Site {
    pub fn of_ideal(ideal: &Ideal) -> Self {
        Self {
            ring: ideal.ring().clone(),
            ideal: Some(ideal.clone()),
            locations: OnceLock::new(),
        }
    }

    /// `locations[node]` for the nodes of a tree, in the `order` in which it was expanded.
    pub fn of_nodes(ring: &Ring, locations: &[impl Borrow<Location>], order: &[Point]) -> Self {
        Self::of_locations(
            ring.clone(),
            order
                .iter()
                .map(|node| locations[node.index()].borrow().clone())
                .collect(),
        )
    }

    pub fn of_locations(ring: Ring, locations: Vec<Location>) -> Self {
        Self {
            ring,
            ideal: None,
            locations: locations.into(),
        }
    }
}
