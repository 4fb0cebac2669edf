// Rationals between the library and GMP.
#pragma once

#include "library.hpp"

namespace basepoints {

using Rationals = std::vector<mpq_class>;

// Infinity becomes -1, as in Singular's vdim and milnor.
Rationals from_library(const Handle<bp_numbers> &numbers);

// Gathers numbers for the library.
class NumberWriter {
public:
  void add(const mpq_class &value);
  Handle<bp_numbers> finish() const;

private:
  Integers lengths_;
  std::vector<uint8_t> bytes_;
};

// From text such as "-5/6".
std::optional<mpq_class> parse_rational(const std::string &text);

// The numbers that `function` makes.
template <class Function, class... Inputs>
Rationals rationals(Function function, Inputs... inputs) {
  return from_library(make<bp_numbers>(function, inputs...));
}

// Throws unless `value` is an integer of 64 bits.
int64_t to_int64(const mpq_class &value);

} // namespace basepoints
