//! Towers of simple extensions of GF(p), for every prime below 2^63: finite fields, and number
//! fields modulo a prime, which are rings and seldom fields.
//!
//! Coordinate `k * base.degree() + j` of an element belongs to the root's `k`-th power times element
//! `j` of the base's basis.

use std::ops::Range;
use std::sync::Arc;

use super::prime::inverse_modulo;
use super::{Algebra, Prime, Reduction, Residues, dense};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Integer, Number, NumberField, slots};

/// An element of a [`Tower`]: coordinates below p. They are not in Montgomery's form, which 2 lacks.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Residue {
    Word(u64),
    /// Two or more, of which the last is not zero.
    Vector(Box<[u64]>),
}
use Residue::{Vector, Word};

impl Residue {
    pub fn new(coordinates: &[u64]) -> Self {
        match trimmed(coordinates) {
            [] => Word(0),
            [word] => Word(*word),
            vector => Vector(vector.into()),
        }
    }

    /// At least one; those left out are zero.
    #[inline]
    pub fn coordinates(&self) -> &[u64] {
        match self {
            Word(word) => std::slice::from_ref(word),
            Vector(vector) => vector,
        }
    }

    /// As [`Residue::updated`], in place, where it has room.
    #[inline]
    fn update(&mut self, length: usize, write: impl FnOnce(&mut [u64])) {
        match self {
            Vector(all) if all.len() >= length => {
                write(all);
                if all[all.len() - 1] == 0 {
                    *self = Self::new(all);
                }
            }
            _ => *self = self.updated(length, write),
        }
    }

    /// The element with the coordinates that `write` leaves, given `length` of this one's.
    fn updated(&self, length: usize, write: impl FnOnce(&mut [u64])) -> Self {
        let known = self.coordinates();
        let mut all = vec![0; length.max(known.len())];
        all[..known.len()].copy_from_slice(known);
        write(&mut all);
        match all[..] {
            [_, .., last] if last != 0 => Vector(all.into()),
            _ => Self::new(&all),
        }
    }
}

fn trimmed(coordinates: &[u64]) -> &[u64] {
    let last = coordinates.iter().rposition(|&c| c != 0);
    &coordinates[..last.map_or(0, |k| k + 1)]
}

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
            top_power: self.concatenated(&negated),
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
        let lower = top.top_power.iter().map(|c| base.reduce(&-c));
        base.extended(lower.chain([Word(1)]).collect())
    }

    /// The coordinates of the `elements`, each to its full length.
    fn concatenated(&self, elements: &[Residue]) -> Vec<u64> {
        let mut all = Vec::with_capacity(elements.len() * self.degree);
        elements
            .iter()
            .for_each(|a| self.write_coordinates(a, &mut all));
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
        sum.update(a.len(), |sums| {
            (sums.iter_mut().zip(a)).for_each(|(sum, &c)| *sum = self.fused(*sum, c, factor));
        });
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

    /// `sum += a * b` on coordinates. It recurses once for each extension, so at most 31 times.
    fn add_coordinate_product(&self, sum: &mut [u64], a: &[u64], b: &[u64]) {
        let (a, b) = (trimmed(a), trimmed(b));
        let top = match (a, b) {
            ([], _) | (_, []) => return,
            (&[factor], terms) | (terms, &[factor]) => {
                for (sum, &term) in sum.iter_mut().zip(terms) {
                    *sum = self.fused(*sum, factor, term);
                }
                return;
            }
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

    /// The same in any extension of GF(p) itself, where sums are reduced only before they overflow.
    fn add_product_modulo(&self, sum: &mut [u64], a: &[u64], b: &[u64], top_power: &[u64]) {
        let accumulate = |sums: &mut [u128], terms: &[u64], factor: u64| {
            for (sum, &term) in sums.iter_mut().zip(terms).take_while(|_| factor != 0) {
                *sum = sum.wrapping_add(u128::from(term) * u128::from(factor));
                if *sum >> 127 == 1 {
                    *sum %= u128::from(self.p);
                }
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

    /// See [`Residues::eliminate`]. The degree is `N`, and p is below 2^62.
    fn eliminate_by_matrices<const N: usize>(
        &self,
        a: &mut [Residue],
        b: &[Residue],
        factors: &[Residue; 3],
    ) {
        let padded = |c: &Residue| -> [u64; N] {
            let coordinates = c.coordinates();
            std::array::from_fn(|j| coordinates.get(j).copied().unwrap_or(0))
        };
        let matrices = factors.each_ref().map(|factor| -> [[u64; N]; N] {
            std::array::from_fn(|j| {
                let (mut basis, mut image) = ([0; N], [0; N]);
                basis[j] = 1;
                self.add_coordinate_product(&mut image, factor.coordinates(), &basis);
                image
            })
        });
        for (a, b) in a.iter_mut().zip(b.windows(2)) {
            let mut sums = [0u128; N];
            for (matrix, vector) in matrices
                .iter()
                .zip([padded(a), padded(&b[1]), padded(&b[0])])
            {
                for (image, c) in matrix.iter().zip(vector) {
                    for (sum, &entry) in sums.iter_mut().zip(image) {
                        *sum = sum.wrapping_add(u128::from(entry) * u128::from(c));
                    }
                }
            }
            let reduced = sums.map(|sum| self.modulo(sum));
            a.update(N, |all| all.copy_from_slice(&reduced));
        }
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

    /// In a small ring, the products by the factors are matrices, and each sum is reduced once.
    fn eliminate(&self, a: &mut [Residue], b: &[Residue], factors: &[Residue; 3]) {
        match self.degree {
            _ if a.len() < 8 * self.degree || self.p >> 62 > 0 => {}
            2 => return self.eliminate_by_matrices::<2>(a, b, factors),
            3 => return self.eliminate_by_matrices::<3>(a, b, factors),
            4 => return self.eliminate_by_matrices::<4>(a, b, factors),
            _ => {}
        }
        dense::eliminate(self, a, b, factors);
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
            let [a, b] = factors.map(|f| Vec::from_iter(f.iter().map(|c| c.coordinates()[0])));
            let digit =
                |high: u64, &low: &u64| self.modulo(u128::from(high) << 64 | u128::from(low));
            let reduce = |digits: [u64; 3]| Word(digits.iter().rev().fold(0, digit));
            return slots::product_of_residues([&a, &b], self.p, wanted, reduce, budget);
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

    const PRIMES: [u64; 5] = [2, 3, 32003, (1 << 62) - 57, (1 << 63) - 25];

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

    #[test]
    fn matrices_eliminate_as_products_do() {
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
                ring.extended([random(&ring, degree), vec![Word(1)]].concat())
            });
            let (mut a, b) = (random(&ring, 60), random(&ring, 61));
            let (mut expected, factors) = (a.clone(), random(&ring, 3).try_into().unwrap());
            dense::eliminate(&ring, &mut expected, &b, &factors);
            ring.eliminate(&mut a, &b, &factors);
            assert_eq!(a, expected);
        }
    }
}
