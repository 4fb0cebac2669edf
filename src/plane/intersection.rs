//! The points where two curves meet.

use super::base_locus::fixed_and_moving;
use super::invalid;
use super::place::{Place, places};
use super::surface::{Ambient, Surface};
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};
use crate::field::with_field;
use crate::polynomial::{Field, Forms};

impl Forms {
    /// The places where two curves, the two generators, meet, each with the intersection number at
    /// one of its points. Each curve keeps its own degree. The surface is projective unless given.
    pub fn intersection_points(
        &self,
        surface: Option<Surface>,
        budget: &Budget,
    ) -> Result<Vec<(Place, i64)>> {
        let ambient = Ambient::of(self, surface, Surface::Projective)?;
        let places = with_field!(ambient.ring, |field| meet(self, &ambient, field, budget))?;
        // Noether's formula, for two general members of the local pencil.
        let weighted = |place: Place| place.shape().self_intersection().map(|n| (place, n));
        places.into_iter().map(weighted).collect()
    }
}

fn meet<F: Field>(
    forms: &Forms,
    ambient: &Ambient,
    field: &F,
    budget: &Budget,
) -> Result<Vec<Place>> {
    let curves = ambient.sections(forms, field, budget)?;
    if curves.len() != 2 {
        let count = curves.len();
        return Err(invalid(format!(
            "give two curves to intersect, not {count}"
        )));
    }
    if let Some(k) = curves.iter().position(|f| f.polynomial.is_zero()) {
        return Err(invalid(format!(
            "generator {} is 0, which is no curve",
            k + 1
        )));
    }
    let (common, _) = fixed_and_moving(&curves, ambient.surface, field, budget)?;
    if common.degree != [0, 0] {
        let common = ambient.form(&common, field, budget)?;
        let message = format!("the curves meet in infinitely many points: both contain {common}");
        return Err(Error::new(ErrorKind::Undefined, message));
    }
    places(ambient, &curves, &curves, &common, field, budget)
}
