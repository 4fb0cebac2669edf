//! Dense products and exact quotients as those of series, by `y = t` and `x = t^rows` (Kronecker).

use super::accumulator::Packing;
use super::series::truncated_product;
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::Element;
use crate::polynomial::{Field, Polynomial};

/// Below so many products of terms for each coefficient, those are faster.
const PRODUCTS_PER_PLACE: u64 = 64;
/// A quotient of at most this length is found term by term.
const SHORT: usize = 64;

fn is_cheaper<F: Field>(products: u64, places: u64, field: &F, budget: &Budget) -> bool {
    products / PRODUCTS_PER_PLACE > places
        && places <= budget.limit(Limit::Terms)
        && places * 256 * field.degree() as u64 <= budget.limit(Limit::Memory)
}

/// The coefficients from the first term to the last.
fn flattened<F: Field>(f: &Polynomial<F>, packing: Packing) -> Vec<F::Element> {
    let (first, last) = packing.range(f);
    let mut series = vec![F::ZERO; (last - first + 1) as usize];
    for term in f.terms() {
        series[(packing.key(term) - first) as usize] = term.coefficient.clone();
    }
    series
}

fn folded<F: Field>(series: Vec<F::Element>, first: u64, packing: Packing) -> Polynomial<F> {
    let terms = series
        .into_iter()
        .zip(first..)
        .filter(|(c, _)| !c.is_zero());
    Polynomial(terms.map(|(c, key)| packing.term(key, c)).collect())
}

/// The product of two polynomials that are not zero; `None` if it is better taken term by term.
pub(super) fn product<F: Field>(
    [a, b]: [&Polynomial<F>; 2],
    packing: Packing,
    field: &F,
    budget: &Budget,
) -> Result<Option<Polynomial<F>>> {
    let ((a_first, a_last), (b_first, b_last)) = (packing.range(a), packing.range(b));
    let places = a_last - a_first + b_last - b_first + 1;
    if !is_cheaper(a.0.len() as u64 * b.0.len() as u64, places, field, budget) {
        return Ok(None);
    }
    let [a, b] = [a, b].map(|f| flattened(f, packing));
    let series = truncated_product(&a, &b, places as usize, field, budget)?;
    Ok(Some(folded(series, a_first + b_first, packing)))
}

/// `f / divisor`, if this way is the cheaper one and that is exact. The divisor is not zero, and
/// neither of its degrees exceeds that of `f`.
pub(super) fn quotient<F: Field>(
    f: &Polynomial<F>,
    divisor: &Polynomial<F>,
    field: &F,
    budget: &Budget,
) -> Result<Option<Polynomial<F>>> {
    let ((x, y), (divisor_x, divisor_y)) = (f.degrees(), divisor.degrees());
    let packing = Packing(u64::from(y) + 1);
    let ((first, last), (divisor_first, divisor_last)) = (packing.range(f), packing.range(divisor));
    let likely_terms = (u64::from(x - divisor_x) + 1) * (u64::from(y - divisor_y) + 1) / 2;
    let products = likely_terms.min(f.0.len() as u64) * divisor.0.len() as u64;
    let (Some(lowest), Some(span), true) = (
        first.checked_sub(divisor_first),
        (last - first).checked_sub(divisor_last - divisor_first),
        is_cheaper(products / 2, last - first, field, budget),
    ) else {
        return Ok(None);
    };
    let division = Division {
        divisor: flattened(divisor, packing),
        by_lowest: field.divisor(&divisor.0[0].coefficient, budget)?,
        may_have: &|key| key % packing.0 <= u64::from(y - divisor_y),
        field,
        budget,
    };
    let mut series = flattened(f, packing);
    series.truncate(span as usize + 1);
    if !division.in_place(&mut series, lowest)? {
        return Ok(None);
    }
    let quotient = folded(series, lowest, packing);
    Ok((quotient.mul(divisor, field, budget)? == *f).then_some(quotient))
}

/// By halves, since the coefficients of the divisor's inverse would be far longer than the quotient's.
struct Division<'a, 'b, F: Field> {
    divisor: Vec<F::Element>,
    by_lowest: F::Divisor,
    /// Whether an exact quotient can have a term with this key.
    may_have: &'a dyn Fn(u64) -> bool,
    field: &'a F,
    budget: &'a Budget<'b>,
}

impl<F: Field> Division<'_, '_, F> {
    /// Divides a series whose quotient starts at the key `first`, and is false if that cannot be exact.
    /// It recurses once for each halving.
    fn in_place(&self, series: &mut [F::Element], first: u64) -> Result<bool> {
        let (field, budget, length) = (self.field, self.budget, series.len());
        if length > SHORT {
            let (low, high) = series.split_at_mut(length / 2);
            if !self.in_place(low, first)? {
                return Ok(false);
            }
            let product = truncated_product(low, &self.divisor, length, field, budget)?;
            for (rest, c) in high.iter_mut().zip(&product[low.len()..]) {
                budget.spend(c.words())?;
                field.subtract(rest, c);
            }
            return self.in_place(high, first + low.len() as u64);
        }
        for k in 0..length {
            if series[k].is_zero() {
                continue;
            } else if !(self.may_have)(first + k as u64) {
                return Ok(false);
            }
            series[k] = field.divide(&series[k], &self.by_lowest, budget)?;
            let negated = field.negative(&series[k]);
            for (rest, c) in series[k + 1..].iter_mut().zip(&self.divisor[1..]) {
                budget.spend(2 + c.words() * negated.words())?;
                field.add_product(rest, c, &negated, budget)?;
            }
        }
        Ok(true)
    }
}

#[cfg(test)]
mod tests {
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::field::samples::*;
    use crate::polynomial::Term;

    test_in_every_field!(a_flat_product_has_its_values_and_factors, products, 1);

    fn products<F: Field>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        if field.degree() > 2 {
            return Ok(());
        }
        // Neither is zero, even in GF(2).
        let other = (0..).map(|_| element(field, rng)).find(|c| !c.is_zero());
        let constants = [F::ONE, other.unwrap_or_default().fraction().0];
        let [a, b] = [7, 11].map(|period| {
            let term = |k: u32| Term {
                x: 1 + k / 3,
                y: 1 + k % 3,
                coefficient: constants[usize::from(k * k % period == 1)].clone(),
            };
            Polynomial::<F>::from_distinct_terms((0..1080).map(term).collect())
        });
        let whole = product([&a, &b], Packing(7), field, budget)?.unwrap();
        let [on_a, on_b, on_whole] =
            [&a, &b, &whole].map(|f| f.at_abscissa(&field.negative(&F::ONE), field, budget));
        assert_eq!(on_a?.mul(&on_b?, field, budget)?, on_whole?);
        assert_eq!(quotient(&whole, &b, field, budget)?, Some(a));
        for (x, y) in [(9, 3), (9, 6), (600, 3)] {
            let near = whole.add(&Polynomial::monomial(F::ONE, x, y), field);
            assert_eq!(quotient(&near, &b, field, budget)?, None);
        }
        Ok(())
    }
}
