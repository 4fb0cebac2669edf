//! The first terms of a parametrisation, built up step by step.

use super::substitution::{Step, Substitution};
use crate::algebra::{Field, Integer, Number};
use crate::budget::Budget;
use crate::error::Result;

/// A series so far: `x = x_scale t^x_order` and `y = Σ known + y_scale t^y_order y'`.
pub(super) struct Partial {
    pub field: Field,
    pub x_scale: Number,
    pub x_order: u64,
    pub known: Vec<(u64, Number)>,
    pub y_scale: Number,
    pub y_order: u64,
    /// By how much `t` was scaled only to clear denominators.
    stretch: Number,
}

impl Partial {
    pub fn over(field: Field) -> Self {
        Self {
            field,
            x_scale: Number::ONE,
            x_order: 1,
            known: Vec::new(),
            y_scale: Number::ONE,
            y_order: 0,
            stretch: Number::ONE,
        }
    }

    /// Puts `factor * t^power` for `t`.
    fn substitute(&mut self, factor: &Number, power: u64, budget: &Budget) -> Result<()> {
        let others = [
            (&mut self.x_order, &mut self.x_scale),
            (&mut self.y_order, &mut self.y_scale),
        ];
        for (order, coefficient) in self
            .known
            .iter_mut()
            .map(|(order, c)| (order, c))
            .chain(others)
        {
            *coefficient = self.field.checked_mul(
                coefficient,
                &self.field.pow(factor, *order, budget)?,
                budget,
            )?;
            *order *= power;
        }
        Ok(())
    }

    /// Scales `t` to take out of `x_scale` the powers that are plain to see.
    pub fn simplify(&mut self, budget: &Budget) -> Result<()> {
        const LARGEST_DIVISOR: i64 = 100;
        self.substitute(&self.field.inverse(&self.stretch, budget)?, 1, budget)?;
        let ([numerator], Ok(order @ ..=256)) =
            (self.x_scale.coordinates(), u32::try_from(self.x_order))
        else {
            return Ok(());
        };
        let [top, bottom] = [numerator, self.x_scale.denominator()].map(|n| {
            let (mut rest, mut root) = (n.clone(), Integer::ONE);
            for divisor in (2..=LARGEST_DIVISOR).map(Integer::from) {
                while let Some(quotient) = rest
                    .exact_quotient(&divisor.pow(order))
                    .filter(|q| !q.is_zero() && root.bits() < 1024)
                {
                    (rest, root) = (quotient, &root * &divisor);
                }
            }
            root
        });
        self.substitute(&Number::new(vec![bottom], top), 1, budget)
    }

    pub fn advance(
        &mut self,
        step: &Step,
        substitution: &Substitution,
        budget: &Budget,
    ) -> Result<()> {
        let field = &substitution.field;
        self.field = field.clone();
        self.substitute(&substitution.x_scale, step.p, budget)?;
        self.y_order += step.q;
        self.y_scale = field.checked_mul(&self.y_scale, &substitution.y_scale, budget)?;
        self.known.push((
            self.y_order,
            field.checked_mul(&self.y_scale, &substitution.shift, budget)?,
        ));
        let earlier = if step.p == 1 {
            &self.stretch
        } else {
            const { &Number::ONE }
        };
        self.stretch = field.checked_mul(earlier, &substitution.denominator, budget)?;
        Ok(())
    }
}
