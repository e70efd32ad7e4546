#include "tactics/packages/lifting/quotient_type.hpp"

#include <optional>
#include <string>

#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/lifting/setup.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// ⊢ ∃c. c ∈ classes
Thm classes_exist(const Theory& theory, Equivalence kind, const Thm& equivalence) {
  const Thm partial = kind == Equivalence::Partial
                          ? equivalence
                          : match_mp(library_theorem(theory, "equivp_implies_part_equivp"), {equivalence});
  return match_mp(library_theorem(theory, "equivalence_classes_exist"), {partial});
}

TypedefSpec type_of_classes(TypedefSpec spec, const Thm& nonempty) {
  spec.carrier = open_fresh(nonempty.conclusion().argument()).body.right();
  spec.rep = "Rep_" + spec.name.str();
  spec.abs = "Abs_" + spec.name.str();
  return spec;
}

}  // namespace

Term quotient_obligation(const Theory& theory, const TypedefSpec& spec, Equivalence kind) {
  const Term obligation =
      call(library_constant(theory, kind == Equivalence::Total ? "equivp" : "part_equivp"), {spec.carrier});
  typedef_obligation(theory, type_of_classes(spec, classes_exist(theory, kind, Thm::assume(obligation))));
  return obligation;
}

Theory define_quotient_type(const Theory& background, const TypedefSpec& spec, Equivalence kind,
                            const Thm& equivalence) {
  const bool is_total = kind == Equivalence::Total;
  const std::string stem = spec.name.str();
  const Thm nonempty = classes_exist(background, kind, equivalence);
  const DefinedType classes = define_typedef(background, type_of_classes(spec, nonempty), nonempty);
  Theory theory = add_fact(classes.theory, stem + "_equivp", export_rule(equivalence));

  // Its three remaining premises are the definitions.
  Thm quotient = match_mp(library_theorem(theory, is_total ? "Quotient_of_classes" : "Quotient_of_partial_classes"),
                          {equivalence, classes.type_definition.value()});
  for (const std::string& name : {spec.abs.str(), spec.rep.str(), "cr_" + stem}) {
    const Defined defined = define_constant(theory, name, lhs(quotient).right());
    theory = add_fact(defined.theory, name + "_def", export_rule(defined.definition));
    quotient = match_mp(quotient, {defined.definition});
  }
  theory = add_fact(theory, "Quotient_" + stem, export_rule(quotient));

  std::optional<Thm> reflexive;
  if (is_total) reflexive = match_mp(library_theorem(theory, "equivp_reflp2"), {equivalence});
  return setup_lifting(theory, quotient, reflexive);
}

}  // namespace scholium
