//! Clusters and topological data as JSON. docs/json.md describes the formats.

mod cluster_reader;
mod cluster_writer;
mod locations;
mod topology;

use serde::de::DeserializeOwned;

use crate::budget::{Budget, Limit};
use crate::error::{Error, ErrorKind, Result};
use crate::syntax::bare_json;

/// Every later release reads the files of this version.
const FORMAT_VERSION: u64 = 1;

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
