//! Equations over the ring's field for curvettes: MacLane's key polynomials, found along an arc.
//!
//! The curvette of a free point is a Weierstrass polynomial of the least degree that goes through
//! the point and its conjugates. That of the next free point starts from a power of it. Its order
//! along an arc through both is then raised by subtracting monomials in x and the earlier keys.

use std::collections::{BTreeMap, BTreeSet};

use super::local_order::Monomial;
use super::monomials;
use crate::budget::{Budget, Limit};
use crate::cluster::{Cluster, Direction, Point};
use crate::error::{Error, Result};
use crate::field::Element;
use crate::polynomial::{Field, Polynomial, Series};

/// The curvettes of `wanted`: free points other than the origin, each the first of its orbit.
pub(crate) fn curvettes<F: Field>(
    cluster: &Cluster,
    mut wanted: BTreeSet<Point>,
    ground: &F,
    budget: &Budget,
) -> Result<BTreeMap<Point, Polynomial<F>>> {
    let locations = cluster.locations_through(ground, wanted.iter().copied(), budget)?;
    let maximal = cluster.values_of_maximal_ideal(budget)?;
    let (mut found, mut held) = (BTreeMap::new(), 0);
    while let Some(&last) = wanted.last() {
        let way = budget.collect(cluster.way_back(last))?;
        let stages = stages(cluster, &way, &maximal, budget)?;
        let located = (way.iter()).map(|&p| {
            budget
                .tick(16)
                .and_then(|()| locations.of(cluster.orbit(p)))
        });
        let located = located.collect::<Result<Vec<_>>>()?;
        let axis = &located[way.len() - 2].direction;
        let vertical = *axis == Direction::Vertical;
        let on_axis = vertical || *axis == Direction::Slope(F::ZERO);

        // Nothing cancels while the points lie on an axis; each later one costs its multiplicity.
        let along_axis = |stage: &&Stage| {
            on_axis && stage.degree == 1 && locations.lies(cluster.orbit(stage.point), axis)
        };
        let cancelled = stages.iter().skip_while(along_axis);
        let precision = cancelled.fold(1u64, |sum, stage| sum.saturating_add(stage.multiplicity));
        budget.admit(Limit::Terms, precision)?;
        let field = &located[0].field;
        let directions = located.iter().map(|location| &location.direction);
        let [mut x, mut y] = arc(directions, precision as usize, field, budget)?;
        if vertical {
            std::mem::swap(&mut x, &mut y);
        }

        let mut chain = KeyChain::new(x, y, ground, field);
        for stage in &stages {
            chain.advance(stage, budget)?;
            if wanted.remove(&stage.point) {
                let key = chain.current.polynomial.primitive(budget)?;
                held += key.bytes();
                budget.admit(Limit::Memory, held)?;
                found.insert(
                    stage.point,
                    if vertical {
                        key.transposed(budget)?
                    } else {
                        key
                    },
                );
            }
        }
    }
    Ok(found)
}

/// A free point on the arc.
struct Stage {
    point: Point,
    /// The degree of its curvette.
    degree: u64,
    /// The multiplicity of the arc at the point.
    multiplicity: u64,
    /// A key of that degree goes through the point if its order along the arc is higher than this.
    threshold: u64,
}

/// The free points after the origin, in order, of a `way` from a free point back to the origin.
fn stages(
    cluster: &Cluster,
    way: &[Point],
    maximal: &[i64],
    budget: &Budget,
) -> Result<Vec<Stage>> {
    let overflow = || Error::overflow("the value of a curvette");
    let mut multiplicities = vec![0u64; way.len()];
    multiplicities[0] = 1;
    for (k, &p) in way.iter().enumerate() {
        budget.spend(64)?;
        for q in cluster.proximate_to(p) {
            let below = way.partition_point(|&r| r > q);
            multiplicities[below] =
                (multiplicities[below].checked_add(multiplicities[k])).ok_or_else(overflow)?;
        }
    }
    // By Noether's formula a curvette gains the arc's multiplicity at each free point it follows.
    let (mut stages, mut degree, mut reached) = (
        Vec::with_capacity(way.len()),
        1,
        multiplicities[way.len() - 1],
    );
    for (&point, &multiplicity) in way.iter().zip(&multiplicities).rev().skip(1) {
        budget.tick(32)?;
        if cluster.is_satellite(point) {
            continue;
        }
        let conjugates = cluster.orbit_members(cluster.orbit(point)).len() as u64;
        let next = (conjugates.checked_mul(maximal[point.index()] as u64)).ok_or_else(overflow)?;
        let threshold = reached.checked_mul(next / degree).ok_or_else(overflow)?;
        reached = threshold.checked_add(multiplicity).ok_or_else(overflow)?;
        degree = next;
        stages.push(Stage {
            point,
            degree,
            multiplicity,
            threshold,
        });
    }
    Ok(stages)
}

/// A polynomial and its restriction to the arc.
#[derive(Clone)]
struct Restricted<F: Field> {
    polynomial: Polynomial<F>,
    series: Series<F>,
}

/// A key that is final. A standard monomial has it to a power below `bound`.
struct Key<F: Field> {
    key: Restricted<F>,
    bound: u64,
}

struct KeyChain<'a, F: Field> {
    ground: &'a F,
    field: &'a F,
    x: Series<F>,
    finished: Vec<Key<F>>,
    current: Restricted<F>,
    degree: u64,
    /// For the standard monomial of each degree in y, the last multiple by a power of x in use.
    multiples: BTreeMap<u64, Restricted<F>>,
}

impl<'a, F: Field> KeyChain<'a, F> {
    fn new(x: Series<F>, y: Series<F>, ground: &'a F, field: &'a F) -> Self {
        Self {
            ground,
            field,
            x,
            finished: Vec::new(),
            current: Restricted {
                polynomial: Polynomial::monomial(F::ONE, 0, 1),
                series: y,
            },
            degree: 1,
            multiples: BTreeMap::new(),
        }
    }

    /// Makes the current key the curvette of the next free point.
    fn advance(&mut self, stage: &Stage, budget: &Budget) -> Result<()> {
        if stage.degree > self.degree {
            budget.admit(Limit::Exponent, stage.degree)?;
            let bound = stage.degree / self.degree;
            let power = self.times_power(self.current.clone(), &self.current, bound - 1, budget)?;
            let key = std::mem::replace(&mut self.current, power);
            self.finished.push(Key { key, bound });
            self.degree = stage.degree;
            self.multiples.clear();
        }
        while self.current.series.order() <= stage.threshold {
            self.cancel_leading_term(budget)?;
        }
        Ok(())
    }

    fn times_power(
        &self,
        f: Restricted<F>,
        base: &Restricted<F>,
        exponent: u64,
        budget: &Budget,
    ) -> Result<Restricted<F>> {
        let power = base.polynomial.pow(exponent, self.ground, budget)?;
        Ok(Restricted {
            polynomial: f.polynomial.mul(&power, self.ground, budget)?,
            series: (f.series).times_power(&base.series, exponent, self.field, budget)?,
        })
    }

    /// The exponents of the keys in the standard monomial of degree `degree` in y.
    fn exponents(&self, mut degree: u64) -> impl Iterator<Item = (&Restricted<F>, u64)> {
        self.finished.iter().map(move |Key { key, bound }| {
            let exponent = degree % bound;
            degree /= bound;
            (key, exponent)
        })
    }

    /// The standard monomial of degree `degree` in y, times the power of x that gives it the order
    /// of the current key; `None` if there is no such power.
    fn take_multiple(&mut self, degree: u64, budget: &Budget) -> Result<Option<Restricted<F>>> {
        let (wanted, precision) = (self.current.series.order(), self.current.series.precision());
        let orders = self
            .exponents(degree)
            .map(|(key, e)| key.series.order() * e);
        let lacking = wanted.checked_sub(orders.sum());
        if lacking.is_none_or(|lacking| lacking % self.x.order() != 0) {
            return Ok(None);
        }
        let mut multiple = match self.multiples.remove(&degree) {
            Some(multiple) => multiple,
            None => {
                let one = Restricted {
                    polynomial: Polynomial::one(),
                    series: Series::power_of_t(0, precision, budget)?,
                };
                (self.exponents(degree))
                    .try_fold(one, |f, (key, e)| self.times_power(f, key, e, budget))?
            }
        };
        let shift = (wanted - multiple.series.order()) / self.x.order();
        let power = monomials::polynomial(Monomial::new(shift, 0), budget)?;
        multiple.series.truncate(precision);
        Ok(Some(Restricted {
            polynomial: multiple.polynomial.mul(&power, self.ground, budget)?,
            series: (multiple.series).times_power(&self.x, shift, self.field, budget)?,
        }))
    }

    fn cancel_leading_term(&mut self, budget: &Budget) -> Result<()> {
        let target = self.current.series.leading()?.clone();
        let (mut multiples, mut leading) = (Vec::new(), Vec::new());
        for degree in 0..self.degree {
            budget.spend(16 * (1 + self.finished.len()))?;
            if let Some(multiple) = self.take_multiple(degree, budget)? {
                leading.push(multiple.series.leading()?.clone());
                multiples.push((degree, multiple));
            }
        }
        let factors = combination(&target, &leading, self.ground, self.field, budget)?;
        let Restricted { polynomial, series } = &mut self.current;
        for ((degree, multiple), factor) in multiples.into_iter().zip(factors) {
            if !factor.is_zero() {
                let correction = multiple.polynomial.scaled(&factor, self.ground, budget)?;
                budget.spend(16 * polynomial.terms().len())?;
                *polynomial = polynomial.sub(&correction, self.ground, budget)?;
                series.subtract(&multiple.series, &factor, self.field, budget)?;
            }
            self.multiples.insert(degree, multiple);
        }
        series.skip_zeros();
        Ok(())
    }
}

/// The coefficients in `ground` that make `target` from `basis`, numbers of `field` that are
/// linearly independent over `ground`.
fn combination<F: Field>(
    target: &F::Element,
    basis: &[F::Element],
    ground: &F,
    field: &F,
    budget: &Budget,
) -> Result<Vec<F::Element>> {
    let failure = || Error::internal("a curvette is not defined over the ring's field");
    let height = field.degree() / ground.degree();
    budget.admit(Limit::MatrixEntries, (height * (basis.len() + 1)) as u64)?;
    let mut rows = vec![vec![F::ZERO; basis.len() + 1]; height];
    for (k, number) in basis.iter().chain([target]).enumerate() {
        budget.spend(16 * number.words())?;
        for (row, coordinate) in rows.iter_mut().zip(ground.coordinates_of(number, budget)?) {
            row[k] = coordinate;
        }
    }
    for k in 0..basis.len() {
        let candidates = (k..height).filter(|&r| !rows[r][k].is_zero());
        let best = candidates.min_by_key(|&r| rows[r][k].bits());
        rows.swap(k, best.ok_or_else(failure)?);
        let mut pivot = std::mem::take(&mut rows[k]);
        let inverse = ground.inverse(&pivot[k], budget)?;
        for entry in &mut pivot[k..] {
            *entry = ground.mul(entry, &inverse, budget)?;
        }
        for row in &mut rows {
            if let Some(factor) = row.get(k).filter(|factor| !factor.is_zero()).cloned() {
                for (entry, by) in row.iter_mut().zip(&pivot).skip(k) {
                    ground.subtract(entry, &ground.mul(by, &factor, budget)?, budget)?;
                }
            }
        }
        rows[k] = pivot;
    }
    let mut solution: Vec<_> = rows.into_iter().filter_map(|mut row| row.pop()).collect();
    if solution.drain(basis.len()..).any(|rest| !rest.is_zero()) {
        return Err(failure());
    }
    Ok(solution)
}

/// The ring's variables along a smooth arc through a free point, across its exceptional curve.
/// `way` has the directions from that point back to the origin.
fn arc<'a, F: Field>(
    way: impl Iterator<Item = &'a Direction<F>>,
    precision: usize,
    field: &F,
    budget: &Budget,
) -> Result<[Series<F>; 2]> {
    budget.admit(Limit::Terms, precision as u64)?;
    let mut x = Series::power_of_t(1, precision, budget)?;
    let mut y = x.clone();
    for direction in way {
        match direction {
            Direction::Origin => {}
            Direction::Slope(slope) => y = y.plus(slope, precision).mul(&x, field, budget)?,
            Direction::Vertical => x = x.mul(&y, field, budget)?,
        }
    }
    Ok([x, y])
}
