//! The shift y -> c + y, on the coefficient of one power of x and only as far as it is needed.

mod integers;

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::Element;
use crate::polynomial::{Field, sort_by_level};
use integers::ShiftedIntegers;

/// `Σ a_k (shift + y)^k`. Every call is given the same shift and field.
///
/// Each pass makes one more row final.
pub(crate) struct Column<F: Field> {
    pub x: u64,
    /// The rows from here on are zero.
    pub height: u64,
    /// An estimate of the memory held once every row is final.
    pub bytes: u64,
    finished: usize,
    rows: Rows<F>,
}

enum Rows<F: Field> {
    /// The final rows, and then what Horner's rule has made of the rest. They may reach so many `words`.
    Dense {
        rows: Vec<F::Element>,
        words: usize,
    },
    /// The same for integers, with the last row that was asked for.
    Integers(ShiftedIntegers, F::Element),
    Sparse(Box<Sparse<F>>),
}

struct Sparse<F: Field> {
    /// The final ones.
    rows: Vec<F::Element>,
    /// `(k, a_k u, v)` by ascending k, where `C(k, rows.len()) = u p^v` in characteristic p.
    terms: Vec<(u64, F::Element, u32)>,
}

impl<F: Field> Column<F> {
    /// May take the coefficients out of `terms`, which are `(x, k, a_k)` with one `x` and distinct `k`.
    pub fn new(
        terms: &mut [(u64, u64, F::Element)],
        shift: &F::Element,
        field: &F,
        budget: &Budget,
    ) -> Result<Self> {
        let (x, degree) = (terms[0].0, terms.iter().fold(0, |k, term| term.1.max(k)));
        let column = |bytes, rows| Self {
            x,
            height: degree + 1,
            bytes,
            finished: 0,
            rows,
        };
        if let Some(rows) = ShiftedIntegers::of(terms, degree, shift, field, budget) {
            return Ok(column(rows.bytes(), Rows::Integers(rows, F::ZERO)));
        }
        let longest = terms.iter().fold(0, |bits, term| term.2.bits().max(bits));
        let taken = terms
            .iter_mut()
            .map(|term| (term.1, std::mem::take(&mut term.2)));
        if degree / 32 > taken.len() as u64 {
            let (rows, mut terms) = (Vec::new(), Vec::from_iter(taken.map(|(k, a)| (k, a, 0))));
            sort_by_level(&mut terms, |term| term.0);
            return Ok(column(0, Rows::Sparse(Box::new(Sparse { rows, terms }))));
        }
        let bits = longest.saturating_add(degree.saturating_mul(shift.bits()));
        budget.admit(Limit::CoefficientBits, bits)?;
        let coordinates = field.degree() as u64;
        let each = if bits < 64 { 16 } else { 64 + bits / 8 };
        let bytes = (degree + 1).saturating_mul(each * coordinates);
        budget.admit(Limit::Memory, bytes)?;
        let mut rows = Vec::from_iter((0..=degree).map(|_| F::ZERO));
        for (k, coefficient) in taken {
            rows[k as usize] = coefficient;
        }
        let words = ((bits / 64 + 1) * coordinates) as usize;
        Ok(column(bytes + 128, Rows::Dense { rows, words }))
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
        let row = row as usize;
        while self.finished <= row {
            match &mut self.rows {
                Rows::Integers(rows, _) => rows.finish(self.finished, budget)?,
                Rows::Dense { rows, words } => {
                    horner_pass(&mut rows[self.finished..], *words, shift, field, budget)?;
                }
                Rows::Sparse(sparse) => sparse.binomial_pass(shift, field, budget)?,
            }
            self.finished += 1;
        }
        Ok(match &mut self.rows {
            Rows::Integers(rows, asked) => {
                *asked = field.integer(rows.row(row));
                asked
            }
            Rows::Dense { rows, .. } => &mut rows[row],
            Rows::Sparse(sparse) => &mut sparse.rows[row],
        })
    }

    /// The first of the rows before `end` that is not zero, and its coefficient.
    #[inline]
    pub fn first_term(
        &mut self,
        end: u64,
        shift: &F::Element,
        field: &F,
        budget: &Budget,
    ) -> Result<Option<(u64, F::Element)>> {
        let end = end.min(self.height) as usize;
        let start = match &mut self.rows {
            Rows::Integers(rows, _) => rows.skip_zeros(&mut self.finished, end, budget)?,
            _ => 0,
        };
        for row in start as u64..end as u64 {
            let coefficient = self.row(row, shift, field, budget)?;
            if !coefficient.is_zero() {
                return Ok(Some((row, coefficient.clone())));
            }
        }
        Ok(None)
    }
}

fn horner_pass<F: Field>(
    rows: &mut [F::Element],
    words: usize,
    shift: &F::Element,
    field: &F,
    budget: &Budget,
) -> Result<()> {
    let (by_addition, work) = (shift.is_one(), 2 + words * shift.words());
    // Short numbers are counted a run at a time.
    let (run, mut end) = (if work < 64 { 1024 } else { 1 }, rows.len());
    while end > 1 {
        let start = end.saturating_sub(run + 1);
        budget.spend(work * (end - start - 1))?;
        let Some((mut above, rows)) = rows[start..end].split_last_mut() else {
            break;
        };
        for row in rows.iter_mut().rev() {
            if by_addition {
                field.add(row, above, budget)?;
            } else {
                field.add_product(row, above, shift, budget)?;
            }
            above = row;
        }
        end = start + 1;
    }
    Ok(())
}

impl<F: Field> Sparse<F> {
    fn binomial_pass(&mut self, shift: &F::Element, field: &F, budget: &Budget) -> Result<()> {
        let (row, mut sum) = (self.rows.len() as u64, F::ZERO);
        let (bottom, lost) = prime_to(field.characteristic(), row + 1);
        let bottom = field.divisor(&field.integer(bottom.into()), budget)?;
        let (mut power, mut exponent) = (F::ONE, row);
        for (k, coefficient, order) in self.terms.iter_mut().filter(|term| term.0 >= row) {
            budget.spend(16)?;
            if *order == 0 {
                let step = field.pow(shift, *k - exponent, budget)?;
                (power, exponent) = (field.mul(&power, &step, budget)?, *k);
                field.add(&mut sum, &field.mul(coefficient, &power, budget)?, budget)?;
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
    use crate::field::{Arithmetic, Integer, NumberField, Univariate};
    use crate::polynomial::{Polynomial, Term};

    test_in_every_field!(a_shift_is_the_sum_of_powers, shifts, 40);

    fn shifts<F: Field>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        let (shift, degree) = (element(field, rng), [9, 140][rng.random_range(0..2)]);
        let line = Polynomial::monomial(shift.clone(), 0, 0).add(
            &Polynomial::monomial(F::ONE, 0, 1),
            field,
            budget,
        )?;
        let mut terms = [degree, rng.random_range(0..degree)].map(|k| (0, k, element(field, rng)));
        let mut sum = Polynomial::default();
        for (_, k, a) in &terms {
            sum = sum.add(
                &line.pow(*k, field, budget)?.scaled(a, field, budget)?,
                field,
                budget,
            )?;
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

    #[test]
    fn rows_near_the_end_of_a_word_are_exact() -> Result<()> {
        let (q, budget) = (&NumberField::RATIONALS, &Budget::default());
        for (shift, degree) in [
            (1, 30),
            (-1, 61),
            (3, 20),
            (-255, 7),
            (0, 61),
            (i64::MIN, 3),
            (i64::MAX, 2),
        ] {
            for bits in 1..200 {
                let a = &Integer::ONE - &Integer::from(-2).pow(bits);
                let (shift, a) = (q.integer(shift.into()), q.integer(a));
                let mut terms = Vec::from_iter((0..=degree).map(|k| (0, k, a.clone())));
                let mut column = Column::new(&mut terms, &shift, q, budget)?;
                // The sum of the rows is the value at y = 1.
                let (mut sum, mut point) = (q.integer(0.into()), q.integer(1.into()));
                for row in 0..=degree {
                    q.add(&mut sum, column.row(row, &shift, q, budget)?, budget)?;
                }
                q.add(&mut point, &shift, budget)?;
                let f = Univariate::new(vec![a; degree as usize + 1]);
                assert_eq!(sum, f.evaluate(&point, q, budget)?);
            }
        }
        Ok(())
    }
}
