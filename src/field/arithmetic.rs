//! What a field does with its elements. `polynomial::Field` adds gcds and factorisation.
//!
//! A field is a tower of simple extensions of a ground field, Q, GF(p) or Q(s, t, ...). An element has coordinates
//! over the ground field, and a subfield's basis starts the basis of every extension, so an element
//! needs no conversion on its way up a tower.

use std::hash::Hash;

use super::dispatch::Shared;
use crate::budget::{Budget, Limit, Pause, Paused};
use crate::error::Result;
use crate::field::{AnyField, Integer, Multivariate, Number, Univariate, power};

/// An element, with what can be said without its field. Equal elements are written alike, the
/// default is 0, and the order is arbitrary but fixed.
///
/// Where the ground field has fractions, sums of them are slow, so algorithms clear denominators. A
/// denominator is an element of the ground field. The defaults serve a field without any.
pub(crate) trait Element: Clone + Default + Ord + Hash + Shared {
    const ZERO: Self;
    const ONE: Self;

    fn is_zero(&self) -> bool;
    fn is_one(&self) -> bool;
    /// The number of coordinates up to the last that is not zero, and at least 1.
    fn length(&self) -> usize;
    /// The length in bits of each coordinate that is not zero, as it is printed.
    fn coordinate_bits(&self) -> impl Iterator<Item = u64>;
    /// The size that [`Limit::CoefficientBits`] bounds, and that products add up; 0 in a field
    /// whose elements do not grow.
    fn bits(&self) -> u64;
    /// The size in machine words. A product costs about the product of the sizes.
    fn words(&self) -> usize;
    /// An estimate from above of the memory that the element holds.
    fn bytes(&self) -> u64;

    /// The size of the denominator; 0 if that is 1.
    fn denominator_bits(&self) -> u64 {
        0
    }

    /// Makes the denominator `common` a least multiple of this element's.
    fn extend_denominator(&self, _common: &mut Self, _: &Budget) -> Result<()> {
        Ok(())
    }

    /// The product with `common`, a multiple of the denominator.
    fn cleared(&self, _common: &Self, _: &Budget) -> Result<Self> {
        Ok(self.clone())
    }

    /// Scales the elements in `items` together, so that they have neither a denominator nor a
    /// common factor in the ground field.
    fn make_primitive<T>(
        _items: &mut [T],
        _element: impl Fn(&mut T) -> &mut Self,
        _budget: &Budget,
    ) -> Result<()> {
        Ok(())
    }

    fn is_integral(&self) -> bool {
        self.denominator_bits() == 0
    }

    /// The numerator and the denominator.
    fn fraction(&self, budget: &Budget) -> Result<(Self, Self)> {
        let mut denominator = Self::ONE;
        self.extend_denominator(&mut denominator, budget)?;
        Ok((self.cleared(&denominator, budget)?, denominator))
    }

    /// The least common denominator of `count` elements, which are about to be cleared of it.
    fn common_denominator<'a>(
        elements: impl Iterator<Item = &'a Self>,
        count: usize,
        budget: &Budget,
    ) -> Result<Self> {
        let mut common = Self::ONE;
        for element in elements.filter(|element| !element.is_integral()) {
            budget.spend(element.words() * common.words())?;
            element.extend_denominator(&mut common, budget)?;
            budget.admit(Limit::CoefficientBits, common.bits())?;
            budget.admit(Limit::Memory, common.bytes().saturating_mul(count as u64))?;
        }
        Ok(common)
    }
}

/// The last extension in a tower.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Extension<F: Arithmetic> {
    pub base: F,
    /// The monic minimal polynomial of the root over the base, of degree 2 or more.
    pub minimal_polynomial: Univariate<F>,
}

/// A perfect field, as an object that does arithmetic on plain elements. Cloning is cheap.
pub(crate) trait Arithmetic: Clone + Ord + Hash + Shared + Into<AnyField> {
    type Element: Element;
    /// An element that is ready to divide others.
    type Divisor;

    const ZERO: Self::Element = Self::Element::ZERO;
    const ONE: Self::Element = Self::Element::ONE;

    fn characteristic(&self) -> u64;
    /// The degree over the ground field.
    fn degree(&self) -> usize;
    /// `None` for the ground field.
    fn extension(&self) -> Option<&Extension<Self>>;
    /// Adjoins a root of a monic irreducible polynomial of degree 2 or more.
    fn extend(&self, minimal_polynomial: &Univariate<Self>, budget: &Budget) -> Result<Self>;
    /// The root that the last extension adjoined; 1 for the ground field.
    fn root(&self) -> Self::Element;
    /// `a` as a polynomial in [`Arithmetic::root`] over the base field.
    fn in_powers_of_root(&self, a: &Self::Element, budget: &Budget) -> Result<Univariate<Self>> {
        self.coefficients_in_root(a, budget).map(Univariate::new)
    }

    /// The coefficients of [`Arithmetic::in_powers_of_root`]. Each may take a gcd.
    fn coefficients_in_root<P: Pause>(
        &self,
        a: &Self::Element,
        pause: &P,
    ) -> Paused<Vec<Self::Element>, P> {
        let base = self.extension().map_or(self, |top| &top.base);
        base.coordinates_of(a, pause)
    }

    /// The coordinates over this field of an element of an extension, in a basis that depends on
    /// the tower alone. Those left out are zero.
    fn coordinates_of<P: Pause>(
        &self,
        a: &Self::Element,
        pause: &P,
    ) -> Paused<Vec<Self::Element>, P>;

    fn integer(&self, n: Integer) -> Self::Element;
    /// The image of a rational number. Fails if the characteristic divides its denominator.
    fn rational(&self, q: Number) -> Result<Self::Element>;
    /// The shortest numerator and positive denominator of an element of the prime field.
    fn as_fraction(&self, a: &Self::Element) -> Option<[Integer; 2]>;

    /// That numerator if the denominator is 1, in characteristic 0.
    fn as_integer<'a>(&self, a: &'a Self::Element) -> Option<&'a Integer>;

    /// As [`Arithmetic::as_integer`] in any characteristic, if it fits in a word.
    #[inline]
    fn as_word(&self, a: &Self::Element) -> Option<i64> {
        self.as_integer(a)?.to_i64()
    }

    /// With parameters a sum of fractions takes a gcd, and only that is counted. After an error `sum` has
    /// no meaning.
    fn add(&self, sum: &mut Self::Element, a: &Self::Element, budget: &Budget) -> Result<()>;
    fn subtract(
        &self,
        difference: &mut Self::Element,
        a: &Self::Element,
        budget: &Budget,
    ) -> Result<()>;
    fn negative(&self, a: &Self::Element) -> Self::Element;
    fn times(&self, a: &Self::Element, n: &Integer) -> Self::Element;
    /// `a * b`, counted as work and refused if it is too long.
    fn mul(&self, a: &Self::Element, b: &Self::Element, budget: &Budget) -> Result<Self::Element>;
    /// `sum += a * b`. The caller counts the work. After an error `sum` has no meaning.
    fn add_product(
        &self,
        sum: &mut Self::Element,
        a: &Self::Element,
        b: &Self::Element,
        budget: &Budget,
    ) -> Result<()>;
    /// `a` is not zero.
    fn inverse(&self, a: &Self::Element, budget: &Budget) -> Result<Self::Element>;
    /// `b` is not zero.
    fn divisor(&self, b: &Self::Element, budget: &Budget) -> Result<Self::Divisor>;
    fn divide(
        &self,
        a: &Self::Element,
        by: &Self::Divisor,
        budget: &Budget,
    ) -> Result<Self::Element>;

    /// A factor that gives a polynomial with the coefficient `a` its normal form, up to
    /// [`Element::make_primitive`].
    fn normalising_factor(&self, a: &Self::Element, budget: &Budget) -> Result<Self::Element> {
        self.inverse(a, budget)
    }

    /// The names and values of the parameters, of which the ground field is the rational functions.
    fn parameters(&self) -> Vec<(&str, Self::Element)> {
        Vec::new()
    }

    fn parameter_count(&self) -> usize {
        0
    }

    /// The numerator and denominator of an element of such a ground field.
    fn as_rational_function<'a>(&self, _: &'a Self::Element) -> Option<[&'a Multivariate; 2]> {
        None
    }

    /// `b` is not zero.
    fn quotient(
        &self,
        a: &Self::Element,
        b: &Self::Element,
        budget: &Budget,
    ) -> Result<Self::Element> {
        self.divide(a, &self.divisor(b, budget)?, budget)
    }

    fn pow(&self, a: &Self::Element, exponent: u64, budget: &Budget) -> Result<Self::Element> {
        if a.length() == 1 {
            let bits = a.bits().saturating_sub(1);
            budget.admit(Limit::CoefficientBits, bits.saturating_mul(exponent))?;
        }
        match exponent {
            0 => Ok(Self::ONE),
            1 => self.mul(&Self::ONE, a, budget),
            _ => power(a, exponent, |a, b| self.mul(a, b, budget)),
        }
    }

    /// The least field in the tower that holds `a`.
    fn least_subfield(&self, a: &Self::Element) -> &Self {
        let holding = self
            .tower()
            .take_while(|field| field.degree() >= a.length());
        holding.last().unwrap_or(self)
    }

    /// The `b` with `b^p = a`, in a finite field of characteristic p.
    fn pth_root(&self, a: &Self::Element, budget: &Budget) -> Result<Self::Element> {
        (1..self.least_subfield(a).degree()).try_fold(a.clone(), |power, _| {
            self.pow(&power, self.characteristic(), budget)
        })
    }

    /// Whether no integer from 1 to `n` is zero here.
    fn can_divide_up_to(&self, n: u64) -> bool {
        !(1..=n).contains(&self.characteristic())
    }

    /// Whether the integer `n`, which is positive, is zero here.
    fn characteristic_divides(&self, n: u64) -> bool {
        n.is_multiple_of(self.characteristic())
    }

    /// A root of a monic irreducible polynomial, with the least field that holds it.
    fn adjoin_root(
        &self,
        irreducible: &Univariate<Self>,
        budget: &Budget,
    ) -> Result<(Self, Self::Element)> {
        if irreducible.degree() == 1 {
            return Ok((self.clone(), self.negative(&irreducible.coefficients()[0])));
        }
        let field = self.extend(irreducible, budget)?;
        let root = field.root();
        Ok((field, root))
    }

    /// This field, its base, and so on down to the ground field.
    fn tower(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |field| Some(&field.extension()?.base))
    }

    /// Whether the first summand of `a` in print has a minus sign.
    fn is_negative(&self, a: &Self::Element, budget: &Budget) -> Result<bool> {
        let ground = self.tower().last().unwrap_or(self);
        let last = ground.coordinates_of(a, budget)?.pop().unwrap_or_default();
        let fraction = self.as_fraction(&last);
        Ok(fraction.is_some_and(|[numerator, _]| numerator.is_negative()))
    }
}

#[cfg(test)]
mod tests {
    use rand_chacha::ChaCha8Rng;

    use super::*;
    use crate::field::samples::*;

    test_in_every_field!(the_axioms_hold, axioms, 500);

    fn axioms<F: Arithmetic>(field: &F, rng: &mut ChaCha8Rng, budget: &Budget) -> Result<()> {
        let [a, b, c] = [(); 3].map(|()| element(field, rng));
        assert!(field.mul(&a, &field.inverse(&a, budget)?, budget)?.is_one());
        let (mut sum, mut expanded) = (b.clone(), field.mul(&a, &b, budget)?);
        field.add(&mut sum, &c, budget)?;
        field.add_product(&mut expanded, &c, &a, budget)?;
        assert_eq!(field.quotient(&expanded, &a, budget)?, sum);
        field.subtract(&mut sum, &field.times(&b, &2.into()), budget)?;
        field.subtract(&mut sum, &c, budget)?;
        assert_eq!(sum, field.negative(&b));
        let (numerator, denominator) = a.fraction(budget)?;
        assert!(numerator.is_integral());
        assert_eq!(field.mul(&a, &denominator, budget)?, numerator);
        assert_eq!(
            field
                .in_powers_of_root(&a, budget)?
                .evaluate(&field.root(), field, budget)?,
            a
        );
        Ok(())
    }
}
