//! From an ideal to its base points, by two routes.

mod blow_up;
mod coordinates;
mod fixed_part;
mod intersection;
mod locations;
mod milnor;
mod paper;
#[cfg(test)]
mod tests;

use std::sync::Arc;

use crate::budget::Budget;
use crate::cluster::{Cluster, Equations};
use crate::error::{Error, ErrorKind, Result};
use crate::polynomial::Ideal;
pub(crate) use blow_up::{Certificate, certificate, without_shared_start};
pub use coordinates::Coordinates;
pub use paper::Stage;

/// A route to the base points. Both give the same cluster, with the same numbering.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Blow up only the base points themselves.
    #[default]
    BlowUp,
    /// Algorithm 4.6 of the paper: resolve the product of the generators, then add and drop points.
    Puiseux,
}

impl Method {
    /// The method named `blow-up` or `puiseux`.
    pub fn from_name(name: &str) -> Result<Self> {
        match name {
            "blow-up" => Ok(Self::BlowUp),
            "puiseux" => Ok(Self::Puiseux),
            _ => Err(Error::new(
                ErrorKind::InvalidArgument,
                format!("no method is named `{name}`; the methods are blow-up and puiseux"),
            )),
        }
    }
}

impl Ideal {
    /// The weighted cluster of base points at the origin: the minimal log-resolution.
    ///
    /// Its weights count the fixed part. The zero ideal is an error.
    pub fn base_points(&self, budget: &Budget) -> Result<Cluster> {
        self.base_points_by(Method::default(), budget)
    }

    /// As [`Ideal::base_points`], by a chosen route.
    pub fn base_points_by(&self, method: Method, budget: &Budget) -> Result<Cluster> {
        self.require_nonzero()?;
        self.warn_if_origin_is_missed(budget);
        Arc::new(Equations::of_ideal(self)).base_points(method, budget)
    }
}

impl Ideal {
    /// As [`Ideal::base_points`], for an ideal that the user did not write, and so without warnings.
    pub(crate) fn quiet_base_points(&self, budget: &Budget) -> Result<Cluster> {
        self.require_nonzero()?;
        Arc::new(Equations::of_ideal(self)).base_points(Method::BlowUp, budget)
    }
}

impl Equations {
    /// The base points of the ideal, with its own weights. They share the locations found so far.
    pub(crate) fn base_points(
        self: &Arc<Self>,
        method: Method,
        budget: &Budget,
    ) -> Result<Cluster> {
        let tree = match method {
            Method::BlowUp => blow_up::orbit_tree(self, budget)?,
            Method::Puiseux => paper::orbit_tree(self.require_ideal()?, budget)?,
        };
        let factors = if tree.branches.is_empty() {
            Vec::new()
        } else {
            self.split(budget)?.factors.clone()
        };
        Ok(tree
            .to_cluster(budget)?
            .with_equations(self.clone(), factors))
    }
}
