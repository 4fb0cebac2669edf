//! Greatest common divisors over a field with parameters.

use super::number_field::degree_bound;
use super::{Divided, content_in_x, if_common_divisor, if_one_divides};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{
    Arithmetic, Element, Evaluation, Function, FunctionField, Multivariate, Number, NumberField,
    Univariate,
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
    let mut values = budget.filled(Function::ZERO, height as usize + 1)?;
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

pub(crate) fn in_y(
    f: &Polynomial<FunctionField>,
    g: &Polynomial<FunctionField>,
    field: &FunctionField,
    budget: &Budget,
) -> Result<Option<Divided<FunctionField>>> {
    // Beside the two stand their numerators, and then their cofactors.
    let mut bytes = 0;
    for term in f.terms().iter().chain(g.terms()) {
        let own = 8 + term.coefficient.bytes();
        budget.tick(own as usize / 16)?;
        bytes += 3 * own;
    }
    budget.admit(Limit::Memory, bytes)?;
    match (f.terms().iter().chain(g.terms())).all(|term| term.coefficient.length() == 1) {
        true => by_digits(f, g, field, budget),
        false => by_interpolation(f, g, field, budget),
    }
}

/// With integers for the parameters, a gcd over Q bounds the degree, and its digits suggest the answer.
fn by_digits(
    f: &Polynomial<FunctionField>,
    g: &Polynomial<FunctionField>,
    field: &FunctionField,
    budget: &Budget,
) -> Result<Option<Divided<FunctionField>>> {
    let (integral, q) = (
        [f.integral(budget)?, g.integral(budget)?],
        &NumberField::RATIONALS,
    );
    let numerator = |term: &Term<FunctionField>| term.coefficient.parts()[0].clone();
    // The gcd's first coefficient divides this one, so scaled to it the gcd is a polynomial.
    let first = numerator(&integral[0].0[0]).gcd(&numerator(&integral[1].0[0]), budget)?;
    let mut trial = Evaluation::FIRST_LARGE - 1;
    // It ends: the points leave any hypersurface, and grow beyond the coefficients of the gcd.
    loop {
        let terms = integral.iter().flat_map(|f| f.terms());
        let mut values = Vec::from_iter(terms.map(numerator));
        budget.spend(32 * values.len())?;
        let evaluation = Evaluation::of(&mut values, trial, 1, budget)?;
        trial += 1;
        let mut values = values.iter().filter_map(Multivariate::as_integer).cloned();
        let [a, b] = integral.each_ref().map(|f| {
            let terms = f.terms().iter().zip(&mut values).map(|(term, value)| Term {
                x: term.x,
                y: term.y,
                coefficient: Number::from(value),
            });
            Polynomial::<NumberField>::from_ascending_terms(terms.collect())
        });
        if a.is_zero() || b.is_zero() || a.degrees().1 < f.degrees().1 {
            continue;
        }
        let Some(height) = degree_bound([&a, &b], trial.into(), budget)? else {
            continue;
        };
        if height == 0 {
            return Ok(None);
        } else if let Some(found) = if_one_divides([f, g], height, field, budget)? {
            return Ok(Some(found));
        } else if trial <= Evaluation::FIRST_LARGE {
            continue;
        }
        let (image, images) = a.gcd_with(&b, q, budget)?;
        let guess = read_back(&image, &first, &evaluation, budget)?.into_primitive(budget)?;
        if guess.is_zero() {
            continue;
        }
        // The digits most often give the cofactors too, and a product costs less than a quotient.
        let cofactor = |k: usize| {
            let (whole, given) = (&*integral[k], [f, g][k]);
            let Some(first) = numerator(&whole.0[0]).div_exact(&numerator(&guess.0[0]), budget)?
            else {
                return Ok(None);
            };
            let cofactor = read_back(&images[k], &first, &evaluation, budget)?;
            if cofactor.mul(&guess, field, budget)? != *whole {
                return given.div_exact(&guess, field, budget);
            }
            match field.quotient(&given.0[0].coefficient, &whole.0[0].coefficient, budget)? {
                scale if scale.is_one() => Ok(Some(cofactor)),
                scale => cofactor.scaled(&scale, field, budget).map(Some),
            }
        };
        if let Some(of_f) = cofactor(0)?
            && let Some(of_g) = cofactor(1)?
        {
            return Ok(Some((guess, [of_f, of_g])));
        }
    }
}

/// A guess at the polynomial with this `first` coefficient, of whose value `image` is a multiple.
fn read_back(
    image: &Polynomial<NumberField>,
    first: &Multivariate,
    evaluation: &Evaluation,
    budget: &Budget,
) -> Result<Polynomial<FunctionField>> {
    let (q, first) = (
        &NumberField::RATIONALS,
        evaluation.image(first, budget)?.into(),
    );
    let scale = q.quotient(&first, &image.0[0].coefficient, budget)?;
    let term = |term: &Term<NumberField>| {
        let value = q.mul(&term.coefficient, &scale, budget)?;
        let digits = evaluation.preimage(value.coordinates()[0].clone(), budget)?;
        Ok(Term {
            x: term.x,
            y: term.y,
            coefficient: Function::Integral(digits),
        })
    };
    let terms = image.terms().iter().map(term).collect::<Result<_>>()?;
    Ok(Polynomial::from_ascending_terms(terms))
}

/// Brown's interpolation, at x = 1, 2, 3, ...
fn by_interpolation(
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
        field.add(&mut point, &Function::ONE, budget)?;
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
            .sub(&value(&guess)?, field, budget)?;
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
            &vanishing.mul(&Polynomial::in_y(&error), field, budget)?,
            field,
            budget,
        )?;
        let line = Univariate::new(vec![point.negative(), Function::ONE]);
        vanishing = vanishing.mul(&Polynomial::in_x(&line), field, budget)?;
    }
}
