//! A standard basis of a complete ideal, as products of curvettes, from the weights alone.
//!
//! Let no point of the ideal H lie on x = 0 but the origin. Then H : x^a = H : m^a is complete, and
//! unloading gives its cluster. The product of the curvettes at its dicritical points has its order
//! `n`, and leads with y^n, so x^a times it is the element of H at the corner x^a y^n.
//!
//! In general H = AB, where B has the points on the vertical direction and A the others. For B the
//! variables change places. The last elements f of A and g of B have no tangent in common, so they
//! are a joint reduction and AB = gA + fB.

use std::collections::BTreeMap;

use super::local_order::Monomial;
use super::max_min::corner_exponents;
use crate::budget::{Budget, Limit};
use crate::cluster::{Cluster, Point, Unloading};
use crate::error::{Error, Result};

/// An element of the basis: `monomial` times powers of curvettes.
#[derive(Clone, Debug)]
pub(super) struct Corner {
    pub leading: Monomial,
    pub monomial: Monomial,
    /// Free points other than the origin, each the first of its orbit, with their exponents.
    pub curvettes: Vec<(Point, u64)>,
}

impl Corner {
    fn times(&self, other: &Self) -> Self {
        Self {
            leading: self.leading.times(other.leading),
            monomial: self.monomial.times(other.monomial),
            curvettes: [&self.curvettes[..], &other.curvettes].concat(),
        }
    }

    fn transposed(self) -> Self {
        let transposed = |monomial: Monomial| Monomial::new(monomial.y(), monomial.x);
        Self {
            leading: transposed(self.leading),
            monomial: transposed(self.monomial),
            ..self
        }
    }
}

/// The basis of a consistent cluster, from the corner at a power of x to that at a power of y.
/// `vertical` is the point of the first neighbourhood that lies on x = 0, if the cluster has it.
pub(super) fn corners(
    cluster: &Cluster,
    vertical: Option<Point>,
    budget: &Budget,
) -> Result<Vec<Corner>> {
    let Some(vertical) = vertical else {
        return transversal_corners(cluster, budget);
    };
    let mut above = vec![false; cluster.len()];
    let (mut upright, mut others) = (vec![0; cluster.len()], cluster.multiplicities().to_vec());
    for p in cluster.points() {
        above[p.index()] = p == vertical || cluster.parent(p).is_some_and(|q| above[q.index()]);
        if above[p.index()] {
            upright[p.index()] = std::mem::take(&mut others[p.index()]);
            if cluster.proximate_to(p).any(|q| q.index() == 0) {
                upright[0] += upright[p.index()];
            }
        }
    }
    others[0] -= upright[0];
    let a = transversal_corners(&cluster.weighted(others, budget)?, budget)?;
    let b = transversal_corners(&cluster.weighted(upright, budget)?, budget)?;
    let b: Vec<_> = b.into_iter().rev().map(Corner::transposed).collect();
    let (f, g) = (&a[a.len() - 1], &b[0]);
    let factors =
        |corners: &[Corner], by: &Corner| corners.len() as u64 * by.curvettes.len() as u64;
    budget.admit(Limit::Terms, factors(&a, g) + factors(&b, f))?;
    let first = a.iter().map(|corner| corner.times(g));
    Ok(first
        .chain(b[1..].iter().map(|corner| corner.times(f)))
        .collect())
}

/// The basis where x = 0 is transversal to the cluster. It is never empty.
fn transversal_corners(cluster: &Cluster, budget: &Budget) -> Result<Vec<Corner>> {
    let mut quotients = Quotients::of(cluster, budget)?;
    let (mut corners, mut factors) = (Vec::new(), 0);
    for a in corner_exponents(cluster, &quotients.maximal, budget)? {
        let corner = quotients.corner(a, budget)?;
        if corner.leading.y() != corners.len() as u64 {
            return Err(Error::internal("a complete ideal lacks a generator"));
        }
        factors += 1 + corner.curvettes.len() as u64;
        budget.admit(Limit::Terms, factors)?;
        corners.push(corner);
    }
    Ok(corners)
}

/// The ideals H : m^a, as consistent clusters. They shrink to H as `a` falls to 0.
struct Quotients<'a> {
    cluster: &'a Cluster,
    /// The values of m.
    maximal: Vec<i64>,
    /// The last free point on the way to each point.
    last_free: Vec<Point>,
    /// Their demands define H, and so its quotients.
    dicritical: Vec<Point>,
    /// The last quotient.
    unloading: Unloading,
}

impl<'a> Quotients<'a> {
    fn of(cluster: &'a Cluster, budget: &Budget) -> Result<Self> {
        let mut last_free = Vec::<Point>::with_capacity(cluster.len());
        for p in cluster.points() {
            let parent = cluster.parent(p).filter(|_| cluster.is_satellite(p));
            last_free.push(parent.map_or(p, |q| last_free[q.index()]));
        }
        let is_dicritical = |p: Point| cluster.excesses()[p.index()] > 0;
        Ok(Self {
            dicritical: cluster.points().filter(|&p| is_dicritical(p)).collect(),
            unloading: Unloading::new(cluster, is_dicritical, budget)?,
            cluster,
            maximal: cluster.values_of_maximal_ideal(budget)?,
            last_free,
        })
    }

    /// The corner of H : m^a, where `a` is less than before.
    fn corner(&mut self, a: u64, budget: &Budget) -> Result<Corner> {
        let (cluster, maximal) = (self.cluster, &self.maximal);
        budget.spend(8 * self.dicritical.len())?;
        for &p in &self.dicritical {
            let lost = maximal[p.index()].saturating_mul(a as i64);
            self.unloading.demand(p, cluster.values()[p.index()] - lost);
        }
        self.unloading.settle(budget)?;
        // A power of the curvette at the last free point serves for a satellite, and is shorter.
        let mut exponents = BTreeMap::<Point, u64>::new();
        for (p, excess) in self.unloading.excesses(budget)? {
            if cluster.orbit_members(cluster.orbit(p)).start == p.index() {
                let free = self.last_free[p.index()];
                let power = maximal[p.index()] / maximal[free.index()];
                *exponents.entry(free).or_default() += (excess * power) as u64;
            }
        }
        Ok(Corner {
            leading: Monomial::new(a, self.unloading.order() as u64),
            monomial: Monomial::new(a, exponents.remove(&Point::at(0)).unwrap_or(0)),
            curvettes: exponents.into_iter().collect(),
        })
    }
}
