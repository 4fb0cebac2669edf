#include "polynomial_text.hpp"

namespace basepoints {
namespace {

// Reads what bp_ideal_to_text writes, whose brackets nest to a fixed depth. The interpreter's own
// reader would take the names for the user's objects, and 2/3 for a division of ints.
class Reader {
public:
  Reader(const bp_ideal *source, const Plane &plane)
      : text_(text(bp_ideal_to_text, source)), owner_(plane.owner) {
    const auto names = lines(text(bp_ring_names, make<bp_ring>(bp_ideal_ring, source).get()));
    for (const auto &[name, variable] : {std::pair(names[0], plane.x), {names[1], plane.y}}) {
      const poly monomial = p_One(owner_);
      p_SetExp(monomial, variable, 1, owner_);
      p_Setm(monomial, owner_);
      names_.emplace(name, owned(monomial));
    }
    for (int k = 0; k < n_NumberOfParameters(owner_->cf); k++) {
      names_.emplace(library_name(n_ParameterNames(owner_->cf)[k]),
                     owned(p_NSet(n_Param(k + 1, owner_->cf), owner_)));
    }
    text_.erase(std::remove(text_.begin(), text_.end(), ' '), text_.end());
  }

  std::vector<Value> generators() {
    std::vector<Value> all;
    while (at_ < text_.size()) {
      all.push_back(sum());
      require(take(',') || at_ == text_.size());
    }
    return all;
  }

private:
  Value owned(poly terms) const { return {POLY_CMD, terms, owner_}; }
  static poly taken(Value value) { return static_cast<poly>(value.release()); }

  bool take(char symbol) {
    const bool is_next = text_[at_] == symbol;
    at_ += is_next ? 1 : 0;
    return is_next;
  }

  void require(bool holds) const {
    if (!holds) {
      throw Error("cannot read the library's polynomial at `" + text_.substr(at_, 40) + "`");
    }
  }

  Value sum() {
    // The terms are chained as they come and sorted once, since adding each is quadratic.
    Value chain = owned(nullptr);
    for (bool negative = take('-');; negative = text_[at_ - 1] == '-') {
      stop_if_interrupted();
      if (const poly first = taken(product())) {
        poly last = negative ? p_Neg(first, owner_) : first;
        while (pNext(last) != nullptr) {
          pIter(last);
        }
        pNext(last) = taken(std::move(chain));
        chain = owned(first);
      }
      if (!take('+') && !take('-')) {
        return owned(p_SortAdd(taken(std::move(chain)), owner_));
      }
    }
  }

  Value product() {
    Value result = power();
    while (take('*') || take('/')) {
      const bool divides = text_[at_ - 1] == '/';
      Value factor = power();
      const auto terms = static_cast<poly>(factor.data());
      require(!divides || (terms != nullptr && p_IsConstant(terms, owner_)));
      result =
          owned(divides ? p_Div_nn(taken(std::move(result)), pGetCoeff(terms), owner_)
                        : p_Mult_q(taken(std::move(result)), taken(std::move(factor)), owner_));
    }
    p_Normalize(static_cast<poly>(result.data()), owner_);
    return result;
  }

  Value power() {
    Value base = atom();
    if (!take('^')) {
      return base;
    }
    const int64_t exponent = to_int64(integer());
    const auto terms = static_cast<poly>(base.data());
    require_exponent(exponent, p_IsConstant(terms, owner_) ? owner_->cf->extRing : owner_);
    return owned(p_Power(taken(std::move(base)), to_size(exponent), owner_));
  }

  Value atom() {
    // The names are in order, so of those that fit the last is the longest.
    for (auto name = names_.rbegin(); name != names_.rend(); ++name) {
      if (text_.compare(at_, name->first.size(), name->first) == 0) {
        at_ += name->first.size();
        return owned(p_Copy(static_cast<poly>(name->second.data()), owner_));
      }
    }
    if (!take('(')) {
      return owned(p_NSet(to_number(integer(), owner_->cf), owner_));
    }
    Value inner = sum();
    require(take(')'));
    return inner;
  }

  mpq_class integer() {
    const size_t end = std::min(text_.find_first_not_of("0123456789", at_), text_.size());
    require(end > at_);
    const size_t start = std::exchange(at_, end);
    return mpq_class(text_.substr(start, end - start), 10);
  }

  std::string text_;
  size_t at_ = 0;
  ring owner_;
  std::map<std::string, Value> names_;
};

} // namespace

std::string polynomial_text(poly terms, const Plane &plane) {
  const std::string x = ")*" + name_of(plane.x) + "^";
  const std::string y = "*" + name_of(plane.y) + "^";
  std::string sum = "0";
  for (; terms != nullptr; pIter(terms)) {
    stop_if_interrupted();
    StringSetS("");
    n_WriteLong(pGetCoeff(terms), plane.owner->cf);
    char *coefficient = StringEndS();
    sum.append("+(").append(library_name(coefficient));
    omFree(coefficient);
    sum.append(x).append(std::to_string(p_GetExp(terms, plane.x, plane.owner)));
    sum.append(y).append(std::to_string(p_GetExp(terms, plane.y, plane.owner)));
  }
  return sum;
}

std::vector<Value> polynomials_by_text(const bp_ideal *source, const Plane &plane) {
  return Reader(source, plane).generators();
}

} // namespace basepoints
