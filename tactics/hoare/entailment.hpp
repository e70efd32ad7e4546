#pragma once

#include <functional>
#include <optional>
#include <span>

#include "tactics/hoare/assertions.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {

/// Proves the implications between assertions that hold by their structure alone: the conjuncts of one are among
/// those of the other, perhaps under the same conditions. It does no search, and is copied in constant time.
class Entailment {
 public:
  /// Another way to prove a premise.
  using Prover = std::function<std::optional<Thm>(const Term&)>;

  explicit Entailment(const Assertions& assertions) : assertions_(&assertions) {}

  /// Takes `theorem` and all its conjuncts as known.
  void add(const Thm& theorem);
  void assume(std::span<const Term> formulas);

  /// `formula` may be a rule.
  std::optional<Thm> prove(const Term& formula) const;
  /// The conclusion of `rule`, which has no schematic variable, if all its premises can be proved.
  std::optional<Thm> prove_premises(Thm rule, const Prover& otherwise = nullptr) const;
  /// The same for an instance of `rule` that extends `bindings`; known formulas supply the values of further variables.
  std::optional<Thm> apply(const Thm& rule, const Bindings& bindings, const Prover& otherwise = nullptr) const;
  /// All that is known, newest first.
  const List<Thm>& formulas() const { return formulas_; }

 private:
  const Thm* find(const Term& formula) const;
  /// From known formulas by `∧` and `∨` alone.
  std::optional<Thm> compose(const Term& condition) const;
  std::optional<Thm> apply_from(const Thm& rule, std::span<const Term> patterns, const Bindings& bindings,
                                const Prover& otherwise) const;
  std::optional<Thm> prove_implication(const Term& formula) const;
  std::optional<Thm> prove_universal(const Term& formula) const;
  std::optional<Thm> prove_atom(const Term& formula) const;
  /// Adds the conclusions of the implications whose conditions are now known.
  void detach();

  const Assertions* assertions_;
  Map<Term, Thm> known_;
  List<Thm> formulas_;
  List<Thm> atoms_;
  List<Thm> implications_;
  List<Thm> universals_;
};

/// From the theorem of a judgement, `weaker`: the same with postconditions that its own entail. It needs a `wp_post`
/// rule.
std::optional<Thm> weaken_postconditions(const WpRules& rules, const Assertions& assertions, const Thm& judgement,
                                         const Term& weaker);

}  // namespace scholium
