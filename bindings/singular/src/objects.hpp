// The interpreter's types bpcluster, bpcurve, bptopology and bprational. They belong to no ring.
#pragma once

#include "value.hpp"

namespace basepoints {

// What a variable of one of the types holds. The data of a bprational is an mpq_class.
struct Object : Input {
  // The library does not save curves, so a bpcurve keeps the call that made it.
  std::string operation = {};
  std::vector<Input> inputs = {};
  Handle<bp_ring> plane = nullptr;
};

void register_types();

Value object_value(Object object);

// Whether a type of the interpreter is one of the four.
bool is_object_type(int type);

// What `source` holds; of kind NONE if it has another type. Throws if it was never assigned.
Object object_in(leftv source);

// While this is set, the string of an object is an expression that makes it again.
extern bool objects_print_as_expressions;

} // namespace basepoints
