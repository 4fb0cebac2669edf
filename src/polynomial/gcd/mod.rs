//! Greatest common divisors in one and two variables. Images bound the degree and suggest the
//! answer, and exact division proves it.

mod brown;
pub(super) mod finite_field;
pub(super) mod function_field;
pub(super) mod number_field;
mod sparse;

use std::borrow::Cow;

use crate::budget::{Budget, Limit};
use crate::error::{Error, Result};
use crate::field::{Univariate, gcd_u64};
use crate::polynomial::{Field, Polynomial, sort_by_level};

/// A gcd, and what each argument is when divided by it.
pub(crate) type Divided<F> = (Polynomial<F>, [Polynomial<F>; 2]);

impl<F: Field> Univariate<F> {
    /// The greatest common divisor, up to a constant and without denominators.
    pub fn gcd(&self, other: &Self, field: &F, budget: &Budget) -> Result<Self> {
        let (mut short, mut long) = (self.primitive(budget)?, other.primitive(budget)?);
        if short.coefficients().len() > long.coefficients().len() {
            std::mem::swap(&mut short, &mut long);
        }
        if short.is_zero() || short == long {
            return Ok(long);
        }
        if short.degree() == 0 {
            return Ok(Self::one());
        }
        field.univariate_gcd(short, long, budget)
    }
}

impl<F: Field> Polynomial<F> {
    /// A gcd of `polynomials`, not all of which are zero, and each of them divided by it.
    pub fn gcd_and_cofactors(
        polynomials: &[Self],
        field: &F,
        budget: &Budget,
    ) -> Result<(Self, Vec<Self>)> {
        let mut order: Vec<_> = (0..polynomials.len())
            .filter(|&k| !polynomials[k].is_zero())
            .collect();
        sort_by_level(&mut order, |&k| polynomials[k].0.len() as u64);
        let mut cofactors = vec![Self::default(); polynomials.len()];
        let Some(&first) = order.first() else {
            return Ok((Self::default(), cofactors));
        };
        let mut gcd = Cow::Borrowed(&polynomials[first]);
        cofactors[first] = Self::one();
        for (done, &k) in order.iter().enumerate().skip(1) {
            let (common, [lost, cofactor]) = gcd.gcd_with(&polynomials[k], field, budget)?;
            if done == 1 {
                cofactors[first] = lost;
            } else if !lost.is_one() {
                for &earlier in &order[..done] {
                    cofactors[earlier] = cofactors[earlier].mul(&lost, field, budget)?;
                }
            }
            (gcd, cofactors[k]) = (Cow::Owned(common), cofactor);
        }
        Ok((Self::owned(gcd, budget)?, cofactors))
    }

    /// As [`Cow::into_owned`], and it can be interrupted.
    fn owned(f: Cow<Self>, budget: &Budget) -> Result<Self> {
        match f {
            Cow::Borrowed(f) => f.copy(budget),
            Cow::Owned(f) => Ok(f),
        }
    }

    /// They are not both zero.
    pub(super) fn gcd_with(&self, other: &Self, field: &F, budget: &Budget) -> Result<Divided<F>> {
        let pause = || budget.tick(self.0.len() + other.0.len());
        if self.is_zero() || other.is_zero() {
            let cofactor = |f: &Self| {
                if f.is_zero() {
                    Self::default()
                } else {
                    Self::one()
                }
            };
            let gcd = if self.is_zero() { other } else { self }.copy(budget)?;
            return Ok((gcd, [cofactor(self), cofactor(other)]));
        }
        budget.spend(16 * (self.0.len() + other.0.len()))?;
        let orders = [self.monomial_content(), other.monomial_content()];
        let shared = (orders[0].0.min(orders[1].0), orders[0].1.min(orders[1].1));
        let mut steps = (0, 0);
        for (f, order) in [self, other].into_iter().zip(orders) {
            for term in f.terms() {
                if steps == (1, 1) {
                    break;
                }
                steps = (
                    gcd_u64(steps.0, (term.x - order.0).into()),
                    gcd_u64(steps.1, (term.y - order.1).into()),
                );
            }
        }
        // A gcd commutes with x -> x^k and with the exchange of x and y.
        let steps = (steps.0.max(1) as u32, steps.1.max(1) as u32);
        let deflate = |f, order: (u32, u32)| -> Result<_> {
            if (order, steps) == ((0, 0), (1, 1)) {
                return Ok(Cow::Borrowed(f));
            }
            let lowered = |x: u32, y: u32| ((x - order.0) / steps.0, (y - order.1) / steps.1);
            Ok(Cow::Owned(Self::copy(f, budget)?.with_exponents(lowered)))
        };
        let inflate = |f: Self, order: (u32, u32)| match (order, steps) {
            ((0, 0), (1, 1)) => f,
            _ => f.with_exponents(|x, y| (x * steps.0 + order.0, y * steps.1 + order.1)),
        };
        let (f, g) = (deflate(self, orders[0])?, deflate(other, orders[1])?);
        pause()?;
        let (a, b) = (f.degrees(), g.degrees());
        let found = if f.0.len() == 1 || g.0.len() == 1 {
            None
        } else if a.1.max(b.1) / 2 <= a.0.max(b.0) {
            proper_gcd(&f, &g, field, budget)?
        } else {
            let back = |f: Self| f.into_transposed(budget);
            match proper_gcd(
                &f.transposed(budget)?,
                &g.transposed(budget)?,
                field,
                budget,
            )? {
                Some((gcd, [f, g])) => Some((back(gcd)?, [back(f)?, back(g)?])),
                None => None,
            }
        };
        pause()?;
        let (gcd, [f, g]) = match found {
            Some(found) => found,
            None => (
                Self::one(),
                [Self::owned(f, budget)?, Self::owned(g, budget)?],
            ),
        };
        let rest = orders.map(|order| (order.0 - shared.0, order.1 - shared.1));
        Ok((
            inflate(gcd, shared),
            [inflate(f, rest[0]), inflate(g, rest[1])],
        ))
    }

    /// The quotient by a known factor.
    pub fn divided_by(&self, factor: &Self, field: &F, budget: &Budget) -> Result<Self> {
        self.div_exact(factor, field, budget)?
            .ok_or_else(|| Error::internal("a factor does not divide"))
    }
}

/// The gcd of polynomials that neither x nor y divides; `None` if it is 1.
fn proper_gcd<F: Field>(
    f: &Polynomial<F>,
    g: &Polynomial<F>,
    field: &F,
    budget: &Budget,
) -> Result<Option<Divided<F>>> {
    let found = field.gcd_in_y(f, g, budget)?;
    let [f, g] = found.as_ref().map_or([f, g], |(_, [f, g])| [f, g]);
    let content = content_in_x(&[f, g], field, budget)?;
    if content.degree() == 0 {
        return Ok(found);
    }
    let content = Polynomial::in_x(&content);
    let cofactors = [
        f.divided_by(&content, field, budget)?,
        g.divided_by(&content, field, budget)?,
    ];
    Ok(Some((
        found
            .map_or(Polynomial::one(), |(gcd, _)| gcd)
            .mul(&content, field, budget)?,
        cofactors,
    )))
}

/// The greatest polynomial in x alone, and prime to x, that divides all the `polynomials`.
fn content_in_x<F: Field>(
    polynomials: &[&Polynomial<F>],
    field: &F,
    budget: &Budget,
) -> Result<Univariate<F>> {
    // The rows of a long polynomial are mostly coprime, which its first and last already show.
    let mut content = Univariate::default();
    for f in polynomials {
        budget.tick(4 * f.0.len())?;
        for y in [f.degrees().1, f.monomial_content().1] {
            let row: Vec<_> = f.0.iter().filter(|term| term.y == y).collect();
            if row.len() == 1 {
                return Ok(Univariate::one());
            } else if f.0.len() > 1 << 12 && u64::from(f.degrees().0) < f.0.len() as u64 {
                let row = row.iter().map(|term| (term.x, &term.coefficient));
                content = content.gcd(&of_row(row, budget)?, field, budget)?;
                if content.degree() == 0 {
                    return Ok(content);
                }
            }
        }
    }
    let transposed = polynomials.iter().map(|f| f.transposed(budget));
    let transposed = transposed.collect::<Result<Vec<_>>>()?;
    let mut rows: Vec<_> = transposed
        .iter()
        .flat_map(|f| f.0.chunk_by(|a, b| a.x == b.x))
        .collect();
    sort_by_level(&mut rows, |row| (row[row.len() - 1].y - row[0].y).into());
    for row in rows {
        let row = row.iter().map(|term| (term.y, &term.coefficient));
        content = content.gcd(&of_row(row, budget)?, field, budget)?;
        if content.degree() == 0 {
            break;
        }
    }
    Ok(content)
}

/// The polynomial with these ascending `terms`, over the least power of its variable.
fn of_row<'a, F: Field>(
    terms: impl Iterator<Item = (u32, &'a F::Element)>,
    budget: &Budget,
) -> Result<Univariate<F>> {
    let (mut coefficients, mut least) = (Vec::new(), None);
    for (exponent, coefficient) in terms {
        let degree = exponent - *least.get_or_insert(exponent);
        budget.admit(Limit::Terms, degree.into())?;
        budget.resize(&mut coefficients, degree as usize, F::ZERO)?;
        coefficients.push(coefficient.clone());
    }
    Ok(Univariate::new(coefficients))
}

/// `guess` with the cofactors, if it divides both `f` and `g`.
fn if_common_divisor<F: Field>(
    guess: Polynomial<F>,
    [f, g]: [&Polynomial<F>; 2],
    field: &F,
    budget: &Budget,
) -> Result<Option<Divided<F>>> {
    let quotient = |f: &Polynomial<F>| {
        if *f == guess {
            Ok(Some(Polynomial::one()))
        } else {
            f.div_exact(&guess, field, budget)
        }
    };
    let Some(of_f) = quotient(f)? else {
        return Ok(None);
    };
    Ok(quotient(g)?.map(|of_g| (guess, [of_f, of_g])))
}

/// The one of lesser degree in y, if that degree is `height` and it is a gcd. That is common, and
/// spares the interpolation.
fn if_one_divides<F: Field>(
    [f, g]: [&Polynomial<F>; 2],
    height: usize,
    field: &F,
    budget: &Budget,
) -> Result<Option<Divided<F>>> {
    let lower = if g.degrees().1 < f.degrees().1 { g } else { f };
    if lower.degrees().1 as usize != height || content_in_x(&[lower], field, budget)?.degree() > 0 {
        return Ok(None);
    }
    if_common_divisor(lower.primitive(budget)?, [f, g], field, budget)
}

/// The first primes and evaluation points that are tried.
#[cfg(test)]
pub(crate) fn first_choices() -> [Vec<u64>; 2] {
    let primes = crate::field::modular::Prime::large()
        .take(3)
        .map(|p| p.value);
    let points = (0..3).map(brown::first_point).flat_map(|t| [t, t + 1]);
    [primes.collect(), points.collect()]
}

#[cfg(test)]
mod tests {
    use rand::Rng;
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::field::samples::*;

    test_in_every_field!(
        a_common_factor_is_found_whatever_the_cofactors,
        common_factor,
        300
    );

    fn common_factor<F: Field>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        let [common, a, b] =
            [4, 3, 3].map(|terms| Polynomial::random(field, rng.random_range(1..=terms), 3, rng));
        let times = |f: &Polynomial<F>, g: &Polynomial<F>| f.mul(g, field, budget).unwrap();
        // Neighbours are coprime, so this is the whole gcd.
        let cofactors = [
            times(&a, &b),
            times(&a, &b).add(&Polynomial::one(), field, budget)?,
            Polynomial::default(),
        ];
        let products = cofactors.map(|cofactor| times(&common, &cofactor));
        let (gcd, cofactors) = Polynomial::gcd_and_cofactors(&products, field, budget)?;
        assert_eq!(
            gcd.normalised(field, budget),
            common.normalised(field, budget)
        );
        for (cofactor, product) in cofactors.iter().zip(&products) {
            assert_eq!(times(&gcd, cofactor), *product);
        }
        Ok(())
    }
}
