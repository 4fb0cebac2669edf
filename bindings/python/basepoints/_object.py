"""What ideals, clusters, curves, topologies and records have in common."""

from collections.abc import Iterator
from ctypes import c_void_p
from typing import TYPE_CHECKING, Any, ClassVar

from . import _library as c
from ._errors import NoCoordinatesError
from ._polynomial import Polynomial
from ._ring import Ring, affine
from ._system import System

if TYPE_CHECKING:
    from typing_extensions import Self


class Object:
    """An immutable handle of the library, and the kind in which its answers come."""

    # Its bp_kind, and the class for each.
    _kind: ClassVar[int]
    _classes: ClassVar[dict[int, type["Object"]]] = {}

    _pointer: c_void_p
    _system: System

    def __init_subclass__(cls, kind: int | None = None) -> None:
        if kind is not None:
            cls._kind, Object._classes[kind] = kind, cls

    @classmethod
    def _owning(cls, pointer: c_void_p, system: System) -> "Self":
        self = cls.__new__(cls)
        self._pointer, self._system = pointer, system
        return self

    @property
    def _ring(self) -> Ring | None:
        return None

    def __copy__(self) -> "Self":
        return self

    def __deepcopy__(self, _: object) -> "Self":
        return self

    def _counted(self, count: int, one: str, several: str) -> str:
        return f"<{type(self).__name__} of {count} {one if count == 1 else several}>"


class Forms(Object, kind=c.FORMS):
    """Polynomials on a whole surface, as an argument."""

    @property
    def _ring(self) -> Ring:
        return Ring.of(affine(self._pointer))


class Located(Object):
    """An object that may have a ring."""

    @property
    def variables(self) -> tuple[str, str]:
        """The names of the two variables."""
        return self._known_ring().variables

    @property
    def field(self) -> str:
        """The coefficient field, as the keyword `field` takes it."""
        return self._known_ring().field

    @property
    def point(self) -> tuple[Polynomial | Any, Polynomial | Any]:
        """The point about which it is, as two constant polynomials."""
        x, y = self._system.polynomials(self._known_ring().centre)
        return x, y

    def _known_ring(self) -> Ring:
        if self._ring is None:
            raise NoCoordinatesError("the cluster has no coordinates, and so no variables, field or point")
        return self._ring


class Record:
    """An answer with named members. It also unpacks like a tuple."""

    __match_args__: ClassVar[tuple[str, ...]]

    def __iter__(self) -> Iterator[Any]:
        return (getattr(self, name) for name in self.__match_args__)

    def __eq__(self, other: object) -> bool:
        return tuple(self) == tuple(other) if isinstance(other, type(self)) else NotImplemented

    def __hash__(self) -> int:
        return _hash(tuple(self))


def _hash(member: object) -> int:
    if isinstance(member, (list, tuple)):
        return hash(tuple(map(_hash, member)))
    try:
        return hash(member)
    except TypeError:  # A system's matrix.
        return 0
