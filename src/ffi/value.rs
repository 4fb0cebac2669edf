//! The tree that `bp_call` returns.

use std::borrow::Cow;

use libc::{c_char, size_t};

use super::call::{call, fill};
use super::cluster::bp_cluster;
use super::context::Context;
use super::curve::bp_curve;
use super::forms::bp_forms;
use super::ideal::bp_ideal;
use super::numbers::{Fraction, bp_numbers};
use super::status::{Failure, Outcome, bp_status};
use super::text::bp_text;
use super::topology::bp_topology;
use crate::budget::Budget;
use crate::cluster::Cluster;
use crate::error::Error;
use crate::operations::Value;

/// The result of bp_call: a tree whose leaves are numbers, texts, polynomials and other objects.
// Out of cbindgen's sight, which would otherwise name the inner type.
#[cfg_attr(true, repr(transparent))]
pub struct bp_value(pub(super) Value);

/// What a value or an argument is. The numbers never change; later releases may add some.
pub type bp_kind = i32;

/// No value, such as the parent of the origin.
pub const BP_KIND_NONE: bp_kind = 0;
/// A truth value.
pub const BP_KIND_BOOLEAN: bp_kind = 1;
/// An integer of any size.
pub const BP_KIND_INTEGER: bp_kind = 2;
/// A rational number, which may happen to be an integer.
pub const BP_KIND_RATIONAL: bp_kind = 3;
/// Infinity.
pub const BP_KIND_INFINITY: bp_kind = 4;
/// The index of a point, a branch or an orbit.
pub const BP_KIND_INDEX: bp_kind = 5;
/// Text.
pub const BP_KIND_TEXT: bp_kind = 6;
/// A polynomial, which is an ideal with one generator.
pub const BP_KIND_POLYNOMIAL: bp_kind = 7;
/// An ideal.
pub const BP_KIND_IDEAL: bp_kind = 8;
/// A cluster.
pub const BP_KIND_CLUSTER: bp_kind = 9;
/// A curve.
pub const BP_KIND_CURVE: bp_kind = 10;
/// A topology.
pub const BP_KIND_TOPOLOGY: bp_kind = 11;
/// A list of 64-bit integers, which has no items: read it whole with bp_value_to_int64.
pub const BP_KIND_INTEGERS: bp_kind = 12;
/// The same, of indices.
pub const BP_KIND_INDICES: bp_kind = 13;
/// The same, in rows of bp_value_columns integers.
pub const BP_KIND_MATRIX: bp_kind = 14;
/// A list of items.
pub const BP_KIND_LIST: bp_kind = 15;
/// Two items.
pub const BP_KIND_PAIR: bp_kind = 16;
/// Items with names. Later releases may add some at the end.
pub const BP_KIND_RECORD: bp_kind = 17;
/// A bp_numbers, as an argument.
pub const BP_KIND_NUMBERS: bp_kind = 18;
/// Homogeneous polynomials in three variables.
pub const BP_KIND_FORMS: bp_kind = 19;
/// An array of `const bp_cluster *` that ends in NULL, as an argument.
pub const BP_KIND_CLUSTERS: bp_kind = 20;

fn borrowed(value: &Value) -> &bp_value {
    // SAFETY: the two have one layout.
    unsafe { &*std::ptr::from_ref(value).cast() }
}

fn not_a<T>(what: &str) -> Outcome<T> {
    Err(Failure::invalid(format!("`value` is not {what}")))
}

/// Frees a value that bp_call returned, with its items. Any thread, once no call is using it.
#[unsafe(no_mangle)]
pub extern "C" fn bp_value_free(value: Option<Box<bp_value>>) {
    drop(value);
}

/// What the value is; BP_KIND_NONE for NULL. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_value_kind(value: Option<&bp_value>) -> bp_kind {
    match value.map_or(&Value::None, |value| &value.0) {
        Value::None => BP_KIND_NONE,
        Value::Boolean(_) => BP_KIND_BOOLEAN,
        Value::Integer(_) => BP_KIND_INTEGER,
        Value::Rational(_) => BP_KIND_RATIONAL,
        Value::Infinity => BP_KIND_INFINITY,
        Value::Index(_) => BP_KIND_INDEX,
        Value::Text(_) => BP_KIND_TEXT,
        Value::Polynomial(_) => BP_KIND_POLYNOMIAL,
        Value::Ideal(_) => BP_KIND_IDEAL,
        Value::Forms(_) => BP_KIND_FORMS,
        Value::Cluster(_) => BP_KIND_CLUSTER,
        Value::Curve(_) => BP_KIND_CURVE,
        Value::Topology(_) => BP_KIND_TOPOLOGY,
        Value::Integers(_) => BP_KIND_INTEGERS,
        Value::Indices(_) => BP_KIND_INDICES,
        Value::Matrix(..) => BP_KIND_MATRIX,
        Value::List(_) => BP_KIND_LIST,
        Value::Pair(_) => BP_KIND_PAIR,
        Value::Record(..) => BP_KIND_RECORD,
    }
}

/// The number of items of a list, a pair or a record, or of entries of integers, indices or a
/// matrix; 0 for the other kinds. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_value_size(value: Option<&bp_value>) -> size_t {
    value.map_or(0, |value| match &value.0 {
        Value::Integers(entries) | Value::Indices(entries) | Value::Matrix(_, entries) => {
            entries.len()
        }
        other => other.items().len(),
    })
}

/// The number of columns of a matrix; 0 for the other kinds. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_value_columns(value: Option<&bp_value>) -> size_t {
    match value {
        Some(bp_value(Value::Matrix(columns, _))) => *columns,
        _ => 0,
    }
}

/// An item of a list, a pair or a record; NULL if there is none at `index`. It is borrowed: it
/// lasts as long as `value`, and is not freed. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_value_item(value: Option<&bp_value>, index: size_t) -> Option<&bp_value> {
    value?.0.items().get(index).map(borrowed)
}

/// The name of an item of a record; NULL if there is none at `index`. Static; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_value_name(value: Option<&bp_value>, index: size_t) -> *const c_char {
    let member = match value {
        Some(bp_value(Value::Record(record, _))) => record.members.get(index),
        _ => None,
    };
    member.map_or(std::ptr::null(), |m| m.terminated_name.as_ptr().cast())
}

/// A boolean, an integer or an index as one machine integer; or the bp_value_size entries of
/// integers, indices or a matrix.
/// Errors: OVERFLOW (use bp_value_to_numbers), INVALID_ARGUMENT (another kind). Nothing to free.
/// One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_value_to_int64(
    ctx: Context,
    value: Option<&bp_value>,
    out: *mut i64,
    capacity: size_t,
) -> bp_status {
    let entries = |_: &Budget| -> Outcome<Cow<[i64]>> {
        let single = match inner!(value) {
            Value::Boolean(holds) => (*holds).into(),
            Value::Index(index) => *index as i64,
            Value::Integer(n) => n.to_i64().ok_or_else(|| Error::overflow("the integer"))?,
            Value::Integers(entries) | Value::Indices(entries) | Value::Matrix(_, entries) => {
                return Ok(entries[..].into());
            }
            _ => return not_a("an integer or a list of them"),
        };
        Ok(vec![single].into())
    };
    // SAFETY: the header asks for that much room.
    unsafe { fill(ctx, out, capacity, entries) }
}

/// It recurses over the declared type only.
fn gather(value: &Value, numbers: &mut Vec<Fraction>, budget: &Budget) -> Outcome<()> {
    let count = bp_value_size(Some(borrowed(value)));
    bp_numbers::admit(numbers.len() + count, budget)?;
    budget.spend(16 + count)?;
    match value {
        Value::None => numbers.push((-1_i64).into()),
        Value::Boolean(holds) => numbers.push(i64::from(*holds).into()),
        Value::Integer(n) => numbers.push(n.clone().into()),
        Value::Rational(q) => numbers.push((&**q).into()),
        Value::Infinity => numbers.push(None::<i64>.into()),
        Value::Index(index) => numbers.push((*index).into()),
        Value::Integers(entries) | Value::Indices(entries) | Value::Matrix(_, entries) => {
            numbers.extend(entries.iter().map(|&entry| Fraction::from(entry)));
        }
        Value::List(_) | Value::Pair(_) | Value::Record(..) => {
            (value.items().iter()).try_for_each(|item| gather(item, numbers, budget))?;
        }
        _ => return not_a("made of numbers alone"),
    }
    Ok(())
}

/// A number, or all the numbers in a tree from left to right, as a new list. None is -1.
/// Errors: INVALID_ARGUMENT (the tree holds text or an object). The caller frees `out`. One thread
/// for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_value_to_numbers(
    ctx: Context,
    value: Option<&bp_value>,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |budget| {
        let mut numbers = Vec::new();
        gather(inner!(value), &mut numbers, budget)?;
        Ok(bp_numbers(numbers))
    })
}

/// Text as it is, and any other value as one line for a person to read, as a new text.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_value_to_text(
    ctx: Context,
    value: Option<&bp_value>,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_text::new(inner!(value).text(budget)?))
    })
}

/// Any value as a new JSON text. Rationals and polynomials are strings, and none and infinity null.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_value_to_json(
    ctx: Context,
    value: Option<&bp_value>,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    call(ctx, out, |budget| {
        let mut json = String::new();
        inner!(value).write_json(&mut json, Cluster::to_json, budget)?;
        Ok(bp_text::new(json))
    })
}

/// A polynomial or an ideal, as a new ideal.
/// Errors: INVALID_ARGUMENT (another kind). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_value_to_ideal(
    ctx: Context,
    value: Option<&bp_value>,
    out: Option<&mut *mut bp_ideal>,
) -> bp_status {
    call(ctx, out, |_| match inner!(value) {
        Value::Polynomial(ideal) | Value::Ideal(ideal) => Ok(bp_ideal((**ideal).clone())),
        _ => not_a("a polynomial or an ideal"),
    })
}

/// Forms, as a new handle.
/// Errors: INVALID_ARGUMENT (another kind). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_value_to_forms(
    ctx: Context,
    value: Option<&bp_value>,
    out: Option<&mut *mut bp_forms>,
) -> bp_status {
    call(ctx, out, |_| match inner!(value) {
        Value::Forms(forms) => Ok(bp_forms((**forms).clone())),
        _ => not_a("forms in three variables"),
    })
}

/// A cluster, as a new handle.
/// Errors: INVALID_ARGUMENT (another kind). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_value_to_cluster(
    ctx: Context,
    value: Option<&bp_value>,
    out: Option<&mut *mut bp_cluster>,
) -> bp_status {
    call(ctx, out, |_| match inner!(value) {
        Value::Cluster(cluster) => Ok(bp_cluster((**cluster).clone())),
        _ => not_a("a cluster"),
    })
}

/// A curve, as a new handle.
/// Errors: INVALID_ARGUMENT (another kind). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_value_to_curve(
    ctx: Context,
    value: Option<&bp_value>,
    out: Option<&mut *mut bp_curve>,
) -> bp_status {
    call(ctx, out, |_| match inner!(value) {
        Value::Curve(curve) => Ok(bp_curve((**curve).clone())),
        _ => not_a("a curve"),
    })
}

/// A topology, as a new handle.
/// Errors: INVALID_ARGUMENT (another kind). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_value_to_topology(
    ctx: Context,
    value: Option<&bp_value>,
    out: Option<&mut *mut bp_topology>,
) -> bp_status {
    call(ctx, out, |_| match inner!(value) {
        Value::Topology(topology) => Ok(bp_topology((**topology).clone())),
        _ => not_a("a topology"),
    })
}
