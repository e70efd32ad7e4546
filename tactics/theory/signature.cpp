#include "tactics/theory/signature.hpp"

#include "tactics/logic/terms.hpp"
#include "tactics/support/message.hpp"
#include "tactics/theory/fixed.hpp"
#include "tactics/theory/naming.hpp"

namespace scholium {
namespace {

template <class Entry>
auto value_of(const Entry* entry) -> std::optional<decltype(entry->value)> {
  return entry != nullptr ? std::optional(entry->value) : std::nullopt;
}

std::optional<Constant> constant_of(const NameSpace<Denotation>::Entry* entry) {
  return entry != nullptr ? entry->value.constant() : std::nullopt;
}

/// The part of a new full name that follows the theory and the target.
template <class Value>
std::string new_name(const Theory& theory, const NameSpace<Value>& names, Name full_name, const char* kind) {
  if (names.find_by_full_name(full_name) != nullptr)
    throw ProofError("this theory already has a ", kind, " named ", without_theory(full_name));
  return full_name.str().substr(theory.qualify("").str().size());
}

/// A parameter that has been generalised is an argument again: `wrap ?size` is `wrap`.
Denotation decode_denotation(const Datum& datum) {
  if (const auto* constant = std::get_if<Constant>(&datum.value()))
    return {Term::constant(*constant, constant->type()), true};
  const Term term = eta_normal(lambda_all(schematics_in(datum.term()), datum.term()));
  TypeSubstitution renaming;
  const auto is_open = [](Type variable) { return is_schematic(variable); };
  const bool is_general = term.is_constant() && match_type(term.type(), term.constant().type(), renaming) &&
                          std::ranges::all_of(type_variables(term), is_open);
  return is_general ? decode_denotation(term.constant()) : Denotation{term, false};
}

Theory add_named(const Theory& theory, Constant constant, const Datum& local, bool concealed) {
  const std::string name = new_name(theory, theory.get<ConstantTable>().names, constant.name(), "constant");
  const Theory named =
      add_global_name(theory, ConstantTable::kKey, concealed ? name : NamePath::optional(name), constant, local);
  return concealed && name.find('.') == std::string::npos ? hide_constant(named, constant) : named;
}

}  // namespace

void ConstantTable::apply(const Datum& declaration) {
  names.apply(declaration, decode_denotation);
  if (!naming::is_addition(declaration)) return;
  const auto* constant = std::get_if<Constant>(&declaration[2].value());
  const Name full_name = declaration[1].path().full_name();
  if (constant != nullptr && constant->name() == full_name) return;
  const Term& head = head_of(names.find_by_full_name(full_name)->value.term);
  if (!head.is_constant()) return;
  const List<Name>* known = aliases.find(head.constant().identity());
  aliases.set(head.constant().identity(), (known != nullptr ? *known : List<Name>()).prepend(full_name));
}

Theory add_constant(const Theory& theory, Constant constant, bool concealed) {
  return add_named(theory, constant, constant, concealed);
}

Theory add_constant(const Theory& theory, const Term& local, bool concealed) {
  // In a class it may be used at any member, as the operations are.
  const bool is_general = !theory.naming().is_local || (local.is_constant() && theory.get<Fixed>().class_type);
  if (is_general) return add_constant(theory, head_of(local).constant(), concealed);
  Substitution opened;
  for (const Type variable : type_variables(local)) {
    if (!is_fixed(variable)) opened.types.emplace_back(variable, with_serial(variable, kSchematicSerial));
  }
  return add_named(theory, head_of(local).constant(), substitute(opened, local), concealed);
}

Theory add_type(const Theory& theory, TypeOp op) {
  return add_global_name(theory, TypeTable::kKey,
                         NamePath::optional(new_name(theory, theory.get<TypeTable>().names, op.name(), "type")), op,
                         op);
}

Theory hide_constant(const Theory& theory, Constant constant, Hiding how) {
  Theory hidden = theory.declare<ConstantTable>(naming::hiding(constant.name(), how), Reach::Everywhere);
  const auto* local = hidden.get<ConstantTable>().names.find(base_name(constant.name()));
  if (local == nullptr || !local->path.is_local() || !head_of(local->value.term).is(constant)) return hidden;
  return hidden.declare<ConstantTable>(naming::hiding(local->full_name, how));
}

const Denotation* find_denotation(const Theory& theory, Name name) {
  const auto* entry = theory.get<ConstantTable>().names.find(name);
  return entry != nullptr ? &entry->value : nullptr;
}

std::optional<Constant> find_constant(const Theory& theory, Name name) {
  return constant_of(theory.get<ConstantTable>().names.find(name));
}

std::optional<TypeOp> find_type(const Theory& theory, Name name) {
  return value_of(theory.get<TypeTable>().names.find(name));
}

std::optional<Constant> constant_named(const Theory& theory, Name full_name) {
  return constant_of(theory.get<ConstantTable>().names.find_by_full_name(full_name));
}

std::optional<TypeOp> type_named(const Theory& theory, Name full_name) {
  return value_of(theory.get<TypeTable>().names.find_by_full_name(full_name));
}

std::optional<Constant> find_library_constant(const Theory& theory, Name name) {
  return constant_of(theory.get<ConstantTable>().names.find_original(name));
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

}  // namespace scholium
