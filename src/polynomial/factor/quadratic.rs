//! Quadratics over a finite field of odd characteristic, by a square root of the discriminant.

use crate::budget::Budget;
use crate::error::Result;
use crate::field::modular::{Algebra, Residue, Residues, trial_digits};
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
    field.subtract(&mut discriminant, &f.coefficients()[0], budget)?;
    let Some(root) = square_root(&discriminant, field, budget)? else {
        return Ok(vec![f.clone()]);
    };
    let factor = |mut root: Residue| {
        field.add(&mut root, &middle, budget)?;
        Ok(Univariate::new(vec![root, Residue::ONE]))
    };
    Ok(vec![factor(field.negative(&root))?, factor(root)?])
}

/// Whether `a`, which is not zero, is a square: whether its norm to GF(p) is one.
fn is_square(a: &Residue, field: &FiniteField, budget: &Budget) -> Result<bool> {
    let (norm, p) = (field.norm(a, budget)?, field.characteristic());
    Ok(field.pow(&norm, p / 2, budget)?.is_one())
}

/// Of an `a` that is not zero. It recurses once for each extension.
fn square_root(a: &Residue, field: &FiniteField, budget: &Budget) -> Result<Option<Residue>> {
    if !is_square(a, field, budget)? {
        return Ok(None);
    }
    let odd = field
        .extension()
        .filter(|top| top.minimal_polynomial.degree() % 2 == 1);
    if let Some(top) = odd.filter(|top| a.length() <= top.base.degree()) {
        return square_root(a, &top.base, budget);
    }
    match field.tower().last() {
        Some(prime_field) if field.degree() > 1 => {
            by_trace(a, field, prime_field, budget).map(Some)
        }
        _ => modulo_a_prime(a, field, budget).map(Some),
    }
}

/// The p-th powers of the basis over GF(p). It recurses once for each extension.
fn frobenius(field: &FiniteField, budget: &Budget) -> Result<Vec<Residue>> {
    let Some(top) = field.extension() else {
        return Ok(vec![Residue::ONE]);
    };
    let mut images = frobenius(&top.base, budget)?;
    let root = field.pow(&field.root(), field.characteristic(), budget)?;
    for k in 0..field.degree() - images.len() {
        images.push(field.mul(&images[k], &root, budget)?);
    }
    Ok(images)
}

/// Of a square in an extension, after Doliskani and Schost. The conjugates of √b are √b times products
/// of those of `b^((p - 1) / 2)`. So the square of its trace is known, and lies in GF(p).
fn by_trace(
    a: &Residue,
    field: &FiniteField,
    prime_field: &FiniteField,
    budget: &Budget,
) -> Result<Residue> {
    let (p, images) = (field.characteristic(), frobenius(field, budget)?);
    let conjugate = |c: &Residue| {
        let mut sum = Residue::ZERO;
        for (&digit, image) in c.coordinates().iter().zip(&images) {
            budget.spend(2 * image.length())?;
            field
                .residues()
                .add_product(&mut sum, &Residue::Word(digit), image);
        }
        Ok(sum)
    };
    let (mut c, mut trial) = (Residue::ONE, 0);
    // It ends: the trials run through the field, and the trace of c √a is zero for one c in p.
    loop {
        let multiple = field.mul(a, &c, budget)?;
        let b = field.mul(&multiple, &c, budget)?;
        let (step, mut ratio) = (field.pow(&b, p / 2, budget)?, Residue::ONE);
        for _ in 1..field.degree() {
            ratio = field.mul(&step, &conjugate(&ratio)?, budget)?;
            field.add(&mut ratio, &Residue::ONE, budget)?;
        }
        let square = field.mul(&b, &field.mul(&ratio, &ratio, budget)?, budget)?;
        if !square.is_zero() {
            let trace = modulo_a_prime(&square, prime_field, budget)?;
            let product = field.mul(&multiple, &ratio, budget)?;
            return field.quotient(&product, &trace, budget);
        }
        c = field.residues().with_digits(&mut trial_digits(trial, p));
        trial += 1;
    }
}

/// Of a square in GF(p) that is not zero.
fn modulo_a_prime(a: &Residue, field: &FiniteField, budget: &Budget) -> Result<Residue> {
    let p = field.characteristic();
    if p % 4 == 3 {
        return field.pow(a, p / 4 + 1, budget);
    }
    let mul = |[u, v]: &[Residue; 2], [w, z]: &[Residue; 2]| {
        let mut product = [field.mul(u, w, budget)?, field.mul(u, z, budget)?];
        field.add_product(&mut product[0], &field.mul(v, z, budget)?, a, budget)?;
        field.add_product(&mut product[1], v, w, budget)?;
        Ok(product)
    };
    let mut trial = 0;
    // It ends: the trials run through the field, and for about half of them just one of c ± √a is a
    // square. The power (p - 1) / 2 of c + t is then ±t / √a modulo t² - a (Legendre).
    loop {
        let c = field.residues().with_digits(&mut trial_digits(trial, p));
        let mut product = field.mul(&c, &c, budget)?;
        field.subtract(&mut product, a, budget)?;
        if product.is_zero() {
            return Ok(c);
        } else if !is_square(&product, field, budget)? {
            let [_, reciprocal] = power(&[c, Residue::ONE], p / 2, mul)?;
            return field.mul(a, &reciprocal, budget);
        }
        trial += 1;
    }
}

#[cfg(test)]
mod tests {
    use rand::{Rng, SeedableRng};

    use super::*;
    use crate::polynomial::irreducible;

    #[test]
    fn a_square_has_its_root_in_every_tower() -> Result<()> {
        let (mut rng, budget) = (
            rand_chacha::ChaCha8Rng::seed_from_u64(0),
            &Budget::default(),
        );
        for p in [3, 5, 17, 32003, (1 << 62) - 57] {
            for degrees in [&[][..], &[2], &[3], &[2, 2], &[3, 2], &[2, 5]] {
                let mut field = FiniteField::prime_field(p);
                for &degree in degrees {
                    let modulus = irreducible(field.residues(), degree, budget)?;
                    field = field.extend(&Univariate::new(modulus), budget)?;
                }
                let mut digits = std::iter::repeat_with(|| rng.random_range(0..p));
                let random = (0..6).map(|_| field.residues().with_digits(&mut digits));
                // The root of a quadratic extension often has the trace zero.
                for root in random.chain([field.root()]).filter(|c| !c.is_zero()) {
                    let found = square_root(&field.mul(&root, &root, budget)?, &field, budget)?;
                    assert!([Some(field.negative(&root)), Some(root)].contains(&found));
                }
            }
        }
        Ok(())
    }
}
