#include <any>
#include <memory>
#include <optional>

#include "tactics/arith/cancel.hpp"
#include "tactics/arith/context_prover.hpp"
#include "tactics/arith/evaluate.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/simp/procedure.hpp"
#include "tactics/support/message.hpp"

namespace scholium {
namespace {

/// What `memory` holds, made by `make` the first time.
template <class Value, class Make>
Value& kept_in(std::any& memory, const Make& make) {
  if (!memory.has_value()) memory = make();
  return *std::any_cast<const std::shared_ptr<Value>&>(memory);
}

ContextProver& prover_for(SimpContext& context) {
  static const Name owner("arith");
  return kept_in<ContextProver>(context.context_memory(owner), [&] {
    const Arithmetic* arithmetic = Arithmetic::of(context.theory());
    if (arithmetic == nullptr) throw ProofError("this theory does not import arithmetic");
    auto& reader = kept_in<FormulaReader>(context.run_memory(owner), [&] {
      return std::make_shared<FormulaReader>(*arithmetic, context.theory().get<ArithRules>(),
                                             FormulaReader::Products::Unknown);
    });
    return std::make_shared<ContextProver>(reader, context.assumptions());
  });
}

/// Makes up for the many ways to write one polynomial: `f (n + 4) = f (4 + n)`, or `P (2 * n)` from `P (n + n)`.
std::optional<Thm> prove_up_to_polynomials(SimpContext& context, const Term& proposition) {
  if (proposition.is_equation()) {
    if (auto equal = prove_equal_polynomials(context.theory(), proposition.left(), proposition.right())) return equal;
  }
  const Term& head = head_of(proposition);
  for (const Thm& assumption : context.assumptions()) {
    if (head_of(assumption.conclusion()) != head) continue;
    if (const auto equal = prove_equal_polynomials(context.theory(), assumption.conclusion(), proposition)) {
      return Thm::eq_mp(*equal, assumption);
    }
  }
  return std::nullopt;
}

}  // namespace

void add_arith_procedures(ProcedureCatalogue& catalogue) {
  catalogue.add_conversion("evaluate", evaluate_operation);
  catalogue.add_conversion("combine_summands", combine_summands);
  catalogue.add_conversion("combine_factors", combine_factors);
  catalogue.add_conversion("cancel_sides", cancel_sides);
  catalogue.add_conversion("cancel_factors", cancel_factors);
  catalogue.add_conversion("cancel_multiples", cancel_multiples);
  catalogue.add_procedure("linarith_atom",
                          [](SimpContext& context, const Term& term) { return prover_for(context).decide(term); });
  catalogue.add_procedure(
      "antisymmetry", [](SimpContext& context, const Term& term) { return prover_for(context).by_antisymmetry(term); });
  catalogue.add_solver("linarith",
                       [](SimpContext& context, const Term& goal) { return prover_for(context).prove(goal); });
  catalogue.add_solver("polynomials", prove_up_to_polynomials);
}

}  // namespace scholium
