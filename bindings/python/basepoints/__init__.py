"""Exact base points, log-resolutions and invariants of ideals of plane germs.

Polynomials are text, SymPy's or Sage's, and the answer comes in the same kind. Indices start at 0.

>>> import basepoints as bp
>>> K = bp.base_points("y^2, x^3")
>>> K.virtual_values()
[2, 3, 6]
>>> K.log_canonical_threshold()
Fraction(5, 6)
"""

from . import _library
from ._cluster import *
from ._context import *
from ._curve import *
from ._errors import *
from ._ideal import *
from ._operations import *
from ._picture import *
from ._polynomial import *
from ._records import *

__version__: str = _library.version().decode()

# Tracebacks, help and pickles then show the public names.
for _name, _member in list(globals().items()):
    if not _name.startswith("_"):
        _member.__module__ = __name__
