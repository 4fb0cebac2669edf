//! The direct route: Definition 3.1 and Theorem 3.8 of the paper.
//!
//! At the origin, and at each free point off the axes, the Newton polygon gives all the points
//! that lie on the axes (`edges`, `toric`). The common roots of its faces are the next free
//! points (`free_points`), each reached by one substitution (`chart`), of which only the
//! coefficients that are looked at get computed (`path`, `transform`). A long run of free points is
//! passed in one step (`chain`), and a short ideal that has none needs only its polygon (`nondegenerate`).

mod approximate_root;
mod certificate;
mod certify;
mod chain;
mod chart;
mod edges;
mod free_points;
mod nondegenerate;
mod path;
mod polygon;
mod record;
mod search;
mod shared_curves;
mod toric;
mod transform;

use std::borrow::Cow;

use smallvec::SmallVec;

use crate::budget::Budget;
use crate::cluster::{Equations, FixedFactor, Location, OrbitTree};
use crate::error::{Error, ErrorKind, Result};
use crate::field::with_field;
use crate::polynomial::{Field, Ideal, Polynomial, Term, run_before_chain};
pub(crate) use certificate::Certificate;
pub(crate) use certify::certificate;
use record::{Position, Record};
use search::{Bounds, Search};
pub(crate) use shared_curves::without_shared_start;

/// Nested substitutions after which it pays to look for the cause of a long chain.
const LONG_CHAIN: usize = 12;

/// The base points of the equations' ideal.
pub(super) fn orbit_tree(equations: &Equations, budget: &Budget) -> Result<OrbitTree> {
    with_field!(equations.ring, |field| {
        Ok(explore(equations, field, Coordinates::Any, budget)?.tree)
    })
}

/// The base points, and where each orbit lies that is fewer than `located_depth` substitutions away from the
/// origin. Isomorphic siblings that are located come in the same order for every `located_depth`.
pub(super) fn located_tree<F: Field>(
    equations: &Equations,
    field: &F,
    located_depth: usize,
    budget: &Budget,
) -> Result<(OrbitTree, Vec<Option<Location<F>>>)> {
    let Record {
        tree,
        mut locations,
        ..
    } = explore(
        equations,
        field,
        Coordinates::LocatedTo(located_depth),
        budget,
    )?;
    budget.resize(&mut locations, tree.nodes().len(), None)?;
    Ok((tree, locations))
}

/// What a search owes to the coordinates that it is given.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Coordinates {
    Any,
    /// It keeps them, and locates the points that are fewer substitutions than this away.
    LocatedTo(usize),
}

/// Calls itself once at most, in other coordinates.
fn explore<F: Field>(
    equations: &Equations,
    field: &F,
    coordinates: Coordinates,
    budget: &Budget,
) -> Result<Record<F>> {
    let ideal = equations.require_ideal()?;
    let located_depth = match coordinates {
        Coordinates::Any => 0,
        Coordinates::LocatedTo(depth) => depth,
    };

    let mut edges = None;
    if let Some(polygon) = nondegenerate::polygon(ideal.generators(field)) {
        if polygon.is_nondegenerate {
            let mut record = Record::over(field.clone());
            record.is_locating = located_depth > 0;
            budget.enter("blowing up");
            toric::walk(Position::ORIGIN, polygon.edges, &mut record, budget)?;
            return Ok(record);
        }
        edges = Some(polygon.edges);
    }

    let mut generators = SmallVec::<[_; 4]>::with_capacity(ideal.generator_count());
    for generator in ideal.generators(field).iter().filter(|f| !f.is_zero()) {
        generators.push(generator.integral(budget)?);
    }
    let generators = &generators[..];
    let whole = || generators.iter().map(AsRef::as_ref);

    let mut search = Search::new(&mut whole(), &[], field, located_depth);
    search.first_edges = edges;
    if ends_before_gcd(&mut search, generators, equations, budget)? {
        return Ok(search.record);
    }
    let split = equations.split(budget)?;
    let moving = split.moving.generators(field);
    let factors = fixed_factors(&split.factors, field, budget)?;
    if !factors.is_empty() {
        search = Search::new(&mut moving.iter(), &factors, field, located_depth);
    }
    // Looking for shared curves takes a gcd for each pair of generators.
    let pairs = (moving.len() + factors.len() + 1).pow(2) as u64;
    let allowance = cost_of_gcd(whole()).saturating_mul(pairs);
    let until_a_long_chain = Bounds {
        work: budget.work().saturating_add(allowance),
        depth: LONG_CHAIN,
        ..Bounds::NONE
    };
    if search.run(until_a_long_chain, budget)? {
        return Ok(search.record);
    }
    if coordinates == Coordinates::Any
        && let Some(straight) =
            approximate_root::straightened(ideal.generators(field), field, budget)?
    {
        let straight = Equations::of_ideal(&Ideal::new(ideal.ring().clone(), straight.generators));
        return explore(&straight, field, Coordinates::LocatedTo(0), budget);
    }
    let fixed = || factors.iter().map(|(factor, _)| factor);
    let (mut changed, mut reduced) = (None, Vec::new());
    if located_depth < usize::MAX {
        changed = without_shared_start(moving, field, budget)?;
        let all = changed.as_deref().unwrap_or(moving).iter().chain(fixed());
        reduced = shared_curves::factors_if_repeated(&Vec::from_iter(all.cloned()), field, budget)?;
    }
    let moving = changed.as_deref().unwrap_or(moving);
    let run = run_before_chain(moving.iter().chain(fixed()));
    if changed.is_some() || !reduced.is_empty() || run < LONG_CHAIN {
        search = Search::new(&mut moving.iter(), &factors, field, located_depth)
            .with_reduced_factors(&reduced);
    }
    if !search.run(
        Bounds {
            run,
            ..Bounds::NONE
        },
        budget,
    )? {
        return Err(Error::internal("the search for base points did not end"));
    }
    Ok(search.record)
}

/// Runs the `search` of the `generators` for about as long as their gcd would take. Most end sooner, which
/// proves that there is no fixed part.
fn ends_before_gcd<F: Field>(
    search: &mut Search<F>,
    generators: &[Cow<Polynomial<F>>],
    equations: &Equations,
    budget: &Budget,
) -> Result<bool> {
    if equations.split.get().is_some() || !may_be_coprime(generators) {
        return Ok(false);
    }
    let cost = cost_of_gcd(generators.iter().map(AsRef::as_ref));
    let bounds = Bounds {
        work: budget.work().saturating_add(cost),
        depth: LONG_CHAIN,
        ..Bounds::NONE
    };
    match search.run(bounds, budget) {
        // Along a fixed branch the points never end, and a limit says nothing of the answer.
        Err(error)
            if matches!(error.kind(), ErrorKind::Limit | ErrorKind::Overflow)
                && !equations.split(budget)?.factors.is_empty() =>
        {
            Ok(false)
        }
        outcome => outcome,
    }
}

/// Coprime square-free factors of the fixed part, with their exponents.
fn fixed_factors<F: Field>(
    factors: &[FixedFactor],
    field: &F,
    budget: &Budget,
) -> Result<Vec<(Polynomial<F>, i64)>> {
    let mut all = Vec::new();
    for factor in factors {
        let pieces = factor
            .polynomial(field)
            .clone()
            .factors_at_gaps(field, budget)?;
        all.extend(pieces.into_iter().map(|piece| (piece, factor.exponent)));
    }
    Ok(all)
}

fn may_be_coprime<F: Field>(generators: &[Cow<Polynomial<F>>]) -> bool {
    generators.len() > 1
        && generators.iter().any(|f| f.terms()[0].x == 0)
        && (generators.iter()).any(|f| f.terms().iter().rev().any(|term| term.y == 0))
}

/// About the work that proves the generators coprime.
fn cost_of_gcd<'a, F: Field>(generators: impl Iterator<Item = &'a Polynomial<F>>) -> u64 {
    let cost = |generator: &Polynomial<F>| {
        const HIGHEST: u32 = 1 << 10;
        let higher = |degree: u32, term: &Term<F>| {
            Some(term.x.max(term.y).max(degree)).filter(|&degree| degree < HIGHEST)
        };
        let degree = generator.terms().iter().try_fold(0, higher);
        let degree = u64::from(degree.unwrap_or(HIGHEST));
        2 * degree * degree + 16 * generator.terms().len() as u64
    };
    4096 + generators.map(cost).sum::<u64>()
}
