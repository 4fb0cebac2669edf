//! Adjoint curves, and the regular differentials that they give.

use super::linear_system::{LinearSystem, admitted_columns, through};
use super::surface::{Ambient, Section, Surface};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::with_field;
use crate::polynomial::{Field, Forms};

impl Forms {
    /// The adjoints of a reduced projective curve, the only generator: the curves that go through
    /// each of its points of multiplicity e, infinitely near ones too, with multiplicity e - 1.
    ///
    /// Without a `degree` it is d - 3, where d is the curve's.
    pub fn adjoint_curves(&self, degree: Option<u64>, budget: &Budget) -> Result<LinearSystem> {
        let ambient = Ambient::of(self, None, Surface::Projective)?;
        budget.admit(Limit::Degree, degree.unwrap_or(0))?;
        with_field!(ambient.ring, |field| {
            let curve = ambient.reduced_curve(self, field, budget)?;
            let degree = degree.map_or(i64::from(curve.degree[0]) - 3, |degree| degree as i64);
            ambient.adjoints(&curve, degree, field, budget)
        })
    }

    /// The polynomials g for which g dx / f_y is a basis of the regular differentials on the
    /// normalisation of a reduced curve f, the only generator.
    ///
    /// On a component where f_y vanishes, the form is to be read as -g dy / f_x.
    pub fn differentials(&self, budget: &Budget) -> Result<Forms> {
        let ambient = Ambient::of(self, None, Surface::Projective)?;
        let genus = self.genus(None, budget)?;
        with_field!(ambient.ring, |field| {
            let curve = ambient.reduced_curve(self, field, budget)?;
            let arithmetic = Surface::Projective.arithmetic_genus(curve.degree);
            let system = match arithmetic - genus.delta + genus.components - 1 {
                // No curve has a negative degree, and that spares finding the places.
                0 => through(&ambient, &[], [-1, 0], field, budget)?,
                _ => ambient.adjoints(&curve, i64::from(curve.degree[0]) - 3, field, budget)?,
            };
            if system.dimension() >= 0 && curve.polynomial.derivative_y(field, budget)?.is_zero() {
                budget.warn("f_y is 0, so read each g dx / f_y as -g dy / f_x");
            }
            Ok(system.basis().clone())
        })
    }
}

impl Ambient {
    /// The surface is the projective plane.
    pub(super) fn adjoints<F: Field>(
        &self,
        curve: &Section<F>,
        degree: i64,
        field: &F,
        budget: &Budget,
    ) -> Result<LinearSystem> {
        admitted_columns(self.surface, [degree, 0], budget)?;
        let mut clusters = Vec::new();
        for place in self.singular_places(curve, field, budget)? {
            let lowered = place.shape().multiplicities().iter().map(|e| e - 1);
            clusters.push(place.weighted(&lowered.collect::<Vec<_>>(), budget)?);
        }
        through(self, &clusters, [degree, 0], field, budget)
    }
}
