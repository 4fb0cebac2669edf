//! The coefficient of one power of x in a transform, expanded in y as far as it is needed.

use super::chart::Chart;
use crate::algebra::{Integer, Number};
use crate::budget::{Budget, Limit};
use crate::error::Result;

/// `Σ a_k (shift + y)^k`. Each pass of Horner's rule makes one more row final.
pub(super) struct Column {
    pub x: u64,
    /// The rows from here on are zero.
    pub height: u64,
    /// An estimate of the memory held once every row is final.
    pub bytes: u64,
    finished: usize,
    /// The final rows; in a dense column, then what Horner's rule has made of the rest.
    rows: Vec<Number>,
    /// In a sparse column, `(k, a_k C(k, finished))`.
    sparse_terms: Vec<(u64, Number)>,
    /// The size in words that the numbers may reach.
    words: usize,
}

impl Column {
    /// Takes the coefficients out of `terms`, which are `(x, k, a_k)` with one `x`.
    pub fn new(terms: &mut [(u64, u64, Number)], chart: &Chart, budget: &Budget) -> Result<Self> {
        let (degree, longest) = (terms.iter()).fold((0, 0), |(k, bits), term| {
            (term.1.max(k), term.2.bits().max(bits))
        });
        let mut column = Self {
            x: terms[0].0,
            height: degree + 1,
            bytes: 0,
            finished: 0,
            rows: Vec::new(),
            sparse_terms: Vec::new(),
            words: 0,
        };
        let taken = terms
            .iter_mut()
            .map(|term| (term.1, std::mem::take(&mut term.2)));
        if degree / 32 > taken.len() as u64 {
            column.sparse_terms = taken.collect();
            return Ok(column);
        }
        let bits = longest.saturating_add(degree.saturating_mul(chart.shift.bits()));
        budget.admit(Limit::CoefficientBits, bits)?;
        let coordinates = chart.field.degree() as u64;
        let each = if bits < 64 { 16 } else { 64 + bits / 8 };
        column.bytes = column
            .height
            .saturating_mul(each)
            .saturating_mul(coordinates)
            + 128;
        column.words = ((bits / 64 + 1) * coordinates) as usize;
        budget.admit(Limit::Memory, column.bytes)?;
        column.rows.resize(column.height as usize, Number::ZERO);
        for (k, coefficient) in taken {
            column.rows[k as usize] = coefficient;
        }
        Ok(column)
    }

    /// The coefficient of `y^row`, where `row` is below the height.
    #[inline]
    pub fn row(&mut self, row: u64, chart: &Chart, budget: &Budget) -> Result<&mut Number> {
        while self.finished as u64 <= row {
            if self.sparse_terms.is_empty() {
                self.horner_pass(chart, budget)?;
            } else {
                self.binomial_pass(chart, budget)?;
            }
            self.finished += 1;
        }
        Ok(&mut self.rows[row as usize])
    }

    fn horner_pass(&mut self, chart: &Chart, budget: &Budget) -> Result<()> {
        let (by_addition, work) = (chart.shift.is_one(), 2 + self.words * chart.shift.words());
        let mut rows = self.rows[self.finished..].iter_mut().rev();
        let Some(mut above) = rows.next() else {
            return Ok(());
        };
        for row in rows {
            budget.spend(work)?;
            if by_addition {
                *row += above;
            } else {
                chart.field.add_product(row, above, &chart.shift, budget)?;
            }
            above = row;
        }
        Ok(())
    }

    fn binomial_pass(&mut self, chart: &Chart, budget: &Budget) -> Result<()> {
        let (row, mut sum) = (self.finished as u64, Number::ZERO);
        for (k, coefficient) in self.sparse_terms.iter_mut().filter(|term| term.0 >= row) {
            let power = chart.field.pow(&chart.shift, *k - row, budget)?;
            sum += &chart.field.checked_mul(coefficient, &power, budget)?;
            *coefficient = coefficient.scaled(&Integer::from(*k - row), &Integer::from(row + 1));
        }
        budget.admit(Limit::Memory, sum.bytes().saturating_mul(row))?;
        self.rows.push(sum);
        Ok(())
    }
}
