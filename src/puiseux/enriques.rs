//! Enriques' theorem: the points that a term of a Puiseux series passes through.

use crate::budget::{Budget, Limit};
use crate::cluster::{OrbitTree, Point, Proximity};
use crate::error::Result;

/// The points on the axes at one free point. A series that starts with the
/// exponent q / p passes through one for each step of Euclid's algorithm on p and q.
pub(super) struct AxisPoints {
    before: Option<Point>,
    /// Each with the index here of the next along x = 0 and along y = 0, which is 0 for none.
    points: Vec<(Point, [u32; 2])>,
}

impl AxisPoints {
    pub fn at(first: Point, tree: &OrbitTree) -> Self {
        Self {
            before: tree.nodes()[first.index()].proximity.parent(),
            points: vec![(first, [0; 2])],
        }
    }

    /// The last of those points for this exponent. Those that are new are added to `tree`.
    pub fn last_point(
        &mut self,
        (mut p, mut q): (u64, u64),
        tree: &mut OrbitTree,
        budget: &Budget,
    ) -> Result<Point> {
        let (mut index, mut axes) = (0, [self.before, None]);
        budget.admit(Limit::Points, (p / q).max(q / p))?;
        while p != q {
            budget.spend(16)?;
            let (point, horizontal) = (self.points[index].0, q > p);
            (p, q) = if horizontal { (p, q - p) } else { (p - q, q) };
            axes[usize::from(!horizontal)] = Some(point);
            let proximity = Proximity::new(Some(point), axes[usize::from(horizontal)]);
            let side = usize::from(horizontal);
            if self.points[index].1[side] == 0 {
                self.points[index].1[side] = self.points.len() as u32;
                self.points
                    .push((tree.push(proximity, 1, 0, budget)?, [0; 2]));
            }
            index = self.points[index].1[side] as usize;
        }
        Ok(self.points[index].0)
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
