//! Reading a cluster. Nothing in a file is trusted: what it states twice must agree.

use serde::Deserialize;

use super::{LATEST_VERSION, format_version, locations, parsed};
use crate::budget::Budget;
use crate::cluster::{
    Cluster, Equations, FixedBranch, FixedFactor, FixedPart, OrbitTree, Point, Proximity, values_of,
};
use crate::error::{Error, ErrorKind, Result};
use crate::field::{Arithmetic, Element, Univariate, with_field};
use crate::polynomial::{Ideal, Ring};

#[derive(Deserialize)]
struct Version {
    format_version: Option<u64>,
}

#[derive(Deserialize)]
struct File {
    points: Vec<PointEntry>,
    #[serde(default)]
    fixed_part: FixedEntry,
    variables: Option<[String; 2]>,
    field: Option<String>,
    point: Option<[String; 2]>,
    base: Option<BaseEntry>,
    generators: Option<Vec<String>>,
    locations: Option<Vec<locations::Written>>,
}

impl File {
    fn ring(&self, budget: &Budget) -> Result<Ring> {
        // A brief file names its field, but not its variables, and its generator may be called x.
        let unnamed = match self.generators.is_some() || self.locations.is_some() {
            true => ["x", "y"],
            false => ["first_variable", "second_variable"],
        };
        let variables = self.variables.as_ref().map_or(unnamed, |[x, y]| [x, y]);
        // Format 1 writes the minimal polynomial of 0 as a bare name.
        let is_bare =
            |text: &str| text.chars().all(char::is_alphabetic) && text.chars().count() == 1;
        let field = (self.field.as_ref()).map(|text| {
            if is_bare(text) {
                format!("{text}^1")
            } else {
                text.clone()
            }
        });
        let mut ring = Ring::new(variables, field.as_deref(), budget)?;
        if let Some(base) = &self.base {
            ring = base
                .under(&ring, budget)
                .map_err(|error| error.within("`base`"))?;
        }
        let Some(point) = &self.point else {
            return Ok(ring);
        };
        let point = Ideal::parse_generators(&ring, point, budget);
        (point.and_then(|point| ring.at(&point))).map_err(|error| error.within("`point`"))
    }
}

/// The ring of the question, for the cluster of a place.
#[derive(Deserialize)]
struct BaseEntry {
    variables: [String; 2],
    field: Option<String>,
    /// The image of that field's generator.
    generator: String,
}

impl BaseEntry {
    fn under(&self, ring: &Ring, budget: &Budget) -> Result<Ring> {
        let [x, y] = &self.variables;
        let base = Ring::new([x, y], self.field.as_deref(), budget)?;
        let image = Ideal::parse_generators(ring, &[&*self.generator, "0"], budget)?;
        if base.characteristic() != ring.characteristic() {
            return refuse("the `base` has another characteristic than the `field`");
        }
        with_field!(ring, |field| {
            let [image, _] = image.as_point(field)?;
            let modulus = base
                .modulus_coefficients()
                .into_iter()
                .map(|c| field.rational(c));
            let modulus = Univariate::new(modulus.collect::<Result<_>>()?);
            if !modulus.evaluate(&image, field, budget)?.is_zero() {
                return refuse(
                    "the `generator` of the `base` is no root of its minimal polynomial",
                );
            }
            Ok(ring.over_base(&base, &image, field))
        })
    }
}

#[derive(Deserialize)]
struct PointEntry {
    proximate_to: Vec<usize>,
    multiplicity: Option<i64>,
    value: Option<i64>,
    orbit: Option<usize>,
}

#[derive(Default, Deserialize)]
struct FixedEntry {
    branches: Vec<BranchEntry>,
    #[serde(default)]
    factors: Vec<FactorEntry>,
}

#[derive(Deserialize)]
struct BranchEntry {
    meets: Option<usize>,
    exponent: i64,
}

#[derive(Deserialize)]
struct FactorEntry {
    polynomial: String,
    exponent: i64,
}

fn refuse<T>(message: impl Into<String>) -> Result<T> {
    Err(Error::new(ErrorKind::InvalidCluster, message))
}

impl Cluster {
    /// Reads what [`Cluster::to_json`] of this or an earlier release wrote, or any JSON object with
    /// `points`, each with `proximate_to` and a `multiplicity` or a `value`.
    pub fn from_json(text: &str, budget: &Budget) -> Result<Self> {
        let version = parsed::<Version>(text, "a cluster", budget)?.format_version;
        if let Some(version) = version.filter(|version| !(1..=LATEST_VERSION).contains(version)) {
            return refuse(format!(
                "the cluster has format version {version}, and this release reads versions 1 to {LATEST_VERSION}"
            ));
        }
        let file: File = parsed(text, "a cluster", budget)?;
        let cluster = with_orbits(weighted(&file.points, budget)?, &file.points, budget)?;
        let cluster = with_branches(cluster, &file.fixed_part.branches)?;
        let ring = file.ring(budget)?;
        if let Some(version) = version.filter(|&version| version != format_version(Some(&ring))) {
            return refuse(format!(
                "the cluster has format version {version}, but its `field` and `point` belong in version {}",
                format_version(Some(&ring))
            ));
        }
        with_equations(cluster, &file, ring, budget)
    }
}

fn weighted(points: &[PointEntry], budget: &Budget) -> Result<Cluster> {
    let rows: Vec<_> = points.iter().map(|point| &point.proximate_to).collect();
    let all = |weight: fn(&PointEntry) -> Option<i64>| {
        points.iter().map(weight).collect::<Option<Vec<_>>>()
    };
    let cluster = match (all(|point| point.multiplicity), all(|point| point.value)) {
        (Some(multiplicities), _) => Cluster::from_multiplicities(&rows, &multiplicities, budget)?,
        (None, Some(values)) => Cluster::from_values(&rows, &values, budget)?,
        (None, None) => {
            return refuse("every point needs a `multiplicity`, or every point a `value`");
        }
    };
    for (p, point) in points.iter().enumerate() {
        let (multiplicity, value) = (cluster.multiplicities()[p], cluster.values()[p]);
        if point.multiplicity.is_some_and(|e| e != multiplicity)
            || point.value.is_some_and(|v| v != value)
        {
            return refuse(format!(
                "the weights of point {p} (counting from 0) disagree: multiplicity {multiplicity} goes with value {value}"
            ));
        }
    }
    Ok(cluster)
}

fn with_orbits(cluster: Cluster, points: &[PointEntry], budget: &Budget) -> Result<Cluster> {
    if points.iter().all(|point| point.orbit.is_none()) {
        return Ok(cluster);
    }
    let (mut tree, mut first) = (OrbitTree::default(), 0);
    for (orbit, members) in points.chunk_by(|a, b| a.orbit == b.orbit).enumerate() {
        let proximity = cluster.proximities()[first];
        let [parent, other] = [proximity.parent(), proximity.other()]
            .map(|p| points[p?.index()].orbit.map(Point::at));
        let below = parent.map_or(1, |parent| tree.nodes()[parent.index()].size as usize);
        if members[0].orbit != Some(orbit) || members.len() % below != 0 {
            return refuse(format!(
                "point {first} (counting from 0) must begin orbit {orbit}, whose size is a multiple of {below}"
            ));
        }
        tree.push(
            Proximity::new(parent, other),
            members.len() / below,
            cluster.multiplicities()[first],
            budget,
        )?;
        first += members.len();
    }
    let expanded = tree.expand(
        &(0..tree.nodes().len()).map(Point::at).collect::<Vec<_>>(),
        budget,
    )?;
    let entry =
        |cluster: &Cluster, p: usize| (cluster.proximities()[p], cluster.multiplicities()[p]);
    match (0..cluster.len()).find(|&p| entry(&expanded, p) != entry(&cluster, p)) {
        Some(p) => refuse(format!(
            "point {p} (counting from 0) differs from its conjugates in its proximities or its weight"
        )),
        None => Ok(expanded),
    }
}

fn with_branches(cluster: Cluster, entries: &[BranchEntry]) -> Result<Cluster> {
    let mut branches = Vec::new();
    for (k, &BranchEntry { meets, exponent }) in entries.iter().enumerate() {
        if exponent < 1 || !meets.map_or(cluster.is_empty() && k == 0, |p| p < cluster.len()) {
            return refuse(format!(
                "fixed branch {k} needs a positive exponent and a point to meet; only the one branch of an empty cluster meets none"
            ));
        }
        branches.push(FixedBranch {
            meets: meets.map(Point::at),
            exponent,
        });
    }
    branches.sort_unstable();
    let cluster = cluster.with_fixed_part(FixedPart {
        branches,
        factors: Vec::new(),
    });
    let exponents = |p: usize| {
        cluster
            .fixed_branches_at(Point::at(p))
            .iter()
            .map(|branch| branch.exponent)
    };
    if let Some(p) = cluster
        .orbits()
        .flat_map(|orbit| orbit.skip(1))
        .find(|&p| !exponents(p).eq(exponents(p - 1)))
    {
        return refuse(format!(
            "point {p} (counting from 0) differs from its conjugates in its fixed branches"
        ));
    }
    Ok(cluster)
}

fn with_equations(cluster: Cluster, file: &File, ring: Ring, budget: &Budget) -> Result<Cluster> {
    let (equations, original) = match (&file.generators, &file.locations) {
        (None, None) => return Ok(cluster),
        (None, Some(written)) => (
            with_field!(ring, |field| {
                let locations = locations::read(written, &cluster, &ring, field, budget)?;
                Equations::of_locations(ring.clone(), locations)
            }),
            None,
        ),
        (Some(generators), None) => {
            let ideal = Ideal::parse_generators(&ring, generators, budget)?;
            let original = ideal.base_points(budget)?;
            if original.proximities() != cluster.proximities()
                || !original.orbits().eq(cluster.orbits())
            {
                return refuse(
                    "the `points` are not the base points of the `generators`; remove those to keep only the points",
                );
            }
            (Equations::of_ideal(&ideal), Some(original))
        }
        (Some(_), Some(_)) => return refuse("a cluster has `generators` or `locations`, not both"),
    };
    let texts: Vec<_> = file
        .fixed_part
        .factors
        .iter()
        .map(|factor| &factor.polynomial)
        .collect();
    let polynomials = Ideal::parse_generators(&ring, &texts, budget)
        .map_err(|error| error.within("the fixed part"))?;
    let factors = polynomials.each_generator().zip(&file.fixed_part.factors);
    let factors = factors.map(|(curve, entry)| FixedFactor {
        curve,
        exponent: entry.exponent,
    });
    let cluster = cluster.with_equations(equations, factors.collect());
    if original.is_none_or(|original| original.fixed_part() != cluster.fixed_part()) {
        check_factors(&cluster, &polynomials, budget)?;
    }
    Ok(cluster)
}

/// Each factor must have the values that the branches of its exponent give.
fn check_factors(cluster: &Cluster, polynomials: &Ideal, budget: &Budget) -> Result<()> {
    let exponents = cluster.fixed_exponents();
    if !cluster
        .fixed_part()
        .factors
        .iter()
        .map(|factor| factor.exponent)
        .eq(exponents.iter().copied())
    {
        return refuse(
            "the fixed part needs one factor for each exponent of its branches, in ascending order",
        );
    }
    if exponents.is_empty() {
        return Ok(());
    }
    let is_reduced = polynomials.is_reduced(budget)?;
    for (k, values) in cluster
        .values_of(polynomials, budget)?
        .into_iter()
        .enumerate()
    {
        let meeting = |p| {
            cluster
                .fixed_branches_at(p)
                .iter()
                .filter(|branch| branch.exponent == exponents[k])
                .count() as i64
        };
        let multiplicities = cluster
            .multiplicities_from_excesses(cluster.points().map(meeting).collect(), budget)?;
        let order = multiplicities.first().map_or(1, |&order| order as u64);
        if !is_reduced
            || cluster.fixed_part().factors[k].order() != order
            || values != Some(values_of(cluster.proximities(), &multiplicities, budget)?)
        {
            return refuse(format!(
                "factor {k} of the fixed part is not the reduced curve that its branches describe"
            ));
        }
    }
    Ok(())
}
