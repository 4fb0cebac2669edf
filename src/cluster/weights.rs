//! The weights of a cluster, and the same points with other weights.

use std::ops::Range;
use std::sync::Arc;

use super::{Cluster, FixedPart, Skeleton, excesses_of, multiplicities_of, values_of};
use crate::budget::{Budget, pages};
use crate::error::{Error, ErrorKind, Result};

/// They count the fixed part too, and are constant on orbits.
#[derive(Debug)]
pub(super) struct Weights {
    pub multiplicities: Vec<i64>,
    pub values: Vec<i64>,
    pub excesses: Vec<i64>,
}

impl Cluster {
    pub(super) fn on(
        skeleton: Arc<Skeleton>,
        multiplicities: Vec<i64>,
        budget: &Budget,
    ) -> Result<Self> {
        require_weights(skeleton.proximities.len(), multiplicities.len())?;
        let values = values_of(&skeleton.proximities, &multiplicities, budget)?;
        Self::on_values(skeleton, multiplicities, values, budget)
    }

    /// The `values` are those of the `multiplicities`.
    pub(super) fn on_values(
        skeleton: Arc<Skeleton>,
        multiplicities: Vec<i64>,
        values: Vec<i64>,
        budget: &Budget,
    ) -> Result<Self> {
        Ok(Self {
            weights: Arc::new(Weights {
                values,
                excesses: excesses_of(&skeleton.proximities, &multiplicities, budget)?,
                multiplicities,
            }),
            skeleton,
            fixed_part: FixedPart::default(),
            equations: None,
        })
    }

    /// The same points with other multiplicities and no fixed part. Orbits and coordinates are
    /// kept if conjugate points get equal weights.
    pub fn with_multiplicities(&self, multiplicities: &[i64]) -> Result<Self> {
        require_weights(self.len(), multiplicities.len())?;
        self.weighted(
            pages::collect(multiplicities.iter().copied()),
            &Budget::unlimited(),
        )
    }

    /// As [`Cluster::with_multiplicities`], with values for weights.
    pub fn with_values(&self, values: &[i64]) -> Result<Self> {
        require_weights(self.len(), values.len())?;
        self.valued(pages::collect(values.iter().copied()), &Budget::unlimited())
    }

    /// As [`Cluster::with_multiplicities`], and it can be interrupted.
    pub(crate) fn weighted(&self, multiplicities: Vec<i64>, budget: &Budget) -> Result<Self> {
        let values = values_of(self.proximities(), &multiplicities, budget)?;
        self.with_weights(multiplicities, values, budget)
    }

    /// As [`Cluster::with_values`], and it can be interrupted.
    pub(crate) fn valued(&self, values: Vec<i64>, budget: &Budget) -> Result<Self> {
        let multiplicities = multiplicities_of(self.proximities(), &values, budget)?;
        self.with_weights(multiplicities, values, budget)
    }

    fn with_weights(
        &self,
        multiplicities: Vec<i64>,
        values: Vec<i64>,
        budget: &Budget,
    ) -> Result<Self> {
        let cluster = Self::on_values(self.skeleton.clone(), multiplicities, values, budget)?;
        budget.tick(self.len())?;
        Ok(cluster.located_as(self))
    }

    /// With the equations of `other`, which has the same points, if the weights are constant on orbits.
    fn located_as(mut self, other: &Self) -> Self {
        let is_constant =
            |orbit: Range<usize>| self.multiplicities()[orbit].is_sorted_by(|a, b| a == b);
        if self.has_conjugates() && !self.orbits().all(is_constant) {
            return self.combinatorial();
        }
        self.equations.clone_from(&other.equations);
        self
    }
}

fn require_weights(points: usize, weights: usize) -> Result<()> {
    if points == weights {
        return Ok(());
    }
    Err(Error::new(
        ErrorKind::InvalidCluster,
        format!("{points} points need as many weights, not {weights}"),
    ))
}
