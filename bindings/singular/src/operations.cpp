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
  default:
    return given.geometric(position, kind);
  }
}

} // namespace

Value Operation::run(Arguments given) const {
  if (required < parameters.size()) {
    given.spread(required, parameters.size());
  }
  std::vector<Input> inputs;
  for (size_t k = 0; k < std::max(given.size(), required); k++) {
    const Parameter &parameter = parameters.at(k);
    if (k >= required && given[k].type() == LIST_CMD && given[k].items().empty()) {
      inputs.emplace_back();
    } else if (parameter.counts != nullptr) {
      // The range is checked here, since the library's message would count from 0.
      inputs[0] = converted(inputs[0], parameters[0].kind, given.plane().get());
      inputs.push_back(number_input(given[k].index(size_of(inputs[0]), parameter.counts)));
    } else {
      inputs.push_back(input_for(given, k, parameter.kind));
    }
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
