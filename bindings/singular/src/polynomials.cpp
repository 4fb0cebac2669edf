#include "polynomial_text.hpp"

namespace basepoints {
namespace {

// A row of bp_ideal_terms: the generator, and the exponents of x, y and the field's generator.
constexpr size_t ROW = 4;

// Puts the term `coefficient` * a^`power` * x^i * y^j in front of the unsorted list `terms`.
void prepend(poly &terms, const mpq_class &coefficient, int64_t i, int64_t j, int64_t power,
             const Plane &plane) {
  const ring target = plane.owner;
  stop_if_interrupted();
  require_exponent(std::max(i, j), target);
  if (poly term = p_NSet(to_number(coefficient, target->cf, power), target)) {
    p_SetExp(term, plane.x, i, target);
    if (j != 0) {
      p_SetExp(term, plane.y, j, target);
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
    stop_if_interrupted();
    generators->m[k] = p_SortAdd(generators->m[k], target);
  }
  return owner;
}

Value first_generator(const Value &generators, ring owner) {
  return {POLY_CMD, std::exchange(static_cast<ideal>(generators.data())->m[0], nullptr), owner};
}

} // namespace

void require_exponent(int64_t exponent, ring target) {
  if (static_cast<unsigned long>(exponent) > target->bitmask / 2) {
    throw Error("the answer has the exponent " + std::to_string(exponent) +
                ", which is too big for the basering");
  }
}

Variables variables_in(const Polynomials &generators) {
  std::vector<int> occurs(rVar(polynomial_basering()) + 1);
  for (const poly generator : generators) {
    p_GetVariables(generator, occurs.data(), currRing);
  }
  Variables used;
  for (int variable = 1; variable <= rVar(currRing); variable++) {
    if (occurs[variable] != 0) {
      used.insert(variable);
    }
  }
  return used;
}

Handle<bp_ideal> to_library(const Polynomials &generators, const Plane &plane,
                            const bp_ring *target) {
  if (nCoeff_is_transExt(plane.owner->cf)) {
    std::vector<std::string> texts;
    for (const poly generator : generators) {
      texts.push_back(polynomial_text(generator, plane));
    }
    return make<bp_ideal>(bp_ideal_parse_generators, target, pointers(texts).data(), texts.size());
  }
  Integers monomials;
  NumberWriter coefficients;
  std::array<int64_t, ROW> row = {};
  const std::function<void(const mpq_class &, int64_t)> add = [&](auto &part, auto power) {
    row[3] = power;
    monomials.insert(monomials.end(), row.begin(), row.end());
    coefficients.add(part);
  };
  for (size_t k = 0; k < generators.size(); k++) {
    for (poly term = generators[k]; term != nullptr; pIter(term)) {
      stop_if_interrupted();
      row = {static_cast<int64_t>(k), p_GetExp(term, plane.x, plane.owner),
             p_GetExp(term, plane.y, plane.owner)};
      for_each_part(pGetCoeff(term), plane.owner->cf, add);
    }
  }
  return make<bp_ideal>(bp_ideal_from_terms, target, generators.size(), monomials.data(),
                        monomials.size() / ROW, coefficients.finish().get());
}

Value ideal_value(const Handle<bp_ideal> &source, ring owner) {
  const auto home = make<bp_ring>(bp_ideal_ring, source.get());
  const Plane plane = owner != nullptr ? Plane{owner} : plane_of(home.get());
  if (!text(bp_ring_parameters, home.get()).empty()) {
    return ideal_value(polynomials_by_text(source.get(), plane), plane.owner);
  }
  Integers monomials(ROW * bp_ideal_term_count(source.get()));
  const Rationals coefficients =
      rationals(bp_ideal_terms, source.get(), monomials.data(), monomials.size());
  return build_ideal(bp_ideal_size(source.get()), plane.owner, [&](poly *generators) {
    for (size_t k = 0; k < coefficients.size(); k++) {
      const int64_t *row = &monomials[ROW * k];
      prepend(generators[row[0]], coefficients[k], row[1], row[2], row[3], plane);
    }
  });
}

std::optional<Integers> homogeneous_degrees(const Polynomials &generators) {
  Integers degrees;
  int64_t greatest = 0;
  for (const poly generator : generators) {
    degrees.push_back(generator == nullptr ? -1 : p_Totaldegree(generator, currRing));
    greatest = std::max(greatest, degrees.back());
    for (poly term = generator; term != nullptr; pIter(term)) {
      if (p_Totaldegree(term, currRing) != degrees.back()) {
        return std::nullopt;
      }
    }
  }
  std::replace(degrees.begin(), degrees.end(), int64_t{-1}, greatest);
  return degrees;
}

Value forms_value(const Handle<bp_forms> &source) {
  const auto affine = make<bp_ideal>(bp_forms_affine, source.get());
  Value result = ideal_value(affine);
  const std::string name = lines(text(bp_forms_third_variable, source.get())).at(0);
  int third = rVar(currRing);
  while (third > 0 && name_of(third) != name) {
    third--;
  }
  if (third == 0) {
    throw Error("the answer has the variable " + name + ", and the basering does not");
  }
  Integers degrees(bp_ideal_size(affine.get()));
  call(bp_forms_degrees, source.get(), degrees.data(), degrees.size());
  for (size_t k = 0; k < degrees.size(); k++) {
    require_exponent(degrees[k], currRing);
    poly &generator = static_cast<ideal>(result.data())->m[k];
    for (poly term = generator; term != nullptr; pIter(term)) {
      p_SetExp(term, third, degrees[k] - p_Totaldegree(term, currRing), currRing);
      p_Setm(term, currRing);
    }
    generator = p_SortAdd(generator, currRing);
  }
  return result;
}

Value poly_value(const Handle<bp_ideal> &source, ring owner) {
  return first_generator(ideal_value(source, owner), owner != nullptr ? owner : currRing);
}

Value ideal_value(std::vector<Value> generators, ring owner) {
  return build_ideal(generators.size(), owner, [&](poly *entries) {
    for (auto &generator : generators) {
      *entries++ = static_cast<poly>(generator.release());
    }
  });
}

Value univariate_value(const Rationals &coefficients, ring owner) {
  const Value generators = build_ideal(1, owner, [&](poly *generator) {
    for (size_t k = 0; k < coefficients.size(); k++) {
      prepend(*generator, coefficients[k], static_cast<int64_t>(k), 0, 0, {owner});
    }
  });
  return first_generator(generators, owner);
}

} // namespace basepoints
