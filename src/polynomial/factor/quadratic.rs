//! Quadratics over a finite field of odd characteristic, by a square root of the discriminant.

use crate::budget::Budget;
use crate::error::Result;
use crate::field::modular::{Algebra, Residue, trial_digits};
use crate::field::{Arithmetic, Element, FiniteField, Univariate, power};
use crate::polynomial::Field;

/// The monic irreducible factors of a monic separable quadratic.
pub(super) fn factors(
    f: &Univariate<FiniteField>,
    field: &FiniteField,
    budget: &Budget,
) -> Result<Vec<Univariate<FiniteField>>> {
    let half = field.integer(field.characteristic().div_ceil(2).into());
    let middle = field.mul(&f.coefficients()[1], &half, budget)?;
    let mut discriminant = field.mul(&middle, &middle, budget)?;
    field.subtract(&mut discriminant, &f.coefficients()[0]);
    let Some(root) = square_root(&discriminant, field, budget)? else {
        return Ok(vec![f.clone()]);
    };
    let factor = |mut root: Residue| {
        field.add(&mut root, &middle);
        Univariate::new(vec![root, Residue::ONE])
    };
    Ok(vec![factor(field.negative(&root)), factor(root)])
}

/// Whether `a`, which is not zero, is a square: whether its norm to GF(p) is one.
fn is_square(a: &Residue, field: &FiniteField, budget: &Budget) -> Result<bool> {
    let (norm, p) = (field.norm(a, budget)?, field.characteristic());
    Ok(field.pow(&norm, p / 2, budget)?.is_one())
}

/// Of an `a` that is not zero. It recurses once for each extension.
fn square_root(a: &Residue, field: &FiniteField, budget: &Budget) -> Result<Option<Residue>> {
    let p = field.characteristic();
    if !is_square(a, field, budget)? {
        return Ok(None);
    }
    let odd = field
        .extension()
        .filter(|top| top.minimal_polynomial.degree() % 2 == 1);
    if let Some(top) = odd.filter(|top| a.length() <= top.base.degree()) {
        return square_root(a, &top.base, budget);
    }
    let mul = |[u, v]: &[Residue; 2], [w, z]: &[Residue; 2]| {
        let mut product = [field.mul(u, w, budget)?, field.mul(u, z, budget)?];
        field.add_product(&mut product[0], &field.mul(v, z, budget)?, a, budget)?;
        field.add_product(&mut product[1], v, w, budget)?;
        Ok(product)
    };
    // The power (q - 1) / 2, which is (p - 1) / 2 times the sum of the powers of p below q.
    let euler = |base: &[Residue; 2]| -> Result<_> {
        let first = power(base, p / 2, mul)?;
        (1..field.degree()).try_fold(first.clone(), |so_far, _| {
            mul(&power(&so_far, p, mul)?, &first)
        })
    };
    if field.degree() == 1 && p % 4 == 3 {
        return field.pow(a, p / 4 + 1, budget).map(Some);
    }
    let mut trial = 0;
    // It ends: the trials run through the field, and for about half of them just one of c ± √a is a
    // square. The power of c + t is then ±t / √a modulo t² - a (Legendre).
    loop {
        let c = field.residues().with_digits(&mut trial_digits(trial, p));
        let mut product = field.mul(&c, &c, budget)?;
        field.subtract(&mut product, a);
        if product.is_zero() {
            return Ok(Some(c));
        } else if !is_square(&product, field, budget)? {
            let [_, reciprocal] = euler(&[c, Residue::ONE])?;
            return field.mul(a, &reciprocal, budget).map(Some);
        }
        trial += 1;
    }
}
