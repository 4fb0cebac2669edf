// Complete ideals, multiplier ideals and the numerical invariants of a cluster.
#include "procedures.hpp"

namespace basepoints {
namespace {

template <auto function> Value integer_invariant(const Arguments &given) {
  return bigint_value(rationals(function, given[0].cluster().get()).at(0));
}

template <auto function> Value rational_invariant(const Arguments &given) {
  return number_value(rationals(function, given[0].cluster().get()).at(0));
}

Value complete_ideal(const Arguments &given) {
  return ideal_value(make<bp_ideal>(bp_cluster_complete_ideal, given[0].cluster().get()));
}

Value multiplier_ideal(const Arguments &given) {
  const auto cluster = given[0].cluster();
  return ideal_value(
      make<bp_ideal>(bp_cluster_multiplier_ideal, cluster.get(), given[1].rational().c_str()));
}

Value multiplier_cluster(const Arguments &given) {
  const auto cluster = given[0].cluster();
  return object_value(
      make<bp_cluster>(bp_cluster_multiplier_cluster, cluster.get(), given[1].rational().c_str()));
}

Value zariski_factors(const Arguments &given) {
  return pairs_value(from_one(rationals(bp_cluster_zariski_factors, given[0].cluster().get()), 2));
}

Value simple_factor(const Arguments &given) {
  const auto cluster = given[0].cluster();
  const size_t point = given[1].index(bp_cluster_size(cluster.get()), "point");
  return object_value(make<bp_cluster>(bp_cluster_simple_factor, cluster.get(), point));
}

Value rees_valuations(const Arguments &given) {
  return vector_value(from_one(rationals(bp_cluster_rees_valuations, given[0].cluster().get())));
}

Value jumping_numbers(const Arguments &given) {
  const auto cluster = given[0].cluster();
  const ring base = coefficient_ring();
  Handle<bp_numbers> numbers;
  Handle<bp_numbers> multiplicities;
  Handle<bp_numbers> colengths;
  call(bp_cluster_jumping_numbers, cluster.get(), given[1].rational().c_str(), Into(numbers).slot(),
       Into(multiplicities).slot(), Into(colengths).slot());
  return list_of(constants_value(from_library(numbers), base),
                 vector_value(from_library(multiplicities)), vector_value(from_library(colengths)));
}

Value zeta_function(const Arguments &given) {
  Handle<bp_numbers> numerator;
  Handle<bp_numbers> denominator;
  Handle<bp_numbers> poles;
  call(bp_cluster_topological_zeta_function, given[0].cluster().get(), Into(numerator).slot(),
       Into(denominator).slot(), Into(poles).slot());
  const Rationals pairs = from_library(poles);
  return list_of(univariate_value(from_library(numerator)),
                 univariate_value(from_library(denominator)),
                 constants_value(column_of(pairs, 2, 0), coefficient_ring()),
                 vector_value(column_of(pairs, 2, 1)));
}

} // namespace

Procedures invariant_procedures() {
  return {
      {"completeIdeal", complete_ideal},
      {"multiplierIdeal", multiplier_ideal},
      {"multiplierCluster", multiplier_cluster},
      {"zariskiFactors", zariski_factors},
      {"simpleFactor", simple_factor},
      {"reesValuations", rees_valuations},
      {"hilbertSamuelMultiplicity", integer_invariant<bp_cluster_hilbert_samuel_multiplicity>},
      {"closureColength", integer_invariant<bp_cluster_colength>},
      {"lojasiewiczExponent", rational_invariant<bp_cluster_lojasiewicz_exponent>},
      {"logCanonicalThreshold", rational_invariant<bp_cluster_log_canonical_threshold>},
      {"jumpingNumbers", jumping_numbers},
      {"topologicalZetaFunction", zeta_function},
  };
}

} // namespace basepoints
