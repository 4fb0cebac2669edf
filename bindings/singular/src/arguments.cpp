#include "arguments.hpp"

namespace basepoints {

void Argument::refuse(const std::string &expected) const {
  throw Error(place_ + " must be " + expected);
}

void Argument::refuse_type(const std::string &expected) const {
  refuse(expected + ", not " + Tok2Cmdname(type()));
}

bool Argument::is_scalar() const {
  return type() == POLY_CMD || type() == NUMBER_CMD || type() == INT_CMD || type() == BIGINT_CMD ||
         object().kind == BP_KIND_RATIONAL;
}

// Expressions such as -I and I/2 are matrices of one row, which are laid out as ideals are.
bool Argument::is_ideal() const {
  return type() == IDEAL_CMD || (type() == MATRIX_CMD && MATROWS(data<::matrix>()) == 1);
}

Polynomials Argument::polynomials() const {
  if (is_ideal()) {
    return {data<ideal>()->m, data<ideal>()->m + IDELEMS(data<ideal>())};
  }
  return type() == POLY_CMD ? Polynomials{data<poly>()} : Polynomials{};
}

Value Argument::constant_polynomial() const {
  const ring base = polynomial_basering();
  if (is_object_type(type()) && !is_exact_in_characteristic_0(base->cf)) {
    refuse_type("a number of the basering");
  }
  return {POLY_CMD, p_NSet(type() == NUMBER_CMD ? n_Copy(data<number>(), base->cf)
                                                : to_number(constant(), base->cf),
                           base)};
}

std::string Argument::string() const {
  if (type() != STRING_CMD) {
    refuse_type("a string");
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
    refuse_type("a list");
  }
  const auto list = data<lists>();
  std::vector<Argument> found;
  for (int k = 0; k <= list->nr; k++) {
    found.emplace_back(&list->m[k], "each item of " + place_);
  }
  return found;
}

mpq_class Argument::constant() const {
  if (!is_scalar()) {
    refuse_type("a number");
  }
  if (is_object_type(type())) {
    return *object().as<mpq_class>();
  }
  if (type() == POLY_CMD && !p_IsConstant(data<poly>(), currRing)) {
    refuse("a constant");
  }
  if (RingDependend(type()) && !is_exact_in_characteristic_0(currRing->cf)) {
    refuse("an int, a bprational or, for a fraction, a string such as \"5/6\": over " +
           std::string(nCoeffName(currRing->cf)) + " a number is not the rational that was typed");
  }
  // Every domain prints a rational alike, but for parentheses.
  char *printed = object_->String();
  std::string digits = printed;
  omFree(printed);
  const auto is_parenthesis = [](char letter) { return letter == '(' || letter == ')'; };
  digits.erase(std::remove_if(digits.begin(), digits.end(), is_parenthesis), digits.end());
  if (auto value = parse_rational(digits)) {
    return std::move(*value);
  }
  refuse("a rational number");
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
  // Later versions of Singular have a bigintvec, which is laid out as a bigintmat.
  if (type() != BIGINTMAT_CMD && std::string(Tok2Cmdname(type())) != "bigintvec") {
    refuse_type("an intvec, an intmat or a bigintmat");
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

void Arguments::spread(size_t most) {
  const auto given = (*this)[std::max<size_t>(size(), 1) - 1].items();
  if (size() - 1 + given.size() > most) {
    throw Error("there are too many arguments");
  }
  all_.pop_back();
  for (const auto &item : given) {
    all_.push_back(item.renamed("argument " + std::to_string(all_.size() + 1)));
  }
}

} // namespace basepoints
