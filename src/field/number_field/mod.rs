//! Number fields as towers of simple extensions of Q.
//!
//! An extension adjoins a root `r` of an irreducible polynomial. It works with an integral multiple
//! `g = scale * r`, whose minimal polynomial has integer coordinates, so that a product of numbers
//! without denominators has none. Coordinate `k * base.degree() + j` of a number belongs to `g^k`
//! times element `j` of the base's basis.

mod content;
mod inverse;
mod long_product;
mod number;

use std::sync::Arc;

use crate::budget::{Budget, Limit, Never, Pause, Paused};
use crate::error::Result;
use crate::field::{Arithmetic, Element, Extension, Integer, Univariate};
pub(crate) use number::Number;

/// Q, or a finite extension of it. Cloning is cheap.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct NumberField(Option<Arc<Top>>);

/// The last extension of a tower, with its integral generator.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Top {
    pub extension: Extension<NumberField>,
    /// The generator is `scale` times the root.
    scale: Integer,
    /// The generator's `n`-th power as a combination of the `n` lower ones, without denominators.
    pub top_power: Vec<Number>,
    absolute_degree: usize,
}

impl NumberField {
    pub const RATIONALS: Self = Self(None);

    /// `None` for Q.
    #[inline]
    pub fn top(&self) -> Option<&Top> {
        self.0.as_deref()
    }

    /// The coefficients of the minimal polynomial of the last generator.
    pub fn integral_modulus(&self) -> Vec<Number> {
        let top_power = self.top().into_iter().flat_map(|top| &top.top_power);
        top_power.map(|c| -c).chain([Number::ONE]).collect()
    }

    #[inline]
    fn product(&self, a: &Number, b: &Number, budget: &Budget) -> Result<Number> {
        match (a.as_integer(), b.as_integer()) {
            (_, Some(n)) => a.times(n, budget),
            (Some(n), _) => b.times(n, budget),
            _ => {
                let (x, y) = (a.coordinates(), b.coordinates());
                let home = self.least_holding(x.len().max(y.len()));
                let mut product = vec![Integer::ZERO; home.degree()];
                home.add_coordinate_product(&mut product, x, y, budget)?;
                Number::reduced(product, a.denominator() * b.denominator(), budget)
            }
        }
    }

    fn add_general_product(
        &self,
        sum: &mut Number,
        a: &Number,
        b: &Number,
        budget: &Budget,
    ) -> Result<()> {
        if a.is_zero() || b.is_zero() {
            return Ok(());
        }
        if let Some(n) = b.as_integer() {
            sum.add_multiple(a, n, budget)?;
        } else if let Some(n) = a.as_integer() {
            sum.add_multiple(b, n, budget)?;
        } else if [&*sum, a, b].iter().all(|n| n.denominator().is_one()) {
            let (x, y) = (a.coordinates(), b.coordinates());
            let home = self.least_holding(x.len().max(y.len()));
            sum.update_integral(home.degree(), |sum| {
                home.add_coordinate_product(sum, x, y, budget)
            })?;
        } else {
            self.add(sum, &self.product(a, b, budget)?, budget)?;
        }
        Ok(())
    }

    /// The least subfield whose numbers have `length` coordinates.
    fn least_holding(&self, length: usize) -> &Self {
        let mut field = self;
        while let Some(top) = field
            .top()
            .filter(|top| top.extension.base.degree() >= length)
        {
            field = &top.extension.base;
        }
        field
    }

    /// `sum += a * b` on coordinates. It recurses once for each extension, so at most 31 times.
    fn add_coordinate_product(
        &self,
        sum: &mut [Integer],
        a: &[Integer],
        b: &[Integer],
        budget: &Budget,
    ) -> Result<()> {
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        let top = match (short, self.least_holding(long.len()).top()) {
            ([scalar], _) => {
                // In a large field one product of numbers is a million products of integers.
                for (s, c) in sum.iter_mut().zip(long) {
                    budget.tick(c.words() * scalar.words())?;
                    s.add_product(c, scalar);
                }
                return Ok(());
            }
            ([], _) | (_, None) => return Ok(()),
            (_, Some(top)) => top,
        };
        let (base, width) = (&top.extension.base, top.extension.base.degree());
        let accumulate = |target: &mut [Integer]| {
            if width == 1
                && let Some(product) = long_product::of_coordinates([short, long], budget)?
            {
                target
                    .iter_mut()
                    .zip(&product)
                    .for_each(|(sum, c)| *sum += c);
                return Ok(());
            }
            for (i, x) in short.chunks(width).map(trimmed).enumerate() {
                if !x.is_empty() {
                    for (j, y) in long.chunks(width).map(trimmed).enumerate() {
                        base.add_coordinate_product(&mut target[(i + j) * width..], x, y, budget)?;
                    }
                }
            }
            Ok(())
        };
        let blocks = short.len().div_ceil(width) + long.len().div_ceil(width) - 1;
        let degree = top.top_power.len();
        if blocks <= degree {
            return accumulate(sum);
        }
        let mut product = vec![Integer::ZERO; blocks * width];
        accumulate(&mut product)?;
        let is_reduced = width == 1 && long_product::reduce(&mut product, &top.top_power, budget)?;
        let unreduced = if is_reduced { 0..0 } else { degree..blocks };
        for k in unreduced.rev() {
            let (low, high) = product.split_at_mut(k * width);
            let excess = trimmed(&high[..width]);
            if excess.is_empty() {
                continue;
            }
            // Each step of the reduction can lengthen the numbers by a coefficient of the modulus.
            let longest = excess.iter().map(Integer::bits).max();
            budget.admit(Limit::CoefficientBits, longest.unwrap_or(0))?;
            for (j, c) in top
                .top_power
                .iter()
                .enumerate()
                .filter(|(_, c)| !c.is_zero())
            {
                let target = &mut low[(k - degree + j) * width..];
                base.add_coordinate_product(target, excess, trimmed(c.coordinates()), budget)?;
            }
        }
        for (s, c) in sum.iter_mut().zip(&product[..degree * width]) {
            *s += c;
        }
        Ok(())
    }
}

impl Arithmetic for NumberField {
    type Element = Number;
    /// The inverse, with its denominator kept apart so that exact quotients of integers need no gcd.
    type Divisor = (Number, Integer);

    fn characteristic(&self) -> u64 {
        0
    }

    #[inline]
    fn degree(&self) -> usize {
        self.top().map_or(1, |top| top.absolute_degree)
    }

    #[inline]
    fn extension(&self) -> Option<&Extension<Self>> {
        self.top().map(|top| &top.extension)
    }

    fn extend(
        &self,
        minimal_polynomial: &Univariate<NumberField>,
        budget: &Budget,
    ) -> Result<Self> {
        let degree = minimal_polynomial.degree();
        let absolute_degree = degree.saturating_mul(self.degree());
        budget.admit(Limit::FieldDegree, absolute_degree as u64)?;
        let lower = &minimal_polynomial.coefficients()[..degree];
        let (mut scale, mut power) = (Integer::ONE, Integer::ONE);
        let pay = |c: &Number, power: &Integer| budget.tick((c.words() + power.words()).pow(2));
        // From the top down, each coefficient adds only what the scale's power still lacks.
        for (c, gap) in lower.iter().rev().zip(1u32..) {
            budget.admit(Limit::CoefficientBits, (scale.bits() - 1) * u64::from(gap))?;
            budget.spend(c.words() * c.words())?;
            power *= &scale;
            pay(c, &power)?;
            let multiple = c.times(&power, budget)?;
            if !multiple.denominator().is_one() {
                scale *= multiple.denominator();
                budget.admit(Limit::CoefficientBits, (scale.bits() - 1) * u64::from(gap))?;
                power = scale.pow(gap);
            }
        }
        budget.admit(Limit::CoefficientBits, (scale.bits() - 1) * degree as u64)?;
        let (mut top_power, mut power) = (Vec::with_capacity(degree), -&Integer::ONE);
        for c in lower.iter().rev() {
            power *= &scale;
            pay(c, &power)?;
            top_power.push(c.times(&power, budget)?);
        }
        top_power.reverse();
        Ok(Self(Some(Arc::new(Top {
            extension: Extension {
                base: self.clone(),
                minimal_polynomial: minimal_polynomial.clone(),
            },
            scale,
            top_power,
            absolute_degree,
        }))))
    }

    fn root(&self) -> Number {
        let Some(top) = self.top() else {
            return Number::ONE;
        };
        let mut coordinates = vec![Integer::ZERO; top.extension.base.degree()];
        coordinates.push(Integer::ONE);
        Number::new(coordinates, top.scale.clone())
    }

    fn coefficients_in_root<P: Pause>(&self, a: &Number, pause: &P) -> Paused<Vec<Number>, P> {
        let (width, scale) = match self.top() {
            Some(top) => (top.extension.base.degree(), top.scale.clone()),
            None => (1, Integer::ONE),
        };
        let powers = std::iter::successors(Some(Integer::ONE), move |power| Some(power * &scale));
        let blocks = a.coordinates().chunks(width).zip(powers);
        blocks
            .map(|(block, power)| {
                a.with_numerator(block.iter().map(|c| c * &power).collect(), pause)
            })
            .collect()
    }

    fn mul(&self, a: &Number, b: &Number, budget: &Budget) -> Result<Number> {
        budget.admit(
            Limit::CoefficientBits,
            (a.bits() + b.bits()).saturating_sub(1),
        )?;
        budget.spend(a.words().saturating_mul(b.words()))?;
        self.product(a, b, budget)
    }

    #[inline]
    fn add_product(&self, sum: &mut Number, a: &Number, b: &Number, budget: &Budget) -> Result<()> {
        match (sum.as_integer_mut(), a.as_integer(), b.as_integer()) {
            (Some(sum), Some(a), Some(b)) => sum.add_product(a, b),
            _ => self.add_general_product(sum, a, b, budget)?,
        }
        Ok(())
    }

    fn coordinates_of<P: Pause>(&self, a: &Number, pause: &P) -> Paused<Vec<Number>, P> {
        if a.coordinates().len() <= self.degree() {
            return Ok(vec![a.clone()]);
        }
        let blocks = a.coordinates().chunks(self.degree());
        blocks
            .map(|block| a.with_numerator(block.to_vec(), pause))
            .collect()
    }

    #[inline]
    fn integer(&self, n: Integer) -> Number {
        n.into()
    }

    fn rational(&self, q: Number) -> Result<Number> {
        Ok(q)
    }

    #[inline]
    fn as_fraction(&self, a: &Number) -> Option<[Integer; 2]> {
        match a.coordinates() {
            [numerator] => Some([numerator.clone(), a.denominator().clone()]),
            _ => None,
        }
    }

    #[inline]
    fn as_integer<'a>(&self, a: &'a Number) -> Option<&'a Integer> {
        a.as_integer()
    }

    #[inline]
    fn add(&self, sum: &mut Number, a: &Number, budget: &Budget) -> Result<()> {
        match (sum.as_integer_mut(), a.as_integer()) {
            (Some(sum), Some(a)) => *sum += a,
            _ => sum.add_multiple(a, &Integer::ONE, budget)?,
        }
        Ok(())
    }

    #[inline]
    fn subtract(&self, difference: &mut Number, a: &Number, budget: &Budget) -> Result<()> {
        match (difference.as_integer_mut(), a.as_integer()) {
            (Some(difference), Some(a)) => *difference -= a,
            _ => difference.add_multiple(a, &Integer::from(-1), budget)?,
        }
        Ok(())
    }

    #[inline]
    fn negative(&self, a: &Number) -> Number {
        -a
    }

    #[inline]
    fn times(&self, a: &Number, n: &Integer) -> Number {
        let Ok(product) = a.times(n, &Never);
        product
    }

    fn inverse(&self, a: &Number, budget: &Budget) -> Result<Number> {
        inverse::inverse(self, a, budget)
    }

    #[inline]
    fn divisor(&self, b: &Number, budget: &Budget) -> Result<(Number, Integer)> {
        match b.coordinates() {
            [n] if !n.is_zero() => Ok((b.denominator().clone().into(), n.clone())),
            _ => (self.inverse(b, budget))
                .map(|inverse| (inverse.numerator(), inverse.denominator().clone())),
        }
    }

    #[inline]
    fn divide(
        &self,
        a: &Number,
        (numerator, denominator): &(Number, Integer),
        budget: &Budget,
    ) -> Result<Number> {
        budget.spend(a.words() * denominator.words())?;
        let quotient = match numerator.as_integer() {
            Some(n) => a.scaled(n, denominator, budget)?,
            None => self
                .mul(a, numerator, budget)?
                .scaled(&Integer::ONE, denominator, budget)?,
        };
        budget.admit(Limit::CoefficientBits, quotient.bits())?;
        Ok(quotient)
    }

    /// The normal form has a positive integer there.
    fn normalising_factor(&self, a: &Number, budget: &Budget) -> Result<Number> {
        match a.coordinates() {
            [n] => Ok(if n.is_negative() { -1 } else { 1 }.into()),
            _ => self.inverse(a, budget),
        }
    }
}

fn trimmed(coordinates: &[Integer]) -> &[Integer] {
    &coordinates[..coordinates
        .iter()
        .rposition(|c| !c.is_zero())
        .map_or(0, |k| k + 1)]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::budget::can_be_stopped;
    use crate::field::samples::*;

    #[test]
    fn the_powers_of_a_long_scale_can_be_interrupted() {
        let (q, budget) = (&NumberField::RATIONALS, &Budget::default());
        let mut modulus = vec![0; 301];
        (modulus[0], modulus[300]) = (-2, i64::MAX);
        let modulus = univariate(&modulus, q).monic(q, budget).unwrap();
        assert!(can_be_stopped(|budget| q.extend(&modulus, budget)));
        let field = q.extend(&modulus, budget).unwrap();
        let a = Number::new(vec![Integer::ONE; 300], Integer::ONE);
        assert!(can_be_stopped(|budget| field.in_powers_of_root(&a, budget)));
        let power = field.pow(&field.root(), 300, budget).unwrap();
        assert_eq!(power, field.negative(&modulus.coefficients()[0]));
    }

    #[test]
    fn one_product_in_a_large_field_can_be_interrupted() {
        let mut modulus = vec![0; 301];
        (modulus[0], modulus[300]) = (-2, 1);
        let field = NumberField::RATIONALS
            .extend(
                &univariate(&modulus, &NumberField::RATIONALS),
                &Budget::default(),
            )
            .unwrap();
        let long = Integer::from(3).pow(1000);
        let (a, mut sum) = (Number::integral(&vec![long; 300]), Number::ZERO);
        let stopped = Budget::default().observed_by(|_| false);
        let error = field.add_product(&mut sum, &a, &a, &stopped).unwrap_err();
        assert_eq!(error.kind(), crate::error::ErrorKind::Interrupted);
    }
}
