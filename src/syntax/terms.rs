//! Ideals from and to lists of terms, for hosts that need not print and parse.

use std::collections::BTreeMap;

use super::evaluate::term_bytes;
use crate::algebra::{Ideal, Number, Polynomial, Rational, Ring, Term};
use crate::budget::{Budget, Limit};
use crate::error::{Error, ErrorKind, Result};

impl Ideal {
    /// The terms of one generator: a rational coefficient that is not zero, with the exponents of
    /// the two variables and of the field's generator. They ascend by these exponents.
    pub fn terms(&self, generator: usize) -> Result<Vec<(Rational, [u32; 3])>> {
        let polynomial = self.generators().get(generator).ok_or_else(|| {
            let count = self.generator_count();
            let message =
                format!("there is no generator {generator}: the ideal has {count}, counted from 0");
            Error::new(ErrorKind::InvalidArgument, message)
        })?;
        let field = self.ring().field();
        let terms = polynomial.terms().iter().flat_map(|term| {
            let coordinates = field.rational_coordinates(&term.coefficient).into_iter();
            coordinates
                .zip(0..)
                .map(|(c, power)| (c, [term.x, term.y, power]))
        });
        Ok(terms.filter(|(c, _)| !c.is_zero()).collect())
    }
}

/// Makes an ideal term by term.
#[derive(Clone, Debug)]
pub struct IdealBuilder {
    ring: Ring,
    generators: Vec<BTreeMap<(u32, u32), Number>>,
    bytes: u64,
}

impl IdealBuilder {
    /// A builder with no generators yet.
    pub fn new(ring: &Ring) -> Self {
        Self {
            ring: ring.clone(),
            generators: Vec::new(),
            bytes: 0,
        }
    }

    /// Adds a term to the generator with this index. `exponents` are those of the two variables and
    /// of the field's generator.
    ///
    /// Terms come in any order, and like ones add up. The list grows to hold `generator`, even if
    /// the coefficient is zero. A call that fails changes nothing.
    pub fn add_term(
        &mut self,
        generator: usize,
        coefficient: &Rational,
        exponents: [u64; 3],
        budget: &Budget,
    ) -> Result<()> {
        /// The first node of a map.
        const GENERATOR_BYTES: u64 = 320;
        let [x, y, power] = exponents;
        budget.admit(Limit::Exponent, x.max(y).max(power))?;
        budget.admit(Limit::Terms, (generator as u64).saturating_add(1))?;
        let mut coefficient = Number::from(coefficient);
        if power > 0 {
            if self.ring.field_generator().is_none() {
                let message =
                    "the third exponent must be 0, since the ring's field has no generator";
                return Err(Error::new(ErrorKind::InvalidArgument, message));
            }
            let field = self.ring.field();
            let power = field.pow(&self.ring.generator_value(), power, budget)?;
            coefficient = field.checked_mul(&coefficient, &power, budget)?;
        }
        let (x, y) = (x as u32, y as u32);
        let terms = self.generators.get(generator);
        let earlier = terms.and_then(|terms| terms.get(&(x, y)));
        if let Some(earlier) = earlier {
            budget.spend(earlier.words().saturating_mul(coefficient.words()))?;
            coefficient += earlier;
        }
        let count = terms.map_or(0, BTreeMap::len) + usize::from(earlier.is_none());
        budget.admit(Limit::Terms, count as u64)?;
        budget.admit(Limit::CoefficientBits, coefficient.bits())?;
        let added = (generator + 1).saturating_sub(self.generators.len());
        let bytes = self.bytes + GENERATOR_BYTES * added as u64 + term_bytes(&coefficient)
            - earlier.map_or(0, term_bytes);
        budget.admit(Limit::Memory, bytes)?;
        self.bytes = bytes;
        self.generators
            .resize(self.generators.len() + added, BTreeMap::new());
        self.generators[generator].insert((x, y), coefficient);
        Ok(())
    }

    /// The ideal.
    pub fn build(self) -> Ideal {
        let term = |((x, y), coefficient)| Term { x, y, coefficient };
        let generators = self.generators.into_iter();
        let generators =
            generators.map(|terms| Polynomial::from_terms(terms.into_iter().map(term).collect()));
        Ideal::new(self.ring, generators.collect())
    }
}
