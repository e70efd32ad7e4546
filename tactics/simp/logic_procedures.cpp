// The procedures that belong to logic alone.

#include <cstdint>

#include "kernel/memo.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/simp/one_point.hpp"
#include "tactics/simp/procedure.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// Counts the occurrences of a bound variable, but no further than 2.
void count_uses(const Term& term, std::uint32_t index, int& count, Memo<bool>& lacking) {
  if (count > 1 || term.loose_range() <= index || lacking.find(term.identity(), index) != nullptr) return;
  checkpoint();
  const int before = count;
  if (term.is_bound()) {
    count += term.index() == index ? 1 : 0;
  } else if (term.is_abstraction()) {
    count_uses(term.body(), index + 1, count, lacking);
  } else {
    count_uses(term.function(), index, count, lacking);
    count_uses(term.argument(), index, count, lacking);
  }
  if (count == before && term.is_shared()) lacking.remember(term.identity(), index, true);
}

bool uses_argument_twice(const Term& function) {
  if (!function.is_abstraction()) return false;
  int count = 0;
  Memo<bool> lacking;
  count_uses(function.body(), 0, count, lacking);
  return count > 1;
}

/// Unfolds `let x = v in b` if that copies nothing large. Otherwise it simplifies b with v for x, and binds what is
/// left of v again.
Rewritten simplify_let(SimpContext& context, const Term& term) {
  const Term& value = term.left();
  const Term& function = term.right();
  const Thm& definition = library_theorem(context.theory(), "Let_def");
  if (value.is_variable() || value.is_constant() || !uses_argument_twice(function))
    return rewrite_with(definition, term);

  const Thm unfolded = rewrite_with(definition, term).value();
  const Rewritten step = context.simplify(rhs(unfolded));
  if (!step) return std::nullopt;
  const Term variable = fresh_local(function.name(), value.type());
  const Term body = replace(rhs(*step), value, variable);
  if (!body.mentions(variable)) return Thm::trans(unfolded, *step);
  const Term folded = term.function()(Term::lambda(variable, body));
  return Thm::trans(Thm::trans(unfolded, *step), Thm::sym(rewrite_with(definition, folded).value()));
}

Procedure ignoring_context(Rewritten (*conversion)(const Term&)) {
  return [conversion](SimpContext&, const Term& term) { return conversion(term); };
}

}  // namespace

void add_logic_procedures(ProcedureCatalogue& catalogue) {
  catalogue.add_procedure("let_simp", simplify_let);
  catalogue.add_procedure("defined_Ex", ignoring_context(rewriting::remove_defined_existential));
  catalogue.add_procedure("defined_All", ignoring_context(rewriting::remove_defined_universal));
  catalogue.add_procedure("defined_Collect", ignoring_context(rewriting::raise_defining_conjunct));
  catalogue.add_procedure("defined_Bex", ignoring_context(rewriting::raise_defining_conjunct));
  catalogue.add_procedure("defined_Ball", ignoring_context(rewriting::raise_defining_premise));
}

}  // namespace scholium
