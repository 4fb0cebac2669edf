"""Polynomials of any kind, handed over to the library in one ring."""

import importlib
from collections.abc import Iterable, Mapping
from ctypes import c_void_p
from functools import cache
from numbers import Number, Rational
from types import ModuleType
from typing import Any

from . import _library as c
from ._errors import InvalidArgumentError, InvalidRingError
from ._numbers import column_of, ratio
from ._object import Forms, Object
from ._polynomial import Polynomial
from ._ring import Ring, field_text, parsed_forms, texts_of
from ._system import PYTHON, Foreign, Question, System, Terms, ideal_of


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


def generators_of(given: Any, is_whole: bool = False) -> list[Any]:
    module = _module(given)
    if module is not None and not isinstance(given, (list, tuple)):
        members: list[Any] | None = module.members(given, is_whole)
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


def _variables(variables: Any, is_whole: bool) -> list[Any] | None:
    if variables is None:
        return None
    found = variables.replace(",", " ").split() if isinstance(variables, str) else list(variables)
    if len(set(found)) != len(found) or not 2 <= len(found) <= 2 + is_whole:
        raise InvalidRingError(f"expected two{' or three' * is_whole} different variables, found {found}")
    return found


def _system_of(items: list[Any]) -> ModuleType | None:
    # Beside text, or in Sage, whose every literal is its own, a bare number does not tell the system.
    has_text = any(isinstance(f, str) for f in items)
    telling = (f for f in items if not isinstance(f, Rational) or (not has_text and hasattr(f, "free_symbols")))
    modules = set(filter(None, map(_module, telling)))
    if len(modules) > 1:
        raise TypeError("the polynomials of one call must all be SymPy's or all be Sage's")
    return modules.pop() if modules else None


def in_one_ring(
    values: list[Any], lists: dict[int, list[Any]], whole: int | None, system: System, field: Any, variables: Any
) -> tuple[Ring, System]:
    """Replaces with handles the `values` that are neither one already nor one text.

    `lists` has their generators, and `whole` is the index of the one that may have three variables.
    """
    variables, field_name = _variables(variables, whole is not None), _field(field)
    items = [f for k, value in enumerate(values) for f in lists.get(k, [value]) if k in lists or isinstance(f, str)]
    module = _system_of(items)
    if module is None and whole is not None and not isinstance(values[whole], Object):
        values[whole] = _forms(lists.pop(whole, []) or [values[whole] or "0"], system, field_name, variables)
        items, variables = [f for generators in lists.values() for f in generators], None
    holders = [f for value in values for f in getattr(value, "members", [value]) if isinstance(f, Object)]
    known = [f._ring for f in holders + items if isinstance(f, (Object, Polynomial)) and f._ring is not None]
    texts = [f for f in items if isinstance(f, str)]
    # With no polynomial at all, a system's variables tell the kind of the answer.
    samples = variables if variables and not items and not known and all(map(_module, variables)) else []
    if samples:
        module, system = _system_of(samples), PYTHON
    if module is None:
        if known:
            ring = known[0]
        else:
            ring = Ring.named([*map(str, variables)], field_name) if variables else Ring.inferred(texts, field_name)
        handed = {k: _constants(ring, lists[k]) for k in lists}
    else:
        terms: dict[int, list[Terms]] = {
            k: [module.listed(f) for f in lists[k] if not isinstance(f, str)] for k in lists
        }
        if not isinstance(system, module.Adapter):
            polynomials = [f for generators in (*terms.values(), map(module.listed, samples)) for f in generators]
            wanted: Any = variables or (known[0].variables if known else None)
            names = {str(variable) for f in polynomials for variable in f.exponents}
            if not wanted and texts and len(names) < 2:
                wanted = Ring.inferred([*texts, *names], field_name).variables
            # A system's own field goes to it as it is.
            offered = field if _module(field) is module and hasattr(field, "characteristic") else field_name
            offered = known[0].field if offered is None and known else offered
            is_list = 0 in lists and isinstance(values[0], (list, tuple))
            system = module.Adapter(Question(polynomials, wanted, offered, is_list, whole in lists and not texts))
        assert isinstance(system, Foreign)
        ring, handed = system.ring, {k: system.handed_over(terms[k]) for k in lists}
        if whole is not None and len(system.variables) == 3:
            values[whole] = Forms._owning(system.homogeneous(handed[whole], terms[whole]), system)
            del lists[whole]
    if known or module:
        _require_ring(ring, known, field_name, variables if known else None, system)
    for k, generators in lists.items():
        if any(isinstance(f, str) for f in generators):
            handed[k] = ring.parse(_as_texts(generators, handed[k]))
        values[k] = Object._classes[c.IDEAL]._owning(handed[k], system)
    return ring, system


def _constants(ring: Ring, generators: list[Any]) -> c_void_p:
    """The ideal of those that are not text."""
    numbers = [f for f in generators if not isinstance(f, str)]
    for number in numbers:
        if not isinstance(number, Number):
            raise TypeError(f"expected a polynomial as text, SymPy's or Sage's, found {type(number).__name__}")
    return ideal_of(ring, (([], [column_of([ratio(number)])]) for number in numbers))


def _as_texts(generators: list[Any], others: c_void_p) -> list[str]:
    """`others` is the ideal of those that are not text."""
    texts = iter(texts_of(others))
    return [f if isinstance(f, str) else next(texts) for f in generators]


def _forms(generators: list[Any], system: System, field: str | None, variables: list[Any] | None) -> Forms:
    texts, names = _as_texts(generators, _constants(Ring.over("QQ"), generators)), variables and [*map(str, variables)]
    own = [f for f in generators if isinstance(f, Polynomial)]
    if own:
        _require_ring(own[0]._ring, [f._ring for f in own], field, None, system)
        longest = max((f.variables for f in own), key=len)
        if any(f.variables != longest for f in own) or (names or [*longest]) != [*longest]:
            raise InvalidRingError(f"the polynomials have the variables {', '.join(longest)}, and no others")
        field, names = own[0].field, [*longest]
    return Forms._owning(parsed_forms(texts, names, field), system)


def _require_ring(ring: Ring, known: list[Ring], field: str | None, variables: Any, system: System) -> None:
    """Refuses to pass over a ring or a keyword in silence."""
    for other in known:
        if other.variables != ring.variables or not ring.has_field_of(other):
            raise InvalidArgumentError(f"the arguments must be in one ring, not in {ring} and in {other}")
    if field is not None and not ring.has_field_of(Ring.over(field)):
        raise InvalidRingError(f"the argument has the field {ring.field}, which `field` cannot change")
    own = [*map(str, getattr(system, "variables", ring.variables))]
    if variables is not None and [*map(str, variables)] != own:
        raise InvalidRingError(f"the argument has the variables {', '.join(own)}, which `variables` cannot change")
