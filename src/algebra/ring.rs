//! Polynomial rings in two named variables, and lists of generators in them.

use std::sync::Arc;

use super::{Field, Number, Polynomial};
use crate::budget::{Budget, Limit};
use crate::error::{Error, ErrorKind, Result};

/// Two named variables over Q or over a number field Q(a). The default is Q\[x, y\].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Ring(Option<Arc<Parts>>);

#[derive(Debug, PartialEq, Eq)]
struct Parts {
    variables: [String; 2],
    field: Field,
    generator: Option<String>,
    /// The generator's value, if its minimal polynomial is linear.
    rational_root: Option<Number>,
}

impl Ring {
    /// `field` is Q, or has one storey whose root is named `generator`. The names are valid.
    pub(crate) fn from_parts(
        variables: [String; 2],
        field: Field,
        generator: Option<String>,
    ) -> Self {
        if variables == ["x", "y"] && generator.is_none() {
            return Self::default();
        }
        Self(Some(Arc::new(Parts {
            variables,
            field,
            generator,
            rational_root: None,
        })))
    }

    /// A ring over Q in which `generator` names the rational `value`.
    pub(crate) fn with_rational_root(
        variables: [String; 2],
        generator: String,
        value: Number,
    ) -> Self {
        Self(Some(Arc::new(Parts {
            variables,
            field: Field::RATIONALS,
            generator: Some(generator),
            rational_root: Some(value),
        })))
    }

    /// The number that [`Ring::field_generator`] names.
    pub(crate) fn generator_value(&self) -> Number {
        let rational_root = self
            .0
            .as_ref()
            .and_then(|parts| parts.rational_root.clone());
        rational_root.unwrap_or_else(|| self.field().root())
    }

    /// The names of the two variables.
    pub fn variables(&self) -> [&str; 2] {
        self.0.as_ref().map_or(["x", "y"], |parts| {
            [&parts.variables[0], &parts.variables[1]]
        })
    }

    /// The name of the number that generates the coefficient field, if that is not Q.
    pub fn field_generator(&self) -> Option<&str> {
        self.0.as_ref()?.generator.as_deref()
    }

    /// The degree of the coefficient field over Q.
    pub fn field_degree(&self) -> usize {
        self.field().degree()
    }

    pub(crate) fn field(&self) -> &Field {
        static RATIONALS: Field = Field::RATIONALS;
        self.0.as_ref().map_or(&RATIONALS, |parts| &parts.field)
    }

    /// The ring K[t, r] over the same field, in which series and algebraic numbers are given out.
    pub(crate) fn with_root(&self) -> Self {
        let generator = self.field_generator().filter(|_| self.field_degree() > 1);
        let free = |name: &str| {
            if generator == Some(name) {
                name.repeat(2)
            } else {
                name.into()
            }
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
        } else {
            return Ok(());
        };
        Err(Error::new(
            ErrorKind::InvalidArgument,
            format!("the two arguments must be in one ring, but their {difference} differ"),
        ))
    }
}

/// A list of polynomials, which generates an ideal of the local ring at the origin.
///
/// Zero and repeated generators keep their index. Cloning is cheap.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ideal {
    ring: Ring,
    generators: Arc<[Polynomial]>,
}

impl Ideal {
    pub(crate) fn new(ring: Ring, generators: Vec<Polynomial>) -> Self {
        Self {
            ring,
            generators: generators.into(),
        }
    }

    /// The ring of the generators.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The number of generators.
    pub fn generator_count(&self) -> usize {
        self.generators.len()
    }

    /// Each generator as an ideal of its own.
    pub(crate) fn each_generator(&self) -> impl Iterator<Item = Self> {
        (self.generators.iter()).map(|f| Self::new(self.ring.clone(), vec![f.clone()]))
    }

    pub(crate) fn generators(&self) -> &[Polynomial] {
        &self.generators
    }

    /// The products of a generator of each. Both are in one ring.
    pub(crate) fn product(&self, other: &Self, budget: &Budget) -> Result<Self> {
        let (mut products, mut bytes) = (Vec::new(), 0);
        for f in self.generators() {
            for g in other.generators() {
                let product = f.mul(g, self.ring.field(), budget)?;
                bytes += 64 + product.bytes();
                budget.admit(Limit::Memory, bytes)?;
                products.push(product);
            }
        }
        Ok(Self::new(self.ring.clone(), products))
    }

    /// Warns that a generator is a unit, so that there is nothing to see at the origin.
    pub(crate) fn warn_if_origin_is_missed(&self, budget: &Budget) {
        let Some(unit) = self.generators.iter().position(Polynomial::is_local_unit) else {
            return;
        };
        let subject = match self.generators.len() {
            1 => "the curve does not pass through".into(),
            _ => format!("generator {} does not vanish at", unit + 1),
        };
        budget.warn(format!(
            "{subject} the origin, and the answer is about the origin alone; \
             move the point that you mean there"
        ));
    }

    /// Refuses the zero ideal.
    pub(crate) fn require_nonzero(&self) -> Result<()> {
        if self.generators.iter().all(Polynomial::is_zero) {
            return Err(Error::new(
                ErrorKind::ZeroIdeal,
                "the zero ideal has no base points or branches: give a generator that is not 0",
            ));
        }
        Ok(())
    }
}
