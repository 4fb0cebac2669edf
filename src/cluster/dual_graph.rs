//! The dual graph as lists of neighbours.

use super::{Cluster, Point};
use crate::budget::Budget;
use crate::error::Result;

pub(crate) struct DualGraph {
    starts: Vec<u32>,
    neighbours: Vec<Point>,
}

impl DualGraph {
    pub fn of(cluster: &Cluster, budget: &Budget) -> Result<Self> {
        budget.spend(cluster.len())?;
        let edges = cluster.dual_graph();
        budget.spend(cluster.len())?;
        let arcs = || edges.iter().flat_map(|&(p, q)| [(p, q), (q, p)]);
        let mut starts = vec![0u32; cluster.len() + 1];
        arcs().for_each(|(p, _)| starts[p.index()] += 1);
        (1..starts.len()).for_each(|k| starts[k] += starts[k - 1]);
        let mut neighbours = vec![Point::at(0); 2 * edges.len()];
        for (p, q) in arcs().rev() {
            budget.spend(2)?;
            starts[p.index()] -= 1;
            neighbours[starts[p.index()] as usize] = q;
        }
        Ok(Self { starts, neighbours })
    }

    pub fn neighbours(&self, point: Point) -> &[Point] {
        &self.neighbours
            [self.starts[point.index()] as usize..self.starts[point.index() + 1] as usize]
    }
}
