//! Products in a tower, on bare coordinates.

use super::residue::trimmed;
use super::{Residue, Tower, add_unreduced};

impl Tower {
    /// `sum += factor * terms`, for a `factor` in GF(p).
    #[inline]
    pub(super) fn add_scaled(&self, sum: &mut [u64], terms: &[u64], factor: u64) {
        for (sum, &term) in sum.iter_mut().zip(terms) {
            *sum = self.fused(*sum, factor, term);
        }
    }

    /// `sum += a * b` on coordinates. It recurses once for each extension, so at most 31 times.
    pub(super) fn add_coordinate_product(&self, sum: &mut [u64], a: &[u64], b: &[u64]) {
        let (a, b) = (trimmed(a), trimmed(b));
        let top = match (a, b) {
            ([], _) | (_, []) => return,
            (&[factor], terms) | (terms, &[factor]) => return self.add_scaled(sum, terms, factor),
            _ => &self.least_holding(a.len().max(b.len())).top,
        };
        let Some(top) = top else {
            return;
        };
        let (width, degree) = (top.base.degree, top.top_power.len());
        if width == 1 && self.p < 1 << 24 && degree <= 8 {
            return self.add_short_product(sum, a, b, &top.top_power);
        } else if width == 1 {
            return self.add_product_modulo(sum, a, b, &top.top_power);
        }
        let mut product = vec![0; (a.len().div_ceil(width) + b.len().div_ceil(width) - 1) * width];
        let accumulate = |sums: &mut [u64], terms: &[u64], factor: &[u64]| {
            for (sum, term) in sums.chunks_mut(width).zip(terms.chunks(width)) {
                top.base.add_coordinate_product(sum, term, factor);
            }
        };
        for (k, factor) in a.chunks(width).enumerate() {
            accumulate(&mut product[k * width..], b, factor);
        }
        for start in (degree..product.len()).step_by(width).rev() {
            let (low, high) = product.split_at_mut(start);
            accumulate(&mut low[start - degree..], &top.top_power, &high[..width]);
        }
        for (s, c) in sum.iter_mut().zip(product.iter().take(degree)) {
            *s = self.folded(*s + c);
        }
    }

    /// The same in a small extension of a small GF(p), where no sum overflows a word.
    fn add_short_product(&self, sum: &mut [u64], a: &[u64], b: &[u64], top_power: &[u64]) {
        let accumulate = |sums: &mut [u64; 16], start: usize, terms: &[u64], factor: u64| {
            for (k, &term) in terms.iter().enumerate() {
                let sum = &mut sums[start.wrapping_add(k) % 16];
                *sum = sum.wrapping_add(term.wrapping_mul(factor));
            }
        };
        let (mut product, degree) = ([0; 16], top_power.len());
        for (k, &factor) in a.iter().enumerate() {
            accumulate(&mut product, k, b, factor);
        }
        for k in (degree..a.len() + b.len() - 1).rev() {
            let excess = self.modulo(product[k].into());
            accumulate(&mut product, k - degree, top_power, excess);
        }
        for (s, &c) in sum.iter_mut().zip(&product[..degree]) {
            *s = self.modulo(c.wrapping_add(*s).into());
        }
    }

    /// The same in any extension of GF(p) itself, where sums are reduced once.
    fn add_product_modulo(&self, sum: &mut [u64], a: &[u64], b: &[u64], top_power: &[u64]) {
        let accumulate = |sums: &mut [u128], terms: &[u64], factor: u64| {
            for (sum, &term) in sums.iter_mut().zip(terms).take_while(|_| factor != 0) {
                add_unreduced(sum, term, factor, self.p);
            }
        };
        let (length, degree) = (a.len() + b.len() - 1, top_power.len());
        let (mut short, mut long) = ([0; 16], Vec::new());
        let product = match short.get_mut(..length) {
            Some(product) => product,
            None => {
                long.resize(length, 0);
                &mut long[..]
            }
        };
        for (k, &factor) in a.iter().enumerate() {
            accumulate(&mut product[k..], b, factor);
        }
        for k in (degree..product.len()).rev() {
            let excess = self.modulo(product[k]);
            accumulate(&mut product[k - degree..], top_power, excess);
        }
        for (s, &c) in sum.iter_mut().zip(product.iter().take(degree)) {
            *s = self.modulo(c + u128::from(*s));
        }
    }

    /// For `eliminate`. The degree is `N`, and p is below 2^62.
    pub(super) fn eliminate_by_matrices<const N: usize>(
        &self,
        a: &mut [Residue],
        b: &[Residue],
        factors: &[Residue; 3],
    ) {
        let padded = |c: &Residue| -> [u64; N] {
            let coordinates = c.coordinates();
            match coordinates.first_chunk() {
                Some(all) => *all,
                None => std::array::from_fn(|j| coordinates.get(j).copied().unwrap_or(0)),
            }
        };
        let matrices = factors.each_ref().map(|factor| -> [[u64; N]; N] {
            std::array::from_fn(|j| {
                let (mut basis, mut image) = ([0; N], [0; N]);
                basis[j] = 1;
                self.add_coordinate_product(&mut image, factor.coordinates(), &basis);
                image
            })
        });
        let mut below = padded(&b[0]);
        for (a, b) in a.iter_mut().zip(&b[1..]) {
            let vectors = [padded(a), padded(b), below];
            below = vectors[1];
            let mut reduced = [0; N];
            for (i, reduced) in reduced.iter_mut().enumerate() {
                // Modulo a short prime, sums in one word are twice as fast.
                let (mut short, mut long) = (0u64, 0u128);
                for (k, j) in (0..3 * N).map(|k| (k / N, k % N)) {
                    let (entry, c) = (matrices[k][j][i], vectors[k][j]);
                    match self.p < 1 << 30 {
                        true => short = short.wrapping_add(entry.wrapping_mul(c)),
                        false => long = long.wrapping_add(u128::from(entry) * u128::from(c)),
                    }
                }
                *reduced = self.modulo(long | u128::from(short));
            }
            match a {
                Residue::Vector(all) if all.len() == N && reduced[N - 1] != 0 => {
                    all.copy_from_slice(&reduced)
                }
                _ => *a = Residue::new(&reduced),
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::super::tests::PRIMES;
    use super::*;
    use crate::budget::Budget;
    use crate::field::modular::{Algebra, Residues, dense};

    #[test]
    fn unreduced_sums_are_those_of_single_products() {
        let mut rng = ChaCha8Rng::seed_from_u64(1);
        for (p, degrees) in PRIMES
            .into_iter()
            .flat_map(|p| [&[2][..], &[3], &[4], &[2, 2]].map(|d| (p, d)))
        {
            let mut random = |ring: &Tower, count: usize| {
                let mut digits = std::iter::repeat_with(|| {
                    [0, p - 1, rng.random_range(0..p)][rng.random_range(0..3)]
                });
                Vec::from_iter((0..count).map(|_| ring.with_digits(&mut digits)))
            };
            let ring = degrees.iter().fold(Tower::prime_field(p), |ring, &degree| {
                ring.extended([random(&ring, degree), vec![Residue::Word(1)]].concat())
            });
            let (mut a, b) = (random(&ring, 60), random(&ring, 61));
            let (mut expected, factors) = (a.clone(), random(&ring, 3).try_into().unwrap());
            dense::eliminate(&ring, &mut expected, &b, &factors);
            ring.eliminate(&mut a, &b, &factors);
            assert_eq!(a, expected);

            let rows = Vec::from_iter((0..40).map(|k| random(&ring, k % 9)));
            let (factors, budget) = (random(&Tower::prime_field(p), 40), &Budget::default());
            let expected = dense::combination(&ring, &rows, &factors, 8, budget);
            assert_eq!(ring.combination(&rows, &factors, 8, budget), expected);
        }
    }
}
