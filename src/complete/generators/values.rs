//! The values of a polynomial on a cluster, from its strict transforms.

use std::rc::Rc;

use super::local_order::Monomial;
use smallvec::SmallVec;

use crate::budget::{Budget, Limit};
use crate::cluster::{Cluster, Direction, Location, Point, values_of};
use crate::error::{ErrorKind, Result};
use crate::field::{Element, with_field};
use crate::polynomial::{
    Chain, Column, Field, Ideal, LONG_RUN, Polynomial, Term, height, sort_by_level,
};

/// The work on coordinates after which it pays to try without them.
const LONG_WALK: u64 = 1 << 19;

impl Cluster {
    /// For each generator f, the value v_p(f) at every point: the order of f along the exceptional
    /// curve. It is `None` for f = 0, whose values are infinite.
    ///
    /// Fails for a cluster that is only combinatorial, or that lies in another ring.
    pub fn values_of(&self, polynomials: &Ideal, budget: &Budget) -> Result<Vec<Option<Vec<i64>>>> {
        self.equations()?.ring.require_same(polynomials.ring())?;
        let entries = (self.len() as u64).saturating_mul(polynomials.generator_count() as u64);
        budget.admit(Limit::MatrixEntries, entries)?;
        let tree = Tree::of(self, budget)?;
        budget.enter("blowing up a polynomial");
        with_field!(polynomials.ring(), |field| {
            let values = |f: &Polynomial<_>| {
                if f.is_zero() {
                    return Ok(None);
                }
                budget.spend(8 * self.len())?;
                let start = budget.work();
                let multiplicities = match tree.multiplicities(f, field, budget) {
                    // The coordinates may be too large where the answer is not.
                    Err(error) if error.kind() == ErrorKind::Limit => {
                        let work = budget.work() - start + 64 * LONG_WALK;
                        let found = budget
                            .attempt(work, || self.multiplicities_as_fixed_part(f, budget))?;
                        found.flatten().ok_or(error)?
                    }
                    found => found?,
                };
                values_of(self.proximities(), &multiplicities, budget).map(Some)
            };
            polynomials.generators(field).iter().map(values).collect()
        })
    }
}

/// The orbits of a cluster, to be walked from the origin.
struct Tree<'a> {
    cluster: &'a Cluster,
    children: Vec<SmallVec<[usize; 2]>>,
    /// The number of points on the longest chain that starts at each orbit.
    heights: Vec<u64>,
}

impl<'a> Tree<'a> {
    fn of(cluster: &'a Cluster, budget: &Budget) -> Result<Self> {
        let children = cluster.orbit_children(budget)?;
        let mut heights = vec![0; children.len()];
        for (orbit, own) in children.iter().enumerate().rev() {
            budget.spend(8)?;
            heights[orbit] = 1 + own.iter().map(|&child| heights[child]).max().unwrap_or(0);
        }
        Ok(Self {
            cluster,
            children,
            heights,
        })
    }

    /// The multiplicity of `f` at every point.
    fn multiplicities<F: Field>(
        &self,
        f: &Polynomial<F>,
        field: &F,
        budget: &Budget,
    ) -> Result<Vec<i64>> {
        let mut multiplicities = vec![0; self.cluster.len()];
        let (mut pending, start, mut next_try) = (Vec::new(), budget.work(), LONG_WALK);
        // The product may have far more points than the cluster, so it gets only as much work as the walk has had.
        let mut shortcut = || match budget.work() - start {
            spent if spent < next_try => Ok(None),
            spent => {
                let found = budget.attempt(spent, || {
                    self.cluster.multiplicities_as_fixed_part(f, budget)
                });
                next_try = (budget.work() - start).saturating_mul(3);
                found.map(Option::flatten)
            }
        };
        if !self.cluster.is_empty() {
            pending.push((0, Rc::new(f.primitive(budget)?), 0));
        }
        while let Some((mut orbit, below, mut run)) = pending.pop() {
            if let Some(found) = shortcut()? {
                return Ok(found);
            }
            // Multiplicities do not grow, and each blow-up lowers a degree by one of them at most.
            let order = below.order().unwrap_or(0);
            let degree = order.saturating_mul(self.heights[orbit]);
            let first = Point::at(self.cluster.orbit_members(orbit).start);
            let locations = self.cluster.locations_through(field, [first], budget)?;
            let mut transform =
                strict_transform(&below, order, locations.of(orbit)?, degree, budget)?;
            let multiplicity = transform.order().unwrap_or(0);
            multiplicities[self.cluster.orbit_members(orbit)].fill(multiplicity as i64);
            if multiplicity > 0 {
                // The steps double, since the points are located only as far as `f` follows them.
                while run >= LONG_RUN {
                    if let Some(found) = shortcut()? {
                        return Ok(found);
                    }
                    let (passed, next) = self.pass_chain(orbit, &transform, run, field, budget)?;
                    run = if passed.len() + 1 == run { 2 * run } else { 0 };
                    transform = next.unwrap_or(transform);
                    for next in passed {
                        multiplicities[self.cluster.orbit_members(next)].fill(multiplicity as i64);
                        orbit = next;
                    }
                }
                let (children, transform) = (&self.children[orbit], Rc::new(transform));
                let run = if children.len() == 1 { run + 1 } else { 0 };
                pending.extend(
                    children
                        .iter()
                        .map(|&child| (child, transform.clone(), run)),
                );
            }
        }
        Ok(multiplicities)
    }

    /// At `most` so many orbits after `orbit`, each the only one after the last, at which the strict
    /// transform `f` keeps its multiplicity; and, if there are any, the transform at the last of them.
    fn pass_chain<F: Field>(
        &self,
        orbit: usize,
        f: &Polynomial<F>,
        most: usize,
        field: &F,
        budget: &Budget,
    ) -> Result<(Vec<usize>, Option<Polynomial<F>>)> {
        let members = |orbit: usize| self.cluster.orbit_members(orbit);
        let only_child = |&parent: &usize| match self.children[parent][..] {
            [child] if members(child).len() == members(orbit).len() => Some(child),
            _ => None,
        };
        let orbits = std::iter::successors(only_child(&orbit), only_child);
        let mut orbits: Vec<_> = orbits.take(most).collect();
        let multiplicity = height(f);
        if orbits.is_empty() || f.terms()[0].x > 0 || f.order() != Some(multiplicity) {
            return Ok((Vec::new(), None));
        }
        let last = orbits.last().map(|&last| Point::at(members(last).start));
        let locations = self.cluster.locations_through(field, last, budget)?;
        let field = &locations.of(orbit)?.field;
        let slope = |&orbit: &usize| match &locations.get(orbit)?.direction {
            Direction::Slope(slope) => Some(slope.clone()),
            _ => None,
        };
        let mut chain = Chain::along(orbits.iter().map_while(slope));
        chain.shorten_to(f, field, budget)?;
        // The multiplicity is known to last only until the point before the chain's last.
        chain.length = chain.length.saturating_sub(1);
        chain.make_explicit(field, budget)?;
        orbits.truncate(chain.length as usize);
        let Some(&last) = orbits.last() else {
            return Ok((orbits, None));
        };
        let columns = multiplicity.saturating_mul(self.heights[last]) + 1;
        Ok((orbits, Some(chain.transform(f, columns, field, budget)?)))
    }
}

/// The terms up to `degree` of the strict transform at `location` of `f`, which has order `order`.
pub(crate) fn strict_transform<F: Field>(
    f: &Polynomial<F>,
    order: u64,
    location: &Location<F>,
    degree: u64,
    budget: &Budget,
) -> Result<Polynomial<F>> {
    let (mut terms, mut shifted, mut held) = (Vec::new(), Vec::new(), 0);
    let mut keep = |(x, y): (u64, u64), coefficient: F::Element| {
        if x + y <= degree && !coefficient.is_zero() {
            held += 8 + coefficient.bytes();
            budget.admit(Limit::Memory, held)?;
            budget.admit(Limit::Exponent, x.max(y))?;
            terms.push(Term {
                x: x as u32,
                y: y as u32,
                coefficient,
            });
        }
        budget.spend(32)
    };
    for term in f.terms() {
        let (x, y, c) = (
            u64::from(term.x),
            u64::from(term.y),
            term.coefficient.clone(),
        );
        let lowered = Monomial::of(term).degree - order;
        match &location.direction {
            Direction::Origin => keep((x, y), c)?,
            Direction::Vertical => keep((x, lowered), c)?,
            Direction::Slope(slope) if slope.is_zero() => keep((lowered, y), c)?,
            Direction::Slope(_) => shifted.extend((lowered <= degree).then_some((lowered, y, c))),
        }
    }
    if let Direction::Slope(slope) = &location.direction {
        sort_by_level(&mut shifted, |term| term.0);
        for terms in shifted.chunk_by_mut(|a, b| a.0 == b.0) {
            let mut column = Column::new(terms, slope, &location.field, budget)?;
            for y in 0..column.height.min(degree - column.x + 1) {
                let coefficient = std::mem::take(column.row(y, slope, &location.field, budget)?);
                keep((column.x, y), coefficient)?;
            }
        }
    }
    Ok(Polynomial::from_distinct_terms(terms))
}
