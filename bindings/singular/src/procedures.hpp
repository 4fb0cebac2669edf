// The procedures that are not operations of the table, by name. basepoints.lib.in documents them.
#pragma once

#include "operations.hpp"

namespace basepoints {

using Procedure = Value (*)(Arguments &);
using Procedures = std::map<std::string, Procedure>;

Procedures constructor_procedures();
Procedures text_procedures();
Procedures setting_procedures();

} // namespace basepoints
