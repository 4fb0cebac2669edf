//! Unloading along a chain of (-2)-curves, where no excess is negative if the differences of the
//! values never grow.

use super::{ceiling, narrowed, raise};
use crate::budget::Budget;
use crate::cluster::Point;
use crate::error::Result;

/// Its points have the places 1, 2, ..., and the curves next to its ends the places before and after.
pub(super) struct Chain {
    pub points: Vec<Point>,
    /// A curve that is missing has the value 0.
    ends: [Option<Point>; 2],
    /// The places of the demands, which ascend.
    marks: Vec<u32>,
    /// The vertices of the demands' concave hull, as places and values.
    peaks: Vec<(i128, i128)>,
}

/// So many equal differences in a row.
struct Steps {
    difference: i128,
    count: usize,
}

impl Chain {
    pub fn new(
        points: Vec<Point>,
        ends: [Option<Point>; 2],
        is_demanding: impl Fn(Point) -> bool,
    ) -> Self {
        let places = points.iter().zip(1..).filter(|(p, _)| is_demanding(**p));
        Self {
            marks: places.map(|(_, place)| place).collect(),
            peaks: Vec::new(),
            points,
            ends,
        }
    }

    pub fn work(&self) -> usize {
        32 * (2 + self.peaks.len())
    }

    pub fn read_demands(&mut self, values: &[i64], budget: &Budget) -> Result<()> {
        self.peaks.clear();
        for &mark in &self.marks {
            budget.spend(16)?;
            let point = self.points[mark as usize - 1];
            let (place, value) = (i128::from(mark), i128::from(values[point.index()]));
            while let [.., a, b] = self.peaks[..]
                && (b.1 - a.1) * (place - b.0) <= (value - b.1) * (b.0 - a.0)
            {
                self.peaks.pop();
            }
            self.peaks.push((place, value));
        }
        Ok(())
    }

    fn beyond_ends(&self, values: &[i64]) -> [i128; 2] {
        (self.ends).map(|end| end.map_or(0, |p| values[p.index()].into()))
    }

    /// Gives the first and the last point their least values, which are all that the neighbours see.
    /// From each end, that is one step of the least whole slope that clears the peaks and the other end.
    pub fn raise_ends(&self, values: &mut [i64]) -> Result<bool> {
        let ([before, after], span) = (self.beyond_ends(values), self.points.len() as i128 + 1);
        let mut slopes = [after - before, before - after].map(|rise| ceiling(rise, span));
        for &(place, value) in &self.peaks {
            slopes[0] = slopes[0].max(ceiling(value - before, place));
            slopes[1] = slopes[1].max(ceiling(value - after, span - place));
        }
        let (first, last) = (self.points[0], self.points[self.points.len() - 1]);
        Ok(raise(&mut values[first.index()], before + slopes[0])?
            | raise(&mut values[last.index()], after + slopes[1])?)
    }

    /// The differences of the least values. They come from evening out the runs between peaks in
    /// which they would grow.
    fn steps(
        &self,
        values: &[i64],
        budget: &Budget,
    ) -> Result<impl Iterator<Item = Steps> + use<>> {
        let [before, after] = self.beyond_ends(values);
        let (mut runs, mut previous) = (Vec::<(i128, i128)>::new(), (0, before));
        for next in (self.peaks.iter().copied()).chain([(self.points.len() as i128 + 1, after)]) {
            budget.spend(64)?;
            let (mut rise, mut length) = (next.1 - previous.1, next.0 - previous.0);
            while let Some(run) = runs.pop_if(|run| -ceiling(-run.0, run.1) < ceiling(rise, length))
            {
                (rise, length) = (rise + run.0, length + run.1);
            }
            runs.push((rise, length));
            previous = next;
        }
        let steps = runs.into_iter().flat_map(|(rise, length)| {
            let steep = ceiling(rise, length);
            let steep_steps = rise - (steep - 1) * length;
            [(steep, steep_steps), (steep - 1, length - steep_steps)]
        });
        let steps = steps.filter(|steps| steps.1 > 0);
        Ok(steps.map(|(difference, count)| Steps {
            difference,
            count: count as usize,
        }))
    }

    /// Gives all the points their least values.
    pub fn level(&self, values: &mut [i64], budget: &Budget) -> Result<()> {
        let (mut level, mut points) = (self.beyond_ends(values)[0], self.points.iter());
        for Steps { difference, count } in self.steps(values, budget)? {
            budget.spend(4 * count)?;
            for p in points.by_ref().take(count) {
                level += difference;
                values[p.index()] = narrowed(level)?;
            }
        }
        Ok(())
    }

    /// Adds the points that those values give an excess, each with that excess.
    pub fn add_excesses(
        &self,
        values: &[i64],
        excesses: &mut Vec<(Point, i64)>,
        budget: &Budget,
    ) -> Result<()> {
        let (mut passed, mut previous) = (0, 0);
        for Steps { difference, count } in self.steps(values, budget)? {
            if passed > 0 && difference < previous {
                excesses.push((self.points[passed - 1], narrowed(previous - difference)?));
            }
            (passed, previous) = (passed + count, difference);
        }
        Ok(())
    }
}
