//! Branch data as tables.

use super::{Table, counted, joined};
use crate::error::Result;
use crate::puiseux::Topology;

impl Topology {
    /// Tables for a terminal: the branches, their intersection numbers, δ and the Milnor number.
    pub fn table(&self) -> Result<String> {
        let n = self.branches().len();
        let mut text = format!(
            "{}; delta {}, Milnor number {}\n",
            counted(n, "branch", "branches"),
            self.delta()?,
            self.milnor_number()?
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
