// Branches, topological data and the stages of the paper's algorithm.
#ifndef BASEPOINTS_CURVE_HPP
#define BASEPOINTS_CURVE_HPP

#include "cluster.hpp"

namespace basepoints {

class Topology {
  public:
    using Handle = detail::Handle<bp_topology, bp_topology_free>;
    // A row for each branch, with an entry for each generator.
    using Multiplicities = std::vector<std::vector<Extended>>;

    explicit Topology(Handle handle) : handle_(std::move(handle)) {}

    static Topology from_characteristic_exponents(const Matrix &exponents, const Multiplicities &multiplicities, const Matrix &intersections) {
        return described(bp_topology_from_characteristic_exponents, exponents, multiplicities, intersections);
    }
    static Topology from_semigroups(const Matrix &semigroups, const Multiplicities &multiplicities, const Matrix &intersections) {
        return described(bp_topology_from_semigroups, semigroups, multiplicities, intersections);
    }
    static Topology from_json(const std::string &json) { return Topology(detail::make<Handle>(bp_topology_from_json, detail::whole(json))); }

    [[nodiscard]] const bp_topology *raw() const noexcept { return handle_.get(); }
    [[nodiscard]] std::size_t size() const { return bp_topology_size(raw()); }
    [[nodiscard]] std::size_t generator_count() const { return bp_topology_generator_count(raw()); }
    [[nodiscard]] Matrix intersection_matrix() const { return detail::square(size(), bp_topology_intersection_matrix, raw()); }
    [[nodiscard]] Multiplicities multiplicities() const {
        return detail::rows(detail::extended(detail::make<detail::Numbers>(bp_topology_multiplicities, raw())), generator_count());
    }
    [[nodiscard]] Integers characteristic_exponents(std::size_t branch) const { return detail::list(bp_topology_characteristic_exponents, raw(), branch); }
    [[nodiscard]] Integers multiplicity_sequence(std::size_t branch) const { return detail::list(bp_topology_multiplicity_sequence, raw(), branch); }
    [[nodiscard]] Integers semigroup(std::size_t branch) const { return detail::list(bp_topology_semigroup, raw(), branch); }
    [[nodiscard]] std::int64_t conductor(std::size_t branch) const { return detail::list(bp_topology_conductor, raw(), branch).at(0); }
    [[nodiscard]] std::vector<std::pair<std::int64_t, std::int64_t>> puiseux_pairs(std::size_t branch) const {
        return detail::pairs<std::int64_t>(detail::list(bp_topology_puiseux_pairs, raw(), branch));
    }
    [[nodiscard]] std::int64_t delta() const { return detail::list(bp_topology_delta, raw()).at(0); }
    [[nodiscard]] std::int64_t milnor_number() const { return detail::list(bp_topology_milnor_number, raw()).at(0); }
    [[nodiscard]] Cluster singular_points() const { return Cluster(detail::make<Cluster::Handle>(bp_topology_singular_points, raw())); }
    [[nodiscard]] std::string to_json() const { return detail::text(bp_topology_to_json, raw()); }

  private:
    template <class Function>
    static Topology described(Function function, const Matrix &lists, const Multiplicities &multiplicities, const Matrix &intersections) {
        const std::size_t size = lists.size();
        const std::size_t generators = multiplicities.empty() ? 0 : multiplicities[0].size();
        Integers lengths;
        Integers tops;
        Integers bottoms;
        for (std::size_t k = 0; k < size; k++) {
            if (multiplicities.size() != size || intersections.size() != size || multiplicities[k].size() != generators || intersections[k].size() != size) {
                throw Error(BP_ERROR_INVALID_TOPOLOGY, "each branch needs a full row of multiplicities and of intersection numbers");
            }
            lengths.push_back(static_cast<std::int64_t>(lists[k].size()));
            for (const Extended &multiplicity : multiplicities[k]) {
                tops.push_back(multiplicity.value_or(1));
                bottoms.push_back(multiplicity ? 1 : 0);
            }
        }
        const auto table = detail::make<detail::Numbers>(bp_numbers_from_int64, tops.data(), bottoms.data(), tops.size());
        return Topology(detail::make<Handle>(function, size, lengths.data(), detail::flat(lists).data(), generators, table.get(), detail::flat(intersections).data()));
    }

    Handle handle_;
};

class Curve {
  public:
    using Handle = detail::Handle<bp_curve, bp_curve_free>;

    explicit Curve(Handle handle) : handle_(std::move(handle)) {}

    [[nodiscard]] const bp_curve *raw() const noexcept { return handle_.get(); }
    [[nodiscard]] std::size_t size() const { return bp_curve_size(raw()); }
    [[nodiscard]] Topology topology() const { return Topology(detail::make<Topology::Handle>(bp_curve_topology, raw())); }
    [[nodiscard]] Indices conjugates(std::size_t branch) const { return detail::indices(detail::list(bp_curve_conjugates, raw(), branch)); }

    [[nodiscard]] std::uint64_t separating_order(std::size_t branch) const {
        std::uint64_t order = 0;
        detail::call(bp_curve_separating_order, raw(), branch, &order);
        return order;
    }

    // x(t), y(t) and the minimal polynomial of r.
    [[nodiscard]] Ideal parametrisation(std::size_t branch, std::uint64_t order) const {
        return Ideal(detail::make<Ideal::Handle>(bp_curve_parametrisation, raw(), branch, order));
    }

  private:
    Handle handle_;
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

template <class... Arguments> std::vector<Stage> stages(Arguments... arguments) {
    const auto handle = make<Handle<bp_stages, bp_stages_free>>(arguments...);
    const bp_stages *raw = handle.get();
    std::vector<Stage> all;
    for (std::size_t k = 0; k < bp_stages_size(raw); k++) {
        const Cluster cluster(make<Cluster::Handle>(bp_stages_cluster, raw, k));
        const auto values = extended(make<Numbers>(bp_stages_generator_values, raw, k));
        all.push_back({text(bp_stages_name, raw, k), cluster, rows(values, cluster.size()), {}, indices(list(bp_stages_dropped, raw, k))});
        for (const std::int64_t entry : buffer(cluster.size(), bp_stages_previous, raw, k)) {
            all.back().previous.push_back(index(entry));
        }
    }
    return all;
}

} // namespace detail

inline Curve branches(const Ideal &ideal) { return Curve(detail::make<Curve::Handle>(bp_ideal_branches, ideal.raw())); }
inline Cluster base_points(const Topology &topology) { return Cluster(detail::make<Cluster::Handle>(bp_topology_base_points, topology.raw())); }
inline Topology generic_element(const Cluster &cluster) { return Topology(detail::make<Topology::Handle>(bp_cluster_generic_element, cluster.raw())); }
inline std::vector<Stage> stages(const Ideal &ideal) { return detail::stages(bp_ideal_stages, ideal.raw()); }
inline std::vector<Stage> stages(const Topology &topology) { return detail::stages(bp_topology_stages, topology.raw()); }

} // namespace basepoints

#endif
