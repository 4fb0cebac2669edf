//! Sums of products, collected by exponent and read in ascending order.

use std::collections::BTreeMap;

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::Element;
use crate::polynomial::{Field, Polynomial, Term};

/// Numbers the monomials with an exponent of y below `self.0`, in the order of terms.
#[derive(Clone, Copy)]
pub(crate) struct Packing(pub u64);

impl Packing {
    #[inline]
    pub fn key<F: Field>(self, term: &Term<F>) -> u64 {
        u64::from(term.x) * self.0 + u64::from(term.y)
    }

    #[inline]
    pub fn term<F: Field>(self, key: u64, coefficient: F::Element) -> Term<F> {
        Term {
            x: (key / self.0) as u32,
            y: (key % self.0) as u32,
            coefficient,
        }
    }

    /// The least and the greatest key of a polynomial that is not zero.
    pub fn range<F: Field>(self, f: &Polynomial<F>) -> (u64, u64) {
        (self.key(&f.0[0]), self.key(&f.0[f.0.len() - 1]))
    }
}

pub(super) struct Accumulator<F: Field> {
    first_key: u64,
    /// Used if the keys are few for the work; otherwise empty.
    dense: Vec<F::Element>,
    read: usize,
    sparse: BTreeMap<u64, F::Element>,
}

impl<F: Field> Accumulator<F> {
    /// For about `products` products with keys from `first_key` to `last_key`.
    pub fn new(first_key: u64, last_key: u64, products: u64, budget: &Budget) -> Self {
        let span = last_key - first_key + 1;
        let fits = span
            <= budget
                .limit(Limit::Terms)
                .min(budget.limit(Limit::Memory) / 64);
        let length = if fits && span / 16 <= products {
            span as usize
        } else {
            0
        };
        let dense = std::iter::repeat_with(|| F::ZERO).take(length).collect();
        Self {
            first_key,
            dense,
            read: 0,
            sparse: BTreeMap::new(),
        }
    }

    #[inline]
    pub fn add_product(
        &mut self,
        key: u64,
        a: &F::Element,
        b: &F::Element,
        field: &F,
        budget: &Budget,
    ) -> Result<()> {
        budget.spend(2 + a.words() * b.words())?;
        let sum = match self.dense.get_mut((key - self.first_key) as usize) {
            Some(sum) => sum,
            None => {
                let terms = self.sparse.len() as u64;
                budget.spend(32)?;
                budget.admit(Limit::Terms, terms)?;
                budget.admit(Limit::Memory, terms * (32 + a.bytes() + b.bytes()))?;
                self.sparse.entry(key).or_default()
            }
        };
        field.add_product(sum, a, b, budget)
    }

    /// Takes out the sum with the least key that is not zero. Later products have greater keys.
    #[inline]
    pub fn pop_first(&mut self) -> Option<(u64, F::Element)> {
        while let Some(sum) = self.dense.get_mut(self.read) {
            self.read += 1;
            if !sum.is_zero() {
                return Some((self.first_key + self.read as u64 - 1, std::mem::take(sum)));
            }
        }
        std::iter::from_fn(|| self.sparse.pop_first()).find(|(_, sum)| !sum.is_zero())
    }
}

/// The product with a `short` factor of few terms, as a merge of their multiples of `long`.
pub(super) fn merged_product<F: Field>(
    [short, long]: [&Polynomial<F>; 2],
    field: &F,
    budget: &Budget,
) -> Result<Polynomial<F>> {
    let (mut read, mut terms) = (vec![0; short.0.len()], Vec::with_capacity(long.0.len()));
    let key = |a: &Term<F>, read: usize| Some(a.key() + long.0.get(read)?.key());
    while let Some(least) = short
        .0
        .iter()
        .zip(&read)
        .filter_map(|(a, &k)| key(a, k))
        .min()
    {
        let mut coefficient = F::ZERO;
        for (a, read) in short.0.iter().zip(&mut read) {
            if key(a, *read) == Some(least) {
                let (a, b) = (&a.coefficient, &long.0[*read].coefficient);
                budget.spend(16 + a.words() * b.words())?;
                field.add_product(&mut coefficient, a, b, budget)?;
                *read += 1;
            }
        }
        if !coefficient.is_zero() {
            budget.admit(Limit::Terms, terms.len() as u64 + 1)?;
            let (x, y) = ((least >> 32) as u32, least as u32);
            terms.push(Term { x, y, coefficient });
        }
    }
    Ok(Polynomial(terms))
}
