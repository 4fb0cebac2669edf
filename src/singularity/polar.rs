//! The polar quotients, from the dual graph (Merle; Lê, Michel and Weber).

use std::collections::BTreeMap;

use super::Singularity;
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::field::Rational;

impl Singularity {
    /// The quotients (f · γ) / mult γ over the branches γ of a generic polar, ascending. Each comes
    /// with the sum of the multiplicities of the branches that have it.
    pub fn polar_quotients(&self, budget: &Budget) -> Result<Vec<(Rational, i64)>> {
        self.require_characteristic_zero("polar quotients are")?;
        let orders = self.cluster.values_of_maximal_ideal(budget)?;
        let mut quotients = BTreeMap::<Rational, i64>::new();
        // A generic line is one more component on the first exceptional curve.
        for (p, weight) in self.nodes_and_ends().chain([(0, 1)]) {
            budget.spend(128)?;
            let quotient = Rational::ratio(self.cluster.values()[p], orders[p]);
            *quotients.entry(quotient).or_default() += weight * orders[p];
        }
        Ok(quotients.into_iter().filter(|&(_, m)| m != 0).collect())
    }

    /// The degree of C⁰-sufficiency: the least r for which no terms of degree above r change the
    /// topological type. It is the integral part of the greatest polar quotient (Kuo and Lu).
    pub fn sufficiency_degree(&self, budget: &Budget) -> Result<i64> {
        self.require_characteristic_zero("the degree of sufficiency is")?;
        let greatest = self.polar_quotients(budget)?.pop();
        (greatest.map_or(Some(1), |(quotient, _)| quotient.floor().to_i64()))
            .ok_or_else(|| Error::overflow("the degree of sufficiency"))
    }
}
