//! Polynomial rings in two named variables.

use std::sync::Arc;

use super::centre::Locality;
use crate::error::{Error, ErrorKind, Result};
use crate::field::{AnyField, Arithmetic, Number, NumberField, Univariate, with_field};
use crate::polynomial::Field;

/// Two named variables over Q, a number field Q(a) or a finite field, or over
/// rational functions of parameters. The default is Q\[x, y\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Ring(Option<Arc<Parts>>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Parts {
    locality: Locality,
    variables: [String; 2],
    field: AnyField,
    generator: Option<String>,
    /// The generator's value, if its minimal polynomial is linear.
    rational_root: Option<Number>,
    /// Whether the library chose the minimal polynomial, so that text may not use the generator.
    is_chosen: bool,
}

impl Parts {
    fn new(variables: [String; 2], field: AnyField, generator: Option<String>) -> Self {
        Self {
            locality: Locality::default(),
            variables,
            field,
            generator,
            rational_root: None,
            is_chosen: false,
        }
    }
}

impl Ring {
    /// `field` is a ground field, or one extension of it whose root is named `generator`. The names are valid.
    pub(crate) fn from_parts(
        variables: [String; 2],
        field: AnyField,
        generator: Option<String>,
    ) -> Self {
        if variables == ["x", "y"] && generator.is_none() && field == *Self::default().field() {
            return Self::default();
        }
        Self(Some(Arc::new(Parts::new(variables, field, generator))))
    }

    /// The same ring, over a ground field, in which the generator names the rational `value`.
    pub(crate) fn with_rational_root(self, value: Number) -> Self {
        self.changed(|parts| parts.rational_root = Some(value))
    }

    /// The same ring, where the user gave only the order of the field.
    pub(crate) fn with_chosen_generator(self) -> Self {
        self.changed(|parts| parts.is_chosen = true)
    }

    fn changed(mut self, change: impl FnOnce(&mut Parts)) -> Self {
        if let Some(parts) = &mut self.0 {
            change(Arc::make_mut(parts));
        }
        self
    }

    /// The generator, unless the user cannot know which element it is.
    pub(crate) fn given_generator(&self) -> Option<&str> {
        self.0
            .as_ref()
            .filter(|parts| !parts.is_chosen)?
            .generator
            .as_deref()
    }

    /// The number that [`Ring::field_generator`] names.
    pub(crate) fn generator_value<F: Field>(&self, field: &F) -> F::Element {
        let rational_root = self
            .0
            .as_ref()
            .and_then(|parts| parts.rational_root.as_ref());
        let value = rational_root.and_then(|root| field.rational(root.clone()).ok());
        value.unwrap_or_else(|| field.root())
    }

    /// The monic minimal polynomial of that number.
    pub(crate) fn modulus<F: Field>(&self, field: &F) -> Univariate<F> {
        match field.extension() {
            Some(top) => top.minimal_polynomial.clone(),
            None => Univariate::new(vec![field.negative(&self.generator_value(field)), F::ONE]),
        }
    }

    pub(super) fn locality(&self) -> Option<&Locality> {
        Some(&self.0.as_ref()?.locality)
    }

    pub(super) fn with_locality(&self, locality: Locality) -> Self {
        let plain = Parts::new(
            ["x", "y"].map(String::from),
            Self::default().field().clone(),
            None,
        );
        let own = self.0.as_deref().unwrap_or(&plain).clone();
        Self(
            Some(Parts { locality, ..own })
                .filter(|parts| *parts != plain)
                .map(Arc::new),
        )
    }

    /// The names of the two variables.
    pub fn variables(&self) -> [&str; 2] {
        self.0.as_ref().map_or(["x", "y"], |parts| {
            [&parts.variables[0], &parts.variables[1]]
        })
    }

    /// The name of the number that generates the coefficient field, if that is not Q or GF(p).
    pub fn field_generator(&self) -> Option<&str> {
        self.0.as_ref()?.generator.as_deref()
    }

    /// The names of the parameters, of which the coefficients are rational functions.
    pub fn parameters(&self) -> Vec<&str> {
        with_field!(self, |field| field
            .parameters()
            .into_iter()
            .map(|(name, _)| name)
            .collect())
    }

    #[inline]
    pub(crate) fn has_parameters(&self) -> bool {
        with_field!(self, |field| field.parameter_count() > 0)
    }

    /// The names that text may use beside the variables.
    pub(crate) fn constant_names(&self) -> Vec<&str> {
        let mut names = match self.has_parameters() {
            true => self.parameters(),
            false => Vec::new(),
        };
        if let Some(generator) = self.given_generator() {
            names.insert(0, generator);
        }
        names
    }

    /// Their values.
    pub(crate) fn constant_values<F: Field>(&self, field: &F) -> Vec<F::Element> {
        let generator = self.given_generator().map(|_| self.generator_value(field));
        let parameters = field.parameters().into_iter().map(|(_, value)| value);
        generator.into_iter().chain(parameters).collect()
    }

    /// The characteristic of the coefficient field: 0 or a prime.
    pub fn characteristic(&self) -> u64 {
        with_field!(self, |field| field.characteristic())
    }

    /// The degree of the coefficient field over Q, GF(p) or the rational functions.
    pub fn field_degree(&self) -> usize {
        with_field!(self, |field| field.degree())
    }

    /// For `with_field!`.
    pub(crate) fn field(&self) -> &AnyField {
        static RATIONALS: AnyField = AnyField::NumberField(NumberField::RATIONALS);
        self.0.as_ref().map_or(&RATIONALS, |parts| &parts.field)
    }

    /// The ring K[t, r] over the same field, in which series and algebraic numbers are given out.
    pub(crate) fn with_root(&self) -> Self {
        let generator = self.field_generator().filter(|_| self.field_degree() > 1);
        let taken: Vec<_> = generator.into_iter().chain(self.parameters()).collect();
        let free = |letter: &str| {
            let mut names = (1..).map(|length| letter.repeat(length));
            names
                .find(|name| !taken.contains(&name.as_str()))
                .unwrap_or_default()
        };
        Self::from_parts(
            [free("t"), free("r")],
            self.field().clone(),
            generator.map(Into::into),
        )
    }

    /// Refuses to combine objects of different rings.
    pub(crate) fn require_same(&self, other: &Self) -> Result<()> {
        let difference = if self.field() != other.field() {
            "coefficient fields"
        } else if self.variables() != other.variables() {
            "variables"
        } else if self.point() != other.point() {
            "points"
        } else {
            return Ok(());
        };
        Err(Error::new(
            ErrorKind::InvalidArgument,
            format!("the two arguments must be in one ring, but their {difference} differ"),
        ))
    }
}
