// Objects as text, for links. Later releases read what this one writes.
#pragma once

#include "objects.hpp"

namespace basepoints {

std::string saved(const Object &object);

Object restored(bp_kind kind, const std::string &text);

// Makes `dump` to an ASCII link write the objects too.
void extend_ascii_dump();

} // namespace basepoints
