// Rational invariants: numbers of the basering where it holds them exactly, and else bprational.
#pragma once

#include "arguments.hpp"

namespace basepoints {

Object rational_object(const mpq_class &value);

// Throws unless it is such as "5/6".
mpq_class rational_from_text(const std::string &text);

// Whether there is a basering whose constants can be `values`, none reduced or rounded.
bool basering_holds(const Rationals &values);

// A number, or a bprational.
Value rational_value(const mpq_class &value);

// An ideal of constants, which is how Singular lists roots, or a list of bprational.
Value rationals_value(const Rationals &values);

// What an operator of the interpreter gives for a bprational; none if it has no such operator.
std::optional<Value> rational_operation(int operation, const mpq_class &operand);
std::optional<Value> rational_operation(int operation, const Argument &left, const Argument &right);

} // namespace basepoints
