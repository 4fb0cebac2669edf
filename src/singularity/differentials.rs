//! The values of the differentials of a branch.

use std::collections::BTreeMap;

use super::Singularity;
use super::located::series_of;
use crate::budget::{Budget, Limit};
use crate::error::{Error, Result};
use crate::field::with_field;
use crate::polynomial::{Field, Polynomial, Term, sort_by_level};
use crate::puiseux::Curve;

/// The set Λ of the values ord(ω / dt) + 1 of the differentials ω = a dx + b dy on a branch.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DifferentialValues {
    /// The fewest values from which adding the semigroup gives all, ascending.
    pub generators: Vec<i64>,
    /// The values that the semigroup lacks, ascending. In characteristic 0 they are μ - τ in number.
    pub beyond_semigroup: Vec<i64>,
    /// The number of positive integers that are no values. It is τ - δ.
    pub gaps: i64,
}

impl Singularity {
    /// The values of the differentials of one branch. They depend on more than its type.
    pub fn differential_values(&self, budget: &Budget) -> Result<DifferentialValues> {
        let branch = self.only_branch("the values of differentials are")?;
        let curve = self.curve("the values of differentials")?;
        let (semigroup, conductor) = (branch.semigroup(), branch.conductor() as usize);
        budget.admit(Limit::Terms, conductor as u64)?;
        let mut precision = (conductor / 2) as u64 + 2 * semigroup[0] as u64 + 1;
        // It ends: the differentials are a module of rank 1, so they have all large values.
        let is_value = loop {
            let found = with_field!(curve.ring(), |field| values_below(
                precision, curve, field, budget
            ))?;
            match found {
                Some(is_value) => break is_value,
                None => precision += precision / 3,
            }
        };

        let has = |v: usize| is_value.get(v).is_none_or(|&is| is);
        let lower = |v: usize| (semigroup.iter()).filter_map(move |&g| v.checked_sub(g as usize));
        budget.spend(8 * semigroup.len() * (conductor + is_value.len()))?;
        let mut in_semigroup = Vec::with_capacity(conductor);
        for v in 0..conductor {
            in_semigroup.push(v == 0 || lower(v).any(|w| in_semigroup[w]));
        }
        let generators = (0..is_value.len()).filter(|&v| has(v) && !lower(v).any(has));
        let beyond = (0..conductor).filter(|&v| has(v) && !in_semigroup[v]);
        Ok(DifferentialValues {
            generators: generators.map(|v| v as i64).collect(),
            beyond_semigroup: beyond.map(|v| v as i64).collect(),
            gaps: is_value[1..].iter().filter(|&&is| !is).count() as i64,
        })
    }
}

/// Which numbers are values, until as many follow one another as the multiplicity n; `None` if that
/// is not below `precision`.
///
/// Let u be a variable of order n and w the other. Over K[[u]] the differentials are spanned by the
/// w^j du and w^j dw for j below n. They are brought to echelon form, from the least value up.
fn values_below<F: Field>(
    precision: u64,
    curve: &Curve,
    field: &F,
    budget: &Budget,
) -> Result<Option<Vec<bool>>> {
    let mut pair = series_of(curve, 0, precision, field, budget)?;
    sort_by_level(&mut pair, |series| series.order().unwrap_or(u64::MAX));
    let [u, w] = [pair[0].primitive(budget)?, pair[1].primitive(budget)?];
    let n = (u.order()).ok_or_else(|| Error::internal("a parametrisation is constant"))?;
    budget.enter("finding the values of differentials");

    let times = |form: &Polynomial<F>, factor: &Polynomial<F>| {
        let room = precision - form.order().unwrap_or(precision);
        let product = form.mul(&factor.below_degree(room, budget)?, field, budget)?;
        product.below_degree(precision, budget)
    };
    let mut waiting = Waiting::default();
    for series in [&u, &w] {
        let mut form = series.map(|term| Term {
            coefficient: field.times(&term.coefficient, &term.x.into()),
            ..*term
        });
        for _ in 0..n {
            let next = times(&form, &w)?;
            waiting.push(std::mem::replace(&mut form, next), budget)?;
        }
    }
    let (mut is_value, mut run) = (Vec::new(), 0);
    while let Some((value, mut forms)) = waiting.pop() {
        run = if is_value.len() == value { run + 1 } else { 1 };
        is_value.resize(value, false);
        is_value.push(true);
        if run == n {
            return Ok(Some(is_value));
        }
        sort_by_level(&mut forms, Polynomial::bytes);
        let pivot = forms[0].normalised(field, budget)?;
        for form in &forms[1..] {
            let [a, b] = [&pivot, form].map(|f| &f.terms()[0].coefficient);
            let [left, right] = [
                form.scaled(a, field, budget)?,
                pivot.scaled(b, field, budget)?,
            ];
            waiting.push(left.sub(&right, field, budget)?.primitive(budget)?, budget)?;
        }
        waiting.push(times(&pivot, &u)?, budget)?;
    }
    Ok(None)
}

/// Differentials as the series t ω / dt, by their values.
struct Waiting<F: Field> {
    forms: BTreeMap<usize, Vec<Polynomial<F>>>,
    bytes: u64,
}

impl<F: Field> Default for Waiting<F> {
    fn default() -> Self {
        Self {
            forms: BTreeMap::new(),
            bytes: 0,
        }
    }
}

impl<F: Field> Waiting<F> {
    fn push(&mut self, form: Polynomial<F>, budget: &Budget) -> Result<()> {
        budget.spend(64 + 16 * form.terms().len())?;
        self.bytes += form.bytes();
        if let Some(value) = form.order() {
            self.forms.entry(value as usize).or_default().push(form);
        }
        budget.admit(Limit::Memory, self.bytes)
    }

    fn pop(&mut self) -> Option<(usize, Vec<Polynomial<F>>)> {
        let (value, forms) = self.forms.pop_first()?;
        self.bytes -= forms.iter().map(Polynomial::bytes).sum::<u64>();
        Some((value, forms))
    }
}
