//! The strict transform at the end of a chain.

use super::{Chain, height};
use crate::budget::{Budget, Limit};
use crate::error::{Error, Result};
use crate::polynomial::series::{extend_root, over_unit};
use crate::polynomial::{Field, Polynomial, Term};

/// Whether a transform of height m is divided by the factor of `y^m`, and that of a smooth curve solved
/// for y. Both divide by its first coefficient.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Solving {
    Never,
    /// If the lower rows start in the later half of the columns. The unit then depends on their number.
    IfLate,
    Always,
}

impl<F: Field> Chain<F> {
    /// As many columns of a transform as cost about as much as `wanted` do.
    pub fn window(&self, wanted: u64) -> u64 {
        match self.equation {
            Some(_) => wanted,
            None => wanted.saturating_add(self.length / 8),
        }
    }

    /// The column from `first` on, if any, at which the transform of `f` resumes after a gap. Each column
    /// from there needs one more coefficient of φ.
    pub fn resumption(&self, f: &Polynomial<F>, first: u64) -> Option<u64> {
        self.equation.as_ref()?;
        let level = self.length * height(f);
        Some(f.column_after_gap(level + first)? - level)
    }

    /// The first `columns` of the strict transform at the end of the chain, up to a unit. `f` is known
    /// `length * height` columns further.
    pub fn transform(
        &self,
        f: &Polynomial<F>,
        columns: u64,
        field: &F,
        budget: &Budget,
    ) -> Result<Polynomial<F>> {
        let (n, level) = (self.length, self.length * height(f));
        let end = level + columns;
        budget.admit(Limit::Exponent, end)?;
        let known = f.terms().partition_point(|term| u64::from(term.x) < end);
        let parts = self.parts(&Polynomial(f.terms()[..known].to_vec()), end, field, budget)?;
        let rows = end.div_ceil(n).min(u64::from(f.degrees().1) + 1);
        budget.admit(Limit::Terms, rows)?;
        let mut ends: Vec<_> = (0..rows).map(|j| end - n * j).collect();
        let blown_up = |ends: &[u64]| {
            let mut terms = self.shifted(&parts, ends, field, budget)?.into_terms();
            for term in &mut terms {
                let x = (u64::from(term.x) + n * u64::from(term.y)).checked_sub(level);
                term.x = x.ok_or_else(|| Error::internal("a curve leaves its chain"))? as u32;
            }
            Ok(Polynomial::from_distinct_terms(terms))
        };
        if self.equation.is_none() || self.solving == Solving::Never {
            return blown_up(&ends);
        }
        // The curve may go on far beyond the chain. The lower rows then start late, and need few
        // coefficients of φ, where the factor of y^m would need them all.
        let m = height(f) as usize;
        let lower = blown_up(&ends[..m])?;
        let order = lower.terms().first().map_or(columns, |term| term.x.into());
        ends[..m].fill(0);
        if self.solving == Solving::IfLate && 2 * order < columns {
            return blown_up(&ends)?.add(&lower, field, budget);
        }
        for (end, j) in ends.iter_mut().zip(0..).skip(m) {
            *end = end.saturating_sub(if m == 1 { j * order } else { order });
        }
        ends[m] = ends[m].max(1);
        let upper = blown_up(&ends)?;
        match m {
            1 => as_graph(
                upper.add(&lower, field, budget)?,
                order as u32,
                columns,
                field,
                budget,
            ),
            _ => over_leading_unit(upper, lower, columns, field, budget),
        }
    }
}

/// `u y^m (1 + lower / upper)` before the column `end`, where `upper` is `y^m` times a unit with the
/// constant term u. It does not depend on how far the two are known.
fn over_leading_unit<F: Field>(
    upper: Polynomial<F>,
    lower: Polynomial<F>,
    end: u64,
    field: &F,
    budget: &Budget,
) -> Result<Polynomial<F>> {
    let Term {
        y: m, coefficient, ..
    } = upper.terms()[0].clone();
    let first = Polynomial::monomial(coefficient.clone(), 0, m);
    let Some(order) = lower.terms().first().map(|term| term.x) else {
        return Ok(first);
    };
    let lower = lower
        .with_exponents(|x, y| (x - order, y))
        .scaled(&coefficient, field, budget)?;
    let (unit, width) = (
        upper.with_exponents(|x, y| (x, y - m)),
        end as usize - order as usize,
    );
    let quotient = over_unit(&lower, &unit, width, field, budget)?;
    quotient.times_monomial(order, 0).add(&first, field, budget)
}

/// `u (y - ψ(x))` before the column `end`, where ψ is the root of `f` and has this positive `order`,
/// and `u y` is the first term of `f`.
fn as_graph<F: Field>(
    f: Polynomial<F>,
    order: u32,
    end: u64,
    field: &F,
    budget: &Budget,
) -> Result<Polynomial<F>> {
    let (first, lowering) = (f.terms()[0].clone(), order - 1);
    let lowered = f.map(|term| Term {
        x: term.x + term.y * lowering - lowering,
        ..term.clone()
    });
    let mut root = vec![F::ZERO];
    extend_root(
        &lowered,
        &mut root,
        end as usize - lowering as usize,
        field,
        budget,
    )?;
    let (factor, mut terms) = (field.negative(&first.coefficient), vec![first]);
    for (c, x) in root.iter().zip(lowering..).skip(1) {
        let coefficient = field.mul(c, &factor, budget)?;
        terms.push(Term {
            x,
            y: 0,
            coefficient,
        });
    }
    Ok(Polynomial::from_ascending_terms(terms))
}
