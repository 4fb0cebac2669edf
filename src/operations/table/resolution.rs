//! The base points, and what the resolution consists of.

use super::prelude::*;
use crate::cluster::DualGraph;

record! {
    /// A cluster that Algorithm 4.6 passes through.
    struct Stage {
        /// What was done to reach it.
        name: String,
        /// Its points, each with the least value of a generator.
        cluster: Cluster,
        /// The values of each generator at its points. Those of 0 are infinite.
        generator_values: Vec<Extended<Integers>>,
        /// The index of each point in the stage before; none if it was added.
        previous: Vec<Option<Index>>,
        /// The points of the stage before that this one lacks.
        dropped: Indices,
    }
}

record! {
    /// The way from the origin to a point.
    struct Coordinates {
        /// The slope of each point after the origin, in r; none where it is vertical.
        slopes: Vec<Option<Algebraic>>,
        /// The minimal polynomial of r. Conjugate points belong to its different roots.
        minimal_polynomial: Algebraic,
    }
}

record! {
    /// A complex branch of the fixed part.
    struct FixedBranch {
        /// The point whose exceptional curve it meets; none if the cluster is empty.
        meets: Option<Index>,
        /// Its exponent in the fixed part.
        exponent: i64,
    }
}

operations! {
    /// The weighted cluster of base points.
    ///
    /// It is the minimal log-resolution of the ideal at the origin, and includes the singular
    /// points of the fixed part. Conjugate points each count.
    fn base_points(
        budget,
        cluster: Unconverted<Cluster>,
        /// The route; both give the same cluster
        method: Method = "blow-up",
        /// Give the cluster of stage 0, 1, 2 or 3 instead
        stage: Option<Index>,
    ) -> Cluster {
        resolved(&cluster, method, stage, budget)?
    }
    .example(&[CUSP_PENCIL]).command("resolve")
    .last_argument_is_for_the_command().reported_by(report_resolution);

    /// The base points from branch data alone.
    fn from_topology(
        budget,
        topology: Unconverted<Topology>,
        /// Give the cluster of stage 0, 1, 2 or 3 instead
        stage: Option<Index>,
    ) -> Cluster {
        resolved(&topology, Method::default(), stage, budget)?
    }
    .example(&["branches.json"]).command_only().global().reported_by(report_from_topology);

    /// The four clusters that the paper's algorithm passes through.
    ///
    /// The last is that of the base points.
    fn stages(budget, topology: Unconverted<Topology>) -> Vec<Stage> {
        Stage::all_of(&stages(&topology, budget)?, budget)?
    }
    .example(&[CUSP_PENCIL]).member("steps").reported_by(report_stages)
    .spelled(&[Macaulay2], "algorithmStages").spelled(&[Singular], "basePointStages");

    /// The value at each point: the coefficient of its exceptional curve.
    fn virtual_values(_, cluster: Cluster) -> Integers {
        Integers(cluster.values().into())
    }
    .example(&[CUSP_PENCIL]).spelled(&[Cpp], "values");

    /// The multiplicity at each point.
    fn virtual_multiplicities(_, cluster: Cluster) -> Integers {
        Integers(cluster.multiplicities().into())
    }
    .example(&[CUSP_PENCIL]).spelled(&[Cpp], "multiplicities");

    /// The excess at each point.
    ///
    /// It is the multiplicity less those of the points proximate to it.
    fn excesses(_, cluster: Cluster) -> Integers {
        Integers(cluster.excesses().into())
    }
    .example(&[CUSP_PENCIL]);

    /// The points to which each point is proximate.
    ///
    /// The parent comes first. The origin has none, and a satellite two.
    fn proximities(budget, cluster: Cluster) -> Vec<Indices> {
        budget.collect(cluster.points().map(|p| cluster.proximate_to(p).collect()))?
    }
    .example(&[CUSP_PENCIL]);

    /// The proximity matrix.
    ///
    /// It has 1 on the diagonal, and -1 where the row's point is proximate to the column's.
    fn proximity_matrix(budget, cluster: Cluster) -> Matrix {
        Matrix(cluster.len(), cluster.proximity_matrix(budget)?)
    }
    .example(&[CUSP_PENCIL]).spelled(&[Singular], "proximityMatrixOf");

    /// The intersection matrix of the exceptional curves.
    fn intersection_matrix(budget, cluster: Cluster) -> Matrix {
        Matrix(cluster.len(), cluster.intersection_matrix(budget)?)
    }
    .example(&[CUSP_PENCIL]).spelled(&[Singular], "intersectionMatrixOf");

    /// The self-intersection of each exceptional curve.
    fn self_intersections(_, cluster: Cluster) -> Integers {
        Integers(cluster.self_intersections())
    }
    .example(&[CUSP_PENCIL]);

    /// The pairs of points whose exceptional curves meet.
    fn dual_graph(budget, cluster: Cluster) -> Vec<(Index, Index)> {
        budget.collect(DualGraph::of(&cluster, budget)?.edges().map(|(p, q)| (p.into(), q.into())))?
    }
    .example(&[CUSP_PENCIL]).spelled(&[Macaulay2], "dualGraphEdges");

    /// The coefficients of the relative canonical divisor.
    fn canonical_divisor(budget, cluster: Cluster) -> Integers {
        Integers(cluster.discrepancies(budget)?)
    }
    .example(&[CUSP_PENCIL]).spelled(&[Macaulay2], "relativeCanonicalDivisor");

    /// The Galois orbit of each point, over the coefficient field.
    fn orbits(_, cluster: Cluster) -> Indices {
        let orbits = cluster.orbits().enumerate();
        orbits.flat_map(|(orbit, members)| members.map(move |_| orbit)).collect()
    }
    .example(&["y^2 + x^2, x^3"]).spelled(&[Macaulay2, Singular], "galoisOrbits");

    /// Where a point lies.
    ///
    /// Slope c leads to the chart x = x', y = x'(c + y'), and a vertical one to x = x'y', y = y'.
    fn coordinates(
        budget,
        cluster: Cluster,
        /// The point
        index: Index,
    ) -> Coordinates {
        let way = cluster.coordinates(cluster.point(index)?, budget)?;
        let slopes = way.slopes().each_generator().zip(way.vertical());
        Coordinates {
            slopes: slopes.map(|(slope, vertical)| (!vertical).then_some(Algebraic(slope))).collect(),
            minimal_polynomial: Algebraic(way.minimal_polynomial().clone()),
        }
    }
    .example(&["y^2 + x^2, x^3", "1"]).stating_variables()
    .spelled(&[Macaulay2, Singular], "pointCoordinates");

    /// The fixed part: the generators' common factor at the origin.
    ///
    /// It is 1 if there is none, and is determined up to a unit.
    fn fixed_polynomial(budget, cluster: Cluster) -> Polynomial {
        Polynomial(cluster.fixed_polynomial(budget)?)
    }
    .example(&["x^2*y, x^4"]).spelled(&[Macaulay2, Singular], "fixedPart");

    /// The square-free factors of the fixed part, with their exponents.
    fn fixed_factors(_, cluster: Cluster) -> Vec<(Polynomial, i64)> {
        let (factors, exponents) = cluster.fixed_factors()?;
        factors.each_generator().map(Polynomial).zip(exponents).collect()
    }
    .example(&["x^2*y, x^4"]);

    /// Where the branches of the fixed part meet the exceptional curves.
    fn fixed_branches(_, cluster: Cluster) -> Vec<FixedBranch> {
        let branches = cluster.fixed_branches().iter();
        branches.map(|b| FixedBranch { meets: b.meets.map(Into::into), exponent: b.exponent }).collect()
    }
    .example(&["x^2*y, x^4"]);
}

impl Stage {
    fn all_of(stages: &[crate::Stage], budget: &Budget) -> Result<Vec<Self>> {
        stages.iter().map(|stage| Self::of(stage, budget)).collect()
    }

    fn of(stage: &crate::Stage, budget: &Budget) -> Result<Self> {
        let previous = stage.previous().iter();
        Ok(Self {
            name: stage.name().into(),
            cluster: stage.cluster().clone(),
            generator_values: value_rows(stage.generator_values(), budget)?,
            previous: budget.collect(previous.map(|point| point.map(Into::into)))?,
            dropped: stage.dropped().iter().copied().collect(),
        })
    }
}

fn invalid(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::InvalidArgument, message)
}

fn stages(subject: &Subject, budget: &Budget) -> Result<Vec<crate::Stage>> {
    match subject {
        Subject::Ideal(ideal) => ideal.stages(budget),
        Subject::Topology(topology) => topology.stages(budget),
        Subject::Cluster(_) => Err(invalid("a saved cluster has no stages; give the ideal")),
    }
}

fn resolved(
    subject: &Subject,
    method: Method,
    stage: Option<usize>,
    budget: &Budget,
) -> Result<Cluster> {
    match (subject, stage) {
        (_, Some(k)) => match stages(subject, budget)?.get(k) {
            Some(stage) => Ok(stage.cluster().clone()),
            None => Err(invalid(format!("the stages are 0 to 3, not {k}"))),
        },
        (Subject::Ideal(ideal), None) => ideal.base_points_by(method, budget),
        (Subject::Topology(topology), None) => topology.base_points(budget),
        (Subject::Cluster(cluster), None) => Ok((*cluster).clone()),
    }
}

fn write_stages(subject: &Subject, report: &mut Report, budget: &Budget) -> Result<()> {
    let stages = stages(subject, budget)?;
    if !report.is_json() {
        for stage in &stages {
            report.line(stage.table());
            report.line("");
        }
        return Ok(());
    }
    let records = Stage::all_of(&stages, budget)?;
    report.member("steps", &records.into_value(budget)?, budget)
}

fn report_stages(call: &Call, report: &mut Report) -> Result<()> {
    let subject = call.read::<Unconverted<Topology>>("topology")?;
    write_stages(&subject, report, call.budget)
}

fn report_resolution(call: &Call, report: &mut Report) -> Result<()> {
    if report.includes("steps") {
        let subject = call.read::<Unconverted<Cluster>>("cluster")?;
        write_stages(&subject, report, call.budget)?;
    }
    report.result("cluster", &call.run()?, call.budget)
}

fn report_from_topology(call: &Call, report: &mut Report) -> Result<()> {
    if !call.has_topology() {
        return Err(invalid("the request has no `branches`"));
    }
    if report.includes("steps") {
        report_stages(call, report)?;
    }
    report.result("cluster", &call.run()?, call.budget)
}
