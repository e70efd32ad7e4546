#pragma once

#include <memory>
#include <span>

#include "tactics/theory/facts.hpp"

namespace scholium {

class ProcedureCatalogue;
struct SimpRules;

/// What the simplifier works with: rewrite rules, congruences, split rules, procedures and solvers. It is
/// copied in constant time. A fact of the wrong form is a `ProofError`.
class Simpset {
 public:
  /// The theory's own. Its procedures are looked up in `catalogue`, which must outlive it, or else among the
  /// built-in ones.
  explicit Simpset(Theory theory, const ProcedureCatalogue* catalogue = nullptr);

  /// A fact of any form: `A ∧ B` gives the rules of both, `¬ A` rewrites A to False, and so on.
  void add(const Fact& fact);
  void add(std::span<const Fact> facts);
  void remove(const Fact& fact);
  /// Uses an equation from right to left, and no longer from left to right.
  void flip(const Fact& fact);
  /// It takes the place of any other congruence rule for its constant.
  void add_cong(const Fact& fact);
  void remove_cong(const Fact& fact);
  /// `?P (c …) = …`; one for assumptions has the form `?P (c …) = (¬ …)`.
  void add_split(const Fact& fact);
  void remove_split(const Fact& fact);
  void remove_procedure(Name name);
  /// Leaves only the solvers, as `only:` does.
  void clear();

  const Theory& theory() const { return theory_; }
  const ProcedureCatalogue& catalogue() const { return *catalogue_; }
  const SimpRules& rules() const { return *rules_; }

 private:
  SimpRules& own_rules();

  Theory theory_;
  const ProcedureCatalogue* catalogue_;
  std::shared_ptr<SimpRules> rules_;
};

inline Simpset simpset_of(const Theory& theory) { return Simpset(theory); }
/// `only: facts`
Simpset simpset_only(const Theory& theory, std::span<const Fact> facts);

// The same changes, to the theory's own simpset.
[[nodiscard]] Theory declare_simp(const Theory& theory, const Fact& fact);
[[nodiscard]] Theory remove_simp(const Theory& theory, const Fact& fact);
[[nodiscard]] Theory declare_cong(const Theory& theory, const Fact& fact);
[[nodiscard]] Theory remove_cong(const Theory& theory, const Fact& fact);
[[nodiscard]] Theory declare_split(const Theory& theory, const Fact& fact);
[[nodiscard]] Theory remove_split(const Theory& theory, const Fact& fact);

/// Has the catalogue's procedure `name` tried on the terms that match `pattern`, whose variables are
/// schematic. A procedure may have any number of patterns. In a theory file: `simproc_setup name ("p" | "q")`.
[[nodiscard]] Theory declare_procedure(const Theory& theory, Name name, const Term& pattern);
[[nodiscard]] Theory remove_procedure(const Theory& theory, Name name);
/// Has the catalogue's solver `name` tried on conditions and on goals. In a theory file: `simproc_setup name`.
[[nodiscard]] Theory declare_solver(const Theory& theory, Name name);

}  // namespace scholium
