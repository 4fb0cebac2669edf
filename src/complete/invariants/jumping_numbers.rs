//! Jumping numbers with their multiplicities.
//!
//! Let H be the union of the exceptional curves on which λ times the ideal's value is an integer.
//! By local vanishing, the multiplier ideal drops at λ by the Euler characteristic on H of
//! `K - ⌊λF⌋ + H`. That is a sum over the curves of H, so no ideal is computed or unloaded.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use crate::budget::{Budget, Limit};
use crate::cluster::{Cluster, DualGraph, Point};
use crate::error::{Error, Result};
use crate::field::Rational;

/// A jumping number.
#[derive(Clone, Copy, Debug)]
pub struct Jump {
    number: (i64, i64),
    multiplicity: Option<i64>,
    colength: Option<i64>,
}

impl Jump {
    /// The exponent at which the multiplier ideal gets smaller.
    pub fn number(&self) -> Rational {
        Rational::ratio(self.number.0, self.number.1)
    }

    /// The length of the previous multiplier ideal over this one; `None` if it is infinite.
    pub fn multiplicity(&self) -> Option<i64> {
        self.multiplicity
    }

    /// The colength of the multiplier ideal here; `None` if it is infinite.
    pub fn colength(&self) -> Option<i64> {
        self.colength
    }
}

/// An orbit of exceptional curves, or the fixed branches with one exponent.
struct Divisor {
    value: i64,
    /// The number of curves; `None` for fixed branches.
    count: Option<i128>,
    excess: i64,
    /// The values of the curves that meet one of them.
    neighbours: Vec<i64>,
    /// The last `k` for which `k / value` is below the bound.
    last: i64,
}

impl Divisor {
    /// Twice its share of the drop at `k / value`; `None` if that is infinite.
    fn twice_share(&self, k: i64) -> Option<i128> {
        let (k, value) = (i128::from(k), i128::from(self.value));
        let remainders = self
            .neighbours
            .iter()
            .map(|&neighbour| k * i128::from(neighbour) % value);
        let (in_h, fractions) = remainders.fold((0, 0), |(in_h, sum), remainder| {
            (in_h + i128::from(remainder == 0), sum + remainder)
        });
        Some(self.count? * (in_h - 2 + 2 * ((k * i128::from(self.excess) + fractions) / value)))
    }
}

/// `k / value` on a divisor. The least number is the greatest candidate.
struct Candidate<'a>(i64, &'a Divisor);

impl Ord for Candidate<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        (i128::from(other.0) * i128::from(self.1.value))
            .cmp(&(i128::from(self.0) * i128::from(other.1.value)))
    }
}

impl PartialOrd for Candidate<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Candidate<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Candidate<'_> {}

/// The divisors that can have a share. A curve with two neighbours and no excess has none.
fn divisors(cluster: &Cluster, below: &Rational, budget: &Budget) -> Result<Vec<Divisor>> {
    // Most candidates are jumps, so far more of them than the limit allows are refused at once.
    const CANDIDATES_PER_JUMP: u64 = 64;
    let last = |value: i64| {
        let last = (-&(&-below * &value.into()).floor())
            .max(1.into())
            .to_i64()
            .unwrap_or(i64::MAX)
            - 1;
        budget
            .admit(Limit::Terms, last as u64 / CANDIDATES_PER_JUMP)
            .map(|()| last)
    };
    let (graph, excesses, mut divisors) = (
        DualGraph::of(cluster, budget)?,
        cluster.moving_excesses()?,
        Vec::new(),
    );
    for members in cluster.orbits() {
        let (p, value) = (Point::at(members.start), cluster.values()[members.start]);
        let exceptional = graph
            .neighbours(p)
            .iter()
            .map(|q| cluster.values()[q.index()]);
        let neighbours: Vec<_> = exceptional
            .chain(
                cluster
                    .fixed_branches_at(p)
                    .iter()
                    .map(|branch| branch.exponent),
            )
            .collect();
        budget.spend(32)?;
        if value > 0 && (neighbours.len() != 2 || excesses[p.index()] > 0) {
            divisors.push(Divisor {
                value,
                count: Some(members.len() as i128),
                excess: excesses[p.index()],
                neighbours,
                last: last(value)?,
            });
        }
    }
    for value in cluster.fixed_exponents() {
        divisors.push(Divisor {
            value,
            count: None,
            excess: 0,
            neighbours: Vec::new(),
            last: last(value)?,
        });
    }
    Ok(divisors)
}

impl Cluster {
    /// The jumping numbers below `below`, ascending.
    pub fn jumping_numbers(&self, below: &Rational, budget: &Budget) -> Result<Vec<Jump>> {
        let divisors = divisors(&self.unloaded(budget)?, below, budget)?;
        budget.enter("finding jumping numbers");
        let mut candidates: BinaryHeap<_> = divisors
            .iter()
            .filter(|divisor| divisor.last > 0)
            .map(|divisor| Candidate(1, divisor))
            .collect();
        let (mut jumps, mut colength) = (Vec::new(), Some(0i128));
        let narrowed = |n: Option<i128>| {
            n.map(i64::try_from)
                .transpose()
                .map_err(|_| Error::overflow("the colength of a multiplier ideal"))
        };
        while let Some(&Candidate(k, first)) = candidates.peek() {
            let mut twice_drop = Some(0);
            while let Some(&Candidate(j, divisor)) = candidates
                .peek()
                .filter(|next| **next == Candidate(k, first))
            {
                budget.spend(32 * (1 + divisor.neighbours.len()))?;
                candidates.pop();
                twice_drop = twice_drop
                    .zip(divisor.twice_share(j))
                    .map(|(sum, share)| sum + share);
                if j < divisor.last {
                    candidates.push(Candidate(j + 1, divisor));
                }
            }
            if twice_drop != Some(0) {
                let drop = twice_drop.map(|twice| twice / 2);
                colength = colength.zip(drop).map(|(sum, drop)| sum + drop);
                budget.admit(Limit::Terms, jumps.len() as u64 + 1)?;
                jumps.push(Jump {
                    number: (k, first.value),
                    multiplicity: narrowed(drop)?,
                    colength: narrowed(colength)?,
                });
            }
        }
        Ok(jumps)
    }
}
