//! Dense products and powers whose sums fit in two machine words.

use super::accumulator::Packing;
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::Element;
use crate::polynomial::{Field, Polynomial, Term};

/// The product; `None` if it is small or sparse, or if a coefficient or a sum might not fit.
pub(super) fn product<F: Field>(
    factors: [&Polynomial<F>; 2],
    packing: Packing,
    field: &F,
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
                    field.as_word(&term.coefficient)?,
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
            .map(|(sum, key)| packing.term(key, field.integer(sum.into())))
            .filter(|term: &Term<F>| !term.coefficient.is_zero())
            .collect(),
    )))
}

/// The power `n` of `f` by repeated products; `None` unless that is short, has about `terms` terms,
/// and is sure to fit.
pub(super) fn power<F: Field>(
    f: &Polynomial<F>,
    n: u64,
    terms: u64,
    field: &F,
    budget: &Budget,
) -> Result<Option<Polynomial<F>>> {
    let packing = Packing(u64::from(f.degrees().1) * n + 1);
    let (first, last) = packing.range(f);
    let span = n * (last - first) + 1;
    if n > 64 || span > (16 * terms).min(1 << 12) {
        return Ok(None);
    }
    let in_words = |term: &Term<F>| {
        let word = field.as_word(&term.coefficient)?;
        Some(((packing.key(term) - first) as usize, i128::from(word)))
    };
    let Some(factor) = f.terms().iter().map(in_words).collect::<Option<Vec<_>>>() else {
        return Ok(None);
    };
    let norm: i128 = factor.iter().map(|term| term.1.abs()).sum();
    if norm.checked_pow(n as u32).is_none() {
        return Ok(None);
    }
    budget.spend(n as usize * (span as usize + terms as usize * factor.len()))?;
    let mut sums = vec![0i128; span as usize];
    sums[0] = 1;
    // From the top down, each coefficient is read before a lower one adds to it.
    for top in (0..n).map(|done| (done * (last - first)) as usize) {
        for place in (0..=top).rev() {
            if sums[place] != 0 {
                let c = std::mem::take(&mut sums[place]);
                for &(key, word) in &factor {
                    sums[place + key] += c.wrapping_mul(word);
                }
            }
        }
    }
    let mut power = Vec::with_capacity(terms as usize);
    for (sum, key) in sums.into_iter().zip(n * first..).filter(|sum| sum.0 != 0) {
        power.push(packing.term(key, field.integer(sum.into())));
    }
    Ok(Some(Polynomial::from_ascending_terms(power)))
}
