//! Branch data as JSON.

use serde::{Deserialize, Serialize};

use super::{parsed, serialised};
use crate::budget::{Budget, Limit};
use crate::error::{Error, ErrorKind, Result};
use crate::field::modular::Prime;
use crate::puiseux::{BranchType, Curve, Topology};

#[derive(Deserialize)]
struct Given {
    branches: Vec<GivenBranch>,
    intersection_matrix: Option<Vec<Vec<i64>>>,
    #[serde(default)]
    characteristic: u64,
}

#[derive(Deserialize)]
struct GivenBranch {
    characteristic_exponents: Option<Vec<i64>>,
    semigroup: Option<Vec<i64>>,
    multiplicities: Vec<Option<i64>>,
}

#[derive(Serialize)]
struct Written<'a> {
    branches: Vec<WrittenBranch<'a>>,
    intersection_matrix: Vec<&'a [i64]>,
    delta: i64,
    /// Absent if it is not known, and null if it is infinite.
    #[serde(skip_serializing_if = "Option::is_none")]
    milnor_number: Option<Option<i64>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    characteristic: Option<u64>,
}

#[derive(Serialize)]
struct WrittenBranch<'a> {
    characteristic_exponents: &'a [i64],
    multiplicities: &'a [Option<i64>],
    puiseux_pairs: Vec<(i64, i64)>,
    multiplicity_sequence: Vec<i64>,
    semigroup: &'a [i64],
    conductor: i64,
}

fn refuse<T>(message: impl Into<String>) -> Result<T> {
    Err(Error::new(ErrorKind::InvalidTopology, message))
}

impl GivenBranch {
    fn branch_type(&self) -> Result<BranchType> {
        let by_exponents = self
            .characteristic_exponents
            .as_deref()
            .map(BranchType::from_characteristic_exponents)
            .transpose()?;
        match (
            by_exponents,
            self.semigroup
                .as_deref()
                .map(BranchType::from_semigroup)
                .transpose()?,
        ) {
            (Some(a), Some(b)) if a != b => refuse(format!(
                "its characteristic exponents give the semigroup {:?}, not {:?}",
                a.semigroup(),
                b.semigroup()
            )),
            (Some(branch), _) | (_, Some(branch)) => Ok(branch),
            (None, None) => refuse("it needs `characteristic_exponents` or a `semigroup`"),
        }
    }
}

impl Topology {
    /// Reads an object with `branches` and `intersection_matrix`. Each branch has `multiplicities`
    /// and either `characteristic_exponents` or a `semigroup`. One branch needs no matrix.
    pub fn from_json(text: &str, budget: &Budget) -> Result<Self> {
        let Given {
            branches,
            intersection_matrix,
            characteristic,
        } = parsed(text, "branch data", budget)?;
        if characteristic != 0 && !(characteristic < 1 << 63 && Prime::is_prime(characteristic)) {
            return refuse(format!(
                "the `characteristic` is 0 or a prime below 2^63, not {characteristic}"
            ));
        }
        let n = branches.len();
        let rows = intersection_matrix.unwrap_or_else(|| vec![vec![0]; n.min(1)]);
        if rows.len() != n || rows.iter().any(|row| row.len() != n) {
            return refuse(format!(
                "{n} branches need an `intersection_matrix` of {n} rows of {n} numbers"
            ));
        }
        let types = branches.iter().enumerate().map(|(k, branch)| {
            branch
                .branch_type()
                .map_err(|error| error.within(format!("branch {k} (counting from 0)")))
        });
        let types = types.collect::<Result<_>>()?;
        Self::new(
            types,
            branches
                .into_iter()
                .map(|branch| branch.multiplicities)
                .collect(),
            rows.concat(),
            budget,
        )
        .map(|topology| topology.in_characteristic(characteristic))
    }

    /// The data that [`Topology::from_json`] reads, with the invariants that follow from it.
    ///
    /// In characteristic p it has the `characteristic`, and lacks a Milnor number that needs the equation.
    pub fn to_json(&self, budget: &Budget) -> Result<String> {
        let milnor_number = self.is_tame(budget)?.then(|| self.least_milnor_number());
        self.written(milnor_number.transpose()?.map(Some), budget)
    }

    fn written(&self, milnor_number: Option<Option<i64>>, budget: &Budget) -> Result<String> {
        let (mut branches, mut entries) = (Vec::new(), 0);
        for (branch, multiplicities) in self.branches().iter().zip(self.multiplicities()) {
            let multiplicity_sequence = branch.multiplicity_sequence(budget)?;
            entries += multiplicity_sequence.len();
            budget.admit(Limit::MatrixEntries, entries as u64)?;
            branches.push(WrittenBranch {
                characteristic_exponents: branch.characteristic_exponents(),
                multiplicities,
                puiseux_pairs: branch.puiseux_pairs(),
                multiplicity_sequence,
                semigroup: branch.semigroup(),
                conductor: branch.conductor(),
            });
        }
        let intersection_matrix = self
            .intersection_matrix()
            .chunks(branches.len().max(1))
            .collect();
        serialised(&Written {
            branches,
            intersection_matrix,
            delta: self.delta()?,
            milnor_number,
            characteristic: Some(self.characteristic()).filter(|&p| p > 0),
        })
    }
}

impl Curve {
    /// As [`Topology::to_json`], with the true Milnor number in every characteristic; null if it is infinite.
    pub fn to_json(&self, budget: &Budget) -> Result<String> {
        if self.ideal().is_none() {
            return self.topology().to_json(budget);
        }
        self.topology()
            .written(Some(self.milnor_number(budget)?), budget)
    }
}
