//! A reduced curve on a surface, and its singular places.

use super::invalid;
use super::place::{Place, places};
use super::surface::{Ambient, Section, Surface};
use super::zeros::jacobian;
use crate::budget::Budget;
use crate::error::Result;
use crate::field::with_field;
use crate::polynomial::{Field, Forms, Polynomial};

impl Forms {
    /// The singular places of a reduced curve, the only generator. The surface is projective unless
    /// given.
    pub fn singular_places(&self, surface: Option<Surface>, budget: &Budget) -> Result<Vec<Place>> {
        let ambient = Ambient::of(self, surface, Surface::Projective)?;
        with_field!(ambient.ring, |field| {
            let curve = ambient.reduced_curve(self, field, budget)?;
            ambient.singular_places(&curve, field, budget)
        })
    }
}

impl Ambient {
    /// The only generator. Fails unless it is a reduced curve.
    pub(super) fn reduced_curve<F: Field>(
        &self,
        forms: &Forms,
        field: &F,
        budget: &Budget,
    ) -> Result<Section<F>> {
        let count = forms.affine().generator_count();
        let Ok([mut curve]) = <[_; 1]>::try_from(self.sections(forms, field, budget)?) else {
            return Err(invalid(format!(
                "a curve has one equation, not {count}; multiply them for a union, or ask for the \
                 base locus"
            )));
        };
        if curve.polynomial.is_zero() || curve.degree == [0, 0] {
            return Err(invalid(format!("the constant {forms} is no curve")));
        }
        curve.polynomial = curve.polynomial.primitive(budget)?;
        let system = jacobian(&curve.polynomial, field, budget)?;
        let repeated = Polynomial::gcd_and_cofactors(&system, field, budget)?.0;
        let at_infinity = curve.degree[0] - self.surface.degree_of(&curve.polynomial)[0];
        if repeated.degrees() != (0, 0) || at_infinity > 1 {
            let reduced = self.form(&curve.radical(self.surface, field, budget)?, field, budget)?;
            return Err(invalid(format!(
                "the curve is not reduced; its reduced equation is {reduced}"
            )));
        }
        Ok(curve)
    }

    pub(super) fn singular_places<F: Field>(
        &self,
        curve: &Section<F>,
        field: &F,
        budget: &Budget,
    ) -> Result<Vec<Place>> {
        let one = Section {
            polynomial: Polynomial::one(),
            degree: [0, 0],
        };
        let generators = std::slice::from_ref(curve);
        places(self, generators, &[one], curve, field, budget)
    }
}
