//! Greatest common divisors over a number field, lifted from their images modulo primes.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::brown::{Images, is_dense};
use super::{Divided, if_common_divisor, if_one_divides};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::field::modular::{Lift, Prime, Reduction, Residues, dense, with_reduction};
use crate::field::{Arithmetic, Element, Number, NumberField, Univariate};
use crate::polynomial::{Polynomial, Term};

pub(crate) fn in_one_variable(
    short: Univariate<NumberField>,
    long: Univariate<NumberField>,
    field: &NumberField,
    budget: &Budget,
) -> Result<Univariate<NumberField>> {
    let (mut lift, mut bound) = (Lift::default(), usize::MAX);
    // It ends: only the divisors of a subresultant's norm give a zero divisor or too high a
    // degree, and every other prime adds to the precision.
    for prime in Prime::large() {
        let guess = with_reduction!(field, prime, |ring| {
            let Some(image) = gcd_image(ring, &short, &long, budget)? else {
                continue;
            };
            if image.len() == 1 {
                return Ok(Univariate::one());
            }
            if image.len() > bound {
                continue;
            }
            if image.len() < bound {
                (lift, bound) = (Lift::default(), image.len());
                if bound == short.coefficients().len() && short.divides(&long, field, budget)? {
                    return Ok(short);
                }
            }
            lift.guess(ring, &image, budget)?
        });
        // No common divisor has a higher degree than an image.
        if let Some(guess) = guess.map(|(numerators, _)| Univariate::new(numerators))
            && guess.coefficients().len() == bound
            && guess.divides(&short, field, budget)?
            && guess.divides(&long, field, budget)?
        {
            return guess.primitive(budget);
        }
    }
    Err(Error::internal("no prime is left"))
}

impl Univariate<NumberField> {
    fn divides(&self, multiple: &Self, field: &NumberField, budget: &Budget) -> Result<bool> {
        Ok(multiple.div_rem(self, field, budget)?.1.is_zero())
    }

    /// The coefficients have no denominators.
    pub(crate) fn image<R: Reduction>(&self, ring: &R, budget: &Budget) -> Result<Vec<R::Element>> {
        let reduce = |c: &Number| budget.spend(2 * c.words()).map(|()| ring.reduce(c));
        Ok(dense::trimmed(
            ring,
            self.coefficients()
                .iter()
                .map(reduce)
                .collect::<Result<_>>()?,
        ))
    }
}

/// The monic gcd of the images, provided that the leading coefficient of `short` stays a unit.
fn gcd_image<R: Reduction>(
    ring: &R,
    short: &Univariate<NumberField>,
    long: &Univariate<NumberField>,
    budget: &Budget,
) -> Result<Option<Vec<R::Element>>> {
    match dense::monic(ring, short.image(ring, budget)?, budget)? {
        Some(image) if image.len() == short.coefficients().len() => {
            ring.gcd(long.image(ring, budget)?, image, budget)
        }
        _ => Ok(None),
    }
}

/// A bound on the degree in y of the gcd over Z, from one image; `None` if this `attempt` gives none.
pub(super) fn degree_bound(
    pair: [&Polynomial<NumberField>; 2],
    attempt: u64,
    budget: &Budget,
) -> Result<Option<usize>> {
    let p = &Prime::large()
        .nth(attempt as usize / 2)
        .unwrap_or(Prime::LARGEST);
    let Some(mut images) = Images::new(p, pair, |c| p.reduce(c), attempt, budget)? else {
        return Ok(None);
    };
    Ok(images.next_gcd(budget)?.map(|(_, gcd)| gcd.len() - 1))
}

/// A prime whose images are several times cheaper, if those of the `pair` are costly and one is likely to do:
/// a factor's coefficients are seldom longer than the product's.
fn short_prime(pair: [&Polynomial<NumberField>; 2], budget: &Budget) -> Result<Option<Prime>> {
    let prime = Prime::VECTORISED;
    for f in pair {
        budget.spend(f.terms().len())?;
        let is_short =
            |term: &Term<_>| Number::bits(&term.coefficient) <= prime.value.ilog2().into();
        if f.terms().len() < 256 || !is_dense(f, f.degrees()) || !f.terms().iter().all(is_short) {
            return Ok(None);
        }
    }
    Ok(Some(prime))
}

/// A common divisor of the greatest degree in y; `None` if that degree is 0.
pub(crate) fn in_y(
    f: &Polynomial<NumberField>,
    g: &Polynomial<NumberField>,
    field: &NumberField,
    budget: &Budget,
) -> Result<Option<Divided<NumberField>>> {
    let integral = [f.integral(budget)?, g.integral(budget)?];
    let short = short_prime([&integral[0], &integral[1]], budget)?;

    // A lucky prime has the least degree in y, and then the greatest degrees in x.
    let (mut lift, mut best_shape) = (Lift::default(), (usize::MAX, Reverse(0), Reverse(0)));
    let mut is_first = true;
    let mut votes = 0u64;
    // The exponents met so far, and the place of each in the lift.
    let mut places = BTreeMap::<(u32, u32), usize>::new();
    // It ends: all but finitely many primes are lucky, and late attempts interpolate rightly. Their
    // images outvote a wrong shape, and reconstruction bears finitely many wrong residues.
    for (prime, attempt) in short.into_iter().chain(Prime::large()).zip(0..) {
        let guess = with_reduction!(field, prime, |ring| {
            let Some(mut images) = Images::new(
                ring,
                [&*integral[0], &*integral[1]],
                |c| ring.reduce(c),
                attempt,
                budget,
            )?
            else {
                continue;
            };
            let Some(first) = images.next_gcd(budget)? else {
                continue;
            };
            let height = first.1.len() - 1;
            if height == 0 {
                return Ok(None);
            }
            if std::mem::take(&mut is_first)
                && let Some(found) = if_one_divides([f, g], height, field, budget)?
            {
                return Ok(Some(found));
            }
            let Some(rows) = images.interpolate(first, budget)? else {
                continue;
            };
            if rows.len() == 1 {
                return Ok(None);
            }
            let width = rows.iter().map(Vec::len).max().unwrap_or(0);
            let shape = (
                rows.len(),
                Reverse(rows[rows.len() - 1].len()),
                Reverse(width),
            );
            if shape > best_shape && votes > 0 {
                votes -= 1;
                continue;
            }
            if shape != best_shape {
                (lift, best_shape, votes) = (Lift::default(), shape, 0);
                places.clear();
            }
            votes += 1;
            let mut coefficients = vec![ring.zero(); places.len()];
            for (row, y) in rows.into_iter().zip(0..) {
                budget.spend(8 + row.len())?;
                for (c, x) in row.into_iter().zip(0..).filter(|(c, _)| !ring.is_zero(c)) {
                    budget.spend(64)?;
                    match *places.entry((x, y)).or_insert(coefficients.len()) {
                        place if place < coefficients.len() => coefficients[place] = c,
                        _ => coefficients.push(c),
                    }
                }
            }
            lift.guess(ring, &coefficients, budget)?
        });
        let Some((mut numerators, _)) = guess else {
            continue;
        };
        let terms = places.iter().map(|(&(x, y), &place)| Term {
            x,
            y,
            coefficient: std::mem::take(&mut numerators[place]),
        });
        let (guess, rows) = (
            Polynomial::from_ascending_terms(terms.collect()),
            best_shape.0,
        );
        if guess.degrees().1 as usize == rows - 1
            && let Some(found) = if_common_divisor(guess.primitive(budget)?, [f, g], field, budget)?
        {
            return Ok(Some(found));
        }
    }
    Err(Error::internal("no prime is left"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::samples::*;
    use crate::field::{Integer, Number};

    #[test]
    fn the_short_prime_may_be_enough_too_short_or_unlucky() -> Result<()> {
        let (q, budget) = (&NumberField::RATIONALS, &Budget::default());
        let polynomial = |terms: &[(i64, u32, u32)]| {
            let terms = terms.iter().map(|&(c, x, y)| Term {
                x,
                y,
                coefficient: Integer::from(c).into(),
            });
            Polynomial::<NumberField>::from_ascending_terms(terms.collect())
        };
        let half = Prime::VECTORISED.value as i64 / 2;
        for (corner, slopes) in [(5, [2, 3]), (1 << 20, [2, 3]), (1, [-half - 1, half])] {
            let mut terms: Vec<_> = (0..400)
                .map(|k| (1 - i64::from(k % 3), k / 20, k % 20))
                .collect();
            terms[0].0 = corner;
            terms.retain(|term| term.0 != 0);
            let common = polynomial(&terms);
            let [f, g] = slopes.map(|c| {
                polynomial(&[(1, 0, 1), (c, 21, 0)])
                    .mul(&common, q, budget)
                    .unwrap()
            });
            assert!(short_prime([&f, &g], budget)?.is_some());
            let gcd = Polynomial::gcd_and_cofactors(&[f, g], q, budget)?.0;
            assert_eq!(gcd.normalised(q, budget), common.normalised(q, budget));
        }
        Ok(())
    }

    #[test]
    fn the_primes_in_use_can_all_be_unlucky() {
        let (q, budget) = (&NumberField::RATIONALS, &Budget::default());
        let primes = Prime::large().take(6).chain(Prime::small().take(20));
        let multiple =
            Number::from(primes.fold(Integer::ONE, |product, p| &product * &p.value.into()));
        let line = |slope: &Number| {
            Polynomial::monomial(Number::ONE, 0, 1)
                .add(&Polynomial::monomial(slope.clone(), 1, 0), q, budget)
                .unwrap()
                .add(&Polynomial::monomial(Number::ONE, 2, 0), q, budget)
                .unwrap()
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
            cubic
                .gcd(&univariate(&[0, 1], &NumberField::RATIONALS), q, budget)
                .unwrap()
                .degree(),
            0
        );
        assert!(cubic.is_irreducible(q, budget).unwrap());
    }
}
