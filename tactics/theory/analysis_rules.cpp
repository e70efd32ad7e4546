#include "tactics/theory/analysis_rules.hpp"

#include <array>
#include <cstddef>
#include <variant>

#include "tactics/logic/terms.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

struct RuleTable {
  static constexpr const char* kKey = "induct";

  void apply(const Datum& declaration) {
    const auto* op = std::get_if<TypeOp>(&declaration[1].value());
    const void* subject = op != nullptr ? op->identity() : declaration[1].constant().identity();
    auto& by_subject = rules.at(declaration[0].count());
    const List<Datum>* older = by_subject.find(subject);
    by_subject.set(subject, (older != nullptr ? *older : List<Datum>()).prepend(declaration[2]));
  }

  /// For each analysis, encoded facts by the identity of a type operator or a constant.
  std::array<Map<const void*, List<Datum>>, 2> rules;
};

Facts find_rules(const Theory& theory, Analysis analysis, const void* subject) {
  Facts rules;
  if (const List<Datum>* found = theory.get<RuleTable>().rules.at(static_cast<std::size_t>(analysis)).find(subject)) {
    for (const Datum& rule : *found) rules.push_back(Fact::decode(rule));
  }
  return rules;
}

}  // namespace

Theory add_type_rule(const Theory& theory, Analysis analysis, TypeOp op, const Fact& rule) {
  return theory.declare<RuleTable>(Datum::list({analysis, op, rule.encode()}));
}

Theory add_predicate_rule(const Theory& theory, Analysis analysis, Constant predicate, const Fact& rule) {
  return theory.declare<RuleTable>(Datum::list({analysis, predicate, rule.encode()}));
}

Facts find_type_rules(const Theory& theory, Analysis analysis, Type type) {
  return type.is_variable() ? Facts() : find_rules(theory, analysis, type.op().identity());
}

Facts find_predicate_rules(const Theory& theory, Analysis analysis, const Term& proposition) {
  const std::optional<Constant> predicate = predicate_of(theory, proposition);
  return predicate ? find_rules(theory, analysis, predicate->identity()) : Facts();
}

std::optional<Constant> predicate_of(const Theory& theory, const Term& proposition) {
  const std::optional<Constant> member = find_library_constant(theory, "member");
  const Term& head = head_of(member && is_call(proposition, *member, 2) ? proposition.right() : proposition);
  return head.is_constant() ? std::optional(head.constant()) : std::nullopt;
}

}  // namespace scholium
