//! The sum of δ over the singular points of a curve, with as few of them resolved as may be.

use std::sync::Arc;

use super::elimination::{Elimination, Fibre, Zero, irreducible_factors};
use super::surface::{Chart, Section, Surface};
use super::zeros::{jacobian, singular_points, special_points};
use crate::budget::Budget;
use crate::cluster::{Cluster, Equations, FixedFactor, Split};
use crate::error::{Error, Result};
use crate::field::{Univariate, with_field};
use crate::polynomial::{Field, Ideal, Polynomial, Ring};
use crate::resolve::Method;

/// The sum of e (e - 1) / 2 over the multiplicities.
pub(super) fn delta_of(cluster: &Cluster) -> Result<i64> {
    let add = |sum: i64, &e: &i64| sum.checked_add(e.checked_mul(e - 1)? / 2);
    let sum = cluster.multiplicities().iter().try_fold(0, add);
    sum.ok_or_else(|| Error::overflow("δ"))
}

/// Over the points of the projective plane that are not affine.
pub(super) fn at_infinity<F: Field>(curve: &Section<F>, field: &F, budget: &Budget) -> Result<i64> {
    let mut sum = 0;
    for &chart in (Surface::Projective.charts().iter()).filter(|&&chart| chart != Chart::Affine) {
        let f = curve.in_chart(chart);
        let zeros = special_points(chart, &[Polynomial::one()], &f, field, budget)?;
        sum += resolved(&f, &zeros, field, budget)?;
    }
    Ok(sum)
}

/// Over the projective plane.
pub(super) fn projective<F: Field>(curve: &Section<F>, field: &F, budget: &Budget) -> Result<i64> {
    Ok(affine(&curve.polynomial, field, budget)? + at_infinity(curve, field, budget)?)
}

/// Over the affine plane.
fn affine<F: Field>(curve: &Polynomial<F>, field: &F, budget: &Budget) -> Result<i64> {
    let system = jacobian(curve, field, budget)?;
    let Some(elimination) = Elimination::of([&system[0], &system[1]], field, budget)? else {
        return resolved(
            curve,
            &singular_points(curve, field, budget)?,
            field,
            budget,
        );
    };
    let mut sum = 0;
    for (part, exponent) in elimination.parts.iter().filter(|part| part.1 > 1) {
        let mut rest = part.clone();
        if part.degree() > 1
            && field.characteristic() != 2
            && let Some([_, slope]) = elimination.subresultant(budget)?
        {
            // Elsewhere a fibre has just one double root, where the curve is y^2 = x^exponent.
            rest = part.gcd(slope, field, budget)?;
            sum += (part.degree() - rest.degree()) as i64 * i64::from(exponent / 2);
        }
        for factor in irreducible_factors(&rest, field, budget)? {
            sum += over_roots(&system, &factor, *exponent, field, budget)?;
        }
    }
    Ok(sum)
}

/// Over the roots of an irreducible `factor` of the resultant of the curve and its polar, the first
/// two of the `system`. With a wrong `exponent` the answer may be too small, but never too large.
pub(super) fn over_roots<F: Field>(
    system: &[Polynomial<F>; 3],
    factor: &Univariate<F>,
    exponent: u32,
    field: &F,
    budget: &Budget,
) -> Result<i64> {
    let mut fibre = Fibre::over(factor, field, budget)?;
    let is_component = fibre.meet(&system[0], budget)?.is_zero();
    fibre.meet(&system[1], budget)?;
    fibre.meet(&system[2], budget)?;
    if fibre.ordinates.degree() == 0 {
        return Ok(0);
    }
    let parts = fibre.ordinates.squarefree(&fibre.field, budget)?;
    let points: usize = parts.iter().map(|part| part.0.degree()).sum();
    // A point's conductor divides the polar, so a fibre's δ is at most half the exponent.
    if !is_component && points == exponent as usize / 2 {
        return Ok((factor.degree() * points) as i64);
    }
    resolved(&system[0], &fibre.zeros(None, budget)?, field, budget)
}

/// Over these orbits, by blowing up.
fn resolved<F: Field>(
    curve: &Polynomial<F>,
    zeros: &[Zero<F>],
    field: &F,
    budget: &Budget,
) -> Result<i64> {
    let mut sum = 0;
    for zero in zeros {
        let germ = curve.translated(&zero.point, &zero.field, budget)?;
        // Nothing is printed, so the roots of the tower need no names.
        let ring = Ring::from_parts(["x", "y"].map(Into::into), zero.field.clone().into(), None);
        let cluster = resolved_curve(&Ideal::new(ring, vec![germ]), budget)?;
        sum += delta_of(&cluster)? * (zero.field.degree() / field.degree()) as i64;
    }
    Ok(sum)
}

/// The singular points of a germ that is known to be reduced, which spares a gcd in its field.
pub(super) fn resolved_curve(curve: &Ideal, budget: &Budget) -> Result<Cluster> {
    fn unit<F: Field>(ring: &Ring, _: &F) -> Ideal {
        Ideal::new(ring.clone(), vec![Polynomial::<F>::one()])
    }
    let equations = Equations::of_ideal(curve);
    let split = Split {
        moving: with_field!(curve.ring(), |field| unit(curve.ring(), field)),
        factors: vec![FixedFactor {
            curve: curve.clone(),
            exponent: 1,
        }],
    };
    equations.split.get_or_init(|| split.into());
    Arc::new(equations).base_points(Method::BlowUp, budget)
}
