//! Roots in a number field, lifted from an inert prime. Splitting them off spares a norm whose degree is
//! the product of the polynomial's and the field's.
//!
//! Each root is checked exactly. Some may be missed, and not every field has such a prime.

use super::finite_field::{DistinctDegrees, is_irreducible};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::modular::{Prime, Reduction, Residues, Tower, dense, with_reduction};
use crate::field::{Arithmetic, Element, Integer, Number, NumberField, Univariate};

/// A number that is this much shorter than the modulus is seldom so by chance.
const MARGIN_BITS: u64 = 24;

/// It recurses once for each extension.
fn is_inert(p: Prime, field: &NumberField, budget: &Budget) -> Result<bool> {
    let Some(top) = field.extension() else {
        return Ok(true);
    };
    Ok(is_inert(p, &top.base, budget)?
        && with_reduction!(&top.base, p, |ring| {
            let image = Vec::from_iter(field.integral_modulus().iter().map(|c| ring.reduce(c)));
            is_irreducible(ring, &image, budget)?
        }))
}

/// Its product with an algebraic integer of the field has integer coordinates.
fn different(field: &NumberField, budget: &Budget) -> Result<Number> {
    let mut product = Number::ONE;
    for level in field.tower() {
        let Some(top) = level.extension() else { break };
        let slope = Univariate::new(level.integral_modulus()).derivative(&top.base, budget)?;
        let slope = slope.evaluate(&level.root().numerator(), level, budget)?;
        product = field.mul(&product, &slope, budget)?;
    }
    Ok(product)
}

/// Numbers with integer coordinates, modulo a power of the prime.
struct Precision<'a> {
    field: &'a NumberField,
    modulus: Integer,
}

impl Precision<'_> {
    fn reduced(&self, a: &Number) -> Number {
        let coordinates = a.coordinates().iter().map(|n| n.centred(&self.modulus));
        Number::new(coordinates.collect(), Integer::ONE)
    }

    fn mul(&self, a: &Number, b: &Number, budget: &Budget) -> Result<Number> {
        budget.spend(4 * self.field.degree() * self.modulus.words().pow(2))?;
        Ok(self.reduced(&self.field.mul(a, b, budget)?))
    }

    fn value(&self, f: &[Number], point: &Number, budget: &Budget) -> Result<Number> {
        f.iter().rev().try_fold(Number::ZERO, |sum, c| {
            let mut sum = self.mul(&sum, point, budget)?;
            self.field.add(&mut sum, c, budget)?;
            Ok(sum)
        })
    }

    /// Newton's step for a root of `f`, after one for the inverse of the `slope` there.
    fn refine(
        &self,
        [f, slope]: [&[Number]; 2],
        [root, inverse]: &mut [Number; 2],
        budget: &Budget,
    ) -> Result<()> {
        let mut correction = Number::from(2);
        let product = self.mul(inverse, &self.value(slope, root, budget)?, budget)?;
        self.field.subtract(&mut correction, &product, budget)?;
        *inverse = self.mul(inverse, &correction, budget)?;
        let step = self.mul(inverse, &self.value(f, root, budget)?, budget)?;
        self.field.subtract(root, &step, budget)
    }
}

/// An inert prime, and the roots of `f` modulo it, each with the inverse of the `slope` there.
fn residues(
    [f, slope]: [&[Number]; 2],
    field: &NumberField,
    budget: &Budget,
) -> Result<Option<(Prime, Vec<[Number; 2]>)>> {
    // With the full symmetric group, one prime in so many as the degree is inert.
    let primes = Prime::small()
        .skip(2 * f.len())
        .take(16 + 6 * field.degree());
    for p in primes {
        if !is_inert(p, field, budget)? {
            continue;
        }
        let ring = Tower::reduction(field, p);
        let [f, slope] = [f, slope].map(|f| Vec::from_iter(f.iter().map(|c| ring.reduce(c))));
        if ring.is_zero(&f[f.len() - 1]) {
            continue;
        }
        let monic = dense::monic(&ring, f, budget)?.unwrap_or_default();
        let number = |residue| {
            let mut words = Vec::new();
            ring.write_coordinates(&residue, &mut words);
            Number::new(words.into_iter().map(Integer::from).collect(), Integer::ONE)
        };
        let mut roots = Vec::new();
        for factor in
            DistinctDegrees::linear(ring.clone(), &monic, budget)?.irreducible_factors(budget)?
        {
            budget.spend((slope.len() + 64) * ring.cost())?;
            let root = ring.sub(&ring.zero(), &factor[0]);
            let inverse = ring.inverse(&dense::evaluate(&ring, &slope, &root));
            roots.push(inverse.map(|inverse| [root, inverse].map(number)));
        }
        if let Some(simple) = roots.into_iter().collect() {
            return Ok(Some((p, simple)));
        }
    }
    Ok(None)
}

/// Some monic linear factors of the square-free `f`, and a multiple of what is left of it.
pub(super) fn split_off(
    f: &Univariate<NumberField>,
    field: &NumberField,
    budget: &Budget,
) -> Result<(Vec<Univariate<NumberField>>, Univariate<NumberField>)> {
    let f = f.primitive(budget)?;
    let (slope, mut factors, mut rest) = (f.derivative(field, budget)?, Vec::new(), f.clone());
    let both = [f.coefficients(), slope.coefficients()];
    let Some((p, mut roots)) = residues(both, field, budget)? else {
        return Ok((factors, rest));
    };
    let (different, mut divisor) = (different(field, budget)?, None);
    let scale = field.mul(&different, f.leading(), budget)?;
    // A root times the scale is seldom longer. A product of two such numbers must be within the limit.
    let height = f.coefficients().iter().map(Number::bits).max().unwrap_or(0);
    let longest = (2 * (height + different.bits()) + 2 * MARGIN_BITS)
        .min(budget.limit(Limit::CoefficientBits) / 8);
    let modulus = Integer::from(p.value);
    let mut precision = Precision { field, modulus };
    while !roots.is_empty() && rest.degree() > 0 && precision.modulus.bits() < longest {
        precision.modulus = precision.modulus.pow(2);
        let [f, slope] = both.map(|f| Vec::from_iter(f.iter().map(|c| precision.reduced(c))));
        for mut pair in std::mem::take(&mut roots) {
            precision.refine([&f, &slope], &mut pair, budget)?;
            let guess = precision.mul(&pair[0], &scale, budget)?;
            if guess.bits() + MARGIN_BITS < precision.modulus.bits() {
                let divisor = match &divisor {
                    Some(divisor) => divisor,
                    None => divisor.insert(field.divisor(&scale, budget)?),
                };
                let factor =
                    Univariate::new(vec![field.divide(&-&guess, divisor, budget)?, Number::ONE]);
                let (quotient, remainder) = rest.div_rem(&factor, field, budget)?;
                if remainder.is_zero() {
                    factors.push(factor);
                    rest = quotient;
                    continue;
                }
            }
            roots.push(pair);
        }
    }
    Ok((factors, rest))
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;

    use super::*;
    use crate::field::samples::{element, univariate};

    /// The last factor has no root in these fields, though it has some modulo most primes.
    #[test]
    fn all_the_roots_of_a_product_are_found() -> Result<()> {
        let (q, budget) = (&NumberField::RATIONALS, &Budget::default());
        let extended = |base: &NumberField, f: &[i64]| {
            base.extend(&univariate(f, base).monic(base, budget)?, budget)
        };
        let quadratic = extended(q, &[-45, 0, 1])?;
        let tower = extended(&quadratic, &[-3, -1, 0, 2])?;
        let mut rng = rand_chacha::ChaCha8Rng::seed_from_u64(0);
        for field in &[quadratic, tower, extended(q, &[-3, 0, 0, 0, 0, 0, -1, 6])?] {
            for count in 1..6 {
                let (mut f, mut expected) = (univariate(&[7, 0, 0, 0, 1], field), Vec::new());
                for _ in 0..count {
                    let line =
                        Univariate::new(vec![element(field, &mut rng), element(field, &mut rng)]);
                    f = f.mul(&line, field, budget)?;
                    expected.push(line.monic(field, budget)?);
                }
                let (mut found, rest) = split_off(&f, field, budget)?;
                found.sort();
                expected.sort();
                assert_eq!(found, expected);
                assert_eq!(
                    rest.monic(field, budget)?,
                    univariate(&[7, 0, 0, 0, 1], field)
                );
            }
        }
        Ok(())
    }
}
