//! Families: where in the parameters a generic answer holds, and what happens elsewhere.

mod conditions;
mod discriminant;
mod specialise;

use crate::budget::Budget;
use crate::cluster::{Cluster, Equations};
use crate::error::{ErrorKind, Result};
use crate::polynomial::Ideal;
pub(crate) use conditions::Conditions;
pub(crate) use specialise::Specialisation;

/// Conjugate values of the one parameter, at which the base points are not the generic ones.
#[derive(Clone, Debug)]
pub struct SpecialValue {
    equation: Ideal,
    cluster: Option<Cluster>,
}

impl SpecialValue {
    /// Their irreducible polynomial, as the only generator: a constant of the family's ring.
    pub fn equation(&self) -> &Ideal {
        &self.equation
    }

    /// The base points there, over the number field of one value; `None` where the ideal is zero or
    /// a denominator vanishes.
    pub fn cluster(&self) -> Option<&Cluster> {
        self.cluster.as_ref()
    }
}

impl Ideal {
    /// Irreducible polynomials over Q in the parameters, as constant generators. Wherever none
    /// vanishes, the ideal has the generic points, weights and fixed branches. Without parameters there are none.
    pub fn conditions(&self, budget: &Budget) -> Result<Ideal> {
        self.require_nonzero()?;
        let mut conditions = Conditions::in_ring(self.ring());
        conditions.keep_base_points(&Equations::of_ideal(self), budget)?;
        Ok(conditions.polynomials())
    }

    /// Exactly the values of the one parameter at which the points, weights or fixed branches differ
    /// from the generic ones. Galois orbits do not count.
    pub fn special_values(&self, budget: &Budget) -> Result<Vec<SpecialValue>> {
        let (generic, mut special) = (self.base_points(budget)?, Vec::new());
        let mut conditions = Conditions::in_ring(self.ring());
        conditions.keep_base_points(&Equations::of_ideal(self), budget)?;
        for value in conditions.zeros(budget)? {
            let cluster = match value
                .of(self, budget)?
                .map(|member| member.quiet_base_points(budget))
            {
                Some(Err(error)) if error.kind() == ErrorKind::ZeroIdeal => None,
                cluster => cluster.transpose()?,
            };
            if !cluster.as_ref().map_or(Ok(false), |cluster| {
                cluster.is_isomorphic_to(&generic, budget)
            })? {
                special.push(SpecialValue {
                    equation: value.equation,
                    cluster,
                });
            }
        }
        Ok(special)
    }
}
