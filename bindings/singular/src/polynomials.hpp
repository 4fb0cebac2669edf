// Polynomials between Singular and the library, term by term.
#pragma once

#include "rings.hpp"

namespace basepoints {

// Polynomials of the basering that someone else owns.
using Polynomials = std::vector<poly>;

Variables variables_in(const Polynomials &generators);

// `target` is the library's ring for `plane`, which has every variable that they use.
Handle<bp_ideal> to_library(const Polynomials &generators, const Plane &plane,
                            const bp_ring *target);

// The generators as an ideal of `owner`, a ring made for them. If that is null, as an ideal of the
// basering; it then throws if they belong to another ring.
Value ideal_value(const Handle<bp_ideal> &source, ring owner = nullptr);

// The same for the first generator, as a poly.
Value poly_value(const Handle<bp_ideal> &source, ring owner = nullptr);

// An ideal of `owner` from objects of type poly.
Value ideal_value(std::vector<Value> generators, ring owner);

// A polynomial in the first variable of `owner`, from its constant coefficient up.
Value univariate_value(const Rationals &coefficients, ring owner);

} // namespace basepoints
