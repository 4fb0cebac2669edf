//! Wide gaps in the degrees of a polynomial's terms, which let a short one have a long chain.

use super::LONG_RUN;
use crate::budget::Budget;
use crate::error::Result;
use crate::polynomial::{Field, Polynomial, Term, sort_by_level};

const SHORT_RUN: usize = 2;

/// Whether `next` is so far above `last`.
pub(crate) fn is_wide_gap(last: u64, next: u64) -> bool {
    next.saturating_sub(last) > 64 + last / 8
}

/// The free points in a row after which it pays to look for a chain of these polynomials. Each
/// blow-up blurs a gap, so where they have one it is sooner.
pub(crate) fn run_before_chain<'a, F: Field>(
    mut polynomials: impl Iterator<Item = &'a Polynomial<F>>,
) -> usize {
    match polynomials.any(|f| f.degree_before_gap().is_some()) {
        true => SHORT_RUN,
        false => LONG_RUN,
    }
}

/// As [`run_before_chain`], and a gap between two of the generators counts too.
pub(crate) fn run_before_chain_among<'a, F: Field>(
    generators: impl Iterator<Item = &'a Polynomial<F>> + Clone,
) -> usize {
    let top = |f: &Polynomial<F>| f.terms().iter().map(degree).max();
    let lowest = generators.clone().filter_map(top).min();
    let highest = generators.clone().filter_map(Polynomial::order).max();
    match lowest
        .zip(highest)
        .is_some_and(|(last, next)| is_wide_gap(last, next))
    {
        true => SHORT_RUN,
        false => run_before_chain(generators),
    }
}

fn degree<F: Field>(term: &Term<F>) -> u64 {
    u64::from(term.x) + u64::from(term.y)
}

impl<F: Field> Polynomial<F> {
    /// The least total degree that a wide gap follows.
    pub fn degree_before_gap(&self) -> Option<u64> {
        self.terms()
            .iter()
            .find(|term| is_wide_gap(0, degree(term)))?;
        // Neighbours mostly repeat a recent degree, which spares a long sort.
        let mut recent = vec![u64::MAX; self.0.len().next_power_of_two().min(1 << 12)];
        let mask = recent.len() - 1;
        let is_new = |&degree: &u64| {
            std::mem::replace(&mut recent[degree as usize & mask], degree) != degree
        };
        let mut degrees: Vec<_> = self.terms().iter().map(degree).filter(is_new).collect();
        sort_by_level(&mut degrees, |&degree| degree);
        let gap = degrees
            .windows(2)
            .find(|pair| is_wide_gap(pair[0], pair[1]))?;
        Some(gap[0])
    }

    /// The first column from `least` on that has terms and follows a wide gap.
    pub fn column_after_gap(&self, least: u64) -> Option<u64> {
        let pairs = self
            .0
            .windows(2)
            .map(|pair| [0, 1].map(|k| u64::from(pair[k].x)));
        let wide = pairs.filter(|&[last, next]| is_wide_gap(last, next));
        wide.map(|[_, next]| next).find(|&next| next >= least)
    }

    /// The terms whose total degree is below `bound`.
    pub fn below_degree(&self, bound: u64, budget: &Budget) -> Result<Self> {
        let terms = self.0.iter().filter(|term| degree(term) < bound);
        budget.collect(terms.cloned()).map(Self)
    }

    /// Factors through the origin of a square-free polynomial: those that the terms on both sides of
    /// a gap share. In their product, the terms after the gap would blur a long contact.
    pub fn factors_at_gaps(self, field: &F, budget: &Budget) -> Result<Vec<Self>> {
        let (mut factors, mut rest) = (Vec::new(), self);
        // It ends: each round takes a factor away.
        while let Some(last) = rest.degree_before_gap() {
            let start = rest.below_degree(last + 1, budget)?;
            let end = rest.sub(&start, field, budget)?;
            let (common, [low, high]) = start.gcd_with(&end, field, budget)?;
            let cofactor = match common.is_local_unit() {
                true => Self::one(),
                false => low.add(&high, field, budget)?,
            };
            for spent in [start, end, low, high] {
                spent.release(budget)?;
            }
            if cofactor.is_local_unit() {
                break;
            }
            factors.push(common.into_normalised(field, budget)?);
            rest = cofactor.into_normalised(field, budget)?;
        }
        factors.push(rest);
        Ok(factors)
    }
}
