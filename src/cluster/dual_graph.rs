//! The dual graph as lists of neighbours.

use super::point_lists::PointLists;
use super::{Cluster, Point};
use crate::budget::Budget;
use crate::error::Result;

pub(crate) struct DualGraph(PointLists);

impl DualGraph {
    pub fn of(cluster: &Cluster, budget: &Budget) -> Result<Self> {
        budget.spend(cluster.len())?;
        let edges = cluster.dual_graph();
        budget.spend(cluster.len())?;
        let arcs = || edges.iter().flat_map(|&(p, q)| [(p, q), (q, p)]);
        let neighbours = PointLists::new(cluster.len(), arcs);
        budget.spend(cluster.len())?;
        Ok(Self(neighbours))
    }

    pub fn neighbours(&self, point: Point) -> &[Point] {
        self.0.of(point)
    }
}
