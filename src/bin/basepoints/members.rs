//! The members of a JSON request.

use std::borrow::Cow;

use basepoints::operations::{Argument, EXTRAS, Given, Operation, Type, natural_number};
use basepoints::{Budget, ErrorKind};
use serde::Deserialize;
use serde::de::{self, Deserializer, MapAccess, SeqAccess};
use serde_json::value::RawValue;
use smallvec::SmallVec;

use crate::failure::{Failure, Outcome};
use crate::flat_json::FlatJson;
use crate::request::{self, Request, invalid, takes_cluster, takes_topology};

/// The names under which any subcommand takes its second list of polynomials.
const SECOND: [&str; 3] = ["with", "of", "element"];
const GENERAL: [&str; 6] = [
    "id",
    "command",
    "generators",
    "field",
    "variables",
    "include",
];
/// What an answer of `branches` has, so that it serves as a request.
const BRANCH_DATA: [&str; 6] = [
    "intersection_matrix",
    "characteristic",
    "delta",
    "milnor_number",
    "singular_points",
    "parametrisations",
];
const OTHER_WORDS: [(&str, &[&str]); 3] = [
    (
        "field",
        &[
            "characteristic",
            "char",
            "minpoly",
            "modulus",
            "p",
            "prime",
            "ring",
        ],
    ),
    (
        "generators",
        &["curve", "gens", "ideal", "polynomial", "polynomials"],
    ),
    ("variables", &["vars"]),
];
const MOST_WARNINGS: usize = 8;

#[derive(Deserialize)]
struct Borrowed<'a>(#[serde(borrow)] Cow<'a, str>);

/// A string or a list of strings, for the member that it names.
struct Texts(&'static str);

impl<'de> de::DeserializeSeed<'de> for Texts {
    type Value = Given<'de>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Given<'de>, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> de::Visitor<'de> for Texts {
    type Value = Given<'de>;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "a string or a list of strings for `{}`", self.0)
    }

    fn visit_unit<E>(self) -> Result<Given<'de>, E> {
        Ok(Given::Absent)
    }

    fn visit_borrowed_str<E>(self, text: &'de str) -> Result<Given<'de>, E> {
        Ok(Given::Text(text.into()))
    }

    fn visit_str<E>(self, text: &str) -> Result<Given<'de>, E> {
        Ok(Given::Text(text.to_owned().into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Given<'de>, A::Error> {
        let mut texts = Vec::new();
        while let Some(entry) = list.next_element_seed(Self(self.0))? {
            let Given::Text(text) = entry else {
                let message = format!("each entry of `{}` must be a string", self.0);
                return Err(de::Error::custom(message));
            };
            texts.push(text);
        }
        Ok(Given::Texts(texts))
    }
}

/// The generators, which may be long, are read at once. The rest waits until the command is known.
#[derive(Default)]
pub struct Members<'a> {
    generators: Given<'a>,
    /// These two of a flat line, as JSON and as the string's contents.
    id: Option<&'a str>,
    command: Option<&'a str>,
    /// Each with its value as JSON.
    unread: SmallVec<[(Cow<'a, str>, &'a str); 2]>,
    /// Whether it is known that no string has an escape.
    is_flat: bool,
}

impl<'de> de::Visitor<'de> for Members<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("a JSON object with a `command`")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(Borrowed(name)) = map.next_key()? {
            match (&*name, &self.generators) {
                ("generators", Given::Absent) => {
                    self.generators = map.next_value_seed(Texts("generators"))?;
                }
                ("generators", _) => return Err(de::Error::duplicate_field("generators")),
                _ => self
                    .unread
                    .push((name, map.next_value::<&RawValue>()?.get())),
            }
        }
        Ok(self)
    }
}

fn malformed(message: impl Into<String>) -> Failure {
    Failure::new(ErrorKind::Syntax, message)
}

/// The message without its place, which is counted within the member.
fn cause(error: serde_json::Error) -> Failure {
    let message = error.to_string();
    malformed(message.split(" at line ").next().unwrap_or_default())
}

impl<'a> Members<'a> {
    pub fn of(line: &'a str) -> Outcome<Self> {
        Self::of_flat(line).map_or_else(|| Self::of_any(line), Ok)
    }

    fn of_flat(line: &'a str) -> Option<Self> {
        let mut members = Self::default();
        FlatJson::object(line, |name, json| {
            match (name, &members.generators) {
                ("generators", Given::Absent) => {
                    let mut texts = Vec::with_capacity(4);
                    members.generators = match json.list(|text| texts.push(text.into())) {
                        Some(()) => Given::Texts(texts),
                        None => Given::Text(json.string()?.into()),
                    };
                }
                ("id", _) if members.id.is_none() => members.id = Some(json.value()?),
                ("command", _) if members.command.is_none() => {
                    members.command = Some(json.string()?)
                }
                ("generators" | "id" | "command", _) => return None,
                _ => members.unread.push((name.into(), json.value()?)),
            }
            Some(())
        })?;
        members.is_flat = true;
        Some(members)
    }

    fn of_any(line: &'a str) -> Outcome<Self> {
        let mut reader = serde_json::Deserializer::from_str(line);
        let members = reader.deserialize_map(Self::default());
        (members.and_then(|members| reader.end().map(|()| members))).map_err(|error| {
            let message = format!("a request is one JSON object on one line: {error}");
            malformed(message.replace(" at line 1 column", " at column"))
        })
    }

    /// Takes the member with one of these names. `null` is as good as none.
    #[inline(always)]
    fn take(&mut self, names: &[&str]) -> Outcome<Option<&'a str>> {
        if self.unread.is_empty() {
            return Ok(None);
        }
        let mut next = || {
            let k = (self.unread.iter()).position(|(name, _)| names.contains(&&**name))?;
            Some(self.unread.remove(k))
        };
        match next().map(|first| (first, next())) {
            Some(((a, _), Some((b, _)))) => Err(malformed(format!("`{b}` repeats `{a}`"))),
            found => Ok(found.map(|found| found.0.1).filter(|&v| v != "null")),
        }
    }

    pub fn id(&mut self) -> Option<&'a str> {
        self.id.or_else(|| self.take(&["id"]).ok().flatten())
    }

    fn texts(&mut self, name: &'static str, names: &[&str]) -> Outcome<Given<'a>> {
        let read = |json: &'a str| {
            let mut reader = serde_json::Deserializer::from_str(json);
            reader.deserialize_any(Texts(name)).map_err(cause)
        };
        self.take(names)?.map_or(Ok(Given::Absent), read)
    }

    #[inline]
    fn words(&mut self, name: &'static str) -> Outcome<Vec<Cow<'a, str>>> {
        if self.unread.is_empty() {
            return Ok(Vec::new());
        }
        Ok(match self.texts(name, &[name])? {
            Given::Text(text) => vec![text],
            Given::Texts(texts) => texts,
            _ => Vec::new(),
        })
    }

    /// A string's contents, or a number as it is written.
    #[inline]
    fn scalar(&mut self, name: &str) -> Outcome<Option<Cow<'a, str>>> {
        let Some(text) = self.take(&[name])? else {
            return Ok(None);
        };
        match text.as_bytes()[0] {
            b'"' if self.is_flat || !text.contains('\\') => {
                Ok(Some(text[1..text.len() - 1].into()))
            }
            b'"' => Ok(Some(
                serde_json::from_str::<Borrowed>(text).map_err(cause)?.0,
            )),
            b'-' | b'0'..=b'9' => Ok(Some(text.into())),
            _ => Err(malformed(format!(
                "`{name}` must be a string or a number, not {text:.40}"
            ))),
        }
    }

    fn subject(&mut self, argument: &Argument, line: &str, budget: &Budget) -> Outcome<Given<'a>> {
        let cluster = (takes_cluster(argument).then(|| self.take(&["cluster"])))
            .transpose()?
            .flatten();
        let has_branches = takes_topology(argument) && self.take(&["branches"])?.is_some();
        match (std::mem::take(&mut self.generators), cluster, has_branches) {
            (Given::Absent, None, false) => Err(invalid("the request has no `generators`")),
            (Given::Absent, Some(json), false) => request::cluster(json, argument, budget),
            (Given::Absent, None, true) => {
                (self.unread).retain(|(name, _)| !BRANCH_DATA.contains(&&**name));
                request::topology(line, budget)
            }
            (generators, None, false) => Ok(generators),
            _ => Err(invalid(
                "give only one of `generators`, `cluster` and `branches`",
            )),
        }
    }

    fn option(&mut self, argument: &Argument, budget: &Budget) -> Outcome<Given<'a>> {
        let name = argument.name;
        if takes_cluster(argument)
            && let Some(json) = self.take(&[&format!("{name}_cluster")])?
        {
            return request::cluster(json, argument, budget);
        }
        if argument.kind.is_geometric() || takes_cluster(argument) {
            return match SECOND.contains(&name) {
                true => self.texts(name, &SECOND),
                false => self.texts(name, &[name]),
            };
        }
        if matches!(argument.kind.plain(), Type::Integers | Type::Point) {
            let entries = |list: &str| list.replace(['[', ']', '"'], " ").into();
            return Ok((self.take(&[name])?.map(entries)).map_or(Given::Absent, Given::Text));
        }
        let text = self.scalar(name)?;
        if let (Some(text), Type::SmallInteger | Type::Index) = (&text, argument.kind.plain()) {
            natural_number(text).map_err(|error| malformed(format!("`{name}`: {error}")))?;
        }
        Ok(text.map_or(Given::Absent, Given::Text))
    }

    /// The request, whose `include` goes to `extras`. It warns of the members that nothing reads.
    pub fn request(
        mut self,
        line: &str,
        extras: &mut Vec<&'static str>,
        warnings: &mut Vec<String>,
        budget: &Budget,
    ) -> Outcome<Request<'a>> {
        let command = match self.command {
            Some(command) => Some(command.into()),
            None => self.scalar("command")?,
        };
        let operation = command.as_deref().and_then(Operation::of_command);
        let operation = operation.ok_or_else(|| no_such_command(command.as_deref()))?;
        for extra in self.words("include")? {
            let known = EXTRAS
                .iter()
                .find(|known| **known == extra)
                .ok_or_else(|| {
                    let all = EXTRAS.join(", ");
                    invalid(format!("`include` has no `{extra}`; it has {all}"))
                })?;
            extras.push(known);
        }
        let (field, variables) = (self.scalar("field")?, self.words("variables")?);
        let arguments = operation.command_arguments;
        let (mut given, mut failure) = (Vec::with_capacity(arguments.len()), None);
        for (k, argument) in arguments.iter().enumerate() {
            let read = match argument.is_subject() {
                true => self.subject(argument, line, budget),
                false if self.unread.is_empty() => continue,
                false => self.option(argument, budget),
            };
            match read {
                Ok(read) => {
                    given.resize_with(k, Given::default);
                    given.push(read);
                }
                Err(cause) => failure = failure.or(Some(cause)),
            }
        }
        let unknown = self.unread.iter().take(MOST_WARNINGS);
        warnings.extend(unknown.map(|(name, _)| ignored(name, operation)));
        Ok(Request {
            operation,
            given: failure.map_or(Ok(given), Err)?,
            field,
            variables: (!variables.is_empty()).then(|| variables.join(",")),
        })
    }
}

fn nearest<T: AsRef<str>>(word: &str, names: impl Iterator<Item = T>) -> Option<T> {
    let word: String = word.to_lowercase().chars().take(40).collect();
    names.min_by_key(|name| strsim::damerau_levenshtein(&word, name.as_ref()))
}

fn no_such_command(command: Option<&str>) -> Failure {
    let Some(command) = command else {
        return invalid("the request has no `command`, such as \"resolve\"");
    };
    let near = nearest(command, Operation::all().map(Operation::command_name)).unwrap_or_default();
    invalid(format!(
        "there is no `command` \"{command:.40}\"; the nearest is \"{near}\", and --help lists all"
    ))
}

fn ignored(name: &str, operation: &Operation) -> String {
    let own = operation.command_arguments.iter();
    let own = own.filter(|a| !a.is_subject() || takes_cluster(a));
    let synonym = OTHER_WORDS.iter().find(|(_, words)| words.contains(&name));
    let near = (synonym.map(|(known, _)| *known))
        .or_else(|| nearest(name, GENERAL.into_iter().chain(own.map(|a| a.name))))
        .unwrap_or_default();
    format!(
        "the member `{name:.40}` was ignored, since {} has none of that name; the nearest is `{near}`",
        operation.command_name()
    )
}
