//! Locates the points of a cluster, only as far from the origin as they are asked for.

use std::sync::Arc;

use super::blow_up;
use crate::budget::{Budget, pages};
use crate::cluster::{Cluster, Equations, Locations, Point};
use crate::error::{Error, ErrorKind, Result};
use crate::field::with_field;
use crate::polynomial::Field;

impl Cluster {
    /// The locations of all the points. Here and below, `field` is the ring's.
    pub(crate) fn locations<F: Field>(
        &self,
        field: &F,
        budget: &Budget,
    ) -> Result<Arc<Locations<F>>> {
        let known = self.equations()?.known_locations(field);
        if known.depth == usize::MAX {
            return Ok(known);
        }
        self.locate(field, usize::MAX, budget)
    }

    /// Locations that include those of the points on the two axes.
    pub(crate) fn locations_on_axes<F: Field>(
        &self,
        field: &F,
        budget: &Budget,
    ) -> Result<Arc<Locations<F>>> {
        self.locations_through(field, self.points().take(1), budget)
    }

    /// Locations that include those of `points` and of the points before them.
    pub(crate) fn locations_through<F: Field>(
        &self,
        field: &F,
        points: impl IntoIterator<Item = Point>,
        budget: &Budget,
    ) -> Result<Arc<Locations<F>>> {
        let known = self.equations()?.known_locations(field);
        let steps = self.steps_beyond(&known, points, budget)?;
        if steps == 0 {
            return Ok(known);
        }
        // A walk along a chain asks for one more point at a time, and each search starts over.
        let depth = if steps > known.depth / 8 {
            known.depth + steps
        } else if self.steps_beyond(&known, self.points(), budget)? > 4 * known.depth {
            2 * known.depth
        } else {
            usize::MAX
        };
        self.locate(field, depth, budget)
    }

    /// The equations of a cluster whose orbits are these of this one, in this order.
    pub(crate) fn equations_of(&self, orbits: &[Point], budget: &Budget) -> Result<Equations> {
        let ring = &self.equations()?.ring;
        let first_points = orbits
            .iter()
            .map(|orbit| Point::at(self.orbit_members(orbit.index()).start));
        with_field!(ring, |field| {
            let locations = self.locations_through(field, first_points, budget)?;
            let mut kept = pages::list(orbits.len());
            for orbit in orbits {
                budget.tick(16)?;
                kept.push(locations.of(orbit.index())?.clone());
            }
            Ok(Equations::of_locations(ring.clone(), kept))
        })
    }

    /// The most free points on the way to one of `points` that are not `known`. Each of them may
    /// need a substitution.
    fn steps_beyond<F: Field>(
        &self,
        known: &Locations<F>,
        points: impl IntoIterator<Item = Point>,
        budget: &Budget,
    ) -> Result<usize> {
        let is_unknown = |p: &Point| known.get(self.orbit(*p)).is_none();
        let wanted = budget.collect(points.into_iter().filter(is_unknown))?;
        let Some(last) = wanted.iter().max() else {
            return Ok(0);
        };
        let mut steps = Vec::<u32>::with_capacity(last.index() + 1);
        for (orbit, members) in self.orbits().enumerate().take(self.orbit(*last) + 1) {
            budget.spend(8 * members.len())?;
            let first = Point::at(members.start);
            let before = self.parent(first).map_or(0, |p| steps[p.index()]);
            let is_step = known.get(orbit).is_none() && !self.is_satellite(first);
            steps.resize(members.end, before + u32::from(is_step));
        }
        Ok(wanted.iter().map(|p| steps[p.index()]).max().unwrap_or(0) as usize)
    }

    fn locate<F: Field>(
        &self,
        field: &F,
        depth: usize,
        budget: &Budget,
    ) -> Result<Arc<Locations<F>>> {
        let equations = self.equations()?;
        let (tree, mut of_nodes) = blow_up::located_tree(equations, field, depth, budget)?;
        let order = tree.canonical_order(budget)?;
        let located = tree.expand(&order, budget)?;
        if located.proximities() != self.proximities() || !located.orbits().eq(self.orbits()) {
            return Err(Error::new(
                ErrorKind::InvalidCluster,
                "the points of the cluster are not the base points of its ideal",
            ));
        }
        drop((tree, located));
        let of_orbits = budget.collect(order.iter().map(|node| of_nodes[node.index()].take()))?;
        drop(of_nodes);
        budget.tick(order.len())?;
        // Threads that race here agree on every point, and each can be interrupted by itself.
        Ok(equations.learn(Locations::new(depth, of_orbits)))
    }
}
