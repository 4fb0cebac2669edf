//! A value as JSON.

use std::fmt::Write;

use crate::Cluster;
use crate::budget::Budget;
use crate::error::Result;
use crate::operations::Value;

/// Ends a list or an object whose entries are each followed by a comma.
pub(super) fn close(json: &mut String, bracket: char) {
    if json.ends_with(',') {
        json.pop();
    }
    json.push(bracket);
}

fn write_string(json: &mut String, text: &str) {
    let needs_escape = |byte: u8| (byte < b' ') | (byte == b'"') | (byte == b'\\');
    // The loop has no branch, to be vectorised.
    match text
        .bytes()
        .fold(false, |found, byte| found | needs_escape(byte))
    {
        true => json.push_str(&serde_json::Value::from(text).to_string()),
        false => json.extend(["\"", text, "\""]),
    }
}

fn write_strings(
    json: &mut String,
    texts: impl Iterator<Item = Result<String>>,
    budget: &Budget,
) -> Result<()> {
    write_list(json, texts, budget, |json, text| {
        let text = text?;
        write_string(json, &text);
        budget.spend(text.len())
    })
}

fn write_list<T>(
    json: &mut String,
    items: impl IntoIterator<Item = T>,
    budget: &Budget,
    mut write: impl FnMut(&mut String, T) -> Result<()>,
) -> Result<()> {
    json.push('[');
    for item in items {
        budget.spend(16)?;
        write(json, item)?;
        json.push(',');
    }
    close(json, ']');
    Ok(())
}

fn write_integers(json: &mut String, entries: &[i64], budget: &Budget) -> Result<()> {
    write_list(json, entries, budget, |json, &entry| {
        json.push_str(itoa::Buffer::new().format(entry));
        Ok(())
    })
}

impl Value {
    /// It recurses over the declared type only. `cluster` chooses the brief or the whole form.
    pub(crate) fn write_json(
        &self,
        json: &mut String,
        cluster: fn(&Cluster, &Budget) -> Result<String>,
        budget: &Budget,
    ) -> Result<()> {
        match self {
            Self::None | Self::Infinity => json.push_str("null"),
            Self::Boolean(holds) => json.push_str(if *holds { "true" } else { "false" }),
            // Writing to a string does not fail.
            Self::Integer(_) | Self::Index(_) => write!(json, "{self}").unwrap_or_default(),
            Self::Rational(_) | Self::Text(_) | Self::Polynomial(_) => {
                write_string(json, &self.text(budget)?);
            }
            Self::Ideal(ideal) => write_strings(json, ideal.printed_in_turn(budget)?, budget)?,
            Self::Forms(forms) => {
                write_strings(json, forms.printed(budget)?.into_iter().map(Ok), budget)?
            }
            Self::Cluster(points) => budget.append(json, &cluster(points, budget)?)?,
            Self::Curve(curve) => budget.append(json, &curve.topology().to_json(budget)?)?,
            Self::Topology(topology) => budget.append(json, &topology.to_json(budget)?)?,
            Self::Integers(entries) | Self::Indices(entries) => {
                write_integers(json, entries, budget)?;
            }
            Self::Matrix(columns, entries) => {
                write_list(
                    json,
                    entries.chunks(*columns.max(&1)),
                    budget,
                    |json, row| write_integers(json, row, budget),
                )?;
            }
            Self::List(_) | Self::Pair(_) => {
                write_list(json, self.items(), budget, |json, item| {
                    item.write_json(json, cluster, budget)
                })?
            }
            Self::Record(record, values) => {
                json.push('{');
                for (member, value) in record.members.iter().zip(values) {
                    json.extend(["\"", member.name(), "\":"]);
                    value.write_json(json, cluster, budget)?;
                    json.push(',');
                }
                close(json, '}');
            }
        }
        Ok(())
    }
}
