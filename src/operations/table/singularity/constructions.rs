//! The ways back: equations from branch data, and the ideals of a valuation.

use std::marker::PhantomData;

use crate::operations::parameter::Parameter;
use crate::operations::table::prelude::*;
use crate::operations::{Given, Type};
use crate::{BranchType, Ring, Singularity};

/// An argument that may have no ring of its own, with the ring of the call.
struct InRing<P>(PhantomData<P>);

impl<P: Parameter> Parameter for InRing<P> {
    const TYPE: Type = P::TYPE;
    type Read<'a> = (P::Read<'a>, Ring);

    fn read<'a>(given: &'a Given<'a>, call: &Call) -> Result<Self::Read<'a>> {
        Ok((P::read(given, call)?, call.ring()?.clone()))
    }
}

record! {
    /// The ideal of the germs that have at least some value.
    struct FiltrationStep {
        /// The least value of its elements.
        value: i64,
        /// Its dimension over the next ideal: a coefficient of the Poincare series.
        dimension: i64,
        /// Its colength.
        colength: i64,
        /// None if the valuation has no coordinates over the field.
        generators: Option<Ideal>,
    }
}

record! {
    /// The filtration by the complete ideals of a valuation.
    struct ValuationFiltration {
        /// One ideal for each value that some germ has.
        ideals: Vec<FiltrationStep>,
        /// The Poincare series has a factor 1 - t^a for each of these.
        poincare_numerator: Integers,
        /// And it is divided by 1 - t^b for each of these.
        poincare_denominator: Integers,
    }
}

operations! {
    /// Short polynomials with given branch data.
    ///
    /// There is one for each generator of the data. The branches may come in another order.
    fn curve_equations(budget, topology: InRing<Topology>) -> Ideal {
        topology.0.equations(&topology.1, budget)?
    }
    .example(&["(y - x)^2*(x + y) + x^5"]).command("equations").member("generators");

    /// A short polynomial whose one branch has a given semigroup.
    fn semigroup_equation(
        budget,
        /// The minimal generators
        semigroup: InRing<Integers>,
    ) -> Polynomial {
        Polynomial(BranchType::from_semigroup(&semigroup.0)?.equation(&semigroup.1, budget)?)
    }
    .example(&["4, 6, 13"]).member("equation");

    /// The complete ideals of a point's valuation.
    ///
    /// The valuation is the order along its exceptional curve. They come with their Poincare series.
    fn point_filtration(
        budget,
        cluster: Cluster,
        /// The point
        index: Index,
        /// The last value, included
        until: u64,
    ) -> ValuationFiltration {
        ValuationFiltration::of(cluster.filtration(cluster.point(index)?, until, budget)?)
    }
    .example(&["y^2, x^3", "2", "6"]).reported_by(report_filtration);

    /// The complete ideals of a branch's valuation.
    ///
    /// The valuation is the intersection number with the branch. They come with their Poincare
    /// series. The curve must be reduced.
    fn branch_filtration(
        budget,
        curve: Singularity,
        /// The last value, included
        until: u64,
        /// The branch, if there are several
        branch: Option<Index>,
    ) -> ValuationFiltration {
        let count = curve.topology().branches().len();
        let branch = branch.or((count == 1).then_some(0)).ok_or_else(|| {
            let message = format!("the curve has {count} branches, so `branch` must name one");
            Error::new(ErrorKind::InvalidArgument, message)
        })?;
        ValuationFiltration::of(curve.filtration(branch, until, budget)?)
    }
    .example(&["y^2 - x^3", "7"]).reported_by(report_filtration);
}

impl ValuationFiltration {
    fn of(filtration: crate::Filtration) -> Self {
        let steps = filtration.steps.into_iter().map(|step| FiltrationStep {
            value: step.value,
            dimension: step.dimension,
            colength: step.colength,
            generators: step.generators,
        });
        Self {
            ideals: steps.collect(),
            poincare_numerator: Integers(filtration.poincare_numerator),
            poincare_denominator: Integers(filtration.poincare_denominator),
        }
    }
}

fn report_filtration(call: &Call, report: &mut Report) -> Result<()> {
    use crate::operations::Value::Integers;

    let filtration = call.run()?;
    let ([ideals, Integers(top), Integers(bottom)], false) = (filtration.items(), report.is_json())
    else {
        return report.result("filtration", &filtration, call.budget);
    };
    for step in ideals.items().iter().map(|step| step.items()) {
        let [value, dimension, colength] = [&step[0], &step[1], &step[2]];
        let numbers = format!("value {value}, dimension {dimension}, colength {colength}");
        match &step[3] {
            crate::operations::Value::None => report.line(numbers),
            generators => report.line(format_args!("{numbers}: {}", generators.text(call.budget)?)),
        }
    }
    let binomials = |exponents: &[i64]| {
        let factors = exponents.iter().map(|a| format!("(1 - t^{a})"));
        match factors.collect::<Vec<_>>().join("*").replace("^1)", ")") {
            one if one.is_empty() => "1".into(),
            product if exponents.len() > 1 => format!("({product})"),
            factor => factor,
        }
    };
    let [top, bottom] = [top, bottom].map(|exponents| binomials(exponents));
    report.line(format_args!("Poincare series: {top} / {bottom}"));
    Ok(())
}
