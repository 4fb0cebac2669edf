//! Exact base points of ideals of C{x, y}, and what follows from them.

// Each module imports only from those declared before it.
mod error;

mod budget;

mod algebra;

mod syntax;

mod cluster;

mod puiseux;

mod resolve;

mod complete;

mod render;

mod ffi;

pub use algebra::{Ideal, Integer, Rational, Ring};

pub use budget::{Budget, Limit, Limits, Progress};

pub use cluster::{Cluster, FixedBranch, Point};

pub use error::{Error, ErrorKind, Result};

pub use complete::*;
pub use puiseux::*;
pub use render::*;
pub use resolve::*;
pub use syntax::*;
