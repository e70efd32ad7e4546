#include "tactics/arith/library.hpp"

#include <cstddef>
#include <iterator>
#include <string>

#include "tactics/logic/variables.hpp"
#include "tactics/support/message.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

constexpr const char* kOperationNames[] = {
    "zero_class.zero", "one_class.one", "numeral", "plus",   "times", "Suc", "less_eq", "less", "minus", "uminus",
    "of_nat",          "power",         "divide",  "modulo", "min",   "max", "abs",     "sgn",  "nat",   "dvd",
    "pred_numeral"};
static_assert(std::size(kOperationNames) == kOperationCount);

enum Field : std::size_t { kDigits, kIntegralTypes, kOperations, kLaws, kDenseRules };

struct ArithmeticTable {
  static constexpr const char* kKey = "arithmetic";
  static constexpr Reach kReach = Reach::Everywhere;
  void apply(const Datum& declaration) { latest = std::make_shared<const ArithLibrary>(declaration); }
  std::shared_ptr<const ArithLibrary> latest;
};

std::vector<Thm> theorems_if_any(const Theory& theory, Name name) {
  return find_library_theorem(theory, name) != nullptr ? theorems_of(library_facts(theory, name)) : std::vector<Thm>();
}

Datum store_law(const Theory& theory, const std::string& name) {
  std::vector<Datum> rules;
  for (const std::string type : {"nat", "int"}) {
    for (const Thm& own : theorems_if_any(theory, type + "_arith." + name)) {
      rules.push_back(Datum::list({Type::apply(library_type(theory, type)), own}));
    }
  }
  for (const Thm& general : theorems_if_any(theory, "arith_law." + name)) {
    const std::vector<Type> variables = type_variables(general.conclusion());
    if (variables.size() > 1) throw ProofError("the law of arithmetic ", general, " is about several types");
    rules.push_back(Datum::list({variables.empty() ? schematic_type("'a") : variables.front(), general}));
  }
  return Datum::list(std::move(rules));
}

}  // namespace

const std::shared_ptr<const ArithLibrary>& ArithLibrary::of(const Theory& theory) {
  return theory.get<ArithmeticTable>().latest;
}

Theory ArithLibrary::set_up(const Theory& theory) {
  const std::optional<BinaryDigits> digits = BinaryDigits::find(theory);
  if (!digits) throw ProofError("arithmetic needs the binary numerals");
  std::vector<Datum> integral{Type::apply(library_type(theory, "nat"))};
  if (const std::optional<TypeOp> op = find_library_type(theory, "int")) integral.emplace_back(Type::apply(*op));
  // What may be missing is stored as a list of at most one.
  const auto operation = [&](const char* name) {
    const std::optional<Constant> constant = find_library_constant(theory, name);
    return constant ? Datum::list({*constant}) : Datum::list({});
  };
  std::vector<Datum> laws;
  for (std::size_t id = 0; id < kLawCount; ++id) laws.push_back(store_law(theory, law_name(static_cast<LawId>(id))));
  return theory.declare<ArithmeticTable>(
      Datum::list({Datum::list({digits->one, digits->bit0, digits->bit1}), Datum::list(std::move(integral)),
                   Datum::list_of(kOperationNames, operation), Datum::list(std::move(laws)),
                   Datum::list_of(theorems_if_any(theory, "arith_law.dense_rules"))}));
}

ArithLibrary::ArithLibrary(const Datum& stored)
    : digits{stored[kDigits][0].term(), stored[kDigits][1].term(), stored[kDigits][2].term()},
      nat(stored[kIntegralTypes][0].type()),
      operations(stored[kOperations].map([](const Datum& operation) {
        return operation.items().empty() ? std::nullopt : std::optional(operation[0].constant());
      })),
      laws(stored[kLaws].map([](const Datum& rules) {
        return rules.map([](const Datum& rule) { return Rule{rule[0].type(), rule[1].thm()}; });
      })),
      dense_rules(stored[kDenseRules].map(&Datum::thm)) {
  if (stored[kIntegralTypes].items().size() > 1) integer = stored[kIntegralTypes][1].type();
}

}  // namespace scholium
