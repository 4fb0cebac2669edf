//! The series of one branch, to any order.

use super::expansion::Expansion;
use super::partial::Partial;
use super::substitution::{Step, Substitution, Truncated};
use crate::budget::{Budget, Limit};
use crate::error::{Error, Result};
use crate::polynomial::{Field, Ideal, Polynomial, PrimitiveElement, Ring, Series, Term};

impl<F: Field> Expansion<F> {
    fn steps(&self, orbit: usize) -> Vec<&Step<F>> {
        let steps = &self.steps;
        let backwards = std::iter::successors(self.sources[orbit].last_step, |&k| steps[k].0);
        let mut path: Vec<_> = backwards.map(|k| &steps[k].1).collect();
        path.reverse();
        path
    }

    pub(super) fn separating_order(&self, orbit: usize) -> u64 {
        let steps = self.steps(orbit);
        1 + steps
            .iter()
            .fold(0, |order, step| order * step.p + step.q)
            .max(1)
    }

    /// See [`Curve::parametrisation`](super::Curve::parametrisation). `base` is the field of `ring`.
    pub(super) fn parametrisation(
        &self,
        orbit: usize,
        order: u64,
        ring: &Ring,
        base: &F,
        budget: &Budget,
    ) -> Result<Ideal> {
        let (steps, factor) = (self.steps(orbit), &self.factors[self.sources[orbit].factor]);
        let mut partial = Partial::over(base.clone());
        let mut substitutions = Vec::new();
        for step in &steps {
            let substitution = Substitution::new(step, &partial.field, budget)?;
            partial.advance(step, &substitution, budget)?;
            substitutions.push(substitution);
        }
        if steps.is_empty() && factor.degrees().0 == 1 {
            (partial.x_scale, partial.known) = (F::ZERO, vec![(1, F::ONE)]);
        } else if let (false, length @ 2..) =
            (steps.is_empty(), order.saturating_sub(partial.y_order))
        {
            let rest = Series::simple_root(
                &transformed(factor, &substitutions, length, budget)?,
                length as usize,
                &partial.field,
                budget,
            )?;
            for (k, c) in rest.terms() {
                partial.known.push((
                    partial.y_order + k,
                    partial.field.mul(c, &partial.y_scale, budget)?,
                ));
            }
        }
        partial.known.retain(|term| term.0 < order);
        partial.simplify(budget)?;

        let primitive = PrimitiveElement::new(&partial.field, base, budget)?;
        let in_t_and_r = |series: &[(u64, F::Element)]| {
            let mut terms = Vec::new();
            for (order, c) in series {
                budget.admit(Limit::Exponent, *order)?;
                let powers = primitive.express(c, budget)?;
                terms.extend(powers.coefficients().iter().zip(0..).map(|(c, y)| Term {
                    x: *order as u32,
                    y,
                    coefficient: c.clone(),
                }));
                budget.admit(Limit::Terms, terms.len() as u64)?;
            }
            Ok::<_, Error>(Polynomial::from_distinct_terms(terms))
        };
        let x = in_t_and_r(&[(partial.x_order, partial.x_scale.clone())])?;
        let minimal = Polynomial::in_x(primitive.minimal_polynomial()).transposed();
        Ok(Ideal::new(
            ring.with_root(),
            vec![x, in_t_and_r(&partial.known)?, minimal],
        ))
    }
}

/// `factor` after all the substitutions, in at least `columns` columns.
fn transformed<F: Field>(
    factor: &Polynomial<F>,
    substitutions: &[Substitution<F>],
    columns: u64,
    budget: &Budget,
) -> Result<Polynomial<F>> {
    let mut cap = columns;
    // It ends: each substitution loses a number of columns that does not depend on the cap.
    'attempt: loop {
        let mut curve = Truncated::exact(factor.clone());
        for substitution in substitutions {
            match substitution.apply(&curve, cap, budget)? {
                Some(next) if next.precision >= columns => curve = next,
                _ => {
                    cap *= 2;
                    continue 'attempt;
                }
            }
        }
        return Ok(curve.polynomial);
    }
}
