//! Elements of a function field, with the operations that need not know its extensions.

use super::Multivariate;
use crate::budget::{Budget, Never};
use crate::error::Result;
use crate::field::{Element, Integer};

/// A rational function of the parameters, or an algebraic one.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Function {
    Integral(Multivariate),
    /// In lowest terms, with a positive denominator other than 1.
    Fraction(Box<[Multivariate; 2]>),
    /// Two or more rational coordinates, of which the last is not zero.
    Algebraic(Vec<Function>),
}
use Function::{Algebraic, Fraction, Integral};

impl Function {
    pub fn new(mut coordinates: Vec<Self>) -> Self {
        while coordinates.pop_if(|c| c.is_zero()).is_some() {}
        match coordinates.len() {
            0 | 1 => coordinates.pop().unwrap_or_default(),
            _ => Algebraic(coordinates),
        }
    }

    /// `denominator` is not zero.
    pub fn ratio(
        numerator: &Multivariate,
        denominator: &Multivariate,
        budget: &Budget,
    ) -> Result<Self> {
        let common = numerator.gcd(denominator, budget)?;
        let common = if denominator.is_negative() {
            common.negative()
        } else {
            common
        };
        Ok(Self::of_coprime([
            numerator.divided_by(&common, budget)?,
            denominator.divided_by(&common, budget)?,
        ]))
    }

    pub(super) fn of_coprime([numerator, denominator]: [Multivariate; 2]) -> Self {
        if denominator.is_one() {
            Integral(numerator)
        } else {
            Fraction([numerator, denominator].into())
        }
    }

    pub fn as_polynomial(&self) -> Option<&Multivariate> {
        match self {
            Integral(polynomial) => Some(polynomial),
            _ => None,
        }
    }

    /// At least one; those left out are zero.
    #[inline]
    pub fn coordinates(&self) -> &[Self] {
        match self {
            Algebraic(all) => all,
            _ => std::slice::from_ref(self),
        }
    }

    /// The numerator and the denominator of the first coordinate.
    pub fn parts(&self) -> [&Multivariate; 2] {
        static ONE: Multivariate = Multivariate::ONE;
        match self {
            Integral(numerator) => [numerator, &ONE],
            Fraction(parts) => [&parts[0], &parts[1]],
            Algebraic(all) => all[0].parts(),
        }
    }

    fn all_parts(&self) -> impl Iterator<Item = [&Multivariate; 2]> {
        self.coordinates().iter().map(Self::parts)
    }

    /// `self += sign * other`, for a sign of 1 or -1.
    pub fn add_multiple(&mut self, other: &Self, sign: &Integer, budget: &Budget) -> Result<()> {
        match (&mut *self, other) {
            (_, other) if other.is_zero() => {}
            (Integral(sum), Integral(other)) => sum.add_multiple(other, sign),
            (Algebraic(_), _) | (_, Algebraic(_)) => {
                let mut sums = match std::mem::take(self) {
                    Algebraic(all) => all,
                    rational => vec![rational],
                };
                sums.resize(sums.len().max(other.length()), Self::ZERO);
                for (sum, c) in sums.iter_mut().zip(other.coordinates()) {
                    sum.add_multiple(c, sign, budget)?;
                }
                *self = Self::new(sums);
            }
            _ => {
                let ([a, b], [c, d]) = (self.parts(), other.parts());
                let common = b.gcd(d, budget)?;
                let (for_a, for_c) = (
                    d.divided_by(&common, budget)?,
                    b.divided_by(&common, budget)?,
                );
                let mut numerator = a.mul(&for_a, budget)?;
                numerator.add_product(c, &for_c.times(sign), budget)?;
                // Henrici: unless it is 0, the numerator is prime to the two quotients.
                let reduced = Self::ratio(&numerator, &common, budget)?;
                let ([numerator, common], rest) = (reduced.parts(), for_a.mul(&for_c, budget)?);
                *self = match reduced.is_zero() {
                    true => reduced,
                    false => Self::of_coprime([numerator.clone(), common.mul(&rest, budget)?]),
                };
            }
        }
        Ok(())
    }

    /// The product with a rational function.
    pub fn scaled(&self, factor: &Self, budget: &Budget) -> Result<Self> {
        match (self, factor) {
            _ if self.is_zero() || factor.is_zero() => Ok(Self::ZERO),
            (Integral(a), Integral(b)) => a.mul(b, budget).map(Integral),
            (Algebraic(all), _) => (all.iter().map(|c| c.scaled(factor, budget)))
                .collect::<Result<_>>()
                .map(Algebraic),
            _ => {
                let ([a, b], [c, d]) = (self.parts(), factor.parts());
                let (left, right) = (Self::ratio(a, d, budget)?, Self::ratio(c, b, budget)?);
                let ([a, d], [c, b]) = (left.parts(), right.parts());
                Ok(Self::of_coprime([a.mul(c, budget)?, b.mul(d, budget)?]))
            }
        }
    }

    pub fn negative(&self) -> Self {
        match self {
            Algebraic(all) => Algebraic(all.iter().map(Self::negative).collect()),
            _ => Self::of_coprime([self.parts()[0].negative(), self.parts()[1].clone()]),
        }
    }

    pub fn times(&self, factor: &Integer) -> Self {
        match self {
            Integral(polynomial) => Integral(polynomial.times(factor)),
            _ if factor.is_zero() => Self::ZERO,
            Algebraic(all) => Algebraic(all.iter().map(|c| c.times(factor)).collect()),
            Fraction(parts) => {
                let Ok(content) = parts[1].content(&Never);
                let common = content.gcd(factor);
                let numerator = parts[0].times(&factor.quotient(&common));
                Self::of_coprime([numerator, parts[1].map(&|n| n.quotient(&common))])
            }
        }
    }

    /// The product with `common`, which each denominator divides, over `content`, which divides each numerator.
    fn cleared_and_divided(
        &self,
        common: &Multivariate,
        content: &Multivariate,
        budget: &Budget,
    ) -> Result<Self> {
        let coordinate = |[numerator, denominator]: [&Multivariate; 2]| {
            let factor = common.divided_by(denominator, budget)?;
            (numerator.divided_by(content, budget)?.mul(&factor, budget)).map(Integral)
        };
        match self {
            Algebraic(_) => self
                .all_parts()
                .map(coordinate)
                .collect::<Result<_>>()
                .map(Algebraic),
            _ => coordinate(self.parts()),
        }
    }

    /// Makes the denominator `common` a least multiple of this element's.
    fn include_denominator(&self, common: &mut Multivariate, budget: &Budget) -> Result<()> {
        for [_, denominator] in self.all_parts().filter(|parts| !parts[1].is_one()) {
            let lacking = denominator.divided_by(&denominator.gcd(common, budget)?, budget)?;
            *common = common.mul(&lacking, budget)?;
        }
        Ok(())
    }
}

impl Default for Function {
    fn default() -> Self {
        Self::ZERO
    }
}

impl From<Integer> for Function {
    fn from(n: Integer) -> Self {
        Integral(Multivariate::Constant(n))
    }
}

impl Element for Function {
    const ZERO: Self = Integral(Multivariate::ZERO);
    const ONE: Self = Integral(Multivariate::ONE);

    #[inline]
    fn is_zero(&self) -> bool {
        matches!(self, Integral(polynomial) if polynomial.is_zero())
    }

    #[inline]
    fn is_one(&self) -> bool {
        matches!(self, Integral(polynomial) if polynomial.is_one())
    }

    fn length(&self) -> usize {
        self.coordinates().len()
    }

    fn coordinate_bits(&self) -> impl Iterator<Item = u64> {
        self.all_parts()
            .filter(|parts| !parts[0].is_zero())
            .map(|parts| parts[0].size())
    }

    /// The height and the degree, which add up in a product. The arithmetic admits the whole size.
    fn bits(&self) -> u64 {
        let sizes = self
            .all_parts()
            .flatten()
            .map(|part| part.height() + part.total_degree() as u64);
        sizes.max().unwrap_or(0)
    }

    #[inline]
    fn words(&self) -> usize {
        match self {
            Integral(polynomial) => polynomial.words(),
            _ => self.all_parts().flatten().map(Multivariate::words).sum(),
        }
    }

    fn bytes(&self) -> u64 {
        48 * self.words() as u64
    }

    #[inline]
    fn is_integral(&self) -> bool {
        (self.coordinates().iter()).all(|c| matches!(c, Integral(_)))
    }

    fn denominator_bits(&self) -> u64 {
        self.all_parts()
            .filter(|parts| !parts[1].is_one())
            .map(|parts| parts[1].size())
            .max()
            .unwrap_or(0)
    }

    fn extend_denominator(&self, common: &mut Self, budget: &Budget) -> Result<()> {
        match common {
            Integral(common) => self.include_denominator(common, budget),
            _ => Ok(()),
        }
    }

    fn cleared(&self, common: &Self, budget: &Budget) -> Result<Self> {
        match common.is_one() {
            true => Ok(self.clone()),
            false => self.cleared_and_divided(common.parts()[0], &Multivariate::ONE, budget),
        }
    }

    fn make_primitive<T>(
        items: &mut [T],
        element: impl Fn(&mut T) -> &mut Self,
        budget: &Budget,
    ) -> Result<()> {
        let (mut content, mut denominator) = (Multivariate::ZERO, Multivariate::ONE);
        for a in items.iter_mut().map(&element) {
            budget.spend(a.words())?;
            a.include_denominator(&mut denominator, budget)?;
            for [numerator, _] in a.all_parts() {
                // Once it is right, a division shows that for less than a gcd.
                if content.variable().is_none() || numerator.div_exact(&content, budget)?.is_none()
                {
                    content = content.gcd(numerator, budget)?;
                }
            }
        }
        if content.is_zero() || (content.is_one() && denominator.is_one()) {
            return Ok(());
        }
        for a in items.iter_mut().map(&element) {
            *a = a.cleared_and_divided(&denominator, &content, budget)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::error::ErrorKind;
    use crate::field::{Arithmetic, FunctionField};

    #[test]
    fn whatever_takes_a_gcd_can_be_interrupted() {
        let field = &FunctionField::rational_functions(vec!["s".into(), "t".into()]);
        let budget = &Budget::default();
        let line = |slope: i64, constant: i64| {
            let mut sum = field.times(&field.parameters()[1].1, &slope.into());
            field.add(&mut sum, &field.parameters()[0].1, budget)?;
            field.add(&mut sum, &field.integer(constant.into()), budget)?;
            field.pow(&field.inverse(&sum, budget)?, 9, budget)
        };
        let [a, b] = [1, 2].map(|k| {
            field
                .mul(&line(k, k).unwrap(), &line(-1, 7).unwrap(), budget)
                .unwrap()
        });
        let (stopped, both) = (
            || Budget::default().observed_by(|_| false),
            Algebraic(vec![a.clone(), b.clone()]),
        );
        let outcomes = [
            field.add(&mut a.clone(), &b, &stopped()),
            field.subtract(&mut a.clone(), &b, &stopped()),
            both.fraction(&stopped()).map(drop),
        ];
        assert_eq!(
            outcomes.map(|outcome| outcome.unwrap_err().kind()),
            [ErrorKind::Interrupted; 3]
        );
    }
}
