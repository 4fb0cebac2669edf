//! The values of a polynomial on a cluster, from its strict transforms.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::local_order::Monomial;
use crate::algebra::{Field, Ideal, Integer, Number, Polynomial, Term};
use crate::budget::{Budget, Limit};
use crate::cluster::{Cluster, Direction, Location, Point, values_of};
use crate::error::Result;

impl Cluster {
    /// For each generator f, the value v_p(f) at every point: the order of f along the exceptional
    /// curve. It is `None` for f = 0, whose values are infinite.
    ///
    /// Fails for a cluster that is only combinatorial, or that lies in another ring.
    pub fn values_of(&self, polynomials: &Ideal, budget: &Budget) -> Result<Vec<Option<Vec<i64>>>> {
        self.site()?.ring.require_same(polynomials.ring())?;
        let entries = (self.len() as u64).saturating_mul(polynomials.generator_count() as u64);
        budget.admit(Limit::MatrixEntries, entries)?;
        let tree = Tree::of(self, budget)?;
        budget.enter("blowing up a polynomial");
        let values = |f: &Polynomial| {
            if f.is_zero() {
                return Ok(None);
            }
            budget.spend(8 * self.len())?;
            values_of(self.proximities(), &tree.multiplicities(f, budget)?).map(Some)
        };
        polynomials.generators().iter().map(values).collect()
    }
}

/// The orbits of a cluster, to be walked from the origin.
struct Tree<'a> {
    cluster: &'a Cluster,
    children: Vec<Vec<usize>>,
    /// The number of points on the longest chain that starts at each orbit.
    heights: Vec<u64>,
}

impl<'a> Tree<'a> {
    fn of(cluster: &'a Cluster, budget: &Budget) -> Result<Self> {
        let orbits = cluster.orbits().len();
        let mut children = vec![Vec::new(); orbits];
        let mut heights = vec![1; orbits];
        for orbit in (0..orbits).rev() {
            budget.spend(32)?;
            if let Some(parent) = cluster.proximities()[cluster.orbit_members(orbit).start].parent()
            {
                let parent = cluster.orbit(parent);
                children[parent].push(orbit);
                heights[parent] = heights[parent].max(heights[orbit] + 1);
            }
        }
        Ok(Self {
            cluster,
            children,
            heights,
        })
    }

    /// The multiplicity of `f` at every point.
    fn multiplicities(&self, f: &Polynomial, budget: &Budget) -> Result<Vec<i64>> {
        let mut multiplicities = vec![0; self.cluster.len()];
        let mut pending = Vec::new();
        if !self.cluster.is_empty() {
            pending.push((0, Rc::new(f.primitive(budget)?)));
        }
        while let Some((orbit, below)) = pending.pop() {
            // Multiplicities do not grow, and each blow-up lowers a degree by one of them at most.
            let order = below.order().unwrap_or(0);
            let degree = order.saturating_mul(self.heights[orbit]);
            let first = Point::at(self.cluster.orbit_members(orbit).start);
            let locations = self.cluster.locations_through([first], budget)?;
            let transform = strict_transform(&below, order, locations.of(orbit)?, degree, budget)?;
            let multiplicity = transform.order().unwrap_or(0);
            multiplicities[self.cluster.orbit_members(orbit)].fill(multiplicity as i64);
            if multiplicity > 0 {
                let transform = Rc::new(transform);
                let children = self.children[orbit].iter();
                pending.extend(children.map(|&child| (child, transform.clone())));
            }
        }
        Ok(multiplicities)
    }
}

/// The terms up to `degree` of the strict transform at `location` of `f`, which has order `order`.
fn strict_transform(
    f: &Polynomial,
    order: u64,
    location: &Location,
    degree: u64,
    budget: &Budget,
) -> Result<Polynomial> {
    let mut sums = BTreeMap::<(u64, u64), Number>::new();
    let mut powers = BTreeMap::<u32, Vec<Number>>::new();
    let mut held = 0;
    for term in f.terms() {
        budget.spend(32)?;
        let (x, y, c) = (u64::from(term.x), u64::from(term.y), &term.coefficient);
        let lowered = Monomial::of(term).degree - order;
        let image = match &location.direction {
            Direction::Origin => (x, y),
            Direction::Vertical => (x, lowered),
            Direction::Slope(slope) if slope.is_zero() => (lowered, y),
            Direction::Slope(_) if lowered > degree => continue,
            Direction::Slope(slope) => {
                let power = powers.entry(term.y).or_default();
                if power.is_empty() {
                    *power = shifted_power(slope, y, degree, &location.field, &mut held, budget)?;
                }
                for (k, d) in (0..=degree - lowered).zip(power.iter()) {
                    budget.spend(32 + c.words() * d.words())?;
                    budget.admit(Limit::CoefficientBits, c.bits() + d.bits())?;
                    let sum = sums.entry((lowered, k)).or_default();
                    if sum.is_zero() {
                        held += 32 + c.bytes() + d.bytes();
                        budget.admit(Limit::Memory, held)?;
                    }
                    location.field.add_product(sum, c, d, budget)?;
                }
                continue;
            }
        };
        if image.0 + image.1 <= degree {
            sums.insert(image, c.clone());
        }
    }
    let term = |((x, y), coefficient): ((u64, u64), Number)| {
        budget.admit(Limit::Exponent, x.max(y))?;
        Ok(Term {
            x: x as u32,
            y: y as u32,
            coefficient,
        })
    };
    Ok(Polynomial::from_terms(
        sums.into_iter().map(term).collect::<Result<_>>()?,
    ))
}

/// The coefficients of `(slope + y)^exponent` up to `y^degree`. Their memory is added to `held`.
fn shifted_power(
    slope: &Number,
    exponent: u64,
    degree: u64,
    field: &Field,
    held: &mut u64,
    budget: &Budget,
) -> Result<Vec<Number>> {
    let top = exponent.min(degree);
    let (mut coefficients, mut binomial) = (Vec::new(), Integer::ONE);
    for k in 0..=top {
        budget.spend(4 * binomial.words())?;
        coefficients.push(Number::from(binomial.clone()));
        *held += coefficients[k as usize].bytes();
        budget.admit(Limit::Memory, *held)?;
        binomial = (&binomial * &Integer::from(exponent - k)).quotient(&Integer::from(k + 1));
    }
    let mut power = field.pow(slope, exponent - top, budget)?;
    for c in coefficients.iter_mut().rev() {
        *held += power.bytes();
        budget.admit(Limit::Memory, *held)?;
        *c = field.checked_mul(c, &power, budget)?;
        power = field.checked_mul(&power, slope, budget)?;
    }
    Ok(coefficients)
}
