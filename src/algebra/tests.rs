//! Seeded identities of fields, gcds and factorisations.

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::modular::Prime;
use super::{Field, Integer, Number, Polynomial, PrimitiveElement, Term, Univariate};
use crate::budget::Budget;

fn univariate(coefficients: &[i64]) -> Univariate {
    Univariate::new(coefficients.iter().map(|&c| c.into()).collect())
}

/// Q, a field whose root is no algebraic integer, a tower of three storeys, and one of degree 8.
fn fields() -> [Field; 4] {
    let (q, budget) = (Field::RATIONALS, &Budget::default());
    let cubic = q
        .extend(
            &univariate(&[1, 1, 0, 6]).monic(&q, budget).unwrap(),
            budget,
        )
        .unwrap();
    let square_root = |field: &Field, of: Number| {
        field
            .extend(
                &Univariate::new(vec![-&of, Number::ZERO, Number::ONE]),
                budget,
            )
            .unwrap()
    };
    let sextic = square_root(&cubic, cubic.root());
    let octic = q
        .extend(&univariate(&[-1, -1, 0, 0, 0, 0, 0, 0, 1]), budget)
        .unwrap();
    [q, cubic, square_root(&sextic, 5.into()), octic]
}

fn number(field: &Field, rng: &mut ChaCha8Rng) -> Number {
    let mut coordinates: Vec<Integer> = (0..rng.random_range(1..=field.degree()))
        .map(|_| rng.random_range(-3..4).into())
        .collect();
    coordinates[0] = rng.random_range(1..30).into();
    Number::new(coordinates, rng.random_range(1..4).into())
}

fn polynomial(field: &Field, terms: usize, degree: u32, rng: &mut ChaCha8Rng) -> Polynomial {
    let term = |_| Term {
        x: rng.random_range(0..=degree),
        y: rng.random_range(0..=degree),
        coefficient: number(field, rng),
    };
    Polynomial::from_terms((0..terms).map(term).collect())
}

#[test]
fn numbers_have_inverses_and_keep_their_value_in_one_root() {
    let (mut rng, budget) = (ChaCha8Rng::seed_from_u64(1), &Budget::default());
    for field in &fields() {
        let primitive = PrimitiveElement::new(field, const { &Field::RATIONALS }, budget).unwrap();
        assert_eq!(primitive.minimal_polynomial().degree(), field.degree());
        for _ in 0..10 {
            let (a, b) = (number(field, &mut rng), number(field, &mut rng));
            assert!(
                field
                    .checked_mul(&a, &field.inverse(&a, budget).unwrap(), budget)
                    .unwrap()
                    .is_one()
            );
            let express = |n: &Number| primitive.express(n, budget).unwrap();
            let product = express(&a)
                .mul(&express(&b), &Field::RATIONALS, budget)
                .unwrap();
            assert_eq!(
                product
                    .div_rem(primitive.minimal_polynomial(), &Field::RATIONALS, budget)
                    .unwrap()
                    .1,
                express(&field.checked_mul(&a, &b, budget).unwrap())
            );
        }
    }
}

#[test]
fn one_product_in_a_large_field_can_be_interrupted() {
    let mut modulus = vec![0; 301];
    (modulus[0], modulus[300]) = (-2, 1);
    let field = Field::RATIONALS
        .extend(&univariate(&modulus), &Budget::default())
        .unwrap();
    let (a, mut sum) = (Number::integral(&vec![Integer::ONE; 300]), Number::ZERO);
    let stopped = Budget::default().observed_by(|_| false);
    let error = field.add_product(&mut sum, &a, &a, &stopped).unwrap_err();
    assert_eq!(error.kind(), crate::error::ErrorKind::Interrupted);
}

#[test]
fn the_factors_of_a_product_are_those_of_its_parts() {
    let (mut rng, budget) = (ChaCha8Rng::seed_from_u64(2), &Budget::default());
    for (field, cases) in fields().iter().zip([200, 30, 4, 4]) {
        for _ in 0..cases {
            let (mut product, mut expected) = (Univariate::one(), Vec::new());
            for exponent in [1, 1, 2] {
                let length = rng.random_range(2..if field.degree() == 1 { 7 } else { 4 });
                let part = Univariate::new((0..length).map(|_| number(field, &mut rng)).collect());
                for _ in 0..exponent {
                    product = product.mul(&part, field, budget).unwrap();
                    expected.extend(
                        part.factor(field, budget)
                            .unwrap()
                            .into_iter()
                            .flat_map(|(f, k)| vec![f; k as usize]),
                    );
                }
            }
            let mut found: Vec<_> = product
                .factor(field, budget)
                .unwrap()
                .into_iter()
                .flat_map(|(f, k)| vec![f; k as usize])
                .collect();
            let rebuilt = found.iter().fold(Univariate::one(), |all, f| {
                all.mul(f, field, budget).unwrap()
            });
            assert_eq!(rebuilt, product.monic(field, budget).unwrap());
            found.sort();
            expected.sort();
            assert_eq!(found, expected);
        }
    }
}

#[test]
fn short_and_long_rational_roots_are_found_beside_other_factors() {
    let (q, mut rng, budget) = (
        &Field::RATIONALS,
        ChaCha8Rng::seed_from_u64(6),
        &Budget::default(),
    );
    for case in 0..60 {
        let mut parts = vec![univariate(&[-2, 0, 0, 1]), univariate(&[1, 0, 1])];
        parts.truncate(case % 3);
        for _ in 0..rng.random_range(1..20) {
            let bound = [5, 1000, 1 << 31, 1 << 50][rng.random_range(0..4)];
            let linear = univariate(&[rng.random_range(-bound..bound), rng.random_range(1..bound)]);
            parts.push(linear.monic(q, budget).unwrap());
        }
        let product = (parts.iter()).try_fold(Univariate::one(), |f, part| f.mul(part, q, budget));
        let factors = product.unwrap().factor(q, budget).unwrap();
        let repeated = |(factor, exponent): (Univariate, u32)| vec![factor; exponent as usize];
        let mut found: Vec<_> = factors.into_iter().flat_map(repeated).collect();
        found.sort();
        parts.sort();
        assert_eq!(found, parts);
    }
}

#[test]
fn polynomials_that_split_modulo_every_prime_are_factored() {
    let (q, budget) = (&Field::RATIONALS, &Budget::default());
    let degrees = |f: &Univariate, field| {
        f.factor(field, budget)
            .unwrap()
            .iter()
            .map(|(f, _)| f.degree())
            .collect::<Vec<_>>()
    };
    let tower = [2, 3, 5, 7, 11].iter().fold(q.clone(), |field, &p| {
        field.extend(&univariate(&[-p, 0, 1]), budget).unwrap()
    });
    let swinnerton_dyer = PrimitiveElement::new(&tower, q, budget)
        .unwrap()
        .minimal_polynomial()
        .clone();
    assert_eq!(degrees(&swinnerton_dyer, q), [32]);
    assert_eq!(degrees(&univariate(&[-30, 0, 1]), &tower), [1, 1]);
    assert_eq!(degrees(&univariate(&[-13, 0, 1]), &tower), [2]);
    for constant in [1, 1 << 60] {
        let binomial = univariate(&[&[-constant][..], &[0; 59], &[1]].concat());
        assert_eq!(degrees(&binomial, q), [1, 1, 2, 2, 2, 4, 4, 4, 8, 8, 8, 16]);
    }
    assert_eq!(degrees(&univariate(&[1, 0, 0, 0, 0, 0, 1]), q), [2, 4]);
}

#[test]
fn a_common_factor_is_found_whatever_the_cofactors() {
    let (mut rng, budget) = (ChaCha8Rng::seed_from_u64(3), &Budget::default());
    for (field, cases) in fields().iter().zip([300, 40]) {
        for _ in 0..cases {
            let [common, a, b] =
                [4, 3, 3].map(|terms| polynomial(field, rng.random_range(1..=terms), 3, &mut rng));
            let times = |f: &Polynomial, g: &Polynomial| f.mul(g, field, budget).unwrap();
            // Neighbours are coprime, so this is the whole gcd.
            let cofactors = [
                times(&a, &b),
                times(&a, &b).add(&Polynomial::one()),
                Polynomial::default(),
            ];
            let products = cofactors.map(|cofactor| times(&common, &cofactor));
            let (gcd, cofactors) = Polynomial::gcd_and_cofactors(&products, field, budget).unwrap();
            assert_eq!(
                gcd.normalised(field, budget),
                common.normalised(field, budget)
            );
            assert!(
                cofactors
                    .iter()
                    .zip(&products)
                    .all(|(cofactor, product)| times(&gcd, cofactor) == *product)
            );
            assert_eq!(
                a.pow(4, field, budget).unwrap(),
                times(&times(&a, &a), &times(&a, &a))
            );
        }
    }
}

#[test]
fn a_product_is_the_same_on_both_sides_of_the_word_size() {
    let (q, mut rng, budget) = (
        &Field::RATIONALS,
        ChaCha8Rng::seed_from_u64(5),
        &Budget::default(),
    );
    for scale in [1, 1 << 40, i64::MAX / 200, i64::MAX] {
        let [a, b] = [(); 2].map(|()| {
            polynomial(q, 30, 6, &mut rng)
                .primitive(budget)
                .unwrap()
                .scaled(&scale.into(), q, budget)
                .unwrap()
        });
        let rows = a.terms().iter().map(|term| {
            b.mul(&Polynomial::from_terms(vec![term.clone()]), q, budget)
                .unwrap()
        });
        assert_eq!(
            a.mul(&b, q, budget).unwrap(),
            rows.fold(Polynomial::default(), |sum, row| sum.add(&row))
        );
    }
}

#[test]
fn the_primes_in_use_can_all_be_unlucky() {
    let (q, budget) = (&Field::RATIONALS, &Budget::default());
    let primes = Prime::large().take(6).chain(Prime::small().take(20));
    let multiple = Number::from(primes.fold(Integer::ONE, |product, p| &product * &p.value.into()));
    let line = |slope: &Number| {
        Polynomial::monomial(Number::ONE, 0, 1)
            .add(&Polynomial::monomial(slope.clone(), 1, 0))
            .add(&Polynomial::monomial(Number::ONE, 2, 0))
    };
    let [a, b, common] = [Number::ZERO, multiple.clone(), -&multiple].map(|slope| line(&slope));
    let products = [a, b].map(|f| f.mul(&common, q, budget).unwrap());
    assert_eq!(
        Polynomial::gcd_and_cofactors(&products, q, budget)
            .unwrap()
            .0
            .normalised(q, budget)
            .unwrap(),
        common
    );
    let cubic = Univariate::new(vec![
        multiple.clone(),
        Number::ZERO,
        Number::ZERO,
        Number::ONE,
    ]);
    assert_eq!(
        cubic.gcd(&univariate(&[0, 1]), q, budget).unwrap().degree(),
        0
    );
    assert!(cubic.is_irreducible(q, budget).unwrap());
}

#[test]
fn square_free_factors_are_found_at_degree_150() {
    let (q, mut rng, budget) = (
        &Field::RATIONALS,
        ChaCha8Rng::seed_from_u64(4),
        &Budget::default(),
    );
    let [a, b] = [(); 2].map(|()| {
        polynomial(q, 40, 25, &mut rng)
            .mul(&Polynomial::monomial(Number::ONE, 1, 0), q, budget)
            .unwrap()
    });
    let [a, b] = [a, b].map(|f| {
        f.add(&Polynomial::monomial(Number::ONE, 0, 2))
            .add(&Polynomial::monomial(Number::ONE, 1, 0))
            .normalised(q, budget)
            .unwrap()
    });
    let product = a.mul(&b.pow(2, q, budget).unwrap(), q, budget).unwrap();
    assert_eq!(product.local_factors(q, budget).unwrap(), [(a, 1), (b, 2)]);
}
