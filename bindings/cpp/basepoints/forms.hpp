// Polynomials for the operations on the whole plane.
#include "calls.hpp" // First, so that this file can be included alone.
#ifndef BASEPOINTS_FORMS_HPP
#define BASEPOINTS_FORMS_HPP

#include "ideal.hpp"

namespace basepoints {

// Polynomials in two variables, or homogeneous ones in three.
class Forms : public detail::Argument {
  public:
    using Handle = detail::Handle<bp_forms, bp_forms_free>;

    explicit Forms(const Handle &handle) : Argument(BP_KIND_FORMS, handle.shared()) {}
    Forms(const Ideal &ideal) : Argument(ideal), affine_(ideal) {}
    // Without `variables`, such as "u, v, w", the text tells them.
    explicit Forms(const std::string &text, const std::optional<std::string> &variables = {}, const std::optional<std::string> &field = {})
        : Forms(detail::make<Handle>(bp_forms_parse, detail::pointers({text}).data(), 1, variables ? detail::whole(*variables) : nullptr, field ? detail::whole(*field) : nullptr)) {}
    // The forms of these degrees that are the generators of `affine` where `third` is 1.
    Forms(const Ideal &affine, const std::string &third, const Integers &degrees)
        : Forms(detail::make<Handle>(bp_forms_new, affine.raw(), detail::whole(third), degrees.data(), degrees.size())) {}

    [[nodiscard]] Ideal affine() const { return affine_ ? *affine_ : Ideal(detail::make<Ideal::Handle>(bp_forms_affine, raw())); }
    [[nodiscard]] std::size_t size() const { return affine().size(); }
    [[nodiscard]] std::string str() const { return affine_ ? affine_->str() : detail::text(bp_forms_to_text, raw()); }

    // These two are empty for polynomials in two variables.
    [[nodiscard]] std::string third_variable() const { return affine_ ? "" : detail::text(bp_forms_third_variable, raw()); }
    [[nodiscard]] Integers degrees() const {
        Integers all(third_variable().empty() ? 0 : size());
        if (!all.empty()) {
            detail::call(bp_forms_degrees, raw(), all.data(), all.size());
        }
        return all;
    }

    friend std::ostream &operator<<(std::ostream &stream, const Forms &forms) { return stream << forms.str(); }

  private:
    [[nodiscard]] const bp_forms *raw() const noexcept { return static_cast<const bp_forms *>(pointer()); }

    // Set if it was made from an ideal, and so has no bp_forms.
    std::optional<Ideal> affine_;
};

} // namespace basepoints

#endif
