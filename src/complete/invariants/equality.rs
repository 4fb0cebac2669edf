//! Whether two clusters are the same.

use crate::budget::Budget;
use crate::cluster::Cluster;
use crate::error::Result;

impl Cluster {
    /// Whether the two have the same points, weights and fixed part, whatever ideals they came from.
    ///
    /// Clusters with coordinates are equal only in one ring and at the same places. Those without
    /// are equal if they agree point by point, and equal none that has coordinates.
    pub fn is_equal_to(&self, other: &Self, budget: &Budget) -> Result<bool> {
        budget.spend(self.len())?;
        if self.proximities() != other.proximities()
            || self.multiplicities() != other.multiplicities()
            || self.fixed_branches() != other.fixed_branches()
        {
            return Ok(false);
        }
        let (Some(ring), Some(other_ring)) = (self.ring(), other.ring()) else {
            return Ok(self.ring().is_none() && other.ring().is_none());
        };
        if ring.require_same(other_ring).is_err() {
            return Ok(false);
        }
        let (ideal, other_ideal) = (&self.equations()?.ideal, &other.equations()?.ideal);
        if ideal.is_some()
            && ideal == other_ideal
            && self.fixed_factors()? == other.fixed_factors()?
        {
            return Ok(true);
        }
        // The sum matches points by their places. By Cauchy and Schwarz it has the weights of
        // twice one of them only if the two agree at each.
        let (sum, double) = (self.add(other, budget)?, self.add(self, budget)?);
        sum.is_isomorphic_to(&double, budget)
    }
}
