// Clusters from proximities, and topologies from branch data.
#include "procedures.hpp"

namespace basepoints {
namespace {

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

template <bool by_values> Value weighted(Arguments &given) {
  if (given[0].object().kind == BP_KIND_CLUSTER) {
    return operations().at(by_values ? "withValues" : "withMultiplicities").run(given);
  }
  const auto function = by_values ? bp_cluster_from_values : bp_cluster_from_multiplicities;
  const Integers weights = given[1].vector();
  const Integers pairs = proximity_pairs(given[0], weights.size());
  return object_value({{BP_KIND_CLUSTER,
                        make<bp_cluster>(function, pairs.data(), weights.data(), weights.size())}});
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

template <auto function> Value topology_from(Arguments &given) {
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
  const auto topology =
      make<bp_topology>(function, size, lengths.data(), entries.data(), weights.columns,
                        with_infinities(weights.entries).get(), meetings.entries.data());
  return object_value({{BP_KIND_TOPOLOGY, topology}});
}

} // namespace

Procedures constructor_procedures() {
  return {
      {"clusterFromMultiplicities", weighted<false>},
      {"clusterFromValues", weighted<true>},
      {"topologyFromExponents", topology_from<bp_topology_from_characteristic_exponents>},
      {"topologyFromSemigroups", topology_from<bp_topology_from_semigroups>},
  };
}

} // namespace basepoints
