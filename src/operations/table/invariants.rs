//! The numbers that a cluster determines.

use super::prelude::*;
use crate::operations::Value;

record! {
    /// A jumping number.
    struct Jump {
        /// The exponent at which the multiplier ideal shrinks.
        number: Rational,
        /// The dimension of the quotient of the two ideals.
        multiplicity: Extended<i64>,
        /// The colength of the smaller one.
        colength: Extended<i64>,
    }
}

record! {
    /// A simple factor of a complete ideal.
    struct SimpleFactor {
        /// Its last point.
        point: Index,
        /// Its exponent.
        exponent: i64,
    }
}

record! {
    /// A simple factor with the value of its Rees valuation.
    struct ValuedFactor {
        /// Its last point.
        point: Index,
        /// Its exponent.
        exponent: i64,
        /// The ideal's value at that point.
        value: i64,
    }
}

record! {
    /// The main invariants of an ideal.
    struct Invariants {
        /// The least multiplicity at the origin of one of its curves.
        order: i64,
        /// The Hilbert-Samuel multiplicity.
        multiplicity: Extended<i64>,
        /// The colength of its integral closure.
        colength_of_closure: Extended<i64>,
        /// The log canonical threshold.
        log_canonical_threshold: Extended<Rational>,
        /// The Lojasiewicz exponent.
        lojasiewicz_exponent: Extended<Rational>,
        /// Zariski's factors of its integral closure.
        zariski_factors: Vec<ValuedFactor>,
        /// The exponent of each fixed branch.
        fixed_exponents: Integers,
    }
}

record! {
    /// A pole of a zeta function.
    struct Pole {
        /// Where it is.
        pole: Rational,
        /// Its order, 1 or 2.
        order: i64,
    }
}

record! {
    /// A rational function of s, in lowest terms.
    struct ZetaFunction {
        /// The coefficients of the numerator, from the constant one up.
        numerator: Vec<Integer>,
        /// Those of the denominator.
        denominator: Vec<Integer>,
        /// The poles.
        poles: Vec<Pole>,
    }
}

operations! {
    /// Order, multiplicity, colength, thresholds and Zariski's factors.
    fn invariants(budget, cluster: Cluster) -> Invariants {
        Invariants::of(&cluster.unloaded(budget)?, budget)?
    }
    .example(&[CUSP_PENCIL]).command_only().reported_by(report_invariants);

    /// The order: the least multiplicity of one of the ideal's curves.
    ///
    /// For one curve, this is its multiplicity at the origin.
    fn ideal_order(budget, cluster: Cluster) -> i64 {
        cluster.order(budget)?
    }
    .example(&[CUSP_PENCIL]).command("order").member("order");

    /// The Hilbert-Samuel multiplicity.
    ///
    /// It is infinite if there is a fixed part.
    fn hilbert_samuel_multiplicity(budget, cluster: Cluster) -> Extended<i64> {
        Extended(cluster.hilbert_samuel_multiplicity(budget)?)
    }
    .example(&[CUSP_PENCIL]);

    /// The colength of the integral closure.
    ///
    /// It is infinite if there is a fixed part.
    fn colength(budget, cluster: Cluster) -> Extended<i64> {
        Extended(cluster.colength(budget)?)
    }
    .example(&[CUSP_PENCIL]).member("colength_of_closure")
    .spelled(&[Macaulay2, Singular], "closureColength");

    /// The mixed multiplicity of two ideals.
    ///
    /// It is the intersection number of a generic element of each. Neither may have a fixed part.
    fn mixed_multiplicity(
        budget,
        ideal: Ideal,
        /// The other ideal
        with: Ideal,
    ) -> i64 {
        ideal.mixed_multiplicity(&with, budget)?
    }
    .example(&["y^2, x^3", "y^3, x^2"]);

    /// The Lojasiewicz exponent.
    ///
    /// It is the least t for which the generators are at least |(x, y)|^t near the origin, up to a
    /// constant. It is infinite if there is a fixed part.
    fn lojasiewicz_exponent(budget, cluster: Cluster) -> Extended<Rational> {
        Extended(cluster.lojasiewicz_exponent(budget)?)
    }
    .example(&[CUSP_PENCIL]);

    /// The log canonical threshold.
    ///
    /// It is infinite for the unit ideal.
    fn log_canonical_threshold(budget, cluster: Cluster) -> Extended<Rational> {
        Extended(cluster.log_canonical_threshold(budget)?)
    }
    .example(&["y^2, x^3"]);

    /// The jumping numbers below a bound.
    ///
    /// They ascend, each with its multiplicity and the colength of its multiplier ideal.
    fn jumping_numbers(
        budget,
        cluster: Cluster,
        /// The bound, excluded
        below: Rational = "1",
    ) -> Vec<Jump> {
        budget.collect(cluster.jumping_numbers(&below, budget)?.iter().map(Jump::of))?
    }
    .example(&["y^2, x^3", "3/2"]).spelled(&[Macaulay2], "jumps");

    /// The local topological zeta function and its poles.
    fn topological_zeta_function(budget, cluster: Cluster) -> ZetaFunction {
        let zeta = cluster.topological_zeta_function(budget)?;
        ZetaFunction {
            numerator: zeta.numerator().into(),
            denominator: zeta.denominator().into(),
            poles: Pole::all_of(&zeta),
        }
    }
    .example(&["y^2 - x^3"]).command("zeta").reported_by(report_zeta);

    /// Zariski's factorisation of the complete ideal into simple ones.
    fn zariski_factors(budget, cluster: Cluster) -> Vec<SimpleFactor> {
        let factors = cluster.zariski_factors(budget)?.into_iter();
        factors.map(|(p, exponent)| SimpleFactor { point: p.into(), exponent }).collect()
    }
    .example(&["y^3, x^2*y, x^5"]);

    /// The cluster of the simple complete ideal that ends at a point.
    fn simple_factor(
        budget,
        cluster: Cluster,
        /// The point
        index: Index,
    ) -> Cluster {
        cluster.simple_factor(cluster.point(index)?, budget)?
    }
    .example(&[CUSP_PENCIL, "2"]);

    /// The points whose exceptional curves give Rees valuations.
    ///
    /// The fixed branches give the others.
    fn rees_valuations(budget, cluster: Cluster) -> Indices {
        cluster.rees_valuations(budget)?.into_iter().collect()
    }
    .example(&["y^3, x^2*y, x^5"]);
}

impl Jump {
    fn of(jump: &crate::Jump) -> Self {
        Self {
            number: jump.number(),
            multiplicity: Extended(jump.multiplicity()),
            colength: Extended(jump.colength()),
        }
    }
}

impl Pole {
    fn all_of(zeta: &crate::ZetaFunction) -> Vec<Self> {
        let pole = |(pole, order): &(Rational, u32)| Self {
            pole: pole.clone(),
            order: (*order).into(),
        };
        zeta.poles().iter().map(pole).collect()
    }
}

impl Invariants {
    fn of(cluster: &Cluster, budget: &Budget) -> Result<Self> {
        let factors = cluster.zariski_factors(budget)?.into_iter();
        let factors = factors.map(|(point, exponent)| ValuedFactor {
            point: point.into(),
            exponent,
            value: cluster.values()[point.index()],
        });
        let exponents = cluster.fixed_branches().iter().map(|b| b.exponent);
        Ok(Self {
            order: cluster.order(budget)?,
            multiplicity: Extended(cluster.hilbert_samuel_multiplicity(budget)?),
            colength_of_closure: Extended(cluster.colength(budget)?),
            log_canonical_threshold: Extended(cluster.log_canonical_threshold(budget)?),
            lojasiewicz_exponent: Extended(cluster.lojasiewicz_exponent(budget)?),
            zariski_factors: factors.collect(),
            fixed_exponents: Integers(exponents.collect()),
        })
    }
}

/// A bare "multiplicity" would be taken for the order.
fn report_invariants(call: &Call, report: &mut Report) -> Result<()> {
    let invariants = call.run()?;
    for (member, value) in Invariants::RECORD.members.iter().zip(invariants.items()) {
        match (report.is_json(), member.name()) {
            (false, "order") => report.line(format_args!("order at the origin: {value}")),
            (false, "multiplicity") => {
                report.line(format_args!("Hilbert-Samuel multiplicity: {value}"));
            }
            (false, "zariski_factors") => {
                for factor in value.items().iter().map(Value::items) {
                    report.line(format_args!(
                        "simple factor and Rees valuation at point {}: exponent {}, value {}",
                        factor[0], factor[1], factor[2]
                    ));
                }
            }
            (_, name) => report.result(name, value, call.budget)?,
        }
    }
    Ok(())
}

fn in_powers_of_s(coefficients: &[Integer]) -> String {
    let terms = coefficients.iter().enumerate();
    let terms = terms.filter(|(_, c)| !c.is_zero()).map(|(k, c)| match k {
        0 => c.to_string(),
        1 => format!("{c}*s"),
        _ => format!("{c}*s^{k}"),
    });
    let sum = terms.collect::<Vec<_>>().join(" + ");
    sum.replace("+ -", "- ").replace(" 1*", " ")
}

fn report_zeta(call: &Call, report: &mut Report) -> Result<()> {
    let budget = call.budget;
    let zeta = (call.read::<Cluster>("cluster")?).topological_zeta_function(budget)?;
    let [top, bottom] = [zeta.numerator(), zeta.denominator()].map(in_powers_of_s);
    report.line(format_args!("({top}) / ({bottom})"));
    let shown = zeta.poles().iter().map(|(pole, order)| {
        let note = if *order > 1 { " (double)" } else { "" };
        format!("{pole}{note}")
    });
    match shown.collect::<Vec<_>>().join(", ").as_str() {
        "" => report.line("poles: none"),
        shown => report.line(format_args!("poles: {shown}")),
    }
    report.member("numerator", &top.into_value(budget)?, budget)?;
    report.member("denominator", &bottom.into_value(budget)?, budget)?;
    report.member("poles", &Pole::all_of(&zeta).into_value(budget)?, budget)
}
