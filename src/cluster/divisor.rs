//! The exceptional divisor of a cluster: its matrices, dual graph and canonical divisor.

use super::point_lists::PointLists;
use super::proximities::values_of;
use super::{Cluster, Point};
use crate::budget::{Budget, Limit};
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
        let mut numbers = vec![-1; self.len()];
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
        let meetings = self.meetings();
        let later = PointLists::new(self.len(), || meetings.clone());
        let mut edges = Vec::with_capacity(self.len());
        for q in self.points() {
            edges.extend(later.of(q).iter().map(|&p| (q, p)));
        }
        edges
    }

    /// The edges of the dual graph, ascending by their later ends.
    pub(crate) fn meetings(&self) -> impl Iterator<Item = (Point, Point)> + Clone {
        // Blowing up a satellite parts its parent's curve from the other's.
        let mut parted = vec![[false; 2]; self.len()];
        for proximity in self.proximities() {
            if let (Some(parent), Some(other)) = (proximity.parent(), proximity.other()) {
                parted[parent.index()][usize::from(self.parent(parent) != Some(other))] = true;
            }
        }
        let ends = self.proximities().iter().zip(parted).enumerate();
        ends.flat_map(|(p, (proximity, parted))| {
            let earlier = [proximity.parent(), proximity.other()]
                .into_iter()
                .zip(parted);
            earlier.filter_map(move |(q, parted)| Some((q.filter(|_| !parted)?, Point::at(p))))
        })
    }

    /// The excesses, less the exponents of the fixed branches that meet each exceptional curve.
    pub(crate) fn moving_excesses(&self) -> Result<Vec<i64>> {
        let mut excesses = self.excesses().to_vec();
        for branch in self.fixed_branches() {
            if let Some(excess) = branch.meets.map(|p| &mut excesses[p.index()]) {
                *excess = excess
                    .checked_sub(branch.exponent)
                    .ok_or_else(|| Error::overflow("an excess"))?;
            }
        }
        Ok(excesses)
    }

    /// The multiplicities of the weights that have these excesses.
    pub(crate) fn multiplicities_from_excesses(&self, mut weights: Vec<i64>) -> Result<Vec<i64>> {
        for p in self.points().rev() {
            for q in self.proximate_to(p).map(Point::index) {
                weights[q] = weights[q]
                    .checked_add(weights[p.index()])
                    .ok_or_else(|| Error::overflow("a multiplicity"))?;
            }
        }
        Ok(weights)
    }

    /// The multiplicities of a branch that is transversal to the curve of `point` at a free point.
    pub(crate) fn curvette(&self, point: Point) -> Result<Vec<i64>> {
        self.multiplicities_from_excesses(self.points().map(|p| i64::from(p == point)).collect())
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
    pub(crate) fn values_of_maximal_ideal(&self) -> Result<Vec<i64>> {
        let multiplicities: Vec<_> = self.points().map(|p| i64::from(p.index() == 0)).collect();
        values_of(self.proximities(), &multiplicities)
    }

    /// The coefficients `k_p` of the relative canonical divisor.
    pub fn canonical_divisor(&self) -> Result<Vec<i64>> {
        values_of(self.proximities(), &vec![1; self.len()])
    }
}
