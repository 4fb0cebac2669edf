//! Generators on a whole surface, which may be homogeneous in three variables.

use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};
use crate::field::with_field;
use crate::polynomial::Ideal;

/// Polynomials in two variables, or homogeneous ones in three.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Forms {
    affine: Ideal,
    /// The third variable, and the degree of each generator.
    homogeneous: Option<(String, Vec<u32>)>,
}

/// The polynomials as they are written, whatever point their ring is local at.
impl From<Ideal> for Forms {
    fn from(ideal: Ideal) -> Self {
        Self {
            affine: ideal.written_at_any_cost().clone(),
            homogeneous: None,
        }
    }
}

impl Forms {
    /// The forms of these `degrees` that are the generators of `affine` where `third` is 1.
    pub fn new(affine: &Ideal, third: &str, degrees: &[u32], budget: &Budget) -> Result<Self> {
        let refuse = |kind, message: String| Err(Error::new(kind, message));
        let (affine, ring) = (affine.written(budget)?, affine.ring());
        if ring.variables().contains(&third)
            || ring.field_generator() == Some(third)
            || !third.starts_with(char::is_alphabetic)
        {
            return refuse(
                ErrorKind::InvalidRing,
                format!("`{third:.40}` cannot name the third variable"),
            );
        }
        let least: Vec<_> = with_field!(ring, |field| {
            let generators = affine.generators(field).iter();
            generators
                .map(|f| f.terms().iter().map(|t| t.x + t.y).max())
                .collect()
        });
        if least.len() != degrees.len() {
            return refuse(
                ErrorKind::InvalidArgument,
                format!(
                    "{} forms need as many degrees, not {}",
                    least.len(),
                    degrees.len()
                ),
            );
        }
        if let Some(k) = (0..least.len()).find(|&k| least[k] > Some(degrees[k])) {
            return refuse(
                ErrorKind::InvalidArgument,
                format!("generator {} has a degree above {}", k + 1, degrees[k]),
            );
        }
        let greatest = degrees.iter().max().copied().unwrap_or(0);
        budget.admit(crate::budget::Limit::Exponent, greatest.into())?;
        Ok(Self {
            affine: affine.clone(),
            homogeneous: Some((third.into(), degrees.into())),
        })
    }

    /// The generators in the first two variables, where any third is 1.
    pub fn affine(&self) -> &Ideal {
        &self.affine
    }

    /// The third variable and the degree of each generator, if they are homogeneous in three.
    pub fn homogeneous(&self) -> Option<(&str, &[u32])> {
        let (third, degrees) = self.homogeneous.as_ref()?;
        Some((third, degrees))
    }
}
