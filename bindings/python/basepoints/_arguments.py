"""From the arguments of a function to those of bp_call, all in one ring."""

import importlib
from collections.abc import Iterable, Mapping, Sized
from collections.abc import Set as AbstractSet
from functools import cache
from numbers import Number, Rational
from types import ModuleType
from typing import Any, NamedTuple

from . import _library as c
from ._errors import InvalidArgumentError, InvalidRingError
from ._numbers import column_of, ratio
from ._object import Object
from ._polynomial import Polynomial
from ._ring import Ring, field_text, texts_of
from ._system import PYTHON, Foreign, System, ideal_of


class Plain(NamedTuple):
    """An argument that holds no polynomials: a text, or numerators and denominators."""

    content: str | tuple[tuple[int, int], ...]


def numeric(given: Any) -> Plain | None:
    """A number, or a list of them."""
    if given is None or isinstance(given, str):
        return choice(given)
    is_list = isinstance(given, (Sized, Iterable)) and not isinstance(given, (Number, bytes, Mapping, AbstractSet))
    return Plain(tuple(map(ratio, given if is_list else [given])))


def choice(given: str | None) -> Plain | None:
    if given is not None and not isinstance(given, str):
        raise TypeError(f"expected text, found {type(given).__name__}")
    return None if given is None else Plain(given)


class Arguments(NamedTuple):
    values: tuple[Object | Plain | str | None, ...]
    # In which text is read; None to leave that to the library.
    ring: Ring | None
    system: System

    def known_ring(self) -> Ring:
        """The ring that the library takes."""
        rings = (value._ring for value in self.values if isinstance(value, Object))
        texts = [value for value in self.values if isinstance(value, str)]
        return next(filter(None, rings), self.ring) or Ring.inferred(texts, None)


@cache
def _module_of(kind: type) -> ModuleType | None:
    """Our module for the system that has this type, which the caller has then imported already."""
    for ancestor in kind.__mro__:
        package = ancestor.__module__.partition(".")[0]
        if package in ("sage", "sympy"):
            return importlib.import_module(f"._{package}", __package__)
    return None


def _module(given: object) -> ModuleType | None:
    return _module_of(type(given))  # type: ignore[arg-type]


def _generators(given: Any) -> list[Any]:
    module = _module(given)
    if module is not None and not isinstance(given, (list, tuple)):
        members: list[Any] | None = module.members(given)
        return [given] if members is None else members
    if isinstance(given, (str, Number)):
        return [given]
    if isinstance(given, Iterable) and not isinstance(given, (bytes, bytearray, Mapping)):
        return list(given)
    raise TypeError(f"expected polynomials as text, SymPy's or Sage's, found {type(given).__name__}")


def _field(field: Any) -> str | None:
    if field is None or isinstance(field, str):
        return field
    if isinstance(field, Number):
        top, bottom = ratio(field)
        if bottom == 1:
            return field_text(top)
    elif module := _module(field):
        return str(module.field_text(field))
    raise TypeError(f'expected a field such as "GF(7)" or "a^2 - 2", found {type(field).__name__}')


def _variables(variables: Any) -> list[Any] | None:
    if variables is None:
        return None
    found = variables.replace(",", " ").split() if isinstance(variables, str) else list(variables)
    if len(found) != 2 or found[0] == found[1]:
        raise InvalidRingError(f"expected two different variables, found {found}")
    return found


def prepared(given: tuple[Any, ...], field: Any = None, variables: Any = None) -> Arguments:
    system, lists = PYTHON, {}
    for k, argument in enumerate(given):
        if isinstance(argument, Object):
            if system is PYTHON:
                system = argument._system
            elif not system.agrees_with(argument._system):
                fields = f"{system.extension} and {argument._system.extension}"
                raise InvalidArgumentError(f"the arguments must be in one ring, but their fields are {fields}")
        elif isinstance(argument, Polynomial) or not (isinstance(argument, (str, Plain)) or argument is None):
            lists[k] = _generators(argument)
    if not lists and field is None and variables is None:
        return Arguments(given, None, system)
    return _in_one_ring(list(given), lists, system, field, _variables(variables))


def _in_one_ring(
    given: list[Any], lists: dict[int, list[Any]], system: System, field: Any, variables: list[Any] | None
) -> Arguments:
    """`lists` has the generators of the arguments that are neither a handle nor one text."""
    items = [f for generators in lists.values() for f in generators]
    known = [f._ring for f in (*given, *items) if isinstance(f, (Object, Polynomial)) and f._ring is not None]
    texts = [f for f in (*given, *items) if isinstance(f, str)]
    # Beside text, or in Sage, whose every literal is its own, a bare number does not tell the system.
    telling = (f for f in items if not isinstance(f, Rational) or (not texts and hasattr(f, "free_symbols")))
    modules = set(filter(None, map(_module, telling)))
    if len(modules) > 1:
        raise TypeError("the polynomials of one call must all be SymPy's or all be Sage's")
    field_name = _field(field)
    if modules:
        [module] = modules
        terms = {k: [module.listed(f) for f in lists[k] if not isinstance(f, str)] for k in lists}
        if not isinstance(system, module.Adapter):
            # A system's own field goes to it as it is.
            offered = field if _module(field) is module and hasattr(field, "characteristic") else field_name
            polynomials = [f for generators in terms.values() for f in generators]
            wanted: Any = variables or (known[0].variables if known else None)
            names = {str(variable) for f in polynomials for variable in f.exponents}
            if not wanted and texts and len(names) < 2:
                wanted = Ring.inferred([*texts, *names], field_name).variables
            system = module.Adapter(
                polynomials,
                wanted,
                known[0].field if offered is None and known else offered,
                all(isinstance(given[k], (list, tuple)) for k in lists),
            )
        assert isinstance(system, Foreign)
        ring, handed = system.ring, {k: system.handed_over(terms[k]) for k in lists}
    else:
        if known:
            ring = known[0]
        else:
            ring = Ring.named([*map(str, variables)], field_name) if variables else Ring.inferred(texts, field_name)
        constants = {k: [_constant(f) for f in lists[k] if not isinstance(f, str)] for k in lists}
        handed = {k: ideal_of(ring, (([], [column_of([q])]) for q in constants[k])) for k in lists if constants[k]}
    if known or modules:
        _require_ring(ring, known, field_name, variables if known else None, system)
    for k, generators in lists.items():
        if k not in handed or any(isinstance(f, str) for f in generators):
            others = iter(texts_of(handed[k]) if k in handed else ())
            handed[k] = ring.parse([f if isinstance(f, str) else next(others) for f in generators])
        given[k] = Object._classes[c.IDEAL]._owning(handed[k], system)
    return Arguments(tuple(given), ring, system)


def _constant(generator: Any) -> tuple[int, int]:
    if not isinstance(generator, Number):
        raise TypeError(f"expected a polynomial as text, SymPy's or Sage's, found {type(generator).__name__}")
    return ratio(generator)


def _require_ring(ring: Ring, known: list[Ring], field: str | None, variables: Any, system: System) -> None:
    """Refuses to pass over a ring or a keyword in silence."""

    def is_same_field(other: Ring) -> bool:
        return (other.characteristic, other.modulus) == (ring.characteristic, ring.modulus)

    for other in known:
        if other.variables != ring.variables or not is_same_field(other):
            raise InvalidArgumentError(f"the arguments must be in one ring, not in {ring} and in {other}")
    if field is not None and not is_same_field(Ring.over(field)):
        raise InvalidRingError(f"the argument has the field {ring.field}, which `field` cannot change")
    own = getattr(system, "variables", ring.variables)
    if variables is not None and [*map(str, variables)] != [*map(str, own)]:
        raise InvalidRingError(f"the argument has the variables {own[0]}, {own[1]}, which `variables` cannot change")
