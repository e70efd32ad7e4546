// What the simplifier does with units, tuple patterns and datatypes that rewrite rules cannot express.

#include <algorithm>
#include <optional>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/packages/datatype/tuples.hpp"
#include "tactics/simp/procedure.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// Every term of type unit is `()`.
Rewritten unit_eq(const Theory& theory, const Term& term) {
  const Constant unity = library_constant(theory, "Unity");
  if (term.type() != unity.type() || term.is(unity) || has_unknowns(term)) return std::nullopt;
  return instance_of(library_theorem(theory, "unit_eq"), {term});
}

/// For `λ(x, y). t` where x and y occur only as `(x, y)`, the function of that pair.
std::optional<Term> as_function_of_pair(const Tuples& tuples, const Term& abstraction) {
  if (!tuples.is_pair_abstraction(abstraction) || !abstraction.argument().is_abstraction()) return std::nullopt;
  const Opened first = open_fresh(abstraction.argument());
  const Opened second = open_fresh(first.body);
  const Term pair = tuples.pair(first.variable, second.variable);
  const Term whole = fresh_local("p", pair.type());
  const Term body = replace(second.body, pair, whole);
  if (body.mentions(first.variable) || body.mentions(second.variable)) return std::nullopt;
  return Term::lambda(whole, body);
}

Thm unpaired(const Theory& theory, const Term& abstraction, const Term& function) {
  return coerce(instance_of(library_theorem(theory, "case_prod_eta"), {function}),
                Term::equation(abstraction, function));
}

/// `λ(x, y). f (x, y)` is f.
Rewritten case_prod_eta(const Theory& theory, const Term& term) {
  const Tuples tuples(theory);
  const Term& curried = term.argument();
  if (!curried.is_abstraction() || !curried.body().is_abstraction()) return std::nullopt;
  const Term& body = curried.body().body();
  if (!body.is_application() || !tuples.is_pair(body.argument()) || body.function().loose_range() != 0)
    return std::nullopt;
  const std::optional<Term> function = as_function_of_pair(tuples, term);
  return function ? Rewritten(unpaired(theory, term, eta_contract(*function))) : std::nullopt;
}

/// `case p of (x, y) ⇒ t (x, y)` is t p.
Rewritten case_prod_beta(const Theory& theory, const Term& term) {
  const std::optional<Term> function = as_function_of_pair(Tuples(theory), term.function());
  if (!function) return std::nullopt;
  const Thm applied = cong_function(unpaired(theory, term.function(), *function), term.argument());
  return rewrite_rhs(applied, beta_conv(rhs(applied)));
}

/// Whether `part` is reached from `whole` by taking an argument of a constructor, once or more.
bool is_built_from(const Theory& theory, const Term& whole, const Term& part) {
  checkpoint();
  const Term& head = head_of(whole);
  if (whole.height() <= part.height() || (part.summary() & ~whole.summary()) != 0) return false;
  if (datatype_of_constructor(theory, head) == nullptr) return false;
  return std::ranges::any_of(spine_of(whole).arguments, [&](const Term& argument) {
    return argument == part || is_built_from(theory, argument, part);
  });
}

/// No value is equal to a part of itself, since that is smaller.
Rewritten no_proper_subterm(SimpContext& context, const Term& term) {
  const Theory& theory = context.theory();
  if (!is_built_from(theory, term.left(), term.right()) && !is_built_from(theory, term.right(), term.left())) {
    return std::nullopt;
  }
  const Size* size = find_size(theory, term.left().type().op());
  if (size == nullptr) return std::nullopt;
  const Thm same_size = cong_argument(call(size->constant, {term.left()}).function(), Thm::assume(term));
  const std::optional<Thm> differ = context.prove(make_not(same_size.conclusion()));
  return differ ? Rewritten(eq_false_intro(not_intro(term, not_elim(*differ, same_size)))) : std::nullopt;
}

}  // namespace

void add_datatype_procedures(ProcedureCatalogue& catalogue) {
  catalogue.add_conversion("unit_eq", unit_eq);
  catalogue.add_conversion("case_prod_eta", case_prod_eta);
  catalogue.add_conversion("case_prod_beta", case_prod_beta);
  catalogue.add_procedure("no_proper_subterm", no_proper_subterm);
}

}  // namespace scholium
