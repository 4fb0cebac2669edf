//! Polynomials in one variable over a finite ring, as coefficients with no trailing zero.

use std::ops::Range;

use super::Residues;
pub(crate) use super::euclid::inverse;
use crate::budget::Budget;
use crate::error::Result;

pub(crate) type Dense<R> = Vec<<R as Residues>::Element>;

pub(crate) fn trimmed<R: Residues>(ring: &R, mut a: Dense<R>) -> Dense<R> {
    while a.pop_if(|c| ring.is_zero(c)).is_some() {}
    a
}

pub(super) fn scale<R: Residues>(
    ring: &R,
    a: &mut [R::Element],
    factor: &R::Element,
    budget: &Budget,
) -> Result<()> {
    for run in a.chunks_mut(run_length(ring)) {
        run.iter_mut().for_each(|c| *c = ring.mul(c, factor));
        budget.tick(run.len() * ring.cost())?;
    }
    Ok(())
}

/// The products between two polls. In a large ring a few are a long time.
#[inline]
fn run_length(ring: &impl Residues) -> usize {
    1 + (1 << 16) / ring.cost()
}

/// `sum += factor * terms`, as far as both reach.
#[inline]
pub(crate) fn add_multiple<R: Residues>(
    ring: &R,
    sum: &mut [R::Element],
    terms: &[R::Element],
    factor: &R::Element,
    budget: &Budget,
) -> Result<()> {
    if ring.is_zero(factor) {
        return budget.spend(1);
    }
    let run = run_length(ring);
    for (sum, terms) in sum.chunks_mut(run).zip(terms.chunks(run)) {
        for (s, c) in sum.iter_mut().zip(terms) {
            ring.add_product(s, c, factor);
        }
        budget.spend(terms.len() * ring.cost())?;
    }
    Ok(())
}

/// See [`Residues::eliminate`].
pub(super) fn eliminate<R: Residues>(
    ring: &R,
    a: &mut [R::Element],
    b: &[R::Element],
    [u, v, w]: &[R::Element; 3],
) {
    for (a, b) in a.iter_mut().zip(b.windows(2)) {
        *a = ring.mul(a, u);
        ring.add_product(a, v, &b[1]);
        ring.add_product(a, w, &b[0]);
    }
}

fn combined<R: Residues>(
    ring: &R,
    mut a: Dense<R>,
    b: &[R::Element],
    combine: impl Fn(&R, &R::Element, &R::Element) -> R::Element,
) -> Dense<R> {
    a.resize(a.len().max(b.len()), ring.zero());
    a.iter_mut()
        .zip(b)
        .for_each(|(a, b)| *a = combine(ring, a, b));
    trimmed(ring, a)
}

pub(crate) fn add<R: Residues>(ring: &R, a: Dense<R>, b: &[R::Element]) -> Dense<R> {
    combined(ring, a, b, R::add)
}

pub(crate) fn sub<R: Residues>(ring: &R, a: Dense<R>, b: &[R::Element]) -> Dense<R> {
    combined(ring, a, b, R::sub)
}

pub(crate) fn mul<R: Residues>(
    ring: &R,
    a: &[R::Element],
    b: &[R::Element],
    budget: &Budget,
) -> Result<Dense<R>> {
    if a.is_empty() || b.is_empty() {
        return Ok(Vec::new());
    }
    let product = partial_product(ring, a, b, 0..a.len() + b.len() - 1, budget)?;
    Ok(trimmed(ring, product))
}

/// The `wanted` coefficients of a product, zero or not.
pub(crate) fn partial_product<R: Residues>(
    ring: &R,
    a: &[R::Element],
    b: &[R::Element],
    wanted: Range<usize>,
    budget: &Budget,
) -> Result<Dense<R>> {
    let (a, b) = (&a[..a.len().min(wanted.end)], &b[..b.len().min(wanted.end)]);
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    let enough = ring.fast_products_from();
    // A sparse factor is best taken term by term.
    if short.len() >= enough
        && short
            .iter()
            .filter(|c| !ring.is_zero(c))
            .nth(enough / 2)
            .is_some()
        && let Some(product) = ring.fast_product([short, long], wanted.clone(), budget)?
    {
        return Ok(product);
    }
    let mut product = vec![ring.zero(); wanted.len()];
    for (k, c) in short.iter().enumerate() {
        let terms = long.get(wanted.start.saturating_sub(k)..).unwrap_or(&[]);
        add_multiple(
            ring,
            &mut product[k.saturating_sub(wanted.start)..],
            terms,
            c,
            budget,
        )?;
    }
    Ok(product)
}

pub(crate) fn derivative<R: Residues>(
    ring: &R,
    a: &[R::Element],
    budget: &Budget,
) -> Result<Dense<R>> {
    let terms = a.iter().enumerate().skip(1);
    let terms = terms.map(|(k, c)| ring.mul(c, &ring.word(k as u64)));
    Ok(trimmed(ring, budget.collect(terms)?))
}

pub(crate) fn evaluate<R: Residues>(ring: &R, a: &[R::Element], point: &R::Element) -> R::Element {
    a.iter().rev().fold(ring.zero(), |value, c| {
        ring.add(&ring.mul(&value, point), c)
    })
}

/// Leaves the remainder in the first `monic.len() - 1` places of `a`, and the quotient after them.
fn divide_in_place<R: Residues>(
    ring: &R,
    a: &mut [R::Element],
    monic: &[R::Element],
    budget: &Budget,
) -> Result<()> {
    let degree = monic.len() - 1;
    let length = a.len().saturating_sub(degree);
    if degree.min(length) > ring.long_division_up_to() {
        let reciprocal = reciprocal(ring, monic, length, budget)?;
        return divide_by_reciprocal(ring, a, monic, &reciprocal, budget);
    }
    for top in (degree..a.len()).rev() {
        let factor = ring.sub(&ring.zero(), &a[top]);
        add_multiple(ring, &mut a[top - degree..top], monic, &factor, budget)?;
    }
    Ok(())
}

/// The first `length` coefficients of the expansion of `1 / monic` at infinity, by Newton's method.
/// They ascend with the powers of the variable.
pub(super) fn reciprocal<R: Residues>(
    ring: &R,
    monic: &[R::Element],
    length: usize,
    budget: &Budget,
) -> Result<Dense<R>> {
    let reversed: Vec<_> = monic.iter().rev().take(length).cloned().collect();
    let mut series = vec![ring.word(1)];
    // The first few are faster by their recurrence.
    while series.len() < length.min(32) {
        let mut sum = ring.zero();
        for (a, b) in reversed[1..].iter().zip(series.iter().rev()) {
            ring.add_product(&mut sum, a, b);
        }
        budget.spend(series.len() * ring.cost())?;
        series.push(ring.sub(&ring.zero(), &sum));
    }
    while series.len() < length {
        let wanted = series.len()..length.min(2 * series.len());
        let error = partial_product(ring, &reversed, &series, wanted, budget)?;
        let next = partial_product(ring, &error, &series, 0..error.len(), budget)?;
        series.extend(next.iter().map(|c| ring.sub(&ring.zero(), c)));
    }
    series.reverse();
    Ok(series)
}

/// As [`divide_in_place`], by two products. The quotient is no longer than the `reciprocal`.
pub(super) fn divide_by_reciprocal<R: Residues>(
    ring: &R,
    a: &mut [R::Element],
    monic: &[R::Element],
    reciprocal: &[R::Element],
    budget: &Budget,
) -> Result<()> {
    let (low, high) = a.split_at_mut(monic.len() - 1);
    let (length, reciprocal) = (high.len(), &reciprocal[reciprocal.len() - high.len()..]);
    let quotient = partial_product(ring, high, reciprocal, length - 1..2 * length - 1, budget)?;
    let multiple = partial_product(ring, &quotient, monic, 0..low.len(), budget)?;
    for (c, lost) in low.iter_mut().zip(&multiple) {
        *c = ring.sub(c, lost);
    }
    high.clone_from_slice(&quotient);
    Ok(())
}

pub(crate) fn div_rem<R: Residues>(
    ring: &R,
    mut a: Dense<R>,
    monic: &[R::Element],
    budget: &Budget,
) -> Result<(Dense<R>, Dense<R>)> {
    divide_in_place(ring, &mut a, monic, budget)?;
    let quotient = a.split_off(a.len().min(monic.len() - 1));
    Ok((quotient, trimmed(ring, a)))
}

pub(crate) fn rem<R: Residues>(
    ring: &R,
    mut a: Dense<R>,
    monic: &[R::Element],
    budget: &Budget,
) -> Result<Dense<R>> {
    divide_in_place(ring, &mut a, monic, budget)?;
    a.truncate(monic.len() - 1);
    Ok(trimmed(ring, a))
}

pub(crate) fn mul_mod<R: Residues>(
    ring: &R,
    a: &[R::Element],
    b: &[R::Element],
    monic: &[R::Element],
    budget: &Budget,
) -> Result<Dense<R>> {
    rem(ring, mul(ring, a, b, budget)?, monic, budget)
}

/// `None` if it leads with a zero divisor.
pub(crate) fn monic<R: Residues>(
    ring: &R,
    mut a: Dense<R>,
    budget: &Budget,
) -> Result<Option<Dense<R>>> {
    if let Some(leading) = a.last().filter(|&leading| *leading != ring.word(1)) {
        let Some(unit) = ring.inverse(leading) else {
            return Ok(None);
        };
        scale(ring, &mut a, &unit, budget)?;
    }
    Ok(Some(a))
}
