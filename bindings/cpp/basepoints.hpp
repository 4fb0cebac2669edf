// basepoints for C++17: exact base points of ideals of C{x, y}.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Objects are immutable, cheap to copy and safe to share between threads. A failure throws
// basepoints::Error. Indices start at 0. basepoints/operations.hpp lists what can be computed.
#ifndef BASEPOINTS_HPP
#define BASEPOINTS_HPP

#include "basepoints/calls.hpp"

#endif
