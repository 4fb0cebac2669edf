//! Unloading: the consistent cluster with the same complete ideal.
//!
//! Its values are the least ones, not below the given ones, that leave no excess negative. Every
//! step raises a value only as far as that solution must.

use std::collections::VecDeque;

use super::dual_graph::DualGraph;
use super::pruning::Pruned;
use super::{Cluster, Point, values_of};
use crate::budget::Budget;
use crate::error::{Error, Result};

/// A longest chain of (-2)-curves with at most two neighbours, or any other curve by itself.
struct Block {
    points: Vec<Point>,
    /// The curves next to the two ends of a chain; `None` for a block that is not one.
    ends: Option<[Option<Point>; 2]>,
}

fn narrowed(value: i128) -> Result<i64> {
    i64::try_from(value).map_err(|_| Error::overflow("a value after unloading"))
}

fn ceiling(numerator: i128, denominator: i128) -> i128 {
    -(-numerator).div_euclid(denominator)
}

impl Block {
    /// The blocks, and the block of each point.
    fn all(graph: &DualGraph, self_intersections: &[i64]) -> (Vec<Self>, Vec<usize>) {
        let is_link =
            |p: Point| self_intersections[p.index()] == -2 && graph.neighbours(p).len() <= 2;
        let (mut blocks, mut block_of) = (Vec::new(), vec![usize::MAX; self_intersections.len()]);
        for first in (0..self_intersections.len()).map(Point::at) {
            let around = graph.neighbours(first);
            let is_inner = is_link(first) && around.iter().filter(|&&q| is_link(q)).count() == 2;
            if is_inner || block_of[first.index()] != usize::MAX {
                continue;
            }
            let mut block = Self {
                points: vec![first],
                ends: None,
            };
            if is_link(first) {
                let before = around.iter().copied().find(|&q| !is_link(q));
                let (mut previous, mut last) = (before, first);
                let after = loop {
                    match graph
                        .neighbours(last)
                        .iter()
                        .copied()
                        .find(|&q| Some(q) != previous)
                    {
                        Some(next) if is_link(next) => (previous, last) = (Some(last), next),
                        after => break after,
                    }
                    block.points.push(last);
                };
                block.ends = Some([before, after]);
            }
            block
                .points
                .iter()
                .for_each(|p| block_of[p.index()] = blocks.len());
            blocks.push(block);
        }
        (blocks, block_of)
    }

    /// On a chain the excesses are not negative if the differences of the values never grow. The
    /// least such values come from evening out the runs in which they do.
    fn level_chain(
        &self,
        ends: [Option<Point>; 2],
        values: &mut [i64],
        budget: &Budget,
    ) -> Result<bool> {
        let value = |p: Option<Point>| p.map_or(0, |p| i128::from(values[p.index()]));
        let (mut runs, mut previous) = (Vec::<(i128, i128)>::new(), value(ends[0]));
        for next in self
            .points
            .iter()
            .map(|&p| Some(p))
            .chain([ends[1]])
            .map(value)
        {
            budget.spend(16)?;
            let (mut rise, mut length) = (next - previous, 1);
            while let Some(run) = runs.pop_if(|run| run.0.div_euclid(run.1) < ceiling(rise, length))
            {
                (rise, length) = (rise + run.0, length + run.1);
            }
            runs.push((rise, length));
            previous = next;
        }
        let (mut level, mut changed) = (value(ends[0]), false);
        let differences = runs
            .into_iter()
            .flat_map(|(rise, length)| (0..length).map(move |k| ceiling(rise - k, length)));
        for (p, difference) in self.points.iter().zip(differences) {
            budget.spend(16)?;
            level += difference;
            changed |= level != i128::from(values[p.index()]);
            values[p.index()] = narrowed(level)?;
        }
        Ok(changed)
    }
}

impl Cluster {
    /// The cluster without its fixed part: the same points, less the fixed part's weights.
    pub(crate) fn moving_part(&self) -> Result<Self> {
        self.with_multiplicities(&self.multiplicities_from_excesses(self.moving_excesses()?)?)
    }

    /// The consistent cluster on the same points that defines the same complete ideal. A fixed
    /// part stays as it is.
    pub fn unloaded(&self, budget: &Budget) -> Result<Self> {
        budget.spend(self.len())?;
        let excesses = self.moving_excesses()?;
        if excesses.iter().all(|&excess| excess >= 0) {
            return Ok(self.clone());
        }
        budget.enter("unloading");
        let moving = values_of(
            self.proximities(),
            &self.multiplicities_from_excesses(excesses)?,
        )?;
        let demands = moving.iter().map(|&value| value.max(0)).collect();
        let pruned = Pruned::new(self.proximities(), demands, budget)?;
        let mut values = pruned.extended(&pruned.cluster.least_consistent_values(budget)?);
        for ((value, moving), whole) in values.iter_mut().zip(moving).zip(self.values()) {
            budget.spend(2)?;
            *value = narrowed(i128::from(*value) - i128::from(moving) + i128::from(*whole))?;
        }
        Ok(self
            .with_values(&values)?
            .with_fixed_part(self.fixed_part.clone()))
    }

    fn least_consistent_values(&self, budget: &Budget) -> Result<Vec<i64>> {
        let mut values = self.values().to_vec();
        let (graph, self_intersections) = (DualGraph::of(self, budget)?, self.self_intersections());
        budget.spend(self.len())?;
        let (blocks, block_of) = Block::all(&graph, &self_intersections);
        let mut waiting: VecDeque<_> = (0..blocks.len()).collect();
        let mut is_waiting = vec![true; blocks.len()];
        while let Some(k) = waiting.pop_front() {
            let (block, first) = (&blocks[k], blocks[k].points[0]);
            budget.spend(32 * (1 + graph.neighbours(first).len()))?;
            is_waiting[k] = false;
            let changed = match block.ends {
                Some(ends) => block.level_chain(ends, &mut values, budget)?,
                None => {
                    let around = graph
                        .neighbours(first)
                        .iter()
                        .map(|q| i128::from(values[q.index()]))
                        .sum();
                    let least =
                        narrowed(ceiling(around, (-self_intersections[first.index()]).into()))?;
                    let value = &mut values[first.index()];
                    std::mem::replace(value, least.max(*value)) < least
                }
            };
            let last = block.points[block.points.len() - 1];
            for next in [first, last]
                .iter()
                .filter(|_| changed)
                .flat_map(|&p| graph.neighbours(p))
                .map(|q| block_of[q.index()])
            {
                if next != k && !std::mem::replace(&mut is_waiting[next], true) {
                    waiting.push_back(next);
                }
            }
        }
        Ok(values)
    }
}
