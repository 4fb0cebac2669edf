//! Why a request has no answer.

use std::path::Path;

use basepoints::{Error, ErrorKind};
use serde::Serialize;

pub type Outcome<T> = Result<T, Failure>;

#[derive(Clone, Serialize)]
pub struct Failure {
    pub kind: &'static str,
    pub message: String,
}

impl Failure {
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self {
            kind: kind.name(),
            message: message.into(),
        }
    }

    pub fn of_file(action: &str, path: &Path, error: &std::io::Error) -> Self {
        Self {
            kind: "file",
            message: format!("cannot {action} {}: {error}", path.display()),
        }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// The same failure, with `place` put before its message.
    pub fn within(self, place: impl std::fmt::Display) -> Self {
        Self {
            message: format!("{place}: {}", self.message),
            ..self
        }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::new(error.kind(), error.message())
    }
}
