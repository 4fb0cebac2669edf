//! A branch that is given by polynomials x(t) and y(t).

use super::BranchType;
use crate::budget::{Budget, Limit};
use crate::error::{Error, ErrorKind, Result};
use crate::field::{Arithmetic, gcd_u64, with_field};
use crate::polynomial::{Field, Ideal, Polynomial, Series};

/// x(t) and y(t), in the ring of t and r.
#[derive(Clone, Debug)]
pub(super) struct ParametrisedBranch(Ideal);

fn invalid<T>(message: impl Into<String>) -> Result<T> {
    Err(Error::new(ErrorKind::InvalidArgument, message))
}

/// Two generators in one variable, written in the first.
fn in_one_variable<F: Field>(ideal: &Ideal, field: &F) -> Option<[Polynomial<F>; 2]> {
    let [x, y] = ideal.generators(field) else {
        return None;
    };
    match (x.degrees(), y.degrees()) {
        ((_, 0), (_, 0)) => Some([x.clone(), y.clone()]),
        ((0, _), (0, _)) => Some([x, y].map(|f| f.clone().with_exponents(|_, k| (k, 0)))),
        _ => None,
    }
}

fn terms_of<F: Field>(f: &Polynomial<F>, keeps: impl Fn(u64) -> bool) -> Polynomial<F> {
    let terms = f.terms().iter().filter(|term| keeps(term.x.into()));
    Polynomial::from_distinct_terms(terms.cloned().collect())
}

impl ParametrisedBranch {
    pub fn could_be(ideal: &Ideal) -> bool {
        with_field!(ideal.ring(), |field| in_one_variable(ideal, field)
            .is_some())
    }

    pub fn of(coordinates: &Ideal, budget: &Budget) -> Result<(Self, BranchType)> {
        budget.enter("resolving a parametrised branch");
        with_field!(coordinates.ring(), |field| {
            let Some(given) = in_one_variable(coordinates.written(budget)?, field) else {
                return invalid("a parametrisation is two polynomials in one variable");
            };
            let start = given.each_ref().map(|f| terms_of(f, |degree| degree == 0));
            if start
                != coordinates
                    .ring()
                    .centre(field)
                    .map(|c| Polynomial::monomial(c, 0, 0))
            {
                budget.warn("the parameter 0 does not go to the origin, or to the given point, and the answer is about the point where it goes");
            }
            let centred = given.each_ref().map(|f| terms_of(f, |degree| degree > 0));
            let exponents = characteristic_exponents(&centred, field, budget)?;
            let branch = Self(Ideal::new(coordinates.ring().with_root(), given.into()));
            Ok((
                branch,
                BranchType::from_characteristic_exponents(&exponents)?,
            ))
        })
    }

    /// The whole of y(t).
    pub fn separating_order(&self) -> u64 {
        let degree = with_field!(self.0.ring(), |field| self.0.generators(field)[1]
            .degrees()
            .0);
        1 + u64::from(degree.max(1))
    }

    /// x(t), y(t) below `order`, and the minimal polynomial r of the root 0.
    pub fn up_to(&self, order: u64) -> Ideal {
        with_field!(self.0.ring(), |field| {
            let given = self.0.generators(field);
            let y = terms_of(&given[1], |degree| degree < order);
            let root = Polynomial::monomial(field.integer(1.into()), 0, 1);
            Ideal::new(self.0.ring().clone(), vec![given[0].clone(), y, root])
        })
    }
}

/// Both polynomials vanish at 0.
fn characteristic_exponents<F: Field>(
    pair: &[Polynomial<F>; 2],
    field: &F,
    budget: &Budget,
) -> Result<Vec<i64>> {
    if pair.iter().all(Polynomial::is_zero) {
        return invalid("the parametrisation is constant");
    }
    if pair.iter().any(|f| f.order() == Some(1)) {
        return Ok(vec![1]);
    }
    let degree = pair
        .iter()
        .map(|f| f.degrees().0 as usize)
        .max()
        .unwrap_or(0);
    let (mut precision, mut is_primitive) = (1, false);
    // A primitive parametrisation has a finite conductor, so some precision is enough.
    loop {
        let is_on_axis = pair.iter().any(Polynomial::is_zero);
        if !is_primitive && (is_on_axis || precision > 2 * degree) {
            require_primitive(pair, field, budget)?;
            is_primitive = true;
        }
        budget.admit(Limit::Terms, precision as u64)?;
        let [x, y] = pair
            .each_ref()
            .map(|f| Series::of_polynomial(f, precision, budget));
        let series = [x?, y?];
        if let Some(exponents) = hamburger_noether(series, field, budget)? {
            return Ok(exponents);
        }
        precision *= 2;
    }
}

/// By Lüroth's theorem x and y generate some K(u), and u(t) - u(s) is the gcd of their differences.
fn require_primitive<F: Field>(
    pair: &[Polynomial<F>; 2],
    field: &F,
    budget: &Budget,
) -> Result<()> {
    let difference = |f: &Polynomial<F>| f.sub(&f.transposed(budget)?, field, budget);
    let differences = [difference(&pair[0])?, difference(&pair[1])?];
    let (gcd, _) = Polynomial::gcd_and_cofactors(&differences, field, budget)?;
    match gcd.order() {
        Some(sheets @ 2..) => invalid(format!(
            "the parametrisation covers its branch {sheets} times, since both coordinates are \
             polynomials in one polynomial of order {sheets}; take that for the parameter"
        )),
        _ => Ok(()),
    }
}

/// A quotient of series, so that none need be inverted.
#[derive(Clone)]
struct Fraction<F: Field>([Series<F>; 2]);

impl<F: Field> Fraction<F> {
    fn order(&self) -> u64 {
        self.0[0].order() - self.0[1].order()
    }

    /// `self / other^exponent`.
    fn over(self, other: &Self, exponent: u64, field: &F, budget: &Budget) -> Result<Self> {
        let [top, bottom] = self.0;
        Ok(Self([
            top.times_power(&other.0[1], exponent, field, budget)?,
            bottom.times_power(&other.0[0], exponent, field, budget)?,
        ]))
    }

    /// A unit less its constant term; `None` if the precision does not tell the order of that.
    fn centred(self, field: &F, budget: &Budget) -> Result<Option<Self>> {
        let [mut top, mut bottom] = self.0;
        let constant = field.quotient(top.leading()?, bottom.leading()?, budget)?;
        top.subtract(&bottom, &constant, field, budget)?;
        top.skip_zeros();
        bottom.truncate(top.precision());
        // A common power of t would make the orders double at each step.
        let common = bottom.order();
        Ok((top.precision() > 0).then(|| Self([top.lowered(common), bottom.lowered(common)])))
    }
}

/// Blows up along the branch. An order that the multiplicity does not divide gives the next exponent.
fn hamburger_noether<F: Field>(
    series: [Series<F>; 2],
    field: &F,
    budget: &Budget,
) -> Result<Option<Vec<i64>>> {
    let one = Series::power_of_t(0, series[0].precision(), budget)?;
    let mut pair = series.map(|series| Fraction([series, one.clone()]));
    pair.sort_by_key(Fraction::order);
    let [mut a, mut b] = pair;
    let (mut exponents, mut exponent) = (vec![a.order() as i64], 0);
    loop {
        exponent += b.order() as i64;
        if !b.order().is_multiple_of(a.order()) {
            exponents.push(exponent);
        }
        if gcd_u64(a.order(), b.order()) == 1 {
            return Ok(Some(exponents));
        }
        // Euclid's algorithm on the orders, until b is a unit.
        loop {
            let quotient = b.order() / a.order();
            b = b.over(&a, quotient, field, budget)?;
            if b.order() == 0 {
                break;
            }
            std::mem::swap(&mut a, &mut b);
        }
        let Some(next) = b.centred(field, budget)? else {
            return Ok(None);
        };
        b = next;
    }
}

#[cfg(test)]
mod tests {
    use rand::Rng;
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::field::samples::*;
    use crate::polynomial::Term;

    test_in_every_field!(
        exponents_survive_changes_of_parameter_and_coordinates,
        exponents,
        12
    );

    fn exponents<F: Field>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        // With several pairs, the exponents of y(t) are the characteristic ones only in the tame case.
        let known: [&[i64]; 5] = [&[2, 3], &[2, 7], &[3, 5], &[4, 6, 7], &[6, 9, 10]];
        let known = known[rng.random_range(0..5)];
        if known.len() > 2
            && (known[0] as u64).is_multiple_of(field.characteristic().max(1))
            && field.characteristic() > 0
        {
            return Ok(());
        }
        let term = |x, coefficient| Term {
            x,
            y: 0,
            coefficient,
        };
        let t = Polynomial::from_terms(
            vec![term(1, F::ONE), term(2, element(field, rng))],
            field,
            budget,
        )?;
        let x = t.pow(known[0] as u64, field, budget)?;
        let mut y = x.scaled(&element(field, rng), field, budget)?;
        for &exponent in &known[1..] {
            y = y.add(&t.pow(exponent as u64, field, budget)?, field, budget)?;
        }
        let x = x.add(&y.pow(2, field, budget)?, field, budget)?;
        assert_eq!(
            characteristic_exponents(&[y.clone(), x.clone()], field, budget)?,
            known
        );
        let doubled = [x, y].map(|f| f.clone().with_exponents(|t, _| (2 * t, 0)));
        let refusal = require_primitive(&doubled, field, budget).unwrap_err();
        assert!(refusal.message().contains("2 times"), "{refusal}");
        Ok(())
    }
}
