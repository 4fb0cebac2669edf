//! Clusters: making, changing and comparing them.

use libc::size_t;

use super::call::call;
use super::context::Context;
use super::status::{BP_ERROR_INVALID_CLUSTER, Failure, Outcome, bp_status};
use crate::budget::{Budget, Limit};
use crate::cluster::Cluster;

/// A weighted cluster of infinitely near points, with the branches of its fixed part. Point 0 is
/// the origin, and a point comes after those it is proximate to.
pub struct bp_cluster(pub(super) Cluster);

/// The points that one point is proximate to.
struct Row {
    points: [usize; 2],
    length: usize,
}

impl AsRef<[usize]> for Row {
    fn as_ref(&self) -> &[usize] {
        &self.points[..self.length]
    }
}

/// `proximities` has two entries for each of `size` points.
unsafe fn rows(proximities: *const i64, size: usize, budget: &Budget) -> Outcome<Vec<Row>> {
    budget.admit(Limit::Points, size as u64)?;
    let row = |(p, pair): (usize, &[i64])| {
        let mut row = Row {
            points: [0; 2],
            length: 0,
        };
        for &q in pair.iter().filter(|&&q| q != -1) {
            row.points[row.length] = usize::try_from(q).map_err(|_| {
                let message =
                    format!("point {p} (counting from 0) is proximate to {q}, which is no point");
                Failure::new(BP_ERROR_INVALID_CLUSTER, message)
            })?;
            row.length += 1;
        }
        Ok(row)
    };
    let pairs = array!(proximities, size, 2, budget).chunks_exact(2);
    pairs.enumerate().map(row).collect()
}

/// A new cluster of `size` points, without coordinates. `proximities` has two entries for each
/// point, as bp_cluster_proximities gives them. The numbering is kept, and the weights need not be
/// consistent.
/// Errors: INVALID_CLUSTER. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_from_multiplicities(
    ctx: Context,
    proximities: *const i64,
    multiplicities: *const i64,
    size: size_t,
    out: Option<&mut *mut bp_cluster>,
) -> bp_status {
    call(ctx, out, |budget| {
        // SAFETY: the header asks for that many entries.
        let rows = unsafe { rows(proximities, size, budget) }?;
        let multiplicities = array!(multiplicities, size, 1, budget);
        Ok(bp_cluster(Cluster::from_multiplicities(
            &rows,
            multiplicities,
            budget,
        )?))
    })
}

/// As bp_cluster_from_multiplicities, with values for weights.
/// Errors: INVALID_CLUSTER. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_from_values(
    ctx: Context,
    proximities: *const i64,
    values: *const i64,
    size: size_t,
    out: Option<&mut *mut bp_cluster>,
) -> bp_status {
    call(ctx, out, |budget| {
        // SAFETY: the header asks for that many entries.
        let rows = unsafe { rows(proximities, size, budget) }?;
        let values = array!(values, size, 1, budget);
        Ok(bp_cluster(Cluster::from_values(&rows, values, budget)?))
    })
}

/// The same points with other multiplicities and no fixed part, as a new cluster. Coordinates are
/// kept if conjugate points get equal weights.
/// Errors: INVALID_CLUSTER (`size` is not its size). The caller frees `out`. One thread for each
/// `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_with_multiplicities(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    multiplicities: *const i64,
    size: size_t,
    out: Option<&mut *mut bp_cluster>,
) -> bp_status {
    call(ctx, out, |budget| {
        let multiplicities = array!(multiplicities, size, 1, budget);
        Ok(bp_cluster(
            inner!(cluster).with_multiplicities(multiplicities)?,
        ))
    })
}

/// As bp_cluster_with_multiplicities, with values for weights.
/// Errors: INVALID_CLUSTER. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_with_values(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    values: *const i64,
    size: size_t,
    out: Option<&mut *mut bp_cluster>,
) -> bp_status {
    call(ctx, out, |budget| {
        let values = array!(values, size, 1, budget);
        Ok(bp_cluster(inner!(cluster).with_values(values)?))
    })
}

/// Frees a cluster. Any thread, once no call is using it.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_free(cluster: Option<Box<bp_cluster>>) {
    drop(cluster);
}

/// The number of points. Conjugate points each count. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_size(cluster: Option<&bp_cluster>) -> size_t {
    cluster.map_or(0, |cluster| cluster.0.len())
}

/// The number of complex branches of the fixed part. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_fixed_branch_count(cluster: Option<&bp_cluster>) -> size_t {
    cluster.map_or(0, |cluster| cluster.0.fixed_branches().len())
}

/// Whether the cluster knows where its points lie.
/// Errors: the general ones. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_has_coordinates(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: Option<&mut i32>,
) -> bp_status {
    call(ctx, out, |_| Ok(inner!(cluster).ring().is_some()))
}

/// Whether no excess is negative.
/// Errors: the general ones. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_is_consistent(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: Option<&mut i32>,
) -> bp_status {
    call(ctx, out, |_| Ok(inner!(cluster).is_consistent()))
}

/// Whether the cluster is consistent and every multiplicity is positive.
/// Errors: the general ones. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_is_strictly_consistent(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: Option<&mut i32>,
) -> bp_status {
    call(ctx, out, |_| Ok(inner!(cluster).is_strictly_consistent()))
}

/// Whether the two differ only by a renumbering: proximities, weights and fixed branches agree.
/// Coordinates and Galois orbits play no part.
/// Errors: the general ones. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_is_isomorphic_to(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    other: Option<&bp_cluster>,
    out: Option<&mut i32>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(inner!(cluster).is_isomorphic_to(inner!(other), budget)?)
    })
}

/// The sum, as a new cluster. If both have coordinates, those tell which points are equal, and the
/// base points of two ideals add up to those of their product. Otherwise points with equal indices
/// are taken to be equal.
/// Errors: INVALID_ARGUMENT (the rings differ; or, without coordinates, the proximities differ or
/// it is not known where a fixed part goes). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_add(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    other: Option<&bp_cluster>,
    out: Option<&mut *mut bp_cluster>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_cluster(inner!(cluster).add(inner!(other), budget)?))
    })
}

/// The consistent cluster on the same points that has the same complete ideal, as a new cluster.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_unloaded(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: Option<&mut *mut bp_cluster>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_cluster(inner!(cluster).unloaded(budget)?))
    })
}

/// A new cluster without the points that, with all those after them, have multiplicity 0.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_without_empty_points(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: Option<&mut *mut bp_cluster>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_cluster(inner!(cluster).without_empty_points(budget)?))
    })
}
