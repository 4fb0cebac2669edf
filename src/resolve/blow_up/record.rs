//! The points found so far.

use super::certificate::Certificate;
use crate::budget::{Budget, Limit};
use crate::cluster::{BranchOrbit, Direction, Location, OrbitTree, Point, Proximity};
use crate::error::Result;
use crate::field::Element;
use crate::polynomial::Field;

/// How a point lies on the one before it.
#[derive(Clone)]
pub(super) struct Position<F: Field> {
    pub proximity: Proximity,
    /// The number of its conjugates on the same exceptional curve.
    pub degree: usize,
    /// `None` for the parent's field.
    pub field: Option<F>,
    pub direction: Direction<F>,
}

impl<F: Field> Position<F> {
    pub const ORIGIN: Self = Self {
        proximity: Proximity::ORIGIN,
        degree: 1,
        field: None,
        direction: Direction::Origin,
    };
}

pub(super) struct Record<F: Field> {
    pub tree: OrbitTree,
    /// That of the origin.
    field: F,
    /// Whether the points now being recorded come in the documented charts.
    pub is_locating: bool,
    /// By node, up to the last one that is located.
    pub locations: Vec<Option<Location<F>>>,
    location_bytes: u64,
    /// Kept only if it is asked for.
    pub certificate: Option<Certificate<F>>,
}

impl<F: Field> Record<F> {
    pub fn over(field: F) -> Self {
        Self {
            tree: OrbitTree::default(),
            field,
            is_locating: false,
            locations: Vec::new(),
            location_bytes: 0,
            certificate: None,
        }
    }

    #[inline(always)]
    pub fn point(
        &mut self,
        position: Position<F>,
        multiplicity: i64,
        budget: &Budget,
    ) -> Result<Point> {
        let (proximity, degree) = (position.proximity, position.degree);
        if self.is_locating {
            self.locate(position, budget)?;
        }
        self.tree.push(proximity, degree, multiplicity, budget)
    }

    fn locate(&mut self, position: Position<F>, budget: &Budget) -> Result<()> {
        let Position {
            proximity,
            field,
            direction,
            ..
        } = position;
        if let Direction::Slope(slope) = &direction {
            self.location_bytes += slope.bytes();
            budget.admit(Limit::Memory, self.location_bytes)?;
        }
        let inherited = || {
            let parent = self.locations[proximity.parent()?.index()].as_ref();
            parent.map(|location| location.field.clone())
        };
        let field = field
            .or_else(inherited)
            .unwrap_or_else(|| self.field.clone());
        budget.resize(&mut self.locations, self.tree.nodes().len(), None)?;
        self.locations.push(Some(Location { field, direction }));
        Ok(())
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
