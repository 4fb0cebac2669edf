"""Exact numbers to and from the library."""

import numbers
from array import array
from collections.abc import Iterable, Sequence
from ctypes import byref, c_char, c_void_p, create_string_buffer
from itertools import chain
from operator import index
from typing import Any

from . import _library as c
from ._context import made, run
from ._errors import IntegerOverflowError, inexact

# Rational numbers: the numerators and the denominators.
Column = tuple[Sequence[int], Sequence[int]]


def buffer(entries: "array[int]") -> object:
    """An array as an argument for C. It keeps the array alive."""
    return byref(c_char.from_buffer(entries)) if entries else None


def zeros(count: int) -> "array[int]":
    return array("q", [0]) * count


def ratio(number: Any) -> tuple[int, int]:
    """The numerator and denominator of a rational number of Python, NumPy, SymPy or Sage."""
    if isinstance(number, numbers.Rational):
        top: Any = number.numerator
        bottom: Any = number.denominator
        return (index(top()), index(bottom())) if callable(top) else (index(top), index(bottom))
    if isinstance(number, numbers.Complex) or getattr(number, "is_Float", False) is True:
        raise inexact(number)
    raise TypeError(f"expected an integer or a fraction, found {type(number).__name__}")


def int64s(entries: Iterable[Any]) -> "array[int]":
    entries = list(entries)
    try:
        return array("q", entries)
    except OverflowError:
        raise IntegerOverflowError("an integer does not fit in 64 bits") from None
    except TypeError:
        for entry in entries:
            ratio(entry)
        raise


def packed(numerators: Sequence[int], denominators: Sequence[int]) -> c_void_p:
    """A bp_numbers. Large integers go as bytes, since Python limits those that it writes in decimal."""
    try:
        tops, bottoms = array("q", numerators), array("q", denominators)
    except OverflowError:
        integers = list(map(index, chain.from_iterable(zip(numerators, denominators, strict=True))))
        digits = [abs(n).to_bytes((n.bit_length() + 7) // 8, "little") for n in integers]
        lengths = array("q", [-len(d) if n < 0 else len(d) for n, d in zip(integers, digits, strict=True)])
        data = b"".join(digits)
        return made(c.bp_numbers, c.numbers_from_bytes, buffer(lengths), len(numerators), data, len(data))
    return made(c.bp_numbers, c.numbers_from_int64, buffer(tops), buffer(bottoms), len(tops))


def column_of(ratios: Sequence[tuple[int, int]]) -> Column:
    return [top for top, _ in ratios], [bottom for _, bottom in ratios]


def packed_ratios(ratios: Sequence[tuple[int, int]]) -> c_void_p:
    return packed(*column_of(ratios))


def unpacked(pointer: c_void_p) -> list[tuple[int, int]]:
    """The numerator and denominator of each entry of a bp_numbers."""
    count = c.numbers_size(pointer)
    try:
        tops, bottoms = zeros(count), zeros(count)
        run(c.numbers_to_int64, pointer, buffer(tops), buffer(bottoms), count)
        return list(zip(tops, bottoms, strict=True))
    except IntegerOverflowError:
        lengths, digits = zeros(2 * count), create_string_buffer(c.numbers_byte_count(pointer))
    run(c.numbers_to_bytes, pointer, buffer(lengths), len(lengths), digits, len(digits))
    integers, data, end = [], digits.raw, 0
    for length in lengths:
        start, end = end, end + abs(length)
        size = int.from_bytes(data[start:end], "little")
        integers.append(-size if length < 0 else size)
    return list(zip(integers[::2], integers[1::2], strict=True))
