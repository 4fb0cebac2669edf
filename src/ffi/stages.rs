//! The stages of Algorithm 4.6.

use libc::size_t;

use super::call::{call, fill};
use super::cluster::bp_cluster;
use super::context::Context;
use super::divisor::index;
use super::ideal::bp_ideal;
use super::input::entry;
use super::numbers::bp_numbers;
use super::status::{Outcome, bp_status};
use super::text::bp_text;
use super::topology::bp_topology;
use crate::budget::Budget;
use crate::resolve::Stage;

/// The clusters that Algorithm 4.6 passes through; the last is that of the base points.
pub struct bp_stages(Vec<Stage>);

fn stage_of(stages: Option<&bp_stages>, stage: usize) -> Outcome<&Stage> {
    entry(inner!(stages), stage, "stage")
}

/// The stages of Algorithm 4.6 for an ideal, as a new handle.
/// Errors: ZERO_IDEAL. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ideal_stages(
    ctx: Context,
    ideal: Option<&bp_ideal>,
    out: Option<&mut *mut bp_stages>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_stages(inner!(ideal).stages(budget)?))
    })
}

/// The stages of Algorithm 4.6 for a topology, as a new handle.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_topology_stages(
    ctx: Context,
    topology: Option<&bp_topology>,
    out: Option<&mut *mut bp_stages>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_stages(inner!(topology).stages(budget)?))
    })
}

/// Frees the stages. Any thread, once no call is using it.
#[unsafe(no_mangle)]
pub extern "C" fn bp_stages_free(stages: Option<Box<bp_stages>>) {
    drop(stages);
}

/// The number of stages. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_stages_size(stages: Option<&bp_stages>) -> size_t {
    stages.map_or(0, |stages| stages.0.len())
}

/// What a stage is, such as "free points added", as a new text.
/// Errors: INVALID_ARGUMENT (no such stage). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_stages_name(
    ctx: Context,
    stages: Option<&bp_stages>,
    stage: size_t,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    call(ctx, out, |_| {
        Ok(bp_text::new(stage_of(stages, stage)?.name().into()))
    })
}

/// The points of a stage, each with the least value of a generator, as a new cluster.
/// Errors: INVALID_ARGUMENT (no such stage). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_stages_cluster(
    ctx: Context,
    stages: Option<&bp_stages>,
    stage: size_t,
    out: Option<&mut *mut bp_cluster>,
) -> bp_status {
    call(ctx, out, |_| {
        Ok(bp_cluster(stage_of(stages, stage)?.cluster().clone()))
    })
}

/// The values of the generators, as a new list: a row for each generator, with an entry for each
/// point of the stage. The row of 0 is infinite.
/// Errors: INVALID_ARGUMENT (no such stage). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_stages_generator_values(
    ctx: Context,
    stages: Option<&bp_stages>,
    stage: size_t,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |budget| {
        let stage = stage_of(stages, stage)?;
        let (rows, points) = (stage.generator_values(), stage.cluster().len());
        bp_numbers::admit(rows.len().saturating_mul(points), budget)?;
        Ok(bp_numbers::matrix(
            rows.iter().map(Option::as_deref),
            points,
        ))
    })
}

/// For each point of a stage, its index in the stage before, or -1 if it was added.
/// Errors: INVALID_ARGUMENT (no such stage). Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_stages_previous(
    ctx: Context,
    stages: Option<&bp_stages>,
    stage: size_t,
    out: *mut i64,
    capacity: size_t,
) -> bp_status {
    let previous = |_: &Budget| {
        let points = stage_of(stages, stage)?.previous().iter().copied();
        Ok(points.map(index).collect::<Vec<_>>())
    };
    // SAFETY: the header asks for that much room.
    unsafe { fill(ctx, out, capacity, previous) }
}

/// The points of the stage before that this one lacks, as a new list of indices.
/// Errors: INVALID_ARGUMENT (no such stage). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_stages_dropped(
    ctx: Context,
    stages: Option<&bp_stages>,
    stage: size_t,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |_| {
        let points = stage_of(stages, stage)?.dropped().iter();
        Ok(bp_numbers::new(points.map(|point| point.index())))
    })
}
