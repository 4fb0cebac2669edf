//! Homogeneous polynomials in three variables.

use libc::{c_char, size_t};

use super::call::{call, fill};
use super::context::Context;
use super::ideal::bp_ideal;
use super::input::natural;
use super::status::{Outcome, bp_status};
use super::text::bp_text;
use crate::budget::Budget;
use crate::polynomial::{Forms, Ring};
use crate::syntax::infer_for_forms;

/// A list of homogeneous polynomials in three variables, for operations on the projective plane.
pub struct bp_forms(pub(super) Forms);

/// New forms: those of the `count` degrees that are the generators of `affine` where the variable
/// `third` is 1.
/// Errors: INVALID_ARGUMENT (a degree is too small, or `count` is not the number of generators),
/// INVALID_RING (the name is taken). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_forms_new(
    ctx: Context,
    affine: Option<&bp_ideal>,
    third: *const c_char,
    degrees: *const i64,
    count: size_t,
    out: Option<&mut *mut bp_forms>,
) -> bp_status {
    call(ctx, out, |budget| {
        let degrees = array!(degrees, count, 1, budget).iter();
        let degrees: Vec<_> = degrees
            .map(|&d| natural(d, "degrees"))
            .collect::<Outcome<_>>()?;
        Ok(bp_forms(Forms::new(
            inner!(affine),
            string!(third, budget),
            &degrees,
            budget,
        )?))
    })
}

/// New forms from text: a whole list if `count` is 1, and otherwise one generator in each text.
/// `variables` is such as "x, y, z" or "x, y", and `field` is as for bp_ring_new; where either is NULL,
/// the texts decide. Generators in two variables need not be homogeneous, and have no third variable.
/// Errors: SYNTAX, INVALID_RING. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_forms_parse(
    ctx: Context,
    texts: *const *const c_char,
    count: size_t,
    variables: *const c_char,
    field: *const c_char,
    out: Option<&mut *mut bp_forms>,
) -> bp_status {
    call(ctx, out, |budget| {
        let (texts, field) = (
            strings!(texts, count, budget),
            optional_string!(field, budget),
        );
        let (ring, third) = match optional_string!(variables, budget) {
            None => infer_for_forms(&texts, field, budget)?,
            Some(names) => Ring::with_named_variables(names, field, budget)?,
        };
        Ok(bp_forms(match texts[..] {
            [whole] => Forms::parse(&ring, third.as_deref(), whole, budget)?,
            _ => Forms::parse_generators(&ring, third.as_deref(), &texts, budget)?,
        }))
    })
}

/// The forms in plain syntax, as bp_ideal_to_text writes generators, as a new text.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_forms_to_text(
    ctx: Context,
    forms: Option<&bp_forms>,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_text::new(inner!(forms).printed(budget)?.join(", ")))
    })
}

/// Frees forms. Any thread, once no call is using them.
#[unsafe(no_mangle)]
pub extern "C" fn bp_forms_free(forms: Option<Box<bp_forms>>) {
    drop(forms);
}

/// The forms where their third variable is 1, as a new ideal.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_forms_affine(
    ctx: Context,
    forms: Option<&bp_forms>,
    out: Option<&mut *mut bp_ideal>,
) -> bp_status {
    call(ctx, out, |_| Ok(bp_ideal(inner!(forms).affine().clone())))
}

/// The name of the third variable, as a new text; "" if there is none.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_forms_third_variable(
    ctx: Context,
    forms: Option<&bp_forms>,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    call(ctx, out, |_| {
        Ok(bp_text::lines(
            inner!(forms).homogeneous().map(|(third, _)| third),
        ))
    })
}

/// The degree of each form: as many as the generators of bp_forms_affine, or none without a third
/// variable.
/// Errors: the general ones. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_forms_degrees(
    ctx: Context,
    forms: Option<&bp_forms>,
    out: *mut i64,
    capacity: size_t,
) -> bp_status {
    let degrees = |_: &Budget| {
        let degrees = inner!(forms)
            .homogeneous()
            .map_or(&[][..], |(_, degrees)| degrees);
        Ok(degrees
            .iter()
            .map(|&degree| degree.into())
            .collect::<Vec<i64>>())
    };
    // SAFETY: the header asks for that much room.
    unsafe { fill(ctx, out, capacity, degrees) }
}
