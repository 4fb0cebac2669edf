//! Enriques' theorem: the points that a term of a Puiseux series passes through.

use std::collections::HashMap;

use crate::budget::{Budget, Limit};
use crate::cluster::{OrbitTree, Point, Proximity};
use crate::error::Result;

/// The points on the axes at one free point. A series that starts with the
/// exponent q / p passes through one for each step of Euclid's algorithm on p and q.
pub(super) struct AxisPoints {
    first: Point,
    before: Option<Point>,
    /// The next point along y = 0 (true) or along x = 0.
    next: HashMap<(Point, bool), Point>,
}

impl AxisPoints {
    pub fn at(first: Point, tree: &OrbitTree) -> Self {
        Self {
            first,
            before: tree.nodes()[first.index()].proximity.parent(),
            next: HashMap::new(),
        }
    }

    /// The last of those points for this exponent. Those that are new are added to `tree`.
    pub fn last_point(
        &mut self,
        (mut p, mut q): (u64, u64),
        tree: &mut OrbitTree,
        budget: &Budget,
    ) -> Result<Point> {
        let (mut point, mut axes) = (self.first, [self.before, None]);
        budget.admit(Limit::Points, (p / q).max(q / p))?;
        while p != q {
            budget.spend(16)?;
            let horizontal = q > p;
            (p, q) = if horizontal { (p, q - p) } else { (p - q, q) };
            axes[usize::from(!horizontal)] = Some(point);
            let proximity = Proximity::new(Some(point), axes[usize::from(horizontal)]);
            point = match self.next.get(&(point, horizontal)) {
                Some(&known) => known,
                None => {
                    let new = tree.push(proximity, 1, 0, budget)?;
                    self.next.insert((point, horizontal), new);
                    new
                }
            };
        }
        Ok(point)
    }
}

/// A smooth branch that follows an axis far beyond all the others needs only one point of its own.
pub(super) fn shortened(
    normal: (u64, u64),
    all: &[(u64, u64)],
    [has_x_axis, has_y_axis]: [bool; 2],
) -> (u64, u64) {
    let beyond = |length: fn(&(u64, u64)) -> u64| {
        let own = all.iter().position(|other| *other == normal);
        let others = all.iter().enumerate().filter(|&(k, _)| Some(k) != own);
        others.map(|(_, other)| length(other)).max().unwrap_or(0) + 1
    };
    match normal {
        (1, q @ 2..) if !has_y_axis => (1, q.min(beyond(|&(p, q)| q.div_ceil(p)))),
        _ if has_x_axis => normal,
        (p, 1) => (p.min(beyond(|&(p, q)| p.div_ceil(q))), 1),
        _ => normal,
    }
}
