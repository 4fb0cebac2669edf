//! Newton polygons of sets of exponents.

use crate::error::Result;
use crate::field::{gcd_u64, with_field};
use crate::polynomial::{Field, Ideal, Polynomial, sort_by_level};

/// The exponents of x and y in a monomial.
pub(crate) type Exponents = (u64, u64);

/// The vertices of the Newton polygon of `points`, by ascending exponent of x.
pub(crate) fn newton_vertices(mut points: Vec<Exponents>) -> Vec<Exponents> {
    let count = bring_vertices_first(&mut points);
    points.truncate(count);
    points
}

/// Puts those vertices in place of the first points. Returns their number.
pub(crate) fn bring_vertices_first(points: &mut [Exponents]) -> usize {
    let is_convex = |a: Exponents, b: Exponents, c: Exponents| {
        u128::from(b.0 - a.0) * u128::from(b.1 - c.1)
            < u128::from(c.0 - b.0) * u128::from(a.1 - b.1)
    };
    sort_by_level(points, |point| point.0);
    let mut vertices = 0;
    for k in 0..points.len() {
        let next = points[k];
        if vertices > 0 && next.1 >= points[vertices - 1].1 {
            continue;
        }
        if vertices > 0 && next.0 == points[vertices - 1].0 {
            vertices -= 1;
        }
        while let [.., before, last] = points[..vertices]
            && !is_convex(before, last, next)
        {
            vertices -= 1;
        }
        points[vertices] = next;
        vertices += 1;
    }
    vertices
}

/// The primitive normal and the lattice length of the edge between two vertices.
pub(crate) fn edge_between(left: Exponents, right: Exponents) -> ((u64, u64), u64) {
    let (height, width) = (left.1 - right.1, right.0 - left.0);
    let length = gcd_u64(height, width);
    ((height / length, width / length), length)
}

impl<F: Field> Polynomial<F> {
    /// As [`newton_vertices`], of its terms.
    pub fn newton_vertices(&self) -> Vec<Exponents> {
        let (mut corners, mut lowest) = (Vec::with_capacity(8), u32::MAX);
        for term in self.terms() {
            if term.y < lowest {
                corners.push((term.x.into(), term.y.into()));
                lowest = term.y;
            }
        }
        newton_vertices(corners)
    }
}

impl Ideal {
    /// The vertices of the Newton polygon of all the generators together, as exponents of the two
    /// variables, by ascending exponent of the first.
    pub fn newton_polygon(&self) -> Result<Vec<(u64, u64)>> {
        self.require_nonzero()?;
        let points = with_field!(self.ring(), |field| {
            let generators = self.generators(field).iter();
            generators.flat_map(Polynomial::newton_vertices).collect()
        });
        Ok(newton_vertices(points))
    }
}
