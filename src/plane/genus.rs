//! The geometric genus of a curve, and its number of components.

use super::components::components;
use super::delta;
use super::reduction::good_reduction;
use super::semicontinuity::reduction_with_same_delta;
use super::separated;
use super::surface::{Ambient, Section, Surface};
use crate::budget::Budget;
use crate::error::Result;
use crate::field::{AnyField, Arithmetic, FiniteField, NumberField, with_field};
use crate::polynomial::{Field, Forms, Polynomial, Ring};

/// What the singular points of a reduced curve add up to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Genus {
    /// The geometric genus; `None` unless there is one component.
    pub genus: Option<i64>,
    /// The number of irreducible components over the algebraic closure.
    pub components: i64,
    /// The sum of δ over the singular points on the surface. Conjugate points each count.
    pub delta: i64,
}

impl Forms {
    /// The genus of a reduced curve, the only generator. The surface, which matters only for δ, is
    /// projective unless given.
    ///
    /// ```
    /// use basepoints::{Budget, Forms, Ideal, Ring};
    ///
    /// let budget = Budget::default();
    /// let curve = Forms::from(Ideal::parse(&Ring::default(), "y^2 - x^5 - 1", &budget)?);
    /// assert_eq!(curve.genus(None, &budget)?.genus, Some(2));
    /// # Ok::<(), basepoints::Error>(())
    /// ```
    pub fn genus(&self, surface: Option<Surface>, budget: &Budget) -> Result<Genus> {
        let ambient = Ambient::of(self, surface, Surface::Projective)?;
        with_field!(ambient.ring, |field| genus(self, &ambient, field, budget))
    }
}

fn genus<F: Field>(forms: &Forms, ambient: &Ambient, field: &F, budget: &Budget) -> Result<Genus> {
    let given = ambient.reduced_curve(forms, field, budget)?;
    let degree = match ambient.surface {
        Surface::Projective => given.degree,
        _ => Surface::Projective.degree_of(&given.polynomial),
    };
    let polynomial = easier_way_round(given.polynomial, budget)?;
    let curve = Section { polynomial, degree };
    let any: &dyn std::any::Any = &curve;
    let (delta, components) = match (ambient.ring.field(), any.downcast_ref()) {
        (AnyField::NumberField(field), Some(exact)) if curve.polynomial.degrees().1 > 1 => {
            over_number_field(exact, field, budget)?
        }
        _ => {
            let delta = delta::projective(&curve, field, budget)?;
            (
                delta,
                components(&ambient.ring, &curve, delta, field, budget)?,
            )
        }
    };
    // The arithmetic genus of the normalisation is the same on every complete surface.
    let genus = Surface::Projective.arithmetic_genus(degree) - delta;
    Ok(Genus {
        genus: (components == 1).then_some(genus),
        components,
        delta: match ambient.surface {
            Surface::Affine => delta - delta::at_infinity(&curve, field, budget)?,
            surface => surface.arithmetic_genus(given.degree) - genus,
        },
    })
}

/// The polynomial or its transpose, whichever has the cheaper discriminant in y.
fn easier_way_round<F: Field>(f: Polynomial<F>, budget: &Budget) -> Result<Polynomial<F>> {
    match f.costs_of_resultants(&f, budget)? {
        [in_x, in_y] if in_x < in_y => f.into_transposed(budget),
        _ => Ok(f),
    }
}

/// δ and the number of components, in the projective plane.
fn over_number_field(
    curve: &Section<NumberField>,
    field: &NumberField,
    budget: &Budget,
) -> Result<(i64, i64)> {
    if curve.polynomial.total_degree() == curve.degree[0]
        && let Some(affine) = separated::affine_delta(&curve.polynomial, field, budget)?
    {
        return Ok((affine + delta::at_infinity(curve, field, budget)?, 1));
    }
    let count = |image, field: &FiniteField, delta| {
        let ring = Ring::from_parts(["x", "y"].map(Into::into), field.clone().into(), None);
        components(&ring, &image, delta, field, budget)
    };
    // A curve has at most as many components as its reduction.
    if field.extension().is_none()
        && let Some((image, field, delta)) = reduction_with_same_delta(curve, budget)?
        && count(image, &field, delta)? == 1
    {
        return Ok((delta, 1));
    }
    let (image, field) = good_reduction(curve, field, budget)?;
    let delta = delta::projective(&image, &field, budget)?;
    Ok((delta, count(image, &field, delta)?))
}
