//! A cluster as a table with one row for each Galois orbit.

use std::fmt::Write;

use super::{Table, counted, joined};
use crate::budget::Budget;
use crate::cluster::{Cluster, Point};
use crate::error::{Error, ErrorKind, Result};
use crate::resolve::Stage;

impl Cluster {
    /// The orbit of `point`, as one index or a range.
    fn orbit_name(&self, point: Point, first_index: usize) -> String {
        match self.orbit_members(self.orbit(point)) {
            members if members.len() == 1 => (members.start + first_index).to_string(),
            members => format!(
                "{}-{}",
                members.start + first_index,
                members.end - 1 + first_index
            ),
        }
    }

    /// The columns that every table has, and then `headings` with the `cells` of each point.
    fn point_table(
        &self,
        first_index: usize,
        headings: Vec<String>,
        cells: impl Fn(usize) -> Vec<String>,
    ) -> Table {
        let common = ["point", "proximate to", "kind", "multiplicity", "value"].map(String::from);
        Table::new(
            [common.into(), headings].concat(),
            self.orbits().len(),
            |orbit| {
                let p = Point::at(self.orbit_members(orbit).start);
                let kind = ["origin", "free", "satellite"][self.proximate_to(p).count()];
                let common = vec![
                    self.orbit_name(p, first_index),
                    joined(
                        self.proximate_to(p)
                            .map(|q| self.orbit_name(q, first_index)),
                        ", ",
                    ),
                    kind.into(),
                    self.multiplicities()[p.index()].to_string(),
                    self.values()[p.index()].to_string(),
                ];
                [common, cells(p.index())].concat()
            },
        )
    }

    /// A table for a terminal. `first_index`, 0 or 1, is the number of the origin. Conjugate points
    /// share a row, and of a long table only the ends are shown.
    pub fn table(&self, first_index: usize, budget: &Budget) -> Result<String> {
        if first_index > 1 {
            return Err(Error::new(
                ErrorKind::InvalidArgument,
                format!("the first index is 0 or 1, not {first_index}"),
            ));
        }
        let mut text = counted(self.len(), "point", "points");
        if let Some(point) = self.ring().and_then(|ring| ring.point()) {
            text += &format!(" over ({})", point.text(budget)?);
        }
        if self.orbits().len() < self.len() {
            text += &format!(
                " in {} Galois orbits; a range is one orbit",
                self.orbits().len()
            );
        }
        text.push('\n');
        if !self.is_empty() {
            text += &format!(
                "\n{}",
                self.point_table(first_index, vec!["excess".into()], |p| vec![
                    self.excesses()[p].to_string()
                ])
            );
        }
        if self.fixed_branches().is_empty() {
            return Ok(text);
        }
        text += "\nfixed part";
        if self.ring().is_some() {
            let powers = self.fixed_part().factors.iter().map(|factor| {
                let polynomial = &factor.curve.printed(budget)?[0];
                Ok(match factor.exponent {
                    1 => format!("({polynomial})"),
                    exponent => format!("({polynomial})^{exponent}"),
                })
            });
            text += &format!(": {}", powers.collect::<Result<Vec<_>>>()?.join(" * "));
        }
        text.push('\n');
        for alike in self.fixed_branches().chunk_by(|a, b| a == b) {
            budget.spend(256)?;
            let place = match alike[0].meets {
                None if self.ring().is_some_and(|ring| ring.point().is_some()) => {
                    "through the point".into()
                }
                None => "through the origin".into(),
                Some(p) => match self.orbit_members(self.orbit(p)) {
                    members if members.start != p.index() => continue,
                    members if members.len() > 1 => format!(
                        "on the curve of each of the points {}",
                        self.orbit_name(p, first_index)
                    ),
                    _ => format!("on the curve of point {}", self.orbit_name(p, first_index)),
                },
            };
            writeln!(
                text,
                "  {} of exponent {} {place}",
                counted(alike.len(), "branch", "branches"),
                alike[0].exponent
            )
            .map_err(Error::internal)?;
        }
        Ok(text)
    }
}

impl Stage {
    /// A table for a terminal, with the values of each generator and what became of each point.
    pub fn table(&self) -> String {
        let (cluster, generators) = (self.cluster(), self.generator_values());
        let has_past = self.previous().iter().any(Option::is_some);
        let headings = (0..generators.len())
            .map(|k| format!("v(a{})", k + 1))
            .chain(has_past.then(|| "was".into()));
        let table = cluster.point_table(0, headings.collect(), |p| {
            let values = generators.iter().map(|values| {
                values
                    .as_ref()
                    .map_or("inf".into(), |values| values[p].to_string())
            });
            values
                .chain(has_past.then(|| self.previous()[p].map_or("new".into(), |q| q.to_string())))
                .collect()
        });
        let mut text = format!(
            "{}: {}\n\n{table}",
            self.name(),
            counted(cluster.len(), "point", "points")
        );
        if !self.dropped().is_empty() {
            text += &format!("\ndropped: {}\n", joined(self.dropped(), " "));
        }
        text
    }
}
