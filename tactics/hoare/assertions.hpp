#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "tactics/hoare/wp_rules.hpp"

namespace scholium {

/// A precondition or postcondition applied to fresh locals, for its result and its state.
struct OpenPredicate {
  std::vector<Term> variables;
  Term body;
};
OpenPredicate open_predicate(const Term& predicate);

/// Reads assertions as lists of conjuncts, however they are written. A formula here is an assertion that has been
/// applied to a state. The theory and the rules must outlive it.
class Assertions {
 public:
  Assertions(const Theory& theory, const WpRules& rules);
  const Theory& theory() const { return theory_; }
  const WpRules& rules() const { return rules_; }

  /// One step at the head of a program or a formula: a `wp_unfold` equation, or a `case` of a constructor.
  Rewritten reduce(const Term& term) const;
  /// As `reduce`, and a formula that is any other `case` becomes one implication for each constructor.
  Rewritten expose(const Term& formula) const;
  /// False if `predicate` is plainly a single conjunct that `tidy` would leave alone. It takes constant time.
  bool may_have_structure(const Term& predicate) const;

  /// Split at `∧` and `and`, and nothing more.
  std::vector<Term> conjuncts(const Term& formula) const;
  /// The head of each conjunct of a predicate, found without opening it.
  std::vector<Term> conjunct_heads(const Term& predicate) const;

  enum class Depth : std::uint8_t {
    Shrink,  ///< Keep the spelling of whatever does not get smaller.
    Expand,  ///< Also spell `if`, `case` and the like with `∧`, `⟶` and `∀`.
  };
  struct Tidied {
    std::vector<Term> conjuncts;
    bool changed;
  };
  /// An equivalent list without `True` or repeats, in order of first occurrence. What all the branches of a
  /// conditional ask for is asked once, outside it. `Entailment` proves the formula from the list.
  Tidied tidy(const Term& formula, Depth depth = Depth::Shrink) const;

  using Test = std::function<bool(const Term&)>;
  /// `formula` less the parts under its conditions and quantifiers that, under those, `is_idle` accepts.
  Term without(const Term& formula, const Test& is_idle) const;

  /// The normal form of a stored assertion: the conjuncts as η-contracted predicates on `state`, in a chain of `and`
  /// nested to the left; `⊤` if there are none.
  Term chain(const Term& state, std::span<const Term> conjuncts) const;

 private:
  bool is_and(const Term& formula) const { return and_ && is_call(formula, *and_, 3); }

  const Theory& theory_;
  const WpRules& rules_;
  std::optional<Constant> and_;
};

}  // namespace scholium
