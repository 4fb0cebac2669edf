"""Weighted clusters and their pictures."""

import os
from collections.abc import Iterable
from functools import cached_property
from typing import Any, SupportsIndex

from . import _library as c
from ._context import made, room_for, run, text
from ._errors import InvalidClusterError, NoCoordinatesError
from ._methods import ClusterMethods
from ._numbers import buffer, int64s, zeros
from ._object import Located
from ._picture import Condense, Diagram, Format, Label, Picture, drawn
from ._ring import Ring
from ._system import PYTHON, System

__all__ = ["Cluster"]

# A notebook shows neither the picture nor the table of a larger cluster.
_MOST_SHOWN = 1000


class Cluster(Located, ClusterMethods, kind=c.CLUSTER):
    """A weighted cluster of infinitely near points, with the branches of its fixed part.

    `base_points` gives that of an ideal. To make your own, list for each point those to which it is
    proximate, the parent first, and give either `multiplicities` or `values`. Point 0 is the origin.
    `len` counts the points, `print` shows a table, `+` is `add` and `==` is `is_equal`.

    >>> K = bp.Cluster([[], [0], [1, 0]], multiplicities=[2, 1, 1])
    >>> K.virtual_values()
    [2, 3, 6]
    >>> K.is_isomorphic("y^2, x^3")
    True
    """

    def __init__(
        self,
        proximities: Iterable[Iterable[SupportsIndex]],
        *,
        multiplicities: Iterable[SupportsIndex] | None = None,
        values: Iterable[SupportsIndex] | None = None,
    ) -> None:
        given = multiplicities if values is None else values
        if given is None or (multiplicities is not None and values is not None):
            raise TypeError("give either `multiplicities` or `values`")
        weights, rows = int64s(given), [int64s(row) for row in proximities]
        if len(weights) != len(rows):
            raise InvalidClusterError(f"{len(rows)} points need as many weights, not {len(weights)}")
        for point, row in enumerate(rows):
            if len(row) > 2 or min(row, default=0) < 0:
                raise InvalidClusterError(f"point {point} is proximate to at most two points, not to {list(row)}")
        pairs = int64s(q for row in rows for q in (*row, -1, -1)[:2])
        function = c.cluster_from_multiplicities if values is None else c.cluster_from_values
        self._pointer, self._system = made(c.bp_cluster, function, buffer(pairs), buffer(weights), len(rows)), PYTHON

    @classmethod
    def from_json(cls, json: str) -> "Cluster":
        """Reads what `to_json` or the command's `--save` wrote, in this or any earlier release."""
        return cls._owning(made(c.bp_cluster, c.cluster_from_json, c.encoded(json)), PYTHON)

    def to_json(self) -> str:
        """The cluster as JSON, which every later release and every host reads.

        >>> K = bp.base_points("y^2, x^3")
        >>> bp.Cluster.from_json(K.to_json()) == K
        True
        """
        return text(c.cluster_to_json, self._pointer)

    def picture(
        self,
        diagram: Diagram = "dual-graph",
        *,
        format: Format = "svg",
        label: Label = "value",
        title: str | None = None,
        condense: Condense = "auto",
    ) -> Picture:
        """A drawing. `label` names what stands at the points, or lists a label of your own for each.

        `condense` says whether long chains and conjugate points are drawn in short; by default, in a large picture.

        >>> print(bp.base_points("y^2, x^3").picture(format="text"))
        2 ── [6] ── 3
        """
        return drawn(
            c.cluster_picture, self._pointer, label, diagram=diagram, format=format, title=title, condense=condense
        )

    def save_picture(
        self,
        path: str | os.PathLike[str],
        diagram: Diagram = "dual-graph",
        *,
        format: Format | None = None,
        label: Label = "value",
        title: str | None = None,
        condense: Condense = "auto",
    ) -> None:
        """Writes `picture` to a file. Its extension gives the format, unless `format` does.

        >>> bp.base_points("y^2, x^3").save_picture("cusp.tikz", "enriques", label="multiplicity")
        """
        settings = {"format": format} if format else {"format_of": os.fspath(path)}
        picture = drawn(
            c.cluster_picture, self._pointer, label, diagram=diagram, title=title, condense=condense, **settings
        )
        with open(path, "w", encoding="utf-8") as file:
            file.write(picture)

    @cached_property
    def _ring(self) -> Ring | None:
        try:
            return Ring(made(c.bp_ring, c.cluster_ring, self._pointer))
        except NoCoordinatesError:
            return None

    def __len__(self) -> int:
        """The number of points. Conjugate points each count."""
        return int(c.cluster_size(self._pointer))

    def __add__(self, other: "Cluster") -> "Cluster":
        return self.add(other) if isinstance(other, Cluster) else NotImplemented

    def __radd__(self, start: int) -> "Cluster":
        """For `sum`, which starts at 0."""
        return self if start == 0 else NotImplemented

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Cluster):
            return NotImplemented
        if not self._system.agrees_with(other._system):
            return self._ring is None and self.is_equal(Cluster._owning(other._pointer, PYTHON))
        return self.is_equal(other)

    def __hash__(self) -> int:
        multiplicities = zeros(len(self))
        run(c.cluster_multiplicities, self._pointer, buffer(multiplicities), len(multiplicities))
        return hash(tuple(multiplicities))

    def __str__(self) -> str:
        return text(c.cluster_table, self._pointer, 0).rstrip("\n")

    def __repr__(self) -> str:
        return self._counted(len(self), "point", "points")

    def _repr_pretty_(self, printer: Any, _: bool) -> None:
        is_alone = len(printer.stack) <= 1
        printer.text(str(self) if is_alone and len(self) <= _MOST_SHOWN else repr(self))

    def _repr_svg_(self) -> str | None:
        return str(self.picture()) if 0 < len(self) <= _MOST_SHOWN else None

    def __getstate__(self) -> tuple[str, System]:
        return self.to_json(), self._system

    def __setstate__(self, state: tuple[str, System]) -> None:
        json, self._system = state
        with room_for(json):
            self._pointer = Cluster.from_json(json)._pointer
