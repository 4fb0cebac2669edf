//! A cluster as an answer, with the extras that the request includes.

use std::ops::Range;

use serde_json::json;

use super::Report;
use super::json::close;
use crate::Cluster;
use crate::budget::Budget;
use crate::cluster::DualGraph;
use crate::error::Result;
use crate::operations::value::{Answer, Integers, Matrix};

/// The line about one Galois orbit of points or branches, whose root has this minimal polynomial.
pub(super) fn orbit_line(members: &Range<usize>, shown: &str, root: Option<&str>) -> String {
    match root {
        Some(root) => format!(
            "{}-{}: {shown}, where {root} = 0",
            members.start,
            members.end - 1
        ),
        None => format!("{}: {shown}", members.start),
    }
}

impl Report {
    /// Keeps and draws the cluster as asked. True if a picture took the place of the text.
    pub(in crate::operations) fn draw(
        &mut self,
        cluster: &Cluster,
        budget: &Budget,
    ) -> Result<bool> {
        if self.keeps_cluster {
            self.cluster = Some(cluster.clone());
        }
        let Some(options) = &self.picture else {
            return Ok(false);
        };
        let picture = cluster.picture(options, budget)?;
        self.line(&picture);
        self.member("picture", &picture.into_value(budget)?, budget)?;
        Ok(!self.is_json)
    }

    /// In JSON the cluster is one member, with its equations.
    pub(in crate::operations) fn whole_cluster(
        &mut self,
        name: &str,
        cluster: &Cluster,
        budget: &Budget,
    ) -> Result<()> {
        if !self.is_json {
            return self.cluster(cluster, budget);
        }
        self.draw(cluster, budget)?;
        self.long_member(name, &cluster.to_json(budget)?, budget)
    }

    pub(super) fn cluster(&mut self, cluster: &Cluster, budget: &Budget) -> Result<()> {
        if self.draw(cluster, budget)? {
            return Ok(());
        }
        match (self.is_json, self.includes("equations")) {
            (true, true) => {
                self.members(&cluster.to_json(budget)?, budget)?;
                self.has_variables = true;
            }
            (true, false) => {
                cluster.write_brief_members(&mut self.written, budget)?;
                self.written.push(',');
            }
            (false, _) => self.line(cluster.table(0, budget)?),
        }
        if self.includes("divisor") {
            self.divisor(cluster, budget)?;
        }
        if self.includes("matrices") {
            for (name, entries) in [
                ("proximity_matrix", cluster.proximity_matrix(budget)?),
                ("intersection_matrix", cluster.intersection_matrix(budget)?),
            ] {
                self.line("");
                let matrix = Matrix(cluster.len(), entries).into_value(budget)?;
                self.entry(name, &matrix, budget)?;
            }
        }
        if self.includes("coordinates") {
            self.coordinates(cluster, budget)?;
        }
        Ok(())
    }

    fn divisor(&mut self, cluster: &Cluster, budget: &Budget) -> Result<()> {
        let excesses = Integers(budget.copy(cluster.excesses())?).into_value(budget)?;
        self.member("excesses", &excesses, budget)?;
        self.line("");
        for (name, numbers) in [
            ("self_intersections", cluster.self_intersections()),
            ("canonical_divisor", cluster.discrepancies(budget)?),
        ] {
            self.entry(name, &Integers(numbers).into_value(budget)?, budget)?;
        }
        let graph = DualGraph::of(cluster, budget)?;
        self.written.push_str(if self.is_json {
            r#""dual_graph":["#
        } else {
            "dual graph:"
        });
        for (p, q) in graph.edges() {
            let edge = match self.is_json {
                true => format!("[{p},{q}],"),
                false => format!(" {p}-{q}"),
            };
            budget.append(&mut self.written, &edge)?;
        }
        match self.is_json {
            true => {
                close(&mut self.written, ']');
                self.written.push(',');
            }
            false => self.line(""),
        }
        Ok(())
    }

    /// The way to each last point passes all the others.
    fn coordinates(&mut self, cluster: &Cluster, budget: &Budget) -> Result<()> {
        let mut is_last = vec![true; cluster.len()];
        for parent in cluster.points().filter_map(|p| cluster.parent(p)) {
            is_last[parent.index()] = false;
        }
        self.line("");
        cluster.ring().inspect(|ring| self.variables(ring));
        self.line("slopes on the way to each last point:");
        let mut ways = Vec::new();
        for members in cluster.orbits().filter(|members| is_last[members.start]) {
            let way = cluster.coordinates(cluster.point(members.start)?, budget)?;
            let slopes = way.slopes().printed(budget)?.into_iter();
            let slopes: Vec<_> = (slopes.zip(way.vertical()))
                .map(|(slope, &is_vertical)| (!is_vertical).then_some(slope))
                .collect();
            let root = (members.len() > 1).then(|| way.minimal_polynomial().printed(budget));
            let root = root.transpose()?.map(|texts| texts.concat());
            let shown = slopes.iter().map(|c| c.as_deref().unwrap_or("vertical"));
            let shown = shown.collect::<Vec<_>>().join(", ");
            let line = orbit_line(&members, &shown, root.as_deref());
            self.line(format_args!("  {line}"));
            let points: Vec<_> = members.collect();
            ways.push(json!({"points": points, "slopes": slopes, "minimal_polynomial": root}));
        }
        self.raw_member("coordinates", &json!(ways).to_string());
        Ok(())
    }
}
