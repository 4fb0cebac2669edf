//! Truncated power series in one variable, and the arc through a point.

use crate::algebra::{Field, Integer, Number};
use crate::budget::{Budget, Limit};
use crate::cluster::Direction;
use crate::error::{Error, Result};

/// `t^order` times the known coefficients, of which the first is not zero. If none is known,
/// `order` is only a lower bound.
#[derive(Clone, Debug)]
pub(super) struct Series {
    order: u64,
    coefficients: Vec<Number>,
}

impl Series {
    /// `t^order`, with `precision` known coefficients, which is at least 1.
    pub fn power_of_t(order: u64, precision: usize) -> Self {
        let mut coefficients = vec![Number::ZERO; precision];
        coefficients[0] = Number::ONE;
        Self {
            order,
            coefficients,
        }
    }

    pub fn order(&self) -> u64 {
        self.order
    }

    /// The number of known coefficients.
    pub fn precision(&self) -> usize {
        self.coefficients.len()
    }

    pub fn leading(&self) -> Result<&Number> {
        (self.coefficients.first()).ok_or_else(|| Error::internal("an arc is too short"))
    }

    pub fn truncate(&mut self, precision: usize) {
        self.coefficients.truncate(precision);
    }

    /// `self -= factor * other`, where `other` has the same order.
    pub fn subtract(
        &mut self,
        other: &Self,
        factor: &Number,
        field: &Field,
        budget: &Budget,
    ) -> Result<()> {
        self.truncate(other.precision());
        for (c, d) in self.coefficients.iter_mut().zip(&other.coefficients) {
            *c -= &field.checked_mul(d, factor, budget)?;
        }
        Ok(())
    }

    /// Passes over the leading coefficients that have become zero.
    pub fn skip_zeros(&mut self) {
        let zeros = self.coefficients.iter().take_while(|c| c.is_zero()).count();
        self.coefficients.drain(..zeros);
        self.order += zeros as u64;
    }

    /// `constant + self`, where the order is positive.
    fn plus(mut self, constant: &Number) -> Self {
        if !constant.is_zero() {
            let precision = self.precision();
            let shift = self.order.min(precision as u64) as usize;
            self.coefficients.rotate_right(shift);
            self.coefficients[..shift].fill(Number::ZERO);
            self.coefficients[0] = constant.clone();
            self.order = 0;
        }
        self
    }

    pub fn mul(&self, other: &Self, field: &Field, budget: &Budget) -> Result<Self> {
        let order = (self.order.checked_add(other.order))
            .ok_or_else(|| Error::overflow("the value of a curvette"))?;
        let precision = self.precision().min(other.precision());
        budget.spend(precision)?;
        let (a, b) = (
            &self.coefficients[..precision],
            &other.coefficients[..precision],
        );
        let is_one = |series: &[Number]| {
            (series.split_first())
                .is_none_or(|(c, rest)| c.is_one() && rest.iter().all(Number::is_zero))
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
        field: &Field,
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

/// Over one denominator, so that there is one gcd for each coefficient, not one for each product.
fn truncated_product(
    a: &[Number],
    b: &[Number],
    field: &Field,
    budget: &Budget,
) -> Result<Vec<Number>> {
    let mut product = vec![Number::ZERO; a.len()];
    let ((a, a_denominator), (b, b_denominator)) = (cleared(a, budget)?, cleared(b, budget)?);
    let longest = |terms: &[(usize, Number)]| terms.iter().map(|(_, c)| c.bits()).max();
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
    let denominator = &a_denominator * &b_denominator;
    if !denominator.is_one() {
        for c in product.iter_mut().filter(|c| !c.is_zero()) {
            budget.spend(16 * c.words() * denominator.words())?;
            *c = c.scaled(&Integer::ONE, &denominator);
        }
    }
    Ok(product)
}

/// The terms that are not zero, times their common denominator, and that denominator.
fn cleared(series: &[Number], budget: &Budget) -> Result<(Vec<(usize, Number)>, Integer)> {
    let terms = || series.iter().enumerate().filter(|(_, c)| !c.is_zero());
    let mut common = Integer::ONE;
    for (count, (_, c)) in terms().enumerate() {
        budget.spend(16 * c.words() * common.words())?;
        common = common.lcm(c.denominator());
        budget.admit(Limit::CoefficientBits, common.bits())?;
        budget.admit(Limit::Memory, common.bits() / 8 * count as u64)?;
    }
    let clear = |(k, c): (usize, &Number)| {
        budget.spend(c.words() * common.words())?;
        Ok((k, c.numerator().times(&common.quotient(c.denominator()))))
    };
    Ok((terms().map(clear).collect::<Result<_>>()?, common))
}

/// The ring's variables along a smooth arc through a free point, across its exceptional curve.
/// `way` has the directions from that point back to the origin.
pub(super) fn arc<'a>(
    way: impl Iterator<Item = &'a Direction>,
    precision: usize,
    field: &Field,
    budget: &Budget,
) -> Result<[Series; 2]> {
    budget.admit(Limit::Terms, precision as u64)?;
    let mut x = Series::power_of_t(1, precision);
    let mut y = x.clone();
    for direction in way {
        match direction {
            Direction::Origin => {}
            Direction::Slope(slope) => y = y.plus(slope).mul(&x, field, budget)?,
            Direction::Vertical => x = x.mul(&y, field, budget)?,
        }
    }
    Ok([x, y])
}
