//! Short rational roots, lifted in machine words. Most tangents are such, and splitting them off
//! spares lifting a whole factorisation.

use crate::algebra::modular::{Prime, Residues, dense};
use crate::algebra::{Field, Integer, Univariate};
use crate::budget::Budget;
use crate::error::Result;

/// Some linear factors of the primitive `f`, and what is left of it. `roots` are simple roots
/// modulo `p`, as plain residues.
pub(super) fn split_off(
    f: &Univariate,
    p: &Prime,
    roots: &[u64],
    budget: &Budget,
) -> Result<(Vec<Univariate>, Univariate)> {
    let ring = &p.largest_power();
    let image = f.image(ring, budget)?;
    let slope = dense::derivative(ring, &image);
    let (mut factors, mut rest) = (Vec::new(), f.clone());
    for &root in roots {
        // Each step of Newton's method squares the power of p.
        let (mut root, mut power) = (ring.word(root), p.value);
        while power < ring.value {
            budget.spend(64 + 2 * image.len())?;
            let unit = ring.inverse(&dense::evaluate(ring, &slope, &root));
            let error = dense::evaluate(ring, &image, &root);
            root = ring.sub(&root, &ring.mul(&error, &unit.unwrap_or(0)));
            power = power.saturating_mul(power);
        }
        let (top, bottom) = short_fraction(ring.plain(root), ring.value);
        let divides = |n: i64, k: usize| {
            let coefficient = &rest.coefficients()[k].coordinates()[0];
            n == 0 || coefficient.exact_quotient(&Integer::from(n)).is_some()
        };
        if divides(top, 0) && divides(bottom, rest.degree()) {
            let factor = Univariate::new(vec![(-top).into(), bottom.into()]).primitive(budget)?;
            let (quotient, remainder) = rest.div_rem(&factor, &Field::RATIONALS, budget)?;
            if remainder.is_zero() {
                factors.push(factor);
                rest = quotient;
            }
        }
    }
    Ok((factors, rest))
}

/// A numerator and a denominator, which is not zero, of about half the length of the modulus.
fn short_fraction(residue: u64, modulus: u64) -> (i64, i64) {
    let (mut previous, mut current) = ((modulus as i64, 0), (residue as i64, 1));
    while current.0 > (modulus / 2).isqrt() as i64 {
        let quotient = previous.0 / current.0;
        let next = (previous.0 % current.0, previous.1 - quotient * current.1);
        previous = std::mem::replace(&mut current, next);
    }
    current
}
