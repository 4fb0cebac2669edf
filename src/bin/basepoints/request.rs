//! A request, from a line of a batch or from the command line, and the objects that it names.

use std::borrow::Cow;

use basepoints::{Budget, Cluster, ErrorKind, Ideal, Method, Rational, Ring, Topology};
use serde::Deserialize;
use serde::de::{self, Deserializer};
use serde_json::value::RawValue;

use crate::failure::{Failure, Outcome};

/// A list of strings, or one string that holds the whole list.
pub enum Texts {
    Whole(String),
    Each(Vec<String>),
}

impl<'de> Deserialize<'de> for Texts {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Visitor;
        impl<'de> de::Visitor<'de> for Visitor {
            type Value = Texts;

            fn expecting(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
                f.write_str("a string or a list of strings")
            }

            fn visit_str<E>(self, text: &str) -> Result<Texts, E> {
                Ok(Texts::Whole(text.into()))
            }

            fn visit_seq<A: de::SeqAccess<'de>>(self, list: A) -> Result<Texts, A::Error> {
                Deserialize::deserialize(de::value::SeqAccessDeserializer::new(list))
                    .map(Texts::Each)
            }
        }
        deserializer.deserialize_any(Visitor)
    }
}

impl Texts {
    fn pieces(&self) -> &[String] {
        match self {
            Self::Whole(text) => std::slice::from_ref(text),
            Self::Each(texts) => texts,
        }
    }

    fn parse(&self, ring: &Ring, budget: &Budget) -> Outcome<Ideal> {
        Ok(match self {
            Self::Whole(text) => Ideal::parse(ring, text, budget)?,
            Self::Each(texts) => Ideal::parse_generators(ring, texts, budget)?,
        })
    }
}

/// JSON that another reader will parse.
fn raw<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<Cow<'de, str>>, D::Error> {
    Ok(Option::<&RawValue>::deserialize(deserializer)?.map(|value| value.get().into()))
}

#[derive(Default, Deserialize)]
#[serde(default, expecting = "a JSON object with a `command`")]
pub struct Request<'a> {
    #[serde(borrow)]
    pub id: Option<&'a RawValue>,
    pub command: Option<String>,
    pub generators: Option<Texts>,
    pub field: Option<String>,
    pub variables: Option<Texts>,
    pub method: Option<String>,
    pub include: Vec<String>,
    pub order: Option<u64>,
    pub stage: Option<usize>,
    #[serde(borrow, deserialize_with = "raw")]
    pub below: Option<Cow<'a, str>>,
    #[serde(borrow, deserialize_with = "raw")]
    pub at: Option<Cow<'a, str>>,
    /// The second list of polynomials, under the name that each command gives it.
    #[serde(alias = "of", alias = "element")]
    pub with: Option<Texts>,
    #[serde(borrow, deserialize_with = "raw")]
    pub cluster: Option<Cow<'a, str>>,
    #[serde(borrow, deserialize_with = "raw")]
    pub with_cluster: Option<Cow<'a, str>>,
    /// If there, the request itself is branch data.
    pub branches: Option<de::IgnoredAny>,
    #[serde(skip)]
    pub topology: Option<Cow<'a, str>>,
}

pub fn invalid(message: impl Into<String>) -> Failure {
    Failure::new(ErrorKind::InvalidArgument, message)
}

impl Request<'_> {
    pub fn includes(&self, part: &str) -> bool {
        self.include.iter().any(|name| name == part)
    }

    fn ring(&self, budget: &Budget) -> Outcome<Ring> {
        let Some(variables) = &self.variables else {
            let texts = self
                .generators
                .iter()
                .chain(&self.with)
                .flat_map(Texts::pieces);
            return Ok(Ring::infer(
                &texts.map(String::as_str).collect::<Vec<_>>(),
                self.field.as_deref(),
                budget,
            )?);
        };
        let names: Vec<_> = variables
            .pieces()
            .iter()
            .flat_map(|piece| piece.split([',', ' ']))
            .filter(|name| !name.is_empty())
            .collect();
        match names[..] {
            [x, y] => Ok(Ring::new([x, y], self.field.as_deref(), budget)?),
            _ => Err(Failure::new(
                ErrorKind::InvalidRing,
                format!("a ring has two variables, not {}", names.len()),
            )),
        }
    }

    pub fn ideal(&self, budget: &Budget) -> Outcome<Ideal> {
        let generators = self
            .generators
            .as_ref()
            .ok_or_else(|| invalid("the request has no `generators`"))?;
        generators.parse(&self.ring(budget)?, budget)
    }

    /// The second list of polynomials, which this command calls `name`. Without a `ring` it is in
    /// the request's.
    pub fn second_ideal(&self, name: &str, ring: Option<&Ring>, budget: &Budget) -> Outcome<Ideal> {
        let texts = self
            .with
            .as_ref()
            .ok_or_else(|| invalid(format!("the request has no `{name}`")))?;
        let ring = ring.cloned().map_or_else(|| self.ring(budget), Ok)?;
        texts
            .parse(&ring, budget)
            .map_err(|failure| failure.within(format!("`{name}`")))
    }

    pub fn topology(&self, budget: &Budget) -> Outcome<Topology> {
        let text = self
            .topology
            .as_deref()
            .ok_or_else(|| invalid("the request has no `branches`"))?;
        Ok(Topology::from_json(text, budget)?)
    }

    /// The cluster that is given, or the base points of the generators or of the branch data.
    pub fn cluster(&self, budget: &Budget) -> Outcome<Cluster> {
        match (&self.generators, &self.cluster, &self.topology) {
            (None, Some(text), None) => Ok(Cluster::from_json(text, budget)?),
            (None, None, Some(_)) => Ok(self.topology(budget)?.base_points(budget)?),
            (_, None, None) => {
                let method = self.method.as_deref().map(Method::from_name).transpose()?;
                Ok(self
                    .ideal(budget)?
                    .base_points_by(method.unwrap_or_default(), budget)?)
            }
            _ => Err(invalid(
                "give only one of `generators`, `cluster` and `branches`",
            )),
        }
    }

    pub fn second_cluster(&self, first: &Cluster, budget: &Budget) -> Outcome<Cluster> {
        match &self.with_cluster {
            Some(text) => Ok(Cluster::from_json(text, budget)
                .map_err(|error| Failure::from(error).within("the second cluster"))?),
            None => Ok(self
                .second_ideal("with", first.ring(), budget)?
                .base_points(budget)?),
        }
    }
}

/// A rational that is written as a JSON string or number.
pub fn rational(name: &str, text: Option<&str>) -> Outcome<Rational> {
    let text = text.ok_or_else(|| invalid(format!("the request has no `{name}`")))?;
    let unquoted = serde_json::from_str::<String>(text);
    unquoted
        .as_deref()
        .unwrap_or(text)
        .parse()
        .map_err(|error| Failure::from(error).within(format!("`{name}`")))
}
