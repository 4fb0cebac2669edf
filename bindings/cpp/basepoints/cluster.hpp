// Weighted clusters and what they determine.
#ifndef BASEPOINTS_CLUSTER_HPP
#define BASEPOINTS_CLUSTER_HPP

#include "ideal.hpp"

namespace basepoints {

struct FixedBranch {
    std::optional<std::size_t> meets;
    std::int64_t exponent;
};

struct FixedFactors {
    Ideal factors;
    Integers exponents;
};

struct Coordinates {
    Ideal minimal_polynomial;
    Ideal slopes;
    std::vector<bool> vertical;
};

struct Jump {
    Rational number;
    Extended multiplicity;
    Extended colength;
};

// Coefficients go from the constant one up, and each pole has its order.
struct ZetaFunction {
    std::vector<Rational> numerator;
    std::vector<Rational> denominator;
    std::vector<std::pair<Rational, int>> poles;
};

class Cluster {
  public:
    using Handle = detail::Handle<bp_cluster, bp_cluster_free>;

    explicit Cluster(Handle handle) : handle_(std::move(handle)) {}

    // Row p of `proximities` lists the points that p is proximate to.
    static Cluster from_multiplicities(const std::vector<Indices> &proximities, const Integers &multiplicities) {
        return weighted(bp_cluster_from_multiplicities, proximities, multiplicities);
    }
    static Cluster from_values(const std::vector<Indices> &proximities, const Integers &values) {
        return weighted(bp_cluster_from_values, proximities, values);
    }
    static Cluster from_json(const std::string &json) { return made(bp_cluster_from_json, detail::whole(json)); }

    [[nodiscard]] const bp_cluster *raw() const noexcept { return handle_.get(); }
    [[nodiscard]] std::size_t size() const { return bp_cluster_size(raw()); }
    [[nodiscard]] Integers values() const { return detail::buffer(size(), bp_cluster_values, raw()); }
    [[nodiscard]] Integers multiplicities() const { return detail::buffer(size(), bp_cluster_multiplicities, raw()); }
    [[nodiscard]] Integers excesses() const { return detail::buffer(size(), bp_cluster_excesses, raw()); }
    [[nodiscard]] Integers self_intersections() const { return detail::buffer(size(), bp_cluster_self_intersections, raw()); }
    [[nodiscard]] Integers canonical_divisor() const { return detail::buffer(size(), bp_cluster_canonical_divisor, raw()); }
    [[nodiscard]] Indices orbits() const { return detail::indices(detail::buffer(size(), bp_cluster_orbits, raw())); }
    [[nodiscard]] Matrix proximity_matrix() const { return detail::square(size(), bp_cluster_proximity_matrix, raw()); }
    [[nodiscard]] Matrix intersection_matrix() const { return detail::square(size(), bp_cluster_intersection_matrix, raw()); }

    // A satellite has two entries, its parent first.
    [[nodiscard]] std::vector<Indices> proximities() const {
        const Integers entries = detail::buffer(2 * size(), bp_cluster_proximities, raw());
        std::vector<Indices> all(size());
        for (std::size_t k = 0; k < entries.size(); k++) {
            if (const auto point = detail::index(entries[k])) {
                all[k / 2].push_back(*point);
            }
        }
        return all;
    }

    [[nodiscard]] std::vector<std::pair<std::size_t, std::size_t>> dual_graph() const {
        return detail::pairs<std::size_t>(detail::buffer(size() == 0 ? 0 : 2 * (size() - 1), bp_cluster_dual_graph, raw()));
    }

    [[nodiscard]] bool has_coordinates() const { return detail::holds(bp_cluster_has_coordinates, raw()); }
    [[nodiscard]] bool is_consistent() const { return detail::holds(bp_cluster_is_consistent, raw()); }
    [[nodiscard]] bool is_strictly_consistent() const { return detail::holds(bp_cluster_is_strictly_consistent, raw()); }
    [[nodiscard]] bool is_isomorphic_to(const Cluster &other) const { return detail::holds(bp_cluster_is_isomorphic_to, raw(), other.raw()); }

    [[nodiscard]] Cluster with_multiplicities(const Integers &weights) const { return made(bp_cluster_with_multiplicities, raw(), weights.data(), weights.size()); }
    [[nodiscard]] Cluster with_values(const Integers &weights) const { return made(bp_cluster_with_values, raw(), weights.data(), weights.size()); }
    [[nodiscard]] Cluster unloaded() const { return made(bp_cluster_unloaded, raw()); }
    [[nodiscard]] Cluster without_empty_points() const { return made(bp_cluster_without_empty_points, raw()); }
    Cluster operator+(const Cluster &other) const { return made(bp_cluster_add, raw(), other.raw()); }

    [[nodiscard]] Ring ring() const { return Ring(detail::make<Ring::Handle>(bp_cluster_ring, raw())); }

    [[nodiscard]] Coordinates coordinates(std::size_t point) const {
        Ideal::Handle root;
        Ideal::Handle slopes;
        const Integers vertical = detail::list(bp_cluster_coordinates, raw(), point, root.out(), slopes.out());
        return {Ideal(root), Ideal(slopes), {vertical.begin(), vertical.end()}};
    }

    [[nodiscard]] std::vector<FixedBranch> fixed_branches() const {
        const Integers entries = detail::buffer(2 * bp_cluster_fixed_branch_count(raw()), bp_cluster_fixed_branches, raw());
        std::vector<FixedBranch> all;
        for (const auto &[meets, exponent] : detail::pairs<std::int64_t>(entries)) {
            all.push_back({detail::index(meets), exponent});
        }
        return all;
    }

    [[nodiscard]] FixedFactors fixed_factors() const {
        Ideal::Handle factors;
        Integers exponents = detail::list(bp_cluster_fixed_factors, raw(), factors.out());
        return {Ideal(factors), std::move(exponents)};
    }

    [[nodiscard]] Ideal fixed_polynomial() const { return Ideal(detail::make<Ideal::Handle>(bp_cluster_fixed_polynomial, raw())); }
    [[nodiscard]] Ideal complete_ideal() const { return Ideal(detail::make<Ideal::Handle>(bp_cluster_complete_ideal, raw())); }

    // A row for each polynomial.
    [[nodiscard]] std::vector<std::vector<Extended>> values_of(const Ideal &polynomials) const {
        auto all = detail::rows(detail::extended(detail::make<detail::Numbers>(bp_cluster_values_of, raw(), polynomials.raw())), size());
        all.resize(polynomials.size());
        return all;
    }

    // Each factor's last point and exponent.
    [[nodiscard]] std::vector<std::pair<std::size_t, std::int64_t>> zariski_factors() const {
        return detail::pairs<std::size_t, std::int64_t>(detail::list(bp_cluster_zariski_factors, raw()));
    }
    [[nodiscard]] Cluster simple_factor(std::size_t point) const { return made(bp_cluster_simple_factor, raw(), point); }
    [[nodiscard]] Indices rees_valuations() const { return detail::indices(detail::list(bp_cluster_rees_valuations, raw())); }
    [[nodiscard]] Extended hilbert_samuel_multiplicity() const { return detail::quantity(bp_cluster_hilbert_samuel_multiplicity, raw()); }
    [[nodiscard]] Extended colength() const { return detail::quantity(bp_cluster_colength, raw()); }
    [[nodiscard]] Rational lojasiewicz_exponent() const { return detail::rational(bp_cluster_lojasiewicz_exponent, raw()); }
    [[nodiscard]] Rational log_canonical_threshold() const { return detail::rational(bp_cluster_log_canonical_threshold, raw()); }

    [[nodiscard]] std::vector<Jump> jumping_numbers(const Rational &below) const {
        detail::Numbers numbers;
        detail::Numbers drops;
        const auto colengths = detail::extended(detail::make<detail::Numbers>(bp_cluster_jumping_numbers, raw(), below.str().c_str(), numbers.out(), drops.out()));
        const auto multiplicities = detail::extended(drops);
        std::vector<Jump> all;
        for (const Rational &number : detail::rationals(numbers)) {
            all.push_back({number, multiplicities[all.size()], colengths[all.size()]});
        }
        return all;
    }

    [[nodiscard]] Cluster multiplier_cluster(const Rational &exponent) const { return made(bp_cluster_multiplier_cluster, raw(), exponent.str().c_str()); }
    [[nodiscard]] Ideal multiplier_ideal(const Rational &exponent) const {
        return Ideal(detail::make<Ideal::Handle>(bp_cluster_multiplier_ideal, raw(), exponent.str().c_str()));
    }

    [[nodiscard]] ZetaFunction topological_zeta_function() const {
        detail::Numbers top;
        detail::Numbers bottom;
        const auto poles = detail::rationals(detail::make<detail::Numbers>(bp_cluster_topological_zeta_function, raw(), top.out(), bottom.out()));
        ZetaFunction zeta{detail::rationals(top), detail::rationals(bottom), {}};
        for (const auto &pole : detail::rows(poles, 2)) {
            zeta.poles.emplace_back(pole[0], std::stoi(pole[1].numerator));
        }
        return zeta;
    }

    [[nodiscard]] std::string to_json() const { return detail::text(bp_cluster_to_json, raw()); }
    [[nodiscard]] std::string table(std::size_t first_index = 0) const { return detail::text(bp_cluster_table, raw(), first_index); }
    // The options are such as "diagram=enriques" and "format=tikz".
    [[nodiscard]] std::string picture(const std::vector<std::string> &options = {}) const {
        return detail::text(bp_cluster_picture, raw(), detail::pointers(options).data(), options.size());
    }
    friend std::ostream &operator<<(std::ostream &stream, const Cluster &cluster) { return stream << cluster.table(); }

  private:
    template <class... Arguments> static Cluster made(Arguments... arguments) { return Cluster(detail::make<Handle>(arguments...)); }

    template <class Function> static Cluster weighted(Function function, const std::vector<Indices> &proximities, const Integers &weights) {
        Integers entries;
        for (const Indices &row : proximities) {
            if (row.size() > 2 || weights.size() != proximities.size()) {
                throw Error(BP_ERROR_INVALID_CLUSTER, "each point needs one weight and at most two proximities");
            }
            const std::size_t end = entries.size() + 2;
            entries.insert(entries.end(), row.begin(), row.end());
            entries.resize(end, -1);
        }
        return made(function, entries.data(), weights.data(), proximities.size());
    }

    Handle handle_;
};

// The other method is "puiseux".
inline Cluster base_points(const Ideal &ideal, const std::string &method = "blow-up") {
    return Cluster(detail::make<Cluster::Handle>(bp_ideal_base_points_by, ideal.raw(), method.c_str()));
}

} // namespace basepoints

#endif
