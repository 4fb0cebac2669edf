// Singular's headers. They define macros with common names, so the standard ones come first.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <iomanip>
#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <sstream>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include <gmpxx.h>

#include <Singular/libsingular.h>

#include <Singular/cntrlc.h>
#include <Singular/feOpt.h>
#include <Singular/links/silink.h>
#include <Singular/lists.h>
#include <coeffs/bigintmat.h>
#include <misc/intvec.h>
#include <polys/ext_fields/algext.h>
