//! The first points of one branch with their coordinates, and its curves of maximal contact.

use std::collections::BTreeMap;

use super::Singularity;
use crate::budget::{Budget, Limit};
use crate::cluster::{Cluster, Direction, Equations, Location, Point};
use crate::complete::curvettes;
use crate::error::{Error, Result};
use crate::field::{Element, with_field};
use crate::polynomial::{Field, Ideal, Polynomial, Term};
use crate::puiseux::Curve;

/// The local coordinates along a branch that has no conjugate, below the degree `precision`.
pub(super) fn series_of<F: Field>(
    curve: &Curve,
    branch: usize,
    precision: u64,
    field: &F,
    budget: &Budget,
) -> Result<[Polynomial<F>; 2]> {
    let series = curve.parametrisation(branch, precision, budget)?;
    let series = series.generators(field);
    let centred = |f: &Polynomial<F>| {
        f.below_degree(precision, budget)?
            .sub(&f.below_degree(1, budget)?, field, budget)
    };
    Ok([centred(&series[0])?, centred(&series[1])?])
}

/// The series `top / bottom` below the degree `precision`. It has no pole, and `bottom` is not zero.
fn quotient<F: Field>(
    top: Polynomial<F>,
    bottom: &Polynomial<F>,
    precision: u64,
    field: &F,
    budget: &Budget,
) -> Result<Polynomial<F>> {
    let (first, later) = (bottom.terms().split_first())
        .ok_or_else(|| Error::internal("a parametrisation is too short"))?;
    let divisor = field.divisor(&first.coefficient, budget)?;
    let lowered = |term: Term<F>| (u64::from(term.x - first.x), term.coefficient);
    let mut rest: BTreeMap<_, _> = top.into_terms().into_iter().map(lowered).collect();
    let (mut terms, mut bytes) = (Vec::new(), 0);
    while let Some((k, c)) = rest.pop_first().filter(|term| term.0 < precision) {
        budget.spend(64)?;
        let coefficient = field.divide(&c, &divisor, budget)?;
        let factor = field.negative(&coefficient);
        for term in later.iter().take_while(|_| !c.is_zero()) {
            let degree = k + u64::from(term.x - first.x);
            if degree >= precision {
                break;
            }
            budget.spend(32 + term.coefficient.words() * factor.words())?;
            field.add_product(
                rest.entry(degree).or_default(),
                &term.coefficient,
                &factor,
                budget,
            )?;
        }
        bytes += coefficient.bytes();
        budget.admit(Limit::Memory, bytes)?;
        let x = k as u32;
        terms.push(Term {
            x,
            y: 0,
            coefficient,
        });
    }
    Ok(Polynomial::from_distinct_terms(terms))
}

/// `chain` has the first points of the branch, with its multiplicities.
fn locate<F: Field>(
    chain: Cluster,
    curve: &Curve,
    branch: usize,
    field: &F,
    budget: &Budget,
) -> Result<Cluster> {
    // Each blow-up costs the multiplicity in precision.
    let multiplicities = chain.multiplicities().iter().map(|&e| e as u64);
    let mut precision = multiplicities.clone().fold(1, u64::saturating_add);
    let [mut x, mut y] = series_of(curve, branch, precision, field, budget)?;
    budget.enter("blowing up a branch");
    let (mut directions, mut reciprocal) = (vec![Direction::Origin], None);
    directions.reserve(chain.len());
    for multiplicity in multiplicities.take(chain.len() - 1) {
        precision -= multiplicity;
        if x.order() == Some(multiplicity) {
            // From the first simple point on x stays, and one long product beats a division.
            if multiplicity == 1 && reciprocal.is_none() && x.terms().len() > 16 {
                let t = Polynomial::monomial(F::ONE, 1, 0);
                reciprocal = Some(quotient(t, &x, precision, field, budget)?);
            }
            let ratio = match &reciprocal {
                Some(reciprocal) => (y.with_exponents(|k, _| (k - 1, 0)))
                    .mul(&reciprocal.below_degree(precision, budget)?, field, budget)?
                    .below_degree(precision, budget)?,
                None => quotient(y, &x, precision, field, budget)?,
            };
            let mut terms = ratio.into_terms();
            let constant = terms.first().is_some_and(|term| term.x == 0);
            let slope = constant.then(|| terms.remove(0).coefficient);
            directions.push(Direction::Slope(slope.unwrap_or_default()));
            y = Polynomial::from_distinct_terms(terms);
        } else {
            x = quotient(x, &y, precision, field, budget)?;
            directions.push(Direction::Vertical);
        }
    }
    let locations = directions.into_iter().map(|direction| Location {
        field: field.clone(),
        direction,
    });
    // A parametrisation says itself where it starts.
    let start = curve.parametrisation(branch, 1, budget)?;
    let centre = [0, 1].map(|k| match start.generators(field)[k].terms() {
        [
            Term {
                x: 0,
                y: 0,
                coefficient,
            },
            ..,
        ] => coefficient.clone(),
        _ => F::ZERO,
    });
    let equations = Equations::of_locations(curve.ring().centred(&centre, field), locations);
    Ok(chain.with_equations(equations, Vec::new()))
}

impl Singularity {
    /// The points of a branch up to its last satellite, and then enough for the squares of the
    /// multiplicities to add up to `contact`. They have no coordinates.
    pub(super) fn points_of(
        &self,
        branch: usize,
        contact: i64,
        budget: &Budget,
    ) -> Result<Cluster> {
        let whole = self.cluster.combinatorial();
        let chain = whole.simple_factor(self.last_points[branch], budget)?;
        let satellite = chain.points().rfind(|&p| chain.is_satellite(p));
        let chain = chain.simple_factor(satellite.unwrap_or(Point::at(0)), budget)?;
        let count = chain.len() as u64 + (contact - chain.self_intersection()?).max(0) as u64;
        budget.admit(Limit::Points, count)?;
        chain.continued(count as usize, budget)
    }

    /// Curves whose intersection numbers with the one branch are the minimal generators of its
    /// semigroup, in their order. The first two are smooth, and each has the least multiplicity.
    pub fn maximal_contact_curves(&self, budget: &Budget) -> Result<Ideal> {
        self.only_branch("the curves of maximal contact are")?;
        let curve = self.curve("the curves of maximal contact")?;
        // The second point shows the tangent of a smooth branch.
        let chain = located(self.points_of(0, 2, budget)?, curve, 0, budget)?;
        with_field!(curve.ring(), |field| {
            let curves = maximal_contact(&chain, field, budget)?;
            Ok(Ideal::new(chain.equations()?.ring.clone(), curves))
        })
    }
}

/// The first points of a branch that has no conjugate, with their coordinates.
pub(super) fn located(
    chain: Cluster,
    curve: &Curve,
    branch: usize,
    budget: &Budget,
) -> Result<Cluster> {
    with_field!(curve.ring(), |field| locate(
        chain, curve, branch, field, budget
    ))
}

/// A transversal variable, and the curvettes of the free points that a satellite follows.
fn maximal_contact<F: Field>(
    chain: &Cluster,
    field: &F,
    budget: &Budget,
) -> Result<Vec<Polynomial<F>>> {
    let satellites = chain.points().filter(|&p| chain.is_satellite(p));
    let ends = satellites.filter_map(|p| chain.parent(p).filter(|&q| !chain.is_satellite(q)));
    let is_vertical = (chain.locations(field, budget)?).lies(1, &Direction::Vertical);
    let variable = Polynomial::monomial(F::ONE, (!is_vertical).into(), is_vertical.into());
    let curves = curvettes(chain, ends.collect(), field, budget)?.into_values();
    Ok(std::iter::once(variable).chain(curves).collect())
}
