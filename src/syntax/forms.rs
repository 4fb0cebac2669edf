//! Homogeneous polynomials in three variables, from text.
//!
//! The parser has two variables. It reads x, y and z as x·T, y·T and T, where T is so high a power
//! of y that the limit on exponents keeps the two apart. A form of degree d is then T^d f(x, y).

use super::parse::Dialect;
use crate::budget::{Budget, Limit};
use crate::error::{Error, ErrorKind, Result};
use crate::field::with_field;
use crate::polynomial::{Field, Forms, Ideal, Polynomial, Ring, Term};

/// The exponent of y in T, which is 0 in two variables.
#[derive(Clone, Copy, Default)]
pub(super) struct Grading(u32);

impl Grading {
    pub fn of_forms(budget: &Budget) -> Self {
        Self(budget.limit(Limit::Exponent).isqrt() as u32 + 1)
    }

    pub fn variable_count(self) -> usize {
        if self.0 == 0 { 2 } else { 3 }
    }

    /// The exponents that stand for a variable.
    pub fn variable(self, index: usize) -> (u32, u32) {
        (u32::from(index == 0), u32::from(index == 1) + self.0)
    }

    /// The exponents of the variables in a term.
    pub fn exponents<F: Field>(self, term: &Term<F>) -> [u32; 3] {
        match term.y.checked_div(self.0) {
            Some(degree) => [term.x, term.y % self.0, degree - term.x - term.y % self.0],
            None => [term.x, term.y, 0],
        }
    }

    fn dehomogenised<F: Field>(self, f: &Polynomial<F>) -> Option<(Polynomial<F>, u32)> {
        let degree = f.terms().first().map_or(0, |term| term.y / self.0);
        let is_form = f.terms().iter().all(|term| term.y / self.0 == degree);
        is_form.then(|| (f.clone().with_exponents(|x, y| (x, y % self.0)), degree))
    }
}

impl Ring {
    /// The ring of the first two of `names`, which commas or spaces part, and any third.
    pub(crate) fn with_named_variables(
        names: &str,
        field: Option<&str>,
        budget: &Budget,
    ) -> Result<(Self, Option<String>)> {
        let names: Vec<_> = names
            .split([',', ' '])
            .filter(|name| !name.is_empty())
            .collect();
        match names[..] {
            [x, y] | [x, y, _] => Ok((
                Self::new([x, y], field, budget)?,
                names.get(2).map(|&z| z.into()),
            )),
            _ => {
                let message = format!(
                    "`variables` must be two, or three for forms, not {}",
                    names.len()
                );
                Err(Error::new(ErrorKind::InvalidRing, message))
            }
        }
    }
}

impl Forms {
    /// Reads generators as [`Ideal::parse`] does. With a `third` variable they must be homogeneous.
    pub fn parse(ring: &Ring, third: Option<&str>, text: &str, budget: &Budget) -> Result<Self> {
        Self::read(ring, third, budget, |dialect| dialect.list(text, budget))
    }

    /// As [`Forms::parse`], with one generator in each text.
    pub fn parse_generators(
        ring: &Ring,
        third: Option<&str>,
        texts: &[impl AsRef<str>],
        budget: &Budget,
    ) -> Result<Self> {
        let texts: Vec<_> = texts.iter().map(AsRef::as_ref).collect();
        Self::read(ring, third, budget, |dialect| dialect.each(&texts, budget))
    }

    fn read(
        ring: &Ring,
        third: Option<&str>,
        budget: &Budget,
        read: impl FnOnce(&Dialect) -> Result<Ideal>,
    ) -> Result<Self> {
        let ring = ring.at_origin();
        let graded = read(&Dialect::of(&ring, third))?;
        let Some(third) = third else {
            return Ok(graded.into());
        };
        let (affine, degrees) = with_field!(ring, |field| {
            let forms = graded.generators(field).iter().zip(1..).map(|(f, number)| {
                Grading::of_forms(budget).dehomogenised(f).ok_or_else(|| {
                    let [x, y] = ring.variables();
                    let message = format!("generator {number} is not homogeneous in {x}, {y} and {third}: give two variables, or forms in three");
                    Error::new(ErrorKind::Syntax, message)
                })
            });
            let (generators, degrees): (Vec<_>, Vec<_>) = forms.collect::<Result<_>>()?;
            (Ideal::new(ring.clone(), generators), degrees)
        });
        Self::new(&affine, third, &degrees, budget)
    }
}
