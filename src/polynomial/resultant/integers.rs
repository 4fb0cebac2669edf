//! Subresultants of integer polynomials, from their values at roots of unity modulo primes.
//!
//! Each value is the determinant itself, whatever degrees drop there, and the number of points and
//! of primes comes from a bound. So no prime and no point is unlucky.

use super::Rows;
use super::bounds::{self, Span};
use super::fourier::{self, Roots};
use crate::budget::{Budget, Limit};
use crate::error::{Error, Result};
use crate::field::modular::{Prime, Residues};
use crate::field::{Integer, gcd_u64};

/// The greatest k for which these are all exponents of x^k.
pub(super) fn step(mut exponents: impl Iterator<Item = u64>) -> u64 {
    let next = |step, x| Some(gcd_u64(step, x)).filter(|&step| step != 1);
    exponents.try_fold(0, next).unwrap_or(1).max(1)
}

/// The terms of each coefficient of the subresultant of degree `j`, ascending. They are right
/// modulo `modulus`, which is 0 or a prime.
pub(super) fn subresultant(
    mut pair: [Rows<Integer>; 2],
    j: usize,
    modulus: u64,
    budget: &Budget,
) -> Result<Vec<Vec<(u64, Integer)>>> {
    let step = step(pair.iter().flatten().flatten().map(|term| term.0));
    (pair.iter_mut().flatten().flatten()).for_each(|term| term.0 /= step);
    let pair = pair.each_ref();
    let Some(span) = Span::of(pair, j, budget)? else {
        return Ok(vec![Vec::new(); j + 1]);
    };
    budget.admit(Limit::Terms, span.count())?;
    let own_order = fourier::orders(span.count())
        .take_while(|&order| (order..Prime::SHORT).contains(&modulus))
        .find(|order| modulus % order == 1);
    let order = own_order.or_else(|| fourier::orders(span.count()).next());
    let order = order.ok_or_else(|| Error::internal("no order of a root of unity"))?;
    let primes: Vec<_> = if own_order.is_some() {
        vec![Prime::new(modulus)]
    } else {
        let bits = bounds::bits(pair, j, budget)? + 1;
        budget.admit(Limit::CoefficientBits, bits)?;
        budget.admit(Limit::Memory, (bits / 4 + 96) * order * (j as u64 + 1))?;
        let count = bits.div_ceil(u64::from(Prime::SHORT.ilog2()) - 1);
        let found = |prime| budget.spend(4096).map(|()| prime);
        let primes = fourier::large_primes(order).take(count as usize);
        primes.map(found).collect::<Result<_>>()?
    };
    let layout = Layout::new(pair, order);
    let crt = ChineseRemainders::new(&primes, budget)?;
    let mut images = Vec::with_capacity(primes.len());
    for (&prime, weight) in primes.iter().zip(&crt.weights) {
        images.push(layout.image(&Roots::new(prime, order), j, *weight, budget)?);
    }
    let coefficient = |l: usize| {
        let mut terms = Vec::new();
        for x in span.low..=span.high {
            budget.tick(8 + images.len())?;
            let residues = images.iter().map(|image| image[l][(x % order) as usize]);
            if residues.clone().any(|residue| residue != 0) {
                terms.push((x * step, crt.combined(residues, budget)?));
            }
        }
        Ok(terms)
    };
    (0..=j).map(coefficient).collect()
}

/// The two polynomials, ready to be evaluated.
struct Layout<'a> {
    pair: [&'a Rows<Integer>; 2],
    /// The distinct exponents of x, modulo the order.
    exponents: Vec<usize>,
    /// For each row of both, the places of its terms among those.
    places: Vec<Vec<usize>>,
}

impl<'a> Layout<'a> {
    fn new(pair: [&'a Rows<Integer>; 2], order: u64) -> Self {
        let rows = || pair.into_iter().flatten();
        let mut exponents: Vec<_> = rows().flatten().map(|term| term.0).collect();
        exponents.sort_unstable();
        exponents.dedup();
        let place = |term: &(u64, _)| exponents.partition_point(|&x| x < term.0);
        Self {
            pair,
            places: rows().map(|row| row.iter().map(place).collect()).collect(),
            exponents: exponents.iter().map(|x| (x % order) as usize).collect(),
        }
    }

    /// The coefficients of the subresultant modulo x^order - 1, times `weight`, as plain residues.
    fn image(
        &self,
        roots: &Roots,
        j: usize,
        weight: u64,
        budget: &Budget,
    ) -> Result<Vec<Vec<u64>>> {
        let (p, order) = (&roots.prime, roots.powers.len());
        // Each row is dense between its first and last term, so that its value is one dot product.
        let mut rows = Vec::with_capacity(self.places.len());
        for (row, places) in self.pair.into_iter().flatten().zip(&self.places) {
            let first = places.first().copied().unwrap_or(0);
            let mut dense = vec![0; places.last().map_or(0, |last| last + 1 - first)];
            for ((_, n), place) in row.iter().zip(places) {
                budget.spend(4 * n.words())?;
                dense[place - first] = p.integer(n);
            }
            rows.push((first, dense));
        }
        let work = rows.iter().map(|row| row.1.len() + rows.len()).sum();
        let (mut numerators, mut denominators) = (vec![Vec::new(); j + 1], Vec::new());
        let mut indices = vec![0; self.exponents.len()];
        let (mut powers, mut values) = (vec![0; indices.len()], vec![0; rows.len()]);
        for _ in 0..order {
            budget.spend(work)?;
            for ((power, index), x) in powers.iter_mut().zip(&mut indices).zip(&self.exponents) {
                *power = roots.powers[*index];
                *index += x;
                *index -= if *index >= order { order } else { 0 };
            }
            for (value, (first, row)) in values.iter_mut().zip(&rows) {
                *value = p.dot(row, &powers[*first..]);
            }
            let (f, g) = values.split_at_mut(self.pair[0].len());
            let (last, [factor, denominator]) = at_a_point(p, f, g, j);
            for (list, c) in numerators.iter_mut().zip(last) {
                list.push(p.mul(c, &factor));
            }
            denominators.push(denominator);
        }
        denominators
            .iter_mut()
            .for_each(|d| *d = p.mul(d, &p.word(order as u64)));
        invert_all(p, &mut denominators, p.plain(weight));
        let interpolated = |mut values: Vec<u64>| {
            (values.iter_mut().zip(&denominators)).for_each(|(v, d)| *v = p.mul(v, d));
            roots.interpolated(values, budget)
        };
        numerators.into_iter().map(interpolated).collect()
    }
}

/// The subresultant of degree `j`, for the degrees that the lengths say, as a polynomial and a
/// fraction to multiply it by. This is Euclid's algorithm without division, read as row operations.
fn at_a_point<'a>(
    p: &Prime,
    mut f: &'a mut [u64],
    mut g: &'a mut [u64],
    j: usize,
) -> (&'a [u64], [u64; 2]) {
    let one = p.word(1);
    // A step multiplies the determinant by a power of the leading coefficient of g, with an exponent
    // that counts the degrees g has yet to lose. `scales` gathers them, and each loss applies it.
    let (mut factor, mut denominator, mut scales) = (one, one, one);
    let mut is_negated = false;
    loop {
        let (a, b) = (f.len() - 1, g.len() - 1);
        if a < b {
            is_negated ^= (a - j) * (b - j) % 2 == 1;
            std::mem::swap(&mut f, &mut g);
            continue;
        }
        let (top, c) = (f[a], g[b]);
        if b == j {
            factor = p.mul(&factor, &p.pow(&c, (a - j - 1) as u64));
            let signed = if is_negated {
                p.sub(&0, &factor)
            } else {
                factor
            };
            return (g, [signed, denominator]);
        }
        if c == 0 {
            factor = p.mul(&factor, &top);
            g = &mut g[..b];
        } else if a == b {
            let factors = [c, p.sub(&0, &top)];
            (f.iter_mut().zip(&*g)).for_each(|(u, v)| *u = p.dot(&[*u, *v], &factors));
            is_negated ^= (b - j) % 2 == 1;
            (scales, f) = (p.mul(&scales, &c), &mut f[..a]);
        } else {
            // Two steps in one pass.
            let (square, minus) = (p.mul(&c, &c), p.sub(&0, &top));
            let next = p.dot(&[c, minus], &[f[a - 1], g[b - 1]]);
            let factors = [square, p.mul(&c, &minus), p.sub(&0, &next)];
            let (low, high) = f[..a - 1].split_at_mut(a - b - 1);
            low.iter_mut().for_each(|u| *u = p.mul(u, &square));
            let mut below = 0;
            for (u, &v) in high.iter_mut().zip(&*g) {
                *u = p.dot(&[*u, below, v], &factors);
                below = v;
            }
            (scales, f) = (p.mul(&scales, &square), &mut f[..a - 1]);
        }
        if (j + 1..b).contains(&(f.len().min(g.len()) - 1)) {
            denominator = p.mul(&denominator, &scales);
        }
    }
}

/// Replaces each unit by `numerator` over it, with one inversion.
fn invert_all(p: &Prime, units: &mut [u64], numerator: u64) {
    let mut product = p.word(1);
    let mut before = Vec::with_capacity(units.len());
    for unit in &*units {
        before.push(product);
        product = p.mul(&product, unit);
    }
    let mut inverse = p.mul(&p.inverse(&product).unwrap_or_default(), &numerator);
    for (unit, before) in units.iter_mut().zip(before).rev() {
        (*unit, inverse) = (p.mul(&inverse, &before), p.mul(&inverse, unit));
    }
}

struct ChineseRemainders {
    /// The primes, their products in pairs, and so on up to the product of all.
    levels: Vec<Vec<Integer>>,
    /// Modulo each prime, the inverse of the product of the others.
    weights: Vec<u64>,
}

impl ChineseRemainders {
    fn new(primes: &[Prime], budget: &Budget) -> Result<Self> {
        let mut levels: Vec<Vec<Integer>> = vec![primes.iter().map(|p| p.value.into()).collect()];
        while let Some(level) = levels.last().filter(|level| level.len() > 1) {
            let product = |pair: &[Integer]| pair.iter().fold(Integer::ONE, |all, n| &all * n);
            levels.push(level.chunks(2).map(product).collect());
        }
        let weight = |p: &Prime| {
            budget.spend(4 * primes.len())?;
            let others = primes.iter().filter(|q| q.value != p.value);
            let product = others.fold(p.word(1), |all, q| p.mul(&all, &p.word(q.value)));
            Ok(p.inverse(&product).unwrap_or_default())
        };
        let weights = primes.iter().map(weight).collect::<Result<_>>()?;
        Ok(Self { levels, weights })
    }

    /// The least integer in absolute value whose residues, times the weights, are these.
    fn combined(&self, residues: impl Iterator<Item = u64>, budget: &Budget) -> Result<Integer> {
        budget.spend(self.weights.len() * (64 + self.weights.len()))?;
        let mut sums: Vec<Integer> = residues.map(Integer::from).collect();
        for moduli in &self.levels {
            let joined = |(sums, moduli): (&[Integer], &[Integer])| match (sums, moduli) {
                ([a, b], [m, n]) => &(a * n) + &(b * m),
                _ => sums[0].clone(),
            };
            sums = sums.chunks(2).zip(moduli.chunks(2)).map(joined).collect();
        }
        Ok(sums[0].centred(&self.levels[self.levels.len() - 1][0]))
    }
}
