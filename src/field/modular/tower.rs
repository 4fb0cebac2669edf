//! A tower of number fields modulo a prime. It is a ring, and seldom a field.

use super::{Prime, Reduction, Residues, dense};
use crate::budget::Budget;
use crate::field::{Arithmetic, Number, NumberField};

pub(crate) struct Tower {
    prime: Prime,
    degree: usize,
    /// The ring below, and the monic polynomial of the generator over it.
    top: Option<(Box<Tower>, Vec<Vec<u64>>)>,
}

impl Tower {
    pub fn new(field: &NumberField, prime: Prime) -> Self {
        let top = field.top().map(|top| {
            let base = Self::new(&top.extension.base, prime);
            let lower = top.top_power.iter().map(|c| base.reduce(&-c));
            let modulus = lower.chain([base.word(1)]).collect();
            (Box::new(base), modulus)
        });
        Self {
            prime,
            degree: field.degree(),
            top,
        }
    }

    /// `sum -= a * b`.
    fn subtract_product(&self, sum: &mut [u64], a: &[u64], b: &[u64]) {
        let p = &self.prime;
        let Some((base, modulus)) = &self.top else {
            sum[0] = p.sub(&sum[0], &p.mul(&a[0], &b[0]));
            return;
        };
        let (width, degree) = (base.degree, modulus.len() - 1);
        let is_present = |block: &[u64]| block.iter().any(|&c| c != 0);
        let mut negated = vec![0; (2 * degree - 1) * width];
        for (i, x) in a.chunks(width).enumerate().filter(|(_, x)| is_present(x)) {
            for (target, y) in negated[i * width..].chunks_mut(width).zip(b.chunks(width)) {
                base.subtract_product(target, x, y);
            }
        }
        for k in (degree..2 * degree - 1).rev() {
            let (low, high) = negated.split_at_mut(k * width);
            if is_present(&high[..width]) {
                for (target, c) in low[(k - degree) * width..].chunks_mut(width).zip(modulus) {
                    base.subtract_product(target, &high[..width], c);
                }
            }
        }
        sum.iter_mut()
            .zip(&negated)
            .for_each(|(s, c)| *s = p.add(s, c));
    }
}

impl Residues for Tower {
    type Element = Vec<u64>;

    fn zero(&self) -> Vec<u64> {
        vec![0; self.degree]
    }

    fn word(&self, n: u64) -> Vec<u64> {
        let mut element = self.zero();
        element[0] = self.prime.word(n);
        element
    }

    fn is_zero(&self, a: &Vec<u64>) -> bool {
        a.iter().all(|&c| c == 0)
    }

    fn add(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        a.iter().zip(b).map(|(a, b)| self.prime.add(a, b)).collect()
    }

    fn sub(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        a.iter().zip(b).map(|(a, b)| self.prime.sub(a, b)).collect()
    }

    fn mul(&self, a: &Vec<u64>, b: &Vec<u64>) -> Vec<u64> {
        let mut product = self.zero();
        self.subtract_product(&mut product, b, a);
        product.iter_mut().for_each(|c| *c = self.prime.sub(&0, c));
        product
    }

    fn inverse(&self, a: &Vec<u64>) -> Option<Vec<u64>> {
        let Some((base, modulus)) = &self.top else {
            return self.prime.inverse(&a[0]).map(|inverse| vec![inverse]);
        };
        // The field's degree bounds this work, as it does a product's, and callers count it.
        let unwatched = Budget::default();
        let mut inverse = if base.degree == 1 {
            let a = dense::trimmed(&self.prime, a.clone());
            dense::inverse(&self.prime, a, modulus.concat(), &unwatched).ok()??
        } else {
            let a = dense::trimmed(
                &**base,
                a.chunks(base.degree).map(<[u64]>::to_vec).collect(),
            );
            dense::inverse(&**base, a, modulus.clone(), &unwatched)
                .ok()??
                .concat()
        };
        inverse.resize(self.degree, 0);
        Some(inverse)
    }

    fn cost(&self) -> usize {
        32 + 2 * self.degree * self.degree
    }
}

impl Reduction for Tower {
    fn prime(&self) -> &Prime {
        &self.prime
    }

    fn reduce(&self, a: &Number) -> Vec<u64> {
        let mut image: Vec<_> = a
            .coordinates()
            .iter()
            .map(|c| self.prime.integer(c))
            .collect();
        image.resize(self.degree, 0);
        image
    }

    fn write_coordinates(&self, a: &Vec<u64>, out: &mut Vec<u64>) {
        out.extend(a.iter().map(|&c| self.prime.plain(c)));
    }
}
