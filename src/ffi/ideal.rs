//! Ideals: to and from text and terms, their base points and their integral closure.

use libc::{c_char, size_t};

use super::call::call;
use super::cluster::bp_cluster;
use super::context::Context;
use super::input::natural;
use super::numbers::bp_numbers;
use super::output::Buffer;
use super::ring::{bp_ring, ring_or_default};
use super::status::{Failure, Outcome, bp_status};
use super::text::bp_text;
use crate::budget::{Budget, Limit};
use crate::field::Rational;
use crate::polynomial::Ideal;
use crate::resolve::Method;
use crate::syntax::IdealBuilder;

/// A list of polynomials, which generates an ideal of the local ring at the origin. Zero and
/// repeated generators keep their index. A single polynomial is an ideal with one generator.
pub struct bp_ideal(pub(super) Ideal);

impl bp_ideal {
    /// Moves the generators back from their point now, since counting terms has no budget.
    pub(super) fn computed(ideal: Ideal, budget: &Budget) -> Outcome<Self> {
        ideal.written(budget)?;
        Ok(Self(ideal))
    }
}

/// Long names, repeated in every term, can make the text far larger than the ideal.
fn text_size_bound(ideal: &Ideal) -> u64 {
    let ring = ideal.ring();
    let names = ring.variables().into_iter().chain(ring.field_generator());
    let monomial: u64 = names.map(|name| name.len() as u64 + 16).sum();
    let (terms, bits) = ideal.size_in_terms();
    bits / 3 + terms as u64 * (monomial + 2)
}

/// A new ideal from text such as "y^2 - x^3, x^5".
/// Errors: SYNTAX. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_ideal_parse(
    ctx: Context,
    ring: Option<&bp_ring>,
    text: *const c_char,
    out: Option<&mut *mut bp_ideal>,
) -> bp_status {
    call(ctx, out, |budget| {
        let text = string!(text, budget);
        Ok(bp_ideal(Ideal::parse(
            &ring_or_default(ring),
            text,
            budget,
        )?))
    })
}

/// A new ideal from `count` texts, each one polynomial.
/// Errors: SYNTAX. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_ideal_parse_generators(
    ctx: Context,
    ring: Option<&bp_ring>,
    texts: *const *const c_char,
    count: size_t,
    out: Option<&mut *mut bp_ideal>,
) -> bp_status {
    call(ctx, out, |budget| {
        let (ring, texts) = (ring_or_default(ring), strings!(texts, count, budget));
        Ok(bp_ideal(Ideal::parse_generators(&ring, &texts, budget)?))
    })
}

/// A new ideal with `generator_count` generators, from `term_count` terms. Term t has entry t of
/// `coefficients` and row t of `monomials`, which is four integers: the index of its generator and
/// the exponents of x, y and the field's generator. Terms come in any order, and like terms add up.
/// In characteristic p the coefficients are reduced modulo p.
/// Errors: INVALID_ARGUMENT (an entry is out of range, the counts differ, or p divides a
/// denominator). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_ideal_from_terms(
    ctx: Context,
    ring: Option<&bp_ring>,
    generator_count: size_t,
    monomials: *const i64,
    term_count: size_t,
    coefficients: Option<&bp_numbers>,
    out: Option<&mut *mut bp_ideal>,
) -> bp_status {
    call(ctx, out, |budget| {
        let coefficients = inner!(coefficients);
        if coefficients.len() != term_count {
            let count = coefficients.len();
            let message = format!("{term_count} terms need as many coefficients, not {count}");
            return Err(Failure::invalid(message));
        }
        let rows = array!(monomials, term_count, 4, budget).chunks_exact(4);
        budget.admit(Limit::Terms, generator_count as u64)?;
        let mut builder = IdealBuilder::new(&ring_or_default(ring));
        if let Some(last) = generator_count.checked_sub(1) {
            builder.add_term(last, &Rational::default(), [0; 3], budget)?;
        }
        for (t, (row, coefficient)) in rows.zip(coefficients).enumerate() {
            let generator = natural(row[0], "monomials")?;
            if generator >= generator_count {
                return Err(Failure::invalid(format!(
                    "term {t} is in generator {generator} (counting from 0), \
                     but there are {generator_count} generators"
                )));
            }
            let [x, y, a] = [1, 2, 3].map(|k| natural(row[k], "monomials"));
            (builder.add_number(generator, coefficient.number(t)?, [x?, y?, a?], budget))
                .map_err(|error| error.within(format!("term {t} (counting from 0)")))?;
        }
        builder.warn_of_zeros(budget);
        Ok(bp_ideal(builder.build_within(budget)?))
    })
}

/// The same polynomials as a new ideal of the local ring at `point`, an ideal of two constants.
/// Every answer about it is about that point, and is written in the same coordinates.
/// Errors: INVALID_ARGUMENT (that is no point of the ring). The caller frees `out`. One thread for
/// each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ideal_at(
    ctx: Context,
    ideal: Option<&bp_ideal>,
    point: Option<&bp_ideal>,
    out: Option<&mut *mut bp_ideal>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_ideal(inner!(ideal).at(inner!(point), budget)?))
    })
}

/// The point at which a ring is local, as a new ideal of two constants.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ring_point(
    ctx: Context,
    ring: Option<&bp_ring>,
    out: Option<&mut *mut bp_ideal>,
) -> bp_status {
    call(ctx, out, |budget| {
        let ring = ring_or_default(ring);
        let origin = || Ideal::parse_generators(&ring, &["0", "0"], budget);
        Ok(bp_ideal(ring.point().cloned().map_or_else(origin, Ok)?))
    })
}

/// Frees an ideal. Any thread, once no call is using it.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ideal_free(ideal: Option<Box<bp_ideal>>) {
    drop(ideal);
}

/// The number of generators. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ideal_size(ideal: Option<&bp_ideal>) -> size_t {
    ideal.map_or(0, |ideal| ideal.0.generator_count())
}

/// The number of terms that bp_ideal_terms gives, over all generators. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ideal_term_count(ideal: Option<&bp_ideal>) -> size_t {
    ideal.map_or(0, |ideal| ideal.0.size_in_terms().0)
}

/// Every term, in the form that bp_ideal_from_terms reads: 4 * bp_ideal_term_count integers, and a
/// new list of coefficients. Terms ascend by generator; none is zero and no two are alike. In
/// characteristic p the coefficients are integers in 1..p-1.
/// Errors: INVALID_ARGUMENT (the ring has parameters; use bp_ideal_to_text).
/// The caller frees `coefficients`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_ideal_terms(
    ctx: Context,
    ideal: Option<&bp_ideal>,
    monomials: *mut i64,
    capacity: size_t,
    coefficients: Option<&mut *mut bp_numbers>,
) -> bp_status {
    // SAFETY: the header asks for that much room.
    let monomials = unsafe { Buffer::new(monomials, capacity) };
    call(ctx, (monomials, coefficients), |budget| {
        bp_numbers::admit(2 * bp_ideal_term_count(ideal), budget)?;
        let (ideal, mut monomials, mut coefficients) = (inner!(ideal), Vec::new(), Vec::new());
        for generator in 0..ideal.generator_count() {
            for (coefficient, exponents) in ideal.terms_within(generator, budget)? {
                budget.spend(64)?;
                monomials.push(generator as i64);
                monomials.extend(exponents.map(i64::from));
                coefficients.push(coefficient.into());
            }
        }
        Ok((monomials, bp_numbers(coefficients)))
    })
}

/// The generators in plain syntax, such as "y^2 - 3/2*x^3, x^5", as a new text. A comma and a space
/// stand between generators and nowhere else.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ideal_to_text(
    ctx: Context,
    ideal: Option<&bp_ideal>,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    call(ctx, out, |budget| {
        let ideal = inner!(ideal);
        budget.admit(Limit::Memory, text_size_bound(ideal))?;
        Ok(bp_text::new(ideal.text(budget)?))
    })
}

/// The ring of the generators, as a new handle.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ideal_ring(
    ctx: Context,
    ideal: Option<&bp_ideal>,
    out: Option<&mut *mut bp_ring>,
) -> bp_status {
    call(ctx, out, |_| Ok(bp_ring(inner!(ideal).ring().clone())))
}

/// The weighted cluster of base points, fixed part included, as a new cluster.
/// Errors: ZERO_IDEAL. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ideal_base_points(
    ctx: Context,
    ideal: Option<&bp_ideal>,
    out: Option<&mut *mut bp_cluster>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_cluster(inner!(ideal).base_points(budget)?))
    })
}

/// As bp_ideal_base_points, by the method "blow-up" or "puiseux". Both give the same cluster.
/// Errors: ZERO_IDEAL, INVALID_ARGUMENT (no such method). The caller frees `out`. One thread for
/// each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_ideal_base_points_by(
    ctx: Context,
    ideal: Option<&bp_ideal>,
    method: *const c_char,
    out: Option<&mut *mut bp_cluster>,
) -> bp_status {
    call(ctx, out, |budget| {
        let (ideal, method) = (inner!(ideal), Method::from_name(string!(method, budget))?);
        Ok(bp_cluster(ideal.base_points_by(method, budget)?))
    })
}

/// Generators of the integral closure at the origin, as a new ideal of the same ring.
/// Errors: ZERO_IDEAL. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ideal_integral_closure(
    ctx: Context,
    ideal: Option<&bp_ideal>,
    out: Option<&mut *mut bp_ideal>,
) -> bp_status {
    call(ctx, out, |budget| {
        bp_ideal::computed(inner!(ideal).integral_closure(budget)?, budget)
    })
}

/// Whether the ideal is integrally closed at the origin.
/// Errors: ZERO_IDEAL. Nothing to free. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ideal_is_integrally_closed(
    ctx: Context,
    ideal: Option<&bp_ideal>,
    out: Option<&mut i32>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(inner!(ideal).is_integrally_closed(budget)?)
    })
}

/// Whether every generator of `ideal` is integral over `other` at the origin.
/// Errors: ZERO_IDEAL (`other` is zero), INVALID_ARGUMENT (the rings differ). Nothing to free. One
/// thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ideal_is_integral_over(
    ctx: Context,
    ideal: Option<&bp_ideal>,
    other: Option<&bp_ideal>,
    out: Option<&mut i32>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(inner!(ideal).is_integral_over(inner!(other), budget)?)
    })
}

/// Whether `ideal` lies in `other` at the origin and has the same integral closure.
/// Errors: ZERO_IDEAL, INVALID_ARGUMENT (the rings differ). Nothing to free. One thread for each
/// `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_ideal_is_reduction_of(
    ctx: Context,
    ideal: Option<&bp_ideal>,
    other: Option<&bp_ideal>,
    out: Option<&mut i32>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(inner!(ideal).is_reduction_of(inner!(other), budget)?)
    })
}
