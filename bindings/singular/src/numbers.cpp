#include "numbers.hpp"

namespace basepoints {
namespace {

// Reads the integer whose bytes start at `next`, which moves past them.
void read_integer(mpz_class &value, int64_t signed_length, const uint8_t *&next) {
  const auto length = static_cast<size_t>(std::abs(signed_length));
  mpz_import(value.get_mpz_t(), length, -1, 1, 0, 0, next);
  next += length;
  if (signed_length < 0) {
    value = -value;
  }
}

void write_integer(const mpz_class &value, Integers &lengths, std::vector<uint8_t> &bytes) {
  const size_t start = bytes.size();
  bytes.resize(start + (mpz_sizeinbase(value.get_mpz_t(), 2) + 7) / 8);
  size_t length = 0;
  mpz_export(&bytes[start], &length, -1, 1, 0, 0, value.get_mpz_t());
  bytes.resize(start + length);
  lengths.push_back(sgn(value) * static_cast<int64_t>(length));
}

} // namespace

Rationals from_library(const Handle<bp_numbers> &numbers) {
  Rationals rationals(bp_numbers_size(numbers.get()));
  Integers lengths(2 * rationals.size());
  std::vector<uint8_t> bytes(bp_numbers_byte_count(numbers.get()));
  call(bp_numbers_to_bytes, numbers.get(), lengths.data(), lengths.size(), bytes.data(),
       bytes.size());
  const uint8_t *next = bytes.data();
  for (size_t k = 0; k < rationals.size(); k++) {
    stop_if_interrupted();
    read_integer(rationals[k].get_num(), lengths[2 * k], next);
    read_integer(rationals[k].get_den(), lengths[2 * k + 1], next);
    if (rationals[k].get_den() == 0) {
      rationals[k] = -1;
    }
  }
  return rationals;
}

void NumberWriter::add(const mpq_class &value) {
  write_integer(value.get_num(), lengths_, bytes_);
  write_integer(value.get_den(), lengths_, bytes_);
}

Handle<bp_numbers> NumberWriter::finish() const {
  return make<bp_numbers>(bp_numbers_from_bytes, lengths_.data(), lengths_.size() / 2,
                          bytes_.data(), bytes_.size());
}

std::optional<mpq_class> parse_rational(const std::string &text) {
  mpq_class value;
  // GMP would skip spaces, and read "1 1/2" as 11/2.
  if (text.find_first_not_of("-/0123456789") != std::string::npos || value.set_str(text, 10) != 0 ||
      value.get_den() == 0) {
    return std::nullopt;
  }
  value.canonicalize();
  return value;
}

static_assert(sizeof(long) == sizeof(int64_t), "GMP and Singular take machine integers as long");

int64_t to_int64(const mpq_class &value) {
  if (value.get_den() != 1 || !value.get_num().fits_slong_p()) {
    throw Error("an integer does not fit in 64 bits");
  }
  return value.get_num().get_si();
}

} // namespace basepoints
