//! Generators of complete ideals, and the tests that need equations.
//!
//! A complete ideal of order `n` has a standard basis of `n + 1` elements, each a monomial times a
//! product of curvettes. `corners` finds the products from the weights alone, `curvettes` finds the
//! equations of the factors, and `basis` writes each element as briefly as it can.

mod basis;
mod corners;
mod curvettes;
mod fixed_curve;
mod integrality;
mod local_order;
mod max_min;
mod monomials;
mod moving_part;
mod multiples;
mod standard_basis;
mod values;

use crate::budget::{Budget, Limit};
use crate::cluster::Cluster;
use crate::error::Result;
use crate::field::{Rational, with_field};
use crate::polynomial::{Field, Ideal, Polynomial};
pub(crate) use curvettes::curvettes;
pub(crate) use values::strict_transform;

impl Cluster {
    /// Generators of the ideal of all germs that go through the cluster and contain its fixed part.
    ///
    /// The weights need not be consistent. The generators lie over the ring's own field. Without a
    /// fixed part they have no common zero but the origin. Fails for a cluster that is only
    /// combinatorial.
    pub fn complete_ideal(&self, budget: &Budget) -> Result<Ideal> {
        let ring = &self.equations()?.ring;
        let moving = self.moving_part(budget)?.unloaded(budget)?;
        with_field!(ring, |field| {
            let known = multiples::known_elements(&moving, field, budget)?;
            self.fixed_part_times(
                basis::generators(&moving, &known, field, budget)?,
                field,
                budget,
            )
        })
    }

    /// Generators of the multiplier ideal, at `exponent`, of an ideal with these base points.
    pub fn multiplier_ideal(&self, exponent: &Rational, budget: &Budget) -> Result<Ideal> {
        self.equations()?;
        self.multiplier_cluster(exponent, budget)?
            .complete_ideal(budget)
    }

    fn fixed_part_times<F: Field>(
        &self,
        mut generators: Vec<Polynomial<F>>,
        field: &F,
        budget: &Budget,
    ) -> Result<Ideal> {
        let ring = &self.equations()?.ring;
        if !self.fixed_branches().is_empty() {
            let fixed = self.fixed_polynomial(budget)?;
            let mut bytes = 0;
            for generator in &mut generators {
                let product = generator.mul(&fixed.generators(field)[0], field, budget)?;
                *generator = local_order::normalised(product, field, budget)?;
                bytes += generator.bytes();
                budget.admit(Limit::Memory, bytes)?;
            }
        }
        Ok(Ideal::new(ring.clone(), generators))
    }
}

impl Ideal {
    /// Generators of the integral closure in the local ring at the origin, fixed part included.
    ///
    /// They are as [`Cluster::complete_ideal`] describes. The zero ideal is an error.
    pub fn integral_closure(&self, budget: &Budget) -> Result<Ideal> {
        let cluster = self.base_points(budget)?;
        let known = self.without_fixed_part(&cluster, budget)?;
        with_field!(self.ring(), |field| {
            let generators = basis::generators(
                &*cluster.moving_part(budget)?,
                known.generators(field),
                field,
                budget,
            )?;
            cluster.fixed_part_times(generators, field, budget)
        })
    }
}
