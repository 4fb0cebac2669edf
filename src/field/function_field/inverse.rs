//! Inverses in a simple extension of the rational functions.

use super::{Function, FunctionField};
use crate::budget::Budget;
use crate::error::Result;
use crate::field::{Arithmetic, Element, Univariate};

/// A polynomial, and the multiple of the given one that it is congruent to.
type Row = [Univariate<FunctionField>; 2];

/// Scales both together, so that they have neither a denominator nor a content.
fn primitive(row: Row, budget: &Budget) -> Result<Row> {
    let [mut all, cofactor] = row.map(Univariate::into_coefficients);
    let length = all.len();
    all.extend(cofactor);
    Function::make_primitive(&mut all, |c| c, budget)?;
    let cofactor = all.split_off(length);
    Ok([all, cofactor].map(Univariate::new))
}

/// As [`Univariate::inverse_modulo`], by primitive pseudo-remainders. A step takes about one gcd in the
/// parameters, where fractions would take three for each coefficient.
pub(super) fn modulo(
    a: &Univariate<FunctionField>,
    modulus: &Univariate<FunctionField>,
    field: &FunctionField,
    budget: &Budget,
) -> Result<Univariate<FunctionField>> {
    let mut previous = primitive([modulus.clone(), Univariate::default()], budget)?;
    let mut current = primitive([a.clone(), Univariate::one()], budget)?;
    while current[0].degree() > 0 {
        while let Some(shift) = previous[0].degree().checked_sub(current[0].degree()) {
            let mut monomial = vec![Function::ZERO; shift];
            monomial.push(previous[0].leading().clone());
            let (monomial, leading) = (Univariate::new(monomial), current[0].leading());
            for (rest, by) in previous.iter_mut().zip(&current) {
                let multiple = monomial.mul(by, field, budget)?;
                *rest = (rest.scaled(leading, field, budget)?).sub(&multiple, field, budget)?;
            }
        }
        previous = std::mem::replace(&mut current, primitive(previous, budget)?);
    }
    let [constant, cofactor] = current;
    cofactor.scaled(&field.inverse(constant.leading(), budget)?, field, budget)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::samples::{cases, element};

    #[test]
    fn it_is_the_inverse_by_fractions() -> Result<()> {
        let field = &FunctionField::rational_functions(vec!["s".into()]);
        let budget = &Budget::default();
        for (mut rng, degree) in cases(field, 400).zip((2..6).cycle()) {
            // Eisenstein's polynomial, over a leading coefficient.
            let mut lower = vec![Function::ZERO; degree];
            (lower[0], lower[1]) = (
                field.parameters()[0].1.clone(),
                field.parameters()[0].1.clone(),
            );
            lower.push(field.integer(6.into()));
            let modulus = Univariate::new(lower).monic(field, budget)?;
            let mut a = Vec::from_iter((0..degree).map(|_| element(field, &mut rng)));
            a[degree / 3] = Function::ZERO;
            let a = Univariate::new(a);
            assert_eq!(
                modulo(&a, &modulus, field, budget)?,
                a.inverse_modulo(&modulus, field, budget)?
            );
        }
        Ok(())
    }
}
