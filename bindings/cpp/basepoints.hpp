// basepoints for C++17: exact base points of ideals of C{x, y}.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Objects are immutable, cheap to copy and safe to share between threads. A failure throws
// basepoints::Error. Each function wraps the one of basepoints.h with the same name, which says
// what it computes. Indices start at 0.
#ifndef BASEPOINTS_HPP
#define BASEPOINTS_HPP

#include "basepoints/cluster.hpp"
#include "basepoints/context.hpp"
#include "basepoints/curve.hpp"
#include "basepoints/ideal.hpp"
#include "basepoints/values.hpp"

#endif
