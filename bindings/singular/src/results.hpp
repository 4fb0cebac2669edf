// The results of bp_call, as objects of the interpreter.
#pragma once

#include "rationals.hpp"

namespace basepoints {

// How a result is laid out in Singular. The generator chooses it from the operation's type.
// Where no form says otherwise, none is the empty list, and infinity is the bigint -1, or in a
// ring in t and root the string "infinity".
enum class Form {
  Leaf,       // whatever its kind says
  Index,      // int from 1, and 0 for none
  Rational,   // number or bprational
  Vector,     // intvec from a list of parts[0]
  Table,      // intmat with a row for each record or pair of a list, and a column for each part
  Constants,  // ideal or list from a list of rationals
  Generators, // ideal from a list of polynomials
  Columns,    // list with a list's first members as parts[0], its second as parts[1], and so on
  List,       // list of parts[0]
  Record,     // list of the parts; those with a name go into a ring in t and root, which is first
  Ring,       // such a ring, with the whole value as parts[0]
};

struct Shape {
  Form form;
  std::vector<Shape> parts = {};
  const char *name = nullptr;
};

using Items = std::vector<const bp_value *>;

Items items_of(const bp_value *list);

// Those of integers, indices (from 1) or a matrix.
Integers entries_of(const bp_value *value);

// Polynomials go into `owner`, or into the basering if that is null.
Value result_value(const bp_value *value, const Shape &shape, ring owner = nullptr);

// The same for a list, given by its items.
Value result_value(const Items &items, const Shape &shape, ring owner = nullptr);

// A ring in t and root for the first polynomial in `values`.
Value root_ring_for(Items values);

} // namespace basepoints
