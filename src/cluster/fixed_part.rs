//! The fixed part of an ideal: the curve that all its elements contain.

use super::Point;
use crate::algebra::Polynomial;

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

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct FixedPart {
    /// In ascending order.
    pub branches: Vec<FixedBranch>,
    /// By ascending exponent. Empty if the cluster has no equations.
    pub factors: Vec<FixedFactor>,
}
