//! An embedded resolution of the product of some generators, with one node for each orbit.

use crate::budget::Budget;
use crate::cluster::{BranchOrbit, Cluster, OrbitTree, Point};
use crate::error::{Error, Result};

/// Conjugate branches, `degree` of them at free points of each exceptional curve of `meets`. No
/// other branch passes through those points.
#[derive(Clone, Debug)]
pub(crate) struct ResolvedBranch {
    pub meets: Point,
    pub degree: usize,
    /// The generators that contain the branches, each with its multiplicity.
    pub exponents: Vec<(usize, i64)>,
}

/// It need not be minimal, and its tree carries no weights.
#[derive(Debug)]
pub(crate) struct Resolution {
    pub tree: OrbitTree,
    pub branches: Vec<ResolvedBranch>,
    /// For each generator.
    pub is_zero: Vec<bool>,
}

impl Resolution {
    /// The same branches on another tree.
    pub fn on(&self, tree: OrbitTree) -> Self {
        Self {
            tree,
            branches: self.branches.clone(),
            is_zero: self.is_zero.clone(),
        }
    }

    /// The multiplicity at each node of the curve that has each branch `exponents` times.
    pub fn multiplicities(
        &self,
        exponents: impl Iterator<Item = i64>,
        budget: &Budget,
    ) -> Result<Vec<i64>> {
        let nodes = self.tree.nodes();
        let mut multiplicities = vec![0i64; nodes.len()];
        let add = |sum: &mut i64, count: i64, each: i64| {
            *sum = count
                .checked_mul(each)
                .and_then(|share| sum.checked_add(share))
                .ok_or_else(|| Error::overflow("a multiplicity"))?;
            Ok::<_, Error>(())
        };
        for (branch, exponent) in self.branches.iter().zip(exponents) {
            add(
                &mut multiplicities[branch.meets.index()],
                branch.degree as i64,
                exponent,
            )?;
        }
        // The proximity equalities.
        for (k, node) in nodes.iter().enumerate().rev() {
            budget.spend(8)?;
            for q in node.proximity.points().map(Point::index) {
                let each = multiplicities[k];
                add(
                    &mut multiplicities[q],
                    (node.size / nodes[q].size).into(),
                    each,
                )?;
            }
        }
        Ok(multiplicities)
    }

    /// Which nodes are singular points of the reduced curve of the branches that are `present`:
    /// multiple, satellite, or before such a point.
    pub fn singular(
        &self,
        present: impl Iterator<Item = bool>,
        budget: &Budget,
    ) -> Result<Vec<bool>> {
        let multiplicities = self.multiplicities(present.map(i64::from), budget)?;
        let mut singular = vec![false; multiplicities.len()];
        for (k, node) in self.tree.nodes().iter().enumerate().rev() {
            budget.tick(4)?;
            singular[k] |= multiplicities[k] > 1
                || (multiplicities[k] == 1 && node.proximity.other().is_some());
            if let Some(parent) = node.proximity.parent() {
                singular[parent.index()] |= singular[k];
            }
        }
        Ok(singular)
    }

    /// The tree with these weights, and with each branch as a fixed one if its exponent is positive.
    pub fn weighted(
        &self,
        multiplicities: &[i64],
        exponents: impl Iterator<Item = i64>,
        budget: &Budget,
    ) -> Result<OrbitTree> {
        let mut tree = self.tree.copy(budget)?;
        tree.set_multiplicities(multiplicities);
        let fixed = self
            .branches
            .iter()
            .zip(exponents)
            .filter(|&(_, exponent)| exponent > 0);
        tree.branches = fixed
            .map(|(branch, exponent)| BranchOrbit {
                meets: Some(branch.meets),
                exponent,
                count: branch.degree as u64,
            })
            .collect();
        Ok(tree)
    }

    /// The cluster of singular points of the reduced product.
    pub fn singular_points(&self, budget: &Budget) -> Result<Cluster> {
        let once = std::iter::repeat(1);
        let tree = self.weighted(&self.multiplicities(once.clone(), budget)?, once, budget)?;
        tree.restricted(&self.singular(std::iter::repeat(true), budget)?, budget)?
            .0
            .to_cluster(budget)
    }
}
