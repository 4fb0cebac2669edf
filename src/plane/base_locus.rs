//! Every base point of a linear system or an ideal on a surface.

use super::place::{Place, places};
use super::surface::{Ambient, Degree, Section, Surface};
use crate::budget::Budget;
use crate::error::Result;
use crate::field::with_field;
use crate::polynomial::{Field, Forms, Polynomial};

/// The places where generators vanish together, and the curve that they all contain.
#[derive(Clone, Debug)]
pub struct BaseLocus {
    pub(super) ambient: Ambient,
    pub(super) places: Vec<Place>,
    fixed_curve: Forms,
    moving_part: Forms,
    /// That of the generators over their gcd, if the surface is complete and they have just one.
    pub(super) moving_degree: Option<Degree>,
    pub(super) generator_count: usize,
}

impl BaseLocus {
    /// The surface that was searched.
    pub fn surface(&self) -> Surface {
        self.ambient.surface
    }

    /// The places where the generators over their gcd vanish, or the reduced gcd is singular.
    pub fn places(&self) -> &[Place] {
        &self.places
    }

    /// The gcd of the generators, as the only generator. It is 1 if there is no fixed curve.
    pub fn fixed_curve(&self) -> &Forms {
        &self.fixed_curve
    }

    /// The generators that are not zero, over the fixed curve.
    pub fn moving_part(&self) -> &Forms {
        &self.moving_part
    }
}

impl Forms {
    /// Every base point on a surface.
    ///
    /// Generators in two variables are made homogeneous to their greatest degree, or bidegree.
    /// Without a `surface` they lie on the affine plane, and homogeneous ones on the projective.
    ///
    /// ```
    /// use basepoints::{Budget, Forms, Ideal, Ring, Surface};
    ///
    /// let budget = Budget::default();
    /// let map = Forms::from(Ideal::parse(&Ring::default(), "x*y, x, y", &budget)?);
    /// let locus = map.base_locus(Some(Surface::Projective), &budget)?;
    /// assert_eq!(locus.places().len(), 3);
    /// assert_eq!(locus.homaloidal_type(&budget)?, Some(vec![2, 1, 1, 1]));
    /// # Ok::<(), basepoints::Error>(())
    /// ```
    pub fn base_locus(&self, surface: Option<Surface>, budget: &Budget) -> Result<BaseLocus> {
        let ambient = Ambient::of(self, surface, Surface::Affine)?;
        self.affine().require_nonzero()?;
        with_field!(self.affine().ring(), |field| base_locus(
            self, ambient, field, budget
        ))
    }
}

fn base_locus<F: Field>(
    forms: &Forms,
    ambient: Ambient,
    field: &F,
    budget: &Budget,
) -> Result<BaseLocus> {
    let mut sections = ambient.sections(forms, field, budget)?;
    let generator_count = sections.len();
    sections.retain(|f| !f.polynomial.is_zero());
    if !ambient.is_homogeneous {
        let greatest = [0, 1].map(|k| sections.iter().map(|f| f.degree[k]).max().unwrap_or(0));
        sections.iter_mut().for_each(|f| f.degree = greatest);
    }
    let (fixed, moving) = fixed_and_moving(&sections, ambient.surface, field, budget)?;
    let curve = fixed.radical(ambient.surface, field, budget)?;
    let places = places(&ambient, &sections, &moving, &curve, field, budget)?;
    let is_linear_system = |degree: &Degree| {
        ambient.surface != Surface::Affine && moving.iter().all(|f| f.degree == *degree)
    };
    Ok(BaseLocus {
        places,
        fixed_curve: ambient.form(&fixed, field, budget)?,
        moving_degree: Some(moving[0].degree).filter(is_linear_system),
        moving_part: ambient.forms(moving, budget)?,
        generator_count,
        ambient,
    })
}

/// The gcd of sections that are not zero, and each of them over it.
pub(super) fn fixed_and_moving<F: Field>(
    sections: &[Section<F>],
    surface: Surface,
    field: &F,
    budget: &Budget,
) -> Result<(Section<F>, Vec<Section<F>>)> {
    budget.enter("finding the fixed part");
    let polynomials: Vec<_> = sections.iter().map(|f| f.polynomial.clone()).collect();
    let (polynomial, cofactors) = Polynomial::gcd_and_cofactors(&polynomials, field, budget)?;
    let degree = [0, 1].map(|k| {
        let at_infinity = |f: &Section<F>| f.degree[k] - surface.degree_of(&f.polynomial)[k];
        surface.degree_of(&polynomial)[k] + sections.iter().map(at_infinity).min().unwrap_or(0)
    });
    let normal = polynomial.normalised(field, budget)?;
    let scale = [&polynomial, &normal].map(|f| &f.terms()[0].coefficient);
    let scale = field.quotient(scale[0], scale[1], budget)?;
    let mut moving = Vec::new();
    for (f, cofactor) in sections.iter().zip(cofactors) {
        moving.push(Section {
            polynomial: cofactor.scaled(&scale, field, budget)?,
            degree: [0, 1].map(|k| f.degree[k] - degree[k]),
        });
    }
    Ok((
        Section {
            polynomial: normal,
            degree,
        },
        moving,
    ))
}
