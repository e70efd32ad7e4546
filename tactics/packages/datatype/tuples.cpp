#include "tactics/packages/datatype/tuples.hpp"

#include <array>

#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {

Tuples::Tuples(const Theory& theory)
    : product_(library_type(theory, "prod")),
      pair_(library_constant(theory, "Pair")),
      case_(library_constant(theory, "case_prod")),
      unit_(library_constant(theory, "Unity")) {}

std::optional<Tuples> Tuples::find(const Theory& theory) {
  if (!find_library_constant(theory, "case_prod")) return std::nullopt;
  return Tuples(theory);
}

Type Tuples::pair_type(Type first, Type second) const { return Type::apply(product_, std::array{first, second}); }

Type Tuples::tuple_type(std::span<const Type> components) const {
  if (components.empty()) return unit_.type();
  Type type = components.back();
  for (auto next = components.rbegin() + 1; next != components.rend(); ++next) type = pair_type(*next, type);
  return type;
}

Term Tuples::pair(const Term& first, const Term& second) const { return call(pair_, {first, second}); }

Term Tuples::tuple(std::span<const Term> components) const {
  if (components.empty()) return Term::constant(unit_, unit_.type());
  Term term = components.back();
  for (auto next = components.rbegin() + 1; next != components.rend(); ++next) term = pair(*next, term);
  return term;
}

bool Tuples::is_pair(const Term& term) const { return is_call(term, pair_, 2); }

std::vector<Term> Tuples::components(const Term& term) const {
  std::vector<Term> found;
  const Term* rest = &term;
  for (; is_pair(*rest); rest = &rest->right()) found.push_back(rest->left());
  found.push_back(*rest);
  return found;
}

Term Tuples::abstract(const Term& pattern, const Term& body) const {
  checkpoint();
  if (!is_pair(pattern)) return Term::lambda(pattern, body);
  return call(case_, {abstract(pattern.left(), abstract(pattern.right(), body))});
}

bool Tuples::is_pair_abstraction(const Term& term) const { return is_call(term, case_, 1); }

}  // namespace scholium
