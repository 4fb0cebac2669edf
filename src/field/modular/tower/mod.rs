//! Towers of simple extensions of GF(p), for every prime below 2^63: finite fields, and number
//! fields modulo a prime, which are rings and seldom fields.
//!
//! Coordinate `k * base.degree() + j` of an element belongs to the root's `k`-th power times element
//! `j` of the base's basis.

mod products;
mod residue;
mod rows;
mod small;

use std::ops::Range;
use std::sync::Arc;

use smallvec::SmallVec;

use super::prime::{add_unreduced, inverse_modulo};
use super::{Algebra, Prime, Reduction, Residues, dense, euclid};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Integer, Number, NumberField, slots};
pub(crate) use residue::Residue;
use residue::Residue::{Vector, Word};
use rows::Rows;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Tower {
    p: u64,
    /// `(2^128 - 1) / p`, for Barrett's reduction.
    reciprocal: [u64; 2],
    degree: usize,
    top: Option<Arc<Top>>,
}

/// The last extension.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Top {
    base: Tower,
    /// The monic polynomial of the root over the base.
    modulus: Vec<Residue>,
    /// The coordinates of the root's power of that degree.
    top_power: Vec<u64>,
}

impl Tower {
    /// GF(p), for a prime below 2^63.
    pub fn prime_field(p: u64) -> Self {
        Self {
            p,
            reciprocal: [0, 64].map(|shift| ((u128::MAX / u128::from(p)) >> shift) as u64),
            degree: 1,
            top: None,
        }
    }

    /// Adjoins a root of a monic polynomial of degree 2 or more.
    pub fn extended(&self, modulus: Vec<Residue>) -> Self {
        let lower = &modulus[..modulus.len() - 1];
        let negated: Vec<_> = lower.iter().map(|c| self.sub(&Word(0), c)).collect();
        let top = Top {
            base: self.clone(),
            top_power: self.concatenated(&negated).into_vec(),
            modulus,
        };
        Self {
            degree: top.top_power.len(),
            top: Some(Arc::new(top)),
            ..*self
        }
    }

    /// The integral coordinates of `field` modulo `prime`.
    pub fn reduction(field: &NumberField, prime: Prime) -> Self {
        let Some(top) = field.top() else {
            return Self::prime_field(prime.value);
        };
        let base = Self::reduction(&top.extension.base, prime);
        base.extended(
            field
                .integral_modulus()
                .iter()
                .map(|c| base.reduce(c))
                .collect(),
        )
    }

    /// The coordinates of the `elements`, each to its full length.
    fn concatenated(&self, elements: &[Residue]) -> SmallVec<[u64; 8]> {
        let mut all = SmallVec::from_elem(0, elements.len() * self.degree);
        for (block, a) in all.chunks_mut(self.degree).zip(elements) {
            block[..a.coordinates().len()].copy_from_slice(a.coordinates());
        }
        all
    }

    #[inline]
    pub fn modulo(&self, n: u128) -> u64 {
        let wide = |a: u64, b: u64| u128::from(a) * u128::from(b);
        let ([low, high], [r, s]) = ([n as u64, (n >> 64) as u64], self.reciprocal);
        // The last word of a quotient that is at most 1 too small.
        let quotient = match high {
            0 => (wide(low, s) >> 64) as u64,
            _ => {
                let middle = wide(low, s).wrapping_add(wide(low, r) >> 64);
                let middle = middle.wrapping_add(wide(high, r));
                high.wrapping_mul(s).wrapping_add((middle >> 64) as u64)
            }
        };
        self.folded(low.wrapping_sub(quotient.wrapping_mul(self.p)))
    }

    /// The residue of a number below 2p.
    #[inline]
    fn folded(&self, n: u64) -> u64 {
        n.min(n.wrapping_sub(self.p))
    }

    #[inline]
    pub fn integer(&self, n: &Integer) -> u64 {
        let magnitude = match n.to_i64() {
            Some(small) => self.modulo(small.unsigned_abs().into()),
            None => n.limbs().rev().fold(0, |high, limb| {
                self.modulo(u128::from(high) << 64 | u128::from(limb))
            }),
        };
        if n.is_negative() {
            self.folded(self.p - magnitude)
        } else {
            magnitude
        }
    }

    /// The residue of `sum + a * b`.
    #[inline]
    fn fused(&self, sum: u64, a: u64, b: u64) -> u64 {
        self.modulo((u128::from(a) * u128::from(b)).wrapping_add(sum.into()))
    }

    /// `sum += a`, in place where it has room.
    #[inline]
    pub fn add_to(&self, sum: &mut Residue, a: &Residue) {
        match (sum, a) {
            (Word(sum), Word(a)) => *sum = self.folded(sum.wrapping_add(*a)),
            (sum, a) => self.add_multiple(sum, a.coordinates(), 1),
        }
    }

    fn add_multiple(&self, sum: &mut Residue, a: &[u64], factor: u64) {
        sum.update(a.len(), |sums| self.add_scaled(sums, a, factor));
    }

    fn add_general_product(&self, sum: &mut Residue, a: &[u64], b: &[u64]) {
        let home = self.least_holding(a.len().max(b.len()));
        sum.update(home.degree, |sum| home.add_coordinate_product(sum, a, b));
    }

    /// The least ring in the tower whose elements have `length` coordinates.
    fn least_holding(&self, length: usize) -> &Self {
        let rings = std::iter::successors(Some(self), |ring| Some(&ring.top.as_ref()?.base));
        rings
            .take_while(|ring| ring.degree >= length)
            .last()
            .unwrap_or(self)
    }

    /// Combines two elements coordinate by coordinate, into numbers below 2p.
    #[inline]
    fn combined(&self, a: &Residue, b: &Residue, combine: impl Fn(u64, u64) -> u64) -> Residue {
        if let (Word(a), Word(b)) = (a, b) {
            return Word(self.folded(combine(*a, *b)));
        }
        a.updated(b.coordinates().len(), |all| {
            for (a, &b) in all.iter_mut().zip(b.coordinates()) {
                *a = self.folded(combine(*a, b));
            }
        })
    }
}

impl Residues for Tower {
    type Element = Residue;

    fn zero(&self) -> Residue {
        Word(0)
    }

    #[inline]
    fn word(&self, n: u64) -> Residue {
        Word(self.modulo(n.into()))
    }

    #[inline]
    fn is_zero(&self, a: &Residue) -> bool {
        matches!(a, Word(0))
    }

    #[inline]
    fn add(&self, a: &Residue, b: &Residue) -> Residue {
        self.combined(a, b, u64::wrapping_add)
    }

    #[inline]
    fn sub(&self, a: &Residue, b: &Residue) -> Residue {
        self.combined(a, b, |a, b| a + (self.p - b))
    }

    #[inline]
    fn add_product(&self, sum: &mut Residue, a: &Residue, b: &Residue) {
        match (sum, a, b) {
            (Word(sum), Word(a), Word(b)) => *sum = self.fused(*sum, *a, *b),
            (Vector(sum), Word(a), Word(b)) => sum[0] = self.fused(sum[0], *a, *b),
            (_, Word(0), _) | (_, _, Word(0)) => {}
            (sum, Vector(a), Word(b)) | (sum, Word(b), Vector(a)) => self.add_multiple(sum, a, *b),
            (sum, a, b) => self.add_general_product(sum, a.coordinates(), b.coordinates()),
        }
    }

    #[inline]
    fn mul(&self, a: &Residue, b: &Residue) -> Residue {
        if let (Word(a), Word(b)) = (a, b) {
            return Word(self.fused(0, *a, *b));
        }
        let mut product = Word(0);
        self.add_product(&mut product, a, b);
        product
    }

    fn inverse(&self, a: &Residue) -> Option<Residue> {
        let a = a.coordinates();
        let Some(top) = &self.least_holding(a.len()).top else {
            return inverse_modulo(a[0], self.p).map(Word);
        };
        let in_root = a.chunks(top.base.degree).map(Residue::new).collect();
        // The degree bounds this work, as it does a product's, and callers count it.
        let inverse = dense::inverse(&top.base, in_root, top.modulus.clone(), &Budget::default());
        Some(Residue::new(&top.base.concatenated(&inverse.ok()??)))
    }

    #[inline]
    fn cost(&self) -> usize {
        match self.degree {
            1 => 2,
            degree => 32 + 2 * degree * degree,
        }
    }

    fn gcd(
        &self,
        a: Vec<Residue>,
        b: Vec<Residue>,
        budget: &Budget,
    ) -> Result<Option<Vec<Residue>>> {
        let is_long = a.len().min(b.len()) >= 8 * self.degree;
        match self.degree {
            _ if !is_long || !(3..1 << 62).contains(&self.p) => euclid::gcd(self, a, b, budget),
            2 => self.small_gcd::<2>([&a, &b], budget),
            3 => self.small_gcd::<3>([&a, &b], budget),
            4 => self.small_gcd::<4>([&a, &b], budget),
            _ => euclid::gcd(self, a, b, budget),
        }
    }

    /// The root becomes a second variable, with room for its powers in a product.
    fn fast_product(
        &self,
        factors: [&[Residue]; 2],
        wanted: Range<usize>,
        budget: &Budget,
    ) -> Result<Option<Vec<Residue>>> {
        let elements = factors.into_iter().flatten();
        let longest = elements.map(|c| c.coordinates().len()).max();
        let Some(top) = &self.least_holding(longest.unwrap_or(1)).top else {
            let [a, b] = factors.map(|f| budget.collect(f.iter().map(|c| c.coordinates()[0])));
            let digit =
                |high: u64, &low: &u64| self.modulo(u128::from(high) << 64 | u128::from(low));
            let reduce = |digits: [u64; 3]| Word(digits.iter().rev().fold(0, digit));
            return slots::product_of_residues([&a?, &b?], self.p, wanted, reduce, budget);
        };
        let base = &top.base;
        let stride = slots::stride(factors, |c| c.coordinates().len().div_ceil(base.degree));
        budget.admit(
            Limit::Memory,
            (64 * stride * base.degree * factors[1].len()) as u64,
        )?;
        let [a, b] = slots::spread(
            factors,
            stride,
            Word(0),
            |c| c.coordinates().chunks(base.degree).map(Residue::new),
            budget,
        )?;
        let wanted = wanted.start * stride..wanted.end * stride;
        let reduced = |in_root: &[Residue]| {
            if in_root[1..].iter().all(|c| self.is_zero(c)) {
                return Ok(in_root[0].clone());
            }
            if in_root.len() < top.modulus.len() {
                return Ok(Residue::new(&base.concatenated(in_root)));
            }
            let rest = dense::rem(base, in_root.to_vec(), &top.modulus, budget)?;
            Ok(Residue::new(&base.concatenated(&rest)))
        };
        let product = dense::partial_product(base, &a, &b, wanted, budget)?;
        product
            .chunks(stride)
            .map(reduced)
            .collect::<Result<_>>()
            .map(Some)
    }
}

impl Algebra for Tower {
    type Rows = Rows;

    fn characteristic(&self) -> u64 {
        self.p
    }

    #[inline]
    fn degree(&self) -> usize {
        self.degree
    }

    fn with_digits(&self, digits: &mut impl Iterator<Item = u64>) -> Residue {
        Residue::new(&digits.take(self.degree).collect::<Vec<_>>())
    }

    fn rows(&self, rows: Vec<Vec<Residue>>, budget: &Budget) -> Result<Rows> {
        Rows::new(rows, budget)
    }

    fn combination(
        &self,
        rows: &Rows,
        factors: &[Residue],
        length: usize,
        budget: &Budget,
    ) -> Result<Vec<Residue>> {
        rows.combination(self, factors, length, budget)
    }
}

impl Reduction for Tower {
    fn prime(&self) -> Prime {
        Prime::new(self.p)
    }

    fn reduce(&self, a: &Number) -> Residue {
        match a.coordinates() {
            [n] => Word(self.integer(n)),
            all => self.with_digits(&mut all.iter().map(|n| self.integer(n))),
        }
    }

    fn write_coordinates(&self, a: &Residue, out: &mut Vec<u64>) {
        let end = out.len() + self.degree;
        out.extend(a.coordinates());
        out.resize(end, 0);
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::*;

    const PRIMES: [u64; 7] = [
        2,
        3,
        32003,
        (1 << 30) - 35,
        (1 << 31) - 1,
        (1 << 62) - 57,
        (1 << 63) - 25,
    ];

    /// Small towers, most of which are not fields.
    pub fn towers(rng: &mut ChaCha8Rng) -> Vec<Tower> {
        let shapes = [&[2][..], &[3], &[4], &[2, 2], &[3, 2]];
        let all = PRIMES.into_iter().flat_map(|p| shapes.map(|d| (p, d)));
        let tower = |(p, degrees): (u64, &[usize])| {
            degrees.iter().fold(Tower::prime_field(p), |ring, &degree| {
                ring.extended([elements(&ring, degree, rng), vec![Word(1)]].concat())
            })
        };
        all.map(tower).collect()
    }

    /// Their coordinates are often the least or the greatest.
    pub fn elements(ring: &Tower, count: usize, rng: &mut ChaCha8Rng) -> Vec<Residue> {
        let digit = || [0, ring.p - 1, rng.random_range(0..ring.p)][rng.random_range(0..3)];
        let mut digits = std::iter::repeat_with(digit);
        Vec::from_iter((0..count).map(|_| ring.with_digits(&mut digits)))
    }

    #[test]
    fn two_words_reduce_as_division_says() {
        let mut rng = ChaCha8Rng::seed_from_u64(0);
        for p in PRIMES {
            for shift in (0..128).cycle().take(4000) {
                let n = rng.random::<u128>() >> shift;
                let multiple = n - n % u128::from(p);
                for n in [n, multiple, multiple.wrapping_sub(1), u128::MAX >> shift] {
                    assert_eq!(
                        u128::from(Tower::prime_field(p).modulo(n)),
                        n % u128::from(p)
                    );
                }
            }
        }
    }
}
