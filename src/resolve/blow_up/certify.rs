//! The direct route once more, keeping a certificate.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::approximate_root::straightened;
use super::search::{Bounds, Search};
use super::{Certificate, ends_before_gcd, fixed_factors};
use crate::budget::Budget;
use crate::cluster::Equations;
use crate::error::{Error, Result};
use crate::field::Element;
use crate::polynomial::{Field, Ideal, LONG_RUN, Polynomial, run_before_chain_among};

/// What keeps the base points of the ideal, with their weights and fixed branches, as they are.
pub(crate) fn certificate<F: Field>(
    equations: &Equations,
    field: &F,
    budget: &Budget,
) -> Result<Certificate<F>> {
    certify(equations, field, true, budget)
}

/// Calls itself once at most, in other coordinates.
fn certify<F: Field>(
    equations: &Equations,
    field: &F,
    may_straighten: bool,
    budget: &Budget,
) -> Result<Certificate<F>> {
    let ideal = equations.require_ideal()?;
    let generators: Vec<_> = (ideal.generators(field).iter())
        .filter(|f| !f.is_zero())
        .map(Cow::Borrowed)
        .collect();
    let (factors, quotients);
    let mut search = certifying(&generators, &[], &[], field, budget)?;
    if !ends_before_gcd(&mut search, &generators, equations, budget)? {
        if may_straighten
            && let Some(straight) = straightened(ideal.generators(field), field, budget)?
        {
            let moved = Equations::of_ideal(&Ideal::new(ideal.ring().clone(), straight.generators));
            let mut certificate = certify(&moved, field, false, budget)?;
            certificate.coordinate(&straight.curve, field, budget)?;
            return Ok(certificate);
        }
        let split = equations.split(budget)?;
        factors = fixed_factors(&split.factors, field, budget)?;
        let primitives = split.moving.generators(field);
        quotients = over_fixed_part(&generators, primitives, &factors, field, budget)?;
        let fixed = factors.iter().map(|(factor, _)| factor);
        let all = quotients.iter().map(AsRef::as_ref).chain(fixed);
        let run = run_before_chain_among(all);
        if !factors.is_empty() || run < LONG_RUN {
            search = certifying(&quotients, &factors, &generators, field, budget)?;
        }
        search.run(
            Bounds {
                run,
                ..Bounds::NONE
            },
            budget,
        )?;
    }
    (search.record.certificate).ok_or_else(|| Error::internal("a certificate was lost"))
}

/// The `generators` over the product of the `factors`. No constant is taken out of them, since it may be
/// what vanishes. The `primitives` are the generators over their gcd.
fn over_fixed_part<'a, F: Field>(
    generators: &[Cow<Polynomial<F>>],
    primitives: &'a [Polynomial<F>],
    factors: &[(Polynomial<F>, i64)],
    field: &F,
    budget: &Budget,
) -> Result<Vec<Cow<'a, Polynomial<F>>>> {
    let mut fixed = Polynomial::one();
    for (factor, exponent) in factors {
        let power = factor.pow(exponent.unsigned_abs(), field, budget)?;
        fixed = fixed.mul(&power, field, budget)?;
    }
    let quotient = |(f, primitive): (&Cow<Polynomial<F>>, &'a Polynomial<F>)| {
        let ((x, y), (i, j)) = (fixed.degrees(), primitive.degrees());
        if f.degrees() != (x + i, y + j) {
            return f.divided_by(&fixed, field, budget).map(Cow::Owned);
        }
        let first = |f: &Polynomial<F>| f.terms()[0].coefficient.clone();
        let product = field.mul(&first(&fixed), &first(primitive), budget)?;
        match field.quotient(&first(f), &product, budget)? {
            scale if scale.is_one() => Ok(Cow::Borrowed(primitive)),
            scale => primitive.scaled(&scale, field, budget).map(Cow::Owned),
        }
    };
    generators.iter().zip(primitives).map(quotient).collect()
}

/// A search that has not begun, whose certificate keeps also the `others` defined.
fn certifying<'a, F: Field>(
    moving: &'a [Cow<Polynomial<F>>],
    factors: &'a [(Polynomial<F>, i64)],
    others: &[Cow<Polynomial<F>>],
    field: &F,
    budget: &Budget,
) -> Result<Search<'a, F>> {
    let (mut certificate, fixed) = (Certificate(Vec::new()), factors.iter().map(|(f, _)| f));
    for f in fixed.chain(others.iter().chain(moving).map(AsRef::as_ref)) {
        budget.tick(4 * f.terms().len())?;
        certificate.defined(f.terms().iter().map(|term| &term.coefficient), budget)?;
    }
    // The search takes a monomial times a unit for the monomial.
    let mut monomials = BTreeMap::<_, Vec<_>>::new();
    for (f, first) in moving.iter().map(|f| (f, &f.terms()[0])) {
        if (first.x, first.y) == f.monomial_content() {
            let units = monomials.entry((first.x, first.y)).or_default();
            units.push(&first.coefficient);
        }
    }
    for units in monomials.into_values() {
        certificate.any_unit(units, field, budget)?;
    }
    let mut search = Search::new(&mut moving.iter().map(AsRef::as_ref), factors, field, 0);
    search.record.certificate = Some(certificate);
    Ok(search)
}
