//! The filtration of the local ring by the complete ideals of a valuation.

use super::located::located;
use super::{Singularity, Source, valences};
use crate::budget::{Budget, Limit};
use crate::cluster::{Cluster, Point};
use crate::error::{Error, ErrorKind, Result};
use crate::field::with_field;
use crate::polynomial::Ideal;

/// The ideals V_i of the germs that have at least the value i.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Filtration {
    /// One for each value that some germ has, ascending from 0.
    pub steps: Vec<FiltrationStep>,
    /// The Poincaré series Σ dim(V_i / V_(i+1)) t^i has a factor 1 - t^a for each of these.
    pub poincare_numerator: Vec<i64>,
    /// And it is divided by 1 - t^b for each of these.
    pub poincare_denominator: Vec<i64>,
}

/// One ideal of a [`Filtration`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FiltrationStep {
    /// The least value of its elements.
    pub value: i64,
    /// Its dimension over the next ideal.
    pub dimension: i64,
    /// Its colength.
    pub colength: i64,
    /// `None` if the valuation has no coordinates, or is not defined over the ring's field.
    pub generators: Option<Ideal>,
}

/// What a generator holds beside its terms.
const GENERATOR_BYTES: u64 = 48;

fn bound(up_to: u64) -> Result<i64> {
    (i64::try_from(up_to)
        .ok()
        .filter(|&bound| bound < i64::MAX / 2))
    .ok_or_else(|| Error::overflow("twice the last value of the filtration"))
}

fn warn_of_conjugates(what: &str, budget: &Budget) {
    budget.warn(format!(
        "the {what} has conjugates, so its ideals have no generators over this field; \
         work over one that holds its coordinates"
    ));
}

impl Cluster {
    /// The filtration by the divisorial valuation of `point`, up to and with the value `up_to`.
    pub fn filtration(&self, point: Point, up_to: u64, budget: &Budget) -> Result<Filtration> {
        let chain = self.simple_factor(point, budget)?;
        if self.ring().is_some() && chain.ring().is_none() {
            warn_of_conjugates("point", budget);
        }
        Filtration::of(&chain, valences(&chain, budget)?, bound(up_to)?, budget)
    }
}

impl Singularity {
    /// The filtration by the intersection number with a branch, up to and with the value `up_to`.
    pub fn filtration(&self, branch: usize, up_to: u64, budget: &Budget) -> Result<Filtration> {
        let (count, up_to) = (self.last_points.len(), bound(up_to)?);
        if branch >= count {
            let message = format!("there is no branch {branch} (counting from 0) among {count}");
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        // A late point of the branch has the same values, below that of the branch itself.
        let mut chain = self.points_of(branch, up_to + 1, budget)?;
        match &self.source {
            Source::Curve(curve) if curve.conjugates(branch)?.len() == 1 => {
                chain = located(chain, curve, branch, budget)?;
            }
            Source::Curve(_) => warn_of_conjugates("branch", budget),
            Source::Topology(_) => {}
        }
        let mut valences = valences(&chain, budget)?;
        valences[chain.len() - 1] += 1;
        Filtration::of(&chain, valences, up_to, budget)
    }
}

impl Filtration {
    /// `chain` is the cluster of the simple ideal of its last point.
    fn of(chain: &Cluster, valences: Vec<i64>, up_to: i64, budget: &Budget) -> Result<Self> {
        let (last, mut steps, mut bytes) = (chain.len() - 1, Vec::new(), 0);
        // The multiples of the least value are all steps.
        let least = chain.multiplicities()[0];
        let multiples = (up_to / least) as u64;
        budget.admit(Limit::Terms, multiples)?;
        if chain.ring().is_some() {
            // The multiple k has more than k least² / v generators, where v is the last value. A late
            // refusal would take long to free them.
            let half = (multiples / 2).saturating_mul(least as u64);
            let generators = half.saturating_mul(half) / chain.values()[last].max(1) as u64;
            budget.admit(
                Limit::Memory,
                generators.saturating_mul(2 * GENERATOR_BYTES),
            )?;
        }
        let (mut cluster, mut colength) = (chain.valued(vec![0; chain.len()], budget)?, 0);
        while cluster.values()[last] <= up_to {
            let mut values = budget.collect(cluster.values().iter().copied())?;
            values[last] += 1;
            let next = chain.valued(values, budget)?.unloaded(budget)?;
            let dimension = next.colength(budget)?.unwrap_or(colength) - colength;
            let generators = chain.ring().map(|_| cluster.complete_ideal(budget));
            let generators = generators.transpose()?;
            bytes += 128 + generators.as_ref().map_or(0, bytes_of);
            budget.admit(Limit::Memory, bytes)?;
            steps.push(FiltrationStep {
                value: cluster.values()[last],
                dimension,
                colength,
                generators,
            });
            (cluster, colength) = (next, colength + dimension);
        }
        // Campillo, Delgado and Gusein-Zade: the product of the (1 - t^value)^(valence - 2).
        let exponents = |sign: i64| {
            let powers = chain.values().iter().zip(&valences);
            let repeated = powers.flat_map(|(&a, v)| (0..sign * (v - 2)).map(move |_| a));
            repeated.collect()
        };
        Ok(Self {
            steps,
            poincare_numerator: exponents(1),
            poincare_denominator: exponents(-1),
        })
    }
}

fn bytes_of(ideal: &Ideal) -> u64 {
    with_field!(ideal.ring(), |field| {
        let generators = ideal.generators(field).iter();
        generators.map(|f| GENERATOR_BYTES + f.bytes()).sum()
    })
}
