// What a cluster holds, and new clusters from old.
#include "procedures.hpp"

namespace basepoints {
namespace {

template <auto function> Value per_point(const Arguments &given) {
  const auto cluster = given[0].cluster();
  return vector_value(fill(bp_cluster_size(cluster.get()), function, cluster.get()));
}

template <auto function> Value property(const Arguments &given) {
  return int_value(ask<int32_t>(function, given[0].cluster().get()));
}

template <auto function> Value derived(const Arguments &given) {
  return object_value(make<bp_cluster>(function, given[0].cluster().get()));
}

template <auto function> Value square_matrix(const Arguments &given) {
  const auto cluster = given[0].cluster();
  const size_t points = bp_cluster_size(cluster.get());
  return matrix_value(fill(square_entries(points), function, cluster.get()), points, points);
}

Value proximities(const Arguments &given) {
  const auto cluster = given[0].cluster();
  const size_t points = bp_cluster_size(cluster.get());
  return pairs_value(from_one(fill(2 * points, bp_cluster_proximities, cluster.get())));
}

Value dual_graph(const Arguments &given) {
  const auto cluster = given[0].cluster();
  const size_t edges = std::max<size_t>(bp_cluster_size(cluster.get()), 1) - 1;
  return pairs_value(from_one(fill(2 * edges, bp_cluster_dual_graph, cluster.get())));
}

Value galois_orbits(const Arguments &given) {
  const auto cluster = given[0].cluster();
  const size_t points = bp_cluster_size(cluster.get());
  return vector_value(from_one(fill(points, bp_cluster_orbits, cluster.get())));
}

Value fixed_branches(const Arguments &given) {
  const auto cluster = given[0].cluster();
  const size_t branches = bp_cluster_fixed_branch_count(cluster.get());
  return pairs_value(from_one(fill(2 * branches, bp_cluster_fixed_branches, cluster.get()), 2));
}

Value fixed_part(const Arguments &given) {
  const auto part = make<bp_ideal>(bp_cluster_fixed_polynomial, given[0].cluster().get());
  return take_generator(ideal_value(part), 0, currRing);
}

Value fixed_factors(const Arguments &given) {
  Handle<bp_ideal> factors;
  Handle<bp_numbers> exponents;
  call(bp_cluster_fixed_factors, given[0].cluster().get(), Into(factors).slot(),
       Into(exponents).slot());
  return list_of(ideal_value(factors), vector_value(from_library(exponents)));
}

Value cluster_ring(const Arguments &given) {
  return ring_value(make<bp_ring>(bp_cluster_ring, given[0].cluster().get()).get());
}

Value point_coordinates(const Arguments &given) {
  const auto cluster = given[0].cluster();
  const size_t point = given[1].index(bp_cluster_size(cluster.get()), "point");
  Handle<bp_ideal> modulus;
  Handle<bp_ideal> slopes;
  Handle<bp_numbers> vertical;
  call(bp_cluster_coordinates, cluster.get(), point, Into(modulus).slot(), Into(slopes).slot(),
       Into(vertical).slot());
  Value result = root_ring_value(make<bp_ring>(bp_ideal_ring, modulus.get()).get());
  const auto owner = static_cast<ring>(result.data());
  define(owner, "rootMinpoly", take_generator(ideal_value(modulus, owner), 0, owner));
  define(owner, "slopes", ideal_value(slopes, owner));
  // Only objects that depend on a ring can live in it, so the flags are constants.
  define(owner, "vertical", constants_value(from_library(vertical), owner));
  return result;
}

Value values_of(const Arguments &given) {
  const auto cluster = given[0].cluster();
  const auto polynomials = given[1].polynomials();
  const Rationals values = rationals(bp_cluster_values_of, cluster.get(), polynomials.get());
  if (!given[1].is_ideal()) {
    return vector_value(values);
  }
  return matrix_value(values, bp_ideal_size(polynomials.get()), bp_cluster_size(cluster.get()));
}

Value is_isomorphic(const Arguments &given) {
  const auto first = given[0].cluster();
  return int_value(
      ask<int32_t>(bp_cluster_is_isomorphic_to, first.get(), given[1].cluster().get()));
}

// The columns of the entries -1 in each row of a proximity matrix, the last first; -1 for none.
Integers sparse_proximities(const Argument &argument, const Matrix &matrix) {
  Integers pairs(2 * matrix.rows, -1);
  for (size_t row = 0; row < matrix.rows; row++) {
    size_t found = 0;
    for (size_t column = matrix.columns; column-- > 0;) {
      const int64_t entry = matrix.entries[row * matrix.columns + column];
      if (entry == -1 && column < row && found < 2) {
        pairs[2 * row + found++] = static_cast<int64_t>(column);
      } else if (entry != (column == row ? 1 : 0)) {
        argument.refuse("a proximity matrix: in row " + std::to_string(row + 1) +
                        ", 1 on the diagonal, at most two -1 before it, and 0 elsewhere");
      }
    }
  }
  return pairs;
}

// From either matrix that describes proximities. Only the dense one starts with 1.
Integers proximity_pairs(const Argument &argument, size_t points) {
  Matrix matrix = argument.matrix();
  const bool square = matrix.rows == points && matrix.columns == points;
  if (square && (points == 0 || matrix.entries[0] == 1)) {
    return sparse_proximities(argument, matrix);
  }
  if (matrix.rows != points || matrix.columns != 2) {
    argument.refuse("a proximity matrix, or two columns of proximities, "
                    "with a row for each of the " +
                    std::to_string(points) + " weights");
  }
  for (auto &entry : matrix.entries) {
    if (entry < 0) {
      argument.refuse("made of the numbers of points, and 0 for none");
    }
    entry -= 1;
  }
  return std::move(matrix.entries);
}

template <auto from_proximities, auto on_same_points> Value weighted(const Arguments &given) {
  const Integers weights = given[1].vector();
  if (const auto cluster = given[0].handle<bp_cluster>()) {
    return object_value(
        make<bp_cluster>(on_same_points, cluster.get(), weights.data(), weights.size()));
  }
  const Integers pairs = proximity_pairs(given[0], weights.size());
  return object_value(
      make<bp_cluster>(from_proximities, pairs.data(), weights.data(), weights.size()));
}

} // namespace

Procedures cluster_procedures() {
  return {
      {"virtualValues", per_point<bp_cluster_values>},
      {"virtualMultiplicities", per_point<bp_cluster_multiplicities>},
      {"excesses", per_point<bp_cluster_excesses>},
      {"selfIntersections", per_point<bp_cluster_self_intersections>},
      {"canonicalDivisor", per_point<bp_cluster_canonical_divisor>},
      {"proximities", proximities},
      {"proximityMatrixOf", square_matrix<bp_cluster_proximity_matrix>},
      {"intersectionMatrixOf", square_matrix<bp_cluster_intersection_matrix>},
      {"dualGraph", dual_graph},
      {"galoisOrbits", galois_orbits},
      {"fixedBranches", fixed_branches},
      {"fixedPart", fixed_part},
      {"fixedFactors", fixed_factors},
      {"clusterRing", cluster_ring},
      {"pointCoordinates", point_coordinates},
      {"valuesOf", values_of},
      {"hasCoordinates", property<bp_cluster_has_coordinates>},
      {"isConsistent", property<bp_cluster_is_consistent>},
      {"isStrictlyConsistent", property<bp_cluster_is_strictly_consistent>},
      {"isIsomorphicCluster", is_isomorphic},
      {"clusterFromMultiplicities",
       weighted<bp_cluster_from_multiplicities, bp_cluster_with_multiplicities>},
      {"clusterFromValues", weighted<bp_cluster_from_values, bp_cluster_with_values>},
      {"unloaded", derived<bp_cluster_unloaded>},
      {"withoutEmptyPoints", derived<bp_cluster_without_empty_points>},
  };
}

} // namespace basepoints
