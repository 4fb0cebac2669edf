#include "rationals.hpp"

namespace basepoints {
namespace {

Value exact_value(const mpq_class &value) { return object_value(rational_object(value)); }

std::optional<Value> comparison(int operation, const Argument &left, const Argument &right) {
  const auto operand = [](const Argument &side) {
    return side.type() == STRING_CMD ? rational_from_text(side.string()) : side.constant();
  };
  const auto sign = [&] { return cmp(operand(left), operand(right)); };
  switch (operation) {
  case EQUAL_EQUAL:
    return int_value(sign() == 0);
  case NOTEQUAL:
    return int_value(sign() != 0);
  case '<':
    return int_value(sign() < 0);
  case '>':
    return int_value(sign() > 0);
  case LE:
    return int_value(sign() <= 0);
  case GE:
    return int_value(sign() >= 0);
  default:
    return std::nullopt;
  }
}

} // namespace

Object rational_object(const mpq_class &value) {
  return {{BP_KIND_RATIONAL, std::make_shared<mpq_class>(value)}};
}

mpq_class rational_from_text(const std::string &text) {
  if (auto value = parse_rational(text)) {
    return std::move(*value);
  }
  throw Error("expected a fraction such as \"5/6\", found \"" + text.substr(0, 80) + "\"");
}

bool basering_holds(const Rationals &values) {
  const auto is_whole = [](const mpq_class &value) { return value.get_den() == 1; };
  return currRing != nullptr && is_exact_in_characteristic_0(currRing->cf) &&
         (!nCoeff_is_Z(currRing->cf) || std::all_of(values.begin(), values.end(), is_whole));
}

Value rational_value(const mpq_class &value) {
  return basering_holds({value}) ? Value(NUMBER_CMD, to_number(value, currRing->cf))
                                 : exact_value(value);
}

Value rationals_value(const Rationals &values) {
  const bool as_constants = basering_holds(values);
  std::vector<Value> items;
  for (const auto &value : values) {
    stop_if_interrupted();
    items.push_back(as_constants ? Value(POLY_CMD, p_NSet(to_number(value, currRing->cf), currRing))
                                 : exact_value(value));
  }
  return as_constants ? ideal_value(std::move(items), currRing) : list_value(std::move(items));
}

std::optional<Value> rational_operation(int operation, const mpq_class &operand) {
  switch (operation) {
  case '-':
    return exact_value(-operand);
  case NUMERATOR_CMD:
    return bigint_value(operand.get_num());
  case DENOMINATOR_CMD:
    return bigint_value(operand.get_den());
  case NUMBER_CMD:
    if (!basering_holds({operand})) {
      throw Error(operand.get_str() + " needs a basering over QQ or one of its extensions");
    }
    return rational_value(operand);
  default:
    return std::nullopt;
  }
}

std::optional<Value> rational_operation(int operation, const Argument &left,
                                        const Argument &right) {
  if (!left.is_scalar() || !right.is_scalar()) {
    const bool has_text = left.type() == STRING_CMD || right.type() == STRING_CMD;
    return has_text ? comparison(operation, left, right) : std::nullopt;
  }
  switch (operation) {
  case '+':
    return exact_value(left.constant() + right.constant());
  case '-':
    return exact_value(left.constant() - right.constant());
  case '*':
    return exact_value(left.constant() * right.constant());
  case '/':
    if (right.constant() == 0) {
      throw Error("division by 0");
    }
    return exact_value(left.constant() / right.constant());
  default:
    return comparison(operation, left, right);
  }
}

} // namespace basepoints
