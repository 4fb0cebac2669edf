//! The points found so far.

use crate::algebra::Field;
use crate::budget::{Budget, Limit};
use crate::cluster::{BranchOrbit, Direction, Location, OrbitTree, Point, Proximity};
use crate::error::Result;

/// How a point lies on the one before it.
#[derive(Clone)]
pub(super) struct Arrival {
    pub proximity: Proximity,
    /// The number of its conjugates on the same exceptional curve.
    pub degree: usize,
    /// `None` for the parent's field.
    pub field: Option<Field>,
    pub direction: Direction,
}

#[derive(Default)]
pub(super) struct Record {
    pub tree: OrbitTree,
    /// Whether the points now being recorded come in the documented charts.
    pub is_locating: bool,
    /// By node, up to the last one that is located.
    pub locations: Vec<Option<Location>>,
    location_bytes: u64,
}

impl Record {
    #[inline]
    pub fn point(&mut self, arrival: Arrival, multiplicity: i64, budget: &Budget) -> Result<Point> {
        let Arrival {
            proximity,
            degree,
            field,
            direction,
        } = arrival;
        if self.is_locating {
            if let Direction::Slope(slope) = &direction {
                self.location_bytes += slope.bytes();
                budget.admit(Limit::Memory, self.location_bytes)?;
            }
            let inherited = || {
                let parent = self.locations[proximity.parent()?.index()].as_ref();
                parent.map(|location| location.field.clone())
            };
            let field = field.or_else(inherited).unwrap_or_default();
            self.locations.resize(self.tree.nodes().len(), None);
            self.locations.push(Some(Location { field, direction }));
        }
        self.tree.push(proximity, degree, multiplicity, budget)
    }

    /// `degree` conjugate chains of `length` free points of multiplicity 1, without locations.
    pub fn chains(
        &mut self,
        mut parent: Point,
        mut degree: usize,
        length: u64,
        budget: &Budget,
    ) -> Result<()> {
        budget.admit(Limit::Points, length)?;
        for _ in 0..length {
            parent = self
                .tree
                .push(Proximity::new(Some(parent), None), degree, 1, budget)?;
            degree = 1;
        }
        Ok(())
    }

    pub fn branches(&mut self, meets: Option<Point>, exponent: i64, count: u64) {
        if count > 0 {
            self.tree.branches.push(BranchOrbit {
                meets,
                exponent,
                count,
            });
        }
    }
}
