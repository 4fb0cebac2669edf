// The arguments of a procedure, checked and converted.
#pragma once

#include "objects.hpp"
#include "polynomials.hpp"

namespace basepoints {

struct Matrix {
  size_t rows;
  size_t columns;
  Integers entries; // row by row
};

// Each conversion throws an error that names the argument if it has the wrong type.
class Argument {
public:
  Argument(leftv object, std::string place) : object_(object), place_(std::move(place)) {}

  int type() const { return object_->Typ(); }
  bool is_ideal() const;
  template <class T> Handle<T> handle() const { return handle_in<T>(object_); }
  Argument renamed(std::string place) const { return {object_, std::move(place)}; }

  // From an ideal, a poly or a constant of the basering.
  Handle<bp_ideal> polynomials() const;
  // From a bpcluster, or the base points of polynomials or of a bpcurve's or bptopology's data.
  Handle<bp_cluster> cluster() const;
  // From a bpcurve, or the branches of polynomials.
  Handle<bp_curve> curve() const;
  // From a bptopology, or from what gives a curve.
  Handle<bp_topology> topology() const;

  std::string string() const;
  // From a string, or a list of them.
  std::vector<std::string> strings() const;
  std::vector<Argument> items() const;

  uint64_t natural() const;
  // The library's index for one of `count` things, numbered from 1 by the user.
  size_t index(size_t count, const char *thing) const;
  // As "5/6", from an int, a bigint, a number, a constant poly or such a string.
  std::string rational() const;
  // From an int, a bigint, an intvec (one column), an intmat or a bigintmat.
  Matrix matrix() const;
  // From a matrix of one row or column.
  Integers vector() const;

  [[noreturn]] void refuse(const std::string &expected) const;

private:
  bool is_polynomial() const;
  mpq_class constant() const;
  template <class T> T data() const { return static_cast<T>(object_->Data()); }

  leftv object_;
  std::string place_;
};

class Arguments {
public:
  explicit Arguments(leftv first);

  const Argument &operator[](size_t position) const;

  // The optional argument at `position`, which basepoints.lib passes as its list `#`.
  std::optional<Argument> optional(size_t position) const;

private:
  std::vector<Argument> all_;
};

} // namespace basepoints
