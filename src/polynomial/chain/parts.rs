//! A polynomial cut at its gaps, so that the pieces that a chain's curve divides need no series.

use super::{Chain, Columns, height};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::Element;
use crate::polynomial::series::shifted_rows;
use crate::polynomial::{Field, Polynomial, Term};

/// A piece `x^order * rest` of a polynomial, whose rows below `zero_rows` vanish along the curve.
pub(super) struct Part<F: Field> {
    pub order: u64,
    rest: Polynomial<F>,
    pub zero_rows: usize,
}

/// The numbers of the first `terms` after which a gap follows, descending. None lies in a column
/// from `end` on.
fn gaps<F: Field>(terms: &[Term<F>], end: u64) -> impl Iterator<Item = usize> {
    let column = |k: usize| terms.get(k).map(|term| u64::from(term.x));
    (1..=terms.len()).rev().filter(move |&k| {
        let [first, last, next] = [0, k - 1, k].map(|k| column(k).unwrap_or(end));
        next - last > last - first + 8
    })
}

fn lowered<F: Field>(terms: &[Term<F>]) -> Polynomial<F> {
    Polynomial(terms.to_vec()).with_exponents(|x, y| (x - terms[0].x, y))
}

/// The smooth curve of which the terms of `f` before some gap are a power, up to a unit.
pub(super) fn smooth_start<F: Field>(
    f: &Polynomial<F>,
    end: u64,
    field: &F,
    budget: &Budget,
) -> Result<Option<Polynomial<F>>> {
    for before in gaps(f.terms(), end) {
        let mut factors = lowered(&f.terms()[..before]).local_factors(field, budget)?;
        if matches!(&factors[..], [(factor, _)] if height(factor) == 1) {
            return Ok(factors.pop().map(|(factor, _)| factor));
        }
    }
    Ok(None)
}

/// More of polynomial `k`, which is `f` before the column `end`: up to the column `wanted`, unless it gets
/// more terms than a power of a curve that has its start.
pub(super) fn while_sparse<F: Field>(
    columns: &mut Columns<F>,
    k: usize,
    (mut f, mut end): (Polynomial<F>, u64),
    wanted: u64,
) -> Result<(Polynomial<F>, u64)> {
    let start = gaps(f.terms(), end).last().unwrap_or(0);
    let most = start.saturating_mul(height(&f) as usize + 1) + 64;
    while end < wanted && f.terms().len() <= most {
        let empty = end.saturating_sub(f.degrees().0.into());
        let (more, further) = columns(k, wanted.min(end + 16 + empty))?;
        if further <= end {
            break;
        }
        (f, end) = (more, further);
    }
    Ok((f, end))
}

/// The least number of `terms` before a gap that the `curve` divides, and how often it does. If there is
/// none, the number before the first gap and 0. The terms may be complete before their last gap is seen.
fn first_multiple<F: Field>(
    terms: &[Term<F>],
    end: u64,
    curve: &Polynomial<F>,
    field: &F,
    budget: &Budget,
) -> Result<(usize, usize)> {
    let mut counts = Vec::from_iter([terms.len()].into_iter().chain(gaps(terms, end)));
    counts.dedup();
    for &count in counts.iter().rev() {
        let (mut rest, mut exponent) = (lowered(&terms[..count]), 0);
        // It ends: each round takes a factor away.
        while let (common, [_, cofactor]) = curve.gcd_with(&rest, field, budget)?
            && !common.is_local_unit()
        {
            (rest, exponent) = (cofactor, exponent + 1);
        }
        if exponent > 0 {
            return Ok((count, exponent));
        }
    }
    Ok((counts[counts.len() - 1], 0))
}

impl<F: Field> Chain<F> {
    /// `f`, which is known before the column `end`, cut at the gaps that follow multiples of the curve.
    pub(super) fn parts(
        &self,
        f: &Polynomial<F>,
        end: u64,
        field: &F,
        budget: &Budget,
    ) -> Result<Vec<Part<F>>> {
        let (mut terms, mut parts) = (f.terms(), Vec::new());
        while let Some(first) = terms.first() {
            let (count, zero_rows) = match &self.equation {
                Some(equation) => first_multiple(terms, end, equation, field, budget)?,
                None => (terms.len(), 0),
            };
            parts.push(Part {
                order: first.x.into(),
                rest: lowered(&terms[..count]),
                zero_rows,
            });
            terms = &terms[count..];
        }
        Ok(parts)
    }

    /// The terms of `f(x, φ + y)` before the column `ends[j]` of each row j.
    pub(super) fn shifted(
        &self,
        parts: &[Part<F>],
        ends: &[u64],
        field: &F,
        budget: &Budget,
    ) -> Result<Polynomial<F>> {
        let (mut terms, mut bytes) = (Vec::new(), 0);
        for part in parts {
            let relative = |(j, end): (usize, &u64)| match j < part.zero_rows {
                true => 0,
                false => end.saturating_sub(part.order) as usize,
            };
            let ends: Vec<_> = ends.iter().enumerate().map(relative).collect();
            let length = ends.iter().copied().max().unwrap_or(0);
            if length == 0 {
                continue;
            }
            let series = self.series(length as u64, field, budget)?;
            let rows = shifted_rows(&part.rest, &series, &ends, field, budget)?;
            for (row, y) in rows.into_iter().zip(0..) {
                let row = row.into_iter().zip(part.order as u32..);
                for (coefficient, x) in row.filter(|(c, _)| !c.is_zero()) {
                    bytes += 8 + coefficient.bytes();
                    terms.push(Term { x, y, coefficient });
                }
            }
            budget.admit(Limit::Memory, bytes)?;
        }
        budget.spend(16 * terms.len())?;
        Polynomial::from_terms(terms, field, budget)
    }
}
