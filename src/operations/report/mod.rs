//! The answer of a subcommand on its way out, as JSON or as text.

mod cluster;
mod curve;
mod json;
mod places;
mod special_values;
mod text;

use std::fmt::{Display, Write};

use super::Value;
use crate::budget::Budget;
use crate::error::Result;
use crate::{Cluster, PictureOptions, Ring};

/// What `include` can ask for.
pub const EXTRAS: [&str; 9] = [
    "equations",
    "divisor",
    "matrices",
    "coordinates",
    "steps",
    "analytic",
    "branch",
    "conditions",
    "special-values",
];

#[derive(Default)]
pub struct Report {
    is_json: bool,
    /// In JSON, an open object with a comma after each member.
    written: String,
    has_variables: bool,
    /// Some of [`EXTRAS`].
    pub include: Vec<&'static str>,
    /// A picture that takes the place of the cluster's table, or is a member of the JSON.
    pub picture: Option<PictureOptions>,
    /// Whether to keep the answer's cluster, for a file.
    pub keeps_cluster: bool,
    cluster: Option<Cluster>,
    places: Option<Vec<crate::Place>>,
}

impl Report {
    /// An answer in JSON that follows the `earlier` ones.
    pub fn json(mut earlier: String) -> Self {
        earlier.push('{');
        Self {
            is_json: true,
            written: earlier,
            ..Self::default()
        }
    }

    pub fn is_json(&self) -> bool {
        self.is_json
    }

    pub(super) fn includes(&self, extra: &str) -> bool {
        self.include.contains(&extra)
    }

    /// Adds a member that is already JSON to a JSON answer.
    pub fn raw_member(&mut self, name: &str, json: &str) {
        if self.is_json {
            self.written.extend(["\"", name, "\":", json, ","]);
        }
    }

    /// As [`Report::raw_member`], for JSON that may be long.
    fn long_member(&mut self, name: &str, json: &str, budget: &Budget) -> Result<()> {
        self.written.extend(["\"", name, "\":"]);
        budget.append(&mut self.written, json)?;
        self.written.push(',');
        Ok(())
    }

    /// Adds to a JSON answer.
    pub(super) fn member(&mut self, name: &str, value: &Value, budget: &Budget) -> Result<()> {
        if self.is_json {
            self.written.extend(["\"", name, "\":"]);
            // The stages would each repeat the equations of the answer.
            let is_whole = self.includes("equations") && name != "steps";
            let cluster = if is_whole {
                Cluster::to_json
            } else {
                Cluster::to_brief_json
            };
            value.write_json(&mut self.written, cluster, budget)?;
            self.written.push(',');
        }
        Ok(())
    }

    /// Adds the members of a JSON object to a JSON answer.
    fn members(&mut self, object: &str, budget: &Budget) -> Result<()> {
        budget.append(&mut self.written, &object[1..object.len() - 1])?;
        self.written.push(',');
        Ok(())
    }

    /// Adds to a text answer.
    pub(super) fn line(&mut self, text: impl Display) {
        if !self.is_json {
            let start = self.written.len();
            // Writing to a string does not fail.
            let _ = write!(self.written, "{text}");
            let length = self.written[start..].trim_end_matches('\n').len();
            self.written.truncate(start + length);
            self.written.push('\n');
        }
    }

    /// States the order of the variables, on which the answer depends.
    pub(super) fn variables(&mut self, ring: &Ring) {
        if !std::mem::replace(&mut self.has_variables, true) {
            let [x, y] = ring.variables();
            self.raw_member("variables", &serde_json::json!([x, y]).to_string());
            self.line(format_args!("variables, in order: {x}, {y}"));
        }
    }

    /// Adds a result in the usual form of its type. A record, a cluster and branches bring their
    /// own members, and anything else stands under `name`.
    pub(super) fn result(&mut self, name: &str, value: &Value, budget: &Budget) -> Result<()> {
        match value {
            Value::Cluster(cluster) => self.cluster(cluster, budget),
            Value::Curve(curve) => self.curve(curve, None, budget),
            Value::Topology(topology) => self.topology(topology, budget),
            Value::Record(record, values) => (record.members.iter().zip(values))
                .try_for_each(|(member, value)| self.entry(member.name(), value, budget)),
            _ => self.entry(name, value, budget),
        }
    }

    fn entry(&mut self, name: &str, value: &Value, budget: &Budget) -> Result<()> {
        if !self.is_json {
            self.line(text::labelled(name, value, budget)?);
        }
        self.member(name, value, budget)
    }

    pub fn finish(mut self) -> String {
        if self.is_json {
            json::close(&mut self.written, '}');
            self.written.push('\n');
        }
        self.written
    }
}
