//! The clusters that Algorithm 4.6 passes through.

use super::algorithm::Algorithm;
use crate::budget::{Budget, Limit};
use crate::cluster::{Cluster, Point};
use crate::error::Result;
use crate::polynomial::Ideal;
use crate::puiseux::{Resolution, Topology};

/// One of the four clusters of Algorithm 4.6, weighted by the least value of a generator.
///
/// The second and third keep the numbering of the one before and add their points at the end. The
/// last has the numbering of [`Ideal::base_points`]. None knows where its points lie.
#[derive(Clone, Debug)]
pub struct Stage {
    name: &'static str,
    cluster: Cluster,
    generator_values: Vec<Option<Vec<i64>>>,
    previous: Vec<Option<Point>>,
    dropped: Vec<Point>,
    /// The algorithm's node for each orbit.
    nodes: Vec<Point>,
}

impl Stage {
    /// `singular points`, `free points added`, `satellite points added` or `base points`.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The points, with the ideal's values.
    pub fn cluster(&self) -> &Cluster {
        &self.cluster
    }

    /// For each generator, its value at each point; `None` for a generator that is zero.
    pub fn generator_values(&self) -> &[Option<Vec<i64>>] {
        &self.generator_values
    }

    /// For each point, which it was in the stage before; `None` if it is new.
    pub fn previous(&self) -> &[Option<Point>] {
        &self.previous
    }

    /// The points of the stage before that this one lacks.
    pub fn dropped(&self) -> &[Point] {
        &self.dropped
    }

    fn new(
        name: &'static str,
        cluster: Cluster,
        nodes: Vec<Point>,
        before: Option<&Stage>,
        algorithm: &Algorithm,
        budget: &Budget,
    ) -> Result<Self> {
        budget.admit(
            Limit::MatrixEntries,
            (cluster.len() * algorithm.generator_values(&[], budget)?.len()) as u64,
        )?;
        let mut earlier = Vec::new();
        for (node, members) in before
            .iter()
            .flat_map(|stage| stage.nodes.iter().zip(stage.cluster.orbits()))
        {
            budget.spend(8)?;
            earlier.resize(earlier.len().max(node.index() + 1), 0..0);
            earlier[node.index()] = members;
        }
        let (mut previous, mut node_of_point) = (Vec::new(), Vec::new());
        for (node, members) in nodes.iter().zip(cluster.orbits()) {
            budget.spend(32 * members.len())?;
            let before = earlier.get_mut(node.index()).map_or(0..0, std::mem::take);
            previous.extend(before.map(|p| Some(Point::at(p))));
            previous.resize(members.end, None);
            node_of_point.resize(members.end, *node);
        }
        let mut dropped: Vec<_> = earlier.into_iter().flatten().map(Point::at).collect();
        dropped.sort_unstable();
        budget.spend(nodes.len())?;
        Ok(Self {
            name,
            generator_values: algorithm.generator_values(&node_of_point, budget)?,
            cluster,
            previous,
            dropped,
            nodes,
        })
    }

    /// The stage with the points of this one and then those that the algorithm has added.
    fn extended(&self, name: &'static str, algorithm: &Algorithm, budget: &Budget) -> Result<Self> {
        let tree = algorithm.weighted(budget)?;
        let nodes: Vec<_> = self
            .nodes
            .iter()
            .copied()
            .chain((self.nodes.len()..tree.nodes().len()).map(Point::at))
            .collect();
        Self::new(
            name,
            tree.expand(&nodes, budget)?,
            nodes,
            Some(self),
            algorithm,
            budget,
        )
    }
}

fn stages(resolution: &Resolution, budget: &Budget) -> Result<Vec<Stage>> {
    let mut algorithm = Algorithm::start(resolution, budget)?;
    let tree = algorithm.weighted(budget)?;
    let order = tree.canonical_order(budget)?;
    let first = Stage::new(
        "singular points",
        tree.expand(&order, budget)?,
        order,
        None,
        &algorithm,
        budget,
    )?;
    algorithm.add_free_points(budget)?;
    let second = first.extended("free points added", &algorithm, budget)?;
    algorithm.add_satellite_points(budget)?;
    let third = second.extended("satellite points added", &algorithm, budget)?;

    let kept = algorithm.base_points(budget)?;
    let tree = algorithm.weighted(budget)?.restricted(&kept, budget)?.0;
    let order = tree.canonical_order(budget)?;
    let original: Vec<_> = (0..kept.len())
        .filter(|&k| kept[k])
        .map(Point::at)
        .collect();
    let nodes = order.iter().map(|node| original[node.index()]).collect();
    let last = Stage::new(
        "base points",
        tree.expand(&order, budget)?,
        nodes,
        Some(&third),
        &algorithm,
        budget,
    )?;
    Ok(vec![first, second, third, last])
}

impl Ideal {
    /// The four stages of Algorithm 4.6.
    pub fn stages(&self, budget: &Budget) -> Result<Vec<Stage>> {
        self.warn_if_origin_is_missed(budget);
        stages(&Resolution::of(self, budget)?, budget)
    }
}

impl Topology {
    /// The four stages of Algorithm 4.6, for any generators with these branches.
    pub fn stages(&self, budget: &Budget) -> Result<Vec<Stage>> {
        stages(self.resolution(), budget)
    }
}
