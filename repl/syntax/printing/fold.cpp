#include "repl/syntax/printing/fold.hpp"

#include <algorithm>
#include <optional>
#include <unordered_map>
#include <utility>

#include "repl/syntax/notation/grammar.hpp"
#include "repl/syntax/notation/shorthands.hpp"
#include "tactics/arith/numeral.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/theory/type_classes.hpp"
#include "tactics/unify/match.hpp"

namespace scholium::syntax {
namespace {

/// Finds the arguments with which an abbreviation stands for a term.
class AbbreviationMatch {
 public:
  AbbreviationMatch(const Abbreviation& abbreviation, const Overloading& overloading)
      : abbreviation_(abbreviation), overloading_(overloading), arguments_(abbreviation.parameters.size()) {}

  std::optional<Spine> against(const Term& term) && {
    if (!match(abbreviation_.body, term) || !respects_sorts(types_)) return std::nullopt;
    Spine call = spine_of(substitute({.types = types_}, abbreviation_.constant));
    for (const std::optional<Term>& argument : arguments_) call.arguments.push_back(*argument);
    return call;
  }

 private:
  bool match(const Term& pattern, const Term& term) {
    if (pattern.is_variable())
      return std::ranges::count(abbreviation_.parameters, pattern) != 0 ? match_parameter(pattern, term)
                                                                        : pattern == term;
    if (pattern.kind() != term.kind()) return false;
    if (pattern.is_bound()) return pattern.index() == term.index();
    if (pattern.is_application()) {
      return match(pattern.function(), term.function()) && match(pattern.argument(), term.argument());
    }
    if (pattern.is_abstraction())
      return match(pattern.body(), term.body()) && match_type(pattern.type(), term.type(), types_);
    return (term.is(pattern.constant()) || overloading_.generic_for(term) == pattern.constant()) &&
           match_type(pattern.type(), term.type(), types_);
  }

  bool match_parameter(const Term& parameter, const Term& term) {
    if (term.loose_range() != 0 || !match_type(parameter.type(), term.type(), types_)) return false;
    const auto position = std::ranges::find(abbreviation_.parameters, parameter) - abbreviation_.parameters.begin();
    std::optional<Term>& argument = arguments_[static_cast<std::size_t>(position)];
    if (!argument) argument = term;
    return argument == term;
  }

  const Abbreviation& abbreviation_;
  const Overloading& overloading_;
  TypeSubstitution types_;
  std::vector<std::optional<Term>> arguments_;
};

class Folder {
 public:
  explicit Folder(const Theory& theory)
      : theory_(theory),
        grammar_(theory.get<Grammar>()),
        abbreviations_(theory.get<Abbreviations>()),
        overloading_(theory.get<Overloading>()) {}

  Term fold(const Term& term) {
    return replace(term, [this](const Term& part) { return fold_top(part); });
  }

 private:
  std::optional<Term> fold_top(const Term& term) {
    if (numeral_digits(theory_, term)) return term;
    if (std::optional<Spine> call = as_abbreviation(term)) {
      for (Term& argument : call->arguments) argument = fold_once(argument);
      return apply_all(call->head, call->arguments);
    }
    const std::optional<Constant> generic = term.is_constant() ? overloading_.generic_for(term) : std::nullopt;
    if (!generic || !is_better_known_as(term.constant(), *generic)) return std::nullopt;
    return Term::constant(*generic, term.type());
  }

  /// `replace` keeps sharing only within one call.
  Term fold_once(const Term& term) {
    if (const auto known = folded_.find(term.identity()); known != folded_.end()) return known->second.second;
    Term folded = fold(term);
    folded_.emplace(term.identity(), std::pair(term, folded));
    return folded;
  }

  std::optional<Spine> as_abbreviation(const Term& term) const {
    const Term& head = innermost_head(term);
    if (!head.is_constant()) return std::nullopt;
    for (const std::optional<Constant> key : {std::optional(head.constant()), overloading_.generic_for(head)}) {
      if (!key) continue;
      for (const Abbreviation& abbreviation : abbreviations_.headed_by(*key)) {
        if (std::optional<Spine> call = AbbreviationMatch(abbreviation, overloading_).against(term)) return call;
      }
    }
    return std::nullopt;
  }

  /// `plus_nat` is shown as + and `min_nat` as min, but ⊆ is not shown as ≤, nor length as size.
  bool is_better_known_as(Constant instance, Constant generic) const {
    if (!grammar_.notation_of(instance).empty()) return false;
    return !grammar_.notation_of(generic).empty() ||
           base_name(instance.name()).str().find(base_name(generic.name()).str()) != std::string::npos;
  }

  const Theory& theory_;
  const Grammar& grammar_;
  const Abbreviations& abbreviations_;
  const Overloading& overloading_;
  std::unordered_map<const void*, std::pair<Term, Term>> folded_;
};

/// Within a locale, `machine.run step` is `run`. A fixed variable with the full local name stands in for it.
std::optional<Term> as_local_name(const ConstantTable& table, const Term& term) {
  const Term& head = head_of(term);
  const List<Name>* aliases =
      term.is_application() && head.is_constant() ? table.aliases.find(head.constant().identity()) : nullptr;
  if (aliases == nullptr) return std::nullopt;
  for (const Name full_name : *aliases) {
    const auto* entry = table.names.find(full_name);
    if (entry != nullptr && entry->value.term.is_application() && match(entry->value.term, term))
      return Term::variable(full_name, term.type(), kFixedSerial);
  }
  return std::nullopt;
}

}  // namespace

Term fold_shorthands(const Theory& theory, const Term& term) {
  const ConstantTable& table = theory.get<ConstantTable>();
  const ClassesInForce in_force(classes_of(theory));
  const Term folded = Folder(theory).fold(term);
  if (table.aliases.empty()) return folded;
  return replace(folded, [&](const Term& part) { return as_local_name(table, part); });
}

}  // namespace scholium::syntax
