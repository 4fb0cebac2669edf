//! Hensel lifting of a factorisation modulo a prime.

use std::ops::Range;

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::field::modular::{Prime, Residues, dense};
use crate::field::{Integer, slots};

/// The integers modulo a power of a prime. Elements are not negative.
pub(super) struct PrimePower(pub Integer);

impl Residues for PrimePower {
    type Element = Integer;

    fn zero(&self) -> Integer {
        Integer::ZERO
    }

    fn word(&self, n: u64) -> Integer {
        Integer::from(n).modulo(&self.0)
    }

    fn is_zero(&self, a: &Integer) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &Integer, b: &Integer) -> Integer {
        let mut sum = a + b;
        if sum >= self.0 {
            sum -= &self.0;
        }
        sum
    }

    fn sub(&self, a: &Integer, b: &Integer) -> Integer {
        let mut difference = a - b;
        if difference.is_negative() {
            difference += &self.0;
        }
        difference
    }

    fn mul(&self, a: &Integer, b: &Integer) -> Integer {
        (a * b).modulo(&self.0)
    }

    fn inverse(&self, a: &Integer) -> Option<Integer> {
        a.inverse_modulo(&self.0)
    }

    fn cost(&self) -> usize {
        32 + 2 * self.0.words().pow(2)
    }

    fn fast_products_from(&self) -> usize {
        8
    }

    fn fast_product(
        &self,
        factors: [&[Integer]; 2],
        wanted: Range<usize>,
        budget: &Budget,
    ) -> Result<Option<Vec<Integer>>> {
        let [a, b] = factors.map(Vec::from_iter);
        let Some(product) = slots::product_of_integers([&a, &b], wanted.end, budget)? else {
            return Ok(None);
        };
        self.reduce(&product[wanted], budget).map(Some)
    }
}

impl PrimePower {
    pub fn reduce(&self, f: &[Integer], budget: &Budget) -> Result<Vec<Integer>> {
        let reduced = |c: &Integer| {
            budget.spend(32 + c.words() * self.0.words())?;
            Ok(c.modulo(&self.0))
        };
        f.iter().map(reduced).collect()
    }
}

/// The monic factors modulo `p^exponent` of the monic `f`, from its coprime `factors` modulo `p`.
/// It halves the list, so its depth is logarithmic.
pub(super) fn lift(
    f: Vec<Integer>,
    p: &Prime,
    exponent: u32,
    factors: &[Vec<u64>],
    budget: &Budget,
) -> Result<Vec<Vec<Integer>>> {
    if factors.len() == 1 {
        return Ok(vec![f]);
    }
    let (left, right) = factors.split_at(factors.len() / 2);
    let product = |part: &[Vec<u64>]| {
        part.iter().try_fold(vec![p.word(1)], |product, factor| {
            dense::mul(p, &product, factor, budget)
        })
    };
    let (g, h) = (product(left)?, product(right)?);
    let inverse = dense::inverse(p, dense::rem(p, h, &g, budget)?, g.clone(), budget)?;
    let inverse = inverse.ok_or_else(|| Error::internal("modular factors are not coprime"))?;
    let plain = |image: Vec<u64>| {
        image
            .into_iter()
            .map(|c| Integer::from(p.plain(c)))
            .collect::<Vec<_>>()
    };

    // Newton's method on g, with `inverse` the inverse of f / g modulo g.
    let (mut g, mut inverse, mut h) = (plain(g), plain(inverse), Vec::new());
    for halvings in (0..exponent.next_power_of_two().ilog2().max(1)).rev() {
        let ring = &PrimePower(Integer::from(p.value).pow(exponent.div_ceil(1 << halvings)));
        let f = ring.reduce(&f, budget)?;
        let error = dense::rem(ring, f.clone(), &g, budget)?;
        let correction = dense::mul_mod(ring, &error, &inverse, &g, budget)?;
        g = dense::add(ring, g, &correction);
        h = dense::div_rem(ring, f, &g, budget)?.0;
        if halvings > 0 {
            let one = dense::mul_mod(
                ring,
                &inverse,
                &dense::rem(ring, h.clone(), &g, budget)?,
                &g,
                budget,
            )?;
            inverse = dense::mul_mod(
                ring,
                &inverse,
                &dense::sub(ring, vec![ring.word(2)], &one),
                &g,
                budget,
            )?;
        }
    }
    let mut lifted = lift(g, p, exponent, left, budget)?;
    lifted.extend(lift(h, p, exponent, right, budget)?);
    Ok(lifted)
}
