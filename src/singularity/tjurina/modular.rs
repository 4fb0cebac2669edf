//! The colength over a number field, proved from its images modulo primes.
//!
//! One prime bounds it from above, and gives a weight past which all monomials lie in the ideal. The
//! multiples of the generators, cut off there, are a matrix with some rank r modulo that prime. Each
//! prime at which the rank is at most r divides all minors of size r + 1. Once the product of those
//! primes exceeds Hadamard's bound, the minors are 0, which bounds the colength from below.

use std::ops::RangeInclusive;
use std::sync::OnceLock;

use super::scalars::{Exact, Modular, SEVERAL, Several};
use super::standard_basis::{Problem, Staircase, Truncated};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::field::modular::{Prime, with_reduction};
use crate::field::{Arithmetic, Integer, NumberField};

const BITS_PER_PRIME: u64 = 61;
/// So many cost less than a bound from the topological type.
const FEW_PRIMES: u64 = 1 + 4 * SEVERAL as u64;

/// The large primes. Finding one costs as much as a small standard basis, so the first are kept.
fn primes() -> impl Iterator<Item = Prime> {
    const KEPT: usize = 256;
    static FIRST: [OnceLock<Option<Prime>>; KEPT] = [const { OnceLock::new() }; KEPT];
    let mut count = 0;
    std::iter::successors(Prime::large().next(), move |prime| {
        count += 1;
        let next = || {
            (3..prime.value)
                .rfind(|&n| Prime::is_prime(n))
                .map(Prime::new)
        };
        match FIRST.get(count) {
            Some(kept) => *kept.get_or_init(next),
            None => next(),
        }
    })
}

/// The colength is known to lie in `range`.
pub(super) fn colength(
    problem: &Problem<NumberField>,
    range: RangeInclusive<u64>,
    field: &NumberField,
    budget: &Budget,
) -> Result<i64> {
    let (mut primes, least) = (primes(), || Ok(*range.start()));
    // It ends: only finitely many primes change a rank, or make a pivot a zero divisor.
    while let Some(prime) = primes.next() {
        let found = with_reduction!(field, prime, |ring| problem.solve(
            &Modular(ring),
            *range.end(),
            budget
        ))?;
        let Some(found) = found else { continue };
        if found.colength == *range.start() {
            return Ok(found.colength as i64);
        }
        if let Some(colength) = proved(problem, &found, &least, &mut primes, field, budget)? {
            return Ok(colength);
        }
    }
    Err(Error::internal("the primes ran out"))
}

/// The colength of an ideal that may not be finite, if it is small and the ideal holds all monomials
/// of the degree `needed`. Otherwise, a degree of which it holds them if one was found. `least` works
/// out a lower bound.
pub(super) fn small_colength(
    problem: &Problem<NumberField>,
    needed: u64,
    least: &dyn Fn() -> Result<u64>,
    field: &NumberField,
    budget: &Budget,
) -> Result<std::result::Result<i64, Option<u64>>> {
    let mut primes = primes();
    let Some(prime) = primes.next() else {
        return Ok(Err(None));
    };
    let found = with_reduction!(field, prime, |ring| {
        problem.solve_within(&Modular(ring), u64::MAX, 3, budget)
    });
    match found? {
        None => Ok(Err(None)),
        Some(found) if found.degree() > needed => Ok(Err(Some(found.degree()))),
        Some(found) => Ok(proved(problem, &found, least, &mut primes, field, budget)?.ok_or(None)),
    }
}

/// The colength, unless one of the other `primes` shows the `candidate` to be too high.
fn proved(
    problem: &Problem<NumberField>,
    candidate: &Staircase,
    least: &dyn Fn() -> Result<u64>,
    primes: &mut dyn Iterator<Item = Prime>,
    field: &NumberField,
    budget: &Budget,
) -> Result<Option<i64>> {
    let (weights, bound, colength) = (candidate.weights, candidate.bound, candidate.colength);
    let truncated = problem.truncated(weights, bound, budget)?;
    let rank = weights.count(bound, &[]) - colength;
    let needed = hadamard_bits(&truncated, rank + 1, field, budget)?.div_ceil(BITS_PER_PRIME);
    if needed > FEW_PRIMES && least()? == colength {
        return Ok(Some(colength as i64));
    }
    let (mut agreeing, mut has_tried_exactly) = (1, needed <= 32);
    while agreeing < needed {
        let (Some(prime), before) = (primes.next(), budget.work()) else {
            return Ok(None);
        };
        let (found, count) = if field.degree() == 1 && needed - agreeing > 2 {
            let mut several = [prime; SEVERAL];
            for place in &mut several[1..] {
                *place = primes
                    .next()
                    .ok_or_else(|| Error::internal("the primes ran out"))?;
            }
            (
                truncated.staircase(&Several(several), budget)?,
                SEVERAL as u64,
            )
        } else {
            (
                with_reduction!(field, prime, |ring| truncated
                    .staircase(&Modular(ring), budget))?,
                1,
            )
        };
        match found {
            Some(other) if other.colength < colength => return Ok(None),
            Some(_) => agreeing += count,
            None => continue,
        }
        // Hadamard's bound is far too high for a sparse ideal, whose own numbers stay short.
        if !std::mem::replace(&mut has_tried_exactly, true) {
            let allowance = (budget.work() - before).saturating_mul(needed / 16) / count;
            let exact = Exact::new(field, budget.work().saturating_add(allowance));
            if let Some(found) = problem.solve(&exact, u64::MAX, budget)? {
                return Ok(Some(found.colength as i64));
            }
        }
    }
    Ok(Some(colength as i64))
}

/// Every conjugate of a minor of this size is below 2 to this power: the product of the lengths of the
/// longest rows. A heavy multiple of a generator keeps only its first terms.
fn hadamard_bits(
    ideal: &Truncated<NumberField>,
    mut size: u64,
    field: &NumberField,
    budget: &Budget,
) -> Result<u64> {
    // Each group is the bits of the squared length of some rows, and their number.
    let (roots, mut groups) = (root_bounds(field), Vec::<(u64, u64)>::new());
    for generator in &ideal.generators {
        let (mut square, first) = (Integer::ZERO, groups.len());
        for (weight, coefficient) in generator {
            let entry = house(coefficient.coordinates(), &roots);
            budget.spend(16 + entry.words() * entry.words())?;
            square.add_product(&entry, &entry);
            let bits = square.bits();
            match groups[first..].last_mut() {
                Some(last) if last.0 == bits => {}
                last => {
                    budget.spend((ideal.bound / ideal.weights.y) as usize)?;
                    let rows = ideal.weights.count(ideal.bound - weight, &[]);
                    last.into_iter().for_each(|last| last.1 -= rows);
                    groups.push((bits, rows));
                }
            }
        }
    }
    groups.sort_unstable();
    let twice = groups.iter().rev().fold(0u64, |sum, &(bits, rows)| {
        let taken = rows.min(size);
        size -= taken;
        sum.saturating_add(taken.saturating_mul(bits))
    });
    Ok(twice.div_ceil(2))
}

/// For each element of the basis that coordinates refer to, a bound on the size of its conjugates.
fn root_bounds(field: &NumberField) -> Vec<Integer> {
    let (mut bounds, tower) = (vec![Integer::ONE], field.tower().collect::<Vec<_>>());
    for top in tower.into_iter().rev().filter_map(NumberField::top) {
        // Cauchy's bound on the roots of a monic polynomial.
        let sizes = top
            .top_power
            .iter()
            .map(|c| house(c.coordinates(), &bounds));
        let mut root = sizes.max().unwrap_or_default();
        root.add_product(&Integer::ONE, &Integer::ONE);
        let below = bounds.len();
        for k in below..below * top.top_power.len() {
            bounds.push(&bounds[k - below] * &root);
        }
    }
    bounds
}

fn house(coordinates: &[Integer], bounds: &[Integer]) -> Integer {
    let mut sum = Integer::ZERO;
    for (coordinate, bound) in coordinates.iter().zip(bounds) {
        sum.add_product(&coordinate.abs(), bound);
    }
    sum
}
