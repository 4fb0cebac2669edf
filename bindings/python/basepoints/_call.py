"""Calling an operation of the table, and converting its answer."""

from collections.abc import Iterator
from ctypes import addressof, c_char_p, c_int32, c_void_p
from itertools import islice
from typing import Any, NamedTuple, TypeVar

from . import _library as c
from ._arguments import Arguments, Clusters, Plain, prepared
from ._context import made, run, text
from ._errors import InternalError, InvalidArgumentError, LimitError
from ._numbers import buffer, packed_ratios, unpacked, zeros
from ._object import Object, Record
from ._system import Foreign

_Answer = TypeVar("_Answer")

_OBJECTS = {
    c.POLYNOMIAL: (c.bp_ideal, c.value_to_ideal),
    c.IDEAL: (c.bp_ideal, c.value_to_ideal),
    c.CLUSTER: (c.bp_cluster, c.value_to_cluster),
    c.CURVE: (c.bp_curve, c.value_to_curve),
    c.TOPOLOGY: (c.bp_topology, c.value_to_topology),
}


class Origin(NamedTuple):
    """How a curve was made, since the library neither saves nor compares one."""

    operation: str
    arguments: Arguments
    # Which of the answer's curves it is.
    ordinal: int


def call(operation: str, given: tuple[Any, ...], field: Any, variables: Any, *records: type[Record]) -> _Answer:  # type: ignore[type-var]
    """`records` are those that the answer may hold."""
    answer: _Answer = Call(operation, prepared(given, field, variables), records).answer()
    return answer


class Call:
    def __init__(self, operation: str, arguments: Arguments, records: tuple[type[Record], ...] | None) -> None:
        """Without `records`, a record becomes a tuple."""
        self.operation, self.arguments, self.records = operation, arguments, records
        self.system = arguments.system
        self.curves: list[Any] = []

    def answer(self) -> Any:
        values, ring, _ = self.arguments
        count = len(values)
        # An array of strings holds addresses too, and keeps its bytes alive.
        pointers: Any = (c_char_p * count)()
        kinds = (c_int32 * count)()
        alive: list[Any] = []
        for k, value in enumerate(values):
            content = value.content if isinstance(value, Plain) else value
            if isinstance(content, Object):
                kinds[k], pointers[k] = content._kind, content._pointer.value
            elif isinstance(content, str):
                kinds[k], pointers[k] = c.TEXT, c.encoded(content)
            elif isinstance(content, Clusters):
                alive.append((c_void_p * (len(content.members) + 1))(*(own._pointer for own in content.members)))
                kinds[k], pointers[k] = c.CLUSTERS, addressof(alive[-1])
            elif content is not None:
                alive.append(packed_ratios(content))
                kinds[k], pointers[k] = c.NUMBERS, alive[-1].value
        tree = made(c.bp_value, c.call, self.operation.encode(), ring and ring.pointer, kinds, pointers, count)
        return self.converted(tree, None)

    def converted(self, value: Any, numbers: Iterator[tuple[int, int]] | None) -> Any:
        """A tree as Python's objects. `numbers`, if there, has its numbers from left to right."""
        kind, system = c.value_kind(value), self.system
        if kind in _OBJECTS:
            return self.object(kind, made(*_OBJECTS[kind], value))
        if kind == c.FORMS:
            return system.forms(made(c.bp_forms, c.value_to_forms, value))
        if kind == c.TEXT:
            return text(c.value_to_text, value)
        if kind in (c.INTEGERS, c.INDICES, c.MATRIX):
            size = c.value_size(value)
            if numbers is None:
                run(c.value_to_int64, value, buffer(whole := zeros(size)), size)
            entries = whole.tolist() if numbers is None else [top for top, _ in islice(numbers, size)]
            if kind != c.MATRIX:
                return system.integers(entries) if kind == c.INTEGERS else entries
            columns = c.value_columns(value)
            return system.matrix([entries[k : k + columns] for k in range(0, size, columns or 1)], columns)
        if kind in (c.LIST, c.PAIR, c.RECORD):
            numbers = numbers or _all_numbers(value)
            items = [self.converted(c.value_item(value, k), numbers) for k in range(c.value_size(value))]
            return items if kind == c.LIST else tuple(items) if kind == c.PAIR else self.record(value, items)
        [(top, bottom)] = [next(numbers)] if numbers else unpacked(made(c.bp_numbers, c.value_to_numbers, value))
        if kind == c.INTEGER:
            return system.integers([top])[0]
        if kind == c.RATIONAL:
            return system.rational(top, bottom)
        if kind == c.INFINITY:
            return system.infinity()
        return None if kind == c.NONE else bool(top) if kind == c.BOOLEAN else top

    def object(self, kind: int, pointer: c_void_p) -> Any:
        if kind == c.POLYNOMIAL:
            return self.system.polynomials(pointer)[0]
        if kind == c.IDEAL and isinstance(self.system, Foreign):
            return self.system.ideal(self.system.polynomials(pointer))
        found: Any = Object._classes[kind]._owning(pointer, self.system)
        if isinstance(self.system, Foreign) and found._ring is not None:
            found._system = self.system.adapted(found._ring)
        if kind == c.CURVE:
            found._origin = Origin(self.operation, self.arguments, len(self.curves))
            if self.operation == "branches":  # Those of a curve are that curve.
                found._origin = getattr(self.arguments.values[0], "_origin", found._origin)
            self.curves.append(found)
        return found

    def record(self, value: Any, items: list[Any]) -> Any:
        if self.records is None:
            return tuple(items)
        fitting = [record for record in self.records if len(record.__match_args__) == len(items)]
        if len(fitting) > 1:
            names = [c.value_name(value, k).decode() for k in range(len(items))]
            fitting = [record for record in fitting if [name.rstrip("_") for name in record.__match_args__] == names]
        if not fitting:
            raise InternalError(f"the library and this package disagree about the answer of {self.operation}")
        return fitting[0](*items)


def _all_numbers(value: Any) -> Iterator[tuple[int, int]] | None:
    """One call for a whole tree is far cheaper than one for each leaf. None if it holds more than numbers."""
    try:
        return iter(unpacked(made(c.bp_numbers, c.value_to_numbers, value)))
    except (InvalidArgumentError, LimitError):
        return None
