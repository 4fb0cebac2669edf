// The interpreter's types bpcluster, bpcurve and bptopology. They belong to no ring of Singular.
#pragma once

#include "value.hpp"

namespace basepoints {

void register_types();

// For T = bp_cluster, bp_curve or bp_topology.
template <class T> Value object_value(Handle<T> handle);

// The handle in `object`; null if that has another type. Throws if it was never assigned.
template <class T> Handle<T> handle_in(leftv object);

} // namespace basepoints
