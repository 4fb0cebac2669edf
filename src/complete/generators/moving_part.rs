//! What is left of a cluster, or of an ideal, without its fixed part.

use crate::budget::Budget;
use crate::cluster::Cluster;
use crate::error::{Error, Result};
use crate::field::with_field;
use crate::polynomial::Ideal;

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
    pub(super) fn without_fixed_part(&self, cluster: &Cluster, budget: &Budget) -> Result<Self> {
        let fixed = cluster.fixed_polynomial(budget)?;
        with_field!(self.ring(), |field| {
            let nonzero = self.generators(field).iter().filter(|f| !f.is_zero());
            let quotients = nonzero.map(|f| match cluster.fixed_branches() {
                [] => f.copy(budget),
                _ => f.divided_by(&fixed.generators(field)[0], field, budget),
            });
            Ok(Self::new(
                self.ring().clone(),
                quotients.collect::<Result<_>>()?,
            ))
        })
    }
}
