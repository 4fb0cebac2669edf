//! The branches of a list of polynomials, with their parametrisations.

use std::ops::Range;

use super::partial::Partial;
use super::substitution::{Step, Substitution, Truncated};
use super::{Expansion, Topology, series};
use crate::algebra::{Ideal, Number, Polynomial, PrimitiveElement, Ring, Term};
use crate::budget::{Budget, Limit};
use crate::error::{Error, ErrorKind, Result};

/// The complex branches at the origin of the product of some generators.
#[derive(Clone, Debug)]
pub struct Curve {
    ring: Ring,
    expansion: Expansion,
    topology: Topology,
    /// Where each Galois orbit of branches ends.
    orbit_ends: Vec<usize>,
}

impl Ideal {
    /// The branches of the product of the generators, which need be neither reduced nor coprime.
    /// Generators that are zero are left out of the product.
    pub fn branches(&self, budget: &Budget) -> Result<Curve> {
        self.warn_if_origin_is_missed(budget);
        let expansion = Expansion::of(self, budget)?;
        let topology = Topology::of(expansion.resolution.clone(), budget)?;
        let nodes = expansion.resolution.tree.nodes();
        let sizes = expansion
            .resolution
            .branches
            .iter()
            .map(|branch| nodes[branch.meets.index()].size as usize * branch.degree);
        let orbit_ends = sizes.scan(0, |end, size| {
            *end += size;
            Some(*end)
        });
        Ok(Curve {
            ring: self.ring().clone(),
            orbit_ends: orbit_ends.collect(),
            expansion,
            topology,
        })
    }
}

impl Curve {
    /// The ring of the polynomials.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The types, multiplicities and intersection numbers of the branches, in their order.
    pub fn topology(&self) -> &Topology {
        &self.topology
    }

    fn orbit(&self, branch: usize) -> Result<usize> {
        match self.topology.branches().len() {
            count if branch < count => Ok(self.orbit_ends.partition_point(|&end| end <= branch)),
            count => Err(Error::new(
                ErrorKind::InvalidArgument,
                format!(
                    "there is no branch {branch} (counting from 0) on a curve with {count} branches"
                ),
            )),
        }
    }

    /// The branches that are conjugate to `branch` over the coefficient field, itself included.
    pub fn conjugates(&self, branch: usize) -> Result<Range<usize>> {
        let orbit = self.orbit(branch)?;
        Ok(orbit
            .checked_sub(1)
            .map_or(0, |before| self.orbit_ends[before])..self.orbit_ends[orbit])
    }

    fn steps(&self, orbit: usize) -> Vec<&Step> {
        let steps = &self.expansion.steps;
        let backwards =
            std::iter::successors(self.expansion.sources[orbit].last_step, |&k| steps[k].0);
        let mut path: Vec<_> = backwards.map(|k| &steps[k].1).collect();
        path.reverse();
        path
    }

    /// An order at which the parametrisation of `branch` tells it from every other branch, and
    /// shows all its characteristic exponents.
    pub fn separating_order(&self, branch: usize) -> Result<u64> {
        let steps = self.steps(self.orbit(branch)?);
        Ok(1 + steps
            .iter()
            .fold(0, |order, step| order * step.p + step.q)
            .max(1))
    }

    /// `x(t)`, `y(t)` and the minimal polynomial of `r`, as polynomials in `t` and `r`.
    ///
    /// `x(t)` is exact, and `y(t)` has every term of degree below `order`. The root `r` generates
    /// the field of definition over the coefficient field; each conjugate branch belongs to one of
    /// its conjugates.
    pub fn parametrisation(&self, branch: usize, order: u64, budget: &Budget) -> Result<Ideal> {
        budget.enter("expanding a Puiseux series");
        budget.admit(Limit::Terms, order)?;
        let (orbit, base) = (self.orbit(branch)?, self.ring.field());
        let (steps, factor) = (
            self.steps(orbit),
            &self.expansion.factors[self.expansion.sources[orbit].factor],
        );
        let mut partial = Partial::over(base.clone());
        let mut substitutions = Vec::new();
        for step in &steps {
            let substitution = Substitution::new(step, &partial.field, budget)?;
            partial.advance(step, &substitution, budget)?;
            substitutions.push(substitution);
        }
        if steps.is_empty() && factor.degrees().0 == 1 {
            (partial.x_scale, partial.known) = (Number::ZERO, vec![(1, Number::ONE)]);
        } else if let (false, length @ 2..) =
            (steps.is_empty(), order.saturating_sub(partial.y_order))
        {
            let rest = series::simple_root(
                &transformed(factor, &substitutions, length, budget)?,
                length as usize,
                &partial.field,
                budget,
            )?;
            for (c, order) in rest.iter().zip(partial.y_order..) {
                partial.known.push((
                    order,
                    partial.field.checked_mul(c, &partial.y_scale, budget)?,
                ));
            }
        }
        partial.known.retain(|term| term.0 < order);
        partial.simplify(budget)?;

        let primitive = PrimitiveElement::new(&partial.field, base, budget)?;
        let in_t_and_r = |series: &[(u64, Number)]| {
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
            Ok::<_, Error>(Polynomial::from_terms(terms))
        };
        let x = in_t_and_r(&[(partial.x_order, partial.x_scale.clone())])?;
        let minimal = Polynomial::in_x(primitive.minimal_polynomial()).transposed();
        Ok(Ideal::new(
            self.ring.with_root(),
            vec![x, in_t_and_r(&partial.known)?, minimal],
        ))
    }
}

/// `factor` after all the substitutions, in at least `columns` columns.
fn transformed(
    factor: &Polynomial,
    substitutions: &[Substitution],
    columns: u64,
    budget: &Budget,
) -> Result<Polynomial> {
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
