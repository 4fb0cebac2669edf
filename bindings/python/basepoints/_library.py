"""The shared library: the functions of basepoints.h that are used, and the pointers that it gives."""

import ctypes
import os
import sys
from collections.abc import Callable
from ctypes import c_char_p, c_int32, c_size_t, c_uint64, c_void_p
from functools import partial
from typing import Any

from ._errors import ParseError

# The values of bp_kind.
NONE, BOOLEAN, INTEGER, RATIONAL, INFINITY, INDEX, TEXT, POLYNOMIAL, IDEAL, CLUSTER = range(10)
CURVE, TOPOLOGY, INTEGERS, INDICES, MATRIX, LIST, PAIR, RECORD, NUMBERS, FORMS, CLUSTERS = range(10, 21)

_NAME = {"darwin": "libbasepoints.dylib", "win32": "basepoints.dll"}.get(sys.platform, "libbasepoints.so")
_PATH = os.environ.get("BASEPOINTS_LIBRARY") or os.path.join(os.path.dirname(__file__), _NAME)
try:
    # Other threads run during a call of the first. The second keeps the interpreter's lock, which
    # a busy thread would give back only after milliseconds.
    _LONG, _SHORT = ctypes.CDLL(_PATH), ctypes.PyDLL(_PATH)
except OSError as error:
    raise ImportError(f"{error}; install basepoints with pip, or name its library in BASEPOINTS_LIBRARY") from None

Function = Callable[..., Any]
_TYPES = {"p": c_void_p, "s": c_char_p, "n": c_size_t, "u": c_uint64, "i": c_int32, "v": None}


def _declared(name: str, signature: str, library: ctypes.CDLL = _SHORT) -> Function:
    """`signature` has a letter of `_TYPES` for each argument, and after a colon one for the result."""
    try:
        function: Any = library["bp_" + name]
    except AttributeError:
        raise ImportError(f"{_PATH} is older than this package: it has no bp_{name}") from None
    function.argtypes = [_TYPES[letter] for letter in signature[:-2]]
    function.restype = _TYPES[signature[-1]]
    return function  # type: ignore[no-any-return]


version = _declared("version", ":s")
status_name = _declared("status_name", "i:s")
context_new = _declared("context_new", ":p")
context_error = _declared("context_error", "p:s")
context_take_warnings = _declared("context_take_warnings", "p:s")
context_limit_names = _declared("context_limit_names", "pp:i")
context_limit = _declared("context_limit", "ppp:i")
context_set_limit = _declared("context_set_limit", "ppu:i")
context_set_progress = _declared("context_set_progress", "ppp:i")
text_decode = _declared("text_decode", "ppnp:i", _LONG)
text_data = _declared("text_data", "p:s")
numbers_from_int64 = _declared("numbers_from_int64", "pppnp:i")
numbers_from_bytes = _declared("numbers_from_bytes", "ppnpnp:i", _LONG)
numbers_size = _declared("numbers_size", "p:n")
numbers_byte_count = _declared("numbers_byte_count", "p:n")
numbers_to_int64 = _declared("numbers_to_int64", "ppppn:i")
numbers_to_bytes = _declared("numbers_to_bytes", "pppnpn:i")
ring_new = _declared("ring_new", "ppppp:i", _LONG)
ring_infer = _declared("ring_infer", "ppnpp:i", _LONG)
ring_characteristic = _declared("ring_characteristic", "p:u")
ring_field = _declared("ring_field", "ppp:i")
ring_point = _declared("ring_point", "ppp:i")
ring_names = _declared("ring_names", "ppp:i")
ring_minimal_polynomial = _declared("ring_minimal_polynomial", "ppp:i")
ideal_parse = _declared("ideal_parse", "pppp:i", _LONG)
ideal_parse_generators = _declared("ideal_parse_generators", "pppnp:i", _LONG)
ideal_from_terms = _declared("ideal_from_terms", "ppnpnpp:i", _LONG)
ideal_at = _declared("ideal_at", "pppp:i", _LONG)
ideal_size = _declared("ideal_size", "p:n")
ideal_term_count = _declared("ideal_term_count", "p:n")
ideal_terms = _declared("ideal_terms", "pppnp:i")
ideal_to_text = _declared("ideal_to_text", "ppp:i", _LONG)
ideal_ring = _declared("ideal_ring", "ppp:i")
forms_new = _declared("forms_new", "ppppnp:i", _LONG)
forms_parse = _declared("forms_parse", "ppnppp:i", _LONG)
forms_to_text = _declared("forms_to_text", "ppp:i", _LONG)
forms_affine = _declared("forms_affine", "ppp:i")
forms_third_variable = _declared("forms_third_variable", "ppp:i")
forms_degrees = _declared("forms_degrees", "pppn:i")
cluster_from_multiplicities = _declared("cluster_from_multiplicities", "pppnp:i", _LONG)
cluster_from_values = _declared("cluster_from_values", "pppnp:i", _LONG)
cluster_from_json = _declared("cluster_from_json", "ppp:i", _LONG)
cluster_size = _declared("cluster_size", "p:n")
cluster_multiplicities = _declared("cluster_multiplicities", "pppn:i")
cluster_ring = _declared("cluster_ring", "ppp:i")
cluster_to_json = _declared("cluster_to_json", "ppp:i", _LONG)
cluster_table = _declared("cluster_table", "ppnp:i", _LONG)
cluster_picture = _declared("cluster_picture", "pppnp:i", _LONG)
ideal_places = _declared("ideal_places", "pppp:i", _LONG)
forms_places = _declared("forms_places", "ppp:i", _LONG)
places_picture = _declared("places_picture", "pppnp:i", _LONG)
curve_ring = _declared("curve_ring", "ppp:i")
curve_size = _declared("curve_size", "p:n")
topology_from_characteristic_exponents = _declared("topology_from_characteristic_exponents", "pnppnppp:i", _LONG)
topology_from_semigroups = _declared("topology_from_semigroups", "pnppnppp:i", _LONG)
topology_from_json = _declared("topology_from_json", "ppp:i", _LONG)
topology_size = _declared("topology_size", "p:n")
topology_to_json = _declared("topology_to_json", "ppp:i", _LONG)
call = _declared("call", "pppppnp:i", _LONG)
value_kind = _declared("value_kind", "p:i")
value_size = _declared("value_size", "p:n")
value_columns = _declared("value_columns", "p:n")
value_item = _declared("value_item", "pn:p")
value_name = _declared("value_name", "pn:s")
value_to_int64 = _declared("value_to_int64", "pppn:i")
value_to_numbers = _declared("value_to_numbers", "ppp:i")
value_to_text = _declared("value_to_text", "ppp:i")
value_to_ideal = _declared("value_to_ideal", "ppp:i")
value_to_forms = _declared("value_to_forms", "ppp:i")
value_to_cluster = _declared("value_to_cluster", "ppp:i")
value_to_curve = _declared("value_to_curve", "ppp:i")
value_to_topology = _declared("value_to_topology", "ppp:i")


def _owner(name: str) -> type[c_void_p]:
    """A type of pointer that frees what it points to."""
    # This __del__ runs no Python code, in which a KeyboardInterrupt would be raised and lost.
    free = property(partial(partial, _declared(name + "_free", "p:v")))
    return type("bp_" + name, (c_void_p,), {"__del__": free})


bp_context, bp_text, bp_numbers, bp_ring, bp_forms = map(_owner, ["context", "text", "numbers", "ring", "forms"])
bp_ideal, bp_cluster, bp_curve, bp_topology, bp_value = map(_owner, ["ideal", "cluster", "curve", "topology", "value"])
bp_places = _owner("places")


def encoded(text: str) -> bytes:
    """Text for C, which would take a NUL for its end."""
    if not isinstance(text, str):
        raise TypeError(f"expected text, found {type(text).__name__}")
    if "\0" in text:
        raise ParseError(f"character {text.index(chr(0)) + 1} of the text is NUL")
    return text.encode(errors="surrogatepass")


def strings(texts: list[str]) -> tuple[object, int]:
    """An array of texts for C, and its length."""
    return (c_char_p * len(texts))(*map(encoded, texts)), len(texts)
