//! The intersection number of two curves.

use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};
use crate::polynomial::Ideal;

impl Ideal {
    /// The intersection number at the origin of two curves, each the only generator of its ideal.
    /// `None` means infinite: they share a branch.
    pub fn intersection_number(&self, other: &Ideal, budget: &Budget) -> Result<Option<i64>> {
        self.ring().require_same(other.ring())?;
        let (&[f], &[g]) = (&self.orders()[..], &other.orders()[..]) else {
            let (ours, theirs) = (self.generator_count(), other.generator_count());
            return Err(Error::new(
                ErrorKind::InvalidArgument,
                format!(
                    "an intersection number needs one polynomial on each side, not {ours} and {theirs}"
                ),
            ));
        };
        if f == Some(0) || g == Some(0) {
            (if f == Some(0) { self } else { other }).warn_if_origin_is_missed(budget);
            return Ok(Some(0));
        }
        if f.is_none() || g.is_none() {
            return Ok(None);
        }
        // Noether's formula, for two generic members of the pencil.
        let pencil = self.sum(other, budget)?.base_points(budget)?;
        pencil
            .fixed_branches()
            .is_empty()
            .then(|| pencil.self_intersection())
            .transpose()
    }
}
