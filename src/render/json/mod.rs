//! Clusters and topological data as JSON. docs/json.md describes the formats.

mod cluster_reader;
mod cluster_writer;
mod locations;
mod points;
mod topology;

use serde::de::DeserializeOwned;

use crate::budget::{Budget, Limit};
use crate::error::{Error, ErrorKind, Result};
use crate::polynomial::Ring;
use crate::syntax::bare_json;

/// Every later release reads the files of the versions up to this one.
const LATEST_VERSION: u64 = 2;

/// The least version that can express a cluster in `ring`. An older release refuses a newer file,
/// which it would otherwise misread.
fn format_version(ring: Option<&Ring>) -> u64 {
    if ring.is_some_and(|ring| {
        ring.characteristic() > 0
            || ring.has_parameters()
            || ring.point().is_some()
            || ring.base().is_some()
    }) {
        2
    } else {
        1
    }
}

fn parsed<T: DeserializeOwned>(text: &str, what: &str, budget: &Budget) -> Result<T> {
    budget.admit(Limit::TextSize, text.len() as u64)?;
    // Parsed lists take up to this many times the room of their text.
    budget.admit(Limit::Memory, 8 * text.len() as u64)?;
    serde_json::from_str(&bare_json(text, budget)?).map_err(|error| {
        Error::new(
            ErrorKind::Syntax,
            format!("this is not the JSON of {what}: {error}"),
        )
    })
}

fn serialised(value: &impl serde::Serialize) -> Result<String> {
    serde_json::to_string(value).map_err(Error::internal)
}
