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
  // Whether it is an int, a bigint, a number, a poly or a bprational.
  bool is_scalar() const;
  Object object() const { return object_in(object_); }
  Argument renamed(std::string place) const { return {object_, std::move(place)}; }

  // The generators of an ideal or a poly; none for another type.
  Polynomials polynomials() const;
  // From an int, a bigint or a number.
  Value constant_polynomial() const;

  std::string string() const;
  // From a string, or a list of them.
  std::vector<std::string> strings() const;
  std::vector<Argument> items() const;

  // From a scalar. A number of the basering is refused where it may be a residue or rounded.
  mpq_class constant() const;
  uint64_t natural() const;
  // The library's index for one of `count` things, numbered from 1 by the user.
  size_t index(size_t count, const char *thing) const;
  // From an int, a bigint, an intvec (one column), an intmat or a bigintmat.
  Matrix matrix() const;
  // From a matrix of one row or column.
  Integers vector() const;

  [[noreturn]] void refuse(const std::string &expected) const;
  [[noreturn]] void refuse_type(const std::string &expected) const;

private:
  template <class T> T data() const { return static_cast<T>(object_->Data()); }

  leftv object_;
  std::string place_;
};

class Arguments {
public:
  explicit Arguments(leftv first);
  explicit Arguments(std::vector<Argument> all) : all_(std::move(all)) {}

  size_t size() const { return all_.size(); }
  const Argument &operator[](size_t position) const;

  // Puts the items of the list `#`, which basepoints.lib passes last, in its place.
  void spread(size_t most);

  // An argument that is or serves for an ideal, a cluster, a curve or a topology.
  Input geometric(size_t position, bp_kind wanted);
  Input cluster(size_t position) {
    return converted(geometric(position, BP_KIND_CLUSTER), BP_KIND_CLUSTER);
  }

  // Homogeneous polynomials in three variables, or any in two. Those that could be either are
  // homogeneous unless `surface` is another than the projective plane.
  Input forms(size_t position, const std::string &surface);
  // From a list of clusters or of places, or one cluster.
  Input clusters(size_t position) const;
  // From a list, an intvec or an ideal of two coordinates, or a string.
  Input point(size_t position);

  // The ring in which these have put polynomials; null if there were none.
  const Handle<bp_ring> &plane() const { return ring_; }

  // All the arguments share the two variables that they use, among them `used`.
  void choose_plane(Variables used);

private:
  Input ideal_input(const std::vector<Argument> &parts);

  std::vector<Argument> all_;
  Plane plane_ = {};
  Handle<bp_ring> ring_;
};

} // namespace basepoints
