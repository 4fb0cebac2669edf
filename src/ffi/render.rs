//! JSON, tables and pictures.

use std::ffi::c_char;

use super::call::call;
use super::cluster::bp_cluster;
use super::context::Context;
use super::status::bp_status;
use super::text::bp_text;
use super::topology::bp_topology;
use crate::cluster::Cluster;
use crate::puiseux::Topology;

/// The cluster as a new JSON text, which bp_cluster_from_json of this and every later release
/// reads.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_to_json(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_text::new(inner!(cluster).to_json(budget)?))
    })
}

/// A new cluster from JSON. Errors: SYNTAX, INVALID_CLUSTER.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_cluster_from_json(
    ctx: Context,
    text: *const c_char,
    out: Option<&mut *mut bp_cluster>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_cluster(Cluster::from_json(
            string!(text, budget),
            budget,
        )?))
    })
}

/// The topology as a new JSON text, which bp_topology_from_json of this and every later release
/// reads.
#[unsafe(no_mangle)]
pub extern "C" fn bp_topology_to_json(
    ctx: Context,
    topology: Option<&bp_topology>,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_text::new(inner!(topology).to_json(budget)?))
    })
}

/// A new topology from JSON. Errors: SYNTAX, INVALID_TOPOLOGY.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_topology_from_json(
    ctx: Context,
    text: *const c_char,
    out: Option<&mut *mut bp_topology>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_topology(Topology::from_json(
            string!(text, budget),
            budget,
        )?))
    })
}

/// A table of the points for a terminal, as a new text. The origin has the number `first_index`.
/// Errors: INVALID_ARGUMENT (that is not 0 or 1).
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_table(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    first_index: usize,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_text::new(inner!(cluster).table(first_index, budget)?))
    })
}
