// Arguments for bp_call, and its result as a C++ type.
#ifndef BASEPOINTS_DISPATCH_HPP
#define BASEPOINTS_DISPATCH_HPP

#include "values.hpp"

#include <array>

namespace basepoints::detail {

// A namespace without functions, so that the lookup of a caller's f(cluster) finds none of ours.
namespace bases {

// What bp_call takes. An object is one, with its handle.
class Argument {
  public:
    Argument(bp_kind kind, std::shared_ptr<const void> pointer) : kind_(kind), pointer_(std::move(pointer)) {}

  protected:
    [[nodiscard]] const void *pointer() const noexcept { return pointer_.get(); }

  private:
    friend struct Arguments;
    bp_kind kind_;
    std::shared_ptr<const void> pointer_;
};

struct Arguments {
    template <class... All> static auto call(const bp_ring *ring, const char *operation, const All &...all) {
        const std::array<bp_kind, sizeof...(All)> kinds{all.kind_...};
        const std::array<const void *, sizeof...(All)> pointers{all.pointer()...};
        return make<Handle<bp_value, bp_value_free>>(bp_call, operation, ring, kinds.data(), pointers.data(), kinds.size());
    }
};

} // namespace bases

using bases::Argument;

inline Argument argument(const Argument &object) { return object; }
inline Argument argument(const std::string &text) {
    const auto copy = std::make_shared<std::string>(whole(text));
    return {BP_KIND_TEXT, {copy, copy->c_str()}};
}
inline Argument argument(const Rational &number) { return argument(number.str()); }
inline Argument argument(std::uint64_t number) { return argument(std::to_string(number)); }
inline Argument argument(const Integers &list) {
    return {BP_KIND_NUMBERS, make<Numbers>(bp_numbers_from_int64, list.data(), nullptr, list.size()).shared()};
}
template <class Object> Argument argument(const std::vector<Object> &clusters) {
    const auto all = std::make_shared<std::vector<const bp_cluster *>>();
    for (const Object &cluster : clusters) {
        all->push_back(cluster.raw() ? cluster.raw() : throw Error(BP_ERROR_NULL_ARGUMENT, "a cluster has been moved from"));
    }
    all->push_back(nullptr);
    return {BP_KIND_CLUSTERS, {all, all->data()}};
}
template <class T> Argument argument(const std::optional<T> &given) { return given ? argument(*given) : Argument(BP_KIND_NONE, nullptr); }

// Chooses the overload of `read` that gives a T.
template <class T> struct As {};

template <class T> T item(const bp_value *value, std::size_t k) { return read(As<T>{}, bp_value_item(value, k)); }

template <class Result, class... All> Result run_in(const bp_ring *ring, const char *operation, const All &...all) {
    return read(As<Result>{}, bases::Arguments::call(ring, operation, argument(all)...).get());
}

template <class Result, class... All> Result run(const char *operation, const All &...all) { return run_in<Result>(nullptr, operation, all...); }

template <class T> std::enable_if_t<std::is_integral_v<T>, T> read(As<T>, const bp_value *value) {
    if (bp_value_kind(value) == BP_KIND_INFINITY) {
        throw Error(BP_ERROR_UNDEFINED, "the number is infinite");
    }
    std::int64_t number = 0;
    call(bp_value_to_int64, value, &number, 1);
    return static_cast<T>(number);
}

inline Rational read(As<Rational>, const bp_value *value) { return Rational(text(bp_numbers_to_text, make<Numbers>(bp_value_to_numbers, value).get())); }
inline std::string read(As<std::string>, const bp_value *value) { return text(bp_value_to_text, value); }

// Where a number may be both missing and infinite, the outer optional is empty if it is missing.
template <class T> std::optional<T> read(As<std::optional<T>>, const bp_value *value) {
    constexpr bool holds_infinity = std::is_same_v<T, Rational> || std::is_constructible_v<T, std::nullopt_t>;
    if (bp_value_kind(value) == BP_KIND_NONE || (bp_value_kind(value) == BP_KIND_INFINITY && !holds_infinity)) {
        return std::nullopt;
    }
    return std::optional<T>(std::in_place, read(As<T>{}, value));
}

template <class A, class B> std::pair<A, B> read(As<std::pair<A, B>>, const bp_value *value) { return {item<A>(value, 0), item<B>(value, 1)}; }

template <class T> std::vector<T> read(As<std::vector<T>>, const bp_value *value) {
    std::vector<T> all;
    if (bp_value_kind(value) == BP_KIND_LIST) {
        all.reserve(bp_value_size(value));
        for (std::size_t k = 0; k < bp_value_size(value); k++) {
            all.push_back(item<T>(value, k));
        }
        return all;
    }
    Integers entries(bp_value_size(value));
    call(bp_value_to_int64, value, entries.data(), entries.size());
    if constexpr (std::is_integral_v<T>) {
        all.assign(entries.begin(), entries.end());
    } else if constexpr (std::is_same_v<T, Integers>) {
        for (const std::int64_t *row = entries.data(); row != entries.data() + entries.size(); row += bp_value_columns(value)) {
            all.emplace_back(row, row + bp_value_columns(value));
        }
    }
    return all;
}

} // namespace basepoints::detail

#endif
