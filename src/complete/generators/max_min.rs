//! The exponents of x at the corners of a complete ideal, by Stainsby's MaxMin algorithm.
//!
//! The polynomials of each degree in y that come nearest to the ideal are products of key polynomials
//! of the branches of a generic element. Each next degree goes to the branch that lacks the most.

use std::collections::HashMap;

use crate::budget::{Budget, Limit};
use crate::cluster::{Cluster, Point};
use crate::error::{Error, Result};

/// The generic branches at one orbit of dicritical points.
struct Branches {
    point: Point,
    /// The points of their key polynomials with those degrees, which ascend. The last is `point`.
    keys: Vec<(Point, i64)>,
    /// The degree that they have been given, and their own.
    given: i64,
    degree: i64,
    /// The ideal's value at the point, less that of the product so far.
    lacking: i128,
}

/// For each k up to the order, the least a for which the ideal has an element that leads with
/// `x^a y^k`. The cluster is consistent, x = 0 is transversal to it, and `maximal` has the values of x.
pub(super) fn corner_exponents(
    cluster: &Cluster,
    maximal: &[i64],
    budget: &Budget,
) -> Result<Vec<u64>> {
    let mut all = generic_branches(cluster, maximal, budget)?;
    let (mut exponents, mut kept) = (Vec::new(), HashMap::new());
    loop {
        budget.spend(16 * all.len())?;
        let of_x = |branches: &Branches| i128::from(maximal[branches.point.index()]);
        let needed = all
            .iter()
            .map(|b| (b.lacking + of_x(b) - 1).div_euclid(of_x(b)));
        exponents.push(needed.fold(0, i128::max) as u64);
        // Of those that lack equally much, the first.
        let open = all.iter_mut().filter(|b| b.given < b.degree);
        let Some(next) = open.min_by(|a, b| (b.lacking * of_x(a)).cmp(&(a.lacking * of_x(b))))
        else {
            return Ok(exponents);
        };
        next.given += 1;
        // The degree is written in the mixed base of the keys, and its lower digits may carry.
        let (keys, given) = (next.keys.clone(), next.given);
        for (k, &(key, degree)) in keys.iter().enumerate() {
            let carries = keys.get(k + 1).filter(|above| given % above.1 == 0);
            let change = carries.map_or(1, |above| 1 - above.1 / degree);
            let values = match kept.remove(&key) {
                Some(values) => values,
                None => values_of_curvette(cluster, key, &all, budget)?,
            };
            for (branches, &value) in all.iter_mut().zip(&values) {
                branches.lacking -= i128::from(change) * i128::from(value);
            }
            if 8 * (kept.len() * all.len()) as u64 <= budget.limit(Limit::Memory) / 8 {
                kept.insert(key, values);
            }
            if carries.is_none() {
                break;
            }
        }
    }
}

/// Those of the curve through the orbit of `point`, at the points of `all`.
fn values_of_curvette(
    cluster: &Cluster,
    point: Point,
    all: &[Branches],
    budget: &Budget,
) -> Result<Vec<i64>> {
    budget.spend(16 * cluster.len())?;
    let mut excesses = vec![0; cluster.len()];
    excesses[cluster.orbit_members(cluster.orbit(point))].fill(1);
    let multiplicities = cluster.multiplicities_from_excesses(excesses, budget)?;
    let values = crate::cluster::values_of(cluster.proximities(), &multiplicities, budget)?;
    Ok(all.iter().map(|b| values[b.point.index()]).collect())
}

/// In the order of a depth-first walk, which the algorithm needs.
fn generic_branches(cluster: &Cluster, maximal: &[i64], budget: &Budget) -> Result<Vec<Branches>> {
    let children = cluster.orbit_children(budget)?;
    let first = |orbit: usize| Point::at(cluster.orbit_members(orbit).start);
    let degree = |orbit: usize| {
        let conjugates = cluster.orbit_members(orbit).len() as i64;
        let degree = conjugates.checked_mul(maximal[first(orbit).index()]);
        degree.ok_or_else(|| Error::overflow("the degree of a curvette"))
    };
    let (mut all, mut waiting) = (Vec::new(), vec![(0, Vec::<(Point, i64)>::new())]);
    while let Some((orbit, mut keys)) = waiting.pop().filter(|_| !cluster.is_empty()) {
        budget.spend(64)?;
        let (point, own) = (first(orbit), degree(orbit)?);
        if !cluster.is_satellite(point) {
            keys.pop_if(|key| key.1 == own);
            keys.push((point, own));
        }
        waiting.extend(children[orbit].iter().map(|&child| (child, keys.clone())));
        if let excess @ 1.. = cluster.excesses()[point.index()] {
            keys.extend(cluster.is_satellite(point).then_some((point, own)));
            all.push(Branches {
                point,
                keys,
                given: 0,
                degree: excess * own,
                lacking: cluster.values()[point.index()].into(),
            });
        }
    }
    Ok(all)
}
