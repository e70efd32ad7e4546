#include "tactics/annotations/vocabulary.hpp"

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/message.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

const Theory& with_annotations(const Theory& theory) {
  if (!AnnotationVocabulary::is_available(theory))
    throw ProofError("annotations need the theory Annotations among the imports");
  return theory;
}

Substitution fixing(const Term& term) {
  Substitution substitution;
  for (const Type variable : type_variables(term, kSchematicTypeBit))
    substitution.types.emplace_back(variable, with_serial(variable, 0));
  for (const Term& variable : schematics_in(term)) {
    const Type type = substitute(substitution.types, variable.type());
    substitution.terms.emplace_back(schematic(variable.name(), type), Term::variable(variable.name(), type));
  }
  return substitution;
}

}  // namespace

bool AnnotationVocabulary::is_available(const Theory& theory) {
  return find_constant(theory, "Annotation_Assuming.assumingA").has_value();
}

AnnotationVocabulary::AnnotationVocabulary(const Theory& theory)
    : valid(library_constant(with_annotations(theory), "valid")),
      valid_exception(library_constant(theory, "validE")),
      valid_annotated(library_constant(theory, "validA")),
      annotator(library_constant(theory, "annotator")),
      strong_annotator(library_constant(theory, "strong_annotator")),
      annotate(library_constant(theory, "annotate")),
      entry(library_constant(theory, "assertA")),
      merge(library_constant(theory, "mergeA")),
      stronger(library_constant(theory, "stronger")),
      outcome(library_constant(theory, "outcome")),
      assuming(library_constant(theory, "assumingA")),
      step_link(library_constant(theory, "step_link")),
      conjoins(library_constant(theory, "conjoins")),
      drops(library_constant(theory, "drops")),
      merges(library_constant(theory, "merges")),
      asserts(library_constant(theory, "asserts")) {}

Term top_assertion(Type state) { return Term::lambda(Term::variable("_", state), true_term()); }

Term with_plain_variables(const Term& term) { return substitute(fixing(term), term); }

FixedTheorem::FixedTheorem(const Thm& rule)
    : theorem(substitute(fixing(rule.conclusion()), rule)),
      premises(premises_of(theorem.conclusion())),
      variables(unfixed_variables(theorem.conclusion())) {
  theorem = undischarge(theorem, premises.size());
}

Thm FixedTheorem::exported(const Thm& consequence) const { return export_rule(discharge(premises, consequence)); }

Thm rewrite_output(const Thm& theorem, const Thm& equation) {
  const Term& statement = theorem.conclusion();
  return rewrite_by(
      theorem, cong(statement, std::nullopt, chain(prove_convertible(statement.argument(), lhs(equation)), equation)));
}

}  // namespace scholium
