//! A list of points for each point, stored side by side.

use std::convert::Infallible;
use std::ops::Range;

use super::Point;
use crate::budget::pages;

pub(super) struct PointLists {
    starts: Vec<u32>,
    entries: Vec<Point>,
}

impl PointLists {
    /// A counting sort of `(owner, entry)` pairs, which it reads twice. Lists keep their order.
    pub fn new<Pairs: Iterator<Item = (Point, Point)>>(
        points: usize,
        pairs: impl Fn() -> Pairs,
    ) -> Self {
        let Ok(lists) = Self::pausing(points, pairs, || Ok::<_, Infallible>(()));
        lists
    }

    /// As [`PointLists::new`], with a `pause` between its passes.
    pub fn pausing<Pairs: Iterator<Item = (Point, Point)>, E>(
        points: usize,
        pairs: impl Fn() -> Pairs,
        pause: impl Fn() -> Result<(), E>,
    ) -> Result<Self, E> {
        // Filling a list moves its start to its end, which is where the next one starts.
        let mut starts = pages::filled(0u32, points + 2);
        pause()?;
        pairs().for_each(|(owner, _)| starts[owner.index() + 2] += 1);
        pause()?;
        (1..starts.len()).for_each(|k| starts[k] += starts[k - 1]);
        let mut entries = pages::filled(Point::at(0), starts[points + 1] as usize);
        pause()?;
        for (owner, entry) in pairs() {
            let next = &mut starts[owner.index() + 1];
            entries[*next as usize] = entry;
            *next += 1;
        }
        pause()?;
        Ok(Self { starts, entries })
    }

    fn range(&self, owner: Point) -> Range<usize> {
        self.starts[owner.index()] as usize..self.starts[owner.index() + 1] as usize
    }

    pub fn of(&self, owner: Point) -> &[Point] {
        &self.entries[self.range(owner)]
    }

    pub fn of_mut(&mut self, owner: Point) -> &mut [Point] {
        let range = self.range(owner);
        &mut self.entries[range]
    }
}
