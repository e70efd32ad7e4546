#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "tactics/arith/linearizer.hpp"
#include "tactics/unify/net.hpp"

namespace scholium {

/// Linear arithmetic itself knows only ∧, ∨, False, ≤, = and, on a dense type, <. These rules bring everything else
/// down to them.
struct ArithRules {
  static constexpr const char* kKey = "arith_rules";
  void apply(const Datum& declaration);

  Net<Thm> for_formulas;  ///< `A ⟹ B`: use B where A holds.
  Net<Thm> for_atoms;  ///< `t = x ⟹ B`, with a variable x: B is what is known of an atom t, or of a product of atoms.
};

/// Adds a rule of either form; a `ProofError` for any other.
[[nodiscard]] Theory declare_arith_rule(const Theory& theory, const Thm& rule);

/// A proposition as linear arithmetic sees it.
struct Formula {
  enum class Kind : std::uint8_t { Constraint, Both, Either, Consequence, Absurd, Opaque };

  Term statement;
  Kind kind = Kind::Opaque;
  Constraint constraint = {};
  /// The two operands, the consequence, or those instances of an opaque `∀` that are to be used.
  std::vector<const Formula*> parts = {};
  std::vector<Term> points = {};  ///< At which the instances are taken.
  const Thm* rule = nullptr;      ///< That gives the consequence.
};

/// Reads each proposition once, and owns the formulas.
class FormulaReader {
 public:
  /// Whether to use the rules for products. The simplifier does not: they make a search that fails slow.
  enum class Products : bool { Unknown, Bounded };

  FormulaReader(const Arithmetic& arithmetic, const ArithRules& rules, Products products)
      : arithmetic_(arithmetic), rules_(rules), products_(products), linearizer_(arithmetic) {}

  const Formula& read(const Term& proposition);
  /// Adds an instance to a formula `∀x. P x`, unless it has it already.
  bool instantiate(const Formula& universal, const Term& point);
  /// What holds of a variable by its form alone: `0 ≤ n` on nat, and `t = t` with a consequence for each
  /// rule.
  const std::vector<const Formula*>& facts_about(VariableId variable);
  /// The variables of `formula` and of the facts about them, each once.
  const std::vector<VariableId>& variables_of(const Formula& formula);
  /// The same for several, in ascending order.
  std::vector<VariableId> variables_of(std::span<const Formula* const> formulas);

  const Arithmetic& arithmetic() const { return arithmetic_; }
  Linearizer& linearizer() { return linearizer_; }

 private:
  Formula analyse(const Term& proposition);
  Formula compare(const Numbers& numbers, const Term& comparison);
  std::optional<Formula> apply_rule(const Thm& rule, const Term& proposition);

  const Arithmetic& arithmetic_;
  const ArithRules& rules_;
  Products products_;
  Linearizer linearizer_;
  std::deque<Formula> formulas_;
  std::unordered_map<Term, Formula*> by_statement_;
  std::unordered_map<VariableId, std::vector<const Formula*>> facts_;
  std::unordered_map<const Formula*, std::vector<VariableId>> variables_;
};

}  // namespace scholium
