//! The linear conditions for a curve to go through a weighted cluster.
//!
//! At each point, the terms of the virtual transform below the weight must vanish. Dropping them
//! before the next blow-up makes the transform linear, so each monomial is followed by itself.

use super::invalid;
use crate::budget::{Budget, Limit};
use crate::cluster::{Cluster, Point};
use crate::complete::strict_transform;
use crate::error::Result;
use crate::field::{Element, Univariate, with_field};
use crate::polynomial::{Field, Polynomial, Ring, Term};

/// The conditions over the field of the cluster's ring, each with an entry for each monomial. The
/// cluster is consistent, and the exponents are in its chart.
fn at_one_point<F: Field>(
    cluster: &Cluster,
    monomials: &[(u32, u32)],
    field: &F,
    budget: &Budget,
) -> Result<Vec<Vec<F::Element>>> {
    let firsts: Vec<_> = cluster
        .orbits()
        .map(|members| Point::at(members.start))
        .collect();
    let weight = |orbit: usize| cluster.multiplicities()[firsts[orbit].index()] as u64;
    let parent = |orbit: usize| cluster.parent(firsts[orbit]).map(|p| cluster.orbit(p));
    let orbits: Vec<_> = (0..firsts.len())
        .filter(|&orbit| weight(orbit) > 0)
        .collect();
    // Terms of this degree or more do not matter at a point or after it.
    let mut precisions = vec![0; firsts.len()];
    for &orbit in orbits.iter().rev() {
        precisions[orbit] += weight(orbit);
        if let Some(parent) = parent(orbit) {
            precisions[parent] = precisions[parent].max(precisions[orbit]);
        }
    }
    let locations = cluster.locations_through(field, orbits.iter().map(|&k| firsts[k]), budget)?;
    let (mut first_rows, mut count) = (vec![0; firsts.len()], 0);
    for &orbit in &orbits {
        first_rows[orbit] = count;
        count += cluster.orbit_members(orbit).len() * triangular(weight(orbit));
    }
    let centre = cluster.equations()?.ring.centre(field);
    let greatest = monomials
        .iter()
        .fold((0, 0), |a, b| (a.0.max(b.0), a.1.max(b.1)));
    let across = binomials(&centre[0], greatest.0, precisions[0], field, budget)?;
    let up = binomials(&centre[1], greatest.1, precisions[0], field, budget)?;
    let rows = (0..count).map(|_| budget.filled(F::ZERO, monomials.len()));
    let (mut rows, mut bytes) = (rows.collect::<Result<Vec<_>>>()?, 0);
    let mut transforms = vec![Polynomial::default(); firsts.len()];
    for (column, &(i, j)) in monomials.iter().enumerate() {
        for &orbit in &orbits {
            let (degree, size) = (precisions[orbit] - 1, cluster.orbit_members(orbit).len());
            let transform = match parent(orbit) {
                None => product(
                    [&across[i as usize], &up[j as usize]],
                    degree,
                    field,
                    budget,
                )?,
                Some(k) => strict_transform(
                    &transforms[k],
                    weight(k),
                    locations.of(orbit)?,
                    degree,
                    budget,
                )?,
            };
            let order = |term: &Term<F>| u64::from(term.x + term.y);
            let (low, high): (Vec<_>, _) =
                (transform.into_terms().into_iter()).partition(|term| order(term) < weight(orbit));
            for term in low {
                bytes += term.coefficient.bytes();
                let first = first_rows[orbit] + size * (triangular(order(&term)) + term.y as usize);
                for (row, c) in rows[first..]
                    .iter_mut()
                    .zip(field.coordinates_of(&term.coefficient, budget)?)
                {
                    row[column] = c;
                }
            }
            budget.admit(Limit::Memory, bytes)?;
            budget.spend(64)?;
            transforms[orbit] = Polynomial::from_distinct_terms(high);
        }
    }
    Ok(rows)
}

/// The number of monomials of degree below `n`.
fn triangular(n: u64) -> usize {
    (n * (n + 1) / 2) as usize
}

/// The first `length` coefficients of each power of c + t, up to the `greatest`.
fn binomials<F: Field>(
    c: &F::Element,
    greatest: u32,
    length: u64,
    field: &F,
    budget: &Budget,
) -> Result<Vec<Vec<F::Element>>> {
    let mut powers = vec![vec![F::ONE]];
    for n in 0..greatest as usize {
        let mut next = [&[F::ZERO], &powers[n][..]].concat();
        next.truncate(length as usize);
        for (sum, a) in next.iter_mut().zip(&powers[n]) {
            field.add(sum, &field.mul(a, c, budget)?, budget)?;
        }
        powers.push(next);
    }
    Ok(powers)
}

/// The terms up to `degree` of a polynomial in x times one in y.
fn product<F: Field>(
    [across, up]: [&[F::Element]; 2],
    degree: u64,
    field: &F,
    budget: &Budget,
) -> Result<Polynomial<F>> {
    let mut terms = Vec::new();
    for (a, x) in across.iter().zip(0..).filter(|(a, _)| !a.is_zero()) {
        for (b, y) in up
            .iter()
            .zip(0..)
            .take((degree + 1 - u64::from(x)) as usize)
        {
            let coefficient = field.mul(a, b, budget)?;
            terms.push(Term { x, y, coefficient });
        }
    }
    Ok(Polynomial::from_distinct_terms(terms))
}

/// The conditions over `base`, the field of the question, for the cluster and its conjugates.
pub(super) fn conditions<F: Field>(
    cluster: &Cluster,
    monomials: &[(u32, u32)],
    base: &F,
    budget: &Budget,
) -> Result<Vec<Vec<F::Element>>> {
    let ring = &cluster.equations()?.ring;
    let field = with_field!(ring, |field| (field as &dyn std::any::Any)
        .downcast_ref::<F>());
    let field = field.ok_or_else(|| invalid("the clusters lie over different fields"))?;
    let rows = at_one_point(cluster, monomials, field, budget)?;
    if field == base {
        return Ok(rows);
    }
    let modulus = relative_modulus(ring, field, base, budget)?;
    let mut split = Vec::new();
    for row in rows {
        let first = split.len();
        split.resize(first + modulus.degree(), vec![F::ZERO; monomials.len()]);
        for (column, entry) in row.iter().enumerate() {
            let digits = field
                .in_powers_of_root(entry, budget)?
                .div_rem(&modulus, base, budget)?
                .1;
            for (target, c) in split[first..].iter_mut().zip(digits.coefficients()) {
                target[column] = c.clone();
            }
        }
    }
    Ok(split)
}

/// The minimal polynomial over `base` of the root of `field`, which is one extension of the ground
/// field. It is the factor of the absolute one on which the image of the base's root is that root.
fn relative_modulus<F: Field>(
    ring: &Ring,
    field: &F,
    base: &F,
    budget: &Budget,
) -> Result<Univariate<F>> {
    let absolute = ring.modulus(field);
    let Some((_, image)) = ring.base().filter(|_| base.extension().is_some()) else {
        return Ok(absolute);
    };
    let image = image.generators(field)[0].at_zero(budget)?;
    let image = field.in_powers_of_root(&image.evaluate(&F::ZERO, field, budget)?, budget)?;
    let difference = image.sub(&Univariate::new(vec![base.root()]), base, budget)?;
    absolute.gcd(&difference, base, budget)?.monic(base, budget)
}
