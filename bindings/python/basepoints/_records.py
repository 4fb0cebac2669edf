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

__all__ = ["Coordinates", "FixedBranch", "Jump", "Parametrisation", "Pole", "SimpleFactor", "Stage", "ZetaFunction"]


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
class FixedBranch(Record):
    """A complex branch of the fixed part.

    Attributes:
        meets: The point whose exceptional curve it meets; none if the cluster is empty.
        exponent: Its exponent in the fixed part.
    """

    meets: int | None
    exponent: int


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
