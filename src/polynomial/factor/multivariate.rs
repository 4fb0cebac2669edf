//! Factorisation over Z in several variables, by Kronecker's evaluation at large integers.
//!
//! A factor is accepted after exact division. It is irreducible because its value is, with the same
//! degree in the greatest variable.

use crate::budget::Budget;
use crate::error::Result;
use crate::field::{Evaluation, Integer, Multivariate, NumberField, Univariate};

impl Multivariate {
    /// The distinct irreducible factors of positive degree, each primitive and positive.
    pub fn irreducible_factors(&self, budget: &Budget) -> Result<Vec<Self>> {
        let (mut rest, mut factors) = (self.clone(), Vec::new());
        while let Some(variable) = rest.variable() {
            let integers = rest.coefficients(variable).iter().map(Self::as_integer);
            if let Some(integers) = integers.collect::<Option<Vec<_>>>() {
                factors.extend(in_one_variable(&integers, variable, budget)?);
                break;
            }
            let content = rest.content_in(variable, budget)?;
            let part = rest.divided_by(&content, budget)?;
            let part = part.divided_by(&part.gcd(&part.derivative(), budget)?, budget)?;
            factors.extend(split(part.abs(), variable, budget)?);
            rest = content;
        }
        Ok(factors)
    }

    /// The gcd of the coefficients in `variable`, the greatest.
    fn content_in(&self, variable: u8, budget: &Budget) -> Result<Self> {
        (self.coefficients(variable).iter()).try_fold(Self::ZERO, |gcd, c| gcd.gcd(c, budget))
    }
}

fn in_one_variable(
    coefficients: &[&Integer],
    variable: u8,
    budget: &Budget,
) -> Result<Vec<Multivariate>> {
    let f = Univariate::new(coefficients.iter().map(|&n| n.clone().into()).collect());
    let cleared = |(monic, _): &(Univariate<NumberField>, u32)| {
        let coefficients = monic.primitive(budget)?.into_coefficients().into_iter();
        let constants = coefficients.map(|c| Multivariate::Constant(c.coordinates()[0].clone()));
        Ok(Multivariate::new(variable, constants.collect()).abs())
    };
    let factors = f.factor(&NumberField::RATIONALS, budget)?;
    factors.iter().map(cleared).collect()
}

/// The factors of `f`, which is square-free and has no content in its greatest `variable`.
fn split(f: Multivariate, variable: u8, budget: &Budget) -> Result<Vec<Multivariate>> {
    let (degree, q) = (f.coefficients(variable).len() - 1, &NumberField::RATIONALS);
    if degree == 1 {
        return Ok(vec![f]);
    }
    let (mut trial, mut shares) = (0u32, 1);
    // It ends: by Hilbert's irreducibility theorem nearly all large points keep each factor irreducible,
    // and the points grow beyond the factors' coefficients. Two small ones show most `f` irreducible.
    loop {
        let mut coefficients = f.coefficients(variable).to_vec();
        let evaluation = Evaluation::of(&mut coefficients, trial, shares, budget)?;
        (trial, shares) = (trial + 1, 1);
        let integers = coefficients.iter().filter_map(Multivariate::as_integer);
        let image = Univariate::<NumberField>::new(integers.map(|n| n.clone().into()).collect());
        if image.degree() < degree {
            continue;
        }
        let factors = image.factor(q, budget)?;
        if matches!(factors[..], [(_, 1)]) {
            return Ok(vec![f]);
        }
        // Many factors have short coefficients, which a far smaller point is enough to show.
        if trial == Evaluation::FIRST_LARGE {
            shares = 1 + factors.len() as u32 / 4;
        }
        let (mut rest, mut found) = (f.clone(), Vec::new());
        for (monic, _) in &factors {
            // With the leading coefficient of `f`, a factor's value is that of a polynomial.
            let mut lifted = Vec::new();
            for c in monic.scaled(image.leading(), q, budget)?.coefficients() {
                lifted.push(evaluation.preimage(c.coordinates()[0].clone(), budget)?);
            }
            let multiple = Multivariate::new(variable, lifted);
            let factor = multiple
                .divided_by(&multiple.content_in(variable, budget)?, budget)?
                .abs();
            let Some(quotient) = rest.div_exact(&factor, budget)? else {
                break;
            };
            rest = quotient;
            found.push(factor);
        }
        if rest.variable().is_none() && factors.iter().all(|(_, exponent)| *exponent == 1) {
            return Ok(found);
        }
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::*;

    /// Irreducible by Eisenstein's criterion, at a linear prime in the other two variables.
    fn eisenstein(rng: &mut ChaCha8Rng, budget: &Budget) -> Multivariate {
        let variable =
            |k: u8| Multivariate::new(k % 3, vec![Multivariate::ZERO, Multivariate::ONE]);
        let (main, mut sum) = (rng.random_range(0..3), Multivariate::ONE);
        let mut prime = variable(main + 1);
        prime.add_multiple(&variable(main + 2), &rng.random_range(-2..3).into());
        prime.add_multiple(&Multivariate::ONE, &rng.random_range(-50..50).into());
        for _ in 0..rng.random_range(1..4) {
            sum = sum.mul(&variable(main), budget).unwrap();
            sum.add_multiple(&prime, &rng.random_range(1..9).into());
        }
        sum.abs()
    }

    #[test]
    fn irreducible_polynomials_are_found_again_in_their_product() {
        let budget = &Budget::default();
        for mut rng in (0..40).map(ChaCha8Rng::seed_from_u64) {
            let mut parts = [(); 3].map(|()| eisenstein(&mut rng, budget)).to_vec();
            let product = parts
                .iter()
                .try_fold(parts[0].times(&(-6).into()), |all, part| {
                    all.mul(part, budget)
                });
            let mut found = product.unwrap().irreducible_factors(budget).unwrap();
            found.sort();
            parts.sort();
            parts.dedup();
            assert_eq!(found, parts);
        }
    }
}
