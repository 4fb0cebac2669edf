// Generated from src/operations by tools/generate. Do not edit it.
//
// The structs that operations return, and the definitions of operations.hpp.
#ifndef BASEPOINTS_CALLS_HPP
#define BASEPOINTS_CALLS_HPP

#include "adapters.hpp"

namespace basepoints {

// A complex branch of the fixed part.
struct FixedBranch {
    // The point whose exceptional curve it meets; none if the cluster is empty.
    std::optional<std::size_t> meets;
    // Its exponent in the fixed part.
    std::int64_t exponent;
};

// A jumping number.
struct Jump {
    // The exponent at which the multiplier ideal shrinks.
    Rational number;
    // The dimension of the quotient of the two ideals.
    Extended multiplicity;
    // The colength of the smaller one.
    Extended colength;
};

namespace detail {

inline FixedBranch read(As<FixedBranch>, const bp_value *value) {
    return {item<std::optional<std::size_t>>(value, 0), item<std::int64_t>(value, 1)};
}

inline Jump read(As<Jump>, const bp_value *value) {
    return {item<Rational>(value, 0), item<Extended>(value, 1), item<Extended>(value, 2)};
}

} // namespace detail

namespace detail::bases {

inline Cluster OfCluster::base_points(const std::string &method) const {
    return run<Cluster>("base_points", *this, method);
}

inline std::vector<Stage> OfTopology::stages() const {
    return run<std::vector<Stage>>("stages", *this);
}

inline Integers OfCluster::values() const {
    return run<Integers>("virtual_values", *this);
}

inline Integers OfCluster::multiplicities() const {
    return run<Integers>("virtual_multiplicities", *this);
}

inline Integers OfCluster::excesses() const {
    return run<Integers>("excesses", *this);
}

inline std::vector<Indices> OfCluster::proximities() const {
    return run<std::vector<Indices>>("proximities", *this);
}

inline Matrix OfCluster::proximity_matrix() const {
    return run<Matrix>("proximity_matrix", *this);
}

inline Matrix OfCluster::intersection_matrix() const {
    return run<Matrix>("intersection_matrix", *this);
}

inline Integers OfCluster::self_intersections() const {
    return run<Integers>("self_intersections", *this);
}

inline std::vector<std::pair<std::size_t, std::size_t>> OfCluster::dual_graph() const {
    return run<std::vector<std::pair<std::size_t, std::size_t>>>("dual_graph", *this);
}

inline Integers OfCluster::canonical_divisor() const {
    return run<Integers>("canonical_divisor", *this);
}

inline Indices OfCluster::orbits() const {
    return run<Indices>("orbits", *this);
}

inline Coordinates OfCluster::coordinates(std::size_t index) const {
    return run<Coordinates>("coordinates", *this, index);
}

inline Ideal OfCluster::fixed_polynomial() const {
    return run<Ideal>("fixed_polynomial", *this);
}

inline std::vector<FixedBranch> OfCluster::fixed_branches() const {
    return run<std::vector<FixedBranch>>("fixed_branches", *this);
}

inline Curve OfCurve::branches() const {
    return run<Curve>("branches", *this);
}

inline Curve OfIdeal::parametrised_branch() const {
    return run<Curve>("parametrised_branch", *this);
}

inline Topology OfCluster::generic_element() const {
    return run<Topology>("generic_element", *this);
}

inline Extended OfIdeal::intersection_number(const Ideal &with) const {
    return run<Extended>("intersection_number", *this, with);
}

inline std::vector<std::pair<std::int64_t, std::int64_t>> OfIdeal::newton_polygon() const {
    return run<std::vector<std::pair<std::int64_t, std::int64_t>>>("newton_polygon", *this);
}

inline Topology OfTopology::topology() const {
    return run<Topology>("topology", *this);
}

inline std::uint64_t OfCurve::separating_order(std::size_t branch) const {
    return run<std::uint64_t>("separating_order", *this, branch);
}

inline Indices OfCurve::conjugates(std::size_t branch) const {
    return run<Indices>("conjugates", *this, branch);
}

inline Integers OfTopology::characteristic_exponents(std::size_t branch) const {
    return run<Integers>("characteristic_exponents", *this, branch);
}

inline std::vector<std::pair<std::int64_t, std::int64_t>> OfTopology::puiseux_pairs(std::size_t branch) const {
    return run<std::vector<std::pair<std::int64_t, std::int64_t>>>("puiseux_pairs", *this, branch);
}

inline Integers OfTopology::multiplicity_sequence(std::size_t branch) const {
    return run<Integers>("multiplicity_sequence", *this, branch);
}

inline Integers OfTopology::semigroup(std::size_t branch) const {
    return run<Integers>("semigroup", *this, branch);
}

inline std::int64_t OfTopology::conductor(std::size_t branch) const {
    return run<std::int64_t>("conductor", *this, branch);
}

inline std::vector<std::vector<Extended>> OfTopology::multiplicities() const {
    return run<std::vector<std::vector<Extended>>>("branch_multiplicities", *this);
}

inline Matrix OfTopology::intersection_matrix() const {
    return run<Matrix>("branch_intersections", *this);
}

inline std::int64_t OfTopology::delta() const {
    return run<std::int64_t>("delta_invariant", *this);
}

inline std::int64_t OfTopology::milnor_number() const {
    return run<std::int64_t>("milnor_number", *this);
}

inline Cluster OfTopology::singular_points() const {
    return run<Cluster>("singular_points", *this);
}

inline Ideal OfIdeal::integral_closure() const {
    return run<Ideal>("integral_closure", *this);
}

inline Ideal OfCluster::complete_ideal() const {
    return run<Ideal>("complete_ideal", *this);
}

inline Ideal OfCluster::multiplier_ideal(const Rational &at) const {
    return run<Ideal>("multiplier_ideal", *this, at);
}

inline Cluster OfCluster::multiplier_cluster(const Rational &at) const {
    return run<Cluster>("multiplier_cluster", *this, at);
}

inline bool OfIdeal::is_integral_over(const Ideal &ideal) const {
    return run<bool>("is_integral_over", *this, ideal);
}

inline bool OfIdeal::is_integrally_closed() const {
    return run<bool>("is_integrally_closed", *this);
}

inline bool OfIdeal::is_reduction_of(const Ideal &of) const {
    return run<bool>("is_reduction_of", *this, of);
}

inline std::int64_t OfCluster::ideal_order() const {
    return run<std::int64_t>("ideal_order", *this);
}

inline Extended OfCluster::hilbert_samuel_multiplicity() const {
    return run<Extended>("hilbert_samuel_multiplicity", *this);
}

inline Extended OfCluster::colength() const {
    return run<Extended>("colength", *this);
}

inline std::int64_t OfIdeal::mixed_multiplicity(const Ideal &with) const {
    return run<std::int64_t>("mixed_multiplicity", *this, with);
}

inline Rational OfCluster::lojasiewicz_exponent() const {
    return run<Rational>("lojasiewicz_exponent", *this);
}

inline Rational OfCluster::log_canonical_threshold() const {
    return run<Rational>("log_canonical_threshold", *this);
}

inline std::vector<Jump> OfCluster::jumping_numbers(const Rational &below) const {
    return run<std::vector<Jump>>("jumping_numbers", *this, below);
}

inline ZetaFunction OfCluster::topological_zeta_function() const {
    return run<ZetaFunction>("topological_zeta_function", *this);
}

inline std::vector<std::pair<std::size_t, std::int64_t>> OfCluster::zariski_factors() const {
    return run<std::vector<std::pair<std::size_t, std::int64_t>>>("zariski_factors", *this);
}

inline Cluster OfCluster::simple_factor(std::size_t index) const {
    return run<Cluster>("simple_factor", *this, index);
}

inline Indices OfCluster::rees_valuations() const {
    return run<Indices>("rees_valuations", *this);
}

inline Cluster OfCluster::unloaded() const {
    return run<Cluster>("unloaded", *this);
}

inline bool OfCluster::is_isomorphic_to(const Cluster &with) const {
    return run<bool>("is_isomorphic", *this, with);
}

inline Cluster OfCluster::with_multiplicities(const Integers &weights) const {
    return run<Cluster>("with_multiplicities", *this, weights);
}

inline Cluster OfCluster::with_values(const Integers &weights) const {
    return run<Cluster>("with_values", *this, weights);
}

inline Cluster OfCluster::without_empty_points() const {
    return run<Cluster>("without_empty_points", *this);
}

inline bool OfCluster::is_consistent() const {
    return run<bool>("is_consistent", *this);
}

inline bool OfCluster::is_strictly_consistent() const {
    return run<bool>("is_strictly_consistent", *this);
}

inline bool OfCluster::has_coordinates() const {
    return run<bool>("has_coordinates", *this);
}

} // namespace detail::bases

inline bool operator==(const Cluster &cluster, const Cluster &with) {
    return detail::run<bool>("is_equal", cluster, with);
}

inline bool operator!=(const Cluster &cluster, const Cluster &with) {
    return !(cluster == with);
}

} // namespace basepoints

#endif
