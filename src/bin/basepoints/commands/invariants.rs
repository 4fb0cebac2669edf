//! The commands whose answers are numbers.

use basepoints::{Budget, Integer, Rational};
use serde::Serialize;
use serde_json::json;

use crate::failure::Outcome;
use crate::report::{Report, joined, or_infinite};
use crate::request::{Request, rational};

pub fn summary(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    let cluster = request.cluster(budget)?.unloaded(budget)?;
    let text = |number: Option<Rational>| number.map(|number| number.to_string());
    report.quantity("multiplicity", cluster.hilbert_samuel_multiplicity(budget)?);
    report.quantity("colength_of_closure", cluster.colength(budget)?);
    report.quantity(
        "log_canonical_threshold",
        text(cluster.log_canonical_threshold(budget)?),
    );
    report.quantity(
        "lojasiewicz_exponent",
        text(cluster.lojasiewicz_exponent(budget)?),
    );
    let mut factors = Vec::new();
    for (point, exponent) in cluster.zariski_factors(budget)? {
        let value = cluster.values()[point.index()];
        report.line(format_args!(
            "simple factor and Rees valuation at point {point}: exponent {exponent}, value {value}"
        ));
        factors.push(json!({"point": point.index(), "exponent": exponent, "value": value}));
    }
    report.member("zariski_factors", &factors);
    let exponents: Vec<_> = cluster
        .fixed_branches()
        .iter()
        .map(|branch| branch.exponent)
        .collect();
    report.fact(
        "fixed_exponents",
        &exponents,
        if exponents.is_empty() {
            "none".into()
        } else {
            joined(&exponents, " ").to_string()
        },
    );
    Ok(())
}

#[derive(Serialize)]
struct JumpEntry {
    number: String,
    multiplicity: Option<i64>,
    colength: Option<i64>,
}

pub fn jumping_numbers(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    let below = rational("below", request.below.as_deref())?;
    let jumps = request.cluster(budget)?.jumping_numbers(&below, budget)?;
    let entries: Vec<_> = (jumps.iter())
        .map(|jump| JumpEntry {
            number: jump.number().to_string(),
            multiplicity: jump.multiplicity(),
            colength: jump.colength(),
        })
        .collect();
    report.member("jumping_numbers", &entries);
    if !report.is_json() {
        let width = entries
            .iter()
            .map(|entry| entry.number.len())
            .fold("number".len(), usize::max);
        report.line(format_args!("{:>width$}  multiplicity  colength", "number"));
        for JumpEntry {
            number,
            multiplicity,
            colength,
        } in entries
        {
            report.line(format_args!(
                "{number:>width$}  {:>12}  {:>8}",
                or_infinite(multiplicity),
                or_infinite(colength)
            ));
        }
    }
    Ok(())
}

fn in_powers_of_s(coefficients: &[Integer]) -> String {
    let terms = coefficients
        .iter()
        .enumerate()
        .filter(|(_, c)| c.to_i64() != Some(0))
        .map(|(k, c)| match k {
            0 => c.to_string(),
            1 => format!("{c}*s"),
            _ => format!("{c}*s^{k}"),
        });
    joined(terms, " + ")
        .to_string()
        .replace("+ -", "- ")
        .replace(" 1*", " ")
}

pub fn zeta(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    let zeta = request.cluster(budget)?.topological_zeta_function(budget)?;
    let (numerator, denominator) = (
        in_powers_of_s(zeta.numerator()),
        in_powers_of_s(zeta.denominator()),
    );
    report.member("numerator", &numerator);
    report.member("denominator", &denominator);
    report.line(format_args!("({numerator}) / ({denominator})"));
    let poles: Vec<_> = zeta
        .poles()
        .iter()
        .map(|(pole, order)| json!({"pole": pole.to_string(), "order": order}))
        .collect();
    let shown = zeta
        .poles()
        .iter()
        .map(|(pole, order)| format!("{pole}{}", if *order > 1 { " (double)" } else { "" }));
    report.fact(
        "poles",
        &poles,
        if poles.is_empty() {
            "none".into()
        } else {
            joined(shown, ", ").to_string()
        },
    );
    Ok(())
}

pub fn mixed_multiplicity(request: &Request, report: &mut Report, budget: &Budget) -> Outcome<()> {
    let ideal = request.ideal(budget)?;
    report.quantity(
        "mixed_multiplicity",
        Some(ideal.mixed_multiplicity(
            &request.second_ideal("with", Some(ideal.ring()), budget)?,
            budget,
        )?),
    );
    Ok(())
}
