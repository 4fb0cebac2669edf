#include "value.hpp"

namespace basepoints {
namespace {

bool fits_int(int64_t value) {
  constexpr int64_t largest = std::numeric_limits<int>::max();
  return -largest <= value && value <= largest;
}

bool fits_long(const mpq_class &value) { return value.get_num().fits_slong_p(); }

Value big_matrix(const Rationals &entries, size_t rows, size_t columns) {
  const int count = to_size(entries.size());
  auto *matrix = new bigintmat(to_size(rows), to_size(columns), coeffs_BIGINT);
  for (int k = 0; k < count; k++) {
    matrix->rawset(k, to_number(entries[k], coeffs_BIGINT));
  }
  return {BIGINTMAT_CMD, matrix};
}

} // namespace

Value table(int small_type, const Integers &entries, size_t rows, size_t columns) {
  if (!std::all_of(entries.begin(), entries.end(), fits_int)) {
    return big_matrix({entries.begin(), entries.end()}, rows, columns);
  }
  const int count = to_size(entries.size());
  auto *matrix = new intvec(to_size(rows), to_size(columns), 0);
  for (int k = 0; k < count; k++) {
    (*matrix)[k] = static_cast<int>(entries[k]);
  }
  return {small_type, matrix};
}

Value table(int small_type, const Rationals &entries, size_t rows, size_t columns) {
  if (!std::all_of(entries.begin(), entries.end(), fits_long)) {
    return big_matrix(entries, rows, columns);
  }
  Integers integers(entries.size());
  std::transform(entries.begin(), entries.end(), integers.begin(), to_int64);
  return table(small_type, integers, rows, columns);
}

Value::~Value() {
  if (type_ != NONE) {
    sleftv object;
    object.Init();
    move_to(&object);
    object.CleanUp(owner_);
  }
}

void *Value::release() {
  type_ = NONE;
  return std::exchange(data_, nullptr);
}

void Value::move_to(leftv target) {
  target->rtyp = type_;
  target->data = release();
}

void Value::swap(Value &other) noexcept {
  std::swap(type_, other.type_);
  std::swap(data_, other.data_);
  std::swap(owner_, other.owner_);
}

Value int_value(int value) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): the interpreter keeps an int in the pointer
  return {INT_CMD, reinterpret_cast<void *>(static_cast<long>(value))};
}

Value bigint_value(const mpq_class &value) { return {BIGINT_CMD, to_number(value, coeffs_BIGINT)}; }

Value string_value(const std::string &text) { return {STRING_CMD, omStrDup(text.c_str())}; }

Value list_value(std::vector<Value> items, ring owner) {
  const int count = to_size(items.size());
  auto *list = static_cast<lists>(omAllocBin(slists_bin));
  list->Init(count);
  for (int k = 0; k < count; k++) {
    items[k].move_to(&list->m[k]);
  }
  return {LIST_CMD, list, owner};
}

int to_size(size_t size) {
  if (size > static_cast<size_t>(std::numeric_limits<int>::max())) {
    throw Error("Singular has no object of " + std::to_string(size) + " entries");
  }
  return static_cast<int>(size);
}

} // namespace basepoints
