#include "tactics/packages/lifting/transfer.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "tactics/goals/rearrange.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/variables.hpp"
#include "tactics/packages/lifting/equalities.hpp"
#include "tactics/packages/lifting/relations.hpp"
#include "tactics/packages/lifting/skeleton.hpp"
#include "tactics/packages/lifting/transfer_rules.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

/// Solves the first goal by transfer rules, the newest first, and their premises from last to first.
class RuleSearch {
 public:
  explicit RuleSearch(const Theory& theory) : theory_(theory), is_equality_(library_constant(theory, "is_equality")) {}

  Seq<State> operator()(const State& state) const {
    checkpoint();
    const Goal goal = state.goal();
    if (is_call(goal.conclusion, is_equality_, 1)) return as_equality(state, goal.conclusion.argument());
    const std::vector<Thm> rules = mapped(theory_.get<TransferRules>().by_conclusion.unifying(goal.conclusion),
                                          [](const Thm* candidate) { return *candidate; });
    // Two proofs of one instance would double the work of a search that fails later.
    return then_all_new(rule(rules), *this)(state).filter(
        [conclusion = goal.conclusion, seen = std::make_shared<std::vector<Term>>()](const State& solved) {
          const Term instance = solved.assignment()(conclusion);
          if (std::ranges::count(*seen, instance) != 0) return false;
          seen->push_back(instance);
          return true;
        });
  }

 private:
  std::optional<State> as_equality(const State& state, const Term& relation) const {
    Assignment assignment = state.assignment();
    for (const Term& unknown : unknowns_in(relation)) {
      if (!is_relation_type(unknown.type()) || !unify_types(assignment, left_type(unknown), right_type(unknown)))
        return std::nullopt;
      const Term equality = equality_on(assignment(right_type(unknown)));
      const std::optional<Assignment> extended =
          unify(assignment, unknown, result_of(equality, expand_equalities(theory_, equality))).next();
      if (!extended) return std::nullopt;
      assignment = *extended;
    }
    const Term instance = assignment(relation);
    const Thm folded = or_refl(instance, fold_equalities(theory_, instance));
    if (!rhs(folded).is(Constant::equality())) return std::nullopt;
    return state.with_assignment(assignment).close(match_mp(library_theorem(theory_, "is_equalityI"), {folded}));
  }

  Theory theory_;
  Constant is_equality_;
};

/// On the `count` goals after the first, from last to first: so arguments choose their relations before a function.
Tactic on_leaves(std::size_t count, const Tactic& tactic) {
  std::vector<Tactic> steps;
  for (std::size_t position = count; position > 0; --position) steps.push_back(on_goal(position, tactic));
  return then(std::move(steps));
}

/// The statement of `goal`, with `variables` as further parameters.
Term generalized_statement(const Goal& goal, const std::vector<Term>& variables) {
  return make_rule(joined(goal.parameters.oldest_first(), variables), goal.assumptions, goal.conclusion);
}

/// Replaces `goal` by the first `count` premises of `implication`, which concludes its `generalized_statement`.
State reduce_statement(const State& state, const Goal& goal, const std::vector<Term>& variables, const Thm& implication,
                       std::size_t count) {
  std::vector<Goal> subgoals;
  for (const Term* rest = &implication.conclusion(); subgoals.size() < count; rest = &rest->right())
    subgoals.push_back({{}, {}, rest->left()});
  return state.refine(std::move(subgoals),
                      [implication, parameters = joined(goal.parameters.oldest_first(), variables),
                       assumptions = goal.assumptions.size()](Resolver& resolve, std::span<const Thm> subproofs) {
                        Thm theorem = modus_ponens(resolve(implication), subproofs);
                        for (const Term& parameter : parameters) theorem = specialize(theorem, resolve(parameter));
                        return undischarge(theorem, assumptions);
                      });
}

/// `transfer_bforall P (λx. Q x)` as `⋀x. P x ⟹ Q x`, under the name that x has.
State unfold_bounded_quantifiers(const Theory& theory, const State& state) {
  const Constant bounded = library_constant(theory, "transfer_bforall");
  const Goal goal = state.goal();
  const Term statement = goal.statement();
  const Thm equation = or_refl(
      statement, bottom_up(statement, [&](const Term& term) -> Rewritten {
        if (!is_call(term, bounded, 2)) return std::nullopt;
        const Opened body = open_fresh(term.right());
        const Term unfolded =
            make_rule_all(body.variable, make_rule_imp(beta_apply(term.left(), body.variable), body.body));
        return restate(instance_of(library_theorem(theory, "transfer_bforall_unfold"), {term.left(), term.right()}),
                       Term::equation(term, unfolded));
      }));
  const Thm implication = discharge(rhs(equation), Thm::eq_mp(Thm::sym(equation), Thm::assume(rhs(equation))));
  return reduce_statement(state, goal, {}, implication, 1);
}

std::vector<Term> variables_to_generalize(const Theory& theory, const Goal& goal, const std::vector<Term>& kept) {
  const List<Term>& known = theory.get<TransferRules>().known_variables;
  std::vector<Term> variables = free_variables(goal.statement());
  std::erase_if(variables, [&](const Term& variable) {
    return is_unknown(variable) || std::ranges::count(kept, variable) != 0 ||
           std::find(known.begin(), known.end(), variable) != known.end();
  });
  return variables;
}

}  // namespace

Tactic transfer(const Theory& theory, Transferred strength, std::vector<Term> kept) {
  return [theory, strength, kept = std::move(kept)](const State& given) -> Seq<State> {
    if (given.is_finished()) return {};
    const bool is_equivalent = strength == Transferred::Equivalent;
    const State state = raise_unknowns(given, given.goal().parameters.oldest_first());
    const Goal goal = state.goal();
    const std::vector<Term> variables = variables_to_generalize(theory, goal, kept);
    const Term statement = generalized_statement(goal, variables);
    const Skeleton skeleton =
        skeleton_of(theory, state.assignment(), statement, is_equivalent ? Sense::Equal : Sense::Implying);

    // The goals are the counterpart, and then the leaves. An atom leaves the relation at the root open.
    const Thm related = undischarge(skeleton.rule, skeleton.leaves);
    const Term root = related.conclusion().function().left();
    const Term wanted =
        is_equivalent ? root : Term::constant(connectives().implication, equality_on(Type::boolean()).type());
    Assignment assignment = unify(skeleton.assignment, root, wanted).next().value();
    const Thm settled = Resolver(assignment)(related);
    const Thm proved = match_mp(library_theorem(theory, is_equivalent ? "transfer_start" : "transfer_start'"),
                                {Thm::assume(lhs(settled)), settled});
    std::vector<Term> premises{lhs(settled)};
    for (const Term& leaf : premises_of(skeleton.rule.conclusion())) premises.push_back(assignment(leaf));
    const State started = reduce_statement(state.with_assignment(std::move(assignment)), goal, variables,
                                           discharge(premises, proved), premises.size());

    const auto finish = [theory](const State& solved) { return unfold_bounded_quantifiers(theory, solved); };
    const Tactic completely = on_leaves(skeleton.leaves, RuleSearch(theory));
    if (!is_equivalent) {
      Seq<State> results = completely(started).map(finish);
      if (!results.empty()) return results;
      return given.fail(
          [] { return Message("the transfer rules do not fit together; transfer shows which are missing"); });
    }
    // First comes what each leaf's first rule gives, even if others then have none.
    const State eager = on_leaves(skeleton.leaves, attempt(first_result(RuleSearch(theory))))(started).next().value();
    const auto others = [completely, started, eager] {
      return completely(started).filter([eager](const State& other) { return !other.same_goals(eager); });
    };
    return Seq<State>(eager).append(others).map(finish);
  };
}

Tactic transfer_prover(const Theory& theory) {
  return [theory](const State& state) -> Seq<State> {
    if (state.is_finished()) return {};
    const Term conclusion = state.goal().conclusion;
    if (argument_count(conclusion) < 2 || !mark_relation(theory, conclusion))
      return state.fail([conclusion] { return Message(conclusion, " does not relate two terms"); });
    const Rewritten expansion = cong(
        conclusion, cong(conclusion.function(), expand_equalities(theory, conclusion.function().function()), {}), {});
    const State marked = state.rewrite(mapped(state.goal().assumptions, Thm::assume),
                                       chain(expansion, mark_relation(theory, result_of(conclusion, expansion))));

    // The goals are that the counterpart is the left side, and then the leaves.
    const Skeleton skeleton = skeleton_of(theory, marked.assignment(), conclusion.right(), Sense::Open);
    const Term root = conclusion_of(skeleton.rule.conclusion()).function().left();
    const std::optional<Assignment> assignment =
        unify(skeleton.assignment, root, marked.goal().conclusion.function().left()).next();
    if (!assignment) return {};
    const Thm rule = Resolver(*assignment)(skeleton.rule);
    const Thm related = undischarge(rule, skeleton.leaves);
    const Term same = Term::equation((*assignment)(conclusion.left()), lhs(related));
    const Thm proved = match_mp(library_theorem(theory, "transfer_prover_start"), {Thm::assume(same), related});
    const State started =
        marked.with_assignment(*assignment)
            .reduce(discharge(same, discharge(premises_of(rule.conclusion()), proved)), skeleton.leaves + 1);
    return then(on_leaves(skeleton.leaves, RuleSearch(theory)),
                resolve_tactic({library_theorem(theory, "refl")}))(started);
  };
}

std::optional<Thm> prove_by_transfer_rules(const Theory& theory, const Term& property) {
  return try_prove(property, RuleSearch(theory));
}

}  // namespace scholium
