//! The common zeros of polynomials without a common factor, and the singular points of a curve.
//!
//! No combination or change of coordinates is chosen, since a small field may have no good one.

use std::collections::BTreeSet;

use super::elimination::{Elimination, Fibre, Zero, admit_simple_roots, irreducible_factors};
use super::surface::Chart;
use crate::budget::{Budget, Limit};
use crate::error::{Error, Result};
use crate::field::Univariate;
use crate::polynomial::{Field, Polynomial, sort_with};

/// Below this cost, y is eliminated whatever is cheaper, so that the root r is the abscissa.
const SMALL_RESULTANT: u128 = 1 << 18;
/// So few candidates are examined without looking for another eliminant.
const FEW_ROOTS: usize = 4;

fn is_constant<F: Field>(f: &Polynomial<F>) -> bool {
    f.degrees() == (0, 0)
}

impl<F: Field> Zero<F> {
    fn transposed(mut self) -> Self {
        self.point.reverse();
        self
    }
}

/// Puts the orbits in a fixed order, the small ones first, and each once. Two that were found by
/// eliminating the same variable are equal only if they are written alike.
fn sort<F: Field>(zeros: &mut Vec<Zero<F>>) {
    fn key<F: Field>(zero: &Zero<F>) -> impl Ord {
        (zero.field.degree(), &zero.field, &zero.point)
    }
    sort_with(zeros, |a, b| key(a).cmp(&key(b)));
    zeros.dedup_by(|next, kept| key(next).cmp(&key(kept)).is_eq());
}

/// The points that the chart owns, where the `system` vanishes or the reduced `curve` is singular.
/// The system has no common factor, and none of it is zero.
///
/// A contact is given only if there is no curve, where it is that of two of the system, or if the
/// system is constant, where the curve is analytically y^2 = x^contact.
pub(super) fn special_points<F: Field>(
    chart: Chart,
    system: &[Polynomial<F>],
    curve: &Polynomial<F>,
    field: &F,
    budget: &Budget,
) -> Result<Vec<Zero<F>>> {
    let has_system = !system.iter().any(is_constant);
    let transposes = match (chart.vanishing(), system) {
        ([false, false], [f, g, ..]) if has_system => is_better_transposed(f, g, budget)?,
        ([false, false], _) => is_better_transposed(curve, curve, budget)?,
        ([on_y_axis, _], _) => !on_y_axis,
    };
    let seen = |f: &Polynomial<F>| match transposes {
        true => f.transposed(budget),
        false => f.copy(budget),
    };
    let (system, curve) = (
        system.iter().map(seen).collect::<Result<Vec<_>>>()?,
        seen(curve)?,
    );
    let mut zeros = Vec::new();
    if chart == Chart::Affine {
        if has_system {
            zeros = common_zeros(&system, field, budget)?;
        }
        if !is_constant(&curve) {
            zeros.extend(singular_points(&curve, field, budget)?);
            (zeros.iter_mut().filter(|_| has_system)).for_each(|zero| zero.contact = None);
        }
    } else {
        for system in [&system[..], &jacobian(&curve, field, budget)?] {
            let mut axis = Fibre::over(&variable(), field, budget)?;
            if chart.vanishing() == [true, true] {
                axis.ordinates = variable();
            }
            for f in system {
                axis.meet(f, budget)?;
            }
            zeros.extend(axis.zeros(None, budget)?);
        }
    }
    if transposes {
        zeros = zeros.into_iter().map(Zero::transposed).collect();
    }
    sort(&mut zeros);
    Ok(zeros)
}

fn variable<F: Field>() -> Univariate<F> {
    Univariate::new(vec![F::ZERO, F::ONE])
}

fn is_better_transposed<F: Field>(
    f: &Polynomial<F>,
    g: &Polynomial<F>,
    budget: &Budget,
) -> Result<bool> {
    let [in_x, in_y] = f.costs_of_resultants(g, budget)?;
    Ok(in_y > SMALL_RESULTANT && 2 * in_x < in_y)
}

/// The polynomial and its derivatives in y and in x.
pub(super) fn jacobian<F: Field>(
    f: &Polynomial<F>,
    field: &F,
    budget: &Budget,
) -> Result<[Polynomial<F>; 3]> {
    Ok([
        f.copy(budget)?,
        f.derivative_y(field, budget)?,
        f.derivative_x(field, budget)?,
    ])
}

/// The singular points of a reduced curve.
pub(super) fn singular_points<F: Field>(
    curve: &Polynomial<F>,
    field: &F,
    budget: &Budget,
) -> Result<Vec<Zero<F>>> {
    let system = jacobian(curve, field, budget)?;
    let Some(elimination) = Elimination::of([&system[0], &system[1]], field, budget)? else {
        let mut zeros = common_zeros(&system, field, budget)?;
        zeros.iter_mut().for_each(|zero| zero.contact = None);
        return Ok(zeros);
    };
    let mut zeros = Vec::new();
    // The curve meets its polar at least twice at a singular point.
    for (part, exponent) in elimination.parts.iter().filter(|part| part.1 > 1) {
        for factor in irreducible_factors(part, field, budget)? {
            budget.enter("locating the points");
            let (mut fibre, is_single) = elimination.fibre(&factor, budget)?;
            // A double root of the fibre: completing the square gives y^2 = x^exponent.
            let contact = Some(*exponent).filter(|_| is_single && field.characteristic() != 2);
            if contact.is_none() {
                fibre.meet(&system[2], budget)?;
            }
            zeros.extend(fibre.zeros(contact, budget)?);
        }
    }
    Ok(zeros)
}

/// The common zeros of polynomials without a common factor.
fn common_zeros<F: Field>(
    system: &[Polynomial<F>],
    field: &F,
    budget: &Budget,
) -> Result<Vec<Zero<F>>> {
    let (mut reduced, mut is_original) = (Vec::new(), true);
    for f in system.iter().filter(|f| !f.is_zero()) {
        let radical = f.radical(field, budget)?;
        is_original &= radical.degrees() == f.degrees();
        reduced.push(radical);
    }
    let (mut zeros, mut pending, mut seen) = (Vec::new(), vec![reduced], BTreeSet::new());
    let mut bytes = 0;
    // It ends: both systems that one splits into have a lower sum of degrees.
    while let Some(mut system) = pending.pop() {
        let size = |f: &Polynomial<F>| (f.degrees().1, f.total_degree(), f.terms().len());
        sort_with(&mut system, |f, g| size(f).cmp(&size(g)));
        if system.iter().any(is_constant) || !seen.insert(system.clone()) {
            continue;
        }
        bytes += system.iter().map(Polynomial::bytes).sum::<u64>();
        budget.admit(Limit::Memory, bytes)?;
        match solved(&system, is_original, field, budget)? {
            Outcome::Zeros(found) => zeros.extend(found),
            Outcome::Split(systems) => pending.extend(systems),
        }
        is_original = false;
    }
    sort(&mut zeros);
    Ok(zeros)
}

enum Outcome<F: Field> {
    Zeros(Vec<Zero<F>>),
    /// Two systems whose zeros together are the system's.
    Split([Vec<Polynomial<F>>; 2]),
}

/// With c the gcd of the first and another, f and g: V(f, g) is V(c) with V(f/c, g/c).
fn split<F: Field>(
    system: &[Polynomial<F>],
    other: usize,
    field: &F,
    budget: &Budget,
) -> Result<Option<Outcome<F>>> {
    let pair = [system[0].clone(), system[other].clone()];
    let (common, cofactors) = Polynomial::gcd_and_cofactors(&pair, field, budget)?;
    if is_constant(&common) {
        return Ok(None);
    }
    let with_rest = |first: Vec<Polynomial<F>>| {
        let first = first.iter().map(|f| f.normalised(field, budget));
        let first = first.collect::<Result<Vec<_>>>()?;
        Ok([&first, &system[1..other], &system[other + 1..]].concat())
    };
    let systems = [with_rest(vec![common])?, with_rest(cofactors)?];
    Ok(Some(Outcome::Split(systems)))
}

/// The system ascends by the degree in y.
fn solved<F: Field>(
    system: &[Polynomial<F>],
    gives_contacts: bool,
    field: &F,
    budget: &Budget,
) -> Result<Outcome<F>> {
    let [first, second, rest @ ..] = system else {
        return Err(Error::internal("a system of points has a curve"));
    };
    if let Some(split) = split(system, 1, field, budget)? {
        return Ok(split);
    }
    if rest.is_empty() {
        admit_simple_roots([first, second], field, budget)?;
    }
    let elimination = Elimination::of([first, second], field, budget)?;
    let mut parts = match &elimination {
        Some(elimination) => elimination.parts.clone(),
        None => vec![(first.transposed(budget)?.at_zero(budget)?, 1)],
    };
    for (k, other) in system.iter().enumerate().skip(2) {
        let roots: usize = parts.iter().map(|part| part.0.degree()).sum();
        if elimination.is_none() || roots <= FEW_ROOTS {
            break;
        }
        if let Some(split) = split(system, k, field, budget)? {
            return Ok(split);
        }
        let resultant = first.resultant(other, field, budget)?;
        for (part, _) in &mut parts {
            *part = part.gcd(&resultant, field, budget)?;
        }
    }
    let mut zeros = Vec::new();
    for (part, exponent) in parts {
        for factor in irreducible_factors(&part, field, budget)? {
            budget.enter("locating the points");
            let (mut fibre, is_single) = match &elimination {
                Some(elimination) => elimination.fibre(&factor, budget)?,
                None => (Fibre::over(&factor, field, budget)?, false),
            };
            for f in if elimination.is_some() {
                rest
            } else {
                &system[1..]
            } {
                fibre.meet(f, budget)?;
            }
            let contact = Some(exponent).filter(|_| is_single && gives_contacts);
            zeros.extend(fibre.zeros(contact, budget)?);
        }
    }
    Ok(Outcome::Zeros(zeros))
}
