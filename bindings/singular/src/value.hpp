// Results, as objects of the interpreter.
#pragma once

#include "fields.hpp"

namespace basepoints {

// Owns an object of the interpreter until it is handed over.
class Value {
public:
  Value() : Value(NONE, nullptr) {}
  // `owner` is the ring of an object that has one.
  Value(int type, void *data, ring owner = currRing) : type_(type), data_(data), owner_(owner) {}
  Value(Value &&other) noexcept : Value() { swap(other); }
  Value &operator=(Value &&other) noexcept {
    swap(other);
    return *this;
  }
  ~Value();

  int type() const { return type_; }
  void *data() const { return data_; }
  void *release();
  void move_to(leftv target);

private:
  void swap(Value &other) noexcept;

  int type_;
  void *data_;
  ring owner_;
};

Value int_value(int value);

Value bigint_value(const mpq_class &value);

Value string_value(const std::string &text);

// An INTVEC_CMD or an INTMAT_CMD, row by row, or a bigintmat if an entry is too big for an int.
Value table(int small_type, const Integers &entries, size_t rows, size_t columns);
Value table(int small_type, const Rationals &entries, size_t rows, size_t columns);

template <class Entries> Value vector_value(const Entries &entries) {
  return table(INTVEC_CMD, entries, entries.size(), 1);
}

Value list_value(std::vector<Value> items, ring owner = currRing);

template <class... Items> Value list_of(Items... items) {
  std::vector<Value> all;
  (all.push_back(std::move(items)), ...);
  return list_value(std::move(all));
}

// Singular counts entries in an int; throws if `size` is more.
int to_size(size_t size);

} // namespace basepoints
