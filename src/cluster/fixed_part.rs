//! The fixed part of an ideal: the curve that all its elements contain.

use std::collections::BTreeMap;

use super::Point;
use crate::budget::Budget;
use crate::error::Result;
use crate::polynomial::{Field, Ideal, Polynomial};

/// One complex branch of the fixed part.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct FixedBranch {
    /// The point whose exceptional curve the branch meets, transversally and at a free point.
    /// `None` only when the cluster is empty.
    pub meets: Option<Point>,
    /// The branch's coefficient in the affine part of the divisor.
    pub exponent: i64,
}

/// A square-free factor of the fixed part, through the origin. It holds all the branches that have
/// its exponent.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct FixedFactor {
    /// Its one generator is the factor.
    pub curve: Ideal,
    pub exponent: i64,
}

impl FixedFactor {
    pub fn polynomial<F: Field>(&self, field: &F) -> &Polynomial<F> {
        &self.curve.generators(field)[0]
    }

    pub fn order(&self) -> u64 {
        self.curve.orders()[0].unwrap_or(0)
    }

    /// The products of the `factors` that have equal exponents, without those of exponent 0.
    pub fn grouped(
        factors: impl Iterator<Item = (Ideal, i64)>,
        budget: &Budget,
    ) -> Result<Vec<Self>> {
        let mut groups = BTreeMap::<i64, Ideal>::new();
        for (factor, exponent) in factors.filter(|&(_, exponent)| exponent > 0) {
            let product = match groups.get(&exponent) {
                Some(earlier) => earlier.product(&factor, budget)?,
                None => factor,
            };
            groups.insert(exponent, product);
        }
        Ok(groups
            .into_iter()
            .map(|(exponent, curve)| Self { curve, exponent })
            .collect())
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct FixedPart {
    /// In ascending order.
    pub branches: Vec<FixedBranch>,
    /// By ascending exponent. Empty if the cluster has no equations.
    pub factors: Vec<FixedFactor>,
}

/// An ideal as its fixed part times an ideal with no curve in common.
#[derive(Debug)]
pub(crate) struct Split {
    /// The generators over their gcd, without the zero ones and without denominators.
    pub moving: Ideal,
    /// The square-free factors of the gcd that pass through the origin.
    pub factors: Vec<FixedFactor>,
}
