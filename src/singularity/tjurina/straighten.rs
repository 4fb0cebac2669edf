//! Coordinates whose axes follow the germ, so that its staircase nearly fills a triangle.
//!
//! Any change of coordinates keeps the Tjurina number, so the choices here bear only on the time.

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Element, Univariate};
use crate::polynomial::{Column, Exponents, Field, Polynomial, Term, edge_between, sort_by_level};

fn exponents<F: Field>(term: &Term<F>) -> Exponents {
    (term.x.into(), term.y.into())
}

fn on_edge<F: Field>(f: &Polynomial<F>, edge: [Exponents; 2]) -> impl Iterator<Item = &Term<F>> {
    let ((p, q), _) = edge_between(edge[0], edge[1]);
    let weight = move |(i, j): Exponents| p * i + q * j;
    (f.terms().iter()).filter(move |term| weight(exponents(term)) == weight(edge[0]))
}

/// Milnor and Orlik's formula, for an `f` that is reduced, if it is weighted homogeneous.
pub(super) fn weighted_homogeneous_milnor_number<F: Field>(f: &Polynomial<F>) -> Option<u64> {
    let [left, right] = f.newton_vertices()[..] else {
        return None;
    };
    let ((p, q), _) = edge_between(left, right);
    let [p, q, degree] = [p, q, p * left.0 + q * left.1].map(u128::from);
    let is_homogeneous = on_edge(f, [left, right]).count() == f.terms().len();
    is_homogeneous.then(|| ((degree - p) * (degree - q) / (p * q)) as u64)
}

/// `f` after the linear part of the change to those coordinates. The characteristic is 0.
pub(super) fn with_tangents_as_axes<F: Field>(
    f: Polynomial<F>,
    field: &F,
    budget: &Budget,
) -> Result<Polynomial<F>> {
    for_both_axes(f, budget, |f| match next_shift(&f, 0, field, budget)? {
        Some(shift) if shift.x == 1 => substituted(f, &shift, u64::MAX, field, budget),
        _ => Ok(f),
    })
}

/// Applies `shifted`, which moves y, and then again to move x.
fn for_both_axes<F: Field>(
    f: Polynomial<F>,
    budget: &Budget,
    mut shifted: impl FnMut(Polynomial<F>) -> Result<Polynomial<F>>,
) -> Result<Polynomial<F>> {
    let f = shifted(f)?;
    let may_move_x = |edge: &[Exponents]| {
        edge_between(edge[0], edge[1]).0.1 == 1 && on_edge(&f, [edge[0], edge[1]]).count() > 2
    };
    match f.newton_vertices().windows(2).any(may_move_x) {
        true => shifted(f.into_transposed(budget)?)?.into_transposed(budget),
        false => Ok(f),
    }
}

/// The terms up to `degree` of `f` in other coordinates, and whether no term was dropped. The
/// characteristic is 0.
pub(super) fn straightened<F: Field>(
    whole: &Polynomial<F>,
    degree: u64,
    field: &F,
    budget: &Budget,
) -> Result<(Polynomial<F>, bool)> {
    let f = whole.below_degree(degree + 1, budget)?;
    let mut is_whole = f.terms().len() == whole.terms().len();
    let f = for_both_axes(f, budget, |mut f| {
        let mut slope = 0;
        // It ends: the slope rises, and stays below the degree.
        while let Some(shift) = next_shift(&f, slope, field, budget)? {
            slope = shift.x.into();
            is_whole &= slope == 1;
            f = substituted(f, &shift, degree, field, budget)?;
        }
        Ok(f)
    })?;
    Ok((f, is_whole))
}

/// The first c x^k, with k above `slope`, that more roots of `f` start with than follow y = 0 there.
fn next_shift<F: Field>(
    f: &Polynomial<F>,
    slope: u64,
    field: &F,
    budget: &Budget,
) -> Result<Option<Term<F>>> {
    budget.spend(32 * f.terms().len())?;
    for edge in f.newton_vertices().windows(2) {
        let (((p, k), length), on_axis) = (edge_between(edge[0], edge[1]), edge[1].1);
        // A root of multiplicity m needs m + 1 terms.
        let terms = || on_edge(f, [edge[0], edge[1]]);
        if p > 1 || k <= slope || terms().count() as u64 <= on_axis.max(1) + 1 {
            continue;
        }
        let mut face = vec![F::ZERO; length as usize + 1];
        for term in terms() {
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

/// f(x, y + c x^k) up to `degree`, with y scaled to clear the denominator of c. The terms with equal
/// i + k j are shifted together.
fn substituted<F: Field>(
    f: Polynomial<F>,
    shift: &Term<F>,
    degree: u64,
    field: &F,
    budget: &Budget,
) -> Result<Polynomial<F>> {
    let (k, (c, denominator)) = (u64::from(shift.x), &shift.coefficient.fraction(budget)?);
    let (mut terms, mut bytes) = (Vec::with_capacity(f.terms().len()), 0);
    let (highest, mut powers) = (f.degrees().1 as usize, vec![F::ONE]);
    while powers.len() <= highest && !denominator.is_one() {
        powers.push(field.mul(&powers[powers.len() - 1], denominator, budget)?);
        budget.admit(
            Limit::Memory,
            powers.len() as u64 * powers[powers.len() - 1].bytes(),
        )?;
    }
    let mut given = Vec::with_capacity(f.terms().len());
    for term in f.into_terms() {
        let (i, j) = exponents(&term);
        let coefficient = match powers
            .get(highest - j as usize)
            .filter(|power| !power.is_one())
        {
            Some(power) => field.mul(&term.coefficient, power, budget)?,
            None => term.coefficient,
        };
        given.push((i + k * j, j, coefficient));
    }
    sort_by_level(&mut given, |term| term.0);
    for alike in given.chunk_by_mut(|a, b| a.0 == b.0) {
        let mut column = Column::new(alike, c, field, budget)?;
        // The degree i + j falls by k - 1 with each row.
        if column.x - (k - 1) * (column.height - 1) > degree {
            continue;
        }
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
    Polynomial::from_distinct_terms(terms).into_primitive(budget)
}
