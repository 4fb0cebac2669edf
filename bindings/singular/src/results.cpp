#include "results.hpp"

namespace basepoints {
namespace {

// Indices count from 1 in Singular, so that none, which the library writes -1, becomes 0.
mpq_class entry_of(const bp_value *value, const Shape &shape) {
  mpq_class entry = std::move(rationals(bp_value_to_numbers, value).at(0));
  if (shape.form == Form::Index) {
    entry += 1;
  }
  return entry;
}

// Appends the entry, and says whether it is right, which it is not beyond 64 bits.
bool append_small(Integers &entries, const bp_value *value, const Shape &shape) {
  int64_t entry = -1;
  const bp_kind kind = bp_value_kind(value);
  const bool is_small = kind == BP_KIND_NONE || kind == BP_KIND_INFINITY ||
                        bp_value_to_int64(context(), value, &entry, 1) == BP_OK;
  stop_if_interrupted();
  entries.push_back(shape.form == Form::Index ? entry + 1 : entry);
  return is_small;
}

// The entries of a Vector or a Table.
Value integers_value(const Items &items, const Shape &shape) {
  const size_t columns = shape.parts.size();
  const bool is_vector = shape.form == Form::Vector;
  const auto cell = [&](size_t k) {
    return is_vector ? items[k] : bp_value_item(items[k / columns], k % columns);
  };
  const auto packed = [&](const auto &entries) {
    return is_vector ? vector_value(entries) : table(INTMAT_CMD, entries, items.size(), columns);
  };
  Integers small;
  bool all_fit = true;
  for (size_t k = 0; all_fit && k < items.size() * columns; k++) {
    all_fit = append_small(small, cell(k), shape.parts[k % columns]);
  }
  if (all_fit) {
    return packed(small);
  }
  Rationals large(items.size() * columns);
  for (size_t k = 0; k < large.size(); k++) {
    large[k] = entry_of(cell(k), shape.parts[k % columns]);
  }
  return packed(large);
}

Items members_at(Items records, size_t position) {
  for (auto &record : records) {
    record = bp_value_item(record, position);
  }
  return records;
}

Value leaf_value(const bp_value *value, ring owner) {
  switch (bp_value_kind(value)) {
  case BP_KIND_NONE:
    return list_of();
  case BP_KIND_BOOLEAN:
    return int_value(entry_of(value, {Form::Leaf}) != 0);
  case BP_KIND_INTEGER:
    return bigint_value(entry_of(value, {Form::Leaf}));
  case BP_KIND_INFINITY:
    // Among coordinates -1 would be taken for one.
    return owner != nullptr ? string_value("infinity") : bigint_value(-1);
  case BP_KIND_FORMS:
    return forms_value(make<bp_forms>(bp_value_to_forms, value));
  case BP_KIND_TEXT:
    return string_value(text(bp_value_to_text, value));
  case BP_KIND_POLYNOMIAL:
    return poly_value(make<bp_ideal>(bp_value_to_ideal, value), owner);
  case BP_KIND_IDEAL:
    return ideal_value(make<bp_ideal>(bp_value_to_ideal, value), owner);
  case BP_KIND_INTEGERS:
  case BP_KIND_INDICES:
    return vector_value(entries_of(value));
  case BP_KIND_MATRIX: {
    const size_t columns = bp_value_columns(value);
    const size_t rows = columns == 0 ? 0 : bp_value_size(value) / columns;
    return table(INTMAT_CMD, entries_of(value), rows, columns);
  }
  default:
    return object_value({input_of(value)});
  }
}

// Members that a later library adds at the end are left out.
Value record_value(const Items &members, const std::vector<Shape> &parts, ring owner) {
  Items algebraic;
  for (size_t k = 0; k < parts.size(); k++) {
    if (parts[k].name != nullptr) {
      algebraic.push_back(members.at(k));
    }
  }
  std::vector<Value> items;
  if (!algebraic.empty()) {
    items.push_back(root_ring_for(algebraic));
  }
  for (size_t k = 0; k < parts.size(); k++) {
    if (parts[k].name == nullptr) {
      items.push_back(result_value(members.at(k), parts[k], owner));
    } else {
      const auto home = static_cast<ring>(items[0].data());
      define(home, parts[k].name, result_value(members.at(k), parts[k], home));
    }
  }
  return algebraic.size() == parts.size()
             ? std::move(items[0])
             : list_value(std::move(items), owner != nullptr ? owner : currRing);
}

} // namespace

Integers entries_of(const bp_value *value) {
  Integers entries(bp_value_size(value));
  call(bp_value_to_int64, value, entries.data(), entries.size());
  if (bp_value_kind(value) == BP_KIND_INDICES) {
    std::for_each(entries.begin(), entries.end(), [](int64_t &index) { index++; });
  }
  return entries;
}

Items items_of(const bp_value *list) {
  Items items;
  while (const bp_value *item = bp_value_item(list, items.size())) {
    items.push_back(item);
  }
  return items;
}

Value result_value(const bp_value *value, const Shape &shape, ring owner) {
  const bp_kind kind = bp_value_kind(value);
  if (shape.form == Form::Ring) {
    return record_value({value}, shape.parts, owner);
  }
  if (shape.form == Form::Index && kind != BP_KIND_INFINITY) {
    return int_value(to_size(to_int64(entry_of(value, shape))));
  }
  if (shape.form == Form::Rational && kind != BP_KIND_NONE) {
    return rational_value(entry_of(value, shape));
  }
  if (kind == BP_KIND_RECORD || kind == BP_KIND_PAIR) {
    return record_value(items_of(value), shape.parts, owner);
  }
  return kind == BP_KIND_LIST ? result_value(items_of(value), shape, owner)
                              : leaf_value(value, owner);
}

Value result_value(const Items &items, const Shape &shape, ring owner) {
  const auto &parts = shape.parts;
  std::vector<Value> values;
  switch (shape.form) {
  case Form::Vector:
  case Form::Table:
    return integers_value(items, shape);
  case Form::Constants: {
    Rationals entries(items.size());
    for (size_t k = 0; k < items.size(); k++) {
      entries[k] = entry_of(items[k], parts[0]);
    }
    return rationals_value(entries);
  }
  case Form::Columns:
    for (size_t k = 0; k < parts.size(); k++) {
      values.push_back(result_value(members_at(items, k), parts[k], owner));
    }
    break;
  default:
    for (const bp_value *item : items) {
      values.push_back(result_value(item, parts[0], owner));
    }
  }
  if (shape.form == Form::Generators) {
    return ideal_value(std::move(values), owner != nullptr ? owner : polynomial_basering());
  }
  return list_value(std::move(values), owner != nullptr ? owner : currRing);
}

Value root_ring_for(Items values) {
  for (size_t k = 0; k < values.size(); k++) {
    if (bp_value_kind(values[k]) == BP_KIND_POLYNOMIAL) {
      const auto polynomial = make<bp_ideal>(bp_value_to_ideal, values[k]);
      return root_ring_value(make<bp_ring>(bp_ideal_ring, polynomial.get()).get());
    }
    const Items inner = items_of(values[k]);
    values.insert(values.end(), inner.begin(), inner.end());
  }
  return root_ring_value(library_ring("t", "r", "").get());
}

} // namespace basepoints
