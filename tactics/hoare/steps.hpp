#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <unordered_map>
#include <unordered_set>

#include "tactics/hoare/assertions.hpp"
#include "tactics/hoare/wp.hpp"

namespace scholium {

/// A state with its first goal at hand.
struct Focus {
  Focus(State current, const WpRules& rules)
      : state(std::move(current)), goal(state.goal()), judgement(rules.judgement(goal.conclusion)) {}

  State state;
  Goal goal;
  std::optional<Judgement> judgement;
};

/// Replaces the first goal's conclusion C by the C' of `⊢ C = C'`.
State rewrite_conclusion(const State& state, const Thm& equation);

/// The single steps of `wp` on a judgement, in the order in which they are tried. One that only prepares a goal, such
/// as splitting its postcondition, counts only if a rule then applies; so a goal on which `wp` stops is left as it was.
class Stepper {
 public:
  using Result = std::optional<State>;

  /// The options must outlive it.
  explicit Stepper(const WpOptions& options) : options_(options), assertions_(options.theory, options.rules) {}
  const Assertions& assertions() const { return assertions_; }

  Focus at(State state) const { return {std::move(state), options_.rules}; }

  Result advance(const Focus& focus, bool force_new_precondition = false);
  /// By a rule, without preparing the precondition or simplifying.
  Result advance_once(const Focus& focus) const;
  /// Applies a `wp_pre` rule, whatever the precondition is.
  Result weaken_precondition(const Focus& focus) const;
  /// The first rule of `set` that applies.
  Result by_set(const Focus& focus, WpSet set) const;
  Focus without_alias(const Focus& focus) const;

  /// For a goal on which `advance` fails, the part of it that no rule fits.
  Goal obstacle(const Focus& focus) const;
  /// Whether equal branches or repeated conjuncts have been merged.
  bool has_tidied() const { return has_tidied_; }

 private:
  static constexpr std::uint32_t kLargePostcondition = 256;
  enum class Precision : std::uint8_t { Exact, Lossy };
  /// Whether it counts as a step to simplify the goal and no more.
  enum class Progress : std::uint8_t { Any, ByRule };

  Result apply(const Focus& focus, const WpRule& rule) const;
  Result attempt(const Focus& focus, Progress needed = Progress::Any) const;
  Result by_any_rule(const Focus& focus, Precision precision) const;
  /// Goes on until nothing more is asked of this statement.
  Result by_rules_throughout(const Focus& focus) const;
  Result by_first_fit(const Focus& focus, Precision precision) const;
  Result by_own_rule(const Focus& focus, Precision precision) const;
  Result by_program(const Focus& focus) const;
  Result by_assumption(const Focus& focus) const;
  Result by_lifting(const Focus& focus, Precision precision) const;
  Result by_combining(const Focus& focus, int depth) const;
  Result by_fallback(const Focus& focus) const;
  Result by_components(const Focus& focus) const;
  Result by_simplifying(const Focus& focus, Progress needed) const;
  Result by_clarifying(const Focus& focus) const;
  Result tidy_postconditions(const Focus& focus, Assertions::Depth depth) const;
  std::uint64_t largest_postcondition(const Judgement& judgement) const;
  Result shrink_postconditions(const Focus& focus);
  bool notices_many_guards(const Judgement& judgement);
  Result gather_postconditions(const Focus& focus) const;
  Result rewrite_arguments(const Focus& focus, std::span<const std::size_t> positions, const Conv& conv) const;

  const WpOptions& options_;
  Assertions assertions_;
  /// For each precision, the judgements of this step for which `by_any_rule` has failed, less their preconditions.
  mutable std::array<std::unordered_set<Term>, 2> dead_ends_;
  bool has_tidied_ = false;
  bool has_many_guards_ = false;
  /// For each judgement, since the guards may be hidden in one and plain in the next.
  std::unordered_map<const void*, std::uint64_t> largest_uncounted_;
  std::uint64_t largest_unsimplified_ = kLargePostcondition;
};

}  // namespace scholium
