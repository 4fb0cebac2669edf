// The procedures of basepoints.lib, by name. That file documents them.
#pragma once

#include "arguments.hpp"

namespace basepoints {

using Procedure = Value (*)(const Arguments &);
using Procedures = std::map<std::string, Procedure>;

Procedures ideal_procedures();
Procedures cluster_procedures();
Procedures invariant_procedures();
Procedures branch_procedures();
Procedures text_procedures();
Procedures setting_procedures();

} // namespace basepoints
