//! Products in a tower, on bare coordinates.

use super::residue::trimmed;
use super::{Tower, add_unreduced};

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
}
