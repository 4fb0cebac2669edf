#include "arguments.hpp"

namespace basepoints {

void Argument::refuse(const std::string &expected) const {
  throw Error(place_ + " must be " + expected);
}

bool Argument::is_polynomial() const {
  const int kind = type();
  return is_ideal() || kind == POLY_CMD || kind == NUMBER_CMD || kind == INT_CMD ||
         kind == BIGINT_CMD;
}

// Expressions such as -I and I/2 are matrices of one row, which are laid out as ideals are.
bool Argument::is_ideal() const {
  return type() == IDEAL_CMD || (type() == MATRIX_CMD && MATROWS(data<::matrix>()) == 1);
}

Handle<bp_ideal> Argument::polynomials() const {
  if (!is_polynomial()) {
    refuse(std::string("an ideal or a poly, not ") + Tok2Cmdname(type()));
  }
  if (is_ideal()) {
    return to_library(data<ideal>()->m, IDELEMS(data<ideal>()));
  }
  if (type() == POLY_CMD) {
    const poly generator = data<poly>();
    return to_library(&generator, 1);
  }
  const ring base = coefficient_ring();
  const poly generator = p_NSet(
      type() == NUMBER_CMD ? n_Copy(data<number>(), base->cf) : to_number(constant(), base->cf),
      base);
  const Value owner(POLY_CMD, generator);
  return to_library(&generator, 1);
}

Handle<bp_cluster> Argument::cluster() const {
  if (auto held = handle<bp_cluster>()) {
    return held;
  }
  if (handle<bp_topology>() || handle<bp_curve>()) {
    return make<bp_cluster>(bp_topology_base_points, topology().get());
  }
  if (!is_polynomial()) {
    refuse(std::string("a bpcluster, an ideal or a poly, not ") + Tok2Cmdname(type()));
  }
  return make<bp_cluster>(bp_ideal_base_points, polynomials().get());
}

Handle<bp_curve> Argument::curve() const {
  if (auto held = handle<bp_curve>()) {
    return held;
  }
  if (!is_polynomial()) {
    refuse(std::string("a bpcurve, an ideal or a poly, not ") + Tok2Cmdname(type()));
  }
  return make<bp_curve>(bp_ideal_branches, polynomials().get());
}

Handle<bp_topology> Argument::topology() const {
  if (auto held = handle<bp_topology>()) {
    return held;
  }
  if (!is_polynomial() && !handle<bp_curve>()) {
    refuse(std::string("a bptopology, a bpcurve, an ideal or a poly, not ") + Tok2Cmdname(type()));
  }
  return make<bp_topology>(bp_curve_topology, curve().get());
}

std::string Argument::string() const {
  if (type() != STRING_CMD) {
    refuse(std::string("a string, not ") + Tok2Cmdname(type()));
  }
  return data<const char *>();
}

std::vector<std::string> Argument::strings() const {
  if (type() != LIST_CMD) {
    return {string()};
  }
  std::vector<std::string> found;
  for (const auto &item : items()) {
    found.push_back(item.string());
  }
  return found;
}

std::vector<Argument> Argument::items() const {
  if (type() != LIST_CMD) {
    refuse(std::string("a list, not ") + Tok2Cmdname(type()));
  }
  const auto list = data<lists>();
  std::vector<Argument> found;
  for (int k = 0; k <= list->nr; k++) {
    found.emplace_back(&list->m[k], "each item of " + place_);
  }
  return found;
}

mpq_class Argument::constant() const {
  switch (type()) {
  case INT_CMD:
    return static_cast<int>(reinterpret_cast<long>(object_->Data()));
  case BIGINT_CMD:
    return from_number(data<number>(), coeffs_BIGINT);
  case NUMBER_CMD:
    return to_rational(data<number>());
  case POLY_CMD:
    if (!p_IsConstant(data<poly>(), currRing)) {
      refuse("a constant");
    }
    return data<poly>() == nullptr ? mpq_class(0) : to_rational(pGetCoeff(data<poly>()));
  default:
    refuse(std::string("a number, not ") + Tok2Cmdname(type()));
  }
}

uint64_t Argument::natural() const {
  const mpq_class value = constant();
  if (value.get_den() != 1 || !value.get_num().fits_ulong_p()) {
    refuse("an integer from 0 to 2^64 - 1");
  }
  return value.get_num().get_ui();
}

size_t Argument::index(size_t count, const char *thing) const {
  const mpq_class value = constant();
  if (value.get_den() != 1 || value < 1 || value > count) {
    throw Error(std::string("there is no ") + thing + " " + value.get_str() +
                (count == 0 ? ": there are none" : ": they go from 1 to " + std::to_string(count)));
  }
  return value.get_num().get_ui() - 1;
}

std::string Argument::rational() const {
  return type() == STRING_CMD ? string() : constant().get_str();
}

Matrix Argument::matrix() const {
  if (type() == INT_CMD || type() == BIGINT_CMD) {
    return {1, 1, {to_int64(constant())}};
  }
  Integers entries;
  const auto shaped = [&](auto *source) {
    return Matrix{static_cast<size_t>(source->rows()), static_cast<size_t>(source->cols()),
                  std::move(entries)};
  };
  if (type() == INTVEC_CMD || type() == INTMAT_CMD) {
    auto *source = data<intvec *>();
    entries.assign(source->ivGetVec(), source->ivGetVec() + source->length());
    return shaped(source);
  }
  if (type() != BIGINTMAT_CMD) {
    refuse(std::string("an intvec, an intmat or a bigintmat, not ") + Tok2Cmdname(type()));
  }
  auto *source = data<bigintmat *>();
  for (int k = 0; k < source->length(); k++) {
    entries.push_back(to_int64(from_number((*source)[k], source->basecoeffs())));
  }
  return shaped(source);
}

Integers Argument::vector() const {
  Matrix given = matrix();
  if (given.rows > 1 && given.columns > 1) {
    refuse("one row or one column");
  }
  return std::move(given.entries);
}

Arguments::Arguments(leftv first) {
  for (; first != nullptr; first = first->next) {
    all_.emplace_back(first, "argument " + std::to_string(all_.size() + 1));
  }
}

const Argument &Arguments::operator[](size_t position) const {
  if (position >= all_.size()) {
    throw Error("argument " + std::to_string(position + 1) + " is missing");
  }
  return all_[position];
}

std::optional<Argument> Arguments::optional(size_t position) const {
  const auto given = (*this)[position].items();
  if (given.size() > 1) {
    throw Error("there are too many arguments");
  }
  if (given.empty()) {
    return std::nullopt;
  }
  return given[0].renamed("argument " + std::to_string(position + 1));
}

} // namespace basepoints
