"""Polynomials as text."""

from fractions import Fraction
from typing import NoReturn

from ._ring import Ring, affine, parsed_forms, terms_of

__all__ = ["Polynomial"]


class Polynomial(str):
    """A polynomial of an answer: text that remembers its variables and field.

    `sympy.sympify(f)` and Sage's `R(f)` read it. It has no arithmetic.

    >>> f = bp.fixed_polynomial("u*(v - a*u), v*(v - a*u)", field="a^2 - 2")
    >>> f.variables, f.field
    (('u', 'v'), 'a^2 - 2')
    >>> bp.Ideal("y^2 - 3/2*x^3")[0].terms()
    {(0, 2, 0): Fraction(1, 1), (3, 0, 0): Fraction(-3, 2)}
    """

    _ring: Ring
    # The third variable, if it is a form.
    _third: tuple[str, ...] = ()

    @property
    def variables(self) -> tuple[str, ...]:
        """The names of the two variables, or the three of a form."""
        return self._ring.variables + self._third

    @property
    def field(self) -> str:
        """The coefficient field, as the keyword `field` takes it."""
        return self._ring.field

    def terms(self) -> dict[tuple[int, ...], Fraction]:
        """The coefficients, by the exponents of the variables and then of the field's generator."""
        forms = parsed_forms([self], self.variables, self.field) if self._third else None
        [terms] = terms_of(self._ring.parse([self]) if forms is None else affine(forms), forms)
        return {(*monomial, k): Fraction(top, bottom) for monomial, k, top, bottom in terms}

    # Joined or repeated, the texts would read as some other polynomial.
    def __add__(self, other: str) -> str:
        return self.__mul__(other) if isinstance(other, Polynomial) else str(self) + other

    def __mul__(self, _: object) -> NoReturn:
        raise TypeError('a Polynomial is text and has no arithmetic: write f"({f}) * ({g})", or use SymPy or Sage')

    __rmul__ = __mul__


def polynomial_in(ring: Ring, text: str, *third: str) -> Polynomial:
    polynomial = Polynomial(text)
    polynomial._ring, polynomial._third = ring.at_origin, third
    return polynomial
