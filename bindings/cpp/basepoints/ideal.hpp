// Rings and ideals.
#include "calls.hpp" // First, so that this file can be included alone.
#ifndef BASEPOINTS_IDEAL_HPP
#define BASEPOINTS_IDEAL_HPP

#include "operations.hpp"

namespace basepoints {

class Ring {
  public:
    using Handle = detail::Handle<bp_ring, bp_ring_free>;

    // Q[x, y].
    Ring() = default;
    explicit Ring(Handle handle) : handle_(std::move(handle)) {}
    // Over Q, or over a field such as "a^2 - 2", "GF(7)", "QQ(s, t)" or "GF(2)[a]/(a^2 + a + 1)".
    Ring(const std::string &x, const std::string &y, const std::optional<std::string> &field = {})
        : handle_(detail::make<Handle>(bp_ring_new, x.c_str(), y.c_str(), field ? detail::whole(*field) : nullptr)) {}
    // The minimal polynomial's coefficients go from the constant one up.
    Ring(const std::string &x, const std::string &y, const std::string &generator, const std::vector<Rational> &coefficients)
        : handle_(detail::make<Handle>(bp_ring_from_coefficients, x.c_str(), y.c_str(), generator.c_str(), detail::numbers(coefficients).get())) {}

    static Ring infer(const std::vector<std::string> &texts, const std::optional<std::string> &field = {}) {
        return Ring(detail::make<Handle>(bp_ring_infer, detail::pointers(texts).data(), texts.size(), field ? detail::whole(*field) : nullptr));
    }

    [[nodiscard]] const bp_ring *raw() const noexcept { return handle_.get(); }
    [[nodiscard]] std::string field() const { return detail::text(bp_ring_field, raw()); }
    [[nodiscard]] std::vector<std::string> parameters() const { return detail::words(detail::text(bp_ring_parameters, raw())); }
    [[nodiscard]] std::uint64_t characteristic() const { return bp_ring_characteristic(raw()); }
    [[nodiscard]] std::size_t field_degree() const { return bp_ring_field_degree(raw()); }
    // The two variables, and then the field's generator if it has one.
    [[nodiscard]] std::vector<std::string> names() const { return detail::words(detail::text(bp_ring_names, raw())); }
    [[nodiscard]] std::vector<Rational> minimal_polynomial() const {
        return detail::rationals(detail::make<detail::Numbers>(bp_ring_minimal_polynomial, raw()));
    }

  private:
    Handle handle_;
};

// A coefficient with the exponents of the two variables and of the field's generator.
struct Term {
    Rational coefficient;
    std::int64_t x = 0;
    std::int64_t y = 0;
    std::int64_t generator = 0;
};

using Polynomial = std::vector<Term>;

// A list of polynomials. A single polynomial is an ideal with one generator.
class Ideal : public detail::bases::OfIdeal {
  public:
    using Handle = detail::Handle<bp_ideal, bp_ideal_free>;

    explicit Ideal(const Handle &handle) : OfIdeal(BP_KIND_IDEAL, handle.shared()) {}
    explicit Ideal(const std::string &text, const Ring &ring = {}) : Ideal(detail::make<Handle>(bp_ideal_parse, ring.raw(), detail::whole(text))) {}

    static Ideal from_texts(const std::vector<std::string> &generators, const Ring &ring = {}) {
        return Ideal(detail::make<Handle>(bp_ideal_parse_generators, ring.raw(), detail::pointers(generators).data(), generators.size()));
    }

    static Ideal from_terms(const std::vector<Polynomial> &generators, const Ring &ring = {}) {
        Integers monomials;
        std::vector<Rational> coefficients;
        for (std::size_t k = 0; k < generators.size(); k++) {
            for (const Term &term : generators[k]) {
                monomials.insert(monomials.end(), {static_cast<std::int64_t>(k), term.x, term.y, term.generator});
                coefficients.push_back(term.coefficient);
            }
        }
        return Ideal(detail::make<Handle>(bp_ideal_from_terms, ring.raw(), generators.size(), monomials.data(), coefficients.size(), detail::numbers(coefficients).get()));
    }

    [[nodiscard]] const bp_ideal *raw() const noexcept { return static_cast<const bp_ideal *>(pointer()); }
    [[nodiscard]] std::size_t size() const { return bp_ideal_size(raw()); }
    [[nodiscard]] Ring ring() const { return Ring(detail::make<Ring::Handle>(bp_ideal_ring, raw())); }
    [[nodiscard]] std::string str() const { return detail::text(bp_ideal_to_text, raw()); }

    // The same polynomials, with every operation working at a point such as "1, -2/3" and not at the origin.
    [[nodiscard]] Ideal at(const std::string &point) const { return Ideal(detail::make<Handle>(bp_ideal_at, raw(), Ideal(point, ring()).raw())); }
    [[nodiscard]] Ideal at(const Rational &x, const Rational &y) const { return at(x.str() + ", " + y.str()); }

    [[nodiscard]] std::vector<Polynomial> generators() const {
        Integers monomials(4 * bp_ideal_term_count(raw()));
        const auto coefficients = detail::make<detail::Numbers>(bp_ideal_terms, raw(), monomials.data(), monomials.size());
        std::vector<Polynomial> all(size());
        const std::int64_t *row = monomials.data();
        for (const Rational &coefficient : detail::rationals(coefficients)) {
            all[static_cast<std::size_t>(row[0])].push_back({coefficient, row[1], row[2], row[3]});
            row += 4;
        }
        return all;
    }

    friend std::ostream &operator<<(std::ostream &stream, const Ideal &ideal) { return stream << ideal.str(); }
};

// The two coordinates of the point at which the ideals and clusters of a ring lie.
inline Ideal centre(const Ring &ring) { return Ideal(detail::make<Ideal::Handle>(bp_ring_point, ring.raw())); }

} // namespace basepoints

#endif
