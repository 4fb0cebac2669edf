"""Hostile and long requests through the C interface: how soon each ends, and how often it can be stopped."""

import ctypes
import json
import random
import resource
import sys
import time
from dataclasses import asdict, dataclass
from itertools import pairwise

from growth import terms
from timing import RELEASE, duration, heading, row, run

CAP_BYTES = 2 << 30
INTERRUPT_AFTER_SECONDS = 5
TEXT, INTERRUPTED = 6, 11


@dataclass
class Request:
    operation: str
    arguments: list[str]
    field: str = "QQ"


def parameters(count: int) -> Request:
    names = [f"s{k}" for k in range(count)]
    total = " + ".join(names)
    return Request("conditions", [f"(y - ({total})*x)^4 + x^5 + s0*y^6, x^9"], f"QQ({', '.join(names)})")


def dense(degree: int, seed: int) -> str:
    return terms(random.Random(seed), range(degree + 1), 9)


PRIME = "GF(9223372036854775783)"
LINE = "(s - t + 5*u + 7)"
LONG = f"(y + 3^3000*x)*(y - 2*x + s^1000*x^2*({dense(80, 3)}))"
KINDS = {
    "a huge degree": [
        Request("base_locus", ["x^1000000 - y, y^999999 - x"]),
        Request("base_locus", ["x^2000 - y - 1, y^1999 - x^3 - 2"]),
        Request("singular_places", ["x^2000 + y^1999*x + x*y + 1"]),
        Request("curve_genus", ["x^100000 + y^100000 + 1"]),
        Request("blown_up_surface", ["x^2000, y^1999*x + 1"]),
        Request("curves_through", ["(x, y)^500", "1000"]),
        Request("adjoint_curves", ["x^2000 + y^2000 + 1"]),
        Request("singularity", ["y^1000000 - x^1000001"]),
        Request("spectrum", ["y^10000 - x^10001"]),
        Request("differential_values", ["y^100000 - x^100001 + x^60000*y^60000"]),
        Request("point_filtration", ["y^2, x^3", "2", "1000000000"]),
        Request("base_points", ["x^100000000 - 1, y", "blow-up", "1, 0"]),
    ],
    "a huge prime or finite field": [
        Request("base_points", ["y^2, x^3"], f"GF({2**127 - 1})"),
        Request("base_points", ["y^2, x^3"], f"GF({'9' * 5000})"),
        Request("base_points", ["y^2, x^3"], "GF(2^100000)"),
        Request("base_points", ["y^2, x^3"], f"{PRIME}[a]/(a^1024 + a + 1)"),
    ],
    "a huge orbit": [
        Request("base_locus", ["x^1000 - 2, y^1000 - 3"]),
        Request("base_locus", [f"{dense(100, 1)}, {dense(100, 2)}"]),
        Request("singular_places", ["(x^50 - 2)^2 - (y^50 - 3)^3"]),
        Request("base_points", ["y^100000 - x*y^99999 - 3*x^100000, x^100030"], PRIME),
        Request("base_points", ["((y^40 - 2*x^40)^40 - 3*x^1640)^2 + x^4000, x^5000"]),
        Request("base_points", ["(y^1000 - x*y^999 - a*x^1000)^2 + x^2003, x^2005"], "a^1000 - 2"),
        Request("special_values", ["y^2 - (s^5000 - s - 1)*x^3 + x^4, x^9"], "QQ(s)"),
    ],
    "many or large parameters": [
        parameters(20),
        parameters(5000),
        Request("base_points", [f"({LONG})*x, ({LONG})*(x + y^2)"], "QQ(s)"),
        Request("conditions", ["y^2 - s^100000000*x^3 + x^4, x^9"], "QQ(s)"),
        Request("conditions", ["y^1000 - s*x*y^999 - t*x^1000, x^1003"], "QQ(s, t)"),
        Request("base_points", ["y^2 - (1/(s + t + u + 1)^60 + 1/(s - t + 2*u + 3)^60)*x^3, x^9"], "QQ(s, t, u)"),
    ],
    "long work within the limits": [
        Request("curve_genus", ["x^2000 + y^2000 + 1"]),
        Request("curve_genus", [dense(200, 1)], "GF(2)"),
        Request("differential_values", ["y^1000 - x^1001 + x^600*y^600"]),
        Request("base_points", ["(y - x - y^2 + x^10000 + x^15000)^2*(1 + y) + x^90001, x^90002"]),
        Request("base_points", ["x^3999999, y"]),
        Request("base_points", [f"y/((s + t + u + 1)*{LINE})^12 + y/((s + 2*t + 3*u + 2)*{LINE})^12, x"], "QQ(s, t, u)"),
        Request("base_locus", [f"{dense(30, 1)}, {dense(30, 2)}"]),
        Request("regular_differentials", ["y^70 - x^69 - 2*x*y - x^2"]),
        Request("branches", ["(y^2 - 2*x^3 + x*y^2)^700 + x^2901"]),
        Request("base_points", ["(x + y + 5)^900*(x - y + 1)^900*x, y"], PRIME),
        Request("conditions", ["(y^2 - 3*s*x^2 - x^3 - y^3)^2 - x^6001"], "QQ(s)"),
        Request("stages", ["x^3999990, y^2"]),
        Request("multiplier_ideal", ["x^3999990, y^2", "7/3"]),
        Request("maximal_contact_curves", ["y^2 - x^3999991"]),
        Request("jumping_numbers", ["x^2000, y^2001", "1"]),
        Request("branch_filtration", ["y^2 - x^3 - x^4", "20000"]),
        Request("branches", ["(3^600000 + 1)*x^2 - (5^440000 + 2)*y^3"]),
        Request("integral_closure", ["y - (3^300000 + 1)/(5^200000 + 2)*x, x^2"]),
        Request("integral_closure", ["y - (3^300000*s + 7^170000)/(5^200000 + 2)*x, x^2"], "QQ(s)"),
        Request("integral_closure", ["y - (3^300000*a + 7^170000)/(5^200000 + 2)*x, x^2"], "a^2 - 2"),
    ],
}


def main() -> None:
    """Each request has a process of its own, so a crash is seen."""
    heading("requests with", "refused", "answered", "stopped", "longest", "longest without a poll")
    for kind, requests in KINDS.items():
        runs = (run([sys.executable, __file__], json.dumps(asdict(request))) for request in requests)
        statuses, _, times, gaps = zip(*(json.loads(each.output) for each in runs), strict=True)
        answered, stopped = statuses.count(0), statuses.count(INTERRUPTED)
        counts = (len(requests) - answered - stopped, answered, stopped)
        row(kind, *map(str, counts), duration(max(times)), duration(max(gaps)))


def call(request: Request) -> None:
    """Prints the status, the message, the time, and the longest time between two calls of the progress callback."""
    resource.setrlimit(resource.RLIMIT_AS, (CAP_BYTES, CAP_BYTES))
    library = ctypes.CDLL(str(RELEASE / "libbasepoints.so"))
    library.bp_context_new.restype, library.bp_context_error.restype = ctypes.c_void_p, ctypes.c_char_p
    context, ring, value = ctypes.c_void_p(library.bp_context_new()), ctypes.c_void_p(), ctypes.c_void_p()
    count = len(request.arguments)
    kinds = (ctypes.c_int32 * count)(*[TEXT] * count)
    texts = (ctypes.c_char_p * count)(*(text.encode() for text in request.arguments))
    times = [time.perf_counter()]

    def progress(*_: object) -> bool:
        times.append(time.perf_counter())
        return times[-1] - times[0] > INTERRUPT_AFTER_SECONDS

    callback = ctypes.CFUNCTYPE(ctypes.c_int32, ctypes.c_void_p, ctypes.c_char_p, ctypes.c_uint64)(progress)
    library.bp_context_set_progress(context, callback, None)
    status = library.bp_ring_new(context, b"x", b"y", request.field.encode(), ctypes.byref(ring)) or library.bp_call(
        context, request.operation.encode(), ring, kinds, texts, ctypes.c_size_t(count), ctypes.byref(value)
    )
    times.append(time.perf_counter())
    message = library.bp_context_error(context).decode() if status else ""
    print(json.dumps([status, message, times[-1] - times[0], max(b - a for a, b in pairwise(times))]))


if __name__ == "__main__":
    call(Request(**json.load(sys.stdin)))
