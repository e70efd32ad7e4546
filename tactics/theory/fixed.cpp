#include "tactics/theory/fixed.hpp"

#include <algorithm>

#include "tactics/theory/naming.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

enum class Fixing : std::uint8_t { Parameter, Type, Hypothesis, ClassType, Awaited, Defined, Claim };

}  // namespace

void Fixed::apply(const Datum& declaration) {
  const Datum& subject = declaration[1];
  switch (static_cast<Fixing>(declaration[0].number())) {
    case Fixing::Parameter: parameters = parameters.prepend(subject.term()); break;
    case Fixing::Type: types.set(subject.type().name(), subject.type()); break;
    case Fixing::Hypothesis: hypotheses = hypotheses.prepend(subject.term()); break;
    case Fixing::ClassType: class_type = subject.type(); break;
    case Fixing::Awaited:
      operations.push_back({subject.name(), declaration[2].term()});
      if (!claims.empty()) class_operations.push_back(operations.back().constant);
      break;
    case Fixing::Defined:
      std::erase_if(operations, [&](const Operation& each) { return each.name == subject.name(); });
      break;
    case Fixing::Claim: claims.push_back(subject.term()); break;
  }
}

const Operation* Fixed::awaited(Name name) const {
  const auto found = std::ranges::find(operations, name, &Operation::name);
  return found != operations.end() ? &*found : nullptr;
}

Theory fix_parameter(const Theory& theory, const Term& variable) {
  Theory fixed = theory.declare<Fixed>(Datum::list({Fixing::Parameter, variable}));
  for (const Type type : type_variables(variable)) fixed = fix_type(fixed, type);
  return add_block_name(fixed, ConstantTable::kKey, variable.name().str(), variable);
}

Theory fix_type(const Theory& theory, Type variable) {
  return theory.declare<Fixed>(Datum::list({Fixing::Type, variable}));
}

Theory fix_hypothesis(const Theory& theory, const Term& hypothesis) {
  return theory.declare<Fixed>(Datum::list({Fixing::Hypothesis, hypothesis}));
}

Theory fix_class_type(const Theory& theory, Type variable) {
  return fix_type(theory, variable).declare<Fixed>(Datum::list({Fixing::ClassType, variable}));
}

Theory await_operation(const Theory& theory, const Operation& operation) {
  Theory awaiting = theory.declare<Fixed>(Datum::list({Fixing::Awaited, operation.name, operation.constant}));
  for (const Type type : type_variables(operation.constant)) awaiting = fix_type(awaiting, type);
  return add_block_name(awaiting, ConstantTable::kKey, operation.name.str(), operation.constant);
}

Theory stop_awaiting(const Theory& theory, const Operation& operation) {
  return theory.declare<Fixed>(Datum::list({Fixing::Defined, operation.name}));
}

Theory await_claim(const Theory& theory, const Term& claim) {
  return theory.declare<Fixed>(Datum::list({Fixing::Claim, claim}));
}

}  // namespace scholium
