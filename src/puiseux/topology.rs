//! The equisingularity data of a list of curves.

use std::sync::Arc;

use super::resolution::{Resolution, ResolvedBranch};
use super::{BranchType, contact};
use crate::budget::{Budget, Limit};
use crate::cluster::{Cluster, Point, Proximity, values_of};
use crate::error::{Error, ErrorKind, Result};
use crate::polynomial::Ring;

/// The complex branches of a list of generators: their types, their intersection numbers and their
/// multiplicities in each generator. It holds no equation.
#[derive(Clone, Debug)]
pub struct Topology {
    branches: Vec<BranchType>,
    multiplicities: Vec<Vec<Option<i64>>>,
    intersection_matrix: Vec<i64>,
    resolution: Arc<Resolution>,
    characteristic: u64,
}

impl Topology {
    /// Accepts exactly the data that curves can have.
    ///
    /// `multiplicities[branch][generator]` is `None` for a generator that is zero. The matrix comes
    /// row by row, with 0 on the diagonal.
    pub fn new(
        branches: Vec<BranchType>,
        multiplicities: Vec<Vec<Option<i64>>>,
        intersection_matrix: Vec<i64>,
        budget: &Budget,
    ) -> Result<Self> {
        let refuse = |message: String| Err(Error::new(ErrorKind::InvalidTopology, message));
        let n = branches.len();
        budget.admit(Limit::MatrixEntries, (n as u64).pow(2))?;
        if multiplicities.len() != n || intersection_matrix.len() != n * n {
            return refuse(format!(
                "{n} branches need {n} lists of multiplicities and an intersection matrix of {n} by {n}"
            ));
        }
        let is_zero: Vec<_> = multiplicities
            .first()
            .into_iter()
            .flatten()
            .map(Option::is_none)
            .collect();
        for (k, row) in multiplicities.iter().enumerate() {
            let rule = if row.len() != is_zero.len() {
                format!(
                    "has {} multiplicities and branch 0 has {}: each needs one for each generator",
                    row.len(),
                    is_zero.len()
                )
            } else if !row.iter().map(Option::is_none).eq(is_zero.iter().copied()) {
                "differs from branch 0 in which generators are zero".into()
            } else if row.iter().flatten().any(|&multiplicity| multiplicity < 0) {
                "has a negative multiplicity".into()
            } else if row.iter().flatten().all(|&multiplicity| multiplicity == 0) {
                "lies in no generator: one of its multiplicities must be positive".into()
            } else {
                continue;
            };
            return refuse(format!("branch {k} (counting from 0) {rule}"));
        }
        let (tree, last_points) = contact::points_of(&branches, &intersection_matrix, budget)?;
        let resolved = last_points
            .into_iter()
            .zip(&multiplicities)
            .map(|(meets, row)| {
                let exponents = row
                    .iter()
                    .enumerate()
                    .filter_map(|(generator, k)| Some((generator, k.filter(|&k| k > 0)?)));
                ResolvedBranch {
                    meets,
                    degree: 1,
                    exponents: exponents.collect(),
                }
            });
        let resolution = Resolution {
            branches: resolved.collect(),
            tree,
            is_zero,
        };
        Ok(Self {
            branches,
            multiplicities,
            intersection_matrix,
            resolution: resolution.into(),
            characteristic: 0,
        })
    }

    /// Reads the data off a resolution. Conjugate branches follow one another.
    pub(super) fn of(resolution: Resolution, characteristic: u64, budget: &Budget) -> Result<Self> {
        let nodes: Vec<_> = (0..resolution.tree.nodes().len()).map(Point::at).collect();
        let points = resolution.tree.expand(&nodes, budget)?;
        let count = |branch: &ResolvedBranch| {
            points.orbit_members(branch.meets.index()).len() as u64 * branch.degree as u64
        };
        let n = resolution
            .branches
            .iter()
            .map(count)
            .fold(0, u64::saturating_add);
        budget.admit(
            Limit::MatrixEntries,
            n.saturating_mul(n.max(resolution.is_zero.len() as u64)),
        )?;

        let (mut last_points, mut multiplicities) = (Vec::new(), Vec::new());
        for branch in &resolution.branches {
            let mut row: Vec<_> = resolution
                .is_zero
                .iter()
                .map(|&is_zero| (!is_zero).then_some(0))
                .collect();
            branch
                .exponents
                .iter()
                .for_each(|&(generator, k)| row[generator] = Some(k));
            last_points.extend(
                points
                    .orbit_members(branch.meets.index())
                    .flat_map(|p| std::iter::repeat_n(Point::at(p), branch.degree)),
            );
            multiplicities.resize(last_points.len(), row);
        }
        let (mut branches, mut intersection_matrix) =
            (Vec::new(), Vec::with_capacity((n * n) as usize));
        for (k, &last) in last_points.iter().enumerate() {
            budget.spend(16 * points.len() + last_points.len())?;
            let curvette = points.curvette(last, budget)?;
            // A transversal branch meets a curve as often as the curve's value there says.
            let values = values_of(points.proximities(), &curvette, budget)?;
            intersection_matrix.extend(
                last_points
                    .iter()
                    .enumerate()
                    .map(|(j, p)| if j == k { 0 } else { values[p.index()] }),
            );
            budget.tick(points.len())?;
            let on_branch = points.points().filter(|p| curvette[p.index()] > 0);
            let on_branch = on_branch.map(|p| (curvette[p.index()], points.is_satellite(p)));
            branches.push(BranchType::along(&budget.collect(on_branch)?)?);
            budget.tick(points.len())?;
        }
        Ok(Self {
            branches,
            multiplicities,
            intersection_matrix,
            resolution: resolution.into(),
            characteristic,
        })
    }

    pub(crate) fn resolution(&self) -> &Resolution {
        &self.resolution
    }

    /// The same data, of curves in this characteristic.
    pub(crate) fn in_characteristic(self, characteristic: u64) -> Self {
        Self {
            characteristic,
            ..self
        }
    }

    /// The characteristic of the field of the curves.
    pub fn characteristic(&self) -> u64 {
        self.characteristic
    }

    /// The type of each complex branch.
    pub fn branches(&self) -> &[BranchType] {
        &self.branches
    }

    /// For each branch, its multiplicity in each generator; `None` in a generator that is zero.
    pub fn multiplicities(&self) -> &[Vec<Option<i64>>] {
        &self.multiplicities
    }

    /// The number of generators.
    pub fn generator_count(&self) -> usize {
        self.resolution.is_zero.len()
    }

    /// The intersection numbers of the branches, row by row, with 0 on the diagonal.
    pub fn intersection_matrix(&self) -> &[i64] {
        &self.intersection_matrix
    }

    fn twice_delta(&self) -> i128 {
        let conductors = self.branches.iter().map(BranchType::conductor);
        conductors
            .chain(self.intersection_matrix.iter().copied())
            .map(i128::from)
            .sum()
    }

    /// The δ-invariant of the reduced product.
    pub fn delta(&self) -> Result<i64> {
        i64::try_from(self.twice_delta() / 2).map_err(|_| Error::overflow("the delta invariant"))
    }

    /// The Milnor number of the reduced product; 0 if it has no branch.
    ///
    /// In characteristic p it fails if p divides a value of the product at a singular point. The number
    /// may then depend on the equation: see [`Curve::milnor_number`](super::Curve::milnor_number).
    pub fn milnor_number(&self) -> Result<i64> {
        let least = self.least_milnor_number()?;
        if self.is_tame(&Budget::default())? {
            return Ok(least);
        }
        Err(Error::new(
            ErrorKind::Undefined,
            format!(
                "in characteristic {} the Milnor number of this curve needs its equation; its branches show only that it is at least {least}",
                self.characteristic
            ),
        ))
    }

    /// Whether the Milnor number is known to be the least one. Deligne's formula adds the wild vanishing
    /// cycles, and there are none if the total transform has multiplicities prime to p.
    pub(crate) fn is_tame(&self, budget: &Budget) -> Result<bool> {
        if self.characteristic == 0 {
            return Ok(true);
        }
        let multiplicities = self
            .resolution
            .multiplicities(std::iter::repeat(1), budget)?;
        let values = values_of(
            &self.resolution.tree.proximities(budget)?,
            &multiplicities,
            budget,
        )?;
        let singular = self.resolution.singular(std::iter::repeat(true), budget)?;
        Ok(!(values.iter().zip(singular)).any(|(value, is_singular)| {
            is_singular && value.unsigned_abs().is_multiple_of(self.characteristic)
        }))
    }

    /// Milnor's formula, 2δ - r + 1.
    pub(crate) fn least_milnor_number(&self) -> Result<i64> {
        let number = self.twice_delta() - self.branches.len().saturating_sub(1) as i128;
        i64::try_from(number).map_err(|_| Error::overflow("the Milnor number"))
    }

    /// The cluster of singular points of the reduced product, with its branches as fixed ones.
    pub fn singular_points(&self, budget: &Budget) -> Result<Cluster> {
        self.resolution.singular_points(budget)
    }
}

impl Cluster {
    /// The equisingularity class of a generic element of the ideal, as one generator.
    ///
    /// Each unit of excess that the fixed part does not account for gives one simple branch; the
    /// fixed branches follow. The cluster must be consistent. In characteristic p the element is one of the
    /// integral closure, and the ideal itself may have none of its kind.
    pub fn generic_element(&self, budget: &Budget) -> Result<Topology> {
        let mut tree = self.combinatorial().orbit_tree(budget)?;
        tree.branches.clear();
        let mut branches = Vec::new();
        for (meets, &excess) in self.points().zip(&*self.moving_excesses()?) {
            budget.tick(4)?;
            let degree = usize::try_from(excess).map_err(|_| {
                let message = format!("no curve goes sharply through this cluster: point {meets} (counting from 0) has negative excess; unload it first");
                Error::new(ErrorKind::Undefined, message)
            })?;
            if degree > 0 {
                branches.push(ResolvedBranch {
                    meets,
                    degree,
                    exponents: vec![(0, 1)],
                });
            }
        }
        if self.is_empty() && !self.fixed_branches().is_empty() {
            tree.push(Proximity::ORIGIN, 1, 0, budget)?;
        }
        for branch in self.fixed_branches() {
            let meets = branch.meets.unwrap_or(Point::at(0));
            branches.push(ResolvedBranch {
                meets,
                degree: 1,
                exponents: vec![(0, branch.exponent)],
            });
        }
        Topology::of(
            Resolution {
                tree,
                branches,
                is_zero: vec![false],
            },
            self.ring().map_or(0, Ring::characteristic),
            budget,
        )
    }
}
