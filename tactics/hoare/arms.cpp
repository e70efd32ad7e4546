#include "tactics/hoare/arms.hpp"

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {

std::vector<Arm> arms_of(const Datatype& datatype, const Term& subject, std::span<const Term> branches) {
  const std::vector<Term> constructors = constructors_at(datatype, subject.type());
  std::vector<Arm> arms;
  for (std::size_t i = 0; i < constructors.size(); ++i) {
    std::vector<Term> variables;
    const Term* branch = branches.empty() ? &constructors[i] : &branches[i];
    for (Type type = constructors[i].type(); variables.size() < datatype.constructors[i].arity; type = type.range()) {
      const bool is_named = branch->is_abstraction() && !branch->name().str().ends_with('_');
      variables.push_back(fresh_local(is_named ? branch->name() : Name("x"), type.domain()));
      if (branch->is_abstraction()) branch = &branch->body();
    }
    arms.push_back({variables, Term::equation(subject, apply_all(constructors[i], variables))});
  }
  return arms;
}

}  // namespace scholium
