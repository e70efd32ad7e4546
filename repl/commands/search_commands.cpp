// The commands that look for facts and list them.

#include <algorithm>
#include <functional>
#include <map>
#include <string>
#include <tuple>
#include <unordered_set>
#include <utility>

#include "repl/commands/proof_commands.hpp"
#include "repl/proof/pattern.hpp"
#include "repl/proof/proof.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/structured/case.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

constexpr std::size_t kDefaultLimit = 40;

using Criterion = std::function<bool(const Fact&)>;

/// Each fact of the list under the name by which it can be cited.
void add_numbered(Facts& all, const std::string& name, const Facts& facts) {
  for (std::size_t i = 0; i < facts.size(); ++i) {
    all.push_back(facts[i]);
    all.back().name = facts.size() == 1 ? name : name + "(" + std::to_string(i + 1) + ")";
  }
}

Facts local_facts(const Context& context) {
  std::map<std::string, const Facts*> sorted;
  context.facts.for_each([&](Name name, const Facts& facts) { sorted.emplace(name.str(), &facts); });
  Facts all;
  for (const auto& [name, facts] : sorted) add_numbered(all, name, *facts);
  return all;
}

/// Those under the names of which `is_wanted` holds, in alphabetical order.
Facts global_facts(const Theory& theory, const std::function<bool(Name full_name)>& is_wanted) {
  Facts all;
  for (const FactName& each : fact_names(theory)) {
    if (is_wanted(each.full_name)) add_numbered(all, each.name.str(), find_facts(theory, each.name).value());
  }
  return all;
}

std::string listing(const Invocation& call, std::span<const Fact> facts) {
  const Scope scope = call.state.scope();
  std::string text;
  for (const Fact& fact : facts) {
    PrintOptions options = call.settings.printing;
    options.indent = std::min<std::size_t>(fact.name.str().size() + 2, options.width / 2);
    text += (text.empty() ? "" : "\n") + fact.name.str() + ": " + print_term(scope, fact.statement(), options);
  }
  return text;
}

/// Whether the pieces between the stars of `pattern` occur in `name`, in order.
bool fits_name(std::string_view pattern, std::string_view name) {
  while (true) {
    const std::string_view piece = pattern.substr(0, pattern.find('*'));
    const std::size_t place = name.find(piece);
    if (place == std::string_view::npos || piece.size() == pattern.size()) return place != std::string_view::npos;
    name.remove_prefix(place + piece.size());
    pattern.remove_prefix(piece.size() + 1);
  }
}

bool has_instance(const Term& term, const Term& pattern) {
  checkpoint();
  if (match(pattern, term)) return true;
  if (term.is_abstraction()) return has_instance(open_fresh(term).body, pattern);
  return term.is_application() && (has_instance(term.function(), pattern) || has_instance(term.argument(), pattern));
}

std::vector<Term> read_search_pattern(const Scope& scope, const Token& token) {
  std::vector<Term> patterns = read_pattern(scope, token.content);
  if (!patterns.empty() && is_plain(patterns.front()) && !scope.variables.contains(patterns.front().name())) {
    throw SourceError(token.span, "there is no constant ", token.text, "; to search by name, write name: ", token.text);
  }
  return patterns;
}

Criterion contains_pattern(std::vector<Term> patterns) {
  return [patterns = std::move(patterns)](const Fact& fact) {
    return std::ranges::any_of(patterns, [&](const Term& pattern) {
      const Term& head = head_of(pattern);
      const auto is_head = [&](const Term& part) { return part.is(head.constant()); };
      return (!head.is_constant() || any_subterm(fact.statement(), is_head)) && has_instance(fact.statement(), pattern);
    });
  };
}

Criterion rewrites(std::vector<Term> terms) {
  return [terms = std::move(terms)](const Fact& fact) {
    const Term& conclusion = conclusion_of(fact.statement());
    const Term& left = conclusion.is_equation() ? conclusion.left()
                       : is_not(conclusion)     ? conclusion.argument()
                                                : conclusion;
    return !is_schematic(head_of(left)) &&
           std::ranges::any_of(terms, [&](const Term& term) { return match(left, term).has_value(); });
  };
}

/// `intro`, `elim`, `dest` or `solves`. A rule that applies to every goal is of no interest.
Criterion applies(const Invocation& call, const Token& word) {
  const auto* proof = dynamic_cast<const Proof*>(call.state.proof.get());
  if (proof == nullptr || proof->claim().state.is_finished()) throw SourceError(word.span, word.text, " needs a goal");
  return [state = proof->claim().state, word = word.text](const Fact& fact) {
    const Term& statement = fact.statement();
    const Term& head = head_of(conclusion_of(statement));
    const bool concludes_anything = is_schematic(head);
    if (word == "solves") return !concludes_anything && !by_fact(state, fact.thm).empty();
    if (word == "intro") return !concludes_anything && !resolve(state, fact.thm).empty();
    if (!is_rule_imp(statement) || is_schematic(head_of(statement.left()))) return false;
    const bool eliminates = concludes_anything && !statement.left().mentions(head);
    return eliminates == (word == "elim") &&
           !resolve(state, fact.thm, {.use = eliminates ? RuleUse::Elim : RuleUse::Dest}).empty();
  };
}

Criterion read_criterion(Invocation& call) {
  Args& args = call.args;
  checkpoint();
  if (args.accept("-")) return std::not_fn(read_criterion(call));
  if (args.accept({"name", ":"})) {
    return [pattern = args.term("a part of a name").text](const Fact& fact) {
      return fits_name(pattern, fact.name.str());
    };
  }
  if (args.accept({"simp", ":"})) return rewrites(read_search_pattern(call.scope(), args.term()));
  if (args.at("intro") || args.at("elim") || args.at("dest") || args.at("solves")) return applies(call, args.next());
  return contains_pattern(read_search_pattern(call.scope(), args.term("a pattern, or name:")));
}

/// Smallest first, and each statement once: under a name of its own rather than as one of a list.
Facts best_first(Facts facts) {
  const auto rank = [](const Fact& fact) {
    return std::tuple(fact.statement().size(), fact.name.str().ends_with(')'));
  };
  std::ranges::stable_sort(facts, {}, rank);
  std::unordered_set<Term> seen;
  std::erase_if(facts, [&](const Fact& fact) { return !seen.insert(fact.statement()).second; });
  return facts;
}

Toplevel find_theorems(Invocation& call) {
  std::size_t limit = kDefaultLimit;
  if (call.args.accept("(")) {
    limit = call.args.number();
    call.args.expect(")");
  }
  std::vector<Criterion> criteria;
  while (!call.args.at_end()) criteria.push_back(read_criterion(call));

  Facts facts = local_facts(context_of(call));
  std::ranges::move(global_facts(call.theory(), [](Name) { return true; }), std::back_inserter(facts));
  std::erase_if(facts, [&](const Fact& fact) {
    return !std::ranges::all_of(criteria, [&](const Criterion& holds) { return holds(fact); });
  });
  facts = best_first(std::move(facts));

  const std::size_t shown = std::min(limit, facts.size());
  std::string text = facts.empty()
                         ? "found nothing"
                         : "found " + std::to_string(facts.size()) + (facts.size() == 1 ? " theorem" : " theorems");
  if (shown < facts.size()) text += ", of which " + std::to_string(shown) + " are shown";
  if (shown > 0) text += ":\n" + listing(call, std::span(facts).first(shown));
  call.output(text);
  return call.state;
}

Toplevel print_theorems(Invocation& call) {
  const std::optional<Theory>& earlier = call.state.earlier_theory;
  const Facts facts = global_facts(call.theory(), [&](Name name) { return earlier && !find_facts(*earlier, name); });
  call.output(facts.empty() ? "no new facts" : listing(call, facts));
  return call.state;
}

Toplevel print_facts(Invocation& call) {
  const Facts facts = local_facts(context_of(call));
  call.output(facts.empty() ? "no local facts" : listing(call, facts));
  return call.state;
}

Toplevel print_cases(Invocation& call) {
  std::map<std::string, std::shared_ptr<const Case>> sorted;
  context_of(call).cases.for_each([&](Name name, const auto& named) { sorted.emplace(name.str(), named); });
  Message message;
  for (const auto& [name, named] : sorted) {
    std::vector<Term> assumptions;
    for (const Case::Assumption& assumption : named->assumptions) assumptions.push_back(assumption.proposition);
    const Term conclusion = named->conclusion.value_or(schematic("thesis", Type::boolean()));
    message.append(message.empty() ? "" : "\n", name, ": ", make_rule(named->variables, assumptions, conclusion));
  }
  call.output(message.empty() ? Message("no cases") : message);
  return call.state;
}

}  // namespace

void register_search_commands(Registry& registry) {
  constexpr CommandKind kDiagnostic = CommandKind::Diagnostic;
  registry.add_command(
      {"find_theorems", "Lists the facts that meet all criteria: patterns, name:, simp:, intro, elim, dest, solves.",
       "find_theorems \"rev (_ @ _)\" -name: conv"},
      kDiagnostic, find_theorems);
  registry.add_command({"print_theorems", "Lists the facts that the last definition or lemma made.", "print_theorems"},
                       kDiagnostic, print_theorems);
  registry.add_command({"print_facts", "Lists the named facts of this proof.", "print_facts"}, kDiagnostic,
                       print_facts);
  registry.add_command({"print_cases", "Lists the cases that the command case can invoke.", "print_cases"}, kDiagnostic,
                       print_cases);
}

}  // namespace scholium
