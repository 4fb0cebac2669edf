//! Two causes of long chains that can be seen in the generators. The coefficients along a chain grow
//! with its length, and these spare them.

use crate::budget::Budget;
use crate::error::Result;
use crate::polynomial::{Field, Polynomial, Term};

/// Other generators of the same local ideal, if the terms below a gap in the degrees share a curve.
///
/// If `f = h u + ε` with `u` a unit, and `g = h v + δ`, then `u g - v f` can stand for `g`. It has
/// only terms above the gap, and no reason to follow `h`.
pub(crate) fn without_shared_start<F: Field>(
    generators: &[Polynomial<F>],
    field: &F,
    budget: &Budget,
) -> Result<Option<Vec<Polynomial<F>>>> {
    let degree = |term: &Term<F>| term.x + term.y;
    let mut degrees: Vec<_> = generators
        .iter()
        .flat_map(Polynomial::terms)
        .map(degree)
        .collect();
    degrees.sort_unstable();
    degrees.dedup();
    let Some(&[top, _]) = degrees.windows(2).find(|pair| pair[1] / 2 > pair[0] + 4) else {
        return Ok(None);
    };
    let start = |f: &Polynomial<F>| f.below_degree(u64::from(top) + 1, budget);
    let (_, cofactors) = Polynomial::gcd_and_cofactors(
        &generators.iter().map(start).collect::<Result<Vec<_>>>()?,
        field,
        budget,
    )?;
    let sharing = cofactors
        .iter()
        .filter(|cofactor| !cofactor.is_zero())
        .count();
    let Some(pivot) = cofactors
        .iter()
        .position(Polynomial::is_local_unit)
        .filter(|_| sharing > 1)
    else {
        return Ok(None);
    };
    let mut changed = vec![generators[pivot].clone()];
    for (g, v) in generators.iter().zip(&cofactors) {
        let rest = g.mul(&cofactors[pivot], field, budget)?.sub(
            &generators[pivot].mul(v, field, budget)?,
            field,
            budget,
        )?;
        if !rest.is_zero() {
            changed.push(rest.primitive(budget)?);
        }
    }
    Ok(Some(changed))
}

/// The square-free factors of the product of `polynomials`, other than the axes; none unless one of
/// them divides it twice.
pub(super) fn factors_if_repeated<F: Field>(
    polynomials: &[Polynomial<F>],
    field: &F,
    budget: &Budget,
) -> Result<Vec<Polynomial<F>>> {
    let mut basis = Polynomial::coprime_basis(polynomials, field, budget)?;
    basis.retain(|(factor, _)| factor.terms().len() > 1);
    if basis
        .iter()
        .all(|(_, exponents)| matches!(exponents[..], [(_, 1)]))
    {
        basis.clear();
    }
    Ok(basis.into_iter().map(|(factor, _)| factor).collect())
}
