//! Dense products whose sums fit in two machine words.

use super::accumulator::Packing;
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::Element;
use crate::polynomial::{Field, Polynomial, Term};

/// The product; `None` if it is small or sparse, or if a coefficient or a sum might not fit. `word`
/// and `element` go to the integers and back.
pub(super) fn product<F: Field>(
    factors: [&Polynomial<F>; 2],
    packing: Packing,
    word: impl Fn(&F::Element) -> Option<i64>,
    element: impl Fn(i128) -> F::Element,
    budget: &Budget,
) -> Result<Option<Polynomial<F>>> {
    let [a, b] = factors.map(|f| packing.range(f));
    let (first, last) = (a.0 + b.0, a.1 + b.1);
    let (products, span) = (
        factors[0].0.len() as u64 * factors[1].0.len() as u64,
        last - first + 1,
    );
    if products < span.max(256) || span > budget.limit(Limit::Terms) {
        return Ok(None);
    }
    let in_words = |f: &Polynomial<F>| -> Option<Vec<(usize, i64)>> {
        let least = packing.range(f).0;
        f.0.iter()
            .map(|term| {
                Some((
                    (packing.key(term) - least) as usize,
                    word(&term.coefficient)?,
                ))
            })
            .collect()
    };
    let [Some(a), Some(b)] = factors.map(in_words) else {
        return Ok(None);
    };
    let largest = |terms: &[(usize, i64)]| {
        terms
            .iter()
            .map(|term| i128::from(term.1).abs())
            .max()
            .unwrap_or(0)
    };
    if (largest(&a) * largest(&b))
        .checked_mul(a.len() as i128)
        .is_none()
    {
        return Ok(None);
    }
    let mut sums = vec![0i128; span as usize];
    for &(offset, factor) in &a {
        budget.spend(b.len())?;
        let sums = &mut sums[offset..];
        b.iter()
            .for_each(|&(key, c)| sums[key] += i128::from(factor) * i128::from(c));
    }
    let terms = sums.into_iter().zip(first..).filter(|&(sum, _)| sum != 0);
    Ok(Some(Polynomial(
        terms
            .map(|(sum, key)| packing.term(key, element(sum)))
            .filter(|term: &Term<F>| !term.coefficient.is_zero())
            .collect(),
    )))
}
