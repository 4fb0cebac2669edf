//! The spectrum and the spectral pairs.

use super::{BYTES_PER_NUMBER, Singularity};
use crate::budget::{Budget, Limit};
use crate::error::{Error, Result};
use crate::field::Rational;

/// A spectral number with a weight.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SpectralPair {
    /// It lies between 0 and 2.
    pub number: Rational,
    /// A Jordan block gives weight 2 to some α < 1 and weight 0 to α + 1. The others have weight 1.
    pub weight: i64,
    /// How often the pair occurs.
    pub multiplicity: i64,
}

impl Singularity {
    /// The spectral numbers with their multiplicities. They ascend, and lie between 0 and 2.
    pub fn spectrum(&self, budget: &Budget) -> Result<Vec<(Rational, i64)>> {
        self.require_characteristic_zero("the spectrum is")?;
        // Below 1 they are the jumping numbers (Varchenko, Budur), and they are symmetric about 1.
        let jumps = self.cluster.jumping_numbers(&1.into(), budget)?;
        budget.admit(Limit::Memory, 2 * BYTES_PER_NUMBER * jumps.len() as u64)?;
        let mut spectrum = Vec::with_capacity(2 * jumps.len() + 1);
        for jump in &jumps {
            budget.spend(64)?;
            let multiplicity = (jump.multiplicity())
                .ok_or_else(|| Error::internal("a reduced germ has an infinite jump below 1"))?;
            spectrum.push((jump.number(), multiplicity));
        }
        if let branches @ 2.. = self.last_points.len() as i64 {
            spectrum.push((1.into(), branches - 1));
        }
        let two = Rational::from(2);
        for k in (0..jumps.len()).rev() {
            budget.spend(64)?;
            spectrum.push((&two - &spectrum[k].0, spectrum[k].1));
        }
        Ok(spectrum)
    }

    /// The spectral pairs, by ascending number and then by descending weight.
    pub fn spectral_pairs(&self, budget: &Budget) -> Result<Vec<SpectralPair>> {
        self.pairs_of(&self.spectrum(budget)?, budget)
    }

    pub(crate) fn pairs_of(
        &self,
        spectrum: &[(Rational, i64)],
        budget: &Budget,
    ) -> Result<Vec<SpectralPair>> {
        let (blocks, mut pairs) = (self.jordan_blocks(budget)?, Vec::new());
        for (k, (number, multiplicity)) in spectrum.iter().enumerate() {
            budget.spend(64)?;
            let paired = (number.denominator().to_i64()).map_or(0, |d| blocks.exponent(d));
            let weights = match 2 * k < spectrum.len() {
                true => [(2, paired), (1, multiplicity - paired)],
                false => [(1, multiplicity - paired), (0, paired)],
            };
            let present = weights.into_iter().filter(|&(_, count)| count > 0);
            pairs.extend(present.map(|(weight, multiplicity)| SpectralPair {
                number: number.clone(),
                weight,
                multiplicity,
            }));
        }
        Ok(pairs)
    }
}
