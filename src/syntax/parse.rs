//! The ways into the parser.

use std::cell::LazyCell;

use smallvec::SmallVec;

use super::brackets::{arguments, unbracketed};
use super::definitions::Reader;
use super::evaluate::Evaluator;
use super::expression::Parser;
use super::forms::Grading;
use super::lexer::Lexer;
use super::names::{FIELD_ADVICE, Names};
use super::parametrisation;
use super::pasted::Pasted;
use super::short::ShortReader;
use crate::budget::{Budget, Limit};
use crate::error::{Error, ErrorKind, Result};
use crate::field::{Univariate, with_field};
use crate::polynomial::{Field, Ideal, Polynomial, Ring};

impl Ideal {
    /// Reads a list of generators, as most computer algebra systems and LaTeX write it. It may be
    /// a few lines with a ring, definitions, equations and operations on ideals.
    ///
    /// ```
    /// use basepoints::{Budget, Ideal, Ring};
    ///
    /// let ideal = Ideal::parse(&Ring::default(), "ideal(y2-x3, x**5/2);", &Budget::default())?;
    /// assert_eq!(ideal.generator_texts(), ["y^2 - x^3", "1/2*x^5"]);
    /// # Ok::<(), basepoints::Error>(())
    /// ```
    pub fn parse(ring: &Ring, text: &str, budget: &Budget) -> Result<Self> {
        read_in(ring, |dialect| dialect.list(text, budget), budget)
    }

    /// Reads one polynomial, equation or definition from each text. The limits count all of them
    /// together.
    pub fn parse_generators(
        ring: &Ring,
        texts: &[impl AsRef<str>],
        budget: &Budget,
    ) -> Result<Self> {
        let texts: SmallVec<[_; 8]> = texts.iter().map(AsRef::as_ref).collect();
        read_in(ring, |dialect| dialect.each(&texts, budget), budget)
    }
}

/// Text is read at the origin, and then moved to the ring's point.
fn read_in(
    ring: &Ring,
    read: impl Fn(&Dialect) -> Result<Ideal>,
    budget: &Budget,
) -> Result<Ideal> {
    match ring.point() {
        None => read(&Dialect::of(ring, None)),
        Some(_) => read(&Dialect::of(&ring.at_origin(), None))?.moved_into(ring, budget),
    }
}

/// Reads two constants, such as `1, -2/3` or `(1,2)`.
pub(crate) fn parse_point(ring: &Ring, text: &str, budget: &Budget) -> Result<Ideal> {
    let point = Ideal::parse_generators(
        &ring.at_origin(),
        &arguments(unbracketed(text.trim())),
        budget,
    )?;
    with_field!(ring, |field| point.as_point(field).map(drop))?;
    Ok(point)
}

/// The names that a text is read in.
pub(super) struct Dialect<'a> {
    ring: &'a Ring,
    third: Option<&'a str>,
    /// Any third variable, and then the field's generator and parameters.
    others: Vec<&'a str>,
}

impl<'a> Dialect<'a> {
    pub fn of(ring: &'a Ring, third: Option<&'a str>) -> Self {
        let mut others = ring.constant_names();
        if let Some(third) = third {
            others.insert(0, third);
        }
        Self {
            ring,
            third,
            others,
        }
    }

    fn names(&self) -> Names<'_> {
        Names {
            variables: self.ring.variables(),
            roots: &self.others,
        }
    }

    fn evaluator<'e, 'b, F: Field>(
        &self,
        field: &'e F,
        size: usize,
        budget: &'e Budget<'b>,
    ) -> Result<Evaluator<'e, 'b, F>> {
        let mut evaluator = Evaluator::new(field, size, budget)?;
        if self.third.is_some() {
            evaluator.grading = Grading::of_forms(budget);
        }
        Ok(evaluator)
    }

    pub fn list(&self, text: &str, budget: &Budget) -> Result<Ideal> {
        (self.any_list(text, budget)).map_err(|error| with_advice(error, self.ring))
    }

    fn any_list(&self, text: &str, budget: &Budget) -> Result<Ideal> {
        if let Some(list) = with_field!(self.ring, |field| self.short_list(field, text, budget))? {
            return Ok(list);
        }
        let pasted = Pasted::of(text, budget)?;
        pasted.declarations.require_agreement(self.ring, budget)?;
        with_field!(self.ring, |field| {
            let list = self.plain_list(field, &pasted.text, budget);
            // A plain list takes `f = y^2; f = 0` for two generators.
            let is_final = match &list {
                Ok(list) => {
                    pasted.unprompted.is_empty()
                        && !(text.contains('=') && list.orders().ends_with(&[None]))
                }
                Err(error) => error.kind() != ErrorKind::Syntax,
            };
            if is_final {
                return list;
            }
            self.definitions(field, &pasted, budget).unwrap_or(list)
        })
    }

    fn short_reader(&self, budget: &Budget) -> Option<ShortReader> {
        ShortReader::new(self.ring.variables(), budget).filter(|_| self.third.is_none())
    }

    /// `None` unless the text is a few short polynomials with commas between them.
    fn short_list<F: Field>(
        &self,
        field: &F,
        text: &str,
        budget: &Budget,
    ) -> Result<Option<Ideal>> {
        let Some(mut reader) = self.short_reader(budget).filter(|_| text.len() < 1 << 11) else {
            return Ok(None);
        };
        let (mut evaluator, mut generators) =
            (self.evaluator(field, text.len(), budget)?, Vec::new());
        for piece in text.split(',') {
            // It might be a decimal comma.
            if !generators.is_empty() && piece.starts_with(|c: char| c.is_ascii_digit()) {
                return Ok(None);
            }
            match evaluator.short_generator(&mut reader, piece)? {
                Some(generator) => generators.push(generator),
                None => return Ok(None),
            }
        }
        Ok(Some(Ideal::new(self.ring.clone(), generators)))
    }

    fn plain_list<F: Field>(&self, field: &F, text: &str, budget: &Budget) -> Result<Ideal> {
        let root = self.ring.constant_values(field);
        let mut evaluator = self.evaluator(field, text.len(), budget)?;
        let generators =
            Parser::new(Lexer::new(text, self.names())?, &root, &mut evaluator).list()?;
        Ok(Ideal::new(self.ring.clone(), generators))
    }

    /// `None` if the text has nothing that a plain list cannot have, whose reader then judges it.
    fn definitions<F: Field>(
        &self,
        field: &F,
        pasted: &Pasted,
        budget: &Budget,
    ) -> Option<Result<Ideal>> {
        if let Err(error) = parametrisation::refuse(self.ring, &pasted.text, budget) {
            return Some(Err(error));
        }
        let root = self.ring.constant_values(field);
        let mut evaluator = self.evaluator(field, pasted.text.len(), budget).ok()?;
        let mut reader = Reader::new(pasted, self.names(), &root, &mut evaluator).ok()?;
        let generators = reader.read();
        let was_stopped =
            (generators.as_ref()).is_err_and(|error| error.kind() != ErrorKind::Syntax);
        (reader.is_more_than_a_list || was_stopped)
            .then(|| Ok(Ideal::new(self.ring.clone(), generators?)))
    }

    pub fn each(&self, texts: &[&str], budget: &Budget) -> Result<Ideal> {
        (self.any_each(texts, budget)).map_err(|error| with_advice(error, self.ring))
    }

    fn any_each(&self, texts: &[&str], budget: &Budget) -> Result<Ideal> {
        budget.admit(Limit::Terms, texts.len() as u64)?;
        with_field!(self.ring, |field| {
            let error = match self.each_plain(field, texts, budget) {
                Err(error) if error.kind() == ErrorKind::Syntax => error,
                each => return each,
            };
            let lines = texts.join(";\n");
            let pasted = Pasted::of(&lines, budget)?;
            pasted.declarations.require_agreement(self.ring, budget)?;
            match self.definitions(field, &pasted, budget) {
                None if pasted.text == lines => Err(error),
                None => self.plain_list(field, &pasted.text, budget),
                Some(read) => read,
            }
        })
    }

    fn each_plain<F: Field>(&self, field: &F, texts: &[&str], budget: &Budget) -> Result<Ideal> {
        let root = LazyCell::new(|| self.ring.constant_values(field));
        let size = (texts.iter()).fold(0, |size, text| text.len().saturating_add(size));
        let mut evaluator = self.evaluator(field, size, budget)?;
        let (names, mut generators) = (self.names(), Vec::with_capacity(texts.len()));
        let mut short = self.short_reader(budget);
        for (text, number) in texts.iter().zip(1usize..) {
            if let Some(reader) = &mut short
                && let Some(generator) = evaluator.short_generator(reader, text)?
            {
                generators.push(generator);
                continue;
            }
            let generator = match Lexer::new(text, names) {
                Ok(lexer) => Parser::new(lexer, &root, &mut evaluator).single(),
                Err(error) => Err(error),
            };
            generators.push(
                generator.map_err(|error| match (error.kind(), texts.len()) {
                    (ErrorKind::Interrupted, _) | (_, 1) => error,
                    (_, count) => error.within(format_args!("generator {number} of {count}")),
                })?,
            );
        }
        Ok(Ideal::new(self.ring.clone(), generators))
    }
}

/// Says how to name an algebraic number in characteristic p, if an unknown name may be meant as one.
fn with_advice(error: Error, ring: &Ring) -> Error {
    let (Some((complaint, _)), Some(field)) = (
        error.message().split_once(FIELD_ADVICE),
        ring.field_text().filter(|_| ring.characteristic() > 0),
    ) else {
        return error;
    };
    let advice = match (ring.field_generator(), ring.given_generator()) {
        (Some(_), None) => format!(
            "the order of the field does not say which element that is; give its minimal polynomial, as in `{field}`"
        ),
        _ => "give the field with its minimal polynomial, as in `GF(2)[a]/(a^2 + a + 1)`".into(),
    };
    Error::new(error.kind(), format!("{complaint}{advice}"))
}

/// `roots` names the root of each extension in `field`, from the bottom up.
pub(super) fn parse_over_tower<F: Field>(
    text: &str,
    variable: &str,
    field: &F,
    roots: &[impl AsRef<str>],
    budget: &Budget,
) -> Result<Polynomial<F>> {
    let mut values: Vec<_> = field.tower().map(F::root).collect();
    values.pop();
    values.reverse();
    let mut roots: Vec<_> = roots.iter().take(values.len()).map(AsRef::as_ref).collect();
    for (name, value) in field.parameters() {
        roots.push(name);
        values.push(value);
    }
    let names = Names {
        variables: [variable, ""],
        roots: &roots,
    };
    let mut evaluator = Evaluator::new(field, text.len(), budget)?;
    Parser::new(Lexer::new(text, names)?, &values, &mut evaluator).single()
}

/// Reads a number of a tower whose roots have the given names, from the bottom up.
pub(crate) fn parse_number<F: Field>(
    text: &str,
    field: &F,
    roots: &[impl AsRef<str>],
    budget: &Budget,
) -> Result<F::Element> {
    let constant = parse_over_tower(text, "", field, roots, budget)?
        .into_terms()
        .pop();
    Ok(constant.map_or(F::ZERO, |term| term.coefficient))
}

/// Reads a polynomial in `variable` over a tower whose roots have the given names.
pub(crate) fn parse_univariate<F: Field>(
    text: &str,
    variable: &str,
    field: &F,
    roots: &[impl AsRef<str>],
    budget: &Budget,
) -> Result<Univariate<F>> {
    let polynomial = parse_over_tower(text, variable, field, roots, budget)?;
    budget.admit(Limit::Terms, polynomial.degrees().0.into())?;
    Ok(to_univariate(polynomial))
}

/// `polynomial` has no y, and its degree has been admitted.
pub(super) fn to_univariate<F: Field>(polynomial: Polynomial<F>) -> Univariate<F> {
    let mut coefficients = vec![F::ZERO; polynomial.degrees().0 as usize + 1];
    for term in polynomial.into_terms() {
        coefficients[term.x as usize] = term.coefficient;
    }
    Univariate::new(coefficients)
}
