//! The types of arguments and results.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Boolean,
    /// An integer of any size.
    Integer,
    /// An integer that fits in 64 bits. As an argument it is not negative.
    SmallInteger,
    Rational,
    /// The position of a point, a branch or an orbit. Each host counts in its own way.
    Index,
    Text,
    /// One of these texts.
    Choice(&'static [&'static str]),
    /// A polynomial in the ring of the arguments.
    Polynomial,
    /// A polynomial in t and a root r, over the field of the arguments.
    Algebraic,
    /// As an argument, also the cluster of its base points.
    Ideal,
    /// Polynomials in two variables, or homogeneous ones in three.
    Forms,
    /// Two elements of the field, as an argument.
    Point,
    /// As an argument, also an ideal or branches, which stand for their base points.
    Cluster,
    /// As an argument, also an ideal, which stands for its branches.
    Curve,
    /// As an argument, also a curve or an ideal.
    Topology,
    /// A list of small integers.
    Integers,
    /// A list of indices.
    Indices,
    /// A matrix of small integers.
    Matrix,
    /// A number of this type, or infinity.
    Extended(&'static Type),
    /// A value of this type, or none.
    Optional(&'static Type),
    List(&'static Type),
    Pair(&'static Type, &'static Type),
    Record(&'static Record),
}

#[derive(Debug, PartialEq, Eq)]
pub struct Record {
    /// For hosts that declare a type for it.
    pub name: &'static str,
    pub(super) doc: &'static str,
    pub members: &'static [Member],
}

#[derive(Debug, PartialEq, Eq)]
pub struct Member {
    /// With a NUL at its end, for C.
    pub(crate) terminated_name: &'static str,
    pub(super) doc: &'static str,
    pub kind: Type,
}

impl Record {
    pub fn help(&self) -> &'static str {
        self.doc.trim()
    }
}

impl Member {
    pub fn name(&self) -> &'static str {
        &self.terminated_name[..self.terminated_name.len() - 1]
    }

    pub fn help(&self) -> &'static str {
        self.doc.trim()
    }
}

impl Type {
    /// The type of a value that is there and finite.
    #[inline]
    pub const fn plain(mut self) -> Self {
        while let Self::Extended(inner) | Self::Optional(inner) = self {
            self = *inner;
        }
        self
    }

    /// Whether text for an argument of this type holds polynomials.
    pub const fn is_geometric(self) -> bool {
        self.is_local() || matches!(self.plain(), Self::Forms)
    }

    /// Whether an argument of this type lies at one point.
    pub const fn is_local(self) -> bool {
        matches!(
            self.plain(),
            Self::Polynomial | Self::Ideal | Self::Cluster | Self::Curve | Self::Topology
        )
    }

    /// The records in this type, each after those in it.
    pub fn records(self) -> Vec<&'static Record> {
        match self {
            Self::Extended(inner) | Self::Optional(inner) | Self::List(inner) => inner.records(),
            Self::Pair(first, second) => [first.records(), second.records()].concat(),
            Self::Record(record) => {
                let inner = record.members.iter().flat_map(|m| m.kind.records());
                inner.chain([record]).collect()
            }
            _ => Vec::new(),
        }
    }
}

/// In the words of the manual.
impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Boolean => "boolean",
            Self::Integer | Self::SmallInteger => "integer",
            Self::Rational => "rational",
            Self::Index => "index",
            Self::Text => "text",
            Self::Polynomial => "polynomial",
            Self::Algebraic => "polynomial in t and r",
            Self::Ideal => "ideal",
            Self::Forms => "forms",
            Self::Point => "point",
            Self::Cluster => "cluster",
            Self::Curve => "curve",
            Self::Topology => "topology",
            Self::Integers => "integers",
            Self::Indices => "indices",
            Self::Matrix => "matrix",
            Self::Choice(names) => return write!(f, "\"{}\"", names.join("\" or \"")),
            Self::Extended(inner) => return write!(f, "{inner} or infinity"),
            Self::Optional(inner) => return write!(f, "{inner} or none"),
            Self::List(inner) => return write!(f, "list of {inner}"),
            Self::Pair(first, second) => return write!(f, "({first}, {second})"),
            Self::Record(record) => {
                let names: Vec<_> = record.members.iter().map(Member::name).collect();
                return write!(f, "{{{}}}", names.join(", "));
            }
        })
    }
}
