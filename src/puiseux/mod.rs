//! Section 5 of the paper: the branches of a list of curves, their series and their contacts.

mod branch_type;
mod contact;
mod curve;
mod expansion;
mod fan;
mod partial;
mod resolution;
mod series;
mod substitution;
mod topology;

pub use branch_type::BranchType;
pub use curve::Curve;
pub(crate) use expansion::Expansion;
pub(crate) use resolution::Resolution;
pub use topology::Topology;
