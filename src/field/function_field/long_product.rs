//! Products of long polynomials over Z[s, t, ...], as one product of integers.

use super::{Function, FunctionField, Multivariate};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::slots;

/// A slot costs about as much as this many products of terms.
const PRODUCTS_PER_SLOT: usize = 8;

impl FunctionField {
    /// The first `length` coefficients of the product; `None` unless that is short for its terms, and
    /// they are polynomials in the parameters. Neither factor is empty or longer than that.
    pub fn long_product(
        factors: [&[Function]; 2],
        length: usize,
        budget: &Budget,
    ) -> Result<Option<Vec<Function>>> {
        let polynomials = factors.map(|f| f.iter().map(Function::as_polynomial).collect());
        let [Some(a), Some(b)]: [Option<Vec<_>>; 2] = polynomials else {
            return Ok(None);
        };
        let terms = |f: &[&Multivariate]| f.iter().map(|c| c.term_count()).sum::<usize>();
        let most = (terms(&a).saturating_mul(terms(&b)) / PRODUCTS_PER_SLOT)
            .min((budget.limit(Limit::Memory) / 128) as usize);
        let product = in_slots([&a, &b], length, most, budget)?;
        Ok(product.map(|product| product.into_iter().map(Function::Integral).collect()))
    }
}

/// Gives the greatest parameter room for its powers in a product, in `most` slots at the end. It
/// recurses once for each parameter.
fn in_slots(
    factors: [&[&Multivariate]; 2],
    length: usize,
    most: usize,
    budget: &Budget,
) -> Result<Option<Vec<Multivariate>>> {
    static ZERO: Multivariate = Multivariate::ZERO;
    budget.spend(16 * length)?;
    let all = factors.into_iter().flatten();
    let Some(variable) = all.filter_map(|c| c.variable()).max() else {
        let [a, b] = factors.map(|f| Vec::from_iter(f.iter().filter_map(|c| c.as_integer())));
        let product = slots::product_of_integers([&a, &b], length, budget)?;
        return Ok(product.map(|all| all.into_iter().map(Multivariate::Constant).collect()));
    };
    let stride = slots::stride(factors, |c| c.coefficients(variable).len());
    if length.saturating_mul(stride) > most {
        return Ok(None);
    }
    let [a, b] = slots::spread(factors, stride, &ZERO, |c| c.coefficients(variable), budget)?;
    let joined = |powers: &mut [Multivariate]| match powers[1..].iter().all(Multivariate::is_zero) {
        true => std::mem::take(&mut powers[0]),
        false => Multivariate::new(variable, powers.iter_mut().map(std::mem::take).collect()),
    };
    let product = in_slots([&a, &b], length * stride, most, budget)?;
    Ok(product.map(|mut product| product.chunks_mut(stride).map(joined).collect()))
}
