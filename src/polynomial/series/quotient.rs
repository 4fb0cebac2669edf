//! A polynomial in two variables over one that is a unit among the series in x.

use super::product::{negative_inverse, truncated_product};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::Element;
use crate::polynomial::{Field, Polynomial, Term};

/// For each power of y, the first `width` coefficients in x; none if they are all zero.
fn rows<F: Field>(
    f: &Polynomial<F>,
    width: usize,
    budget: &Budget,
) -> Result<Vec<Vec<F::Element>>> {
    let height = f.degrees().1 as usize + 1;
    budget.admit(Limit::Terms, height.saturating_mul(width.max(1)) as u64)?;
    let mut rows = budget.filled(Vec::new(), height)?;
    for term in f.terms().iter().filter(|term| (term.x as usize) < width) {
        budget.spend(8 + term.coefficient.words())?;
        let row = &mut rows[term.y as usize];
        budget.resize(row, width, F::ZERO)?;
        row[term.x as usize].clone_from(&term.coefficient);
    }
    Ok(rows)
}

/// The first `width` columns of `f / unit`. Column 0 of the `unit` is a constant that is not zero.
pub(in crate::polynomial) fn over_unit<F: Field>(
    f: &Polynomial<F>,
    unit: &Polynomial<F>,
    width: usize,
    field: &F,
    budget: &Budget,
) -> Result<Polynomial<F>> {
    let (mut rests, by) = (rows(f, width, budget)?, rows(unit, width, budget)?);
    let inverse = negative_inverse(&by[0], field, budget)?;
    let (mut terms, mut bytes, mut y) = (Vec::new(), 0, 0);
    // It ends: x divides the later rows of the unit, so the orders of the rests grow.
    while let Some(rest) = rests.get_mut(y).map(std::mem::take) {
        if !rest.iter().all(Element::is_zero) {
            let negated = truncated_product(&rest, &inverse, width, field, budget)?;
            for (k, row) in by
                .iter()
                .enumerate()
                .skip(1)
                .filter(|row| !row.1.is_empty())
            {
                rests.resize(rests.len().max(y + k + 1), Vec::new());
                budget.resize(&mut rests[y + k], width, F::ZERO)?;
                let product = truncated_product(&negated, row, width, field, budget)?;
                for (sum, c) in rests[y + k].iter_mut().zip(&product) {
                    budget.spend(sum.words() * (1 + c.denominator_bits() as usize / 8))?;
                    field.add(sum, c, budget)?;
                }
            }
            for (c, x) in negated.iter().zip(0..).filter(|(c, _)| !c.is_zero()) {
                let (y, coefficient) = (y as u32, field.negative(c));
                bytes += 8 + coefficient.bytes();
                terms.push(Term { x, y, coefficient });
            }
            let waiting = rests[y..].iter().flatten().map(Element::bytes).sum::<u64>();
            budget.admit(Limit::Memory, bytes + waiting)?;
        }
        y += 1;
    }
    Ok(Polynomial::from_distinct_terms(terms))
}

#[cfg(test)]
mod tests {
    use rand::Rng;
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::field::samples::*;

    test_in_every_field!(the_quotient_times_the_unit_is_the_polynomial, quotient, 40);

    fn quotient<F: Field>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        let [f, later] = [4, 3].map(|terms| Polynomial::random(field, terms, 2, rng));
        let constant = Polynomial::monomial(element(field, rng), 0, 0);
        let (unit, width) = (
            later.times_monomial(1, 0).add(&constant, field, budget)?,
            rng.random_range(1..5),
        );
        let quotient = over_unit(&f, &unit, width as usize, field, budget)?;
        let error = quotient.mul(&unit, field, budget)?.sub(&f, field, budget)?;
        assert!(error.terms().iter().all(|term| term.x >= width));
        assert!(quotient.degrees().0 < width);
        Ok(())
    }
}
