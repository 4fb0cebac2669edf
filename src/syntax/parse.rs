//! The ways into the parser.

use super::definitions::Reader;
use super::evaluate::Evaluator;
use super::expression::Parser;
use super::lexer::Lexer;
use super::names::{FIELD_ADVICE, Names};
use super::parametrisation;
use super::pasted::Pasted;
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
        let pasted = Pasted::of(text, budget)?;
        pasted.declarations.require_agreement(ring, budget)?;
        let read = with_field!(ring, |field| {
            let list = Self::parse_list(field, ring, &pasted.text, budget);
            // A plain list takes `f = y^2; f = 0` for two generators.
            let is_final = match &list {
                Ok(list) => {
                    pasted.unprompted.is_empty()
                        && !(list.orders().ends_with(&[None]) && text.contains('='))
                }
                Err(error) => error.kind() != ErrorKind::Syntax,
            };
            match is_final {
                true => list,
                false => Self::parse_definitions(field, ring, &pasted, budget).unwrap_or(list),
            }
        });
        read.map_err(|error| with_advice(error, ring))
    }

    fn parse_list<F: Field>(field: &F, ring: &Ring, text: &str, budget: &Budget) -> Result<Self> {
        let (generator, root) = (ring.given_generator(), [ring.generator_value(field)]);
        let lexer = Lexer::new(text, Names::of(ring, &generator))?;
        let mut evaluator = Evaluator::new(field, text.len(), budget)?;
        Ok(Self::new(
            ring.clone(),
            Parser::new(lexer, &root, &mut evaluator).list()?,
        ))
    }

    /// `None` if the text has nothing that a plain list cannot have, whose reader then judges it.
    fn parse_definitions<F: Field>(
        field: &F,
        ring: &Ring,
        pasted: &Pasted,
        budget: &Budget,
    ) -> Option<Result<Self>> {
        if let Err(error) = parametrisation::refuse(ring, &pasted.text, budget) {
            return Some(Err(error));
        }
        let (generator, root) = (ring.given_generator(), [ring.generator_value(field)]);
        let mut evaluator = Evaluator::new(field, pasted.text.len(), budget).ok()?;
        let mut reader =
            Reader::new(pasted, Names::of(ring, &generator), &root, &mut evaluator).ok()?;
        let generators = reader.read();
        let was_stopped = generators
            .as_ref()
            .is_err_and(|error| error.kind() != ErrorKind::Syntax);
        (reader.is_more_than_a_list || was_stopped)
            .then(|| Ok(Self::new(ring.clone(), generators?)))
    }

    /// Reads one polynomial, equation or definition from each text. The limits count all of them together.
    pub fn parse_generators(
        ring: &Ring,
        texts: &[impl AsRef<str>],
        budget: &Budget,
    ) -> Result<Self> {
        budget.admit(Limit::Terms, texts.len() as u64)?;
        let texts: Vec<_> = texts.iter().map(AsRef::as_ref).collect();
        with_field!(
            ring,
            |field| match Self::parse_each(field, ring, &texts, budget) {
                Err(error) if error.kind() == ErrorKind::Syntax => {
                    let lines = texts.join(";\n");
                    let pasted = Pasted::of(&lines, budget)?;
                    pasted.declarations.require_agreement(ring, budget)?;
                    let was_plain = pasted.text == lines;
                    match Self::parse_definitions(field, ring, &pasted, budget) {
                        None if was_plain => Err(error),
                        None => Self::parse_list(field, ring, &pasted.text, budget),
                        Some(read) => read,
                    }
                }
                each => each,
            }
        )
        .map_err(|error| with_advice(error, ring))
    }

    fn parse_each<F: Field>(
        field: &F,
        ring: &Ring,
        texts: &[&str],
        budget: &Budget,
    ) -> Result<Self> {
        let (generator, root) = (ring.given_generator(), [ring.generator_value(field)]);
        let names = Names::of(ring, &generator);
        let size = texts
            .iter()
            .fold(0, |size, text| text.len().saturating_add(size));
        let mut evaluator = Evaluator::new(field, size, budget)?;
        let mut generators = Vec::with_capacity(texts.len());
        for (text, number) in texts.iter().zip(1usize..) {
            let generator = Lexer::new(text, names)
                .and_then(|lexer| Parser::new(lexer, &root, &mut evaluator).single());
            generators.push(
                generator.map_err(|error| match (error.kind(), texts.len()) {
                    (ErrorKind::Interrupted, _) | (_, 1) => error,
                    (_, count) => error.within(format_args!("generator {number} of {count}")),
                })?,
            );
        }
        Ok(Self::new(ring.clone(), generators))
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
    let roots: Vec<_> = roots.iter().take(values.len()).map(AsRef::as_ref).collect();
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
