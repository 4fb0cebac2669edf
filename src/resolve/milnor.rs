//! The Milnor number in every characteristic.

use crate::budget::Budget;
use crate::error::Result;
use crate::field::with_field;
use crate::polynomial::{Field, Ideal};
use crate::puiseux::Curve;

impl Curve {
    /// The Milnor number of the reduced product f: the colength of its partial derivatives at the
    /// origin. It is 0 if there is no branch, and `None` if it is infinite.
    ///
    /// In characteristic p it may exceed 2δ - r + 1, and change when f is multiplied by a unit. So f
    /// is the product itself if that is reduced at the origin, and otherwise has each of its
    /// irreducible factors once. A parametrised branch has no f, and fails as its
    /// [`Topology`](crate::Topology::milnor_number) does.
    pub fn milnor_number(&self, budget: &Budget) -> Result<Option<i64>> {
        if self.topology().is_tame(budget)? {
            return self.topology().least_milnor_number().map(Some);
        }
        let Some(ideal) = self.ideal() else {
            return self.topology().milnor_number().map(Some);
        };
        let [by_x, by_y] = with_field!(self.ring(), |field| self
            .partial_derivatives(ideal, field, budget))?;
        by_x.intersection_number(&by_y, budget)
    }

    fn partial_derivatives<F: Field>(
        &self,
        ideal: &Ideal,
        field: &F,
        budget: &Budget,
    ) -> Result<[Ideal; 2]> {
        let mut f = ideal.whole_curve(budget)?.generators(field)[0].clone();
        let mut rows = self.topology().multiplicities().iter();
        if rows.any(|row| row.iter().flatten().sum::<i64>() > 1) {
            f = f.radical(field, budget)?;
        }
        let derivatives = [
            f.derivative_x(field, budget)?,
            f.derivative_y(field, budget)?,
        ];
        Ok(derivatives.map(|derivative| Ideal::new(self.ring().clone(), vec![derivative])))
    }
}
