#pragma once

#include <any>
#include <functional>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "tactics/logic/conv.hpp"
#include "tactics/theory/theory.hpp"

// Simplification that is written in C++. A theory stores only the names of the procedures that it uses.

namespace scholium {

/// The simplifier, at the place of the term on which it calls a procedure.
class SimpContext {
 public:
  virtual const Theory& theory() const = 0;
  /// What may be assumed here, oldest first, with conjunctions taken apart.
  virtual std::span<const Thm> assumptions() = 0;
  virtual Rewritten simplify(const Term& term) = 0;
  /// Proves a proposition as the condition of a rule would be proved.
  virtual std::optional<Thm> prove(const Term& proposition) = 0;

  /// A place for what the procedures of `owner` want to keep, empty at first. The one lasts for this run of the
  /// simplifier, the other for as long as the assumptions are these.
  virtual std::any& run_memory(Name owner) = 0;
  virtual std::any& context_memory(Name owner) = 0;

 protected:
  ~SimpContext() = default;
};

/// ⊢ term = t', which is then simplified further; nothing if it does not apply. It is tried after the rewrite
/// rules, on a term whose parts are already simplified.
using Procedure = std::function<Rewritten(SimpContext& context, const Term& term)>;
/// Proves from the assumptions what rewriting has left of a condition or a goal, which may be False.
using Solver = std::function<std::optional<Thm>(SimpContext& context, const Term& proposition)>;

class ProcedureCatalogue {
 public:
  void add_procedure(Name name, Procedure procedure);
  /// One that needs nothing but the theory.
  void add_conversion(Name name, Rewritten (*conversion)(const Theory&, const Term&));
  void add_solver(Name name, Solver solver);

  /// Null if there is none.
  const Procedure* find_procedure(Name name) const;
  const Solver* find_solver(Name name) const;
  /// Of both kinds, sorted.
  std::vector<Name> names() const;

 private:
  std::unordered_map<Name, Procedure> procedures_;
  std::unordered_map<Name, Solver> solvers_;
};

/// Made once, by the functions below. To have more, extend a copy and give that to `Simpset`.
const ProcedureCatalogue& builtin_procedures();

void add_logic_procedures(ProcedureCatalogue& catalogue);
void add_library_procedures(ProcedureCatalogue& catalogue);
void add_arith_procedures(ProcedureCatalogue& catalogue);
// The packages define these, since the procedures read their tables.
void add_datatype_procedures(ProcedureCatalogue& catalogue);
void add_record_procedures(ProcedureCatalogue& catalogue);
void add_closure_procedures(ProcedureCatalogue& catalogue);

}  // namespace scholium
