//! Numerical invariants of an ideal, read from its cluster.

use libc::{c_char, size_t};

use super::call::call;
use super::cluster::bp_cluster;
use super::context::Context;
use super::ideal::bp_ideal;
use super::numbers::bp_numbers;
use super::status::bp_status;
use crate::complete::Jump;
use crate::field::Rational;

/// Zariski's factorisation, as a new list with two entries for each simple factor: its last point
/// and its exponent. This and the invariants below unload the cluster first, and need no
/// coordinates.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_zariski_factors(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |budget| {
        let factors = inner!(cluster).zariski_factors(budget)?.into_iter();
        Ok(bp_numbers::new(factors.flat_map(|(point, exponent)| {
            [point.index() as i64, exponent]
        })))
    })
}

/// The cluster of the simple complete ideal whose last point is `point`, as a new cluster.
/// Errors: INVALID_ARGUMENT (no such point). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_simple_factor(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    point: size_t,
    out: Option<&mut *mut bp_cluster>,
) -> bp_status {
    call(ctx, out, |budget| {
        let cluster = inner!(cluster);
        Ok(bp_cluster(
            cluster.simple_factor(cluster.point(point)?, budget)?,
        ))
    })
}

/// The points whose exceptional curves give Rees valuations, as a new list. The fixed branches give
/// the others.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_rees_valuations(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |budget| {
        let points = inner!(cluster).rees_valuations(budget)?;
        Ok(bp_numbers::new(points.iter().map(|point| point.index())))
    })
}

/// The Hilbert-Samuel multiplicity, as a new list of one entry; infinite if there is a fixed part.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_hilbert_samuel_multiplicity(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_numbers::new([
            inner!(cluster).hilbert_samuel_multiplicity(budget)?
        ]))
    })
}

/// The colength of the complete ideal, as a new list of one entry; infinite if there is a fixed
/// part.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_colength(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_numbers::new([inner!(cluster).colength(budget)?]))
    })
}

/// The Lojasiewicz exponent, as a new list of one entry; infinite if there is a fixed part.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_lojasiewicz_exponent(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_numbers::new([
            inner!(cluster).lojasiewicz_exponent(budget)?
        ]))
    })
}

/// The log canonical threshold, as a new list of one entry; infinite for the unit ideal.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_log_canonical_threshold(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_numbers::new([
            inner!(cluster).log_canonical_threshold(budget)?
        ]))
    })
}

/// The mixed multiplicity of two ideals, as a new list of one entry.
/// Errors: ZERO_IDEAL, UNDEFINED (one has a fixed part), INVALID_ARGUMENT (the rings differ). The
/// caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ideal_mixed_multiplicity(
    ctx: Context,
    ideal: Option<&bp_ideal>,
    other: Option<&bp_ideal>,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_numbers::new([
            inner!(ideal).mixed_multiplicity(inner!(other), budget)?
        ]))
    })
}

/// The jumping numbers less than a rational such as "3/2", as three new lists of one size: the
/// numbers in ascending order, their multiplicities, and the colengths of their multiplier ideals.
/// The last two may be infinite.
/// Errors: SYNTAX. The caller frees `numbers`, `multiplicities` and `colengths`. One thread for
/// each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_jumping_numbers(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    below: *const c_char,
    numbers: Option<&mut *mut bp_numbers>,
    multiplicities: Option<&mut *mut bp_numbers>,
    colengths: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, (numbers, multiplicities, colengths), |budget| {
        let below = Rational::parse(string!(below, budget), budget)?;
        let jumps = inner!(cluster).jumping_numbers(&below, budget)?;
        bp_numbers::admit(3 * jumps.len(), budget)?;
        Ok((
            bp_numbers::new(jumps.iter().map(Jump::number)),
            bp_numbers::new(jumps.iter().map(Jump::multiplicity)),
            bp_numbers::new(jumps.iter().map(Jump::colength)),
        ))
    })
}

/// The cluster of the multiplier ideal at a rational `exponent` such as "5/6", on the same points,
/// as a new cluster.
/// Errors: SYNTAX, INVALID_ARGUMENT (the exponent is negative). The caller frees `out`. One thread
/// for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_multiplier_cluster(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    exponent: *const c_char,
    out: Option<&mut *mut bp_cluster>,
) -> bp_status {
    call(ctx, out, |budget| {
        let exponent = Rational::parse(string!(exponent, budget), budget)?;
        Ok(bp_cluster(
            inner!(cluster).multiplier_cluster(&exponent, budget)?,
        ))
    })
}

/// The local topological zeta function, as three new lists: the integer coefficients of its
/// numerator and of its denominator, which are coprime, from the constant one up; and two entries
/// for each pole, the pole and its order.
/// Errors: the general ones. The caller frees `numerator`, `denominator` and `poles`. One thread
/// for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_topological_zeta_function(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    numerator: Option<&mut *mut bp_numbers>,
    denominator: Option<&mut *mut bp_numbers>,
    poles: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, (numerator, denominator, poles), |budget| {
        let zeta = inner!(cluster).topological_zeta_function(budget)?;
        let poles = zeta
            .poles()
            .iter()
            .flat_map(|(pole, order)| [pole.into(), (*order).into()]);
        Ok((
            bp_numbers::new(zeta.numerator().iter().cloned()),
            bp_numbers::new(zeta.denominator().iter().cloned()),
            bp_numbers(poles.collect()),
        ))
    })
}
