//! Coordinates whose axes follow the germ, so that its staircase nearly fills a triangle.
//!
//! Any change of coordinates keeps the Tjurina number, so the choices here bear only on the time.

use super::super::located::below;
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Element, Univariate};
use crate::polynomial::{
    Column, Exponents, Field, Polynomial, Term, edge_between, newton_vertices,
};

fn exponents<F: Field>(term: &Term<F>) -> Exponents {
    (term.x.into(), term.y.into())
}

fn vertices<F: Field>(f: &Polynomial<F>) -> Vec<Exponents> {
    newton_vertices(f.terms().iter().map(exponents).collect())
}

fn on_edge<F: Field>(f: &Polynomial<F>, edge: [Exponents; 2]) -> impl Iterator<Item = &Term<F>> {
    let ((p, q), _) = edge_between(edge[0], edge[1]);
    let weight = move |(i, j): Exponents| p * i + q * j;
    (f.terms().iter()).filter(move |term| weight(exponents(term)) == weight(edge[0]))
}

pub(super) fn is_weighted_homogeneous<F: Field>(f: &Polynomial<F>) -> bool {
    matches!(vertices(f)[..], [left, right] if on_edge(f, [left, right]).count() == f.terms().len())
}

/// The terms up to `degree` of `f` in other coordinates. The characteristic is 0.
pub(super) fn straightened<F: Field>(
    f: &Polynomial<F>,
    degree: u64,
    field: &F,
    budget: &Budget,
) -> Result<Polynomial<F>> {
    let mut f = below(f, degree + 1);
    for _ in 0..2 {
        let mut slope = 0;
        // It ends: the slope rises, and stays below the degree.
        while let Some(shift) = next_shift(&f, slope, field, budget)? {
            slope = shift.x.into();
            f = substituted(f, &shift, degree, field, budget)?;
        }
        f = f.transposed();
    }
    Ok(f)
}

/// The first c x^k, with k above `slope`, that more roots of `f` start with than follow y = 0 there.
fn next_shift<F: Field>(
    f: &Polynomial<F>,
    slope: u64,
    field: &F,
    budget: &Budget,
) -> Result<Option<Term<F>>> {
    budget.spend(32 * f.terms().len())?;
    for edge in vertices(f).windows(2) {
        let (((p, k), length), on_axis) = (edge_between(edge[0], edge[1]), edge[1].1);
        // A root of multiplicity m needs m + 1 terms.
        let terms: Vec<_> = on_edge(f, [edge[0], edge[1]]).collect();
        if p > 1 || k <= slope || terms.len() as u64 <= on_axis.max(1) + 1 {
            continue;
        }
        let mut face = vec![F::ZERO; length as usize + 1];
        for term in terms {
            face[(u64::from(term.y) - on_axis) as usize] = term.coefficient.clone();
        }
        let factors = Univariate::new(face).squarefree(field, budget)?;
        let deepest = factors
            .last()
            .filter(|(_, m)| u64::from(*m) > on_axis.max(1));
        if let Some([constant, leading]) = deepest.map(|(factor, _)| factor.coefficients()) {
            return Ok(Some(Term {
                x: k as u32,
                y: 0,
                coefficient: field.quotient(&field.negative(constant), leading, budget)?,
            }));
        }
    }
    Ok(None)
}

/// f(x, y + c x^k) up to `degree`. The terms with equal i + k j are shifted together.
fn substituted<F: Field>(
    f: Polynomial<F>,
    shift: &Term<F>,
    degree: u64,
    field: &F,
    budget: &Budget,
) -> Result<Polynomial<F>> {
    let (k, c, mut terms, mut bytes) = (u64::from(shift.x), &shift.coefficient, Vec::new(), 0);
    let weighted = |term: Term<F>| {
        let (i, j) = exponents(&term);
        (i + k * j, j, term.coefficient)
    };
    let mut given: Vec<_> = f.into_terms().into_iter().map(weighted).collect();
    given.sort_unstable_by_key(|term| term.0);
    for alike in given.chunk_by_mut(|a, b| a.0 == b.0) {
        let mut column = Column::new(alike, c, field, budget)?;
        for j in 0..column.height {
            budget.spend(32)?;
            let (i, coefficient) = (column.x - k * j, column.row(j, c, field, budget)?);
            if i + j <= degree && !coefficient.is_zero() {
                bytes += coefficient.bytes();
                budget.admit(Limit::Memory, bytes)?;
                budget.admit(Limit::Exponent, i)?;
                terms.push(Term {
                    x: i as u32,
                    y: j as u32,
                    coefficient: std::mem::take(coefficient),
                });
            }
        }
    }
    Polynomial::from_distinct_terms(terms).primitive(budget)
}
