//! Where the points of a cluster lie in the plane.
//!
//! Every point has local coordinates `(x, y)`; at the origin they are the ring's variables. The
//! point of slope `c` in its first neighbourhood has the coordinates given by
//! `(x, y) = (x', x' (c + y'))`, and the vertical one by `(x, y) = (x' y', y')`.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use super::Split;
use crate::algebra::{Field, Ideal, Number, Ring};
use crate::error::{Error, Result};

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

/// The locations of the orbits that are fewer than `reach` substitutions away from the origin. A
/// substitution is a step of a slope other than 0.
#[derive(Debug, Default)]
pub(crate) struct Locations {
    /// `usize::MAX` if every orbit has its location.
    pub reach: usize,
    orbits: Vec<Option<Location>>,
}

impl Locations {
    pub fn new(reach: usize, orbits: Vec<Option<Location>>) -> Self {
        let is_complete = orbits.iter().all(Option::is_some);
        Self {
            reach: if is_complete { usize::MAX } else { reach },
            orbits,
        }
    }

    pub fn get(&self, orbit: usize) -> Option<&Location> {
        self.orbits.get(orbit)?.as_ref()
    }

    /// The location of an orbit that was asked for.
    pub fn of(&self, orbit: usize) -> Result<&Location> {
        self.get(orbit)
            .ok_or_else(|| Error::internal("a point was not located"))
    }

    /// Whether the orbit is known to lie in this direction from its parent.
    pub fn lies(&self, orbit: usize, direction: &Direction) -> bool {
        self.get(orbit)
            .is_some_and(|location| location.direction == *direction)
    }
}

/// The equations behind a cluster. Coordinates can be far larger than the cluster, so they are
/// worked out as they are needed, by `resolve::locations`.
#[derive(Debug)]
pub(crate) struct Site {
    pub ring: Ring,
    /// An ideal whose base points, in their order, are the cluster's points.
    pub ideal: Option<Ideal>,
    /// That ideal's fixed and moving parts, once a gcd has been computed.
    pub split: OnceLock<Split>,
    /// Complete from the start where there is no ideal.
    locations: Mutex<Arc<Locations>>,
}

impl Site {
    pub fn of_ideal(ideal: &Ideal) -> Self {
        Self {
            ring: ideal.ring().clone(),
            ideal: Some(ideal.clone()),
            split: OnceLock::new(),
            locations: Mutex::default(),
        }
    }

    /// `locations` has one entry for each orbit.
    pub fn of_locations(ring: Ring, locations: impl IntoIterator<Item = Location>) -> Self {
        let locations = Locations::new(usize::MAX, locations.into_iter().map(Some).collect());
        Self {
            ring,
            ideal: None,
            split: OnceLock::new(),
            locations: Mutex::new(locations.into()),
        }
    }

    /// The ideal of a site whose points are still to be located.
    pub fn require_ideal(&self) -> Result<&Ideal> {
        (self.ideal.as_ref()).ok_or_else(|| Error::internal("a cluster lost its equations"))
    }

    pub fn known_locations(&self) -> Arc<Locations> {
        (self
            .locations
            .lock()
            .unwrap_or_else(PoisonError::into_inner))
        .clone()
    }

    /// Keeps and returns whichever reaches further: `found`, or what was known.
    pub fn learn(&self, found: Locations) -> Arc<Locations> {
        let mut known = self
            .locations
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        if found.reach > known.reach {
            *known = found.into();
        }
        known.clone()
    }
}
