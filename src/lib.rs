//! Exact base points of ideals of C{x, y}, and what follows from them.
//!
//! An [`Ideal`] gives its [`Cluster`] of base points, and the cluster answers the rest. Whatever
//! can take long takes a [`Budget`], which holds the limits and the ways to interrupt it.
//!
//! ```
//! use basepoints::{Budget, Ideal, Rational, Ring};
//!
//! let budget = Budget::default();
//! let cluster = Ideal::parse(&Ring::default(), "y^2, x^3", &budget)?.base_points(&budget)?;
//! assert_eq!(cluster.values(), [2, 3, 6]);
//! assert_eq!(cluster.log_canonical_threshold(&budget)?, Rational::new(5, 6));
//! # Ok::<(), basepoints::Error>(())
//! ```

// Each module imports only from those declared before it.
mod error;

mod budget;

mod field;

mod polynomial;

mod syntax;

mod cluster;

mod puiseux;

mod resolve;

mod complete;

mod singularity;

mod plane;

mod family;

mod render;

#[doc(hidden)]
pub mod operations;

mod ffi;

pub use budget::{Budget, Limit, Limits, Progress};
pub use cluster::{Cluster, FixedBranch, Point};
pub use complete::{Jump, ZetaFunction};
pub use error::{Error, ErrorKind, Result};
pub use family::SpecialValue;
pub use field::{Integer, Rational};
pub use plane::{BaseLocus, BlownUpSurface, Genus, LinearSystem, MovingSystem, Place, Surface};
pub use polynomial::{Forms, Ideal, Ring};
pub use puiseux::{BranchType, Curve, Topology};
pub use render::{Condense, Diagram, PictureFormat, PictureLabel, PictureOptions};
pub use resolve::{Coordinates, Method, Stage};
pub use singularity::{
    AlexanderPolynomial, ArnoldClass, CyclotomicProduct, DifferentialValues, Filtration,
    FiltrationStep, Monodromy, Singularity, SpectralPair,
};
pub use syntax::{IdealBuilder, Polynomial, decode_text};
pub use {num_bigint, num_rational};

#[cfg(doctest)]
#[doc = include_str!("../docs/rust.md")]
struct Guide;
