//! The invariants of a reduced germ.

use super::{
    AlexanderFactor, AlexanderTerm, CountedNumber, CurveMonodromy, CyclotomicFactor,
    DifferentialValues, SingularityPage, SpectralPair, counted, maximal_contact_curves, page,
};
use crate::Singularity;
use crate::operations::table::prelude::*;
use crate::puiseux::Germ;

operations! {
    /// All about the singularity of a reduced curve.
    ///
    /// Several generators stand for their product, and a cluster for a generic element. The
    /// subcommand adds the Tjurina number with `--include analytic`, and for one branch its
    /// differentials and curves of maximal contact with `--include branch`.
    fn singularity(budget, curve: Singularity) -> SingularityPage {
        SingularityPage::of(&curve, budget)?
    }
    .example(&[TWO_CUSPS]).spelled(&[Macaulay2, Singular], "curveSingularity")
    .with_cluster().reported_by(page::report);

    /// Arnold's name for the singularity, such as E_12.
    ///
    /// There is none if the modality is 3 or more.
    fn arnold_name(budget, curve: Singularity) -> Option<String> {
        curve.arnold_class(budget)?.map(|class| class.name)
    }
    .example(&[E_12]);

    /// The spectrum.
    ///
    /// The numbers ascend, and lie between 0 and 2. Those of Singular's gmssing.lib are 1 less.
    fn spectrum(budget, curve: Singularity) -> Vec<CountedNumber> {
        counted(curve.spectrum(budget)?)
    }
    .example(&["y^2 - x^5"])
    .spelled(&[Macaulay2, Singular], "curveSpectrum").spelled(&[Julia], "curve_spectrum");

    /// The spectral pairs.
    ///
    /// A Jordan block of size 2 gives weight 2 to a number below 1, and weight 0 to that number
    /// plus 1. All others have weight 1.
    fn spectral_pairs(budget, curve: Singularity) -> Vec<SpectralPair> {
        SpectralPair::all_of(curve.spectral_pairs(budget)?)
    }
    .example(&[TWO_CUSPS]);

    /// The monodromy: characteristic polynomial, Jordan blocks and order.
    fn monodromy(budget, curve: Singularity) -> CurveMonodromy {
        CurveMonodromy::of(curve.monodromy(budget)?)
    }
    .example(&[TWO_CUSPS]).reported_by(page::report_monodromy)
    .spelled(&[Macaulay2, Singular], "curveMonodromy").spelled(&[Julia], "curve_monodromy");

    /// The Alexander polynomial in one variable, as cyclotomic factors.
    ///
    /// It is the characteristic polynomial of the monodromy.
    fn alexander_polynomial(budget, curve: Singularity) -> Vec<CyclotomicFactor> {
        CyclotomicFactor::all_of(&curve.alexander_polynomial(budget)?)
    }
    .example(&[TWO_CUSPS])
    .spelled(&[Singular], "alexanderFactors");

    /// The Alexander polynomial in one variable, expanded.
    ///
    /// The coefficients go from the constant one up.
    fn alexander_coefficients(budget, curve: Singularity) -> Vec<Integer> {
        curve.alexander_polynomial(budget)?.coefficients(budget)?
    }
    .example(&[TWO_CUSPS]);

    /// The Alexander polynomial in a variable for each branch, factored.
    fn multivariable_alexander(budget, curve: Singularity) -> Vec<AlexanderFactor> {
        AlexanderFactor::all_of(&curve.multivariable_alexander_polynomial(budget)?, budget)?
    }
    .example(&[TWO_CUSPS]);

    /// The Alexander polynomial in a variable for each branch, expanded.
    fn alexander_terms(budget, curve: Singularity) -> Vec<AlexanderTerm> {
        let terms = curve.multivariable_alexander_polynomial(budget)?.terms(budget)?.into_iter();
        terms.map(|(m, coefficient)| AlexanderTerm { monomial: Integers(m), coefficient }).collect()
    }
    .example(&[TWO_CUSPS]);

    /// The polar quotients.
    ///
    /// Each is the intersection number of the curve with a branch of a generic polar, over the
    /// multiplicity of that branch. It counts with the multiplicities of all such branches.
    fn polar_quotients(budget, curve: Singularity) -> Vec<CountedNumber> {
        counted(curve.polar_quotients(budget)?)
    }
    .example(&[TWO_PAIRS]);

    /// The degree above which no term changes the topological type.
    fn sufficiency_degree(budget, curve: Singularity) -> i64 {
        curve.sufficiency_degree(budget)?
    }
    .example(&[TWO_PAIRS]);

    /// The Tjurina number.
    ///
    /// It is the colength at the point of the equation and its two derivatives.
    fn tjurina_number(budget, curve: Germ) -> i64 {
        curve.tjurina_number(budget)?
    }
    .example(&[E_12]).spelled(&[Julia], "curve_tjurina_number");

    /// Whether the germ is weighted homogeneous in some analytic coordinates.
    fn is_quasi_homogeneous(budget, curve: Curve) -> bool {
        curve.singularity(budget)?.is_quasi_homogeneous(budget)?
    }
    .example(&[E_12]).member("quasi_homogeneous");

    /// Yano's b-exponents of a generic branch of the same type.
    ///
    /// Their negatives are the roots of its reduced Bernstein-Sato polynomial.
    fn generic_b_exponents(budget, curve: Singularity) -> Vec<CountedNumber> {
        counted(curve.generic_b_exponents(budget)?)
    }
    .example(&[E_12]);

    /// The least Tjurina number of a branch of the same type.
    fn least_tjurina_number(_, curve: Singularity) -> i64 {
        curve.least_tjurina_number()?
    }
    .example(&[TWO_PAIRS]);

    /// The values of the differentials on a branch.
    ///
    /// The value of a dx + b dy is 1 more than the order of a x'(t) + b y'(t).
    fn differential_values(budget, curve: Curve) -> DifferentialValues {
        DifferentialValues::of(&curve.singularity(budget)?, budget)?
    }
    .example(&[TWO_PAIRS]);

    /// The curves of maximal contact of a branch.
    ///
    /// Their intersection numbers with it are the minimal generators of its semigroup.
    fn maximal_contact_curves(budget, curve: Curve) -> Vec<Polynomial> {
        maximal_contact_curves(&curve.singularity(budget)?, budget)?
    }
    .example(&[TWO_PAIRS]);
}

const TWO_CUSPS: &str = "(y^2 - x^3)*(x^2 - y^3)";
const TWO_PAIRS: &str = "(y^2 - x^3)^2 - x^5*y";
const E_12: &str = "y^3 + x^7 + x^5*y";
