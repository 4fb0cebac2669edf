//! Branch data without equations.

use libc::size_t;

use super::call::{call, fill};
use super::cluster::bp_cluster;
use super::context::Context;
use super::input::{entry, natural};
use super::numbers::bp_numbers;
use super::status::{Failure, Outcome, bp_status};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::puiseux::{BranchType, Topology};

/// The discrete data of a list of curves: each branch's equisingularity class and multiplicity in
/// each generator, and the intersection numbers of the branches.
pub struct bp_topology(pub(super) Topology);

/// Cuts `entries`, which has as many integers as `lengths` adds up to, into branches.
unsafe fn branch_types(
    lengths: &[i64],
    entries: *const i64,
    read: fn(&[i64]) -> Result<BranchType>,
    budget: &Budget,
) -> Outcome<Vec<BranchType>> {
    budget.admit(
        Limit::MatrixEntries,
        (lengths.len() as u64).saturating_pow(2),
    )?;
    let mut total = 0_usize;
    for &length in lengths {
        total = total.saturating_add(natural(length, "lengths")?);
    }
    let mut rest = array!(entries, total, 1, budget);
    let branch = |(k, &length)| {
        let own;
        (own, rest) = rest.split_at(length as usize);
        budget.spend(64 * own.len())?;
        Ok(read(own).map_err(|error| error.within(format!("branch {k} (counting from 0)")))?)
    };
    lengths.iter().enumerate().map(branch).collect()
}

/// `intersection_matrix` has a row and a column for each branch.
unsafe fn assembled(
    branches: Vec<BranchType>,
    generator_count: usize,
    multiplicities: Option<&bp_numbers>,
    intersection_matrix: *const i64,
    budget: &Budget,
) -> Outcome<bp_topology> {
    let (count, entries) = (branches.len(), inner!(multiplicities));
    if count.checked_mul(generator_count) != Some(entries.len()) {
        return Err(Failure::invalid(format!(
            "{count} branches need {generator_count} multiplicities each, but there are {} in all",
            entries.len()
        )));
    }
    let row = |branch: usize| {
        let indices = branch * generator_count..(branch + 1) * generator_count;
        indices.map(|k| entries[k].integer_or_infinite(k)).collect()
    };
    let rows = (0..count).map(row).collect::<Outcome<_>>()?;
    let matrix = array!(intersection_matrix, count, count, budget).to_vec();
    Ok(bp_topology(Topology::new(branches, rows, matrix, budget)?))
}

/// A new topology of `size` branches. `entries` has the characteristic exponents of each branch in
/// turn, such as 4, 6, 7, or 1 alone if it is smooth; `lengths` says how many each branch has.
/// `multiplicities` has a row of `generator_count` entries for each branch; those of a zero
/// generator are infinite. `intersection_matrix` is size * size, with 0 on the diagonal.
/// Errors: INVALID_TOPOLOGY, INVALID_ARGUMENT (the counts do not fit). The caller frees `out`. One
/// thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_topology_from_characteristic_exponents(
    ctx: Context,
    size: size_t,
    lengths: *const i64,
    entries: *const i64,
    generator_count: size_t,
    multiplicities: Option<&bp_numbers>,
    intersection_matrix: *const i64,
    out: Option<&mut *mut bp_topology>,
) -> bp_status {
    call(ctx, out, |budget| {
        let (lengths, read) = (
            array!(lengths, size, 1, budget),
            BranchType::from_characteristic_exponents,
        );
        // SAFETY: the header asks for arrays of these lengths.
        unsafe {
            let branches = branch_types(lengths, entries, read, budget)?;
            assembled(
                branches,
                generator_count,
                multiplicities,
                intersection_matrix,
                budget,
            )
        }
    })
}

/// As bp_topology_from_characteristic_exponents, with the minimal generators of each branch's
/// semigroup in `entries`, such as 4, 6, 13.
/// Errors: INVALID_TOPOLOGY, INVALID_ARGUMENT. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_topology_from_semigroups(
    ctx: Context,
    size: size_t,
    lengths: *const i64,
    entries: *const i64,
    generator_count: size_t,
    multiplicities: Option<&bp_numbers>,
    intersection_matrix: *const i64,
    out: Option<&mut *mut bp_topology>,
) -> bp_status {
    call(ctx, out, |budget| {
        let lengths = array!(lengths, size, 1, budget);
        // SAFETY: the header asks for arrays of these lengths.
        unsafe {
            let branches = branch_types(lengths, entries, BranchType::from_semigroup, budget)?;
            assembled(
                branches,
                generator_count,
                multiplicities,
                intersection_matrix,
                budget,
            )
        }
    })
}

/// The equisingularity class of a generic element of the cluster's ideal, as a new topology with
/// one generator.
/// Errors: UNDEFINED (the cluster is not consistent). The caller frees `out`. One thread for each
/// `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_cluster_generic_element(
    ctx: Context,
    cluster: Option<&bp_cluster>,
    out: Option<&mut *mut bp_topology>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_topology(inner!(cluster).generic_element(budget)?))
    })
}

/// Frees a topology. Any thread, once no call is using it.
#[unsafe(no_mangle)]
pub extern "C" fn bp_topology_free(topology: Option<Box<bp_topology>>) {
    drop(topology);
}

/// The number of branches. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_topology_size(topology: Option<&bp_topology>) -> size_t {
    topology.map_or(0, |topology| topology.0.branches().len())
}

/// The number of generators. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_topology_generator_count(topology: Option<&bp_topology>) -> size_t {
    topology.map_or(0, |topology| topology.0.generator_count())
}

/// The size * size intersection numbers of the branches, with 0 on the diagonal.
/// Errors: the general ones. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_topology_intersection_matrix(
    ctx: Context,
    topology: Option<&bp_topology>,
    out: *mut i64,
    capacity: size_t,
) -> bp_status {
    // SAFETY: the header asks for that much room.
    unsafe {
        fill(ctx, out, capacity, |_| {
            Ok(inner!(topology).intersection_matrix())
        })
    }
}

/// The multiplicities as a new list: a row for each branch, with an entry for each generator. Those
/// of a zero generator are infinite.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_topology_multiplicities(
    ctx: Context,
    topology: Option<&bp_topology>,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |_| {
        Ok(bp_numbers::new(
            inner!(topology).multiplicities().iter().flatten().copied(),
        ))
    })
}

/// Stores the list that `read` makes of one branch.
fn read_branch(
    ctx: Context,
    topology: Option<&bp_topology>,
    branch: usize,
    out: Option<&mut *mut bp_numbers>,
    read: impl FnOnce(&BranchType, &Budget) -> Result<Vec<i64>>,
) -> bp_status {
    call(ctx, out, |budget| {
        let branch = entry(inner!(topology).branches(), branch, "branch")?;
        Ok(bp_numbers::new(read(branch, budget)?))
    })
}

/// The characteristic exponents of `branch`, as a new list; 1 alone if it is smooth.
/// Errors: INVALID_ARGUMENT (no such branch). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_topology_characteristic_exponents(
    ctx: Context,
    topology: Option<&bp_topology>,
    branch: size_t,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    read_branch(ctx, topology, branch, out, |branch, _| {
        Ok(branch.characteristic_exponents().to_vec())
    })
}

/// The Puiseux pairs of `branch`, two entries each, as a new list; 3, 2 for the cusp.
/// Errors: INVALID_ARGUMENT (no such branch). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_topology_puiseux_pairs(
    ctx: Context,
    topology: Option<&bp_topology>,
    branch: size_t,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    read_branch(ctx, topology, branch, out, |branch, _| {
        Ok(branch
            .puiseux_pairs()
            .into_iter()
            .flat_map(<[_; 2]>::from)
            .collect())
    })
}

/// The multiplicity sequence of `branch`, as a new list.
/// Errors: INVALID_ARGUMENT (no such branch). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_topology_multiplicity_sequence(
    ctx: Context,
    topology: Option<&bp_topology>,
    branch: size_t,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    read_branch(
        ctx,
        topology,
        branch,
        out,
        BranchType::multiplicity_sequence,
    )
}

/// The minimal generators of the semigroup of `branch`, as a new list.
/// Errors: INVALID_ARGUMENT (no such branch). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_topology_semigroup(
    ctx: Context,
    topology: Option<&bp_topology>,
    branch: size_t,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    read_branch(ctx, topology, branch, out, |branch, _| {
        Ok(branch.semigroup().to_vec())
    })
}

/// The conductor of the semigroup of `branch`, as a new list of one entry.
/// Errors: INVALID_ARGUMENT (no such branch). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_topology_conductor(
    ctx: Context,
    topology: Option<&bp_topology>,
    branch: size_t,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    read_branch(ctx, topology, branch, out, |branch, _| {
        Ok(vec![branch.conductor()])
    })
}

/// The delta invariant of the reduced curve, as a new list of one entry.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_topology_delta(
    ctx: Context,
    topology: Option<&bp_topology>,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |_| {
        Ok(bp_numbers::new([inner!(topology).delta()?]))
    })
}

/// The Milnor number of the reduced curve, as a new list of one entry.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_topology_milnor_number(
    ctx: Context,
    topology: Option<&bp_topology>,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |_| {
        Ok(bp_numbers::new([inner!(topology).milnor_number()?]))
    })
}

/// The singular points of the reduced curve, with its branches as the fixed part, as a new cluster
/// without coordinates.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_topology_singular_points(
    ctx: Context,
    topology: Option<&bp_topology>,
    out: Option<&mut *mut bp_cluster>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_cluster(inner!(topology).singular_points(budget)?))
    })
}

/// The base points of an ideal with this topology (Corollary 4.8), as a new cluster without
/// coordinates.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_topology_base_points(
    ctx: Context,
    topology: Option<&bp_topology>,
    out: Option<&mut *mut bp_cluster>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_cluster(inner!(topology).base_points(budget)?))
    })
}
