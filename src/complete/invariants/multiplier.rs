//! The log canonical threshold, and multiplier ideals as clusters.

use crate::budget::Budget;
use crate::cluster::{Cluster, FixedBranch, FixedFactor, FixedPart};
use crate::error::{Error, ErrorKind, Result};
use crate::field::Rational;

impl Cluster {
    /// The first jumping number; `None` (infinite) for the unit ideal.
    pub fn log_canonical_threshold(&self, budget: &Budget) -> Result<Option<Rational>> {
        let cluster = self.unloaded(budget)?;
        let canonical = cluster.discrepancies(budget)?;
        budget.tick(cluster.len())?;
        let exceptional = canonical.into_iter().zip(cluster.values().iter().copied());
        let affine = cluster
            .fixed_branches()
            .iter()
            .map(|branch| (0, branch.exponent));
        let ratios = exceptional
            .chain(affine)
            .filter(|&(_, value)| value > 0)
            .map(|(k, value)| (i128::from(k) + 1, i128::from(value)));
        Ok(ratios
            .min_by(|a, b| (a.0 * b.1).cmp(&(b.0 * a.1)))
            .map(|(top, bottom)| Rational::ratio(top, bottom)))
    }

    /// The multiplier ideal with this exponent, as a consistent cluster on the same points.
    pub fn multiplier_cluster(&self, exponent: &Rational, budget: &Budget) -> Result<Self> {
        if exponent.numerator().is_negative() {
            return Err(Error::new(
                ErrorKind::InvalidArgument,
                format!("the exponent of a multiplier ideal cannot be negative, as {exponent} is"),
            ));
        }
        let (cluster, top, bottom) = (
            self.unloaded(budget)?,
            exponent.numerator(),
            exponent.denominator(),
        );
        let scaled = |n: i64| {
            budget.spend(8 * top.words() * bottom.words())?;
            (&top * &n.into())
                .quotient(&bottom)
                .to_i64()
                .ok_or_else(|| Error::overflow("a value of the multiplier ideal"))
        };
        let values = cluster
            .values()
            .iter()
            .zip(cluster.discrepancies(budget)?)
            .map(|(&value, k)| Ok(scaled(value)? - k));
        let values = values.collect::<Result<Vec<_>>>()?;

        let mut fixed = FixedPart::default();
        for branch in cluster.fixed_branches() {
            if let exponent @ 1.. = scaled(branch.exponent)? {
                fixed.branches.push(FixedBranch {
                    exponent,
                    ..*branch
                });
            }
        }
        let factors = cluster
            .fixed_part()
            .factors
            .iter()
            .map(|factor| Ok((factor.curve.clone(), scaled(factor.exponent)?)));
        fixed.factors =
            FixedFactor::grouped(factors.collect::<Result<Vec<_>>>()?.into_iter(), budget)?;
        cluster
            .valued(values, budget)?
            .with_fixed_part(fixed)
            .unloaded(budget)
    }
}
