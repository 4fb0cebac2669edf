//! The first terms of a parametrisation, built up step by step.

use super::substitution::Substitution;
use crate::budget::Budget;
use crate::error::Result;
use crate::field::{Element, Integer};
use crate::polynomial::{Field, sort_by_level};

/// A series so far: `x = x_scale t^x_order` and `y = Σ known + y_scale t^y_order y'`.
pub(super) struct Partial<F: Field> {
    pub field: F,
    pub x_scale: F::Element,
    pub x_order: u64,
    pub known: Vec<(u64, F::Element)>,
    pub y_scale: F::Element,
    pub y_order: u64,
    /// By how much `t` was scaled only to clear denominators.
    stretch: F::Element,
}

impl<F: Field> Partial<F> {
    pub fn over(field: F) -> Self {
        Self {
            field,
            x_scale: F::ONE,
            x_order: 1,
            known: Vec::new(),
            y_scale: F::ONE,
            y_order: 0,
            stretch: F::ONE,
        }
    }

    /// Puts `factor * t^power` for `t`.
    fn substitute(&mut self, factor: &F::Element, power: u64, budget: &Budget) -> Result<()> {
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
            if !factor.is_one() {
                let power = self.field.pow(factor, *order, budget)?;
                *coefficient = self.field.mul(coefficient, &power, budget)?;
            }
            *order *= power;
        }
        Ok(())
    }

    /// Adds up the known terms of each order below `order`, and drops the others.
    pub fn collect_below(&mut self, order: u64, budget: &Budget) -> Result<()> {
        self.known.retain(|term| term.0 < order);
        sort_by_level(&mut self.known, |term| term.0);
        for (order, coefficient) in std::mem::take(&mut self.known) {
            match self.known.last_mut().filter(|last| last.0 == order) {
                Some(last) => self.field.add(&mut last.1, &coefficient, budget)?,
                None => self.known.push((order, coefficient)),
            }
        }
        Ok(())
    }

    /// Scales `t` to take out of `x_scale` the powers that are plain to see.
    pub fn simplify(&mut self, budget: &Budget) -> Result<()> {
        const LARGEST_DIVISOR: i64 = 100;
        self.substitute(&self.field.inverse(&self.stretch, budget)?, 1, budget)?;
        let fraction =
            (self.field.as_fraction(&self.x_scale)).filter(|_| self.field.characteristic() == 0);
        let (Some(fraction), Ok(order @ ..=256)) = (fraction, u32::try_from(self.x_order)) else {
            return Ok(());
        };
        let [top, bottom] = fraction.map(|n| {
            let (mut rest, mut root) = (n, Integer::ONE);
            for divisor in (2..=LARGEST_DIVISOR).map(Integer::from) {
                while let Some(quotient) = rest
                    .exact_quotient(&divisor.pow(order))
                    .filter(|q| !q.is_zero() && root.bits() < 1024)
                {
                    (rest, root) = (quotient, &root * &divisor);
                }
            }
            self.field.integer(root)
        });
        self.substitute(&self.field.quotient(&bottom, &top, budget)?, 1, budget)
    }

    /// `series` is that of the step's chain, as far as it is wanted.
    pub fn advance(
        &mut self,
        substitution: &Substitution<F>,
        series: Vec<F::Element>,
        budget: &Budget,
    ) -> Result<()> {
        let (step, field) = (substitution.step, &substitution.field);
        for (order, c) in (self.y_order..).zip(series) {
            self.known
                .push((order, field.mul(&self.y_scale, &c, budget)?));
        }
        self.substitute(&substitution.x_scale, step.p, budget)?;
        self.y_order += step.q;
        self.y_scale = field.mul(&self.y_scale, &substitution.y_scale, budget)?;
        self.known.push((
            self.y_order,
            field.mul(&self.y_scale, &substitution.shift, budget)?,
        ));
        self.stretch = match step.p {
            1 => field.mul(&self.stretch, &substitution.denominator, budget)?,
            _ => substitution.denominator.clone(),
        };
        Ok(())
    }
}
