//! The Tjurina number of a small germ, without resolving it, which would take longer.
//!
//! A staircase that closes proves the germ reduced. If the ideal of the terms up to some degree holds
//! every monomial of the degree before, then by Nakayama's lemma the higher terms change nothing.

use super::standard_basis::Problem;
use super::{modular, straighten};
use crate::budget::Budget;
use crate::error::Result;
use crate::field::{AnyField, NumberField};
use crate::polynomial::{Ideal, Polynomial};
use crate::puiseux::Germ;

/// The greatest degree that is tried.
const GREATEST_DEGREE: u64 = 160;

impl Germ<'_> {
    /// See [`Singularity::tjurina_number`](crate::Singularity::tjurina_number).
    pub fn tjurina_number(self, budget: &Budget) -> Result<i64> {
        if let Germ::Generators(ideal) = &self
            && let Some(number) = ideal.small_tjurina_number(budget)?
        {
            return Ok(number);
        }
        let curve = self.into_curve(budget)?;
        curve.singularity(budget)?.tjurina_number(budget)
    }
}

impl Ideal {
    /// The Tjurina number of the product of the generators; `None` where [`Ideal::singularity`] must
    /// decide.
    fn small_tjurina_number(&self, budget: &Budget) -> Result<Option<i64>> {
        let AnyField::NumberField(field) = self.ring().field() else {
            return Ok(None);
        };
        let is_small = |f: &Polynomial<NumberField>| {
            let (x, y) = f.degrees();
            f.order() > Some(0) && u64::from(x.max(y)) <= GREATEST_DEGREE
        };
        let generators = self.generators(field);
        if !(1..=8).contains(&generators.len()) || !generators.iter().all(is_small) {
            return Ok(None);
        }
        budget.enter("finding the Tjurina number");
        let mut whole = generators[0].integral(budget)?.into_owned();
        for generator in &generators[1..] {
            whole = whole.mul(generator, field, budget)?;
        }
        if whole.order() < Some(2) {
            return Ok(None);
        }
        let whole = straighten::with_tangents_as_axes(whole, field, budget)?;
        let mut degree = 2 * Problem::intercepts(&whole).into_iter().fold(0, u64::max) + 2;
        while degree <= GREATEST_DEGREE {
            let (f, is_whole) = straighten::straightened(&whole, degree, field, budget)?;
            if f.order() != whole.order() {
                break;
            }
            let least = || {
                let milnor = straighten::weighted_homogeneous_milnor_number(&f);
                if let Some(milnor) = milnor.filter(|_| is_whole) {
                    return Ok(milnor);
                }
                // The bound is for one branch.
                if !matches!(f.newton_vertices()[..], [(0, _), (_, 0)]) {
                    return Ok(0);
                }
                // One prime does not show what the ideal holds, so the topology must.
                let germ = Ideal::new(self.ring().clone(), vec![f.clone()]).singularity(budget)?;
                if !is_whole && degree < germ.determinacy(budget)? {
                    return Ok(0);
                }
                milnor.map_or_else(|| germ.least_possible_tjurina_number(budget), Ok)
            };
            let [width, height] = Problem::intercepts(&f);
            let problem = Problem::new(f.primitive(budget)?, width * height, field, budget)?;
            let needed = if is_whole { u64::MAX } else { degree - 1 };
            match modular::small_colength(&problem, needed, &least, field, budget)? {
                Ok(colength) => return Ok(Some(colength)),
                Err(Some(power)) => degree = (power + 1).max(degree + degree / 4).min(2 * degree),
                Err(None) => break,
            }
        }
        Ok(None)
    }
}
