//! Factorisation over Q.

use super::degrees::Possible;
use super::finite_field::{DistinctDegrees, separable};
use super::{rational_roots, van_hoeij};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::field::modular::Prime;
use crate::field::{Element, Integer, Number, NumberField, Univariate};

/// The irreducible factors of a primitive square-free polynomial.
pub(super) fn factors(
    f: &Univariate<NumberField>,
    budget: &Budget,
) -> Result<Vec<Univariate<NumberField>>> {
    factors_trying(f, true, budget)
}

/// Calls itself once at most, for what is left after the short `roots`.
fn factors_trying(
    f: &Univariate<NumberField>,
    roots: bool,
    budget: &Budget,
) -> Result<Vec<Univariate<NumberField>>> {
    const IMAGES: usize = 7;
    let coefficients: Vec<_> = f
        .coefficients()
        .iter()
        .filter_map(Number::as_integer)
        .collect();
    match coefficients[..] {
        [_] => return Ok(Vec::new()),
        [_, _] => return Ok(vec![f.clone()]),
        [c, b, a] => return quadratic(f, [a, b, c], budget),
        [first, ref middle @ .., last] if middle.iter().all(|c| c.is_zero()) => {
            if first.abs() == last.abs() {
                return cyclotomic(f.degree(), first == last, budget);
            } else if is_irreducible_binomial(f.degree() as u32, [first, last], budget)? {
                return Ok(vec![f.clone()]);
            }
        }
        _ => {}
    }
    let (mut possible, mut images) = (Possible::all(f.degree()), Vec::new());
    // It ends: only the divisors of the discriminant and of the leading coefficient are passed over.
    for p in Prime::small() {
        let Some(image) = separable(&p, f.image(&p, budget)?, f.degree(), budget)? else {
            continue;
        };
        let image = DistinctDegrees::of(p, &image, budget)?;
        if possible.narrow(&image) {
            return Ok(vec![f.clone()]);
        }
        if roots && images.is_empty() {
            let (mut found, rest) =
                rational_roots::split_off(f, &p, &image.roots(budget)?, budget)?;
            if !found.is_empty() {
                found.extend(factors_trying(&rest, false, budget)?);
                return Ok(found);
            }
        }
        images.push(image);
        if images.len() == IMAGES.min(f.degree()) {
            break;
        }
    }
    let fewest = images
        .into_iter()
        .min_by_key(|image| image.degrees().count());
    let fewest = fewest.ok_or_else(|| Error::internal("no prime is left"))?;
    van_hoeij::factors(f, fewest.ring, &fewest.irreducible_factors(budget)?, budget)
}

fn quadratic(
    f: &Univariate<NumberField>,
    [a, b, c]: [&Integer; 3],
    budget: &Budget,
) -> Result<Vec<Univariate<NumberField>>> {
    budget.spend(
        f.coefficients()
            .iter()
            .map(Number::words)
            .sum::<usize>()
            .pow(2),
    )?;
    let Some(root) = (&(b * b) - &(&(a * c) * &4.into())).exact_sqrt() else {
        return Ok(vec![f.clone()]);
    };
    Ok([b + &root, b - &root]
        .map(|constant| Univariate::new(vec![constant.into(), (a + a).into()]))
        .into())
}

/// Capelli's criterion for `a + b t^n`, where a and b are coprime: `-a / b` is no p-th power for a prime
/// p that divides n, nor -4 times a fourth power if 4 divides n.
fn is_irreducible_binomial(n: u32, [a, b]: [&Integer; 2], budget: &Budget) -> Result<bool> {
    let is_positive = a.is_negative() != b.is_negative();
    for p in (2..=n).filter(|&p| n.is_multiple_of(p) && Prime::is_prime(p.into())) {
        budget.spend(64 * (a.words() + b.words()).pow(2))?;
        if (is_positive || p > 2) && a.is_power(p) && b.is_power(p) {
            return Ok(false);
        }
    }
    let quarter = Number::from(a.clone()).scaled(&Integer::ONE, &(b * &4.into()), budget)?;
    let parts = [&quarter.coordinates()[0], quarter.denominator()];
    Ok(is_positive || !n.is_multiple_of(4) || !parts.iter().all(|part| part.is_power(4)))
}

/// The factors of `t^n + 1` or `t^n - 1`, which split into many pieces modulo every prime.
fn cyclotomic(n: usize, is_sum: bool, budget: &Budget) -> Result<Vec<Univariate<NumberField>>> {
    let period = if is_sum { 2 * n } else { n };
    let mut known = Vec::<(usize, Univariate<NumberField>)>::new();
    for order in (1..=period).filter(|order| period.is_multiple_of(*order)) {
        let mut coefficients = vec![Number::ZERO; order + 1];
        (coefficients[0], coefficients[order]) = ((-1).into(), Number::ONE);
        let mut polynomial = Univariate::new(coefficients);
        for (_, divisor) in known.iter().rev().filter(|(d, _)| order.is_multiple_of(*d)) {
            polynomial = polynomial
                .div_rem(divisor, &NumberField::RATIONALS, budget)?
                .0;
        }
        known.push((order, polynomial));
    }
    let wanted = known
        .into_iter()
        .filter(|(order, _)| !(is_sum && n.is_multiple_of(*order)));
    Ok(wanted.map(|(_, polynomial)| polynomial).collect())
}
