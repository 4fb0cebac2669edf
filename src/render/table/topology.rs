//! Branch data as tables.

use super::{Table, counted, joined};
use crate::budget::Budget;
use crate::error::Result;
use crate::puiseux::{Curve, Topology};

impl Topology {
    /// Tables for a terminal: the branches, their intersection numbers, δ and the Milnor number.
    pub fn table(&self) -> Result<String> {
        let bound = if self.is_tame(&Budget::default())? {
            ""
        } else {
            "at least "
        };
        self.table_with(&format!("{bound}{}", self.least_milnor_number()?))
    }

    fn table_with(&self, milnor_number: &str) -> Result<String> {
        let n = self.branches().len();
        let mut text = format!(
            "{}; delta {}, Milnor number {milnor_number}\n",
            counted(n, "branch", "branches"),
            self.delta()?,
        );
        let headings = [
            "branch",
            "characteristic exponents",
            "semigroup",
            "conductor",
            "multiplicities",
        ];
        let branches = Table::new(headings.map(String::from).into(), n, |k| {
            let branch = &self.branches()[k];
            let multiplicities = self.multiplicities()[k]
                .iter()
                .map(|m| m.map_or("inf".into(), |m| m.to_string()));
            vec![
                k.to_string(),
                joined(branch.characteristic_exponents(), ", "),
                joined(branch.semigroup(), ", "),
                branch.conductor().to_string(),
                joined(multiplicities, ", "),
            ]
        });
        if n > 0 {
            text += &format!("\n{branches}");
        }
        if (2..=Table::MOST_ROWS).contains(&n) {
            let headings = std::iter::once("meets".into()).chain((0..n).map(|k| k.to_string()));
            let matrix = Table::new(headings.collect(), n, |i| {
                let row = (0..n).map(|j| {
                    if i == j {
                        "-".into()
                    } else {
                        self.intersection_matrix()[i * n + j].to_string()
                    }
                });
                std::iter::once(i.to_string()).chain(row).collect()
            });
            text += &format!("\n{matrix}");
        }
        Ok(text)
    }
}

impl Curve {
    /// As [`Topology::table`], with the true Milnor number in every characteristic.
    pub fn table(&self, budget: &Budget) -> Result<String> {
        if self.ideal().is_none() {
            return self.topology().table();
        }
        let number = self.milnor_number(budget)?;
        self.topology()
            .table_with(&number.map_or("infinite".into(), |number| number.to_string()))
    }
}
