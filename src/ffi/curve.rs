//! Curves with their Puiseux series, and what else Section 5 of the paper gives.

use libc::{c_char, size_t};

use super::call::call;
use super::context::Context;
use super::ideal::bp_ideal;
use super::numbers::bp_numbers;
use super::ring::{bp_ring, ring_or_default};
use super::status::bp_status;
use super::topology::bp_topology;
use crate::puiseux::Curve;

/// The complex branches of a list of polynomials, with their Puiseux series.
pub struct bp_curve(pub(super) Curve);

/// The vertices of the ideal's Newton polygon, as a new list: for each the exponents of x and of y,
/// those of x ascending.
/// Errors: ZERO_IDEAL. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ideal_newton_polygon(
    ctx: Context,
    ideal: Option<&bp_ideal>,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |_| {
        let vertices = inner!(ideal).newton_polygon()?;
        Ok(bp_numbers::new(
            vertices.into_iter().flat_map(<[_; 2]>::from),
        ))
    })
}

/// The intersection number of two curves at the origin, as a new list of one entry, which may be
/// infinite.
/// Errors: INVALID_ARGUMENT (the rings differ, or there is not one generator in each). The caller
/// frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ideal_intersection_number(
    ctx: Context,
    ideal: Option<&bp_ideal>,
    other: Option<&bp_ideal>,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_numbers::new([
            inner!(ideal).intersection_number(inner!(other), budget)?
        ]))
    })
}

/// The branches of the product of the generators that are not 0, as a new curve.
/// Errors: ZERO_IDEAL. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ideal_branches(
    ctx: Context,
    ideal: Option<&bp_ideal>,
    out: Option<&mut *mut bp_curve>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_curve(inner!(ideal).branches(budget)?))
    })
}

/// A new curve from text: a parametrisation such as "x = t^2, y = t^3", which gives the branch at
/// t = 0, or else the generators whose branches are meant.
/// Errors: SYNTAX, ZERO_IDEAL, INVALID_ARGUMENT (the branch is covered more than once). The caller
/// frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_curve_parse(
    ctx: Context,
    ring: Option<&bp_ring>,
    text: *const c_char,
    out: Option<&mut *mut bp_curve>,
) -> bp_status {
    call(ctx, out, |budget| {
        let curve = Curve::parse(&ring_or_default(ring), string!(text, budget), budget)?;
        Ok(bp_curve(curve))
    })
}

/// Frees a curve. Any thread, once no call is using it.
#[unsafe(no_mangle)]
pub extern "C" fn bp_curve_free(curve: Option<Box<bp_curve>>) {
    drop(curve);
}

/// The number of branches. Conjugate branches each count. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_curve_size(curve: Option<&bp_curve>) -> size_t {
    curve.map_or(0, |curve| curve.0.topology().branches().len())
}

/// The ring of the curve's polynomials, as a new handle.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_curve_ring(
    ctx: Context,
    curve: Option<&bp_curve>,
    out: Option<&mut *mut bp_ring>,
) -> bp_status {
    call(ctx, out, |_| Ok(bp_ring(inner!(curve).ring().clone())))
}

/// The discrete data of the branches, in the same numbering, as a new topology.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_curve_topology(
    ctx: Context,
    curve: Option<&bp_curve>,
    out: Option<&mut *mut bp_topology>,
) -> bp_status {
    call(ctx, out, |_| {
        Ok(bp_topology(inner!(curve).topology().clone()))
    })
}

/// The branches conjugate to `branch` over the coefficient field, itself included, as a new list of
/// consecutive indices.
/// Errors: INVALID_ARGUMENT (no such branch). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_curve_conjugates(
    ctx: Context,
    curve: Option<&bp_curve>,
    branch: size_t,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |_| {
        Ok(bp_numbers::new(inner!(curve).conjugates(branch)?))
    })
}

/// An order at which the series of `branch` differs from those of all the other branches.
/// Errors: INVALID_ARGUMENT (no such branch). Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_curve_separating_order(
    ctx: Context,
    curve: Option<&bp_curve>,
    branch: size_t,
    out: Option<&mut u64>,
) -> bp_status {
    call(ctx, out, |_| Ok(inner!(curve).separating_order(branch)?))
}

/// A parametrisation of `branch`, as a new ideal in the variables t and r with three generators:
/// x(t), which is exact; y(t), with every term of degree below `order`; and the minimal polynomial
/// of r.
/// Errors: INVALID_ARGUMENT (no such branch). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_curve_parametrisation(
    ctx: Context,
    curve: Option<&bp_curve>,
    branch: size_t,
    order: u64,
    out: Option<&mut *mut bp_ideal>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_ideal(
            inner!(curve).parametrisation(branch, order, budget)?,
        ))
    })
}
