//! The Newton polygons at a point: of the moving ideal and of each fixed factor.

use smallvec::SmallVec;

use super::path::{Path, widened};
use super::polygon::{Weight, edges};
use super::toric::Edge;
use super::transform::{Role, Transform};
use crate::budget::Budget;
use crate::error::Result;
use crate::polynomial::{Field, sort_with};

/// Scans column 0 of each transform at the last point of `path`.
pub(super) fn scan_first_columns<F: Field>(
    path: &mut Path<F>,
    keeps_coordinates: bool,
    budget: &Budget,
) -> Result<()> {
    if path.depth() == 0 {
        return Ok(());
    }
    for index in 0..path.last().transforms.len() {
        path.scan(index, 1, budget)?;
    }
    if !keeps_coordinates {
        straighten_a_lone_branch(path);
    }
    Ok(())
}

/// The edges there after that, by ascending slope, each slope once. `None` if `give_up` says so
/// first, as it must if the moving generators may share the branch y = 0.
pub(super) fn newton_edges<F: Field>(
    path: &mut Path<F>,
    give_up: &dyn Fn(u64) -> bool,
    budget: &Budget,
) -> Result<Option<Vec<Edge>>> {
    if !scan_to_the_axis(path, give_up, budget)? {
        return Ok(None);
    }
    let frame = path.last();
    let mut points = SmallVec::<[_; 16]>::from_slice(&frame.monomials);
    for transform in frame.transforms.iter().filter(|t| t.role == Role::Moving) {
        for (corner, _) in transform.corner_terms() {
            points.push(corner);
        }
    }
    let mut all = Vec::with_capacity(8);
    for (normal, length) in edges(&mut points) {
        all.push(Edge::moving(normal, length));
    }
    if frame
        .transforms
        .iter()
        .any(|transform| matches!(transform.role, Role::Fixed { .. }))
    {
        add_fixed_edges(path, &mut all, budget)?;
        sort_with(&mut all, |a, b| a.normal.by_slope(b.normal));
        all.dedup_by(|next, kept| kept.absorb(next));
    }
    Ok(Some(all))
}

/// Where the generators have one branch left, and that is smooth and transversal, it can serve as
/// an axis. The ideal is then monomial, however long the branch's series is.
fn straighten_a_lone_branch<F: Field>(path: &mut Path<F>) {
    let transforms = &mut path.last_mut().transforms;
    let reduced = transforms
        .iter()
        .filter(|transform| transform.role == Role::Reduced);
    if reduced.map(Transform::height).sum::<u64>() == 1 {
        transforms.iter_mut().for_each(Transform::straighten);
    }
}

/// Scans the moving generators up to the column where their polygon meets row 0.
fn scan_to_the_axis<F: Field>(
    path: &mut Path<F>,
    give_up: &dyn Fn(u64) -> bool,
    budget: &Budget,
) -> Result<bool> {
    let on_axis = |transform: &Transform<F>| {
        let (i, j) = transform.last_corner()?;
        (transform.role == Role::Moving && j + transform.monomial.1 == 0)
            .then(|| i + transform.monomial.0)
    };
    let mut end = 1;
    // It ends: generators with no common branch do not all contain y = 0. Until that is known, the
    // caller's bound holds.
    loop {
        let frame = path.last();
        let monomials = frame.monomials.iter().filter(|m| m.1 == 0).map(|m| m.0);
        let foot = frame
            .transforms
            .iter()
            .filter_map(on_axis)
            .chain(monomials)
            .min();
        end = match foot {
            Some(foot) if foot < end || path.depth() == 0 => return Ok(true),
            Some(foot) => widened(end).min(foot + 1),
            None if give_up(end) => return Ok(false),
            None => widened(end),
        };
        for index in 0..frame.transforms.len() {
            let transform = &path.last().transforms[index];
            if transform.role == Role::Moving {
                path.scan(index, end.saturating_sub(transform.monomial.0), budget)?;
            }
        }
    }
}

/// A smooth fixed branch may follow y = 0 for ever. Once it is known to follow it beyond every
/// other edge, it changes the cluster just as y = 0 would, and is counted as that.
fn add_fixed_edges<F: Field>(
    path: &mut Path<F>,
    all: &mut Vec<Edge>,
    budget: &Budget,
) -> Result<()> {
    let moving_edges = all.len();
    // It ends: the fixed part is reduced here, so y = 0 divides at most one factor, and only once.
    loop {
        all.truncate(moving_edges);
        let mut open = Vec::new();
        for (index, transform) in path.last().transforms.iter().enumerate() {
            let Role::Fixed { exponent } = transform.role else {
                continue;
            };
            for (normal, length) in edges(&mut Vec::from_iter(transform.corners())) {
                all.push(Edge::fixed(normal, length, exponent));
            }
            for (axis, power) in [
                (Weight::X, transform.monomial.0),
                (Weight::Y, transform.monomial.1),
            ] {
                if power > 0 {
                    all.push(Edge::fixed(axis, 1, exponent));
                }
            }
            if let Some(corner @ (_, 1..)) = transform.last_corner() {
                open.push((index, corner, transform.scanned, exponent));
            }
        }
        let beyond_all = |slope: u64| {
            all.iter()
                .all(|edge| edge.normal.y.div_ceil(edge.normal.x) < slope)
        };
        match open[..] {
            [] => return Ok(()),
            [(_, (column, 1), scanned, exponent)] if beyond_all(scanned - column) => {
                all.push(Edge::fixed(Weight::Y, 1, exponent));
                return Ok(());
            }
            _ => open.iter().try_for_each(|&(index, _, scanned, _)| {
                path.scan(index, widened(scanned), budget)
            })?,
        }
    }
}
