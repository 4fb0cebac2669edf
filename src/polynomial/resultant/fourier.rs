//! Roots of unity modulo a prime, and interpolation at them.

use crate::budget::Budget;
use crate::error::Result;
use crate::field::modular::{Prime, Residues};

const RADICES: [u64; 3] = [2, 3, 5];

/// The even orders from `least` to four times that, with no prime factor but the radices.
pub(super) fn orders(least: u64) -> impl Iterator<Item = u64> {
    let is_smooth = |&order: &u64| {
        let rest = RADICES.iter().fold(order, |mut rest, radix| {
            while rest.is_multiple_of(*radix) {
                rest /= radix;
            }
            rest
        });
        rest == 1
    };
    (least.next_multiple_of(2)..=4 * least)
        .step_by(2)
        .filter(is_smooth)
}

/// Primes with roots of unity of an even `order`, descending from the largest that allows
/// [`Prime::dot`].
pub(super) fn large_primes(order: u64) -> impl Iterator<Item = Prime> {
    let candidates = (1..Prime::SHORT / order).rev().map(move |k| k * order + 1);
    candidates.filter(|&n| Prime::is_prime(n)).map(Prime::new)
}

/// Ascending primes above `degree` and `least`, modulo which a resultant of that degree needs no lifting.
pub(crate) fn primes_for_degree(degree: u64, least: u64) -> impl Iterator<Item = u64> {
    // Below this, two of a few hundred roots would too often collide.
    const LEAST: u64 = 1 << 22;
    let order = 15 * (degree + 1).next_power_of_two().max(2);
    let candidates =
        (least.max(LEAST).div_ceil(order)..Prime::SHORT / order).map(move |k| k * order + 1);
    candidates.filter(|&n| Prime::is_prime(n))
}

/// All the powers of a root of unity.
pub(super) struct Roots {
    pub prime: Prime,
    pub powers: Vec<u64>,
}

impl Roots {
    /// `order` is one of [`orders`], and divides the prime less 1.
    pub fn new(prime: Prime, order: u64) -> Self {
        let one = prime.word(1);
        let is_primitive = |root: &u64| {
            let mut radices = RADICES.iter().filter(|&&radix| order.is_multiple_of(radix));
            radices.all(|radix| prime.pow(root, order / radix) != one)
        };
        // A generator of the group of units gives one.
        let root = (2..prime.value)
            .map(|n| prime.pow(&prime.word(n), (prime.value - 1) / order))
            .find(is_primitive)
            .unwrap_or(one);
        let powers = std::iter::successors(Some(one), |power| Some(prime.mul(power, &root)));
        Self {
            prime,
            powers: powers.take(order as usize).collect(),
        }
    }

    /// The polynomial modulo x^order - 1 that has these values at the powers, times the order.
    /// It is Stockham's form of the fast Fourier transform.
    pub fn interpolated(&self, mut values: Vec<u64>, budget: &Budget) -> Result<Vec<u64>> {
        let order = values.len();
        let (mut next, mut done) = (vec![0; order], 1);
        for radix in RADICES.map(|radix| radix as usize) {
            while (order / done).is_multiple_of(radix) {
                // Entry `k * stride + s` becomes coefficient `k` for the values at `s` modulo `stride`.
                let stride = order / done / radix;
                for (k, targets) in next.chunks_mut(stride).enumerate() {
                    budget.spend(2 * radix * stride)?;
                    let sources = &values[k % done * radix * stride..];
                    let (mut twiddles, mut column) = ([0; 5], [0; 5]);
                    for (r, twiddle) in twiddles[..radix].iter_mut().enumerate() {
                        *twiddle = self.powers[r * k * stride % order];
                    }
                    for (s, target) in targets.iter_mut().enumerate() {
                        (0..radix).for_each(|r| column[r] = sources[r * stride + s]);
                        *target = self.prime.dot(&column[..radix], &twiddles);
                    }
                }
                std::mem::swap(&mut values, &mut next);
                done *= radix;
            }
        }
        values[1..].reverse();
        Ok(values)
    }
}
