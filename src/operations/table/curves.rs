//! Branches, their series and their discrete data.

use super::prelude::*;
use crate::BranchType;

record! {
    /// A branch as series in t, with coefficients in a root r.
    struct Parametrisation {
        /// The first variable.
        x: Algebraic,
        /// The second variable, with every term below the order.
        y: Algebraic,
        /// The minimal polynomial of r. Conjugate branches belong to its different roots.
        minimal_polynomial: Algebraic,
    }
}

operations! {
    /// The branches of the product of the generators.
    ///
    /// They are the complex branches at the origin, with their Puiseux series. The generators need
    /// be neither reduced nor coprime, and those that are 0 are left out. Text may also be a
    /// parametrisation, such as x = t^2, y = t^3.
    fn branches(
        _,
        curve: Curve,
        /// Give the series up to t^N, excluded
        order: Option<u64>,
    ) -> Curve {
        let _ = order;
        curve.into_owned()
    }
    .example(&[TWO_BRANCHES]).spelled(&[Singular], "puiseuxBranches")
    .last_argument_is_for_the_command().reported_by(report_branches);

    /// The branch that two polynomials in one variable parametrise.
    ///
    /// It is the germ at the parameter 0, which they must cover once.
    fn parametrised_branch(budget, ideal: Ideal) -> Curve {
        Curve::from_parametrisation(&ideal, budget)?
    }
    .example(&["x^4, x^6 + x^7"]).global();

    /// The equisingularity class of a generic element.
    ///
    /// The cluster must be consistent.
    fn generic_element(budget, cluster: Cluster) -> Topology {
        cluster.generic_element(budget)?
    }
    .example(&[CUSP_PENCIL]).command("generic");

    /// The intersection number of two curves.
    ///
    /// It is taken at the origin, and is infinite if they share a branch.
    fn intersection_number(
        budget,
        curve: Polynomial,
        /// The other curve
        with: Polynomial,
    ) -> Extended<i64> {
        Extended(curve.intersection_number(&with, budget)?)
    }
    .example(&["y^2 - x^3", "y^2 + x^3"]).command("intersection");

    /// The vertices of the Newton polygon.
    ///
    /// Each is the exponents of the two variables, and those of the first ascend.
    fn newton_polygon(budget, ideal: Ideal) -> Vec<(i64, i64)> {
        ideal.warn_if_origin_is_missed(budget);
        ideal.newton_polygon()?.into_iter().map(|(i, j)| (i as i64, j as i64)).collect()
    }
    .example(&["y^3, x^2*y, x^5"]).member("vertices").stating_variables()
    .spelled(&[Singular], "newtonVertices");

    /// The discrete data of the branches, without their series.
    fn topology(_, topology: Topology) -> Topology {
        topology.into_owned()
    }
    .example(&[TWO_BRANCHES]).spelled(&[Macaulay2, Singular], "branchTopology");

    /// The series of one branch.
    fn parametrisation(
        budget,
        curve: Curve,
        /// The branch
        branch: Index,
        /// Give the series up to t^N, excluded; by default, until it differs from the others
        order: Option<u64>,
    ) -> Parametrisation {
        let order = order.map_or_else(|| curve.separating_order(branch), Ok)?;
        Parametrisation::of(&curve.parametrisation(branch, order, budget)?)?
    }
    .example(&["y^2 - 2*x^2 - x^3", "0", "4"]).stating_variables()
    .spelled(&[Macaulay2], "parametrization").spelled(&[Singular], "branchParametrisation");

    /// An order at which a branch's series differs from all the others.
    fn separating_order(
        _,
        curve: Curve,
        /// The branch
        branch: Index,
    ) -> i64 {
        curve.separating_order(branch)?.try_into().map_err(|_| Error::overflow("the order"))?
    }
    .example(&[TWO_BRANCHES, "0"]);

    /// The branches that are conjugate to one, itself included.
    fn conjugates(
        _,
        curve: Curve,
        /// The branch
        branch: Index,
    ) -> Indices {
        curve.conjugates(branch)?.collect()
    }
    .example(&["y^2 - 2*x^2 - x^3", "0"]).spelled(&[Macaulay2, Singular], "conjugateBranches");

    /// The characteristic exponents of a branch.
    ///
    /// A smooth branch has 1 alone.
    fn characteristic_exponents(
        _,
        topology: Topology,
        /// The branch
        branch: Index,
    ) -> Integers {
        Integers(branch_of(&topology, branch)?.characteristic_exponents().into())
    }
    .example(&[TWO_PAIRS, "0"]).spelled(&[Singular], "branchExponents");

    /// The Puiseux pairs of a branch.
    ///
    /// The cusp has the one pair (3, 2).
    fn puiseux_pairs(
        _,
        topology: Topology,
        /// The branch
        branch: Index,
    ) -> Vec<(i64, i64)> {
        branch_of(&topology, branch)?.puiseux_pairs()
    }
    .example(&[TWO_PAIRS, "0"]).spelled(&[Singular], "branchPuiseuxPairs");

    /// The multiplicity sequence of a branch.
    fn multiplicity_sequence(
        budget,
        topology: Topology,
        /// The branch
        branch: Index,
    ) -> Integers {
        Integers(branch_of(&topology, branch)?.multiplicity_sequence(budget)?)
    }
    .example(&[TWO_PAIRS, "0"]).spelled(&[Macaulay2, Singular], "branchMultiplicitySequence");

    /// The minimal generators of the semigroup of a branch.
    fn semigroup(
        _,
        topology: Topology,
        /// The branch
        branch: Index,
    ) -> Integers {
        Integers(branch_of(&topology, branch)?.semigroup().into())
    }
    .example(&[TWO_PAIRS, "0"]).spelled(&[Macaulay2, Singular], "branchSemigroup");

    /// The conductor of the semigroup of a branch.
    fn conductor(
        _,
        topology: Topology,
        /// The branch
        branch: Index,
    ) -> i64 {
        branch_of(&topology, branch)?.conductor()
    }
    .example(&[TWO_PAIRS, "0"]).spelled(&[Macaulay2, Singular], "branchConductor");

    /// How often each branch divides each generator.
    ///
    /// There is a row for each branch. The entries of a generator that is 0 are infinite.
    fn branch_multiplicities(_, topology: Topology) -> Vec<Vec<Extended<i64>>> {
        let rows = topology.multiplicities().iter();
        rows.map(|row| row.iter().copied().map(Extended).collect()).collect()
    }
    .example(&["x^2*y, y*(y^2 - x^3)"]).spelled(&[Cpp, Julia], "multiplicities");

    /// The intersection numbers of the branches.
    ///
    /// The diagonal is 0.
    fn branch_intersections(_, topology: Topology) -> Matrix {
        Matrix(topology.branches().len(), topology.intersection_matrix().into())
    }
    .example(&[TWO_BRANCHES])
    .spelled(&[Cpp, Julia], "intersection_matrix").spelled(&[Macaulay2], "intersectionMatrix");

    /// The delta invariant of the reduced curve.
    fn delta_invariant(_, topology: Topology) -> i64 {
        topology.delta()?
    }
    .example(&[TWO_BRANCHES]).command("delta").member("delta")
    .spelled(&[Cpp], "delta").spelled(&[Singular], "curveDelta");

    /// The Milnor number of the reduced curve.
    ///
    /// In characteristic p it is the colength of the partial derivatives, which may be infinite.
    fn milnor_number(budget, topology: Branches) -> Extended<i64> {
        Extended(match topology {
            Branches::Of(curve) => curve.milnor_number(budget)?,
            Branches::Alone(topology) => Some(topology.milnor_number()?),
        })
    }
    .example(&[TWO_BRANCHES]).spelled(&[Singular], "curveMilnorNumber");

    /// The cluster of the reduced curve's singular points at the origin.
    ///
    /// Its fixed part is the branches, and it has no coordinates.
    fn singular_points(budget, topology: Topology) -> Cluster {
        topology.singular_points(budget)?
    }
    .example(&[TWO_BRANCHES]).command("singular-cluster");
}

const TWO_BRANCHES: &str = "(y^2 - x^3)*(y - x^2)";
const TWO_PAIRS: &str = "(y^2 - x^3)^2 - 4*x^5*y - x^7";

fn branch_of(topology: &Topology, branch: usize) -> Result<&BranchType> {
    let count = topology.branches().len();
    topology.branches().get(branch).ok_or_else(|| {
        let message = format!("there is no branch {branch} (counting from 0) among {count}");
        Error::new(ErrorKind::InvalidArgument, message)
    })
}

impl Parametrisation {
    fn of(series: &Ideal) -> Result<Self> {
        let parts: Vec<_> = series.each_generator().map(Algebraic).collect();
        let [x, y, minimal_polynomial] = (parts.try_into())
            .map_err(|_| Error::internal("a parametrisation does not have three parts"))?;
        Ok(Self {
            x,
            y,
            minimal_polynomial,
        })
    }
}

fn report_branches(call: &Call, report: &mut Report) -> Result<()> {
    let order = call.read::<Option<u64>>("order")?;
    report.curve(&*call.read::<Curve>("curve")?, order, call.budget)
}
