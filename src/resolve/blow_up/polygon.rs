//! Exponents, weights and the edges of Newton polygons.

use std::cmp::Ordering;

use crate::polynomial::{bring_vertices_first, edge_between};

pub(super) use crate::polynomial::Exponents;

/// The values of x and y along a divisor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Weight {
    pub x: u64,
    pub y: u64,
}

impl Weight {
    pub const ZERO: Self = Self { x: 0, y: 0 };
    /// The curve x = 0.
    pub const X: Self = Self { x: 1, y: 0 };
    /// The curve y = 0.
    pub const Y: Self = Self { x: 0, y: 1 };

    /// The value of a monomial. It saturates; callers refuse a saturated value that matters.
    #[inline]
    pub fn level(self, (i, j): Exponents) -> u64 {
        self.x
            .saturating_mul(i)
            .saturating_add(self.y.saturating_mul(j))
    }

    /// The divisor got by blowing up the point where the two meet.
    pub fn mediant(self, other: Self) -> Self {
        Self {
            x: self.x + other.x,
            y: self.y + other.y,
        }
    }

    /// Orders weights by `y / x`.
    pub fn by_slope(self, other: Self) -> Ordering {
        (u128::from(self.y) * u128::from(other.x)).cmp(&(u128::from(other.y) * u128::from(self.x)))
    }
}

/// The compact edges of the Newton polygon of `points`, as primitive normals with lattice lengths.
pub(super) fn edges(points: &mut [Exponents]) -> impl Iterator<Item = (Weight, u64)> {
    let count = bring_vertices_first(points);
    points[..count].windows(2).map(|pair| {
        let ((x, y), length) = edge_between(pair[0], pair[1]);
        (Weight { x, y }, length)
    })
}
