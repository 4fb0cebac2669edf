//! Unloading: the consistent cluster with the same complete ideal.
//!
//! Its values are the least ones, not below the given ones, that leave no excess negative. Every
//! step raises a value only as far as that solution must.

mod chain;

use std::borrow::Cow;
use std::collections::VecDeque;

use super::dual_graph::DualGraph;
use super::{Cluster, Point, values_of};
use crate::budget::{Budget, pages};
use crate::error::{Error, Result};
use chain::Chain;

enum Block {
    /// A longest chain of (-2)-curves with at most two neighbours, other than the origin's.
    Chain(Box<Chain>),
    Curve(Curve),
}

/// Any other exceptional curve.
struct Curve {
    point: Point,
    /// The opposite of its self-intersection.
    weight: u32,
    /// The value of the maximal ideal, or `i64::MAX` if that is less.
    maximal: i64,
    /// The block of the last curve on the way to it from the origin's, in the dual graph.
    before: usize,
}

/// Values on their way up to consistent ones. Demands may be added again and again, and each time the
/// work is by blocks and not by points.
pub(crate) struct Unloading {
    graph: DualGraph,
    /// Those nearer to the origin come first.
    blocks: Vec<Block>,
    block_of: Vec<u32>,
    /// Inside a chain they lag behind.
    values: Vec<i64>,
}

fn narrowed(value: i128) -> Result<i64> {
    i64::try_from(value).map_err(|_| Error::overflow("a value after unloading"))
}

fn ceiling(numerator: i128, denominator: i128) -> i128 {
    // A division of machine words is several times as fast.
    match (i64::try_from(-numerator), i64::try_from(denominator)) {
        (Ok(opposite), Ok(denominator)) => -i128::from(opposite.div_euclid(denominator)),
        _ => -(-numerator).div_euclid(denominator),
    }
}

/// Whether `value` was below `least`, which it then becomes.
fn raise(value: &mut i64, least: i128) -> Result<bool> {
    let is_below = i128::from(*value) < least;
    if is_below {
        *value = narrowed(least)?;
    }
    Ok(is_below)
}

impl Unloading {
    /// From the values 0 on the points of `cluster`, which has some. Of the points inside chains, only
    /// those that are `demanding` are held to their demands.
    pub fn new(
        cluster: &Cluster,
        is_demanding: impl Fn(Point) -> bool,
        budget: &Budget,
    ) -> Result<Self> {
        let graph = DualGraph::of(cluster, budget)?;
        let (numbers, mut maximal) = (
            cluster.self_intersections(),
            budget.filled(1i64, cluster.len())?,
        );
        for p in cluster.points().skip(1) {
            budget.spend(8)?;
            let inherited = cluster.proximate_to(p).map(|q| maximal[q.index()]);
            maximal[p.index()] = inherited.fold(0, i64::saturating_add);
        }
        let is_link = |p: Point| numbers[p.index()] == -2 && graph.neighbours(p).len() <= 2;
        let (mut blocks, mut block_of) = (Vec::new(), vec![0; cluster.len()]);
        // A curve, its neighbour towards the origin, and the block of the curve before it.
        let mut waiting = VecDeque::from([(Point::at(0), None, 0)]);
        while let Some((point, previous, before)) = waiting.pop_front() {
            let own = blocks.len();
            block_of[point.index()] = own as u32;
            blocks.push(Block::Curve(Curve {
                point,
                weight: numbers[point.index()].unsigned_abs() as u32,
                maximal: maximal[point.index()],
                before,
            }));
            for &first in graph.neighbours(point) {
                budget.spend(32)?;
                let (mut points, mut last) = (Vec::new(), point);
                let mut next = Some(first).filter(|&first| Some(first) != previous);
                while let Some(link) = next.filter(|&p| is_link(p)) {
                    budget.spend(16)?;
                    next = graph.neighbours(link).iter().copied().find(|&p| p != last);
                    (block_of[link.index()], last) = (blocks.len() as u32, link);
                    points.push(link);
                }
                if !points.is_empty() {
                    let chain = Chain::new(points, [Some(point), next], &is_demanding);
                    blocks.push(Block::Chain(Box::new(chain)));
                }
                waiting.extend(next.map(|next| (next, Some(last), own)));
            }
        }
        Ok(Self {
            values: budget.filled(0, cluster.len())?,
            graph,
            blocks,
            block_of,
        })
    }

    /// The value at `point` is to be at least this.
    pub fn demand(&mut self, point: Point, value: i64) {
        let own = &mut self.values[point.index()];
        *own = value.max(*own);
    }

    /// Meets the demands.
    pub fn settle(&mut self, budget: &Budget) -> Result<()> {
        for block in &mut self.blocks {
            if let Block::Chain(chain) = block {
                chain.read_demands(&self.values, budget)?;
            }
        }
        let mut waiting: VecDeque<_> = (0..self.blocks.len()).collect();
        let mut is_waiting = vec![true; self.blocks.len()];
        while let Some(k) = waiting.pop_front() {
            is_waiting[k] = false;
            let (changed, ends) = match &self.blocks[k] {
                Block::Chain(chain) => {
                    budget.spend(chain.work())?;
                    let ends = [chain.points[0], chain.points[chain.points.len() - 1]];
                    (chain.raise_ends(&mut self.values)?, ends.map(Some))
                }
                Block::Curve(curve) => {
                    budget.spend(64 + 8 * self.graph.neighbours(curve.point).len())?;
                    let least = self.least_value(curve);
                    let changed = raise(&mut self.values[curve.point.index()], least)?;
                    (changed, [Some(curve.point), None])
                }
            };
            let ends = ends.into_iter().flatten().filter(|_| changed);
            for neighbour in ends.flat_map(|p| self.graph.neighbours(p)) {
                let next = self.block_of[neighbour.index()] as usize;
                if next != k && !std::mem::replace(&mut is_waiting[next], true) {
                    waiting.push_back(next);
                }
            }
        }
        Ok(())
    }

    fn around(&self, curve: &Curve) -> i128 {
        let neighbours = self.graph.neighbours(curve.point).iter();
        neighbours.map(|p| i128::from(self.values[p.index()])).sum()
    }

    /// Consistent values, over those of the maximal ideal, never fall on the way from the origin. That
    /// spares the many small steps by which points out of reach would catch up.
    fn least_value(&self, curve: &Curve) -> i128 {
        let least = ceiling(self.around(curve), curve.weight.into());
        match &self.blocks[curve.before] {
            Block::Curve(before) if before.maximal < i64::MAX => {
                let scaled =
                    i128::from(self.values[before.point.index()]) * i128::from(curve.maximal);
                least.max(ceiling(scaled, before.maximal.into()))
            }
            _ => least,
        }
    }

    /// The multiplicity at the origin, once the demands are met.
    pub fn order(&self) -> i64 {
        self.values[0]
    }

    /// The points that have an excess, each with that excess.
    pub fn excesses(&self, budget: &Budget) -> Result<Vec<(Point, i64)>> {
        let mut excesses = Vec::new();
        for block in &self.blocks {
            budget.spend(32)?;
            match block {
                Block::Chain(chain) => chain.add_excesses(&self.values, &mut excesses, budget)?,
                Block::Curve(curve) => {
                    let own =
                        i128::from(self.values[curve.point.index()]) * i128::from(curve.weight);
                    let excess = narrowed(own - self.around(curve))?;
                    excesses.extend((excess > 0).then_some((curve.point, excess)));
                }
            }
        }
        Ok(excesses)
    }

    /// The values of all the points.
    fn into_values(mut self, budget: &Budget) -> Result<Vec<i64>> {
        for block in &self.blocks {
            if let Block::Chain(chain) = block {
                chain.level(&mut self.values, budget)?;
            }
        }
        Ok(self.values)
    }
}

impl Cluster {
    /// The cluster without its fixed part: the same points, less the fixed part's weights.
    pub(crate) fn moving_part(&self, budget: &Budget) -> Result<Cow<'_, Self>> {
        if self.fixed_branches().is_empty() {
            return Ok(Cow::Borrowed(self));
        }
        let multiplicities =
            self.multiplicities_from_excesses(self.moving_excesses()?.into_owned(), budget)?;
        budget.spend(self.len())?;
        self.weighted(multiplicities, budget).map(Cow::Owned)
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
        // By the maximum principle, the demands where the excess is positive imply the others.
        let mut unloading = Unloading::new(self, |p| excesses[p.index()] > 0, budget)?;
        let multiplicities =
            self.multiplicities_from_excesses(pages::collect(excesses.iter().copied()), budget)?;
        budget.tick(self.len())?;
        let moving = values_of(self.proximities(), &multiplicities, budget)?;
        for (p, &value) in self.points().zip(&moving) {
            budget.tick(4)?;
            unloading.demand(p, value);
        }
        unloading.settle(budget)?;
        let mut values = unloading.into_values(budget)?;
        for ((value, moving), whole) in values.iter_mut().zip(moving).zip(self.values()) {
            budget.spend(2)?;
            *value = narrowed(i128::from(*value) - i128::from(moving) + i128::from(*whole))?;
        }
        Ok(self
            .valued(values, budget)?
            .with_fixed_part(self.fixed_part.clone()))
    }
}
