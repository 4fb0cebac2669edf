//! The transforms at each free point off the axes, from the origin to the point being explored.
//!
//! Nothing is truncated in advance, so nothing is restarted. To look at more columns of the last
//! transform, the demand is passed up the path and the columns flow back down.

use super::chart::Chart;
use super::free_points::FreePoint;
use super::polygon::{Exponents, Weight};
use super::transform::{Source, Transform};
use crate::budget::Budget;
use crate::error::{Error, Result};
use crate::polynomial::{Field, Polynomial, is_wide_gap};

/// Levels and columns stay below this, so that their sums do not saturate.
pub(super) const FARTHEST: u64 = 1 << 62;

/// The ideal at the origin or at a free point.
pub(super) struct Frame<'a, F: Field> {
    /// `None` at the origin.
    pub chart: Option<Box<Chart<F>>>,
    /// The polynomials whose strict transforms pass through the point.
    pub transforms: Vec<Transform<'a, F>>,
    /// The virtual transforms of the other moving generators, up to units.
    pub monomials: Vec<Exponents>,
    /// The free points after this one that are still to be visited.
    pub pending: Vec<FreePoint<F>>,
    /// The steps of a slope other than 0 since the origin, as long as the points are located.
    pub substitutions: usize,
    /// The last of them that neither ramified nor extended the field, since a chain was looked for.
    pub run: usize,
}

pub(super) struct Path<'a, F: Field> {
    coefficients: F,
    frames: Vec<Frame<'a, F>>,
    bytes: u64,
    /// A transform's index, with the columns that are needed and those that are worth making.
    demands: Vec<(usize, [u64; 2])>,
    terms: Vec<(u64, u64, F::Element)>,
}

impl<'a, F: Field> Path<'a, F> {
    pub fn new(coefficients: F, origin: Frame<'a, F>) -> Self {
        Self {
            coefficients,
            frames: vec![origin],
            bytes: 0,
            demands: Vec::new(),
            terms: Vec::new(),
        }
    }

    /// The number of charts since the origin.
    pub fn depth(&self) -> usize {
        self.frames.len() - 1
    }

    pub fn last(&self) -> &Frame<'a, F> {
        &self.frames[self.depth()]
    }

    pub fn last_mut(&mut self) -> &mut Frame<'a, F> {
        let depth = self.depth();
        &mut self.frames[depth]
    }

    pub fn before_last(&self) -> Option<&Frame<'a, F>> {
        self.frames.iter().nth_back(1)
    }

    /// The field of the last point.
    pub fn field(&self) -> &F {
        self.field_of(self.last())
    }

    pub fn field_of<'s>(&'s self, frame: &'s Frame<F>) -> &'s F {
        (frame.chart.as_ref()).map_or(&self.coefficients, |chart| &chart.field)
    }

    pub fn push(&mut self, frame: Frame<'a, F>) {
        self.frames.push(frame);
    }

    /// Goes back to the last point that has a free point left to visit; false if there is none.
    pub fn backtrack(&mut self) -> bool {
        while self.last().pending.is_empty() {
            if self.depth() == 0 {
                return false;
            }
            self.bytes -= self
                .last()
                .transforms
                .iter()
                .map(|transform| transform.bytes)
                .sum::<u64>();
            self.frames.pop();
        }
        true
    }

    /// Finds the corners of the last point's transform `index` in the columns before `end`.
    #[inline]
    pub fn scan(&mut self, index: usize, end: u64, budget: &Budget) -> Result<()> {
        match self.last().transforms[index].scanned < end {
            true => self.scan_further(index, end, budget),
            false => Ok(()),
        }
    }

    fn scan_further(&mut self, index: usize, end: u64, budget: &Budget) -> Result<()> {
        // It ends: each round makes a column. The scan is over at the first term in row 0.
        while self.last().transforms[index].scanned < end {
            let least = self.last().transforms[index].scanned + 1;
            self.make_columns(index, [least, end], budget)?;
            let Frame {
                chart: Some(chart),
                transforms,
                ..
            } = self.last_mut()
            else {
                break;
            };
            let made = transforms[index].made;
            transforms[index].scan(end.min(made), chart, budget)?;
        }
        Ok(())
    }

    /// The value along `weight` of the last point's strict transform `index`, whose face for that
    /// weight is known afterwards.
    pub fn settle_level(&mut self, index: usize, weight: Weight, budget: &Budget) -> Result<u64> {
        // It ends: the scan only advances, and the level that it must pass only falls.
        loop {
            let transform = &self.last().transforms[index];
            let level = transform.known_level(weight);
            if level >= FARTHEST {
                return Err(Error::overflow("the value of a generator"));
            }
            let enough = level / weight.x + 1;
            if transform.scanned >= enough {
                return Ok(level);
            }
            self.scan(index, widened(transform.scanned).min(enough), budget)?;
        }
    }

    /// Reads the last point's transform `index` for a chain, as [`Chain::longest`] asks.
    ///
    /// [`Chain::longest`]: crate::polynomial::Chain::longest
    pub fn columns(
        &mut self,
        index: usize,
        mut end: u64,
        budget: &Budget,
    ) -> Result<(Polynomial<F>, u64)> {
        // The columns after a gap may be far larger than those before, and few of them needed.
        while let transform = &self.last().transforms[index]
            && transform.made < end
        {
            let (made, last) = (transform.made, transform.last_column());
            let step = match is_wide_gap(last, made) {
                true => 16 + made / 1024,
                false => 64 + made / 8,
            };
            self.make_columns(index, [end.min(made + step); 2], budget)?;
            if is_wide_gap(last, made) && self.last().transforms[index].last_column() > last {
                end = end.min(made + step);
            }
        }
        let frame = self.last_mut();
        let terms = frame.transforms[index].terms_before(end, frame.chart.as_deref(), budget)?;
        Ok((terms, end))
    }

    fn make_columns(
        &mut self,
        mut index: usize,
        [mut least, mut end]: [u64; 2],
        budget: &Budget,
    ) -> Result<()> {
        for frame in self.frames.iter().rev() {
            let transform = &frame.transforms[index];
            let Some(chart) = frame.chart.as_ref().filter(|_| transform.made < end) else {
                break;
            };
            if let Some(chain) = &chart.chain {
                // Its columns are all made anew.
                end = chain.window(end.max(2 * transform.made - transform.resumed + 8));
            }
            if end >= FARTHEST {
                return Err(Error::overflow("the order of contact of the generators"));
            }
            self.demands.push((index, [least, end]));
            (index, end) = (
                transform.source,
                (transform.source_level + end).div_ceil(chart.weight.x),
            );
            least = end;
        }
        while let Some((index, ends)) = self.demands.pop() {
            let (before, rest) = {
                let depth = self.depth() - self.demands.len();
                self.frames.split_at_mut(depth)
            };
            let (
                Some(parent),
                Frame {
                    chart: Some(chart),
                    transforms,
                    ..
                },
            ) = (before.last_mut(), &mut rest[0])
            else {
                return Err(Error::internal("a transform has no source"));
            };
            let transform = &mut transforms[index];
            let source = &mut parent.transforms[transform.source];
            self.bytes -= transform.bytes + source.bytes;
            let reading = Source {
                transform: source,
                chart: parent.chart.as_deref(),
                is_spent: parent.pending.is_empty(),
                terms: &mut self.terms,
                held: self.bytes,
            };
            budget.spend(16)?;
            transform.make_columns(ends, chart, reading, budget)?;
            self.bytes += transform.bytes + source.bytes;
        }
        Ok(())
    }
}

/// The next bound of a search whose end is not known. It overshoots by at most a half.
pub(super) fn widened(end: u64) -> u64 {
    end.saturating_add(end / 2 + 1)
}
