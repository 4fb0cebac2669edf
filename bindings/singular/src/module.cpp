// The module's entry point. It exports `run(name, arguments...)`, which basepoints.lib calls.
#include "procedures.hpp"

namespace basepoints {
namespace {

Procedures all_procedures() {
  Procedures all;
  for (const auto group : {ideal_procedures, cluster_procedures, invariant_procedures,
                           branch_procedures, text_procedures, setting_procedures}) {
    all.merge(group());
  }
  return all;
}

BOOLEAN run(leftv result, leftv arguments) {
  static const Procedures procedures = all_procedures();
  const bool named = arguments != nullptr && arguments->Typ() == STRING_CMD;
  const auto found = procedures.find(named ? static_cast<const char *>(arguments->Data()) : "");
  if (found == procedures.end()) {
    WerrorS("basepoints.lib and its module do not match; install them again");
    return TRUE;
  }
  Value answer;
  if (attempt(found->first.c_str(), [&] { answer = found->second(Arguments(arguments->next)); })) {
    return TRUE;
  }
  answer.move_to(result);
  return FALSE;
}

} // namespace
} // namespace basepoints

extern "C" __attribute__((visibility("default"))) int mod_init(SModulFunctions *interpreter) {
  basepoints::register_types();
  interpreter->iiAddCproc(currPack->libname, "run", FALSE, basepoints::run);
  return MAX_TOK;
}
