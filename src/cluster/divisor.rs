//! The exceptional divisor of a cluster: its matrices, dual graph and canonical divisor.

use std::borrow::Cow;

use super::proximities::values_of;
use super::{Cluster, DualGraph, Point};
use crate::budget::{Budget, Limit, Never, pages};
use crate::error::{Error, Result};

impl Cluster {
    fn zero_matrix(&self, budget: &Budget) -> Result<Vec<i64>> {
        budget.admit(Limit::MatrixEntries, (self.len() as u64).pow(2))?;
        Ok(vec![0; self.len() * self.len()])
    }

    /// The proximity matrix P, row by row: 1 on the diagonal, and -1 where the row's point is
    /// proximate to the column's.
    pub fn proximity_matrix(&self, budget: &Budget) -> Result<Vec<i64>> {
        let (mut matrix, n) = (self.zero_matrix(budget)?, self.len());
        for p in self.points() {
            matrix[p.index() * n + p.index()] = 1;
            for q in self.proximate_to(p) {
                matrix[p.index() * n + q.index()] = -1;
            }
        }
        Ok(matrix)
    }

    /// The intersection matrix of the exceptional curves, -PᵀP, row by row.
    pub fn intersection_matrix(&self, budget: &Budget) -> Result<Vec<i64>> {
        let (mut matrix, n) = (self.zero_matrix(budget)?, self.len());
        for (p, self_intersection) in self.self_intersections().into_iter().enumerate() {
            matrix[p * n + p] = self_intersection;
        }
        for (p, q) in self.dual_graph() {
            matrix[p.index() * n + q.index()] = 1;
            matrix[q.index() * n + p.index()] = 1;
        }
        Ok(matrix)
    }

    /// The self-intersection of each exceptional curve once every point is blown up.
    pub fn self_intersections(&self) -> Vec<i64> {
        let mut numbers = pages::filled(-1, self.len());
        for q in self
            .proximities()
            .iter()
            .flat_map(|proximity| proximity.points())
        {
            numbers[q.index()] -= 1;
        }
        numbers
    }

    /// The pairs of exceptional curves that meet, each pair and the list in ascending order.
    pub fn dual_graph(&self) -> Vec<(Point, Point)> {
        let Ok(graph) = DualGraph::pausing(self, &Never);
        graph.edges().collect()
    }

    /// The excesses, less the exponents of the fixed branches that meet each exceptional curve.
    pub(crate) fn moving_excesses(&self) -> Result<Cow<'_, [i64]>> {
        if self.fixed_branches().is_empty() {
            return Ok(Cow::Borrowed(self.excesses()));
        }
        let mut excesses = pages::collect(self.excesses().iter().copied());
        for branch in self.fixed_branches() {
            if let Some(excess) = branch.meets.map(|p| &mut excesses[p.index()]) {
                *excess = excess
                    .checked_sub(branch.exponent)
                    .ok_or_else(|| Error::overflow("an excess"))?;
            }
        }
        Ok(Cow::Owned(excesses))
    }

    /// The multiplicities of the weights that have these excesses.
    pub(crate) fn multiplicities_from_excesses(
        &self,
        mut weights: Vec<i64>,
        budget: &Budget,
    ) -> Result<Vec<i64>> {
        for p in self.points().rev() {
            budget.tick_at(p.index())?;
            for q in self.proximate_to(p).map(Point::index) {
                weights[q] = weights[q]
                    .checked_add(weights[p.index()])
                    .ok_or_else(|| Error::overflow("a multiplicity"))?;
            }
        }
        Ok(weights)
    }

    /// The multiplicities of a branch that is transversal to the curve of `point` at a free point.
    pub(crate) fn curvette(&self, point: Point, budget: &Budget) -> Result<Vec<i64>> {
        let excesses = budget.collect(self.points().map(|p| i64::from(p == point)))?;
        self.multiplicities_from_excesses(excesses, budget)
    }

    /// The sum of the squares of the multiplicities.
    pub(crate) fn self_intersection(&self) -> Result<i64> {
        let sum = self
            .multiplicities()
            .iter()
            .try_fold(0i64, |sum, &e| sum.checked_add(e.checked_mul(e)?));
        sum.ok_or_else(|| Error::overflow("the multiplicity of the ideal"))
    }

    /// The value of the maximal ideal at each point.
    pub(crate) fn values_of_maximal_ideal(&self, budget: &Budget) -> Result<Vec<i64>> {
        let multiplicities = budget.collect(self.points().map(|p| i64::from(p.index() == 0)))?;
        values_of(self.proximities(), &multiplicities, budget)
    }

    /// The coefficients `k_p` of the relative canonical divisor.
    pub fn canonical_divisor(&self) -> Result<Vec<i64>> {
        self.discrepancies(&Budget::unlimited())
    }

    /// As [`Cluster::canonical_divisor`], and it can be interrupted.
    pub(crate) fn discrepancies(&self, budget: &Budget) -> Result<Vec<i64>> {
        let ones = budget.collect(self.points().map(|_| 1))?;
        values_of(self.proximities(), &ones, budget)
    }
}
