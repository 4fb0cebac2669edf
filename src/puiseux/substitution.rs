//! One step of Duval's rational Newton-Puiseux algorithm.

use crate::algebra::{Field, Integer, Number, Polynomial, Term, Univariate};
use crate::budget::{Budget, Limit};
use crate::error::Result;

/// A polynomial that is known in the columns before `x^precision`.
#[derive(Clone)]
pub(super) struct Truncated {
    pub polynomial: Polynomial,
    pub precision: u64,
}

impl Truncated {
    pub fn exact(polynomial: Polynomial) -> Self {
        Self {
            polynomial,
            precision: u64::MAX,
        }
    }
}

/// A term of a series: along it, `y^p / x^q` tends to a root of `irreducible`.
#[derive(Clone, Debug)]
pub(super) struct Step {
    pub p: u64,
    pub q: u64,
    pub irreducible: Univariate,
    /// No polynomial has more series that go on from here.
    pub height: u64,
}

impl Step {
    pub fn level(&self, term: &Term) -> u64 {
        self.p * u64::from(term.x) + self.q * u64::from(term.y)
    }
}

/// `x -> x_scale x^p` and `y -> y_scale x^q (shift + y)`, over `field`.
pub(super) struct Substitution<'a> {
    step: &'a Step,
    pub field: Field,
    pub x_scale: Number,
    pub y_scale: Number,
    pub shift: Number,
    /// By how much the new x is scaled.
    pub denominator: Number,
}

impl<'a> Substitution<'a> {
    /// With `tp - sq = 1`, the root c gives `x -> c^s x^p` and `y -> x^q (c^t + y)`, so that no
    /// p-th root is needed. The new variables are then scaled to clear the denominator of c.
    pub fn new(step: &'a Step, base: &Field, budget: &Budget) -> Result<Self> {
        let (field, root) = base.adjoin_root(&step.irreducible, budget)?;
        let (p, q) = (Integer::from(step.p), Integer::from(step.q));
        let s = (-&q)
            .inverse_modulo(&p)
            .and_then(|s| s.to_i64())
            .unwrap_or(0) as u64;
        let t = (1 + s * step.q) / step.p;
        let (root, denominator) = (root.numerator(), Number::from(root.denominator().clone()));
        let power = |base: &Number, exponent: u64| field.pow(base, exponent, budget);
        Ok(Self {
            x_scale: field.checked_mul(
                &power(&root, s)?,
                &power(&denominator, step.p - s)?,
                budget,
            )?,
            y_scale: power(&denominator, step.q - t)?,
            shift: power(&root, t)?,
            denominator,
            step,
            field,
        })
    }

    /// The transform of `f` without its power of x, in at most `cap` columns; `None` if `f` is
    /// not known well enough for two.
    pub fn apply(&self, f: &Truncated, cap: u64, budget: &Budget) -> Result<Option<Truncated>> {
        let (step, field) = (self.step, &self.field);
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
        kept.sort_unstable_by_key(|&(column, term)| (column, term.y));

        let (mut terms, mut bytes) = (Vec::new(), 0);
        for column in kept.chunk_by(|a, b| a.0 == b.0) {
            let (x, degree) = (column[0].0, column[column.len() - 1].1.y as usize);
            let growth = (degree as u64).saturating_mul(self.shift.bits()) / 8;
            budget.admit(
                Limit::Memory,
                (16 + growth)
                    .saturating_mul((degree * field.degree()) as u64)
                    .saturating_add(bytes),
            )?;
            let mut rows = vec![Number::ZERO; degree + 1];
            for (_, term) in column {
                let mut coefficient = term.coefficient.clone();
                for (scale, exponent) in [(&self.x_scale, term.x), (&self.y_scale, term.y)] {
                    if !scale.is_one() {
                        coefficient = field.checked_mul(
                            &coefficient,
                            &field.pow(scale, exponent.into(), budget)?,
                            budget,
                        )?;
                    }
                }
                rows[term.y as usize] = coefficient;
            }
            // Every later edge has slope at least 1 / height, which puts higher rows out of reach.
            let wanted = rows.len().min(
                usize::try_from(step.height.saturating_mul(precision - x)).unwrap_or(usize::MAX),
            );
            for y in 0..wanted {
                for k in (y..degree).rev() {
                    let (low, high) = rows.split_at_mut(k + 1);
                    budget.spend(2 + high[0].words() * self.shift.words())?;
                    field.add_product(&mut low[k], &high[0], &self.shift, budget)?;
                }
                let coefficient = std::mem::take(&mut rows[y]);
                budget.admit(Limit::CoefficientBits, coefficient.bits())?;
                bytes += 8 + coefficient.bytes();
                terms.push(Term {
                    x: x as u32,
                    y: y as u32,
                    coefficient,
                });
            }
        }
        Ok(Some(Truncated {
            polynomial: Polynomial::from_terms(terms).primitive(budget)?,
            precision,
        }))
    }
}
