#include "repl/opentheory/symbols.hpp"

#include <algorithm>

#include "repl/opentheory/object.hpp"

namespace scholium::opentheory {
namespace {

void claim_name(std::unordered_map<Name, const void*>& names, Name name, const void* definition, const char* kind) {
  if (names.try_emplace(name, definition).first->second != definition) {
    throw FormatError(std::string("the exported theorems have two different ") + kind + " called " + name.str());
  }
}

}  // namespace

Constant Symbols::external_constant(Name name) {
  if (!external_constants_.contains(name))
    external_constants_.emplace(name, Constant::declare(name, Type::variable("A")));
  return external_constants_.at(name);
}

TypeOp Symbols::external_operator(Name name, std::size_t arity) {
  const std::pair key(name.str(), arity);
  if (!external_operators_.contains(key)) external_operators_.emplace(key, TypeOp::declare(name, arity));
  return external_operators_.at(key);
}

ConstantDefinition Symbols::define(Name name, const Term& body) {
  auto& of_name = constants_[name];
  if (!of_name.contains(body)) of_name.emplace(body, Definitions::define(name, body));
  return of_name.at(body);
}

/// The kernel judges the specification. Its result is then made again from one definition for each constant.
Specification Symbols::specify(std::span<const std::pair<Name, Term>> names, const Thm& witness) {
  Specification result = Definitions::specify(names, witness);
  Substitution constants;
  std::vector<Thm> equations;
  for (std::size_t i = 0; i < names.size(); ++i) {
    const auto value = std::ranges::find(witness.hypotheses(), names[i].second, &Term::left);
    const auto [constant, equation] = define(names[i].first, value->right());
    result.constants[i] = constant;
    constants.terms.emplace_back(names[i].second, equation.conclusion().left());
    equations.push_back(equation);
  }
  result.theorem = Thm::substitute(constants, witness);
  for (const Thm& equation : equations) result.theorem = Thm::cut(equation, result.theorem);
  return result;
}

TypeDefinition Symbols::define_type(Name name, Name abs, Name rep, const std::vector<Type>& parameters,
                                    const Thm& witness) {
  TypeDefinition made = Definitions::define_type(name, abs, rep, parameters, witness);
  std::vector<DefinedType>& earlier = types_[name][witness.conclusion().function()];
  for (const auto& [its_parameters, definition] : earlier) {
    if (its_parameters == parameters && definition.abs.name() == abs && definition.rep.name() == rep) return definition;
  }
  earlier.push_back({parameters, made});
  const TypeOp first = std::ranges::find(earlier, parameters, &DefinedType::parameters)->definition.op;
  first_alike_.emplace(made.op.identity(), first.identity());
  return made;
}

void Symbols::export_term(const Term& term) {
  exported_.push_back(term);
  for (std::vector<const Term*> pending = {&term}; !pending.empty();) {
    const Term& part = *pending.back();
    pending.pop_back();
    if (part.is_shared() && !visited_.insert(part.identity()).second) continue;
    if (part.is_application()) {
      pending.insert(pending.end(), {&part.function(), &part.argument()});
      continue;
    }
    export_type(part.type());
    if (part.is_abstraction()) pending.push_back(&part.body());
    if (part.is_constant()) export_constant(part.constant());
  }
}

void Symbols::export_type(Type type) {
  if (type.is_variable() || !visited_.insert(type.identity()).second) return;
  export_operator(type.op());
  for (const Type argument : type.arguments()) export_type(argument);
}

void Symbols::export_constant(Constant constant) {
  const Name name = constant == Constant::equality() ? "="
                    : constant == Constant::choice() ? "select"
                                                     : constant.name();
  claim_name(exported_constants_, name, constant.origin() != nullptr ? constant.identity() : nullptr, "constants");
}

void Symbols::export_operator(TypeOp op) {
  const Name name = op == TypeOp::boolean()      ? "bool"
                    : op == TypeOp::function()   ? "->"
                    : op == TypeOp::individual() ? "ind"
                                                 : op.name();
  claim_name(exported_operators_, name, op.origin() != nullptr ? first_alike_.at(op.identity()) : nullptr, "types");
}

}  // namespace scholium::opentheory
