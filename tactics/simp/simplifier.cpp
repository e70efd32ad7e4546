#include "tactics/simp/simplifier.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/simp/instance.hpp"
#include "tactics/simp/parameters.hpp"
#include "tactics/simp/rewriter.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

using rewriting::Assumptions;
using rewriting::Rewriter;
using rewriting::RewriteRule;

/// Simplifying assumptions by each other has no end if it takes this many passes over them.
constexpr std::size_t kMaxPasses = 200;
/// Splitting them is suspect once a goal's descendants nest this deep.
constexpr std::size_t kSuspectDepth = 30;
/// Rules about ⋀ that go on applying until here are in a loop.
constexpr std::size_t kMaxDepth = 2'000;

Assumptions assuming(const Theory& theory, std::span<const Thm> facts) {
  Assumptions assumptions;
  for (const Thm& fact : facts) assumptions.add(theory, fact);
  return assumptions;
}

/// Simplifies each fact by all the others until none changes, or one is False. Returns them as assumptions.
Assumptions simplify_mutually(Rewriter& rewriter, std::vector<Thm>& facts) {
  Assumptions all;
  struct Contribution {
    std::size_t origin;
    std::vector<RewriteRule> rules;
  };
  std::size_t origins = 0;
  const auto contribute = [&](const Thm& fact) {
    ++origins;
    return Contribution{origins, all.add(rewriter.theory(), fact, origins)};
  };
  std::vector<Contribution> contributions;
  std::ranges::transform(facts, std::back_inserter(contributions), contribute);
  for (std::size_t turn = 0, settled = 0; settled < facts.size(); ++turn, ++settled) {
    const std::size_t i = turn % facts.size();
    if (facts[i].conclusion() == true_term()) continue;
    Assumptions others = all;
    others.hide(contributions[i].origin);
    rewriter.assume_only(std::move(others));
    const Rewritten step = rewriter.start(facts[i].conclusion());
    if (!step || rhs(*step) == facts[i].conclusion()) continue;
    if (turn > kMaxPasses * facts.size()) {
      throw ProofError("the simplifier loops: the assumptions go on rewriting each other, such as ", facts[i]);
    }
    facts[i] = Thm::eq_mp(*step, facts[i]);
    rewriter.assume_only({});  // So that `all` is not shared, and changes in place.
    all.remove(contributions[i].origin, contributions[i].rules);
    contributions[i] = contribute(facts[i]);
    if (facts[i].conclusion() == false_term()) break;
    settled = 0;
  }
  return all;
}

/// Simplifies `facts` as `mode` says, and leaves the rewriter assuming them.
void prepare_assumptions(Rewriter& rewriter, std::vector<Thm>& facts, SimpMode mode) {
  if (mode.uses_assumptions && mode.simplifies_assumptions && mode.is_mutual) {
    return rewriter.assume_only(simplify_mutually(rewriter, facts));
  }
  Assumptions earlier;
  for (Thm& fact : facts) {
    if (mode.simplifies_assumptions) {
      rewriter.assume_only(earlier);
      fact = rewrite_by(fact, rewriter.start(fact.conclusion()));
    }
    if (mode.uses_assumptions) earlier.add(rewriter.theory(), fact);
  }
  rewriter.assume_only(std::move(earlier));
}

std::vector<Thm> assume_all(std::span<const Term> propositions) {
  std::vector<Thm> facts;
  facts.reserve(propositions.size());
  std::ranges::transform(propositions, std::back_inserter(facts), &Thm::assume);
  return facts;
}

std::size_t size_of(const Goal& goal) {
  std::size_t size = goal.conclusion.size();
  for (const Term& assumption : goal.assumptions) size += assumption.size();
  return size;
}

void drop_truths(std::vector<Thm>& facts) {
  std::erase_if(facts, [](const Thm& fact) { return fact.conclusion() == true_term(); });
}

/// Closes the first goal by making its conclusion True, an instance of reflexivity, or an assumption.
std::optional<State> close_by_unifying(const State& state) {
  const Goal goal = state.goal();
  if (!goal.has_unknowns()) return std::nullopt;
  const auto attempt = [&](const Thm& fact, const Term& a, const Term& b) -> std::optional<State> {
    std::optional<Assignment> assignment = unify(state.assignment(), a, b).next();
    if (!assignment) return std::nullopt;
    return state.with_assignment(std::move(*assignment)).close(fact);
  };
  const Term& conclusion = goal.conclusion;
  if (is_unknown(head_of(conclusion))) {
    if (auto closed = attempt(truth(), conclusion, true_term())) return closed;
  } else if (conclusion.is_equation() && conclusion.left() != false_term() && conclusion.right() != false_term()) {
    if (auto closed = attempt(Thm::refl(conclusion.left()), conclusion.left(), conclusion.right())) return closed;
  }
  for (const Term& assumption : goal.assumptions) {
    if (is_unknown(head_of(assumption))) continue;
    if (auto closed = attempt(Thm::assume(assumption), assumption, conclusion)) return closed;
  }
  return std::nullopt;
}

/// One call of `simp`. Its functions take a state with a single goal.
class GoalSimplifier {
 public:
  GoalSimplifier(const Simpset& simpset, SimpMode mode)
      : rules_(simpset.rules()),
        mode_(mode),
        rewriter_(simpset, mode.uses_assumptions ? Rewriter::Premises::Used : Rewriter::Premises::Ignored) {}

  State run(const State& start, std::size_t depth = 0) {
    if (depth > kMaxDepth) throw ProofError("the simplifier loops: it goes on splitting the goal");
    State state = start;
    while (true) {
      const Progress progress = rewrite(state);
      state = progress.state;
      if (state.is_finished()) return state;
      if (!progress.may_go_on) break;
    }
    if (!mode_.is_safe) {
      if (std::optional<State> closed = close_by_unifying(state)) return *closed;
    }
    std::optional<State> next = rewriting::rewrite_parameter(state, rules_.rewrites);
    if (!next) next = rules_.splitter.split_assumption(state);
    if (next) {
      rewriter_.history().record_split(size_of(state.goal()), depth > kSuspectDepth, rules_.splitter);
      return run_on_each(*next, depth + 1);
    }
    return rules_.removes_parameters ? rewriting::remove_unused_parameters(state).value_or(state) : state;
  }

  State run_on_each(State state, std::size_t depth = 0) {
    // What is left of each goal stays in its place, so they are counted from the end.
    for (std::size_t waiting = state.goal_count(); waiting > 0; --waiting) {
      const auto [focused, shelf] = state.focus(state.goal_count() - waiting, 1);
      state = run(focused, depth).unfocus(shelf);
    }
    return state;
  }

  /// The result of the tactic, with the trace if there is one.
  Seq<State> deliver(const State& before, const State& after) {
    const bool has_changed = after.advanced_from(before) && !after.same_goals(before);
    if (!rewriter_.history().is_tracing()) return has_changed ? Seq<State>(after) : Seq<State>();
    const auto text = [trace = rewriter_.history().trace_text()] { return trace; };
    return has_changed ? Seq<State>(after.with_note({State::Note::Kind::Output, text})) : before.fail(text);
  }

 private:
  struct Progress {
    State state;
    bool may_go_on = false;
  };

  Progress rewrite(const State& state) {
    const Goal goal = state.goal();
    std::vector<Thm> facts = assume_all(goal.assumptions);
    prepare_assumptions(rewriter_, facts, mode_);
    const auto falsity = std::ranges::find(facts, false_term(), &Thm::conclusion);
    if (falsity != facts.end()) return {state.close(false_elim(*falsity, goal.conclusion))};
    if (mode_.simplifies_assumptions) drop_truths(facts);

    const auto [step, proof] =
        rewriter_.split_and_solve(goal.conclusion, rewriter_.start(goal.conclusion), !mode_.is_safe);
    const Term& rest = result_of(goal.conclusion, step);
    if (proof) return {state.close(*Rewriter::Outcome{step, proof}.theorem())};
    for (const Thm& fact : facts) {
      if (!convertible(fact.conclusion(), rest)) continue;
      return {state.close(*Rewriter::Outcome{step, coerce(fact, rest)}.theorem())};
    }

    const bool is_same = rest == goal.conclusion && std::ranges::equal(facts, goal.assumptions, {}, &Thm::conclusion);
    const State rewritten = is_same ? state : state.rewrite(std::move(facts), step);
    if (rules_.removes_parameters && mode_.simplifies_assumptions) {
      if (std::optional<State> next = rewriting::remove_defined_parameter(rewritten)) return {*next, true};
    }
    // A conclusion that has become a rule brings new assumptions.
    return {rewritten, !is_same && (is_rule_imp(rest) || is_rule_all(rest))};
  }

  const SimpRules& rules_;
  SimpMode mode_;
  Rewriter rewriter_;
};

}  // namespace

Rewritten simplify(const Simpset& simpset, const Term& term, std::span<const Thm> assumptions) {
  Rewriter rewriter(simpset);
  rewriter.assume_only(assuming(simpset.theory(), assumptions));
  return rewriter.start(term);
}

std::optional<Thm> prove_by_simp(const Simpset& simpset, const Term& proposition, std::span<const Thm> assumptions) {
  Rewriter rewriter(simpset);
  rewriter.assume_only(assuming(simpset.theory(), assumptions));
  rewriter.history().allow_for(proposition);
  const std::optional<Thm> proof = rewriter.prove(beta_normal(proposition));
  return proof ? std::optional(coerce(*proof, proposition)) : std::nullopt;
}

// The premises are simplified from left to right, each as an equation, since the new ones must imply the old.
Thm simplify_rule(const Simpset& simpset, const Thm& rule) {
  const rewriting::Freezer freezer(rule.conclusion());
  Thm theorem = freezer.freeze(rule);
  Rewriter rewriter(simpset);
  Assumptions earlier;
  std::vector<Term> premises;
  while (is_rule_imp(theorem.conclusion())) {
    const Term premise = theorem.conclusion().left();
    const Rewritten step = rewriter.start(premise);
    const Term& simpler = result_of(premise, step);
    const Thm fact = simpler == true_term() ? truth() : Thm::assume(simpler);
    if (simpler != true_term()) premises.push_back(simpler);
    theorem = modus_ponens(theorem, *Rewriter::Outcome{step, fact}.theorem());
    earlier.add(simpset.theory(), fact);
    rewriter.assume_only(earlier);
  }
  return as_rule(freezer.thaw(discharge(premises, rewrite_by(theorem, rewriter.start(theorem.conclusion())))));
}

Tactic simp(Simpset simpset, SimpMode mode) {
  return [simpset = std::move(simpset), mode](const State& state) -> Seq<State> {
    if (state.is_finished()) return {};
    GoalSimplifier simplifier(simpset, mode);
    const auto [focused, shelf] = state.focus(0, 1);
    return simplifier.deliver(focused, simplifier.run(focused)).map([shelf = shelf](const State& result) {
      return result.unfocus(shelf);
    });
  };
}

Tactic simp_all(Simpset simpset, SimpMode mode) {
  return [simpset = std::move(simpset), mode](const State& state) -> Seq<State> {
    GoalSimplifier simplifier(simpset, mode);
    return simplifier.deliver(state, simplifier.run_on_each(state));
  };
}

}  // namespace scholium
