//! An answer on its way out, as JSON or as text.

use std::fmt::Display;
use std::path::{Path, PathBuf};

use basepoints::{Budget, Cluster, PictureOptions};
use serde::Serialize;
use serde_json::value::RawValue;

use crate::failure::{Failure, Outcome};

/// Where the cluster of an answer also goes.
#[derive(Default)]
pub struct Files {
    pub save: Option<PathBuf>,
    pub picture: Option<(PathBuf, PictureOptions)>,
}

pub struct Report {
    is_json: bool,
    /// In JSON, an open object with a comma after each member.
    bytes: Vec<u8>,
    pub files: Files,
}

impl Report {
    pub fn text() -> Self {
        Self {
            is_json: false,
            bytes: Vec::new(),
            files: Files::default(),
        }
    }

    /// An answer that follows the earlier ones in `bytes`.
    pub fn json(id: Option<&RawValue>, mut bytes: Vec<u8>) -> Self {
        bytes.push(b'{');
        let mut report = Self {
            is_json: true,
            bytes,
            files: Files::default(),
        };
        if let Some(id) = id {
            report.member("id", &id);
        }
        report
    }

    pub fn failure(id: Option<&RawValue>, failure: &Failure, bytes: Vec<u8>) -> Vec<u8> {
        let mut report = Self::json(id, bytes);
        report.member("error", failure);
        report.finish()
    }

    pub fn is_json(&self) -> bool {
        self.is_json
    }

    /// Adds to a JSON answer.
    pub fn member(&mut self, name: &str, value: &impl Serialize) {
        if self.is_json {
            self.bytes.extend([b"\"", name.as_bytes(), b"\":"].concat());
            serde_json::to_writer(&mut self.bytes, value)
                .expect("answers hold only strings, numbers and lists");
            self.bytes.push(b',');
        }
    }

    /// Adds the members of a JSON object to a JSON answer.
    pub fn members(&mut self, object: &str) {
        self.bytes
            .extend_from_slice(&object.as_bytes()[1..object.len() - 1]);
        self.bytes.push(b',');
    }

    /// Adds to a text answer.
    pub fn line(&mut self, text: impl Display) {
        if !self.is_json {
            self.bytes.extend(
                text.to_string()
                    .trim_end_matches('\n')
                    .bytes()
                    .chain([b'\n']),
            );
        }
    }

    /// A result under `name` in JSON, and as `shown` after that name in text.
    pub fn fact(&mut self, name: &str, value: &impl Serialize, shown: impl Display) {
        self.member(name, value);
        self.line(format_args!("{}: {shown}", name.replace('_', " ")));
    }

    pub fn verdict(&mut self, name: &str, holds: bool) {
        self.fact(name, &holds, if holds { "yes" } else { "no" });
    }

    /// A quantity that is infinite where it is `None`, which JSON gives as null.
    pub fn quantity(&mut self, name: &str, value: Option<impl Serialize + Display>) {
        self.fact(name, &value, or_infinite(value.as_ref()));
    }

    /// Saves and draws the cluster as asked. True if a picture took the place of the text.
    pub fn file(&mut self, cluster: &Cluster, budget: &Budget) -> Outcome<bool> {
        let write = |path: &Path, text: String| {
            std::fs::write(path, text).map_err(|error| Failure::of_file("write", path, &error))
        };
        if let Some(path) = &self.files.save {
            write(path, cluster.to_json(budget)? + "\n")?;
        }
        let Some((path, options)) = &self.files.picture else {
            return Ok(false);
        };
        let picture = cluster.picture(options, budget)?;
        if path != Path::new("-") {
            return write(path, picture).map(|()| false);
        }
        self.member("picture", &picture);
        self.line(picture);
        Ok(!self.is_json)
    }

    pub fn finish(mut self) -> Vec<u8> {
        if self.is_json {
            self.bytes.pop_if(|last| *last == b',');
            self.bytes.extend(b"}\n");
        }
        self.bytes
    }
}

pub fn or_infinite(value: Option<impl Display>) -> String {
    value.map_or("infinite".into(), |value| value.to_string())
}

/// The items with a separator. Nothing is written unless it is shown.
pub fn joined<Items: IntoIterator<Item: Display> + Clone>(
    items: Items,
    separator: &'static str,
) -> impl Display {
    struct Joined<Items>(Items, &'static str);
    impl<Items: IntoIterator<Item: Display> + Clone> Display for Joined<Items> {
        fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
            let separators = std::iter::once("").chain(std::iter::repeat(self.1));
            separators
                .zip(self.0.clone())
                .try_for_each(|(separator, item)| write!(f, "{separator}{item}"))
        }
    }
    Joined(items, separator)
}
