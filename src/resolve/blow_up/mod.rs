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

use crate::algebra::Polynomial;
use crate::budget::Budget;
use crate::cluster::{Location, OrbitTree, Site};
use crate::error::{Error, Result};
use record::Record;
use search::{Patience, Search};

/// Nested substitutions after which it pays to look for the cause of a long chain.
const LONG_CHAIN: usize = 12;

/// The base points of the site's ideal.
pub(super) fn orbit_tree(site: &Site, budget: &Budget) -> Result<OrbitTree> {
    Ok(explore(site, 0, budget)?.tree)
}

/// The base points, and where each orbit lies that is fewer than `reach` substitutions away from the
/// origin. Isomorphic siblings that are located come in the same order for every `reach`.
pub(super) fn located_tree(
    site: &Site,
    reach: usize,
    budget: &Budget,
) -> Result<(OrbitTree, Vec<Option<Location>>)> {
    let Record {
        tree,
        mut locations,
        ..
    } = explore(site, reach, budget)?;
    locations.resize(tree.nodes().len(), None);
    Ok((tree, locations))
}

fn explore(site: &Site, reach: usize, budget: &Budget) -> Result<Record> {
    let ideal = site.require_ideal()?;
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
    let mut search = Search::new(whole(), &[], field, reach);
    if site.split.get().is_none()
        && let Some(allowance) = cost_of_gcd(&generators)
    {
        let patience = Patience {
            work: budget.work().saturating_add(allowance),
            depth: LONG_CHAIN,
        };
        if search.run(patience, budget)? {
            return Ok(search.record);
        }
    }
    let split = site.split(budget)?;
    if !split.factors.is_empty() {
        search = Search::new(split.moving.iter(), &split.factors, field, reach);
    }
    let (changed, witnesses);
    let until_a_long_chain = Patience {
        depth: LONG_CHAIN,
        ..Patience::ENDLESS
    };
    if reach < usize::MAX && !search.run(until_a_long_chain, budget)? {
        changed = long_chain::without_shared_start(&split.moving, field, budget)?;
        let moving = changed.as_ref().unwrap_or(&split.moving);
        let all: Vec<_> = moving
            .iter()
            .chain(split.factors.iter().map(|factor| &factor.polynomial))
            .cloned()
            .collect();
        witnesses = long_chain::factors_if_repeated(&all, field, budget)?;
        if changed.is_some() || !witnesses.is_empty() {
            search =
                Search::new(moving.iter(), &split.factors, field, reach).with_witnesses(&witnesses);
        }
    }
    if !search.run(Patience::ENDLESS, budget)? {
        return Err(Error::internal("the search for base points did not end"));
    }
    Ok(search.record)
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
