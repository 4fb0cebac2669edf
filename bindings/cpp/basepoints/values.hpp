// Numbers and lists, to and from the library.
#ifndef BASEPOINTS_VALUES_HPP
#define BASEPOINTS_VALUES_HPP

#include "context.hpp"

#include <cstddef>
#include <optional>
#include <ostream>
#include <type_traits>

namespace basepoints {

using Integers = std::vector<std::int64_t>;
using Matrix = std::vector<Integers>;
using Indices = std::vector<std::size_t>;
// An integer, or nothing where it is infinite.
using Extended = std::optional<std::int64_t>;

// A rational of any size, in the decimal form that GMP and Boost read. Infinity is 1/0.
struct Rational {
    std::string numerator = "0";
    std::string denominator = "1";

    Rational() = default;
    Rational(std::int64_t top, std::int64_t bottom) : numerator(std::to_string(top)), denominator(std::to_string(bottom)) {}
    template <class Integer, class = std::enable_if_t<std::is_integral_v<Integer>>>
    Rational(Integer integer) : numerator(std::to_string(integer)) {}
    // From text such as "-5/6".
    explicit Rational(const std::string &text) : numerator(text.substr(0, text.find('/'))) {
        if (numerator.size() < text.size()) {
            denominator = text.substr(numerator.size() + 1);
        }
    }

    [[nodiscard]] bool is_infinite() const { return denominator == "0"; }
    [[nodiscard]] std::string str() const { return denominator == "1" ? numerator : numerator + "/" + denominator; }

    // It compares the digits. The library's results are in lowest terms.
    friend bool operator==(const Rational &a, const Rational &b) { return a.str() == b.str(); }
    friend bool operator!=(const Rational &a, const Rational &b) { return !(a == b); }
    friend std::ostream &operator<<(std::ostream &stream, const Rational &q) { return stream << q.str(); }
};

namespace detail {

using Numbers = Handle<bp_numbers, bp_numbers_free>;

inline std::vector<Rational> rationals(const Numbers &numbers) {
    const auto all = words(text(bp_numbers_to_text, numbers.get()));
    return {all.begin(), all.end()};
}

inline Numbers numbers(const std::vector<Rational> &list) {
    std::string joined;
    for (const Rational &q : list) {
        joined += q.str() + " ";
    }
    return make<Numbers>(bp_numbers_parse, whole(joined));
}

template <class Entry> std::vector<Entry> flat(const std::vector<std::vector<Entry>> &rows) {
    std::vector<Entry> all;
    for (const auto &row : rows) {
        all.insert(all.end(), row.begin(), row.end());
    }
    return all;
}

} // namespace detail
} // namespace basepoints

#endif
