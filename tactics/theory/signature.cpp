#include "tactics/theory/signature.hpp"

#include "kernel/definitions.hpp"
#include "tactics/support/message.hpp"

namespace scholium {
namespace {

enum class Visibility : std::uint8_t { Open, Concealed, Hide };

template <class Entry>
auto value_of(const Entry* entry) -> std::optional<decltype(entry->value)> {
  return entry != nullptr ? std::optional(entry->value) : std::nullopt;
}

template <class Value>
void require_new(const NameSpace<Value>& names, Name full_name, const char* kind) {
  if (const auto* entry = names.find(full_name); entry != nullptr && entry->full_name == full_name) {
    throw ProofError("this theory already has a ", kind, " named ", without_theory(full_name));
  }
}

}  // namespace

void ConstantTable::apply(const Datum& declaration) {
  const Constant constant = declaration[0].constant();
  const auto visibility = static_cast<Visibility>(declaration[1].number());
  const Name base = base_name(constant.name());
  const std::optional<Constant> before = value_of(names.find(base));
  const List<Constant>* known = shadowed.find(base);
  const List<Constant> older = known != nullptr ? *known : List<Constant>();
  if (visibility == Visibility::Hide) {
    std::vector<Constant> holders(older.begin(), older.end());
    if (before) holders.insert(holders.begin(), *before);
    std::erase(holders, constant);
    if (holders.empty()) return names.hide(base);
    names.alias(base, holders.front().name(), holders.front());
    holders.erase(holders.begin());
    return shadowed.set(base, List<Constant>().prepend_all(holders));
  }
  names.add(constant.name(), constant);
  if (visibility == Visibility::Open) {
    names.alias(base, constant.name(), constant);
    if (before) shadowed.set(base, older.prepend(*before));
  } else if (before) {
    names.alias(base, before->name(), *before);
  } else {
    names.hide(base);
  }
}

void TypeTable::apply(const Datum& declaration) { names.add(declaration.op().name(), declaration.op()); }

Theory add_constant(const Theory& theory, Constant constant, bool concealed) {
  require_new(theory.get<ConstantTable>().names, constant.name(), "constant");
  return theory.declare<ConstantTable>(Datum::list({constant, concealed ? Visibility::Concealed : Visibility::Open}));
}

Theory add_type(const Theory& theory, TypeOp op) {
  require_new(theory.get<TypeTable>().names, op.name(), "type");
  return theory.declare<TypeTable>(op);
}

Theory hide_constant(const Theory& theory, Constant constant) {
  return theory.declare<ConstantTable>(Datum::list({constant, Visibility::Hide}));
}

std::optional<Constant> find_constant(const Theory& theory, Name name) {
  return value_of(theory.get<ConstantTable>().names.find(name));
}

std::optional<TypeOp> find_type(const Theory& theory, Name name) {
  return value_of(theory.get<TypeTable>().names.find(name));
}

std::optional<Constant> find_library_constant(const Theory& theory, Name name) {
  return value_of(theory.get<ConstantTable>().names.find_original(name));
}

std::optional<TypeOp> find_library_type(const Theory& theory, Name name) {
  return value_of(theory.get<TypeTable>().names.find_original(name));
}

Constant library_constant(const Theory& theory, Name name) {
  if (const auto constant = find_library_constant(theory, name)) return *constant;
  throw ProofError("this needs the library constant ", name, ", which the theory does not import");
}

TypeOp library_type(const Theory& theory, Name name) {
  if (const auto op = find_library_type(theory, name)) return *op;
  throw ProofError("this needs the library type ", name, ", which the theory does not import");
}

Defined define_constant(const Theory& theory, Name name, const Term& body, bool concealed) {
  const ConstantDefinition defined = Definitions::define(theory.qualify(name), body);
  return {add_constant(theory, defined.constant, concealed), defined.theorem.conclusion().left(), defined.theorem};
}

}  // namespace scholium
