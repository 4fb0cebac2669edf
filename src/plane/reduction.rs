//! A prime of good reduction for a curve over a number field.
//!
//! Let R be the resultant of f and f_y. Away from its roots and from ∞, x makes the curve an étale
//! cover of the line. If a prime above the degree keeps those points apart, the cover is tame and
//! specialises with the same components and the same ramification (Grothendieck, Fulton). The
//! normalisations then have the same genera, and the two curves, being of one degree, the same δ.

use super::surface::Section;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::field::{Arithmetic, Element, FiniteField, Number, NumberField, Univariate};
use crate::polynomial::{Field, Polynomial, Term, primes_for_degree};

/// What a good prime keeps, beside the degrees.
#[derive(PartialEq)]
struct Shape {
    /// Components that the cover does not see.
    vertical_lines: usize,
    resultant_degree: usize,
    distinct_roots: usize,
}

impl Shape {
    fn of<F: Field>(
        f: &Polynomial<F>,
        resultant: &Univariate<F>,
        field: &F,
        budget: &Budget,
    ) -> Result<Self> {
        let parts = resultant.parts_by_multiplicity(field, budget)?;
        Ok(Self {
            vertical_lines: f.vertical_lines(field, budget)?,
            resultant_degree: resultant.degree(),
            distinct_roots: parts.iter().map(|part| part.0.degree()).sum(),
        })
    }
}

/// A map from the integers of a number field, all but finitely many denominators allowed, to GF(p).
pub(super) struct Reduction<'a> {
    source: &'a NumberField,
    pub field: FiniteField,
    root: <FiniteField as Arithmetic>::Element,
}

impl<'a> Reduction<'a> {
    /// `None` if the minimal polynomial has no root modulo `p`.
    pub fn new(source: &'a NumberField, p: u64, budget: &Budget) -> Result<Option<Self>> {
        let field = FiniteField::prime_field(p);
        let mut root = FiniteField::ONE;
        if let Some(top) = source.extension() {
            let Some(modulus) = Self::rational(&top.minimal_polynomial, &field) else {
                return Ok(None);
            };
            match modulus.factor(&field, budget)?[0].0.coefficients() {
                [constant, _] => root = field.negative(constant),
                _ => return Ok(None),
            }
        }
        Ok(Some(Self {
            source,
            field,
            root,
        }))
    }

    fn rational(
        f: &Univariate<NumberField>,
        field: &FiniteField,
    ) -> Option<Univariate<FiniteField>> {
        let images = f.coefficients().iter();
        let images = images.map(|c| field.rational(c.clone()).ok());
        images.collect::<Option<_>>().map(Univariate::new)
    }

    /// The image of the curve, and its resultant with its polar. `None` if a degree drops, or the
    /// resultant is zero.
    pub fn with_resultant(
        &self,
        curve: &Section<NumberField>,
        budget: &Budget,
    ) -> Result<Option<(Section<FiniteField>, Univariate<FiniteField>)>> {
        let (f, field) = (&curve.polynomial, &self.field);
        let term = |term: &Term<NumberField>| {
            Ok(Term {
                x: term.x,
                y: term.y,
                coefficient: self.of(&term.coefficient, budget)?,
            })
        };
        let terms = f.terms().iter().map(term).collect::<Result<_>>()?;
        let polynomial = Polynomial::from_distinct_terms(terms);
        if (polynomial.degrees(), polynomial.total_degree()) != (f.degrees(), f.total_degree()) {
            return Ok(None);
        }
        let resultant =
            polynomial.resultant(&polynomial.derivative_y(field, budget)?, field, budget)?;
        let degree = curve.degree;
        Ok((!resultant.is_zero()).then_some((Section { polynomial, degree }, resultant)))
    }

    /// The image of a number without a denominator.
    fn of(&self, a: &Number, budget: &Budget) -> Result<<FiniteField as Arithmetic>::Element> {
        budget.spend(8 * a.words())?;
        if let Some(n) = a.as_integer() {
            return Ok(self.field.integer(n.clone()));
        }
        let image = Self::rational(&self.source.in_powers_of_root(a, budget)?, &self.field);
        let image = image.ok_or_else(|| Error::internal("an integer has a denominator"))?;
        image.evaluate(&self.root, &self.field, budget)
    }
}

/// The curve modulo a good prime. It is reduced, has no denominators, and has degree 2 or more in y.
pub(super) fn good_reduction(
    curve: &Section<NumberField>,
    source: &NumberField,
    budget: &Budget,
) -> Result<(Section<FiniteField>, FiniteField)> {
    let f = &curve.polynomial;
    budget.enter("computing the discriminant");
    let resultant = f.resultant(&f.derivative_y(source, budget)?, source, budget)?;

    let shape = Shape::of(f, &resultant, source, budget)?;
    // It ends: finitely many primes change the shape, and by Chebotarev's theorem the minimal
    // polynomial has a root modulo infinitely many of these.
    for p in primes_for_degree(u64::from(curve.degree[0]).pow(2), 0) {
        budget.spend(4096)?;
        let Some(map) = Reduction::new(source, p, budget)? else {
            continue;
        };
        if let Some((image, resultant)) = map.with_resultant(curve, budget)?
            && Shape::of(&image.polynomial, &resultant, &map.field, budget)? == shape
        {
            return Ok((image, map.field));
        }
    }
    Err(Error::internal("no prime is left"))
}
