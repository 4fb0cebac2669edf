//! The functions, methods and records of Python.

mod example;
mod types;

use basepoints::operations::{Argument, Host, Operation, Record, TOPICS, Type};

use crate::text::wrapped;
use crate::{File, NOTICE, operations};
use types::{annotation, identifier, literal, parameter_annotation};

const WIDTH: usize = 100;

/// What a generated file may import, in groups and in the order that linters want.
const IMPORTS: [&[(&str, &[&str])]; 2] = [
    &[
        ("collections.abc", &["Iterable"]),
        ("dataclasses", &["dataclass"]),
        ("fractions", &["Fraction"]),
        ("typing", &["TYPE_CHECKING", "Literal", "SupportsIndex"]),
    ],
    &[
        (
            "._arguments",
            &["Whole", "choice", "cluster_list", "numeric", "pair"],
        ),
        ("._call", &["call"]),
        ("._object", &["Record"]),
        ("._polynomial", &["Polynomial"]),
        ("._records", &[]),
        (
            "._types",
            &[
                "ClusterLike",
                "ClusterOrPlace",
                "CurveLike",
                "Field",
                "FormsLike",
                "IdealLike",
                "Infinity",
                "Native",
                "Point",
                "RationalLike",
                "TopologyLike",
                "Variables",
            ],
        ),
    ],
];

/// These modules import the generated ones.
const CLASSES: &[(&str, &[&str])] = &[
    ("._cluster", &["Cluster"]),
    ("._curve", &["Curve", "Topology"]),
    ("._ideal", &["Ideal"]),
];

/// Each has the methods of the one before, since it serves where that is expected.
const RECEIVERS: [(&str, &[Type]); 4] = [
    ("Topology", &[Type::Cluster, Type::Topology]),
    ("Curve", &[Type::Curve]),
    ("Cluster", &[Type::Ideal, Type::Polynomial]),
    ("Ideal", &[Type::Forms]),
];

fn name_of(operation: &Operation) -> String {
    identifier(&operation.name_in(Host::Python))
}

fn all_records() -> Vec<&'static Record> {
    let mut records: Vec<_> = operations().flat_map(|o| o.result.records()).collect();
    records.sort_by_key(|record| record.name.to_lowercase());
    records.dedup();
    records
}

/// Items in brackets: on one line if they fit, and else one on each.
fn bracketed(indent: &str, before: &str, items: &[String], after: &str) -> String {
    let line = format!("{indent}{before}{}{after}\n", items.join(", "));
    if line.len() <= WIDTH + 20 {
        return line;
    }
    let lines = items.iter().map(|item| format!("{indent}    {item},\n"));
    let lines: String = lines.collect();
    format!("{indent}{before}\n{lines}{indent}{after}\n")
}

fn docstring(paragraphs: &[String]) -> String {
    let text = paragraphs.join("\n");
    let raw = if text.contains('\\') { "r" } else { "" };
    format!("    {raw}\"\"\"{}    \"\"\"\n", text.trim_start())
}

/// Names with their meanings, under a heading.
fn section(heading: &str, entries: impl Iterator<Item = (String, String)>) -> String {
    let entries = entries.map(|(name, help)| {
        let entry = format!("{name}: {}.", help.trim_end_matches('.'));
        wrapped(&entry, &" ".repeat(12), WIDTH).split_off(4)
    });
    format!("    {heading}:\n{}", entries.collect::<String>())
}

fn argument_help(argument: &Argument) -> String {
    let serving = match argument.kind.plain() {
        _ if !argument.help().is_empty() => argument.help(),
        Type::Cluster => "A Cluster; or polynomials or branches, for their base points",
        Type::Topology => "A Topology or a Curve; or polynomials, for their branches",
        Type::Curve => "A Curve; or polynomials, for their branches",
        Type::Ideal => "Polynomials: text, SymPy's or Sage's",
        Type::Polynomial => "A polynomial: text, SymPy's or Sage's",
        Type::Forms => "Polynomials in two variables, or homogeneous ones in three",
        other => return format!("The {other}"),
    };
    serving.into()
}

fn help(operation: &'static Operation) -> String {
    let sentences = [
        vec![format!("{}.", operation.summary())],
        operation.details(),
    ];
    let mut paragraphs: Vec<_> = (sentences.concat().iter())
        .map(|paragraph| wrapped(paragraph, "    ", WIDTH))
        .collect();
    let arguments = (operation.arguments.iter()).map(|a| (identifier(a.name), argument_help(a)));
    let ring = "The ring, for polynomials that do not know theirs";
    let ring = ("field, variables".into(), ring.into());
    paragraphs.push(section("Args", arguments.chain([ring])));
    paragraphs.push(example::doctest(operation, &name_of(operation)));
    docstring(&paragraphs)
}

fn function(operation: &'static Operation) -> String {
    let (mut parameters, mut given) = (Vec::new(), Vec::new());
    let mut keywords = vec!["*".to_owned()];
    for argument in operation.arguments {
        let name = identifier(argument.name);
        let default = match argument.default {
            Some(text) => format!(" = {}", literal(argument.kind, text)),
            None if argument.is_required() => String::new(),
            None => " = None".into(),
        };
        let kind = parameter_annotation(argument.kind);
        match argument.kind {
            Type::Optional(Type::Point) => &mut keywords,
            _ => &mut parameters,
        }
        .push(format!("{name}: {kind}{default}"));
        given.push(match argument.kind.plain() {
            Type::Forms => format!("Whole({name})"),
            Type::Point => format!("pair({name})"),
            Type::List(Type::Cluster) => format!("cluster_list({name})"),
            kind if kind.is_geometric() => name,
            Type::Choice(_) | Type::Text => format!("choice({name})"),
            _ => format!("numeric({name})"),
        });
    }
    parameters.append(&mut keywords);
    parameters.extend(["field: Field = None", "variables: Variables = None"].map(Into::into));
    let comma = if given.len() == 1 { "," } else { "" };
    let mut passed = vec![
        format!("\"{}\"", operation.name),
        format!("({}{comma})", given.join(", ")),
        "field".into(),
        "variables".into(),
    ];
    let records = operation.result.records();
    passed.extend((all_records().iter().filter(|r| records.contains(r))).map(|r| r.name.into()));
    let opening = format!("def {}(", name_of(operation));
    let closing = format!(") -> {}:", annotation(operation.result));
    format!(
        "\n\n{}{}{}",
        bracketed("", &opening, &parameters, &closing),
        help(operation),
        bracketed("    ", "return call(", &passed, ")")
    )
}

fn record(record: &Record) -> String {
    let members = record.members.iter();
    let helps = (members.clone()).map(|m| (identifier(m.name()), m.help().into()));
    let help = [
        wrapped(record.help(), "    ", WIDTH),
        section("Attributes", helps),
    ];
    let fields = members.map(|m| format!("    {}: {}\n", identifier(m.name()), annotation(m.kind)));
    format!(
        "\n\n@dataclass(frozen=True, eq=False)\nclass {}(Record):\n{}\n{}",
        record.name,
        docstring(&help),
        fields.collect::<String>()
    )
}

fn methods() -> String {
    let (mut text, mut parent) = (String::new(), String::new());
    for (class, kinds) in RECEIVERS {
        text += &format!("\n\nclass {class}Methods{parent}:\n");
        text += &format!("    \"\"\"The operations that take any {class} first.\"\"\"\n\n");
        for operation in operations().filter(|o| kinds.contains(&o.arguments[0].kind)) {
            text += &format!("    {0} = _operations.{0}\n", name_of(operation));
        }
        parent = format!("({class}Methods)");
    }
    text.trim_end().to_owned() + "\n"
}

/// The imports of the names that `code` uses outside its docstrings, and does not define.
fn imports(code: &str, modules: &[(&str, &[&str])], indent: &str) -> String {
    let outside: String = code.split("\"\"\"").step_by(2).collect();
    let words: Vec<_> = (outside.split(|c: char| !c.is_alphanumeric() && c != '_')).collect();
    let is_needed = |name: &&str| words.contains(name) && !code.contains(&format!("class {name}("));
    let records: Vec<_> = all_records().iter().map(|record| record.name).collect();
    let lines = modules.iter().map(|&(module, names)| {
        let names = if names.is_empty() { &records } else { names };
        let needed = names.iter().copied().filter(is_needed);
        let needed: Vec<String> = needed.map(Into::into).collect();
        let opening = format!("from {module} import ");
        match bracketed(indent, &opening, &needed, "") {
            _ if needed.is_empty() => String::new(),
            line if line.lines().count() == 1 => line,
            _ => bracketed(indent, &(opening + "("), &needed, ")"),
        }
    });
    lines.collect()
}

/// What follows the docstring of a module that exports `names`.
fn module(mut names: Vec<String>, definitions: &str) -> String {
    names.sort();
    let quoted: Vec<_> = names.iter().map(|name| format!("\"{name}\"")).collect();
    let mut code = bracketed("", "__all__ = [", &quoted, "]") + definitions;
    let classes = imports(&code, CLASSES, "    ");
    if !classes.is_empty() {
        code = format!("if TYPE_CHECKING:\n{classes}\n{code}");
    }
    let [standard, own] = IMPORTS.map(|group| imports(&code, group, ""));
    format!("from __future__ import annotations\n\n{standard}\n{own}\n{code}")
}

pub fn files() -> Vec<File> {
    let file = |name: &str, summary: &str, code: String| {
        let text = format!("# {NOTICE}\n\"\"\"{summary}\"\"\"\n\n{code}");
        (format!("bindings/python/basepoints/{name}.py"), text)
    };
    let topics = TOPICS.iter().map(|topic| {
        let functions = topic.operations.iter().filter(|o| o.is_in_hosts);
        format!("\n\n# {}\n", topic.title) + &functions.map(function).collect::<String>()
    });
    let functions = module(
        operations().map(name_of).collect(),
        &topics.collect::<String>(),
    );
    let records = module(
        all_records().iter().map(|r| r.name.into()).collect(),
        &all_records().into_iter().map(record).collect::<String>(),
    );
    vec![
        file("_operations", "A function for each operation.", functions),
        file("_records", "The answers with named members.", records),
        file(
            "_methods",
            "Each function is also a method of what may be its first argument.",
            format!("from . import _operations\n{}", methods()),
        ),
    ]
}
