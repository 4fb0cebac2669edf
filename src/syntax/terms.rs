//! Ideals from and to lists of terms, for hosts that need not print and parse.

use std::collections::{BTreeSet, HashMap};

use super::evaluate::term_bytes;
use crate::budget::{Budget, Limit};
use crate::error::{Error, ErrorKind, Result};
use crate::field::{
    Arithmetic, Element, Erased, Integer, Number, Rational, Univariate, with_field,
};
use crate::polynomial::{Field, Ideal, Polynomial, Ring, Term};

impl Ideal {
    /// The terms of one generator: a rational coefficient that is not zero, with the exponents of
    /// the two variables and of the field's generator. They ascend by these exponents.
    ///
    /// Fails over a field with parameters, whose coefficients are given as text.
    pub fn terms(&self, generator: usize) -> Result<Vec<(Rational, [u32; 3])>> {
        let terms = self
            .terms_within(generator, &Budget::unlimited())?
            .into_iter();
        let rational = |c: Number| c.to_rational().unwrap_or_default();
        Ok(terms
            .map(|(c, exponents)| (rational(c), exponents))
            .collect())
    }

    /// As [`Ideal::terms`], with rational numbers.
    pub(crate) fn terms_within(
        &self,
        generator: usize,
        budget: &Budget,
    ) -> Result<Vec<(Number, [u32; 3])>> {
        let count = self.generator_count();
        if generator >= count {
            let message =
                format!("there is no generator {generator}: the ideal has {count}, counted from 0");
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        if self.ring().has_parameters() {
            return Err(Error::new(
                ErrorKind::InvalidArgument,
                "a list of terms has no room for parameters; take the generators as text",
            ));
        }
        let mut terms = Vec::new();
        with_field!(self.ring(), |field| {
            for term in self.written(budget)?.generators(field)[generator].terms() {
                budget.spend(64 + term.coefficient.words())?;
                let in_root = field.in_powers_of_root(&term.coefficient, budget)?;
                let coordinates = rational_coefficients(&in_root, field);
                let present = coordinates
                    .into_iter()
                    .zip(0..)
                    .filter(|(c, _)| !c.is_zero());
                terms.extend(present.map(|(c, power)| (c, [term.x, term.y, power])));
            }
        });
        Ok(terms)
    }

    /// The size of what [`Ideal::terms`] gives for all the generators: the number of terms, and a bound
    /// on the bits of their coefficients.
    pub(crate) fn size_in_terms(&self) -> (usize, u64) {
        let (mut count, mut bits) = (0, 0);
        with_field!(self.ring(), |field| {
            for term in self
                .written_at_any_cost()
                .generators(field)
                .iter()
                .flat_map(Polynomial::terms)
            {
                for numerator in term.coefficient.coordinate_bits() {
                    (count, bits) = (
                        count + 1,
                        bits + numerator + term.coefficient.denominator_bits(),
                    );
                }
            }
        });
        (count, bits)
    }
}

impl Ring {
    /// The coefficients of [`Ring::minimal_polynomial`] from the constant one up; none without one.
    pub(crate) fn modulus_coefficients(&self) -> Vec<Number> {
        match self.field_generator() {
            Some(_) => with_field!(self, |field| rational_coefficients(
                &self.modulus(field),
                field
            )),
            None => Vec::new(),
        }
    }
}

/// The coefficients lie in the prime field. In characteristic p they are given in `0..p`.
fn rational_coefficients<F: Field>(f: &Univariate<F>, field: &F) -> Vec<Number> {
    let fractions = f.coefficients().iter().filter_map(|c| field.as_fraction(c));
    let rational = |[numerator, denominator]: [Integer; 2]| match field.characteristic() {
        0 => Number::in_lowest_terms(numerator, denominator),
        p => numerator.modulo(&p.into()).into(),
    };
    fractions.map(rational).collect()
}

/// Makes an ideal term by term.
#[derive(Clone, Debug)]
pub struct IdealBuilder {
    ring: Ring,
    /// The [`Sums`] over the ring's field.
    sums: Erased,
}

#[derive(Clone, Debug)]
struct Sums<F: Field> {
    generators: Vec<HashMap<u64, F::Element>>,
    bytes: u64,
    /// The generators that were given a term, in characteristic p.
    are_given: BTreeSet<usize>,
    /// The low powers of the field's generator, which recur in every coefficient.
    powers: Vec<F::Element>,
}

impl IdealBuilder {
    /// A builder with no generators yet.
    pub fn new(ring: &Ring) -> Self {
        Self {
            ring: ring.clone(),
            sums: with_field!(ring, |field| Erased::new(Sums::over(field))),
        }
    }

    /// Adds a term to the generator with this index. `exponents` are those of the two variables and
    /// of the field's generator.
    ///
    /// Terms come in any order, and like ones add up. In characteristic p the coefficient is reduced,
    /// and p may not divide its denominator. The list grows to hold `generator`, even if
    /// the coefficient is zero. A call that fails changes nothing.
    pub fn add_term(
        &mut self,
        generator: usize,
        coefficient: &Rational,
        exponents: [u64; 3],
        budget: &Budget,
    ) -> Result<()> {
        self.add_number(generator, coefficient.into(), exponents, budget)
    }

    /// As [`IdealBuilder::add_term`], with a rational `coefficient`.
    pub(crate) fn add_number(
        &mut self,
        generator: usize,
        coefficient: Number,
        exponents: [u64; 3],
        budget: &Budget,
    ) -> Result<()> {
        with_field!(self.ring, |field| {
            let sums: &mut Sums<_> = self.sums.get_mut();
            sums.add(field, &self.ring, generator, coefficient, exponents, budget)
        })
    }

    /// Warns of each generator that the characteristic has made zero.
    pub(crate) fn warn_of_zeros(&self, budget: &Budget) {
        with_field!(self.ring, |field| Sums::warn_of_zeros(
            self.sums.get(),
            field,
            budget
        ));
    }

    /// The ideal.
    pub fn build(self) -> Ideal {
        let built = self.build_within(&Budget::unlimited());
        built.expect("memory ends before the greatest limits do")
    }

    /// Only a move to the ring's point takes any work.
    pub(crate) fn build_within(mut self, budget: &Budget) -> Result<Ideal> {
        with_field!(self.ring, |field| {
            let sums = std::mem::replace(self.sums.get_mut(), Sums::over(field));
            Ideal::new(self.ring.at_origin(), sums.polynomials()).moved_into(&self.ring, budget)
        })
    }
}

impl<F: Field> Sums<F> {
    fn over(_: &F) -> Self {
        Self {
            generators: Vec::new(),
            bytes: 0,
            are_given: BTreeSet::new(),
            powers: Vec::new(),
        }
    }

    fn add(
        &mut self,
        field: &F,
        ring: &Ring,
        generator: usize,
        given: Number,
        exponents: [u64; 3],
        budget: &Budget,
    ) -> Result<()> {
        /// A map with room for a few terms.
        const GENERATOR_BYTES: u64 = 320;
        let [x, y, power] = exponents;
        budget.admit(Limit::Exponent, x.max(y).max(power))?;
        budget.admit(Limit::Terms, (generator as u64).saturating_add(1))?;
        let is_given = !given.is_zero();
        let mut coefficient = field.rational(given)?;
        if power > 0 {
            if ring.field_generator().is_none() {
                let message =
                    "the third exponent must be 0, since the ring's field has no generator";
                return Err(Error::new(ErrorKind::InvalidArgument, message));
            }
            coefficient = self.times_power(&coefficient, power, field, ring, budget)?;
        }
        let key = x << 32 | y;
        let terms = self.generators.get(generator);
        let earlier = terms.and_then(|terms| terms.get(&key));
        if let Some(earlier) = earlier {
            budget.spend(earlier.words().saturating_mul(coefficient.words()))?;
            field.add(&mut coefficient, earlier, budget)?;
        }
        let count = terms.map_or(0, HashMap::len) + usize::from(earlier.is_none());
        budget.admit(Limit::Terms, count as u64)?;
        budget.admit(Limit::CoefficientBits, coefficient.bits())?;
        let added = (generator + 1).saturating_sub(self.generators.len());
        let bytes = self.bytes + GENERATOR_BYTES * added as u64 + term_bytes(&coefficient)
            - earlier.map_or(0, term_bytes);
        budget.admit(Limit::Memory, bytes)?;
        self.bytes = bytes;
        if is_given && field.characteristic() > 0 {
            self.are_given.insert(generator);
        }
        self.generators
            .resize_with(self.generators.len() + added, HashMap::new);
        self.generators[generator].insert(key, coefficient);
        Ok(())
    }

    fn times_power(
        &mut self,
        coefficient: &F::Element,
        exponent: u64,
        field: &F,
        ring: &Ring,
        budget: &Budget,
    ) -> Result<F::Element> {
        const KEPT: u64 = 64;
        let power = |exponent| field.pow(&ring.generator_value(field), exponent, budget);
        if exponent >= KEPT.min(ring.field_degree() as u64) {
            return field.mul(coefficient, &power(exponent)?, budget);
        }
        for next in self.powers.len() as u64..=exponent {
            self.powers.push(power(next)?);
        }
        let power = &self.powers[exponent as usize];
        match coefficient.is_one() {
            true => Ok(power.clone()),
            false => field.mul(coefficient, power, budget),
        }
    }

    fn warn_of_zeros(&self, field: &F, budget: &Budget) {
        for &k in self
            .are_given
            .iter()
            .filter(|&&k| self.generators[k].values().all(Element::is_zero))
        {
            budget.warn(format!(
                "generator {} is 0 in characteristic {}",
                k + 1,
                field.characteristic()
            ));
        }
    }

    fn polynomials(self) -> Vec<Polynomial<F>> {
        let term = |(key, coefficient): (u64, _)| Term {
            x: (key >> 32) as u32,
            y: key as u32,
            coefficient,
        };
        let generators = self.generators.into_iter();
        generators
            .map(|terms| Polynomial::from_distinct_terms(terms.into_iter().map(term).collect()))
            .collect()
    }
}
