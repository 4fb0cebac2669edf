//! Truncated power series in one variable.

use crate::budget::{Budget, Limit};
use crate::error::{Error, Result};
use crate::field::Element;
use crate::polynomial::{Field, Polynomial};

/// `t^order` times the known coefficients, of which the first is not zero. If none is known,
/// `order` is only a lower bound.
#[derive(Clone, Debug)]
pub(crate) struct Series<F: Field> {
    order: u64,
    coefficients: Vec<F::Element>,
}

impl<F: Field> Series<F> {
    /// `t^order`, with `precision` known coefficients, which is at least 1.
    pub fn power_of_t(order: u64, precision: usize) -> Self {
        let mut coefficients = vec![F::ZERO; precision];
        coefficients[0] = F::ONE;
        Self {
            order,
            coefficients,
        }
    }

    /// A polynomial in x, which is not zero, with `precision` known coefficients.
    pub fn of_polynomial(f: &Polynomial<F>, precision: usize) -> Self {
        let (order, mut coefficients) = (f.monomial_content().0, vec![F::ZERO; precision]);
        for term in f.terms() {
            if let Some(c) = coefficients.get_mut((term.x - order) as usize) {
                c.clone_from(&term.coefficient);
            }
        }
        Self {
            order: order.into(),
            coefficients,
        }
    }

    /// The `y(t)` with `y(0) = 0` and `f(t, y(t)) = 0`, a simple root, below the degree `length`.
    /// Newton's method doubles the number of coefficients that are known.
    pub fn simple_root(
        f: &Polynomial<F>,
        length: usize,
        field: &F,
        budget: &Budget,
    ) -> Result<Self> {
        let (mut root, slope) = (vec![F::ZERO], f.derivative_y(field));
        while root.len() < length {
            let (known, next) = (root.len(), length.min(2 * root.len()));
            let mut error = evaluate(f, &root, next, field, budget)?;
            let slope = evaluate(&slope, &root, next - known, field, budget)?;
            let divisor = field.divisor(&field.negative(&slope[0]), budget)?;
            let mut bytes = 0;
            for k in known..next {
                let c = field.divide(&error[k], &divisor, budget)?;
                bytes += 8 * c.bytes();
                budget.admit(Limit::Memory, bytes)?;
                for (sum, d) in error[k + 1..]
                    .iter_mut()
                    .zip(&slope[1..])
                    .take_while(|_| !c.is_zero())
                {
                    budget.spend(8 + (d.words() + sum.words()) * c.words())?;
                    field.add_product(sum, d, &c, budget)?;
                }
                root.push(c);
            }
        }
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
            field.subtract(c, &field.mul(d, factor, budget)?);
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
            _ => truncated_product(a, b, field, budget)?,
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

/// As many coefficients of the product as `a` has. Over one denominator,
/// so that there is one gcd for each coefficient, not one for each product.
fn truncated_product<F: Field>(
    a: &[F::Element],
    b: &[F::Element],
    field: &F,
    budget: &Budget,
) -> Result<Vec<F::Element>> {
    let mut product = vec![F::ZERO; a.len()];
    let ((a, a_denominator), (b, b_denominator)) = (
        cleared(a, budget)?,
        cleared(&b[..b.len().min(a.len())], budget)?,
    );
    let longest = |terms: &[(usize, F::Element)]| terms.iter().map(|(_, c)| c.bits()).max();
    let bits = longest(&a).unwrap_or(0) + longest(&b).unwrap_or(0);
    let filled = product.len().min(a.len().saturating_mul(b.len())) * field.degree();
    budget.admit(Limit::CoefficientBits, bits)?;
    budget.admit(Limit::Memory, (bits / 8 + 16).saturating_mul(filled as u64))?;
    for (i, c) in &a {
        let room = product.len() - i;
        for (j, d) in b.iter().take_while(|(j, _)| *j < room) {
            budget.spend(4 + c.words() * d.words())?;
            field.add_product(&mut product[i + j], c, d, budget)?;
        }
    }
    let denominator = field.mul(&a_denominator, &b_denominator, budget)?;
    if !denominator.is_one() {
        let divisor = field.divisor(&denominator, budget)?;
        for c in product.iter_mut().filter(|c| !c.is_zero()) {
            budget.spend(16 * c.words() * denominator.words())?;
            *c = field.divide(c, &divisor, budget)?;
        }
    }
    Ok(product)
}

/// The terms that are not zero, times their common denominator, and that denominator.
fn cleared<E: Element>(series: &[E], budget: &Budget) -> Result<(Vec<(usize, E)>, E)> {
    budget.spend(series.len())?;
    let terms = || series.iter().enumerate().filter(|(_, c)| !c.is_zero());
    let common = E::common_denominator(series.iter(), terms().count(), budget)?;
    let clear = |(k, c): (usize, &E)| {
        budget.spend(16 * c.words() * common.words())?;
        Ok((k, c.cleared(&common)))
    };
    Ok((terms().map(clear).collect::<Result<_>>()?, common))
}

/// The first `length` coefficients of `f(t, y(t))`, by Horner's rule. `y(0)` is 0.
fn evaluate<F: Field>(
    f: &Polynomial<F>,
    y: &[F::Element],
    length: usize,
    field: &F,
    budget: &Budget,
) -> Result<Vec<F::Element>> {
    let by_row = f.transposed();
    let mut terms = by_row.terms().iter().rev().peekable();
    let mut value = vec![F::ZERO; length];
    for row in (0..=f.degrees().1.min(length as u32)).rev() {
        value = truncated_product(&value, y, field, budget)?;
        while let Some(term) = terms.next_if(|term| term.x >= row) {
            if let Some(sum) = value.get_mut(term.y as usize).filter(|_| term.x == row) {
                field.add(sum, &term.coefficient);
            }
        }
    }
    Ok(value)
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
            .add(&Polynomial::one(), field);
        let found = Series::simple_root(
            &y.sub(&root, field).mul(&unit, field, budget)?,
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
