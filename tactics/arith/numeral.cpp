#include "tactics/arith/numeral.hpp"

#include "tactics/arith/binary.hpp"
#include "tactics/support/message.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/theory/type_classes.hpp"

namespace scholium {
namespace {

Name zero_name() {
  static const Name name = "zero_class.zero";
  return name;
}

Name one_name() {
  static const Name name = "one_class.one";
  return name;
}

std::optional<Constant> numeral_constant(const Theory& theory) {
  static const Name name = "numeral";
  return find_library_constant(theory, name);
}

Integer parse_digits(std::string_view digits) {
  const int base = digits.starts_with("0x") ? 16 : digits.starts_with("0b") ? 2 : 10;
  Integer value;
  if (value.set_str(std::string(digits.substr(base == 10 ? 0 : 2)), base) != 0 || value < 0) {
    throw ProofError(digits, " is not a numeral");
  }
  return value;
}

std::optional<Term> try_numeral(const Theory& theory, Type type, const Integer& value) {
  if (value <= 1) {
    const std::optional<Constant> constant = find_library_constant(theory, value == 0 ? zero_name() : one_name());
    return constant ? std::optional(Term::constant(*constant, type)) : std::nullopt;
  }
  const auto digits = BinaryDigits::find(theory);
  if (!digits || !is_number_type(theory, type)) return std::nullopt;
  return Term::constant(*numeral_constant(theory), Type::function(digits->one.type(), type))(digits->encode(value));
}

}  // namespace

bool is_number_type(const Theory& theory, Type type) {
  const std::optional<Constant> numeral = numeral_constant(theory);
  return numeral && numeral->type().is_function() && numeral->type().range().is_variable() &&
         classes_of(theory).has_sort(type, Sort::of(numeral->type().range()));
}

Term make_numeral(const Theory& theory, Type type, std::string_view digits) {
  if (auto numeral = try_numeral(theory, type, parse_digits(digits))) return *numeral;
  throw ProofError("there is no numeral ", digits, " of type ", type);
}

Term make_nat_numeral(const Theory& theory, std::size_t value) {
  return make_numeral(theory, Type::apply(library_type(theory, "nat")), std::to_string(value));
}

std::optional<std::string> numeral_digits(const Theory& theory, const Term& term) {
  const Term& head = term.is_application() ? term.function() : term;
  if (!head.is_constant()) return std::nullopt;
  const auto head_is = [&](Name name) { return find_library_constant(theory, name) == head.constant(); };
  if (term.is_constant())
    return head_is(zero_name()) ? "0" : head_is(one_name()) ? std::optional<std::string>("1") : std::nullopt;
  if (numeral_constant(theory) != head.constant()) return std::nullopt;
  const auto digits = BinaryDigits::find(theory);
  const auto value = digits ? digits->decode(term.argument()) : std::nullopt;
  if (!value || *value == 1) return std::nullopt;
  return value->get_str();
}

}  // namespace scholium
