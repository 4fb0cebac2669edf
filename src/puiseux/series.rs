//! The power series that solves a polynomial with a simple root at the origin.

use crate::algebra::{Field, Number, Polynomial};
use crate::budget::{Budget, Limit};
use crate::error::Result;

/// Arithmetic on the first `length` coefficients of power series.
struct Series<'a, 'b> {
    field: &'a Field,
    length: usize,
    budget: &'a Budget<'b>,
}

impl Series<'_, '_> {
    fn add_multiple(&self, sum: &mut [Number], terms: &[Number], factor: &Number) -> Result<()> {
        if factor.is_zero() {
            return self.budget.spend(1);
        }
        let mut bytes = 0;
        for (s, c) in sum.iter_mut().zip(terms) {
            self.budget
                .spend(8 + (c.words() + s.words()) * factor.words())?;
            self.field.add_product(s, c, factor, self.budget)?;
            bytes += 4 * s.bytes();
            self.budget.admit(Limit::CoefficientBits, s.bits())?;
            self.budget.admit(Limit::Memory, bytes)?;
        }
        Ok(())
    }

    /// `f(x, y(x))`, by Horner's rule.
    fn evaluate(&self, f: &Polynomial, y: &[Number]) -> Result<Vec<Number>> {
        let by_row = f.transposed();
        let mut terms = by_row.terms().iter().rev().peekable();
        let mut value = vec![Number::ZERO; self.length];
        for row in (0..=f.degrees().1.min(self.length as u32)).rev() {
            let mut product = vec![Number::ZERO; self.length];
            for (k, c) in y.iter().enumerate().take(self.length) {
                self.add_multiple(&mut product[k..], &value, c)?;
            }
            while let Some(term) = terms.next_if(|term| term.x >= row) {
                if let Some(sum) = product.get_mut(term.y as usize).filter(|_| term.x == row) {
                    *sum += &term.coefficient;
                }
            }
            value = product;
        }
        Ok(value)
    }
}

/// The first `length` coefficients of the `y(x)` with `y(0) = 0` and `f(x, y(x)) = 0`. Newton's
/// method doubles the number that are known.
pub(super) fn simple_root(
    f: &Polynomial,
    length: usize,
    field: &Field,
    budget: &Budget,
) -> Result<Vec<Number>> {
    let (mut root, slope) = (vec![Number::ZERO], f.derivative_y());
    while root.len() < length {
        let known = root.len();
        let series = Series {
            field,
            length: length.min(2 * known),
            budget,
        };
        let mut error = series.evaluate(f, &root)?;
        let slope = Series {
            length: series.length - known,
            ..series
        }
        .evaluate(&slope, &root)?;
        let divisor = field.divisor(&-&slope[0], budget)?;
        for k in known..series.length {
            root.push(divisor.divide(&error[k], budget)?);
            series.add_multiple(&mut error[k + 1..], &slope[1..], &root[k])?;
        }
    }
    Ok(root)
}
