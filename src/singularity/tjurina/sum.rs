//! The polynomial that a standard basis is reducing.

use std::collections::BTreeMap;

use super::scalars::Scalars;
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::polynomial::Field;

/// Weights and coefficients, ascending.
pub(super) type Terms<T> = Vec<(u64, T)>;

/// The coefficients, by the weights of their monomials.
pub(super) enum Sum<T> {
    /// With a bit for each, without which it is zero.
    Dense(Vec<T>, Vec<u64>),
    Sparse(BTreeMap<u64, T>),
}

impl<T: Clone> Sum<T> {
    /// A thin staircase leaves most monomials unused.
    pub fn new(bound: u64, colength: u64, zero: T) -> Self {
        match bound <= (4096 + 64 * colength.min(1 << 15)) {
            true => Self::Dense(vec![zero; bound as usize], vec![0; bound as usize / 64 + 1]),
            false => Self::Sparse(BTreeMap::new()),
        }
    }

    /// Adds `factor` times `terms`, made heavier by `shift`, below `bound`.
    pub fn add<F: Field, S: Scalars<F, Scalar = T>>(
        &mut self,
        (factor, shift): (&T, u64),
        terms: &[(u64, T)],
        bound: u64,
        scalars: &S,
        budget: &Budget,
    ) -> Result<()> {
        let terms = &terms[..terms.partition_point(|term| term.0 + shift < bound)];
        budget.spend(16 + terms.len() * scalars.cost(factor))?;
        match self {
            Self::Dense(sums, marks) => terms.iter().try_for_each(|(weight, c)| {
                let place = weight.wrapping_add(shift) as usize;
                marks[place / 64] |= 1 << (place % 64);
                scalars.add_product(&mut sums[place], factor, c, budget)
            }),
            Self::Sparse(sums) => {
                budget.spend(16 * terms.len())?;
                budget.admit(Limit::Terms, sums.len() as u64)?;
                terms.iter().try_for_each(|(weight, c)| {
                    let sum = sums.entry(weight + shift).or_insert_with(|| scalars.zero());
                    scalars.add_product(sum, factor, c, budget)
                })
            }
        }
    }

    pub fn most_terms(&self) -> usize {
        match self {
            Self::Dense(_, marks) => marks.iter().map(|mark| mark.count_ones() as usize).sum(),
            Self::Sparse(sums) => sums.len(),
        }
    }

    /// Takes out the first term. None is lighter than `start`.
    #[inline]
    pub fn pop<F: Field, S: Scalars<F, Scalar = T>>(
        &mut self,
        start: u64,
        scalars: &S,
    ) -> Option<(u64, T)> {
        match self {
            Self::Dense(sums, marks) => {
                for (k, mark) in marks.iter_mut().enumerate().skip(start as usize / 64) {
                    while *mark != 0 {
                        let place = 64 * k + mark.trailing_zeros() as usize;
                        *mark &= *mark - 1;
                        if !scalars.is_zero(&sums[place]) {
                            let c = std::mem::replace(&mut sums[place], scalars.zero());
                            return Some((place as u64, c));
                        }
                    }
                }
                None
            }
            Self::Sparse(sums) => {
                std::iter::from_fn(|| sums.pop_first()).find(|(_, c)| !scalars.is_zero(c))
            }
        }
    }
}
