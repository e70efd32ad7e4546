#include "repl/syntax/notation/shorthands.hpp"

#include <algorithm>
#include <utility>

#include "repl/syntax/notation/grammar.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {
namespace {

/// A synonym such as `nat ⇒ 'a option` would be seen in types that have nothing to do with it.
constexpr std::size_t kFewestOperatorsToPrint = 4;

std::size_t count_operators(Type type, std::size_t enough) {
  if (type.is_variable()) return 0;
  std::size_t count = 1;
  for (const Type argument : type.arguments()) {
    if (count < enough) count += count_operators(argument, enough - count);
  }
  return count;
}

std::vector<Term> constant_occurrences(const Term& term) {
  std::vector<Term> found;
  any_subterm(term, [&](const Term& part) {
    if (part.is_constant() && std::ranges::find(found, part) == found.end()) found.push_back(part);
    return false;
  });
  return found;
}

}  // namespace

const Term& innermost_head(const Term& term) {
  const Term* inner = &term;
  while (inner->is_abstraction()) inner = &inner->body();
  return head_of(*inner);
}

Abbreviations::Abbreviations() {
  const auto relate = [this](Constant relation, const auto& body, Direction direction) {
    const Term x = Term::variable("x", relation.type().domain());
    const Term y = Term::variable("y", relation.type().domain());
    add(Term::equation(call(relation, {x, y}), body(Term::equation(x, y))), direction, 2);
  };
  relate(not_equal_constant(), make_not, Direction::Both);
  relate(iff_constant(), std::identity{}, Direction::Input);
}

void Abbreviations::apply(const Datum& declaration) {
  add(declaration[0].term(), static_cast<Direction>(declaration[1].number()), declaration[2].count());
}

void Abbreviations::add(const Term& equation, Direction direction, std::size_t parameter_count) {
  Spine left{equation.left(), {}};
  for (; left.arguments.size() < parameter_count; left.head = Term(left.head.function())) {
    const Term& argument = left.head.argument();
    left.arguments.insert(left.arguments.begin(),
                          argument.is_variable() ? argument : fresh_local("type", argument.type()));
  }
  const Term& body = equation.right();
  const Abbreviation abbreviation{left.head, left.arguments, body, eta_contract(lambda_all(left.arguments, body)),
                                  constant_occurrences(body)};
  if (direction != Direction::Output) by_constant_.set(left.head.constant().identity(), abbreviation);
  const Term& head = innermost_head(body);
  const bool determines_arguments =
      std::ranges::all_of(left.arguments, [&](const Term& parameter) { return body.mentions(parameter); });
  if (direction != Direction::Input && head.is_constant() && determines_arguments) {
    by_head_.set(head.constant().identity(), headed_by(head.constant()).prepend(abbreviation));
  }
}

const Abbreviation* Abbreviations::find(Constant constant) const { return by_constant_.find(constant.identity()); }

List<Abbreviation> Abbreviations::headed_by(Constant head) const {
  const List<Abbreviation>* found = by_head_.find(head.identity());
  return found != nullptr ? *found : List<Abbreviation>();
}

void Overloading::apply(const Datum& declaration) {
  const Constant generic = declaration[0].constant();
  const Term& instance = declaration[1].term();
  const bool withdraws = declaration.items().size() > 2;
  std::vector<Term> all;
  if (!withdraws) all.push_back(instance);
  for (const Term& older : instances(generic)) {
    if (older != instance) all.push_back(older);
  }
  instances_.set(generic.identity(), std::move(all));
  if (instance.is_constant() && !withdraws) generics_.set(instance.constant().identity(), generic);
}

std::span<const Term> Overloading::instances(Constant generic) const {
  const std::vector<Term>* found = instances_.find(generic.identity());
  return found != nullptr ? std::span<const Term>(*found) : std::span<const Term>();
}

std::vector<Term> Overloading::instances_for(const Term& generic) const {
  std::vector<Term> found;
  for (const Term& instance : instances(generic.constant())) {
    TypeSubstitution types;
    if (!match_type(instance.type(), generic.type(), types)) continue;
    const Term meaning = substitute({.types = types}, instance);
    if (std::ranges::count(found, meaning) == 0) found.push_back(meaning);
  }
  return found;
}

std::optional<Term> Overloading::instance_for(const Term& generic) const {
  const std::vector<Term> found = instances_for(generic);
  return found.size() == 1 ? std::optional(found.front()) : std::nullopt;
}

std::optional<Constant> Overloading::generic_for(const Term& instance) const {
  const Constant* generic = generics_.find(instance.constant().identity());
  TypeSubstitution types;
  if (generic == nullptr || !match_type(generic->type(), instance.type(), types)) return std::nullopt;
  if (instance_for(Term::constant(*generic, instance.type())) != instance) return std::nullopt;
  return *generic;
}

void TypeSynonyms::apply(const Datum& declaration) {
  const Synonym synonym{declaration[0].type(), declaration[1].type()};
  by_op_.set(synonym.name.op().identity(), synonym);
  if (count_operators(synonym.body, kFewestOperatorsToPrint) >= kFewestOperatorsToPrint &&
      type_variables(synonym.body).size() == synonym.name.arguments().size()) {
    printed_ = printed_.prepend(synonym);
  }
}

std::optional<Constant> resolve_constant(const Theory& theory, Name name) {
  const std::optional<Constant> constant = find_constant(theory, name);
  if (!constant) return std::nullopt;
  const std::optional<Constant> generic =
      theory.get<Overloading>().generic_for(Term::constant(*constant, constant->type()));
  return generic && base_name(generic->name()) == name ? generic : constant;
}

bool names_constructor(const Theory& theory, Name name) {
  std::optional<Constant> constant = resolve_constant(theory, name);
  if (!constant) return false;
  if (const Abbreviation* abbreviation = theory.get<Abbreviations>().find(*constant)) {
    const Term& head = head_of(abbreviation->body);
    if (head.is_constant()) constant = head.constant();
  }
  return datatype_of_constructor(theory, *constant) != nullptr;
}

std::vector<Type> overloaded_types(const Theory& theory, Constant constant) {
  const Abbreviation* abbreviation = theory.get<Abbreviations>().find(constant);
  const std::vector<Term> parts =
      abbreviation != nullptr ? abbreviation->constants : std::vector{Term::constant(constant, constant.type())};
  std::vector<Type> types;
  for (const Term& part : parts) {
    for (const Term& instance : theory.get<Overloading>().instances(part.constant())) {
      TypeSubstitution carriers;
      if (match_type(part.type(), instance.type(), carriers)) types.push_back(substitute(carriers, constant.type()));
    }
  }
  return types;
}

}  // namespace scholium::syntax
