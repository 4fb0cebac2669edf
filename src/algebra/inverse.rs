//! Inverses in a number field.

use super::{Field, Number, Univariate};
use crate::budget::Budget;
use crate::error::{Error, Result};

impl Field {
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
