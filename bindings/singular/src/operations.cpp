#include "operations.hpp"

namespace basepoints {
namespace {

Input number_input(const mpq_class &value) { return text_input(value.get_str()); }

Input input_for(Arguments &given, size_t position, bp_kind kind) {
  const Argument &argument = given[position];
  switch (kind) {
  case BP_KIND_TEXT:
    return text_input(argument.string());
  case BP_KIND_RATIONAL:
    return argument.type() == STRING_CMD ? text_input(argument.string())
                                         : number_input(argument.constant());
  case BP_KIND_BOOLEAN:
  case BP_KIND_INTEGER:
    return number_input(argument.constant());
  case BP_KIND_INDEX:
    if (argument.constant() < 1) {
      argument.refuse("1 or more");
    }
    return number_input(argument.constant() - 1);
  case BP_KIND_INTEGERS: {
    const Integers entries = argument.vector();
    return {BP_KIND_NUMBERS,
            make<bp_numbers>(bp_numbers_from_int64, entries.data(), nullptr, entries.size())};
  }
  case BP_KIND_FORMS: {
    const Argument &last = given[given.size() - 1];
    return given.forms(position, last.type() == STRING_CMD ? last.string() : "");
  }
  case BP_KIND_CLUSTERS:
    return given.clusters(position);
  default:
    return given.geometric(position, kind);
  }
}

bool is_left_out(const Argument &argument) {
  return argument.type() == LIST_CMD && argument.items().empty();
}

// A point is known by its type, so that optional numbers and choices before it may be left out.
bool is_point(const Argument &argument, bp_kind expected) {
  const bool is_several = argument.type() == INTVEC_CMD || argument.is_ideal();
  const bool expects_one = expected == BP_KIND_TEXT || expected == BP_KIND_RATIONAL ||
                           expected == BP_KIND_INTEGER || expected == BP_KIND_INDEX;
  return !is_left_out(argument) &&
         (expected == POINT || (argument.type() == LIST_CMD && expected != BP_KIND_CLUSTERS) ||
          (is_several && expects_one));
}

} // namespace

Value Operation::run(Arguments given) const {
  size_t count = std::max(given.size(), required);
  std::vector<Input> inputs(parameters.size());
  const bool is_local = parameters.back().kind == POINT;
  const bool has_point =
      is_local && count > required && is_point(given[count - 1], parameters.at(count - 1).kind);
  count -= has_point ? 1 : 0;
  const auto is_given = [&](size_t k) { return k < required || !is_left_out(given[k]); };
  for (size_t k = 0; k < count; k++) {
    if (is_given(k) && parameters.at(k).counts == nullptr) {
      inputs[k] = input_for(given, k, parameters[k].kind);
    }
  }
  if (has_point) {
    inputs.back() = given.point(count);
  }
  for (size_t k = 0; k < count; k++) {
    // The range is checked here, since the library's message would count from 0.
    if (is_given(k) && parameters[k].counts != nullptr) {
      const Input point = is_local ? std::exchange(inputs.back(), {}) : Input();
      inputs[0] = converted(inputs[0], parameters[0].kind, given.plane().get(), point);
      inputs[k] = number_input(given[k].index(size_of(inputs[0]), parameters[k].counts));
    }
  }
  const auto has_ring = [](const Input &input) {
    return input.kind == BP_KIND_CLUSTER || input.kind == BP_KIND_CLUSTERS ||
           input.kind == BP_KIND_CURVE;
  };
  if (needs_ring && std::none_of(inputs.begin(), inputs.end(), has_ring)) {
    given.choose_plane({});
  }
  const auto result = call_operation(name, inputs, given.plane().get());
  if (given.size() == 1 && given[0].type() == INT_CMD) {
    // Whoever writes 1 means the unit ideal, and needs no warning that it misses the origin.
    bp_context_take_warnings(context());
  }
  if (bp_value_kind(result.get()) == BP_KIND_CURVE) {
    const bool is_unchanged = inputs[0].kind == BP_KIND_CURVE && std::string(name) == "branches";
    return object_value(is_unchanged ? given[0].object()
                                     : Object{input_of(result.get()), name, inputs, given.plane()});
  }
  return adapter != nullptr ? adapter({given, inputs, result.get()})
                            : result_value(result.get(), shape);
}

} // namespace basepoints
