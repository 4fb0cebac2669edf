//! Bounds on the exponents and the coefficients of a subresultant.

use super::Rows;
use crate::budget::Budget;
use crate::error::Result;
use crate::field::Integer;

/// Heights on a Newton polygon are rounded up to multiples of its inverse.
const SCALE: i128 = 1 << 24;

/// The exponents of x that a subresultant can have.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub low: u64,
    pub high: u64,
}

impl Span {
    /// From the Newton polygons. `None` if the subresultant of degree `j` is zero.
    pub fn of<C>(pair: [&Rows<C>; 2], j: usize, budget: &Budget) -> Result<Option<Self>> {
        let high = pair.map(|rows| hull(rows, |row| Some(row.last()?.0.into())));
        let low = pair.map(|rows| hull(rows, |row| Some(-i128::from(row.first()?.0))));
        let bounds = heaviest_term(&low, j, budget)?.zip(heaviest_term(&high, j, budget)?);
        Ok(bounds
            .filter(|(low, high)| -low <= *high)
            .map(|(low, high)| Self {
                low: -low as u64,
                high: high as u64,
            }))
    }

    pub fn count(self) -> u64 {
        self.high - self.low + 1
    }
}

/// The least concave function above the rows' weights, from the top row down to the last that is
/// not zero.
fn hull<R>(rows: &[R], weight: impl Fn(&R) -> Option<i128>) -> Vec<i128> {
    let mut vertices = Vec::<(i128, i128)>::new();
    let weights = (0..).zip(rows.iter().rev());
    for (k, w) in weights.filter_map(|(k, row)| Some((k, weight(row)? * SCALE))) {
        while let [.., (k0, w0), (k1, w1)] = vertices[..]
            && (w1 - w0) * (k - k0) <= (w - w0) * (k1 - k0)
        {
            vertices.pop();
        }
        vertices.push((k, w));
    }
    let mut heights = vec![vertices[0].1];
    for edge in vertices.windows(2) {
        let (length, rise) = (edge[1].0 - edge[0].0, edge[1].1 - edge[0].1);
        heights.extend((1..=length).map(|k| edge[0].1 - (-rise * k).div_euclid(length)));
    }
    heights.resize(rows.len(), i128::MIN);
    heights
}

/// A bound on the weight of a term in the determinants of the subresultant's coefficients.
///
/// For concave weights, two rows of one polynomial lose nothing by taking their columns in order.
/// So a heaviest term is a path that gives each next column to the next row of either polynomial.
fn heaviest_term([f, g]: &[Vec<i128>; 2], j: usize, budget: &Budget) -> Result<Option<i128>> {
    let (rows_of_f, rows_of_g) = (g.len() - 1 - j, f.len() - 1 - j);
    let extended = |path: Option<i128>, weights: &[i128], column: usize, is_last: bool| {
        let columns = &weights[column..=column + if is_last { j } else { 0 }];
        let weight = columns.iter().max().filter(|&&w| w > i128::MIN)?;
        Some(path? + weight)
    };
    let mut best = vec![None; rows_of_g + 1];
    best[0] = Some(0);
    for i in 0..=rows_of_f {
        budget.spend(16 * best.len())?;
        for k in usize::from(i == 0)..=rows_of_g {
            let is_last = (i, k) == (rows_of_f, rows_of_g);
            let by_g = k
                .checked_sub(1)
                .and_then(|k| extended(best[k], g, i, is_last));
            best[k] = extended(best[k], f, k, is_last).max(by_g);
        }
    }
    Ok(best[rows_of_g].map(|weight| weight.div_euclid(SCALE)))
}

/// The coefficients have fewer bits than this: Hadamard's bound, on the circle |x| = 1.
pub(super) fn bits([f, g]: [&Rows<Integer>; 2], j: usize, budget: &Budget) -> Result<u64> {
    let mut twice = 0;
    for (rows, copies) in [(f, g.len() - 1 - j), (g, f.len() - 1 - j)] {
        let mut squares = Integer::ZERO;
        for row in rows {
            let sum = (row.iter()).fold(Integer::ZERO, |sum, (_, n)| &sum + &n.abs());
            budget.spend(row.len() * sum.words() + sum.words().pow(2))?;
            squares.add_product(&sum, &sum);
        }
        twice += squares.bits() * copies as u64;
    }
    Ok(twice / 2 + 1)
}
