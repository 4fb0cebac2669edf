//! The types of arguments, and what may be given for each.

use std::borrow::Cow;
use std::marker::PhantomData;

use super::value::{Index, Integers, Polynomial};
use super::{Call, Given, Type};
use crate::budget::Budget;
use crate::error::{Error, ErrorKind, Result};
use crate::puiseux::Germ;
use crate::syntax::parse_point;
use crate::{Cluster, Curve, Forms, Ideal, Method, Rational, Topology};

pub(super) trait Parameter {
    const TYPE: Type;
    /// What the operation's function gets.
    type Read<'a>;

    fn read<'a>(given: &'a Given<'a>, call: &Call) -> Result<Self::Read<'a>>;

    /// The value if none is given, where there is one.
    fn absent<'a>(_default: Option<&str>) -> Option<Result<Self::Read<'a>>> {
        None
    }
}

fn invalid(message: String) -> Error {
    Error::new(ErrorKind::InvalidArgument, message)
}

fn expected<T>(what: &str, given: &Given) -> Result<T> {
    let found = match given {
        Given::Absent => "nothing",
        Given::Text(_) => "text",
        Given::Texts(_) => "a list",
        Given::Numbers(_) => "numbers",
        Given::Ideal(_) => "an ideal",
        Given::Forms(_) => "forms in three variables",
        Given::Clusters(_) => "a list of clusters",
        Given::Cluster(_) => "a cluster",
        Given::Curve(_) => "a curve",
        Given::Topology(_) => "branch data",
    };
    Err(invalid(format!("expected {what}, found {found}")))
}

/// The ideal whose base points the cluster is, as that of a place has one.
fn ideal_behind<'a>(cluster: &'a Cluster, budget: &Budget) -> Result<&'a Ideal> {
    match cluster
        .equations()
        .ok()
        .and_then(|equations| equations.ideal.as_ref())
    {
        Some(ideal) if ideal.base_points(budget)?.is_equal_to(cluster, budget)? => Ok(ideal),
        _ => Err(invalid(
            "expected polynomials, found a cluster that does not keep an ideal with its weights"
                .into(),
        )),
    }
}

impl Parameter for Ideal {
    const TYPE: Type = Type::Ideal;
    type Read<'a> = Cow<'a, Self>;

    fn read<'a>(given: &'a Given<'a>, call: &Call) -> Result<Self::Read<'a>> {
        Ok(match given {
            Given::Ideal(ideal) => Cow::Owned(ideal.moved_into(call.ring()?, call.budget)?),
            Given::Cluster(cluster) => {
                call.require_at_point(given)?;
                Cow::Borrowed(ideal_behind(cluster, call.budget)?)
            }
            Given::Text(text) => {
                Cow::Owned(call.parsed(given, |ring| Self::parse(ring, text, call.budget))?)
            }
            Given::Texts(texts) => Cow::Owned(call.parsed(given, |ring| {
                Self::parse_generators(ring, texts, call.budget)
            })?),
            _ => return expected("polynomials", given),
        })
    }
}

impl Parameter for Polynomial {
    const TYPE: Type = Type::Polynomial;
    type Read<'a> = Cow<'a, Ideal>;

    fn read<'a>(given: &'a Given<'a>, call: &Call) -> Result<Self::Read<'a>> {
        Ideal::read(given, call)
    }
}

impl Parameter for Forms {
    const TYPE: Type = Type::Forms;
    type Read<'a> = Cow<'a, Self>;

    fn read<'a>(given: &'a Given<'a>, call: &Call) -> Result<Self::Read<'a>> {
        let ((ring, third), budget) = (call.ring_and_third()?, call.budget);
        Ok(match given {
            Given::Forms(forms) => Cow::Borrowed(*forms),
            Given::Ideal(ideal) => Cow::Owned(ideal.written(budget)?.clone().into()),
            Given::Text(text) => Cow::Owned(Self::parse(ring, third.as_deref(), text, budget)?),
            Given::Texts(texts) => Cow::Owned(Self::parse_generators(
                ring,
                third.as_deref(),
                texts,
                budget,
            )?),
            _ => return expected("polynomials", given),
        })
    }
}

/// As text, ideals with their points: `x, y at 0, 0; (x - 1, y)^2 at 1, 0`.
impl Parameter for Vec<Cluster> {
    const TYPE: Type = Type::List(&Type::Cluster);
    type Read<'a> = Vec<Cow<'a, Cluster>>;

    fn read<'a>(given: &'a Given<'a>, call: &Call) -> Result<Self::Read<'a>> {
        let located = |(text, number): (&str, usize)| {
            let (ideal, point) = text.rsplit_once(" at ").unwrap_or((text, "0, 0"));
            let (ring, budget) = (call.ring()?, call.budget);
            let cluster = parse_point(ring, point, budget).and_then(|point| {
                Ideal::parse(&ring.at(&point)?, ideal, budget)?.base_points(budget)
            });
            cluster
                .map(Cow::Owned)
                .map_err(|error| error.within(format_args!("cluster {number}")))
        };
        match given {
            Given::Clusters(clusters) => Ok(clusters
                .iter()
                .map(|cluster| Cow::Borrowed(&**cluster))
                .collect()),
            Given::Cluster(cluster) => Ok(vec![Cow::Borrowed(cluster)]),
            Given::Text(_) | Given::Texts(_) => {
                let entries = given.texts().iter().flat_map(|text| text.split(';'));
                entries
                    .filter(|entry| !entry.trim().is_empty())
                    .zip(1..)
                    .map(located)
                    .collect()
            }
            _ => expected("clusters", given),
        }
    }
}

/// An argument of type `T` before it is converted, for an operation that does that its own way.
pub(super) struct Unconverted<T>(PhantomData<T>);

pub(super) enum Subject<'a> {
    Ideal(Cow<'a, Ideal>),
    Cluster(&'a Cluster),
    Topology(&'a Topology),
}

impl<T: Parameter> Parameter for Unconverted<T> {
    const TYPE: Type = T::TYPE;
    type Read<'a> = Subject<'a>;

    fn read<'a>(given: &'a Given<'a>, call: &Call) -> Result<Subject<'a>> {
        call.require_at_point(given)?;
        Ok(match given {
            Given::Cluster(cluster) => Subject::Cluster(cluster),
            Given::Topology(topology) => Subject::Topology(topology),
            Given::Curve(curve) => Subject::Topology(curve.topology()),
            _ => Subject::Ideal(Ideal::read(given, call)?),
        })
    }
}

impl Parameter for Cluster {
    const TYPE: Type = Type::Cluster;
    type Read<'a> = Cow<'a, Self>;

    fn read<'a>(given: &'a Given<'a>, call: &Call) -> Result<Self::Read<'a>> {
        Ok(match Unconverted::<Self>::read(given, call)? {
            Subject::Cluster(cluster) => Cow::Borrowed(cluster),
            Subject::Ideal(ideal) => {
                let cluster = ideal.base_points(call.budget)?;
                call.note(&cluster);
                Cow::Owned(cluster)
            }
            Subject::Topology(topology) => Cow::Owned(topology.base_points(call.budget)?),
        })
    }
}

impl Parameter for Germ<'_> {
    const TYPE: Type = Type::Curve;
    type Read<'a> = Germ<'a>;

    fn read<'a>(given: &'a Given<'a>, call: &Call) -> Result<Self::Read<'a>> {
        call.require_at_point(given)?;
        match given {
            Given::Curve(curve) => Ok(Germ::Curve(Cow::Borrowed(*curve))),
            Given::Text(text) => Germ::parse(call.ring()?, text, call.budget),
            Given::Texts(pair) if pair.len() == 2 && pair.iter().all(|text| text.contains('=')) => {
                Germ::parse(call.ring()?, &pair.join(";\n"), call.budget)
            }
            _ => Ideal::read(given, call).map(Germ::Generators),
        }
    }
}

impl Parameter for Curve {
    const TYPE: Type = Type::Curve;
    type Read<'a> = Cow<'a, Self>;

    fn read<'a>(given: &'a Given<'a>, call: &Call) -> Result<Self::Read<'a>> {
        Germ::read(given, call)?.into_curve(call.budget)
    }
}

impl Parameter for Topology {
    const TYPE: Type = Type::Topology;
    type Read<'a> = Cow<'a, Self>;

    fn read<'a>(given: &'a Given<'a>, call: &Call) -> Result<Self::Read<'a>> {
        call.require_at_point(given)?;
        Ok(match given {
            Given::Topology(topology) => Cow::Borrowed(topology),
            Given::Curve(curve) => Cow::Borrowed(curve.topology()),
            _ => Cow::Owned(Curve::read(given, call)?.topology().clone()),
        })
    }
}

/// Branch data, with its curve if there is one.
pub(super) enum Branches<'a> {
    Of(Cow<'a, Curve>),
    Alone(Cow<'a, Topology>),
}

impl Parameter for Branches<'_> {
    const TYPE: Type = Type::Topology;
    type Read<'a> = Branches<'a>;

    fn read<'a>(given: &'a Given<'a>, call: &Call) -> Result<Branches<'a>> {
        match given {
            Given::Topology(_) | Given::Cluster(_) => {
                Topology::read(given, call).map(Branches::Alone)
            }
            _ => Curve::read(given, call).map(Branches::Of),
        }
    }
}

impl Parameter for Rational {
    const TYPE: Type = Type::Rational;
    type Read<'a> = Self;

    fn read<'a>(given: &'a Given<'a>, call: &Call) -> Result<Self> {
        match given {
            Given::Text(text) => Self::parse(text, call.budget),
            Given::Numbers(numbers) if numbers.len() == 1 => Ok(numbers[0].clone()),
            _ => expected("one number", given),
        }
    }

    fn absent<'a>(default: Option<&str>) -> Option<Result<Self::Read<'a>>> {
        default.map(str::parse)
    }
}

fn small_integer(number: &Rational) -> Result<i64> {
    if number.denominator().to_i64() != Some(1) {
        return Err(invalid(format!("expected an integer, found {number}")));
    }
    (number.numerator().to_i64()).ok_or_else(|| Error::overflow("the number"))
}

fn natural(number: &Rational) -> Result<u64> {
    let integer = small_integer(number)?;
    u64::try_from(integer).map_err(|_| invalid(format!("expected 0 or more, found {integer}")))
}

/// Reads `6`, and also `6.0` or `6e0`, as programs that have only floating point write it.
pub fn natural_number(text: &str) -> Result<u64> {
    text.trim().parse().or_else(|_| natural(&text.parse()?))
}

impl Parameter for u64 {
    const TYPE: Type = Type::SmallInteger;
    type Read<'a> = Self;

    fn read<'a>(given: &'a Given<'a>, call: &Call) -> Result<Self> {
        match given {
            Given::Text(text) => natural_number(text),
            _ => natural(&Rational::read(given, call)?),
        }
    }

    fn absent<'a>(default: Option<&str>) -> Option<Result<Self::Read<'a>>> {
        default.map(natural_number)
    }
}

impl Parameter for Index {
    const TYPE: Type = Type::Index;
    type Read<'a> = usize;

    fn read<'a>(given: &'a Given<'a>, call: &Call) -> Result<usize> {
        Ok(usize::try_from(u64::read(given, call)?).unwrap_or(usize::MAX))
    }
}

impl Parameter for Integers {
    const TYPE: Type = Type::Integers;
    type Read<'a> = Vec<i64>;

    fn read<'a>(given: &'a Given<'a>, call: &Call) -> Result<Vec<i64>> {
        let counted = |number: &Rational| {
            call.budget.spend(64)?;
            small_integer(number)
        };
        match given {
            Given::Numbers(numbers) => numbers.iter().map(counted).collect(),
            Given::Text(_) | Given::Texts(_) => (given.texts().iter())
                .flat_map(|text| text.split(|c: char| c == ',' || c.is_whitespace()))
                .filter(|word| !word.is_empty())
                .map(|word| counted(&Rational::parse(word, call.budget)?))
                .collect(),
            _ => expected("integers", given),
        }
    }
}

impl Parameter for Method {
    const TYPE: Type = Type::Choice(&["blow-up", "puiseux"]);
    type Read<'a> = Self;

    fn read<'a>(given: &'a Given<'a>, _: &Call) -> Result<Self> {
        match given {
            Given::Text(name) => Self::from_name(name),
            _ => expected("the name of a method", given),
        }
    }

    fn absent<'a>(default: Option<&str>) -> Option<Result<Self::Read<'a>>> {
        default.map(Self::from_name)
    }
}

impl<P: Parameter> Parameter for Option<P> {
    const TYPE: Type = Type::Optional(&P::TYPE);
    type Read<'a> = Option<P::Read<'a>>;

    fn read<'a>(given: &'a Given<'a>, call: &Call) -> Result<Self::Read<'a>> {
        P::read(given, call).map(Some)
    }

    fn absent<'a>(_: Option<&str>) -> Option<Result<Self::Read<'a>>> {
        Some(Ok(None))
    }
}
