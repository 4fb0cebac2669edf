//! The fixed part of an ideal: the curve that all its elements contain.

use std::collections::BTreeMap;

use super::Point;
use crate::algebra::{Field, Polynomial};
use crate::budget::Budget;
use crate::error::Result;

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
    pub polynomial: Polynomial,
    pub exponent: i64,
}

impl FixedFactor {
    /// The products of the `factors` that have equal exponents, without those of exponent 0.
    pub fn grouped(
        factors: impl Iterator<Item = (Polynomial, i64)>,
        field: &Field,
        budget: &Budget,
    ) -> Result<Vec<Self>> {
        let mut groups = BTreeMap::new();
        for (factor, exponent) in factors.filter(|&(_, exponent)| exponent > 0) {
            let product = groups.entry(exponent).or_insert_with(Polynomial::one);
            *product = product.mul(&factor, field, budget)?;
        }
        Ok(groups
            .into_iter()
            .map(|(exponent, polynomial)| Self {
                polynomial,
                exponent,
            })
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
    pub moving: Vec<Polynomial>,
    /// The square-free factors of the gcd that pass through the origin.
    pub factors: Vec<FixedFactor>,
}
