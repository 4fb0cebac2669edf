# Generated from src/operations by tools/generate. Do not edit it.
"""A function for each operation."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from typing import TYPE_CHECKING, Literal, SupportsIndex

from ._arguments import Whole, choice, cluster_list, numeric, pair
from ._call import call
from ._polynomial import Polynomial
from ._records import (
    AlexanderFactor,
    AlexanderTerm,
    BasePlace,
    BlownUpSurface,
    BranchSummary,
    Coordinates,
    CountedNumber,
    CurveGenus,
    CurveIntersection,
    CurveMonodromy,
    CurveSingularities,
    CurveSystem,
    CyclotomicFactor,
    DifferentialValues,
    FiltrationStep,
    FixedBranch,
    IntersectionPlace,
    Jump,
    Parametrisation,
    PlaneBaseLocus,
    Pole,
    SimpleFactor,
    SingularityPage,
    SingularPlace,
    SpecialValue,
    SpectralPair,
    Stage,
    ValuationFiltration,
    ZetaFunction,
)
from ._types import (
    ClusterLike,
    ClusterOrPlace,
    CurveLike,
    Field,
    FormsLike,
    IdealLike,
    Infinity,
    Native,
    Point,
    RationalLike,
    TopologyLike,
    Variables,
)

if TYPE_CHECKING:
    from ._cluster import Cluster
    from ._curve import Curve, Topology
    from ._ideal import Ideal

__all__ = [
    "add",
    "adjoint_curves",
    "alexander_coefficients",
    "alexander_polynomial",
    "alexander_terms",
    "arnold_name",
    "base_locus",
    "base_points",
    "blown_up_surface",
    "branch_filtration",
    "branch_intersections",
    "branch_multiplicities",
    "branches",
    "canonical_divisor",
    "characteristic_exponents",
    "colength",
    "complete_ideal",
    "conditions",
    "conductor",
    "conjugates",
    "coordinates",
    "curve_equations",
    "curve_genus",
    "curves_through",
    "delta_invariant",
    "differential_values",
    "dual_graph",
    "excesses",
    "fixed_branches",
    "fixed_factors",
    "fixed_polynomial",
    "generic_b_exponents",
    "generic_element",
    "has_coordinates",
    "hilbert_samuel_multiplicity",
    "ideal_order",
    "integral_closure",
    "intersection_matrix",
    "intersection_number",
    "intersection_places",
    "is_consistent",
    "is_equal",
    "is_integral_over",
    "is_integrally_closed",
    "is_isomorphic",
    "is_quasi_homogeneous",
    "is_reduction_of",
    "is_strictly_consistent",
    "jumping_numbers",
    "least_tjurina_number",
    "log_canonical_threshold",
    "lojasiewicz_exponent",
    "maximal_contact_curves",
    "milnor_number",
    "mixed_multiplicity",
    "monodromy",
    "multiplicity_sequence",
    "multiplier_cluster",
    "multiplier_ideal",
    "multivariable_alexander",
    "newton_polygon",
    "orbits",
    "parametrisation",
    "parametrised_branch",
    "place_cluster",
    "point_filtration",
    "polar_quotients",
    "proximities",
    "proximity_matrix",
    "puiseux_pairs",
    "rees_valuations",
    "regular_differentials",
    "self_intersections",
    "semigroup",
    "semigroup_equation",
    "separating_order",
    "simple_factor",
    "singular_places",
    "singular_points",
    "singularity",
    "special_values",
    "spectral_pairs",
    "spectrum",
    "stages",
    "sufficiency_degree",
    "tjurina_number",
    "topological_zeta_function",
    "topology",
    "unloaded",
    "values_of",
    "virtual_multiplicities",
    "virtual_values",
    "with_multiplicities",
    "with_values",
    "without_empty_points",
    "zariski_factors",
]


# Base points


def base_points(
    cluster: ClusterLike,
    method: Literal["blow-up", "puiseux"] = "blow-up",
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Cluster:
    """The weighted cluster of base points.

    It is the minimal log-resolution of the ideal at the origin, and includes the singular points of
    the fixed part. Conjugate points each count.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        method: The route; both give the same cluster.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.base_points("y^2 - x^3, x^2*y")
    <Cluster of 4 points>
    """
    return call("base_points", (cluster, choice(method), pair(point)), field, variables)


def stages(
    topology: TopologyLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[Stage]:
    """The four clusters that the paper's algorithm passes through.

    The last is that of the base points.

    Args:
        topology: A Topology or a Curve; or polynomials, for their branches.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.stages("y^2 - x^3, x^2*y")
    [Stage(name='singular points', cluster=<Cluster of 6 points>, generator_values=[[2, 2, 3, 3, 6,
    7], [3, 5, 4, 5, 7, 7]], previous=[None, None, None, None, None, None], dropped=[]),
    Stage(name='free points added', cluster=<Cluster of 6 points>, generator_values=[[2, 2, 3, 3, 6,
    7], [3, 5, 4, 5, 7, 7]], previous=[0, 1, 2, 3, 4, 5], dropped=[]), Stage(name='satellite points
    added', cluster=<Cluster of 6 points>, generator_values=[[2, 2, 3, 3, 6, 7], [3, 5, 4, 5, 7,
    7]], previous=[0, 1, 2, 3, 4, 5], dropped=[]), Stage(name='base points', cluster=<Cluster of 4
    points>, generator_values=[[2, 3, 6, 7], [3, 4, 7, 7]], previous=[0, 2, 4, 5], dropped=[1, 3])]
    """
    return call("stages", (topology, pair(point)), field, variables, Stage)


def virtual_values(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[int]:
    """The value at each point: the coefficient of its exceptional curve.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.virtual_values("y^2 - x^3, x^2*y")
    [2, 3, 6, 7]
    """
    return call("virtual_values", (cluster, pair(point)), field, variables)


def virtual_multiplicities(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[int]:
    """The multiplicity at each point.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.virtual_multiplicities("y^2 - x^3, x^2*y")
    [2, 1, 1, 1]
    """
    return call("virtual_multiplicities", (cluster, pair(point)), field, variables)


def excesses(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[int]:
    """The excess at each point.

    It is the multiplicity less those of the points proximate to it.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.excesses("y^2 - x^3, x^2*y")
    [0, 0, 0, 1]
    """
    return call("excesses", (cluster, pair(point)), field, variables)


def proximities(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[list[int]]:
    """The points to which each point is proximate.

    The parent comes first. The origin has none, and a satellite two.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.proximities("y^2 - x^3, x^2*y")
    [[], [0], [1, 0], [2]]
    """
    return call("proximities", (cluster, pair(point)), field, variables)


def proximity_matrix(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[list[int]]:
    """The proximity matrix.

    It has 1 on the diagonal, and -1 where the row's point is proximate to the column's.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.proximity_matrix("y^2 - x^3, x^2*y")
    [[1, 0, 0, 0], [-1, 1, 0, 0], [-1, -1, 1, 0], [0, 0, -1, 1]]
    """
    return call("proximity_matrix", (cluster, pair(point)), field, variables)


def intersection_matrix(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[list[int]]:
    """The intersection matrix of the exceptional curves.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.intersection_matrix("y^2 - x^3, x^2*y")
    [[-3, 0, 1, 0], [0, -2, 1, 0], [1, 1, -2, 1], [0, 0, 1, -1]]
    """
    return call("intersection_matrix", (cluster, pair(point)), field, variables)


def self_intersections(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[int]:
    """The self-intersection of each exceptional curve.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.self_intersections("y^2 - x^3, x^2*y")
    [-3, -2, -2, -1]
    """
    return call("self_intersections", (cluster, pair(point)), field, variables)


def dual_graph(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[tuple[int, int]]:
    """The pairs of points whose exceptional curves meet.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.dual_graph("y^2 - x^3, x^2*y")
    [(0, 2), (1, 2), (2, 3)]
    """
    return call("dual_graph", (cluster, pair(point)), field, variables)


def canonical_divisor(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[int]:
    """The coefficients of the relative canonical divisor.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.canonical_divisor("y^2 - x^3, x^2*y")
    [1, 2, 4, 5]
    """
    return call("canonical_divisor", (cluster, pair(point)), field, variables)


def orbits(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[int]:
    """The Galois orbit of each point, over the coefficient field.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.orbits("y^2 + x^2, x^3")
    [0, 1, 1]
    """
    return call("orbits", (cluster, pair(point)), field, variables)


def coordinates(
    cluster: ClusterLike,
    index: SupportsIndex,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Coordinates:
    """Where a point lies.

    Slope c leads to the chart x = x', y = x'(c + y'), and a vertical one to x = x'y', y = y'.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        index: The point.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.coordinates("y^2 + x^2, x^3", 1)
    Coordinates(slopes=['r'], minimal_polynomial='1 + r^2')
    """
    return call("coordinates", (cluster, numeric(index), pair(point)), field, variables, Coordinates)


def fixed_polynomial(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Polynomial | Native:
    """The fixed part: the generators' common factor at the origin.

    It is 1 if there is none, and is determined up to a unit.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.fixed_polynomial("x^2*y, x^4")
    'x^2'
    """
    return call("fixed_polynomial", (cluster, pair(point)), field, variables)


def fixed_factors(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[tuple[Polynomial | Native, int]]:
    """The square-free factors of the fixed part, with their exponents.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.fixed_factors("x^2*y, x^4")
    [('x', 2)]
    """
    return call("fixed_factors", (cluster, pair(point)), field, variables)


def fixed_branches(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[FixedBranch]:
    """Where the branches of the fixed part meet the exceptional curves.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.fixed_branches("x^2*y, x^4")
    [FixedBranch(meets=0, exponent=2)]
    """
    return call("fixed_branches", (cluster, pair(point)), field, variables, FixedBranch)


# Branches


def branches(curve: CurveLike, *, point: Point = None, field: Field = None, variables: Variables = None) -> Curve:
    """The branches of the product of the generators.

    They are the complex branches at the origin, with their Puiseux series. The generators need be
    neither reduced nor coprime, and those that are 0 are left out. Text may also be a
    parametrisation, such as x = t^2, y = t^3.

    Args:
        curve: A Curve; or polynomials, for their branches.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.branches("(y^2 - x^3)*(y - x^2)")
    <Curve of 2 branches>
    """
    return call("branches", (curve, pair(point)), field, variables)


def parametrised_branch(ideal: IdealLike, *, field: Field = None, variables: Variables = None) -> Curve:
    """The branch that two polynomials in one variable parametrise.

    It is the germ at the parameter 0, which they must cover once.

    Args:
        ideal: Polynomials: text, SymPy's or Sage's.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.parametrised_branch("x^4, x^6 + x^7")
    <Curve of 1 branch>
    """
    return call("parametrised_branch", (ideal,), field, variables)


def generic_element(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Topology:
    """The equisingularity class of a generic element.

    The cluster must be consistent.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.generic_element("y^2 - x^3, x^2*y")
    <Topology of 1 branch>
    """
    return call("generic_element", (cluster, pair(point)), field, variables)


def intersection_number(
    curve: IdealLike,
    with_: IdealLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> int | Infinity:
    """The intersection number of two curves.

    It is taken at the origin, and is infinite if they share a branch.

    Args:
        curve: A polynomial: text, SymPy's or Sage's.
        with_: The other curve.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.intersection_number("y^2 - x^3", "y^2 + x^3")
    6
    """
    return call("intersection_number", (curve, with_, pair(point)), field, variables)


def newton_polygon(
    ideal: IdealLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[tuple[int, int]]:
    """The vertices of the Newton polygon.

    Each is the exponents of the two variables, and those of the first ascend.

    Args:
        ideal: Polynomials: text, SymPy's or Sage's.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.newton_polygon("y^3, x^2*y, x^5")
    [(0, 3), (2, 1), (5, 0)]
    """
    return call("newton_polygon", (ideal, pair(point)), field, variables)


def topology(
    topology: TopologyLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Topology:
    """The discrete data of the branches, without their series.

    Args:
        topology: A Topology or a Curve; or polynomials, for their branches.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.topology("(y^2 - x^3)*(y - x^2)")
    <Topology of 2 branches>
    """
    return call("topology", (topology, pair(point)), field, variables)


def parametrisation(
    curve: CurveLike,
    branch: SupportsIndex,
    order: SupportsIndex | None = None,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Parametrisation:
    """The series of one branch.

    Args:
        curve: A Curve; or polynomials, for their branches.
        branch: The branch.
        order: Give the series up to t^N, excluded; by default, until it differs from the
            others.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.parametrisation("y^2 - 2*x^2 - x^3", 0, 4)
    Parametrisation(x='t', y='t*r + 1/4*t^2*r - 1/32*t^3*r', minimal_polynomial='-2 + r^2')
    """
    return call(
        "parametrisation",
        (curve, numeric(branch), numeric(order), pair(point)),
        field,
        variables,
        Parametrisation,
    )


def separating_order(
    curve: CurveLike,
    branch: SupportsIndex,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> int:
    """An order at which a branch's series differs from all the others.

    Args:
        curve: A Curve; or polynomials, for their branches.
        branch: The branch.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.separating_order("(y^2 - x^3)*(y - x^2)", 0)
    3
    """
    return call("separating_order", (curve, numeric(branch), pair(point)), field, variables)


def conjugates(
    curve: CurveLike,
    branch: SupportsIndex,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[int]:
    """The branches that are conjugate to one, itself included.

    Args:
        curve: A Curve; or polynomials, for their branches.
        branch: The branch.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.conjugates("y^2 - 2*x^2 - x^3", 0)
    [0, 1]
    """
    return call("conjugates", (curve, numeric(branch), pair(point)), field, variables)


def characteristic_exponents(
    topology: TopologyLike,
    branch: SupportsIndex,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[int]:
    """The characteristic exponents of a branch.

    A smooth branch has 1 alone.

    Args:
        topology: A Topology or a Curve; or polynomials, for their branches.
        branch: The branch.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.characteristic_exponents("(y^2 - x^3)^2 - 4*x^5*y - x^7", 0)
    [4, 6, 7]
    """
    return call("characteristic_exponents", (topology, numeric(branch), pair(point)), field, variables)


def puiseux_pairs(
    topology: TopologyLike,
    branch: SupportsIndex,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[tuple[int, int]]:
    """The Puiseux pairs of a branch.

    The cusp has the one pair (3, 2).

    Args:
        topology: A Topology or a Curve; or polynomials, for their branches.
        branch: The branch.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.puiseux_pairs("(y^2 - x^3)^2 - 4*x^5*y - x^7", 0)
    [(3, 2), (7, 2)]
    """
    return call("puiseux_pairs", (topology, numeric(branch), pair(point)), field, variables)


def multiplicity_sequence(
    topology: TopologyLike,
    branch: SupportsIndex,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[int]:
    """The multiplicity sequence of a branch.

    Args:
        topology: A Topology or a Curve; or polynomials, for their branches.
        branch: The branch.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.multiplicity_sequence("(y^2 - x^3)^2 - 4*x^5*y - x^7", 0)
    [4, 2, 2, 1, 1]
    """
    return call("multiplicity_sequence", (topology, numeric(branch), pair(point)), field, variables)


def semigroup(
    topology: TopologyLike,
    branch: SupportsIndex,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[int]:
    """The minimal generators of the semigroup of a branch.

    Args:
        topology: A Topology or a Curve; or polynomials, for their branches.
        branch: The branch.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.semigroup("(y^2 - x^3)^2 - 4*x^5*y - x^7", 0)
    [4, 6, 13]
    """
    return call("semigroup", (topology, numeric(branch), pair(point)), field, variables)


def conductor(
    topology: TopologyLike,
    branch: SupportsIndex,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> int:
    """The conductor of the semigroup of a branch.

    Args:
        topology: A Topology or a Curve; or polynomials, for their branches.
        branch: The branch.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.conductor("(y^2 - x^3)^2 - 4*x^5*y - x^7", 0)
    16
    """
    return call("conductor", (topology, numeric(branch), pair(point)), field, variables)


def branch_multiplicities(
    topology: TopologyLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[list[int | Infinity]]:
    """How often each branch divides each generator.

    There is a row for each branch. The entries of a generator that is 0 are infinite.

    Args:
        topology: A Topology or a Curve; or polynomials, for their branches.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.branch_multiplicities("x^2*y, y*(y^2 - x^3)")
    [[0, 1], [2, 0], [1, 1]]
    """
    return call("branch_multiplicities", (topology, pair(point)), field, variables)


def branch_intersections(
    topology: TopologyLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[list[int]]:
    """The intersection numbers of the branches.

    The diagonal is 0.

    Args:
        topology: A Topology or a Curve; or polynomials, for their branches.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.branch_intersections("(y^2 - x^3)*(y - x^2)")
    [[0, 3], [3, 0]]
    """
    return call("branch_intersections", (topology, pair(point)), field, variables)


def delta_invariant(
    topology: TopologyLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> int:
    """The delta invariant of the reduced curve.

    Args:
        topology: A Topology or a Curve; or polynomials, for their branches.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.delta_invariant("(y^2 - x^3)*(y - x^2)")
    4
    """
    return call("delta_invariant", (topology, pair(point)), field, variables)


def milnor_number(
    topology: TopologyLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> int | Infinity:
    """The Milnor number of the reduced curve.

    In characteristic p it is the colength of the partial derivatives, which may be infinite.

    Args:
        topology: A Topology or a Curve; or polynomials, for their branches.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.milnor_number("(y^2 - x^3)*(y - x^2)")
    7
    """
    return call("milnor_number", (topology, pair(point)), field, variables)


def singular_points(
    topology: TopologyLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Cluster:
    """The cluster of the reduced curve's singular points at the origin.

    Its fixed part is the branches, and it has no coordinates.

    Args:
        topology: A Topology or a Curve; or polynomials, for their branches.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.singular_points("(y^2 - x^3)*(y - x^2)")
    <Cluster of 3 points>
    """
    return call("singular_points", (topology, pair(point)), field, variables)


# The singularity of a curve


def singularity(
    curve: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> SingularityPage:
    """All about the singularity of a reduced curve.

    Several generators stand for their product, and a cluster for a generic element. The subcommand
    adds the Tjurina number with `--include analytic`, and for one branch its differentials and
    curves of maximal contact with `--include branch`.

    Args:
        curve: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.singularity("(y^2 - x^3)*(x^2 - y^3)")
    SingularityPage(smooth=False, multiplicity=4,
    branches=[BranchSummary(characteristic_exponents=[2, 3], semigroup=[2, 3]),
    BranchSummary(characteristic_exponents=[2, 3], semigroup=[2, 3])], delta=6, milnor_number=11,
    log_canonical_threshold=Fraction(1, 2), arnold_name='Y^1_{1,1}', modality=1,
    spectrum=[CountedNumber(number=Fraction(1, 2), multiplicity=1), CountedNumber(number=Fraction(7,
    10), multiplicity=2), CountedNumber(number=Fraction(9, 10), multiplicity=2),
    CountedNumber(number=Fraction(1, 1), multiplicity=1), CountedNumber(number=Fraction(11, 10),
    multiplicity=2), CountedNumber(number=Fraction(13, 10), multiplicity=2),
    CountedNumber(number=Fraction(3, 2), multiplicity=1)],
    spectral_pairs=[SpectralPair(number=Fraction(1, 2), weight=2, multiplicity=1),
    SpectralPair(number=Fraction(7, 10), weight=1, multiplicity=2), SpectralPair(number=Fraction(9,
    10), weight=1, multiplicity=2), SpectralPair(number=Fraction(1, 1), weight=1, multiplicity=1),
    SpectralPair(number=Fraction(11, 10), weight=1, multiplicity=2),
    SpectralPair(number=Fraction(13, 10), weight=1, multiplicity=2), SpectralPair(number=Fraction(3,
    2), weight=0, multiplicity=1)],
    monodromy=CurveMonodromy(characteristic_polynomial=[CyclotomicFactor(order=1, exponent=1),
    CyclotomicFactor(order=2, exponent=2), CyclotomicFactor(order=10, exponent=2)],
    jordan_blocks=[CyclotomicFactor(order=2, exponent=1)], order=inf),
    alexander_polynomial=[CyclotomicFactor(order=1, exponent=1), CyclotomicFactor(order=2,
    exponent=2), CyclotomicFactor(order=10, exponent=2)],
    multivariable_alexander=[AlexanderFactor(order=2, monomial=[2, 3], exponent=1),
    AlexanderFactor(order=2, monomial=[3, 2], exponent=1)],
    polar_quotients=[CountedNumber(number=Fraction(4, 1), multiplicity=1),
    CountedNumber(number=Fraction(5, 1), multiplicity=2)], sufficiency_degree=5,
    generic_b_exponents=None, least_tjurina_number=None, notes=[])
    """
    return call(
        "singularity",
        (curve, pair(point)),
        field,
        variables,
        AlexanderFactor,
        BranchSummary,
        CountedNumber,
        CurveMonodromy,
        CyclotomicFactor,
        SingularityPage,
        SpectralPair,
    )


def arnold_name(
    curve: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> str | None:
    """Arnold's name for the singularity, such as E_12.

    There is none if the modality is 3 or more.

    Args:
        curve: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.arnold_name("y^3 + x^7 + x^5*y")
    'E_12'
    """
    return call("arnold_name", (curve, pair(point)), field, variables)


def spectrum(
    curve: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[CountedNumber]:
    """The spectrum.

    The numbers ascend, and lie between 0 and 2. Those of Singular's gmssing.lib are 1 less.

    Args:
        curve: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.spectrum("y^2 - x^5")
    [CountedNumber(number=Fraction(7, 10), multiplicity=1), CountedNumber(number=Fraction(9, 10),
    multiplicity=1), CountedNumber(number=Fraction(11, 10), multiplicity=1),
    CountedNumber(number=Fraction(13, 10), multiplicity=1)]
    """
    return call("spectrum", (curve, pair(point)), field, variables, CountedNumber)


def spectral_pairs(
    curve: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[SpectralPair]:
    """The spectral pairs.

    A Jordan block of size 2 gives weight 2 to a number below 1, and weight 0 to that number plus 1.
    All others have weight 1.

    Args:
        curve: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.spectral_pairs("(y^2 - x^3)*(x^2 - y^3)")
    [SpectralPair(number=Fraction(1, 2), weight=2, multiplicity=1), SpectralPair(number=Fraction(7,
    10), weight=1, multiplicity=2), SpectralPair(number=Fraction(9, 10), weight=1, multiplicity=2),
    SpectralPair(number=Fraction(1, 1), weight=1, multiplicity=1), SpectralPair(number=Fraction(11,
    10), weight=1, multiplicity=2), SpectralPair(number=Fraction(13, 10), weight=1, multiplicity=2),
    SpectralPair(number=Fraction(3, 2), weight=0, multiplicity=1)]
    """
    return call("spectral_pairs", (curve, pair(point)), field, variables, SpectralPair)


def monodromy(
    curve: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> CurveMonodromy:
    """The monodromy: characteristic polynomial, Jordan blocks and order.

    Args:
        curve: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.monodromy("(y^2 - x^3)*(x^2 - y^3)")
    CurveMonodromy(characteristic_polynomial=[CyclotomicFactor(order=1, exponent=1),
    CyclotomicFactor(order=2, exponent=2), CyclotomicFactor(order=10, exponent=2)],
    jordan_blocks=[CyclotomicFactor(order=2, exponent=1)], order=inf)
    """
    return call("monodromy", (curve, pair(point)), field, variables, CurveMonodromy, CyclotomicFactor)


def alexander_polynomial(
    curve: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[CyclotomicFactor]:
    """The Alexander polynomial in one variable, as cyclotomic factors.

    It is the characteristic polynomial of the monodromy.

    Args:
        curve: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.alexander_polynomial("(y^2 - x^3)*(x^2 - y^3)")
    [CyclotomicFactor(order=1, exponent=1), CyclotomicFactor(order=2, exponent=2),
    CyclotomicFactor(order=10, exponent=2)]
    """
    return call("alexander_polynomial", (curve, pair(point)), field, variables, CyclotomicFactor)


def alexander_coefficients(
    curve: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[int]:
    """The Alexander polynomial in one variable, expanded.

    The coefficients go from the constant one up.

    Args:
        curve: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.alexander_coefficients("(y^2 - x^3)*(x^2 - y^3)")
    [-1, 1, 0, 0, 0, -2, 2, 0, 0, 0, -1, 1]
    """
    return call("alexander_coefficients", (curve, pair(point)), field, variables)


def multivariable_alexander(
    curve: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[AlexanderFactor]:
    """The Alexander polynomial in a variable for each branch, factored.

    Args:
        curve: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.multivariable_alexander("(y^2 - x^3)*(x^2 - y^3)")
    [AlexanderFactor(order=2, monomial=[2, 3], exponent=1), AlexanderFactor(order=2, monomial=[3,
    2], exponent=1)]
    """
    return call("multivariable_alexander", (curve, pair(point)), field, variables, AlexanderFactor)


def alexander_terms(
    curve: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[AlexanderTerm]:
    """The Alexander polynomial in a variable for each branch, expanded.

    Args:
        curve: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.alexander_terms("(y^2 - x^3)*(x^2 - y^3)")
    [AlexanderTerm(monomial=[0, 0], coefficient=1), AlexanderTerm(monomial=[2, 3], coefficient=1),
    AlexanderTerm(monomial=[3, 2], coefficient=1), AlexanderTerm(monomial=[5, 5], coefficient=1)]
    """
    return call("alexander_terms", (curve, pair(point)), field, variables, AlexanderTerm)


def polar_quotients(
    curve: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[CountedNumber]:
    """The polar quotients.

    Each is the intersection number of the curve with a branch of a generic polar, over the
    multiplicity of that branch. It counts with the multiplicities of all such branches.

    Args:
        curve: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.polar_quotients("(y^2 - x^3)^2 - x^5*y")
    [CountedNumber(number=Fraction(6, 1), multiplicity=1), CountedNumber(number=Fraction(13, 2),
    multiplicity=2)]
    """
    return call("polar_quotients", (curve, pair(point)), field, variables, CountedNumber)


def sufficiency_degree(
    curve: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> int:
    """The degree above which no term changes the topological type.

    Args:
        curve: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.sufficiency_degree("(y^2 - x^3)^2 - x^5*y")
    6
    """
    return call("sufficiency_degree", (curve, pair(point)), field, variables)


def tjurina_number(curve: CurveLike, *, point: Point = None, field: Field = None, variables: Variables = None) -> int:
    """The Tjurina number.

    It is the colength at the point of the equation and its two derivatives.

    Args:
        curve: A Curve; or polynomials, for their branches.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.tjurina_number("y^3 + x^7 + x^5*y")
    11
    """
    return call("tjurina_number", (curve, pair(point)), field, variables)


def is_quasi_homogeneous(
    curve: CurveLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> bool:
    """Whether the germ is weighted homogeneous in some analytic coordinates.

    Args:
        curve: A Curve; or polynomials, for their branches.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.is_quasi_homogeneous("y^3 + x^7 + x^5*y")
    False
    """
    return call("is_quasi_homogeneous", (curve, pair(point)), field, variables)


def generic_b_exponents(
    curve: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[CountedNumber]:
    """Yano's b-exponents of a generic branch of the same type.

    Their negatives are the roots of its reduced Bernstein-Sato polynomial.

    Args:
        curve: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.generic_b_exponents("y^3 + x^7 + x^5*y")
    [CountedNumber(number=Fraction(10, 21), multiplicity=1), CountedNumber(number=Fraction(11, 21),
    multiplicity=1), CountedNumber(number=Fraction(13, 21), multiplicity=1),
    CountedNumber(number=Fraction(16, 21), multiplicity=1), CountedNumber(number=Fraction(17, 21),
    multiplicity=1), CountedNumber(number=Fraction(19, 21), multiplicity=1),
    CountedNumber(number=Fraction(20, 21), multiplicity=1), CountedNumber(number=Fraction(22, 21),
    multiplicity=1), CountedNumber(number=Fraction(23, 21), multiplicity=1),
    CountedNumber(number=Fraction(25, 21), multiplicity=1), CountedNumber(number=Fraction(26, 21),
    multiplicity=1), CountedNumber(number=Fraction(29, 21), multiplicity=1)]
    """
    return call("generic_b_exponents", (curve, pair(point)), field, variables, CountedNumber)


def least_tjurina_number(
    curve: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> int:
    """The least Tjurina number of a branch of the same type.

    Args:
        curve: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.least_tjurina_number("(y^2 - x^3)^2 - x^5*y")
    14
    """
    return call("least_tjurina_number", (curve, pair(point)), field, variables)


def differential_values(
    curve: CurveLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> DifferentialValues:
    """The values of the differentials on a branch.

    The value of a dx + b dy is 1 more than the order of a x'(t) + b y'(t).

    Args:
        curve: A Curve; or polynomials, for their branches.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.differential_values("(y^2 - x^3)^2 - x^5*y")
    DifferentialValues(generators=[4, 6, 11, 13], beyond_semigroup=[11, 15])
    """
    return call("differential_values", (curve, pair(point)), field, variables, DifferentialValues)


def maximal_contact_curves(
    curve: CurveLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[Polynomial | Native]:
    """The curves of maximal contact of a branch.

    Their intersection numbers with it are the minimal generators of its semigroup.

    Args:
        curve: A Curve; or polynomials, for their branches.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.maximal_contact_curves("(y^2 - x^3)^2 - x^5*y")
    ['x', 'y', 'y^2 - x^3']
    """
    return call("maximal_contact_curves", (curve, pair(point)), field, variables)


# Equations and filtrations


def curve_equations(
    topology: TopologyLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Ideal | Native:
    """Short polynomials with given branch data.

    There is one for each generator of the data. The branches may come in another order.

    Args:
        topology: A Topology or a Curve; or polynomials, for their branches.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.curve_equations("(y - x)^2*(x + y) + x^5")
    Ideal('x*y^2 - x^5')
    """
    return call("curve_equations", (topology, pair(point)), field, variables)


def semigroup_equation(
    semigroup: Iterable[SupportsIndex],
    *,
    field: Field = None,
    variables: Variables = None,
) -> Polynomial | Native:
    """A short polynomial whose one branch has a given semigroup.

    Args:
        semigroup: The minimal generators.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.semigroup_equation([4, 6, 13])
    'y^4 - 2*x^3*y^2 + x^6 - x^5*y'
    """
    return call("semigroup_equation", (numeric(semigroup),), field, variables)


def point_filtration(
    cluster: ClusterLike,
    index: SupportsIndex,
    until: SupportsIndex,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> ValuationFiltration:
    """The complete ideals of a point's valuation.

    The valuation is the order along its exceptional curve. They come with their Poincare series.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        index: The point.
        until: The last value, included.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.point_filtration("y^2, x^3", 2, 6)
    ValuationFiltration(ideals=[FiltrationStep(value=0, dimension=1, colength=0,
    generators=Ideal('1')), FiltrationStep(value=2, dimension=1, colength=1, generators=Ideal('x,
    y')), FiltrationStep(value=3, dimension=1, colength=2, generators=Ideal('x^2, y')),
    FiltrationStep(value=4, dimension=1, colength=3, generators=Ideal('x^2, x*y, y^2')),
    FiltrationStep(value=5, dimension=1, colength=4, generators=Ideal('x^3, x*y, y^2')),
    FiltrationStep(value=6, dimension=2, colength=5, generators=Ideal('x^3, x^2*y, y^2'))],
    poincare_numerator=[], poincare_denominator=[2, 3])
    """
    return call(
        "point_filtration",
        (cluster, numeric(index), numeric(until), pair(point)),
        field,
        variables,
        FiltrationStep,
        ValuationFiltration,
    )


def branch_filtration(
    curve: ClusterLike,
    until: SupportsIndex,
    branch: SupportsIndex | None = None,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> ValuationFiltration:
    """The complete ideals of a branch's valuation.

    The valuation is the intersection number with the branch. They come with their Poincare series.
    The curve must be reduced.

    Args:
        curve: A Cluster; or polynomials or branches, for their base points.
        until: The last value, included.
        branch: The branch, if there are several.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.branch_filtration("y^2 - x^3", 7)
    ValuationFiltration(ideals=[FiltrationStep(value=0, dimension=1, colength=0,
    generators=Ideal('1')), FiltrationStep(value=2, dimension=1, colength=1, generators=Ideal('x,
    y')), FiltrationStep(value=3, dimension=1, colength=2, generators=Ideal('x^2, y')),
    FiltrationStep(value=4, dimension=1, colength=3, generators=Ideal('x^2, x*y, y^2')),
    FiltrationStep(value=5, dimension=1, colength=4, generators=Ideal('x^3, x*y, y^2')),
    FiltrationStep(value=6, dimension=1, colength=5, generators=Ideal('x^3, x^2*y, y^2')),
    FiltrationStep(value=7, dimension=1, colength=6, generators=Ideal('x^4, x^2*y, y^2 - x^3'))],
    poincare_numerator=[6], poincare_denominator=[2, 3])
    """
    return call(
        "branch_filtration",
        (curve, numeric(until), numeric(branch), pair(point)),
        field,
        variables,
        FiltrationStep,
        ValuationFiltration,
    )


# Integral closure and multiplier ideals


def integral_closure(
    ideal: IdealLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Ideal | Native:
    """Generators of the integral closure.

    They generate it in the local ring at the origin.

    Args:
        ideal: Polynomials: text, SymPy's or Sage's.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.integral_closure("y^2, x^3")
    Ideal('x^3, x^2*y, y^2')
    """
    return call("integral_closure", (ideal, pair(point)), field, variables)


def complete_ideal(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Ideal | Native:
    """Generators of the complete ideal of a cluster.

    The fixed part is included, and the weights need not be consistent.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.complete_ideal("y^2, x^3")
    Ideal('x^3, x^2*y, y^2')
    """
    return call("complete_ideal", (cluster, pair(point)), field, variables)


def multiplier_ideal(
    cluster: ClusterLike,
    at: RationalLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Ideal | Native:
    """Generators of a multiplier ideal.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        at: The exponent.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.multiplier_ideal("y^2, x^3", "7/6")
    Ideal('x^2, y')
    """
    return call("multiplier_ideal", (cluster, numeric(at), pair(point)), field, variables)


def multiplier_cluster(
    cluster: ClusterLike,
    at: RationalLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Cluster:
    """The cluster of a multiplier ideal, on the same points.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        at: The exponent.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.multiplier_cluster("y^2, x^3", "7/6")
    <Cluster of 3 points>
    """
    return call("multiplier_cluster", (cluster, numeric(at), pair(point)), field, variables)


def is_integral_over(
    element: IdealLike,
    ideal: IdealLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> bool:
    """Whether polynomials are integral over the ideal.

    Args:
        element: The polynomial, or several.
        ideal: Polynomials: text, SymPy's or Sage's.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.is_integral_over("x^2*y", "y^2, x^3")
    True
    """
    return call("is_integral_over", (element, ideal, pair(point)), field, variables)


def is_integrally_closed(
    ideal: IdealLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> bool:
    """Whether the ideal is integrally closed.

    Args:
        ideal: Polynomials: text, SymPy's or Sage's.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.is_integrally_closed("y^2, x^3")
    False
    """
    return call("is_integrally_closed", (ideal, pair(point)), field, variables)


def is_reduction_of(
    ideal: IdealLike,
    of: IdealLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> bool:
    """Whether the ideal is a reduction of another.

    At the origin it then lies in the other, and has the same integral closure.

    Args:
        ideal: Polynomials: text, SymPy's or Sage's.
        of: The other ideal.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.is_reduction_of("y^2, x^3", "y^2, x^2*y, x^3")
    True
    """
    return call("is_reduction_of", (ideal, of, pair(point)), field, variables)


def values_of(
    cluster: ClusterLike,
    of: IdealLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[list[int] | Infinity]:
    """The values of polynomials at the points of the cluster.

    There is a row for each polynomial. The values of 0 are infinite.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        of: The polynomials.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.values_of("y^2, x^3", "x, y^2 - x^3")
    [[1, 1, 2], [2, 3, 6]]
    """
    return call("values_of", (cluster, of, pair(point)), field, variables)


# Invariants


def ideal_order(cluster: ClusterLike, *, point: Point = None, field: Field = None, variables: Variables = None) -> int:
    """The order: the least multiplicity of one of the ideal's curves.

    For one curve, this is its multiplicity at the origin.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.ideal_order("y^2 - x^3, x^2*y")
    2
    """
    return call("ideal_order", (cluster, pair(point)), field, variables)


def hilbert_samuel_multiplicity(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> int | Infinity:
    """The Hilbert-Samuel multiplicity.

    It is infinite if there is a fixed part.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.hilbert_samuel_multiplicity("y^2 - x^3, x^2*y")
    7
    """
    return call("hilbert_samuel_multiplicity", (cluster, pair(point)), field, variables)


def colength(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> int | Infinity:
    """The colength of the integral closure.

    It is infinite if there is a fixed part.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.colength("y^2 - x^3, x^2*y")
    6
    """
    return call("colength", (cluster, pair(point)), field, variables)


def mixed_multiplicity(
    ideal: IdealLike,
    with_: IdealLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> int:
    """The mixed multiplicity of two ideals.

    It is the intersection number of a generic element of each. Neither may have a fixed part.

    Args:
        ideal: Polynomials: text, SymPy's or Sage's.
        with_: The other ideal.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.mixed_multiplicity("y^2, x^3", "y^3, x^2")
    4
    """
    return call("mixed_multiplicity", (ideal, with_, pair(point)), field, variables)


def lojasiewicz_exponent(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Fraction | Infinity:
    """The Lojasiewicz exponent.

    It is the least t for which the generators are at least |(x, y)|^t near the origin, up to a
    constant. It is infinite if there is a fixed part.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.lojasiewicz_exponent("y^2 - x^3, x^2*y")
    Fraction(7, 2)
    """
    return call("lojasiewicz_exponent", (cluster, pair(point)), field, variables)


def log_canonical_threshold(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Fraction | Infinity:
    """The log canonical threshold.

    It is infinite for the unit ideal.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.log_canonical_threshold("y^2, x^3")
    Fraction(5, 6)
    """
    return call("log_canonical_threshold", (cluster, pair(point)), field, variables)


def jumping_numbers(
    cluster: ClusterLike,
    below: RationalLike = 1,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[Jump]:
    """The jumping numbers below a bound.

    They ascend, each with its multiplicity and the colength of its multiplier ideal.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        below: The bound, excluded.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.jumping_numbers("y^2, x^3", "3/2")
    [Jump(number=Fraction(5, 6), multiplicity=1, colength=1), Jump(number=Fraction(7, 6),
    multiplicity=1, colength=2), Jump(number=Fraction(4, 3), multiplicity=1, colength=3)]
    """
    return call("jumping_numbers", (cluster, numeric(below), pair(point)), field, variables, Jump)


def topological_zeta_function(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> ZetaFunction:
    """The local topological zeta function and its poles.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.topological_zeta_function("y^2 - x^3")
    ZetaFunction(numerator=[5, 4], denominator=[5, 11, 6], poles=[Pole(pole=Fraction(-5, 6),
    order=1), Pole(pole=Fraction(-1, 1), order=1)])
    """
    return call("topological_zeta_function", (cluster, pair(point)), field, variables, Pole, ZetaFunction)


def zariski_factors(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[SimpleFactor]:
    """Zariski's factorisation of the complete ideal into simple ones.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.zariski_factors("y^3, x^2*y, x^5")
    [SimpleFactor(point=0, exponent=2), SimpleFactor(point=2, exponent=1)]
    """
    return call("zariski_factors", (cluster, pair(point)), field, variables, SimpleFactor)


def simple_factor(
    cluster: ClusterLike,
    index: SupportsIndex,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Cluster:
    """The cluster of the simple complete ideal that ends at a point.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        index: The point.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.simple_factor("y^2 - x^3, x^2*y", 2)
    <Cluster of 3 points>
    """
    return call("simple_factor", (cluster, numeric(index), pair(point)), field, variables)


def rees_valuations(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[int]:
    """The points whose exceptional curves give Rees valuations.

    The fixed branches give the others.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.rees_valuations("y^3, x^2*y, x^5")
    [0, 2]
    """
    return call("rees_valuations", (cluster, pair(point)), field, variables)


# The whole plane


def base_locus(
    ideal: FormsLike,
    surface: Literal["affine", "projective", "p1xp1"] | None = None,
    *,
    field: Field = None,
    variables: Variables = None,
) -> PlaneBaseLocus:
    """Every base point of a system, an ideal or a map, wherever it lies.

    Generators in two variables are made homogeneous to their greatest degree, or bidegree on p1xp1.
    Homogeneous ones in three lie on the projective plane.

    Args:
        ideal: Polynomials in two variables, or homogeneous ones in three.
        surface: Where to look; affine unless the generators are homogeneous in three variables.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.base_locus("y^2 - x^3, x^2*y + x*y", "projective")
    PlaneBaseLocus(places=[BasePlace(coordinates=['0', '0', '1'], minimal_polynomial=None,
    conjugates=1, cluster=<Cluster of 2 points>), BasePlace(coordinates=['-1', 'r', '1'],
    minimal_polynomial='1 + r^2', conjugates=2, cluster=<Cluster of 1 point>),
    BasePlace(coordinates=['0', '1', '0'], minimal_polynomial=None, conjugates=1, cluster=<Cluster
    of 2 points>)], fixed_curve=Ideal('1'), moving_part=None, moving_class=[3, -2, -1, -1, -1, -1,
    -1], self_intersection=0, member_components=1, member_genus=0, birational=None,
    homaloidal_type=None)
    """
    return call("base_locus", (Whole(ideal), choice(surface)), field, variables, BasePlace, PlaneBaseLocus)


def place_cluster(
    ideal: FormsLike,
    index: SupportsIndex,
    surface: Literal["affine", "projective", "p1xp1"] | None = None,
    *,
    field: Field = None,
    variables: Variables = None,
) -> Cluster:
    """The cluster at one place of the base locus, for any local operation.

    Args:
        ideal: Polynomials in two variables, or homogeneous ones in three.
        index: The place.
        surface: Where to look, as for the base locus.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.place_cluster("y^2 - x^3, x^2*y + x*y", 1)
    <Cluster of 1 point>
    """
    return call("place_cluster", (Whole(ideal), numeric(index), choice(surface)), field, variables)


def blown_up_surface(
    ideal: FormsLike,
    surface: Literal["affine", "projective", "p1xp1"] | None = None,
    *,
    field: Field = None,
    variables: Variables = None,
) -> BlownUpSurface:
    """The divisor classes on the surface blown up at a base locus.

    The points come by place, then by conjugate, then in the order of their cluster.

    Args:
        ideal: Polynomials in two variables, or homogeneous ones in three.
        surface: The surface; projective unless given.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.blown_up_surface("x*y, x, y")
    BlownUpSurface(moving_class=[2, -1, -1, -1], canonical_class=[-3, 1, 1, 1],
    intersection_form=[[1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [0, 0, 0, -1]],
    exceptional_curves=[[0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]])
    """
    return call("blown_up_surface", (Whole(ideal), choice(surface)), field, variables, BlownUpSurface)


def singular_places(
    ideal: FormsLike,
    surface: Literal["affine", "projective", "p1xp1"] | None = None,
    *,
    field: Field = None,
    variables: Variables = None,
) -> CurveSingularities:
    """Every singular point of a reduced curve, with its genus.

    Args:
        ideal: Polynomials in two variables, or homogeneous ones in three.
        surface: Where to look; projective unless given.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.singular_places("x^2*y^2 - 4*x^3 - 4*y^3 + 18*x*y - 27")
    CurveSingularities(places=[SingularPlace(coordinates=['3', '3', '1'], minimal_polynomial=None,
    conjugates=1, cluster=<Cluster of 3 points>, multiplicity=2, delta=1, branches=1),
    SingularPlace(coordinates=['r', '-3 - r', '1'], minimal_polynomial='9 + 3*r + r^2',
    conjugates=2, cluster=<Cluster of 3 points>, multiplicity=2, delta=1, branches=1)], delta=3,
    components=1, genus=0)
    """
    return call(
        "singular_places",
        (Whole(ideal), choice(surface)),
        field,
        variables,
        CurveSingularities,
        SingularPlace,
    )


def curve_genus(
    ideal: FormsLike,
    surface: Literal["affine", "projective", "p1xp1"] | None = None,
    *,
    field: Field = None,
    variables: Variables = None,
) -> CurveGenus:
    """The geometric genus of a reduced curve, and its number of components.

    Args:
        ideal: Polynomials in two variables, or homogeneous ones in three.
        surface: Where delta is summed; projective unless given.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.curve_genus("y^2 - x^5 - 1")
    CurveGenus(genus=2, components=1, delta=4)
    """
    return call("curve_genus", (Whole(ideal), choice(surface)), field, variables, CurveGenus)


def intersection_places(
    ideal: FormsLike,
    surface: Literal["affine", "projective", "p1xp1"] | None = None,
    *,
    field: Field = None,
    variables: Variables = None,
) -> CurveIntersection:
    """Where two curves, the two generators, meet, and how often.

    Args:
        ideal: Polynomials in two variables, or homogeneous ones in three.
        surface: Where to look; projective unless given.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.intersection_places("y^2 - x^3, y - x^2")
    CurveIntersection(places=[IntersectionPlace(coordinates=['0', '0', '1'],
    minimal_polynomial=None, conjugates=1, cluster=<Cluster of 3 points>, multiplicity=3),
    IntersectionPlace(coordinates=['1', '1', '1'], minimal_polynomial=None, conjugates=1,
    cluster=<Cluster of 1 point>, multiplicity=1), IntersectionPlace(coordinates=['0', '1', '0'],
    minimal_polynomial=None, conjugates=1, cluster=<Cluster of 2 points>, multiplicity=2)], total=6)
    """
    return call(
        "intersection_places",
        (Whole(ideal), choice(surface)),
        field,
        variables,
        CurveIntersection,
        IntersectionPlace,
    )


def curves_through(
    through: Iterable[ClusterOrPlace] | ClusterOrPlace | str,
    degree: SupportsIndex,
    second: SupportsIndex | None = None,
    *,
    field: Field = None,
    variables: Variables = None,
) -> CurveSystem:
    """The curves of a given degree through weighted clusters.

    Each cluster is that of a place or of an ideal at a point, with any weights. Its conjugates
    count too. The basis is written in the two affine variables.

    Args:
        through: The clusters, such as 'x, y at 0, 0; (x - 1, y)^2 at 1, 0'.
        degree: The degree, or on p1xp1 that in the first variable.
        second: On p1xp1, the degree in the second variable.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.curves_through("x^2, y at 0, 0; x - 1, y - 1 at 1, 1", 2)
    CurveSystem(basis=Ideal('-y + x^2, -y + x*y, -y + y^2'), dimension=2, expected_dimension=2,
    superabundance=0)
    """
    return call(
        "curves_through",
        (cluster_list(through), numeric(degree), numeric(second)),
        field,
        variables,
        CurveSystem,
    )


def adjoint_curves(
    ideal: FormsLike,
    degree: SupportsIndex | None = None,
    *,
    field: Field = None,
    variables: Variables = None,
) -> CurveSystem:
    """The adjoints of a reduced projective curve.

    They go through each point of multiplicity e, infinitely near ones too, with e - 1.

    Args:
        ideal: Polynomials in two variables, or homogeneous ones in three.
        degree: Their degree; 3 less than the curve's unless given.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.adjoint_curves("x^2*y^2 - 4*x^3 - 4*y^3 + 18*x*y - 27", 2)
    CurveSystem(basis=Ideal('-3*y + x^2, -9 + x*y, -3*x + y^2'), dimension=2, expected_dimension=2,
    superabundance=0)
    """
    return call("adjoint_curves", (Whole(ideal), numeric(degree)), field, variables, CurveSystem)


def regular_differentials(
    ideal: FormsLike,
    *,
    field: Field = None,
    variables: Variables = None,
) -> Ideal | list[Polynomial] | Native:
    """The g for which g dx / f_y is a basis of the regular differentials of a reduced curve f.

    Args:
        ideal: Polynomials in two variables, or homogeneous ones in three.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.regular_differentials("y^2 - x^5 - 1")
    Ideal('1, x')
    """
    return call("regular_differentials", (Whole(ideal),), field, variables)


# Families


def conditions(
    ideal: IdealLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[Polynomial | Native]:
    """Polynomials in the parameters, off whose zeros the base points are the generic ones.

    They are irreducible over Q. Some of their zeros may be harmless. Without parameters there are
    none.

    Args:
        ideal: Polynomials: text, SymPy's or Sage's.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.conditions("y^2 - x^3, x^2*y")
    []
    """
    return call("conditions", (ideal, pair(point)), field, variables)


def special_values(
    ideal: IdealLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> list[SpecialValue]:
    """Exactly the values of the one parameter at which the base points change.

    Points, weights and fixed branches count, and Galois orbits do not. Without a parameter there
    are none.

    Args:
        ideal: Polynomials: text, SymPy's or Sage's.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.special_values("y^2 - x^3, x^2*y")
    []
    """
    return call("special_values", (ideal, pair(point)), field, variables, SpecialValue)


# Clusters


def unloaded(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Cluster:
    """The consistent cluster with the same complete ideal.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.unloaded("y^2 - x^3, x^2*y")
    <Cluster of 4 points>
    """
    return call("unloaded", (cluster, pair(point)), field, variables)


def add(
    cluster: ClusterLike,
    with_: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Cluster:
    """The sum of two clusters.

    If both have coordinates, those tell which points are equal, and the base points of two ideals
    add up to those of their product. Otherwise points with equal indices are equal.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        with_: The other ideal.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.add("y, x^2", "y - x^2, x^3")
    <Cluster of 3 points>
    """
    return call("add", (cluster, with_, pair(point)), field, variables)


def is_isomorphic(
    cluster: ClusterLike,
    with_: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> bool:
    """Whether two clusters are equal up to renumbering.

    Proximities, weights and fixed branches count. Coordinates and Galois orbits do not.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        with_: The other ideal.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.is_isomorphic("y^2, x^3", "x^2, y^3")
    True
    """
    return call("is_isomorphic", (cluster, with_, pair(point)), field, variables)


def is_equal(
    cluster: ClusterLike,
    with_: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> bool:
    """Whether two clusters have the same points, weights and fixed part.

    Clusters with coordinates are equal only in one ring and at the same places. Those without are
    equal if they agree point by point.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        with_: The other ideal.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.is_equal("y^2, x^3", "y^2 - x^3, x^3, x^2*y")
    True
    """
    return call("is_equal", (cluster, with_, pair(point)), field, variables)


def with_multiplicities(
    cluster: ClusterLike,
    weights: Iterable[SupportsIndex],
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Cluster:
    """The same points with other multiplicities and no fixed part.

    Coordinates are kept if conjugate points get equal weights.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        weights: One for each point.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.with_multiplicities("y^2, x^3", [3, 2, 1])
    <Cluster of 3 points>
    """
    return call("with_multiplicities", (cluster, numeric(weights), pair(point)), field, variables)


def with_values(
    cluster: ClusterLike,
    weights: Iterable[SupportsIndex],
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Cluster:
    """The same points with other values and no fixed part.

    Coordinates are kept if conjugate points get equal weights.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        weights: One for each point.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.with_values("y^2, x^3", [4, 6, 12])
    <Cluster of 3 points>
    """
    return call("with_values", (cluster, numeric(weights), pair(point)), field, variables)


def without_empty_points(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> Cluster:
    """The cluster without its last points of multiplicity 0.

    A point goes if it and all the points after it have multiplicity 0.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.without_empty_points("y^2 - x^3, x^2*y")
    <Cluster of 4 points>
    """
    return call("without_empty_points", (cluster, pair(point)), field, variables)


def is_consistent(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> bool:
    """Whether no excess is negative.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.is_consistent("y^2 - x^3, x^2*y")
    True
    """
    return call("is_consistent", (cluster, pair(point)), field, variables)


def is_strictly_consistent(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> bool:
    """Whether no excess is negative and every multiplicity is positive.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.is_strictly_consistent("y^2 - x^3, x^2*y")
    True
    """
    return call("is_strictly_consistent", (cluster, pair(point)), field, variables)


def has_coordinates(
    cluster: ClusterLike,
    *,
    point: Point = None,
    field: Field = None,
    variables: Variables = None,
) -> bool:
    """Whether the cluster knows where its points lie.

    Args:
        cluster: A Cluster; or polynomials or branches, for their base points.
        point: Where to work, in place of the origin.
        field, variables: The ring, for polynomials that do not know theirs.

    >>> bp.has_coordinates("y^2 - x^3, x^2*y")
    True
    """
    return call("has_coordinates", (cluster, pair(point)), field, variables)
