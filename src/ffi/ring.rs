//! Rings: two variable names and a coefficient field.

use std::fmt::Write;

use libc::{c_char, size_t};

use super::call::call;
use super::context::Context;
use super::numbers::bp_numbers;
use super::status::{BP_ERROR_INVALID_RING, Failure, bp_status};
use super::text::bp_text;
use crate::budget::Limit;
use crate::error::Error;
use crate::field::NumberField;
use crate::polynomial::Ring;
use crate::syntax::format_number;

/// Two named variables over Q, a number field or a finite field, or with parameters. Rings with the
/// same names and the same field are interchangeable.
pub struct bp_ring(pub(super) Ring);

pub(super) fn ring_or_default(ring: Option<&bp_ring>) -> Ring {
    ring.map(|ring| ring.0.clone()).unwrap_or_default()
}

/// A new ring in the variables `x` and `y`, over the field with a minimal polynomial such as
/// "a^2 - 2", or over Q if that is NULL. That text may also name a finite field, as "GF(7)" and
/// "GF(2)[a]/(a^2 + a + 1)" do, or one with parameters, as "QQ(s, t)" does.
/// Errors: INVALID_RING, SYNTAX. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_ring_new(
    ctx: Context,
    x: *const c_char,
    y: *const c_char,
    minimal_polynomial: *const c_char,
    out: Option<&mut *mut bp_ring>,
) -> bp_status {
    call(ctx, out, |budget| {
        let variables = [string!(x, budget), string!(y, budget)];
        let field = optional_string!(minimal_polynomial, budget);
        Ok(bp_ring(Ring::new(variables, field, budget)?))
    })
}

/// As bp_ring_new, with the minimal polynomial of the number named `generator` given by its
/// coefficients, from the constant one up.
/// Errors: INVALID_RING, INVALID_ARGUMENT (infinity). The caller frees `out`. One thread for each
/// `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_ring_from_coefficients(
    ctx: Context,
    x: *const c_char,
    y: *const c_char,
    generator: *const c_char,
    coefficients: Option<&bp_numbers>,
    out: Option<&mut *mut bp_ring>,
) -> bp_status {
    call(ctx, out, |budget| {
        let variables = [string!(x, budget), string!(y, budget)];
        let (generator, coefficients) = (string!(generator, budget), inner!(coefficients));
        // A name that is no valid variable would change what the text below means.
        Ring::new([variables[0], generator], None, budget)?;
        budget.admit(
            Limit::FieldDegree,
            coefficients.len().saturating_sub(1) as u64,
        )?;
        let mut text = String::from("0");
        for (k, coefficient) in coefficients.iter().enumerate() {
            let coefficient = format_number(
                &coefficient.number(k)?,
                &NumberField::RATIONALS,
                &[generator],
                budget,
            )?;
            write!(text, " + ({coefficient})*{generator}^{k}").map_err(Error::internal)?;
            budget.admit(Limit::TextSize, text.len() as u64)?;
            budget.spend(text.len())?;
        }
        let ring = Ring::new(variables, Some(&text), budget)?;
        if ring.field_generator() != Some(generator) {
            let message = format!("`{generator}` cannot name the generator of a field");
            return Err(Failure::new(BP_ERROR_INVALID_RING, message));
        }
        Ok(bp_ring(ring))
    })
}

/// As bp_ring_new, with the variables that the `count` texts use; x and y if those will do.
/// Errors: INVALID_RING, SYNTAX. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_ring_infer(
    ctx: Context,
    texts: *const *const c_char,
    count: size_t,
    minimal_polynomial: *const c_char,
    out: Option<&mut *mut bp_ring>,
) -> bp_status {
    call(ctx, out, |budget| {
        let texts = strings!(texts, count, budget);
        let field = optional_string!(minimal_polynomial, budget);
        Ok(bp_ring(Ring::infer(&texts, field, budget)?))
    })
}

/// Frees a ring. Any thread, once no call is using it.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ring_free(ring: Option<Box<bp_ring>>) {
    drop(ring);
}

/// The characteristic of the coefficient field; 0 for NULL. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ring_characteristic(ring: Option<&bp_ring>) -> u64 {
    ring.map_or(0, |ring| ring.0.characteristic())
}

/// The coefficient field as a new text that bp_ring_new reads, such as "QQ", "a^2 - 2" or "GF(7)".
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ring_field(
    ctx: Context,
    ring: Option<&bp_ring>,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    call(ctx, out, |_| {
        Ok(bp_text::new(
            ring_or_default(ring).field_text().unwrap_or("QQ".into()),
        ))
    })
}

/// A new text whose lines are the names of the field's parameters.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ring_parameters(
    ctx: Context,
    ring: Option<&bp_ring>,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    call(ctx, out, |_| {
        Ok(bp_text::lines(ring_or_default(ring).parameters()))
    })
}

/// The degree of the coefficient field over Q or GF(p); 1 for NULL. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ring_field_degree(ring: Option<&bp_ring>) -> size_t {
    ring.map_or(1, |ring| ring.0.field_degree())
}

/// A new text whose lines are the two variables and then, if it has one, the field's generator.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ring_names(
    ctx: Context,
    ring: Option<&bp_ring>,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    call(ctx, out, |_| {
        let ring = ring_or_default(ring);
        let names = ring.variables().into_iter().chain(ring.field_generator());
        Ok(bp_text::lines(names))
    })
}

/// The coefficients of the field's monic minimal polynomial, from the constant one up, as a new
/// list. It is empty if the field has no generator. In characteristic p they lie in 0..p-1.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ring_minimal_polynomial(
    ctx: Context,
    ring: Option<&bp_ring>,
    out: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, out, |_| {
        let ring = ring_or_default(ring);
        match ring.modulus_coefficients() {
            all if (1..=ring.field_degree()).contains(&all.len()) => Err(Failure::invalid(
                "the minimal polynomial has parameters; take it from bp_ring_field",
            )),
            all => Ok(bp_numbers::new(all)),
        }
    })
}
