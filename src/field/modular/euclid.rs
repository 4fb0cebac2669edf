//! Euclid's algorithm in one variable over a finite ring.
//!
//! `Ok(None)` means that a zero divisor was met, and the caller tries another prime.

use super::Residues;
use super::dense::{Dense, add, div_rem, monic, mul, rem, scale, sub, trimmed};
use crate::budget::Budget;
use crate::error::Result;

/// See [`Residues::gcd`].
pub(super) fn gcd<R: Residues>(
    ring: &R,
    mut a: Dense<R>,
    mut b: Dense<R>,
    budget: &Budget,
) -> Result<Option<Dense<R>>> {
    // Most steps scale in place of an inversion. One inversion proves that all scales were units.
    let mut scales = ring.word(1);
    loop {
        if a.len() < b.len() {
            std::mem::swap(&mut a, &mut b);
        }
        let Some(leading) = b.last() else {
            break;
        };
        budget.spend((16 + 3 * b.len()) * ring.cost())?;
        if b.len() == 1 {
            a.clear();
        } else if a.len() > b.len() + 1 || ring.cost() > 1 << 10 {
            let Some(divisor) = monic(ring, b, budget)? else {
                return Ok(None);
            };
            (a, b) = (rem(ring, a, &divisor, budget)?, divisor);
        } else if a.len() > b.len() && b.len() >= ring.halving_from() {
            let Some(steps) = half(ring, &a, &b, budget)? else {
                return Ok(None);
            };
            [a, b] = steps.times([&a, &b], ring, budget)?;
        } else {
            scales = ring.mul(&scales, leading);
            a = pseudo_remainder(ring, a, &b);
        }
    }
    let Some(leading) = a.last() else {
        return Ok(Some(a));
    };
    let Some(inverse) = ring.inverse(&ring.mul(leading, &scales)) else {
        return Ok(None);
    };
    scale(ring, &mut a, &ring.mul(&inverse, &scales), budget)?;
    Ok(Some(a))
}

/// The remainder times a constant, which is a unit if `b` leads with one. `b` is not constant, and
/// `a` is at most 1 longer.
fn pseudo_remainder<R: Residues>(ring: &R, mut a: Dense<R>, b: &[R::Element]) -> Dense<R> {
    let n = b.len() - 1;
    a.resize(n + 2, ring.zero());
    let top = ring.mul(&a[n + 1], &b[n]);
    let factors = [
        ring.mul(&b[n], &b[n]),
        ring.sub(&ring.mul(&a[n + 1], &b[n - 1]), &ring.mul(&a[n], &b[n])),
        ring.sub(&ring.zero(), &top),
    ];
    a.truncate(n);
    let (first, rest) = a.split_at_mut(1);
    ring.eliminate(first, &[ring.zero(), b[0].clone()], &factors);
    ring.eliminate(rest, b, &factors);
    trimmed(ring, a)
}

/// Some steps of the algorithm, as an invertible matrix by rows.
struct Steps<R: Residues>([[Dense<R>; 2]; 2]);

impl<R: Residues> Steps<R> {
    fn times(&self, [a, b]: [&Dense<R>; 2], ring: &R, budget: &Budget) -> Result<[Dense<R>; 2]> {
        let entry = |[u, v]: &[Dense<R>; 2]| {
            Ok(add(
                ring,
                mul(ring, u, a, budget)?,
                &mul(ring, v, b, budget)?,
            ))
        };
        Ok([entry(&self.0[0])?, entry(&self.0[1])?])
    }

    /// One more, which is also made on the `pair`. False at a zero divisor.
    fn divide(&mut self, pair: &mut [Dense<R>; 2], ring: &R, budget: &Budget) -> Result<bool> {
        budget.spend((64 + 2 * pair[0].len()) * ring.cost())?;
        let Some(unit) = pair[1].last().and_then(|leading| ring.inverse(leading)) else {
            return Ok(false);
        };
        let [upper, lower] = &mut self.0;
        for f in lower.iter_mut().chain([&mut pair[1]]) {
            scale(ring, f, &unit, budget)?;
        }
        let quotient;
        (quotient, pair[0]) = div_rem(ring, std::mem::take(&mut pair[0]), &pair[1], budget)?;
        for (upper, lower) in upper.iter_mut().zip(lower) {
            let multiple = mul(ring, &quotient, lower, budget)?;
            *upper = sub(ring, std::mem::take(upper), &multiple);
        }
        self.0.reverse();
        pair.reverse();
        Ok(true)
    }

    fn none(ring: &R) -> Self {
        let one = || vec![ring.word(1)];
        Self([[one(), Vec::new()], [Vec::new(), one()]])
    }
}

/// The steps that bring `b` below half the degree of `a`, which is the longer. They depend on the
/// upper coefficients alone (Knuth and Schönhage). It halves the lengths, so its depth is logarithmic.
fn half<R: Residues>(
    ring: &R,
    a: &[R::Element],
    b: &[R::Element],
    budget: &Budget,
) -> Result<Option<Steps<R>>> {
    let (middle, mut steps) = (a.len() / 2, Steps::none(ring));
    let mut pair = [budget.copy(a)?, budget.copy(b)?];
    let is_long = a.len() > 128;
    if is_long && b.len() > middle {
        let Some(first) = half(ring, &a[middle..], &b[middle..], budget)? else {
            return Ok(None);
        };
        (pair, steps) = (first.times(pair.each_ref(), ring, budget)?, first);
    }
    while pair[1].len() > middle {
        if !steps.divide(&mut pair, ring, budget)? {
            return Ok(None);
        }
        if is_long && pair[1].len() > middle && pair[0].len() <= 2 * middle {
            let [a, b] = pair
                .each_ref()
                .map(|f| &f[2 * middle + 1 - pair[0].len()..]);
            let Some(second) = half(ring, a, b, budget)? else {
                return Ok(None);
            };
            let column = |k: usize| second.times([&steps.0[0][k], &steps.0[1][k]], ring, budget);
            let ([p, r], [q, s]) = (column(0)?, column(1)?);
            return Ok(Some(Steps([[p, q], [r, s]])));
        }
    }
    Ok(Some(steps))
}

/// `1 / a` modulo `modulus`.
pub(crate) fn inverse<R: Residues>(
    ring: &R,
    a: Dense<R>,
    modulus: Dense<R>,
    budget: &Budget,
) -> Result<Option<Dense<R>>> {
    // Only the cofactors of `a` are wanted, so the first column is left zero.
    let mut steps = Steps([[Vec::new(), Vec::new()], [Vec::new(), vec![ring.word(1)]]]);
    let mut pair = [modulus, a];
    while pair[1].len() > 1 {
        if !steps.divide(&mut pair, ring, budget)? {
            return Ok(None);
        }
    }
    let Steps([_, [_, mut cofactor]]) = steps;
    let Some(unit) = pair[1].first().and_then(|constant| ring.inverse(constant)) else {
        return Ok(None);
    };
    scale(ring, &mut cofactor, &unit, budget)?;
    Ok(Some(cofactor))
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::super::{Algebra, Modulus, Prime, Tower};
    use super::*;

    fn check<R: Algebra>(ring: &R, lengths: &[usize]) -> Result<()> {
        let (mut rng, budget) = (ChaCha8Rng::seed_from_u64(0), &Budget::default());
        let mut random = |length: usize| {
            let mut digits = std::iter::repeat_with(|| rng.random_range(0..ring.characteristic()));
            let lower = (1..length).map(|_| ring.with_digits(&mut digits));
            lower.chain([ring.word(1)]).collect::<Vec<_>>()
        };
        for &length in lengths {
            let (common, a, b) = (random(length / 2 + 2), random(length), random(3));
            // Neighbours are coprime.
            let next = add(ring, mul(ring, &a, &b, budget)?, &[ring.word(1)]);
            let other = add(ring, mul(ring, &next, &random(length), budget)?, &a);
            let [f, g] = [&next, &other].map(|f| mul(ring, f, &common, budget).unwrap());
            let [quotient, remainder] = div_rem(ring, g.clone(), &common, budget)?.into();
            assert!(quotient == other && remainder.is_empty());
            let mut pair = [g.clone(), f.clone()];
            assert!(Steps::none(ring).divide(&mut pair, ring, budget)?);
            let steps = half(ring, &pair[0], &pair[1], budget)?.unwrap();
            let [u, v] = steps.times(pair.each_ref(), ring, budget)?;
            assert!(u.len() > pair[0].len() / 2 && v.len() <= pair[0].len() / 2);
            assert!(gcd(ring, u, v, budget)?.as_ref() == Some(&common));
            assert!(gcd(ring, f, g, budget)? == Some(common));
            let reciprocal = inverse(ring, a.clone(), next.clone(), budget)?.unwrap();
            let modulus = Modulus::new(ring, &next, budget)?;
            assert!(modulus.mul(&a, &reciprocal, budget)? == [ring.word(1)]);
        }
        Ok(())
    }

    #[test]
    fn a_common_factor_is_found_at_every_length() -> Result<()> {
        for p in [3, 32003, (1 << 24) - 3, (1 << 62) - 57, (1 << 63) - 25] {
            check(&Prime::new(p), &[2, 9, 40, if p == 3 { 700 } else { 300 }])?;
        }
        let two = Tower::prime_field(2);
        check(&two, &[5, 300])?;
        check(&two.extended(vec![two.word(1); 3]), &[5, 150])
    }
}
