//! Weighted clusters of infinitely near points, stored sparsely.

mod divisor;
mod dual_graph;
mod equations;
mod fixed_part;
mod orbit_tree;
mod order;
mod point_lists;
mod proximities;
mod unloading;
mod weights;

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;

use crate::budget::{Budget, pages};
use crate::error::{Error, ErrorKind, Result};
use crate::polynomial::Ring;
pub(crate) use dual_graph::DualGraph;
pub(crate) use equations::{Direction, Equations, Location, Locations};
pub use fixed_part::FixedBranch;
pub(crate) use fixed_part::{FixedFactor, FixedPart, Split};
pub(crate) use orbit_tree::{BranchOrbit, OrbitTree};
pub use proximities::Point;
pub(crate) use proximities::{Proximity, excesses_of, multiplicities_of, values_of};
pub(crate) use unloading::Unloading;
use weights::Weights;

/// The points without their weights.
#[derive(Debug, PartialEq, Eq)]
struct Skeleton {
    proximities: Vec<Proximity>,
    /// Orbit `k` is the points from `orbit_starts[k]` up to `orbit_starts[k + 1]`.
    orbit_starts: Vec<u32>,
}

impl Skeleton {
    fn without_conjugates(proximities: Vec<Proximity>) -> Arc<Self> {
        let orbit_starts = pages::collect(0..proximities.len() as u32 + 1);
        Arc::new(Self {
            proximities,
            orbit_starts,
        })
    }
}

/// A weighted cluster of infinitely near points, with the branches of a fixed part if it has one.
///
/// Methods that take a [`Point`] panic if it is not a point of this cluster.
#[derive(Clone, Debug)]
pub struct Cluster {
    skeleton: Arc<Skeleton>,
    weights: Arc<Weights>,
    fixed_part: FixedPart,
    equations: Option<Arc<Equations>>,
}

impl Cluster {
    /// A cluster from its combinatorics. Row `p` of `proximate_to` lists the earlier points that
    /// `p` is proximate to. The numbering is kept, and the weights need not be consistent.
    pub fn from_multiplicities<Row: AsRef<[usize]>>(
        proximate_to: &[Row],
        multiplicities: &[i64],
        budget: &Budget,
    ) -> Result<Self> {
        let proximities = proximities::validated(proximate_to, budget)?;
        Self::on(
            Skeleton::without_conjugates(proximities),
            multiplicities.to_vec(),
            budget,
        )
    }

    /// As [`Cluster::from_multiplicities`], with values for weights.
    pub fn from_values<Row: AsRef<[usize]>>(
        proximate_to: &[Row],
        values: &[i64],
        budget: &Budget,
    ) -> Result<Self> {
        Self::from_multiplicities(proximate_to, &vec![0; proximate_to.len()], budget)?
            .with_values(values)
    }

    fn has_conjugates(&self) -> bool {
        self.orbits().len() < self.len()
    }

    /// This chain, and after it free simple points up to `count` points in all. It has no equations.
    pub(crate) fn continued(&self, count: usize, budget: &Budget) -> Result<Self> {
        let free = (self.len()..count).map(|p| Proximity::new(Some(Point::at(p - 1)), None));
        let proximities = budget.collect(self.proximities().iter().copied().chain(free))?;
        let simple = std::iter::repeat_n(1, count - self.len());
        let multiplicities = budget.collect(self.multiplicities().iter().copied().chain(simple))?;
        Self::on(
            Skeleton::without_conjugates(proximities),
            multiplicities,
            budget,
        )
    }

    /// The multiplicities already count `fixed_part`.
    pub(crate) fn with_fixed_part(self, fixed_part: FixedPart) -> Self {
        Self { fixed_part, ..self }
    }

    /// Adds the equations: where the points lie, and the factors of the fixed part.
    pub(crate) fn with_equations(
        mut self,
        equations: impl Into<Arc<Equations>>,
        factors: Vec<FixedFactor>,
    ) -> Self {
        self.equations = Some(equations.into());
        self.fixed_part.factors = factors;
        self
    }

    /// The cluster without equations, each point an orbit of its own.
    pub(crate) fn combinatorial(&self) -> Self {
        let mut cluster = self.clone();
        if self.has_conjugates() {
            let proximities = pages::collect(self.proximities().iter().copied());
            cluster.skeleton = Skeleton::without_conjugates(proximities);
        }
        cluster.fixed_part.factors.clear();
        cluster.equations = None;
        cluster
    }

    /// The number of points. Conjugate points each count.
    pub fn len(&self) -> usize {
        self.skeleton.proximities.len()
    }

    /// Whether there is no point, as for the unit ideal or a smooth curve.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The points, in order.
    pub fn points(&self) -> impl DoubleEndedIterator<Item = Point> + ExactSizeIterator + use<> {
        (0..self.len()).map(Point::at)
    }

    /// The point with this index.
    pub fn point(&self, index: usize) -> Result<Point> {
        if index < self.len() {
            return Ok(Point::at(index));
        }
        Err(Error::new(
            ErrorKind::InvalidArgument,
            format!(
                "there is no point {index} (counting from 0) in a cluster of {} points",
                self.len()
            ),
        ))
    }

    pub(crate) fn proximities(&self) -> &[Proximity] {
        &self.skeleton.proximities
    }

    /// The points that `point` is proximate to: its parent and then, for a satellite, the other.
    pub fn proximate_to(&self, point: Point) -> impl Iterator<Item = Point> + use<> {
        self.proximities()[point.index()].points()
    }

    /// The point in whose first neighbourhood `point` lies; `None` for the origin.
    pub fn parent(&self, point: Point) -> Option<Point> {
        self.proximities()[point.index()].parent()
    }

    /// `point`, its parent, and so on to the origin.
    pub(crate) fn way_back(&self, point: Point) -> impl Iterator<Item = Point> {
        std::iter::successors(Some(point), |&p| self.parent(p))
    }

    /// Whether `point` is proximate to two points. The others, the origin too, are free.
    pub fn is_satellite(&self, point: Point) -> bool {
        self.proximities()[point.index()].other().is_some()
    }

    /// The virtual multiplicity of each point.
    pub fn multiplicities(&self) -> &[i64] {
        &self.weights.multiplicities
    }

    /// The virtual value of each point: the coefficient of its exceptional curve.
    pub fn values(&self) -> &[i64] {
        &self.weights.values
    }

    /// For each point, its multiplicity less those of the points proximate to it.
    pub fn excesses(&self) -> &[i64] {
        &self.weights.excesses
    }

    /// Whether no excess is negative.
    pub fn is_consistent(&self) -> bool {
        self.excesses().iter().all(|&excess| excess >= 0)
    }

    /// Whether the cluster is consistent and every multiplicity is positive.
    pub fn is_strictly_consistent(&self) -> bool {
        self.is_consistent()
            && self
                .multiplicities()
                .iter()
                .all(|&multiplicity| multiplicity > 0)
    }

    /// The Galois orbits over the coefficient field, each a range of point indices.
    pub fn orbits(&self) -> impl ExactSizeIterator<Item = Range<usize>> {
        (0..self.skeleton.orbit_starts.len() - 1).map(|orbit| self.orbit_members(orbit))
    }

    /// The index in [`Cluster::orbits`] of the orbit of `point`.
    pub fn orbit(&self, point: Point) -> usize {
        if !self.has_conjugates() && point.index() < self.len() {
            return point.index();
        }
        self.skeleton
            .orbit_starts
            .partition_point(|&start| start as usize <= point.index())
            - 1
    }

    pub(crate) fn orbit_members(&self, orbit: usize) -> Range<usize> {
        let starts = &self.skeleton.orbit_starts;
        starts[orbit] as usize..starts[orbit + 1] as usize
    }

    /// The complex branches of the fixed part, ascending by the point they meet.
    pub fn fixed_branches(&self) -> &[FixedBranch] {
        &self.fixed_part.branches
    }

    /// Their distinct exponents, ascending.
    pub(crate) fn fixed_exponents(&self) -> Vec<i64> {
        let exponents: BTreeSet<_> = self
            .fixed_branches()
            .iter()
            .map(|branch| branch.exponent)
            .collect();
        exponents.into_iter().collect()
    }

    /// Those that meet the exceptional curve of `point`.
    pub(crate) fn fixed_branches_at(&self, point: Point) -> &[FixedBranch] {
        let branches = self.fixed_branches();
        let from = &branches[branches.partition_point(|branch| branch.meets < Some(point))..];
        &from[..from.partition_point(|branch| branch.meets == Some(point))]
    }

    pub(crate) fn fixed_part(&self) -> &FixedPart {
        &self.fixed_part
    }

    /// The ring in which the points lie; `None` for a cluster that is only combinatorial.
    pub fn ring(&self) -> Option<&Ring> {
        self.equations.as_ref().map(|equations| &equations.ring)
    }

    /// The equations behind the cluster.
    pub(crate) fn equations(&self) -> Result<&Arc<Equations>> {
        self.equations.as_ref().ok_or_else(|| {
            Error::new(
                ErrorKind::NoCoordinates,
                "the cluster does not know where its points lie: it was made from proximities or \
                 from topology, or its conjugate points were given different weights",
            )
        })
    }
}
