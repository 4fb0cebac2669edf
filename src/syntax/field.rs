//! The names of fields: `GF(7)`, `ZZ/101`, `GF(2)[a]/(a^2 + a + 1)`, `QQ(s, t)`, `a^2 - 2`.

use super::brackets::applied;
use super::infer::generator_name;
use super::literal::digit_count;
use super::names::after_indices;
use super::place::quoted;
use super::ring::{invalid_ring, is_name};
use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::modular::Prime;
use crate::field::{FunctionField, Integer};

/// Those of Q, and of Z, whose polynomials are read over Q.
const RATIONALS: [&str; 14] = [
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
/// What comes before the order of a finite field. A bare number is one too.
const FINITE_FIELDS: [&str; 11] = [
    "GF",
    "FiniteField",
    "GaloisField",
    "finite_field",
    "Finite Field of size",
    "FF",
    "F",
    "𝔽",
    "\\mathbb{F}",
    "\\mathbb F",
    "",
];
/// What comes before the modulus of a ring of residues.
const RESIDUES: [&str; 7] = [
    "ZZ/",
    "Z/",
    "ℤ/",
    "\\mathbb{Z}/",
    "Zmod",
    "Integers",
    "IntegerModRing",
];

/// What the text of a field says.
#[derive(Default)]
pub(super) struct FieldText<'a> {
    pub characteristic: u64,
    pub parameters: Vec<&'a str>,
    pub generator: Option<Generator<'a>>,
}

pub(super) enum Generator<'a> {
    /// A name, and its minimal polynomial.
    Root(String, &'a str),
    /// Only the degree over GF(p) is given, 2 or more, and perhaps a name.
    OfDegree(usize, Option<&'a str>),
}

/// Whether the text is a usual name of Q.
pub(super) fn is_rationals(text: &str) -> bool {
    RATIONALS.contains(&text.trim().trim_end_matches("()"))
}

/// The usual spelling of a finite field, unless the text is none or may be a polynomial, as `F2` may.
pub(super) fn finite_field(text: &str, budget: &Budget) -> Result<Option<String>> {
    let is_plain = |spelling: &Spelling| !["", "F", "FF", "Z/"].contains(&spelling.head);
    let Some(spelling) = Spelling::of(text).filter(is_plain) else {
        return Ok(None);
    };
    spelling.field(text, budget)?;
    Ok(Some(match spelling.exponent {
        "1" => format!("GF({})", spelling.base),
        exponent => format!("GF({}^{exponent})", spelling.base),
    }))
}

impl<'a> FieldText<'a> {
    /// No text means Q.
    pub fn of(text: Option<&'a str>, budget: &Budget) -> Result<Self> {
        let Some(text) = text.filter(|text| !is_rationals(text)) else {
            return Ok(Self::default());
        };
        budget.admit(Limit::TextSize, text.len() as u64)?;
        if let Some(spelling) = Spelling::plain(text) {
            return spelling.field(text, budget);
        }
        // Programs may rely on the refusal of this constant as a minimal polynomial.
        if text.trim() == "2" {
            return Err(invalid_ring("expected a minimal polynomial such as `a^2 - 2`, found `2`; for that field write GF(2)".into()));
        }
        if let Some((field, parameters)) = with_parameters(text) {
            return Self::algebraic(field, text, budget)?.with(parameters, text);
        }
        Self::algebraic(text, text, budget)
    }

    /// A field that does not end in parameters. It is a part of the `whole` text.
    fn algebraic(text: &'a str, whole: &str, budget: &Budget) -> Result<Self> {
        let quotient = text.split_once('[').and_then(|(ground, rest)| {
            let (name, modulus) = rest.split_once(']')?;
            Some((ground, name.trim(), modulus.trim_start().strip_prefix('/')?))
        });
        let ground = quotient.map_or(text, |(ground, ..)| ground);
        let field = match Spelling::of(ground) {
            Some(spelling) => spelling.field(ground, budget)?,
            None if is_rationals(ground) => Self::default(),
            None => {
                match with_parameters(ground).filter(|(constants, _)| is_rationals(constants)) {
                    Some((_, parameters)) => Self::default().with(parameters, whole)?,
                    None => return Self::minimal_polynomial(text, budget),
                }
            }
        };
        match quotient {
            None => Ok(field),
            Some((_, name, modulus)) if field.generator.is_none() => Ok(Self {
                generator: Some(Generator::Root(name.into(), modulus)),
                ..field
            }),
            Some(_) => Err(invalid_ring(format!(
                "{} extends a field that is not prime; give one minimal polynomial over GF({})",
                quoted(text),
                field.characteristic
            ))),
        }
    }

    fn minimal_polynomial(text: &'a str, budget: &Budget) -> Result<Self> {
        if resembles_finite_field(text.trim()) {
            return Err(invalid_ring(format!(
                "expected a finite field such as GF(7), GF(9) or GF(2)[a]/(a^2 + a + 1), found {}",
                quoted(text)
            )));
        }
        let name = generator_name(text, budget)?;
        let is_bare = text.trim_matches(|c: char| c.is_whitespace() || "()".contains(c)) == name;
        // The library itself gives `r` as the minimal polynomial of a rational point or branch.
        if is_bare && name == "r" {
            budget.warn("the field `r` was read as the minimal polynomial of r = 0");
        } else if is_bare {
            return Err(invalid_ring(format!(
                "{} may be a field, or the minimal polynomial of 0; write QQ, or a polynomial \
      such as `i^2 + 1`",
                quoted(text)
            )));
        }
        Ok(Self {
            generator: Some(Generator::Root(name, text)),
            ..Self::default()
        })
    }

    fn with(mut self, parameters: Vec<&'a str>, text: &str) -> Result<Self> {
        if self.characteristic > 0 {
            return Err(invalid_ring(has_parameter(text)));
        }
        let is_number = |name: &&&str| {
            ["i", "I"].contains(name) || name.starts_with("sqrt") || name.starts_with("zeta")
        };
        if let Some(name) = parameters.iter().find(is_number) {
            return Err(invalid_ring(format!(
                "{} may be a parameter or an algebraic number; call a parameter s, or give a minimal polynomial such as `i^2 + 1`",
                quoted(name)
            )));
        }
        self.parameters.extend(parameters);
        if self.parameters.len() > FunctionField::MOST_PARAMETERS.into() {
            return Err(invalid_ring(format!(
                "a field has at most {} parameters",
                FunctionField::MOST_PARAMETERS
            )));
        }
        Ok(self)
    }

    /// The names that the field takes, which cannot be variables.
    pub fn names(&self) -> Vec<&str> {
        let generator = match &self.generator {
            Some(Generator::Root(name, _)) => Some(name.as_str()),
            Some(Generator::OfDegree(_, name)) => *name,
            None => None,
        };
        generator
            .into_iter()
            .chain(self.parameters.iter().copied())
            .collect()
    }
}

/// `GF + 7` and `GF(1)^2 + 1` do not: a saved cluster has them where the generator has such a name.
fn resembles_finite_field(text: &str) -> bool {
    let Some(rest) = text
        .strip_prefix("GF")
        .filter(|rest| rest.starts_with(['(', ' ']))
        .map(after_indices)
    else {
        return text.starts_with("ZZ/");
    };
    !(rest.trim_start().starts_with(['+', '-', '^']) && rest.contains(['+', '-']))
}

/// The field of constants and the parameters in `K(s, t)`, `K[s, t]`, `frac(K[s, t])` or `(0, s, t)`.
pub(super) fn with_parameters(text: &str) -> Option<(&str, Vec<&str>)> {
    let text = text.trim();
    let inside = |head: &&str| {
        text.strip_prefix(head)?
            .trim_start()
            .strip_prefix('(')?
            .strip_suffix(')')
    };
    let text = ["frac", "Frac", "FractionField", "fraction_field"]
        .iter()
        .find_map(inside)
        .unwrap_or(text)
        .trim();
    let (constants, names) = applied(text, ')').or_else(|| applied(text, ']'))?;
    let (constants, names) = match constants.trim() {
        "" => names
            .split_once(',')
            .filter(|(zero, _)| zero.trim() == "0")?,
        constants => (constants, names),
    };
    let names: Vec<_> = names
        .split(',')
        .map(|name| name.trim_matches([' ', '\'', '"']))
        .collect();
    let is_quotient = constants.contains("]/") && constants.ends_with(')');
    let is_field = is_rationals(constants)
        || is_quotient
        || Spelling::of(constants).is_some_and(|spelling| !spelling.head.is_empty());
    (is_field && names.iter().all(|name| is_name(name))).then_some((constants, names))
}

fn has_parameter(text: &str) -> String {
    format!(
        "{} has a parameter in characteristic p, and such a field is not perfect, so it is not served; \
   for an algebraic number, write a field such as GF(2)[a]/(a^2 + a + 1)",
        quoted(text)
    )
}

/// The parts of a name such as `GF(3^2, 'a')`.
struct Spelling<'a> {
    head: &'static str,
    base: &'a str,
    exponent: &'a str,
    name: Option<&'a str>,
}

impl<'a> Spelling<'a> {
    /// The spelling that the library writes.
    fn plain(text: &'a str) -> Option<Self> {
        let base = text.strip_prefix("GF(")?.strip_suffix(')')?;
        (digit_count(base.as_bytes()) == base.len().max(1)).then_some(Self {
            head: "GF",
            base,
            exponent: "1",
            name: None,
        })
    }

    fn of(text: &'a str) -> Option<Self> {
        let number = |text: &'a str| {
            let (digits, rest) = text
                .trim_start()
                .split_at(digit_count(text.trim_start().as_bytes()));
            (!digits.is_empty()).then_some((digits, rest.trim_start()))
        };
        let after = |&head: &&'static str| {
            let mut rest = text
                .trim()
                .strip_prefix(head)?
                .trim_start_matches(['_', ' ']);
            if RESIDUES.contains(&head) {
                rest =
                    (rest.strip_suffix("\\mathbb{Z}")).unwrap_or(rest.trim_end_matches(['Z', 'ℤ']));
            }
            let bracketed = [('(', ')'), ('{', '}')]
                .into_iter()
                .find_map(|(open, close)| rest.strip_prefix(open)?.strip_suffix(close));
            let (base, rest) = number(bracketed.unwrap_or(rest))?;
            let signs = if head.is_empty() {
                &["^", "**"][..]
            } else {
                &["^", "**", ","]
            };
            let raised = signs
                .iter()
                .find_map(|sign| number(rest.strip_prefix(sign)?));
            let (exponent, rest) = raised.unwrap_or(("1", rest));
            let name = match rest.strip_prefix(',') {
                Some(name) => Some(
                    name.rsplit(['=', '>'])
                        .next()?
                        .trim_matches([' ', '\'', '"', ':']),
                )
                .filter(|name| is_name(name)),
                None => None,
            };
            (name.is_some() || rest.is_empty()).then_some(Self {
                head,
                base,
                exponent,
                name,
            })
        };
        FINITE_FIELDS
            .iter()
            .chain(&RESIDUES)
            .find_map(after)
            .filter(|spelling| !(spelling.head.is_empty() && spelling.base == "0"))
    }

    fn field(&self, text: &str, budget: &Budget) -> Result<FieldText<'a>> {
        let refuse = |cause: &str| Err(invalid_ring(format!("{} {cause}", quoted(text))));
        budget.admit(Limit::FieldDegree, self.base.len() as u64 / 20)?;
        let order = Integer::from_decimal(self.base).unwrap_or_default();
        let is_prime = order.to_i64().is_some_and(|p| Prime::is_prime(p as u64));
        let (root, degree) = match is_prime {
            true => (order, 1),
            false => order.as_power(budget)?,
        };
        let Some(p) = root.to_i64().map(i64::unsigned_abs) else {
            return refuse("is too large: the characteristic is a prime below 2^63");
        };
        let degree = u64::from(degree).saturating_mul(self.exponent.parse().unwrap_or(u64::MAX));
        if !(is_prime || Prime::is_prime(p)) || degree == 0 {
            return refuse(
                "is no field: the characteristic must be a prime, and the order a power of it",
            );
        }
        if degree > 1 && RESIDUES.contains(&self.head) {
            return refuse(&format!(
                "is no field, since its modulus is not a prime; the field of that order is GF({p}^{degree})"
            ));
        }
        // Singular's `(7, a)`, unlike its `(9, a)`.
        if degree == 1 && self.head.is_empty() && self.name.is_some() {
            return Err(invalid_ring(has_parameter(text)));
        }
        // Singular takes a prime below any other number, so that one has no single meaning.
        if degree > 1 && self.head.is_empty() && self.name.is_none() {
            return refuse(&format!(
                "is not a prime; the field of that order is GF({p}^{degree})"
            ));
        }
        budget.admit(Limit::FieldDegree, degree)?;
        Ok(FieldText {
            characteristic: p,
            parameters: Vec::new(),
            generator: (degree > 1).then_some(Generator::OfDegree(degree as usize, self.name)),
        })
    }
}
