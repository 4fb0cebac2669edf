//! Quotients modulo a polynomial over Q.
//!
//! A quotient can be far shorter than the inverse of its denominator, so it is lifted by itself.

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::field::modular::{Lift, Prime, dense};
use crate::field::{Integer, Number, NumberField, Univariate};
use crate::polynomial::{Field, Polynomial};

/// The elements as integers, if they are all integers of a field of characteristic 0.
pub(super) fn as_integers<F: Field, N: From<Integer>>(
    elements: &[F::Element],
    field: &F,
) -> Option<Vec<N>> {
    let integer = |c| Some(field.as_integer(c)?.clone().into());
    elements.iter().map(integer).collect()
}

impl<F: Field> Univariate<F> {
    /// The quotient by `denominator`, modulo `modulus`. `None` if the coefficients are not integers,
    /// or the first prime does not show the denominator to be a unit.
    pub fn quotient_modulo(
        &self,
        denominator: &Self,
        modulus: &Self,
        field: &F,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let all = [self, denominator, &modulus.primitive(budget)?];
        let [Some(a), Some(b), Some(modulus)] =
            all.map(|f| as_integers(f.coefficients(), field).map(Univariate::new))
        else {
            return Ok(None);
        };
        let Some((numerators, common)) = over_integers([&a, &b], &modulus, budget)? else {
            return Ok(None);
        };
        let coefficient = |n: &Number| field.rational(n.scaled(&Integer::ONE, &common, budget)?);
        let coefficients = numerators.iter().map(|n| {
            budget.spend(common.words().pow(2))?;
            coefficient(n)
        });
        Ok(Some(Self::new(coefficients.collect::<Result<_>>()?)))
    }
}

/// The coefficients of a / b, over a common denominator.
fn over_integers(
    [a, b]: [&Univariate<NumberField>; 2],
    modulus: &Univariate<NumberField>,
    budget: &Budget,
) -> Result<Option<(Vec<Number>, Integer)>> {
    let (q, mut lift) = (&NumberField::RATIONALS, Lift::default());
    // It ends: a unit modulo one prime is one modulo all but finitely many.
    for (p, tried) in Prime::large().zip(0..) {
        let image = dense::monic(&p, modulus.image(&p, budget)?, budget)?;
        let monic = image.unwrap_or_default();
        let reduced = |f: &Univariate<_>| dense::rem(&p, f.image(&p, budget)?, &monic, budget);
        let inverse = match monic.len() == modulus.degree() + 1 {
            true => dense::inverse(&p, reduced(b)?, monic.clone(), budget)?,
            false => None,
        };
        let inverse = match inverse {
            Some(inverse) => inverse,
            None if tried == 0 => return Ok(None),
            None => continue,
        };
        let mut quotient = dense::mul_mod(&p, &reduced(a)?, &inverse, &monic, budget)?;
        quotient.resize(modulus.degree(), 0);
        let Some((numerators, common)) = lift.guess(&p, &quotient, budget)? else {
            continue;
        };
        let guess = Polynomial::in_x(&Univariate::new(numerators.clone()));
        let scaled = Polynomial::in_x(a).scaled(&common.clone().into(), q, budget)?;
        let difference = guess
            .mul(&Polynomial::in_x(b), q, budget)?
            .sub(&scaled, q, budget)?;
        if (difference.div_exact(&Polynomial::in_x(modulus), q, budget)?).is_some() {
            return Ok(Some((numerators, common)));
        }
    }
    Err(Error::internal("no prime is left"))
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};

    use super::*;
    use crate::field::samples::univariate;

    #[test]
    fn a_quotient_times_its_denominator_is_its_numerator() {
        let (q, budget) = (&NumberField::RATIONALS, &Budget::default());
        let modulus = univariate(&[3, 0, 6, 0, 0, 0, 0, 1000], q);
        let mut rng = rand_chacha::ChaCha8Rng::seed_from_u64(0);
        for length in 1..20 {
            let [a, b] = [(); 2].map(|()| {
                let coefficients = (0..length).map(|_| rng.random_range(1..1 << 40));
                univariate(&coefficients.collect::<Vec<_>>(), q)
            });
            let quotient = a.quotient_modulo(&b, &modulus, q, budget).unwrap().unwrap();
            let difference = quotient
                .mul(&b, q, budget)
                .unwrap()
                .sub(&a, q, budget)
                .unwrap();
            assert!(difference.div_rem(&modulus, q, budget).unwrap().1.is_zero());
            assert_eq!(a.quotient_modulo(&modulus, &modulus, q, budget), Ok(None));
        }
    }
}
