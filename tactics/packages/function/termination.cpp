#include "tactics/packages/function/termination.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "tactics/classical/clasimp.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/function/lexicographic.hpp"
#include "tactics/packages/function/total.hpp"
#include "tactics/simp/simpset.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

struct TerminationTable {
  static constexpr const char* kKey = "termination";
  // It stays in its locale: an interpretation gets the total rules once they are there.
  void apply(const Datum& declaration) { entries = entries.prepend(declaration); }
  List<Datum> entries;
};

PendingTermination decode(const Datum& entry) {
  return {entry[0].map(&Datum::constant),
          FunctionNames::decode(entry[1]),
          {entry[2].map(&Datum::thm), entry[3].map(&Datum::thm)},
          entry[4].thm()};
}

/// The newest of which `test` holds.
template <class Test>
std::optional<PendingTermination> find_if(const Theory& theory, const Test& test) {
  for (const Datum& entry : theory.get<TerminationTable>().entries) {
    if (entry[5].path().text() != entry[6].name()) continue;
    if (PendingTermination pending = decode(entry); test(pending)) return pending;
  }
  return std::nullopt;
}

Descent descent_of(const Term& premise) {
  OpenRule rule = open_rule(premise);
  const Term& pair = rule.conclusion.left();
  return {std::move(rule.parameters), std::move(rule.premises), pair.left(), pair.right(),
          Message(pair.left(), "   from   ", pair.right())};
}

}  // namespace

const Term& PendingTermination::goal() const { return conclusion_of(rule.conclusion()); }

Theory add_pending_termination(const Theory& theory, const PendingTermination& pending) {
  // A morphism moves the path and not its text, which tells a copy from the original.
  const NamePath place(theory.naming().is_local ? std::string(NamePath::kLocalRoot) + "termination" : "termination");
  const Datum entry =
      Datum::list({Datum::list_of(pending.functions), pending.names.encode(), Datum::list_of(pending.rules.simps),
                   Datum::list_of(pending.rules.inducts), pending.rule, place, place.text()});
  return add_fact(theory.declare<TerminationTable>(entry), pending.names.stem() + ".termination",
                  export_rule(pending.rule));
}

PendingTermination find_pending_termination(const Theory& theory, std::optional<Constant> function) {
  const std::optional<PendingTermination> found = find_if(theory, [&](const PendingTermination& pending) {
    return !function || std::ranges::count(pending.functions, *function) != 0;
  });
  if (!found && function) throw ProofError(base_name(function->name()), " was not defined by 'function'");
  if (!found) throw ProofError("nothing has been defined by 'function'");
  return *found;
}

Theory finish_termination(const Theory& theory, const PendingTermination& pending, const Thm& terminates) {
  return store_total_rules(theory, pending.names, without_domain(pending.rules, terminates)).theory;
}

Thm termination_rule_for(const Theory& theory, const State& state) {
  const Term goal = state.goal().conclusion;
  const auto found = find_if(theory, [&](const PendingTermination& each) { return convertible(each.goal(), goal); });
  if (!found) throw ProofError("the goal is not the termination of a function");
  return found->rule;
}

Tactic lexicographic_order(Theory theory, Tactic compare) {
  return [theory = std::move(theory), compare = std::move(compare)](const State& state) -> Seq<State> {
    const Thm rule = termination_rule_for(theory, state);
    const std::vector<Term> premises = premises_of(rule.conclusion());
    std::vector<Descent> descents;
    for (const Term& premise : std::span(premises).subspan(1)) descents.push_back(descent_of(premise));
    const Type domain = conclusion_of(rule.conclusion()).argument().type().domain();
    const TerminationOrder order = find_termination_order(theory, domain, descents, compare);

    Thm result = match_mp(rule, {order.wellfounded});
    for (std::size_t i = 0; i < descents.size(); ++i) {
      result =
          modus_ponens(result, generalize(descents[i].variables, discharge(descents[i].context, order.descents[i])));
    }
    return state.close(result);
  };
}

Tactic size_comparison(const Theory& theory, const Claset& claset, Simpset simpset) {
  for (const Fact& fact : library_facts(theory, "termination_simp")) simpset.add(fact);
  return first_result(auto_tactic(claset, simpset));
}

Tactic size_comparison(const Theory& theory) { return size_comparison(theory, claset_of(theory), simpset_of(theory)); }

}  // namespace scholium
