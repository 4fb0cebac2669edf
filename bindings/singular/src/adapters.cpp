// The results whose shape is not the usual one for their type.
#include "operations.hpp"

namespace basepoints::adapters {
namespace {

Rationals member_numbers(const bp_value *record, size_t position) {
  return rationals(bp_value_to_numbers, bp_value_item(record, position));
}

// A row for each item of `list`. Short and infinite rows are filled with `filler`.
Value rows_value(const bp_value *list, size_t columns, int64_t filler = -1) {
  Integers entries;
  for (const bp_value *item : items_of(list)) {
    const size_t end = entries.size() + columns;
    if (bp_value_kind(item) == BP_KIND_LIST) {
      for (const auto &entry : rationals(bp_value_to_numbers, item)) {
        entries.push_back(to_int64(entry));
      }
    } else if (bp_value_kind(item) != BP_KIND_INFINITY) {
      const Integers row = entries_of(item);
      entries.insert(entries.end(), row.begin(), row.end());
    }
    entries.resize(end, filler);
  }
  return table(INTMAT_CMD, entries, bp_value_size(list), columns);
}

// The length of the rows of `list`; 0 if none is finite.
size_t width(const bp_value *list) {
  size_t widest = 0;
  for (const bp_value *item : items_of(list)) {
    widest = std::max(widest, bp_value_size(item));
  }
  return widest;
}

} // namespace

Value branch_multiplicities(const Call &call) {
  size_t generators = width(call.result);
  if (generators == 0) {
    const Input data = call.subject(BP_KIND_TOPOLOGY);
    generators = bp_topology_generator_count(data.as<bp_topology>());
  }
  return rows_value(call.result, generators);
}

Value coordinates(const Call &call) {
  const bp_value *minimal_polynomial = bp_value_item(call.result, 1);
  Value result = root_ring_for({minimal_polynomial});
  const auto home = static_cast<ring>(result.data());
  std::vector<Value> slopes;
  std::vector<Value> vertical;
  for (const bp_value *slope : items_of(bp_value_item(call.result, 0))) {
    const bool is_vertical = bp_value_kind(slope) == BP_KIND_NONE;
    slopes.push_back(is_vertical ? Value(POLY_CMD, nullptr, home)
                                 : result_value(slope, {Form::Leaf}, home));
    // Only objects that depend on a ring can live in it, so the flags are constants.
    vertical.emplace_back(POLY_CMD, p_ISet(is_vertical, home), home);
  }
  define(home, "rootMinpoly", result_value(minimal_polynomial, {Form::Leaf}, home));
  define(home, "slopes", ideal_value(std::move(slopes), home));
  define(home, "vertical", ideal_value(std::move(vertical), home));
  return result;
}

Value proximities(const Call &call) { return rows_value(call.result, 2, 0); }

Value stages(const Call &call) {
  std::vector<Value> all;
  for (const bp_value *stage : items_of(call.result)) {
    const Items members = items_of(stage);
    all.push_back(list_of(result_value(members[0], {Form::Leaf}),
                          result_value(members[1], {Form::Leaf}),
                          rows_value(members[2], bp_value_size(members[3])),
                          result_value(members[3], {Form::Vector, {{Form::Index}}}),
                          result_value(members[4], {Form::Leaf})));
  }
  return list_value(std::move(all));
}

Value topological_zeta_function(const Call &call) {
  const auto polynomial = [&](size_t position) {
    const Rationals coefficients = member_numbers(call.result, position);
    return basering_holds(coefficients) && !rIsLPRing(currRing)
               ? univariate_value(coefficients, currRing)
               : vector_value(coefficients);
  };
  Rationals poles;
  Rationals orders;
  for (const bp_value *pole : items_of(bp_value_item(call.result, 2))) {
    poles.push_back(member_numbers(pole, 0).at(0));
    orders.push_back(member_numbers(pole, 1).at(0));
  }
  return list_of(polynomial(0), polynomial(1), rationals_value(poles), vector_value(orders));
}

Value values_of(const Call &call) {
  size_t points = width(call.result);
  if (points == 0) {
    points = size_of(call.subject(BP_KIND_CLUSTER));
  }
  if (call.arguments[1].is_ideal()) {
    return rows_value(call.result, points);
  }
  Rationals values = member_numbers(call.result, 0);
  values.resize(points, -1);
  return vector_value(values);
}

} // namespace basepoints::adapters
