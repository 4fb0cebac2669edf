//! What a result of each type is in Singular. bindings/singular/src/results.hpp has the forms.

use basepoints::operations::{Operation, Type};

use super::beside;

pub struct Shape {
    /// The variant of `Form`.
    form: &'static str,
    /// What `typeof` may say of it; the usual type first.
    pub types: Vec<&'static str>,
    /// What the help says after the type.
    remark: String,
    parts: Vec<Part>,
}

/// A member of a record or a pair, or the items of a list.
struct Part {
    /// Where the help says it is, such as `[2]`; empty if the help leaves it out.
    label: String,
    /// What the help says before the type.
    title: String,
    help: &'static str,
    /// Its name in a ring in t and root.
    name: Option<String>,
    shape: Shape,
}

/// The operations with an adapter in the module, and the type and help of their results.
const ADAPTED: [(&str, &[&str], &str); 6] = [
    (
        "branch_multiplicities",
        &["intmat"],
        " with a row for each branch and a column for each generator; -1 for infinity",
    ),
    (
        "coordinates",
        &["ring"],
        " in t and root over the cluster's field, which holds: poly rootMinpoly, the minimal \
         polynomial of root; ideal slopes, with an entry for each point after the origin on the \
         way; ideal vertical, with 1 where that point is vertical and 0 elsewhere. Conjugate \
         points belong to the different roots. For the origin both ideals are 0",
    ),
    (
        "proximities",
        &["intmat"],
        " with a row of two for each point; 0 for none",
    ),
    (
        "stages",
        &["list"],
        " with a list for each stage: [1] string, its name; [2] bpcluster, its points; [3] \
         intmat, the values of each generator in a row; [4] intvec, the number of each point in \
         the stage before, 0 if it is new; [5] intvec, the points of that stage that were dropped",
    ),
    (
        "topological_zeta_function",
        &["list"],
        ": [1] poly, the numerator and [2] poly, the denominator, both in the first variable of \
         the basering; [3] ideal, the poles; [4] intvec, their orders. Where the basering cannot \
         hold them, as in characteristic p, [1] and [2] are intvec, from the constant coefficient \
         up, and [3] is a list of bprational",
    ),
    (
        "values_of",
        &["intmat", "intvec"],
        " for an ideal, and intvec for a poly; -1 for infinity",
    ),
];

const RING: &str = " in t and root (r below), which holds";

/// The name, help and type of each member of a record or a pair.
fn members(kind: Type) -> Vec<(&'static str, &'static str, Type)> {
    match kind {
        Type::Pair(first, second) => vec![("firstPart", "", *first), ("secondPart", "", *second)],
        Type::Record(record) => (record.members.iter())
            .map(|member| (member.name(), member.help(), member.kind))
            .collect(),
        _ => Vec::new(),
    }
}

/// Whether it is polynomials in t and r and nothing else, and so can live in their ring.
fn is_algebraic(kind: Type) -> bool {
    match kind.plain() {
        Type::List(item) => is_algebraic(*item),
        Type::Pair(first, second) => is_algebraic(*first) && is_algebraic(*second),
        plain => plain == Type::Algebraic,
    }
}

fn name_in_ring(member: &str) -> String {
    match member {
        "minimal_polynomial" => "rootMinpoly".into(),
        "x" | "y" => format!("{member}Series"),
        _ => member.into(),
    }
}

/// The form of a list of `item`, if Singular has a type for such a column.
fn column_form(item: Type) -> Option<&'static str> {
    use Type::{Extended, Integer, Optional, SmallInteger};
    match item {
        Type::Boolean | Integer | SmallInteger | Extended(Integer | SmallInteger) => Some("Vector"),
        Type::Index | Optional(Type::Index) => Some("Vector"),
        Type::Rational | Extended(Type::Rational) => Some("Constants"),
        Type::Polynomial => Some("Generators"),
        _ => None,
    }
}

impl Part {
    fn new(label: impl Into<String>, help: &'static str, shape: Shape) -> Self {
        Self {
            label: label.into(),
            title: String::new(),
            help,
            name: None,
            shape,
        }
    }

    /// The same, with the name that its member has in JSON and the other hosts.
    fn titled(mut self, member: &str) -> Self {
        if !self.help.is_empty() {
            self.title = format!("{member}: ");
        }
        self
    }

    fn in_ring(member: &str, help: &'static str, kind: Type) -> Self {
        let name = name_in_ring(member);
        Self {
            name: Some(name.clone()),
            ..Self::new(format!("{name}:"), help, Shape::within(kind, true))
        }
    }
}

impl Shape {
    fn new(form: &'static str, name: &'static str, remark: &str, parts: Vec<Part>) -> Self {
        Self {
            form,
            types: vec![name],
            remark: remark.into(),
            parts,
        }
    }

    pub fn of(operation: &Operation) -> Self {
        match ADAPTED.iter().find(|entry| entry.0 == operation.name) {
            Some((_, types, remark)) => Self {
                types: types.to_vec(),
                ..Self::new("", "", remark, Vec::new())
            },
            None => Self::within(operation.result, false),
        }
    }

    fn within(kind: Type, is_in_ring: bool) -> Self {
        if !is_in_ring && is_algebraic(kind) {
            return Self::new("Ring", "ring", RING, vec![Part::in_ring("value", "", kind)]);
        }
        let leaf = |name| Self::new("Leaf", name, "", Vec::new());
        match kind {
            Type::Boolean => Self::new("Leaf", "int", ", 1 or 0", Vec::new()),
            Type::Integer | Type::SmallInteger => leaf("bigint"),
            Type::Rational => Self::new("Rational", "number", " or bprational", Vec::new()),
            Type::Index => Self::new("Index", "int", "", Vec::new()),
            Type::Text | Type::Choice(_) => leaf("string"),
            Type::Polynomial | Type::Algebraic => leaf("poly"),
            Type::Ideal | Type::Forms | Type::Point => leaf("ideal"),
            Type::Cluster => leaf("bpcluster"),
            Type::Curve => leaf("bpcurve"),
            Type::Topology => leaf("bptopology"),
            Type::Integers | Type::Indices => leaf("intvec"),
            Type::Matrix => leaf("intmat"),
            Type::Extended(Type::Algebraic) => leaf("poly").or("or \"infinity\"", "string"),
            Type::Extended(inner) => {
                Self::within(*inner, is_in_ring).or("-1 for infinity", "bigint")
            }
            Type::Optional(Type::Index) => Self::within(Type::Index, false).or("0 for none", "int"),
            Type::Optional(inner) => Self::within(*inner, is_in_ring).or("list() for none", "list"),
            Type::List(item) => Self::list(*item, is_in_ring),
            Type::Pair(..) | Type::Record(_) => Self::record(kind, is_in_ring),
        }
    }

    fn or(mut self, remark: &str, other_type: &'static str) -> Self {
        self.remark = format!(" ({remark}){}", self.remark);
        if !self.types.contains(&other_type) {
            self.types.push(other_type);
        }
        self
    }

    fn list(item: Type, is_in_ring: bool) -> Self {
        let shape = Self::within(item, is_in_ring);
        let form = column_form(item).or((item == Type::Algebraic).then_some("Generators"));
        if let Some(form) = form {
            let name = if form == "Vector" { "intvec" } else { "ideal" };
            let remark =
                (shape.remark).replace(" or bprational", " of constants or list of bprational");
            return Self::new(form, name, &remark, vec![Part::new("", "", shape)]);
        }
        let members = members(item);
        let forms: Option<Vec<_>> = members.iter().map(|member| column_form(member.2)).collect();
        let Some(forms) = forms.filter(|forms| !forms.is_empty()) else {
            return Self::new("List", "list", "", vec![Part::new("each:", "", shape)]);
        };
        let numbered = members.into_iter().zip(1..);
        if forms.iter().all(|form| *form == "Vector") {
            let parts = numbered.map(|((name, help, kind), k)| {
                let label = if help.is_empty() {
                    String::new()
                } else {
                    format!("[i,{k}]")
                };
                let mut entry = Self::within(kind, false);
                entry.types = vec!["int"];
                Part::new(label, help, entry).titled(name)
            });
            return Self::new("Table", "intmat", " with a row for each", parts.collect());
        }
        let parts = numbered.map(|((name, help, kind), k)| {
            Part::new(format!("[{k}]"), help, Self::list(kind, false)).titled(name)
        });
        let remark = " of columns, with an entry for each";
        Self::new("Columns", "list", remark, parts.collect())
    }

    fn record(kind: Type, is_in_ring: bool) -> Self {
        let members = members(kind);
        let is_held = |kind| !is_in_ring && is_algebraic(kind);
        let held = members.iter().filter(|member| is_held(member.2)).count();
        let mut position = held.min(1);
        let parts = members.iter().map(|&(name, help, kind)| {
            if is_held(kind) {
                return Part::in_ring(name, help, kind);
            }
            position += 1;
            Part::new(
                format!("[{position}]"),
                help,
                Self::within(kind, is_in_ring),
            )
            .titled(name)
        });
        let (name, remark) = match held {
            0 => ("list", String::new()),
            _ if held == members.len() => ("ring", RING.into()),
            _ => (
                "list",
                format!(", where [1] is a ring{RING} what has a name"),
            ),
        };
        Self::new("Record", name, &remark, parts.collect())
    }

    /// The names of what it holds, if it is a ring.
    pub fn names(&self) -> Vec<&str> {
        (self.parts.iter().filter_map(|part| part.name.as_deref())).collect()
    }

    /// The initialiser of a `Shape` of the module; none if an adapter takes its place.
    pub fn code(&self, name: Option<&str>) -> Option<String> {
        let parts = self.parts.iter();
        let parts: Vec<_> = (parts.filter_map(|p| p.shape.code(p.name.as_deref()))).collect();
        let rest = match (name, parts.join(", ")) {
            (Some(name), parts) => format!(", {{{parts}}}, \"{name}\""),
            (None, parts) if parts.is_empty() => parts,
            (None, parts) => format!(", {{{parts}}}"),
        };
        (!self.form.is_empty()).then(|| format!("{{Form::{}{rest}}}", self.form))
    }

    /// Lines that start with `label`, and under them those of the parts.
    pub fn help(&self, label: &str, title: &str, sentence: &str, column: usize) -> String {
        let parts: Vec<_> = self.parts.iter().filter(|p| !p.label.is_empty()).collect();
        let stop = if parts.is_empty() || !sentence.is_empty() {
            '.'
        } else {
            ':'
        };
        let text = format!("{title}{}{}{stop} {sentence}", self.types[0], self.remark);
        let below = parts.iter().map(|part| {
            let label = format!("{:column$}{}", "", part.label);
            part.shape
                .help(&label, &part.title, part.help, label.len() + 1)
        });
        beside(label, text.trim_end(), column) + &below.collect::<String>()
    }
}
