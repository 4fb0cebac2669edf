//! A chain of free points on which some curves stay together, passed in one step.
//!
//! Let f have order m in y. Its multiplicity is m at the first n points of the smooth curve
//! y = φ(x), and all of it goes on to the next, if the coefficient of `y^j` in `f(x, φ + y)` has
//! order above `n (m - j)`. Its strict transform there is `f(x, φ + x^n y) / x^(n m)`.
//!
//! That condition is checked exactly, so the choice of φ bears only on the length of the step. The
//! root of the derivative of order m - 1 has maximal contact. But a long chain of a short polynomial
//! mostly comes from a gap in its exponents of x, before which it is a power of a smooth curve. With
//! that curve for φ, the terms before the gap vanish identically, and few coefficients of φ matter.

mod parts;
mod transform;

use super::series::extend_root;
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Element, Integer, Univariate};
use crate::polynomial::{Field, Polynomial, Term};
use parts::{Part, smooth_start, while_sparse};
pub(crate) use transform::Solving;

/// A shorter chain is passed point by point.
pub(crate) const LONG_RUN: usize = 16;

/// `columns(k, end)` gives the terms of polynomial k before some column, and that column. It is `end`,
/// or an earlier one soon after a wide gap, but no earlier than the last time.
pub(crate) type Columns<'a, F> = dyn FnMut(usize, u64) -> Result<(Polynomial<F>, u64)> + 'a;

/// A smooth curve that is transversal to x = 0, and the number of its points that are passed.
#[derive(Clone, Debug)]
pub(crate) struct Chain<F: Field> {
    pub length: u64,
    /// The first coefficients of φ. Without an equation, the others are zero.
    known: Vec<F::Element>,
    equation: Option<Polynomial<F>>,
    /// The coefficients of φ have no denominator but its powers.
    pub unit: F::Element,
    pub solving: Solving,
}

/// Where the curve of the next try comes from.
enum Guess<F: Field> {
    BeforeGap,
    Curve(Polynomial<F>),
    MaximalContact,
}

/// The order in y along x = 0, which does not divide `f`.
pub(crate) fn height<F: Field>(f: &Polynomial<F>) -> u64 {
    f.terms()[0].y.into()
}

impl<F: Field> Chain<F> {
    /// The points of these slopes.
    pub fn along(slopes: impl Iterator<Item = F::Element>) -> Self {
        let known: Vec<_> = [F::ZERO].into_iter().chain(slopes).collect();
        Self {
            length: known.len() as u64 - 1,
            known,
            equation: None,
            unit: F::ONE,
            solving: Solving::IfLate,
        }
    }

    /// The longest chain of at most `most` points, for polynomials of these positive `heights`; `None`
    /// unless it is long.
    pub fn longest(
        heights: &[u64],
        columns: &mut Columns<F>,
        most: u64,
        field: &F,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let (mut chain, mut stride) = (Self::along(std::iter::empty()), LONG_RUN as u64);
        let is_wild = |k: usize| field.characteristic_divides(heights[k]);
        let leader = (0..heights.len()).min_by_key(|&k| (is_wild(k), heights[k]));
        let (leader, mut guess) = (leader.unwrap_or(0), Guess::BeforeGap);
        // It ends: the curves are not all powers of one, unless `most` bounds the chain.
        while chain.length < most {
            budget.admit(Limit::Points, chain.length)?;
            let (mut wanted, mut all) = (most.min(chain.length + stride), Vec::new());
            for (k, &m) in heights.iter().enumerate() {
                let end = m.saturating_mul(wanted).saturating_add(1);
                budget.admit(Limit::Exponent, end)?;
                all.push(columns(k, end)?);
                wanted = wanted.min((all[k].1 - 1) / m).max(chain.length);
            }
            let (first, end) = (&all[leader].0, all[leader].1);
            let start = match std::mem::replace(&mut guess, Guess::BeforeGap) {
                Guess::BeforeGap => smooth_start(first, end, field, budget)?,
                Guess::Curve(equation) => Some(equation),
                Guess::MaximalContact => None,
            };
            let mut next = match start {
                Some(equation) => Self::on(equation),
                None if is_wild(leader) => break,
                None => chain.of_maximal_contact(first, wanted, field, budget)?,
            };
            let parts = all
                .iter()
                .map(|(f, end)| next.parts(f, *end, field, budget));
            let parts = parts.collect::<Result<Vec<_>>>()?;
            // What is computed starts at the first part that does not vanish, and doubles.
            let plain = (parts.iter().zip(heights))
                .flat_map(|(parts, &m)| parts.iter().map(move |part| (part, m)))
                .filter(|(part, m)| (part.zero_rows as u64) < *m)
                .map(|(part, m)| part.order / (m - part.zero_rows as u64));
            let start = plain.min().filter(|&start| start < wanted).unwrap_or(0);
            if start > chain.length {
                wanted = wanted.min(start + LONG_RUN as u64);
            }
            (next.length, stride) = (wanted, wanted - start + LONG_RUN as u64);
            for (parts, &m) in parts.iter().zip(heights) {
                next.shorten_for(parts, m, field, budget)?;
            }
            let mut goes_on = next.length == wanted;
            if let Some(equation) = &next.equation {
                if goes_on {
                    guess = Guess::Curve(equation.clone());
                } else if next.goes_on_elsewhere(&parts, heights, field, budget)? {
                    // The terms that end one curve may belong to a longer start.
                    let (ahead, reached) = (2 * (next.length + 2 * LONG_RUN as u64), chain.length);
                    let (f, end) = while_sparse(
                        columns,
                        leader,
                        all.swap_remove(leader),
                        heights[leader] * ahead,
                    )?;
                    let curve = smooth_start(&f, end, field, budget)?;
                    guess = match curve.filter(|curve| next.length > reached && curve != equation) {
                        Some(curve) => Guess::Curve(curve),
                        None => Guess::MaximalContact,
                    };
                    goes_on = true;
                }
            }
            if next.length > chain.length {
                chain = next;
            }
            if !goes_on {
                break;
            }
        }
        if chain.length < LONG_RUN as u64 {
            return Ok(None);
        }
        // After a polynomial φ the transforms keep their gaps, for a later chain.
        if chain.equation.is_none() || chain.length <= 4 * LONG_RUN as u64 {
            chain.make_explicit(field, budget)?;
        }
        Ok(Some(chain))
    }

    fn on(equation: Polynomial<F>) -> Self {
        Self {
            unit: equation.terms()[0].coefficient.clone(),
            equation: Some(equation),
            ..Self::along(std::iter::empty())
        }
    }

    /// The first `length` points of the derivative of `f` that is smooth.
    fn of_maximal_contact(
        &self,
        f: &Polynomial<F>,
        length: u64,
        field: &F,
        budget: &Budget,
    ) -> Result<Self> {
        let (order, mut terms) = (height(f) as u32 - 1, Vec::new());
        for term in f.terms().iter().filter(|t| t.y >= order) {
            let y = term.y - order;
            if u64::from(term.x) + u64::from(y) <= length {
                budget.spend(16 * (1 + order as usize) + term.coefficient.words())?;
                let binomial = Integer::binomial(term.y as usize, order as usize);
                let coefficient = field.times(&term.coefficient, &binomial);
                terms.push(Term {
                    x: term.x,
                    y,
                    coefficient,
                });
            }
        }
        let derivative = Polynomial::from_distinct_terms(terms);
        // Any curve with the same chain agrees with its root that far.
        let mut known = self.known.clone();
        known.truncate(self.length as usize + 1);
        extend_root(&derivative, &mut known, length as usize + 1, field, budget)?;
        Ok(Self {
            unit: derivative.terms()[0].coefficient.clone(),
            ..Self::along(known.into_iter().skip(1))
        })
    }

    /// The first `length` coefficients of φ, or all if they are fewer.
    pub fn series(&self, length: u64, field: &F, budget: &Budget) -> Result<Vec<F::Element>> {
        budget.admit(Limit::Terms, length)?;
        let mut series = self.known[..self.known.len().min(length as usize)].to_vec();
        if let Some(equation) = &self.equation {
            extend_root(equation, &mut series, length as usize, field, budget)?;
        }
        Ok(series)
    }

    /// Cuts φ off after the chain, so that its transforms are those of single blow-ups, in the charts
    /// `y -> x (c + y)`. Gives each slope c.
    pub fn make_explicit(&mut self, field: &F, budget: &Budget) -> Result<&[F::Element]> {
        self.known = self.series(self.length + 1, field, budget)?;
        self.equation = None;
        Ok(&self.known[1..])
    }

    fn shorten_for(&mut self, parts: &[Part<F>], m: u64, field: &F, budget: &Budget) -> Result<()> {
        let ends: Vec<_> = (0..m).map(|j| self.length * (m - j) + 1).collect();
        for term in self.shifted(parts, &ends, field, budget)?.terms() {
            let length = u64::from(term.x).saturating_sub(1) / (m - u64::from(term.y));
            self.length = self.length.min(length);
        }
        Ok(())
    }

    /// Whether the polynomials leave the curve after the chain, but all for one point.
    fn goes_on_elsewhere(
        &self,
        parts: &[Vec<Part<F>>],
        heights: &[u64],
        field: &F,
        budget: &Budget,
    ) -> Result<bool> {
        let mut tangents = Univariate::one();
        for (parts, &m) in parts.iter().zip(heights) {
            let ends: Vec<_> = (0..=m).map(|j| (self.length + 1) * (m - j) + 1).collect();
            let mut face = vec![F::ZERO; ends.len()];
            for term in self.shifted(parts, &ends, field, budget)?.into_terms() {
                if u64::from(term.x) + 1 < ends[term.y as usize] {
                    return Ok(false);
                }
                face[term.y as usize] = term.coefficient;
            }
            tangents = tangents.mul(&Univariate::new(face), field, budget)?;
        }
        let factors = tangents.squarefree(field, budget)?;
        Ok(matches!(&factors[..], [(factor, _)] if factor.degree() == 1))
    }

    /// Keeps only the points of an explicit chain that `f` follows as a whole.
    pub fn shorten_to(&mut self, f: &Polynomial<F>, field: &F, budget: &Budget) -> Result<()> {
        let parts = self.parts(f, u64::MAX, field, budget)?;
        self.shorten_for(&parts, height(f), field, budget)?;
        self.make_explicit(field, budget).map(drop)
    }
}

#[cfg(test)]
mod tests {
    use rand::Rng;
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::field::samples::*;

    test_in_every_field!(a_chain_is_its_single_blow_ups, single_blow_ups, 3);

    fn single_blow_ups<F: Field>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        let monomial = |x, y| Polynomial::monomial(F::ONE, x, y);
        if field.characteristic() == 0 && field.degree() + field.parameters().len() > 2 {
            return Ok(());
        }
        let is_cheap = field.degree() == 1 && field.parameters().is_empty();
        let (m, n) = match is_cheap {
            true => (rng.random_range(2..4), [17, 90][rng.random_range(0..2)]),
            false => (2, 17),
        };
        let line = monomial(0, 1).sub(
            &Polynomial::monomial(element(field, rng), 1, 0),
            field,
            budget,
        )?;
        let curve = line.add(&monomial(rng.random_range(0..2), 2), field, budget)?;
        let power = curve.pow(m.into(), field, budget)?;
        let f = power.add(&monomial(m * n + 1, 0), field, budget)?;
        let found = Chain::longest(
            &[m.into()],
            &mut |_, end| {
                let terms = f.terms().iter().filter(|term| u64::from(term.x) < end);
                Ok((Polynomial(terms.cloned().collect()), end))
            },
            u64::MAX,
            field,
            budget,
        )?;
        let Some(mut chain) = found else {
            assert!(field.characteristic_divides(m.into()));
            return Ok(());
        };
        assert_eq!(chain.length, u64::from(n));
        let implicit = chain.transform(&f, 2, field, budget)?;
        assert_eq!(implicit.terms()[1], monomial(1, 0).terms()[0]);

        let mut expected = f.clone();
        for (slope, done) in chain.make_explicit(field, budget)?.iter().zip(1..) {
            let terms = expected
                .terms()
                .iter()
                .filter(|t| t.x + t.y < m * (n + 1 - done) + 3);
            let blown_up = Polynomial(terms.cloned().collect()).map(|term| Term {
                x: term.x + term.y - m,
                ..term.clone()
            });
            expected = blown_up.translated(&[F::ZERO, slope.clone()], field, budget)?;
        }
        assert_eq!(chain.transform(&f, 3, field, budget)?, expected);
        Ok(())
    }
}
