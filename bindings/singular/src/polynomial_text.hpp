// Polynomials whose coefficients have free parameters, which cross as text.
#pragma once

#include "polynomials.hpp"

namespace basepoints {

// In the two variables of `plane`; any other becomes 1.
std::string polynomial_text(poly terms, const Plane &plane);

// The generators as polys of the plane's ring, which has their parameters.
std::vector<Value> polynomials_by_text(const bp_ideal *source, const Plane &plane);

} // namespace basepoints
