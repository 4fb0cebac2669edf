//! What the type of one branch says about its generic member.

use super::{BYTES_PER_NUMBER, Singularity};
use crate::budget::{Budget, Limit};
use crate::error::{Error, Result};
use crate::field::Rational;

impl Singularity {
    /// Yano's b-exponents of a generic branch of this type, ascending, with their multiplicities.
    ///
    /// They are μ in all. Their negatives are the roots of its reduced Bernstein-Sato polynomial.
    pub fn generic_b_exponents(&self, budget: &Budget) -> Result<Vec<(Rational, i64)>> {
        const WHAT: &str = "Yano's exponents are";
        self.require_characteristic_zero(WHAT)?;
        if self.only_branch(WHAT)?.conductor() == 0 {
            return Ok(Vec::new());
        }
        // Each node gives, and each end takes, the (k + 1 + ν) / N for ν below N.
        let (canonical, mut shares) = (self.cluster.discrepancies(budget)?, vec![(1, 1, 1)]);
        for (p, weight) in self.nodes_and_ends() {
            let value = self.cluster.values()[p];
            let count = shares.len() as u64 + value as u64;
            budget.admit(Limit::Terms, count)?;
            budget.admit(Limit::Memory, BYTES_PER_NUMBER * count)?;
            budget.spend(32 * value as usize)?;
            shares.extend((1..=value).map(|k| (canonical[p] + k, value, weight)));
        }
        let compare = |a: &(i64, i64, i64), b: &(i64, i64, i64)| {
            (i128::from(a.0) * i128::from(b.1)).cmp(&(i128::from(b.0) * i128::from(a.1)))
        };
        shares.sort_by(compare);
        let mut exponents = Vec::new();
        for equal in shares.chunk_by(|a, b| compare(a, b).is_eq()) {
            budget.spend(64)?;
            match equal.iter().map(|share| share.2).sum() {
                0 => {}
                count => exponents.push((Rational::ratio(equal[0].0, equal[0].1), count)),
            }
        }
        Ok(exponents)
    }

    /// The least Tjurina number of a branch of this type, which a generic one has.
    ///
    /// It is the formula of Alberich-Carramiñana, Almirón, Blanco and Melle-Hernández.
    pub fn least_tjurina_number(&self) -> Result<i64> {
        const WHAT: &str = "the least Tjurina number of a class is";
        self.require_characteristic_zero(WHAT)?;
        if self.only_branch(WHAT)?.conductor() == 0 {
            return Ok(0);
        }
        let sigma = |k: i128| (k - 3) * (k - 3) / 4;
        let shares = self.cluster.points().map(|p| {
            let e = i128::from(self.cluster.multiplicities()[p.index()]);
            match self.cluster.proximate_to(p).count() {
                0 => sigma(e) + (e * e + 3 * e - 6) / 2,
                1 => sigma(e + 1) + (e - 1) * (e + 2) / 2,
                _ => sigma(e + 2) + e * (e - 1) / 2,
            }
        });
        i64::try_from(shares.sum::<i128>()).map_err(|_| Error::overflow("the Tjurina number"))
    }
}
