//! A list of points for each point, stored side by side.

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
        // Filling a list moves its start to its end, which is where the next one starts.
        let mut starts = pages::list(points + 2);
        starts.resize(points + 2, 0u32);
        pairs().for_each(|(owner, _)| starts[owner.index() + 2] += 1);
        (1..starts.len()).for_each(|k| starts[k] += starts[k - 1]);
        let mut entries = pages::list(starts[points + 1] as usize);
        entries.resize(starts[points + 1] as usize, Point::at(0));
        for (owner, entry) in pairs() {
            let next = &mut starts[owner.index() + 1];
            entries[*next as usize] = entry;
            *next += 1;
        }
        Self { starts, entries }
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
