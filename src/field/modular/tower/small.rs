//! A tower of degree `N` whose elements need no allocation, for the many steps of a long gcd.

use std::ops::Range;

use super::{Prime, Residue, Residues, Tower};
use crate::budget::Budget;
use crate::error::Result;
use crate::field::modular::euclid;

struct Small<'a, const N: usize> {
    tower: &'a Tower,
    prime: Prime,
}

impl Tower {
    /// As [`Residues::gcd`]. The degree is `N`, and p is odd and below 2^62.
    pub(super) fn small_gcd<const N: usize>(
        &self,
        pair: [&[Residue]; 2],
        budget: &Budget,
    ) -> Result<Option<Vec<Residue>>> {
        let ring = Small::<N> {
            tower: self,
            prime: Prime::new(self.p),
        };
        let [a, b] = pair.map(|f| budget.collect(f.iter().map(padded)));
        let gcd = euclid::gcd(&ring, a?, b?, budget)?;
        gcd.map(|gcd| residues(&gcd, budget)).transpose()
    }
}

#[inline]
fn padded<const N: usize>(a: &Residue) -> [u64; N] {
    std::array::from_fn(|j| a.coordinates().get(j).copied().unwrap_or(0))
}

fn residues<const N: usize>(f: &[[u64; N]], budget: &Budget) -> Result<Vec<Residue>> {
    budget.collect(f.iter().map(|c| Residue::new(c)))
}

impl<const N: usize> Residues for Small<'_, N> {
    type Element = [u64; N];

    fn zero(&self) -> [u64; N] {
        [0; N]
    }

    fn word(&self, n: u64) -> [u64; N] {
        padded(&self.tower.word(n))
    }

    fn is_zero(&self, a: &[u64; N]) -> bool {
        *a == [0; N]
    }

    fn add(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        std::array::from_fn(|j| self.prime.add(&a[j], &b[j]))
    }

    fn sub(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        std::array::from_fn(|j| self.prime.sub(&a[j], &b[j]))
    }

    fn mul(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let mut product = [0; N];
        self.add_product(&mut product, a, b);
        product
    }

    fn add_product(&self, sum: &mut [u64; N], a: &[u64; N], b: &[u64; N]) {
        self.tower.add_coordinate_product(sum, a, b);
    }

    fn inverse(&self, a: &[u64; N]) -> Option<[u64; N]> {
        self.tower.inverse(&Residue::new(a)).as_ref().map(padded)
    }

    fn cost(&self) -> usize {
        self.tower.cost()
    }

    fn halving_from(&self) -> usize {
        4096
    }

    fn fast_product(
        &self,
        factors: [&[[u64; N]]; 2],
        wanted: Range<usize>,
        budget: &Budget,
    ) -> Result<Option<Vec<[u64; N]>>> {
        let [a, b] = factors.map(|f| residues(f, budget));
        let product = self.tower.fast_product([&a?, &b?], wanted, budget)?;
        (product.map(|product| budget.collect(product.iter().map(padded)))).transpose()
    }

    /// The products by the factors are matrices, and each sum is reduced once.
    fn eliminate(&self, a: &mut [[u64; N]], b: &[[u64; N]], factors: &[[u64; N]; 3]) {
        let matrices = factors.each_ref().map(|factor| {
            std::array::from_fn(|j| match j {
                0 => *factor,
                _ => self.mul(factor, &std::array::from_fn(|i| u64::from(i == j))),
            })
        });
        self.prime.eliminate_by_matrices(a, b, &matrices);
    }
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;
    use rand_chacha::ChaCha8Rng;

    use super::super::tests::{elements, towers};
    use super::*;
    use crate::field::modular::dense;

    #[test]
    fn a_gcd_is_that_in_the_tower_itself() -> Result<()> {
        let (rng, budget) = (&mut ChaCha8Rng::seed_from_u64(1), &Budget::default());
        let mut found = 0;
        for ring in towers(rng) {
            let [common, a, b] = [9, 40, 41]
                .map(|degree| [elements(&ring, degree, rng), vec![ring.word(1)]].concat());
            let [f, g] = [a, b].map(|f| dense::mul(&ring, &f, &common, budget).unwrap());
            let expected = euclid::gcd(&ring, f.clone(), g.clone(), budget)?;
            found += usize::from(expected == Some(common));
            assert_eq!(ring.gcd(f, g, budget)?, expected);
        }
        assert!(found >= 20, "{found}");
        Ok(())
    }

    #[test]
    fn the_greatest_sums_are_reduced() {
        for p in [3, (1 << 24) - 3, (1 << 62) - 57] {
            let (prime, mut a) = (Prime::new(p), [[p - 1; 4]; 9]);
            prime.eliminate_by_matrices(&mut a, &[[p - 1; 4]; 10], &[[[p - 1; 4]; 4]; 3]);
            // Each is a sum of twelve ones, divided by the same power of 2.
            let mut expected = [12 % p];
            prime.eliminate(&mut expected, &[0, 0], &[1, 0, 0]);
            assert_eq!(a, [[expected[0]; 4]; 9]);
        }
    }
}
