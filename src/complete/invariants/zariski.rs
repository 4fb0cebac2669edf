//! Zariski's factorisation into simple complete ideals.

use crate::budget::Budget;
use crate::cluster::{Cluster, Point};
use crate::error::Result;

impl Cluster {
    /// The simple factors of the complete ideal, each as its last point and its exponent. The
    /// ideal is their product times the fixed part.
    pub fn zariski_factors(&self, budget: &Budget) -> Result<Vec<(Point, i64)>> {
        let cluster = self.unloaded(budget)?;
        let excesses = cluster.moving_excesses()?;
        Ok(self
            .points()
            .zip(excesses.iter().copied())
            .filter(|&(_, excess)| excess > 0)
            .collect())
    }

    /// The points whose divisorial valuations are Rees valuations. The fixed branches are the others.
    pub fn rees_valuations(&self, budget: &Budget) -> Result<Vec<Point>> {
        Ok(self
            .zariski_factors(budget)?
            .into_iter()
            .map(|(point, _)| point)
            .collect())
    }

    /// The cluster of the simple complete ideal whose last point is `point`. It knows where its
    /// points lie if this cluster does and `point` has no conjugate.
    pub fn simple_factor(&self, point: Point, budget: &Budget) -> Result<Self> {
        self.weighted(self.curvette(point, budget)?, budget)?
            .without_empty_points(budget)
    }

    /// The cluster without the points that, like all those after them, have multiplicity 0.
    pub fn without_empty_points(&self, budget: &Budget) -> Result<Self> {
        let tree = self.orbit_tree(budget)?;
        let mut kept: Vec<_> = tree
            .nodes()
            .iter()
            .map(|node| node.multiplicity != 0)
            .collect();
        tree.branches
            .iter()
            .filter_map(|branch| branch.meets)
            .for_each(|node| kept[node.index()] = true);
        for (k, node) in tree.nodes().iter().enumerate().rev() {
            budget.tick(4)?;
            if let Some(parent) = node.proximity.parent() {
                kept[parent.index()] |= kept[k];
            }
        }
        if kept.iter().all(|&is_kept| is_kept) {
            return Ok(self.clone());
        }
        let order: Vec<_> = (0..kept.len())
            .filter(|&k| kept[k])
            .map(Point::at)
            .collect();
        let cluster = tree.expand(&order, budget)?;
        if self.ring().is_none() {
            return Ok(cluster);
        }
        let equations = self.equations_of(&order, budget)?;
        Ok(cluster.with_equations(equations, self.fixed_part().factors.clone()))
    }
}
