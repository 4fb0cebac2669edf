//! Places: the points of a whole surface, as Galois orbits.

use libc::{c_char, size_t};

use super::call::call;
use super::cluster::bp_cluster;
use super::context::Context;
use super::forms::bp_forms;
use super::ideal::bp_ideal;
use super::input::entry;
use super::numbers::bp_numbers;
use super::render::picture_options;
use super::status::bp_status;
use super::text::bp_text;
use crate::plane::{Place, Surface};
use crate::polynomial::Forms;

/// A list of places.
pub struct bp_places(Vec<Place>);

/// A Galois orbit of points on a surface, with the base points infinitely near to one of them.
pub struct bp_place(Place);

/// The surface that an argument names, if it is not NULL.
macro_rules! surface {
    ($name:ident, $budget:expr) => {
        optional_string!($name, $budget)
            .map(Surface::from_name)
            .transpose()?
    };
}

/// The base locus of the generators, as a new list. `surface` is "affine", "projective", "p1xp1",
/// or NULL for the first. Of one reduced generator, it is the singular points.
/// Errors: ZERO_IDEAL, INVALID_ARGUMENT (no such surface). The caller frees `out`. One thread for
/// each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_ideal_places(
    ctx: Context,
    ideal: Option<&bp_ideal>,
    surface: *const c_char,
    out: Option<&mut *mut bp_places>,
) -> bp_status {
    call(ctx, out, |budget| {
        let forms = Forms::from(inner!(ideal).written(budget)?.clone());
        let locus = forms.base_locus(surface!(surface, budget), budget)?;
        Ok(bp_places(locus.places().into()))
    })
}

/// The base locus of the forms on the projective plane, as a new list.
/// Errors: ZERO_IDEAL. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_forms_places(
    ctx: Context,
    forms: Option<&bp_forms>,
    out: Option<&mut *mut bp_places>,
) -> bp_status {
    call(ctx, out, |budget| {
        let locus = inner!(forms).base_locus(None, budget)?;
        Ok(bp_places(locus.places().into()))
    })
}

/// Frees a list of places. Any thread, once no call is using it.
#[unsafe(no_mangle)]
pub extern "C" fn bp_places_free(places: Option<Box<bp_places>>) {
    drop(places);
}

/// The number of places. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_places_size(places: Option<&bp_places>) -> size_t {
    places.map_or(0, |places| places.0.len())
}

/// One of the places, as a new handle.
/// Errors: INVALID_ARGUMENT (no such place). The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_places_get(
    ctx: Context,
    places: Option<&bp_places>,
    index: size_t,
    out: Option<&mut *mut bp_place>,
) -> bp_status {
    call(ctx, out, |_| {
        Ok(bp_place(entry(inner!(places), index, "place")?.clone()))
    })
}

/// One picture of all the places, as a new text. The options are those of bp_cluster_picture.
/// Errors: INVALID_ARGUMENT. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn bp_places_picture(
    ctx: Context,
    places: Option<&bp_places>,
    options: *const *const c_char,
    count: size_t,
    out: Option<&mut *mut bp_text>,
) -> bp_status {
    call(ctx, out, |budget| {
        let options = picture_options(&strings!(options, count, budget))?;
        Ok(bp_text::new(Place::picture(
            inner!(places),
            &options,
            budget,
        )?))
    })
}

/// Frees a place. Any thread, once no call is using it.
#[unsafe(no_mangle)]
pub extern "C" fn bp_place_free(place: Option<Box<bp_place>>) {
    drop(place);
}

/// The number of points in the orbit. Cannot fail; any thread.
#[unsafe(no_mangle)]
pub extern "C" fn bp_place_conjugates(place: Option<&bp_place>) -> size_t {
    place.map_or(0, |place| place.0.conjugates())
}

/// Where the place lies. `out` is a new ideal in the variables t and r, whose generators are the two
/// or three coordinates and then the minimal polynomial of r, which is r for a rational point.
/// `infinite` is a new list of the indices of the coordinates that are infinite; those are 0 in `out`.
/// Errors: the general ones. The caller frees both. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_place_coordinates(
    ctx: Context,
    place: Option<&bp_place>,
    out: Option<&mut *mut bp_ideal>,
    infinite: Option<&mut *mut bp_numbers>,
) -> bp_status {
    call(ctx, (out, infinite), |_| {
        let (numbers, infinite) = inner!(place).numbers();
        Ok((bp_ideal(numbers), bp_numbers::new(infinite)))
    })
}

/// The base points at one of the conjugates, as a new cluster. Its ring is over the residue field,
/// and at infinity it is that of a chart.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_place_cluster(
    ctx: Context,
    place: Option<&bp_place>,
    out: Option<&mut *mut bp_cluster>,
) -> bp_status {
    call(ctx, out, |budget| {
        Ok(bp_cluster(inner!(place).cluster(budget)?.clone()))
    })
}

/// The generators as a new ideal in that ring, for any local operation.
/// Errors: the general ones. The caller frees `out`. One thread for each `ctx`.
#[unsafe(no_mangle)]
pub extern "C" fn bp_place_germ(
    ctx: Context,
    place: Option<&bp_place>,
    out: Option<&mut *mut bp_ideal>,
) -> bp_status {
    call(ctx, out, |budget| Ok(bp_ideal(inner!(place).germ(budget)?)))
}
