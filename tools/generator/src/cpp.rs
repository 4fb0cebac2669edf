//! The member functions of C++, with their results, help and examples.

use basepoints::operations::{Argument, Host, Operation, Record, TOPICS, Type};

use crate::text::{description, wrapped};
use crate::{File, NOTICE, operations};

/// Each serves for those before it, so its operations derive from theirs.
const CLASSES: [&str; 4] = ["Cluster", "Topology", "Curve", "Ideal"];

/// The results that were released as another type than the table's.
const RELEASED_RESULTS: [(&str, &str); 9] = [
    ("coordinates", "Coordinates"),
    ("fixed_factors", "FixedFactors"),
    ("milnor_number", "std::int64_t"),
    ("parametrisation", "Ideal"),
    ("separating_order", "std::uint64_t"),
    ("stages", "std::vector<Stage>"),
    ("topological_zeta_function", "ZetaFunction"),
    ("values_of", "std::vector<std::vector<Extended>>"),
    (
        "zariski_factors",
        "std::vector<std::pair<std::size_t, std::int64_t>>",
    ),
];
/// The operations that adapters.hpp defines, and its structs.
const ADAPTED: [&str; 3] = ["fixed_factors", "parametrisation", "values_of"];
const ADAPTED_RECORDS: [&str; 4] = ["Coordinates", "FixedFactors", "Stage", "ZetaFunction"];
/// It was released as a member of `Cluster`, where it is written by hand.
const MEMBER_OPERATOR: &str = "+";

const KEYWORDS: &str = "and auto break case char class const default delete do double else \
    explicit export extern float for friend if inline int long new not operator or private public \
    register return short signed static switch template this union unsigned using virtual void";

fn identifier(name: &str) -> String {
    let is_keyword = KEYWORDS.split(' ').any(|keyword| keyword == name);
    format!("{name}{}", if is_keyword { "_" } else { "" })
}

fn name(operation: &Operation) -> String {
    let own = || identifier(&operation.name_in(Host::Cpp));
    (operation.operator).map_or_else(own, |symbol| format!("operator{symbol}"))
}

fn type_name(kind: Type) -> String {
    match kind {
        Type::Boolean => "bool".into(),
        Type::SmallInteger => "std::int64_t".into(),
        Type::Index => "std::size_t".into(),
        Type::Integer | Type::Rational | Type::Extended(Type::Integer | Type::Rational) => {
            "Rational".into()
        }
        Type::Text | Type::Choice(_) => "std::string".into(),
        Type::Polynomial | Type::Algebraic | Type::Ideal | Type::Point => "Ideal".into(),
        Type::Forms => "Forms".into(),
        Type::Cluster => "Cluster".into(),
        Type::Curve => "Curve".into(),
        Type::Topology => "Topology".into(),
        Type::Integers => "Integers".into(),
        Type::Indices => "Indices".into(),
        Type::Matrix => "Matrix".into(),
        Type::Extended(Type::SmallInteger) => "Extended".into(),
        Type::Extended(inner) | Type::Optional(inner) => {
            format!("std::optional<{}>", type_name(*inner))
        }
        Type::List(inner) => format!("std::vector<{}>", type_name(*inner)),
        Type::Pair(a, b) => format!("std::pair<{}, {}>", type_name(*a), type_name(*b)),
        Type::Record(record) => record.name.into(),
    }
}

fn released_result(operation: &Operation) -> Option<&'static str> {
    let entry = (RELEASED_RESULTS.iter()).find(|entry| entry.0 == operation.name);
    entry.map(|entry| entry.1)
}

fn result(operation: &Operation) -> String {
    released_result(operation).map_or_else(|| type_name(operation.result), Into::into)
}

/// The class of the first argument, unless the operation is a free function.
fn owner(operation: &Operation) -> Option<String> {
    let first = operation.arguments[0];
    let is_member = operation.operator.is_none() && first.is_required();
    (is_member && first.kind.is_local()).then(|| type_name(first.kind))
}

/// An ideal is moved with `at`, so the members keep their released parameters.
fn arguments(operation: &Operation) -> Vec<&'static Argument> {
    let all = operation.arguments.iter();
    all.filter(|a| a.kind.plain() != Type::Point).collect()
}

fn located_cluster(text: &str) -> String {
    let (ideal, point) = text.rsplit_once(" at ").unwrap_or((text, "0, 0"));
    format!("Ideal({:?}).at({point:?}).base_points()", ideal.trim())
}

fn literal(kind: Type, text: &str) -> String {
    match kind.plain() {
        Type::SmallInteger | Type::Index => text.into(),
        Type::Rational => format!("Rational({text:?})"),
        Type::Integers => format!("Integers{{{text}}}"),
        Type::Polynomial | Type::Ideal | Type::Forms => format!("Ideal({text:?})"),
        Type::List(Type::Cluster) => {
            let clusters: Vec<_> = text.split(';').map(located_cluster).collect();
            format!("{{{}}}", clusters.join(", "))
        }
        Type::Cluster => format!("base_points(Ideal({text:?}))"),
        Type::Curve => format!("Curve::from_text({text:?})"),
        Type::Topology => format!("Curve::from_text({text:?}).topology()"),
        _ => format!("{text:?}"),
    }
}

fn parameter(argument: &Argument, has_default: bool) -> String {
    let plain = match argument.kind.plain() {
        Type::SmallInteger => "std::uint64_t".into(),
        kind => type_name(kind),
    };
    let (kind, default) = match (argument.kind, argument.default) {
        (Type::Optional(_), _) => (format!("const std::optional<{plain}> &"), Some("{}".into())),
        (kind, default) => {
            let default = default.map(|text| literal(kind, text));
            match kind {
                Type::SmallInteger | Type::Index => (plain + " ", default),
                _ => (format!("const {plain} &"), default),
            }
        }
    };
    let default = default.filter(|_| has_default);
    let default = default.map_or(String::new(), |value| format!(" = {value}"));
    format!("{kind}{}{default}", identifier(argument.name))
}

/// The name and the parameters. A default that needs a whole class waits for the definition.
fn heading(operation: &Operation, is_definition: bool) -> String {
    let is_member = owner(operation).is_some();
    let arguments = &arguments(operation)[usize::from(is_member)..];
    let waits = (arguments.iter()).any(|a| !a.is_required() && a.kind.is_geometric());
    let parameters = (arguments.iter()).map(|a| parameter(a, waits == is_definition));
    let parameters = parameters.collect::<Vec<_>>().join(", ");
    let qualifier = if is_member { " const" } else { "" };
    format!("{}({parameters}){qualifier}", name(operation))
}

fn example(operation: &Operation) -> String {
    let given = arguments(operation).into_iter().zip(operation.example);
    let all: Vec<_> = given.map(|(a, text)| literal(a.kind, text)).collect();
    if let Some(symbol) = operation.operator {
        return all.join(&format!(" {symbol} "));
    }
    let point = operation.example.get(arguments(operation).len());
    let subject = match owner(operation).as_deref() {
        None => return format!("{}({})", name(operation), all.join(", ")),
        Some(_) if point.is_some() => {
            let ideal = literal(Type::Ideal, operation.example[0]);
            format!("{ideal}.at({:?})", point.unwrap_or(&""))
        }
        Some("Cluster" | "Ideal") => literal(Type::Ideal, operation.example[0]),
        Some(_) => literal(Type::Curve, operation.example[0]),
    };
    format!("{subject}.{}({})", name(operation), all[1..].join(", "))
}

fn declaration(operation: &Operation, indent: &str) -> String {
    let comment = format!("{indent}// ");
    let mut text = format!("\n{}", wrapped(&description(operation), &comment, 120));
    for argument in arguments(operation).iter().filter(|a| !a.help().is_empty()) {
        let line = format!("{}: {}.", identifier(argument.name), argument.help());
        text += &wrapped(&line, &format!("{comment}  "), 120);
    }
    let inline = if indent.is_empty() { "inline " } else { "" };
    let (result, heading) = (result(operation), heading(operation, false));
    text += &format!("{comment}Example: {}\n", example(operation));
    text + &format!("{indent}[[nodiscard]] {inline}{result} {heading};\n")
}

fn generated() -> impl Iterator<Item = &'static Operation> + Clone {
    operations().filter(|operation| operation.operator != Some(MEMBER_OPERATOR))
}

fn members(class: &str) -> impl Iterator<Item = &'static Operation> {
    generated().filter(move |operation| owner(operation).as_deref() == Some(class))
}

fn class(k: usize) -> String {
    let own = CLASSES[k];
    let base = (k.checked_sub(1)).map_or("Argument".into(), |k| format!("Of{}", CLASSES[k]));
    let mut text =
        format!("\nclass Of{own} : public {base} {{\n  public:\n    using {base}::{base};\n");
    for topic in TOPICS {
        let in_topic = |o: &&Operation| topic.operations.iter().any(|t| t.name == o.name);
        for (k, operation) in members(own).filter(in_topic).enumerate() {
            if k == 0 {
                text += &format!("\n    // ---- {}\n", topic.title);
            }
            text += &declaration(operation, "    ");
        }
    }
    let has = |class: &str, wanted: &String| members(class).any(|o| name(o) == *wanted);
    let hidden = members("Cluster").map(name);
    for shared in hidden.filter(|n| own == "Ideal" && (has("Topology", n) || has("Curve", n))) {
        text += "\n    // That of the base points, and not of the branches.\n";
        text += &format!("    using OfCluster::{shared};\n");
    }
    text + "};\n"
}

/// Each after those in it.
fn records() -> Vec<&'static Record> {
    let mut all = Vec::new();
    let plain = operations().filter(|operation| released_result(operation).is_none());
    for record in plain.flat_map(|operation| operation.result.records()) {
        if !all.contains(&record) && !ADAPTED_RECORDS.contains(&record.name) {
            all.push(record);
        }
    }
    all
}

fn structure(record: &Record) -> String {
    let mut text = format!("\n{}", wrapped(record.help(), "// ", 120));
    text += &format!("struct {} {{\n", record.name);
    for member in record.members {
        let (kind, name) = (type_name(member.kind), identifier(member.name()));
        text += &wrapped(member.help(), "    // ", 120);
        text += &format!("    {kind} {name};\n");
    }
    text + "};\n"
}

fn reader(record: &Record) -> String {
    let items = record.members.iter().enumerate();
    let items = items.map(|(k, m)| format!("item<{}>(value, {k})", type_name(m.kind)));
    let (name, items) = (record.name, items.collect::<Vec<_>>().join(", "));
    format!(
        "\ninline {name} read(As<{name}>, const bp_value *value) {{\n    return {{{items}}};\n}}\n"
    )
}

fn definition(operation: &Operation) -> String {
    let mut given: Vec<_> = (arguments(operation).iter())
        .map(|argument| identifier(argument.name))
        .collect();
    let (scope, run) = match owner(operation) {
        Some(class) => {
            given[0] = "*this".into();
            (format!("Of{class}::"), "run")
        }
        None => (String::new(), "detail::run"),
    };
    let (result, heading) = (result(operation), heading(operation, true));
    let call = format!(
        "{run}<{result}>({:?}, {})",
        operation.name,
        given.join(", ")
    );
    let mut text = format!("\ninline {result} {scope}{heading} {{\n    return {call};\n}}\n");
    if operation.operator == Some("==") {
        let opposite = heading.replacen("==", "!=", 1);
        let comparison = given.join(" == ");
        text += &format!("\ninline bool {opposite} {{\n    return !({comparison});\n}}\n");
    }
    text
}

fn header(name: &str, about: &str, included: &str, body: &str) -> File {
    let guard = format!("BASEPOINTS_{}_HPP", name.to_uppercase());
    let about = wrapped(about, "// ", 120);
    let text = format!(
        "// {NOTICE}\n//\n{about}#ifndef {guard}\n#define {guard}\n\n#include \"{included}.hpp\"\n\n\
         namespace basepoints {{\n{body}\n}} // namespace basepoints\n\n#endif\n"
    );
    (format!("bindings/cpp/basepoints/{name}.hpp"), text)
}

fn within(namespace: &str, body: impl Iterator<Item = String>) -> String {
    let body: String = body.collect();
    format!("\nnamespace {namespace} {{\n{body}\n}} // namespace {namespace}\n")
}

fn declarations() -> File {
    let mut body = String::from("\n");
    body.extend(CLASSES.map(|name| format!("class {name};\n")));
    body += "class Forms;\n";
    let names = records().into_iter().map(|record| record.name);
    body.extend((names.chain(ADAPTED_RECORDS)).map(|name| format!("struct {name};\n")));
    body += &within("detail::bases", (0..CLASSES.len()).map(class));
    let free = generated().filter(|operation| owner(operation).is_none());
    body.extend(free.map(|operation| declaration(operation, "")));
    let about = "The operations, as members of Cluster, Topology, Curve and Ideal. Each of these \
        also has the members of those before it: an ideal stands for its branches or its base \
        points. A cluster that keeps its ideal has them all. calls.hpp and adapters.hpp have the structs.";
    header("operations", about, "dispatch", &body)
}

fn definitions() -> File {
    let defined = generated().filter(|operation| !ADAPTED.contains(&operation.name));
    let (members, free): (Vec<_>, Vec<_>) = defined.partition(|o| owner(o).is_some());
    let mut body: String = records().into_iter().map(structure).collect();
    body += &within("detail", records().into_iter().map(reader));
    body += &within("detail::bases", members.into_iter().map(definition));
    body.extend(free.into_iter().map(definition));
    let about = "The structs that operations return, and the definitions of operations.hpp.";
    header("calls", about, "adapters", &body)
}

fn examples() -> File {
    let line = |o: &Operation| format!("RUN({:?}, {})\n", o.name, example(o));
    let lines: String = operations().map(line).collect();
    let text = format!("// {NOTICE}\n// The example of each operation, for test.cpp.\n{lines}");
    ("bindings/cpp/examples.inc".into(), text)
}

pub fn files() -> Vec<File> {
    vec![declarations(), definitions(), examples()]
}
