//! The monomials that lie in a complete ideal.

use super::local_order::Monomial;
use crate::budget::{Budget, Limit, pages};
use crate::cluster::{Cluster, Direction, values_of};
use crate::error::Result;
use crate::polynomial::{Field, Polynomial};

/// `x^i y^j` meets the condition of one Rees valuation if `i * weights[0] + j * weights[1]`
/// reaches `value`.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct HalfPlane {
    weights: [i128; 2],
    value: i128,
}

/// An integrally closed monomial ideal inside the ideal of a consistent cluster.
pub(super) struct Monomials(Vec<HalfPlane>);

impl Monomials {
    /// All the monomials of the ideal.
    pub fn of<F: Field>(cluster: &Cluster, field: &F, budget: &Budget) -> Result<Self> {
        let locations = cluster.locations_on_axes(field, budget)?;
        let values_of_axis = |along: Direction<F>| {
            let mut multiplicities = pages::list(cluster.len());
            for (k, orbit) in cluster.orbits().enumerate() {
                budget.tick_at(k)?;
                let parent = cluster.proximities()[orbit.start].parent();
                let on_axis = parent
                    .is_none_or(|p| multiplicities[p.index()] == 1 && locations.lies(k, &along));
                multiplicities.resize(orbit.end, i64::from(on_axis));
            }
            values_of(cluster.proximities(), &multiplicities, budget)
        };
        let x = values_of_axis(Direction::Vertical)?;
        let y = values_of_axis(Direction::Slope(F::ZERO))?;
        Ok(Self::with_weights(cluster, &x, &y))
    }

    /// The least power of the maximal ideal inside the ideal. It needs no coordinates.
    pub fn power_of_maximal_ideal(cluster: &Cluster, budget: &Budget) -> Result<Self> {
        let values = cluster.values_of_maximal_ideal(budget)?;
        Ok(Self::with_weights(cluster, &values, &values))
    }

    fn with_weights(cluster: &Cluster, x: &[i64], y: &[i64]) -> Self {
        let dicritical = (0..cluster.len()).filter(|&p| cluster.excesses()[p] > 0);
        let mut half_planes: Vec<_> = dicritical
            .map(|p| HalfPlane {
                weights: [x[p].into(), y[p].into()],
                value: cluster.values()[p].into(),
            })
            .collect();
        half_planes.sort_unstable();
        half_planes.dedup();
        Self(half_planes)
    }

    /// The least exponent of `variable` (0 for x) beside the exponent `other` of the other one.
    pub fn least_exponent(&self, variable: usize, other: u64) -> u64 {
        let needed = |HalfPlane { weights, value }: &HalfPlane| {
            let lacking = (value - weights[1 - variable] * i128::from(other)).max(0);
            (lacking as u64).div_ceil(weights[variable] as u64)
        };
        self.0.iter().map(needed).max().unwrap_or(0)
    }

    pub fn contains(&self, monomial: Monomial, budget: &Budget) -> Result<bool> {
        budget.spend(4 * self.0.len())?;
        let (x, y) = (i128::from(monomial.x), i128::from(monomial.y()));
        Ok((self.0.iter()).all(|plane| x * plane.weights[0] + y * plane.weights[1] >= plane.value))
    }

    /// `f` without the terms that lie in the ideal, other than `kept`.
    pub fn reduce<F: Field>(
        &self,
        f: Polynomial<F>,
        kept: Monomial,
        budget: &Budget,
    ) -> Result<Polynomial<F>> {
        let mut terms = Vec::with_capacity(f.terms().len());
        for term in f.into_terms() {
            if Monomial::of(&term) == kept || !self.contains(Monomial::of(&term), budget)? {
                terms.push(term);
            }
        }
        terms.shrink_to_fit();
        Ok(Polynomial::from_ascending_terms(terms))
    }

    /// The minimal generators of the ideal together with `others`, from the power of x to the power
    /// of y; `None` if there are more than `most`.
    pub fn corners_with(
        &self,
        others: impl Iterator<Item = Monomial>,
        most: usize,
        budget: &Budget,
    ) -> Result<Option<Vec<Monomial>>> {
        let mut others: Vec<_> = others.map(|other| (other.y(), other.x)).collect();
        others.sort_unstable();
        let mut others = others.into_iter().peekable();
        let (mut corners, mut y) = (Vec::new(), 0);
        while corners.len() < most {
            budget.spend(64 * (1 + self.0.len()))?;
            let level = others.next_if(|other| other.0 == y);
            let x = (self.least_exponent(0, y)).min(level.map_or(u64::MAX, |other| other.1));
            corners.push(Monomial::new(x, y));
            if x == 0 {
                return Ok(Some(corners));
            }
            while others.next_if(|other| other.1 >= x).is_some() {}
            y = (self.least_exponent(1, x - 1))
                .min(others.peek().map_or(u64::MAX, |other| other.0));
        }
        Ok(None)
    }
}

pub(super) fn polynomial<F: Field>(monomial: Monomial, budget: &Budget) -> Result<Polynomial<F>> {
    let (x, y) = (monomial.x, monomial.y());
    budget.admit(Limit::Exponent, x.max(y))?;
    Ok(Polynomial::monomial(F::ONE, x as u32, y as u32))
}
