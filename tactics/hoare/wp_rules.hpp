#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "tactics/hoare/judgement.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/unify/net.hpp"

namespace scholium {

/// The rule sets that drive `wp`. Each is an attribute of the name given here, unless it says otherwise.
enum class WpSet : std::uint8_t {
  Rule,        ///< wp: about one operation.
  Projection,  ///< No attribute: what a `wp` rule says about each conjunct of its postcondition, or component of its
               ///< result.
  Split,       ///< wp_split: takes a compound program apart.
  Lift,        ///< wp_lift: takes a postcondition apart.
  Comb,        ///< wp_comb: adapts a goal, if a rule then fits its first premise.
  Fallback,    ///< wp_fallback: loses information, so it comes last.
  Pre,         ///< wp_pre: replaces a precondition by an unknown one.
  Post,        ///< wp_post: replaces the postconditions by stronger ones.
  Unfold,      ///< wp_unfold: an equation for the head of a program or of an assertion.
  Alias,       ///< wp_alias: defines one judgement as a case of another.
  Discharge,   ///< wp_discharge: concludes a conjunct from what an annotation supplies.
};

struct WpRule {
  Fact declared;
  Thm thm;  ///< As it is applied: with its aliases unfolded, or projected.
};

/// All the rule sets, indexed by judgement and program. It is copied in constant time.
class WpRules {
 public:
  static constexpr const char* kKey = "wp";
  void apply(const Datum& declaration);

  /// `statement` with the roles that were declared for its constant, or else those of its type.
  std::optional<Judgement> judgement(const Term& statement) const;
  /// Whether `formula` is a judgement, perhaps under quantifiers and conditions.
  bool concludes_judgement(const Term& formula) const;
  /// Whether some rule concludes the judgement `constant`.
  bool has_rules_for(Constant constant) const;

  void add(const Theory& theory, WpSet set, const Fact& fact);
  /// From `Rule` also removes its projections, and a `Lift` or `Fallback` of the same statement.
  void remove(WpSet set, const Thm& theorem);

  /// The rules whose conclusion may fit `statement`, newest first. For equations, those whose left side may.
  std::vector<const WpRule*> candidates(WpSet set, const Term& statement) const;
  /// The `wp` rules of any judgement that name `program`.
  std::vector<const WpRule*> about(const Term& program) const;
  /// Whether some `Unfold` equation is about `constant`.
  bool unfolds(Constant constant) const { return unfolded_heads_.contains(constant.identity()); }

  /// Between a judgement and the one of which it is an alias.
  Rewritten unfold_alias(const Term& statement) const;
  Rewritten fold_alias(const Term& statement) const;

  /// The rules that declaring `fact` adds, each with its set.
  std::vector<std::pair<WpSet, Thm>> prepare(const Theory& theory, WpSet set, const Fact& fact) const;

 private:
  using ByJudgement = Map<const void*, Net<WpRule>>;
  void insert(WpSet set, const WpRule& rule);

  std::array<ByJudgement, static_cast<std::size_t>(WpSet::Discharge) + 1> sets_;
  Map<const void*, bool> unfolded_heads_;
  Map<const void*, Roles> declared_;
};

/// One rule for each conjunct that `theorem` concludes, with its `∀` and `⟶` read as `⋀` and `⟹`.
std::vector<Thm> rules_for_conjuncts(const Thm& theorem);

/// A `ProofError` if `constant` has rules already, since they are filed by their programs.
[[nodiscard]] Theory declare_judgement(const Theory& theory, Constant constant, const Roles& roles);
[[nodiscard]] Theory declare_wp_rule(const Theory& theory, WpSet set, const Fact& fact);
[[nodiscard]] Theory remove_wp_rule(const Theory& theory, WpSet set, const Thm& theorem);

}  // namespace scholium
