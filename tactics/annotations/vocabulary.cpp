#include "tactics/annotations/vocabulary.hpp"

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/message.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

Constant needed(const Theory& theory, Name name) {
  if (!AnnotationVocabulary::is_available(theory))
    throw ProofError("annotations need the theory Annotations among the imports");
  return library_constant(theory, name);
}

Substitution fixing(const Term& term) {
  Substitution substitution;
  for (const Type variable : type_variables(term, kSchematicTypeBit))
    substitution.types.emplace_back(variable, Type::variable(variable.name()));
  for (const Term& variable : schematics_in(term)) {
    const Type type = substitute(substitution.types, variable.type());
    substitution.terms.emplace_back(schematic(variable.name(), type), Term::variable(variable.name(), type));
  }
  return substitution;
}

}  // namespace

bool AnnotationVocabulary::is_available(const Theory& theory) {
  return find_constant(theory, "Annotated_Exceptions.outcome").has_value();
}

AnnotationVocabulary::AnnotationVocabulary(const Theory& theory)
    : valid(needed(theory, "valid")),
      valid_exception(needed(theory, "validE")),
      valid_annotated(needed(theory, "validA")),
      annotator(needed(theory, "annotator")),
      strong_annotator(needed(theory, "strong_annotator")),
      annotate(needed(theory, "annotate")),
      merge(needed(theory, "mergeA")),
      stronger(needed(theory, "stronger")),
      outcome(needed(theory, "outcome")),
      step_link(needed(theory, "step_link")),
      conjoins(needed(theory, "conjoins")),
      drops(needed(theory, "drops")),
      merges(needed(theory, "merges")),
      asserts(needed(theory, "asserts")) {}

Term top_assertion(Type state) { return Term::lambda(Term::variable("_", state), true_term()); }

Term with_plain_variables(const Term& term) { return substitute(fixing(term), term); }

FixedTheorem::FixedTheorem(const Thm& rule)
    : theorem(Thm::substitute(fixing(rule.conclusion()), rule)),
      premises(premises_of(theorem.conclusion())),
      variables(free_variables(theorem.conclusion())) {
  theorem = undischarge(theorem, premises.size());
}

Thm FixedTheorem::exported(const Thm& consequence) const { return export_rule(discharge(premises, consequence)); }

Thm rewrite_output(const Thm& theorem, const Thm& equation) {
  const Term& statement = theorem.conclusion();
  return rewrite_by(
      theorem, cong(statement, std::nullopt, chain(prove_convertible(statement.argument(), lhs(equation)), equation)));
}

}  // namespace scholium
