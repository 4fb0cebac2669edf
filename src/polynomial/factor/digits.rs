//! Factorisation over a simple extension of the rational functions, as digits of the factors over a number
//! field. Trager's gcds would invert elements that are far longer than the factors.

use crate::budget::Budget;
use crate::error::Result;
use crate::field::{
    Arithmetic, Element, Evaluation, Extension, Function, FunctionField, Number, NumberField,
    Univariate,
};

type Generic = Univariate<FunctionField>;

/// The number field that integers for the parameters give.
struct Fibre {
    evaluation: Evaluation,
    field: NumberField,
}

impl Fibre {
    /// `None` unless the `modulus` keeps its degree and stays irreducible.
    fn of(modulus: &Generic, evaluation: Evaluation, budget: &Budget) -> Result<Option<Self>> {
        let field = NumberField::RATIONALS;
        let mut fibre = Self { evaluation, field };
        let (image, q) = (fibre.image(modulus, budget)?, &fibre.field);
        if image.degree() < modulus.degree() || !image.is_irreducible(q, budget)? {
            return Ok(None);
        }
        fibre.field = q.extend(&image.monic(q, budget)?, budget)?;
        Ok(Some(fibre))
    }

    /// `a` has no denominator.
    fn value(&self, a: &Function, budget: &Budget) -> Result<Number> {
        let value = |c: &Function| {
            self.evaluation
                .image(c.parts()[0], budget)
                .map(Number::from)
        };
        let values = a.coordinates().iter().map(value).collect::<Result<_>>()?;
        Univariate::new(values).evaluate(&self.field.root(), &self.field, budget)
    }

    fn image(&self, f: &Generic, budget: &Budget) -> Result<Univariate<NumberField>> {
        let values = f.coefficients().iter().map(|c| self.value(c, budget));
        values.collect::<Result<_>>().map(Univariate::new)
    }

    /// The least polynomial whose image is the monic `f` times the value of `leading`, its leading
    /// coefficient. `None` if that image has a denominator.
    fn lift(
        &self,
        f: &Univariate<NumberField>,
        leading: &Function,
        budget: &Budget,
    ) -> Result<Option<Generic>> {
        let multiple = f.scaled(&self.value(leading, budget)?, &self.field, budget)?;
        let mut coefficients = Vec::new();
        for c in &multiple.coefficients()[..f.degree()] {
            let mut coordinates = Vec::new();
            for value in self.field.in_powers_of_root(c, budget)?.coefficients() {
                let Some(value) = value.as_integer() else {
                    return Ok(None);
                };
                let digits = self.evaluation.preimage(value.clone(), budget)?;
                coordinates.push(Function::Integral(digits));
            }
            coefficients.push(Function::new(coordinates));
        }
        coefficients.push(leading.clone());
        Ok(Some(Generic::new(coefficients)))
    }
}

/// A factor that clears each monic divisor of `f` of its denominators. Neither polynomial has any.
///
/// The root times the leading coefficient l of the `modulus` is integral, and the derivative of its
/// minimal polynomial takes all that is integral into the ring that it generates.
fn common_denominator(
    f: &Generic,
    modulus: &Generic,
    field: &FunctionField,
    budget: &Budget,
) -> Result<Function> {
    let longest = f.coefficients().iter().map(Function::length).max();
    let exponent = (modulus.degree() - 2) + longest.map_or(0, |length| length - 1);
    let power = field.pow(modulus.leading(), exponent as u64, budget)?;
    let different = Function::new(modulus.derivative(field, budget)?.into_coefficients());
    field.mul(&field.mul(&power, &different, budget)?, f.leading(), budget)
}

/// The monic irreducible factors of the square-free `f` over `field`, whose only extension is `top`.
pub(super) fn factors(
    f: &Generic,
    field: &FunctionField,
    top: &Extension<FunctionField>,
    budget: &Budget,
) -> Result<Vec<Generic>> {
    let (f, modulus) = (
        f.primitive(budget)?,
        top.minimal_polynomial.primitive(budget)?,
    );
    let scale = common_denominator(&f, &modulus, field, budget)?;
    let all = (modulus.coefficients().iter().chain(f.coefficients())).chain([&scale]);
    let all = Vec::from_iter(
        all.flat_map(Function::coordinates)
            .map(|c| c.parts()[0].clone()),
    );
    let mut trial = Evaluation::FIRST_LARGE;
    // It ends: by Hilbert's irreducibility theorem nearly all large points keep the modulus and each factor
    // irreducible, and the points grow beyond the factors' coefficients.
    loop {
        let evaluation = Evaluation::of(&mut all.clone(), trial, 1, budget)?;
        trial += 1;
        let Some(fibre) = Fibre::of(&modulus, evaluation, budget)? else {
            continue;
        };
        let image = fibre.image(&f, budget)?;
        if image.degree() < f.degree() {
            continue;
        }
        let images = image.factor(&fibre.field, budget)?;
        if matches!(images[..], [(_, 1)]) {
            return Ok(vec![f.monic(field, budget)?]);
        }
        let lifts = images.iter().map(|(g, _)| fibre.lift(g, &scale, budget));
        let Some(found) = lifts.collect::<Result<Option<Vec<_>>>>()? else {
            continue;
        };
        let product =
            (found.iter()).try_fold(Generic::one(), |all, g| all.mul(g, field, budget))?;
        // Each is then irreducible, as its image is: the local ring of the fibre is integrally closed.
        if product.scaled(f.leading(), field, budget)?
            == f.scaled(product.leading(), field, budget)?
        {
            let inverse = field.inverse(&scale, budget)?;
            return found
                .iter()
                .map(|g| g.scaled(&inverse, field, budget))
                .collect();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::polynomial::factor::trager;

    /// `[c, i, j, k, l]` is `c s^i u^j r^k t^l`, where r is the root.
    type Terms<'a> = &'a [[i64; 5]];

    fn polynomial(terms: Terms, field: &FunctionField, budget: &Budget) -> Result<Generic> {
        let values = [0, 1].map(|k| field.parameters()[k].1.clone());
        let mut coefficients = vec![Function::ZERO; 5];
        for &[c, i, j, k, l] in terms {
            let mut term = field.integer(c.into());
            for (value, exponent) in [(&values[0], i), (&values[1], j), (&field.root(), k)] {
                term = field.mul(&term, &field.pow(value, exponent as u64, budget)?, budget)?;
            }
            field.add(&mut coefficients[l as usize], &term, budget)?;
        }
        Ok(Generic::new(coefficients))
    }

    /// The moduli are not all monic, and the factors have denominators that the product has not.
    #[test]
    fn the_factors_are_tragers() -> Result<()> {
        let budget = &Budget::default();
        let base = FunctionField::rational_functions(vec!["s".into(), "u".into()]);
        let cubic: Terms = &[
            [2, 0, 0, 0, 3],
            [1, 1, 0, 0, 3],
            [-1, 0, 0, 0, 1],
            [-1, 1, 0, 0, 0],
        ];
        let cases: [(Terms, Terms, usize); 5] = [
            (
                &[[1, 0, 0, 0, 2], [-1, 3, 0, 0, 0]],
                &[[1, 0, 0, 0, 2], [-1, 1, 0, 0, 0]],
                2,
            ),
            (
                &[[1, 1, 0, 0, 2], [-1, 0, 1, 0, 0]],
                &[[1, 0, 0, 0, 4], [-1, 2, 2, 0, 0]],
                3,
            ),
            (cubic, cubic, 2),
            (
                &[[6, 0, 0, 0, 3], [-1, 1, 0, 0, 0]],
                &[[1, 0, 0, 2, 2], [-49, 0, 0, 4, 0]],
                2,
            ),
            (
                &[[1, 0, 0, 0, 2], [-1, 1, 0, 0, 0]],
                &[[1, 0, 0, 0, 4], [1, 0, 0, 0, 0]],
                1,
            ),
        ];
        for (modulus, f, count) in cases {
            let modulus = polynomial(modulus, &base, budget)?.monic(&base, budget)?;
            let field = &base.extend(&modulus, budget)?;
            let f = polynomial(f, field, budget)?;
            let mut found = factors(&f, field, field.extension().unwrap(), budget)?;
            let mut expected = trager::factors_without_fractions(&f, field, &base, budget)?;
            found.sort();
            expected.sort();
            assert_eq!((found.len(), found), (count, expected));
        }
        Ok(())
    }
}
