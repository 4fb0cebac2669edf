"""Branches, with their series and without."""

import math
from collections.abc import Iterable
from functools import cached_property
from typing import Any, SupportsIndex

from . import _library as c
from ._call import Call, Origin
from ._context import made, room_for, text
from ._errors import InvalidTopologyError, ParseError
from ._ideal import Ideal
from ._methods import CurveMethods, TopologyMethods
from ._numbers import buffer, int64s, packed_ratios, ratio
from ._object import Located, Object
from ._ring import Ring
from ._system import PYTHON, System
from ._types import Infinity

__all__ = ["Curve", "Topology"]

Rows = Iterable[Iterable[SupportsIndex]]


def _rows(given: Any) -> list[list[Any]]:
    """Lists of lists, or a matrix of NumPy, SymPy or Sage."""
    return [list(row) for row in (given.tolist() if hasattr(given, "tolist") else given)]


class Topology(Object, TopologyMethods, kind=c.TOPOLOGY):
    """The discrete data of the branches of some curves, without equations.

    Give the `characteristic_exponents` of each branch, or the generators of their `semigroups`.
    `multiplicities` has a row for each branch and an entry for each generator, `math.inf` for one
    that is 0; by default there is one reduced curve. One branch needs no `intersection_matrix`.
    `len` counts the branches. Two are equal if they agree branch by branch.

    >>> bp.Topology(semigroups=[[4, 6, 13]]).milnor_number()
    16
    >>> axes = bp.Topology([[1], [1]], multiplicities=[[2, 0], [0, 3]], intersection_matrix=[[0, 1], [1, 0]])
    >>> axes.base_points().virtual_values()
    [2, 3, 6]
    """

    def __init__(
        self,
        characteristic_exponents: Rows | None = None,
        *,
        semigroups: Rows | None = None,
        multiplicities: Iterable[Iterable[SupportsIndex | Infinity]] | None = None,
        intersection_matrix: Rows | None = None,
    ) -> None:
        if (characteristic_exponents is None) == (semigroups is None):
            raise TypeError("give either `characteristic_exponents` or `semigroups`")
        branches = _rows(characteristic_exponents if semigroups is None else semigroups)
        n = len(branches)
        table = [[1]] * n if multiplicities is None else _rows(multiplicities)
        matrix = [[0]] * min(n, 1) if intersection_matrix is None else _rows(intersection_matrix)
        if len(table) != n or len({len(row) for row in table}) > 1:
            raise InvalidTopologyError(f"{n} branches need {n} rows of `multiplicities`, all of one length")
        if [len(row) for row in matrix] != [n] * n:
            raise InvalidTopologyError(f"{n} branches need an `intersection_matrix` of {n} rows of {n} numbers")
        self._system = PYTHON
        self._pointer = made(
            c.bp_topology,
            c.topology_from_characteristic_exponents if semigroups is None else c.topology_from_semigroups,
            n,
            buffer(int64s(map(len, branches))),
            buffer(int64s(entry for branch in branches for entry in branch)),
            len(table[0]) if table else 1,
            packed_ratios([(1, 0) if entry == math.inf else ratio(entry) for row in table for entry in row]),
            buffer(int64s(entry for row in matrix for entry in row)),
        )

    @classmethod
    def from_json(cls, json: str) -> "Topology":
        """Reads what `to_json` wrote, in this or any earlier release."""
        return cls._owning(made(c.bp_topology, c.topology_from_json, c.encoded(json)), PYTHON)

    def to_json(self) -> str:
        """The branch data as JSON, which every later release and every host reads.

        >>> T = bp.topology("y^2 - x^3")
        >>> bp.Topology.from_json(T.to_json()) == T
        True
        """
        return text(c.topology_to_json, self._pointer)

    def __len__(self) -> int:
        """The number of branches."""
        return int(c.topology_size(self._pointer))

    def __eq__(self, other: object) -> bool:
        return self.to_json() == other.to_json() if isinstance(other, Topology) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.to_json())

    def __repr__(self) -> str:
        return self._counted(len(self), "branch", "branches")

    def __getstate__(self) -> tuple[str, System]:
        return self.to_json(), self._system

    def __setstate__(self, state: tuple[str, System]) -> None:
        json, self._system = state
        with room_for(json):
            self._pointer = Topology.from_json(json)._pointer


class Curve(Located, CurveMethods, kind=c.CURVE):
    """The complex branches of some polynomials, with their series. `branches` makes one.

    `len` counts the branches. Two are equal if they are those of the same generators.

    >>> C = bp.branches("y^2 - x^3 - x^4")
    >>> C.parametrisation(0, 8).y
    't^3 + 1/2*t^5 - 1/8*t^7'
    """

    _origin: Origin

    def __init__(self) -> None:
        raise TypeError("a Curve is made by basepoints.branches")

    @cached_property
    def _ring(self) -> Ring:
        return Ring(made(c.bp_ring, c.curve_ring, self._pointer))

    @cached_property
    def _key(self) -> object:
        operation, arguments, ordinal = self._origin
        # The ring has the point, however that was given.
        values = arguments.values[:1] if operation == "branches" else arguments.values
        return operation, self._ring, *map(self._normal, values), ordinal

    def _normal(self, argument: object) -> object:
        try:
            ideal = Ideal._owning(self._ring.parse(argument), PYTHON) if isinstance(argument, str) else argument
        except ParseError:  # A curve may be given by other text than polynomials.
            return argument
        return str(ideal) if isinstance(ideal, Ideal) else ideal

    def __len__(self) -> int:
        """The number of branches. Conjugate branches each count."""
        return int(c.curve_size(self._pointer))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Curve):
            return NotImplemented
        return self._key == other._key and self._system.agrees_with(other._system)

    def __hash__(self) -> int:
        return hash(self._key)

    def __repr__(self) -> str:
        return self._counted(len(self), "branch", "branches")

    def __getstate__(self) -> Origin:
        return self._origin

    def __setstate__(self, origin: Origin) -> None:
        again = Call(origin.operation, origin.arguments, None)
        again.answer()
        vars(self).update(vars(again.curves[origin.ordinal]))
