//! The points that only change exponents, read off Newton polygons by Euclid's algorithm.

use std::cmp::Ordering;

use smallvec::SmallVec;

use super::chart::Cone;
use super::polygon::Weight;
use super::record::{Position, Record};
use crate::budget::Budget;
use crate::cluster::{Direction, Point, Proximity};
use crate::error::{Error, Result};
use crate::polynomial::Field;

/// The edges with one normal. A fixed branch along an axis has that axis's weight as its normal.
pub(super) struct Edge {
    /// In the coordinates of the point that the walk has reached.
    pub normal: Weight,
    /// The lattice lengths in the moving ideal, the reduced fixed part and the whole ideal. The last
    /// saturates, and the multiplicity is then refused.
    moving: u64,
    reduced: u64,
    whole: u64,
}

impl Edge {
    pub fn moving(normal: Weight, length: u64) -> Self {
        Self {
            normal,
            moving: length,
            reduced: 0,
            whole: length,
        }
    }

    pub fn fixed(normal: Weight, length: u64, exponent: i64) -> Self {
        let whole = length.saturating_mul(exponent.unsigned_abs());
        Self {
            normal,
            moving: 0,
            reduced: length,
            whole,
        }
    }

    /// Adds `other` if it has the same normal.
    pub fn absorb(&mut self, other: &Self) -> bool {
        let parallel = self.normal == other.normal;
        if parallel {
            self.moving += other.moving;
            self.reduced += other.reduced;
            self.whole = self.whole.saturating_add(other.whole);
        }
        parallel
    }

    /// The multiplicity here of a branch with this normal.
    fn order(&self) -> u64 {
        self.normal.x.min(self.normal.y).max(1)
    }
}

/// An exceptional curve that some polynomial meets away from the axes.
#[derive(Clone, Copy)]
pub(super) struct Face {
    pub point: Point,
    pub cone: Cone,
    pub is_moving: bool,
}

#[derive(Clone, Copy)]
struct Visit {
    cone: Cone,
    /// The exceptional curves `X = 0` and `Y = 0`.
    axes: [Option<Point>; 2],
    /// Whether the second of them is the parent's.
    is_vertical: bool,
    edges: (usize, usize),
}

impl Visit {
    fn proximity(&self) -> Proximity {
        match (self.is_vertical, self.axes) {
            (true, [other, parent]) | (false, [parent, other]) => Proximity::new(parent, other),
        }
    }

    fn position<F: Field>(&self) -> Position<F> {
        let direction = match self.is_vertical {
            true => Direction::Vertical,
            false => Direction::Slope(F::ZERO),
        };
        Position {
            proximity: self.proximity(),
            degree: 1,
            field: None,
            direction,
        }
    }
}

/// Whether a point is a base point of the moving ideal or a singular point of the reduced curve.
fn is_in_cluster(edges: &[Edge], axes: [Option<Point>; 2]) -> bool {
    match (edges, axes.map(|axis| axis.is_some())) {
        (
            [
                Edge {
                    moving: 0,
                    reduced: 1,
                    normal,
                    ..
                },
            ],
            [on_x, on_y],
        ) => {
            // The branch is singular, tangent to an exceptional axis, or on two of them.
            (on_x || normal.y > 1) && (on_y || normal.x > 1)
        }
        _ => !edges.is_empty(),
    }
}

/// Records the point `position` and those after it that lie on the axes of its coordinates.
pub(super) fn walk<F: Field>(
    position: Position<F>,
    mut all: Vec<Edge>,
    record: &mut Record<F>,
    budget: &Budget,
) -> Result<SmallVec<[Face; 2]>> {
    let mut next = Some(Visit {
        cone: Cone::QUADRANT,
        axes: [position.proximity.parent(), None],
        is_vertical: false,
        edges: (0, all.len()),
    });
    let (mut first, mut faces) = (Some(position), SmallVec::new());
    let mut waiting = SmallVec::<[Visit; 4]>::new();
    while let Some(visit) = next.take().or_else(|| waiting.pop()) {
        let Visit {
            cone,
            axes,
            edges: (start, end),
            ..
        } = visit;
        let edges = &mut all[start..end];
        budget.spend(edges.len())?;
        if !is_in_cluster(edges, axes) {
            if let [branch] = edges {
                record.branches(axes[usize::from(visit.is_vertical)], branch.whole as i64, 1);
            }
            continue;
        }
        let share =
            |sum: u64, edge: &Edge| sum.saturating_add(edge.whole.saturating_mul(edge.order()));
        let multiplicity = i64::try_from(edges.iter().fold(0, share))
            .map_err(|_| Error::overflow("a multiplicity"))?;
        let point = match first.is_some() || record.is_locating {
            true => {
                let position = first.take().unwrap_or_else(|| visit.position());
                record.point(position, multiplicity, budget)?
            }
            false => (record.tree).push(visit.proximity(), 1, multiplicity, budget)?,
        };

        let (mut vertical, mut horizontal) = (start, end);
        for Edge { normal, moving, .. } in edges {
            match normal.x.cmp(&normal.y) {
                Ordering::Greater => (normal.x, vertical) = (normal.x - normal.y, vertical + 1),
                Ordering::Less => (normal.y, horizontal) = (normal.y - normal.x, horizontal - 1),
                Ordering::Equal => faces.push(Face {
                    point,
                    cone,
                    is_moving: *moving > 0,
                }),
            }
        }
        if vertical > start {
            next = Some(Visit {
                cone: Cone {
                    second: cone.weight(),
                    ..cone
                },
                axes: [axes[0], Some(point)],
                is_vertical: true,
                edges: (start, vertical),
            });
        }
        if horizontal < end {
            if let Some(later) = next {
                waiting.push(later);
            }
            next = Some(Visit {
                cone: Cone {
                    first: cone.weight(),
                    ..cone
                },
                axes: [Some(point), axes[1]],
                is_vertical: false,
                edges: (horizontal, end),
            });
        }
    }
    Ok(faces)
}
