// Branches and topological data.
#include "calls.hpp" // First, so that this file can be included alone.
#ifndef BASEPOINTS_CURVE_HPP
#define BASEPOINTS_CURVE_HPP

#include "cluster.hpp"

namespace basepoints {

class Topology : public detail::bases::OfTopology {
  public:
    using Handle = detail::Handle<bp_topology, bp_topology_free>;
    // A row for each branch, with an entry for each generator.
    using Multiplicities = std::vector<std::vector<Extended>>;

    explicit Topology(const Handle &handle) : OfTopology(BP_KIND_TOPOLOGY, handle.shared()) {}

    static Topology from_characteristic_exponents(const Matrix &exponents, const Multiplicities &multiplicities, const Matrix &intersections) {
        return described(bp_topology_from_characteristic_exponents, exponents, multiplicities, intersections);
    }
    static Topology from_semigroups(const Matrix &semigroups, const Multiplicities &multiplicities, const Matrix &intersections) {
        return described(bp_topology_from_semigroups, semigroups, multiplicities, intersections);
    }
    static Topology from_json(const std::string &json) { return Topology(detail::make<Handle>(bp_topology_from_json, detail::whole(json))); }

    [[nodiscard]] const bp_topology *raw() const noexcept { return static_cast<const bp_topology *>(pointer()); }
    [[nodiscard]] std::size_t size() const { return bp_topology_size(raw()); }
    [[nodiscard]] std::size_t generator_count() const { return bp_topology_generator_count(raw()); }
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
};

class Curve : public detail::bases::OfCurve {
  public:
    using Handle = detail::Handle<bp_curve, bp_curve_free>;

    explicit Curve(const Handle &handle) : OfCurve(BP_KIND_CURVE, handle.shared()) {}

    // From equations, or a parametrisation such as "x = t^2, y = t^3". Without a ring, the text tells it.
    static Curve from_text(const std::string &text, const Ring &ring = {}) { return detail::run_in<Curve>(ring.raw(), "branches", text); }

    [[nodiscard]] const bp_curve *raw() const noexcept { return static_cast<const bp_curve *>(pointer()); }
    [[nodiscard]] std::size_t size() const { return bp_curve_size(raw()); }
    [[nodiscard]] Ring ring() const { return Ring(detail::make<Ring::Handle>(bp_curve_ring, raw())); }
};

} // namespace basepoints

#endif
