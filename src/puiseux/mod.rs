//! Section 5 of the paper: the branches of a list of curves, their series and their contacts.

mod branch_type;
mod contact;
mod curve;
mod enriques;
mod expansion;
mod parametrisation;
mod parametrised;
mod partial;
mod precision;
mod resolution;

mod substitution;
mod topology;

pub use branch_type::BranchType;
pub use curve::Curve;
pub(crate) use curve::Germ;
pub(crate) use resolution::Resolution;
pub use topology::Topology;
