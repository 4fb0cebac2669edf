//! The ends of chains that a complete ideal cannot reach, which unloading need not visit.

use super::{Cluster, Point, Proximity, Skeleton, multiplicities_of};
use crate::budget::Budget;
use crate::error::Result;

/// Fewer points that define the same complete ideal as some values on all the points.
pub(super) struct Pruned {
    pub cluster: Cluster,
    /// For each of the original points, the last one on the way to it that is kept.
    images: Vec<Point>,
}

impl Pruned {
    /// Let `p` be a last point, and free. A germ through `p` has at the parent at least the value
    /// of the parent's curvette, and any other germ has equal values at the two. So a demand on `p`
    /// that does not exceed that value can be made of the parent instead.
    pub fn new(proximities: &[Proximity], mut values: Vec<i64>, budget: &Budget) -> Result<Self> {
        let curvettes = curvette_values(proximities, budget)?;
        let mut is_kept = vec![false; values.len()];
        for (p, proximity) in proximities.iter().enumerate().rev() {
            budget.spend(4)?;
            match (proximity.parent().map(Point::index), proximity.other()) {
                (Some(q), None) if !is_kept[p] && values[p] <= curvettes[q] => {
                    values[q] = values[q].max(values[p]);
                }
                (parent, _) => (is_kept[p], is_kept[parent.unwrap_or(p)]) = (true, true),
            }
        }
        let (mut images, mut kept) = (Vec::<Point>::with_capacity(values.len()), Vec::new());
        for (p, proximity) in proximities.iter().enumerate() {
            budget.spend(4)?;
            let [parent, other] =
                [proximity.parent(), proximity.other()].map(|q| Some(images[q?.index()]));
            match parent {
                Some(parent) if !is_kept[p] => images.push(parent),
                _ => {
                    values[kept.len()] = values[p];
                    images.push(Point::at(kept.len()));
                    kept.push(Proximity::new(parent, other));
                }
            }
        }
        let multiplicities = multiplicities_of(&kept, &values)?;
        let cluster = Cluster::on(Skeleton::without_conjugates(kept), multiplicities)?;
        Ok(Self { cluster, images })
    }

    /// Values on all the points, from `values` on the kept ones and multiplicity 0 on the others.
    pub fn extended(&self, values: &[i64]) -> Vec<i64> {
        self.images.iter().map(|p| values[p.index()]).collect()
    }
}

/// The value at each point of its own curvette, or `i64::MAX` if that is less.
fn curvette_values(proximities: &[Proximity], budget: &Budget) -> Result<Vec<i64>> {
    let mut own = Vec::<i64>::with_capacity(proximities.len());
    // The values of each curvette at the point's parent and at the other point it is proximate to.
    let mut before = Vec::<[i64; 2]>::with_capacity(proximities.len());
    for proximity in proximities {
        budget.spend(4)?;
        let values = match (proximity.parent(), proximity.other()) {
            (None, _) => [0, 0],
            (Some(parent), None) => [own[parent.index()], 0],
            // The curvette of a satellite is those of the two points, and the satellite itself.
            (Some(parent), Some(other)) => {
                let side = usize::from(proximities[parent.index()].parent() != Some(other));
                [parent, other].map(|q| own[q.index()].saturating_add(before[parent.index()][side]))
            }
        };
        own.push(values[0].saturating_add(values[1]).saturating_add(1));
        before.push(values);
    }
    Ok(own)
}
