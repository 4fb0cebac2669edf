//! The canonical order of points, which depends on the weighted cluster alone.
//!
//! Orbits ascend by value. Equal values are ordered as a depth-first walk meets them, in which
//! siblings are sorted by the shape of their subtrees.

use std::cmp::Ordering;

use smallvec::SmallVec;

use super::point_lists::PointLists;
use super::proximities::{Point, value_at};
use super::{Cluster, OrbitTree};
use crate::budget::{Budget, pages};
use crate::error::Result;
use crate::polynomial::sort_by_level;

/// The tree with each node's children side by side, sorted by the shapes of their subtrees.
struct Shapes<'a> {
    tree: &'a OrbitTree,
    children: PointLists,
    /// `(node, exponent, count)`, sorted, with one entry for each node and exponent.
    branches: Vec<(Option<Point>, i64, u64)>,
}

impl<'a> Shapes<'a> {
    fn new(tree: &'a OrbitTree, budget: &Budget) -> Result<Self> {
        let nodes = tree.nodes();
        let as_child = |node: Point, add: &mut dyn FnMut(Point, Point)| {
            if let Some(parent) = nodes[node.index()].proximity.parent() {
                add(parent, node);
            }
        };
        let children = PointLists::new(nodes.len(), as_child, budget)?;
        let mut branches: Vec<_> = tree
            .branches
            .iter()
            .map(|b| (b.meets, b.exponent, b.count))
            .collect();
        branches.sort_unstable();
        branches.dedup_by(|next, kept| {
            let alike = (next.0, next.1) == (kept.0, kept.1);
            if alike {
                kept.2 += next.2;
            }
            alike
        });
        let shapes = Self {
            tree,
            children,
            branches,
        };
        shapes.sorted(budget)
    }

    fn branches_at(&self, node: Point) -> impl Iterator<Item = (i64, u64)> {
        let start = self
            .branches
            .partition_point(|branch| branch.0 < Some(node));
        let at_node = self.branches[start..]
            .iter()
            .take_while(move |branch| branch.0 == Some(node));
        at_node.map(|branch| (branch.1, branch.2))
    }

    fn label(&self, node: Point) -> (u8, i64, u32, usize) {
        let nodes = self.tree.nodes();
        let here = nodes[node.index()];
        let grandparent = here
            .proximity
            .parent()
            .and_then(|p| nodes[p.index()].proximity.parent());
        let kind = match here.proximity.other() {
            None => 0,
            other if other == grandparent => 1,
            Some(_) => 2,
        };
        (
            kind,
            here.multiplicity,
            here.size,
            self.children.of(node).len(),
        )
    }

    fn depth_first(&self, root: Point) -> impl Iterator<Item = Point> {
        let (mut next, mut waiting) = (Some(root), Vec::new());
        std::iter::from_fn(move || {
            let node = next.take().or_else(|| waiting.pop())?;
            if let Some((&first, rest)) = self.children.of(node).split_first() {
                next = Some(first);
                waiting.extend(rest.iter().rev());
            }
            Some(node)
        })
    }

    /// Labels hold the number of children, so equal walks mean isomorphic subtrees.
    fn compare(&self, a: Point, other: &Self, b: Point, budget: &Budget) -> Result<Ordering> {
        for (a, b) in self.depth_first(a).zip(other.depth_first(b)) {
            budget.spend(16)?;
            let labels = self.label(a).cmp(&other.label(b));
            let order = labels.then_with(|| self.branches_at(a).cmp(other.branches_at(b)));
            if order.is_ne() {
                return Ok(order);
            }
        }
        Ok(Ordering::Equal)
    }

    fn sorted(mut self, budget: &Budget) -> Result<Self> {
        for node in (0..self.tree.nodes().len()).rev().map(Point::at) {
            let siblings = self.children.of(node);
            budget.spend(16 * siblings.len())?;
            if siblings.len() > 1 {
                let sorted =
                    try_sorted(siblings.to_vec(), |a, b| self.compare(a, &self, b, budget))?;
                self.children.of_mut(node).copy_from_slice(&sorted);
            }
        }
        Ok(self)
    }
}

/// A stable merge sort whose comparison may be interrupted, which the standard sorts do not allow.
fn try_sorted(
    mut points: Vec<Point>,
    compare: impl Fn(Point, Point) -> Result<Ordering>,
) -> Result<Vec<Point>> {
    let (mut merged, mut run) = (Vec::with_capacity(points.len()), 1);
    while run < points.len() {
        for pair in points.chunks(2 * run) {
            let (mut left, mut right) = pair.split_at(run.min(pair.len()));
            // Conjugate siblings are all alike, and long runs of them need no merging.
            let is_sorted = match (left.last(), right.first()) {
                (Some(&a), Some(&b)) => compare(a, b)?.is_le(),
                _ => true,
            };
            while let ([a, ..], [b, ..], false) = (left, right, is_sorted) {
                let side = if compare(*a, *b)?.is_le() {
                    &mut left
                } else {
                    &mut right
                };
                merged.extend(side.split_off_first());
            }
            merged.extend(left.iter().chain(right));
        }
        std::mem::swap(&mut points, &mut merged);
        merged.clear();
        run *= 2;
    }
    Ok(points)
}

impl OrbitTree {
    /// The nodes in the canonical order. Isomorphic siblings keep the order they were pushed in.
    pub fn canonical_order(&self, budget: &Budget) -> Result<Vec<Point>> {
        let nodes = self.nodes();
        if nodes.is_empty() {
            return Ok(Vec::new());
        }
        let mut both = SmallVec::<[i64; 32]>::from_elem(0, 2 * nodes.len());
        let (values, keys) = both.split_at_mut(nodes.len());
        for (k, node) in nodes.iter().enumerate() {
            budget.spend(48)?;
            values[k] = value_at(node.proximity, node.multiplicity, &values[..k])?;
            // A negative multiplicity must not bring a point before its parent.
            let least = node
                .proximity
                .parent()
                .map_or(i64::MIN, |p| keys[p.index()]);
            keys[k] = values[k].max(least);
        }
        let key = |node: &Point| keys[node.index()].abs_diff(i64::MIN);
        let mut order = pages::list(nodes.len());
        // Shapes only decide between equal values, which a few points seldom have.
        if nodes.len() <= 64 {
            order.extend((0..nodes.len()).map(Point::at));
            sort_by_level(&mut order, key);
            if order.is_sorted_by(|a, b| key(a) < key(b)) {
                return Ok(order);
            }
            order.clear();
        }
        for node in Shapes::new(self, budget)?.depth_first(Point::at(0)) {
            budget.tick(16)?;
            order.push(node);
        }
        if nodes.len() > 1 << 18 && !order.is_sorted_by_key(key) {
            return try_sorted(order, |a, b| {
                budget.tick(16).map(|()| key(&a).cmp(&key(&b)))
            });
        }
        sort_by_level(&mut order, key);
        Ok(order)
    }

    /// Whether no two siblings are isomorphic, so that the canonical order leaves no choice.
    pub fn is_rigid(&self, budget: &Budget) -> Result<bool> {
        let shapes = Shapes::new(self, budget)?;
        for node in (0..self.nodes().len()).map(Point::at) {
            budget.tick_at(node.index())?;
            for pair in shapes.children.of(node).windows(2) {
                if shapes.compare(pair[0], &shapes, pair[1], budget)?.is_eq() {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}

impl Cluster {
    /// Whether the two differ only by a renumbering: proximities, weights and fixed branches agree.
    /// Coordinates and Galois orbits play no part.
    pub fn is_isomorphic_to(&self, other: &Cluster, budget: &Budget) -> Result<bool> {
        if self.len() != other.len() || self.is_empty() {
            return Ok(self.len() == other.len() && self.fixed_branches() == other.fixed_branches());
        }
        let (ours, theirs) = (
            self.combinatorial().orbit_tree(budget)?,
            other.combinatorial().orbit_tree(budget)?,
        );
        let (ours, theirs) = (Shapes::new(&ours, budget)?, Shapes::new(&theirs, budget)?);
        Ok(ours
            .compare(Point::at(0), &theirs, Point::at(0), budget)?
            .is_eq())
    }
}
