// Polynomials between Singular and the library, term by term.
#pragma once

#include "rings.hpp"

namespace basepoints {

// Polynomials of the basering that someone else owns.
using Polynomials = std::vector<poly>;

// Throws if it is too big for `target`.
void require_exponent(int64_t exponent, ring target);

Variables variables_in(const Polynomials &generators);

// `target` is the library's ring for `plane`, and any other variable becomes 1.
Handle<bp_ideal> to_library(const Polynomials &generators, const Plane &plane,
                            const bp_ring *target);

// The generators as an ideal of `owner`, a ring made for them. If that is null, as an ideal of the
// basering; it then throws if they belong to another ring.
Value ideal_value(const Handle<bp_ideal> &source, ring owner = nullptr);

// The degree of each, if all are homogeneous. That of 0 is the greatest of the others.
std::optional<Integers> homogeneous_degrees(const Polynomials &generators);

// The forms as an ideal of the basering. Throws if they belong to another ring.
Value forms_value(const Handle<bp_forms> &source);

// As ideal_value for the first generator, as a poly.
Value poly_value(const Handle<bp_ideal> &source, ring owner = nullptr);

// An ideal of `owner` from objects of type poly.
Value ideal_value(std::vector<Value> generators, ring owner);

// A polynomial in the first variable of `owner`, from its constant coefficient up.
Value univariate_value(const Rationals &coefficients, ring owner);

} // namespace basepoints
