// The branches of curves: their series and their topology.
#include "procedures.hpp"

namespace basepoints {
namespace {

Value puiseux_branches(const Arguments &given) { return object_value(given[0].curve()); }

Value branch_topology(const Arguments &given) { return object_value(given[0].topology()); }

Value conjugate_branches(const Arguments &given) {
  const auto curve = given[0].curve();
  const size_t branch = given[1].index(bp_curve_size(curve.get()), "branch");
  return vector_value(from_one(rationals(bp_curve_conjugates, curve.get(), branch)));
}

Value separating_order(const Arguments &given) {
  const auto curve = given[0].curve();
  const size_t branch = given[1].index(bp_curve_size(curve.get()), "branch");
  const unsigned long order = ask<uint64_t>(bp_curve_separating_order, curve.get(), branch);
  return bigint_value(order);
}

Value parametrisation(const Arguments &given) {
  const auto curve = given[0].curve();
  const size_t branch = given[1].index(bp_curve_size(curve.get()), "branch");
  const auto wanted = given.optional(2);
  const uint64_t order =
      wanted ? wanted->natural() : ask<uint64_t>(bp_curve_separating_order, curve.get(), branch);
  const auto series = make<bp_ideal>(bp_curve_parametrisation, curve.get(), branch, order);
  Value result = root_ring_value(make<bp_ring>(bp_ideal_ring, series.get()).get());
  const auto owner = static_cast<ring>(result.data());
  const Value parts = ideal_value(series, owner);
  define(owner, "xSeries", take_generator(parts, 0, owner));
  define(owner, "ySeries", take_generator(parts, 1, owner));
  define(owner, "rootMinpoly", take_generator(parts, 2, owner));
  return result;
}

template <auto function> Rationals of_branch(const Arguments &given) {
  const auto topology = given[0].topology();
  const size_t branch = given[1].index(bp_topology_size(topology.get()), "branch");
  return rationals(function, topology.get(), branch);
}

template <auto function> Value branch_sequence(const Arguments &given) {
  return vector_value(of_branch<function>(given));
}

Value puiseux_pairs(const Arguments &given) {
  return pairs_value(of_branch<bp_topology_puiseux_pairs>(given));
}

Value conductor(const Arguments &given) {
  return bigint_value(of_branch<bp_topology_conductor>(given).at(0));
}

template <auto function> Value curve_invariant(const Arguments &given) {
  return bigint_value(rationals(function, given[0].topology().get()).at(0));
}

Value multiplicities(const Arguments &given) {
  const auto topology = given[0].topology();
  return matrix_value(rationals(bp_topology_multiplicities, topology.get()),
                      bp_topology_size(topology.get()),
                      bp_topology_generator_count(topology.get()));
}

Value intersections(const Arguments &given) {
  const auto topology = given[0].topology();
  const size_t size = bp_topology_size(topology.get());
  return matrix_value(fill(square_entries(size), bp_topology_intersection_matrix, topology.get()),
                      size, size);
}

Value singular_points(const Arguments &given) {
  return object_value(make<bp_cluster>(bp_topology_singular_points, given[0].topology().get()));
}

Value generic_element(const Arguments &given) {
  return object_value(make<bp_topology>(bp_cluster_generic_element, given[0].cluster().get()));
}

// -1 stands for infinity, which the library writes 1/0.
Handle<bp_numbers> with_infinities(Integers numerators) {
  Integers denominators(numerators.size(), 1);
  for (size_t k = 0; k < numerators.size(); k++) {
    if (numerators[k] == -1) {
      numerators[k] = 1;
      denominators[k] = 0;
    }
  }
  return make<bp_numbers>(bp_numbers_from_int64, numerators.data(), denominators.data(),
                          numerators.size());
}

template <auto function> Value topology_from(const Arguments &given) {
  Integers lengths;
  Integers entries;
  for (const auto &item : given[0].items()) {
    const Integers branch = item.vector();
    lengths.push_back(static_cast<int64_t>(branch.size()));
    entries.insert(entries.end(), branch.begin(), branch.end());
  }
  const size_t size = lengths.size();
  const Matrix weights = given[1].matrix();
  const Matrix meetings = given[2].matrix();
  if (weights.rows != size) {
    given[1].refuse("a matrix with a row for each of the " + std::to_string(size) + " branches");
  }
  if (meetings.rows != size || meetings.columns != size) {
    given[2].refuse("a square matrix of size " + std::to_string(size));
  }
  return object_value(make<bp_topology>(function, size, lengths.data(), entries.data(),
                                        weights.columns, with_infinities(weights.entries).get(),
                                        meetings.entries.data()));
}

} // namespace

Procedures branch_procedures() {
  return {
      {"puiseuxBranches", puiseux_branches},
      {"branchTopology", branch_topology},
      {"conjugateBranches", conjugate_branches},
      {"separatingOrder", separating_order},
      {"branchParametrisation", parametrisation},
      {"branchExponents", branch_sequence<bp_topology_characteristic_exponents>},
      {"branchMultiplicitySequence", branch_sequence<bp_topology_multiplicity_sequence>},
      {"branchSemigroup", branch_sequence<bp_topology_semigroup>},
      {"branchPuiseuxPairs", puiseux_pairs},
      {"branchConductor", conductor},
      {"branchMultiplicities", multiplicities},
      {"branchIntersections", intersections},
      {"curveDelta", curve_invariant<bp_topology_delta>},
      {"curveMilnorNumber", curve_invariant<bp_topology_milnor_number>},
      {"singularPoints", singular_points},
      {"genericElement", generic_element},
      {"topologyFromExponents", topology_from<bp_topology_from_characteristic_exponents>},
      {"topologyFromSemigroups", topology_from<bp_topology_from_semigroups>},
  };
}

} // namespace basepoints
