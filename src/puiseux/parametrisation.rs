//! The series of one branch, to any order.

use super::expansion::Expansion;
use super::partial::Partial;
use super::substitution::{Step, Substitution, Truncated};
use crate::budget::{Budget, Limit};
use crate::error::{Error, Result};
use crate::field::Arithmetic;
use crate::polynomial::{Field, Ideal, Polynomial, PrimitiveElement, Ring, Series, Term};

impl<F: Field> Expansion<F> {
    fn steps(&self, orbit: usize) -> Vec<&Step<F>> {
        let steps = &self.steps;
        let backwards = std::iter::successors(self.sources[orbit].last_step, |&k| steps[k].0);
        let mut path: Vec<_> = backwards.map(|k| &steps[k].1).collect();
        path.reverse();
        path
    }

    pub(super) fn is_tame(&self, orbit: usize, field: &F) -> bool {
        !self
            .steps(orbit)
            .iter()
            .any(|step| field.characteristic_divides(step.p))
    }

    pub(super) fn separating_order(&self, orbit: usize, field: &F) -> u64 {
        let steps = self.steps(orbit);
        // In a wild series x is cut short too, and needs as many terms as y.
        let is_tame = self.is_tame(orbit, field);
        let first = steps
            .first()
            .map_or(0, |step| if is_tame { step.q } else { step.q.max(step.p) });
        1 + (steps.iter().skip(1))
            .fold(first, |order, step| order * step.p + step.q)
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
        let (mut field, mut substitutions) = (base.clone(), Vec::new());
        for step in self.steps(orbit) {
            let substitution = Substitution::new(step, &field, budget)?;
            field = substitution.field.clone();
            substitutions.push(substitution);
        }
        let factor = &self.factors[self.sources[orbit].factor];
        let [x, y] = if self.is_tame(orbit, base) {
            puiseux_series(factor, &substitutions, order, &field, budget)?
        } else {
            wild_series(factor, &substitutions, order, &field, budget)?
        };

        let primitive = PrimitiveElement::new(&field, base, budget)?;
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

        let minimal = Polynomial::in_y(primitive.minimal_polynomial());
        Ok(Ideal::new(
            ring.with_root(),
            vec![in_t_and_r(&x)?, in_t_and_r(&y)?, minimal],
        ))
    }
}

/// The exponents and coefficients of `x(t)` and of `y(t)`.
type Terms<F> = [Vec<(u64, <F as Arithmetic>::Element)>; 2];

/// `x(t)` is one term.
fn puiseux_series<F: Field>(
    factor: &Polynomial<F>,
    substitutions: &[Substitution<F>],
    order: u64,
    field: &F,
    budget: &Budget,
) -> Result<Terms<F>> {
    let mut partial = Partial::over(field.clone());
    for (k, substitution) in substitutions.iter().enumerate() {
        let mut series = Vec::new();
        if let Some(chain) = &substitution.step.chain {
            let later = substitutions[k..].iter().map(|later| later.step.p);
            let length = later
                .fold(order, u64::div_ceil)
                .saturating_sub(partial.y_order);
            series = chain.series(length, field, budget)?;
        }
        partial.advance(substitution, series, budget)?;
    }
    if substitutions.is_empty() && factor.degrees().0 == 1 {
        (partial.x_scale, partial.known) = (F::ZERO, vec![(1, F::ONE)]);
    } else if let (false, length @ 2..) = (
        substitutions.is_empty(),
        order.saturating_sub(partial.y_order),
    ) {
        for (k, c) in last_series(factor, substitutions, length, field, budget)?.terms() {
            let coefficient = field.mul(c, &partial.y_scale, budget)?;
            partial.known.push((partial.y_order + k, coefficient));
        }
    }
    partial.collect_below(order, budget)?;
    partial.simplify(budget)?;
    Ok([vec![(partial.x_order, partial.x_scale)], partial.known])
}

/// Both series below the degree `order`, by undoing the substitutions from the last.
fn wild_series<F: Field>(
    factor: &Polynomial<F>,
    substitutions: &[Substitution<F>],
    order: u64,
    field: &F,
    budget: &Budget,
) -> Result<Terms<F>> {
    let first = substitutions[0].step;
    let multiplicity = (substitutions[1..].iter())
        .fold(first.p.min(first.q), |product, next| product * next.step.p);
    let length = order.saturating_sub(multiplicity).max(2);
    let mut y = last_series(factor, substitutions, length, field, budget)?;
    let mut x = Series::power_of_t(1, length as usize, budget)?;
    for substitution in substitutions.iter().rev() {
        if let Some(chain) = &substitution.step.chain {
            for slope in chain.series(chain.length + 1, field, budget)?[1..]
                .iter()
                .rev()
            {
                y = y.plus(slope, length as usize).mul(&x, field, budget)?;
            }
            continue;
        }
        let mut units = [
            Series::power_of_t(0, length as usize, budget)?,
            y.plus(&substitution.shift, length as usize),
        ];
        if substitution.is_wild {
            units.reverse();
        }
        let [of_x, of_y] = units;
        y = of_y
            .scaled(&substitution.y_scale, field, budget)?
            .times_power(&x, substitution.step.q, field, budget)?;
        x = of_x
            .scaled(&substitution.x_scale, field, budget)?
            .times_power(&x, substitution.step.p, field, budget)?;
    }
    Ok([x, y].map(|series| {
        let terms = series.terms().take_while(|term| term.0 < order);
        terms.map(|(k, c)| (k, c.clone())).collect()
    }))
}

/// The branch as a series `y(x)` after all the substitutions, below the degree `columns`.
fn last_series<F: Field>(
    factor: &Polynomial<F>,
    substitutions: &[Substitution<F>],
    columns: u64,
    field: &F,
    budget: &Budget,
) -> Result<Series<F>> {
    let mut cap = columns;
    // It ends: each substitution loses a number of columns that does not depend on the cap.
    'attempt: loop {
        let mut curve = Truncated::exact(factor.clone());
        let loss = |s: &Substitution<F>| {
            s.step
                .chain
                .as_ref()
                .map_or(0, |_| s.step.q * s.step.height)
        };
        let mut in_chains: u64 = substitutions.iter().map(loss).sum();
        for substitution in substitutions {
            in_chains -= loss(substitution);
            match substitution.apply(&curve, cap + in_chains, budget)? {
                Some(next) if next.precision >= columns => curve = next,
                _ => {
                    cap *= 2;
                    continue 'attempt;
                }
            }
        }
        return Series::simple_root(&curve.polynomial, columns as usize, field, budget);
    }
}
