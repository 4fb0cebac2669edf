//! Prime fields in Montgomery form.

use std::ops::Range;

use super::{Algebra, Reduction, Residues, vectors};
use crate::budget::Budget;
use crate::error::Result;
use crate::field::{Integer, Number, slots};

/// An odd prime below 2^63. Elements are residues times 2^64.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Prime {
    pub value: u64,
    /// `1 / value` modulo 2^64.
    inverse: u64,
    /// 2^128 modulo `value`.
    square: u64,
}

impl Prime {
    pub const LARGEST: Self = Self::new((1 << 62) - 57);
    /// The largest that vector instructions serve.
    pub const VECTORISED: Self = Self::new(vectors::SHORT - 3);

    /// Below this, sixteen products can be added before they are reduced.
    pub const SHORT: u64 = 1 << 60;

    pub const fn new(value: u64) -> Self {
        let (mut inverse, mut step) = (value, 0);
        while step < 5 {
            inverse = inverse.wrapping_mul(2u64.wrapping_sub(value.wrapping_mul(inverse)));
            step += 1;
        }
        Self {
            value,
            inverse,
            square: ((u128::MAX % value as u128 + 1) % value as u128) as u64,
        }
    }

    /// Whether `n`, which is below 2^63, is a prime.
    pub fn is_prime(n: u64) -> bool {
        n == 2 || (n > 2 && n % 2 == 1 && Self::checked(n).is_some())
    }

    /// The primes below 2^62, descending.
    pub fn large() -> impl Iterator<Item = Self> {
        let candidates = (1..Self::LARGEST.value / 2).rev().map(|half| 2 * half + 1);
        std::iter::once(Self::LARGEST).chain(candidates.filter_map(Self::checked))
    }

    /// The odd primes, ascending.
    pub fn small() -> impl Iterator<Item = Self> {
        (3..Self::LARGEST.value)
            .step_by(2)
            .filter_map(Self::checked)
    }

    /// The integers modulo the largest power below 2^62. They are no field, but compute alike.
    pub fn largest_power(&self) -> Self {
        Self::new(self.value.pow(Self::LARGEST.value.ilog(self.value)))
    }

    /// Miller-Rabin with the first twelve primes as bases, which is a proof below 2^64.
    fn checked(odd: u64) -> Option<Self> {
        const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
        if BASES
            .iter()
            .any(|&base| odd != base && odd.is_multiple_of(base))
        {
            return None;
        }
        let ring = Self::new(odd);
        let (twos, one, minus_one) = ((odd - 1).trailing_zeros(), ring.word(1), ring.word(odd - 1));
        let passes = |base: &u64| {
            let start = ring.pow(&ring.word(*base), (odd - 1) >> twos);
            let squares = std::iter::successors(Some(start), |a| Some(ring.mul(a, a)));
            start == one || squares.take(twos as usize).any(|a| a == minus_one)
        };
        // The least strong pseudoprimes to the first two and four bases (Pomerance, Selfridge, Wagstaff).
        let needed = match odd {
            ..1_373_653 => 2,
            1_373_653..3_215_031_751 => 4,
            _ => BASES.len(),
        };
        (odd < 41 * 41 || BASES[..needed].iter().all(passes)).then_some(ring)
    }

    #[inline]
    fn shrink(&self, product: u128) -> u64 {
        let multiple =
            u128::from((product as u64).wrapping_mul(self.inverse)) * u128::from(self.value);
        self.sub(&((product >> 64) as u64), &((multiple >> 64) as u64))
    }

    /// The sum of the products, as far as both reach. The prime is below [`Prime::SHORT`].
    #[inline(always)]
    pub fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        let (mut total, mut sum) = (0, 0u128);
        for k in 0..a.len().min(b.len()) {
            if k > 0 && k % 16 == 0 {
                total = self.add(&total, &self.shrink(std::mem::take(&mut sum)));
            }
            sum = sum.wrapping_add(u128::from(a[k]) * u128::from(b[k]));
        }
        match a.len() {
            ..=16 => self.shrink(sum),
            _ => self.add(&total, &self.shrink(sum)),
        }
    }

    /// As [`Residues::eliminate`], on vectors, where each factor is a matrix by columns. The prime is below
    /// 2^62, and `N` at most 4.
    pub(super) fn eliminate_by_matrices<const N: usize>(
        &self,
        a: &mut [[u64; N]],
        b: &[[u64; N]],
        matrices: &[[[u64; N]; N]; 3],
    ) {
        if self.value < vectors::SHORT {
            return vectors::eliminate_by_matrices(a, b, matrices, self.value, self.inverse);
        }
        for ((a, below), level) in a.iter_mut().zip(b).zip(&b[1..]) {
            let mut sums = [0u128; N];
            for (matrix, vector) in matrices.iter().zip([&*a, level, below]) {
                for (column, &c) in matrix.iter().zip(vector) {
                    for (sum, &entry) in sums.iter_mut().zip(column) {
                        *sum = sum.wrapping_add(u128::from(entry) * u128::from(c));
                    }
                }
            }
            for (a, sum) in a.iter_mut().zip(sums) {
                // The high word is below 3p.
                let fold = |high: u64| high.min(high.wrapping_sub(self.value));
                let high = fold(fold((sum >> 64) as u64));
                *a = self.shrink(u128::from(high) << 64 | u128::from(sum as u64));
            }
        }
    }

    /// The element as a residue below the prime.
    pub fn plain(&self, a: u64) -> u64 {
        self.shrink(a.into())
    }

    #[inline]
    pub fn integer(&self, n: &Integer) -> u64 {
        let magnitude = match n.to_i64() {
            Some(small) => self.word(small.unsigned_abs()),
            None => n.limbs().rev().fold(0, |high, limb| {
                self.add(&self.mul(&high, &self.square), &self.word(limb))
            }),
        };
        if n.is_negative() {
            self.sub(&0, &magnitude)
        } else {
            magnitude
        }
    }
}

/// Adds the product of two residues to a `sum` modulo `p`, which stays below `p * 2^64`.
#[inline(always)]
pub(super) fn add_unreduced(sum: &mut u128, a: u64, b: u64, p: u64) {
    let total = sum.wrapping_add(u128::from(a) * u128::from(b));
    let high = (total >> 64) as u64;
    *sum = u128::from(high.min(high.wrapping_sub(p))) << 64 | u128::from(total as u64);
}

/// `Σ factor * row` modulo `p`. Each sum is below `p * 2^64` when it is given to `reduce`.
pub(super) fn combination(
    rows: &[Vec<u64>],
    factors: &[u64],
    length: usize,
    p: u64,
    reduce: impl Fn(u128) -> u64,
    budget: &Budget,
) -> Result<Vec<u64>> {
    if p >= vectors::SHORT || factors.len() > vectors::MOST_TERMS {
        let mut sums = vec![0; length];
        for (row, &factor) in rows.iter().zip(factors) {
            budget.spend(row.len())?;
            for (sum, &c) in sums.iter_mut().zip(row) {
                add_unreduced(sum, c, factor, p);
            }
        }
        return Ok(sums.into_iter().map(reduce).collect());
    }
    budget.spend(factors.len() * length / 2)?;
    let mut sums = vec![0; length];
    vectors::combine(rows, factors, &mut sums);
    sums.iter_mut().for_each(|sum| *sum = reduce((*sum).into()));
    Ok(sums)
}

/// `1 / a` modulo a number below 2^63, by Euclid's algorithm.
pub(super) fn inverse_modulo(a: u64, modulus: u64) -> Option<u64> {
    let (mut previous, mut current) = ((modulus, 0i64), (a, 1i64));
    while current.0 > 1 {
        let quotient = (previous.0 / current.0) as i64;
        let next = (
            previous.0 % current.0,
            previous.1.wrapping_sub(quotient.wrapping_mul(current.1)),
        );
        previous = std::mem::replace(&mut current, next);
    }
    (current.0 == 1).then(|| current.1.rem_euclid(modulus as i64) as u64)
}

impl Residues for Prime {
    type Element = u64;

    fn zero(&self) -> u64 {
        0
    }

    #[inline]
    fn word(&self, n: u64) -> u64 {
        self.mul(&n, &self.square)
    }

    #[inline]
    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    #[inline]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        let sum = a.wrapping_add(*b);
        sum.min(sum.wrapping_sub(self.value))
    }

    #[inline]
    fn sub(&self, a: &u64, b: &u64) -> u64 {
        let difference = a.wrapping_sub(*b);
        difference.min(difference.wrapping_add(self.value))
    }

    #[inline]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        self.shrink(u128::from(*a) * u128::from(*b))
    }

    fn inverse(&self, a: &u64) -> Option<u64> {
        inverse_modulo(self.plain(*a), self.value).map(|inverse| self.word(inverse))
    }

    fn cost(&self) -> usize {
        1
    }

    fn fast_products_from(&self) -> usize {
        if self.value < vectors::SHORT { 6 } else { 48 }
    }

    fn long_division_up_to(&self) -> usize {
        if self.value < vectors::SHORT { 24 } else { 256 }
    }

    fn halving_from(&self) -> usize {
        if self.value < vectors::SHORT {
            8192
        } else {
            4096
        }
    }

    fn fast_product(
        &self,
        [a, b]: [&[u64]; 2],
        wanted: Range<usize>,
        budget: &Budget,
    ) -> Result<Option<Vec<u64>>> {
        if self.value >= vectors::SHORT || a.len() > 128 {
            let reduce = |[low, middle, high]: [u64; 3]| match (middle, high) {
                (0, 0) => self.shrink(low.into()),
                _ => {
                    let above =
                        self.plain(self.add(&self.word(middle), &self.word(self.word(high))));
                    self.shrink(u128::from(above) << 64 | u128::from(low))
                }
            };
            return slots::product_of_residues([a, b], self.value, wanted, reduce, budget);
        }
        budget.spend(64 + wanted.len() * a.len() / 2)?;
        let mut sums = Vec::with_capacity(wanted.len() + 8);
        vectors::convolve(a, b, wanted.start, wanted.len(), &mut sums);
        sums.truncate(wanted.len());
        sums.iter_mut().for_each(|sum| *sum = self.plain(*sum));
        Ok(Some(sums))
    }

    #[inline]
    fn eliminate(&self, a: &mut [u64], b: &[u64], factors: &[u64; 3]) {
        if self.value < vectors::SHORT {
            return vectors::eliminate(a, b, *factors, self.value, self.inverse);
        }
        let [u, v, _] = factors.map(u128::from);
        for (a, b) in a.iter_mut().zip(b.windows(2)) {
            let mut sum = (u * u128::from(*a)).wrapping_add(v * u128::from(b[1]));
            add_unreduced(&mut sum, factors[2], b[0], self.value);
            *a = self.shrink(sum);
        }
    }
}

impl Algebra for Prime {
    type Rows = Vec<Vec<u64>>;

    fn characteristic(&self) -> u64 {
        self.value
    }

    fn degree(&self) -> usize {
        1
    }

    fn with_digits(&self, digits: &mut impl Iterator<Item = u64>) -> u64 {
        self.word(digits.next().unwrap_or(0))
    }

    fn rows(&self, rows: Vec<Vec<u64>>, _: &Budget) -> Result<Self::Rows> {
        Ok(rows)
    }

    fn combination(
        &self,
        rows: &Self::Rows,
        factors: &[u64],
        length: usize,
        budget: &Budget,
    ) -> Result<Vec<u64>> {
        let reduce = |sum| self.shrink(sum);
        combination(rows, factors, length, self.value, reduce, budget)
    }
}

impl Reduction for Prime {
    fn prime(&self) -> Prime {
        *self
    }

    #[inline]
    fn reduce(&self, a: &Number) -> u64 {
        self.integer(&a.coordinates()[0])
    }

    fn write_coordinates(&self, a: &u64, out: &mut Vec<u64>) {
        out.push(self.plain(*a));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_primes_are_the_known_ones() {
        let gaps: Vec<_> = Prime::large()
            .take(4)
            .map(|p| (1 << 62) - p.value)
            .collect();
        assert_eq!(gaps, [57, 87, 117, 143]);
        assert!(Prime::is_prime(Prime::VECTORISED.value));
        assert_eq!(
            Prime::small().take_while(|p| p.value < 10_000).count(),
            1228
        );
    }

    #[test]
    fn big_integers_reduce_as_division_says() {
        let n = -&Integer::from(1_234_567).pow(23);
        for p in Prime::large().take(2).chain(Prime::small().take(3)) {
            let residue = p.integer(&n);
            assert_eq!(Integer::from(p.plain(residue)), n.modulo(&p.value.into()));
            assert_eq!(p.mul(&residue, &p.inverse(&residue).unwrap()), p.word(1));
        }
    }
}
