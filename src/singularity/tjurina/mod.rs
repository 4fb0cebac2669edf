//! The Tjurina number: the colength of (f, f_x, f_y).

mod direct;
mod modular;
mod scalars;
mod standard_basis;
mod straighten;
mod sum;

use super::Singularity;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::field::{AnyField, Rational, with_field};
use crate::polynomial::{Field, Ideal, Polynomial};
use scalars::Exact;
use standard_basis::Problem;

impl Singularity {
    /// The Tjurina number, the colength of (f, f_x, f_y). It depends on more than the topological
    /// type, so it needs an equation or a parametrisation.
    pub fn tjurina_number(&self, budget: &Budget) -> Result<i64> {
        let Some(generators) = self.curve("the Tjurina number")?.ideal() else {
            // Berger's formula for the torsion of the differentials.
            return Ok(self.topology().delta()? + self.differential_values(budget)?.gaps);
        };
        let milnor = self.topology().least_milnor_number()?;
        let is_simple = || Ok(self.arnold_class(budget)?.is_some_and(|c| c.modality == 0));
        if milnor == 0 || (self.characteristic() == 0 && is_simple()?) {
            return Ok(milnor);
        }
        budget.enter("finding the Tjurina number");
        if let AnyField::NumberField(field) = generators.ring().field() {
            return match self.prepared(generators, field, budget)? {
                None => Ok(milnor),
                Some(problem) => {
                    let least = self.least_possible_tjurina_number(budget)?;
                    modular::colength(&problem, least..=milnor as u64, field, budget)
                }
            };
        }
        with_field!(generators.ring(), |field| {
            let Some(problem) = self.prepared(generators, field, budget)? else {
                return Ok(milnor);
            };
            let found = problem.solve(&Exact::new(field, u64::MAX), u64::MAX, budget)?;
            let found = found.ok_or_else(|| Error::internal("a standard basis was given up"))?;
            Ok(found.colength as i64)
        })
    }

    /// Whether some analytic coordinates make the equation weighted homogeneous. By K. Saito's
    /// theorem that is so if and only if τ = μ.
    pub fn is_quasi_homogeneous(&self, budget: &Budget) -> Result<bool> {
        self.saito_criterion(|| self.tjurina_number(budget))
    }

    pub(crate) fn saito_criterion(&self, tjurina: impl FnOnce() -> Result<i64>) -> Result<bool> {
        self.require_characteristic_zero("Saito's test for quasi-homogeneity is")?;
        Ok(tjurina()? == self.topology().least_milnor_number()?)
    }

    /// A lower bound from the topological type, in characteristic 0.
    fn least_possible_tjurina_number(&self, budget: &Budget) -> Result<u64> {
        let least = match self.arnold_class(budget)?.is_some_and(|c| c.modality == 0) {
            true => self.topology().least_milnor_number()?,
            false if self.topology().branches().len() == 1 => self.least_tjurina_number()?,
            false => 0,
        };
        Ok(least as u64)
    }

    /// The ideal, in coordinates that suit it; `None` if those show that τ = μ.
    fn prepared<F: Field>(
        &self,
        generators: &Ideal,
        field: &F,
        budget: &Budget,
    ) -> Result<Option<Problem<F>>> {
        let mut f = Polynomial::one();
        for generator in generators.generators(field) {
            if !generator.is_zero() && !generator.is_local_unit() {
                f = f.mul(generator, field, budget)?;
            }
        }
        if self.characteristic() == 0 {
            f = straighten::straightened(&f, self.determinacy(budget)?, field, budget)?.0;
            if straighten::weighted_homogeneous_milnor_number(&f).is_some() {
                return Ok(None);
            }
        }
        let expected = self.topology().least_milnor_number()? as u64;
        Problem::new(f.into_primitive(budget)?, expected, field, budget).map(Some)
    }

    /// A degree above which no term changes the analytic type. The Łojasiewicz exponent θ of the
    /// Jacobian ideal is the greatest polar quotient less 1 (Teissier), so that ideal holds the
    /// power ⌈2θ⌉ of the maximal one (Briançon and Skoda), and one more degree determines f (Mather).
    fn determinacy(&self, budget: &Budget) -> Result<u64> {
        let (greatest, _) = self.polar_quotients(budget)?.pop().unwrap_or_default();
        let twice = (&greatest * &Rational::from(2)).floor().to_i64();
        Ok(twice.ok_or_else(|| Error::overflow("the determinacy"))? as u64)
    }
}
