#include "tactics/unify/patterns.hpp"

#include <algorithm>

#include "tactics/logic/term_memo.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

/// Finds the locals of a term that an unknown of some level may not mention.
class ScopeCheck {
 public:
  ScopeCheck(Assignment& assignment, Serial level) : assignment_(assignment), level_(level) {}

  bool escapes(const Term& term) {
    if (term.newest() < level_) return false;
    if (term.is_variable()) return is_local(term);
    return escapes_(term, [&] {
      checkpoint();
      return term.is_abstraction() ? escapes(term.body()) : escapes(term.function()) || escapes(term.argument());
    });
  }

  /// Has one unknown ignore the arguments through which a local escapes; false if a local escapes some other way.
  bool prune(const Term& term) {
    if (term.is_abstraction()) return prune(term.body());
    const Spine spine = spine_of(term);
    if (is_unknown(spine.head)) {
      std::vector<bool> keep;
      for (const Term& argument : spine.arguments) keep.push_back(!escapes(argument));
      drop_arguments(assignment_, spine.head, keep);
      return true;
    }
    if (escapes(spine.head)) return false;
    return prune(*std::ranges::find_if(spine.arguments, [&](const Term& argument) { return escapes(argument); }));
  }

 private:
  Assignment& assignment_;
  Serial level_;
  TermMemo<bool> escapes_;
};

/// Brings the unknowns of `value` down to `level`, passing them those of `locals` that they could see.
void lower_unknowns(Assignment& assignment, Serial level, std::span<const Term> locals, const Term& value) {
  if (value.newest() <= level) return;
  for (const Term& inner : unknowns_in(value)) {
    if (assignment.level(inner) <= level) continue;
    std::vector<Term> visible;
    std::ranges::copy_if(locals, std::back_inserter(visible),
                         [&](const Term& local) { return assignment.may_mention(inner, local); });
    const Type type = function_type(types_of(visible), inner.type());
    assignment.assign(inner, apply_all(assignment.fresh_unknown_at(level, inner.name(), type), visible));
  }
}

}  // namespace

bool is_pattern(const Assignment& assignment, const Spine& flexible) {
  const auto& arguments = flexible.arguments;
  for (auto argument = arguments.begin(); argument != arguments.end(); ++argument) {
    if (!is_local(*argument) || assignment.may_mention(flexible.head, *argument)) return false;
    if (std::find(arguments.begin(), argument, *argument) != argument) return false;
  }
  return true;
}

bool assign_pattern(Assignment& assignment, const Term& unknown, std::span<const Term> locals, const Term& value) {
  if (value.mentions(unknown)) return false;
  const Serial level = assignment.level(unknown);
  lower_unknowns(assignment, level, locals, value);
  Term function = assignment(value);
  for (auto local = locals.rbegin(); local != locals.rend(); ++local)
    function = eta_contract(Term::lambda(*local, function));
  while (true) {
    ScopeCheck check(assignment, level);
    if (!check.escapes(function)) break;
    if (!check.prune(function)) return false;
    function = assignment(function);
  }
  assignment.assign(unknown, std::move(function));
  return true;
}

void drop_arguments(Assignment& assignment, const Term& unknown, const std::vector<bool>& keep) {
  std::vector<Term> all;
  std::vector<Term> kept;
  Type type = unknown.type();
  for (const bool is_kept : keep) {
    all.push_back(fresh_local("x", type.domain()));
    if (is_kept) kept.push_back(all.back());
    type = type.range();
  }
  const Term smaller =
      assignment.fresh_unknown_at(assignment.level(unknown), unknown.name(), function_type(types_of(kept), type));
  assignment.assign(unknown, lambda_all(all, apply_all(smaller, kept)));
}

}  // namespace scholium
