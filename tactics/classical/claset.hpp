#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "tactics/theory/theory.hpp"
#include "tactics/unify/net.hpp"

namespace scholium {

enum class RuleKind : std::uint8_t { Intro, Elim, Dest };

/// How freely a rule is applied.
enum class Safety : std::uint8_t {
  Basic,   ///< `Pure.intro`: the first choice of the single step `rule`; the classical search ignores it.
  Safe,    ///< `intro!`: applied eagerly, and never undone.
  Unsafe,  ///< `intro`: tried when nothing safe applies, with backtracking.
  Manual,  ///< `intro?`: the last choice of `rule`; the classical search ignores it.
};

/// A rule as the classical reasoner applies it: a destruction rule has become an elimination rule.
struct ClassicalRule {
  /// A `ProofError` if an elimination or destruction rule has no premise.
  static ClassicalRule make(const Thm& theorem, RuleKind kind, Safety safety);

  Thm declared;
  Thm thm;
  bool is_elim;
  Safety safety;
  std::size_t subgoals;  ///< How many it leaves.

  /// What it applies to: the major premise of an elimination rule, or else the conclusion.
  const Term& pattern() const;
};

/// The rules of the classical reasoner, indexed by what they apply to. It is copied in constant time.
class Claset {
 public:
  struct Entry {
    ClassicalRule rule;
    std::uint32_t age;  ///< Greater for a later rule.

    /// The order in which rules are tried: fewest subgoals first, and then newest first.
    bool precedes(const Entry& other) const {
      return rule.subgoals != other.rule.subgoals ? rule.subgoals < other.rule.subgoals : age > other.age;
    }
  };
  /// Valid while this copy, unchanged, or any copy of it exists.
  using Entries = std::vector<const Entry*>;

  void add(const Thm& theorem, RuleKind kind, Safety safety) { add(ClassicalRule::make(theorem, kind, safety)); }
  void add(const ClassicalRule& rule);
  /// The classical half of `iff`: `A = B` in both directions, `¬ A` for elimination and anything else for
  /// introduction. They are safe if the theorem has no premise.
  void add_iff(const Thm& theorem);
  /// Removes every rule that was made from `theorem`.
  void remove(const Thm& theorem);

  Entries introductions(const Term& conclusion, Safety safety) const;
  Entries eliminations(const Term& assumption, Safety safety) const;
  /// What `rule`, `standard` and `..` try when given no rule, best first. Elimination rules, among them
  /// destruction rules in that form, are offered only for the statement of a first chained fact.
  std::vector<Thm> standard_rules(const Term& conclusion, const std::optional<Term>& first_fact) const;

  /// Library facts that have a step of their own in the search, once the theory has them.
  struct Extras {
    std::optional<Thm> bspec;    ///< ⟦∀x∈A. P x; x ∈ A⟧ ⟹ P x
    std::optional<Thm> pairing;  ///< t = (fst t, snd t)
  };
  Extras extras;

 private:
  struct Nets {
    Net<Entry> introductions;
    Net<Entry> eliminations;
  };
  const Nets& nets(Safety safety) const { return nets_[static_cast<std::size_t>(safety)]; }

  std::array<Nets, 4> nets_;  ///< By `Safety`.
  std::uint32_t next_age_ = 0;
};

/// The theory's own rules.
Claset claset_of(const Theory& theory);
[[nodiscard]] Theory declare_classical_rule(const Theory& theory, const Thm& theorem, RuleKind kind, Safety safety);
/// As `Claset::add_iff`; the caller declares the theorem to the simplifier.
[[nodiscard]] Theory declare_classical_iff(const Theory& theory, const Thm& theorem);
[[nodiscard]] Theory remove_classical_rule(const Theory& theory, const Thm& theorem);

/// The rules that `Claset::add_iff` adds.
std::vector<ClassicalRule> iff_rules(const Thm& theorem);

}  // namespace scholium
