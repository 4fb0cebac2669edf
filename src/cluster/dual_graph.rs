//! The dual graph as lists of neighbours.

use super::{Cluster, Point};

pub(crate) struct DualGraph {
    starts: Vec<u32>,
    neighbours: Vec<Point>,
}

impl DualGraph {
    pub fn of(cluster: &Cluster) -> Self {
        let mut arcs: Vec<_> = cluster
            .dual_graph()
            .into_iter()
            .flat_map(|(p, q)| [(p, q), (q, p)])
            .collect();
        arcs.sort_unstable();
        let mut starts = vec![0u32; cluster.len() + 1];
        arcs.iter().for_each(|arc| starts[arc.0.index() + 1] += 1);
        (1..starts.len()).for_each(|k| starts[k] += starts[k - 1]);
        Self {
            starts,
            neighbours: arcs.into_iter().map(|arc| arc.1).collect(),
        }
    }

    pub fn neighbours(&self, point: Point) -> &[Point] {
        &self.neighbours
            [self.starts[point.index()] as usize..self.starts[point.index() + 1] as usize]
    }
}
