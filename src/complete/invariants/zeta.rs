//! The local topological zeta function, through its partial fractions.

use std::collections::BTreeMap;

use crate::budget::Budget;
use crate::cluster::{Cluster, DualGraph};
use crate::error::Result;
use crate::field::{Element, Integer, Number, NumberField, Rational, Univariate};

/// A rational function of s in lowest terms, with coprime integer coefficients.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ZetaFunction {
    numerator: Vec<Integer>,
    denominator: Vec<Integer>,
    poles: Vec<(Rational, u32)>,
}

/// For each pole, the coefficients of `1 / (s - pole)` and of its square.
type PartialFractions = BTreeMap<Rational, [Rational; 2]>;

/// The numerical data of a curve: its factor in the zeta function is `1 / (discrepancy + value s)`.
#[derive(Clone, Copy)]
struct Curve {
    discrepancy: i128,
    value: i128,
}

impl Curve {
    /// Adds the part at this curve's pole of its own term and of those of its crossings.
    fn add_to(
        self,
        fractions: &mut PartialFractions,
        euler_characteristic: i128,
        crossings: impl Iterator<Item = Self>,
    ) {
        let mut parts = [
            Rational::ratio(euler_characteristic, self.value),
            Rational::default(),
        ];
        for other in crossings {
            match self.value * other.discrepancy - other.value * self.discrepancy {
                // The other curve adds the other half.
                0 => parts[1] = &parts[1] + &Rational::ratio(1, 2 * self.value * other.value),
                determinant => parts[0] = &parts[0] + &Rational::ratio(1, determinant),
            }
        }
        if !parts.iter().all(Rational::is_zero) {
            let sums = fractions
                .entry(Rational::ratio(-self.discrepancy, self.value))
                .or_default();
            *sums = [&sums[0] + &parts[0], &sums[1] + &parts[1]];
        }
    }
}

impl ZetaFunction {
    /// The coefficients of the numerator, from the constant term up.
    pub fn numerator(&self) -> &[Integer] {
        &self.numerator
    }

    /// The coefficients of the denominator, from the constant term up. They are positive.
    pub fn denominator(&self) -> &[Integer] {
        &self.denominator
    }

    /// The poles with their orders, from the greatest, which is minus the log canonical threshold.
    pub fn poles(&self) -> &[(Rational, u32)] {
        &self.poles
    }

    fn from_fractions(fractions: PartialFractions, budget: &Budget) -> Result<Self> {
        let q = &NumberField::RATIONALS;
        let mut numerator = if fractions.is_empty() {
            Univariate::one()
        } else {
            Univariate::default()
        };
        let (mut denominator, mut poles) = (Univariate::one(), Vec::new());
        for (pole, [simple, double]) in fractions
            .into_iter()
            .rev()
            .filter(|(_, parts)| !parts.iter().all(Rational::is_zero))
        {
            let linear = Univariate::new(vec![(&-&pole).into(), Number::ONE]);
            let (negated_top, bottom) = if double.is_zero() {
                (vec![-&simple], linear)
            } else {
                (
                    vec![&(&simple * &pole) - &double, -&simple],
                    linear.mul(&linear, q, budget)?,
                )
            };
            let negated_top = Univariate::new(negated_top.iter().map(Into::into).collect());
            numerator = numerator.mul(&bottom, q, budget)?.sub(
                &negated_top.mul(&denominator, q, budget)?,
                q,
                budget,
            )?;
            denominator = denominator.mul(&bottom, q, budget)?;
            poles.push((pole, bottom.degree() as u32));
        }
        let mut both = [numerator.coefficients(), denominator.coefficients()].concat();
        Number::make_primitive(&mut both, |c| c, budget)?;
        let mut numerator: Vec<_> = both
            .iter()
            .filter_map(Number::as_integer)
            .cloned()
            .collect();
        let denominator = numerator.split_off(both.len() - denominator.coefficients().len());
        Ok(Self {
            numerator,
            denominator,
            poles,
        })
    }
}

impl Cluster {
    /// The local topological zeta function of Denef and Loeser; 1 for the unit ideal.
    pub fn topological_zeta_function(&self, budget: &Budget) -> Result<ZetaFunction> {
        let cluster = self.unloaded(budget)?;
        let (graph, canonical) = (
            DualGraph::of(&cluster, budget)?,
            cluster.discrepancies(budget)?,
        );
        let exceptional = |p: usize| Curve {
            discrepancy: i128::from(canonical[p]) + 1,
            value: cluster.values()[p].into(),
        };
        let affine = |exponent: i64| Curve {
            discrepancy: 1,
            value: exponent.into(),
        };
        let mut fractions = PartialFractions::new();
        for p in cluster.points().filter(|p| cluster.values()[p.index()] > 0) {
            let (neighbours, branches) = (graph.neighbours(p), cluster.fixed_branches_at(p));
            let valence = neighbours.len() + branches.len();
            budget.spend(256 * valence)?;
            let crossings = neighbours
                .iter()
                .map(|q| exceptional(q.index()))
                .chain(branches.iter().map(|branch| affine(branch.exponent)));
            exceptional(p.index()).add_to(&mut fractions, 2 - valence as i128, crossings);
        }
        // With no blow-up, the origin is a point of the one branch alone.
        for branch in cluster.fixed_branches() {
            let crossing = branch.meets.map(|p| exceptional(p.index()));
            affine(branch.exponent).add_to(
                &mut fractions,
                crossing.is_none().into(),
                crossing.into_iter(),
            );
        }
        ZetaFunction::from_fractions(fractions, budget)
    }
}
