//! The paper's route: resolve the product of the generators, then add and drop points.

mod algorithm;
mod stage;

use crate::budget::Budget;
use crate::cluster::{Cluster, OrbitTree};
use crate::error::Result;
use crate::polynomial::Ideal;
use crate::puiseux::{Resolution, Topology};
use algorithm::Algorithm;
pub use stage::Stage;

/// The base points with their Galois orbits and fixed branches.
pub(super) fn orbit_tree(ideal: &Ideal, budget: &Budget) -> Result<OrbitTree> {
    base_points(&Resolution::of(ideal, budget)?, budget)
}

fn base_points(resolution: &Resolution, budget: &Budget) -> Result<OrbitTree> {
    let mut algorithm = Algorithm::start(resolution, budget)?;
    algorithm.add_free_points(budget)?;
    algorithm.add_satellite_points(budget)?;
    let (tree, kept) = (algorithm.weighted(budget)?, algorithm.base_points(budget)?);
    Ok(tree.restricted(&kept, budget)?.0)
}

impl Topology {
    /// Corollary 4.8: the base points of any ideal whose generators have these branches.
    pub fn base_points(&self, budget: &Budget) -> Result<Cluster> {
        base_points(self.resolution(), budget)?.to_cluster(budget)
    }
}
