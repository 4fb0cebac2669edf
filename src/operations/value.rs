//! The tree that an operation returns, and the Rust types that become one.

use super::{Record, Type};
use crate::budget::{Budget, pages};
use crate::error::Result;
use crate::{Cluster, Curve, Forms, Ideal, Integer, Point, Rational, Topology};

pub enum Value {
    None,
    Boolean(bool),
    Integer(Integer),
    Rational(Box<Rational>),
    Infinity,
    Index(usize),
    Text(Box<str>),
    /// The only generator.
    Polynomial(Box<Ideal>),
    Ideal(Box<Ideal>),
    /// In three variables; those in two are an ideal.
    Forms(Box<Forms>),
    Cluster(Box<Cluster>),
    Curve(Box<Curve>),
    Topology(Box<Topology>),
    Integers(Box<[i64]>),
    Indices(Box<[i64]>),
    /// The number of columns, and the entries row by row.
    Matrix(usize, Box<[i64]>),
    List(Box<[Value]>),
    Pair(Box<[Value; 2]>),
    Record(&'static Record, Box<[Value]>),
}

impl Value {
    /// The entries of a list or a pair, or the members of a record.
    pub fn items(&self) -> &[Self] {
        match self {
            Self::List(items) | Self::Record(_, items) => items,
            Self::Pair(items) => &items[..],
            _ => &[],
        }
    }
}

/// What an operation may return.
pub(super) trait Answer {
    const TYPE: Type;

    fn into_value(self, budget: &Budget) -> Result<Value>;
}

/// The position of a point, a branch or an orbit, counted from 0.
pub(super) struct Index(pub usize);
/// A number, or `None` for infinity.
pub(super) struct Extended<T>(pub Option<T>);
pub(super) struct Integers(pub Vec<i64>);
pub(super) struct Indices(Vec<i64>);
/// The number of columns, and the entries row by row.
pub(super) struct Matrix(pub usize, pub Vec<i64>);
/// An ideal with one generator, in the ring of the arguments.
pub(super) struct Polynomial(pub Ideal);
/// An ideal with one generator, in t and r.
pub(super) struct Algebraic(pub Ideal);

impl From<Point> for Index {
    fn from(point: Point) -> Self {
        Self(point.index())
    }
}

impl FromIterator<usize> for Indices {
    fn from_iter<I: IntoIterator<Item = usize>>(indices: I) -> Self {
        Self(indices.into_iter().map(|index| index as i64).collect())
    }
}

impl FromIterator<Point> for Indices {
    fn from_iter<I: IntoIterator<Item = Point>>(points: I) -> Self {
        points.into_iter().map(Point::index).collect()
    }
}

macro_rules! leaves {
    ($($rust:ty: $kind:ident, $this:pat => $value:expr;)*) => {$(
        impl Answer for $rust {
            const TYPE: Type = Type::$kind;

            fn into_value(self, _: &Budget) -> Result<Value> {
                let $this = self;
                Ok($value)
            }
        }
    )*};
}

leaves! {
    bool: Boolean, holds => Value::Boolean(holds);
    i64: SmallInteger, n => Value::Integer(n.into());
    Integer: Integer, n => Value::Integer(n);
    Rational: Rational, q => Value::Rational(q.into());
    Index: Index, Index(k) => Value::Index(k);
    String: Text, text => Value::Text(text.into());
    Algebraic: Algebraic, Algebraic(f) => Value::Polynomial(f.into());
    Forms: Forms, forms => match forms.homogeneous() {
        Some(_) => Value::Forms(forms.into()),
        None => Value::Ideal(forms.affine().clone().into()),
    };
    Cluster: Cluster, cluster => Value::Cluster(cluster.into());
    Curve: Curve, curve => Value::Curve(curve.into());
    Topology: Topology, topology => Value::Topology(topology.into());
    Integers: Integers, Integers(entries) => Value::Integers(entries.into());
    Indices: Indices, Indices(entries) => Value::Indices(entries.into());
    Matrix: Matrix, Matrix(columns, entries) => Value::Matrix(columns, entries.into());
}

impl Answer for Ideal {
    const TYPE: Type = Type::Ideal;

    fn into_value(self, budget: &Budget) -> Result<Value> {
        self.written(budget)?;
        Ok(Value::Ideal(self.into()))
    }
}

impl Answer for Polynomial {
    const TYPE: Type = Type::Polynomial;

    fn into_value(self, budget: &Budget) -> Result<Value> {
        self.0.written(budget)?;
        Ok(Value::Polynomial(self.0.into()))
    }
}

impl<T: Answer> Answer for Extended<T> {
    const TYPE: Type = Type::Extended(&T::TYPE);

    fn into_value(self, budget: &Budget) -> Result<Value> {
        (self.0).map_or(Ok(Value::Infinity), |finite| finite.into_value(budget))
    }
}

impl<T: Answer> Answer for Option<T> {
    const TYPE: Type = Type::Optional(&T::TYPE);

    fn into_value(self, budget: &Budget) -> Result<Value> {
        self.map_or(Ok(Value::None), |value| value.into_value(budget))
    }
}

impl<T: Answer> Answer for Vec<T> {
    const TYPE: Type = Type::List(&T::TYPE);

    fn into_value(self, budget: &Budget) -> Result<Value> {
        let mut items = pages::list(self.len());
        for item in self {
            budget.spend(32)?;
            items.push(item.into_value(budget)?);
        }
        Ok(Value::List(items.into()))
    }
}

impl<A: Answer, B: Answer> Answer for (A, B) {
    const TYPE: Type = Type::Pair(&A::TYPE, &B::TYPE);

    fn into_value(self, budget: &Budget) -> Result<Value> {
        let items = [self.0.into_value(budget)?, self.1.into_value(budget)?];
        Ok(Value::Pair(items.into()))
    }
}
