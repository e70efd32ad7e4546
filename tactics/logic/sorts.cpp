#include "tactics/logic/sorts.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "kernel/definitions.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/variables.hpp"
#include "tactics/support/message.hpp"

namespace scholium {
namespace {

constinit thread_local const Classes* current_classes = nullptr;

/// `'a itself` is a copy of the one predicate on 'a that always holds.
Itself define_itself() {
  const Recording recording;
  const Type a = Type::variable("'a");
  const Term always = Term::lambda(Term::variable("x", a), true_term());
  const TypeDefinition type =
      Definitions::define_type("Pure.itself", "Pure.itself.abs", "Pure.itself.rep", std::array{a}, Thm::refl(always));
  const Constant value = Definitions::define("Pure.type", Term::constant(type.abs, type.abs.type())(always)).constant;
  const Term predicate = Term::variable("P", Type::function(value.type(), Type::boolean()));
  const ConstantDefinition of_class =
      Definitions::define("Pure.of_class", Term::lambda(predicate, predicate(Term::constant(value, value.type()))));
  return {type.op, value, of_class.constant, of_class.theorem};
}

}  // namespace

Sort::Sort(std::vector<Name> classes) {
  std::ranges::sort(classes, {}, &Name::str);
  classes.erase(std::unique(classes.begin(), classes.end()), classes.end());
  std::string text;
  for (const Name name : classes) text += (text.empty() ? "" : ",") + name.str();
  if (!text.empty()) tag_ = text;
}

std::vector<Name> Sort::classes() const {
  std::vector<Name> names;
  for (std::string_view rest = tag_ ? tag_->str() : std::string_view(); !rest.empty();) {
    const std::size_t comma = rest.find(',');
    names.emplace_back(rest.substr(0, comma));
    rest = comma == std::string_view::npos ? "" : rest.substr(comma + 1);
  }
  return names;
}

const Itself& itself() {
  static const Itself made = define_itself();
  return made;
}

Term type_term(Type type) { return Term::constant(itself().value, Type::apply(itself().op, {&type, 1})); }

Term make_claim(Type type, Constant predicate) {
  const Term instance = Term::constant(predicate, Type::function(type_term(type).type(), Type::boolean()));
  return Term::constant(itself().of_class, Type::function(instance.type(), Type::boolean()))(instance);
}

bool is_claim(const Term& term) {
  return term.is_application() && term.function().is(itself().of_class) && term.argument().is_constant();
}

Type claimed_type(const Term& claim) { return claim.argument().type().domain().arguments().front(); }

std::vector<Term> assumptions_of(const Thm& theorem) {
  std::vector<Term> assumptions;
  std::ranges::remove_copy_if(theorem.hypotheses(), std::back_inserter(assumptions), is_claim);
  return assumptions;
}

ClassesInForce::ClassesInForce(Classes classes)
    : classes_(std::move(classes)), outer_(std::exchange(current_classes, &classes_)) {}

ClassesInForce::~ClassesInForce() { current_classes = outer_; }

const Classes& classes_in_force() {
  static const Classes none;
  return current_classes != nullptr ? *current_classes : none;
}

bool respects_sorts(const TypeSubstitution& substitution) {
  return std::ranges::all_of(substitution,
                             [](const auto& pair) { return has_sort(pair.second, Sort::of(pair.first)); });
}

Thm substitute(const Substitution& substitution, const Thm& theorem) {
  const Thm instance = Thm::substitute(substitution, theorem);
  return substitution.types.empty() ? instance : with_claims_proved(instance);
}

Thm with_claims_proved(const Thm& theorem) {
  Thm result = theorem;
  for (const Term& hypothesis : theorem.hypotheses()) {
    const std::optional<Thm> proof = is_claim(hypothesis) ? classes_in_force().prove(hypothesis) : std::nullopt;
    if (proof && std::ranges::count(proof->hypotheses(), hypothesis) == 0) result = Thm::cut(*proof, result);
  }
  return result;
}

Thm with_claims_settled(const Thm& theorem) {
  if (std::ranges::none_of(theorem.hypotheses(), is_claim)) return theorem;
  const Classes& classes = classes_in_force();
  const Thm reduced = with_claims_proved(theorem);
  const std::vector<Type> stated = type_variables(make_rule({}, assumptions_of(reduced), reduced.conclusion()));
  Substitution members;
  for (const Term& claim : reduced.hypotheses()) {
    if (!is_claim(claim)) continue;
    if (!classes.prove(claim)) throw ProofError("the proof rests on ", claim, ", which does not hold here");
    const Type variable = claimed_type(claim);
    if (std::ranges::count(stated, variable) != 0) continue;
    const Sort sort = Sort::of(variable);
    const auto own = std::ranges::find_if(stated, [&](Type other) { return classes.has_sort(other, sort); });
    if (const std::optional<Type> member = own != stated.end() ? *own : classes.member_of(sort)) {
      members.types.emplace_back(variable, *member);
    } else if (!is_fixed(variable)) {
      throw ProofError("the proof supposes a type with ", claim, ", but the statement has none, and none is known");
    }
  }
  return members.types.empty() ? reduced : substitute(members, reduced);
}

}  // namespace scholium
