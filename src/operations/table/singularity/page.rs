//! The answer of `singularity`, and the page on which a person reads it.

use std::fmt::Display;

use super::{
    AlexanderFactor, BranchSummary, CountedNumber, CurveMonodromy, CyclotomicFactor,
    DifferentialValues, SingularityPage, SpectralPair, counted, maximal_contact_curves,
};
use crate::Singularity;
use crate::operations::table::prelude::*;

/// The result, or `None` and a note if it is not defined for this germ.
fn noted<T>(result: Result<T>, notes: &mut Vec<String>) -> Result<Option<T>> {
    match result {
        Err(error)
            if matches!(
                error.kind(),
                ErrorKind::Undefined | ErrorKind::NoCoordinates
            ) =>
        {
            notes.push(error.message().into());
            Ok(None)
        }
        result => result.map(Some),
    }
}

impl SingularityPage {
    pub(super) fn of(germ: &Singularity, budget: &Budget) -> Result<Self> {
        let (topology, mut notes) = (germ.topology(), Vec::new());
        let branches = topology.branches().iter().map(|branch| BranchSummary {
            characteristic_exponents: Integers(branch.characteristic_exponents().into()),
            semigroup: Integers(branch.semigroup().into()),
        });
        let milnor_number = noted(germ.milnor_number(budget), &mut notes)?.map(Extended);
        let class = noted(germ.arnold_class(budget), &mut notes)?.flatten();
        let is_complex = germ.characteristic() == 0;
        if !is_complex {
            notes.push(format!(
                "the spectrum, the monodromy, Alexander polynomials, polar quotients, the degree of \
                 sufficiency, Yano's exponents and the least Tjurina number are defined for complex \
                 germs, and not in characteristic {}",
                germ.characteristic()
            ));
        }
        let complex = is_complex.then_some(germ);
        let branch = complex.filter(|_| branches.len() == 1);
        let spectrum = complex.map(|g| g.spectrum(budget)).transpose()?;
        let pairs = spectrum.as_ref().map(|s| germ.pairs_of(s, budget));
        let monodromy = complex.map(|g| g.monodromy(budget)).transpose()?;
        let alexander = complex.map(|g| {
            AlexanderFactor::all_of(&g.multivariable_alexander_polynomial(budget)?, budget)
        });
        let quotients = complex.map(|g| g.polar_quotients(budget));
        let exponents = branch.map(|g| g.generic_b_exponents(budget));
        Ok(Self {
            smooth: germ.multiplicity() == 1,
            multiplicity: germ.multiplicity(),
            branches: branches.collect(),
            delta: topology.delta()?,
            milnor_number,
            log_canonical_threshold: germ.log_canonical_threshold(budget)?,
            modality: class.as_ref().map(|class| class.modality),
            arnold_name: class.map(|class| class.name),
            spectral_pairs: pairs.transpose()?.map(SpectralPair::all_of),
            spectrum: spectrum.map(counted),
            alexander_polynomial: (monodromy.as_ref())
                .map(|m| CyclotomicFactor::all_of(&m.characteristic_polynomial)),
            monodromy: monodromy.map(CurveMonodromy::of),
            multivariable_alexander: alexander.transpose()?,
            polar_quotients: quotients.transpose()?.map(counted),
            sufficiency_degree: complex.map(|g| g.sufficiency_degree(budget)).transpose()?,
            generic_b_exponents: exponents.transpose()?.map(counted),
            least_tjurina_number: branch.map(Singularity::least_tjurina_number).transpose()?,
            notes,
        })
    }

    fn write(&self, report: &mut Report) {
        match (&self.arnold_name, self.modality, &self.spectrum) {
            (Some(name), Some(0), _) => report.line(format_args!("type: {name}, simple")),
            (Some(name), Some(k), _) => report.line(format_args!("type: {name}, of modality {k}")),
            (_, _, Some(_)) => report.line("type: no name, since the modality is 3 or more"),
            _ => {}
        }
        report.line(format_args!("multiplicity: {}", self.multiplicity));
        let types = self
            .branches
            .iter()
            .map(|branch| match &branch.semigroup.0[..] {
                [1] => "smooth".into(),
                generators => format!("<{}>", joined(generators, ", ")),
            });
        let label = format!("branches: {}, with semigroups", self.branches.len());
        list(report, &label, types, ",");
        report.line(format_args!("delta: {}", self.delta));
        match self.milnor_number {
            Some(Extended(Some(number))) => report.line(format_args!("Milnor number: {number}")),
            Some(Extended(None)) => report.line("Milnor number: infinite"),
            None => {}
        }
        let threshold = &self.log_canonical_threshold;
        report.line(format_args!("log canonical threshold: {threshold}"));
        numbers(report, "spectrum:", &self.spectrum);
        if let Some(pairs) = &self.spectral_pairs {
            let special = pairs.iter().filter(|pair| pair.weight != 1);
            let shown = special
                .map(|p| times(format_args!("({}, {})", p.number, p.weight), p.multiplicity));
            list(report, "spectral pairs of weight other than 1:", shown, ",");
        }
        if let Some(monodromy) = &self.monodromy {
            monodromy.write(report);
            report.line("Alexander polynomial: that characteristic polynomial");
        }
        if let (Some(factors), [_, _, ..]) = (&self.multivariable_alexander, &self.branches[..]) {
            let shown = factors.iter().map(|factor| {
                let variables = (1..).zip(&factor.monomial.0);
                let powers = variables.map(|(k, &e)| power(format_args!("t{k}"), e));
                let monomial = joined(powers, "*");
                power(
                    format_args!("Phi_{}({monomial})", factor.order),
                    factor.exponent,
                )
            });
            product(report, "with a variable for each branch:", shown.collect());
        }
        numbers(report, "polar quotients:", &self.polar_quotients);
        if let Some(degree) = self.sufficiency_degree {
            report.line(format_args!("degree of C0-sufficiency: {degree}"));
        }
        numbers(report, "generic b-exponents:", &self.generic_b_exponents);
        if let Some(least) = self.least_tjurina_number {
            report.line(format_args!("least Tjurina number of this type: {least}"));
        }
    }
}

impl CurveMonodromy {
    fn write(&self, report: &mut Report) {
        let shown = |factors: &[CyclotomicFactor]| {
            let factors = factors.iter();
            (factors.map(|f| power(format_args!("Phi_{}", f.order), f.exponent))).collect()
        };
        let label = "characteristic polynomial of the monodromy:";
        product(report, label, shown(&self.characteristic_polynomial));
        match &self.order.0 {
            Some(order) => report.line(format_args!("order of the monodromy: {order}")),
            None => {
                report.line("order of the monodromy: infinite");
                let label = "Jordan blocks of size 2: one for each root of";
                product(report, label, shown(&self.jordan_blocks));
            }
        }
    }
}

fn joined(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    items.join(separator)
}

fn power(base: impl Display, exponent: i64) -> String {
    match exponent {
        1 => base.to_string(),
        _ => format!("{base}^{exponent}"),
    }
}

fn times(item: impl Display, count: i64) -> String {
    match count {
        1 => item.to_string(),
        _ => format!("{item} (x{count})"),
    }
}

/// The items after their label, on as many lines as they need.
fn list(report: &mut Report, label: &str, items: impl Iterator<Item = String>, separator: &str) {
    const WIDTH: usize = 100;
    let (mut line, mut items) = (label.to_owned(), items.peekable());
    if items.peek().is_none() {
        line += " none";
    }
    while let Some(item) = items.next() {
        if line.len() + item.len() + separator.len() >= WIDTH {
            report.line(std::mem::replace(&mut line, " ".into()));
        }
        line.extend([" ", &item, items.peek().map_or("", |_| separator)]);
    }
    report.line(line);
}

fn product(report: &mut Report, label: &str, mut factors: Vec<String>) {
    factors.resize(factors.len().max(1), "1".into());
    list(report, label, factors.into_iter(), " *");
}

fn numbers(report: &mut Report, label: &str, numbers: &Option<Vec<CountedNumber>>) {
    if let Some(numbers) = numbers {
        let shown = numbers.iter().map(|n| times(&n.number, n.multiplicity));
        list(report, label, shown, ",");
    }
}

/// Adds a member to a JSON answer, and its line, if it has a value, to a page.
fn extra(
    report: &mut Report,
    (name, label): (&str, &str),
    answer: Option<impl Answer>,
    budget: &Budget,
) -> Result<()> {
    let (is_there, value) = (answer.is_some(), answer.into_value(budget)?);
    if is_there && !label.is_empty() {
        report.line(format_args!("{label}: {}", value.text(budget)?));
    }
    report.member(name, &value, budget)
}

fn write_extras(
    germ: &Singularity,
    report: &mut Report,
    notes: &mut Vec<String>,
    budget: &Budget,
) -> Result<()> {
    if report.includes("analytic") {
        let tjurina = noted(germ.tjurina_number(budget), notes)?;
        extra(
            report,
            ("tjurina_number", "Tjurina number"),
            tjurina,
            budget,
        )?;
        let answer = tjurina.map(|tjurina| noted(germ.saito_criterion(|| Ok(tjurina)), notes));
        let names = ("quasi_homogeneous", "quasi-homogeneous");
        extra(report, names, answer.transpose()?.flatten(), budget)?;
    }
    if report.includes("branch") {
        let values = noted(DifferentialValues::of(germ, budget), notes)?;
        for (label, values) in values.iter().flat_map(|values| {
            [
                ("values of differentials, generated by:", &values.generators),
                (
                    "of those values, not in the semigroup:",
                    &values.beyond_semigroup,
                ),
            ]
        }) {
            list(report, label, values.0.iter().map(i64::to_string), ",");
        }
        extra(report, ("differential_values", ""), values, budget)?;
        let curves = noted(maximal_contact_curves(germ, budget), notes)?;
        let names = ("maximal_contact_curves", "curves of maximal contact");
        extra(report, names, curves, budget)?;
    }
    Ok(())
}

pub(super) fn report(call: &Call, report: &mut Report) -> Result<()> {
    let (germ, budget) = (call.read::<Singularity>("curve")?, call.budget);
    if (report.keeps_cluster || report.picture.is_some())
        && report.draw(&germ.topology().singular_points(budget)?, budget)?
    {
        return Ok(());
    }
    let mut page = SingularityPage::of(&germ, budget)?;
    if report.is_json() {
        write_extras(&germ, report, &mut page.notes, budget)?;
        return report.result("singularity", &page.into_value(budget)?, budget);
    }
    if page.smooth {
        report.line("the curve is smooth at this point");
        return Ok(());
    }
    page.write(report);
    write_extras(&germ, report, &mut page.notes, budget)?;
    for note in &page.notes {
        list(report, "note:", note.split(' ').map(Into::into), "");
    }
    if !report.includes("analytic") && !report.includes("branch") && germ.has_equation() {
        report.line("\n`--include analytic` adds the Tjurina number.");
        if page.branches.len() == 1 {
            report.line("`--include branch` adds the differentials and curves of maximal contact.");
        }
    }
    Ok(())
}

pub(super) fn report_monodromy(call: &Call, report: &mut Report) -> Result<()> {
    let budget = call.budget;
    let monodromy = CurveMonodromy::of(call.read::<Singularity>("curve")?.monodromy(budget)?);
    if report.is_json() {
        return report.result("monodromy", &monodromy.into_value(budget)?, budget);
    }
    monodromy.write(report);
    Ok(())
}
