//! The shift y -> c + y by a long element of an extension.
//!
//! Horner's rule would multiply two such elements for each pair of terms. Taylor's formula needs
//! only the powers of c, and multiplies them by the short coefficients.

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Element, Integer};
use crate::polynomial::{Field, Polynomial, Term};

impl<F: Field> Polynomial<F> {
    /// `f(x, y + shift)`; `None` unless the shift is so much longer than the coefficients.
    pub(super) fn shifted_by_powers(
        &self,
        shift: &F::Element,
        field: &F,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let is_short = |term: &Term<F>| 4 * term.coefficient.length() <= shift.length();
        if !self.terms().iter().all(is_short) {
            return Ok(None);
        }
        let (mut powers, mut bytes) = (vec![F::ONE], 0);
        for k in 0..self.degrees().1 as usize {
            powers.push(field.mul(&powers[k], shift, budget)?);
            bytes += powers[k + 1].bytes();
            budget.admit(Limit::Memory, bytes)?;
        }
        let mut terms = Vec::new();
        for column in self.terms().chunk_by(|a, b| a.x == b.x) {
            let mut sums = vec![F::ZERO; column[column.len() - 1].y as usize + 1];
            for term in column {
                let (k, mut binomial) = (term.y as usize, Integer::ONE);
                for (j, sum) in sums[..=k].iter_mut().enumerate() {
                    let factor = field.times(&term.coefficient, &binomial);
                    budget.spend(powers[k - j].words() * (16 + factor.words()))?;
                    field.add_product(sum, &powers[k - j], &factor, budget)?;
                    binomial = (&binomial * &(k - j).into()).quotient(&(j + 1).into());
                }
            }
            bytes += sums.iter().map(Element::bytes).sum::<u64>();
            budget.admit(Limit::Memory, bytes)?;
            let x = column[0].x;
            terms.extend((sums.into_iter().zip(0..)).map(|(coefficient, y)| Term {
                x,
                y,
                coefficient,
            }));
        }
        Ok(Some(Self::from_distinct_terms(terms)))
    }
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;

    use super::*;
    use crate::field::samples::*;
    use crate::field::{Arithmetic, NumberField};

    #[test]
    fn horners_rule_undoes_it() {
        let (q, budget) = (&NumberField::RATIONALS, &Budget::default());
        let field = &extended(q, &[3, 1, 0, 0, 0, 2]);
        let shift = field.inverse(&field.root(), budget).unwrap();
        let f = Polynomial::random(q, 12, 6, &mut rand_chacha::ChaCha8Rng::seed_from_u64(0));
        let there = f.shifted_by_powers(&shift, field, budget).unwrap().unwrap();
        let back = [NumberField::ZERO, field.negative(&shift)];
        assert_eq!(there.translated(&back, field, budget).unwrap(), f);
    }
}
