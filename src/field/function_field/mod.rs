//! Fields with parameters: Q(s, t, ...) and towers of simple extensions of it.
//!
//! Coordinate `k * base.degree() + j` of an element belongs to the root's `k`-th power times element
//! `j` of the base's basis.

mod evaluation;
mod function;
mod inverse;
mod long_product;
mod multivariate;

use std::sync::Arc;

use super::{Arithmetic, Element, Extension, Integer, Number, Univariate};
use crate::budget::{Budget, Limit, Pause, Paused};
use crate::error::{Error, Result};
pub(crate) use evaluation::Evaluation;
pub(crate) use function::Function;
pub(crate) use multivariate::Multivariate;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct FunctionField {
    /// Their names. Parameter `k` is variable `k` of a [`Multivariate`].
    parameters: Arc<[String]>,
    degree: usize,
    top: Option<Arc<Extension<Self>>>,
}

impl FunctionField {
    /// It bounds the depth of a [`Multivariate`], and is also a variable that no parameter is.
    pub const MOST_PARAMETERS: u8 = 32;

    /// The rational functions in at most that many parameters.
    pub fn rational_functions(parameters: Vec<String>) -> Self {
        Self {
            parameters: parameters.into(),
            degree: 1,
            top: None,
        }
    }

    /// The least field in the tower that holds elements of `length` coordinates, unless that is the
    /// ground field, with its last extension.
    fn home(&self, length: usize) -> Option<(&Self, &Extension<Self>)> {
        let home = self
            .tower()
            .take_while(|field| field.degree >= length)
            .last()?;
        Some((home, home.extension()?))
    }

    /// The element that is `f` at the root of an extension of this field, if its degree is less.
    fn joined(&self, f: Univariate<Self>) -> Function {
        let mut all = Vec::new();
        for (k, c) in f.coefficients().iter().enumerate() {
            all.resize(k * self.degree, Function::ZERO);
            all.extend_from_slice(c.coordinates());
        }
        Function::new(all)
    }
}

impl Arithmetic for FunctionField {
    type Element = Function;
    /// The inverse.
    type Divisor = Function;

    fn characteristic(&self) -> u64 {
        0
    }

    fn degree(&self) -> usize {
        self.degree
    }

    fn extension(&self) -> Option<&Extension<Self>> {
        self.top.as_deref()
    }

    fn parameters(&self) -> Vec<(&str, Function)> {
        let variable = |k| {
            Function::Integral(Multivariate::new(
                k,
                vec![Multivariate::ZERO, Multivariate::ONE],
            ))
        };
        self.parameters
            .iter()
            .map(String::as_str)
            .zip((0..).map(variable))
            .collect()
    }

    fn parameter_count(&self) -> usize {
        self.parameters.len()
    }

    fn as_rational_function<'a>(&self, a: &'a Function) -> Option<[&'a Multivariate; 2]> {
        (a.length() == 1).then(|| a.parts())
    }

    fn extend(&self, minimal_polynomial: &Univariate<Self>, budget: &Budget) -> Result<Self> {
        let degree = minimal_polynomial.degree().saturating_mul(self.degree);
        budget.admit(Limit::FieldDegree, degree as u64)?;
        let top = Extension {
            base: self.clone(),
            minimal_polynomial: minimal_polynomial.clone(),
        };
        Ok(Self {
            parameters: self.parameters.clone(),
            degree,
            top: Some(Arc::new(top)),
        })
    }

    fn root(&self) -> Function {
        self.extension().map_or(Function::ONE, |top| {
            top.base
                .joined(Univariate::new(vec![Function::ZERO, Function::ONE]))
        })
    }

    fn coordinates_of<P: Pause>(&self, a: &Function, pause: &P) -> Paused<Vec<Function>, P> {
        pause.pause(a.words())?;
        let blocks = a.coordinates().chunks(self.degree);
        Ok(blocks.map(|block| Function::new(block.to_vec())).collect())
    }

    fn integer(&self, n: Integer) -> Function {
        n.into()
    }

    fn rational(&self, q: Number) -> Result<Function> {
        let parts =
            [&q.coordinates()[0], q.denominator()].map(|n| Multivariate::Constant(n.clone()));
        Ok(Function::of_coprime(parts))
    }

    fn as_fraction(&self, a: &Function) -> Option<[Integer; 2]> {
        let [numerator, denominator] = self.as_rational_function(a)?;
        Some([
            numerator.as_integer()?.clone(),
            denominator.as_integer()?.clone(),
        ])
    }

    fn as_integer<'a>(&self, a: &'a Function) -> Option<&'a Integer> {
        a.as_polynomial()?.as_integer()
    }

    fn add(&self, sum: &mut Function, a: &Function, budget: &Budget) -> Result<()> {
        sum.add_multiple(a, &Integer::ONE, budget)
    }

    fn subtract(&self, difference: &mut Function, a: &Function, budget: &Budget) -> Result<()> {
        difference.add_multiple(a, &Integer::from(-1), budget)
    }

    fn negative(&self, a: &Function) -> Function {
        a.negative()
    }

    fn times(&self, a: &Function, n: &Integer) -> Function {
        a.times(n)
    }

    /// It recurses once for each extension, so at most 31 times.
    fn mul(&self, a: &Function, b: &Function, budget: &Budget) -> Result<Function> {
        budget.spend(8 + a.words().saturating_mul(b.words()))?;
        let (short, long) = if a.length() <= b.length() {
            (a, b)
        } else {
            (b, a)
        };
        let Some((
            home,
            Extension {
                base,
                minimal_polynomial,
            },
        )) = self.home(long.length()).filter(|_| short.length() > 1)
        else {
            return long.scaled(short, budget);
        };
        let product = |a, b| {
            let product = (home.in_powers_of_root(a, budget)?).mul(
                &home.in_powers_of_root(b, budget)?,
                base,
                budget,
            )?;
            Ok(base.joined(product.div_rem(minimal_polynomial, base, budget)?.1))
        };
        if a.is_integral() && b.is_integral() {
            return product(a, b);
        }
        // Each product of coordinates would take gcds.
        let ((a, below_a), (b, below_b)) = (a.fraction(budget)?, b.fraction(budget)?);
        let denominator = below_a.scaled(&below_b, budget)?;
        product(&a, &b)?.scaled(&self.inverse(&denominator, budget)?, budget)
    }

    fn add_product(
        &self,
        sum: &mut Function,
        a: &Function,
        b: &Function,
        budget: &Budget,
    ) -> Result<()> {
        match (sum, a, b) {
            (Function::Integral(sum), Function::Integral(a), Function::Integral(b)) => {
                sum.add_product(a, b, budget)
            }
            (sum, ..) => sum.add_multiple(&self.mul(a, b, budget)?, &Integer::ONE, budget),
        }
    }

    fn inverse(&self, a: &Function, budget: &Budget) -> Result<Function> {
        if a.is_zero() {
            return Err(Error::internal("division by zero in a function field"));
        }
        let Some((home, top)) = self.home(a.length()) else {
            let [numerator, denominator] = a.parts();
            let sign = Integer::from(if numerator.is_negative() { -1 } else { 1 });
            return Ok(Function::of_coprime([
                denominator.times(&sign),
                numerator.times(&sign),
            ]));
        };
        let (a, modulus) = (home.in_powers_of_root(a, budget)?, &top.minimal_polynomial);
        let inverse = match top.base.extension() {
            None => inverse::modulo(&a, modulus, &top.base, budget)?,
            Some(_) => a.inverse_modulo(modulus, &top.base, budget)?,
        };
        Ok(top.base.joined(inverse))
    }

    fn divisor(&self, b: &Function, budget: &Budget) -> Result<Function> {
        self.inverse(b, budget)
    }

    fn divide(&self, a: &Function, by: &Function, budget: &Budget) -> Result<Function> {
        self.mul(a, by, budget)
    }

    /// The normal form has a positive polynomial there.
    fn normalising_factor(&self, a: &Function, budget: &Budget) -> Result<Function> {
        match a.length() {
            1 => Ok(Integer::from(if self.is_negative(a, budget)? { -1 } else { 1 }).into()),
            _ => self.inverse(a, budget),
        }
    }

    fn is_negative(&self, a: &Function, _: &Budget) -> Result<bool> {
        Ok(a.coordinates()[a.length() - 1].parts()[0].is_negative())
    }
}
