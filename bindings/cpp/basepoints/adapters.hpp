// Objects as results, and the functions whose form is not the one that the table gives.
#include "calls.hpp" // First, so that this file can be included alone.
#ifndef BASEPOINTS_ADAPTERS_HPP
#define BASEPOINTS_ADAPTERS_HPP

#include "curve.hpp"
#include "forms.hpp"

#include <algorithm>

namespace basepoints {

struct FixedFactors {
    Ideal factors;
    Integers exponents;
};

// A slope for each point after the origin, which is 0 where it is vertical.
struct Coordinates {
    Ideal minimal_polynomial;
    Ideal slopes;
    std::vector<bool> vertical;
};

// Coefficients go from the constant one up, and each pole has its order.
struct ZetaFunction {
    std::vector<Rational> numerator;
    std::vector<Rational> denominator;
    std::vector<std::pair<Rational, int>> poles;
};

struct Stage {
    std::string name;
    Cluster cluster;
    // A row for each generator.
    std::vector<std::vector<Extended>> generator_values;
    std::vector<std::optional<std::size_t>> previous;
    Indices dropped;
};

namespace detail {

inline Ideal read(As<Ideal>, const bp_value *value) { return Ideal(make<Ideal::Handle>(bp_value_to_ideal, value)); }
inline Cluster read(As<Cluster>, const bp_value *value) { return Cluster(make<Cluster::Handle>(bp_value_to_cluster, value)); }
inline Curve read(As<Curve>, const bp_value *value) { return Curve(make<Curve::Handle>(bp_value_to_curve, value)); }
inline Topology read(As<Topology>, const bp_value *value) { return Topology(make<Topology::Handle>(bp_value_to_topology, value)); }
inline Forms read(As<Forms>, const bp_value *value) {
    return bp_value_kind(value) == BP_KIND_IDEAL ? Forms(read(As<Ideal>{}, value)) : Forms(make<Forms::Handle>(bp_value_to_forms, value));
}

// Polynomials of one ring as the generators of an ideal, with 0 for a missing one.
inline Ideal joined(const std::vector<std::optional<Ideal>> &polynomials, const Ring &ring) {
    std::vector<std::string> texts;
    texts.reserve(polynomials.size());
    for (const auto &polynomial : polynomials) {
        texts.push_back(polynomial ? polynomial->str() : "0");
    }
    return Ideal::from_texts(texts, ring);
}

// The values of polynomials, where a missing row is that of 0.
using ValueRows = std::vector<std::optional<Integers>>;

inline std::vector<std::vector<Extended>> filled(const ValueRows &rows, std::size_t width) {
    std::vector<std::vector<Extended>> all;
    for (const auto &row : rows) {
        all.push_back(row ? std::vector<Extended>(row->begin(), row->end()) : std::vector<Extended>(width));
    }
    return all;
}

inline Coordinates read(As<Coordinates>, const bp_value *value) {
    const auto root = item<Ideal>(value, 1);
    const auto slopes = item<std::vector<std::optional<Ideal>>>(value, 0);
    std::vector<bool> vertical(slopes.size());
    std::transform(slopes.begin(), slopes.end(), vertical.begin(), std::logical_not());
    return {root, joined(slopes, root.ring()), vertical};
}

inline ZetaFunction read(As<ZetaFunction>, const bp_value *value) {
    return {item<std::vector<Rational>>(value, 0), item<std::vector<Rational>>(value, 1), item<decltype(ZetaFunction::poles)>(value, 2)};
}

inline Stage read(As<Stage>, const bp_value *value) {
    const auto cluster = item<Cluster>(value, 1);
    return {item<std::string>(value, 0), cluster, filled(item<ValueRows>(value, 2), cluster.size()), item<decltype(Stage::previous)>(value, 3), item<Indices>(value, 4)};
}

// The members of a record, which are polynomials in one ring, as the generators of an ideal.
struct Joined {
    Ideal ideal;
};

inline Joined read(As<Joined>, const bp_value *value) {
    return {joined({item<Ideal>(value, 0), item<Ideal>(value, 1), item<Ideal>(value, 2)}, item<Ideal>(value, 0).ring())};
}

inline Ideal bases::OfCurve::parametrisation(std::size_t branch, const std::optional<std::uint64_t> &order) const {
    return run<Joined>("parametrisation", *this, branch, order).ideal;
}

inline std::vector<std::vector<Extended>> bases::OfCluster::values_of(const Ideal &of) const {
    const Cluster cluster = base_points();
    return filled(run<ValueRows>("values_of", cluster, of), cluster.size());
}

inline FixedFactors bases::OfCluster::fixed_factors() const {
    const Cluster cluster = base_points();
    std::vector<std::optional<Ideal>> factors;
    Integers exponents;
    for (auto &[factor, exponent] : run<std::vector<std::pair<Ideal, std::int64_t>>>("fixed_factors", cluster)) {
        factors.emplace_back(std::move(factor));
        exponents.push_back(exponent);
    }
    return {joined(factors, cluster.ring()), exponents};
}

} // namespace detail

inline Cluster base_points(const Ideal &ideal, const std::string &method = "blow-up") { return ideal.base_points(method); }
inline Cluster base_points(const Topology &topology) { return topology.base_points(); }
inline Curve branches(const Ideal &ideal) { return ideal.branches(); }
inline Topology generic_element(const Cluster &cluster) { return cluster.generic_element(); }
inline std::vector<Stage> stages(const Ideal &ideal) { return ideal.stages(); }
inline std::vector<Stage> stages(const Topology &topology) { return topology.stages(); }

} // namespace basepoints

#endif
