//! The commands about branches.

use basepoints::{Budget, Curve, Topology};
use serde_json::json;

use super::clusters::nested;
use crate::failure::Outcome;
use crate::report::{Report, joined};
use crate::request::Request;

fn write(topology: &Topology, report: &mut Report, budget: &Budget) -> Outcome<()> {
    if report.is_json() {
        report.members(&topology.to_json(budget)?);
    } else {
        report.line(topology.table()?);
    }
    Ok(())
}

pub fn branches(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    let curve = request.ideal(budget)?.branches(budget)?;
    let singular_points = || curve.topology().singular_points(budget);
    if (report.files.save.is_some() || report.files.picture.is_some())
        && report.file(&singular_points()?, budget)?
    {
        return Ok(());
    }
    write(curve.topology(), report, budget)?;
    if request.includes("divisor") {
        let cluster = singular_points()?;
        report.member("singular_points", &nested(cluster.to_brief_json(budget)?));
        report.line(format_args!(
            "\nsingular points: {}",
            cluster.table(0, budget)?
        ));
    }
    if !report.is_json() || request.includes("equations") || request.order.is_some() {
        write_series(&curve, request.order, report, budget)?;
    }
    Ok(())
}

/// One parametrisation for each Galois orbit of branches.
fn write_series(
    curve: &Curve,
    order: Option<u64>,
    report: &mut Report,
    budget: &Budget,
) -> Outcome<()> {
    let (mut all, mut first) = (Vec::new(), 0);
    while first < curve.topology().branches().len() {
        let (conjugates, order) = (
            curve.conjugates(first)?,
            order.map_or_else(|| curve.separating_order(first), Ok)?,
        );
        let series = curve.parametrisation(first, order, budget)?;
        let (texts, t) = (series.generator_texts(), series.ring().variables()[0]);
        let root = (conjugates.len() > 1).then_some(&texts[2]);
        let shown = format!("({}, {} + O({t}^{order}))", texts[0], texts[1]);
        let gap = if first == 0 { "\n" } else { "" };
        report.line(match root {
            Some(root) => format!(
                "{gap}{first}-{}: {shown}, where {root} = 0",
                conjugates.end - 1
            ),
            None => format!("{gap}{first}: {shown}"),
        });
        first = conjugates.end;
        all.push(json!({"branches": conjugates.collect::<Vec<_>>(), "x": texts[0], "y": texts[1], "order": order, "minimal_polynomial": root}));
    }
    report.member("parametrisations", &all);
    Ok(())
}

pub fn generic(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    write(
        &request.cluster(budget)?.generic_element(budget)?,
        report,
        budget,
    )
}

pub fn intersection(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    let curve = request.ideal(budget)?;
    report.quantity(
        "intersection_number",
        curve.intersection_number(
            &request.second_ideal("with", Some(curve.ring()), budget)?,
            budget,
        )?,
    );
    Ok(())
}

pub fn newton_polygon(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    let vertices = request.ideal(budget)?.newton_polygon()?;
    report.fact(
        "vertices",
        &vertices,
        joined(vertices.iter().map(|(i, j)| format!("({i}, {j})")), " "),
    );
    Ok(())
}
