# Generated from src/operations by tools/generate. Do not edit it.
"""The answers with named members."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING

from ._object import Record
from ._polynomial import Polynomial
from ._types import Infinity, Native

if TYPE_CHECKING:
    from ._cluster import Cluster
    from ._ideal import Ideal

__all__ = [
    "AlexanderFactor",
    "AlexanderTerm",
    "BasePlace",
    "BlownUpSurface",
    "BranchSummary",
    "Coordinates",
    "CountedNumber",
    "CurveGenus",
    "CurveIntersection",
    "CurveMonodromy",
    "CurveSingularities",
    "CurveSystem",
    "CyclotomicFactor",
    "DifferentialValues",
    "FiltrationStep",
    "FixedBranch",
    "IntersectionPlace",
    "Jump",
    "Parametrisation",
    "PlaneBaseLocus",
    "Pole",
    "SimpleFactor",
    "SingularPlace",
    "SingularityPage",
    "SpecialValue",
    "SpectralPair",
    "Stage",
    "ValuationFiltration",
    "ZetaFunction",
]


@dataclass(frozen=True, eq=False)
class AlexanderFactor(Record):
    """A power of a cyclotomic polynomial, taken at a monomial.

    Attributes:
        order: The order of its roots.
        monomial: The monomial, as an exponent for each branch.
        exponent: The exponent of the factor.
    """

    order: int
    monomial: list[int]
    exponent: int


@dataclass(frozen=True, eq=False)
class AlexanderTerm(Record):
    """A term of an Alexander polynomial.

    Attributes:
        monomial: An exponent for each branch.
        coefficient: The coefficient.
    """

    monomial: list[int]
    coefficient: int


@dataclass(frozen=True, eq=False)
class BasePlace(Record):
    """A Galois orbit of base points on the surface.

    Attributes:
        coordinates: Polynomials in r: x and y, which on p1xp1 may be infinite, or x, y and z.
        minimal_polynomial: That of r, whose roots give the points; none for a rational point.
        conjugates: The number of points.
        cluster: The base points at one of them, over its residue field.
    """

    coordinates: list[Polynomial | Native | Infinity]
    minimal_polynomial: Polynomial | Native | None
    conjugates: int
    cluster: Cluster


@dataclass(frozen=True, eq=False)
class BlownUpSurface(Record):
    """Divisor classes in a basis of a line, or two fibres, and the total transform of each point.

    Attributes:
        moving_class: The class of the moving system.
        canonical_class: The canonical class.
        intersection_form: The intersection numbers of the basis.
        exceptional_curves: A row for each point: the class of its exceptional curve once all
            are blown up.
    """

    moving_class: list[int]
    canonical_class: list[int]
    intersection_form: list[list[int]]
    exceptional_curves: list[list[int]]


@dataclass(frozen=True, eq=False)
class BranchSummary(Record):
    """The type of a branch.

    Attributes:
        characteristic_exponents: Its multiplicity, then the exponents at which the gcd falls.
        semigroup: The minimal generators of its semigroup.
    """

    characteristic_exponents: list[int]
    semigroup: list[int]


@dataclass(frozen=True, eq=False)
class Coordinates(Record):
    """The way from the origin to a point.

    Attributes:
        slopes: The slope of each point after the origin, in r; none where it is vertical.
        minimal_polynomial: The minimal polynomial of r. Conjugate points belong to its
            different roots.
    """

    slopes: list[Polynomial | Native | None]
    minimal_polynomial: Polynomial | Native


@dataclass(frozen=True, eq=False)
class CountedNumber(Record):
    """A number that occurs several times.

    Attributes:
        number: The number.
        multiplicity: How often it counts.
    """

    number: Fraction
    multiplicity: int


@dataclass(frozen=True, eq=False)
class CurveGenus(Record):
    """The genus of a reduced curve.

    Attributes:
        genus: The geometric genus; none unless there is one component.
        components: The number of components over the algebraic closure.
        delta: The sum of the delta invariants of the singular points.
    """

    genus: int | None
    components: int
    delta: int


@dataclass(frozen=True, eq=False)
class CurveIntersection(Record):
    """Where two curves meet.

    Attributes:
        places: The common points.
        total: The sum of the intersection numbers at all of them.
    """

    places: list[IntersectionPlace]
    total: int


@dataclass(frozen=True, eq=False)
class CurveMonodromy(Record):
    """The monodromy of a germ.

    Attributes:
        characteristic_polynomial: The factors of its characteristic polynomial.
        jordan_blocks: Each root of these factors is the eigenvalue of one Jordan block of size
            2.
        order: Its order.
    """

    characteristic_polynomial: list[CyclotomicFactor]
    jordan_blocks: list[CyclotomicFactor]
    order: int | Infinity


@dataclass(frozen=True, eq=False)
class CurveSingularities(Record):
    """The singular points of a reduced curve.

    Attributes:
        places: The singular points.
        delta: The sum of their delta invariants.
        components: The number of components over the algebraic closure.
        genus: The geometric genus; none unless there is one component.
    """

    places: list[SingularPlace]
    delta: int
    components: int
    genus: int | None


@dataclass(frozen=True, eq=False)
class CurveSystem(Record):
    """The curves of one degree with assigned base points.

    Attributes:
        basis: A basis.
        dimension: The number of curves in the basis, less 1.
        expected_dimension: That of all curves of the degree less the number of conditions, or
            -1 if that is less.
        superabundance: The number of conditions that depend on the others.
    """

    basis: Ideal | list[Polynomial] | Native
    dimension: int
    expected_dimension: int
    superabundance: int


@dataclass(frozen=True, eq=False)
class CyclotomicFactor(Record):
    """A power of a cyclotomic polynomial.

    Attributes:
        order: The order of its roots.
        exponent: Its exponent.
    """

    order: int
    exponent: int


@dataclass(frozen=True, eq=False)
class DifferentialValues(Record):
    """The values of the differentials on a branch.

    Attributes:
        generators: The fewest from which adding the semigroup gives all.
        beyond_semigroup: Those that the semigroup lacks.
    """

    generators: list[int]
    beyond_semigroup: list[int]


@dataclass(frozen=True, eq=False)
class FiltrationStep(Record):
    """The ideal of the germs that have at least some value.

    Attributes:
        value: The least value of its elements.
        dimension: Its dimension over the next ideal: a coefficient of the Poincare series.
        colength: Its colength.
        generators: None if the valuation has no coordinates over the field.
    """

    value: int
    dimension: int
    colength: int
    generators: Ideal | Native | None


@dataclass(frozen=True, eq=False)
class FixedBranch(Record):
    """A complex branch of the fixed part.

    Attributes:
        meets: The point whose exceptional curve it meets; none if the cluster is empty.
        exponent: Its exponent in the fixed part.
    """

    meets: int | None
    exponent: int


@dataclass(frozen=True, eq=False)
class IntersectionPlace(Record):
    """A Galois orbit of points where two curves meet.

    Attributes:
        coordinates: Polynomials in r: x and y, which on p1xp1 may be infinite, or x, y and z.
        minimal_polynomial: That of r, whose roots give the points; none for a rational point.
        conjugates: The number of points.
        cluster: The base points at one of them, over its residue field.
        multiplicity: The intersection number at each of the points.
    """

    coordinates: list[Polynomial | Native | Infinity]
    minimal_polynomial: Polynomial | Native | None
    conjugates: int
    cluster: Cluster
    multiplicity: int


@dataclass(frozen=True, eq=False)
class Jump(Record):
    """A jumping number.

    Attributes:
        number: The exponent at which the multiplier ideal shrinks.
        multiplicity: The dimension of the quotient of the two ideals.
        colength: The colength of the smaller one.
    """

    number: Fraction
    multiplicity: int | Infinity
    colength: int | Infinity


@dataclass(frozen=True, eq=False)
class Parametrisation(Record):
    """A branch as series in t, with coefficients in a root r.

    Attributes:
        x: The first variable.
        y: The second variable, with every term below the order.
        minimal_polynomial: The minimal polynomial of r. Conjugate branches belong to its
            different roots.
    """

    x: Polynomial | Native
    y: Polynomial | Native
    minimal_polynomial: Polynomial | Native


@dataclass(frozen=True, eq=False)
class PlaneBaseLocus(Record):
    """The base points on a surface, and the system that moves.

    Attributes:
        places: Where the generators over their gcd vanish, or the reduced gcd is singular.
        fixed_curve: The gcd of the generators.
        moving_part: The generators that are not zero, over their gcd; none if that is 1.
        moving_class: The degree or bidegree of the moving system, then minus its multiplicity
            at each point. Like what follows, it is none on the affine plane or for forms of
            different degrees.
        self_intersection: The number of points that two general members share outside the base
            points.
        member_components: The number of components of a general member, in characteristic 0.
        member_genus: The geometric genus of each of those.
        birational: For three forms on the projective plane, whether they are a birational map.
        homaloidal_type: The degree and the descending multiplicities of a birational map.
    """

    places: list[BasePlace]
    fixed_curve: Ideal | list[Polynomial] | Native
    moving_part: Ideal | list[Polynomial] | Native | None
    moving_class: list[int] | None
    self_intersection: int | None
    member_components: int | None
    member_genus: int | None
    birational: bool | None
    homaloidal_type: list[int] | None


@dataclass(frozen=True, eq=False)
class Pole(Record):
    """A pole of a zeta function.

    Attributes:
        pole: Where it is.
        order: Its order, 1 or 2.
    """

    pole: Fraction
    order: int


@dataclass(frozen=True, eq=False)
class SimpleFactor(Record):
    """A simple factor of a complete ideal.

    Attributes:
        point: Its last point.
        exponent: Its exponent.
    """

    point: int
    exponent: int


@dataclass(frozen=True, eq=False)
class SingularityPage(Record):
    """The invariants of a reduced germ.

    Attributes:
        smooth: Whether the multiplicity is 1.
        multiplicity: The multiplicity.
        branches: The type of each branch.
        delta: The delta invariant.
        milnor_number: The Milnor number.
        log_canonical_threshold: The log canonical threshold.
        arnold_name: Arnold's name, if the modality is at most 2.
        modality: The modality, if it is at most 2.
        spectrum: The spectrum, between 0 and 2.
        spectral_pairs: The spectral pairs.
        monodromy: The monodromy.
        alexander_polynomial: The Alexander polynomial in one variable.
        multivariable_alexander: The Alexander polynomial in a variable for each branch.
        polar_quotients: The polar quotients.
        sufficiency_degree: The degree above which no term changes the topological type.
        generic_b_exponents: For one branch, Yano's b-exponents of a generic one of its type.
        least_tjurina_number: For one branch, the least Tjurina number of its type.
        notes: Sentences that say why a member is none, where the field or the input is the
            cause.
    """

    smooth: bool
    multiplicity: int
    branches: list[BranchSummary]
    delta: int
    milnor_number: int | Infinity | None
    log_canonical_threshold: Fraction
    arnold_name: str | None
    modality: int | None
    spectrum: list[CountedNumber] | None
    spectral_pairs: list[SpectralPair] | None
    monodromy: CurveMonodromy | None
    alexander_polynomial: list[CyclotomicFactor] | None
    multivariable_alexander: list[AlexanderFactor] | None
    polar_quotients: list[CountedNumber] | None
    sufficiency_degree: int | None
    generic_b_exponents: list[CountedNumber] | None
    least_tjurina_number: int | None
    notes: list[str]


@dataclass(frozen=True, eq=False)
class SingularPlace(Record):
    """A Galois orbit of singular points.

    Attributes:
        coordinates: Polynomials in r: x and y, which on p1xp1 may be infinite, or x, y and z.
        minimal_polynomial: That of r, whose roots give the points; none for a rational point.
        conjugates: The number of points.
        cluster: The base points at one of them, over its residue field.
        multiplicity: The multiplicity of the curve at each of the points.
        delta: The delta invariant of each.
        branches: The number of branches through each.
    """

    coordinates: list[Polynomial | Native | Infinity]
    minimal_polynomial: Polynomial | Native | None
    conjugates: int
    cluster: Cluster
    multiplicity: int
    delta: int
    branches: int


@dataclass(frozen=True, eq=False)
class SpecialValue(Record):
    """Conjugate values of the parameter at which the base points change.

    Attributes:
        equation: Their irreducible polynomial.
        cluster: The base points there, over the field of one value; none if the ideal is zero
            or undefined.
    """

    equation: Polynomial | Native
    cluster: Cluster | None


@dataclass(frozen=True, eq=False)
class SpectralPair(Record):
    """A spectral number with a weight.

    Attributes:
        number: The spectral number.
        weight: The weight: 0, 1 or 2.
        multiplicity: How often the pair occurs.
    """

    number: Fraction
    weight: int
    multiplicity: int


@dataclass(frozen=True, eq=False)
class Stage(Record):
    """A cluster that Algorithm 4.6 passes through.

    Attributes:
        name: What was done to reach it.
        cluster: Its points, each with the least value of a generator.
        generator_values: The values of each generator at its points. Those of 0 are infinite.
        previous: The index of each point in the stage before; none if it was added.
        dropped: The points of the stage before that this one lacks.
    """

    name: str
    cluster: Cluster
    generator_values: list[list[int] | Infinity]
    previous: list[int | None]
    dropped: list[int]


@dataclass(frozen=True, eq=False)
class ValuationFiltration(Record):
    """The filtration by the complete ideals of a valuation.

    Attributes:
        ideals: One ideal for each value that some germ has.
        poincare_numerator: The Poincare series has a factor 1 - t^a for each of these.
        poincare_denominator: And it is divided by 1 - t^b for each of these.
    """

    ideals: list[FiltrationStep]
    poincare_numerator: list[int]
    poincare_denominator: list[int]


@dataclass(frozen=True, eq=False)
class ZetaFunction(Record):
    """A rational function of s, in lowest terms.

    Attributes:
        numerator: The coefficients of the numerator, from the constant one up.
        denominator: Those of the denominator.
        poles: The poles.
    """

    numerator: list[int]
    denominator: list[int]
    poles: list[Pole]
