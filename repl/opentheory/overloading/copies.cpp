#include "repl/opentheory/overloading/copies.hpp"

#include <algorithm>
#include <limits>
#include <string>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/name_path.hpp"

namespace scholium::opentheory {
namespace {

/// Above every serial that a theory uses, and below those of opened binders.
constexpr Serial kFirstRenamedSerial = Serial{1} << 62;

std::string listed(std::span<const Type> types);

std::string spelt(Type type) {
  if (type.is_variable()) return "_";
  const std::size_t arity = type.arguments().size();
  const std::string arguments = arity > 1 ? "(" + listed(type.arguments()) + ")" : listed(type.arguments());
  return arguments + (arity > 0 ? " " : "") + base_name(type.name()).str();
}

std::string listed(std::span<const Type> types) {
  std::string text;
  for (const Type type : types) text += (text.empty() ? "" : ", ") + spelt(type);
  return text;
}

/// What the name of a copy ends in, such as "[nat, _ list]".
std::string suffix_for(Type general, const TypeSubstitution& pattern) {
  if (pattern.empty()) return "";
  return "[" + listed(mapped(type_variables(general), [&](Type each) { return substitute(pattern, each); })) + "]";
}

Term some(const Term& predicate) {
  return Term::constant(Constant::choice(), Type::function(predicate.type(), predicate.type().domain()))(predicate);
}

/// λx. P x = P (Eps P). It holds of `Eps P` whatever P is, and it is P once P is known to hold of something.
///
/// A copy of a type is defined by this, since the proof that P holds of something may mention an overloaded constant
/// that was later defined in terms of the type.
Term never_empty(const Term& predicate) {
  const Term x = Term::variable("x", predicate.type().domain());
  return Term::lambda(x, Term::equation(predicate(x), predicate(some(predicate))));
}

/// From ⊢ P t, ⊢ P r = never_empty P r.
Thm as_never_empty(const Thm& witness, const Term& element) {
  const Term predicate = Term::variable("P", witness.conclusion().function().type());
  const Term t = Term::variable("t", element.type()), r = Term::variable("r", element.type());
  const Thm choice = Thm::substitute({{{Type::variable("'a"), element.type()}}, {}}, Definitions::foundation().choice);
  const Thm chosen = undischarge(specialize(specialize(choice, predicate), t));
  const Thm reduced = Thm::beta(never_empty(predicate)(r));
  const Thm forwards = Thm::deduct_antisym(Thm::assume(predicate(r)), chosen);
  const Thm backwards = Thm::eq_mp(Thm::sym(Thm::assume(forwards.conclusion())), chosen);
  const Thm general = Thm::trans(Thm::deduct_antisym(backwards, forwards), Thm::sym(reduced));
  const Term& holds = witness.conclusion();
  return Thm::cut(witness,
                  Thm::substitute({{}, {{predicate, holds.function()}, {t, holds.argument()}, {r, element}}}, general));
}

/// What a specification gives as the value of one of its constants.
const Term& value_of(Constant constant) {
  const Inference& origin = *constant.origin();
  const auto named =
      std::ranges::find_if(origin.substitution.terms, [&](const auto& pair) { return pair.second.is(constant); });
  return std::ranges::find(origin.premises.front().hypotheses(), named->first, &Term::left)->right();
}

/// `law` at the types of a use, with `element` for its one variable.
Thm law_at(const Thm& law, const TypeSubstitution& types, const Term& element) {
  const Term variable = free_variables(law.conclusion()).front();
  return Thm::substitute({types, {{Term::variable(variable.name(), element.type()), element}}}, law);
}

}  // namespace

Copies::Choice& Copies::choice(const TypeSubstitution& types) {
  Key key;
  for (const auto& [variable, value] : types) key.insert(key.end(), {variable.identity(), value.identity()});
  return choices_.try_emplace(std::move(key), Choice{types, TypeInstantiator(types).touched()}).first->second;
}

Type Copies::type(Type original) {
  if (is_plain_(original)) return original;
  if (const auto known = types_.find(original); known != types_.end()) return known->second;
  const auto translate = [&] {
    if (is_plain_(original.op()))
      return Type::apply(original.op(), mapped(original.arguments(), [&](Type argument) { return type(argument); }));
    const Use<TypeCopy> use = type_copy(original);
    return substitute(use.types, Type::apply(use.copy->definition.op, use.copy->parameters));
  };
  return types_.emplace(original, translate()).first->second;
}

TypeSubstitution Copies::types(const TypeSubstitution& originals) {
  TypeSubstitution translated;
  for (const auto& [variable, value] : originals) {
    if (value != variable) translated.emplace_back(variable, type(value));
  }
  return translated;
}

Term Copies::renamed(const Term& original, Type type) {
  const Serial serial = serials_.try_emplace(original, kFirstRenamedSerial + serials_.size()).first->second;
  return Term::variable(original.name(), type, serial);
}

Term Copies::term(const Term& original, Choice& choice) {
  if ((original.summary() & choice.touched) == 0) {
    if (is_plain_(original)) return original;
    if (!choice.types.empty()) return term(original, this->choice({}));
  }
  if (const auto known = choice.terms.find(original); known != choice.terms.end()) return known->second;
  checkpoint();
  const auto translate = [&] {
    if (original.is_application()) return term(original.function(), choice)(term(original.argument(), choice));
    if (original.is_abstraction()) {
      // No free variable has such a serial, and any binder within is lower, so nothing is captured.
      const Serial serial = std::numeric_limits<Serial>::max() - original.height();
      const Term bound = Term::variable(original.name(), original.type().domain(), serial);
      return Term::lambda(term(bound, choice), term(original.open(bound), choice));
    }
    const Type chosen = substitute(choice.types, original.type());
    if (original.is_constant()) return constant(Term::constant(original.constant(), chosen));
    if (chosen != original.type()) return renamed(original, type(chosen));
    return Term::variable(original.name(), type(chosen), original.serial());
  };
  return choice.terms.emplace(original, translate()).first->second;
}

Term Copies::constant(const Term& use) {
  const auto copy = [&] {
    const Inference* origin = use.constant().origin();
    if (is_plain_(use.constant())) return use.constant();
    if (origin == nullptr || origin->rule == Inference::Rule::Specify) return constant_copy(use).copy->constant;
    if (use.is(origin->terms.front().constant())) return type_copy(use.type().range()).copy->definition.abs;
    return type_copy(use.type().domain()).copy->definition.rep;
  };
  return Term::constant(copy(), type(use.type()));
}

/// Parts the substitution that gives `general` the type `type`.
Split Copies::split(const Term& general, Type type) {
  TypeSubstitution types;
  match_type(general.type(), type, types);
  return instances_.split(std::move(types), instances_.open_uses({&general, 1}));
}

Copies::Use<Copies::ConstantCopy> Copies::constant_copy(const Term& use) {
  const Type general = use.constant().type();
  const Split parts = split(Term::constant(use.constant(), general), use.type());
  const Term shape = Term::constant(use.constant(), substitute(parts.pattern, general));
  if (!constants_.contains(shape))
    constants_.emplace(shape, copy_constant(shape, use.name().str() + suffix_for(general, parts.pattern)));
  return {&constants_.at(shape), types(parts.rest)};
}

Copies::ConstantCopy Copies::copy_constant(const Term& shape, Name name) {
  const auto defined_as = [&](const Term& body) {
    const ConstantDefinition defined = Definitions::define(name, body);
    return ConstantCopy{defined.constant, defined.theorem};
  };
  const auto at_shape = [&](const Term& body) {
    Substitution types;
    match_type(body.type(), shape.type(), types.types);
    return term(substitute(types, body), choice({}));
  };
  if (shape.constant().origin() != nullptr) return defined_as(at_shape(value_of(shape.constant())));
  if (const Certificate::Instance* instance = instances_.covering(shape)) return defined_as(at_shape(instance->body));
  if (instances_.has_any(shape.constant()) && uncovered_ == Uncovered::Defined)
    return defined_as(some(Term::lambda(Term::variable("x", type(shape.type())), true_term())));
  return {Constant::declare(name, type(shape.type())), std::nullopt};
}

Copies::Use<Copies::TypeCopy> Copies::type_copy(Type original) {
  const Inference& origin = *original.op().origin();
  const Type general = origin.terms.front().type().range();
  const Split parts = split(Term::variable("x", general), original);
  const Type shape = substitute(parts.pattern, general);
  if (!operators_.contains(shape)) {
    const Term& predicate = origin.premises.front().conclusion().function();
    const Term copied = term(substitute({parts.pattern, {}}, predicate), choice({}));
    const Thm reduced = Thm::beta(never_empty(copied)(some(copied)));
    const Thm witness = Thm::eq_mp(Thm::sym(reduced), Thm::refl(copied(some(copied))));
    const std::string suffix = suffix_for(general, parts.pattern);
    const std::vector<Type> parameters = type_variables(shape);
    const TypeDefinition defined =
        Definitions::define_type(general.name().str() + suffix, origin.terms[0].name().str() + suffix,
                                 origin.terms[1].name().str() + suffix, parameters, witness);
    operators_.emplace(shape, TypeCopy{defined, parameters});
  }
  return {&operators_.at(shape), types(parts.rest)};
}

Thm Copies::definition(const Term& use) {
  const Use<ConstantCopy> copied = constant_copy(use);
  const Thm& general = copied.copy->definition.value();
  return copied.types.empty() ? general : Thm::substitute({copied.types, {}}, general);
}

Thm Copies::abs_rep(Type original, const Term& element) {
  const Use<TypeCopy> use = type_copy(original);
  return law_at(use.copy->definition.abs_rep, use.types, element);
}

Thm Copies::rep_abs(Type original, const Term& element, const Thm& witness) {
  const Use<TypeCopy> use = type_copy(original);
  return Thm::trans(as_never_empty(witness, element), law_at(use.copy->definition.rep_abs, use.types, element));
}

}  // namespace scholium::opentheory
