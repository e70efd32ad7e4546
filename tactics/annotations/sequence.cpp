#include "tactics/annotations/sequence.hpp"

#include <array>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// The instance of `rule` whose conclusion, or its left side, is `term`. It is not β-normalised.
Thm fitted(const Thm& rule, const Term& pattern, const Term& term, Bindings bindings = {}) {
  match(pattern, term, bindings);
  return substitute(bindings.substitution(), rule);
}

}  // namespace

Sequences::Sequences(const Theory& theory)
    : words_(theory),
      bind_(find_constant(theory, "Nondet_Monad.bind").value()),
      bind_annotated_(library_constant(theory, "bindA")),
      collect_rule_(library_theorem(theory, "step_bind_collect")) {}

const Term* Sequences::first_statement(const Term& program) const {
  return is_call(program, bind_, 2) ? &program.left() : nullptr;
}

State Sequences::collect_first_step(const State& state, const Goal& goal) const {
  const std::vector<Term> parts = spine_of(goal.conclusion).arguments;
  const Term& before = parts[0];
  const Term& first = parts[1].left();
  const Term& rest = parts[1].right();
  const Term& output = parts[3];

  Assignment assignment = state.assignment();
  const Serial level = assignment.level(output);
  const Term stored = assignment.fresh_unknown_at(level, "S", before.type());
  const Term rest_annotation =
      assignment.fresh_unknown_at(level, "G", Type::function(rest.type().domain(), output.type()));
  assignment.assign(output, call(bind_annotated_, {call(words_.annotate, {stored, first}), rest_annotation}));
  const Term computed = fresh_unknown("W", before.type());
  const Term between = fresh_unknown("B", Type::function(rest.type().domain(), before.type()));

  const auto [x, body] = open_fresh(rest);
  const Term own = fresh_unknown("G", output.type());  // See outputs.hpp.
  const Goal inner{goal.parameters.prepend(x), goal.assumptions,
                   head_of(goal.conclusion)(between(x))(body)(parts[2])(own)};
  std::vector<Goal> subgoals{
      inner, inner.with_conclusion(Term::equation(own, rest_annotation(x))),
      goal.with_conclusion(call(words_.valid, {computed, first, between})),
      goal.with_conclusion(call(words_.step_link, {before, top_assertion(before.type().domain()), computed, stored}))};
  return state.with_assignment(std::move(assignment))
      .refine(std::move(subgoals), [rule = collect_rule_, x = x, statement = goal.conclusion](
                                       Resolver& resolve, std::span<const Thm> subproofs) {
        const Term& single = rule.conclusion().right().left();
        Bindings bindings;
        match(single, subproofs[2].conclusion(), bindings);
        const Thm instance = fitted(rule, conclusion_of(rule.conclusion()), resolve(statement), std::move(bindings));
        const Thm later =
            lhs(subproofs[1]) == rhs(subproofs[1]) ? subproofs[0] : rewrite_output(subproofs[0], subproofs[1]);
        return modus_ponens(instance, std::array{generalize(resolve(x), later), subproofs[2], subproofs[3]});
      });
}

}  // namespace scholium
