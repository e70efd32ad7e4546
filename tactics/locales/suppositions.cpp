#include "tactics/locales/suppositions.hpp"

#include <algorithm>

#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/fixed.hpp"

namespace scholium {
namespace {

/// Makes the fixed variables of `supposed` variables of another kind.
Substitution releasing(const Suppositions& supposed, Serial serial) {
  Substitution released;
  for (const Type type : supposed.types) released.types.emplace_back(type, with_serial(type, serial));
  for (const Term& parameter : supposed.parameters) {
    const Type type = substitute(released.types, parameter.type());
    released.terms.emplace_back(Term::variable(parameter.name(), type, kFixedSerial),
                                Term::variable(parameter.name(), type, serial));
  }
  return released;
}

Substitution unfolding(const Term& definition) { return {{}, {{definition.left(), definition.right()}}}; }

Thm discharged(const Suppositions& supposed, Thm theorem, Suppositions::Premises premises) {
  // Each definition may mention the earlier ones, and the assumptions none.
  for (auto each = supposed.definitions.rbegin(); each != supposed.definitions.rend(); ++each)
    theorem = Thm::cut(Thm::refl(each->right()), instantiate(unfolding(*each), theorem));
  for (auto each = supposed.assumptions.rbegin(); each != supposed.assumptions.rend(); ++each) {
    if (premises == Suppositions::Premises::All || std::ranges::count(theorem.hypotheses(), *each) != 0)
      theorem = discharge(*each, theorem);
  }
  return theorem;
}

}  // namespace

std::vector<Term> Suppositions::hypotheses() const { return joined(assumptions, definitions); }

Theory Suppositions::declared_in(Theory theory) const {
  for (const Type type : types) theory = fix_type(theory, type);
  for (const Term& parameter : parameters) theory = fix_parameter(theory, parameter);
  for (const Term& hypothesis : hypotheses()) theory = fix_hypothesis(theory, hypothesis);
  return theory;
}

Morphism Suppositions::outwards(std::string root, Premises premises) const {
  Morphism morphism{.root = std::move(root), .keeps_parameters = parameters.empty()};
  if (parameters.empty() && types.empty() && assumptions.empty()) return morphism;
  const Substitution to_schematic = releasing(*this, kSchematicSerial);
  morphism.type = [to_schematic](Type type) { return substitute(to_schematic.types, type); };
  morphism.term = [to_schematic, definitions = definitions](Term term) {
    for (auto each = definitions.rbegin(); each != definitions.rend(); ++each)
      term = substitute(unfolding(*each), term);
    return beta_normal(substitute(to_schematic, term));
  };
  // A theorem goes by way of plain variables, so that `export_rule` keeps them apart from its own schematic ones.
  morphism.theorem = [supposed = *this, to_plain = releasing(*this, 0), premises](const Thm& theorem) {
    return export_rule(Thm::substitute(to_plain, discharged(supposed, theorem, premises)));
  };
  return morphism;
}

}  // namespace scholium
