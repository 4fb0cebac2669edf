//! What is left of a cluster, or of an ideal, without its fixed part.

use crate::algebra::{Ideal, Polynomial};
use crate::budget::Budget;
use crate::cluster::Cluster;
use crate::error::{Error, Result};

impl Cluster {
    /// The multiplicity at the origin; 0 for the empty cluster.
    pub(super) fn order_at_origin(&self) -> i64 {
        self.multiplicities().first().copied().unwrap_or(0)
    }

    /// The colength of the complete ideal, where there is no fixed part.
    pub(super) fn conditions(&self, budget: &Budget) -> Result<i128> {
        let colength = self.colength(budget)?.map(i128::from);
        colength.ok_or_else(|| Error::internal("a moving part has a fixed part"))
    }
}

impl Ideal {
    /// The generators that are not zero, over the fixed part of `cluster`, which divides them.
    pub(super) fn without_fixed_part(
        &self,
        cluster: &Cluster,
        budget: &Budget,
    ) -> Result<Vec<Polynomial>> {
        let nonzero = self.generators().iter().filter(|f| !f.is_zero());
        if cluster.fixed_branches().is_empty() {
            return Ok(nonzero.cloned().collect());
        }
        let fixed = cluster.fixed_polynomial(budget)?;
        let divide = |f: &Polynomial| {
            f.div_exact(&fixed.generators()[0], self.ring().field(), budget)?
                .ok_or_else(|| Error::internal("the fixed part does not divide a generator"))
        };
        nonzero.map(divide).collect()
    }
}
