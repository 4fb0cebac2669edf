"""Names for the types of arguments and answers."""

from collections.abc import Iterable
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Protocol, SupportsIndex, TypeAlias, Union

if TYPE_CHECKING:
    from ._cluster import Cluster
    from ._curve import Curve, Topology
    from ._ideal import Ideal


class Symbolic(Protocol):
    """An object of SymPy. Sage's have no static types, and fit anywhere."""

    @property
    def free_symbols(self) -> Any: ...


class Place(Protocol):
    """A record that stands for its cluster."""

    @property
    def cluster(self) -> "Cluster": ...


RationalLike: TypeAlias = SupportsIndex | Fraction | str | Symbolic
FormsLike: TypeAlias = Union[RationalLike, Iterable[RationalLike], "Ideal"]
ClusterOrPlace: TypeAlias = Union["Cluster", Place]
IdealLike: TypeAlias = FormsLike | ClusterOrPlace
CurveLike: TypeAlias = Union[IdealLike, "Curve"]
TopologyLike: TypeAlias = Union[CurveLike, "Topology"]
ClusterLike: TypeAlias = TopologyLike
Point: TypeAlias = str | Iterable[RationalLike] | None
# Text such as "GF(7)" or "a^2 - 2", a characteristic, or a field of SymPy or Sage.
Field: TypeAlias = object
Variables: TypeAlias = str | Iterable[str | Symbolic] | None

# math.inf, which is the only float in any answer.
Infinity: TypeAlias = float
# What SymPy or Sage has in place of a Polynomial or an Ideal.
Native: TypeAlias = Any
