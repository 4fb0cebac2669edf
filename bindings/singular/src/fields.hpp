// Singular's coefficient domains and the library's fields.
#pragma once

#include "numbers.hpp"

namespace basepoints {

// QQ or GF(p), or an extension of one by a root or by free parameters. ZZ counts as QQ.
struct Field {
  uint64_t characteristic = 0;
  std::string generator;
  // The generator's monic minimal polynomial, from the constant coefficient up; in 0..p-1.
  Rationals modulus;
  std::vector<std::string> parameters = {};

  bool operator==(const Field &other) const;
  // Whether the elements of `other` are elements of this field under the same names.
  bool contains(const Field &other) const;
  // As bp_ring_new reads it; empty for QQ.
  std::string text() const;
};

// Throws, saying why, if the library has no such field.
Field field_of(coeffs domain);

Field field_of(const bp_ring *source);

// A new reference to a domain of Singular. It is the basering's if that is the same field.
coeffs domain_of(const Field &field);

// Whether integers stay themselves in `domain`; fractions then do too, unless it is ZZ.
bool is_exact_in_characteristic_0(coeffs domain);

// `domain` has no parameter.
mpq_class from_number(number value, coeffs domain);

// Calls `visit` with each term of `value` as a polynomial in the field's generator.
void for_each_part(number value, coeffs domain,
                   const std::function<void(const mpq_class &, int64_t power)> &visit);

// `value` * a^`power`, for the field's generator a. Throws for a fraction in ZZ.
number to_number(const mpq_class &value, coeffs domain, int64_t power = 0);

// Singular allows @ in a name, and the library does not.
std::string library_name(const char *name);

// A ring ordered by dp. Takes ownership of `domain`.
ring polynomial_ring(coeffs domain, std::vector<std::string> variables);

} // namespace basepoints
