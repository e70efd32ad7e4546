#include "tactics/unify/unify.hpp"

#include <algorithm>

#include "tactics/support/budget.hpp"
#include "tactics/unify/patterns.hpp"

namespace scholium {
namespace {

/// Higher-order unification need not end, and few of its solutions are ever wanted.
constexpr std::size_t kMostSearchSteps = 1'500;
constexpr std::size_t kMostUnifiers = 24;

bool is_flexible(const Term& term) { return is_unknown(head_of(term)); }

Spine contracted_spine(const Term& term) {
  Spine spine = spine_of(term);
  for (Term& argument : spine.arguments) argument = eta_contract(argument);
  return spine;
}

struct Problem {
  /// Solves all that has a most general solution. What is left in `pairs` has an unknown at its left head.
  bool simplify() {
    std::vector<TermPair> postponed;
    std::size_t assigned_before = assignment.count();
    while (!pairs.empty()) {
      TermPair pair = std::move(pairs.back());
      pairs.pop_back();
      if (!step(pair.first, pair.second, postponed)) return false;
      if (pairs.empty() && assignment.count() != std::exchange(assigned_before, assignment.count())) {
        pairs.assign(postponed.rbegin(), postponed.rend());
        postponed.clear();
      }
    }
    pairs.assign(postponed.rbegin(), postponed.rend());
    return true;
  }

  Assignment assignment;
  std::vector<TermPair> pairs;  ///< The next is last.

 private:
  bool step(const Term& left, const Term& right, std::vector<TermPair>& postponed) {
    checkpoint();
    if (left.type() != right.type() && !unify_types(assignment, left.type(), right.type())) return false;
    const Term a = assignment(left);
    const Term b = assignment(right);
    if (!has_unknowns(a) && !has_unknowns(b)) return convertible(a, b);
    if (a == b) return true;
    if (a.is_abstraction() || b.is_abstraction()) return step_under_binder(a, b);
    if (!is_flexible(a) && !is_flexible(b)) return decompose(a, b);
    // Of two unknowns, the one that sees more gives way.
    const bool a_first =
        !is_flexible(b) || (is_flexible(a) && assignment.level(head_of(a)) >= assignment.level(head_of(b)));
    return a_first ? step_flexible(a, b, postponed) : step_flexible(b, a, postponed);
  }

  bool step_under_binder(const Term& a, const Term& b) {
    if (!a.is_abstraction()) return step_under_binder(b, a);
    if (is_unknown(b) && !a.mentions(b)) {
      // Direct assignment keeps the binder's name; but λx. ?G x is just an unknown, which may see more than b.
      if (const Term contracted = eta_contract(a); !is_unknown(contracted)) return assign_pattern(assignment, b, {}, a);
    }
    if (b.is_abstraction() && a.name().str().ends_with('_') && !b.name().str().ends_with('_'))
      return step_under_binder(b, a);
    const auto [variable, body] = open_fresh(a);
    pairs.emplace_back(body, beta_apply(b, variable));
    return true;
  }

  bool decompose(const Term& a, const Term& b) {
    const Term* left = &a;
    const Term* right = &b;
    for (; left->is_application() && right->is_application(); left = &left->function(), right = &right->function()) {
      pairs.emplace_back(left->argument(), right->argument());
    }
    const bool same_symbol = left->is_constant()
                                 ? right->is(left->constant())
                                 : left->is_variable() && right->is_variable() && left->name() == right->name() &&
                                       left->serial() == right->serial();
    return same_symbol && unify_types(assignment, left->type(), right->type());
  }

  bool step_flexible(const Term& flexible, const Term& other, std::vector<TermPair>& postponed) {
    const Spine left = contracted_spine(flexible);
    const bool left_is_pattern = is_pattern(assignment, left);
    if (is_flexible(other)) {
      const Spine right = contracted_spine(other);
      const bool right_is_pattern = is_pattern(assignment, right);
      if (left.head == right.head) {
        if (left_is_pattern && right_is_pattern) return keep_common_arguments(left, right);
        postponed.emplace_back(flexible, other);
        return true;
      }
      if (right_is_pattern && !left_is_pattern)
        return assign_pattern(assignment, right.head, right.arguments, flexible);
    }
    if (left_is_pattern) return assign_pattern(assignment, left.head, left.arguments, other);
    postponed.emplace_back(flexible, other);
    return true;
  }

  bool keep_common_arguments(const Spine& left, const Spine& right) {
    std::vector<bool> keep;
    for (std::size_t i = 0; i < left.arguments.size(); ++i) keep.push_back(left.arguments[i] == right.arguments[i]);
    drop_arguments(assignment, left.head, keep);
    return true;
  }
};

/// The ways to go on from a pair `?F arguments = target` that is no pattern, most promising first.
class Guesses {
 public:
  Guesses(const Problem& problem, bool is_first)
      : problem_(problem),
        flexible_(problem.pairs.back().first),
        target_(problem.pairs.back().second),
        spine_(contracted_spine(flexible_)) {
    for (const Term& argument : spine_.arguments) {
      variables_.push_back(fresh_local(argument.is_variable() ? argument.name() : Name("x"), argument.type()));
    }
    if (head_of(target_) == spine_.head) {
      equate_arguments();
      ignore_different_arguments();
      return;
    }
    if (is_first && has_unknowns(spine_.arguments.back())) split_application();
    const bool has_abstraction = (is_first || is_flexible(target_)) && abstract_occurrences();
    if (is_flexible(target_)) {
      if (!has_abstraction) ignore_all_arguments();
      return;
    }
    if (is_first && !has_abstraction && is_hopeless()) return;
    for (const Term& variable : variables_) guess_head(variable);
    const Term& head = head_of(target_);
    if (!is_local(head) || problem_.assignment.may_mention(spine_.head, head))
      guess_head(head, argument_count(target_));
  }

  std::vector<Problem> take() && { return std::move(guesses_); }

 private:
  Problem& solved_by_guess() {
    guesses_.push_back(problem_);
    guesses_.back().pairs.pop_back();
    return guesses_.back();
  }

  /// When a local escapes even with every occurrence abstracted, only an argument that can still become some part of
  /// the target could cover it.
  bool is_hopeless() const {
    const auto may_cover = [&](const Term& argument) {
      const Term& head = head_of(argument);
      if (argument.is_abstraction() || is_unknown(head)) return true;
      return has_unknowns(argument) &&
             any_subterm(target_, [&](const Term& part) { return part.name() == head.name(); });
    };
    return !has_unknowns(target_) && std::ranges::none_of(spine_.arguments, may_cover);
  }

  void split_application() {
    if (!target_.is_application()) return;
    auto& pairs = solved_by_guess().pairs;
    pairs.emplace_back(flexible_.argument(), target_.argument());
    pairs.emplace_back(flexible_.function(), target_.function());
  }

  void equate_arguments() {
    auto& pairs = solved_by_guess().pairs;
    const Spine other = spine_of(target_);
    for (std::size_t i = 0; i < other.arguments.size(); ++i)
      pairs.emplace_back(spine_.arguments[i], other.arguments[i]);
  }

  void ignore_different_arguments() {
    const Spine other = spine_of(target_);
    std::vector<bool> keep;
    for (std::size_t i = 0; i < other.arguments.size(); ++i)
      keep.push_back(convertible(spine_.arguments[i], other.arguments[i]));
    drop_arguments(solved_by_guess().assignment, spine_.head, keep);
  }

  void ignore_all_arguments() {
    guesses_.push_back(problem_);
    drop_arguments(guesses_.back().assignment, spine_.head, std::vector<bool>(spine_.arguments.size(), false));
  }

  bool abstract_occurrences() {
    // Unknowns that see a local argument must be passed it, or they would lose it in the abstraction.
    Assignment assignment = problem_.assignment;
    std::vector<Term> hidden;
    std::ranges::copy_if(spine_.arguments, std::back_inserter(hidden), [&](const Term& argument) {
      return is_local(argument) && !assignment.may_mention(spine_.head, argument);
    });
    const Term body = replace(assignment.raise(target_, hidden), [&](const Term& part) -> std::optional<Term> {
      for (std::size_t i = 0; i < variables_.size(); ++i) {
        if (part.type() == variables_[i].type() && convertible(part, spine_.arguments[i])) return variables_[i];
      }
      return std::nullopt;
    });
    if (assignment.find(spine_.head) != nullptr || !assign_pattern(assignment, spine_.head, variables_, body))
      return false;
    guesses_.push_back(problem_);
    guesses_.back().assignment = std::move(assignment);
    return true;
  }

  /// Projection: the head is one of the arguments, applied to whatever gives it the target's type.
  void guess_head(const Term& variable) {
    const std::size_t has = argument_types(variable.type()).size();
    const std::size_t wanted = argument_types(target_.type()).size();
    guess_head(variable, has > wanted ? has - wanted : 0);
  }

  /// ?F := λvariables. head (?H₁ variables) … (?Hₙ variables)
  void guess_head(const Term& head, std::size_t count) {
    Problem guess = problem_;
    Assignment& assignment = guess.assignment;
    Term body = head;
    for (std::size_t i = 0; i < count; ++i) {
      const Type type = function_type(types_of(variables_), body.type().domain());
      body = body(apply_all(assignment.fresh_unknown_at(assignment.level(spine_.head), "x", type), variables_));
    }
    if (!unify_types(assignment, body.type(), target_.type())) return;
    assignment.assign(spine_.head, lambda_all(variables_, body));
    guesses_.push_back(std::move(guess));
  }

  Problem problem_;
  Term flexible_;
  Term target_;
  Spine spine_;
  std::vector<Term> variables_;
  std::vector<Problem> guesses_;
};

class Search {
 public:
  explicit Search(Problem problem) : serial_before_(fresh_local("", Type::boolean()).serial()) {
    branch(std::move(problem));
  }

  std::optional<Assignment> operator()() {
    while (!stack_.empty() && ++steps_ < kMostSearchSteps && found_ < kMostUnifiers) {
      Problem problem = std::move(stack_.back());
      stack_.pop_back();
      if (!problem.simplify()) continue;
      if (problem.pairs.empty()) return ++found_, std::move(problem.assignment);
      branch(std::move(problem));
    }
    return std::nullopt;
  }

 private:
  void branch(Problem problem) {
    // Rigid targets constrain the search most, so they go first.
    std::stable_partition(problem.pairs.begin(), problem.pairs.end(),
                          [](const TermPair& pair) { return is_flexible(pair.second); });
    // Shortcuts would only repeat themselves on the unknowns that the search itself has made.
    const bool is_first = head_of(problem.pairs.back().first).serial() < serial_before_;
    std::vector<Problem> guesses = Guesses(problem, is_first).take();
    std::move(guesses.rbegin(), guesses.rend(), std::back_inserter(stack_));
  }

  Serial serial_before_;
  std::vector<Problem> stack_;
  std::size_t steps_ = 0;
  std::size_t found_ = 0;
};

bool occurs(Type unknown, Type type) {
  return type == unknown || ((type.summary() & kUnknownTypeBit) != 0 &&
                             std::ranges::any_of(type.arguments(), [&](Type part) { return occurs(unknown, part); }));
}

}  // namespace

bool impose_sort(Assignment& assignment, Type type, Sort sort) {
  if (sort.is_empty()) return true;
  type = assignment(type);
  if (has_sort(type, sort)) return true;
  if ((type.summary() & kUnknownTypeBit) == 0) return false;
  if (is_unknown(type)) {
    assignment.assign(type, assignment.fresh_unknown_type(type.name(), classes_in_force().meet(Sort::of(type), sort)));
    return true;
  }
  const std::optional<std::vector<Sort>> wanted = classes_in_force().argument_sorts(type.op(), sort);
  return wanted && std::ranges::equal(type.arguments(), *wanted, [&](Type argument, Sort its_sort) {
           return impose_sort(assignment, argument, its_sort);
         });
}

bool unify_types(Assignment& assignment, Type a, Type b) {
  if (a == b) return true;
  if (((a.summary() | b.summary()) & kUnknownTypeBit) == 0) return false;
  if (const Type* value = is_unknown(a) ? assignment.find(a) : nullptr) return unify_types(assignment, *value, b);
  if (const Type* value = is_unknown(b) ? assignment.find(b) : nullptr) return unify_types(assignment, a, *value);
  if (is_unknown(b) && (!is_unknown(a) || a.serial() < b.serial())) std::swap(a, b);
  if (is_unknown(a)) {
    const Type value = assignment(b);
    if (occurs(a, value)) return false;
    assignment.assign(a, value);
    return impose_sort(assignment, value, Sort::of(a));
  }
  return !a.is_variable() && b.is(a.op()) && std::ranges::equal(a.arguments(), b.arguments(), [&](Type x, Type y) {
    return unify_types(assignment, x, y);
  });
}

Seq<Assignment> unify(const Assignment& assignment, std::vector<TermPair> pairs) {
  std::ranges::reverse(pairs);
  Problem problem{assignment, std::move(pairs)};
  if (!problem.simplify()) return {};
  if (problem.pairs.empty()) return std::move(problem.assignment);
  return Seq<Assignment>::generate(Search(std::move(problem)));
}

Seq<Assignment> unify(const Assignment& assignment, const Term& a, const Term& b) {
  return unify(assignment, {{a, b}});
}

}  // namespace scholium
