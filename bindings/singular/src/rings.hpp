// Singular's rings and the library's.
#pragma once

#include "value.hpp"

namespace basepoints {

// The basering, if its coefficients are QQ, ZZ or a number field; otherwise throws, saying why.
ring coefficient_ring();

// The basering as a ring of the library. Throws if it is not a ring of the plane.
Handle<bp_ring> plane_ring();

// The basering, if the polynomials of `source` belong to it; otherwise throws.
ring basering_for(const bp_ring *source);

// A new ring of the interpreter with the field and variables of `source`, ordered by dp.
Value ring_value(const bp_ring *source);

// As ring_value for K[t, r], where r is called `root`: most users have a ring named r.
Value root_ring_value(const bp_ring *source);

// Gives `object` a name in `owner`, as `export` would.
void define(ring owner, const char *name, Value object);

} // namespace basepoints
