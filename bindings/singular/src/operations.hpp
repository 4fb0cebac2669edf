// The operations of the library's table, called with Singular's objects.
#pragma once

#include "results.hpp"

namespace basepoints {

// The kind of the last parameter of a local operation, for which the library has none.
constexpr bp_kind POINT = -1;

struct Parameter {
  bp_kind kind;
  // For an index into the first argument, "point" or "branch".
  const char *counts = nullptr;
};

// One call of an operation, for an adapter.
struct Call {
  const Arguments &arguments;
  const std::vector<Input> &inputs;
  const bp_value *result;

  // The first argument of a local operation, as a cluster or a topology.
  Input subject(bp_kind kind) const {
    return converted(inputs[0], kind, arguments.plane().get(), inputs.back());
  }
};

struct Operation {
  const char *name;
  std::vector<Parameter> parameters;
  size_t required;
  Shape shape;
  // Converts the result where its shape is not the usual one for its type.
  Value (*adapter)(const Call &) = nullptr;
  // Whether the result has polynomials, and so needs a ring even if no argument has one.
  bool needs_ring = false;

  Value run(Arguments given) const;
};

// By the name of the procedure, or by the operator.
const std::map<std::string, Operation> &operations();

namespace adapters {

Value branch_multiplicities(const Call &call);
Value coordinates(const Call &call);
Value proximities(const Call &call);
Value stages(const Call &call);
Value topological_zeta_function(const Call &call);
Value values_of(const Call &call);

} // namespace adapters
} // namespace basepoints
