//! Dense products whose sums fit in two machine words.

use super::Polynomial;
use super::accumulator::Packing;
use crate::algebra::Integer;
use crate::budget::{Budget, Limit};
use crate::error::Result;

/// The product, whose keys go from `first` to `last`; `None` if it is small or sparse, or if a
/// coefficient or a sum might not fit.
pub(super) fn word_product(
    factors: [&Polynomial; 2],
    packing: Packing,
    (first, last): (u64, u64),
    budget: &Budget,
) -> Result<Option<Polynomial>> {
    let (products, span) = (
        factors[0].0.len() as u64 * factors[1].0.len() as u64,
        last - first + 1,
    );
    if products < span.max(256) || span > budget.limit(Limit::Terms) {
        return Ok(None);
    }
    let in_words = |f: &Polynomial| -> Option<Vec<(usize, i64)>> {
        let least = packing.range(f).0;
        f.0.iter()
            .map(|term| {
                Some((
                    (packing.key(term) - least) as usize,
                    term.coefficient.as_integer()?.to_i64()?,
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
            .map(|(sum, key)| packing.term(key, Integer::from(sum).into()))
            .collect(),
    )))
}
