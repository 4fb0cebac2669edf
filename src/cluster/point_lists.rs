//! A list of points for each point, stored side by side.

use std::ops::Range;

use super::Point;
use crate::budget::{Pause, Paused, filled};

pub(super) struct PointLists {
    starts: Vec<u32>,
    entries: Vec<Point>,
}

impl PointLists {
    /// A counting sort of the `(owner, entry)` pairs that `pairs` adds for each point, twice. Lists keep
    /// their order.
    pub fn new<P: Pause>(
        points: usize,
        pairs: impl Fn(Point, &mut dyn FnMut(Point, Point)),
        pause: &P,
    ) -> Paused<Self, P> {
        // Filling a list moves its start to its end, which is where the next one starts.
        let mut starts = filled(0u32, points + 2, pause)?;
        for point in (0..points).map(Point::at) {
            pairs(point, &mut |owner, _| starts[owner.index() + 2] += 1);
            pause.pause(4)?;
        }
        (1..starts.len()).for_each(|k| starts[k] += starts[k - 1]);
        let mut entries = filled(Point::at(0), starts[points + 1] as usize, pause)?;
        for point in (0..points).map(Point::at) {
            pairs(point, &mut |owner, entry| {
                let next = &mut starts[owner.index() + 1];
                entries[*next as usize] = entry;
                *next += 1;
            });
            pause.pause(4)?;
        }
        Ok(Self { starts, entries })
    }

    /// The number of lists.
    pub fn len(&self) -> usize {
        self.starts.len() - 2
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
