#include "fields.hpp"

#include <coeffs/longrat.h>
#include <coeffs/rmodulon.h>
#include <polys/ext_fields/transext.h>

namespace basepoints {
namespace {

// Takes ownership of `integer`.
mpz_class consume_integer(number integer, coeffs domain) {
  mpz_t digits; // n_MPZ initialises it
  n_MPZ(digits, integer, domain);
  n_Delete(&integer, domain);
  mpz_class value;
  mpz_swap(value.get_mpz_t(), digits);
  mpz_clear(digits);
  return value;
}

mpz_class residue(mpz_class value, uint64_t characteristic) {
  if (characteristic != 0) {
    mpz_fdiv_r_ui(value.get_mpz_t(), value.get_mpz_t(), characteristic);
  }
  return value;
}

number to_integer(mpz_class value, coeffs domain) {
  // With parameters, n_InitMPZ makes a 0 that Singular does not know for one.
  if (value == 0) {
    return n_Init(0, domain);
  }
  // In a field given by a table, n_InitMPZ leaks and n_Init reduces by subtracting.
  return nCoeff_is_GF(domain) ? n_Init(residue(value, n_GetChar(domain)).get_si(), domain)
                              : n_InitMPZ(value.get_mpz_t(), domain);
}

// That of QQ, ZZ or ZZ/p; none for any other domain.
std::optional<uint64_t> prime_characteristic(coeffs domain) {
  if (nCoeff_is_Q(domain) || nCoeff_is_Z(domain) || nCoeff_is_Zp(domain)) {
    return n_GetChar(domain);
  }
  // The library proves that it is prime; this only chooses the message.
  if (nCoeff_is_Zn(domain) && mpz_probab_prime_p(domain->modNumber, 25) != 0) {
    if (mpz_sizeinbase(domain->modNumber, 2) > 63) {
      throw Error("the characteristic of the basering must be less than 2^63");
    }
    return mpz_get_ui(domain->modNumber);
  }
  return std::nullopt;
}

// From the minpoly of a domain such as (0,a) or (7,a).
Rationals declared_modulus(ring parameter_ring, uint64_t characteristic) {
  const poly minpoly = parameter_ring->qideal->m[0];
  const coeffs ground = parameter_ring->cf;
  Rationals modulus(p_GetExp(minpoly, 1, parameter_ring) + 1);
  for (poly term = minpoly; term != nullptr; pIter(term)) {
    number quotient = n_Div(pGetCoeff(term), pGetCoeff(minpoly), ground);
    mpq_class &entry = modulus.at(p_GetExp(term, 1, parameter_ring));
    entry = from_number(quotient, ground);
    entry.get_num() = residue(entry.get_num(), characteristic);
    n_Delete(&quotient, ground);
  }
  return modulus;
}

// For a domain such as (9,a), the product of X - c over the conjugates c of a. Singular's own
// `minpoly` is that of the table it read last. These numbers own no memory.
Rationals table_modulus(coeffs domain) {
  const int characteristic = n_GetChar(domain);
  std::vector<number> product = {n_Init(1, domain)};
  number conjugate = n_Param(1, domain);
  for (int size = 1; size < domain->m_nfCharQ; size *= characteristic) {
    product.insert(product.begin(), n_Init(0, domain));
    for (size_t k = 0; k + 1 < product.size(); k++) {
      product[k] = n_Sub(product[k], n_Mult(conjugate, product[k + 1], domain), domain);
    }
    n_Power(conjugate, characteristic, &conjugate, domain);
  }
  Rationals modulus;
  for (number coefficient : product) {
    modulus.emplace_back(residue(n_Int(coefficient, domain), characteristic));
  }
  return modulus;
}

std::optional<Field> known_field(coeffs domain) {
  if (const auto characteristic = prime_characteristic(domain)) {
    return Field{*characteristic, "", {}};
  }
  if (nCoeff_is_transExt(domain) &&
      (nCoeff_is_Q(domain->extRing->cf) || nCoeff_is_Zp(domain->extRing->cf))) {
    Field field = {static_cast<uint64_t>(n_GetChar(domain)), "", {}};
    for (int k = 0; k < n_NumberOfParameters(domain); k++) {
      field.parameters.push_back(library_name(n_ParameterNames(domain)[k]));
    }
    return field;
  }
  if (n_NumberOfParameters(domain) != 1) {
    return std::nullopt;
  }
  const std::string generator = library_name(n_ParameterNames(domain)[0]);
  if (nCoeff_is_GF(domain)) {
    return Field{static_cast<uint64_t>(n_GetChar(domain)), generator, table_modulus(domain)};
  }
  if (nCoeff_is_algExt(domain) && !nCoeff_is_Z(domain->extRing->cf)) {
    if (const auto characteristic = prime_characteristic(domain->extRing->cf)) {
      return Field{*characteristic, generator, declared_modulus(domain->extRing, *characteristic)};
    }
  }
  return std::nullopt;
}

coeffs prime_field(uint64_t characteristic) {
  if (characteristic == 0) {
    return nInitChar(n_Q, nullptr);
  }
  if (characteristic <= static_cast<uint64_t>(std::numeric_limits<int>::max())) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): Singular takes the prime in the pointer
    return nInitChar(n_Zp, reinterpret_cast<void *>(characteristic));
  }
  mpz_class modulus = static_cast<unsigned long>(characteristic);
  ZnmInfo info = {modulus.get_mpz_t(), 1};
  return nInitChar(n_Zn, &info);
}

coeffs new_extension(const Field &field) {
  if (!field.parameters.empty()) {
    if (!field.modulus.empty()) {
      throw Error("Singular has no field with both a minpoly and free parameters");
    }
    TransExtInfo info = {polynomial_ring(prime_field(field.characteristic), field.parameters)};
    return nInitChar(n_transExt, &info);
  }
  if (field.characteristic > static_cast<uint64_t>(std::numeric_limits<int>::max())) {
    throw Error("Singular has no minpoly in a characteristic above 2^31");
  }
  AlgExtInfo info = {polynomial_ring(prime_field(field.characteristic), {field.generator})};
  poly minpoly = nullptr;
  for (size_t power = 0; power < field.modulus.size(); power++) {
    if (poly term = p_NSet(to_number(field.modulus[power], info.r->cf), info.r)) {
      p_SetExp(term, 1, static_cast<long>(power), info.r);
      p_Setm(term, info.r);
      minpoly = p_Add_q(minpoly, term, info.r);
    }
  }
  info.r->qideal = idInit(1, 1);
  info.r->qideal->m[0] = minpoly;
  return nInitChar(n_algExt, &info);
}

} // namespace

bool Field::operator==(const Field &other) const {
  return characteristic == other.characteristic && generator == other.generator &&
         modulus == other.modulus && parameters == other.parameters;
}

bool Field::contains(const Field &other) const {
  return other.modulus.empty() && other.parameters.empty() ? characteristic == other.characteristic
                                                           : *this == other;
}

std::string Field::text() const {
  std::string sum;
  for (size_t power = modulus.size(); power-- > 0;) {
    const mpq_class size = abs(modulus[power]);
    if (size != 0) {
      sum += sum.empty() ? "" : modulus[power] < 0 ? " - " : " + ";
      sum += power == 0 ? size.get_str()
                        : (size == 1 ? "" : size.get_str() + "*") + generator + "^" +
                              std::to_string(power);
    }
  }
  if (characteristic == 0 && parameters.empty()) {
    return sum;
  }
  std::string whole = characteristic == 0 ? "QQ" : "GF(" + std::to_string(characteristic) + ")";
  whole += sum.empty() ? "" : "[" + generator + "]/(" + sum + ")";
  for (size_t k = 0; k < parameters.size(); k++) {
    whole += (k == 0 ? "(" : ", ") + parameters[k] + (k + 1 == parameters.size() ? ")" : "");
  }
  return whole;
}

Field field_of(coeffs domain) {
  if (auto field = known_field(domain)) {
    return std::move(*field);
  }
  const std::string name = nCoeffName(domain);
  if (n_GetChar(domain) != 0 || nCoeff_is_Ring(domain)) {
    throw Error("the basering must have characteristic 0 or lie over a finite field, and its "
                "coefficients are " +
                name);
  }
  throw Error("the coefficients of the basering must be exact (QQ, ZZ, a finite field or an "
              "extension), not " +
              name);
}

Field field_of(const bp_ring *source) {
  const auto names = lines(text(bp_ring_names, source));
  return {bp_ring_characteristic(source), names.size() > 2 ? names[2] : "",
          rationals(bp_ring_minimal_polynomial, source), lines(text(bp_ring_parameters, source))};
}

coeffs domain_of(const Field &field) {
  // Singular maps nothing between (9,a) and the same field with a minpoly.
  const bool is_special =
      currRing != nullptr && (nCoeff_is_GF(currRing->cf) || nCoeff_is_Zn(currRing->cf) ||
                              nCoeff_is_transExt(currRing->cf));
  if (is_special && known_field(currRing->cf) == field) {
    return nCopyCoeff(currRing->cf);
  }
  if (field.modulus.empty() && field.parameters.empty()) {
    return prime_field(field.characteristic);
  }
  // Singular loses a little memory whenever a field that it has is made again, so the last is kept.
  static coeffs last = nullptr;
  if (last == nullptr || !(field_of(last) == field)) {
    if (const coeffs older = std::exchange(last, new_extension(field))) {
      nKillChar(older);
    }
  }
  return nCopyCoeff(last);
}

bool is_exact_in_characteristic_0(coeffs domain) {
  const bool has_parameters = nCoeff_is_algExt(domain) || nCoeff_is_transExt(domain);
  return nCoeff_is_Z(domain) || nCoeff_is_Q(has_parameters ? domain->extRing->cf : domain);
}

mpq_class from_number(number value, coeffs domain) {
  if (nCoeff_is_Zp(domain) || (nCoeff_is_Q(domain) && (SR_HDL(value) & SR_INT) != 0)) {
    return n_Int(value, domain);
  }
  number copy = n_Copy(value, domain);
  n_Normalize(copy, domain);
  const mpz_class numerator = consume_integer(n_GetNumerator(copy, domain), domain);
  const mpz_class denominator = consume_integer(n_GetDenom(copy, domain), domain);
  n_Delete(&copy, domain);
  return {numerator, denominator};
}

void for_each_part(number value, coeffs domain,
                   const std::function<void(const mpq_class &, int64_t)> &visit) {
  if (nCoeff_is_GF(domain)) {
    // An element other than 0 is kept as its logarithm.
    visit(1, n_ParDeg(value, domain));
  } else if (nCoeff_is_algExt(domain)) {
    const ring parameter_ring = domain->extRing;
    for (auto part = reinterpret_cast<poly>(value); part != nullptr; pIter(part)) {
      visit(from_number(pGetCoeff(part), parameter_ring->cf), p_GetExp(part, 1, parameter_ring));
    }
  } else {
    visit(from_number(value, domain), 0);
  }
}

number to_number(const mpq_class &value, coeffs domain, int64_t power) {
  if (nCoeff_is_algExt(domain)) {
    const ring parameter_ring = domain->extRing;
    poly term = p_NSet(to_number(value, parameter_ring->cf), parameter_ring);
    if (term != nullptr) {
      p_SetExp(term, 1, power, parameter_ring);
      p_Setm(term, parameter_ring);
    }
    return reinterpret_cast<number>(term);
  }
  if (nCoeff_is_GF(domain)) {
    number factor = nullptr;
    n_Power(n_Param(1, domain), static_cast<int>(power), &factor, domain);
    return n_Mult(to_integer(value.get_num(), domain), factor, domain);
  }
  if (value.get_den() == 1) {
    return to_integer(value.get_num(), domain);
  }
  if (nCoeff_is_Ring(domain)) {
    throw Error("the answer has fractions; use a basering over QQ, not ZZ");
  }
  number numerator = to_integer(value.get_num(), domain);
  number denominator = to_integer(value.get_den(), domain);
  number quotient = n_Div(numerator, denominator, domain);
  n_Delete(&numerator, domain);
  n_Delete(&denominator, domain);
  n_Normalize(quotient, domain);
  return quotient;
}

std::string library_name(const char *name) {
  std::string spelled;
  for (; *name != '\0'; name++) {
    spelled += *name == '@' ? std::string("at_") : std::string(1, *name);
  }
  return spelled;
}

ring polynomial_ring(coeffs domain, std::vector<std::string> variables) {
  std::vector<char *> names;
  names.reserve(variables.size());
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

} // namespace basepoints
