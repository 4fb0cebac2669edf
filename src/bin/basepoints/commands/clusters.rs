//! The commands whose answer is a cluster.

use basepoints::{Budget, Cluster, Point, Stage};
use serde::Serialize;
use serde_json::json;
use serde_json::value::RawValue;

use crate::failure::Outcome;
use crate::report::{Report, joined};
use crate::request::{Request, invalid};

pub fn resolve(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    let mut cluster = request.cluster(budget)?;
    if request.includes("steps") || request.stage.is_some() {
        let stages = match (&request.topology, &request.cluster) {
            (Some(_), _) => request.topology(budget)?.stages(budget)?,
            (_, Some(_)) => return Err(invalid("a saved cluster has no stages; give the ideal")),
            _ => request.ideal(budget)?.stages(budget)?,
        };
        if request.includes("steps") {
            write_stages(&stages, report, budget)?;
        }
        if let Some(k) = request.stage {
            let stage = stages
                .get(k)
                .ok_or_else(|| invalid(format!("the stages are 0 to 3, not {k}")))?;
            cluster = stage.cluster().clone();
        }
    }
    write(&cluster, request, report, budget)
}

pub fn from_topology(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    if request.topology.is_none() {
        return Err(invalid("the request has no `branches`"));
    }
    resolve(request, report, budget)
}

pub fn unload(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    write(
        &request.cluster(budget)?.unloaded(budget)?,
        request,
        report,
        budget,
    )
}

pub fn add(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    let first = request.cluster(budget)?;
    write(
        &first.add(&request.second_cluster(&first, budget)?, budget)?,
        request,
        report,
        budget,
    )
}

pub fn compare(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    let first = request.cluster(budget)?;
    report.verdict(
        "isomorphic",
        first.is_isomorphic_to(&request.second_cluster(&first, budget)?, budget)?,
    );
    Ok(())
}

/// The cluster, with the extras that the request includes.
pub fn write(
    cluster: &Cluster,
    request: &Request,
    report: &mut Report,
    budget: &Budget,
) -> Outcome<()> {
    if report.file(cluster, budget)? {
        return Ok(());
    }
    match (report.is_json(), request.includes("equations")) {
        (true, true) => report.members(&cluster.to_json(budget)?),
        (true, false) => report.members(&cluster.to_brief_json(budget)?),
        (false, _) => report.line(cluster.table(0, budget)?),
    }
    if request.includes("divisor") {
        report.member("excesses", &cluster.excesses());
        report.line("");
        for (name, numbers) in [
            ("self_intersections", cluster.self_intersections()),
            ("canonical_divisor", cluster.canonical_divisor()?),
        ] {
            report.fact(name, &numbers, joined(&numbers, " "));
        }
        let edges: Vec<_> = cluster
            .dual_graph()
            .iter()
            .map(|(p, q)| [p.index(), q.index()])
            .collect();
        report.fact(
            "dual_graph",
            &edges,
            joined(edges.iter().map(|[p, q]| format!("{p}-{q}")), " "),
        );
    }
    if request.includes("matrices") {
        write_matrix(
            "proximity_matrix",
            &cluster.proximity_matrix(budget)?,
            cluster.len(),
            report,
        );
        write_matrix(
            "intersection_matrix",
            &cluster.intersection_matrix(budget)?,
            cluster.len(),
            report,
        );
    }
    if request.includes("coordinates") {
        write_coordinates(cluster, report, budget)?;
    }
    Ok(())
}

fn write_matrix(name: &str, entries: &[i64], size: usize, report: &mut Report) {
    let rows: Vec<_> = entries.chunks(size.max(1)).collect();
    report.member(name, &rows);
    if !report.is_json() {
        report.line(format_args!("\n{}:", name.replace('_', " ")));
        rows.iter()
            .for_each(|row| report.line(joined(row.iter().map(|entry| format!("{entry:3}")), "")));
    }
}

/// The way to each last point passes all the others.
fn write_coordinates(cluster: &Cluster, report: &mut Report, budget: &Budget) -> Outcome<()> {
    let mut is_last = vec![true; cluster.len()];
    cluster
        .points()
        .filter_map(|p| cluster.parent(p))
        .for_each(|parent| is_last[parent.index()] = false);
    let mut ways = Vec::new();
    report.line("\nslopes on the way to each last point:");
    for members in cluster.orbits().filter(|members| is_last[members.start]) {
        let coordinates = cluster.coordinates(cluster.point(members.start)?, budget)?;
        let slopes = coordinates
            .slopes()
            .generator_texts()
            .into_iter()
            .zip(coordinates.vertical());
        let slopes: Vec<_> = slopes
            .map(|(slope, &is_vertical)| (!is_vertical).then_some(slope))
            .collect();
        let root = (members.len() > 1).then(|| coordinates.minimal_polynomial().to_string());
        let shown = joined(
            slopes
                .iter()
                .map(|slope| slope.as_deref().unwrap_or("vertical")),
            ", ",
        );
        report.line(match &root {
            Some(root) => format!(
                "  {}-{}: {shown}, where {root} = 0",
                members.start,
                members.end - 1
            ),
            None => format!("  {}: {shown}", members.start),
        });
        ways.push(json!({"points": members.collect::<Vec<_>>(), "slopes": slopes, "minimal_polynomial": root}));
    }
    report.member("coordinates", &ways);
    Ok(())
}

#[derive(Serialize)]
struct Step<'a> {
    name: &'a str,
    cluster: Box<RawValue>,
    generator_values: &'a [Option<Vec<i64>>],
    previous: Vec<Option<usize>>,
    dropped: Vec<usize>,
}

pub fn nested(json: String) -> Box<RawValue> {
    RawValue::from_string(json).expect("the library writes valid JSON")
}

fn write_stages(stages: &[Stage], report: &mut Report, budget: &Budget) -> Outcome<()> {
    let mut steps = Vec::new();
    for stage in stages {
        report.line(stage.table());
        report.line("");
        steps.push(Step {
            name: stage.name(),
            cluster: nested(stage.cluster().to_brief_json(budget)?),
            generator_values: stage.generator_values(),
            previous: stage
                .previous()
                .iter()
                .map(|p| p.map(Point::index))
                .collect(),
            dropped: stage.dropped().iter().map(|p| p.index()).collect(),
        });
    }
    report.member("steps", &steps);
    Ok(())
}
