#include "tactics/annotations/dropping.hpp"

#include <algorithm>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

/// The variable F, if `term` is `λxs. dropA (F xs)`.
const Term* part_in(const Term& term, const Term& dropping) {
  const Term& body = innermost_body(term);
  const bool is_part = is_call(body, head_of(dropping).constant(), 1) && head_of(body.argument()).is_variable();
  return is_part ? &head_of(body.argument()) : nullptr;
}

}  // namespace

const std::optional<Dropper::Equation>& Dropper::equation_for(const Term& annotation) {
  const auto [head, arguments] = spine_of(annotation);
  const auto [entry, is_new] = equations_.try_emplace(head);
  if (!is_new || !head.is_constant()) return entry->second;
  std::vector<Term> variables;
  for (const Term& argument : arguments) variables.push_back(fresh_local("F", argument.type()));
  const std::optional<Thm> theorem = with_variables_(apply_all(head, variables));
  if (!theorem) return entry->second;
  const auto is_plain = [&](const Term& part) {
    return eta_contract(part).is_variable() || part_in(part, lhs(*theorem)) != nullptr;
  };
  if (std::ranges::all_of(spine_of(rhs(*theorem)).arguments, is_plain)) entry->second = Equation{*theorem, variables};
  return entry->second;
}

Thm Dropper::drop_under_binders(const Term& term, const Term& part) {
  if (!term.is_abstraction()) {
    if (!head_of(term.argument()).is_abstraction()) return drop(term.argument());
    const Thm reduced = cong_argument(term.function(), *head_beta_conv(term.argument()));
    return Thm::trans(reduced, drop(rhs(reduced).argument()));
  }
  const Term x = fresh_local(part.is_abstraction() ? part.name() : term.name(), term.type().domain());
  const Thm both = Thm::abstract(x, drop_under_binders(term.open(x), part.is_abstraction() ? part.body() : part));
  return part.is_abstraction() ? both : rewrite_rhs(both, eta_conv(rhs(both)));
}

Thm Dropper::drop(const Term& annotation) {
  checkpoint();
  const std::optional<Equation>& equation = equation_for(annotation);
  if (!equation) return whole_(annotation);
  Substitution substitution;
  for (const Term& argument : spine_of(annotation).arguments)
    substitution.terms.emplace_back(equation->variables[substitution.terms.size()], argument);
  const Thm instance = substitute(substitution, equation->theorem);
  const Term& general = rhs(equation->theorem);
  if (general.is_variable()) return instance;
  if (part_in(general, lhs(instance)) != nullptr) return Thm::trans(instance, drop(rhs(instance).argument()));
  const std::vector<Term> patterns = spine_of(general).arguments;
  const Spine program = spine_of(rhs(instance));
  Thm parts = Thm::refl(program.head);
  for (std::size_t i = 0; i < patterns.size(); ++i) {
    const Term* part = part_in(patterns[i], lhs(instance));
    const Term& argument = program.arguments[i];
    parts = Thm::combine(parts, part != nullptr ? drop_under_binders(argument, substitute(substitution, *part))
                                : patterns[i].is_variable() ? Thm::refl(argument)
                                                            : or_refl(argument, beta_conv(argument)));
  }
  return Thm::trans(instance, parts);
}

}  // namespace scholium
