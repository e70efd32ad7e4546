#include "tactics/hoare/guards.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "tactics/hoare/entailment.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/occurrences.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

constexpr std::size_t kManyConditions = 32;
/// Where the branches ask for many different things, each would get a copy of the guards on its way.
constexpr std::size_t kLeastReduction = 8;

/// Counts the conditions and quantifiers of a formula, and finds the implications that it repeats.
class Survey {
 public:
  explicit Survey(const Assertions& assertions) : assertions_(assertions) {}

  std::size_t count(const Term& formula) {
    checkpoint();
    if (is_conj(formula)) return count(formula.left()) + count(formula.right());
    if (is_all(formula)) return 1 + count(open_fresh(formula.argument()).body);
    if (!is_imp(formula)) {
      const Rewritten exposed = assertions_.expose(formula);
      return exposed ? count(rhs(*exposed)) : 0;
    }
    if (!counts_.contains(formula)) return counts_[formula] = 1 + count(formula.right());
    repeats_.insert(formula);
    repeated_conditions_ += counts_.at(formula);
    return counts_.at(formula);
  }
  const std::unordered_set<Term>& repeats() const { return repeats_; }
  std::size_t repeated_conditions() const { return repeated_conditions_; }

 private:
  const Assertions& assertions_;
  std::unordered_map<Term, std::size_t> counts_;
  std::unordered_set<Term> repeats_;
  std::size_t repeated_conditions_ = 0;
};

/// ⊢ `condition` ⟹ what it says whatever `variable` is: itself, with True for the atoms that mention it.
Thm without_variable(const Term& condition, const Term& variable) {
  checkpoint();
  const Thm assumed = Thm::assume(condition);
  if (!condition.mentions(variable)) return assumed;
  if (!is_conj(condition) && !is_disj(condition)) return truth();
  const Thm left = without_variable(condition.left(), variable);
  const Thm right = without_variable(condition.right(), variable);
  const bool is_left_true = left.conclusion() == true_term();
  const bool is_right_true = right.conclusion() == true_term();
  if (is_conj(condition)) {
    const Thm both = is_left_true ? right : is_right_true ? left : conj_intro(left, right);
    return Thm::cut(conj_left(assumed), Thm::cut(conj_right(assumed), both));
  }
  if (is_left_true || is_right_true) return truth();
  return disj_elim(assumed, disj_intro_left(left, right.conclusion()), disj_intro_right(left.conclusion(), right));
}

/// `c ⟶ Q` as `c ⟶ c' ⟶ Q` along a chain of conditions, so that c' stays when c is dropped for mentioning `result`.
Rewritten keep_what_ignores(const Term& result, const Term& formula) {
  checkpoint();
  if (is_conj(formula))
    return cong_binary(formula, keep_what_ignores(result, formula.left()), keep_what_ignores(result, formula.right()));
  if (!is_imp(formula) || !formula.mentions(result)) return std::nullopt;
  const Rewritten inner = cong_binary(formula, std::nullopt, keep_what_ignores(result, formula.right()));
  const Term& condition = formula.left();
  if (!is_disj(condition) || !condition.mentions(result)) return inner;
  const Thm weaker = without_variable(condition, result);
  const Term before = result_of(formula, inner);
  if (weaker.conclusion() == true_term()) return inner;
  const Term after = make_imp(condition, make_imp(weaker.conclusion(), before.right()));
  const auto opened = [](const Term& implication) { return undischarge(Thm::assume(implication)); };
  return chain(inner, iff_intro(imp_intro(condition, imp_intro(weaker.conclusion(), opened(before))),
                                imp_intro(condition, modus_ponens(opened(after), weaker))));
}

/// Gathers the conditions of the implications that `moves` accepts, and stops at those that `is_whole` accepts.
class Gatherer {
 public:
  using Test = std::function<bool(const Term&)>;
  Gatherer(const Assertions& assertions, Test moves, Test is_whole)
      : assertions_(assertions), moves_(std::move(moves)), is_whole_(std::move(is_whole)) {}

  Rewritten operator()(const Term& formula) const {
    const Rewritten flat = flatten(formula);
    return chain(flat, merge(result_of(formula, flat)));
  }

 private:
  const Thm& law(Name name) const { return library_theorem(assertions_.theory(), name); }

  bool has_guard(const Term& formula) const { return is_imp(formula) && !is_whole_(formula) && moves_(formula); }
  bool has_part_to_gather(const Term& formula) const {
    return std::ranges::any_of(conjuncts_of(formula),
                               [&](const Term& part) { return has_guard(part) || is_whole_(part); });
  }

  /// To a conjunction whose parts have at most one guard each.
  Rewritten flatten(const Term& formula) const {
    checkpoint();
    if (is_conj(formula)) return cong_binary(formula, flatten(formula.left()), flatten(formula.right()));
    if (is_whole_(formula)) return std::nullopt;
    if (has_guard(formula)) return then_sink(formula, cong_binary(formula, std::nullopt, (*this)(formula.right())));
    if (is_imp(formula)) {
      const Rewritten apart = take_condition_apart(formula);
      return apart ? chain(apart, flatten(rhs(*apart))) : cong_binary(formula, std::nullopt, flatten(formula.right()));
    }
    if (is_all(formula) && formula.argument().is_abstraction()) {
      const Rewritten inner = under_binder(formula.argument(), [&](const Term& body) { return flatten(body); });
      return then_sink(formula, cong(formula, std::nullopt, inner));
    }
    const Rewritten exposed = assertions_.expose(formula);
    if (!exposed) return std::nullopt;
    const Rewritten flat = chain(exposed, flatten(rhs(*exposed)));
    return has_part_to_gather(rhs(*flat)) ? flat : std::nullopt;  // A rule may be about it as it is spelt.
  }

  Rewritten take_condition_apart(const Term& implication) const {
    const Term& condition = implication.left();
    if (is_conj(condition)) return rewrite_with(law("imp_conjL"), implication);
    if (is_ex(condition)) return rewrite_with(law("imp_ex"), implication);
    // With more conditions to come, each disjunction would double them.
    if (is_disj(condition) && !is_imp(implication.right())) return rewrite_with(law("imp_disjL"), implication);
    return std::nullopt;
  }

  Rewritten then_sink(const Term& formula, const Rewritten& step) const {
    return chain(step, sink(result_of(formula, step)));
  }

  /// Moves the guard or the quantifier at the top of `formula` into the guards of its flattened body.
  Rewritten sink(const Term& formula) const {
    const bool is_guard = is_imp(formula);
    const Term& body = is_guard ? formula.right() : formula.argument().body();
    if (has_guard(body)) return rewrite_with(Thm::sym(law(is_guard ? "imp_conjL" : "imp_ex")), formula);
    if (!is_conj(body) || !has_part_to_gather(body)) return std::nullopt;
    const Rewritten split = rewrite_with(law(is_guard ? "imp_conjR" : "all_conj_distrib"), formula);
    if (!split) return std::nullopt;
    const Term& both = rhs(*split);
    return chain(split, cong_binary(both, sink(both.left()), sink(both.right())));
  }

  /// Joins the guards of conjuncts that ask for the same.
  Rewritten merge(const Term& formula) const {
    const std::vector<Term> parts = conjuncts_of(formula);
    std::vector<Thm> groups;  // ⊢ a conjunction of parts = one implication
    std::unordered_map<Term, std::size_t> group_of;
    for (const Term& part : parts) {
      const std::size_t group =
          has_guard(part) ? group_of.emplace(part.right(), groups.size()).first->second : groups.size();
      if (group == groups.size()) {
        groups.push_back(Thm::refl(part));
        continue;
      }
      const Thm both = conjoin(groups[group], Thm::refl(part));
      groups[group] = rewrite_rhs(both, rewrite_with(Thm::sym(law("imp_disjL")), rhs(both)));
    }
    if (groups.size() == parts.size()) return std::nullopt;
    Thm merged = groups.back();
    for (auto group = groups.rbegin() + 1; group != groups.rend(); ++group) merged = conjoin(*group, merged);
    return Thm::trans(iff_intro(reorder(formula, lhs(merged)), reorder(lhs(merged), formula)), merged);
  }

  static Thm conjoin(const Thm& left, const Thm& right) {
    return cong_binary(make_conj(lhs(left), lhs(right)), left, right).value();
  }

  Thm reorder(const Term& from, const Term& to) const {
    Entailment known(assertions_);
    known.add(Thm::assume(from));
    return known.prove(to).value();
  }

  const Assertions& assertions_;
  Test moves_;
  Test is_whole_;
};

}  // namespace

Rewritten gather_guards(const Assertions& assertions, const Term& postcondition) {
  const OpenPredicate post = open_predicate(postcondition);
  Survey survey(assertions);
  survey.count(post.body);
  const auto any = [](const Term&) { return true; };
  const auto is_repeat = [&](const Term& formula) { return survey.repeats().contains(formula); };
  const auto is_guard = [&](const Term& implication) { return !mentions_any(implication.left(), post.variables); };

  // Branches that end in the same implication share it first, whatever their conditions mention.
  Rewritten equation = survey.repeats().empty() ? std::nullopt : Gatherer(assertions, any, is_repeat)(post.body);
  equation = chain(equation, Gatherer(assertions, is_guard, std::not_fn(any))(result_of(post.body, equation)));
  equation = chain(equation, keep_what_ignores(post.variables.front(), result_of(post.body, equation)));
  if (!equation) return std::nullopt;
  const Thm closed = abstract_all(post.variables, *equation);
  return chain(prove_convertible(postcondition, lhs(closed)), closed);
}

bool has_many_guards(const Assertions& assertions, const Term& postcondition) {
  Survey survey(assertions);
  const std::size_t before = survey.count(open_predicate(postcondition).body);
  if (before < kManyConditions) return false;
  if (survey.repeated_conditions() >= kManyConditions) return true;
  const Rewritten gathered = gather_guards(assertions, postcondition);
  return gathered && kLeastReduction * Survey(assertions).count(open_predicate(rhs(*gathered)).body) <= before;
}

std::uint64_t size_without_guards(const Assertions& assertions, const Term& postcondition) {
  const Term& body = innermost_body(postcondition);
  if (body.loose_range() == 0 && body.type() == Type::boolean()) return 0;
  if (!assertions.may_have_structure(body)) return body.size();
  std::uint64_t size = 1;
  for (const Term& argument : spine_of(body).arguments) size += size_without_guards(assertions, argument);
  return size;
}

}  // namespace scholium
