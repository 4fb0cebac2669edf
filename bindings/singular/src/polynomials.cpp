#include "polynomials.hpp"

namespace basepoints {
namespace {

// A row of bp_ideal_terms: the generator, and the exponents of x, y and the field's generator.
constexpr size_t ROW = 4;

// Calls `visit` with each rational coefficient of `value` and the power of the parameter it has.
template <class Visit> void for_each_part(number value, coeffs domain, Visit visit) {
  if (!is_number_field(domain)) {
    visit(from_number(value, domain), 0);
    return;
  }
  const ring parameter_ring = domain->extRing;
  for (auto part = reinterpret_cast<poly>(value); part != nullptr; pIter(part)) {
    visit(from_number(pGetCoeff(part), parameter_ring->cf), p_GetExp(part, 1, parameter_ring));
  }
}

// Puts the term `coefficient` * a^`power` * x^i * y^j in front of the unsorted list `terms`.
void prepend(poly &terms, const mpq_class &coefficient, int64_t i, int64_t j, int64_t power,
             ring target) {
  if (static_cast<unsigned long>(std::max(i, j)) > target->bitmask / 2) {
    throw Error("the answer has the exponent " + std::to_string(std::max(i, j)) +
                ", which is too big for the basering");
  }
  if (poly term = p_NSet(to_number(coefficient, target->cf, power), target)) {
    p_SetExp(term, 1, i, target);
    if (j != 0) {
      p_SetExp(term, 2, j, target);
    }
    p_Setm(term, target);
    pNext(term) = terms;
    terms = term;
  }
}

// An ideal whose generators `write` fills with terms in any order.
template <class Write> Value build_ideal(size_t size, ring target, Write write) {
  const ideal generators = idInit(to_size(std::max<size_t>(size, 1)), 1);
  Value owner(IDEAL_CMD, generators, target);
  write(generators->m);
  for (size_t k = 0; k < size; k++) {
    generators->m[k] = p_SortAdd(generators->m[k], target);
  }
  return owner;
}

} // namespace

Handle<bp_ideal> to_library(const poly *generators, size_t count) {
  const auto plane = plane_ring();
  Integers monomials;
  Rationals coefficients;
  for (size_t k = 0; k < count; k++) {
    for (poly term = generators[k]; term != nullptr; pIter(term)) {
      for_each_part(pGetCoeff(term), currRing->cf, [&](mpq_class part, int64_t power) {
        monomials.insert(monomials.end(), {static_cast<int64_t>(k), p_GetExp(term, 1, currRing),
                                           p_GetExp(term, 2, currRing), power});
        coefficients.push_back(std::move(part));
      });
    }
  }
  return make<bp_ideal>(bp_ideal_from_terms, plane.get(), count, monomials.data(),
                        coefficients.size(), to_library(coefficients).get());
}

Value ideal_value(const Handle<bp_ideal> &source, ring target) {
  Integers monomials(ROW * bp_ideal_term_count(source.get()));
  const Rationals coefficients =
      rationals(bp_ideal_terms, source.get(), monomials.data(), monomials.size());
  return build_ideal(bp_ideal_size(source.get()), target, [&](poly *generators) {
    for (size_t k = 0; k < coefficients.size(); k++) {
      const int64_t *row = &monomials[ROW * k];
      prepend(generators[row[0]], coefficients[k], row[1], row[2], row[3], target);
    }
  });
}

Value ideal_value(const Handle<bp_ideal> &source) {
  return ideal_value(source, basering_for(make<bp_ring>(bp_ideal_ring, source.get()).get()));
}

Value take_generator(const Value &generators, int index, ring owner) {
  return {POLY_CMD, std::exchange(static_cast<ideal>(generators.data())->m[index], nullptr), owner};
}

Value number_value(const mpq_class &value) {
  return {NUMBER_CMD, to_number(value, coefficient_ring()->cf)};
}

Value constants_value(const Rationals &values, ring base) {
  return build_ideal(values.size(), base, [&](poly *generators) {
    for (size_t k = 0; k < values.size(); k++) {
      prepend(generators[k], values[k], 0, 0, 0, base);
    }
  });
}

Value univariate_value(const Rationals &coefficients) {
  const ring base = coefficient_ring();
  if (rIsLPRing(base)) {
    throw Error("the basering must be commutative");
  }
  const Value generators = build_ideal(1, base, [&](poly *generator) {
    for (size_t k = 0; k < coefficients.size(); k++) {
      prepend(*generator, coefficients[k], static_cast<int64_t>(k), 0, 0, base);
    }
  });
  return take_generator(generators, 0, base);
}

mpq_class to_rational(number value) {
  mpq_class rational;
  for_each_part(value, coefficient_ring()->cf, [&](const mpq_class &part, int64_t power) {
    if (power != 0) {
      throw Error("expected a rational number, not an algebraic one");
    }
    rational = part;
  });
  return rational;
}

} // namespace basepoints
