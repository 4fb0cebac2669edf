"""An exception for each kind of refusal, and the warning."""

__all__ = [
    "BasePointsError",
    "BasePointsWarning",
    "InexactError",
    "IntegerOverflowError",
    "InternalError",
    "InvalidArgumentError",
    "InvalidClusterError",
    "InvalidRingError",
    "InvalidTopologyError",
    "LimitError",
    "NoCoordinatesError",
    "ParseError",
    "UndefinedError",
    "ZeroIdealError",
]


class BasePointsWarning(UserWarning):
    """The answer is right, but perhaps not to the question that was meant."""


class BasePointsError(Exception):
    """Any refusal. `kind` is its name in JSON answers."""

    kind: str = "unknown"


class InvalidArgumentError(BasePointsError, ValueError):
    """An argument is outside its range, or arguments do not fit together."""

    kind = "invalid-argument"


class InexactError(InvalidArgumentError, TypeError):
    """A floating-point number stands where an exact one is needed."""


class ParseError(BasePointsError, ValueError):
    """Text cannot be read. The message gives the place."""

    kind = "syntax"


class ZeroIdealError(BasePointsError, ValueError):
    """Every generator is 0."""

    kind = "zero-ideal"


class InvalidRingError(BasePointsError, ValueError):
    """The polynomials are not in two variables over a field that is served."""

    kind = "invalid-ring"


class InvalidClusterError(BasePointsError, ValueError):
    """No cluster has these proximities or weights."""

    kind = "invalid-cluster"


class InvalidTopologyError(BasePointsError, ValueError):
    """No curves have this branch data."""

    kind = "invalid-topology"


class IntegerOverflowError(BasePointsError, OverflowError):
    """A weight, an exponent or a count does not fit in 64 bits."""

    kind = "overflow"


class LimitError(BasePointsError):
    """A limit or the deadline refused the computation. The message names it."""

    kind = "limit"


class UndefinedError(BasePointsError, ArithmeticError):
    """The quantity is not defined for this input."""

    kind = "undefined"


class NoCoordinatesError(BasePointsError, ValueError):
    """The cluster does not know where its points lie."""

    kind = "no-coordinates"


class InternalError(BasePointsError):
    """A fault in the library. The arguments can still be used."""

    kind = "internal"


_BY_KIND = {error.kind: error for error in BasePointsError.__subclasses__()}


def error_of(kind: str, message: str) -> BasePointsError:
    error = _BY_KIND.get(kind, BasePointsError)(message)
    error.kind = kind
    return error


def inexact(what: object) -> InexactError:
    return InexactError(f"{what} is not exact: give integers or fractions, and no floating point")
