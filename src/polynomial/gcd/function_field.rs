//! Greatest common divisors over a field with parameters.

use super::{Divided, content_in_x, if_common_divisor, if_one_divides};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{
    Arithmetic, Element, Function, FunctionField, Integer, Multivariate, Univariate,
};
use crate::polynomial::{Polynomial, Term};

impl Univariate<FunctionField> {
    /// As a polynomial over Z in one more variable. The coefficients are polynomials.
    pub(crate) fn to_multivariate(&self) -> Multivariate {
        let coefficients = self.coefficients().iter().map(|c| c.parts()[0].clone());
        Multivariate::new(FunctionField::MOST_PARAMETERS, coefficients.collect())
    }

    pub(crate) fn from_multivariate(f: &Multivariate) -> Self {
        let coefficients = f.coefficients(FunctionField::MOST_PARAMETERS).iter();
        Self::new(coefficients.cloned().map(Function::Integral).collect())
    }
}

pub(crate) fn in_one_variable(
    mut short: Univariate<FunctionField>,
    mut long: Univariate<FunctionField>,
    field: &FunctionField,
    budget: &Budget,
) -> Result<Univariate<FunctionField>> {
    if (short.coefficients().iter().chain(long.coefficients())).all(|c| c.length() == 1) {
        return Ok(Univariate::from_multivariate(
            &short
                .to_multivariate()
                .gcd(&long.to_multivariate(), budget)?,
        ));
    }
    while short.degree() > 0 {
        let monic = short.monic(field, budget)?;
        short = long.div_rem(&monic, field, budget)?.1;
        long = monic;
    }
    if short.is_zero() {
        long.primitive(budget)
    } else {
        Ok(Univariate::one())
    }
}

/// The terms of `f` at `x = point`, by the power of y.
fn at(
    f: &Polynomial<FunctionField>,
    point: &Function,
    field: &FunctionField,
    budget: &Budget,
) -> Result<Univariate<FunctionField>> {
    let height = f.degrees().1;
    budget.admit(Limit::Terms, height.into())?;
    let mut values = vec![Function::ZERO; height as usize + 1];
    for column in f.terms().chunk_by(|a, b| a.x == b.x) {
        let power = field.pow(point, column[0].x.into(), budget)?;
        for term in column {
            budget.spend(term.coefficient.words() * power.words())?;
            field.add_product(
                &mut values[term.y as usize],
                &term.coefficient,
                &power,
                budget,
            )?;
        }
    }
    Ok(Univariate::new(values))
}

/// Brown's interpolation, at x = 1, 2, 3, ...
pub(crate) fn in_y(
    f: &Polynomial<FunctionField>,
    g: &Polynomial<FunctionField>,
    field: &FunctionField,
    budget: &Budget,
) -> Result<Option<Divided<FunctionField>>> {
    let integral = [f.integral(budget)?, g.integral(budget)?];
    let [low, high] = integral.each_ref().map(|f| {
        let height = f.degrees().1;
        let terms = f.terms().iter().filter(|term| term.y == height);
        Polynomial::from_distinct_terms(
            terms
                .map(|term| Term {
                    y: 0,
                    ..term.clone()
                })
                .collect(),
        )
    });
    // The gcd's leading coefficient divides this one, so scaled to it the gcd is a polynomial.
    let order = low.monomial_content().0.min(high.monomial_content().0);
    let leading = Polynomial::in_x(&content_in_x(&[&low, &high], field, budget)?)
        .with_exponents(|x, y| (x + order, y));
    let (mut guess, mut vanishing, mut least) =
        (Polynomial::default(), Polynomial::one(), usize::MAX);
    let mut point = Function::ZERO;
    // It ends: finitely many points are unlucky, and the others give a polynomial of bounded degree.
    loop {
        point.add_multiple(&Function::ONE, &Integer::ONE);
        let value = |f: &Polynomial<_>| at(f, &point, field, budget);
        let (a, b) = (value(&integral[0])?, value(&integral[1])?);
        if [(&a, f), (&b, g)]
            .iter()
            .any(|(image, whole)| image.is_zero() || image.degree() < whole.degrees().1 as usize)
        {
            continue;
        }
        let image = a.gcd(&b, field, budget)?;
        match image.degree() {
            0 => return Ok(None),
            height if height > least => continue,
            height if height < least => {
                if let Some(found) = if_one_divides([f, g], height, field, budget)? {
                    return Ok(Some(found));
                }
                (guess, vanishing, least) = (Polynomial::default(), Polynomial::one(), height);
            }
            _ => {}
        }
        let scale = field.quotient(value(&leading)?.leading(), image.leading(), budget)?;
        let error = image
            .scaled(&scale, field, budget)?
            .sub(&value(&guess)?, field);
        if error.is_zero() {
            let order = guess.monomial_content().0;
            let content = Polynomial::in_x(&content_in_x(&[&guess], field, budget)?)
                .with_exponents(|x, y| (x + order, y));
            let candidate = guess
                .divided_by(&content, field, budget)?
                .primitive(budget)?;
            if let Some(found) = if_common_divisor(candidate, [f, g], field, budget)? {
                return Ok(Some(found));
            }
        }
        let error = error.scaled(
            &field.inverse(value(&vanishing)?.leading(), budget)?,
            field,
            budget,
        )?;
        guess = guess.add(
            &vanishing.mul(&Polynomial::in_x(&error).transposed(), field, budget)?,
            field,
        );
        let line = Univariate::new(vec![point.negative(), Function::ONE]);
        vanishing = vanishing.mul(&Polynomial::in_x(&line), field, budget)?;
    }
}
