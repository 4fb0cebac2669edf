//! Generators of complete ideals, and tests of polynomials against them.

use super::prelude::*;

operations! {
    /// Generators of the integral closure.
    ///
    /// They generate it in the local ring at the origin.
    fn integral_closure(budget, ideal: Ideal) -> Ideal {
        ideal.integral_closure(budget)?
    }
    .example(&["y^2, x^3"]).command("closure").member("generators")
    .spelled(&[Macaulay2], "localIntegralClosure");

    /// Generators of the complete ideal of a cluster.
    ///
    /// The fixed part is included, and the weights need not be consistent.
    fn complete_ideal(budget, cluster: Cluster) -> Ideal {
        cluster.complete_ideal(budget)?
    }
    .example(&["y^2, x^3"]).member("generators");

    /// Generators of a multiplier ideal.
    fn multiplier_ideal(
        budget,
        cluster: Cluster,
        /// The exponent
        at: Rational,
    ) -> Ideal {
        cluster.multiplier_ideal(&at, budget)?
    }
    .example(&["y^2, x^3", "7/6"]).member("generators").with_cluster().reported_by(report_multiplier_ideal);

    /// The cluster of a multiplier ideal, on the same points.
    fn multiplier_cluster(
        budget,
        cluster: Cluster,
        /// The exponent
        at: Rational,
    ) -> Cluster {
        cluster.multiplier_cluster(&at, budget)?
    }
    .example(&["y^2, x^3", "7/6"]);

    /// Whether polynomials are integral over the ideal.
    fn is_integral_over(
        budget,
        /// The polynomial, or several
        element: Ideal,
        ideal: Ideal,
    ) -> bool {
        element.is_integral_over(&ideal, budget)?
    }
    .example(&["x^2*y", "y^2, x^3"]).command("is-integral").member("integral");

    /// Whether the ideal is integrally closed.
    fn is_integrally_closed(budget, ideal: Ideal) -> bool {
        ideal.is_integrally_closed(budget)?
    }
    .example(&["y^2, x^3"]).command("is-closed").member("integrally_closed");

    /// Whether the ideal is a reduction of another.
    ///
    /// At the origin it then lies in the other, and has the same integral closure.
    fn is_reduction_of(
        budget,
        ideal: Ideal,
        /// The other ideal
        of: Ideal,
    ) -> bool {
        ideal.is_reduction_of(&of, budget)?
    }
    .example(&["y^2, x^3", "y^2, x^2*y, x^3"]).command("is-reduction").member("reduction");

    /// The values of polynomials at the points of the cluster.
    ///
    /// There is a row for each polynomial. The values of 0 are infinite.
    fn values_of(
        budget,
        cluster: Cluster,
        /// The polynomials
        of: Ideal,
    ) -> Vec<Extended<Integers>> {
        value_rows(&cluster.values_of(&of, budget)?, budget)?
    }
    .example(&["y^2, x^3", "x, y^2 - x^3"]).command("values").member("values")
    .spelled(&[Macaulay2], "virtualValues").reported_by(report_values);
}

fn report_multiplier_ideal(call: &Call, report: &mut Report) -> Result<()> {
    let (exponent, budget) = (call.read::<Rational>("at")?, call.budget);
    let cluster = (call.read::<Cluster>("cluster")?).multiplier_cluster(&exponent, budget)?;
    report.whole_cluster("cluster", &cluster, budget)?;
    if cluster.ring().is_none() {
        return Ok(());
    }
    report.line("\ngenerators:");
    let generators = cluster.complete_ideal(budget)?.into_value(budget)?;
    report.result("generators", &generators, budget)
}

fn report_values(call: &Call, report: &mut Report) -> Result<()> {
    let rows = call.run()?;
    if report.is_json() {
        return report.member("values", &rows, call.budget);
    }
    let polynomials = call.read::<Ideal>("of")?.printed(call.budget)?;
    for (polynomial, row) in polynomials.iter().zip(rows.items()) {
        report.line(format_args!("{polynomial}: {}", row.text(call.budget)?));
    }
    Ok(())
}
