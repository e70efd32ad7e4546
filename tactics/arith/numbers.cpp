#include "tactics/arith/numbers.hpp"

#include <cstddef>
#include <iterator>
#include <memory>
#include <string>

#include "tactics/logic/terms.hpp"
#include "tactics/support/message.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

/// An operation that is general over a class has one name for both.
struct OperationNames {
  const char* on_nat;
  const char* on_int;
};

constexpr OperationNames kOperationNames[] = {{"zero", "zero"},
                                              {"one", "one"},
                                              {"numeral_nat", "numeral_int"},
                                              {"pred_numeral", ""},
                                              {"Suc", ""},
                                              {"plus", "plus"},
                                              {"minus", "minus"},
                                              {"", "uminus"},
                                              {"times", "times"},
                                              {"power", "power"},
                                              {"divide", "divide"},
                                              {"modulo", "modulo"},
                                              {"min", "min"},
                                              {"max", "max"},
                                              {"", "abs"},
                                              {"", "sgn"},
                                              {"int", ""},
                                              {"", "nat"},
                                              {"dvd", "dvd"},
                                              {"less_eq", "less_eq"},
                                              {"less", "less"}};
static_assert(std::size(kOperationNames) == static_cast<std::size_t>(Op::Other));

constexpr const char* kLawNames[] = {"suc_one",
                                     "suc_even",
                                     "suc_odd",
                                     "one_plus_one",
                                     "one_plus",
                                     "add_top_left",
                                     "add_top_right",
                                     "add_00",
                                     "add_01",
                                     "add_10",
                                     "add_11",
                                     "carry_top",
                                     "carry_00",
                                     "carry_01",
                                     "carry_10",
                                     "carry_11",
                                     "mult_top",
                                     "mult_even",
                                     "mult_odd",
                                     "minus_exact",
                                     "minus_truncated",
                                     "predecessor",
                                     "suc_as_sum",
                                     "embed_zero",
                                     "embed_one",
                                     "embed_numeral",
                                     "embed_sum",
                                     "embed_product",
                                     "embed_le",
                                     "add_embedded",
                                     "mult_embedded",
                                     "add_negatives",
                                     "add_small_negative",
                                     "add_large_negative",
                                     "mult_negative",
                                     "mult_negatives",
                                     "minus_as_sum",
                                     "negate_as_product",
                                     "add_zero_left",
                                     "add_zero_right",
                                     "add_swap",
                                     "mult_zero_left",
                                     "mult_zero_right",
                                     "mult_one_left",
                                     "mult_one_right",
                                     "mult_swap",
                                     "atom_form",
                                     "literal_form",
                                     "sum_left",
                                     "sum_right",
                                     "sum_both",
                                     "sum_cancel",
                                     "factor_left",
                                     "factor_right",
                                     "scale_sum",
                                     "product_sum",
                                     "power_zero",
                                     "power_one",
                                     "power_sum",
                                     "nonnegative",
                                     "le_by_difference",
                                     "less_by_successor",
                                     "not_le",
                                     "not_less",
                                     "less_not_equal",
                                     "greater_not_equal",
                                     "div_unique",
                                     "mod_unique",
                                     "equal_le",
                                     "scale_le",
                                     "add_le",
                                     "round",
                                     "absurd",
                                     "trichotomy",
                                     "cancel_equal",
                                     "cancel_le",
                                     "cancel_less",
                                     "cancel_minus"};
static_assert(std::size(kLawNames) == static_cast<std::size_t>(LawId::CancelMinus) + 1);

enum Field : std::size_t { kType, kSigned, kDigits, kOperations, kLaws };

/// What may be missing is stored as a list of at most one.
Datum store_numbers(const Theory& theory, const std::string& type_name, const BinaryDigits& digits) {
  const bool is_signed = type_name == "int";
  const Type type = Type::apply(library_type(theory, type_name));
  const auto operation = [&](const OperationNames& names) {
    const auto constant = find_library_term(theory, is_signed ? names.on_int : names.on_nat);
    if (!constant) return Datum::list({});
    Substitution at_type;
    for (const Type variable : type_variables(*constant)) at_type.types.emplace_back(variable, type);
    return Datum::list({substitute(at_type, *constant)});
  };
  const auto law = [&](const char* name) {
    const Thm* rule = find_library_theorem(theory, type_name + "_arith." + name);
    return rule != nullptr ? Datum::list({Law::prepare(*rule)}) : Datum::list({});
  };
  return Datum::list({type, is_signed, Datum::list({digits.one, digits.bit0, digits.bit1}),
                      Datum::list_of(kOperationNames, operation), Datum::list_of(kLawNames, law)});
}

struct ArithmeticTable {
  static constexpr const char* kKey = "arithmetic";
  static constexpr Reach kReach = Reach::Everywhere;
  void apply(const Datum& declaration) { latest = std::make_shared<const Arithmetic>(declaration); }
  std::shared_ptr<const Arithmetic> latest;
};

}  // namespace

Numbers::Numbers(const Datum& stored)
    : type_(stored[kType].type()),
      is_signed_(stored[kSigned].flag()),
      digits_{stored[kDigits][0].term(), stored[kDigits][1].term(), stored[kDigits][2].term()},
      operations_(stored[kOperations].map([](const Datum& operation) {
        return operation.items().empty() ? std::nullopt : std::optional(operation[0].term());
      })),
      laws_(stored[kLaws].map(
          [](const Datum& law) { return law.items().empty() ? std::nullopt : std::optional(Law(law[0])); })) {}

Op Numbers::op_of(const Term& term) const {
  const Term& head = head_of(term);
  if (!head.is_constant() || term.type().is_function()) return Op::Other;
  std::size_t position = 0;
  for (; position < operations_.size(); ++position) {
    if (operations_[position] && head.is_same(*operations_[position])) break;
  }
  return static_cast<Op>(position);
}

const Term& Numbers::operator[](Op op) const {
  const std::optional<Term>& operation = operations_.at(static_cast<std::size_t>(op));
  if (!operation) throw ProofError("an operation on ", type_, " is needed that this theory lacks");
  return *operation;
}

const Law& Numbers::operator[](LawId id) const {
  const auto position = static_cast<std::size_t>(id);
  if (!laws_[position]) throw ProofError("this theory lacks the law ", kLawNames[position], " on ", type_);
  return *laws_[position];
}

Term Numbers::literal(const Integer& value) const {
  if (value < 0) return (*this)[Op::Negate](literal(-value));
  if (value <= 1) return (*this)[value == 0 ? Op::Zero : Op::One];
  return (*this)[Op::Numeral](digits_.encode(value));
}

std::optional<Integer> Numbers::value_of(const Term& term) const {
  switch (op_of(term)) {
    case Op::Zero: return Integer();
    case Op::One: return Integer(1);
    case Op::Numeral: return term.argument() == digits_.one ? std::nullopt : digits_.decode(term.argument());
    case Op::Negate: {
      const auto value = op_of(term.argument()) == Op::Negate ? std::nullopt : value_of(term.argument());
      return value && *value != 0 ? std::optional<Integer>(-*value) : std::nullopt;
    }
    default: return std::nullopt;
  }
}

const Arithmetic* Arithmetic::of(const Theory& theory) { return theory.get<ArithmeticTable>().latest.get(); }

Theory Arithmetic::set_up(const Theory& theory) {
  const std::optional<BinaryDigits> digits = BinaryDigits::find(theory);
  if (!digits) throw ProofError("arithmetic needs the binary numerals");
  std::vector<Datum> types{store_numbers(theory, "nat", *digits)};
  if (find_library_constant(theory, "numeral_int")) types.push_back(store_numbers(theory, "int", *digits));
  return theory.declare<ArithmeticTable>(Datum::list(std::move(types)));
}

Arithmetic::Arithmetic(const Datum& stored)
    : types_(stored.map([](const Datum& numbers) { return Numbers(numbers); })) {}

const Numbers* Arithmetic::numbers(Type type) const {
  for (const Numbers& numbers : types_) {
    if (numbers.type() == type) return &numbers;
  }
  return nullptr;
}

Op Arithmetic::op_of(const Term& term) const {
  for (const Numbers& numbers : types_) {
    if (const Op op = numbers.op_of(term); op != Op::Other) return op;
  }
  return Op::Other;
}

const Numbers* Arithmetic::compared_in(const Term& term) const {
  const Numbers* operands = term.is_application() ? numbers(term.argument().type()) : nullptr;
  if (operands == nullptr || term.is_equation()) return operands;
  const Op op = operands->op_of(term);
  return op == Op::LessEq || op == Op::Less ? operands : nullptr;
}

}  // namespace scholium
