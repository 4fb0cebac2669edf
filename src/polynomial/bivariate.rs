//! Sparse polynomials in two variables over a field.

use std::borrow::Cow;

use crate::budget::{Budget, pages};
use crate::error::Result;
use crate::field::{Element, Integer, Univariate};
use crate::polynomial::{Field, Term, ascending_order};

/// The terms that are not zero, ascending by the exponent of x and then of y.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Polynomial<F: Field>(pub(super) Vec<Term<F>>);

impl<F: Field> Default for Polynomial<F> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<F: Field> Polynomial<F> {
    /// The sum of `terms`, which come in any order.
    pub fn from_terms(mut terms: Vec<Term<F>>, field: &F, budget: &Budget) -> Result<Self> {
        if terms.is_sorted_by(|a, b| a.key() < b.key()) {
            return Ok(Self::from_ascending_terms(terms));
        }
        Term::sort_within(&mut terms, budget)?;
        let mut kept = 0;
        for next in 1..terms.len() {
            if terms[kept].key() == terms[next].key() {
                let summand = std::mem::take(&mut terms[next].coefficient);
                field.add(&mut terms[kept].coefficient, &summand, budget)?;
            } else {
                kept += 1;
                terms.swap(kept, next);
            }
        }
        terms.truncate(kept + 1);
        Ok(Self::from_ascending_terms(terms))
    }

    /// As [`Polynomial::from_terms`], where no two terms have the same exponents.
    pub fn from_distinct_terms(mut terms: Vec<Term<F>>) -> Self {
        Term::sort(&mut terms);
        Self::from_ascending_terms(terms)
    }

    /// As [`Polynomial::from_distinct_terms`], where they are in order.
    pub fn from_ascending_terms(mut terms: Vec<Term<F>>) -> Self {
        terms.retain(|term| !term.coefficient.is_zero());
        Self(terms)
    }

    pub fn monomial(coefficient: F::Element, x: u32, y: u32) -> Self {
        Self::from_distinct_terms(vec![Term { x, y, coefficient }])
    }

    pub fn one() -> Self {
        Self::monomial(F::ONE, 0, 0)
    }

    pub fn terms(&self) -> &[Term<F>] {
        &self.0
    }

    /// A clone that can be interrupted.
    pub fn copy(&self, budget: &Budget) -> Result<Self> {
        let mut terms = pages::list(self.0.len());
        for term in &self.0 {
            budget.tick(4 * term.coefficient.words())?;
            terms.push(term.clone());
        }
        Ok(Self(terms))
    }

    /// A drop that polls.
    pub fn release(self, budget: &Budget) -> Result<()> {
        budget.release(self.0)
    }

    pub fn into_terms(self) -> Vec<Term<F>> {
        self.0
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_one(&self) -> bool {
        matches!(&self.0[..], [Term { x: 0, y: 0, coefficient }] if coefficient.is_one())
    }

    /// Whether the polynomial is a unit of the local ring: it does not vanish at the origin.
    pub fn is_local_unit(&self) -> bool {
        self.0
            .first()
            .is_some_and(|term| term.x == 0 && term.y == 0)
    }

    /// The least total degree of a term; `None` for zero.
    pub fn order(&self) -> Option<u64> {
        self.0
            .iter()
            .map(|term| u64::from(term.x) + u64::from(term.y))
            .min()
    }

    /// The degrees in x and in y.
    pub fn degrees(&self) -> (u32, u32) {
        self.0
            .iter()
            .fold((0, 0), |(x, y), term| (x.max(term.x), y.max(term.y)))
    }

    /// The exponents of the greatest monomial that divides the polynomial.
    pub fn monomial_content(&self) -> (u32, u32) {
        let x = self.0.first().map_or(0, |term| term.x);
        let least = |least: u32, term: &Term<F>| (term.y > 0).then(|| term.y.min(least));
        let y = self.0.iter().try_fold(u32::MAX, least);
        (x, y.filter(|_| !self.is_zero()).unwrap_or(0))
    }

    pub fn add(&self, other: &Self, field: &F, budget: &Budget) -> Result<Self> {
        self.add_image(other, &Clone::clone, field, budget)
    }

    pub fn sub(&self, other: &Self, field: &F, budget: &Budget) -> Result<Self> {
        self.add_image(other, &|c| field.negative(c), field, budget)
    }

    /// The sum with `other`, whose coefficients are replaced by their images.
    fn add_image(
        &self,
        other: &Self,
        image: &dyn Fn(&F::Element) -> F::Element,
        field: &F,
        budget: &Budget,
    ) -> Result<Self> {
        let mut terms = pages::list(self.0.len() + other.0.len());
        let mut own = self.0.iter().peekable();
        let copy = |term: &Term<F>| {
            budget
                .tick(16 + term.coefficient.words())
                .map(|()| term.clone())
        };
        for term in &other.0 {
            while let Some(lower) = own.next_if(|own| own.key() < term.key()) {
                terms.push(copy(lower)?);
            }
            budget.tick(16 + term.coefficient.words())?;
            let mut coefficient = image(&term.coefficient);
            if let Some(like) = own.next_if(|own| own.key() == term.key()) {
                field.add(&mut coefficient, &like.coefficient, budget)?;
            }
            terms.extend((!coefficient.is_zero()).then_some(Term {
                coefficient,
                ..*term
            }));
        }
        for higher in own {
            terms.push(copy(higher)?);
        }
        Ok(Self(terms))
    }

    pub fn negative(&self, field: &F, budget: &Budget) -> Result<Self> {
        Self::default().sub(self, field, budget)
    }

    /// The sum of the images of the terms, no two of which have the same exponents.
    pub fn map(&self, image: impl FnMut(&Term<F>) -> Term<F>) -> Self {
        Self::from_distinct_terms(pages::collect(self.0.iter().map(image)))
    }

    /// The polynomial with x and y exchanged.
    pub fn transposed(&self, budget: &Budget) -> Result<Self> {
        let rows = budget.collect(self.0.iter().map(|term| term.y.into()))?;
        let mut terms = pages::list(rows.len());
        for k in ascending_order(&rows) {
            let Term { x, y, coefficient } = self.0[k as usize].clone();
            budget.tick(16 + coefficient.words())?;
            terms.push(Term {
                x: y,
                y: x,
                coefficient,
            });
        }
        Ok(Self(terms))
    }

    /// As [`Polynomial::transposed`], without a copy.
    pub fn into_transposed(self, budget: &Budget) -> Result<Self> {
        let mut terms = self.0;
        (terms.iter_mut()).for_each(|term| std::mem::swap(&mut term.x, &mut term.y));
        Term::sort_within(&mut terms, budget)?;
        Ok(Self(terms))
    }

    pub fn derivative_x(&self, field: &F, budget: &Budget) -> Result<Self> {
        let rule = |term: &Term<F>| Some([term.x, term.x.checked_sub(1)?, term.y]);
        self.derivative(rule, field, budget)
    }

    pub fn derivative_y(&self, field: &F, budget: &Budget) -> Result<Self> {
        let rule = |term: &Term<F>| Some([term.y, term.x, term.y.checked_sub(1)?]);
        self.derivative(rule, field, budget)
    }

    /// `rule` gives a term's factor and its new exponents.
    fn derivative(
        &self,
        rule: fn(&Term<F>) -> Option<[u32; 3]>,
        field: &F,
        budget: &Budget,
    ) -> Result<Self> {
        let mut terms = pages::list(self.0.len());
        for term in &self.0 {
            budget.tick(16 + term.coefficient.words())?;
            if let Some([factor, x, y]) = rule(term) {
                let coefficient = field.times(&term.coefficient, &Integer::from(factor));
                terms.extend((!coefficient.is_zero()).then_some(Term { x, y, coefficient }));
            }
        }
        Ok(Self(terms))
    }

    pub fn scaled(&self, factor: &F::Element, field: &F, budget: &Budget) -> Result<Self> {
        self.mul(&Self::monomial(factor.clone(), 0, 0), field, budget)
    }

    /// The multiple with no denominator and no common factor in the ground field.
    pub fn primitive(&self, budget: &Budget) -> Result<Self> {
        self.copy(budget)?.into_primitive(budget)
    }

    pub fn into_primitive(mut self, budget: &Budget) -> Result<Self> {
        Element::make_primitive(&mut self.0, |term| &mut term.coefficient, budget)?;
        Ok(self)
    }

    /// The product with `x^x y^y`, whose degrees have been admitted.
    pub fn times_monomial(self, x: u32, y: u32) -> Self {
        self.with_exponents(|i, j| (i + x, j + y))
    }

    /// A multiple without denominators.
    pub fn integral(&self, budget: &Budget) -> Result<Cow<'_, Self>> {
        if self.0.iter().all(|term| term.coefficient.is_integral()) {
            return Ok(Cow::Borrowed(self));
        }
        self.primitive(budget).map(Cow::Owned)
    }

    /// The multiple that stands for all the others. The polynomial is not zero.
    pub fn normalised(&self, field: &F, budget: &Budget) -> Result<Self> {
        self.copy(budget)?.into_normalised(field, budget)
    }

    pub fn into_normalised(self, field: &F, budget: &Budget) -> Result<Self> {
        let first = self.0[0].coefficient.clone();
        self.normalised_at(&first, field, budget)
    }

    /// The multiple in which the coefficient `c` is normal: over Q, a positive integer.
    pub fn normalised_at(self, c: &F::Element, field: &F, budget: &Budget) -> Result<Self> {
        match field.normalising_factor(c, budget)? {
            factor if factor.is_one() => self.into_primitive(budget),
            factor => self.scaled(&factor, field, budget)?.into_primitive(budget),
        }
    }

    /// An estimate from above of the memory that the polynomial holds.
    pub fn bytes(&self) -> u64 {
        self.0.iter().map(|term| 8 + term.coefficient.bytes()).sum()
    }

    pub fn in_x(f: &Univariate<F>) -> Self {
        let terms = f
            .coefficients()
            .iter()
            .zip(0..)
            .filter(|(c, _)| !c.is_zero());
        Self(
            terms
                .map(|(c, x)| Term {
                    x,
                    y: 0,
                    coefficient: c.clone(),
                })
                .collect(),
        )
    }

    pub fn in_y(f: &Univariate<F>) -> Self {
        Self::in_x(f).with_exponents(|x, _| (0, x))
    }

    /// Changes the exponents in a way that keeps the order of the terms.
    pub fn with_exponents(mut self, change: impl Fn(u32, u32) -> (u32, u32)) -> Self {
        for term in &mut self.0 {
            (term.x, term.y) = change(term.x, term.y);
        }
        self
    }
}

#[cfg(test)]
impl<F: Field> Polynomial<F> {
    /// The sum of `terms` terms with at most `degree` in each variable. It is not zero.
    pub fn random(field: &F, terms: usize, degree: u32, rng: &mut rand_chacha::ChaCha8Rng) -> Self {
        use rand::Rng;
        let term = |_| Term {
            x: rng.random_range(0..=degree),
            y: rng.random_range(0..=degree),
            coefficient: crate::field::samples::element(field, rng),
        };
        match Self::from_terms((0..terms).map(term).collect(), field, &Budget::default()).unwrap() {
            zero if zero.is_zero() => Self::one(),
            sum => sum,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::budget::can_be_stopped;
    use crate::field::NumberField;

    #[test]
    fn each_pass_over_a_long_polynomial_can_be_stopped() {
        let q = &NumberField::RATIONALS;
        let f = Polynomial::in_x(&Univariate::<NumberField>::new(vec![Element::ONE; 1 << 13]));
        let one = Polynomial::one();
        assert!(can_be_stopped(|budget| f.derivative_x(q, budget)));
        assert!(can_be_stopped(|budget| f.transposed(budget)));
        assert!(can_be_stopped(|budget| f.negative(q, budget)));
        assert!(can_be_stopped(|budget| f.add(&one, q, budget)));
        assert!(can_be_stopped(|budget| one.add(&f, q, budget)));
        assert!(can_be_stopped(|budget| f.below_degree(u64::MAX, budget)));
        assert!(can_be_stopped(|budget| f.release(budget)));
    }
}
