#include "tactics/induct/motive.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {

Motive::Motive(std::vector<Argument> arguments, std::vector<Term> generalised, std::vector<Thm> premises,
               Term conclusion)
    : arguments_(std::move(arguments)),
      generalised_(std::move(generalised)),
      premises_(std::move(premises)),
      conclusion_(std::move(conclusion)) {}

Term Motive::body(std::span<const Term> variables, Assignment& assignment) const {
  std::vector<Term> bound = generalised_;
  std::vector<Term> premises;
  for (std::size_t i = 0; i < arguments_.size(); ++i) {
    if (arguments_[i].by_equation) premises.push_back(Term::equation(variables[i], arguments_[i].subject));
    if (arguments_[i].subject.is_variable()) bound.push_back(arguments_[i].subject);
  }
  for (const Thm& premise : premises_) premises.push_back(premise.conclusion());
  std::erase_if(bound, [](const Term& variable) { return !is_local(variable); });
  const Term statement = assignment.raise(make_rule({}, premises, conclusion_), bound);
  const Term abstracted = replace(statement, [&](const Term& part) -> std::optional<Term> {
    for (std::size_t i = 0; i < arguments_.size(); ++i) {
      if (!arguments_[i].by_equation && part == arguments_[i].subject) return variables[i];
    }
    return std::nullopt;
  });
  return make_rule(generalised_, {}, abstracted);
}

Thm Motive::conclude(Thm property, Resolver& resolve) const {
  property = specialize(std::move(property), generalised_);
  for (const Argument& argument : arguments_) {
    if (argument.by_equation) property = modus_ponens(property, Thm::refl(resolve(argument.subject)));
  }
  for (const Thm& premise : premises_) property = modus_ponens(property, resolve(premise));
  return property;
}

bool Motive::keeps(const Term& variable) const {
  return std::ranges::any_of(arguments_, [&](const Argument& argument) {
    return !argument.by_equation && argument.subject != variable && argument.subject.mentions(variable);
  });
}

std::size_t Motive::equation_count() const {
  return static_cast<std::size_t>(std::ranges::count(arguments_, true, &Argument::by_equation));
}

}  // namespace scholium
