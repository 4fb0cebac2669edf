//! Factorisation over a small extension of GF(p), through the norm. That is longer, but its arithmetic is
//! on bare words.

use super::finite_field::DistinctDegrees;
use crate::budget::Budget;
use crate::error::Result;
use crate::field::modular::dense;
use crate::field::{Arithmetic, FiniteField, Univariate, gcd_u64};

pub(super) fn is_cheaper(f: &Univariate<FiniteField>, field: &FiniteField) -> bool {
    (2..=4).contains(&field.degree())
        && field.characteristic() > 2
        && f.degree() >= 8 * field.degree()
}

/// The product of the conjugates of `f` over GF(p).
fn norm(
    f: &Univariate<FiniteField>,
    field: &FiniteField,
    budget: &Budget,
) -> Result<Univariate<FiniteField>> {
    let mut conjugate = f.coefficients().to_vec();
    let mut product = conjugate.clone();
    for _ in 1..field.degree() {
        for c in &mut conjugate {
            *c = field.pow(c, field.characteristic(), budget)?;
        }
        product = dense::mul(field.residues(), &product, &conjugate, budget)?;
    }
    Ok(Univariate::new(product))
}

/// The factors of the monic square-free `f`.
pub(super) fn factors(
    f: &Univariate<FiniteField>,
    field: &FiniteField,
    budget: &Budget,
) -> Result<Vec<Univariate<FiniteField>>> {
    let prime_field = field.tower().last().unwrap_or(field);
    let Some(p) = prime_field.montgomery() else {
        return super::by_distinct_degrees(f, field, budget);
    };
    let mut factors = Vec::new();
    for (part, _) in norm(f, field, budget)?.squarefree(prime_field, budget)? {
        let image = p.image(part.monic(prime_field, budget)?.coefficients());
        for below in DistinctDegrees::of(p, &image, budget)?.irreducible_factors(budget)? {
            let below = Univariate::new(p.residues(&below));
            let shared = f.gcd(&below, field, budget)?.monic(field, budget)?;
            // In the extension it falls into so many factors, all of one degree.
            let count = gcd_u64(below.degree() as u64, field.degree() as u64) as usize;
            match shared.degree() * count == below.degree() {
                true => factors.push(shared),
                false => factors.extend(super::by_distinct_degrees(&shared, field, budget)?),
            }
        }
    }
    Ok(factors)
}

#[cfg(test)]
mod tests {
    use rand::SeedableRng;

    use super::*;
    use crate::field::Element;
    use crate::field::samples::element;
    use crate::polynomial::factor::{by_distinct_degrees, irreducible};

    /// Some factors lie over a subfield, and in the small fields some are conjugate.
    #[test]
    fn the_factors_are_those_found_in_the_field_itself() -> Result<()> {
        let (mut rng, budget) = (
            rand_chacha::ChaCha8Rng::seed_from_u64(0),
            &Budget::default(),
        );
        for (p, degree) in [(3, 2), (3, 4), (5, 3), (32003, 2)].repeat(8) {
            let base = FiniteField::prime_field(p);
            let modulus = Univariate::new(irreducible(base.residues(), degree, budget)?);
            let (field, mut f) = (&base.extend(&modulus, budget)?, Univariate::one());
            for (length, over) in [(9, field), (2, field), (1, field), (4, &base), (6, &base)] {
                let lower = (0..length).map(|_| element(over, &mut rng));
                f = f.mul(
                    &Univariate::new(lower.chain([Element::ONE]).collect()),
                    field,
                    budget,
                )?;
            }
            let f = f.squarefree(field, budget)?[0].0.monic(field, budget)?;
            let [mut found, mut expected] = [
                factors(&f, field, budget)?,
                by_distinct_degrees(&f, field, budget)?,
            ];
            found.sort();
            expected.sort();
            assert_eq!(found, expected);
        }
        Ok(())
    }
}
