//! What needs a cluster's equations: coordinates, the fixed part, and ideals made from it.

use libc::{c_char, size_t};

use super::call::call;
use super::cluster::bp_cluster;
use super::context::Context;
use super::ideal::bp_ideal;
use super::numbers::bp_numbers;
use super::ring::bp_ring;
use super::status::bp_status;
use crate::field::Rational;

/// The ring in which the points lie, as a new handle.
/// Errors: NO_COORDINATES, for a cluster made from proximities or topology, or one whose conjugate
/// points were given different weights. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_ring(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: Option<&mut *mut bp_ring>,
) -> bp_status {
    call(ctx, out, |_| {
        Ok(bp_ring(inner!(cluster).equations()?.ring.clone()))
    })
}

/// Where `point` lies, as three new handles: the minimal polynomial of r, and for each point after
/// the origin on the way to this one its slope, a polynomial in r, and whether it is vertical.
/// Slope c leads to the chart x = x', y = x'(c + y'); vertical leads to x = x'y', y = y', and has
/// the slope 0.
/// Errors: NO_COORDINATES, INVALID_ARGUMENT (no such point). The caller frees `minimal_polynomial`,
/// `slopes` and `vertical`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_coordinates(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    point: size_t,
    minimal_polynomial: Option<&mut *mut bp_ideal>,
    slopes: Option<&mut *mut bp_ideal>,
    vertical: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, (minimal_polynomial, slopes, vertical), |budget| {
        let cluster = inner!(cluster);
        let way = cluster.coordinates(cluster.point(point)?, budget)?;
        Ok((
            bp_ideal(way.minimal_polynomial().clone()),
            bp_ideal(way.slopes().clone()),
            bp_numbers::new(way.vertical().iter().map(|&vertical| i64::from(vertical))),
        ))
    })
}

/// The fixed part g, up to a unit at the origin, as a new ideal with one generator; 1 if there is
/// none.
/// Errors: NO_COORDINATES. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_fixed_polynomial(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: Option<&mut *mut bp_ideal>,
) -> bp_status {
    call(ctx, out, |budget| {
        bp_ideal::computed(inner!(cluster).fixed_polynomial(budget)?, budget)
    })
}

/// The square-free factors of the fixed part and their ascending exponents, as two new handles.
/// Errors: NO_COORDINATES. The caller frees `factors` and `exponents`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_fixed_factors(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    factors: Option<&mut *mut bp_ideal>,
    exponents: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, (factors, exponents), |budget| {
        let (factors, exponents) = inner!(cluster).fixed_factors()?;
        Ok((
            bp_ideal::computed(factors, budget)?,
            bp_numbers::new(exponents),
        ))
    })
}

/// The values of polynomials, as a new list: a row for each generator of `polynomials`, with an
/// entry for each point. The row of 0 is infinite.
/// Errors: NO_COORDINATES, INVALID_ARGUMENT (the rings differ). The caller frees `out`. One thread
/// for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_values_of(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    polynomials: Option<&bp_ideal>,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |budget| {
        let (cluster, polynomials) = (inner!(cluster), inner!(polynomials));
        bp_numbers::admit(
            cluster.len().saturating_mul(polynomials.generator_count()),
            budget,
        )?;
        let rows = cluster.values_of(polynomials, budget)?;
        Ok(bp_numbers::matrix(
            rows.iter().map(Option::as_deref),
            cluster.len(),
        ))
    })
}

/// Generators of the complete ideal of the cluster, fixed part included, as a new ideal. The
/// weights need not be consistent.
/// Errors: NO_COORDINATES. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_complete_ideal(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: Option<&mut *mut bp_ideal>,
) -> bp_status {
    call(ctx, out, |budget| {
        bp_ideal::computed(inner!(cluster).complete_ideal(budget)?, budget)
    })
}

/// Generators of the multiplier ideal at a rational `exponent` such as "5/6", as a new ideal.
/// Errors: NO_COORDINATES, SYNTAX, INVALID_ARGUMENT (the exponent is negative). The caller frees
/// `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_multiplier_ideal(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    exponent: *const c_char,
    out: Option<&mut *mut bp_ideal>,
) -> bp_status {
    call(ctx, out, |budget| {
        let exponent = Rational::parse(string!(exponent, budget), budget)?;
        bp_ideal::computed(inner!(cluster).multiplier_ideal(&exponent, budget)?, budget)
    })
}
