//! Factorisation modulo a prime, by distinct degrees and then by Cantor and Zassenhaus.

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::modular::{Prime, Residues, dense};

type Monic = Vec<u64>;

/// The products of the irreducible factors of each degree.
pub(super) struct DistinctDegrees {
    pub prime: Prime,
    products: Vec<(Monic, usize)>,
}

fn gcd(p: &Prime, a: &[u64], b: Vec<u64>, budget: &Budget) -> Result<Monic> {
    Ok(dense::gcd(p, a.to_vec(), b, budget)?.unwrap_or_default())
}

/// The monic multiple of `image`, if that still has `degree` and no repeated factor.
pub(super) fn separable(
    p: &Prime,
    image: Vec<u64>,
    degree: usize,
    budget: &Budget,
) -> Result<Option<Monic>> {
    let is_separable = image.len() == degree + 1
        && gcd(p, &image, dense::derivative(p, &image), budget)?.len() == 1;
    Ok(dense::monic(p, image).filter(|_| is_separable))
}

/// A root of a separable polynomial modulo a small prime.
pub(super) fn root(p: &Prime, f: &[u64], budget: &Budget) -> Result<Option<u64>> {
    let t = [0, p.word(1)];
    let linear = gcd(
        p,
        f,
        dense::sub(p, dense::pow_mod(p, &t, p.value, f, budget)?, &t),
        budget,
    )?;
    Ok(roots_of_split(p, &linear).next())
}

/// The roots of a product of distinct linear factors, by trying each residue of a small prime.
fn roots_of_split(p: &Prime, linear: &[u64]) -> impl Iterator<Item = u64> {
    let residues = (0..p.value).map(|n| p.word(n));
    let roots = residues.filter(|residue| dense::evaluate(p, linear, residue) == 0);
    roots.take(linear.len() - 1)
}

/// Endless digits below `base` for a search that most choices end. The first trials are scattered;
/// the later ones count through every finite sequence, so that the search cannot miss.
fn trial_digits(trial: u64, base: u64) -> impl Iterator<Item = u64> {
    const SCATTERED: u64 = 256;
    let mut state = trial.checked_sub(SCATTERED).unwrap_or(trial);
    std::iter::repeat_with(move || {
        if trial >= SCATTERED {
            let digit = state % base;
            state /= base;
            return digit;
        }
        state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (state ^ state >> 31).wrapping_mul(6_364_136_223_846_793_005);
        let mixed = (mixed ^ mixed >> 29).wrapping_mul(6_364_136_223_846_793_005);
        ((u128::from(mixed) * u128::from(base)) >> 64) as u64
    })
}

impl DistinctDegrees {
    /// `f` is separable.
    pub fn of(prime: Prime, f: &[u64], budget: &Budget) -> Result<Self> {
        let (p, n, t) = (&prime, f.len() - 1, [0, prime.word(1)]);
        budget.admit(Limit::Memory, 16 * (n as u64).pow(2))?;
        // Row k is t^(pk), so that a p-th power is a combination of rows.
        let step = dense::pow_mod(p, &t, p.value, f, budget)?;
        let mut frobenius = vec![vec![p.word(1)]];
        for k in 1..n {
            frobenius.push(dense::mul_mod(p, &step, &frobenius[k - 1], f, budget)?);
        }
        let (mut rest, mut power, mut products) = (f.to_vec(), t.to_vec(), Vec::new());
        for degree in 1.. {
            if rest.len() <= 2 * degree {
                break;
            }
            let mut next = vec![0; n];
            for (row, c) in frobenius.iter().zip(&power) {
                dense::add_multiple(p, &mut next, row, c, budget)?;
            }
            power = dense::trimmed(p, next);
            let product = gcd(p, &rest, dense::sub(p, power.clone(), &t), budget)?;
            if product.len() > 1 {
                rest = dense::div_rem(p, rest, &product, budget)?.0;
                products.push((product, degree));
            }
        }
        if let degree @ 1.. = rest.len() - 1 {
            products.push((rest, degree));
        }
        Ok(Self { prime, products })
    }

    /// The degree of each irreducible factor.
    pub fn degrees(&self) -> impl Iterator<Item = usize> {
        (self.products.iter()).flat_map(|(product, degree)| {
            std::iter::repeat_n(*degree, (product.len() - 1) / degree)
        })
    }

    /// The roots as plain residues. The prime is small.
    pub fn roots(&self, budget: &Budget) -> Result<Vec<u64>> {
        let (p, Some((linear, 1))) = (&self.prime, self.products.first()) else {
            return Ok(Vec::new());
        };
        budget.spend(p.value as usize * linear.len())?;
        Ok(roots_of_split(p, linear)
            .map(|root| p.plain(root))
            .collect())
    }

    pub fn irreducible_factors(self, budget: &Budget) -> Result<Vec<Monic>> {
        let (p, mut waiting, mut factors) = (&self.prime, self.products, Vec::new());
        // It ends: the trials run through every polynomial, and about half of these split a product.
        let mut trial = 0;
        while let Some((product, degree)) = waiting.pop() {
            if product.len() == degree + 1 {
                factors.push(product);
                continue;
            }
            // The norm of an element lies in the prime field, and is a square for half the factors.
            let digits = trial_digits(trial, p.value).take(product.len() - 1);
            let mut conjugate = dense::trimmed(p, digits.map(|digit| p.word(digit)).collect());
            let mut norm = conjugate.clone();
            for _ in 1..degree {
                conjugate = dense::pow_mod(p, &conjugate, p.value, &product, budget)?;
                norm = dense::mul_mod(p, &norm, &conjugate, &product, budget)?;
            }
            let character = dense::pow_mod(p, &norm, p.value / 2, &product, budget)?;
            let part = gcd(p, &product, dense::sub(p, character, &[p.word(1)]), budget)?;
            let rest = dense::div_rem(p, product, &part, budget)?.0;
            trial = if part.len() > 1 && rest.len() > 1 {
                0
            } else {
                trial + 1
            };
            waiting.extend(
                [part, rest]
                    .into_iter()
                    .filter(|piece| piece.len() > 1)
                    .map(|piece| (piece, degree)),
            );
        }
        Ok(factors)
    }
}
