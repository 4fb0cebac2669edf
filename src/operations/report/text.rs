//! A value as a person reads it.

use std::fmt::{self, Display, Formatter};

use crate::operations::Value;
use crate::render::columns;

fn write_joined(f: &mut Formatter, items: &[impl Display], separator: &str) -> fmt::Result {
    let separators = std::iter::once("").chain(std::iter::repeat(separator));
    (separators.zip(items)).try_for_each(|(separator, item)| write!(f, "{separator}{item}"))
}

impl Value {
    fn is_compound(&self) -> bool {
        matches!(self, Self::Integers(_) | Self::Indices(_) | Self::List(_))
    }
}

/// On one line.
impl Display for Value {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        match self {
            Self::None => f.write_str("none"),
            Self::Infinity => f.write_str("infinite"),
            Self::Boolean(holds) => f.write_str(if *holds { "yes" } else { "no" }),
            Self::Integer(n) => write!(f, "{n}"),
            Self::Rational(q) => write!(f, "{q}"),
            Self::Index(k) => write!(f, "{k}"),
            Self::Text(text) => f.write_str(text),
            Self::Polynomial(ideal) | Self::Ideal(ideal) => write!(f, "{ideal}"),
            Self::Forms(forms) => write!(f, "{forms}"),
            Self::Cluster(cluster) => write!(f, "a cluster of {} points", cluster.len()),
            Self::Curve(curve) => write!(f, "{} branches", curve.topology().branches().len()),
            Self::Topology(topology) => write!(f, "{} branches", topology.branches().len()),
            Self::Integers(entries) | Self::Indices(entries) | Self::Matrix(_, entries) => {
                match entries.is_empty() {
                    true => f.write_str("none"),
                    false => write_joined(f, entries, " "),
                }
            }
            Self::List(items) if items.is_empty() => f.write_str("none"),
            Self::List(items) if items.iter().any(Self::is_compound) => {
                write_joined(f, items, "; ")
            }
            Self::List(items) if matches!(items[0], Self::Pair(_)) => write_joined(f, items, " "),
            Self::List(items) => write_joined(f, items, ", "),
            Self::Pair(_) | Self::Record(..) => {
                f.write_str("(")?;
                write_joined(f, self.items(), ", ")?;
                f.write_str(")")
            }
        }
    }
}

/// The value after its name. Generators are a list that `--file` reads back, and records a table.
pub(super) fn labelled(name: &str, value: &Value) -> String {
    let spaced = |name: &str| name.replace('_', " ");
    match (value, value.items().first()) {
        (Value::Ideal(ideal), _) => match ideal.generator_texts() {
            texts if texts.is_empty() => "none".into(),
            texts => texts.join(",\n"),
        },
        (Value::Forms(forms), _) => forms.generator_texts().join(",\n"),
        (Value::Matrix(size, entries), _) => {
            let row = |row: &[i64]| row.iter().map(|entry| format!(" {entry:2}")).collect();
            let rows: Vec<String> = entries.chunks(*size.max(&1)).map(row).collect();
            format!("{}:\n{}", spaced(name), rows.join("\n"))
        }
        (Value::List(records), Some(Value::Record(record, _))) => {
            let headings = record.members.iter().map(|m| spaced(m.name())).collect();
            let cells = |record: &Value| record.items().iter().map(Value::to_string).collect();
            let rows = std::iter::once(headings).chain(records.iter().map(cells));
            columns(rows.collect()).to_string()
        }
        _ => format!("{}: {value}", spaced(name)),
    }
}
