//! The sum of two clusters, which belongs to the product of their ideals.

use std::collections::BTreeMap;

use crate::budget::{Budget, pages};
use crate::cluster::{BranchOrbit, Cluster, Equations, FixedPart, OrbitTree, Point, Proximity};
use crate::error::{Error, ErrorKind, Result};
use crate::field::with_field;
use crate::polynomial::{Field, Ideal, Ring};
use crate::resolve::Method;

/// From so many free points on, their coordinates may cost more than a product of the ideals.
const LONG_CHAIN: u32 = 48;

fn plus(a: i64, b: i64) -> Result<i64> {
    a.checked_add(b)
        .ok_or_else(|| Error::overflow("a multiplicity of the sum"))
}

impl Cluster {
    /// The sum: the points of both, with their multiplicities added.
    ///
    /// If both know where their points lie, equal points are found by their coordinates, and the
    /// base points of two ideals add up to those of their product. Nothing is unloaded and no point
    /// is dropped; a fixed curve counts at every point that it passes through, and points are added
    /// where the two fixed curves are not yet apart. Otherwise points with equal indices are taken
    /// to be equal, and must have equal proximities.
    pub fn add(&self, other: &Self, budget: &Budget) -> Result<Self> {
        let (Some(ring), Some(other_ring)) = (self.ring(), other.ring()) else {
            return self.sum_by_index(other);
        };
        ring.require_same(other_ring)?;
        if self.fixed_branches().is_empty() && other.fixed_branches().is_empty() {
            return match self.sum_along_a_chain(other, ring, budget)? {
                Some(sum) => Ok(sum),
                None => sum_by_location(&[self, other], ring, budget),
            };
        }
        // The product needs no coordinates, which along a chain can be far larger than the cluster.
        if let (Some(ours), Some(theirs)) = (self.own_ideal(budget)?, other.own_ideal(budget)?) {
            return ours.product(theirs, budget)?.base_points(budget);
        }
        let curve = (self.fixed_polynomial(budget)?)
            .product(&other.fixed_polynomial(budget)?, budget)?
            .base_points(budget)?;
        let parts = [
            &*self.moving_part(budget)?,
            &*other.moving_part(budget)?,
            &*curve.moving_part(budget)?,
        ];
        match sum_by_location(&parts, ring, budget)? {
            moving if moving.is_empty() => Ok(curve),
            moving => moving.plus_curve(&curve, budget),
        }
    }

    /// The base points of the product, if the clusters have a long chain and those come sooner than its
    /// coordinates would. That does not depend on what has been located, so neither does the numbering.
    fn sum_along_a_chain(
        &self,
        other: &Self,
        ring: &Ring,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let longest = (self.most_free_points(budget)?).max(other.most_free_points(budget)?);
        if longest < LONG_CHAIN || self.is_empty() || other.is_empty() {
            return Ok(None);
        }
        let (Some(ours), Some(theirs)) = (self.own_ideal(budget)?, other.own_ideal(budget)?) else {
            return Ok(None);
        };
        // In characteristic 0 the coordinates grow with the distance, and faster with parameters.
        let growth = match (ring.characteristic(), ring.has_parameters()) {
            (0, true) => u64::from(longest).saturating_pow(3),
            (0, false) => u64::from(longest).pow(2),
            _ => longest.into(),
        };
        let work = growth.saturating_mul(64).saturating_add(1 << 20);
        budget.attempt(work, || {
            ours.product(theirs, budget)?.quiet_base_points(budget)
        })
    }

    /// On the way to one point.
    fn most_free_points(&self, budget: &Budget) -> Result<u32> {
        let mut counts = pages::list::<u32>(self.len());
        for p in self.points() {
            budget.tick_at(p.index())?;
            let before = self.parent(p).map_or(0, |q| counts[q.index()]);
            counts.push(before + u32::from(!self.is_satellite(p)));
        }
        Ok(counts.into_iter().max().unwrap_or(0))
    }

    /// The ideal behind the cluster, if the weights and the fixed part are still its own.
    fn own_ideal(&self, budget: &Budget) -> Result<Option<&Ideal>> {
        let equations = self.equations()?;
        let Some(ideal) = &equations.ideal else {
            return Ok(None);
        };
        let original = equations.base_points(Method::BlowUp, budget)?;
        let is_own =
            original.values() == self.values() && original.fixed_part() == self.fixed_part();
        Ok(is_own.then_some(ideal))
    }

    /// Adds the fixed part of `curve`, whose singular points are among those of this cluster.
    fn plus_curve(&self, curve: &Self, budget: &Budget) -> Result<Self> {
        let (factors, exponents) = curve.fixed_factors()?;
        let mut tree = self.orbit_tree(budget)?;
        let mut sums: Vec<_> = tree.nodes().iter().map(|node| node.multiplicity).collect();
        for (values, exponent) in self
            .values_of(&factors, budget)?
            .iter()
            .flatten()
            .zip(exponents)
        {
            let factor = self.with_values(values)?;
            for (orbit, members) in self.orbits().enumerate() {
                let share = factor.multiplicities()[members.start].checked_mul(exponent);
                sums[orbit] = plus(
                    sums[orbit],
                    share.ok_or_else(|| Error::overflow("a multiplicity of the sum"))?,
                )?;
                // Each unit of excess is a branch that leaves the cluster here.
                if let count @ 1.. = factor.excesses()[members.start] as u64 {
                    tree.branches.push(BranchOrbit {
                        meets: Some(Point::at(orbit)),
                        exponent,
                        count,
                    });
                }
            }
        }
        tree.set_multiplicities(&sums);
        let order = tree.canonical_order(budget)?;
        let equations = self.equations_of(&order, budget)?;
        Ok(tree
            .expand(&order, budget)?
            .with_equations(equations, curve.fixed_part().factors.clone()))
    }

    fn sum_by_index(&self, other: &Self) -> Result<Self> {
        let refuse = |message: String| {
            Err(Error::new(
                ErrorKind::InvalidArgument,
                format!("without coordinates, {message}"),
            ))
        };
        let (long, short) = if self.len() >= other.len() {
            (self, other)
        } else {
            (other, self)
        };
        if let Some(p) = short
            .points()
            .find(|p| short.proximities()[p.index()] != long.proximities()[p.index()])
        {
            return refuse(format!(
                "points of equal index are taken to be equal, but point {p} (counting from 0) has different proximities"
            ));
        }
        if !short.fixed_branches().is_empty()
            && (short.len() < long.len() || !long.fixed_branches().is_empty())
        {
            return refuse(
                "it is not known how far the fixed part follows the other cluster".into(),
            );
        }
        let branches = [long.fixed_branches(), short.fixed_branches()].concat();
        let mut multiplicities = long.multiplicities().to_vec();
        for (sum, &multiplicity) in multiplicities.iter_mut().zip(short.multiplicities()) {
            *sum = plus(*sum, multiplicity)?;
        }
        let fixed = FixedPart {
            branches,
            factors: Vec::new(),
        };
        Ok(long
            .combinatorial()
            .with_multiplicities(&multiplicities)?
            .with_fixed_part(fixed))
    }
}

fn sum_by_location(clusters: &[&Cluster], ring: &Ring, budget: &Budget) -> Result<Cluster> {
    with_field!(ring, |field| sum_over(field, clusters, ring, budget))
}

fn sum_over<F: Field>(
    field: &F,
    clusters: &[&Cluster],
    ring: &Ring,
    budget: &Budget,
) -> Result<Cluster> {
    let (mut tree, mut locations, mut multiplicities) =
        (OrbitTree::default(), Vec::new(), Vec::new());
    let mut known = BTreeMap::new();
    let located = clusters
        .iter()
        .map(|cluster| cluster.locations(field, budget));
    let located = located.collect::<Result<Vec<_>>>()?;
    for (cluster, located) in clusters.iter().zip(&located) {
        let (part, mut images) = (cluster.orbit_tree(budget)?, Vec::<Point>::new());
        for (orbit, node) in part.nodes().iter().enumerate() {
            let location = located.of(orbit)?;
            let [parent, other] =
                [node.proximity.parent(), node.proximity.other()].map(|p| Some(images[p?.index()]));
            let degree = node.size
                / node
                    .proximity
                    .parent()
                    .map_or(1, |parent| part.nodes()[parent.index()].size);
            // A tower depends only on the way from the origin, so equal points are written alike.
            let new_root = location
                .field
                .extension()
                .filter(|_| degree > 1)
                .map(|top| &top.minimal_polynomial);
            let key = (parent, &location.direction, new_root);
            budget.spend(128)?;
            let image = match known.get(&key) {
                Some(&image) => image,
                None => {
                    locations.push(location);
                    multiplicities.push(0);
                    *known.entry(key).or_insert(tree.push(
                        Proximity::new(parent, other),
                        degree as usize,
                        0,
                        budget,
                    )?)
                }
            };
            multiplicities[image.index()] = plus(multiplicities[image.index()], node.multiplicity)?;
            images.push(image);
        }
    }
    tree.set_multiplicities(&multiplicities);
    let order = tree.canonical_order(budget)?;
    let equations = Equations::of_locations(
        ring.clone(),
        order.iter().map(|node| locations[node.index()].clone()),
    );
    // It is freed a piece at a time.
    for (k, _) in known.into_iter().enumerate() {
        budget.tick_at(k)?;
    }
    Ok(tree
        .expand(&order, budget)?
        .with_equations(equations, Vec::new()))
}
