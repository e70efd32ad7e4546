#include "tactics/annotations/step_link.hpp"

#include <algorithm>
#include <functional>

#include "tactics/annotations/derive.hpp"
#include "tactics/annotations/vocabulary.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/hoare/entailment.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/simp/simplifier.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

/// How many discharge rules may be chained.
constexpr int kDischargeDepth = 3;

/// Decides which conjuncts travel further back, and keeps the reason for each that does not.
class Residue {
 public:
  Residue(const WpOptions& options, std::vector<Term> conjuncts)
      : options_(options), conjuncts_(std::move(conjuncts)) {}

  const std::vector<Term>& conjuncts() const { return conjuncts_; }

  /// An assertion that the user wrote has to hold as well. Where it and the computed one say the same in different
  /// words, only one wording travels: the earlier steps are unlikely to have rules for both.
  void add_written(const std::vector<Term>& written, std::span<const Term> context) {
    const auto with_context = [&](std::vector<Term> formulas) {
      formulas.insert(formulas.end(), context.begin(), context.end());
      return formulas;
    };
    std::vector<Term> extra;
    std::ranges::copy_if(written, std::back_inserter(extra),
                         [&](const Term& part) { return std::ranges::count(conjuncts_, part) == 0; });
    const std::size_t before = reasons_.size();
    const auto follows_from = [&](const std::vector<Term>& known) {
      return [this, known = with_context(known)](const Term& part) {
        return keep(derive_automatically(options_, known, part));
      };
    };
    if (std::ranges::all_of(extra, follows_from(conjuncts_))) return;
    reasons_.erase(reasons_.begin() + static_cast<std::ptrdiff_t>(before), reasons_.end());
    const auto is_implied = follows_from(written);
    std::erase_if(conjuncts_,
                  [&](const Term& part) { return std::ranges::count(written, part) == 0 && is_implied(part); });
    conjuncts_.insert(conjuncts_.end(), extra.begin(), extra.end());
  }

  void remove_supplied(const Entailment& supplied, const Assertions& assertions) {
    const Assertions::Test is_supplied = [&](const Term& formula) { return supplied.prove(formula).has_value(); };
    std::erase_if(conjuncts_, is_supplied);
    for (Term& conjunct : conjuncts_) conjunct = assertions.without(conjunct, is_supplied);
    std::erase(conjuncts_, true_term());
    const auto has_rules = [&](const Term& formula) {
      return !options_.rules.candidates(WpSet::Discharge, formula).empty();
    };
    for (std::size_t i = 0; i < conjuncts_.size();) {
      const Term conjunct = conjuncts_[i];
      std::vector<Term> others = conjuncts_;
      others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
      // A rule may be about what is wrapped up in the conjunct, as X is in `K X`.
      const std::vector<Term> parts =
          has_rules(conjunct) ? std::vector{conjunct} : assertions.tidy(conjunct, Assertions::Depth::Expand).conjuncts;
      if (std::ranges::any_of(parts, has_rules)) {
        Entailment known = supplied;
        known.assume(others);
        const auto is_met = [&](const Term& part) {
          return keep(has_rules(part) ? discharged(known, part, kDischargeDepth) : known.prove(part));
        };
        if (std::ranges::all_of(parts, is_met)) {
          conjuncts_ = std::move(others);
          continue;
        }
      }
      ++i;
    }
  }

  void remove_implied(std::span<const Term> context) {
    std::erase_if(conjuncts_,
                  [&](const Term& conjunct) { return keep(derive_automatically(options_, context, conjunct)); });
  }

  /// Adds the conjuncts that were removed to what is known of those that stayed. The last to go needed the fewest.
  void restore(Entailment& known) const {
    for (auto reason = reasons_.rbegin(); reason != reasons_.rend(); ++reason) {
      Thm theorem = *reason;
      for (const Term& hypothesis : reason->hypotheses()) {
        if (const std::optional<Thm> proved = known.prove(hypothesis)) theorem = Thm::cut(*proved, theorem);
      }
      known.add(theorem);
    }
  }

 private:
  bool keep(const std::optional<Thm>& reason) {
    if (reason) reasons_.push_back(*reason);
    return reason.has_value();
  }

  std::optional<Thm> discharged(const Entailment& known, const Term& conjunct, int depth) const {
    if (depth == 0) return std::nullopt;
    const auto by_further_rules = [&](const Term& premise) {
      const std::optional<Thm> proved = discharged(known, premise, depth - 1);
      return proved || !options_.automation ? proved : prove_by_simp(options_.automation->simpset, premise);
    };
    for (const WpRule* rule : options_.rules.candidates(WpSet::Discharge, conjunct)) {
      Bindings bindings;
      if (!match(conclusion_of(rule->thm.conclusion()), conjunct, bindings)) continue;
      if (const std::optional<Thm> proved = known.apply(rule->thm, bindings, by_further_rules))
        return coerce(*proved, conjunct);
    }
    return std::nullopt;
  }

  const WpOptions& options_;
  std::vector<Term> conjuncts_;
  std::vector<Thm> reasons_;
};

/// Whether `assertion` is plainly in normal form already.
bool is_normal(const Term& assertion, const Assertions& assertions) {
  return head_of(assertion).is_constant() && !assertions.may_have_structure(assertion);
}

/// A rule may leave a variable of its precondition open, as an induction hypothesis does. It takes the value that makes
/// its conjunct the same as another.
std::optional<Assignment> settle_unknowns(const Assignment& assignment, std::span<const Term> conjuncts) {
  for (const Term& open : conjuncts) {
    if (!has_unknowns(open) || is_unknown(head_of(open))) continue;
    for (const Term& other : conjuncts) {
      if (std::optional<Assignment> settled =
              has_unknowns(other) ? std::nullopt : unify(assignment, open, other).next())
        return settled;
    }
  }
  return std::nullopt;
}

std::optional<State> store_as_computed(const State& state, const Goal& goal, const Theory& theory) {
  const Term& link = goal.conclusion;
  const Term& before = link.function().function().left();
  if (!is_unknown(head_of(before)) || !is_unknown(head_of(link.right()))) return std::nullopt;
  std::optional<Assignment> assignment =
      unify(state.assignment(), {{link.right(), link.left()}, {before, link.left()}}).next();
  if (!assignment) return std::nullopt;
  const Term same = head_of(link)(link.left())(link.function().left())(link.left())(link.left());
  return state.with_assignment(std::move(*assignment)).close(conclude(library_theorem(theory, "step_link_same"), same));
}

}  // namespace

std::optional<State> close_step_link(const State& state, const Goal& goal, const Assertions& assertions,
                                     const WpOptions& options, const Effort& effort, Journal& journal) {
  const std::vector<Term> parts = spine_of(goal.conclusion).arguments;
  const Term& before = parts[0];
  const Term& computed = parts[2];
  const Term& stored = parts[3];
  if (parts[1].is_abstraction() && parts[1].body() == true_term() && is_normal(computed, assertions)) {
    if (auto same = store_as_computed(state, goal, options.theory)) return same;
  }
  const Term s = fresh_local("s", before.type().domain());
  if (const std::optional<Assignment> settled =
          settle_unknowns(state.assignment(), assertions.conjuncts(beta_apply(computed, s))))
    return state.with_assignment(*settled);
  const Term supplied = beta_apply(parts[1], s);
  std::vector<Term> conjuncts = assertions.tidy(beta_apply(computed, s)).conjuncts;
  std::erase_if(conjuncts, [](const Term& part) { return part.is_equation() && part.left() == part.right(); });
  if (std::ranges::any_of(conjuncts, [](const Term& conjunct) { return is_unknown(head_of(conjunct)); }))
    return std::nullopt;

  std::vector<Term> context = goal.assumptions;
  std::erase_if(context, [&](const Term& assumption) { return options.rules.concludes_judgement(assumption); });
  context.push_back(supplied);
  Residue residue(options, conjuncts);
  std::vector<TermPair> pairs;
  if (is_unknown(head_of(stored))) {
    pairs.emplace_back(stored, assertions.chain(s, conjuncts));
  } else {
    residue.add_written(assertions.tidy(beta_apply(stored, s)).conjuncts, context);
  }
  Entailment known(assertions);
  if (supplied != true_term() || !is_unknown(head_of(stored))) {
    known.assume(goal.assumptions);
    known.assume({&supplied, 1});
  }
  if (supplied != true_term()) residue.remove_supplied(known, assertions);
  if (supplied != true_term() && effort.is_thorough) residue.remove_implied(context);
  journal.left_over(stored, parts[1], residue.conjuncts(), s);
  if (is_unknown(head_of(before))) pairs.emplace_back(before, assertions.chain(s, residue.conjuncts()));

  const std::optional<Assignment> assignment = unify(state.assignment(), std::move(pairs)).next();
  if (!assignment) return std::nullopt;
  const State assigned = state.with_assignment(*assignment);
  const Term link = (*assignment)(goal.conclusion);
  const Term& asked = link.function().function().left();
  if (asked == link.left() && asked == link.right()) {
    return assigned.close(conclude(library_theorem(options.theory, "step_link_same"), link));
  }

  const std::array given{beta_apply(asked, s), supplied};
  known.assume(given);
  residue.restore(known);
  const std::optional<Thm> both = known.prove(make_conj(beta_apply(link.left(), s), beta_apply(link.right(), s)));
  const Thm& introduction = library_theorem(options.theory, "step_linkI");
  if (!both) return resolve(assigned, introduction).next();
  return assigned.close(conclude(introduction, link, {generalize(s, discharge(given, *both))}));
}

State show_step_links(const State& given, std::size_t count, const Theory& theory) {
  const Thm& introduction = library_theorem(theory, "step_linkI");
  std::vector<State::Shelf> passed;
  State state = given;
  for (; count > 0; --count) {
    const State shown = resolve(state, introduction, {.matching_only = true}).next().value_or(state);
    auto [rest, shelf] = shown.focus(1, shown.goal_count());
    state = std::move(rest);
    passed.push_back(std::move(shelf));
  }
  for (auto shelf = passed.rbegin(); shelf != passed.rend(); ++shelf) state = state.unfocus(*shelf);
  return state;
}

std::optional<State> resume_step_link(const State& state, const Goal& goal, const Theory& theory) {
  const Term& both = goal.conclusion;
  if (!is_conj(both) || !is_unknown(head_of(both.right())) || !both.right().is_application() ||
      goal.assumptions.size() < 2 || goal.parameters.empty() || both.right().argument() != goal.parameters.head())
    return std::nullopt;
  const Term& s = goal.parameters.head();
  const auto predicate = [&](const Term& formula) { return eta_contract(Term::lambda(s, formula)); };
  const std::vector<Term> given(goal.assumptions.end() - 2, goal.assumptions.end());
  const Term link = call(AnnotationVocabulary(theory).step_link,
                         {predicate(given[0]), predicate(given[1]), predicate(both.left()), predicate(both.right())});
  const Goal before{goal.parameters.tail(), {goal.assumptions.begin(), goal.assumptions.end() - 2}, link};
  return state.refine({before}, [rule = library_theorem(theory, "step_linkD"), s, given](Resolver& resolve,
                                                                                         std::span<const Thm> proofs) {
    std::vector<Term> values = spine_of(proofs.front().conclusion()).arguments;
    values.push_back(s);
    const std::array premises{proofs.front(), Thm::assume(resolve(given[0])), Thm::assume(resolve(given[1]))};
    return modus_ponens(instance_of(rule, values), premises);
  });
}

}  // namespace scholium
