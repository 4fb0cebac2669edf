//! Products and inverses of series, given by their first coefficients.

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::Element;
use crate::field::slots::Sizes;
use crate::polynomial::Field;

/// The first `length` coefficients of the product. Over one denominator, so that there is one gcd
/// for each coefficient, not one for each product.
pub(in crate::polynomial) fn truncated_product<F: Field>(
    a: &[F::Element],
    b: &[F::Element],
    length: usize,
    field: &F,
    budget: &Budget,
) -> Result<Vec<F::Element>> {
    budget.spend(length + a.len() + b.len())?;
    let mut product = budget.filled(F::ZERO, length)?;
    let order = |f: &[F::Element]| f.iter().position(|c| !c.is_zero()).unwrap_or(length);
    let orders = [order(a), order(b)];
    let Some(sums @ [_, ..]) = product.get_mut(orders[0] + orders[1]..) else {
        return Ok(product);
    };
    let [a, b] = [&a[orders[0]..], &b[orders[1]..]].map(|f| &f[..f.len().min(sums.len())]);
    let ((a, a_denominator), (b, b_denominator)) = (cleared(a, budget)?, cleared(b, budget)?);
    let [ours, theirs] = [&a, &b].map(|f| {
        let terms = f.iter().filter(|c| !c.is_zero());
        Sizes::of(terms.map(|c| (c.words(), c.bits())))
    });
    let filled = sums.len().min(ours.terms.saturating_mul(theirs.terms)) * field.degree();
    let bits = ours.bits + theirs.bits;
    budget.admit(Limit::CoefficientBits, bits)?;
    budget.admit(Limit::Memory, (bits / 8 + 16).saturating_mul(filled as u64))?;
    let fast = match ours.are_dense_with(&theirs, sums.len()) {
        true => field.series_product([&a, &b], sums.len(), budget)?,
        false => None,
    };
    if let Some(mut fast) = fast {
        sums.swap_with_slice(&mut fast);
    } else {
        let terms = Vec::from_iter(b.iter().enumerate().filter(|(_, c)| !c.is_zero()));
        for (i, c) in a.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            let sums = &mut sums[i..];
            for &(j, d) in &terms[..terms.partition_point(|term| term.0 < sums.len())] {
                budget.spend(4 + c.words() * d.words())?;
                field.add_product(&mut sums[j], c, d, budget)?;
            }
        }
    }
    let denominator = field.mul(&a_denominator, &b_denominator, budget)?;
    if !denominator.is_one() {
        let divisor = field.divisor(&denominator, budget)?;
        for c in product.iter_mut().filter(|c| !c.is_zero()) {
            budget.spend(16 * c.words() * denominator.words())?;
            *c = field.divide(c, &divisor, budget)?;
        }
    }
    Ok(product)
}

/// The coefficients up to the last that is not zero, times their common denominator, and that
/// denominator.
fn cleared<'a, E: Element>(
    series: &'a [E],
    budget: &Budget,
) -> Result<(std::borrow::Cow<'a, [E]>, E)> {
    let series = &series[..series
        .iter()
        .rposition(|c| !c.is_zero())
        .map_or(0, |k| k + 1)];
    let count = series.iter().filter(|c| !c.is_zero()).count();
    // The last denominator is most often a multiple of the others.
    let common = E::common_denominator(series.iter().rev(), count, budget)?;
    if common.is_one() {
        return Ok((series.into(), common));
    }
    let clear = |c: &E| {
        budget.spend(4 * c.words() * common.words())?;
        c.cleared(&common, budget)
    };
    Ok((series.iter().map(clear).collect::<Result<_>>()?, common))
}

/// The lengths by which Newton's method gets from `known` to `length` coefficients.
pub(super) fn doubling(known: usize, length: usize) -> impl Iterator<Item = usize> {
    let halvings = (0..usize::BITS - length.leading_zeros()).rev();
    let mut lengths: Vec<_> = halvings.map(|k| length.div_ceil(1 << k)).collect();
    lengths.retain(|&length| length > known);
    lengths.into_iter()
}

/// `-1 / a`, with as many coefficients. The first is not zero.
pub(super) fn negative_inverse<F: Field>(
    a: &[F::Element],
    field: &F,
    budget: &Budget,
) -> Result<Vec<F::Element>> {
    let mut inverse = vec![field.negative(&field.inverse(&a[0], budget)?)];
    for next in doubling(1, a.len()) {
        let known = inverse.len();
        let error = truncated_product(a, &inverse, next, field, budget)?;
        let later = truncated_product(&error[known..], &inverse, next - known, field, budget)?;
        inverse.extend(later);
    }
    Ok(inverse)
}

#[cfg(test)]
mod tests {
    use rand::Rng;
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::field::Univariate;
    use crate::field::samples::*;

    test_in_every_field!(a_long_product_is_that_of_the_terms, long_products, 3);

    fn long_products<F: Field>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        let length = if field.degree() > 4 { 12 } else { 60 };
        let scale = field.integer((1i64 << rng.random_range(0..62) | 1).into());
        let [a, b] = [length, length / 2 + 3].map(|length| {
            let f = Univariate::new((0..length).map(|_| element(field, rng)).collect());
            f.primitive(budget)
                .unwrap()
                .scaled(&scale, field, budget)
                .unwrap()
        });
        let mut expected = a.mul(&b, field, budget)?.into_coefficients();
        expected.resize(length, F::ZERO);
        let factors = [a.coefficients(), b.coefficients()];
        let found = truncated_product(factors[0], factors[1], length, field, budget)?;
        assert_eq!(found, expected);
        if !a.is_zero() {
            match field.series_product(factors, length, budget)? {
                Some(found) => assert_eq!(found, expected),
                None => assert!(!field.parameters().is_empty()),
            }
        }
        Ok(())
    }
}
