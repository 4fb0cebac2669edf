//! The shift y -> c + y, on the coefficient of one power of x and only as far as it is needed.

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::Element;
use crate::polynomial::{Field, sort_by_level};

/// `Σ a_k (shift + y)^k`. Every call is given the same shift and field.
///
/// Each pass of Horner's rule makes one more row final.
pub(crate) struct Column<F: Field> {
    pub x: u64,
    /// The rows from here on are zero.
    pub height: u64,
    /// An estimate of the memory held once every row is final.
    pub bytes: u64,
    finished: usize,
    /// The final rows; in a dense column, then what Horner's rule has made of the rest.
    rows: Vec<F::Element>,
    /// In a sparse column, `(k, a_k u, v)` by ascending k, where `C(k, finished) = u p^v` in characteristic p.
    sparse_terms: Vec<(u64, F::Element, u32)>,
    /// The size in words that the numbers may reach.
    words: usize,
}

impl<F: Field> Column<F> {
    /// Takes the coefficients out of `terms`, which are `(x, k, a_k)` with one `x` and distinct `k`.
    pub fn new(
        terms: &mut [(u64, u64, F::Element)],
        shift: &F::Element,
        field: &F,
        budget: &Budget,
    ) -> Result<Self> {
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
            column.sparse_terms = taken.map(|(k, a)| (k, a, 0)).collect();
            sort_by_level(&mut column.sparse_terms, |term| term.0);
            return Ok(column);
        }
        let bits = longest.saturating_add(degree.saturating_mul(shift.bits()));
        budget.admit(Limit::CoefficientBits, bits)?;
        let coordinates = field.degree() as u64;
        let each = if bits < 64 { 16 } else { 64 + bits / 8 };
        column.bytes = column
            .height
            .saturating_mul(each)
            .saturating_mul(coordinates)
            + 128;
        column.words = ((bits / 64 + 1) * coordinates) as usize;
        budget.admit(Limit::Memory, column.bytes)?;
        column.rows = Vec::from_iter((0..column.height).map(|_| F::ZERO));
        for (k, coefficient) in taken {
            column.rows[k as usize] = coefficient;
        }
        Ok(column)
    }

    /// The coefficient of `y^row`, where `row` is below the height.
    #[inline]
    pub fn row(
        &mut self,
        row: u64,
        shift: &F::Element,
        field: &F,
        budget: &Budget,
    ) -> Result<&mut F::Element> {
        while self.finished as u64 <= row {
            if self.sparse_terms.is_empty() {
                self.horner_pass(shift, field, budget)?;
            } else {
                self.binomial_pass(shift, field, budget)?;
            }
            self.finished += 1;
        }
        Ok(&mut self.rows[row as usize])
    }

    fn horner_pass(&mut self, shift: &F::Element, field: &F, budget: &Budget) -> Result<()> {
        let (by_addition, work) = (shift.is_one(), 2 + self.words * shift.words());
        // Short numbers are counted a run at a time.
        let (run, mut end) = (if work < 64 { 1024 } else { 1 }, self.rows.len());
        while end > self.finished + 1 {
            let start = end.saturating_sub(run + 1).max(self.finished);
            budget.spend(work * (end - start - 1))?;
            let Some((mut above, rows)) = self.rows[start..end].split_last_mut() else {
                break;
            };
            for row in rows.iter_mut().rev() {
                if by_addition {
                    field.add(row, above);
                } else {
                    field.add_product(row, above, shift, budget)?;
                }
                above = row;
            }
            end = start + 1;
        }
        Ok(())
    }

    fn binomial_pass(&mut self, shift: &F::Element, field: &F, budget: &Budget) -> Result<()> {
        let (row, mut sum) = (self.finished as u64, F::ZERO);
        let (bottom, lost) = prime_to(field.characteristic(), row + 1);
        let bottom = field.divisor(&field.integer(bottom.into()), budget)?;
        let (mut power, mut exponent) = (F::ONE, row);
        for (k, coefficient, order) in self.sparse_terms.iter_mut().filter(|term| term.0 >= row) {
            budget.spend(16)?;
            if *order == 0 {
                let step = field.pow(shift, *k - exponent, budget)?;
                (power, exponent) = (field.mul(&power, &step, budget)?, *k);
                field.add(&mut sum, &field.mul(coefficient, &power, budget)?);
            }
            if *k > row {
                let (top, gained) = prime_to(field.characteristic(), *k - row);
                *coefficient =
                    field.divide(&field.times(coefficient, &top.into()), &bottom, budget)?;
                *order = *order + gained - lost;
            }
        }
        budget.admit(Limit::Memory, sum.bytes().saturating_mul(row))?;
        self.rows.push(sum);
        Ok(())
    }
}

/// `(u, v)` with `n = u p^v` and `u` prime to `p`, which may be 0. `n` is positive.
fn prime_to(p: u64, mut n: u64) -> (u64, u32) {
    let mut order = 0;
    while p > 0 && n.is_multiple_of(p) {
        (n, order) = (n / p, order + 1);
    }
    (n, order)
}

#[cfg(test)]
mod tests {
    use rand::Rng;
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::field::samples::*;
    use crate::polynomial::{Polynomial, Term};

    test_in_every_field!(a_shift_is_the_sum_of_powers, shifts, 40);

    fn shifts<F: Field>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        let (shift, degree) = (element(field, rng), [9, 140][rng.random_range(0..2)]);
        let line = Polynomial::monomial(shift.clone(), 0, 0)
            .add(&Polynomial::monomial(F::ONE, 0, 1), field);
        let mut terms = [degree, rng.random_range(0..degree)].map(|k| (0, k, element(field, rng)));
        let mut sum = Polynomial::default();
        for (_, k, a) in &terms {
            sum = sum.add(
                &line.pow(*k, field, budget)?.scaled(a, field, budget)?,
                field,
            );
        }
        let mut column = Column::new(&mut terms, &shift, field, budget)?;
        let term = |y| {
            Ok(Term {
                x: 0,
                y,
                coefficient: column.row(y.into(), &shift, field, budget)?.clone(),
            })
        };
        let found = (0..=degree as u32).map(term).collect::<Result<_>>()?;
        assert_eq!(Polynomial::from_distinct_terms(found), sum);
        Ok(())
    }
}
