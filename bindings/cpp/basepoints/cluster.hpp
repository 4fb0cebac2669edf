// Weighted clusters.
#include "calls.hpp" // First, so that this file can be included alone.
#ifndef BASEPOINTS_CLUSTER_HPP
#define BASEPOINTS_CLUSTER_HPP

#include "ideal.hpp"

#include <string_view>

namespace basepoints {

class Cluster : public detail::bases::OfIdeal {
  public:
    using Handle = detail::Handle<bp_cluster, bp_cluster_free>;

    explicit Cluster(const Handle &handle) : OfIdeal(BP_KIND_CLUSTER, handle.shared()) {}

    // Row p of `proximities` lists the points that p is proximate to.
    static Cluster from_multiplicities(const std::vector<Indices> &proximities, const Integers &multiplicities) {
        return weighted(bp_cluster_from_multiplicities, proximities, multiplicities);
    }
    static Cluster from_values(const std::vector<Indices> &proximities, const Integers &values) {
        return weighted(bp_cluster_from_values, proximities, values);
    }
    static Cluster from_json(const std::string &json) { return Cluster(detail::make<Handle>(bp_cluster_from_json, detail::whole(json))); }

    [[nodiscard]] const bp_cluster *raw() const noexcept { return static_cast<const bp_cluster *>(pointer()); }
    [[nodiscard]] std::size_t size() const { return bp_cluster_size(raw()); }
    [[nodiscard]] Ring ring() const { return Ring(detail::make<Ring::Handle>(bp_cluster_ring, raw())); }
    // The base points of two ideals add up to those of their product.
    Cluster operator+(const Cluster &other) const { return detail::run<Cluster>("add", *this, other); }

    [[nodiscard]] std::string to_json() const { return detail::text(bp_cluster_to_json, raw()); }
    [[nodiscard]] std::string table(std::size_t first_index = 0) const { return detail::text(bp_cluster_table, raw(), first_index); }
    // The options are such as "diagram=enriques" and "format=tikz".
    [[nodiscard]] std::string picture(const std::vector<std::string> &options = {}) const {
        return detail::text(bp_cluster_picture, raw(), detail::pointers(options).data(), options.size());
    }
    friend std::ostream &operator<<(std::ostream &stream, const Cluster &cluster) { return stream << cluster.table(); }

  private:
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
        return Cluster(detail::make<Handle>(function, entries.data(), weights.data(), proximities.size()));
    }
};

} // namespace basepoints

template <> struct std::hash<basepoints::Cluster> {
    std::size_t operator()(const basepoints::Cluster &cluster) const {
        const basepoints::Integers weights = cluster.multiplicities();
        return std::hash<std::string_view>()({reinterpret_cast<const char *>(weights.data()), weights.size() * sizeof(std::int64_t)});
    }
};

#endif
