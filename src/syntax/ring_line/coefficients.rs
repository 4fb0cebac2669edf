//! The systems' expressions for a field, as the text that `Ring::new` reads.

use super::{Declarations, RATIONALS, names_in};
use crate::budget::Budget;
use crate::error::Result;
use crate::syntax::brackets::{applied, arguments};
use crate::syntax::field::{finite_field, is_rationals, with_parameters};
use crate::syntax::infer::generator_name;
use crate::syntax::place::quoted;
use crate::syntax::ring::invalid_ring;

/// Exact coefficients in these lie in Q.
const LARGER_FIELDS: [&str; 7] = [
    "CC",
    "RR",
    "QQbar",
    "C",
    "ℂ",
    "\\mathbb{C}",
    "ComplexField()",
];

impl Declarations {
    pub(super) fn required_field(&self, text: &str, budget: &Budget) -> Result<String> {
        self.field_of(text, None, budget)?
            .or_else(|| with_parameters(text).map(|_| text.into()))
            .ok_or_else(|| {
                invalid_ring(format!(
                    "{} is not a field that is served, nor the name of one",
                    quoted(text)
                ))
            })
    }

    /// The field that an expression stands for, whose generator may have been named already.
    pub(super) fn field_of(
        &self,
        text: &str,
        generator: Option<&String>,
        budget: &Budget,
    ) -> Result<Option<String>> {
        let text = text.strip_prefix("toField").unwrap_or(text).trim();
        let text = applied(text, ')')
            .filter(|(head, _)| head.is_empty())
            .map_or(text, |(_, inside)| inside.trim());
        if text.to_lowercase().starts_with("frac") && with_parameters(text).is_some() {
            return Ok(Some(text.into()));
        }
        if let Some((ring, modulus)) = text.split_once("]/").or(text.split_once("] /")) {
            let Some((base, generator)) = ring.split_once('[') else {
                return Ok(None);
            };
            let modulus = modulus.trim().trim_start_matches("ideal");
            let base = self.simple_field(base.trim(), budget)?;
            return base
                .map(|base| extension(&base, generator.trim(), modulus, budget))
                .transpose();
        }
        let Some((head, inside)) = applied(text, ')').filter(|(_, inside)| !inside.is_empty())
        else {
            return self.simple_field(text, budget);
        };
        let parts = arguments(inside);
        let named = parts.get(1).and_then(|name| names_in(name).pop());
        let generator = generator.cloned().or(named).unwrap_or_else(|| "a".into());
        Ok(match head {
            "NumberField" | "number_field" => {
                Some(extension(RATIONALS, &generator, parts[0], budget)?)
            }
            "QuadraticField" | "quadratic_field" => Some(format!("{generator}^2 - ({})", parts[0])),
            _ => self.simple_field(text, budget)?,
        })
    }

    /// A field without a minimal polynomial of its own.
    fn simple_field(&self, text: &str, budget: &Budget) -> Result<Option<String>> {
        if let Some((_, field)) = self.fields.iter().rfind(|(name, _)| name == text) {
            return Ok(Some(field.clone()));
        }
        if LARGER_FIELDS.contains(&text) {
            budget.warn(format!(
                "the field {text} was read as Q: coefficients are exact, and orbits are over Q"
            ));
        }
        if LARGER_FIELDS.contains(&text) || (is_rationals(text) && text != "0") {
            return Ok(Some(RATIONALS.into()));
        }
        // Further arguments name or choose a generator, on which no answer depends.
        let bare = match applied(text, ')').map(|(head, inside)| (head, arguments(inside))) {
            Some((head, parts)) => match parts[..] {
                [p, n, ..] if n.parse::<u32>().is_ok() => format!("{head}({p}, {n})"),
                [order, ..] => format!("{head}({order})"),
                [] => return Ok(None),
            },
            None => text.into(),
        };
        finite_field(&bare, budget)
    }
}

/// The text of `base` extended by a root, named `generator`, of a polynomial in any one name.
pub(super) fn extension(
    base: &str,
    generator: &str,
    polynomial: &str,
    budget: &Budget,
) -> Result<String> {
    let polynomial = polynomial.replace(&generator_name(polynomial, budget)?, generator);
    match base {
        RATIONALS => Ok(polynomial),
        _ if base.starts_with("GF(") => Ok(format!("{base}[{generator}]/({polynomial})")),
        _ => Err(invalid_ring(
            "a field is given by one minimal polynomial, not by a tower".into(),
        )),
    }
}
