// Rationals between the library, GMP and Singular's coefficient domains.
#pragma once

#include "library.hpp"

namespace basepoints {

using Rationals = std::vector<mpq_class>;

// Infinity becomes -1, as in Singular's vdim and milnor.
Rationals from_library(const Handle<bp_numbers> &numbers);

Handle<bp_numbers> to_library(const Rationals &rationals);

// The numbers that `function` makes.
template <class Function, class... Inputs>
Rationals rationals(Function function, Inputs... inputs) {
  return from_library(make<bp_numbers>(function, inputs...));
}

Rationals to_rationals(const Integers &integers);

// Throws unless `value` is an integer of 64 bits.
int64_t to_int64(const mpq_class &value);

// Column `column` of a table with `columns` columns.
Rationals column_of(const Rationals &table, size_t columns, size_t column);

// Singular's domain QQ.
coeffs rational_field();

// Whether `domain` is QQ modulo a minimal polynomial.
bool is_number_field(coeffs domain);

// `domain` is QQ, ZZ or that of bigint.
mpq_class from_number(number value, coeffs domain);

// `value` * a^`power` in QQ, ZZ, bigint or a number field QQ(a). Throws for a fraction in ZZ.
number to_number(const mpq_class &value, coeffs domain, int64_t power = 0);

} // namespace basepoints
