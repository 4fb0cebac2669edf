//! One operation in Singular: its procedure, help and example, and its entry in the module's table.

use basepoints::operations::{Argument, Host, Operation, Type};

use super::shape::Shape;
use super::{beside, escaped};

pub struct Procedure {
    pub operation: &'static Operation,
    pub shape: Shape,
    name: String,
    /// A letter for each argument, since Singular reserves many words.
    letters: Vec<String>,
}

/// The `bp_kind` that the module reads an argument as, the letters for it, and what may be given.
fn parameter(argument: &Argument) -> (&'static str, &'static str, String) {
    let (kind, letters, given) = match argument.kind.plain() {
        Type::Cluster if argument.name == "curve" => (
            "CLUSTER",
            "C",
            "poly, ideal, bpcurve, bptopology or bpcluster",
        ),
        Type::Cluster => ("CLUSTER", "KLM", "bpcluster, bptopology, ideal or poly"),
        Type::Curve => ("CURVE", "CDE", "bpcurve, ideal, poly or string"),
        Type::Topology => (
            "TOPOLOGY",
            "CDE",
            "bptopology, bpcurve, ideal, poly or string",
        ),
        Type::Ideal => ("IDEAL", "IJH", "ideal or poly"),
        Type::Forms => (
            "FORMS",
            "IJH",
            "ideal or poly, in two variables or homogeneous in three",
        ),
        Type::List(Type::Cluster) => ("CLUSTERS", "LM", "list of bpcluster or of places"),
        Type::Point => ("POINT", "P", "list of two numbers"),
        Type::Polynomial => ("IDEAL", "fgh", "poly"),
        Type::Rational => (
            "RATIONAL",
            "cde",
            "int, number, bprational or a string such as \"5/6\"",
        ),
        Type::Boolean => ("BOOLEAN", "ijk", "int, 1 or 0"),
        Type::Integer | Type::SmallInteger => ("INTEGER", "nmk", "int or bigint"),
        Type::Index if argument.name == "branch" => ("INDEX", "b", "int"),
        Type::Index => ("INDEX", "pq", "int"),
        Type::Integers => ("INTEGERS", "wv", "intvec or bigintmat"),
        Type::Choice(_) => return ("TEXT", "su", argument.kind.plain().to_string()),
        Type::Text => ("TEXT", "su", "string"),
        other => panic!("Singular's module reads no argument of the type {other}"),
    };
    (kind, letters, given.into())
}

/// An argument of the table's example, as an expression of Singular.
fn expression(kind: Type, text: &str) -> String {
    let is_fraction = text.chars().all(|c| c.is_ascii_digit() || "-/".contains(c));
    match kind.plain() {
        Type::Index => (text.parse::<u64>().expect("an index is a number") + 1).to_string(),
        Type::Integers => format!("intvec({text})"),
        Type::Point => format!("list({text})"),
        Type::List(Type::Cluster) => {
            let located = text.split(';').map(|entry| {
                let (ideal, point) = entry.trim().rsplit_once(" at ").unwrap_or((entry, "0, 0"));
                format!("basePoints(ideal({ideal}), list({point}))")
            });
            format!("list({})", located.collect::<Vec<_>>().join(", "))
        }
        Type::Integer | Type::SmallInteger | Type::Rational if is_fraction => text.into(),
        Type::Boolean => u8::from(matches!(text, "true" | "1")).to_string(),
        kind if kind.is_geometric() && !text.contains('=') => match text.contains(',') {
            true => format!("ideal({text})"),
            false => text.into(),
        },
        _ => format!("\"{}\"", escaped(text)),
    }
}

fn has_polynomials(kind: Type) -> bool {
    match kind.plain() {
        Type::List(item) => has_polynomials(*item),
        Type::Pair(first, second) => has_polynomials(*first) || has_polynomials(*second),
        Type::Record(record) => record.members.iter().any(|m| has_polynomials(m.kind)),
        plain => matches!(plain, Type::Polynomial | Type::Ideal | Type::Forms),
    }
}

impl Procedure {
    pub fn new(operation: &'static Operation) -> Self {
        let mut letters = Vec::new();
        for (argument, position) in operation.arguments.iter().zip(1..) {
            let mut free = parameter(argument).1.chars().map(String::from);
            let letter = free.find(|letter| !letters.contains(letter));
            letters.push(letter.unwrap_or_else(|| format!("a{position}")));
        }
        Self {
            operation,
            shape: Shape::of(operation),
            name: (operation.operator)
                .map_or_else(|| operation.name_in(Host::Singular), Into::into),
            letters,
        }
    }

    fn required(&self) -> usize {
        let arguments = self.operation.arguments.iter();
        arguments.filter(|argument| argument.is_required()).count()
    }

    /// Such as `branchParametrisation(C,b[,n][,P])`.
    pub fn usage(&self) -> String {
        if self.operation.operator.is_some() {
            return self.letters[..2].join(&format!(" {} ", self.name));
        }
        let (required, optional) = self.letters.split_at(self.required());
        let optional: String = optional
            .iter()
            .flat_map(|letter| ["[,", letter, "]"])
            .collect();
        format!("{}({}{optional})", self.name, required.join(","))
    }

    /// As a phrase, the way Singular's libraries list their procedures.
    pub fn summary(&self) -> String {
        let summary = self.operation.summary();
        match summary.split(' ').next() {
            Some(word) if word.ends_with("'s") => summary.into(),
            _ => summary[..1].to_lowercase() + &summary[1..],
        }
    }

    fn example_call(&self) -> String {
        let given = self.operation.arguments.iter().zip(self.operation.example);
        let given = given.map(|(argument, text)| {
            let given = expression(argument.kind, text);
            // Singular finds an operator by the types of its operands.
            match (self.operation.operator, argument.kind) {
                (Some(_), Type::Cluster) => format!("basePoints({given})"),
                (Some(_), Type::Curve) => format!("puiseuxBranches({given})"),
                (Some(_), Type::Topology) => format!("branchTopology({given})"),
                _ => given,
            }
        });
        let given: Vec<_> = given.collect();
        match self.operation.operator {
            Some(symbol) => given.join(&format!(" {symbol} ")),
            None => format!("{}({})", self.name, given.join(", ")),
        }
    }

    fn example(&self) -> String {
        let call = self.example_call();
        let statements = match self.shape.types[..] {
            ["intmat", ..] => vec![format!("print({call})")],
            ["ring"] => {
                let mut names = self.shape.names();
                if names.is_empty() {
                    names.push("listvar(S)");
                }
                let opening = [format!("def S = {call}"), "setring S".into()];
                (opening.into_iter().chain(names.into_iter().map(Into::into))).collect()
            }
            _ => vec![call],
        };
        statements
            .iter()
            .map(|line| format!("  {line};\n"))
            .collect()
    }

    fn help(&self) -> String {
        let mut text = beside("USAGE:", &format!("{};", self.usage()), 10);
        for (argument, letter) in self.operation.arguments.iter().zip(&self.letters) {
            let mut line = format!("{}.", parameter(argument).2);
            // What follows is in the syntax of the command.
            let help = argument
                .help()
                .split(", such as '")
                .next()
                .unwrap_or_default();
            if !help.is_empty() {
                line += &format!(" {}.", help.replace("t^N", &format!("t^{letter}")));
            }
            if let Some(default) = argument.default {
                line += &format!(" The default is {}.", expression(argument.kind, default));
            }
            text += &beside(&format!("{:10}{letter}:", ""), &line, 13);
        }
        let description = crate::text::description(self.operation);
        let purpose = description
            .split(" The subcommand")
            .next()
            .unwrap_or_default();
        text += &beside("PURPOSE:", purpose, 10);
        text += &self.shape.help("RETURN:", "", "", 10);
        let example = format!("example {}; shows an example", self.name);
        escaped(&(text + &beside("EXAMPLE:", &example, 10)))
    }

    pub fn definition(&self) -> String {
        // A list that is alone in `#` loses its brackets, so a point must not be alone there.
        let kinds = || {
            self.operation
                .arguments
                .iter()
                .map(|argument| argument.kind.plain())
        };
        let is_one_list = kinds().any(|kind| kind == Type::Point)
            && !kinds().any(|kind| matches!(kind, Type::List(_)));
        let required = &self.letters[..if is_one_list { 0 } else { self.required() }];
        let mut declared: Vec<_> = required.iter().map(|name| format!("def {name}")).collect();
        let mut passed = required.to_vec();
        if required.len() < self.letters.len() {
            declared.push("list #".into());
            passed.push("#".into());
        }
        format!(
            "\nproc {name}({})\n\"{}\"\n{{\n  return(Basepoints_core::run(\"{name}\", {}));\n}}\n\
             example\n{{\n  \"EXAMPLE:\"; echo = 2;\n  ring R = 0,(x,y),ds;\n{}}}\n",
            declared.join(", "),
            self.help(),
            passed.join(", "),
            self.example(),
            name = self.name,
        )
    }

    pub fn entry(&self) -> String {
        let (name, arguments) = (self.operation.name, self.operation.arguments);
        let parameters = arguments.iter().map(|argument| {
            let counts = match (arguments[0].kind, argument.kind.plain(), argument.name) {
                (Type::Cluster, Type::Index, "index") => ", \"point\"",
                (Type::Curve | Type::Topology, Type::Index, "branch") => ", \"branch\"",
                _ => "",
            };
            match parameter(argument).0 {
                "POINT" => "{POINT}".into(),
                kind => format!("{{BP_KIND_{kind}{counts}}}"),
            }
        });
        let parameters = parameters.collect::<Vec<_>>().join(", ");
        let result = match self.shape.code(None) {
            None => format!("{{}}, adapters::{name}"),
            Some(shape) if has_polynomials(self.operation.result) => shape + ", nullptr, true",
            Some(shape) => shape,
        };
        format!(
            "      {{\"{}\",\n       {{\"{name}\", {{{parameters}}}, {},\n        {result}}}}},\n",
            self.name,
            self.required(),
        )
    }

    pub fn check(&self) -> String {
        let (name, types) = (&self.name, self.shape.types.join(" "));
        format!(
            "checkType(\"{name}\", typeof({}), \"{types}\");\n",
            self.example_call()
        )
    }
}
