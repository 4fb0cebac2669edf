//! Square-free parts of long integer polynomials, such as discriminants.
//!
//! The gcd with the derivative can be far larger than the parts, so the parts themselves are lifted
//! from their images, and multiplied out for proof.

use super::modular_quotient::as_integers;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::field::modular::{Lift, Prime, Residues, dense};
use crate::field::{Arithmetic, Element, Number, NumberField, Univariate};
use crate::polynomial::{Field, Polynomial};

type Parts<F> = Vec<(Univariate<F>, u32)>;

impl<F: Field> Univariate<F> {
    /// As [`Univariate::squarefree`], for a polynomial of large degree. The variable stands alone.
    pub fn parts_by_multiplicity(&self, field: &F, budget: &Budget) -> Result<Parts<F>> {
        let order = (self.coefficients().iter()).take_while(|c| c.is_zero());
        let order = order.count();
        let rest = Self::new(budget.copy(&self.coefficients()[order..])?).primitive(budget)?;
        let mut parts = Vec::new();
        match as_integers(rest.coefficients(), field) {
            _ if rest.degree() == 0 => {}
            None => parts = rest.squarefree(field, budget)?,
            Some(integers) => {
                for (part, exponent) in over_integers(Univariate::new(integers), budget)? {
                    let part = part.coefficients().iter();
                    let part = part.map(|c| field.rational(c.clone()));
                    parts.push((Self::new(part.collect::<Result<_>>()?), exponent));
                }
            }
        }
        if order > 0 {
            parts.push((Self::new(vec![F::ZERO, F::ONE]), order as u32));
        }
        Ok(parts)
    }
}

/// The square-free parts of a polynomial over Q, from its images modulo more and more primes.
pub(crate) struct PartsFromImages {
    least_exponent: u32,
    /// The degree and the exponent of each part, for the image with the most roots so far.
    shape: Vec<(usize, u32)>,
    lifts: Vec<Lift>,
}

impl PartsFromImages {
    /// Only the parts with `least_exponent` or more are wanted.
    pub fn with_exponents_from(least_exponent: u32) -> Self {
        Self {
            least_exponent,
            shape: Vec::new(),
            lifts: Vec::new(),
        }
    }

    /// Adds an image that is not zero, modulo a prime above its degree, and now and then guesses.
    pub fn guess(
        &mut self,
        p: &Prime,
        mut image: Vec<u64>,
        budget: &Budget,
    ) -> Result<Option<Parts<NumberField>>> {
        let order = image.iter().take_while(|&&c| c == 0).count();
        image.drain(..order);
        let mut parts = yun(p, image, budget)?;
        parts.extend((order > 0).then(|| (vec![0, p.word(1)], order as u32)));
        let shape: Vec<_> = parts.iter().map(|(part, k)| (part.len() - 1, *k)).collect();
        if roots(&shape) > roots(&self.shape) {
            self.lifts = shape.iter().map(|_| Lift::default()).collect();
            self.shape = shape;
        } else if shape != self.shape {
            return Ok(None);
        }
        let mut guesses = Vec::new();
        for (lift, (part, exponent)) in self.lifts.iter_mut().zip(&parts) {
            if *exponent >= self.least_exponent {
                let guess = lift.guess(p, part, budget)?;
                guesses.push(guess.map(|(numerators, _)| (Univariate::new(numerators), *exponent)));
            }
        }
        Ok(guesses.into_iter().collect())
    }
}

fn roots(shape: &[(usize, u32)]) -> usize {
    shape.iter().map(|part| part.0).sum()
}

/// `f` is primitive, and not constant.
fn over_integers(f: Univariate<NumberField>, budget: &Budget) -> Result<Parts<NumberField>> {
    let mut parts = PartsFromImages::with_exponents_from(1);
    // It ends: all but finitely many primes keep the roots apart, and each of those adds precision.
    for p in Prime::large() {
        let image = f.image(&p, budget)?;
        if image.len() < f.coefficients().len() {
            continue;
        }
        let guess = parts.guess(&p, image, budget)?;
        if roots(&parts.shape) == f.degree() {
            return Ok(vec![(f, 1)]);
        }
        let Some(mut guess) = guess else {
            continue;
        };
        for (part, _) in &mut guess {
            *part = part.primitive(budget)?;
        }
        // A prime only joins roots. So parts with no more roots than their images, whose product is
        // right, are square-free and coprime.
        if is_product(&f, &guess, budget)? {
            return Ok(guess);
        }
    }
    Err(Error::internal("no prime is left"))
}

/// Whether `f` is the product of the powers, up to sign. All are primitive.
fn is_product(
    f: &Univariate<NumberField>,
    parts: &Parts<NumberField>,
    budget: &Budget,
) -> Result<bool> {
    let q = &NumberField::RATIONALS;
    let mut leading = Number::ONE;
    for (part, exponent) in parts {
        let bits = (part.leading().bits() - 1) * u64::from(*exponent);
        if bits > f.leading().bits() {
            return Ok(false);
        }
        let power = q.pow(part.leading(), (*exponent).into(), budget)?;
        leading = q.mul(&leading, &power, budget)?;
    }
    let sign = q.quotient(f.leading(), &leading, budget)?;
    let mut product = Polynomial::monomial(sign, 0, 0);
    for (part, exponent) in parts {
        let power = Polynomial::in_x(part).pow((*exponent).into(), q, budget)?;
        product = product.mul(&power, q, budget)?;
    }
    Ok(product == Polynomial::in_x(f))
}

/// The monic square-free parts, modulo a prime above the degree.
fn yun(p: &Prime, mut rest: Vec<u64>, budget: &Budget) -> Result<Vec<(Vec<u64>, u32)>> {
    budget.spend(16 * rest.len())?;
    let (mut slope, mut parts) = (dense::derivative(p, &rest, budget)?, Vec::new());
    for exponent in 0.. {
        if rest.len() == 1 {
            break;
        }
        budget.spend(16 * rest.len())?;
        let common = p.gcd(budget.copy(&rest)?, budget.copy(&slope)?, budget)?;
        let common = common.unwrap_or_else(|| vec![p.word(1)]);
        if common.len() > 1 {
            rest = dense::div_rem(p, rest, &common, budget)?.0;
            slope = dense::div_rem(p, slope, &common, budget)?.0;
            if exponent > 0 {
                parts.push((common, exponent));
            }
        }
        slope = dense::sub(p, slope, &dense::derivative(p, &rest, budget)?);
    }
    Ok(parts)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::Integer;
    use crate::field::samples::univariate;

    #[test]
    fn roots_that_the_first_primes_join_are_told_apart() {
        let (q, budget) = (&NumberField::RATIONALS, &Budget::default());
        let primes = Prime::large().take(3);
        let gap = primes.fold(Integer::ONE, |all, p| &all * &p.value.into());
        let parts = vec![
            (univariate(&[1, 1], q), 1),
            (
                Univariate::new(vec![(&gap + &Integer::ONE).into(), Number::ONE]),
                2,
            ),
            (univariate(&[5, 0, 3], q), 7),
            (univariate(&[0, 1], q), 3),
        ];
        let mut f = univariate(&[-6], q);
        for (part, exponent) in &parts {
            (0..*exponent).for_each(|_| f = f.mul(part, q, budget).unwrap());
        }
        assert_eq!(f.parts_by_multiplicity(q, budget).unwrap(), parts);
    }
}
