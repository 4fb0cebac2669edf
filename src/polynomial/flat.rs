//! Dense products and exact quotients as those of series, by `y = t` and `x = t^rows` (Kronecker).

use std::ops::ControlFlow::{self, Break, Continue};

use super::accumulator::Packing;
use super::series::truncated_product;
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::Element;
use crate::polynomial::{Field, Polynomial};

/// A quotient of at most this length is found term by term.
const SHORT: usize = 64;

/// Whether a series with so many `places` beats so many `products` of terms like those of the `pair`.
fn is_cheaper<F: Field>(
    pair: [&Polynomial<F>; 2],
    [products, places]: [u64; 2],
    field: &F,
    budget: &Budget,
) -> bool {
    let products_per_place = || {
        let terms = || pair.into_iter().flat_map(|f| &f.0).map(|t| &t.coefficient);
        // A product of words takes a nanosecond, and any other a call and an allocation.
        match terms().all(|c| field.as_word(c).is_some()) {
            true => 64,
            false if terms().any(|c| c.length() > 1) || field.parameter_count() > 0 => 48,
            false => (terms().fold(0, |bits, c| c.bits().max(bits)) / 8).clamp(8, 40),
        }
    };
    products / 8 > places
        && products / products_per_place() > places
        && places <= budget.limit(Limit::Terms)
        && places * 128 * (2 * field.degree() - 1 + field.parameter_count()) as u64
            <= budget.limit(Limit::Memory)
}

/// The coefficients of `f(t^rows, t)` from the first that is not zero to the last, and the exponent of
/// the first.
fn flattened<F: Field>(
    f: &Polynomial<F>,
    packing: Packing,
    field: &F,
    budget: &Budget,
) -> Result<(Vec<F::Element>, u64)> {
    let keys = || f.terms().iter().map(|term| packing.key(term));
    let (first, last) = (keys().min().unwrap_or(0), keys().max().unwrap_or(0));
    let mut series = budget.collect((0..(last - first + 1) as usize).map(|_| F::ZERO))?;
    for (term, key) in f.terms().iter().zip(keys()) {
        budget.tick(8 + term.coefficient.words())?;
        match &mut series[(key - first) as usize] {
            sum if sum.is_zero() => *sum = term.coefficient.clone(),
            sum => field.add(sum, &term.coefficient, budget)?,
        }
    }
    while series.pop_if(|c| c.is_zero()).is_some() {}
    let zeros = series.iter().take_while(|c| c.is_zero()).count();
    series.drain(..zeros);
    Ok((series, first + zeros as u64))
}

fn folded<F: Field>(
    series: Vec<F::Element>,
    first: u64,
    packing: Packing,
    budget: &Budget,
) -> Result<Polynomial<F>> {
    let terms = series
        .into_iter()
        .zip(first..)
        .filter(|(c, _)| !c.is_zero());
    budget
        .collect(terms.map(|(c, key)| packing.term(key, c)))
        .map(Polynomial)
}

/// The length of the product as a series, if it is best taken so. Neither factor is zero.
fn places_of_product<F: Field>(
    [a, b]: [&Polynomial<F>; 2],
    packing: Packing,
    field: &F,
    budget: &Budget,
) -> Option<u64> {
    let ((a_first, a_last), (b_first, b_last)) = (packing.range(a), packing.range(b));
    let places = a_last - a_first + b_last - b_first + 1;
    let products = a.0.len() as u64 * b.0.len() as u64;
    is_cheaper([a, b], [products, places], field, budget).then_some(places)
}

impl<F: Field> Polynomial<F> {
    /// The length of the series that [`Polynomial::mul`] takes for the product, if it takes one.
    pub fn flat_length_with(&self, other: &Self, field: &F, budget: &Budget) -> Option<u64> {
        let rows = u64::from(self.degrees().1) + u64::from(other.degrees().1) + 1;
        places_of_product([self, other], Packing(rows), field, budget)
    }
}

/// The product of two polynomials that are not zero; `None` if it is better taken term by term.
pub(super) fn product<F: Field>(
    [a, b]: [&Polynomial<F>; 2],
    packing: Packing,
    field: &F,
    budget: &Budget,
) -> Result<Option<Polynomial<F>>> {
    let Some(places) = places_of_product([a, b], packing, field, budget) else {
        return Ok(None);
    };
    let (a, a_first) = flattened(a, packing, field, budget)?;
    let (b, b_first) = flattened(b, packing, field, budget)?;
    let series = truncated_product(&a, &b, places as usize, field, budget)?;
    budget.release(a)?;
    budget.release(b)?;
    folded(series, a_first + b_first, packing, budget).map(Some)
}

/// Breaks with `f / divisor`, or with `None` if that is not exact; continues if it is better taken term
/// by term. Neither is zero, and neither degree of the divisor exceeds that of `f`.
pub(super) fn quotient<F: Field>(
    f: &Polynomial<F>,
    divisor: &Polynomial<F>,
    field: &F,
    budget: &Budget,
) -> Result<ControlFlow<Option<Polynomial<F>>>> {
    let ((x, y), (divisor_x, divisor_y)) = (f.degrees(), divisor.degrees());
    // Only the quotient's terms need keys of their own. A spare row soon shows if it is not exact.
    let packing = Packing(u64::from(y - divisor_y) + 2);
    let likely_terms = (u64::from(x - divisor_x) + 1) * (packing.0 - 1) / 2;
    let products = likely_terms.min(f.0.len() as u64) * divisor.0.len() as u64;
    let places = u64::from(x) * packing.0 + u64::from(y);
    if !is_cheaper([f, divisor], [products / 2, places], field, budget) {
        return Ok(Continue(()));
    }
    let (mut series, first) = flattened(f, packing, field, budget)?;
    let (by, by_first) = flattened(divisor, packing, field, budget)?;
    let Some(by_lowest) = by.first() else {
        return Ok(Continue(()));
    };
    let (Some(lowest), Some(span)) = (
        first.checked_sub(by_first),
        series.len().checked_sub(by.len()),
    ) else {
        return Ok(Break(None));
    };
    let division = Division {
        by_lowest: field.divisor(by_lowest, budget)?,
        divisor: by,
        may_have: &|key| key % packing.0 <= u64::from(y - divisor_y),
        field,
        budget,
    };
    series.truncate(span + 1);
    if !division.in_place(&mut series, lowest)? {
        return Ok(Break(None));
    }
    let quotient = folded(series, lowest, packing, budget)?;
    let fits = quotient.degrees().0 <= x - divisor_x;
    let is_exact = fits && quotient.mul(divisor, field, budget)? == *f;
    Ok(Break(is_exact.then_some(quotient)))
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
                field.subtract(rest, c, budget)?;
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
    use rand::{Rng, SeedableRng};
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::field::samples::*;
    use crate::field::{Integer, NumberField};
    use crate::polynomial::Term;

    /// Every coefficient has either sign and is near a power of 2, where the carries are.
    fn dense(bits: u32, rng: &mut ChaCha8Rng) -> Polynomial<NumberField> {
        let term = |k: u32| {
            let size = Integer::from(2).pow(bits * rng.random_range(0..4).min(1));
            let [sign, offset] = [(); 2].map(|()| Integer::from(rng.random_range(-1..=1)));
            Term {
                x: 1 + k / 36,
                y: 2 + k % 36,
                coefficient: (&(&size * &sign) - &offset).into(),
            }
        };
        Polynomial::from_distinct_terms((0..36 * 36).map(term).collect())
    }

    #[test]
    fn integers_of_every_length_multiply_as_their_values_do() -> Result<()> {
        let (mut rng, budget) = (ChaCha8Rng::seed_from_u64(1), &Budget::default());
        let q = &NumberField::RATIONALS;
        for bits in [8, 23, 28, 29, 56, 63, 123] {
            let [a, b] = [(); 2].map(|()| dense(bits, &mut rng));
            let whole = product([&a, &b], Packing(75), q, budget)?.unwrap();
            let [on_a, on_b, on_whole] =
                [&a, &b, &whole].map(|f| f.at_abscissa(&3.into(), q, budget));
            assert_eq!(on_a?.mul(&on_b?, q, budget)?, on_whole?);
            assert_eq!(quotient(&whole, &b, q, budget)?, Break(Some(a)));
            // These have the same series, since x stands for so many rows.
            let [x, y] = [(9, 0), (8, 39)].map(|(x, y)| Polynomial::monomial(1.into(), x, y + 9));
            assert_eq!(
                quotient(
                    &whole.add(&x.sub(&y, q, budget)?, q, budget)?,
                    &b,
                    q,
                    budget
                )?,
                Break(None)
            );
        }
        Ok(())
    }

    test_in_every_field!(a_flat_product_has_its_values_and_factors, products, 1);

    fn products<F: Field>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        if field.degree() > 2 {
            return Ok(());
        }
        // Neither is zero, even in GF(2).
        let other = (0..).map(|_| element(field, rng)).find(|c| !c.is_zero());
        let constants = [F::ONE, other.unwrap_or_default().fraction(budget)?.0];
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
        assert_eq!(quotient(&whole, &b, field, budget)?, Break(Some(a)));
        for (x, y) in [(9, 3), (9, 6), (600, 3)] {
            let near = whole.add(&Polynomial::monomial(F::ONE, x, y), field, budget)?;
            assert_eq!(quotient(&near, &b, field, budget)?, Break(None));
        }
        Ok(())
    }
}
