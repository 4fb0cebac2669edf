//! Integral dependence, closedness and reductions. None of them needs the points' coordinates.

use super::monomials::Monomials;
use super::standard_basis::{StandardBasis, spans};
use crate::budget::Budget;
use crate::cluster::Cluster;
use crate::error::Result;
use crate::field::with_field;
use crate::polynomial::{Field, Ideal, Polynomial};

impl Ideal {
    /// Whether every generator is integral over `ideal`, in the local ring at the origin.
    ///
    /// `self` may be zero; `ideal` may not.
    pub fn is_integral_over(&self, ideal: &Ideal, budget: &Budget) -> Result<bool> {
        self.ring().require_same(ideal.ring())?;
        let before = Size::of(&ideal.base_points(budget)?, budget)?;
        Ok(before == Size::of(&ideal.sum(self, budget)?.base_points(budget)?, budget)?)
    }

    /// Whether the ideal equals its integral closure, in the local ring at the origin.
    pub fn is_integrally_closed(&self, budget: &Budget) -> Result<bool> {
        let cluster = self.base_points(budget)?;
        let moving = cluster.moving_part(budget)?;
        // An ideal of order 1 is (y, x^n) in suitable coordinates.
        if moving.order_at_origin() <= 1 {
            return Ok(true);
        }
        // A complete ideal needs one generator more than its order.
        let generators = self.without_fixed_part(&cluster, budget)?;
        if generators.generator_count() as i64 <= moving.order_at_origin() {
            return Ok(false);
        }
        // By Nakayama's lemma, what lies in m times the closure plays no part.
        let (degree, colength) = (
            least_power(&moving, budget)? + 1,
            moving.conditions(budget)?,
        );
        with_field!(self.ring(), |field| {
            let basis = StandardBasis::new(
                generators.generators(field),
                degree,
                colength,
                field,
                budget,
            )?;
            Ok(basis.colength() == colength)
        })
    }

    /// Whether this ideal lies in `ideal` and has the same integral closure, in the local ring at
    /// the origin. Neither may be zero.
    pub fn is_reduction_of(&self, ideal: &Ideal, budget: &Budget) -> Result<bool> {
        self.ring().require_same(ideal.ring())?;
        let cluster = ideal.base_points(budget)?;
        let size = Size::of(&cluster, budget)?;
        if Size::of(&self.base_points(budget)?, budget)? != size {
            return Ok(false);
        }
        if with_field!(self.ring(), |field| {
            spans(
                ideal.generators(field),
                self.generators(field),
                field,
                budget,
            )
        })? {
            return Ok(true);
        }
        let sum = ideal.sum(self, budget)?;
        let common = sum.base_points(budget)?;
        if Size::of(&common, budget)? != size {
            return Ok(false);
        }
        let moving = common.moving_part(budget)?;
        if moving.order_at_origin() <= 1 {
            return Ok(true);
        }
        let elements = self.without_fixed_part(&common, budget)?;
        let generators = ideal.without_fixed_part(&common, budget)?;
        with_field!(self.ring(), |field| {
            let [generators, elements] =
                [&generators, &elements].map(|list| list.generators(field));
            contains(generators, elements, &moving, field, budget)
        })
    }
}

/// Whether `elements` lie in the ideal of `generators`, whose base points are `cluster`.
///
/// The test is made modulo growing powers of the maximal ideal, because it often fails early and the
/// coefficients grow with the power. It ends at one that lies in the ideal.
fn contains<F: Field>(
    generators: &[Polynomial<F>],
    elements: &[Polynomial<F>],
    cluster: &Cluster,
    field: &F,
    budget: &Budget,
) -> Result<bool> {
    let (power, colength) = (least_power(cluster, budget)?, cluster.conditions(budget)?);
    // By the theorem of Briançon and Skoda, an ideal holds the closure of its square.
    let (order, enough) = (cluster.order_at_origin() as u64, 2 * power);
    let mut degree = order + 1;
    loop {
        let least_colength = if degree > power { colength } else { 0 };
        let basis = StandardBasis::new(generators, degree, least_colength, field, budget)?;
        if basis.colength() == least_colength {
            return Ok(true);
        }
        for f in elements {
            if !basis.contains(f, budget)? {
                return Ok(false);
            }
        }
        if degree >= enough || basis.cut_off() < degree {
            return Ok(true);
        }
        degree = enough.min(degree.saturating_add(degree - order));
    }
}

/// By Rees's theorem, nested ideals have one closure exactly when they agree in this.
#[derive(PartialEq, Eq)]
struct Size {
    order_of_fixed_part: i128,
    multiplicity_of_moving_part: i64,
}

impl Size {
    fn of(cluster: &Cluster, budget: &Budget) -> Result<Self> {
        let orders = cluster
            .fixed_part()
            .factors
            .iter()
            .map(|factor| i128::from(factor.exponent) * i128::from(factor.order()));
        Ok(Self {
            order_of_fixed_part: orders.sum(),
            multiplicity_of_moving_part: cluster.moving_part(budget)?.self_intersection()?,
        })
    }
}

/// The exponent of the least power of the maximal ideal in the ideal of a consistent cluster.
fn least_power(cluster: &Cluster, budget: &Budget) -> Result<u64> {
    Ok(Monomials::power_of_maximal_ideal(cluster, budget)?.least_exponent(0, 0))
}
