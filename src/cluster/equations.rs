//! Where the points of a cluster lie in the plane.
//!
//! Every point has local coordinates `(x, y)`; at the origin they are the ring's variables. The
//! point of slope `c` in its first neighbourhood has the coordinates given by
//! `(x, y) = (x', x' (c + y'))`, and the vertical one by `(x, y) = (x' y', y')`.

use std::sync::atomic::AtomicU64;
use std::sync::{Arc, Mutex, PoisonError};

use once_cell::race::OnceBox;

use super::Split;
use crate::error::{Error, Result};
use crate::field::Erased;
use crate::polynomial::{Field, Ideal, Ring};

/// Where a point lies on its parent's exceptional curve.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Direction<F: Field> {
    Origin,
    Slope(F::Element),
    Vertical,
}

/// Where the points of one Galois orbit lie. They correspond to the embeddings of `field` in an
/// algebraic closure that fix the ring's coefficients.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Location<F: Field> {
    /// The parent's field, or, if the orbit is larger than the parent's, that field extended by
    /// the slope, which is then its root.
    pub field: F,
    pub direction: Direction<F>,
}

/// The locations of the orbits that are fewer than `depth` substitutions away from the origin. A
/// substitution is a step of a slope other than 0.
#[derive(Debug)]
pub(crate) struct Locations<F: Field> {
    /// `usize::MAX` if every orbit has its location.
    pub depth: usize,
    orbits: Vec<Option<Location<F>>>,
}

impl<F: Field> Locations<F> {
    pub fn new(depth: usize, orbits: Vec<Option<Location<F>>>) -> Self {
        let is_complete = orbits.iter().all(Option::is_some);
        Self {
            depth: if is_complete { usize::MAX } else { depth },
            orbits,
        }
    }

    pub fn get(&self, orbit: usize) -> Option<&Location<F>> {
        self.orbits.get(orbit)?.as_ref()
    }

    /// The location of an orbit that was asked for.
    pub fn of(&self, orbit: usize) -> Result<&Location<F>> {
        self.get(orbit)
            .ok_or_else(|| Error::internal("a point was not located"))
    }

    /// Whether the orbit is known to lie in this direction from its parent.
    pub fn lies(&self, orbit: usize, direction: &Direction<F>) -> bool {
        self.get(orbit)
            .is_some_and(|location| location.direction == *direction)
    }
}

/// The equations behind a cluster. Coordinates can be far larger than the cluster, so they are
/// worked out as they are needed, by `resolve::locations`.
#[derive(Debug)]
pub(crate) struct Equations {
    pub ring: Ring,
    /// An ideal whose base points, in their order, are the cluster's points.
    pub ideal: Option<Ideal>,
    /// That ideal's fixed and moving parts, once a gcd has been computed.
    pub split: OnceBox<Split>,
    /// The `Coordinates` of each orbit that has been asked for, and the bytes that they hold. No
    /// thread waits for another at these cells, so each can be interrupted by itself.
    pub coordinates: OnceBox<Vec<OnceBox<Erased>>>,
    pub coordinate_bytes: AtomicU64,
    /// An `Arc<Locations<F>>`. They are complete from the start where there is no ideal.
    locations: Mutex<Option<Erased>>,
}

impl Equations {
    pub fn of_ideal(ideal: &Ideal) -> Self {
        Self {
            ring: ideal.ring().clone(),
            ideal: Some(ideal.clone()),
            split: OnceBox::new(),
            coordinates: OnceBox::new(),
            coordinate_bytes: AtomicU64::new(0),
            locations: Mutex::default(),
        }
    }

    /// `locations` has one entry for each orbit.
    pub fn of_locations<F: Field>(
        ring: Ring,
        locations: impl IntoIterator<Item = Location<F>>,
    ) -> Self {
        let locations = Locations::new(usize::MAX, locations.into_iter().map(Some).collect());
        Self {
            ring,
            ideal: None,
            split: OnceBox::new(),
            coordinates: OnceBox::new(),
            coordinate_bytes: AtomicU64::new(0),
            locations: Mutex::new(Some(Erased::new(Arc::new(locations)))),
        }
    }

    /// The ideal of a cluster whose points are still to be located.
    pub fn require_ideal(&self) -> Result<&Ideal> {
        (self.ideal.as_ref()).ok_or_else(|| Error::internal("a cluster lost its equations"))
    }

    /// The argument is the ring's field.
    pub fn known_locations<F: Field>(&self, _: &F) -> Arc<Locations<F>> {
        self.learn(Locations {
            depth: 0,
            orbits: Vec::new(),
        })
    }

    /// Keeps and returns whichever goes deeper: `found`, or what was known.
    pub fn learn<F: Field>(&self, found: Locations<F>) -> Arc<Locations<F>> {
        let mut held = self
            .locations
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        let known = held.as_ref().map(Erased::get::<Arc<Locations<F>>>);
        if let Some(known) = known.filter(|known| known.depth >= found.depth) {
            return known.clone();
        }
        let found = Arc::new(found);
        *held = Some(Erased::new(found.clone()));
        found
    }
}
