//! Inverses in a number field.

use super::modular::{Lift, Prime, Reduction, Residues, Tower};
use super::{Field, Integer, Number, Univariate};
use crate::budget::{Budget, Limit};
use crate::error::{Error, Result};

/// A number that is ready to divide others.
pub(crate) struct Divisor<'a> {
    field: &'a Field,
    /// The inverse, kept apart so that exact quotients of integers need no gcd.
    numerator: Number,
    denominator: Integer,
}

impl Divisor<'_> {
    #[inline]
    pub fn divide(&self, a: &Number, budget: &Budget) -> Result<Number> {
        budget.spend(a.words() * self.denominator.words())?;
        let quotient = match self.numerator.as_integer() {
            Some(n) => a.scaled(n, &self.denominator),
            None => self
                .field
                .checked_mul(a, &self.numerator, budget)?
                .scaled(&Integer::ONE, &self.denominator),
        };
        budget.admit(Limit::CoefficientBits, quotient.bits())?;
        Ok(quotient)
    }
}

impl Field {
    /// `b` is not zero.
    pub fn divisor(&self, b: &Number, budget: &Budget) -> Result<Divisor<'_>> {
        let (numerator, denominator) = match b.coordinates() {
            [n] if !n.is_zero() => (b.denominator().clone().into(), n.clone()),
            _ => self
                .inverse(b, budget)
                .map(|inverse| (inverse.numerator(), inverse.denominator().clone()))?,
        };
        Ok(Divisor {
            field: self,
            numerator,
            denominator,
        })
    }

    /// Euclid's coefficients swell in a large field, so there the inverse is lifted from images.
    fn modular_inverse(&self, a: &Number, budget: &Budget) -> Result<Number> {
        let mut lift = Lift::default();
        // It ends: Euclid's algorithm meets a zero divisor for finitely many primes only, and every
        // other image is right.
        for prime in Prime::large() {
            let ring = Tower::new(self, prime);
            budget.spend(4 * ring.cost() + 2 * a.words())?;
            if let Some(image) = ring.inverse(&ring.reduce(a))
                && let Some((numerators, denominator)) = lift.guess(&ring, &[image], budget)?
                && self.checked_mul(&numerators[0], &a.numerator(), budget)?
                    == denominator.clone().into()
            {
                return Ok(numerators[0].scaled(a.denominator(), &denominator));
            }
        }
        Err(Error::internal("no prime is left"))
    }

    /// `1 / a`, where `a` is not zero.
    pub fn inverse(&self, a: &Number, budget: &Budget) -> Result<Number> {
        if a.is_zero() {
            return Err(Error::internal("division by zero in a number field"));
        }
        let home = self.home_of(a);
        let Some(top) = home.extension() else {
            return Ok(Number::new(
                vec![a.denominator().clone()],
                a.coordinates()[0].clone(),
            ));
        };
        if top.top_power.len() > 6 {
            return home.modular_inverse(a, budget);
        }
        // Euclid's algorithm, in which each remainder is its cofactor times `a` at the root.
        let base = &top.base;
        let mut previous = (top.minimal_polynomial.clone(), Univariate::default());
        let mut current = (
            home.in_powers_of_root(a),
            Univariate::new(vec![Number::ONE]),
        );
        loop {
            let unit = base.inverse(current.0.leading(), budget)?;
            current.0 = current.0.scaled(&unit, base, budget)?;
            current.1 = current.1.scaled(&unit, base, budget)?;
            if current.0.degree() == 0 {
                return current.1.evaluate(&home.root(), home, budget);
            }
            let (quotient, remainder) = previous.0.div_rem(&current.0, base, budget)?;
            let cofactor = previous.1.sub(&quotient.mul(&current.1, base, budget)?);
            previous = std::mem::replace(&mut current, (remainder, cofactor));
        }
    }
}
