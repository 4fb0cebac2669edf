// Singular's rings and the library's.
#pragma once

#include "value.hpp"

namespace basepoints {

// Two variables of a ring of Singular, by their ascending numbers.
struct Plane {
  ring owner;
  int x = 1;
  int y = 2;
};

// Numbers of variables of the basering.
using Variables = std::set<int>;

// The basering, if it is a commutative polynomial ring in two or more variables; otherwise throws.
ring polynomial_basering();

// As the library spells it.
std::string name_of(int variable);

// The variables of the basering that have the names of those of `source`.
Variables variables_of(const bp_ring *source);

// The variables of the basering that polynomials given as text use.
Variables variables_in(const std::vector<std::string> &texts);

// The plane of `used` and, if those are too few, the first others. Throws if they are too many.
Plane plane_with(Variables used);

// The plane of the basering to which the polynomials of `source` belong. Throws if there is none.
Plane plane_of(const bp_ring *source);

// `field` is as Field::text gives it.
Handle<bp_ring> library_ring(const std::string &x, const std::string &y, const std::string &field);

Handle<bp_ring> library_ring(const Plane &plane);

// A new ring of the interpreter with the field and variables of `source`, ordered by dp.
Value ring_value(const bp_ring *source);

// As ring_value for K[t, r], where r is called `root`: most users have a ring named r.
Value root_ring_value(const bp_ring *source);

// Gives `object` a name in `owner`, as `export` would.
void define(ring owner, const char *name, Value object);

} // namespace basepoints
