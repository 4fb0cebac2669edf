//! The substitution that leads from one free point, past a run of points on the axes, to the next.

use super::polygon::{Exponents, Weight};
use crate::budget::Budget;
use crate::error::Result;
use crate::field::Element;
use crate::polynomial::{Chain, Field};

/// Which coordinates the points get.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Charts {
    /// Duval's rational substitutions, scaled to keep coefficients integral. The degree in y
    /// seldom grows, but slopes are not those of the documented charts.
    Rational,
    /// The charts of `cluster::equations`.
    Standard,
}

/// A point where the divisors of two weights meet: `X = 0` has weight `first`, `Y = 0` `second`.
#[derive(Clone, Copy)]
pub(super) struct Cone {
    pub first: Weight,
    pub second: Weight,
}

impl Cone {
    pub const QUADRANT: Self = Self {
        first: Weight::X,
        second: Weight::Y,
    };

    /// The weight of the point's exceptional curve.
    pub fn weight(self) -> Weight {
        self.first.mediant(self.second)
    }
}

/// Powers of one number, remembered while they are asked for in small steps.
struct Powers<F: Field> {
    base: F::Element,
    table: Vec<F::Element>,
}

impl<F: Field> Powers<F> {
    const LONGEST_STEP: usize = 32;
    const TABLE_WORDS: usize = 1 << 9;

    fn of(base: F::Element) -> Self {
        Self {
            base,
            table: Vec::new(),
        }
    }

    /// The exponent is positive.
    fn multiply(
        &mut self,
        value: &mut F::Element,
        exponent: u64,
        field: &F,
        budget: &Budget,
    ) -> Result<()> {
        let index = usize::try_from(exponent - 1).unwrap_or(usize::MAX);
        if index < self.table.len() + Self::LONGEST_STEP {
            while self.table.len() <= index {
                let one = F::ONE;
                let last = self.table.last().unwrap_or(&one);
                if last.words() > Self::TABLE_WORDS || self.table.len() > 8 * Self::TABLE_WORDS {
                    break;
                }
                self.table.push(field.mul(last, &self.base, budget)?);
            }
        }
        *value = match self.table.get(index) {
            Some(power) => field.mul(value, power, budget)?,
            None => field.mul(value, &field.pow(&self.base, exponent, budget)?, budget)?,
        };
        Ok(())
    }
}

/// Sends the monomial with exponents `e` to `n^(α·e) d^(β·e) x^(weight·e) (shift + y)^(γ·e)`,
/// where `n / d` is the slope of the new point and α, β, γ are `exponents`.
pub(super) struct Chart<F: Field> {
    pub field: F,
    pub weight: Weight,
    pub shift: F::Element,
    pub exponents: [Weight; 3],
    numerator: Powers<F>,
    denominator: Powers<F>,
    /// False if their powers are all 1.
    pub is_scaled: bool,
    /// If there is one, its substitution takes the place of that.
    pub chain: Option<Box<Chain<F>>>,
}

impl<F: Field> Chart<F> {
    /// The chart at the point `Y / X = slope` of the exceptional curve of `cone`.
    pub fn new(
        charts: Charts,
        cone: Cone,
        field: F,
        slope: F::Element,
        budget: &Budget,
    ) -> Result<Self> {
        let weight = cone.weight();
        let (numerator, denominator) = slope.fraction(budget)?;
        let (shift, exponents) = match charts {
            Charts::Standard => (slope, [Weight::ZERO, Weight::ZERO, cone.second]),
            Charts::Rational if weight.x == 1 => {
                (numerator.clone(), [Weight::ZERO, cone.first, Weight::Y])
            }
            // Scaling y too would lengthen the numbers at each step of a long free chain, but a
            // branch ramifies only a few times, and here it lets large common factors go.
            Charts::Rational if !field.characteristic_divides(weight.x) => {
                (F::ONE, [cone.second, cone.first, Weight::Y])
            }
            // That substitution would be inseparable. The weights are coprime, so this one is not.
            Charts::Rational => (F::ONE, [cone.second, cone.first, Weight::X]),
        };
        Ok(Self {
            field,
            weight,
            shift,
            exponents,
            is_scaled: (!numerator.is_one() && exponents[0] != Weight::ZERO)
                || (!denominator.is_one() && exponents[1] != Weight::ZERO),
            numerator: Powers::of(numerator),
            denominator: Powers::of(denominator),
            chain: None,
        })
    }

    /// The chart at the end of a chain.
    pub fn after(chain: Chain<F>, field: F, budget: &Budget) -> Result<Self> {
        Ok(Self {
            weight: Weight {
                x: 1,
                y: chain.length,
            },
            chain: Some(Box::new(chain)),
            ..Self::new(Charts::Standard, Cone::QUADRANT, field, F::ZERO, budget)?
        })
    }

    /// Scales a term's coefficient and returns its exponent of `shift + y`. Every term of the
    /// polynomial has at least the exponents `least`, and that common factor is a unit.
    #[inline(always)]
    pub fn substitute(
        &mut self,
        term: Exponents,
        coefficient: &mut F::Element,
        least: &[u64; 3],
        budget: &Budget,
    ) -> Result<u64> {
        if self.is_scaled {
            self.scale(term, coefficient, least, budget)?;
        }
        Ok(self.exponents[2].level(term) - least[2])
    }

    fn scale(
        &mut self,
        term: Exponents,
        coefficient: &mut F::Element,
        least: &[u64; 3],
        budget: &Budget,
    ) -> Result<()> {
        let exponent = |k: usize| self.exponents[k].level(term) - least[k];
        for (k, powers) in [&mut self.numerator, &mut self.denominator]
            .into_iter()
            .enumerate()
        {
            if !powers.base.is_one()
                && let exponent @ 1.. = exponent(k)
            {
                powers.multiply(coefficient, exponent, &self.field, budget)?;
            }
        }
        Ok(())
    }
}
