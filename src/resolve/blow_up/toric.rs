//! The points that only change exponents, read off Newton polygons by Euclid's algorithm.

use std::cmp::Ordering;
use std::ops::Range;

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
    /// The lattice lengths in the moving ideal, the reduced fixed part and the whole ideal.
    moving: u64,
    reduced: u64,
    whole: u128,
}

impl Edge {
    pub fn moving(normal: Weight, length: u64) -> Self {
        Self {
            normal,
            moving: length,
            reduced: 0,
            whole: length.into(),
        }
    }

    pub fn fixed(normal: Weight, length: u64, exponent: i64) -> Self {
        let whole = u128::from(length) * u128::from(exponent.unsigned_abs());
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
            self.whole += other.whole;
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

struct Visit<F: Field> {
    cone: Cone,
    /// The exceptional curves `X = 0` and `Y = 0`.
    axes: [Option<Point>; 2],
    position: Position<F>,
    edges: Range<usize>,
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
) -> Result<Vec<Face>> {
    let axes = [position.proximity.parent(), None];
    let mut visits = vec![Visit {
        cone: Cone::QUADRANT,
        axes,
        position,
        edges: 0..all.len(),
    }];
    let mut faces = Vec::new();
    while let Some(Visit {
        cone,
        axes,
        position,
        edges: range,
    }) = visits.pop()
    {
        let edges = &mut all[range.clone()];
        budget.spend(edges.len())?;
        if !is_in_cluster(edges, axes) {
            if let [branch] = edges {
                record.branches(position.proximity.parent(), branch.whole as i64, 1);
            }
            continue;
        }
        let shares = edges
            .iter()
            .map(|edge| edge.whole.saturating_mul(edge.order().into()));
        let multiplicity = i64::try_from(shares.fold(0, u128::saturating_add))
            .map_err(|_| Error::overflow("a multiplicity"))?;
        let point = record.point(position, multiplicity, budget)?;

        let (mut vertical, mut horizontal) = (0, 0);
        for Edge { normal, moving, .. } in edges {
            match normal.x.cmp(&normal.y) {
                Ordering::Greater => (normal.x, vertical) = (normal.x - normal.y, vertical + 1),
                Ordering::Less => (normal.y, horizontal) = (normal.y - normal.x, horizontal + 1),
                Ordering::Equal => faces.push(Face {
                    point,
                    cone,
                    is_moving: *moving > 0,
                }),
            }
        }
        let position = |other, direction| Position {
            proximity: Proximity::new(Some(point), other),
            degree: 1,
            field: None,
            direction,
        };
        if vertical > 0 {
            visits.push(Visit {
                cone: Cone {
                    second: cone.weight(),
                    ..cone
                },
                axes: [axes[0], Some(point)],
                position: position(axes[0], Direction::Vertical),
                edges: range.start..range.start + vertical,
            });
        }
        if horizontal > 0 {
            visits.push(Visit {
                cone: Cone {
                    first: cone.weight(),
                    ..cone
                },
                axes: [Some(point), axes[1]],
                position: position(axes[1], Direction::Slope(F::ZERO)),
                edges: range.end - horizontal..range.end,
            });
        }
    }
    Ok(faces)
}
