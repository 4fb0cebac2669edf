//! Rings from the names of their variables and a minimal polynomial.

use super::infer;
use super::names::{index_length, is_word_character};
use super::parse::{parse_over_tower, to_univariate};
use super::place::quoted;
use super::print::format_univariate;
use crate::budget::{Budget, Limit};
use crate::error::{Error, ErrorKind, Result};
use crate::field::{Arithmetic, Element, NumberField, Univariate, with_field};
use crate::polynomial::Ring;

const NO_ROOTS: &[&str] = &[];

pub(super) fn invalid_ring(message: String) -> Error {
    Error::new(ErrorKind::InvalidRing, message)
}

pub(super) fn not_a_minimal_polynomial(text: &str) -> Error {
    let found = quoted(text);
    invalid_ring(format!(
        "expected a minimal polynomial such as `a^2 - 2`, found {found}"
    ))
}

impl Ring {
    /// The ring in these variables, over Q or over the field that a minimal polynomial defines.
    ///
    /// The polynomial has rational coefficients and is irreducible, such as `a^2 - 2`; it need not
    /// be monic. Its variable names the generator of the field.
    pub fn new(
        variables: [&str; 2],
        minimal_polynomial: Option<&str>,
        budget: &Budget,
    ) -> Result<Self> {
        for name in variables {
            budget.admit(Limit::TextSize, name.len() as u64)?;
            require_name(name)?;
        }
        if variables[0] == variables[1] {
            return Err(invalid_ring(format!(
                "both variables are named {}",
                quoted(variables[0])
            )));
        }
        let owned = variables.map(String::from);
        let Some(text) = minimal_polynomial.filter(|text| !is_rationals(text)) else {
            return Ok(Self::from_parts(owned, NumberField::RATIONALS.into(), None));
        };
        let generator = infer::generator_name(text, budget)?;
        require_name(&generator)?;
        if text.trim_matches(|c: char| c.is_whitespace() || "()".contains(c)) == generator {
            return Err(invalid_ring(format!(
                "{} may be a field, or the minimal polynomial of 0; write QQ, or a polynomial \
                 such as `i^2 + 1`",
                quoted(text)
            )));
        }
        if variables.contains(&generator.as_str()) {
            return Err(invalid_ring(format!(
                "{} is a variable of the ring; write the minimal polynomial in another name",
                quoted(&generator)
            )));
        }
        let polynomial = read_irreducible(text, &generator, budget)?;
        let (field, root) = NumberField::RATIONALS.adjoin_root(&polynomial, budget)?;
        // A bare word such as `QQ` or `sqrt2` is not meant as a polynomial with the root 0.
        if root.is_zero() && generator.chars().count() > 1 {
            return Err(not_a_minimal_polynomial(text));
        }
        Ok(match root.to_rational() {
            Some(root) => Self::with_rational_root(owned, generator, root),
            None => Self::from_parts(owned, field.into(), Some(generator)),
        })
    }

    /// The monic minimal polynomial of the field's generator, if the ring has one.
    pub fn minimal_polynomial(&self) -> Option<String> {
        let name = self.field_generator()?;
        let (text, degree) = with_field!(self, |field| {
            let polynomial = self.modulus(field);
            (
                format_univariate(&polynomial, name, field, NO_ROOTS),
                polynomial.degree(),
            )
        });
        // `a2 - 3` would be read back as Singular's a^2 - 3, and a bare name is no field.
        if degree == 1 && (name.ends_with(|c: char| c.is_ascii_digit()) || text == name) {
            return Some(format!("{name}^1{}", &text[name.len()..]));
        }
        Some(text)
    }
}

/// Whether the text is a usual name of Q, or of Z, whose polynomials are read over Q.
pub(super) fn is_rationals(text: &str) -> bool {
    const NAMES: [&str; 14] = [
        "QQ",
        "Q",
        "ℚ",
        "\\mathbb{Q}",
        "\\mathbb Q",
        "\\QQ",
        "0",
        "ZZ",
        "ℤ",
        "Rationals",
        "rationals",
        "RationalField",
        "Rational Field",
        "rational_field",
    ];
    NAMES.contains(&text.trim().trim_end_matches("()"))
}

pub(super) fn is_name(name: &str) -> bool {
    let mut rest = name.trim_start_matches(is_word_character);
    while let length @ 1.. = index_length(rest) {
        rest = &rest[length..];
    }
    name.starts_with(char::is_alphabetic) && rest.is_empty()
}

fn require_name(name: &str) -> Result<()> {
    if is_name(name) {
        return Ok(());
    }
    Err(invalid_ring(format!(
        "{} is not a name: expected a letter, then letters, digits or `_`, as in x, u1, x_1 or x(1)",
        quoted(name)
    )))
}

/// The monic multiple of the polynomial in `text`.
fn read_irreducible(text: &str, name: &str, budget: &Budget) -> Result<Univariate<NumberField>> {
    let rationals = &NumberField::RATIONALS;
    let polynomial = parse_over_tower(text, name, rationals, NO_ROOTS, budget)
        .map_err(infer::in_minimal_polynomial)?;
    let degree = polynomial.degrees().0;
    if degree == 0 {
        return Err(invalid_ring(format!(
            "the minimal polynomial {} is constant",
            quoted(text)
        )));
    }
    budget.admit(Limit::FieldDegree, degree.into())?;
    let polynomial = to_univariate(polynomial).monic(rationals, budget)?;
    match polynomial.factor(rationals, budget)?.first() {
        Some((factor, _)) if factor.degree() < polynomial.degree() => Err(invalid_ring(format!(
            "the minimal polynomial {} is reducible: it has the factor {}; give an irreducible one",
            quoted(text),
            quoted(&format_univariate(factor, name, rationals, NO_ROOTS))
        ))),
        _ => Ok(polynomial),
    }
}
