//! The declarations, by topic. docs/architecture.md shows how to add one.

mod clusters;
mod curves;
mod families;
mod ideals;
mod invariants;
mod plane;
mod resolution;
mod singularity;

use super::Topic;

pub const TOPICS: &[Topic] = &[
    Topic {
        title: "Base points",
        operations: resolution::OPERATIONS,
    },
    Topic {
        title: "Branches",
        operations: curves::OPERATIONS,
    },
    Topic {
        title: "The singularity of a curve",
        operations: singularity::invariants::OPERATIONS,
    },
    Topic {
        title: "Equations and filtrations",
        operations: singularity::constructions::OPERATIONS,
    },
    Topic {
        title: "Integral closure and multiplier ideals",
        operations: ideals::OPERATIONS,
    },
    Topic {
        title: "Invariants",
        operations: invariants::OPERATIONS,
    },
    Topic {
        title: "The whole plane",
        operations: plane::OPERATIONS,
    },
    Topic {
        title: "Families",
        operations: families::OPERATIONS,
    },
    Topic {
        title: "Clusters",
        operations: clusters::OPERATIONS,
    },
];

/// What each file of declarations uses.
mod prelude {
    pub(super) use crate::budget::Budget;
    pub(super) use crate::error::{Error, ErrorKind, Result};
    pub(super) use crate::operations::Host::{Cpp, Julia, Macaulay2, Singular};
    pub(super) use crate::operations::parameter::{Branches, Subject, Unconverted};
    pub(super) use crate::operations::value::{
        Algebraic, Answer, Extended, Index, Indices, Integers, Matrix, Polynomial,
    };
    pub(super) use crate::operations::{Call, Report};
    pub(super) use crate::{Cluster, Curve, Ideal, Integer, Method, Rational, Topology};

    /// The ideal of most examples: a cusp, and a second curve that follows it past its satellite.
    pub const CUSP_PENCIL: &str = "y^2 - x^3, x^2*y";

    /// The values of polynomials, a row for each. That of 0 is infinity.
    pub(super) fn value_rows(
        rows: &[Option<Vec<i64>>],
        budget: &Budget,
    ) -> Result<Vec<Extended<Integers>>> {
        let copy = |row: &Vec<i64>| budget.copy(row).map(Integers);
        let row = |row: &Option<Vec<i64>>| row.as_ref().map(copy).transpose().map(Extended);
        rows.iter().map(row).collect()
    }
}
