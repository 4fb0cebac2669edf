//! The table's names and types, as Python writes them.

use basepoints::operations::Type;

const KEYWORDS: &str = "and as assert async await break class continue def del elif else except \
    finally for from global if import in is lambda nonlocal not or pass raise return try while \
    with yield";

pub fn identifier(name: &str) -> String {
    let is_keyword = KEYWORDS.split(' ').any(|keyword| keyword == name);
    format!("{name}{}", if is_keyword { "_" } else { "" })
}

/// The type of an answer.
pub fn annotation(kind: Type) -> String {
    match kind {
        Type::Boolean => "bool".into(),
        Type::Integer | Type::SmallInteger | Type::Index => "int".into(),
        Type::Rational => "Fraction".into(),
        Type::Text => "str".into(),
        Type::Choice(names) => format!("Literal[\"{}\"]", names.join("\", \"")),
        Type::Polynomial | Type::Algebraic => "Polynomial | Native".into(),
        Type::Ideal => "Ideal | Native".into(),
        Type::Forms => "Ideal | list[Polynomial] | Native".into(),
        Type::Point => "Point".into(),
        Type::Cluster => "Cluster".into(),
        Type::Curve => "Curve".into(),
        Type::Topology => "Topology".into(),
        Type::Integers | Type::Indices => "list[int]".into(),
        Type::Matrix => "list[list[int]]".into(),
        Type::Extended(inner) => format!("{} | Infinity", annotation(*inner)),
        Type::Optional(inner) => format!("{} | None", annotation(*inner)),
        Type::List(inner) => format!("list[{}]", annotation(*inner)),
        Type::Pair(first, second) => {
            format!("tuple[{}, {}]", annotation(*first), annotation(*second))
        }
        Type::Record(record) => record.name.into(),
    }
}

/// The type of what may be given.
pub fn parameter_annotation(kind: Type) -> String {
    match kind {
        Type::Integer | Type::SmallInteger | Type::Index => "SupportsIndex".into(),
        Type::Rational => "RationalLike".into(),
        Type::Polynomial | Type::Ideal => "IdealLike".into(),
        Type::Cluster | Type::Curve | Type::Topology => annotation(kind) + "Like",
        Type::Forms => "FormsLike".into(),
        Type::Optional(Type::Point) => "Point".into(),
        Type::List(Type::Cluster) => "Iterable[ClusterOrPlace] | ClusterOrPlace | str".into(),
        Type::Integers | Type::Indices => "Iterable[SupportsIndex]".into(),
        Type::Optional(inner) => format!("{} | None", parameter_annotation(*inner)),
        _ => annotation(kind),
    }
}

/// An argument that the table has as text.
pub fn literal(kind: Type, text: &str) -> String {
    match kind.plain() {
        Type::Integers | Type::Indices => format!("[{text}]"),
        kind if !kind.is_geometric() && text.parse::<i64>().is_ok() => text.into(),
        _ => format!("{text:?}"),
    }
}
