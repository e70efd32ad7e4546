#include "repl/syntax/notation/coercions.hpp"

#include <algorithm>

#include "tactics/logic/terms.hpp"
#include "tactics/support/message.hpp"

namespace scholium {
namespace {

bool is_plain_type(Type type) { return !type.is_variable() && type.arguments().empty(); }

/// Whether `type` is `('a ⇒ 'c) ⇒ ('b ⇒ 'd) ⇒ ('a, 'b) t ⇒ ('c, 'd) t`.
bool is_map_type(Type type) {
  const std::vector<Type> arguments = argument_types(type);
  const Type result = result_type(type);
  if (result.is_variable() || arguments.size() != result.arguments().size() + 1 || !arguments.back().is(result.op()))
    return false;
  for (std::size_t i = 0; i + 1 < arguments.size(); ++i) {
    if (arguments[i] != Type::function(arguments.back().arguments()[i], result.arguments()[i])) return false;
  }
  return arguments.size() > 1 && type_variables(type).size() == 2 * result.arguments().size();
}

}  // namespace

Theory add_coercion(const Theory& theory, const Term& function) {
  const Type type = function.type();
  if (!type.is_function() || !is_plain_type(type.domain()) || !is_plain_type(type.range()))
    throw ProofError("a coercion leads from one type without arguments to another, but this has the type ", type);
  if (std::ranges::count(theory.get<syntax::Coercions>().supertypes(type.range()), type.domain()) != 0)
    throw ProofError("this coercion would lead from ", type.domain(), " back to itself");
  return theory.declare<syntax::Coercions>(function);
}

Theory add_coercion_map(const Theory& theory, const Term& map) {
  if (!is_map_type(map.type()))
    throw ProofError("a map has a type such as that of map on lists, but this has ", map.type());
  return theory.declare<syntax::Coercions>(map);
}

namespace syntax {

void Coercions::apply(const Datum& declaration) {
  const Term& function = declaration.term();
  if (function.type().domain().is_function()) return maps_.set(result_type(function.type()).op().identity(), function);
  functions_ = functions_.prepend(function);
}

std::vector<Type> Coercions::supertypes(Type type) const {
  std::vector<Type> found{type};
  for (std::size_t i = 0; i < found.size(); ++i) {
    for (const Term& function : functions_) {
      const Type wider = function.type().range();
      if (function.type().domain() == found[i] && std::ranges::count(found, wider) == 0) found.push_back(wider);
    }
  }
  return found;
}

bool Coercions::involves(Type type) const {
  return std::ranges::any_of(
      functions_, [&](const Term& function) { return std::ranges::count(function.type().arguments(), type) != 0; });
}

std::optional<Term> Coercions::coerce(const Term& term, Type wanted) const {
  const Type given = term.type();
  if (given == wanted) return term;
  if (is_plain_type(given)) {
    // The last step of a shortest way starts at the nearest type that has one.
    for (const Type before : supertypes(given)) {
      const auto last = std::ranges::find(functions_, Type::function(before, wanted), &Term::type);
      if (last != functions_.end()) return beta_apply(*last, *coerce(term, before));
    }
  }
  const Term* map = !given.is_variable() && wanted.is(given.op()) ? maps_.find(given.op().identity()) : nullptr;
  if (map == nullptr) return std::nullopt;
  std::vector<Term> arguments;
  for (std::size_t i = 0; i < given.arguments().size(); ++i) {
    const Term element = fresh_local("x", given.arguments()[i]);
    const std::optional<Term> coerced = coerce(element, wanted.arguments()[i]);
    if (!coerced) return std::nullopt;
    arguments.push_back(eta_contract(Term::lambda(element, *coerced)));
  }
  arguments.push_back(term);
  Substitution instance;
  match_type(map->type(), function_type(types_of(arguments), wanted), instance.types);
  return beta_apply(substitute(instance, *map), arguments);
}

}  // namespace syntax
}  // namespace scholium
