//! Resultants and first subresultants with respect to y.
//!
//! They are determinants, so they commute with every map of rings. Over Q, number fields and finite
//! fields they are therefore computed for integer polynomials that map to the given ones.

mod bounds;
mod fourier;
mod integers;
mod parameter;
mod remainders;

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Element, Integer, Univariate};
use crate::polynomial::{Field, Polynomial, Term, sort_by_level};
use bounds::Span;
pub(crate) use fourier::primes_for_degree;
pub(super) use parameter::in_one_parameter;

/// For each power of y, the terms of its coefficient by ascending exponent of x. The last has some.
type Rows<C> = Vec<Vec<(u64, C)>>;

impl<F: Field> Polynomial<F> {
    /// The resultant with respect to y, up to a constant. Both have y.
    pub fn resultant(&self, other: &Self, field: &F, budget: &Budget) -> Result<Univariate<F>> {
        match subresultant([self, other], 0, field, budget)? {
            Some(mut coefficients) => Ok(coefficients.swap_remove(0)),
            None => remainders::resultant(self, other, field, budget),
        }
    }

    /// The subresultant `s[0] + s[1] y`, up to a constant. It is in the ideal of the two, and where
    /// the resultant vanishes and `s[1]` does not, it is the gcd of their restrictions. `None` if
    /// their degrees in y or the field do not allow it.
    pub fn first_subresultant(
        &self,
        other: &Self,
        field: &F,
        budget: &Budget,
    ) -> Result<Option<[Univariate<F>; 2]>> {
        let (a, b) = (self.degrees().1, other.degrees().1);
        if a.min(b) == 0 || a.max(b) == 1 {
            return Ok(None);
        }
        Ok(subresultant([self, other], 1, field, budget)?.and_then(|s| s.try_into().ok()))
    }

    /// Measures of the work for the resultants with respect to x and to y, to choose between them.
    pub fn costs_of_resultants(&self, other: &Self, budget: &Budget) -> Result<[u128; 2]> {
        let ((m, a), (n, b)) = (self.degrees(), other.degrees());
        let [m, a, n, b] = [m, a, n, b].map(u128::from);
        let cost = |kept: fn(&Term<F>) -> u32, [a, b]: [u128; 2], degree: u128| {
            budget.tick(self.0.len() + other.0.len())?;
            let step = integers::step(self.0.iter().chain(&other.0).map(|term| kept(term).into()));
            Ok(degree / u128::from(step) * (a * b + 16) * (a + b))
        };
        let degree = m * b + n * a;
        Ok([
            cost(|term| term.y, [m, n], degree)?,
            cost(|term| term.x, [a, b], degree)?,
        ])
    }
}

/// The coefficients of the subresultant of degree `j`; `None` if the field is no image of Z[a].
fn subresultant<F: Field>(
    pair: [&Polynomial<F>; 2],
    j: usize,
    field: &F,
    budget: &Budget,
) -> Result<Option<Vec<Univariate<F>>>> {
    let [Some(f), Some(g)] = [
        lifted(pair[0], field, budget)?,
        lifted(pair[1], field, budget)?,
    ] else {
        return Ok(None);
    };
    // Kronecker's substitution writes the field's root as a power of x that the answer lacks.
    let width = match field.degree() {
        1 => u64::MAX,
        _ => Span::of([&f, &g], j, budget)?.map_or(1, |span| span.high + 1),
    };
    let packed = |row: Vec<(u64, Vec<Integer>)>| {
        budget.tick(64 * row.len())?;
        let terms = row.into_iter().flat_map(|(x, digits)| {
            (digits.into_iter().zip(0..)).map(move |(n, k)| (x + k * width, n))
        });
        let mut terms: Vec<_> = terms.filter(|(_, n)| !n.is_zero()).collect();
        sort_by_level(&mut terms, |term| term.0);
        Ok(terms)
    };
    let [f, g] = [f, g].map(|rows| rows.into_iter().map(packed).collect::<Result<_>>());
    let found = integers::subresultant([f?, g?], j, field.characteristic(), budget)?;
    let unpacked = |terms: Vec<(u64, Integer)>| {
        let length = terms.iter().map(|term| term.0 % width + 1).max();
        budget.admit(Limit::Terms, length.unwrap_or(0))?;
        let mut coefficients =
            budget.collect((0..length.unwrap_or(0) as usize).map(|_| F::ZERO))?;
        let (root, mut power, mut exponent) = (field.root(), F::ONE, 0);
        for (x, n) in terms {
            while exponent < x / width {
                (power, exponent) = (field.mul(&power, &root, budget)?, exponent + 1);
            }
            budget.spend(16 + n.words() * power.words())?;
            field.add(
                &mut coefficients[(x % width) as usize],
                &field.times(&power, &n),
                budget,
            )?;
        }
        Ok(Univariate::new(coefficients))
    };
    found
        .into_iter()
        .map(unpacked)
        .map(|s| s.map(Some))
        .collect()
}

/// A multiple of `f`, with each coefficient as an integer polynomial in the field's root.
fn lifted<F: Field>(
    f: &Polynomial<F>,
    field: &F,
    budget: &Budget,
) -> Result<Option<Rows<Vec<Integer>>>> {
    let height = u64::from(f.degrees().1) + 1;
    budget.admit(Limit::Terms, height)?;
    let mut rows = budget.filled(Vec::new(), height as usize)?;
    let integer = |c: &F::Element| {
        let [numerator, denominator] = field.as_fraction(c)?;
        denominator.is_one().then_some(numerator)
    };
    for term in f.integral(budget)?.terms() {
        budget.spend(32 + term.coefficient.words())?;
        let digits = field.in_powers_of_root(&term.coefficient, budget)?;
        let Some(digits) = digits.coefficients().iter().map(integer).collect() else {
            return Ok(None);
        };
        rows[term.y as usize].push((term.x.into(), digits));
    }
    Ok(Some(rows))
}

#[cfg(test)]
mod tests {
    use rand::Rng;
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::field::samples::*;

    test_in_every_field!(both_routes_give_one_resultant, both_routes, 150);
    test_in_every_field!(the_first_subresultant_finds_a_zero, common_zero, 100);

    /// Sparse, so that remainder sequences skip degrees and leading coefficients vanish.
    fn with_y<F: Field>(field: &F, rng: &mut ChaCha8Rng) -> Polynomial<F> {
        let degree = if field.degree() > 3 { 2 } else { 4 };
        let f = Polynomial::random(field, rng.random_range(1..7), degree, rng);
        match f.degrees().1 {
            0 => f
                .add(
                    &Polynomial::monomial(F::ONE, 1, 2),
                    field,
                    &Budget::default(),
                )
                .unwrap(),
            _ => f,
        }
    }

    fn both_routes<F: Field>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        let (f, g) = (with_y(field, rng), with_y(field, rng));
        assert_eq!(
            f.resultant(&g, field, budget)?.monic(field, budget)?,
            remainders::resultant(&f, &g, field, budget)?.monic(field, budget)?
        );
        Ok(())
    }

    /// Curves through the graph of a function c(x) have a subresultant that vanishes on it.
    fn common_zero<F: Field>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        let c = Univariate::new(vec![element(field, rng), element(field, rng)]);
        let graph = Polynomial::monomial(F::ONE, 0, 1).sub(&Polynomial::in_x(&c), field, budget)?;
        let (f, g) = (with_y(field, rng), with_y(field, rng));
        let through = graph.mul(&g, field, budget)?;
        let found = (graph.mul(&f, field, budget)?).first_subresultant(&through, field, budget)?;
        if let Some([constant, slope]) = found {
            let product = slope.mul(&c, field, budget)?;
            assert_eq!(
                Univariate::default().sub(&product, field, budget)?,
                constant
            );
            let of_cofactors = f.resultant(&g, field, budget)?;
            assert_eq!(
                slope.monic(field, budget)?,
                of_cofactors.monic(field, budget)?
            );
        }
        Ok(())
    }
}
