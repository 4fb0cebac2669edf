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
    /// With a weight from which on all are zero.
    Dense(Vec<T>, usize),
    Sparse(BTreeMap<u64, T>),
}

impl<T: Clone> Sum<T> {
    /// A thin staircase leaves most monomials unused.
    pub fn new(bound: u64, colength: u64, zero: T) -> Self {
        match bound <= (4096 + 64 * colength.min(1 << 15)) {
            true => Self::Dense(vec![zero; bound as usize], 0),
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
            Self::Dense(sums, end) => {
                *end = (*end).max(terms.last().map_or(0, |term| (term.0 + shift + 1) as usize));
                terms.iter().try_for_each(|(weight, c)| {
                    scalars.add_product(&mut sums[(weight + shift) as usize], factor, c, budget)
                })
            }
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

    /// Takes out the first term. None is lighter than `start`.
    pub fn pop<F: Field, S: Scalars<F, Scalar = T>>(
        &mut self,
        start: u64,
        scalars: &S,
    ) -> Option<(u64, T)> {
        match self {
            Self::Dense(sums, end) => {
                let mut rest = sums
                    .get_mut(start as usize..*end)
                    .unwrap_or_default()
                    .iter_mut()
                    .zip(start..);
                let first = rest.find(|(c, _)| !scalars.is_zero(c));
                if first.is_none() {
                    *end = 0;
                }
                first.map(|(c, weight)| (weight, std::mem::replace(c, scalars.zero())))
            }
            Self::Sparse(sums) => {
                std::iter::from_fn(|| sums.pop_first()).find(|(_, c)| !scalars.is_zero(c))
            }
        }
    }
}
