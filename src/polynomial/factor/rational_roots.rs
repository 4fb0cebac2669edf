//! Short rational roots, lifted in machine words. Most tangents are such, and splitting them off
//! spares lifting a whole factorisation.

use crate::budget::Budget;
use crate::error::Result;
use crate::field::modular::{Lift, Prime, Residues, dense};
use crate::field::{Integer, NumberField, Univariate};

/// Some linear factors of the primitive `f`, and what is left of it. `roots` are simple roots
/// modulo `p`, as plain residues.
pub(super) fn split_off(
    f: &Univariate<NumberField>,
    p: &Prime,
    roots: &[u64],
    budget: &Budget,
) -> Result<(Vec<Univariate<NumberField>>, Univariate<NumberField>)> {
    let ring = &p.largest_power();
    let image = f.image(ring, budget)?;
    let slope = dense::derivative(ring, &image, budget)?;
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
        let Some((numerators, bottom)) = Lift::default().guess(ring, &[root], budget)? else {
            continue;
        };
        let divides = |n: &Integer, k: usize| {
            let coefficient = &rest.coefficients()[k].coordinates()[0];
            n.is_zero() || coefficient.exact_quotient(n).is_some()
        };
        if divides(&numerators[0].coordinates()[0], 0) && divides(&bottom, rest.degree()) {
            let factor = Univariate::new(vec![-&numerators[0], bottom.into()]).primitive(budget)?;
            let (quotient, remainder) = rest.div_rem(&factor, &NumberField::RATIONALS, budget)?;
            if remainder.is_zero() {
                factors.push(factor);
                rest = quotient;
            }
        }
    }
    Ok((factors, rest))
}
