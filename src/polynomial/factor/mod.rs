//! Factorisation in one variable.

mod algebraic_roots;
mod degrees;
mod digits;
mod finite_field;
mod frobenius;
mod hensel;
mod lll;
mod multivariate;
mod norm;
mod quadratic;
mod rational_roots;
mod rationals;
mod trager;
mod van_hoeij;

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{
    Arithmetic, Element, Extension, FiniteField, FunctionField, NumberField, Univariate, gcd_u64,
};
use crate::polynomial::{Field, sort_with};
pub(crate) use finite_field::irreducible;

/// From this degree of Trager's norm on, it pays to look for roots first.
const LARGE_NORM: usize = 16;

impl<F: Field> Univariate<F> {
    /// The monic irreducible factors with their exponents, by ascending degree in a fixed order.
    pub fn factor(&self, field: &F, budget: &Budget) -> Result<Vec<(Self, u32)>> {
        let mut factors = Vec::new();
        for (part, exponent) in self.squarefree(field, budget)? {
            factors.extend(
                field
                    .irreducible_factors(&part, budget)?
                    .into_iter()
                    .map(|factor| (factor, exponent)),
            );
        }
        sort_with(&mut factors, |(a, _), (b, _)| {
            (a.degree(), a).cmp(&(b.degree(), b))
        });
        Ok(factors)
    }

    pub fn is_irreducible(&self, field: &F, budget: &Budget) -> Result<bool> {
        Ok(matches!(self.factor(field, budget)?[..], [(_, 1)]))
    }
}

pub(super) fn over_finite_field(
    squarefree: &Univariate<FiniteField>,
    field: &FiniteField,
    budget: &Budget,
) -> Result<Vec<Univariate<FiniteField>>> {
    let monic = squarefree.monic(field, budget)?;
    if monic.degree() == 1 {
        return Ok(vec![monic]);
    }
    budget.admit(Limit::FieldDegree, monic.degree() as u64)?;
    if let Some(p) = field.montgomery().filter(|_| monic.degree() > 2) {
        let parts = finite_field::DistinctDegrees::of(p, &p.image(monic.coefficients()), budget)?;
        let factors = parts.irreducible_factors(budget)?.into_iter();
        return Ok(factors.map(|f| Univariate::new(p.residues(&f))).collect());
    }
    if let Some(top) = field.extension().filter(|top| lies_over(&monic, &top.base)) {
        let mut factors = Vec::new();
        for part in over_finite_field(&monic, &top.base, budget)? {
            match stays_whole(&part, top) {
                true => factors.push(part),
                false => factors.extend(over_whole_finite_field(&part, field, budget)?),
            }
        }
        return Ok(factors);
    }
    over_whole_finite_field(&monic, field, budget)
}

/// What splits in a subfield is cheaper to split there.
fn lies_over<F: Field>(f: &Univariate<F>, subfield: &F) -> bool {
    (f.coefficients().iter()).all(|c| c.length() <= subfield.degree())
}

/// Whether the degrees show that `f`, which is irreducible over the base, is so in the extension.
fn stays_whole<F: Field>(f: &Univariate<F>, top: &Extension<F>) -> bool {
    gcd_u64(f.degree() as u64, top.minimal_polynomial.degree() as u64) == 1
}

fn over_whole_finite_field(
    monic: &Univariate<FiniteField>,
    field: &FiniteField,
    budget: &Budget,
) -> Result<Vec<Univariate<FiniteField>>> {
    if monic.degree() == 2 && field.characteristic() > 2 {
        return quadratic::factors(monic, field, budget);
    }
    match norm::is_cheaper(monic, field) {
        true => norm::factors(monic, field, budget),
        false => by_distinct_degrees(monic, field, budget),
    }
}

fn by_distinct_degrees(
    monic: &Univariate<FiniteField>,
    field: &FiniteField,
    budget: &Budget,
) -> Result<Vec<Univariate<FiniteField>>> {
    let parts =
        finite_field::DistinctDegrees::of(field.residues().clone(), monic.coefficients(), budget)?;
    Ok(parts
        .irreducible_factors(budget)?
        .into_iter()
        .map(Univariate::new)
        .collect())
}

pub(super) fn over_function_field(
    squarefree: &Univariate<FunctionField>,
    field: &FunctionField,
    budget: &Budget,
) -> Result<Vec<Univariate<FunctionField>>> {
    if squarefree.degree() == 1 {
        return Ok(vec![squarefree.monic(field, budget)?]);
    }
    budget.admit(Limit::FieldDegree, squarefree.degree() as u64)?;
    if let Some(top) = field.extension() {
        return match degrees::prove_irreducible(squarefree, field, budget)? {
            true => Ok(vec![squarefree.monic(field, budget)?]),
            false if top.base.extension().is_none() => {
                digits::factors(squarefree, field, top, budget)
            }
            false => trager::factors_without_fractions(squarefree, field, &top.base, budget),
        };
    }
    let factors = squarefree
        .primitive(budget)?
        .to_multivariate()
        .irreducible_factors(budget)?;
    factors
        .iter()
        .map(|factor| Univariate::from_multivariate(factor).monic(field, budget))
        .collect()
}

/// The monic factors of a square-free polynomial of positive degree.
pub(super) fn over_number_field(
    squarefree: &Univariate<NumberField>,
    field: &NumberField,
    budget: &Budget,
) -> Result<Vec<Univariate<NumberField>>> {
    if squarefree.degree() == 1 {
        return Ok(vec![squarefree.monic(field, budget)?]);
    }
    budget.admit(Limit::FieldDegree, squarefree.degree() as u64)?;
    let Some(top) = field.extension() else {
        let factors = rationals::factors(&squarefree.primitive(budget)?, budget)?;
        return factors
            .iter()
            .map(|factor| factor.monic(field, budget))
            .collect();
    };
    if !has_multiple_over(squarefree, field, &top.base, budget)? {
        // A large leading coefficient makes the monic multiple far larger, and the roots are found without it.
        return match squarefree.degree() * field.degree() {
            LARGE_NORM.. => over_extension(squarefree, field, top, budget),
            _ => over_extension(&squarefree.monic(field, budget)?, field, top, budget),
        };
    }
    let monic = squarefree.monic(field, budget)?;
    let mut factors = Vec::new();
    for part in over_number_field(&monic, &top.base, budget)? {
        match stays_whole(&part, top) {
            true => factors.push(part),
            false => factors.extend(over_extension(&part, field, top, budget)?),
        }
    }
    Ok(factors)
}

/// Whether the monic multiple of `f` lies over the `base` of `field`. It takes no inverse.
fn has_multiple_over(
    f: &Univariate<NumberField>,
    field: &NumberField,
    base: &NumberField,
    budget: &Budget,
) -> Result<bool> {
    let leading = field.in_powers_of_root(f.leading(), budget)?;
    for c in f.coefficients().iter().filter(|c| !c.is_zero()) {
        let c = field.in_powers_of_root(c, budget)?;
        if c.scaled(leading.leading(), base, budget)?
            != leading.scaled(c.leading(), base, budget)?
        {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The same, without looking into the base of `top`, the last extension.
fn over_extension(
    f: &Univariate<NumberField>,
    field: &NumberField,
    top: &Extension<NumberField>,
    budget: &Budget,
) -> Result<Vec<Univariate<NumberField>>> {
    if degrees::prove_irreducible(f, field, budget)? {
        return Ok(vec![f.monic(field, budget)?]);
    }
    let norm_degree = f.degree() * field.degree();
    budget.admit(Limit::FieldDegree, norm_degree as u64)?;
    let (mut factors, rest) = match norm_degree {
        LARGE_NORM.. => algebraic_roots::split_off(f, field, budget)?,
        _ => (Vec::new(), f.clone()),
    };
    if rest.degree() > 0 {
        let rest = rest.monic(field, budget)?;
        match rest.degree() == 1
            || (!factors.is_empty() && degrees::prove_irreducible(&rest, field, budget)?)
        {
            true => factors.push(rest),
            false => factors.extend(trager::factors(&rest, field, &top.base, budget)?),
        }
    }
    Ok(factors)
}

#[cfg(test)]
mod tests {
    use rand::Rng;
    use rand::SeedableRng;
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::field::samples::*;
    use crate::polynomial::PrimitiveElement;

    test_in_every_field!(
        the_factors_of_a_product_are_those_of_its_parts,
        factors_of_parts,
        100
    );

    fn factors_of_parts<F: Field>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        let repeated = |f: &Univariate<F>| {
            let factors = f.factor(field, budget).unwrap().into_iter();
            factors.flat_map(|(f, k)| vec![f; k as usize])
        };
        let (mut product, mut expected) = (Univariate::one(), Vec::new());
        let is_cheap = (field.degree() == 1 && field.parameters().is_empty())
            || (1..100).contains(&field.characteristic());
        for exponent in [1, 1, rng.random_range(2..if is_cheap { 7 } else { 3 })] {
            let length = rng.random_range(2..if is_cheap { 7 } else { 4 });
            let part = Univariate::new((0..length).map(|_| element(field, rng)).collect());
            for _ in 0..exponent {
                product = product.mul(&part, field, budget)?;
                expected.extend(repeated(&part));
            }
        }
        let mut found: Vec<_> = repeated(&product).collect();
        let rebuilt =
            (found.iter()).try_fold(Univariate::one(), |all, f| all.mul(f, field, budget))?;
        assert_eq!(rebuilt, product.monic(field, budget)?);
        found.sort();
        expected.sort();
        assert_eq!(found, expected);
        Ok(())
    }

    #[test]
    fn short_and_long_rational_roots_are_found_beside_other_factors() {
        let (q, mut rng, budget) = (
            &NumberField::RATIONALS,
            ChaCha8Rng::seed_from_u64(6),
            &Budget::default(),
        );
        for case in 0..60 {
            let mut parts = vec![
                univariate(&[-2, 0, 0, 1], &NumberField::RATIONALS),
                univariate(&[1, 0, 1], &NumberField::RATIONALS),
            ];
            parts.truncate(case % 3);
            for _ in 0..rng.random_range(1..20) {
                let bound = [5, 1000, 1 << 31, 1 << 50][rng.random_range(0..4)];
                let linear = univariate(
                    &[rng.random_range(-bound..bound), rng.random_range(1..bound)],
                    &NumberField::RATIONALS,
                );
                parts.push(linear.monic(q, budget).unwrap());
            }
            let product =
                (parts.iter()).try_fold(Univariate::one(), |f, part| f.mul(part, q, budget));
            let factors = product.unwrap().factor(q, budget).unwrap();
            let repeated =
                |(factor, exponent): (Univariate<_>, u32)| vec![factor; exponent as usize];
            let mut found: Vec<_> = factors.into_iter().flat_map(repeated).collect();
            found.sort();
            parts.sort();
            assert_eq!(found, parts);
        }
    }

    /// Shifted by 1 they are no binomials, and take the general way.
    #[test]
    fn a_binomial_has_the_factors_of_its_shift() -> Result<()> {
        let (q, budget) = (&NumberField::RATIONALS, &Budget::default());
        for (a, b) in [
            (2, 1),
            (4, 1),
            (1, 4),
            (64, 81),
            (81, 64),
            (8, 27),
            (9, 2),
            (324, 1),
        ] {
            for (n, sign) in (3..=12).flat_map(|n| [(n, 1), (n, -1)]) {
                let degrees = |base: &[i64]| {
                    let base = univariate(base, q);
                    let power =
                        (0..n).try_fold(univariate(&[b], q), |f, _| f.mul(&base, q, budget))?;
                    let factors = power
                        .sub(&univariate(&[sign * a], q), q, budget)?
                        .factor(q, budget)?;
                    Ok(Vec::from_iter(factors.iter().map(|(f, _)| f.degree())))
                };
                let [plain, shifted]: [Result<_>; 2] = [degrees(&[0, 1]), degrees(&[1, 1])];
                assert_eq!(plain?, shifted?, "{b} t^{n} - {}", sign * a);
            }
        }
        Ok(())
    }

    #[test]
    fn polynomials_that_split_modulo_every_prime_are_factored() {
        let (q, budget) = (&NumberField::RATIONALS, &Budget::default());
        let degrees = |f: &Univariate<_>, field| {
            f.factor(field, budget)
                .unwrap()
                .iter()
                .map(|(f, _)| f.degree())
                .collect::<Vec<_>>()
        };
        let tower = [2, 3, 5, 7, 11].iter().fold(q.clone(), |field, &p| {
            field
                .extend(&univariate(&[-p, 0, 1], &NumberField::RATIONALS), budget)
                .unwrap()
        });
        let swinnerton_dyer = PrimitiveElement::new(&tower, q, budget)
            .unwrap()
            .minimal_polynomial()
            .clone();
        assert_eq!(degrees(&swinnerton_dyer, q), [32]);
        assert_eq!(
            degrees(&univariate(&[-30, 0, 1], &NumberField::RATIONALS), &tower),
            [1, 1]
        );
        assert_eq!(
            degrees(&univariate(&[-13, 0, 1], &NumberField::RATIONALS), &tower),
            [2]
        );
        for constant in [1, 1 << 60] {
            let binomial = univariate(
                &[&[-constant][..], &[0; 59], &[1]].concat(),
                &NumberField::RATIONALS,
            );
            assert_eq!(degrees(&binomial, q), [1, 1, 2, 2, 2, 4, 4, 4, 8, 8, 8, 16]);
        }
        assert_eq!(
            degrees(
                &univariate(&[1, 0, 0, 0, 0, 0, 1], &NumberField::RATIONALS),
                q
            ),
            [2, 4]
        );
    }
}
