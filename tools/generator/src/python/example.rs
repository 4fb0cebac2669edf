//! An operation's example with its answer, which Python's doctest then holds the package to.

use basepoints::operations::{Call, Given, Operation, RingChoice, Type, Value};
use basepoints::{Budget, Ideal};

use super::WIDTH;
use super::types::{identifier, literal};
use crate::text::wrapped;

pub fn doctest(operation: &'static Operation, name: &str) -> String {
    let texts = operation.arguments.iter().zip(operation.example);
    let literals: Vec<_> = (texts.clone())
        .map(|(argument, text)| match argument.kind.plain() {
            Type::Point => format!("{}={text:?}", argument.name),
            kind => literal(kind, text),
        })
        .collect();
    let given: Vec<_> = texts.map(|(_, &text)| Given::Text(text.into())).collect();
    let budget = Budget::default();
    let answer = (Call::new(operation, &given, RingChoice::Inferred(None), &budget).run())
        .unwrap_or_else(|error| panic!("the example of {name} fails: {error}"));
    let shown = match answer {
        Value::None => String::new(),
        _ => wrapped(&repr(&answer), "    ", WIDTH),
    };
    format!("    >>> bp.{name}({})\n{shown}", literals.join(", "))
}

fn joined<T>(items: impl IntoIterator<Item = T>, show: impl Fn(T) -> String) -> String {
    items.into_iter().map(show).collect::<Vec<_>>().join(", ")
}

fn integers(entries: &[i64]) -> String {
    format!("[{}]", joined(entries, i64::to_string))
}

fn counted(class: &str, count: usize, one: &str, several: &str) -> String {
    let noun = if count == 1 { one } else { several };
    format!("<{class} of {count} {noun}>")
}

fn quoted(text: &str) -> String {
    match text.contains('\'') {
        true => format!("\"{text}\""),
        false => format!("'{text}'"),
    }
}

fn ideal(ideal: &Ideal) -> String {
    let generators = match ideal.generator_count() {
        0 => "[]".into(),
        _ => quoted(&ideal.to_string()),
    };
    let point = ideal
        .ring()
        .point()
        .map(|point| format!(", point='{point}'"));
    let variables = match ideal.ring().variables() {
        ["x", "y"] => String::new(),
        [x, y] => format!(", variables=('{x}', '{y}')"),
    };
    format!(
        "Ideal({generators}{}{variables})",
        point.unwrap_or_default()
    )
}

fn repr(value: &Value) -> String {
    let branches = |class, count| counted(class, count, "branch", "branches");
    match value {
        Value::None => "None".into(),
        Value::Boolean(holds) => if *holds { "True" } else { "False" }.into(),
        Value::Integer(_) | Value::Index(_) => value.to_string(),
        Value::Rational(q) => format!("Fraction({}, {})", q.numerator(), q.denominator()),
        Value::Infinity => "inf".into(),
        Value::Text(_) | Value::Polynomial(_) => quoted(&value.to_string()),
        Value::Ideal(generators) => ideal(generators),
        Value::Forms(_) => {
            let forms = value.to_string();
            format!("[{}]", joined(forms.split_terminator(", "), quoted))
        }
        Value::Cluster(cluster) => counted("Cluster", cluster.len(), "point", "points"),
        Value::Curve(curve) => branches("Curve", curve.topology().branches().len()),
        Value::Topology(topology) => branches("Topology", topology.branches().len()),
        Value::Integers(entries) | Value::Indices(entries) => integers(entries),
        Value::Matrix(columns, entries) => {
            format!("[{}]", joined(entries.chunks(*columns.max(&1)), integers))
        }
        Value::List(items) => format!("[{}]", joined(items, repr)),
        Value::Pair(items) => format!("({})", joined(&**items, repr)),
        Value::Record(record, items) => {
            let members = record.members.iter().zip(items);
            let members = joined(members, |(member, item)| {
                format!("{}={}", identifier(member.name()), repr(item))
            });
            format!("{}({members})", record.name)
        }
    }
}
