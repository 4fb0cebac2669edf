//! The functions of Macaulay2, their exports and their help pages.

use basepoints::operations::{Argument, Host, Operation, TOPICS, Type};

use crate::text::wrapped;
use crate::{File, NOTICE, operations};

const FOLDER: &str = "bindings/macaulay2/BasePoints/generated";
const WIDTH: usize = 100;

/// Functions of Macaulay2's own, which get methods for our types and are not exported.
const FOREIGN: &[&str] = &["isIsomorphic"];

fn name(operation: &Operation) -> String {
    operation.name_in(Host::Macaulay2)
}

fn is_foreign(operation: &Operation) -> bool {
    operation.operator.is_some() || FOREIGN.contains(&name(operation).as_str())
}

/// Whether it makes its function, which later operations of the same name add methods to.
fn makes_function(operation: &Operation) -> bool {
    let first = operations().find(|other| name(other) == name(operation));
    !is_foreign(operation) && first.is_some_and(|first| first.name == operation.name)
}

fn function(operation: &Operation) -> String {
    (operation.operator).map_or_else(|| name(operation), |symbol| format!("symbol {symbol}"))
}

/// The option that an argument is. `Strategy` is what Macaulay2 calls a choice of method.
fn option(operation: &Operation, argument: &Argument) -> Option<&'static str> {
    let is_method = argument.name == "method" && argument.default.is_some();
    match argument.kind {
        Type::Optional(Type::Point) => Some("Center"),
        _ => (is_method && makes_function(operation)).then_some("Strategy"),
    }
}

/// A foreign function takes only our own types, and those know their point.
fn arguments(operation: &Operation) -> Vec<&'static Argument> {
    let is_taken = |a: &&Argument| !is_foreign(operation) || option(operation, a).is_none();
    operation.arguments.iter().filter(is_taken).collect()
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

fn key(member: &str) -> String {
    quoted(&member.replace('_', " "))
}

/// The type as types.m2 has it. A record takes a line for each member, after `indent`.
fn data_type(kind: Type, indent: &str) -> String {
    let inner = |kind: &Type| data_type(*kind, indent);
    match kind {
        Type::Boolean => "aBoolean".into(),
        Type::Integer | Type::SmallInteger | Type::Index => "anInteger".into(),
        Type::Rational => "aRational".into(),
        Type::Text | Type::Choice(_) => "aText".into(),
        Type::Polynomial => "aPolynomial".into(),
        Type::Algebraic => "anAlgebraic".into(),
        Type::Ideal => "anIdeal".into(),
        Type::Forms => "someForms".into(),
        Type::Point => "aCenter".into(),
        Type::Cluster => "aCluster".into(),
        Type::Curve => "aCurve".into(),
        Type::Topology => "aTopology".into(),
        Type::Integers | Type::Indices => "someIntegers".into(),
        Type::Matrix => "aMatrix".into(),
        Type::Extended(finite) => format!("orInfinity {}", inner(finite)),
        Type::Optional(present) => format!("orNull {}", inner(present)),
        Type::List(item) => format!("listOf {}", inner(item)),
        Type::Pair(first, second) => format!("pairOf({}, {})", inner(first), inner(second)),
        Type::Record(record) => {
            let indent = format!("{indent}    ");
            let members = record.members.iter().map(|member| {
                let kind = data_type(member.kind, &indent);
                format!("\n{indent}{} => {kind}", key(member.name()))
            });
            format!("recordOf {{{}}}", joined(members, ","))
        }
    }
}

fn joined(items: impl IntoIterator<Item = String>, separator: &str) -> String {
    items.into_iter().collect::<Vec<_>>().join(separator)
}

fn declaration(operation: &Operation) -> String {
    let arguments = arguments(operation).into_iter().map(|argument| {
        let kind = match argument.kind.plain() {
            Type::List(Type::Cluster) => "someClusters".into(),
            kind => data_type(kind, ""),
        };
        match (option(operation, argument), argument.default) {
            (Some("Strategy"), Some(default)) => format!("strategy {}", quoted(default)),
            (None, _) if !argument.is_required() => format!("optional {kind}"),
            _ => kind,
        }
    });
    let start = match (makes_function(operation), is_foreign(operation)) {
        (true, _) => format!("{} = operation(", name(operation)),
        (_, true) => format!("installInForeign({}, ", function(operation)),
        _ => format!("install({}, ", function(operation)),
    };
    format!(
        "\n-- {}.\n{start}\"{}\", {{{}}}, {})\n",
        operation.summary(),
        operation.name,
        joined(arguments, ", "),
        data_type(operation.result, "")
    )
}

/// The class of a value of this type.
fn class(kind: Type) -> &'static str {
    match kind {
        Type::Boolean => "Boolean",
        Type::Integer | Type::SmallInteger | Type::Index => "ZZ",
        Type::Rational => "QQ",
        Type::Text | Type::Choice(_) => "String",
        Type::Polynomial | Type::Algebraic => "RingElement",
        Type::Ideal | Type::Forms => "Ideal",
        Type::Cluster => "WeightedCluster",
        Type::Curve => "CurveBranches",
        Type::Topology => "CurveTopology",
        Type::Integers | Type::Indices | Type::Point | Type::List(_) => "List",
        Type::Matrix => "Matrix",
        Type::Extended(inner) | Type::Optional(inner) => class(*inner),
        Type::Pair(..) => "Sequence",
        Type::Record(_) => "HashTable",
    }
}

/// The pieces of hypertext that say more of a value than its class does.
fn details(kind: Type) -> Vec<String> {
    let or = |inner: &Type, special| {
        let comma = if details(*inner).is_empty() { "" } else { ", " };
        [
            details(*inner),
            vec![format!("\"{comma}or \", TO {special}")],
        ]
        .concat()
    };
    match kind {
        Type::Extended(inner) => or(inner, "infinity"),
        Type::Optional(inner) => or(inner, "null"),
        Type::List(item) => vec![format!("\"each entry \", {}", described(*item))],
        Type::Pair(first, second) => {
            let (first, second) = (described(*first), described(*second));
            vec![format!("\"of \", {first}, \" and \", {second}")]
        }
        Type::Integers | Type::Indices => vec![format!("\"of {kind}\"")],
        Type::Algebraic => vec![quoted("written with the root r")],
        Type::Choice(_) => vec![quoted(&kind.to_string())],
        Type::Record(_) => vec![quoted("with the keys below")],
        _ => Vec::new(),
    }
}

/// A list of the keys of each record in this type, with those of its own records under them.
fn key_lists(kind: Type, indent: &str) -> Vec<String> {
    match kind {
        Type::Extended(inner) | Type::Optional(inner) | Type::List(inner) => {
            key_lists(*inner, indent)
        }
        Type::Pair(first, second) => [first, second].map(|t| key_lists(*t, indent)).concat(),
        Type::Record(record) => {
            let indent = format!("{indent}    ");
            let members = record.members.iter().map(|member| {
                let own = [
                    format!("TT {}, \": \"", quoted(&key(member.name()))),
                    described(member.kind),
                    quoted(&format!(". {}", member.help())),
                ];
                let pieces = own.into_iter().chain(key_lists(member.kind, &indent));
                format!("\n{indent}LI {{{}}}", joined(pieces, ", "))
            });
            vec![format!("UL {{{}}}", joined(members, ","))]
        }
        _ => Vec::new(),
    }
}

fn described(kind: Type) -> String {
    match details(kind).join(", ").as_str() {
        "" => format!("ofClass {}", class(kind)),
        details => format!("ofClass {}, \", \", {details}", class(kind)),
    }
}

/// An argument of the table's example, in Macaulay2's syntax.
fn example_argument(operation: &Operation, kind: Type, text: &str) -> String {
    match kind.plain() {
        // The function that it shares would take an ideal for something else.
        Type::Cluster if !makes_function(operation) => format!("basePoints ideal({text})"),
        Type::Curve | Type::Topology if !makes_function(operation) => {
            format!("branches {{{text}}}")
        }
        Type::Ideal | Type::Forms | Type::Cluster | Type::Curve | Type::Topology => {
            format!("ideal({text})")
        }
        Type::List(Type::Cluster) => {
            let clusters = text.split(';').map(|entry| {
                let (ideal, point) = entry.trim().rsplit_once(" at ").unwrap_or((entry, "0, 0"));
                format!("basePoints(ideal({ideal}), Center => {{{point}}})")
            });
            format!("{{{}}}", joined(clusters, ", "))
        }
        Type::Integers | Type::Indices | Type::Point => format!("{{{text}}}"),
        Type::Text | Type::Choice(_) => quoted(text),
        _ => text.into(),
    }
}

/// A call with these texts for the first arguments.
fn call(operation: &Operation, texts: impl Iterator<Item = String>) -> String {
    let arguments = operation.arguments.iter().zip(texts);
    let arguments = arguments.map(|(argument, text)| match option(operation, argument) {
        Some(option) => format!("{option} => {text}"),
        None => text,
    });
    match operation.operator {
        Some(symbol) => joined(arguments, &format!(" {symbol} ")),
        None => format!("{}({})", name(operation), joined(arguments, ", ")),
    }
}

fn input(operation: &Operation, argument: &Argument) -> String {
    let kind = argument.kind.plain();
    let mut phrases = Vec::new();
    if matches!(kind, Type::Cluster | Type::Curve | Type::Topology) && makes_function(operation) {
        phrases.push("or an ideal".into());
    }
    if kind == Type::Forms {
        phrases.push("in two variables, or homogeneous in a ring of three".into());
    }
    if let Type::Choice(_) = kind {
        phrases.push(kind.to_string());
    }
    if !argument.help().is_empty() {
        phrases.push(uncapitalised(argument.help()));
    }
    let name = match option(operation, argument) {
        Some(option) => option.into(),
        None => {
            phrases.extend(argument.default.map(|text| format!("by default {text}")));
            quoted(argument.name)
        }
    };
    match phrases.join("; ").as_str() {
        "" => format!("{name} => {}", class(kind)),
        help => format!("{name} => {} => {}", class(kind), quoted(help)),
    }
}

/// A person's name keeps its capital.
fn uncapitalised(summary: &str) -> String {
    match summary.split_once(' ') {
        Some((word, rest)) if !word.contains(['\'', '-']) => word.to_lowercase() + " " + rest,
        _ => summary.into(),
    }
}

fn page(operation: &Operation) -> String {
    let (arguments, result) = (arguments(operation), operation.result);
    let required = arguments.iter().filter(|a| a.is_required()).count();
    let key = if makes_function(operation) {
        name(operation)
    } else {
        let classes = arguments[..required].iter().map(|a| class(a.kind).into());
        format!("({}, {})", function(operation), joined(classes, ", "))
    };
    let positional = arguments.iter().filter(|a| option(operation, a).is_none());
    let usage = (required..=positional.count()).map(|count| {
        let names = arguments[..count].iter().map(|a| a.name.into());
        quoted(&call(operation, names))
    });
    let texts = arguments.iter().zip(operation.example);
    let example = texts.map(|(argument, text)| example_argument(operation, argument.kind, text));
    let paragraphs = operation.details().into_iter().map(|text| quoted(&text));
    let inputs = arguments.iter().map(|argument| input(operation, argument));
    let parts = [
        format!("\"{}\", {key}", operation.name),
        quoted(&uncapitalised(operation.summary())),
        format!("{{{}}}", joined(usage, ", ")),
        format!("{{{}}}", joined(inputs, ",\n        ")),
        match details(result).join(", ").as_str() {
            "" => class(result).into(),
            details => format!("{} => {{{details}}}", class(result)),
        },
        format!("{{{}}}", key_lists(result, "    ").join(", ")),
        format!("{{{}}}", joined(paragraphs, ",\n        ")),
        quoted(&call(operation, example)),
    ];
    format!("\noperationPage({})\n", parts.join(",\n    "))
}

pub fn files() -> Vec<File> {
    let made = operations().filter(|operation| makes_function(operation));
    let exports = joined(made.map(|operation| quoted(&name(operation))), ", ");
    let exports = wrapped(&exports, "    ", WIDTH);
    let mut functions = format!("-- {NOTICE}\n\nexport {{\n{}}}\n", exports.trim_end());
    let mut help = format!("-- {NOTICE}\n");
    for topic in TOPICS {
        functions += &format!("\n---- {} ----\n", topic.title);
        help += &format!("\ntopic {}\n", quoted(topic.title));
        for operation in topic.operations.iter().filter(|o| o.is_in_hosts) {
            functions += &declaration(operation);
            help += &page(operation);
        }
    }
    vec![
        (format!("{FOLDER}/operations.m2"), functions),
        (format!("{FOLDER}/help.m2"), help),
    ]
}
