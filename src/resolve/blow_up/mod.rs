//! The direct route: Definition 3.1 and Theorem 3.8 of the paper.
//!
//! At the origin, and at each free point off the axes, the Newton polygon gives all the points
//! that lie on the axes (`survey`, `toric`). The common roots of its faces are the next free
//! points (`direction`), each reached by one substitution (`chart`), of which only the
//! coefficients that are looked at get computed (`path`, `transform`, `column`).

mod chart;
mod column;
mod direction;
mod long_chain;
mod path;
mod polygon;
mod record;
mod search;
mod survey;
mod toric;
mod transform;

use std::borrow::Cow;

use super::fixed_part::Split;
use crate::algebra::{Ideal, Polynomial};
use crate::budget::Budget;
use crate::cluster::{FixedFactor, Location, OrbitTree};
use crate::error::{Error, Result};
use chart::Charts;
use record::Record;
use search::{Patience, Search};

/// Nested substitutions after which it pays to look for the cause of a long chain.
const LONG_CHAIN: usize = 12;

/// The base points, and the factors of the fixed part.
pub(super) fn orbit_tree(ideal: &Ideal, budget: &Budget) -> Result<(OrbitTree, Vec<FixedFactor>)> {
    let (record, factors) = explore(ideal, Charts::Rational, budget)?;
    Ok((record.tree, factors))
}

/// The base points, and where each orbit lies.
pub(super) fn located_tree(ideal: &Ideal, budget: &Budget) -> Result<(OrbitTree, Vec<Location>)> {
    let (record, _) = explore(ideal, Charts::Standard, budget)?;
    Ok((record.tree, record.locations.unwrap_or_default()))
}

fn explore(ideal: &Ideal, charts: Charts, budget: &Budget) -> Result<(Record, Vec<FixedFactor>)> {
    let field = ideal.ring().field();
    let nonzero = ideal
        .generators()
        .iter()
        .filter(|generator| !generator.is_zero());
    let generators = nonzero
        .map(|generator| generator.integral(budget))
        .collect::<Result<Vec<_>>>()?;
    let whole = || generators.iter().map(AsRef::as_ref);

    // A search that ends proves that there is no fixed part, and most end sooner than a gcd would.
    let mut search = Search::new(whole(), &[], field, charts);
    if let Some(allowance) = cost_of_gcd(&generators) {
        let patience = Patience {
            work: budget.work().saturating_add(allowance),
            depth: LONG_CHAIN,
        };
        if search.run(patience, budget)? {
            return Ok((search.record, Vec::new()));
        }
    }
    let split = Split::of(ideal, budget)?;
    if !split.factors.is_empty() {
        search = Search::new(split.moving.iter(), &split.factors, field, charts);
    }
    let (changed, witnesses);
    if charts == Charts::Rational
        && !search.run(
            Patience {
                depth: LONG_CHAIN,
                ..Patience::ENDLESS
            },
            budget,
        )?
    {
        changed = long_chain::without_shared_start(&split.moving, field, budget)?;
        let moving = changed.as_ref().unwrap_or(&split.moving);
        let all: Vec<_> = moving
            .iter()
            .chain(split.factors.iter().map(|factor| &factor.polynomial))
            .cloned()
            .collect();
        witnesses = long_chain::factors_if_repeated(&all, field, budget)?;
        if changed.is_some() || !witnesses.is_empty() {
            search = Search::new(moving.iter(), &split.factors, field, charts)
                .with_witnesses(&witnesses);
        }
    }
    if !search.run(Patience::ENDLESS, budget)? {
        return Err(Error::internal("the search for base points did not end"));
    }
    Ok((search.record, split.factors.clone()))
}

/// About the work that proves the generators coprime; `None` if they plainly are not.
fn cost_of_gcd(generators: &[Cow<Polynomial>]) -> Option<u64> {
    let contents = || {
        generators
            .iter()
            .map(|generator| generator.monomial_content())
    };
    if generators.len() == 1 || contents().all(|(x, _)| x > 0) || contents().all(|(_, y)| y > 0) {
        return None;
    }
    let cost = |generator: &Cow<Polynomial>| {
        let (x, y) = generator.degrees();
        let degree = u64::from(x.max(y).min(1 << 10));
        2 * degree * degree + 16 * generator.terms().len() as u64
    };
    Some(4096 + generators.iter().map(cost).sum::<u64>())
}
