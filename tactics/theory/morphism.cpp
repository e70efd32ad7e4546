#include "tactics/theory/morphism.hpp"

namespace scholium {

Datum Morphism::operator()(const Datum& datum) const {
  if (!type && !term && !theorem && root == NamePath::kLocalRoot) return datum;
  const Datum::Value& value = datum.value();
  if (std::holds_alternative<Datum::Items>(value)) return Datum::list_of(datum.items(), *this);
  if (std::holds_alternative<NamePath>(value)) return datum.path().moved_to(root);
  if (type && std::holds_alternative<Type>(value)) return type(datum.type());
  if (term && std::holds_alternative<Term>(value)) return term(datum.term());
  if (theorem && std::holds_alternative<Thm>(value)) return theorem(datum.thm());
  return datum;
}

}  // namespace scholium
