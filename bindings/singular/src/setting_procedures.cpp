// Limits and the version.
#include "procedures.hpp"

namespace basepoints {
namespace {

Value limit_value(const std::string &name) {
  const unsigned long limit = ask<uint64_t>(bp_context_limit, name.c_str());
  return bigint_value(limit);
}

Value set_limit(Arguments &given) {
  const std::string name = given[0].string();
  call(bp_context_set_limit, name.c_str(), given[1].natural());
  return {};
}

Value get_limit(Arguments &given) { return limit_value(given[0].string()); }

Value list_limits(Arguments &) {
  std::vector<Value> items;
  for (const auto &name : lines(text(bp_context_limit_names))) {
    items.push_back(list_of(string_value(name), limit_value(name)));
  }
  return list_value(std::move(items));
}

Value version(Arguments &) {
  return list_of(string_value(bp_version()), int_value(to_size(bp_abi_version())));
}

} // namespace

Procedures setting_procedures() {
  return {
      {"setLimit", set_limit},
      {"getLimit", get_limit},
      {"listLimits", list_limits},
      {"basePointsVersion", version},
  };
}

} // namespace basepoints
