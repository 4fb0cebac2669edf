//! The invariants of a reduced germ, and the ways from its data back to equations.

mod arnold;
mod branch;
mod cyclotomic;
mod differentials;
mod equation;
mod filtration;
mod located;
mod monodromy;
mod polar;
mod spectrum;
mod tjurina;

use std::iter::{repeat, repeat_n};

use crate::budget::Budget;
use crate::cluster::{Cluster, DualGraph, Point};
use crate::error::{Error, ErrorKind, Result};
use crate::field::Rational;
use crate::polynomial::Ideal;
use crate::puiseux::{BranchType, Curve, Topology};
pub use arnold::ArnoldClass;
pub use cyclotomic::CyclotomicProduct;
pub use differentials::DifferentialValues;
pub use filtration::{Filtration, FiltrationStep};
pub use monodromy::{AlexanderPolynomial, Monodromy};
pub use spectrum::SpectralPair;

/// A reduced germ of a curve, which may be smooth.
///
/// One made from branch data, or from a cluster that is not that of one curve, has only its
/// topological invariants. What is not defined for a germ fails with [`ErrorKind::Undefined`].
///
/// ```
/// use basepoints::{Budget, Ideal, Ring};
///
/// let budget = Budget::default();
/// let curve = Ideal::parse(&Ring::default(), "y^3 + x^7 + x^5*y", &budget)?;
/// let germ = curve.singularity(&budget)?;
/// assert_eq!(germ.arnold_class(&budget)?.unwrap().name, "E_12");
/// assert_eq!(germ.tjurina_number(&budget)?, 11);
/// # Ok::<(), basepoints::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Singularity {
    source: Source,
    /// The least embedded resolution that blows up the origin.
    cluster: Cluster,
    /// For each branch, the point whose exceptional curve it meets.
    last_points: Vec<Point>,
    /// For each exceptional curve, the number of other components of the total transform on it.
    valences: Vec<i64>,
}

#[derive(Clone, Debug)]
enum Source {
    Curve(Curve),
    Topology(Topology),
}

impl Source {
    fn topology(&self) -> &Topology {
        match self {
            Self::Curve(curve) => curve.topology(),
            Self::Topology(topology) => topology,
        }
    }
}

impl Ideal {
    /// The germ of the product of the generators. Fails if it is not reduced or misses the point.
    pub fn singularity(&self, budget: &Budget) -> Result<Singularity> {
        Singularity::of(Source::Curve(self.branches(budget)?), budget)
    }
}

impl Curve {
    /// As [`Ideal::singularity`].
    pub fn singularity(&self, budget: &Budget) -> Result<Singularity> {
        Singularity::of(Source::Curve(self.clone()), budget)
    }
}

impl Topology {
    /// As [`Ideal::singularity`], without an equation.
    pub fn singularity(&self, budget: &Budget) -> Result<Singularity> {
        Singularity::of(Source::Topology(self.clone()), budget)
    }
}

impl Cluster {
    /// The germ of a generic element. It has an equation if the cluster is that of one curve.
    pub fn singularity(&self, budget: &Budget) -> Result<Singularity> {
        let cluster = self.unloaded(budget)?;
        if cluster.ring().is_some() && cluster.moving_excesses()?.iter().all(|&e| e == 0) {
            return cluster.fixed_polynomial(budget)?.singularity(budget);
        }
        Singularity::of(Source::Topology(cluster.generic_element(budget)?), budget)
    }
}

/// What an entry of a long list of rationals costs, up to its place in an answer.
const BYTES_PER_NUMBER: u64 = 256;

fn undefined(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Undefined, message)
}

/// For each exceptional curve, the number of others and of fixed branches that meet it.
fn valences(cluster: &Cluster, budget: &Budget) -> Result<Vec<i64>> {
    let graph = DualGraph::of(cluster, budget)?;
    let mut valences =
        budget.collect(cluster.points().map(|p| graph.neighbours(p).len() as i64))?;
    for p in cluster.fixed_branches().iter().filter_map(|b| b.meets) {
        valences[p.index()] += 1;
    }
    Ok(valences)
}

impl Singularity {
    fn of(source: Source, budget: &Budget) -> Result<Self> {
        let topology = source.topology();
        let exponent = |row: &Vec<Option<i64>>| {
            (row.iter().flatten()).fold(0i64, |sum, &k| sum.saturating_add(k))
        };
        match topology.multiplicities().iter().map(exponent).max() {
            None => {
                return Err(undefined(
                    "the curve does not pass through the point, so it has no singularity there",
                ));
            }
            Some(times @ 2..) => {
                return Err(undefined(format!(
                    "the germ is not reduced, so its singularity is not isolated: it contains a \
                     branch {times} times"
                )));
            }
            Some(_) => {}
        }
        let resolution = topology.resolution();
        let mut kept = resolution.singular(repeat(true), budget)?;
        kept[0] = true;
        let tree = resolution.weighted(
            &resolution.multiplicities(repeat(1), budget)?,
            repeat(1),
            budget,
        )?;
        let (tree, _) = tree.restricted(&kept, budget)?;
        let nodes: Vec<_> = (0..tree.nodes().len()).map(Point::at).collect();
        let cluster = tree.expand(&nodes, budget)?;
        let last_points = tree.branches.iter().flat_map(|branch| {
            let members = cluster.orbit_members(branch.meets.map_or(0, Point::index));
            members.flat_map(|p| repeat_n(Point::at(p), branch.count as usize))
        });
        Ok(Self {
            last_points: last_points.collect(),
            valences: valences(&cluster, budget)?,
            source,
            cluster,
        })
    }

    /// The branches, in the order that the other methods use, and the δ-invariant.
    pub fn topology(&self) -> &Topology {
        self.source.topology()
    }

    /// The multiplicity, which is 1 if the germ is smooth.
    pub fn multiplicity(&self) -> i64 {
        self.cluster.multiplicities()[0]
    }

    /// The Milnor number; `None` if it is infinite, as it may be in characteristic p.
    pub fn milnor_number(&self, budget: &Budget) -> Result<Option<i64>> {
        match &self.source {
            Source::Curve(curve) => curve.milnor_number(budget),
            Source::Topology(topology) => topology.milnor_number().map(Some),
        }
    }

    /// The log canonical threshold, which is 1 for a smooth germ or a node.
    pub fn log_canonical_threshold(&self, budget: &Budget) -> Result<Rational> {
        let threshold = self.cluster.log_canonical_threshold(budget)?;
        threshold.ok_or_else(|| Error::internal("a germ has no branch"))
    }

    /// The points whose exceptional curves, less the other components, have an Euler characteristic
    /// other than 0, each with the negative of that.
    fn nodes_and_ends(&self) -> impl Iterator<Item = (usize, i64)> {
        let weights = self.valences.iter().map(|valence| valence - 2);
        weights.enumerate().filter(|&(_, weight)| weight != 0)
    }

    /// Whether it was given by an equation or a parametrisation.
    pub(crate) fn has_equation(&self) -> bool {
        matches!(self.source, Source::Curve(_))
    }

    pub(crate) fn characteristic(&self) -> u64 {
        self.topology().characteristic()
    }

    /// `what` is a noun phrase with its verb, such as "the spectrum is".
    fn require_characteristic_zero(&self, what: &str) -> Result<()> {
        match self.characteristic() {
            0 => Ok(()),
            p => Err(undefined(format!(
                "{what} defined for complex germs, and not in characteristic {p}"
            ))),
        }
    }

    fn only_branch(&self, what: &str) -> Result<&BranchType> {
        match self.topology().branches() {
            [branch] => Ok(branch),
            all => Err(undefined(format!(
                "{what} defined for one branch, and this germ has {}",
                all.len()
            ))),
        }
    }

    /// `what` is a noun phrase.
    fn curve(&self, what: &str) -> Result<&Curve> {
        match &self.source {
            Source::Curve(curve) => Ok(curve),
            Source::Topology(_) => Err(Error::new(
                ErrorKind::NoCoordinates,
                format!("the topological type does not determine {what}; give an equation"),
            )),
        }
    }
}
