//! Rings from the names of their variables and the text of a field.

use super::field::{FieldText, Generator};
use super::infer;
use super::names::{after_indices, is_word_character};
use super::parse::{parse_over_tower, to_univariate};
use super::place::quoted;
use super::print::format_univariate;
use crate::budget::{Budget, Limit, Never};
use crate::error::{Error, ErrorKind, Result};
use crate::field::{
    Arithmetic, Element, FiniteField, FunctionField, Number, NumberField, Univariate, with_field,
};
use crate::polynomial::{Field, Ring, irreducible};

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
    ///
    /// The text may also name a finite field: `GF(7)` or `ZZ/7` for any prime below 2^63, or
    /// `GF(2)[a]/(a^2 + a + 1)`. For `GF(9)` the library chooses a generator, which answers may use and
    /// text may not. Parameters are given as `QQ(s, t)` or `QQ[a]/(a^2 - 2)(s)`.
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
        Self::over_text(
            variables,
            FieldText::of(minimal_polynomial, budget)?,
            budget,
        )
    }

    /// The `variables` are distinct names.
    pub(super) fn over_text(
        variables: [&str; 2],
        text: FieldText,
        budget: &Budget,
    ) -> Result<Self> {
        let names = text.names();
        for (k, &name) in names.iter().enumerate() {
            require_name(name)?;
            if names[..k].contains(&name) {
                return Err(invalid_ring(format!(
                    "the field has the name {} twice",
                    quoted(name)
                )));
            }
            if variables.contains(&name) {
                return Err(invalid_ring(format!(
                    "{} is a variable of the ring; write the field in another name",
                    quoted(name)
                )));
            }
        }
        let ground = match text.characteristic {
            0 => None,
            p => Some(FiniteField::prime_field(p)),
        };
        let variables = variables.map(String::from);
        match (ground, text.generator) {
            (None, generator) if !text.parameters.is_empty() => {
                let parameters = text.parameters.into_iter().map(String::from).collect();
                Self::over(
                    &FunctionField::rational_functions(parameters),
                    variables,
                    generator,
                    budget,
                )
            }
            (None, generator) => Self::over(&NumberField::RATIONALS, variables, generator, budget),
            (Some(ground), Some(Generator::OfDegree(degree, name))) => {
                let modulus = Univariate::new(irreducible(ground.residues(), degree, budget)?);
                let free = ["a", "b", "c"]
                    .into_iter()
                    .find(|name| !variables.iter().any(|variable| variable == name));
                let (field, name) = (ground.extend(&modulus, budget)?, name.or(free));
                Ok(
                    Self::from_parts(variables, field.into(), name.map(Into::into))
                        .with_chosen_generator(),
                )
            }
            (Some(ground), generator) => Self::over(&ground, variables, generator, budget),
        }
    }

    fn over<F: Field>(
        ground: &F,
        variables: [String; 2],
        generator: Option<Generator>,
        budget: &Budget,
    ) -> Result<Self> {
        let Some(Generator::Root(name, text)) = generator else {
            return Ok(Self::from_parts(variables, ground.clone().into(), None));
        };
        let (field, root) =
            ground.adjoin_root(&read_irreducible(text, &name, ground, budget)?, budget)?;
        // A word such as `sqrt2` is not meant as a polynomial with the root 0.
        if root.is_zero() && ground.characteristic() == 0 && name.chars().count() > 1 {
            return Err(not_a_minimal_polynomial(text));
        }
        if field.degree() == 1 && ground.as_fraction(&root).is_none() {
            return Err(invalid_ring(format!(
                "{} is a rational function of the parameters; write that in its place",
                quoted(&name)
            )));
        }
        let ring = Self::from_parts(variables, field.into(), Some(name));
        Ok(match ground.as_fraction(&root) {
            Some([numerator, denominator]) => {
                ring.with_rational_root(Number::in_lowest_terms(numerator, denominator))
            }
            None => ring,
        })
    }

    /// The coefficient field, as a text that [`Ring::new`] reads; `None` for Q.
    pub fn field_text(&self) -> Option<String> {
        let ground = match (self.characteristic(), self.parameters()) {
            (0, parameters) if parameters.is_empty() => return self.minimal_polynomial(),
            (0, parameters) => format!("QQ({})", parameters.join(", ")),
            (p, _) => format!("GF({p})"),
        };
        Some(
            match self.field_generator().zip(self.minimal_polynomial()) {
                Some((name, polynomial)) => format!("{ground}[{name}]/({polynomial})"),
                None => ground,
            },
        )
    }

    /// The monic minimal polynomial of the field's generator, if the ring has one.
    pub fn minimal_polynomial(&self) -> Option<String> {
        let name = self.field_generator()?;
        let (text, degree) = with_field!(self, |field| {
            let polynomial = self.modulus(field);
            let Ok(text) = format_univariate(&polynomial, name, field, NO_ROOTS, &Never);
            (text, polynomial.degree())
        });
        // `a2 - 3` would be read back as Singular's a^2 - 3, and a bare name is no field.
        if degree == 1 && (name.ends_with(|c: char| c.is_ascii_digit()) || text == name) {
            return Some(format!("{name}^1{}", &text[name.len()..]));
        }
        Some(text)
    }
}

pub(super) fn is_name(name: &str) -> bool {
    let rest = after_indices(name.trim_start_matches(is_word_character));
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
fn read_irreducible<F: Field>(
    text: &str,
    name: &str,
    ground: &F,
    budget: &Budget,
) -> Result<Univariate<F>> {
    let polynomial = parse_over_tower(text, name, ground, NO_ROOTS, budget)
        .map_err(infer::in_minimal_polynomial)?;
    let degree = polynomial.degrees().0;
    if degree == 0 {
        return Err(invalid_ring(format!(
            "the minimal polynomial {} is constant",
            quoted(text)
        )));
    }
    budget.admit(Limit::FieldDegree, degree.into())?;
    let polynomial = to_univariate(polynomial).monic(ground, budget)?;
    match polynomial.factor(ground, budget)?.first() {
        Some((factor, _)) if factor.degree() < polynomial.degree() => Err(invalid_ring(format!(
            "the minimal polynomial {} is reducible: it has the factor {}; give an irreducible one",
            quoted(text),
            quoted(&format_univariate(factor, name, ground, NO_ROOTS, budget)?)
        ))),
        _ => Ok(polynomial),
    }
}
