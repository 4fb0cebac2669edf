//! Truncated power series in one variable.

mod product;
mod quotient;
mod substitution;

use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::field::Element;
use crate::polynomial::{Field, Polynomial};
pub(super) use product::truncated_product;
pub(super) use quotient::over_unit;
pub(super) use substitution::{extend_root, shifted_rows};

/// `t^order` times the known coefficients, of which the first is not zero. If none is known,
/// `order` is only a lower bound.
#[derive(Clone, Debug)]
pub(crate) struct Series<F: Field> {
    order: u64,
    coefficients: Vec<F::Element>,
}

impl<F: Field> Series<F> {
    /// `t^order`, with `precision` known coefficients, which is at least 1.
    pub fn power_of_t(order: u64, precision: usize, budget: &Budget) -> Result<Self> {
        let mut coefficients = budget.filled(F::ZERO, precision)?;
        coefficients[0] = F::ONE;
        Ok(Self {
            order,
            coefficients,
        })
    }

    /// A polynomial in x, which is not zero, with `precision` known coefficients.
    pub fn of_polynomial(f: &Polynomial<F>, precision: usize, budget: &Budget) -> Result<Self> {
        let (order, mut coefficients) =
            (f.monomial_content().0, budget.filled(F::ZERO, precision)?);
        for term in f.terms() {
            if let Some(c) = coefficients.get_mut((term.x - order) as usize) {
                c.clone_from(&term.coefficient);
            }
        }
        Ok(Self {
            order: order.into(),
            coefficients,
        })
    }

    /// The `y(t)` with `y(0) = 0` and `f(t, y(t)) = 0`, a simple root, below the degree `length`.
    pub fn simple_root(
        f: &Polynomial<F>,
        length: usize,
        field: &F,
        budget: &Budget,
    ) -> Result<Self> {
        let mut root = vec![F::ZERO];
        extend_root(f, &mut root, length, field, budget)?;
        let mut root = Self {
            order: 0,
            coefficients: root,
        };
        root.skip_zeros();
        Ok(root)
    }

    /// The known terms that are not zero, with their exponents.
    pub fn terms(&self) -> impl Iterator<Item = (u64, &F::Element)> {
        (self.order..)
            .zip(&self.coefficients)
            .filter(|(_, c)| !c.is_zero())
    }

    pub fn order(&self) -> u64 {
        self.order
    }

    /// The number of known coefficients.
    pub fn precision(&self) -> usize {
        self.coefficients.len()
    }

    pub fn leading(&self) -> Result<&F::Element> {
        (self.coefficients.first()).ok_or_else(|| Error::internal("a series is too short"))
    }

    /// The quotient by `t^power`, which divides the series.
    pub fn lowered(mut self, power: u64) -> Self {
        self.order -= power;
        self
    }

    pub fn truncate(&mut self, precision: usize) {
        self.coefficients.truncate(precision);
    }

    /// `self -= factor * other`, where `other` has the same order.
    pub fn subtract(
        &mut self,
        other: &Self,
        factor: &F::Element,
        field: &F,
        budget: &Budget,
    ) -> Result<()> {
        self.truncate(other.precision());
        for (c, d) in self.coefficients.iter_mut().zip(&other.coefficients) {
            field.subtract(c, &field.mul(d, factor, budget)?, budget)?;
        }
        Ok(())
    }

    /// Passes over the leading coefficients that have become zero.
    pub fn skip_zeros(&mut self) {
        let zeros = self.coefficients.iter().take_while(|c| c.is_zero()).count();
        self.coefficients.drain(..zeros);
        self.order += zeros as u64;
    }

    /// `constant + self`, where the order is positive. Unless the constant is zero, the sum has
    /// `precision` coefficients, and `self` is known below that degree.
    pub fn plus(mut self, constant: &F::Element, precision: usize) -> Self {
        if !constant.is_zero() {
            let zeros = self.order.min(precision as u64) as usize;
            self.coefficients
                .splice(..0, std::iter::repeat_n(F::ZERO, zeros));
            self.coefficients.truncate(precision);
            (self.coefficients[0], self.order) = (constant.clone(), 0);
        }
        self
    }

    pub fn scaled(mut self, factor: &F::Element, field: &F, budget: &Budget) -> Result<Self> {
        for c in &mut self.coefficients {
            *c = field.mul(c, factor, budget)?;
        }
        Ok(self)
    }

    pub fn mul(&self, other: &Self, field: &F, budget: &Budget) -> Result<Self> {
        let order = (self.order.checked_add(other.order))
            .ok_or_else(|| Error::overflow("the order of a series"))?;
        let precision = self.precision().min(other.precision());
        budget.spend(precision)?;
        let (a, b) = (
            &self.coefficients[..precision],
            &other.coefficients[..precision],
        );
        let is_one = |series: &[F::Element]| {
            (series.split_first())
                .is_none_or(|(c, rest)| c.is_one() && rest.iter().all(Element::is_zero))
        };
        let coefficients = match (is_one(a), is_one(b)) {
            (true, _) => b.to_vec(),
            (_, true) => a.to_vec(),
            _ => truncated_product(a, b, precision, field, budget)?,
        };
        Ok(Self {
            order,
            coefficients,
        })
    }

    /// `self * base^exponent`.
    pub fn times_power(
        mut self,
        base: &Self,
        mut exponent: u64,
        field: &F,
        budget: &Budget,
    ) -> Result<Self> {
        let mut square = std::borrow::Cow::Borrowed(base);
        while exponent > 0 {
            if exponent & 1 == 1 {
                self = self.mul(&square, field, budget)?;
            }
            exponent >>= 1;
            if exponent > 0 {
                square.to_mut().truncate(self.precision());
                square = std::borrow::Cow::Owned(square.mul(&square, field, budget)?);
            }
        }
        Ok(self)
    }
}

#[cfg(test)]
mod tests {
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::field::Univariate;
    use crate::field::samples::*;

    test_in_every_field!(a_root_is_found_again_from_its_multiple, roots, 60);

    fn roots<F: Field>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        let coefficients = (0..6).map(|k| if k == 0 { F::ZERO } else { element(field, rng) });
        let root = Polynomial::in_x(&Univariate::new(coefficients.collect()));
        let y = Polynomial::monomial(F::ONE, 0, 1);
        let unit = Polynomial::random(field, 3, 2, rng)
            .mul(&y, field, budget)?
            .add(&Polynomial::one(), field, budget)?;
        let found = Series::simple_root(
            &y.sub(&root, field, budget)?.mul(&unit, field, budget)?,
            13,
            field,
            budget,
        )?;
        let are_equal = |series: &Series<F>, f: &Polynomial<F>| {
            series.terms().eq(f
                .terms()
                .iter()
                .map(|term| (term.x.into(), &term.coefficient)))
        };
        assert!(are_equal(&found, &root));
        assert!(are_equal(
            &found.mul(&found, field, budget)?,
            &root.pow(2, field, budget)?
        ));
        Ok(())
    }
}
