//! Greatest common divisors in two variables. Images modulo primes bound the degree and suggest
//! the answer, and exact division proves it.

use std::cmp::Reverse;

use super::gcd_image::Images;
use super::{Polynomial, Term};
use crate::algebra::modular::{Lift, Prime, Residues, with_reduction};
use crate::algebra::{Field, Number, Univariate, gcd_u64};
use crate::budget::{Budget, Limit};
use crate::error::{Error, Result};

/// A gcd, and what each argument is when divided by it.
pub(super) type Divided = (Polynomial, [Polynomial; 2]);

impl Polynomial {
    /// A gcd of `polynomials`, not all of which are zero, and each of them divided by it.
    pub fn gcd_and_cofactors(
        polynomials: &[Self],
        field: &Field,
        budget: &Budget,
    ) -> Result<(Self, Vec<Self>)> {
        let mut order: Vec<_> = (0..polynomials.len())
            .filter(|&k| !polynomials[k].is_zero())
            .collect();
        order.sort_by_key(|&k| polynomials[k].0.len());
        let (mut gcd, mut cofactors) = (Self::default(), vec![Self::default(); polynomials.len()]);
        for (done, &k) in order.iter().enumerate() {
            let (common, [lost, cofactor]) = gcd.gcd_with(&polynomials[k], field, budget)?;
            if lost != Self::one() {
                for &earlier in &order[..done] {
                    cofactors[earlier] = cofactors[earlier].mul(&lost, field, budget)?;
                }
            }
            (gcd, cofactors[k]) = (common, cofactor);
        }
        Ok((gcd, cofactors))
    }

    /// They are not both zero.
    pub(super) fn gcd_with(&self, other: &Self, field: &Field, budget: &Budget) -> Result<Divided> {
        let pause = || budget.tick(self.0.len() + other.0.len());
        if self.is_zero() || other.is_zero() {
            pause()?;
            let cofactor = |f: &Self| {
                if f.is_zero() {
                    Self::default()
                } else {
                    Self::one()
                }
            };
            return Ok((self.add(other), [cofactor(self), cofactor(other)]));
        }
        budget.spend(16 * (self.0.len() + other.0.len()))?;
        let orders = [self.monomial_content(), other.monomial_content()];
        let shared = (orders[0].0.min(orders[1].0), orders[0].1.min(orders[1].1));
        let mut steps = (0, 0);
        for (f, order) in [self, other].into_iter().zip(orders) {
            for term in f.terms() {
                if steps != (1, 1) {
                    steps = (
                        gcd_u64(steps.0, (term.x - order.0).into()),
                        gcd_u64(steps.1, (term.y - order.1).into()),
                    );
                }
            }
        }
        // A gcd commutes with x -> x^k and with the exchange of x and y.
        let steps = (steps.0.max(1) as u32, steps.1.max(1) as u32);
        let deflate = |f: &Self, order: (u32, u32)| {
            f.with_exponents(|x, y| ((x - order.0) / steps.0, (y - order.1) / steps.1))
        };
        let inflate = |f: &Self, order: (u32, u32)| {
            f.with_exponents(|x, y| (x * steps.0 + order.0, y * steps.1 + order.1))
        };
        let (f, g) = (deflate(self, orders[0]), deflate(other, orders[1]));
        pause()?;
        let (a, b) = (f.degrees(), g.degrees());
        let found = if f.0.len() == 1 || g.0.len() == 1 {
            None
        } else if a.1.max(b.1) / 2 <= a.0.max(b.0) {
            proper_gcd(&f, &g, field, budget)?
        } else {
            let found = proper_gcd(&f.transposed(), &g.transposed(), field, budget)?;
            found.map(|(gcd, cofactors)| {
                (
                    gcd.transposed(),
                    cofactors.map(|cofactor| cofactor.transposed()),
                )
            })
        };
        pause()?;
        let (gcd, [f, g]) = found.unwrap_or((Self::one(), [f, g]));
        let rest = orders.map(|order| (order.0 - shared.0, order.1 - shared.1));
        Ok((
            inflate(&gcd, shared),
            [inflate(&f, rest[0]), inflate(&g, rest[1])],
        ))
    }

    /// The quotient by a known factor.
    fn divided_by(&self, factor: &Self, field: &Field, budget: &Budget) -> Result<Self> {
        self.div_exact(factor, field, budget)?
            .ok_or_else(|| Error::internal("a factor does not divide"))
    }
}

/// The gcd of polynomials that neither x nor y divides; `None` if it is 1.
fn proper_gcd(
    f: &Polynomial,
    g: &Polynomial,
    field: &Field,
    budget: &Budget,
) -> Result<Option<Divided>> {
    let found = gcd_of_full_height(f, g, field, budget)?;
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
fn content_in_x(polynomials: &[&Polynomial], field: &Field, budget: &Budget) -> Result<Univariate> {
    let has_lone_term = |f: &&Polynomial| {
        let height = f.degrees().1;
        [0, height]
            .iter()
            .any(|&y| f.0.iter().filter(|term| term.y == y).count() == 1)
    };
    if polynomials.iter().any(has_lone_term) {
        return Ok(Univariate::one());
    }
    let transposed: Vec<_> = polynomials.iter().map(|f| f.transposed()).collect();
    let mut rows: Vec<_> = transposed
        .iter()
        .flat_map(|f| f.0.chunk_by(|a, b| a.x == b.x))
        .collect();
    rows.sort_by_key(|row| row[row.len() - 1].y - row[0].y);
    let mut content = Univariate::default();
    for row in rows {
        let mut coefficients = Vec::new();
        for term in row {
            budget.admit(Limit::Terms, (term.y - row[0].y).into())?;
            coefficients.resize((term.y - row[0].y) as usize, Number::ZERO);
            coefficients.push(term.coefficient.clone());
        }
        content = content.gcd(&Univariate::new(coefficients), field, budget)?;
        if content.degree() == 0 {
            break;
        }
    }
    Ok(content)
}

/// A common divisor of the greatest degree in y; `None` if that degree is 0.
fn gcd_of_full_height(
    f: &Polynomial,
    g: &Polynomial,
    field: &Field,
    budget: &Budget,
) -> Result<Option<Divided>> {
    let integral = [f.integral(budget)?, g.integral(budget)?];
    let divide_by = |guess: Polynomial| -> Result<Option<Divided>> {
        let quotient = |f: &Polynomial| {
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
    };
    // A lucky prime has the least degree in y, and then the greatest degrees in x.
    let (mut lift, mut best_shape) = (Lift::default(), (usize::MAX, Reverse(0), Reverse(0)));
    let mut shorter = Some(&integral[usize::from(g.degrees().1 < f.degrees().1)]);
    let mut votes = 0u64;
    // It ends: all but finitely many primes are lucky, and late attempts interpolate rightly. Their
    // images outvote a wrong shape, and reconstruction bears finitely many wrong residues.
    for (prime, attempt) in Prime::large().zip(0..) {
        let guess = with_reduction!(field, prime, |ring| {
            let Some(mut images) =
                Images::new(ring, [&integral[0], &integral[1]], attempt, budget)?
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
            if let Some(whole) = shorter
                .take()
                .filter(|shorter| shorter.degrees().1 as usize == height)
                && content_in_x(&[whole], field, budget)?.degree() == 0
                && let Some(found) = divide_by(whole.primitive(budget)?)?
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
            }
            votes += 1;
            let entry = |k: usize| {
                rows[k % rows.len()]
                    .get(k / rows.len())
                    .cloned()
                    .unwrap_or_else(|| ring.zero())
            };
            lift.guess(
                ring,
                &(0..width * rows.len()).map(entry).collect::<Vec<_>>(),
                budget,
            )?
        });
        let Some((numerators, _)) = guess else {
            continue;
        };
        let rows = best_shape.0;
        let terms = numerators
            .into_iter()
            .enumerate()
            .filter(|(_, c)| !c.is_zero());
        let guess = Polynomial(
            terms
                .map(|(k, coefficient)| Term {
                    x: (k / rows) as u32,
                    y: (k % rows) as u32,
                    coefficient,
                })
                .collect(),
        );
        if guess.degrees().1 as usize == rows - 1
            && let Some(found) = divide_by(guess.primitive(budget)?)?
        {
            return Ok(Some(found));
        }
    }
    Err(Error::internal("no prime is left"))
}
