//! A series φ(x) without constant term, put for y in a polynomial; and the φ that is a root.

use super::product::{doubling, negative_inverse, truncated_product};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Element, Integer};
use crate::polynomial::{Field, Polynomial, sort_by_level};

/// The coefficient of a power of y: `x^order` times a list of coefficients.
struct Row<E> {
    y: usize,
    order: usize,
    coefficients: Vec<E>,
}

/// The rows with terms of degree below `end`, ascending.
fn rows<F: Field>(f: &Polynomial<F>, end: usize, budget: &Budget) -> Result<Vec<Row<F::Element>>> {
    budget.spend(16 * f.terms().len())?;
    let terms = f.terms().iter().map(|t| (t.y as usize, t.x as usize, t));
    let mut terms: Vec<_> = terms.filter(|&(y, x, _)| x + y < end).collect();
    sort_by_level(&mut terms, |&(y, ..)| y as u64);
    let by_rows = terms.chunk_by(|a, b| a.0 == b.0);
    let spans = by_rows
        .clone()
        .map(|row| (row[row.len() - 1].1 - row[0].1) as u64);
    budget.admit(Limit::Memory, 16 * spans.sum::<u64>())?;
    let mut rows = Vec::new();
    for row in by_rows {
        let ((y, order, _), mut coefficients) = (row[0], Vec::new());
        for &(_, x, term) in row {
            budget.resize(&mut coefficients, x - order, F::ZERO)?;
            coefficients.push(term.coefficient.clone());
        }
        rows.push(Row {
            y,
            order,
            coefficients,
        });
    }
    Ok(rows)
}

/// For each j, the first `ends[j]` coefficients in x of the coefficient of `y^j` in `f(x, φ + y)`.
///
/// By Taylor's formula they are sums of the rows of `f` times powers of φ, which all j share.
pub(crate) fn shifted_rows<F: Field>(
    f: &Polynomial<F>,
    series: &[F::Element],
    ends: &[usize],
    field: &F,
    budget: &Budget,
) -> Result<Vec<Vec<F::Element>>> {
    budget.admit(Limit::Terms, ends.iter().map(|&end| end as u64).sum())?;
    let degrees = ends.iter().zip(0..).filter(|(end, _)| **end > 0);
    let rows = rows(
        f,
        degrees.map(|(end, j)| end + j).max().unwrap_or(0),
        budget,
    )?;
    // Each use of a power, and how much of it that takes.
    let mut uses = Vec::new();
    for row in &rows {
        budget.spend(ends.len().min(row.y + 1))?;
        for (j, end) in ends.iter().enumerate().take(row.y + 1) {
            let (exponent, length) = (row.y - j, end.saturating_sub(row.order));
            uses.extend((length > exponent).then_some((exponent, length, row)));
        }
        budget.admit(Limit::Terms, uses.len() as u64)?;
    }
    sort_by_level(&mut uses, |&(exponent, ..)| exponent as u64);
    let mut depths: Vec<_> = uses.iter().map(|(k, length, _)| length - k).collect();
    (1..depths.len())
        .rev()
        .for_each(|k| depths[k - 1] = depths[k - 1].max(depths[k]));

    let sums = ends.iter().map(|&end| budget.filled(F::ZERO, end));
    let mut sums: Vec<_> = sums.collect::<Result<_>>()?;
    let (mut power, mut reached) = (vec![F::ONE], 0);
    let (mut held, mut sizes) = (0, vec![0; ends.len()]);
    for ((exponent, length, row), depth) in uses.into_iter().zip(depths) {
        while reached < exponent {
            reached += 1;
            power = truncated_product(&power, series, reached + depth, field, budget)?;
        }
        let j = row.y - exponent;
        budget.spend(16 * j.min(exponent) * (1 + row.y / 64))?;
        let binomial = Integer::binomial(row.y, j);
        let scaled = budget.collect(row.coefficients.iter().map(|c| field.times(c, &binomial)))?;
        let terms = truncated_product(&scaled, &power, length, field, budget)?;
        for (sum, term) in sums[j][row.order..].iter_mut().zip(terms) {
            budget.spend(sum.words() * (1 + term.denominator_bits() as usize / 8))?;
            match sum.is_zero() {
                true => *sum = term,
                false => field.add(sum, &term, budget)?,
            }
        }
        let size = sums[j].iter().map(Element::bytes).sum();
        held = held + size - std::mem::replace(&mut sizes[j], size);
        budget.admit(Limit::Memory, held)?;
    }
    Ok(sums)
}

/// Extends the known coefficients of the simple `root` of `f` to `length`, by Newton's method.
pub(crate) fn extend_root<F: Field>(
    f: &Polynomial<F>,
    root: &mut Vec<F::Element>,
    length: usize,
    field: &F,
    budget: &Budget,
) -> Result<()> {
    for next in doubling(root.len(), length) {
        let (known, more) = (root.len(), next - root.len());
        let rows = shifted_rows(f, root, &[next, more], field, budget)?;
        let (error, slope) = (&rows[0][known..], &rows[1]);
        if error.iter().all(Element::is_zero) {
            budget.resize(root, next, F::ZERO)?;
        } else {
            let inverse = negative_inverse(slope, field, budget)?;
            root.extend(truncated_product(error, &inverse, more, field, budget)?);
        }
    }
    Ok(())
}
