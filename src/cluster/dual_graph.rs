//! The dual graph as lists of neighbours.

use super::point_lists::PointLists;
use super::{Cluster, Point};
use crate::budget::{Budget, Pause, Paused, filled};
use crate::error::Error;

pub(crate) struct DualGraph(PointLists);

impl DualGraph {
    pub fn of(cluster: &Cluster, budget: &Budget) -> Result<Self, Error> {
        budget.spend(3 * cluster.len())?;
        Self::pausing(cluster, budget)
    }

    pub(super) fn pausing<P: Pause>(cluster: &Cluster, pause: &P) -> Paused<Self, P> {
        // Blowing up a satellite parts its parent's curve from the other's.
        let mut parted = filled([false; 2], cluster.len(), pause)?;
        for proximity in cluster.proximities() {
            pause.pause(4)?;
            if let (Some(parent), Some(other)) = (proximity.parent(), proximity.other()) {
                parted[parent.index()][usize::from(cluster.parent(parent) != Some(other))] = true;
            }
        }
        let arcs = |p: Point, add: &mut dyn FnMut(Point, Point)| {
            let (proximity, parted) = (cluster.proximities()[p.index()], parted[p.index()]);
            for (q, is_parted) in [
                (proximity.other(), parted[1]),
                (proximity.parent(), parted[0]),
            ] {
                if let (Some(q), false) = (q, is_parted) {
                    add(p, q);
                    add(q, p);
                }
            }
        };
        PointLists::new(cluster.len(), arcs, pause).map(Self)
    }

    /// They ascend.
    pub fn neighbours(&self, point: Point) -> &[Point] {
        self.0.of(point)
    }

    /// Each pair and the list are in ascending order.
    pub fn edges(&self) -> impl Iterator<Item = (Point, Point)> {
        (0..self.0.len()).map(Point::at).flat_map(|p| {
            let later = self.neighbours(p).iter().filter(move |&&q| q > p);
            later.map(move |&q| (p, q))
        })
    }
}
