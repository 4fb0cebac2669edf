//! A value as a person reads it.

use std::fmt::{self, Display, Formatter};

use crate::budget::Budget;
use crate::error::Result;
use crate::operations::Value;
use crate::render::columns;

fn joined<T>(
    items: impl IntoIterator<Item = T>,
    separator: &str,
    budget: &Budget,
    text_of: impl Fn(T) -> Result<String>,
) -> Result<String> {
    let mut text = String::new();
    for (k, item) in items.into_iter().enumerate() {
        budget.tick(64)?;
        text.push_str(if k == 0 { "" } else { separator });
        budget.append(&mut text, &text_of(item)?)?;
    }
    Ok(text)
}

impl Value {
    fn is_compound(&self) -> bool {
        matches!(self, Self::Integers(_) | Self::Indices(_) | Self::List(_))
    }

    /// On one line. It recurses over the declared type only.
    pub(crate) fn text(&self, budget: &Budget) -> Result<String> {
        let items = |separator| joined(self.items(), separator, budget, |item| item.text(budget));
        Ok(match self {
            Self::None => "none".into(),
            Self::Infinity => "infinite".into(),
            Self::Boolean(holds) => if *holds { "yes" } else { "no" }.into(),
            Self::Integer(n) => n.to_string(),
            Self::Rational(q) => q.to_string(),
            Self::Index(k) => k.to_string(),
            Self::Text(text) => text.to_string(),
            Self::Polynomial(ideal) | Self::Ideal(ideal) => ideal.text(budget)?,
            Self::Forms(forms) => joined(forms.printed(budget)?, ", ", budget, Ok)?,
            Self::Cluster(cluster) => format!("a cluster of {} points", cluster.len()),
            Self::Curve(curve) => format!("{} branches", curve.topology().branches().len()),
            Self::Topology(topology) => format!("{} branches", topology.branches().len()),
            Self::Integers(entries) | Self::Indices(entries) | Self::Matrix(_, entries) => {
                match entries.is_empty() {
                    true => "none".into(),
                    false => joined(entries, " ", budget, |entry| Ok(entry.to_string()))?,
                }
            }
            Self::List(list) if list.is_empty() => "none".into(),
            Self::List(list) if list.iter().any(Self::is_compound) => items("; ")?,
            Self::List(list) if matches!(list[0], Self::Pair(_)) => items(" ")?,
            Self::List(_) => items(", ")?,
            Self::Pair(_) | Self::Record(..) => format!("({})", items(", ")?),
        })
    }
}

/// For a short value.
impl Display for Value {
    fn fmt(&self, f: &mut Formatter) -> fmt::Result {
        f.write_str(&self.text(&Budget::unlimited()).map_err(|_| fmt::Error)?)
    }
}

/// The value after its name. Generators are a list that `--file` reads back, and records a table.
pub(super) fn labelled(name: &str, value: &Value, budget: &Budget) -> Result<String> {
    let spaced = |name: &str| name.replace('_', " ");
    Ok(match (value, value.items().first()) {
        (Value::Ideal(ideal), _) if ideal.generator_count() == 0 => "none".into(),
        (Value::Ideal(ideal), _) => ideal.joined(",\n", budget)?,
        (Value::Forms(forms), _) => joined(forms.printed(budget)?, ",\n", budget, Ok)?,
        (Value::Matrix(size, entries), _) => {
            let row = |row| joined(row, "", budget, |entry: &i64| Ok(format!(" {entry:2}")));
            let rows = joined(entries.chunks(*size.max(&1)), "\n", budget, row)?;
            format!("{}:\n{rows}", spaced(name))
        }
        (Value::List(records), Some(Value::Record(record, _))) => {
            let headings = record
                .members
                .iter()
                .map(|m| Ok(spaced(m.name())))
                .collect();
            let cell = |value: &Value| budget.tick(64).and_then(|()| value.text(budget));
            let cells = |record: &Value| record.items().iter().map(cell).collect();
            let rows = std::iter::once(headings).chain(records.iter().map(cells));
            columns(rows.collect::<Result<_>>()?, budget)?
        }
        _ => format!("{}: {}", spaced(name), value.text(budget)?),
    })
}
