//! Elements of a complete ideal that come from the generators behind its cluster.
//!
//! If those generators have the values `v`, their products with the ideal of the values `w - v` lie
//! in the ideal of `w`. They follow a long chain to its end, so they spare its coordinates.

use super::basis;
use crate::budget::{Budget, Limit};
use crate::cluster::Cluster;
use crate::error::Result;
use crate::polynomial::{Field, Polynomial};
use crate::resolve::Method;

/// The coordinates of this many points cost little.
const SHORT_CHAIN: usize = 24;
/// Each power of the generators costs one more complete ideal.
const HIGHEST_POWER: usize = 6;

/// Some elements of the ideal of `cluster`, which is consistent and has no fixed part; none where
/// they would not save work.
pub(super) fn known_elements<F: Field>(
    cluster: &Cluster,
    field: &F,
    budget: &Budget,
) -> Result<Vec<Polynomial<F>>> {
    let is_large = |cluster: &Cluster| {
        let mut weighted = cluster.multiplicities().iter().filter(|&&e| e > 0);
        weighted.nth(SHORT_CHAIN).is_some()
    };
    let equations = cluster.equations()?;
    let Some(ideal) = equations.ideal.as_ref().filter(|_| is_large(cluster)) else {
        return Ok(Vec::new());
    };
    let original = equations.base_points(Method::BlowUp, budget)?;
    let step = original.moving_part(budget)?;
    budget.spend(step.len())?;
    if step.order_at_origin() == 0 {
        return Ok(Vec::new());
    }
    let mut lower = Vec::<Cluster>::new();
    while is_large(lower.last().unwrap_or(cluster)) {
        if lower.len() == HIGHEST_POWER {
            return Ok(Vec::new());
        }
        budget.spend(step.len())?;
        let values = lower.last().unwrap_or(cluster).values().iter();
        let rest: Vec<_> = values
            .zip(step.values())
            .map(|(w, v)| (w - v).max(0))
            .collect();
        lower.push(cluster.valued(rest, budget)?.unloaded(budget)?);
    }

    let generators = ideal.without_fixed_part(&original, budget)?;
    let generators = generators.generators(field);
    let lowest = generators.iter().filter_map(Polynomial::order).min();
    let leading = || generators.iter().filter(|f| f.order() == lowest).take(2);
    let mut known = Vec::new();
    for level in lower.iter().rev() {
        if level.order_at_origin() == 0 {
            known = generators.to_vec();
            continue;
        }
        let (elements, mut bytes) = (basis::generators(level, &known, field, budget)?, 0);
        known.clear();
        for (f, g) in leading().flat_map(|f| elements.iter().map(move |g| (f, g))) {
            let product = f.mul(g, field, budget)?;
            bytes += product.bytes();
            budget.admit(Limit::Memory, bytes)?;
            known.push(product);
        }
    }
    Ok(known)
}
