#include "rings.hpp"

namespace basepoints {
namespace {

using Names = std::vector<std::string>;

// Singular allows @ in a name, and the library does not.
std::string library_name(const char *name) {
  std::string spelled;
  for (; *name != '\0'; name++) {
    spelled += *name == '@' ? std::string("at_") : std::string(1, *name);
  }
  return spelled;
}

// The variables, and then the parameter if there is one.
Names names_of(ring source) {
  Names names = {library_name(rRingVar(0, source)), library_name(rRingVar(1, source))};
  if (is_number_field(source->cf)) {
    names.push_back(library_name(rRingVar(0, source->cf->extRing)));
  }
  return names;
}

// The coefficients of the monic minimal polynomial, from the constant one up; none for QQ or ZZ.
Rationals minimal_polynomial(coeffs domain) {
  if (!is_number_field(domain)) {
    return {};
  }
  const ring parameter_ring = domain->extRing;
  Rationals coefficients;
  for (poly term = parameter_ring->qideal->m[0]; term != nullptr; pIter(term)) {
    const auto power = static_cast<size_t>(p_GetExp(term, 1, parameter_ring));
    coefficients.resize(std::max(coefficients.size(), power + 1));
    coefficients[power] = from_number(pGetCoeff(term), parameter_ring->cf);
  }
  const mpq_class leading = coefficients.back();
  for (auto &coefficient : coefficients) {
    coefficient /= leading;
  }
  return coefficients;
}

ring two_variable_ring() {
  const ring base = coefficient_ring();
  if (rVar(base) != 2) {
    throw Error("the basering must have two variables, and it has " + std::to_string(rVar(base)));
  }
  if (base->qideal != nullptr) {
    throw Error("the basering must be a polynomial ring, not a quotient ring");
  }
  if (rIsNCRing(base)) {
    throw Error("the basering must be commutative");
  }
  return base;
}

// Takes ownership of `domain`.
ring polynomial_ring(coeffs domain, Names variables) {
  std::vector<char *> names;
  for (auto &name : variables) {
    names.push_back(name.data());
  }
  // The ring keeps these arrays: a block for the variables, one for components, and an end mark.
  constexpr int blocks = 3;
  auto *orders = static_cast<rRingOrder_t *>(omAlloc0(blocks * sizeof(rRingOrder_t)));
  auto *first = static_cast<int *>(omAlloc0(blocks * sizeof(int)));
  auto *last = static_cast<int *>(omAlloc0(blocks * sizeof(int)));
  orders[0] = ringorder_dp;
  orders[1] = ringorder_C;
  first[0] = 1;
  last[0] = static_cast<int>(names.size());
  return rDefault(domain, last[0], names.data(), blocks, orders, first, last);
}

coeffs new_number_field(const std::string &parameter, const Rationals &coefficients) {
  AlgExtInfo info = {polynomial_ring(nCopyCoeff(rational_field()), {parameter})};
  poly modulus = nullptr;
  for (size_t power = 0; power < coefficients.size(); power++) {
    if (poly term = p_NSet(to_number(coefficients[power], info.r->cf), info.r)) {
      p_SetExp(term, 1, to_size(power), info.r);
      p_Setm(term, info.r);
      modulus = p_Add_q(modulus, term, info.r);
    }
  }
  info.r->qideal = idInit(1, 1);
  info.r->qideal->m[0] = modulus;
  return nInitChar(n_algExt, &info);
}

// Singular loses a little memory whenever a field that it has is made again, so the last is kept.
coeffs number_field(const std::string &parameter, const Rationals &coefficients) {
  static coeffs last = nullptr;
  if (last == nullptr || parameter != rRingVar(0, last->extRing) ||
      coefficients != minimal_polynomial(last)) {
    if (const coeffs older = std::exchange(last, new_number_field(parameter, coefficients))) {
      nKillChar(older);
    }
  }
  return nCopyCoeff(last);
}

Value named_ring_value(const bp_ring *source, const Names &names) {
  const Rationals modulus = rationals(bp_ring_minimal_polynomial, source);
  const coeffs domain =
      modulus.empty() ? nCopyCoeff(rational_field()) : number_field(names.at(2), modulus);
  return {RING_CMD, polynomial_ring(domain, {names.at(0), names.at(1)})};
}

} // namespace

ring coefficient_ring() {
  if (currRing == nullptr) {
    throw Error("there is no basering; declare one such as `ring R = 0,(x,y),ds;`");
  }
  const coeffs domain = currRing->cf;
  if (nCoeff_is_Q(domain) || nCoeff_is_Z(domain) || is_number_field(domain)) {
    return currRing;
  }
  const std::string name = nCoeffName(domain);
  if (n_GetChar(domain) != 0 || nCoeff_is_Ring(domain)) {
    throw Error("the basering must have characteristic 0, and its coefficients are " + name);
  }
  if (nCoeff_is_transExt(domain)) {
    throw Error("the basering must have no free parameters, and its coefficients are " + name +
                "; use one parameter with a minpoly, or substitute numbers");
  }
  throw Error("the coefficients of the basering must be exact (QQ, ZZ or a number field), not " +
              name);
}

Handle<bp_ring> plane_ring() {
  const ring base = two_variable_ring();
  const Names names = names_of(base);
  if (!is_number_field(base->cf)) {
    return make<bp_ring>(bp_ring_new, names[0].c_str(), names[1].c_str(), nullptr);
  }
  return make<bp_ring>(bp_ring_from_coefficients, names[0].c_str(), names[1].c_str(),
                       names[2].c_str(), to_library(minimal_polynomial(base->cf)).get());
}

ring basering_for(const bp_ring *source) {
  const ring base = two_variable_ring();
  const Names wanted = lines(text(bp_ring_names, source));
  const Names present = names_of(base);
  const char *remedy = "; clusterRing gives a ring that fits";
  if (wanted[0] != present[0] || wanted[1] != present[1]) {
    throw Error("the answer is in the variables " + wanted[0] + "," + wanted[1] +
                ", and the basering has " + present[0] + "," + present[1] + remedy);
  }
  const Rationals modulus = rationals(bp_ring_minimal_polynomial, source);
  if (!modulus.empty() && (wanted != present || modulus != minimal_polynomial(base->cf))) {
    throw Error(std::string("the answer lies over another field than the basering's") + remedy);
  }
  return base;
}

Value ring_value(const bp_ring *source) {
  return named_ring_value(source, lines(text(bp_ring_names, source)));
}

Value root_ring_value(const bp_ring *source) {
  Names names = lines(text(bp_ring_names, source));
  if (names.back() != "root") {
    names.at(1) = "root";
  }
  return named_ring_value(source, names);
}

void define(ring owner, const char *name, Value object) {
  const idhdl entry = enterid(name, 0, object.type(), &owner->idroot, FALSE, FALSE);
  if (entry == nullptr) {
    throw Error(std::string("cannot define ") + name);
  }
  IDDATA(entry) = static_cast<char *>(object.release());
}

} // namespace basepoints
