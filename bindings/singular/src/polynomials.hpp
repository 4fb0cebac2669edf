// Polynomials between Singular and the library, term by term.
#pragma once

#include "rings.hpp"

namespace basepoints {

// `count` polynomials of the basering, as an ideal of the library.
Handle<bp_ideal> to_library(const poly *generators, size_t count);

// The generators as an ideal of `target`, whose field contains their coefficients.
Value ideal_value(const Handle<bp_ideal> &source, ring target);

// The generators as an ideal of the basering. Throws if they belong to another ring.
Value ideal_value(const Handle<bp_ideal> &source);

// Takes generator `index` out of an ideal of `owner`.
Value take_generator(const Value &generators, int index, ring owner);

// A number of the basering.
Value number_value(const mpq_class &value);

// An ideal of constants of `base`, which is how Singular lists roots.
Value constants_value(const Rationals &values, ring base);

// A polynomial in the first variable of the basering, from its constant coefficient up.
Value univariate_value(const Rationals &coefficients);

// The rational that a number of the basering is. Throws if it is irrational.
mpq_class to_rational(number value);

} // namespace basepoints
