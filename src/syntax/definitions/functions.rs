//! The functions that are read, under the names that systems give them.

use super::{Reader, Sort, Value};
use crate::error::Result;
use crate::field::Element;
use crate::polynomial::{Field, Polynomial, Term};
use crate::syntax::names::is_word_character;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Function {
    Ideal,
    Matrix,
    Variety,
    Jacobian,
    Derivative,
    Equation,
    Expand,
}

pub(in crate::syntax) fn is_function(name: &str) -> bool {
    Function::named(name).is_some()
}

impl Function {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "ideal" | "Ideal" | "monomialIdeal" | "PolynomialIdeal" => Self::Ideal,
            "matrix" | "Matrix" | "gens" => Self::Matrix,
            "V" | "Curve" | "curve" | "plane_curve" | "Scheme" | "subscheme" | "variety" => {
                Self::Variety
            }
            "jacob" | "jacobian" | "jacobian_ideal" | "JacobianIdeal" | "gradient" => {
                Self::Jacobian
            }
            "diff" | "deriv" | "derivative" | "Derivative" | "D" => Self::Derivative,
            "Eq" => Self::Equation,
            "expand" | "Expand" => Self::Expand,
            _ => return None,
        })
    }

    /// The function in Sage's `R.ideal(` and `A.curve(`, from the text after the dot, and its length.
    pub fn of_ring(text: &str) -> Option<(Self, usize)> {
        let length = text.len() - text.trim_start_matches(is_word_character).len();
        let function = Self::named(&text[..length])?;
        matches!(function, Self::Ideal | Self::Variety).then_some((function, length))
    }
}

impl<'a, F: Field> Reader<'a, '_, '_, F> {
    pub(super) fn apply(
        &mut self,
        function: Function,
        mut values: Vec<Value<'a, F>>,
        start: usize,
    ) -> Result<Value<'a, F>> {
        let are_polynomials = values.iter().all(|value| value.sort == Sort::Polynomial);
        let has_tuple = values.iter().any(|value| value.sort == Sort::Ideal);
        let count = values
            .iter()
            .filter(|value| value.sort != Sort::Ring)
            .count();
        let complaint = match (function, &values[..]) {
            (Function::Ideal, _) => return self.joined(values, Sort::Ideal, start),
            (Function::Variety, _) if count > 1 && has_tuple => {
                "expected polynomials or one ideal; write a parametrisation as `x = t^2, y = t^3`"
            }
            (Function::Matrix | Function::Variety, _) => {
                return self.joined(values, Sort::List, start);
            }
            (Function::Expand, [_]) => return Ok(values.remove(0)),
            (Function::Expand, _) => "expected one argument",
            (Function::Equation, [left, right]) if are_polynomials => {
                let difference = left.generators[0].sub(
                    &right.generators[0],
                    self.evaluator.field,
                    self.evaluator.budget,
                )?;
                return Ok(Value::new(Sort::Polynomial, vec![difference]));
            }
            (Function::Equation, _) => "expected the two sides of an equation",
            (Function::Jacobian, [only])
                if only.generators.len() == 1 && only.sort != Sort::List =>
            {
                let partials = (0..self.evaluator.grading.variable_count())
                    .map(|k| self.derivative(&only.generators[0], k));
                return Ok(Value::new(Sort::Ideal, partials.collect::<Result<_>>()?));
            }
            (Function::Jacobian, _) => {
                "the Jacobian of anything but one polynomial may be its derivatives, their minors, or those with the equations; list the generators"
            }
            // Macaulay2 has the variable first.
            (Function::Derivative, [first, second])
                if are_polynomials
                    && self.variable(second).is_none()
                    && self.variable(first).is_some() =>
            {
                values.reverse();
                return self.differentiated(values, start);
            }
            (Function::Derivative, [_, _, ..]) if are_polynomials => {
                return self.differentiated(values, start);
            }
            (Function::Derivative, _) => DERIVATIVE,
        };
        Err(self.error(start, complaint))
    }

    /// The index of the variable that the value is, if it is one.
    fn variable(&self, value: &Value<F>) -> Option<usize> {
        let grading = self.evaluator.grading;
        let [term] = value.generators.first()?.terms() else {
            return None;
        };
        let is_it =
            |&k: &usize| grading.variable(k) == (term.x, term.y) && term.coefficient.is_one();
        (0..grading.variable_count()).find(is_it)
    }

    fn derivative(&mut self, f: &Polynomial<F>, variable: usize) -> Result<Polynomial<F>> {
        let (field, grading) = (self.evaluator.field, self.evaluator.grading);
        let (x, y) = grading.variable(variable);
        let terms = f.terms().iter().filter_map(|term| {
            let exponent = grading.exponents(term)[variable];
            (exponent > 0).then(|| Term {
                x: term.x - x,
                y: term.y - y,
                coefficient: field.times(&term.coefficient, &exponent.into()),
            })
        });
        let derivative = Polynomial::from_distinct_terms(terms.collect());
        self.hold(std::slice::from_ref(&derivative))?;
        let longest = derivative
            .terms()
            .iter()
            .map(|term| term.coefficient.bits())
            .max();
        self.evaluator
            .budget
            .admit(crate::budget::Limit::CoefficientBits, longest.unwrap_or(0))?;
        Ok(derivative)
    }

    /// `f, x, y`, or SymPy's `f, x, 2`.
    fn differentiated(
        &mut self,
        mut values: Vec<Value<'a, F>>,
        start: usize,
    ) -> Result<Value<'a, F>> {
        let mut f = values.remove(0).generators.pop().unwrap_or_default();
        let mut rest = values.iter().peekable();
        while let Some(value) = rest.next() {
            let variable = self
                .variable(value)
                .ok_or_else(|| self.error(start, DERIVATIVE))?;
            let times = rest
                .next_if(|value| value.digits.is_some())
                .and_then(|value| value.digits);
            for _ in 0..times.map_or(1, |digits| digits.parse().unwrap_or(u64::MAX)) {
                if f.is_zero() {
                    break;
                }
                f = self.derivative(&f, variable)?;
            }
        }
        Ok(Value::new(Sort::Polynomial, vec![f]))
    }
}

const DERIVATIVE: &str =
    "expected a polynomial and the variables to differentiate it by, as in diff(f, x)";
