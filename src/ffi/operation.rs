//! Any operation by its name.

use std::borrow::Cow;

use libc::{c_char, c_void, size_t};

use super::call::call;
use super::cluster::bp_cluster;
use super::context::Context;
use super::curve::bp_curve;
use super::forms::bp_forms;
use super::ideal::bp_ideal;
use super::input;
use super::numbers::bp_numbers;
use super::ring::bp_ring;
use super::status::{Failure, Outcome, bp_status};
use super::topology::bp_topology;
use super::value::{
    BP_KIND_CLUSTER, BP_KIND_CLUSTERS, BP_KIND_CURVE, BP_KIND_FORMS, BP_KIND_IDEAL, BP_KIND_NONE,
    BP_KIND_NUMBERS, BP_KIND_TEXT, BP_KIND_TOPOLOGY, bp_kind, bp_value,
};
use crate::budget::Budget;
use crate::operations::{Call, Given, Operation, RingChoice};

/// `pointer` is NULL or what `kind` says, and lasts for `'a`.
unsafe fn given<'a>(
    kind: bp_kind,
    pointer: *const c_void,
    name: &str,
    budget: &Budget,
) -> Outcome<Given<'a>> {
    if kind == BP_KIND_NONE {
        return Ok(Given::Absent);
    }
    if pointer.is_null() {
        return Err(Failure::null(&format!("the argument `{name}`")));
    }
    // SAFETY: the caller's promise.
    Ok(unsafe {
        match kind {
            BP_KIND_TEXT => Given::Text(input::string(pointer.cast(), name, budget)?.into()),
            BP_KIND_IDEAL => Given::Ideal(&(*pointer.cast::<bp_ideal>()).0),
            BP_KIND_CLUSTER => {
                Given::Cluster(Box::new(Cow::Borrowed(&(*pointer.cast::<bp_cluster>()).0)))
            }
            BP_KIND_CURVE => Given::Curve(&(*pointer.cast::<bp_curve>()).0),
            BP_KIND_TOPOLOGY => {
                Given::Topology(Box::new(Cow::Borrowed(&(*pointer.cast::<bp_topology>()).0)))
            }
            BP_KIND_FORMS => Given::Forms(&(*pointer.cast::<bp_forms>()).0),
            BP_KIND_CLUSTERS => {
                let entries = pointer.cast::<Option<&bp_cluster>>();
                let clusters = (0..).map_while(|k| *entries.add(k));
                Given::Clusters(clusters.map(|cluster| Cow::Borrowed(&cluster.0)).collect())
            }
            BP_KIND_NUMBERS => {
                let numbers = (*pointer.cast::<bp_numbers>()).0.iter().enumerate();
                let finite = numbers.map(|(k, number)| {
                    budget.spend(64)?;
                    number.finite(k)
                });
                Given::Numbers(finite.collect::<Outcome<_>>()?)
            }
            _ => {
                let message = format!("the argument `{name}` cannot have the kind {kind}");
                return Err(Failure::invalid(message));
            }
        }
    })
}

/// Calls an operation by its name, and returns its result as a new value. The end of this header
/// lists the operations with their arguments and results.
///
/// Entry k of `kinds` says what entry k of `arguments` points to:
///
///   BP_KIND_IDEAL, _FORMS, _CLUSTER, _CURVE, _TOPOLOGY   that handle
///   BP_KIND_CLUSTERS  an array of clusters that ends in NULL
///   BP_KIND_NUMBERS   a bp_numbers: one number or index, or a list of integers
///   BP_KIND_TEXT      a string: polynomials, numbers such as "5/6" or "3, 2, 1", or a choice
///   BP_KIND_NONE      nothing: an optional argument is left out, as are those past `count`
///
/// A point is text such as "1, -2/3", or an ideal of two constants. An ideal serves for forms, for
/// a cluster, a curve or a topology, and a curve for a topology; a curve or a topology serves for a
/// cluster. Polynomials in text are read in the ring of another argument, else in `ring`, and if
/// that is NULL in the ring that bp_ring_infer finds.
/// Errors: INVALID_ARGUMENT (no such operation, or the arguments do not fit it), and those of the
/// operation. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_call(
    ctx: Context,
    operation: *const c_char,
    ring: Option<&bp_ring>,
    kinds: *const bp_kind,
    arguments: *const *const c_void,
    count: size_t,
    out: Option<&mut *mut bp_value>,
) -> bp_status {
    call(ctx, out, |budget| {
        let operation = Operation::named(string!(operation, budget))?;
        let (name, most) = (operation.name, operation.arguments.len());
        if count > most {
            let message = format!("{count} arguments are too many for {name}, which has {most}");
            return Err(Failure::invalid(message));
        }
        let pairs =
            (array!(kinds, count, 1, budget).iter()).zip(array!(arguments, count, 1, budget));
        let all = pairs
            .zip(operation.arguments)
            .map(|((&kind, &pointer), declared)| {
                // SAFETY: the header asks for a pointer of that kind.
                unsafe { given(kind, pointer, declared.name, budget) }
            });
        let all = all.collect::<Outcome<Vec<_>>>()?;
        let ring = ring.map_or(RingChoice::Inferred(None), |r| {
            RingChoice::Given(r.0.clone())
        });
        Ok(bp_value(Call::new(operation, &all, ring, budget).run()?))
    })
}
