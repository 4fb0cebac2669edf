//! The functions of Julia, with their result types, help and examples.

mod exports;

use basepoints::operations::{Argument, Host, Operation, Record, TOPICS, Type};

use crate::text::wrapped;
use crate::{File, NOTICE, operations};

/// The results that were released as another type than the table's, and are read as that.
const RELEASED_RESULTS: [(&str, &str); 3] = [
    ("delta_invariant", "BigInt"),
    ("fixed_factors", "Vector{Pair{P,Int}}"),
    ("mixed_multiplicity", "BigInt"),
];
/// Those that a method of `adapted` brings into the released type.
const ADAPTED_RESULTS: [(&str, &str); 4] = [
    ("branch_multiplicities", "Matrix"),
    ("stages", "Vector{NamedTuple}"),
    ("topological_zeta_function", "NamedTuple"),
    ("values_of", "Matrix"),
];
/// What the help says of the members that `adapted` changes.
const ADAPTED_MEMBERS: [(&str, &str, &str); 2] = [
    ("Stage", "generator_values", "Matrix"),
    ("ZetaFunction", "poles", "Vector{Pair{Fraction,Int}}"),
];

const KEYWORDS: &str = "begin break const do else end export for function global if import let \
    local macro module options quote return struct using while";

fn identifier(name: &str) -> String {
    let is_keyword = KEYWORDS.split(' ').any(|keyword| keyword == name);
    format!("{name}{}", if is_keyword { "_" } else { "" })
}

fn entry(table: &[(&str, &'static str)], operation: &Operation) -> Option<&'static str> {
    let found = table.iter().find(|entry| entry.0 == operation.name);
    found.map(|entry| entry.1)
}

/// Whether it holds polynomials of the arguments' ring, whose type is then the parameter `P`.
fn has_parameter(kind: Type) -> bool {
    match kind.plain() {
        Type::Polynomial | Type::Forms => true,
        Type::List(inner) => has_parameter(*inner),
        Type::Pair(a, b) => has_parameter(*a) || has_parameter(*b),
        Type::Record(record) => record.members.iter().any(|m| has_parameter(m.kind)),
        _ => false,
    }
}

fn type_name(kind: Type) -> String {
    match kind {
        Type::Boolean => "Bool".into(),
        Type::Integer => "BigInt".into(),
        Type::SmallInteger | Type::Index => "Int".into(),
        Type::Rational | Type::Extended(Type::Rational) => "Fraction".into(),
        Type::Text | Type::Choice(_) => "String".into(),
        Type::Polynomial => "P".into(),
        Type::Algebraic => "Polynomial".into(),
        Type::Ideal | Type::Point => "Ideal".into(),
        Type::Forms => "Vector{P}".into(),
        Type::Cluster => "Cluster".into(),
        Type::Curve => "Curve".into(),
        Type::Topology => "Topology".into(),
        Type::Integers | Type::Indices => "Vector{Int}".into(),
        Type::Matrix => "Matrix{Int}".into(),
        Type::Extended(Type::Integer | Type::SmallInteger) => "Extended".into(),
        Type::Extended(inner) => format!("Union{{{},Fraction}}", type_name(*inner)),
        Type::Optional(inner) => format!("Union{{{},Nothing}}", type_name(*inner)),
        Type::List(inner) => format!("Vector{{{}}}", type_name(*inner)),
        Type::Pair(a, b) => format!("Tuple{{{},{}}}", type_name(*a), type_name(*b)),
        Type::Record(record) if has_parameter(kind) => format!("{}Record{{P}}", record.name),
        Type::Record(record) => format!("{}Record", record.name),
    }
}

fn result(operation: &Operation) -> String {
    entry(&RELEASED_RESULTS, operation).map_or_else(|| type_name(operation.result), Into::into)
}

/// A type of the generated code, in the names that a user knows.
fn for_help(code: &str) -> String {
    let word = |piece: &str| {
        let (name, mark) = piece.split_at(piece.trim_end_matches(['{', '}', ',']).len());
        let name = match name {
            "P" => "Polynomial",
            "Fraction" => "Rational{BigInt}",
            "Extended" => "Union{BigInt,Rational{BigInt}}",
            _ if name.ends_with("Record") => "NamedTuple",
            _ => name,
        };
        format!("{name}{mark}")
    };
    let code = code.replace("Record{P}", "Record");
    let shown: String = code.split_inclusive(['{', '}', ',']).map(word).collect();
    match code.contains("Record") {
        true => shown.replace("Vector{", "Vector{<:"),
        false => shown,
    }
}

fn literal(kind: Type, text: &str) -> String {
    match kind.plain() {
        Type::SmallInteger => text.into(),
        Type::Index => (text.parse::<u64>()).map_or_else(|_| text.into(), |k| (k + 1).to_string()),
        Type::Rational => text.replace('/', "//"),
        Type::Integers => format!("[{text}]"),
        _ => format!("{text:?}"),
    }
}

/// An operator has no room for the point, which its operands know.
fn arguments(operation: &Operation) -> impl Iterator<Item = &'static Argument> {
    let all = operation.arguments.iter();
    all.filter(|a| operation.operator.is_none() || a.kind.plain() != Type::Point)
}

fn is_keyword(argument: &Argument) -> bool {
    !argument.is_required() && matches!(argument.kind.plain(), Type::Choice(_) | Type::Point)
}

/// What stands between the brackets: the positional arguments, and then the keywords.
fn bracketed<'a>(all: impl Iterator<Item = (&'a Argument, String)>, rest: &[&str]) -> String {
    let (keywords, positional): (Vec<_>, Vec<_>) = all.partition(|pair| is_keyword(pair.0));
    let positional: Vec<_> = positional.into_iter().map(|pair| pair.1).collect();
    let keywords = keywords.iter().map(|pair| pair.1.as_str());
    let keywords: Vec<_> = keywords.chain(rest.iter().copied()).collect();
    let separator = if keywords.is_empty() { "" } else { "; " };
    format!(
        "({}{separator}{})",
        positional.join(", "),
        keywords.join(", ")
    )
}

/// The name and the parameters. Where operations share a name, the first argument's type chooses.
fn heading(operation: &Operation) -> String {
    let name = operation.name_in(Host::Julia);
    let is_shared = operations()
        .filter(|o| o.name_in(Host::Julia) == name)
        .count()
        > 1;
    let parameter = |(k, argument): (usize, &'static Argument)| {
        let annotation = match argument.kind {
            _ if operation.operator.is_some() => format!("::{}", type_name(argument.kind)),
            Type::Topology if is_shared && k == 0 => "::Union{Curve,Topology}".into(),
            Type::Curve if is_shared && k == 0 => "::Curve".into(),
            _ => String::new(),
        };
        let default = match argument.default {
            Some(text) => format!("={}", literal(argument.kind, text)),
            None if argument.is_required() => String::new(),
            None => "=nothing".into(),
        };
        (argument, identifier(argument.name) + &annotation + &default)
    };
    let parameters = arguments(operation).enumerate().map(parameter);
    match operation.operator {
        Some(symbol) => format!("Base.:({symbol}){}", bracketed(parameters, &[])),
        None => name + &bracketed(parameters, &["options..."]),
    }
}

fn example(operation: &Operation) -> String {
    let given = arguments(operation).zip(operation.example);
    let heading = heading(operation);
    let given = given.map(|(argument, text)| {
        let (name, value) = (identifier(argument.name), literal(argument.kind, text));
        let is_typed = heading.contains(&format!("{name}::"));
        let value = match argument.kind {
            Type::Cluster if is_typed => format!("base_points({value})"),
            Type::Curve | Type::Topology if is_typed => format!("branches({value})"),
            _ if is_typed => format!("Ideal({value})"),
            _ if is_keyword(argument) => format!("{name}={value}"),
            _ => value,
        };
        (argument, value)
    });
    let name = operation.name_in(Host::Julia);
    match operation.operator {
        Some(symbol) => (given.map(|pair| pair.1).collect::<Vec<_>>()).join(&format!(" {symbol} ")),
        None if exports::is_exported(&name) => name + &bracketed(given, &[]),
        None => format!("BasePoints.{name}{}", bracketed(given, &[])),
    }
}

fn bullet(text: &str) -> String {
    wrapped(text, "  ", 100).replacen(' ', "-", 1)
}

fn members(record: &Record, operation: &Operation) -> String {
    let mut text = format!("\n{}", wrapped(record.help(), "", 100));
    let is_adapted = entry(&ADAPTED_RESULTS, operation).is_some();
    for member in record.members {
        let name = member.name();
        let mut adapted = ADAPTED_MEMBERS.iter().filter(|_| is_adapted);
        let adapted = adapted.find(|entry| (entry.0, entry.1) == (record.name, name));
        let kind = adapted.map_or_else(|| type_name(member.kind), |entry| entry.2.into());
        text += &bullet(&format!("`{name}::{}`: {}", for_help(&kind), member.help()));
    }
    text
}

fn help(operation: &Operation) -> String {
    let shown = entry(&ADAPTED_RESULTS, operation).map_or_else(|| result(operation), Into::into);
    let mut text = format!("    {} -> {}\n", heading(operation), for_help(&shown));
    let summary = format!("{}.", operation.summary());
    for paragraph in [summary].into_iter().chain(operation.details()) {
        text += &format!("\n{}", wrapped(&paragraph, "", 100));
    }
    let described = |argument: &Argument| {
        let accepted = match argument.kind.plain() {
            Type::Cluster if operation.operator.is_none() => "a cluster, or an ideal".into(),
            Type::Curve => "a curve, or its equation".into(),
            Type::Topology => "a topology, a curve, or its equation".into(),
            Type::Forms => "polynomials in two variables, or homogeneous ones in three".into(),
            Type::Point => "two elements of the field, or their text".into(),
            Type::List(Type::Cluster) => "a vector of clusters or places, or text".into(),
            Type::Index => "an index, from 1".into(),
            kind => kind.to_string(),
        };
        let name = identifier(argument.name);
        bullet(&match argument.help() {
            "" if name == accepted => format!("`{name}`: what [`Ideal`](@ref) takes"),
            "" => format!("`{name}`: {accepted}"),
            help => format!("`{name}`: {help} ({accepted})"),
        })
    };
    text += "\n# Arguments\n";
    text.extend(arguments(operation).map(described));
    if operation.operator.is_none() {
        text += "- `options`: the keywords of [`Ideal`](@ref)\n";
    }
    let records = operation.result.records();
    if !records.is_empty() {
        text += "\n# Result";
    }
    text.extend(records.iter().rev().map(|r| members(r, operation)));
    let text = text + &format!("\n# Example\n```julia\n{}\n```\n", example(operation));
    text.replace('\\', "\\\\").replace('$', "\\$")
}

fn function(operation: &Operation) -> String {
    let tagged = |argument: &Argument| {
        let tag = match argument.kind.plain() {
            Type::Forms => "forms",
            Type::Point => "point",
            Type::List(Type::Cluster) => "clusters",
            kind if kind.is_geometric() => "geometric",
            Type::Index => "index",
            Type::SmallInteger | Type::Rational => "number",
            Type::Integers => "integers",
            _ => "text",
        };
        format!(", :{tag} => {}", identifier(argument.name))
    };
    let given: String = arguments(operation).map(tagged).collect();
    let lambda = match has_parameter(operation.result) {
        true => "P -> ",
        false => "",
    };
    let options = operation.operator.map_or("; options...", |_| "");
    let (name, result) = (operation.name, result(operation));
    let mut body = format!("operate(:{name}, {lambda}{result}{given}{options})");
    if entry(&ADAPTED_RESULTS, operation).is_some() {
        let subject = identifier(operation.arguments[0].name);
        let options = "(; point=point, options...)";
        body = format!("adapted(Val(:{name}), {subject}, {options},\n        {body})");
    }
    let (help, heading) = (help(operation), heading(operation));
    format!("\n\"\"\"\n{help}\"\"\"\n{heading} =\n    {body}\n")
}

pub fn files() -> Vec<File> {
    let mut text = format!("# {NOTICE}\n\n");
    let named = operations().filter(|operation| operation.operator.is_none());
    let mut names: Vec<_> = named.map(|o| o.name_in(Host::Julia)).collect();
    names.retain(|name| exports::is_exported(name));
    names.sort();
    names.dedup();
    text += &wrapped(&format!("export {}", names.join(", ")), "    ", 100)[4..];
    text += "\n# `P` is the type of the polynomials of the ring that was given.\n";
    let mut declared = Vec::new();
    for record in operations().flat_map(|operation| operation.result.records()) {
        if !declared.contains(&record) {
            declared.push(record);
            let members = record.members.iter();
            let members =
                members.map(|m| format!("{}::{}", identifier(m.name()), type_name(m.kind)));
            let members = members.collect::<Vec<_>>().join(", ");
            let name = type_name(Type::Record(record));
            text += &format!("const {name} = @NamedTuple{{{members}}}\n");
        }
    }
    for topic in TOPICS {
        text += &format!("\n# ---- {}\n", topic.title);
        text.extend((topic.operations.iter().filter(|o| o.is_in_hosts)).map(function));
    }
    vec![("bindings/julia/src/operations.jl".into(), text)]
}
