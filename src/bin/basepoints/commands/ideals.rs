//! The commands that give generators or test polynomials.

use basepoints::{Budget, Ideal};

use super::clusters;
use crate::failure::Outcome;
use crate::report::{Report, joined};
use crate::request::{Request, rational};

/// As text, a list that `--file` reads back.
fn write(ideal: &Ideal, name: &str, report: &mut Report) {
    let generators = ideal.generator_texts();
    report.member(name, &generators);
    report.line(generators.join(",\n"));
}

pub fn closure(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    write(
        &request.ideal(budget)?.integral_closure(budget)?,
        "generators",
        report,
    );
    Ok(())
}

pub fn complete_ideal(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    write(
        &request.cluster(budget)?.complete_ideal(budget)?,
        "generators",
        report,
    );
    Ok(())
}

pub fn multiplier_ideal(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    let exponent = rational("at", request.at.as_deref())?;
    let cluster = request
        .cluster(budget)?
        .multiplier_cluster(&exponent, budget)?;
    if report.is_json() {
        report.file(&cluster, budget)?;
        report.member("cluster", &clusters::nested(cluster.to_json(budget)?));
    } else {
        clusters::write(&cluster, request, report, budget)?;
    }
    if cluster.ring().is_some() {
        report.line("\ngenerators:");
        write(&cluster.complete_ideal(budget)?, "generators", report);
    }
    Ok(())
}

pub fn is_integral(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    let ideal = request.ideal(budget)?;
    report.verdict(
        "integral",
        request
            .second_ideal("element", Some(ideal.ring()), budget)?
            .is_integral_over(&ideal, budget)?,
    );
    Ok(())
}

pub fn is_closed(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    report.verdict(
        "integrally_closed",
        request.ideal(budget)?.is_integrally_closed(budget)?,
    );
    Ok(())
}

pub fn is_reduction(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    let ideal = request.ideal(budget)?;
    report.verdict(
        "reduction",
        ideal.is_reduction_of(
            &request.second_ideal("of", Some(ideal.ring()), budget)?,
            budget,
        )?,
    );
    Ok(())
}

pub fn values(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    let cluster = request.cluster(budget)?;
    let polynomials = request.second_ideal("of", cluster.ring(), budget)?;
    let all = cluster.values_of(&polynomials, budget)?;
    report.member("values", &all);
    for (polynomial, values) in polynomials.generator_texts().iter().zip(&all) {
        report.line(format_args!(
            "{polynomial}: {}",
            values
                .as_ref()
                .map_or("infinite".into(), |values| joined(values, " ").to_string())
        ));
    }
    Ok(())
}
