//! The intersection number of two curves.

use crate::algebra::{Ideal, Polynomial};
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};

impl Ideal {
    /// The intersection number at the origin of two curves, each the only generator of its ideal.
    /// `None` means infinite: they share a branch.
    pub fn intersection_number(&self, other: &Ideal, budget: &Budget) -> Result<Option<i64>> {
        self.ring().require_same(other.ring())?;
        let ([f], [g]) = (self.generators(), other.generators()) else {
            let (ours, theirs) = (self.generator_count(), other.generator_count());
            return Err(Error::new(
                ErrorKind::InvalidArgument,
                format!(
                    "an intersection number needs one polynomial on each side, not {ours} and {theirs}"
                ),
            ));
        };
        if f.is_local_unit() || g.is_local_unit() {
            (if f.is_local_unit() { self } else { other }).warn_if_origin_is_missed(budget);
            return Ok(Some(0));
        }
        if [f, g].into_iter().any(Polynomial::is_zero) {
            return Ok(None);
        }
        // Noether's formula, for two generic members of the pencil.
        let pencil =
            Ideal::new(self.ring().clone(), vec![f.clone(), g.clone()]).base_points(budget)?;
        pencil
            .fixed_branches()
            .is_empty()
            .then(|| pencil.self_intersection())
            .transpose()
    }
}
