// The steps of wp that keep a postcondition small.

#include <algorithm>
#include <vector>

#include "tactics/hoare/entailment.hpp"
#include "tactics/hoare/guards.hpp"
#include "tactics/hoare/steps.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/simp/simplifier.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

/// Smaller formulas are ones that rules may be written for; larger ones come from substitution.
constexpr std::uint32_t kLargeAtom = 48;

constexpr std::uint32_t kVeryLargePostcondition = 1024;

}  // namespace

Stepper::Result Stepper::tidy_postconditions(const Focus& focus, Assertions::Depth depth) const {
  const Judgement& judgement = *focus.judgement;
  std::vector<Term> arguments = judgement.arguments();
  bool changed = false;
  for (const std::size_t position : judgement.postcondition_positions()) {
    if (!assertions_.may_have_structure(arguments[position])) continue;
    const OpenPredicate post = open_predicate(arguments[position]);
    const Assertions::Tidied tidied = assertions_.tidy(post.body, depth);
    if (!tidied.changed) continue;
    arguments[position] = lambda_all(post.variables, make_conj(tidied.conjuncts));
    changed = true;
  }
  if (!changed) return std::nullopt;

  const Term tidy = apply_all(head_of(focus.goal.conclusion), arguments);
  const std::optional<Thm> weakened =
      weaken_postconditions(options_.rules, assertions_, Thm::assume(tidy), focus.goal.conclusion);
  return weakened ? Result(focus.state.reduce(discharge(tidy, *weakened), 1)) : std::nullopt;
}

// Gathered guards grow with the program, and nothing is gained by simplifying them.
std::uint64_t Stepper::largest_postcondition(const Judgement& judgement) const {
  std::uint64_t size = 0;
  for (const std::size_t position : judgement.postcondition_positions()) {
    const Term& post = judgement.arguments()[position];
    size = std::max(size, has_many_guards_ ? size_without_guards(assertions_, post) : post.size());
  }
  return size;
}

// Each primitive step substitutes into the postcondition, and each branch that does so in its own way doubles it. So it
// is simplified whenever it has doubled. The user's own simp rules may unfold an invariant that a rule is about, so
// they come in only when it is very large.
Stepper::Result Stepper::shrink_postconditions(const Focus& focus) {
  const std::uint64_t size = largest_postcondition(*focus.judgement);
  if (size <= largest_unsimplified_) return std::nullopt;
  const bool is_urgent = size > kVeryLargePostcondition;
  const Simpset simpset = is_urgent && options_.automation ? options_.automation->simpset : simpset_of(options_.theory);
  const Conv shrink = [&](const Term& term) -> Rewritten {
    checkpoint();
    if (term.size() < kLargeAtom && !is_urgent) return std::nullopt;
    if (term.is_abstraction()) return under_binder(term, shrink);
    if (assertions_.may_have_structure(term) && result_type(term.type()) == Type::boolean()) {
      return on_arguments(term, [&](std::size_t, const Term& argument) { return shrink(argument); });
    }
    return simplify(simpset, term, {});
  };
  Focus current = focus;
  const auto take = [&](Result next) {
    if (next) current = at(std::move(*next));
  };
  if (is_urgent) take(tidy_postconditions(current, Assertions::Depth::Expand));
  take(rewrite_arguments(current, focus.judgement->postcondition_positions(), shrink));
  take(tidy_postconditions(current, Assertions::Depth::Shrink));
  const std::uint64_t left = largest_postcondition(*current.judgement);
  largest_unsimplified_ = std::max<std::uint64_t>(kLargePostcondition, 2 * left);
  return current.state.advanced_from(focus.state) ? Result(current.state) : std::nullopt;
}

// They are counted whenever a postcondition has grown by a quarter. Once there were many, the run goes on gathering.
bool Stepper::notices_many_guards(const Judgement& judgement) {
  if (has_many_guards_) return true;
  const std::uint64_t size = largest_postcondition(judgement);
  if (size <= kLargePostcondition / 2) return false;
  std::uint64_t& uncounted = largest_uncounted_[judgement.constant().identity()];
  if (size <= uncounted) return false;
  uncounted = size + size / 4;
  has_many_guards_ = std::ranges::any_of(judgement.postcondition_positions(), [&](std::size_t position) {
    return has_many_guards(assertions_, judgement.arguments()[position]);
  });
  return has_many_guards_;
}

Stepper::Result Stepper::gather_postconditions(const Focus& focus) const {
  return rewrite_arguments(focus, focus.judgement->postcondition_positions(),
                           [&](const Term& postcondition) { return gather_guards(assertions_, postcondition); });
}

}  // namespace scholium
