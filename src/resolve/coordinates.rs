//! Where the points of a cluster lie, as polynomials that a user can read.

use crate::budget::{Budget, Limit};
use crate::cluster::{Cluster, Direction, Point};
use crate::error::Result;
use crate::field::{Element, with_field};
use crate::polynomial::{Field, Ideal, Polynomial, PrimitiveElement};

/// The way from the origin to a point, as one direction for each blow-up.
///
/// Every point has local coordinates (x, y); at the origin they are the ring's variables. The
/// point of slope c in its first neighbourhood has the coordinates (x', y') with x = x' and
/// y = x'(c + y'), and the vertical one those with x = x'y' and y = y'.
///
/// Slopes are polynomials in a root `r`, the second variable of their ring. The points of one
/// Galois orbit share their `Coordinates`: each belongs to one root of the minimal polynomial.
#[derive(Clone, Debug)]
pub struct Coordinates {
    minimal_polynomial: Ideal,
    slopes: Ideal,
    vertical: Vec<bool>,
}

impl Coordinates {
    /// The minimal polynomial of `r` over the coefficient field, as the only generator.
    pub fn minimal_polynomial(&self) -> &Ideal {
        &self.minimal_polynomial
    }

    /// The slope of each point after the origin, ending with this one's; 0 where it is vertical.
    pub fn slopes(&self) -> &Ideal {
        &self.slopes
    }

    /// Which of those points are vertical.
    pub fn vertical(&self) -> &[bool] {
        &self.vertical
    }
}

impl Cluster {
    /// Where `point` lies. Fails for a cluster that is only combinatorial.
    pub fn coordinates(&self, point: Point, budget: &Budget) -> Result<Coordinates> {
        with_field!(self.equations()?.ring, |field| self
            .coordinates_over(field, point, budget))
    }

    fn coordinates_over<F: Field>(
        &self,
        field: &F,
        point: Point,
        budget: &Budget,
    ) -> Result<Coordinates> {
        let (ring, locations) = (
            &self.equations()?.ring,
            self.locations_through(field, [point], budget)?,
        );
        let location = |point| locations.of(self.orbit(point));
        let primitive = PrimitiveElement::new(&location(point)?.field, field, budget)?;
        let mut way: Vec<_> = self.way_back(point).collect();
        way.pop();
        let (mut slopes, mut vertical, mut bytes) = (Vec::new(), Vec::new(), 0);
        for p in way.into_iter().rev() {
            let direction = &location(p)?.direction;
            let slope = match direction {
                Direction::Slope(slope) => primitive.express(slope, budget)?,
                _ => Default::default(),
            };
            bytes += 32 + slope.coefficients().iter().map(Element::bytes).sum::<u64>();
            budget.admit(Limit::Memory, bytes)?;
            budget.spend(32)?;
            slopes.push(Polynomial::in_x(&slope).transposed());
            vertical.push(*direction == Direction::Vertical);
        }
        let ring = ring.with_root();
        Ok(Coordinates {
            minimal_polynomial: Ideal::new(
                ring.clone(),
                vec![Polynomial::in_x(primitive.minimal_polynomial()).transposed()],
            ),
            slopes: Ideal::new(ring, slopes),
            vertical,
        })
    }
}
