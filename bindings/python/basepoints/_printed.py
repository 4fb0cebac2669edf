"""The polynomials that the library prints. Coefficients with parameters come only as text."""

import re
from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from typing import Any


class Reader:
    """Evaluates the coefficients in a system. Its own parser would recurse over a long sum."""

    def __init__(self, variables: Sequence[str], values: Mapping[str, Any], integer: Callable[[int], Any]) -> None:
        """`values` has the parameters and the field's generator, by name."""
        self.variables, self.values, self.integer = list(variables), values, integer
        self.tokens: list[str] = []

    def terms(self, text: str) -> dict[tuple[int, ...], Any]:
        """The coefficients, by the exponents of the variables."""
        self.tokens = ["", *reversed(re.findall(r"[^\W\d][\w']*(?:[(\[][\d,]+[)\]])*|\d+|\S", text))]
        return {monomial: c for monomial, c in self._sum().items() if c != 0}

    def _accept(self, *tokens: str) -> str:
        return self.tokens.pop() if self.tokens[-1] in tokens else ""

    def _sum(self) -> dict[tuple[int, ...], Any]:
        terms: dict[tuple[int, ...], Any] = {}
        sign = self._accept("-") or "+"
        while sign:
            monomial, coefficient = self._product(self.integer(-1 if sign == "-" else 1))
            terms[monomial] = terms[monomial] + coefficient if monomial in terms else coefficient
            sign = self._accept("+", "-")
        return terms

    def _product(self, coefficient: Any) -> tuple[tuple[int, ...], Any]:
        exponents, operator = [0] * len(self.variables), "*"
        while operator:
            token = self.tokens.pop()
            factor = None if token in self.variables else self._number(token)
            power = int(self.tokens.pop()) if self._accept("^") else 1
            if factor is None:
                exponents[self.variables.index(token)] += power
            else:
                coefficient = coefficient * factor**power if operator == "*" else coefficient / factor**power
            operator = self._accept("*", "/")
        return tuple(exponents), coefficient

    def _number(self, token: str) -> Any:
        if token == "(":
            [number] = self._sum().values()
            self.tokens.pop()
            return number
        # Unlike int, Decimal reads any number of digits.
        return self.integer(int(Decimal(token))) if token.isdigit() else self.values[token]


def quotient(top: int, bottom: int) -> str:
    """A rational number of any size, for the library to read."""
    return f"({Decimal(int(top))}/{Decimal(int(bottom))})"
