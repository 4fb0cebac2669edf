//! Resultants in one variable over Q(s), as those in two over Q. Euclid's algorithm would spend its
//! time in the gcds of its fractions.

use crate::budget::Budget;
use crate::error::Result;
use crate::field::{
    Arithmetic, Element, Function, FunctionField, Multivariate, NumberField, Univariate,
};
use crate::polynomial::{Polynomial, Term};

/// With no more terms than this in the two, Euclid's algorithm seldom takes many steps.
const FEW_TERMS: usize = 8;

/// The product of `other` at the roots of `f`, up to a rational factor. `None` unless they have many
/// terms, and just one parameter between them.
pub(in crate::polynomial) fn in_one_parameter(
    f: &Univariate<FunctionField>,
    other: &Univariate<FunctionField>,
    field: &FunctionField,
    budget: &Budget,
) -> Result<Option<Function>> {
    let coefficients = || f.coefficients().iter().chain(other.coefficients());
    let parameter = coefficients()
        .flat_map(Function::parts)
        .filter_map(Multivariate::variable)
        .max();
    let (Some(parameter), true) = (
        parameter,
        f.degree().min(other.degree()) > 1
            && coefficients().all(|c| c.length() == 1)
            && coefficients().filter(|c| !c.is_zero()).count() > FEW_TERMS,
    ) else {
        return Ok(None);
    };
    let integral = [f.primitive(budget)?, other.primitive(budget)?];
    let [Some(a), Some(b)] = integral.each_ref().map(|f| in_two_variables(f, parameter)) else {
        return Ok(None);
    };
    let resultant = a.resultant(&b, &NumberField::RATIONALS, budget)?;
    let constants = resultant.primitive(budget)?.into_coefficients().into_iter();
    let constants = constants.map(|c| Multivariate::Constant(c.coordinates()[0].clone()));
    let resultant = Function::Integral(Multivariate::new(parameter, constants.collect()));
    let scale = field.quotient(integral[1].leading(), other.leading(), budget)?;
    let excess = field.mul(
        &field.pow(integral[0].leading(), other.degree() as u64, budget)?,
        &field.pow(&scale, f.degree() as u64, budget)?,
        budget,
    )?;
    field.quotient(&resultant, &excess, budget).map(Some)
}

/// With x for the `parameter`; `None` if `f`, which has no denominator, has a lesser one.
fn in_two_variables(
    f: &Univariate<FunctionField>,
    parameter: u8,
) -> Option<Polynomial<NumberField>> {
    let mut terms = Vec::new();
    for (c, y) in f.coefficients().iter().zip(0..) {
        for (n, x) in c.parts()[0].coefficients(parameter).iter().zip(0..) {
            let coefficient = n.as_integer()?.clone().into();
            terms.push(Term { x, y, coefficient });
        }
    }
    Some(Polynomial::from_distinct_terms(terms))
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};

    use super::*;

    #[test]
    fn it_agrees_with_euclids_algorithm() -> Result<()> {
        let (field, budget) = (
            &FunctionField::rational_functions(vec!["s".into()]),
            &Budget::default(),
        );
        let mut rng = rand_chacha::ChaCha8Rng::seed_from_u64(0);
        for case in 0..30 {
            let mut linear = || {
                let constants =
                    [(); 2].map(|()| Multivariate::Constant(rng.random_range(1..5).into()));
                Multivariate::new(0, constants.into())
            };
            let mut polynomial = |length: usize| {
                let coefficient = |k| match (k + case) % 4 {
                    0 => Function::ratio(&linear(), &linear(), budget),
                    _ => Ok(Function::Integral(linear())),
                };
                (0..length)
                    .map(coefficient)
                    .collect::<Result<_>>()
                    .map(Univariate::new)
            };
            let (f, other) = (polynomial(5)?, polynomial(4 + case % 3)?);
            let found = in_one_parameter(&f, &other, field, budget)?.unwrap();
            let ratio =
                field.quotient(&found, &f.product_at_roots(&other, field, budget)?, budget)?;
            assert!(field.as_fraction(&ratio).is_some() && !ratio.is_zero());
            let multiple = f.mul(&polynomial(2)?, field, budget)?;
            assert_eq!(
                in_one_parameter(&f, &multiple, field, budget)?,
                Some(Function::ZERO)
            );
        }
        Ok(())
    }
}
