//! Elements of a number field, with the operations that need not know the field.

use super::content;
use crate::budget::{Budget, Never, Pause, Paused};
use crate::error::Result;
use crate::field::{Element, Integer, Rational};

/// An algebraic number: integer coordinates in the basis of its field, over one
/// denominator.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Number(Repr);

impl Clone for Number {
    /// The derived one is too long to be inlined.
    #[inline(always)]
    fn clone(&self) -> Self {
        #[inline(never)]
        fn long(a: &Number) -> Number {
            Number(a.0.clone())
        }
        match self.as_integer().and_then(Integer::to_i64) {
            Some(word) => word.into(),
            None => long(self),
        }
    }

    /// A word is stored as it is. A clone would be written in halves and read whole, which stalls.
    #[inline(always)]
    fn clone_from(&mut self, source: &Self) {
        match source.as_integer().and_then(Integer::to_i64) {
            Some(word) => *self = word.into(),
            None => *self = source.clone(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Repr {
    Integer(Integer),
    General(Box<General>),
}

/// In lowest terms, with a positive denominator and no trailing zero; never an integer.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct General {
    coordinates: Vec<Integer>,
    denominator: Integer,
}

impl General {
    #[inline(never)]
    fn bits(&self) -> u64 {
        let lengths = self.coordinates.iter().map(Integer::bits);
        lengths.fold(self.denominator.bits(), u64::max)
    }

    #[inline(never)]
    fn words(&self) -> usize {
        let lengths = self.coordinates.iter().map(Integer::words);
        lengths.sum::<usize>() + self.denominator.words()
    }
}

impl Number {
    /// `denominator` is not zero.
    pub fn new(coordinates: Vec<Integer>, denominator: Integer) -> Self {
        let Ok(number) = Self::reduced(coordinates, denominator, &Never);
        number
    }

    /// As [`Number::new`], where the gcds may be long.
    pub fn reduced<P: Pause>(
        mut coordinates: Vec<Integer>,
        mut denominator: Integer,
        pause: &P,
    ) -> Paused<Self, P> {
        while coordinates.last().is_some_and(Integer::is_zero) {
            coordinates.pop();
        }
        if !denominator.is_one() {
            let mut common = denominator.abs();
            for c in &coordinates {
                if !common.is_one() {
                    common = common.gcd_within(c, pause)?;
                }
            }
            if denominator.is_negative() {
                common = -&common;
            }
            if !common.is_one() {
                for c in coordinates.iter_mut().chain([&mut denominator]) {
                    *c = c.quotient(&common);
                }
            }
        }
        if coordinates.len() <= 1 && denominator.is_one() {
            return Ok(coordinates.pop().unwrap_or_default().into());
        }
        Ok(Self(Repr::General(Box::new(General {
            coordinates,
            denominator,
        }))))
    }

    /// The two are coprime, and the denominator is positive.
    pub fn in_lowest_terms(numerator: Integer, denominator: Integer) -> Self {
        if denominator.is_one() {
            return numerator.into();
        }
        let coordinates = vec![numerator];
        Self(Repr::General(Box::new(General {
            coordinates,
            denominator,
        })))
    }

    pub fn integral(coordinates: &[Integer]) -> Self {
        match coordinates {
            [n] => n.clone().into(),
            _ => Self::new(coordinates.to_vec(), Integer::ONE),
        }
    }

    /// The coordinates of the numerator: at least one, and those left out are zero.
    #[inline]
    pub fn coordinates(&self) -> &[Integer] {
        match &self.0 {
            Repr::Integer(n) => std::slice::from_ref(n),
            Repr::General(general) => &general.coordinates,
        }
    }

    #[inline]
    pub fn denominator(&self) -> &Integer {
        static ONE: Integer = Integer::ONE;
        match &self.0 {
            Repr::Integer(_) => &ONE,
            Repr::General(general) => &general.denominator,
        }
    }

    /// The number times its denominator.
    pub fn numerator(&self) -> Self {
        match &self.0 {
            Repr::Integer(_) => self.clone(),
            Repr::General(general) => Self::new(general.coordinates.clone(), Integer::ONE),
        }
    }

    /// Other `coordinates` over the same denominator.
    pub fn with_numerator<P: Pause>(
        &self,
        coordinates: Vec<Integer>,
        pause: &P,
    ) -> Paused<Self, P> {
        let words: usize = coordinates.iter().map(Integer::words).sum();
        pause.pause(words.saturating_mul(self.denominator().words()))?;
        Self::reduced(coordinates, self.denominator().clone(), pause)
    }

    /// The coordinates of the numerator, and the denominator.
    pub fn into_parts(self) -> (Vec<Integer>, Integer) {
        match self.0 {
            Repr::Integer(n) => (vec![n], Integer::ONE),
            Repr::General(general) => (general.coordinates, general.denominator),
        }
    }

    #[inline]
    pub fn as_integer(&self) -> Option<&Integer> {
        match &self.0 {
            Repr::Integer(n) => Some(n),
            Repr::General(_) => None,
        }
    }

    #[inline]
    pub(super) fn as_integer_mut(&mut self) -> Option<&mut Integer> {
        match &mut self.0 {
            Repr::Integer(n) => Some(n),
            Repr::General(_) => None,
        }
    }

    /// Lets `change` work in place on `length` or more coordinates of a number with denominator 1.
    pub(super) fn update_integral<T>(
        &mut self,
        length: usize,
        change: impl FnOnce(&mut [Integer]) -> T,
    ) -> T {
        if let Repr::General(general) = &mut self.0 {
            let coordinates = &mut general.coordinates;
            if coordinates.len() < length {
                coordinates.resize(length, Integer::ZERO);
            }
            let outcome = change(coordinates);
            while coordinates.last().is_some_and(Integer::is_zero) {
                coordinates.pop();
            }
            if coordinates.len() <= 1 {
                *self = coordinates.pop().unwrap_or_default().into();
            }
            outcome
        } else {
            let mut coordinates = vec![Integer::ZERO; length.max(1)];
            coordinates[0] = self.coordinates()[0].clone();
            let outcome = change(&mut coordinates);
            *self = Self::new(coordinates, Integer::ONE);
            outcome
        }
    }

    pub fn to_rational(&self) -> Option<Rational> {
        match self.coordinates() {
            [numerator] => Some(Rational::ratio(
                numerator.clone(),
                self.denominator().clone(),
            )),
            _ => None,
        }
    }

    /// The product with `numerator / denominator`, where the denominator is not zero.
    pub fn scaled<P: Pause>(
        &self,
        numerator: &Integer,
        denominator: &Integer,
        pause: &P,
    ) -> Paused<Self, P> {
        if let Some(n) = self.as_integer()
            && let Some(quotient) = (n * numerator).exact_quotient(denominator)
        {
            return Ok(quotient.into());
        }
        let coordinates = self.coordinates().iter().map(|c| c * numerator).collect();
        Self::reduced(coordinates, self.denominator() * denominator, pause)
    }

    /// The product with an integer.
    #[inline]
    pub fn times<P: Pause>(&self, factor: &Integer, pause: &P) -> Paused<Self, P> {
        match self.as_integer() {
            Some(n) => Ok((n * factor).into()),
            None => self.general_times(factor, pause),
        }
    }

    /// Only the factor can have a divisor in common with the denominator.
    fn general_times<P: Pause>(&self, factor: &Integer, pause: &P) -> Paused<Self, P> {
        let common = self.denominator().gcd_within(factor, pause)?;
        let (factor, denominator) = (
            factor.quotient(&common),
            self.denominator().quotient(&common),
        );
        let coordinates = self.coordinates().iter().map(|c| c * &factor).collect();
        Ok(match denominator.is_one() {
            true => Self::new(coordinates, denominator),
            false => Self(Repr::General(Box::new(General {
                coordinates,
                denominator,
            }))),
        })
    }

    /// `self += factor * other`.
    pub fn add_multiple<P: Pause>(
        &mut self,
        other: &Self,
        factor: &Integer,
        pause: &P,
    ) -> Paused<(), P> {
        if let (Some(sum), Some(other)) = (self.as_integer_mut(), other.as_integer()) {
            sum.add_product(other, factor);
            return Ok(());
        }
        let add = |sum: &mut [Integer], factor: &Integer| {
            for (s, c) in sum.iter_mut().zip(other.coordinates()) {
                s.add_product(c, factor);
            }
        };
        let length = other.coordinates().len();
        if self.denominator().is_one() && other.denominator().is_one() {
            self.update_integral(length, |sum| add(sum, factor));
            return Ok(());
        }
        let (mut sum, denominator) = std::mem::take(self).into_parts();
        let common = denominator.lcm(other.denominator(), pause)?;
        if common != denominator {
            let scale = common.quotient(&denominator);
            sum.iter_mut().for_each(|s| *s *= &scale);
        }
        sum.resize(sum.len().max(length), Integer::ZERO);
        add(&mut sum, &(factor * &common.quotient(other.denominator())));
        *self = Self::reduced(sum, common, pause)?;
        Ok(())
    }
}

impl Element for Number {
    const ZERO: Self = Self(Repr::Integer(Integer::ZERO));
    const ONE: Self = Self(Repr::Integer(Integer::ONE));

    #[inline]
    fn is_zero(&self) -> bool {
        self.as_integer().is_some_and(Integer::is_zero)
    }

    #[inline]
    fn is_one(&self) -> bool {
        self.as_integer().is_some_and(Integer::is_one)
    }

    #[inline]
    fn bits(&self) -> u64 {
        match &self.0 {
            Repr::Integer(n) => n.bits(),
            Repr::General(general) => general.bits(),
        }
    }

    #[inline]
    fn words(&self) -> usize {
        match &self.0 {
            Repr::Integer(n) => n.words(),
            Repr::General(general) => general.words(),
        }
    }

    #[inline]
    fn bytes(&self) -> u64 {
        match self.as_integer().and_then(Integer::to_i64) {
            Some(_) => 16,
            None => 80 + 64 * self.coordinates().len() as u64 + 9 * self.words() as u64,
        }
    }

    #[inline]
    fn length(&self) -> usize {
        self.coordinates().len()
    }

    fn coordinate_bits(&self) -> impl Iterator<Item = u64> {
        let present = self.coordinates().iter().filter(|c| !c.is_zero());
        present.map(Integer::bits)
    }

    #[inline]
    fn denominator_bits(&self) -> u64 {
        match self.denominator() {
            n if n.is_one() => 0,
            n => n.bits(),
        }
    }

    #[inline]
    fn is_integral(&self) -> bool {
        self.as_integer().is_some() || self.denominator().is_one()
    }

    fn extend_denominator(&self, common: &mut Self, budget: &Budget) -> Result<()> {
        *common = common.coordinates()[0]
            .lcm(self.denominator(), budget)?
            .into();
        Ok(())
    }

    fn cleared(&self, common: &Self, budget: &Budget) -> Result<Self> {
        let factor = common.coordinates()[0].quotient(self.denominator());
        self.numerator().times(&factor, budget)
    }

    fn make_primitive<T>(
        items: &mut [T],
        element: impl Fn(&mut T) -> &mut Self,
        budget: &Budget,
    ) -> Result<()> {
        content::make_primitive(items, element, budget)
    }
}

impl Default for Number {
    fn default() -> Self {
        Self::ZERO
    }
}

impl From<Integer> for Number {
    #[inline]
    fn from(n: Integer) -> Self {
        Self(Repr::Integer(n))
    }
}

impl From<i64> for Number {
    #[inline]
    fn from(n: i64) -> Self {
        Integer::from(n).into()
    }
}

impl From<&Rational> for Number {
    fn from(q: &Rational) -> Self {
        Self::in_lowest_terms(q.numerator(), q.denominator())
    }
}

impl std::ops::Neg for &Number {
    type Output = Number;
    #[inline]
    fn neg(self) -> Number {
        Number(match &self.0 {
            Repr::Integer(n) => Repr::Integer(-n),
            Repr::General(general) => Repr::General(Box::new(General {
                coordinates: general.coordinates.iter().map(|c| -c).collect(),
                denominator: general.denominator.clone(),
            })),
        })
    }
}
