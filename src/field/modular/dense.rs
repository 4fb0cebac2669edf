//! Polynomials in one variable over a finite ring, as coefficients with no trailing zero.
//!
//! `Ok(None)` means that a zero divisor was met, and the caller tries another prime.

use super::Residues;
use crate::budget::Budget;
use crate::error::Result;

pub(crate) type Dense<R> = Vec<<R as Residues>::Element>;

pub(crate) fn trimmed<R: Residues>(ring: &R, mut a: Dense<R>) -> Dense<R> {
    while a.pop_if(|c| ring.is_zero(c)).is_some() {}
    a
}

fn scale<R: Residues>(ring: &R, a: &mut [R::Element], factor: &R::Element) {
    a.iter_mut().for_each(|c| *c = ring.mul(c, factor));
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
    // In a large ring a few products are a long time.
    let run = 1 + (1 << 16) / ring.cost();
    for (sum, terms) in sum.chunks_mut(run).zip(terms.chunks(run)) {
        for (s, c) in sum.iter_mut().zip(terms) {
            ring.add_product(s, c, factor);
        }
        budget.spend(terms.len() * ring.cost())?;
    }
    Ok(())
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
    let mut product = vec![ring.zero(); a.len() + b.len()];
    for (k, c) in a.iter().enumerate() {
        add_multiple(ring, &mut product[k..], b, c, budget)?;
    }
    Ok(trimmed(ring, product))
}

pub(crate) fn derivative<R: Residues>(ring: &R, a: &[R::Element]) -> Dense<R> {
    trimmed(
        ring,
        a.iter()
            .zip(0..)
            .skip(1)
            .map(|(c, k)| ring.mul(c, &ring.word(k)))
            .collect(),
    )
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
    for top in (degree..a.len()).rev() {
        let factor = ring.sub(&ring.zero(), &a[top]);
        add_multiple(ring, &mut a[top - degree..top], monic, &factor, budget)?;
    }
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

pub(crate) fn pow_mod<R: Residues>(
    ring: &R,
    a: &[R::Element],
    exponent: u64,
    monic: &[R::Element],
    budget: &Budget,
) -> Result<Dense<R>> {
    let mut power = vec![ring.word(1)];
    for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
        power = mul_mod(ring, &power, &power, monic, budget)?;
        if exponent >> bit & 1 == 1 {
            power = mul_mod(ring, a, &power, monic, budget)?;
        }
    }
    Ok(power)
}

pub(crate) fn monic<R: Residues>(ring: &R, mut a: Dense<R>) -> Option<Dense<R>> {
    if let Some(leading) = a.last().filter(|&leading| *leading != ring.word(1)) {
        let unit = ring.inverse(leading)?;
        scale(ring, &mut a, &unit);
    }
    Some(a)
}

/// The monic greatest common divisor.
pub(crate) fn gcd<R: Residues>(
    ring: &R,
    mut a: Dense<R>,
    mut b: Dense<R>,
    budget: &Budget,
) -> Result<Option<Dense<R>>> {
    if a.len() < b.len() {
        std::mem::swap(&mut a, &mut b);
    }
    while !b.is_empty() {
        budget.spend((64 + b.len()) * ring.cost())?;
        let Some(divisor) = monic(ring, b) else {
            return Ok(None);
        };
        b = rem(ring, a, &divisor, budget)?;
        a = divisor;
    }
    Ok(monic(ring, a))
}

/// `1 / a` modulo `modulus`.
pub(crate) fn inverse<R: Residues>(
    ring: &R,
    a: Dense<R>,
    modulus: Dense<R>,
    budget: &Budget,
) -> Result<Option<Dense<R>>> {
    // Each remainder is its cofactor times `a`.
    let (mut previous, mut current) = ((modulus, Vec::new()), (a, vec![ring.word(1)]));
    while let Some(unit) = current.0.last().and_then(|leading| ring.inverse(leading)) {
        scale(ring, &mut current.0, &unit);
        scale(ring, &mut current.1, &unit);
        if current.0.len() == 1 {
            return Ok(Some(current.1));
        }
        let (quotient, remainder) = div_rem(ring, previous.0, &current.0, budget)?;
        let cofactor = sub(ring, previous.1, &mul(ring, &quotient, &current.1, budget)?);
        previous = std::mem::replace(&mut current, (remainder, cofactor));
    }
    Ok(None)
}
