//! The Rust interface of release 0.1.0, item by item. This file only ever grows.
#![allow(clippy::type_complexity)]

use std::borrow::Cow;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::ops::Range;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::str::FromStr;
use std::sync::atomic::AtomicBool;

use basepoints::*;

/// Each function must have the signature that follows it.
macro_rules! signatures {
    ($($function:expr => $signature:ty;)*) => { $(let _: $signature = $function;)* };
}

/// The types in brackets must have the traits that follow them.
macro_rules! traits {
    ($([$($type:ty),*]: [$($bound:tt)*];)*) => {$({
        fn has<T: $($bound)*>() {}
        $(has::<$type>();)*
    })*};
}

#[test]
fn the_items_keep_their_types() {
    signatures! {
        decode_text => fn(&[u8]) -> Result<Cow<'_, str>>;
        Error::kind => fn(&Error) -> ErrorKind;
        Error::message => fn(&Error) -> &str;
        ErrorKind::name => fn(ErrorKind) -> &'static str;
        Limit::name => fn(Limit) -> &'static str;
        Limit::from_name => fn(&str) -> Result<Limit>;
        Limits::get => fn(&Limits, Limit) -> u64;
        Limits::set => fn(&mut Limits, Limit, u64) -> Result<()>;
        Budget::new => fn(Limits) -> Budget<'static>;
        Budget::cancelled_by => fn(Budget<'static>, &'static AtomicBool) -> Budget<'static>;
        Budget::observed_by => fn(Budget<'static>, fn(Progress) -> bool) -> Budget<'static>;
        |p| (p.stage, p.work) => fn(Progress) -> (&'static str, u64);

        Integer::to_i64 => fn(&Integer) -> Option<i64>;
        |a, b| [a + b, a - b, a * b, -a] => fn(&Integer, &Integer) -> [Integer; 4];
        |a, b| { *a += b; *a -= b; *a *= b } => fn(&mut Integer, &Integer);
        Rational::new => fn(i64, Integer) -> Option<Rational>;
        Rational::numerator => fn(&Rational) -> Integer;
        Rational::denominator => fn(&Rational) -> Integer;
        |a, b| [a + b, a - b, a * b, -a] => fn(&Rational, &Rational) -> [Rational; 4];

        Ring::new => fn([&str; 2], Option<&str>, &Budget) -> Result<Ring>;
        Ring::infer => fn(&[&str], Option<&str>, &Budget) -> Result<Ring>;
        Ring::variables => fn(&Ring) -> [&str; 2];
        Ring::field_generator => fn(&Ring) -> Option<&str>;
        Ring::field_degree => fn(&Ring) -> usize;
        Ring::minimal_polynomial => fn(&Ring) -> Option<String>;
        IdealBuilder::new => fn(&Ring) -> IdealBuilder;
        IdealBuilder::add_term => fn(&mut IdealBuilder, usize, &Rational, [u64; 3], &Budget) -> Result<()>;
        IdealBuilder::build => fn(IdealBuilder) -> Ideal;

        Ideal::parse => fn(&Ring, &str, &Budget) -> Result<Ideal>;
        Ideal::parse_generators => fn(&Ring, &[String], &Budget) -> Result<Ideal>;
        Ideal::ring => fn(&Ideal) -> &Ring;
        Ideal::generator_count => fn(&Ideal) -> usize;
        Ideal::generator_texts => fn(&Ideal) -> Vec<String>;
        Ideal::terms => fn(&Ideal, usize) -> Result<Vec<(Rational, [u32; 3])>>;
        Ideal::newton_polygon => fn(&Ideal) -> Result<Vec<(u64, u64)>>;
        Ideal::base_points => fn(&Ideal, &Budget) -> Result<Cluster>;
        Ideal::base_points_by => fn(&Ideal, Method, &Budget) -> Result<Cluster>;
        Ideal::stages => fn(&Ideal, &Budget) -> Result<Vec<Stage>>;
        Ideal::branches => fn(&Ideal, &Budget) -> Result<Curve>;
        Ideal::integral_closure => fn(&Ideal, &Budget) -> Result<Ideal>;
        Ideal::is_integrally_closed => fn(&Ideal, &Budget) -> Result<bool>;
        Ideal::is_integral_over => fn(&Ideal, &Ideal, &Budget) -> Result<bool>;
        Ideal::is_reduction_of => fn(&Ideal, &Ideal, &Budget) -> Result<bool>;
        Ideal::intersection_number => fn(&Ideal, &Ideal, &Budget) -> Result<Option<i64>>;
        Ideal::mixed_multiplicity => fn(&Ideal, &Ideal, &Budget) -> Result<i64>;
        Method::from_name => fn(&str) -> Result<Method>;

        Cluster::from_multiplicities => fn(&[Vec<usize>], &[i64], &Budget) -> Result<Cluster>;
        Cluster::from_values => fn(&[Vec<usize>], &[i64], &Budget) -> Result<Cluster>;
        Cluster::from_json => fn(&str, &Budget) -> Result<Cluster>;
        Cluster::to_json => fn(&Cluster, &Budget) -> Result<String>;
        Cluster::to_brief_json => fn(&Cluster, &Budget) -> Result<String>;
        Cluster::table => fn(&Cluster, usize, &Budget) -> Result<String>;
        Cluster::picture => fn(&Cluster, &PictureOptions, &Budget) -> Result<String>;
        Cluster::with_multiplicities => fn(&Cluster, &[i64]) -> Result<Cluster>;
        Cluster::with_values => fn(&Cluster, &[i64]) -> Result<Cluster>;
        Cluster::len => fn(&Cluster) -> usize;
        Cluster::is_empty => fn(&Cluster) -> bool;
        |k| (k.points().len(), k.points().next_back()) => fn(&Cluster) -> (usize, Option<Point>);
        |k, p| k.proximate_to(p).next() => fn(&Cluster, Point) -> Option<Point>;
        |k| (k.orbits().len(), k.orbits().next()) => fn(&Cluster) -> (usize, Option<Range<usize>>);
        Cluster::point => fn(&Cluster, usize) -> Result<Point>;
        Cluster::parent => fn(&Cluster, Point) -> Option<Point>;
        Cluster::is_satellite => fn(&Cluster, Point) -> bool;
        Cluster::orbit => fn(&Cluster, Point) -> usize;
        Cluster::multiplicities => fn(&Cluster) -> &[i64];
        Cluster::values => fn(&Cluster) -> &[i64];
        Cluster::excesses => fn(&Cluster) -> &[i64];
        Cluster::is_consistent => fn(&Cluster) -> bool;
        Cluster::is_strictly_consistent => fn(&Cluster) -> bool;
        Cluster::is_isomorphic_to => fn(&Cluster, &Cluster, &Budget) -> Result<bool>;
        Cluster::ring => fn(&Cluster) -> Option<&Ring>;
        Cluster::fixed_branches => fn(&Cluster) -> &[FixedBranch];
        Cluster::fixed_factors => fn(&Cluster) -> Result<(Ideal, Vec<i64>)>;
        Cluster::fixed_polynomial => fn(&Cluster, &Budget) -> Result<Ideal>;
        Cluster::proximity_matrix => fn(&Cluster, &Budget) -> Result<Vec<i64>>;
        Cluster::intersection_matrix => fn(&Cluster, &Budget) -> Result<Vec<i64>>;
        Cluster::self_intersections => fn(&Cluster) -> Vec<i64>;
        Cluster::dual_graph => fn(&Cluster) -> Vec<(Point, Point)>;
        Cluster::canonical_divisor => fn(&Cluster) -> Result<Vec<i64>>;
        Cluster::coordinates => fn(&Cluster, Point, &Budget) -> Result<Coordinates>;
        Cluster::values_of => fn(&Cluster, &Ideal, &Budget) -> Result<Vec<Option<Vec<i64>>>>;
        Cluster::complete_ideal => fn(&Cluster, &Budget) -> Result<Ideal>;
        Cluster::multiplier_ideal => fn(&Cluster, &Rational, &Budget) -> Result<Ideal>;
        Cluster::multiplier_cluster => fn(&Cluster, &Rational, &Budget) -> Result<Cluster>;
        Cluster::unloaded => fn(&Cluster, &Budget) -> Result<Cluster>;
        Cluster::without_empty_points => fn(&Cluster, &Budget) -> Result<Cluster>;
        Cluster::add => fn(&Cluster, &Cluster, &Budget) -> Result<Cluster>;
        Cluster::generic_element => fn(&Cluster, &Budget) -> Result<Topology>;
        Cluster::hilbert_samuel_multiplicity => fn(&Cluster, &Budget) -> Result<Option<i64>>;
        Cluster::colength => fn(&Cluster, &Budget) -> Result<Option<i64>>;
        Cluster::lojasiewicz_exponent => fn(&Cluster, &Budget) -> Result<Option<Rational>>;
        Cluster::log_canonical_threshold => fn(&Cluster, &Budget) -> Result<Option<Rational>>;
        Cluster::jumping_numbers => fn(&Cluster, &Rational, &Budget) -> Result<Vec<Jump>>;
        Cluster::topological_zeta_function => fn(&Cluster, &Budget) -> Result<ZetaFunction>;
        Cluster::zariski_factors => fn(&Cluster, &Budget) -> Result<Vec<(Point, i64)>>;
        Cluster::rees_valuations => fn(&Cluster, &Budget) -> Result<Vec<Point>>;
        Cluster::simple_factor => fn(&Cluster, Point, &Budget) -> Result<Cluster>;
        Point::index => fn(Point) -> usize;
        |b| (b.meets, b.exponent) => fn(FixedBranch) -> (Option<Point>, i64);
        Coordinates::minimal_polynomial => fn(&Coordinates) -> &Ideal;
        Coordinates::slopes => fn(&Coordinates) -> &Ideal;
        Coordinates::vertical => fn(&Coordinates) -> &[bool];
        Jump::number => fn(&Jump) -> Rational;
        Jump::multiplicity => fn(&Jump) -> Option<i64>;
        Jump::colength => fn(&Jump) -> Option<i64>;
        ZetaFunction::numerator => fn(&ZetaFunction) -> &[Integer];
        ZetaFunction::denominator => fn(&ZetaFunction) -> &[Integer];
        ZetaFunction::poles => fn(&ZetaFunction) -> &[(Rational, u32)];
        Stage::name => fn(&Stage) -> &'static str;
        Stage::cluster => fn(&Stage) -> &Cluster;
        Stage::generator_values => fn(&Stage) -> &[Option<Vec<i64>>];
        Stage::previous => fn(&Stage) -> &[Option<Point>];
        Stage::dropped => fn(&Stage) -> &[Point];
        Stage::table => fn(&Stage) -> String;

        Curve::topology => fn(&Curve) -> &Topology;
        Curve::conjugates => fn(&Curve, usize) -> Result<Range<usize>>;
        Curve::separating_order => fn(&Curve, usize) -> Result<u64>;
        Curve::parametrisation => fn(&Curve, usize, u64, &Budget) -> Result<Ideal>;
        BranchType::from_characteristic_exponents => fn(&[i64]) -> Result<BranchType>;
        BranchType::from_semigroup => fn(&[i64]) -> Result<BranchType>;
        BranchType::characteristic_exponents => fn(&BranchType) -> &[i64];
        BranchType::semigroup => fn(&BranchType) -> &[i64];
        BranchType::conductor => fn(&BranchType) -> i64;
        BranchType::puiseux_pairs => fn(&BranchType) -> Vec<(i64, i64)>;
        BranchType::multiplicity_sequence => fn(&BranchType, &Budget) -> Result<Vec<i64>>;
        Topology::new => fn(Vec<BranchType>, Vec<Vec<Option<i64>>>, Vec<i64>, &Budget) -> Result<Topology>;
        Topology::from_json => fn(&str, &Budget) -> Result<Topology>;
        Topology::to_json => fn(&Topology, &Budget) -> Result<String>;
        Topology::table => fn(&Topology) -> Result<String>;
        Topology::branches => fn(&Topology) -> &[BranchType];
        Topology::multiplicities => fn(&Topology) -> &[Vec<Option<i64>>];
        Topology::generator_count => fn(&Topology) -> usize;
        Topology::intersection_matrix => fn(&Topology) -> &[i64];
        Topology::delta => fn(&Topology) -> Result<i64>;
        Topology::milnor_number => fn(&Topology) -> Result<i64>;
        Topology::singular_points => fn(&Topology, &Budget) -> Result<Cluster>;
        Topology::base_points => fn(&Topology, &Budget) -> Result<Cluster>;
        Topology::stages => fn(&Topology, &Budget) -> Result<Vec<Stage>>;

        PictureFormat::from_path => fn(String) -> Result<PictureFormat>;
        |name| (Diagram::from_name(name), PictureFormat::from_name(name), PictureLabel::from_name(name))
            => fn(&str) -> (Result<Diagram>, Result<PictureFormat>, Result<PictureLabel>);
        |o| (o.diagram, o.format, o.label, o.custom_labels, o.first_index, o.title)
            => fn(PictureOptions) -> (Diagram, PictureFormat, PictureLabel, Option<Vec<String>>, u32, Option<String>);
    }
    traits! {
        [Ring, Ideal, IdealBuilder, Cluster, Curve, Topology, BranchType, Stage, Coordinates, Jump,
            ZetaFunction, Integer, Rational, Error, Limits, PictureOptions, Point, FixedBranch, Progress]:
            [Clone + Debug + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe];
        [Ring, Ideal, BranchType, Error, Limits, PictureOptions, ZetaFunction, Method]: [Eq];
        [Point, FixedBranch, Progress, Method, Jump]: [Copy];
        [ErrorKind, Limit, Diagram, PictureFormat, PictureLabel, Point]: [Copy + Debug + Eq + Hash];
        [Point, FixedBranch]: [Ord];
        [Ring, Limits, Budget, Method, Diagram, PictureFormat, PictureLabel, PictureOptions]: [Default];
        [Ideal, Point]: [Display];
        [Error]: [std::error::Error];
        [Integer, Rational]: [Default + Display + Hash + Ord + From<i64> + FromStr<Err = Error>];
        [Integer]: [From<i32> + From<i128> + From<u32> + From<u64> + From<usize>];
        [Rational]: [From<Integer>];
    }
}

#[test]
fn the_variants_keep_their_names() {
    use ErrorKind as E;
    let kinds = [
        E::InvalidArgument,
        E::Syntax,
        E::ZeroIdeal,
        E::InvalidRing,
        E::InvalidCluster,
        E::InvalidTopology,
        E::Overflow,
        E::Limit,
        E::Interrupted,
        E::Undefined,
        E::NoCoordinates,
        E::Internal,
    ];
    assert_eq!(
        kinds.map(E::name).join(" "),
        "invalid-argument syntax zero-ideal invalid-ring invalid-cluster invalid-topology overflow limit interrupted undefined no-coordinates internal"
    );
    use Limit as L;
    let limits = [
        L::TextSize,
        L::Nesting,
        L::Exponent,
        L::Terms,
        L::CoefficientBits,
        L::FieldDegree,
        L::Points,
        L::MatrixEntries,
        L::Memory,
        L::Deadline,
    ];
    assert_eq!(
        limits.map(L::name).join(" "),
        "text-size nesting exponent terms coefficient-bits field-degree points matrix-entries memory deadline-ms"
    );
    assert!(limits.iter().all(|limit| L::ALL.contains(limit)));
    assert_eq!(
        ["blow-up", "puiseux"].map(Method::from_name),
        [Ok(Method::BlowUp), Ok(Method::Puiseux)]
    );
    assert_eq!(
        [Diagram::DualGraph, Diagram::Enriques].map(Diagram::name),
        ["dual-graph", "enriques"]
    );
    use PictureFormat as F;
    assert_eq!(
        [F::Svg, F::Tikz, F::Tex, F::Dot, F::Text].map(F::name),
        ["svg", "tikz", "tex", "dot", "text"]
    );
    use PictureLabel as P;
    assert_eq!(
        [
            P::Value,
            P::Multiplicity,
            P::SelfIntersection,
            P::Index,
            P::None
        ]
        .map(P::name),
        [
            "value",
            "multiplicity",
            "self-intersection",
            "index",
            "none"
        ]
    );
    assert!(Diagram::ALL.len() >= 2 && F::ALL.len() >= 5 && P::ALL.len() >= 5);
}
