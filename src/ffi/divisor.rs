//! What a cluster says of its points and their exceptional curves, into the caller's buffers.

use libc::size_t;

use super::call::fill;
use super::cluster::bp_cluster;
use super::context::Context;
use super::status::{Outcome, bp_status};
use crate::budget::Budget;
use crate::cluster::{Cluster, Point};

/// A point's index, or -1 for none.
pub(super) fn index(point: Option<Point>) -> i64 {
    point.map_or(-1, |point| point.index() as i64)
}

/// Fills `out`, which has room for `capacity` integers, with what `read` finds in the cluster.
unsafe fn read_into<'a, V: AsRef<[i64]>>(
    ctx: Context,
    cluster: Option<&'a bp_cluster>,
    (out, capacity): (*mut i64, usize),
    read: impl FnOnce(&'a Cluster, &Budget) -> Outcome<V>,
) -> bp_status {
    // SAFETY: the caller's promise.
    unsafe { fill(ctx, out, capacity, |budget| read(inner!(cluster), budget)) }
}

/// Two entries for each point: its parent, and the other point that a satellite is proximate to. So
/// the origin has -1, -1, and a free point has -1 second.
/// Errors: the general ones. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_proximities(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: *mut i64,
    capacity: size_t,
) -> bp_status {
    unsafe {
        read_into(ctx, cluster, (out, capacity), |cluster, _| {
            let pairs = cluster
                .proximities()
                .iter()
                .flat_map(|p| [p.parent(), p.other()]);
            Ok(pairs.map(index).collect::<Vec<_>>())
        })
    }
}

/// The virtual multiplicity of each point.
/// Errors: the general ones. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_multiplicities(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: *mut i64,
    capacity: size_t,
) -> bp_status {
    unsafe {
        read_into(ctx, cluster, (out, capacity), |cluster, _| {
            Ok(cluster.multiplicities())
        })
    }
}

/// The virtual value of each point: the coefficient of its exceptional curve.
/// Errors: the general ones. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_values(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: *mut i64,
    capacity: size_t,
) -> bp_status {
    unsafe {
        read_into(ctx, cluster, (out, capacity), |cluster, _| {
            Ok(cluster.values())
        })
    }
}

/// The excess of each point: its multiplicity less those of the points proximate to it.
/// Errors: the general ones. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_excesses(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: *mut i64,
    capacity: size_t,
) -> bp_status {
    unsafe {
        read_into(ctx, cluster, (out, capacity), |cluster, _| {
            Ok(cluster.excesses())
        })
    }
}

/// The index of each point's Galois orbit over the coefficient field. The indices ascend from 0.
/// Errors: the general ones. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_orbits(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: *mut i64,
    capacity: size_t,
) -> bp_status {
    unsafe {
        read_into(ctx, cluster, (out, capacity), |cluster, _| {
            let orbits = (0..).zip(cluster.orbits());
            Ok(orbits
                .flat_map(|(k, orbit)| orbit.map(move |_| k))
                .collect::<Vec<_>>())
        })
    }
}

/// The self-intersection of each point's exceptional curve, once every point is blown up.
/// Errors: the general ones. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_self_intersections(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: *mut i64,
    capacity: size_t,
) -> bp_status {
    unsafe {
        read_into(ctx, cluster, (out, capacity), |cluster, _| {
            Ok(cluster.self_intersections())
        })
    }
}

/// The coefficient of each point's exceptional curve in the relative canonical divisor.
/// Errors: the general ones. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_canonical_divisor(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: *mut i64,
    capacity: size_t,
) -> bp_status {
    unsafe {
        read_into(ctx, cluster, (out, capacity), |cluster, budget| {
            Ok(cluster.discrepancies(budget)?)
        })
    }
}

/// The edges of the dual graph, two points each, in ascending order. It is a tree: n points have
/// 2n - 2 entries, and the empty cluster has none.
/// Errors: the general ones. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_dual_graph(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: *mut i64,
    capacity: size_t,
) -> bp_status {
    unsafe {
        read_into(ctx, cluster, (out, capacity), |cluster, budget| {
            let graph = crate::cluster::DualGraph::of(cluster, budget)?;
            let ends = graph.edges().flat_map(|(p, q)| [Some(p), Some(q)]);
            Ok(budget.collect(ends.map(index))?)
        })
    }
}

/// The n * n proximity matrix P: 1 on the diagonal, and -1 where the row's point is proximate to
/// the column's. Compare n * n with the limit "matrix-entries" before allocating the buffer.
/// Errors: the general ones. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_proximity_matrix(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: *mut i64,
    capacity: size_t,
) -> bp_status {
    unsafe {
        read_into(ctx, cluster, (out, capacity), |cluster, budget| {
            Ok(cluster.proximity_matrix(budget)?)
        })
    }
}

/// The n * n intersection matrix of the exceptional curves, -P^T P, under the same limit.
/// Errors: the general ones. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_intersection_matrix(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: *mut i64,
    capacity: size_t,
) -> bp_status {
    unsafe {
        read_into(ctx, cluster, (out, capacity), |cluster, budget| {
            Ok(cluster.intersection_matrix(budget)?)
        })
    }
}

/// Two entries for each of the bp_cluster_fixed_branch_count branches of the fixed part: the point
/// whose exceptional curve it meets (-1 if the cluster is empty), and its exponent.
/// Errors: the general ones. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_fixed_branches(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: *mut i64,
    capacity: size_t,
) -> bp_status {
    unsafe {
        read_into(ctx, cluster, (out, capacity), |cluster, _| {
            let branches = cluster.fixed_branches().iter();
            Ok(branches
                .flat_map(|branch| [index(branch.meets), branch.exponent])
                .collect::<Vec<_>>())
        })
    }
}
