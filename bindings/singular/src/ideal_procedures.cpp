// From ideals to their base points, closures and intersection numbers.
#include "procedures.hpp"

namespace basepoints {
namespace {

Value base_points(const Arguments &given) {
  const auto method = given.optional(1);
  if (!method) {
    return object_value(given[0].cluster());
  }
  return object_value(make<bp_cluster>(bp_ideal_base_points_by, given[0].polynomials().get(),
                                       method->string().c_str()));
}

Value stage_value(const bp_stages *stages, size_t stage, size_t generators) {
  const auto cluster = make<bp_cluster>(bp_stages_cluster, stages, stage);
  const size_t points = bp_cluster_size(cluster.get());
  return list_of(
      string_value(text(bp_stages_name, stages, stage)), object_value(cluster),
      matrix_value(rationals(bp_stages_generator_values, stages, stage), generators, points),
      vector_value(from_one(fill(points, bp_stages_previous, stages, stage))),
      vector_value(from_one(rationals(bp_stages_dropped, stages, stage))));
}

Value base_point_stages(const Arguments &given) {
  Handle<bp_stages> stages;
  size_t generators = 0;
  if (given[0].handle<bp_topology>() || given[0].handle<bp_curve>()) {
    const auto topology = given[0].topology();
    stages = make<bp_stages>(bp_topology_stages, topology.get());
    generators = bp_topology_generator_count(topology.get());
  } else {
    const auto polynomials = given[0].polynomials();
    stages = make<bp_stages>(bp_ideal_stages, polynomials.get());
    generators = bp_ideal_size(polynomials.get());
  }
  std::vector<Value> items;
  for (size_t stage = 0; stage < bp_stages_size(stages.get()); stage++) {
    items.push_back(stage_value(stages.get(), stage, generators));
  }
  return list_value(std::move(items));
}

Value integral_closure(const Arguments &given) {
  return ideal_value(make<bp_ideal>(bp_ideal_integral_closure, given[0].polynomials().get()));
}

Value is_integrally_closed(const Arguments &given) {
  return int_value(ask<int32_t>(bp_ideal_is_integrally_closed, given[0].polynomials().get()));
}

template <auto function> Value relation(const Arguments &given) {
  const auto first = given[0].polynomials();
  return int_value(ask<int32_t>(function, first.get(), given[1].polynomials().get()));
}

template <auto function> Value pairing(const Arguments &given) {
  const auto first = given[0].polynomials();
  return bigint_value(rationals(function, first.get(), given[1].polynomials().get()).at(0));
}

Value newton_vertices(const Arguments &given) {
  return pairs_value(rationals(bp_ideal_newton_polygon, given[0].polynomials().get()));
}

} // namespace

Procedures ideal_procedures() {
  return {
      {"basePoints", base_points},
      {"basePointStages", base_point_stages},
      {"integralClosure", integral_closure},
      {"isIntegrallyClosed", is_integrally_closed},
      {"isIntegralOver", relation<bp_ideal_is_integral_over>},
      {"isReductionOf", relation<bp_ideal_is_reduction_of>},
      {"mixedMultiplicity", pairing<bp_ideal_mixed_multiplicity>},
      {"intersectionNumber", pairing<bp_ideal_intersection_number>},
      {"newtonVertices", newton_vertices},
  };
}

} // namespace basepoints
