//! Where the points of a cluster lie, as polynomials that a user can read.

use std::sync::atomic::Ordering::Relaxed;

use once_cell::race::OnceBox;

use crate::budget::{Budget, Limit};
use crate::cluster::{Cluster, Direction, Point};
use crate::error::Result;
use crate::field::{Element, Erased, with_field};
use crate::polynomial::{Field, Ideal, Polynomial, PrimitiveElement};

const MOST_KEPT_BYTES: u64 = 16 << 20;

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
        let equations = self.equations()?;
        let find = || {
            with_field!(equations.ring, |field| self
                .coordinates_over(field, point, budget))
        };
        let cells = (equations.coordinates)
            .get_or_init(|| Box::new(self.orbits().map(|_| OnceBox::new()).collect()));
        let cell = &cells[self.orbit(point)];
        // The ways to all the points of a chain would hold the square of its length.
        if cell.get().is_none() && equations.coordinate_bytes.load(Relaxed) > MOST_KEPT_BYTES {
            return Ok(find()?.0);
        }
        let kept = cell.get_or_try_init(|| {
            let (coordinates, bytes) = find()?;
            equations.coordinate_bytes.fetch_add(bytes, Relaxed);
            Ok(Box::new(Erased::new(coordinates)))
        });
        kept.map(|kept| kept.get::<Coordinates>().clone())
    }

    /// With an estimate of the bytes that they hold.
    fn coordinates_over<F: Field>(
        &self,
        field: &F,
        point: Point,
        budget: &Budget,
    ) -> Result<(Coordinates, u64)> {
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
            slopes.push(Polynomial::in_y(&slope));
            vertical.push(*direction == Direction::Vertical);
        }
        let ring = ring.with_root();
        let coordinates = Coordinates {
            minimal_polynomial: Ideal::new(
                ring.clone(),
                vec![Polynomial::in_y(primitive.minimal_polynomial())],
            ),
            slopes: Ideal::new(ring, slopes),
            vertical,
        };
        Ok((coordinates, bytes + 256))
    }
}
