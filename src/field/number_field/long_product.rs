//! Products of long polynomials over a number field, as one product of integers.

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
