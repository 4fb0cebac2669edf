//! Generators that are polynomials in x and a smooth curve h, as nested chains on h mostly are.
//!
//! The two are local coordinates, in which those chains lie on an axis and need no series.

use crate::budget::Budget;
use crate::error::Result;
use crate::polynomial::{Field, Polynomial, Term};

/// A curve h, and the `g` for which `g(x, h)` are the generators.
pub(super) struct Straightened<F: Field> {
    pub curve: Polynomial<F>,
    pub generators: Vec<Polynomial<F>>,
}

/// The generators in such coordinates, if the terms of one before a gap show the curve.
pub(super) fn straightened<F: Field>(
    generators: &[Polynomial<F>],
    field: &F,
    budget: &Budget,
) -> Result<Option<Straightened<F>>> {
    let height = generators.iter().map(|f| f.degrees().1).max();
    let mut starts = (generators.iter())
        .filter_map(|f| Some(f.below_degree(f.degree_before_gap()? + 1, budget)));
    // The start has the highest power of y and is a power of the curve, so no longer one is needed.
    let is_highest = |start: &Polynomial<F>| Some(start.degrees().1) == height;
    let Some(start) = starts
        .find(|start| start.as_ref().map_or(true, is_highest))
        .transpose()?
    else {
        return Ok(None);
    };
    let is_curved = |f: &Polynomial<F>| matches!(f.terms(), [Term { x: 0, y: 1, .. }, _, ..]);
    let mut factors = start.local_factors(field, budget)?.into_iter();
    let is_root = |(factor, k): &(Polynomial<F>, u32)| Some(k * factor.degrees().1) == height;
    let Some((curve, _)) = factors.find(|power| is_curved(&power.0) && is_root(power)) else {
        return Ok(None);
    };
    let expansions = generators
        .iter()
        .map(|f| in_powers(f, &curve, field, budget).transpose());
    let generators = expansions.collect::<Option<Result<_>>>().transpose()?;
    Ok(generators.map(|generators| Straightened { curve, generators }))
}

/// The `g` with `g(x, curve) = f`, if there is one.
fn in_powers<F: Field>(
    f: &Polynomial<F>,
    curve: &Polynomial<F>,
    field: &F,
    budget: &Budget,
) -> Result<Option<Polynomial<F>>> {
    let last_row = |f: &Polynomial<F>| {
        let height = f.degrees().1;
        let terms = f.terms().iter().filter(|term| term.y == height).cloned();
        Polynomial::from_ascending_terms(terms.collect())
    };
    let (mut rest, mut terms) = (f.copy(budget)?, Vec::new());
    // It ends: each round lowers the degree in y.
    while !rest.is_zero() {
        let exponent = rest.degrees().1 / curve.degrees().1;
        let power = curve.pow(exponent.into(), field, budget)?;
        let factor = last_row(&rest).div_exact(&last_row(&power), field, budget)?;
        let Some(factor) = factor.filter(|factor| factor.degrees().1 == 0) else {
            return Ok(None);
        };
        budget.spend(16 * rest.terms().len())?;
        rest = rest.sub(&factor.mul(&power, field, budget)?, field, budget)?;
        terms.extend(factor.times_monomial(0, exponent).into_terms());
    }
    Ok(Some(Polynomial::from_distinct_terms(terms)))
}
