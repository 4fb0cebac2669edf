//! Greatest common divisors and square-free factorisation in one variable.

use super::Univariate;
use crate::algebra::modular::{Lift, Prime, Reduction, dense, with_reduction};
use crate::algebra::{Field, Integer, Number};
use crate::budget::Budget;
use crate::error::{Error, Result};

impl Univariate {
    /// The greatest common divisor, up to a constant and without denominators.
    pub fn gcd(&self, other: &Self, field: &Field, budget: &Budget) -> Result<Self> {
        let (a, b) = (self.primitive(budget)?, other.primitive(budget)?);
        let (short, long) = if a.0.len() <= b.0.len() {
            (a, b)
        } else {
            (b, a)
        };
        if short.is_zero() || short == long {
            return Ok(long);
        }
        if short.degree() == 0 {
            return Ok(Self::one());
        }
        let (mut lift, mut bound) = (Lift::default(), usize::MAX);
        // It ends: only the divisors of a subresultant's norm give a zero divisor or too high a
        // degree, and every other prime adds to the precision.
        for prime in Prime::large() {
            let guess = with_reduction!(field, prime, |ring| {
                let Some(image) = gcd_image(ring, &short, &long, budget)? else {
                    continue;
                };
                if image.len() == 1 {
                    return Ok(Self::one());
                }
                if image.len() > bound {
                    continue;
                }
                if image.len() < bound {
                    (lift, bound) = (Lift::default(), image.len());
                    if bound == short.0.len() && short.divides(&long, field, budget)? {
                        return Ok(short);
                    }
                }
                lift.guess(ring, &image, budget)?
            });
            // No common divisor has a higher degree than an image.
            if let Some(guess) = guess.map(|(numerators, _)| Self::new(numerators))
                && guess.0.len() == bound
                && guess.divides(&short, field, budget)?
                && guess.divides(&long, field, budget)?
            {
                return guess.primitive(budget);
            }
        }
        Err(Error::internal("no prime is left"))
    }

    fn divides(&self, multiple: &Self, field: &Field, budget: &Budget) -> Result<bool> {
        Ok(multiple.div_rem(self, field, budget)?.1.is_zero())
    }

    /// Yun's algorithm: coprime square-free factors with their exponents, which ascend.
    pub fn squarefree(&self, field: &Field, budget: &Budget) -> Result<Vec<(Self, u32)>> {
        if let Some(linear) = self.linear_root(field, budget)? {
            return Ok(vec![(linear, self.degree() as u32)]);
        }
        let mut rest = self.primitive(budget)?;
        let (mut slope, mut factors) = (rest.derivative(), Vec::new());
        for exponent in 0.. {
            if rest.degree() == 0 {
                break;
            }
            let common = rest.gcd(&slope, field, budget)?;
            if common.degree() > 0 {
                rest = rest.div_rem(&common, field, budget)?.0;
                slope = slope.div_rem(&common, field, budget)?.0;
                if exponent > 0 {
                    factors.push((common, exponent));
                }
            }
            slope = slope.sub(&rest.derivative());
        }
        Ok(factors)
    }

    /// The linear polynomial of which this one is a power, as most faces of polygons are.
    fn linear_root(&self, field: &Field, budget: &Budget) -> Result<Option<Self>> {
        let [.., below, top] = &self.0[..] else {
            return Ok(None);
        };
        let n = self.degree();
        let top = top.times(&Integer::from(n));
        // Neighbouring coefficients of a power of `top t + below` are in these proportions.
        for k in (0..n - 1).rev() {
            let left = field
                .checked_mul(&self.0[k], &top, budget)?
                .times(&(n - k).into());
            if left
                != field
                    .checked_mul(&self.0[k + 1], below, budget)?
                    .times(&(k + 1).into())
            {
                return Ok(None);
            }
        }
        Ok(Some(Self::new(vec![below.clone(), top])))
    }

    /// The coefficients have no denominators.
    pub(in crate::algebra) fn image<R: Reduction>(
        &self,
        ring: &R,
        budget: &Budget,
    ) -> Result<Vec<R::Element>> {
        let reduce = |c: &Number| budget.spend(2 * c.words()).map(|()| ring.reduce(c));
        Ok(dense::trimmed(
            ring,
            self.0.iter().map(reduce).collect::<Result<_>>()?,
        ))
    }
}

/// The monic gcd of the images, provided that the leading coefficient of `short` stays a unit.
fn gcd_image<R: Reduction>(
    ring: &R,
    short: &Univariate,
    long: &Univariate,
    budget: &Budget,
) -> Result<Option<Vec<R::Element>>> {
    match dense::monic(ring, short.image(ring, budget)?) {
        Some(image) if image.len() == short.0.len() => {
            dense::gcd(ring, long.image(ring, budget)?, image, budget)
        }
        _ => Ok(None),
    }
}
