//! Irreducibility from the degrees of the factors modulo several primes.

use super::finite_field::{DistinctDegrees, root, separable};
use crate::budget::Budget;
use crate::error::Result;
use crate::field::modular::{Prime, Residues, dense};
use crate::field::{Arithmetic, Element, Number, NumberField, Univariate};

/// Which degrees a factor can still have.
pub(super) struct Possible(Vec<bool>);

impl Possible {
    pub fn all(degree: usize) -> Self {
        Self(vec![true; degree + 1])
    }

    /// Keeps the sums of degrees of `image`'s factors, and says whether only trivial ones are left.
    pub fn narrow(&mut self, image: &DistinctDegrees<Prime>) -> bool {
        let mut sums = vec![false; self.0.len()];
        sums[0] = true;
        for degree in image.degrees() {
            for sum in (degree..sums.len()).rev() {
                sums[sum] |= sums[sum - degree];
            }
        }
        self.0
            .iter_mut()
            .zip(sums)
            .for_each(|(possible, is_sum)| *possible &= is_sum);
        self.0.iter().filter(|&&possible| possible).count() == 2
    }
}

/// The image of a numerator, given the images of the basis.
fn embedded(p: &Prime, basis: &[u64], a: &Number) -> u64 {
    a.coordinates()
        .iter()
        .zip(basis)
        .fold(0, |sum, (c, b)| p.add(&sum, &p.mul(&p.integer(c), b)))
}

/// The images of the field's basis at a prime of degree 1. Each extension has a simple root there, so
/// by Hensel's lemma the field embeds in the p-adic numbers, and factorisations carry over.
fn embedding(p: &Prime, field: &NumberField, budget: &Budget) -> Result<Option<Vec<u64>>> {
    let Some(top) = field.top() else {
        return Ok(Some(vec![p.word(1)]));
    };
    let Some(mut basis) = embedding(p, &top.extension.base, budget)? else {
        return Ok(None);
    };
    let image = top
        .top_power
        .iter()
        .map(|c| embedded(p, &basis, &-c))
        .chain([p.word(1)])
        .collect();
    let Some(image) = separable(p, image, top.top_power.len(), budget)? else {
        return Ok(None);
    };
    let Some(generator) = root(p, &image, budget)? else {
        return Ok(None);
    };
    for k in 0..field.degree() - basis.len() {
        basis.push(p.mul(&basis[k], &generator));
    }
    Ok(Some(basis))
}

/// True proves that the square-free `f` is irreducible over `field`; false proves nothing.
pub(super) fn prove_irreducible(
    f: &Univariate<NumberField>,
    field: &NumberField,
    budget: &Budget,
) -> Result<bool> {
    const IMAGES: usize = 10;
    let (f, mut possible, mut images) = (f.primitive(budget)?, Possible::all(f.degree()), 0);
    // Primes of degree 1 may be rare, so only so many are tried.
    for p in Prime::small().take(4 * IMAGES * field.degree()) {
        let Some(basis) = embedding(&p, field, budget)? else {
            continue;
        };
        budget.spend(f.coefficients().iter().map(Number::words).sum())?;
        let image = dense::trimmed(
            &p,
            f.coefficients()
                .iter()
                .map(|c| embedded(&p, &basis, c))
                .collect(),
        );
        let Some(image) = separable(&p, image, f.degree(), budget)? else {
            continue;
        };
        if possible.narrow(&DistinctDegrees::of(p, &image, budget)?) {
            return Ok(true);
        }
        images += 1;
        if images == IMAGES {
            break;
        }
    }
    Ok(false)
}
