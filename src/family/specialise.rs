//! The member of a family at an algebraic value of its one parameter.

use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};
use crate::field::{
    Arithmetic, Element, Function, FunctionField, Multivariate, Number, NumberField, Univariate,
};
use crate::polynomial::{Ideal, Polynomial, PrimitiveElement, Ring, Term};

pub(crate) struct Specialisation {
    /// The value's minimal polynomial over the constants, as a constant of the family's ring.
    pub equation: Ideal,
    family: FunctionField,
    /// The number field of the value, as a simple extension, with its ring.
    field: NumberField,
    pub ring: Ring,
    /// The images there of the parameter and of the generator of the constants.
    value: Number,
    generator: Number,
}

/// A polynomial in the first parameter alone.
fn univariate(f: &Multivariate) -> Univariate<NumberField> {
    let integers = f
        .coefficients(0)
        .iter()
        .filter_map(Multivariate::as_integer);
    Univariate::new(integers.map(|n| n.clone().into()).collect())
}

/// The number field over which the functions are rational.
fn constants(family: &FunctionField, budget: &Budget) -> Result<NumberField> {
    let Some(top) = family.extension() else {
        return Ok(NumberField::RATIONALS);
    };
    let rational = |c: &Function| {
        family
            .as_fraction(c)
            .map(|[numerator, denominator]| Number::in_lowest_terms(numerator, denominator))
    };
    let coefficients = top
        .minimal_polynomial
        .coefficients()
        .iter()
        .map(rational)
        .collect::<Option<_>>()
        .ok_or_else(|| {
            Error::new(
                ErrorKind::InvalidArgument,
                "special values need a field whose minimal polynomial has no parameter",
            )
        })?;
    NumberField::RATIONALS.extend(&Univariate::new(coefficients), budget)
}

impl Specialisation {
    /// One for each irreducible factor of `f` over the constants of `family`, the field of `ring`.
    pub(super) fn at_zeros_of(
        f: &Multivariate,
        ring: &Ring,
        family: &FunctionField,
        budget: &Budget,
    ) -> Result<Vec<Self>> {
        let constants = constants(family, budget)?;
        let factors = univariate(f).factor(&constants, budget)?;
        factors
            .iter()
            .map(|(factor, _)| Self::at_root(factor, &constants, ring, family, budget))
            .collect()
    }

    fn at_root(
        irreducible: &Univariate<NumberField>,
        constants: &NumberField,
        ring: &Ring,
        family: &FunctionField,
        budget: &Budget,
    ) -> Result<Self> {
        let (q, (name, parameter)) = (&NumberField::RATIONALS, family.parameters().remove(0));
        let mut coefficients = Vec::new();
        for c in irreducible.primitive(budget)?.coefficients() {
            let coordinates = constants
                .in_powers_of_root(c, budget)?
                .into_coefficients()
                .into_iter();
            coefficients.push(Function::new(
                coordinates
                    .map(|c| family.rational(c))
                    .collect::<Result<_>>()?,
            ));
        }
        let equation = Univariate::new(coefficients).evaluate(&parameter, family, budget)?;
        let equation = Ideal::new(
            ring.at_origin(),
            vec![Polynomial::<FunctionField>::monomial(equation, 0, 0)],
        );

        let (mut field, mut value) = constants.adjoin_root(irreducible, budget)?;
        let (mut generator, mut name) = (constants.root(), name.to_owned());
        if constants.degree() > 1 {
            name = ring.field_generator().unwrap_or_default().into();
        }
        if field.tower().count() > 2 {
            let primitive = PrimitiveElement::new(&field, q, budget)?;
            let simple = q.extend(primitive.minimal_polynomial(), budget)?;
            for number in [&mut value, &mut generator] {
                *number =
                    primitive
                        .express(number, budget)?
                        .evaluate(&simple.root(), &simple, budget)?;
            }
            // Its generator is neither the parameter nor that of the constants.
            let mut names = (1..).map(|k| format!("w{k}"));
            name = names
                .find(|free| !ring.variables().contains(&free.as_str()))
                .unwrap_or_default();
            field = simple;
        }
        let mut special = Ring::from_parts(
            ring.variables().map(String::from),
            field.clone().into(),
            Some(name),
        );
        if field.degree() == 1 {
            special = special.with_rational_root(value.clone());
        }
        Ok(Self {
            equation,
            family: family.clone(),
            field,
            ring: special,
            value,
            generator,
        })
    }

    /// `None` if a denominator vanishes.
    fn number(&self, a: &Function, budget: &Budget) -> Result<Option<Number>> {
        let (field, mut coordinates) = (&self.field, Vec::new());
        for parts in a.coordinates().iter().map(Function::parts) {
            let [numerator, denominator] =
                parts.map(|f| univariate(f).evaluate(&self.value, field, budget));
            match denominator? {
                zero if zero.is_zero() => return Ok(None),
                denominator => {
                    coordinates.push(field.quotient(&numerator?, &denominator, budget)?)
                }
            }
        }
        Univariate::new(coordinates)
            .evaluate(&self.generator, field, budget)
            .map(Some)
    }

    /// The member of `ideal`, with the point of its ring moved to the origin; `None` if it is not defined.
    pub fn of(&self, ideal: &Ideal, budget: &Budget) -> Result<Option<Ideal>> {
        let mut generators = Vec::new();
        for f in ideal.generators(&self.family) {
            let mut terms = Vec::<Term<NumberField>>::new();
            for term in f.terms() {
                let Some(coefficient) = self.number(&term.coefficient, budget)? else {
                    return Ok(None);
                };
                terms.push(Term {
                    x: term.x,
                    y: term.y,
                    coefficient,
                });
            }
            generators.push(Polynomial::from_distinct_terms(terms));
        }
        Ok(Some(Ideal::new(self.ring.clone(), generators)))
    }
}
