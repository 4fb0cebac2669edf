//! A polynomial on a line or at a point.

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Element, Univariate};
use crate::polynomial::{Field, Polynomial};

impl<F: Field> Polynomial<F> {
    /// The greatest total degree of a term; 0 for zero.
    pub fn total_degree(&self) -> u32 {
        let degrees = self.terms().iter().map(|term| term.x + term.y);
        degrees.max().unwrap_or(0)
    }

    /// The polynomial in y that is left at x = 0.
    pub fn at_zero(&self, budget: &Budget) -> Result<Univariate<F>> {
        let mut coefficients = Vec::new();
        for term in self.terms().iter().take_while(|term| term.x == 0) {
            budget.admit(Limit::Terms, term.y.into())?;
            budget.resize(&mut coefficients, term.y as usize, F::ZERO)?;
            coefficients.push(term.coefficient.clone());
        }
        Ok(Univariate::new(coefficients))
    }

    /// The polynomial in y that is left at x = `abscissa`, which `field` holds.
    pub fn at_abscissa(
        &self,
        abscissa: &F::Element,
        field: &F,
        budget: &Budget,
    ) -> Result<Univariate<F>> {
        budget.admit(Limit::Terms, self.degrees().1.into())?;
        let mut coefficients = budget.filled(F::ZERO, self.degrees().1 as usize + 1)?;
        let (mut power, mut exponent) = (F::ONE, 0);
        for term in self.terms() {
            while exponent < term.x {
                (power, exponent) = (field.mul(&power, abscissa, budget)?, exponent + 1);
            }
            budget.spend(power.words() * term.coefficient.words())?;
            let sum = &mut coefficients[term.y as usize];
            field.add_product(sum, &power, &term.coefficient, budget)?;
        }
        Ok(Univariate::new(coefficients))
    }

    /// The degree of the greatest factor in x alone. The polynomial is not zero.
    pub fn vertical_lines(&self, field: &F, budget: &Budget) -> Result<usize> {
        let (transposed, mut content) = (self.transposed(budget)?, Univariate::default());
        for row in transposed.terms().chunk_by(|a, b| a.x == b.x).rev() {
            if content.coefficients().len() != 1 {
                let row = Self(row.to_vec()).with_exponents(|_, x| (0, x));
                content = content.gcd(&row.at_zero(budget)?, field, budget)?;
            }
        }
        Ok(content.degree())
    }

    /// The polynomial in x that is left on the line y = `intercept` + `slope` x.
    pub fn on_line(
        &self,
        [intercept, slope]: [F::Element; 2],
        field: &F,
        budget: &Budget,
    ) -> Result<Univariate<F>> {
        let negated = [intercept, slope].map(|c| field.negative(&c));
        let (line, transposed) = (Univariate::new(negated.into()), self.transposed(budget)?);
        let (mut sum, mut terms) = (Univariate::default(), transposed.terms());
        for y in (0..=self.degrees().1).rev() {
            let (lower, row) = terms.split_at(terms.partition_point(|term| term.x < y));
            let row = Self(row.to_vec()).with_exponents(|_, x| (0, x));
            sum = (row.at_zero(budget)?).sub(&line.mul(&sum, field, budget)?, field, budget)?;
            terms = lower;
        }
        Ok(sum)
    }
}
