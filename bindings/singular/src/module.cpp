// The module's entry point. It exports `run(name, arguments...)`, which basepoints.lib calls.
#include <cstdio>
#include <cstring>

#include "procedures.hpp"
#include "saving.hpp"

namespace basepoints {
namespace {

Value dispatch(const std::string &name, Arguments given) {
  static const Procedures procedures = [] {
    Procedures all = constructor_procedures();
    all.merge(text_procedures());
    all.merge(setting_procedures());
    return all;
  }();
  if (const auto found = operations().find(name); found != operations().end()) {
    const Operation &operation = found->second;
    if (operation.required < operation.parameters.size()) {
      given.spread(operation.parameters.size());
    }
    return operation.run(std::move(given));
  }
  if (const auto found = procedures.find(name); found != procedures.end()) {
    return found->second(given);
  }
  throw Error("basepoints.lib and its module do not match; install them again");
}

BOOLEAN run(leftv result, leftv arguments) {
  const bool is_named = arguments != nullptr && arguments->Typ() == STRING_CMD;
  const char *name = is_named ? static_cast<const char *>(arguments->Data()) : "run";
  Value answer;
  if (attempt(name,
              [&] { answer = dispatch(name, Arguments(is_named ? arguments->next : nullptr)); })) {
    return TRUE;
  }
  answer.move_to(result);
  return FALSE;
}

// Tokens, layouts and the allocator's inline code change with the version. So this function, the
// next and mod_init call only exported functions that take and give strings.
bool fits_this_singular() {
  char built_for[64];
  std::snprintf(built_for, sizeof built_for, "version " VERSION " (%d,", SINGULAR_VERSION);
  static const char *const running = versionString();
  return std::strstr(running, built_for) != nullptr;
}

BOOLEAN refuse(leftv, leftv) {
  const std::string message =
      "basepoints.lib: its module was built for Singular " VERSION " (" +
      std::to_string(SINGULAR_VERSION) +
      "), and this is another version. To rebuild it, install this Singular's headers, run "
      "`make install` in the source of basepoints, and restart Singular";
  WerrorS(message.c_str());
  return TRUE;
}

} // namespace
} // namespace basepoints

extern "C" __attribute__((visibility("default"))) int mod_init(SModulFunctions *) {
  const bool fits = basepoints::fits_this_singular();
  // It runs again if the user kills the package and loads the library anew.
  static bool is_registered = false;
  if (fits && !std::exchange(is_registered, true)) {
    basepoints::register_types();
    basepoints::extend_ascii_dump();
  }
  // The function in the argument would also export `run` to Top.
  iiAddCproc("basepoints_core.so", "run", FALSE, fits ? basepoints::run : basepoints::refuse);
  return MAX_TOK;
}
