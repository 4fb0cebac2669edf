//! Products of long polynomials over a number field, and of the numbers of a large one, as one product
//! of integers.

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Arithmetic, Element, Integer, Number, NumberField, slots};

impl NumberField {
    /// The first `length` coefficients of the product; `None` if it is too long. The factors have no
    /// denominators, and neither is empty or longer than that.
    ///
    /// The generator becomes a second variable, with room for its powers in a product. That recurses
    /// once for each extension.
    pub fn long_product<'a>(
        &self,
        factors: [&'a [Number]; 2],
        length: usize,
        budget: &Budget,
    ) -> Result<Option<Vec<Number>>> {
        let longest = factors.into_iter().flatten().map(Number::length).max();
        let Some(top) = self.least_holding(longest.unwrap_or(1)).top() else {
            let [a, b] = factors.map(|f| Vec::from_iter(f.iter().map(|c| &c.coordinates()[0])));
            let product = slots::product_of_integers([&a, &b], length, budget)?;
            return Ok(product.map(|product| product.into_iter().map(Number::from).collect()));
        };
        let (base, degree) = (&top.extension.base, top.top_power.len());
        let stride = slots::stride(factors, |c| c.length().div_ceil(base.degree()));
        if 64 * (length * stride) as u64 > budget.limit(Limit::Memory) {
            return Ok(None);
        }
        let blocks = |c: &'a Number| c.coordinates().chunks(base.degree()).map(Number::integral);
        let [a, b] = slots::spread(factors, stride, Number::ZERO, blocks, budget)?;
        let Some(mut product) = base.long_product([&a, &b], length * stride, budget)? else {
            return Ok(None);
        };
        let reduced = |powers: &mut [Number]| {
            if powers[1..].iter().all(Number::is_zero) {
                return Ok(std::mem::take(&mut powers[0]));
            }
            for k in (degree..stride).rev() {
                let excess = std::mem::take(&mut powers[k]);
                for (sum, c) in powers[k - degree..].iter_mut().zip(&top.top_power) {
                    budget.spend(8 + excess.words() * c.words())?;
                    base.add_product(sum, &excess, c, budget)?;
                }
            }
            let mut coordinates = Vec::with_capacity(stride.min(degree) * base.degree());
            for (k, c) in powers.iter_mut().take(degree).enumerate() {
                coordinates.resize(k * base.degree(), Integer::ZERO);
                match c.as_integer_mut() {
                    Some(n) => coordinates.push(std::mem::take(n)),
                    None => coordinates.extend(std::mem::take(c).into_parts().0),
                }
            }
            Ok(Number::new(coordinates, Integer::ONE))
        };
        product
            .chunks_mut(stride)
            .map(reduced)
            .collect::<Result<_>>()
            .map(Some)
    }
}

/// The product of two polynomials in the root of a simple extension of Q, as one of long integers; `None`
/// if they have too few terms for their length and that of their coefficients.
#[inline]
pub(super) fn of_coordinates(
    factors: [&[Integer]; 2],
    budget: &Budget,
) -> Result<Option<Vec<Integer>>> {
    if factors[0].len().min(factors[1].len()) < 32 {
        return Ok(None);
    }
    let [ours, theirs] = factors.map(|f| {
        let terms = f.iter().filter(|c| !c.is_zero());
        slots::Sizes::of(terms.map(|c| (c.words(), c.bits())))
    });
    let length = factors[0].len() + factors[1].len() - 1;
    if !ours.are_dense_with(&theirs, length) {
        return Ok(None);
    }
    let [a, b] = factors.map(Vec::from_iter);
    slots::product_of_integers([&a, &b], length, budget)
}

/// Reduces a polynomial in such a root to its first coefficients, if it is long and the `top_power` is dense
/// and made of words. Each coefficient is then one combination of those above it.
#[inline]
pub(super) fn reduce(
    product: &mut [Integer],
    top_power: &[Number],
    budget: &Budget,
) -> Result<bool> {
    const LONG: usize = 32;
    let degree = top_power.len();
    if product.len() < degree + LONG
        || top_power.iter().filter(|c| !c.is_zero()).count() < degree / 4
    {
        return Ok(false);
    }
    let words = top_power.iter().map(|c| c.as_integer()?.to_i64());
    let Some(words) = words.collect::<Option<Vec<_>>>() else {
        return Ok(false);
    };
    for k in (0..product.len()).rev() {
        let above = degree.max(k + 1)..product.len().min(k + degree + 1);
        let sum = Integer::combination(above.map(|i| (&product[i], words[k + degree - i])));
        budget.admit(Limit::CoefficientBits, sum.bits())?;
        budget.tick(degree * (4 + sum.words()))?;
        product[k] += &sum;
    }
    Ok(true)
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};

    use super::*;
    use crate::field::Univariate;
    use crate::field::samples::univariate;

    #[test]
    fn a_product_in_a_large_field_is_a_remainder() -> Result<()> {
        let (q, budget) = (&NumberField::RATIONALS, &Budget::default());
        let mut rng = rand_chacha::ChaCha8Rng::seed_from_u64(0);
        // It is irreducible by Eisenstein's criterion.
        let even = (1..120).map(|_| 2 * rng.random_range(-3..4));
        let modulus = univariate(&Vec::from_iter([2].into_iter().chain(even).chain([1])), q);
        let field = q.extend(&modulus, budget)?;
        let [a, b] = [120, 90]
            .map(|length| Vec::from_iter((0..length).map(|_| Integer::from(rng.random::<i64>()))));
        assert!(of_coordinates([&a, &b], budget)?.is_some());
        let [a, b] = [a, b].map(|coordinates| Number::new(coordinates, Integer::ONE));
        let in_root = |c: &Number| field.in_powers_of_root(c, budget);
        let [f, g]: [Univariate<_>; 2] = [in_root(&a)?, in_root(&b)?];
        let expected = f.mul(&g, q, budget)?.div_rem(&modulus, q, budget)?.1;
        assert_eq!(in_root(&field.mul(&a, &b, budget)?)?, expected);
        Ok(())
    }
}
