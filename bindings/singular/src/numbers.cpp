#include "numbers.hpp"

namespace basepoints {
namespace {

// The integer whose bytes start at `next`, which moves past them.
mpz_class read_integer(int64_t signed_length, const uint8_t *&next) {
  const auto length = static_cast<size_t>(std::abs(signed_length));
  mpz_class value;
  mpz_import(value.get_mpz_t(), length, -1, 1, 0, 0, next);
  next += length;
  return signed_length < 0 ? -value : value;
}

void write_integer(const mpz_class &value, Integers &lengths, std::vector<uint8_t> &bytes) {
  const size_t start = bytes.size();
  bytes.resize(start + (mpz_sizeinbase(value.get_mpz_t(), 2) + 7) / 8);
  size_t length = 0;
  mpz_export(&bytes[start], &length, -1, 1, 0, 0, value.get_mpz_t());
  bytes.resize(start + length);
  lengths.push_back(sgn(value) * static_cast<int64_t>(length));
}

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

number to_integer(mpz_class value, coeffs domain) { return n_InitMPZ(value.get_mpz_t(), domain); }

} // namespace

Rationals from_library(const Handle<bp_numbers> &numbers) {
  Rationals rationals(bp_numbers_size(numbers.get()));
  Integers lengths(2 * rationals.size());
  std::vector<uint8_t> bytes(bp_numbers_byte_count(numbers.get()));
  call(bp_numbers_to_bytes, numbers.get(), lengths.data(), lengths.size(), bytes.data(),
       bytes.size());
  const uint8_t *next = bytes.data();
  for (size_t k = 0; k < rationals.size(); k++) {
    const mpz_class numerator = read_integer(lengths[2 * k], next);
    const mpz_class denominator = read_integer(lengths[2 * k + 1], next);
    rationals[k] = denominator == 0 ? mpq_class(-1) : mpq_class(numerator, denominator);
  }
  return rationals;
}

Handle<bp_numbers> to_library(const Rationals &rationals) {
  Integers lengths;
  std::vector<uint8_t> bytes;
  for (const auto &value : rationals) {
    write_integer(value.get_num(), lengths, bytes);
    write_integer(value.get_den(), lengths, bytes);
  }
  return make<bp_numbers>(bp_numbers_from_bytes, lengths.data(), rationals.size(), bytes.data(),
                          bytes.size());
}

static_assert(sizeof(long) == sizeof(int64_t), "GMP and Singular take machine integers as long");

Rationals to_rationals(const Integers &integers) {
  Rationals rationals;
  rationals.reserve(integers.size());
  for (const long integer : integers) {
    rationals.emplace_back(integer);
  }
  return rationals;
}

int64_t to_int64(const mpq_class &value) {
  if (value.get_den() != 1 || !value.get_num().fits_slong_p()) {
    throw Error("an integer does not fit in 64 bits");
  }
  return value.get_num().get_si();
}

Rationals column_of(const Rationals &table, size_t columns, size_t column) {
  Rationals entries;
  for (size_t k = column; k < table.size(); k += columns) {
    entries.push_back(table[k]);
  }
  return entries;
}

coeffs rational_field() {
  static const coeffs field = nInitChar(n_Q, nullptr);
  return field;
}

bool is_number_field(coeffs domain) {
  return nCoeff_is_algExt(domain) && nCoeff_is_Q(domain->extRing->cf) &&
         rVar(domain->extRing) == 1;
}

mpq_class from_number(number value, coeffs domain) {
  number copy = n_Copy(value, domain);
  n_Normalize(copy, domain);
  const mpz_class numerator = consume_integer(n_GetNumerator(copy, domain), domain);
  const mpz_class denominator = consume_integer(n_GetDenom(copy, domain), domain);
  n_Delete(&copy, domain);
  return {numerator, denominator};
}

number to_number(const mpq_class &value, coeffs domain, int64_t power) {
  if (is_number_field(domain)) {
    // An algebraic number is a polynomial in the parameter.
    const ring parameter_ring = domain->extRing;
    poly term = p_NSet(to_number(value, parameter_ring->cf), parameter_ring);
    if (term != nullptr) {
      p_SetExp(term, 1, power, parameter_ring);
      p_Setm(term, parameter_ring);
    }
    return reinterpret_cast<number>(term);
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

} // namespace basepoints
