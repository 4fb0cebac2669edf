//! One step of Duval's rational Newton-Puiseux algorithm, in any characteristic.
//!
//! Where the characteristic divides the ramification of x, Duval's substitution is inseparable and a
//! Puiseux series need not exist. The variables then change roles for that step. Either way the new
//! ones are local coordinates at a free point, as in a Hamburger-Noether expansion.

use std::sync::Arc;

use crate::budget::{Budget, Limit};
use crate::error::Result;
use crate::field::{Element, Integer, Univariate};
use crate::polynomial::{Chain, Column, Field, Polynomial, Term, height, sort_by_level};

/// A polynomial that is known in the columns before `x^precision`.
#[derive(Clone)]
pub(super) struct Truncated<F: Field> {
    pub polynomial: Polynomial<F>,
    pub precision: u64,
}

impl<F: Field> Truncated<F> {
    pub fn exact(polynomial: Polynomial<F>) -> Self {
        Self {
            polynomial,
            precision: u64::MAX,
        }
    }
}

/// A term of a series: along it, `y^p / x^q` tends to a root of `irreducible`.
#[derive(Clone, Debug)]
pub(super) struct Step<F: Field> {
    pub p: u64,
    pub q: u64,
    pub irreducible: Univariate<F>,
    /// No polynomial has more series that go on from here.
    pub height: u64,
    /// In a step over a chain of `q` points, its series is added to y, and the root is 0.
    pub chain: Option<Arc<Chain<F>>>,
}

impl<F: Field> Step<F> {
    /// `y -> x^q y`.
    pub fn along_axis(q: u64, height: u64) -> Self {
        Self {
            p: 1,
            q,
            irreducible: Univariate::new(vec![F::ZERO, F::ONE]),
            height,
            chain: None,
        }
    }

    pub fn level(&self, term: &Term<F>) -> u64 {
        self.p * u64::from(term.x) + self.q * u64::from(term.y)
    }
}

/// `x -> x_scale x^p` and `y -> y_scale x^q (shift + y)`, over `field`. In a wild step the
/// factor `shift + y` goes with x instead.
pub(super) struct Substitution<'a, F: Field> {
    pub step: &'a Step<F>,
    pub is_wild: bool,
    pub field: F,
    pub x_scale: F::Element,
    pub y_scale: F::Element,
    pub shift: F::Element,
    /// By how much the new x is scaled.
    pub denominator: F::Element,
}

impl<'a, F: Field> Substitution<'a, F> {
    /// With `tp - sq = 1`, the root c gives `x -> c^s x^p` and `y -> x^q (c^t + y)`, so that no
    /// p-th root is needed. The new variables are then scaled to clear the denominator of c.
    pub fn new(step: &'a Step<F>, base: &F, budget: &Budget) -> Result<Self> {
        let (field, root) = base.adjoin_root(&step.irreducible, budget)?;
        let (p, q) = (Integer::from(step.p), Integer::from(step.q));
        let s = (-&q)
            .inverse_modulo(&p)
            .and_then(|s| s.to_i64())
            .unwrap_or(0) as u64;
        let t = (1 + s * step.q) / step.p;
        let (root, denominator) = root.fraction(budget)?;
        let power = |base: &F::Element, exponent: u64| field.pow(base, exponent, budget);
        if field.characteristic_divides(step.p) {
            return Ok(Self {
                is_wild: true,
                x_scale: F::ONE,
                y_scale: power(&root, t)?,
                shift: power(&root, s)?,
                denominator,
                step,
                field,
            });
        }
        Ok(Self {
            is_wild: false,
            x_scale: field.mul(&power(&root, s)?, &power(&denominator, step.p - s)?, budget)?,
            y_scale: power(&denominator, step.q - t)?,
            shift: power(&root, t)?,
            denominator,
            step,
            field,
        })
    }

    /// The transform of `f` without its power of x, in at most `cap` columns; `None` if `f` is
    /// not known well enough for two.
    pub fn apply(
        &self,
        f: &Truncated<F>,
        cap: u64,
        budget: &Budget,
    ) -> Result<Option<Truncated<F>>> {
        let (step, field) = (self.step, &self.field);
        if let Some(chain) = &step.chain {
            let level = step.q * height(&f.polynomial);
            let precision @ 2.. = f.precision.saturating_sub(level).min(cap) else {
                return Ok(None);
            };
            let transform = chain.transform(&f.polynomial, precision, field, budget)?;
            return Ok(Some(Truncated {
                polynomial: transform.into_primitive(budget)?,
                precision,
            }));
        }
        let least = f
            .polynomial
            .terms()
            .iter()
            .map(|term| step.level(term))
            .min()
            .unwrap_or(u64::MAX);
        let precision = f
            .precision
            .saturating_mul(step.p)
            .saturating_sub(least)
            .min(cap);
        if precision < 2 {
            return Ok(None);
        }
        budget.admit(Limit::Exponent, precision)?;
        budget.spend(8 * f.polynomial.terms().len())?;
        let mut kept: Vec<_> = f
            .polynomial
            .terms()
            .iter()
            .map(|term| (step.level(term) - least, term))
            .collect();
        kept.retain(|&(column, _)| column < precision);
        sort_by_level(&mut kept, |&(column, _)| column);

        let (mut terms, mut bytes) = (Vec::new(), 0);
        for column in kept.chunk_by(|a, b| a.0 == b.0) {
            let (x, mut scaled) = (column[0].0, Vec::with_capacity(column.len()));
            for (_, term) in column {
                let mut coefficient = term.coefficient.clone();
                for (scale, exponent) in [(&self.x_scale, term.x), (&self.y_scale, term.y)] {
                    if !scale.is_one() {
                        coefficient = field.mul(
                            &coefficient,
                            &field.pow(scale, exponent.into(), budget)?,
                            budget,
                        )?;
                    }
                }
                let power = if self.is_wild { term.x } else { term.y };
                scaled.push((x, power.into(), coefficient));
            }
            let mut column = Column::new(&mut scaled, &self.shift, field, budget)?;
            // Every later edge has slope at least 1 / height, so that higher rows never matter.
            for y in 0..column.height.min(step.height.saturating_mul(precision - x)) {
                let coefficient = std::mem::take(column.row(y, &self.shift, field, budget)?);
                if !coefficient.is_zero() {
                    bytes += 8 + coefficient.bytes();
                    budget.admit(Limit::Memory, bytes + column.bytes)?;
                    terms.push(Term {
                        x: x as u32,
                        y: y as u32,
                        coefficient,
                    });
                }
            }
        }
        Ok(Some(Truncated {
            polynomial: Polynomial::from_distinct_terms(terms).into_primitive(budget)?,
            precision,
        }))
    }
}
