#include "tactics/packages/lifting/raw_types.hpp"

#include <string>

#include "tactics/logic/variables.hpp"
#include "tactics/packages/lifting/quotients.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

Type opened_type(const Theory& theory, Type type, std::size_t& count) {
  if (type.is_variable()) return type;
  if (find_quotient(theory, type)) return schematic_type("'raw" + std::to_string(++count));
  return Type::apply(type.op(), mapped(type.arguments(), [&](Type part) { return opened_type(theory, part, count); }));
}

bool bind_raw_types(const Theory& theory, Type raw, Type abstract, Bindings& bindings) {
  if (is_schematic(raw)) {
    const Type known = substitute(bindings.types, raw);
    return known == raw ? bindings.bind_type(raw, raw_type(theory, abstract))
                        : bind_raw_types(theory, known, abstract, bindings);
  }
  if (raw == abstract) return true;
  if (raw.is_variable() || !abstract.is(raw.op())) {
    const std::optional<Quotient> quotient = find_quotient(theory, abstract);
    return quotient && bind_raw_types(theory, raw, quotient->raw_type(), bindings);
  }
  for (std::size_t i = 0; i < raw.arguments().size(); ++i) {
    if (!bind_raw_types(theory, raw.arguments()[i], abstract.arguments()[i], bindings)) return false;
  }
  return true;
}

}  // namespace

Type raw_type(const Theory& theory, Type abstract) {
  if (abstract.is_variable()) return abstract;
  if (const std::optional<Quotient> quotient = find_quotient(theory, abstract))
    return raw_type(theory, quotient->raw_type());
  return Type::apply(abstract.op(), mapped(abstract.arguments(), [&](Type part) { return raw_type(theory, part); }));
}

Type with_abstract_parts_open(const Theory& theory, Type abstract) {
  std::size_t count = 0;
  return opened_type(theory, abstract, count);
}

std::optional<Term> made_raw(const Theory& theory, const Term& term, Type abstract) {
  Bindings bindings;
  if (!bind_raw_types(theory, term.type(), abstract, bindings)) return std::nullopt;
  return bindings(term);
}

}  // namespace scholium
