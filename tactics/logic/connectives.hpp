#pragma once

#include <span>
#include <vector>

#include "kernel/definitions.hpp"

// Formulas and rules as terms. `⟹` and `⋀` are constants of their own, defined as `⟶` and `∀`: they mark the
// structure of a rule, and a proposition is just a term of type bool.

namespace scholium {

/// Made once. The logic's own definitions are in `Definitions::foundation()`.
struct Connectives {
  Term truth, falsity;
  Constant negation, conjunction, disjunction, implication, universal, existential;
  Constant rule_implication, rule_universal;
  Thm disjunction_def;       ///< disj = (λp q. ∀r. (p ⟶ r) ⟶ (q ⟶ r) ⟶ r)
  Thm rule_implication_def;  ///< (⟹) = (⟶)
  Thm rule_universal_def;    ///< (⋀) = All
};
const Connectives& connectives();

inline const Term& true_term() { return connectives().truth; }
inline const Term& false_term() { return connectives().falsity; }
Term make_not(const Term& p);
Term make_conj(const Term& p, const Term& q);
Term make_disj(const Term& p, const Term& q);
Term make_imp(const Term& p, const Term& q);
Term make_all(const Term& variable, const Term& body);
Term make_ex(const Term& variable, const Term& body);
/// Nested to the right; True and False when empty.
Term make_conj(std::span<const Term> parts);
Term make_disj(std::span<const Term> parts);
Term make_all(std::span<const Term> variables, Term body);
Term make_ex(std::span<const Term> variables, Term body);

// The parts are `left()` and `right()`, or `argument()`. A quantifier's argument need not be an abstraction:
// open it with `open_fresh`.
bool is_not(const Term& term);
bool is_conj(const Term& term);
bool is_disj(const Term& term);
bool is_imp(const Term& term);
bool is_all(const Term& term);
bool is_ex(const Term& term);
bool is_iff(const Term& term);
/// However they are nested.
std::vector<Term> conjuncts_of(const Term& term);
std::vector<Term> disjuncts_of(const Term& term);

Term make_rule_imp(const Term& premise, const Term& conclusion);
Term make_rule_all(const Term& variable, const Term& body);
/// ⋀parameters. ⟦premises⟧ ⟹ conclusion
Term make_rule(std::span<const Term> parameters, std::span<const Term> premises, Term conclusion);
bool is_rule_imp(const Term& term);
bool is_rule_all(const Term& term);

/// The A, B of `A ⟹ B ⟹ C`, and its C. Neither looks under a `⋀`.
std::vector<Term> premises_of(const Term& rule);
const Term& conclusion_of(const Term& rule);

/// A rule with every `⋀` and `⟹` along its spine opened, the parameters as fresh locals.
struct OpenRule {
  std::vector<Term> parameters;
  std::vector<Term> premises;
  Term conclusion;
};
OpenRule open_rule(const Term& rule);

}  // namespace scholium
