//! Products of very long integers, by Fourier transforms modulo three primes.
//!
//! Unlike `dashu`'s, they can be interrupted, and use the processor's vector instructions.

use std::sync::OnceLock;

use dashu_int::UBig;
use multiversion::multiversion;

use crate::budget::Budget;
use crate::error::Result;

/// The most words in a product. The three primes then hold every sum of products of half words.
pub(crate) const LONGEST: usize = 1 << 24;
/// Primes below 2^30 with roots of unity of order 2^23, each with a number that is no square.
const PRIMES: [(u32, u32); 3] = [(998_244_353, 3), (897_581_057, 3), (880_803_841, 13)];
/// The transform stops at polynomials of this length, which fill a vector.
const LANES: usize = 8;
/// A transform of this length stays in the first cache.
const LEAF: usize = 1 << 10;

type Vector = [u32; LANES];

/// A constant factor, with Shoup's quotient for it.
#[derive(Clone, Copy)]
struct Factor {
    value: u32,
    quotient: u32,
}

impl Factor {
    const fn new(value: u32, p: u32) -> Self {
        let quotient = (((value as u64) << 32) / p as u64) as u32;
        Self { value, quotient }
    }

    /// A residue of the product, below 2p.
    #[inline(always)]
    fn times(self, a: u32, p: u32) -> u32 {
        let multiple = high(a, self.quotient).wrapping_mul(p);
        a.wrapping_mul(self.value).wrapping_sub(multiple)
    }
}

#[inline(always)]
fn high(a: u32, b: u32) -> u32 {
    (u64::from(a).wrapping_mul(b.into()) >> 32) as u32
}

/// Brings a number below `2 * bound` below `bound`.
#[inline(always)]
fn folded(a: u32, bound: u32) -> u32 {
    a.min(a.wrapping_sub(bound))
}

const fn power(base: u32, mut exponent: u32, p: u32) -> u32 {
    let (mut power, mut square) = (1, base as u64);
    while exponent > 0 {
        if exponent % 2 == 1 {
            power = power * square % p as u64;
        }
        (square, exponent) = (square * square % p as u64, exponent / 2);
    }
    power as u32
}

/// Block k of any length is a polynomial modulo `t^length - w²`, where w is root k. It splits into
/// blocks 2k and 2k + 1, modulo `t^(length/2) ∓ w`.
struct Roots {
    p: u32,
    /// `1 / p` modulo 2^32.
    inverse: u32,
    forward: Vec<Factor>,
    backward: Vec<Factor>,
}

impl Roots {
    fn new((p, non_square): (u32, u32), count: usize) -> Self {
        let table = |generator: u32| {
            let mut roots = vec![Factor::new(1, p)];
            let deepest = power(generator, (p - 1) / (2 * count as u32), p);
            let squares = std::iter::successors(Some(deepest), |&root| {
                Some(folded(Factor::new(root, p).times(root, p), p))
            });
            let steps: Vec<_> = squares.take(count.ilog2() as usize).collect();
            for step in steps.into_iter().rev().map(|step| Factor::new(step, p)) {
                for k in 0..roots.len() {
                    roots.push(Factor::new(folded(step.times(roots[k].value, p), p), p));
                }
            }
            roots
        };
        Self {
            p,
            // The square of p - 1 is a multiple of 2^32.
            inverse: 2u32.wrapping_sub(p),
            forward: table(non_square),
            backward: table(power(non_square, p - 2, p)),
        }
    }

    /// Entries stay below 4p.
    #[inline(always)]
    fn split(&self, block: &mut [u32], k: usize) {
        let (root, p, twice) = (self.forward[k], self.p, self.p << 1);
        butterflies(block, |a, b| {
            let (a, b) = (folded(a, twice), root.times(b, p));
            (a.wrapping_add(b), a.wrapping_add(twice).wrapping_sub(b))
        });
    }

    /// Undoes a split, and doubles. Entries stay below 2p.
    #[inline(always)]
    fn join(&self, block: &mut [u32], k: usize) {
        let (root, p, twice) = (self.backward[k], self.p, self.p << 1);
        butterflies(block, |a, b| {
            let difference = a.wrapping_add(twice).wrapping_sub(b);
            (folded(a.wrapping_add(b), twice), root.times(difference, p))
        });
    }

    /// The products of the shortest blocks from `first` on, over 2^32.
    #[inline(always)]
    fn multiply(&self, a: &mut [u32], b: &[u32], first: usize) {
        let (p, twice) = (self.p, self.p << 1);
        let least = |a: u32| folded(folded(a, twice), p);
        let mut wrapped = [[0; 2 * LANES]; LEAF / LANES];
        for ((b, both), k) in b
            .as_chunks::<LANES>()
            .0
            .iter()
            .zip(&mut wrapped)
            .zip(first..)
        {
            let Factor { value, quotient } = self.forward[k / 2];
            let root = match k % 2 {
                0 => Factor { value, quotient },
                _ => Factor {
                    value: p.wrapping_sub(value),
                    quotient: !quotient,
                },
            };
            for j in 0..LANES {
                (both[j], both[LANES + j]) = (folded(root.times(b[j], p), p), least(b[j]));
            }
        }
        a.iter_mut().for_each(|a| *a = least(*a));
        for (a, b) in a.as_chunks_mut::<LANES>().0.iter_mut().zip(&wrapped) {
            let mut sums = [0u64; LANES];
            for i in 0..LANES {
                for j in 0..LANES {
                    let product = u64::from(a[i]).wrapping_mul(b[LANES + j - i].into());
                    sums[j] = sums[j].wrapping_add(product);
                }
            }
            for j in 0..LANES {
                let multiple = high((sums[j] as u32).wrapping_mul(self.inverse), p);
                let top = ((sums[j] >> 32) as u32).wrapping_add(p);
                a[j] = folded(top.wrapping_sub(multiple), twice);
            }
        }
    }

    /// Leaves the product of the blocks `k` in `a`. It halves them, so its depth is logarithmic.
    fn convolve(&self, a: &mut [u32], b: &mut [u32], k: usize, budget: &Budget) -> Result<()> {
        budget.spend(4 * a.len())?;
        if a.len() <= LEAF {
            convolve_leaves(self, a, b, k);
            return Ok(());
        }
        split(self, a, k);
        split(self, b, k);
        let half = a.len() / 2;
        for ((a, b), k) in a.chunks_mut(half).zip(b.chunks_mut(half)).zip(2 * k..) {
            self.convolve(a, b, k, budget)?;
        }
        join(self, a, k);
        Ok(())
    }
}

#[inline(always)]
fn butterflies(block: &mut [u32], butterfly: impl Fn(u32, u32) -> (u32, u32)) {
    let vectors: &mut [Vector] = block.as_chunks_mut().0;
    let (low, high) = vectors.split_at_mut(vectors.len() / 2);
    for (low, high) in low.iter_mut().zip(high) {
        let (mut a, mut b) = (*low, *high);
        for j in 0..LANES {
            (a[j], b[j]) = butterfly(a[j], b[j]);
        }
        (*low, *high) = (a, b);
        // It keeps the compiler from vectorising across the vectors, with far slower shuffles.
        std::hint::black_box(());
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn split(roots: &Roots, block: &mut [u32], k: usize) {
    roots.split(block, k);
}

#[multiversion(targets("x86_64+avx2"))]
fn join(roots: &Roots, block: &mut [u32], k: usize) {
    roots.join(block, k);
}

#[multiversion(targets("x86_64+avx2"))]
fn convolve_leaves(roots: &Roots, a: &mut [u32], b: &mut [u32], k: usize) {
    let (length, levels) = (a.len(), (a.len() / LANES).ilog2());
    for factor in [&mut *a, &mut *b] {
        for level in 0..levels {
            for (block, k) in factor.chunks_mut(length >> level).zip(k << level..) {
                roots.split(block, k);
            }
        }
    }
    roots.multiply(a, b, k << levels);
    for level in (0..levels).rev() {
        for (block, k) in a.chunks_mut(length >> level).zip(k << level..) {
            roots.join(block, k);
        }
    }
}

/// A coefficient of half a word.
pub(super) trait Half: Copy {
    /// One that is below 4p.
    fn residue(self, p: u32) -> u32;
}

impl Half for u32 {
    #[inline(always)]
    fn residue(self, p: u32) -> u32 {
        folded(self, p << 2)
    }
}

/// It is below 2^30 in absolute value.
impl Half for i32 {
    #[inline(always)]
    fn residue(self, p: u32) -> u32 {
        (p << 1).wrapping_add_signed(self)
    }
}

/// The product of two polynomials modulo the prime with this index.
fn residues<C: Half>([a, b]: &[Vec<C>; 2], prime: usize, budget: &Budget) -> Result<Vec<u32>> {
    let length = (a.len() + b.len() - 1).next_power_of_two().max(2 * LANES);
    // Short products come by the thousand, so their roots are kept.
    static KEPT: [OnceLock<Roots>; 3] = [const { OnceLock::new() }; 3];
    let long;
    let roots = match length / LANES / 2 {
        ..=LEAF => KEPT[prime].get_or_init(|| Roots::new(PRIMES[prime], LEAF)),
        count => {
            long = Roots::new(PRIMES[prime], count);
            &long
        }
    };
    let p = roots.p;
    let padded = |f: &[C]| {
        let mut padded = Vec::with_capacity(length);
        budget.in_pieces(f, |piece| padded.extend(piece.iter().map(|c| c.residue(p))))?;
        budget.resize(&mut padded, length, 0).map(|()| padded)
    };
    let (mut a, mut b) = (padded(a)?, padded(b)?);
    roots.convolve(&mut a, &mut b, 0, budget)?;
    let lost = Factor::new(
        ((1 << 32) / (length / LANES) as u64 % u64::from(p)) as u32,
        p,
    );
    a.iter_mut().for_each(|c| *c = folded(lost.times(*c, p), p));
    Ok(a)
}

/// The product of two polynomials whose coefficients are half words.
pub(super) struct Convolution(Vec<Vec<u32>>);

impl Convolution {
    /// Neither factor is empty, and no coefficient of the product has more than `bits`, with any sign.
    pub fn of<C: Half>(factors: &[Vec<C>; 2], bits: usize, budget: &Budget) -> Result<Self> {
        let primes = 1 + usize::from(bits > 29) + usize::from(bits > 59);
        let images = (0..primes).map(|prime| residues(factors, prime, budget));
        images.collect::<Result<_>>().map(Self)
    }

    /// Where the factors have signs.
    #[inline]
    pub fn signed_coefficient(&self, k: usize) -> i128 {
        const P: i128 = PRIMES[0].0 as i128;
        const PQ: i128 = P * PRIMES[1].0 as i128;
        let modulus = [P, PQ, PQ * PRIMES[2].0 as i128][self.0.len() - 1];
        match self.coefficient(k) as i128 {
            residue if residue > modulus >> 1 => residue - modulus,
            residue => residue,
        }
    }

    /// By Garner's algorithm.
    #[inline]
    pub fn coefficient(&self, k: usize) -> u128 {
        const fn over(n: u32, p: u32) -> Factor {
            Factor::new(power(n, p - 2, p), p)
        }
        const P: u32 = PRIMES[0].0;
        const Q: u32 = PRIMES[1].0;
        const R: u32 = PRIMES[2].0;
        let residue = |prime: usize| Some(*self.0.get(prime)?.get(k).unwrap_or(&0));
        let first = residue(0).unwrap_or(0);
        let Some(second) = residue(1) else {
            return first.into();
        };
        let middle = folded(const { over(P, Q) }.times(second + 2 * Q - first, Q), Q);
        let top = residue(2).map_or(0, |third| {
            let rest = const { over(P, R) }.times(third + 2 * R - first, R);
            folded(const { over(Q, R) }.times(rest + 2 * R - middle, R), R)
        });
        let above = u64::from(middle) + u64::from(top) * u64::from(Q);
        u128::from(first) + u128::from(above) * u128::from(P)
    }
}

/// The digits of the product from the least, perhaps with zeros at the end.
pub(crate) fn product(a: &[u64], b: &[u64], budget: &Budget) -> Result<Vec<u64>> {
    let (shorter, words) = (a.len().min(b.len()), a.len() + b.len());
    assert!(words <= LONGEST, "callers keep to the longest product");
    if shorter < 700 && (words < 1 << 16 || shorter == 0) {
        budget.spend(words * shorter.min(128))?;
        let product = UBig::from_words(a) * UBig::from_words(b);
        return Ok(product.as_words().to_vec());
    }
    let halves = |words: &[u64]| {
        let mut halves = Vec::with_capacity(2 * words.len());
        let split = |&word: &u64| [word as u32, (word >> 32) as u32];
        budget.in_pieces(words, |piece| halves.extend(piece.iter().flat_map(split)))?;
        Ok(halves)
    };
    let sums = Convolution::of(&[halves(a)?, halves(b)?], 89, budget)?;
    let (mut digits, mut carry) = (Vec::with_capacity(words), 0u128);
    for k in 0..words {
        budget.spend(16)?;
        carry += sums.coefficient(2 * k) + (sums.coefficient(2 * k + 1) << 32);
        digits.push(carry as u64);
        carry >>= 64;
    }
    Ok(digits)
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::*;

    #[test]
    fn products_agree_with_those_of_dashu() {
        let (mut rng, budget) = (ChaCha8Rng::seed_from_u64(0), &Budget::default());
        for (short, long) in [(40, 50), (1024, 1024), (701, 3000), (3, 1 << 16)] {
            let random = [short, long].map(|n| (0..n).map(|_| rng.random()).collect::<Vec<u64>>());
            for [a, b] in [random, [short, long].map(|n| vec![u64::MAX; n])] {
                assert_eq!(
                    UBig::from_words(&product(&a, &b, budget).unwrap()),
                    UBig::from_words(&a) * UBig::from_words(&b)
                );
            }
        }
    }

    #[test]
    fn the_primes_serve_the_longest_product() {
        let modulus: u128 = PRIMES.iter().map(|prime| u128::from(prime.0)).product();
        assert!(modulus >> 64 > LONGEST as u128);
        for (p, non_square) in PRIMES {
            assert!(crate::field::modular::Prime::is_prime(p.into()));
            assert_eq!((p as usize - 1) % (2 * LONGEST / LANES), 0);
            assert_eq!(power(non_square, p / 2, p), p - 1);
        }
    }
}
