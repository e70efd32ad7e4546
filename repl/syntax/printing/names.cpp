#include "repl/syntax/printing/names.hpp"

#include <algorithm>
#include <unordered_set>

#include "repl/syntax/notation/shorthands.hpp"
#include "repl/syntax/notation/variable_names.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {

Names::Names(const Scope& scope, const Term& term) : scope_(scope), grammar_(scope.theory.get<Grammar>()) {
  for (const Constant constant : constants_in(term)) constants_.emplace(base_name(constant.name()), constant);
  std::vector<Term> variables = free_variables(term);
  name_fixed_variables(variables);
  // Those that are told apart by their names alone get the first choice.
  std::stable_partition(variables.begin(), variables.end(),
                        [](const Term& variable) { return variable.serial() <= kFixedSerial; });
  for (const Term& variable : variables) {
    if (!spellings_.contains(variable)) name_free_variable(variable);
  }
}

void Names::name_fixed_variables(std::span<const Term> variables) {
  const std::unordered_set<Term> wanted(variables.begin(), variables.end());
  std::unordered_map<Term, std::string> best;
  const auto offer = [&](const Term& variable, const std::string& text) {
    if (!wanted.contains(variable)) return;
    const auto [known, is_new] = best.emplace(variable, text);
    if (!is_new) known->second = std::min(known->second, text);
  };
  scope_.variables.for_each([&](Name name, const Term& variable) {
    if (is_variable_name(grammar_, name)) offer(variable, name.str());
  });
  scope_.abbreviations.for_each([&](Name name, const Term& value) {
    if (is_unknown(value) && name.str().starts_with(value.name().str())) offer(value, "?" + name.str());
  });
  for (const auto& [variable, text] : best) assign(variable, {.text = text, .is_fixed = true});
}

void Names::name_free_variable(const Term& variable) {
  const Name name = variable.name();
  if (is_fixed(variable)) {
    // It is a parameter of the target, or stands for the local name whose full name it has.
    const NameSpace<Denotation>& names = scope_.theory.get<ConstantTable>().names;
    const auto* entry = names.find_by_full_name(name);
    const auto is_free = [&](Name other) { return !scope_.variables.contains(other) && !is_in_use(other); };
    const Name text = entry != nullptr ? names.shortest_name(*entry, is_free)
                      : is_free(name)  ? name
                                       : Name("local." + name.str());
    return assign(variable, {.text = text.str(), .is_fixed = true});
  }
  if (is_local(variable)) {
    const auto is_taken = [&](Name other) { return is_in_use(other) || constants_.contains(other); };
    return assign(variable, {available_name(grammar_, name, spellings_.size(), is_taken).str()});
  }
  if (is_unknown(variable)) {
    const std::string stem = "?" + (is_identifier(name.str()) ? name.str() : "x");
    std::string text = stem;
    for (std::size_t n = 1; is_in_use(text); ++n) text = stem + std::to_string(n);
    return assign(variable, {text});
  }
  if (is_schematic(variable)) {
    const std::string text = "?" + name.str();
    if (name.str().starts_with('_')) return assign(variable, {"_"});
    return assign(variable, {.text = text, .is_verbatim = is_in_use(text)});
  }
  const bool is_clear = is_variable_name(grammar_, name) && !is_in_use(name) && !scope_.variables.contains(name) &&
                        find_denotation(scope_.theory, name) == nullptr;
  assign(variable, {.text = name.str(), .is_verbatim = !is_clear});
}

void Names::assign(const Term& variable, Spelling spelling) {
  if (!spelling.is_verbatim) visible_[spelling.text].push_back(variable);
  spellings_.emplace(variable, std::move(spelling));
}

bool Names::is_in_use(Name name) const {
  const auto found = visible_.find(name);
  return found != visible_.end() && !found->second.empty();
}

std::string Names::of_constant(Constant constant) const {
  const auto means_it = [&](Name name) {
    return resolve_constant(scope_.theory, name) == constant && !scope_.variables.contains(name) &&
           !grammar_.lexicon().is_reserved(name.str());
  };
  if (means_it(base_name(constant.name()))) return base_name(constant.name()).str();
  const ConstantTable& table = scope_.theory.get<ConstantTable>();
  const List<Name>* aliases = table.aliases.find(constant.identity());
  std::vector<Name> best;
  for (const Name full_name : (aliases != nullptr ? *aliases : List<Name>()).prepend(constant.name())) {
    const auto* entry = table.names.find_by_full_name(full_name);
    if (entry != nullptr) best.push_back(table.names.shortest_name(*entry, means_it));
  }
  std::erase_if(best, std::not_fn(means_it));
  if (!best.empty())
    return std::ranges::min(best, {}, [](Name name) { return std::ranges::count(name.str(), '.'); }).str();
  // It comes from a theory that was undone, or is not in this one yet.
  return (find_constant(scope_.theory, constant.name()) ? "??." : "") + constant.name().str();
}

bool Names::would_capture(Name name, const Term& function) const {
  if (is_in_use(name) && function.mentions(visible_.at(name).back())) return true;
  // In a pattern, the name of a constructor is not a variable.
  const std::optional<Constant> constant = find_constant(scope_.theory, name);
  if (constant && datatype_of_constructor(scope_.theory, *constant) != nullptr) return true;
  const auto [first, last] = constants_.equal_range(name);
  return std::any_of(first, last, [&](const auto& entry) {
    return any_subterm(function, [&](const Term& part) { return part.is(entry.second); });
  });
}

Term Names::name_argument(const Term& function, std::span<const Term> siblings) {
  const Name hint = function.is_abstraction() ? function.name() : Name("x");
  const auto is_taken = [&](Name name) {
    return std::ranges::count(siblings, name, &Term::name) != 0 || would_capture(name, function);
  };
  const bool is_ignored = hint.str().starts_with('_') && !uses_bound_variable(function);
  const Name name = is_ignored ? Name("_") : available_name(grammar_, hint, spellings_.size(), is_taken);
  const Term variable = fresh_local(name, function.type().domain());
  spellings_.emplace(variable, Spelling{name.str()});
  return variable;
}

void Names::enter(std::span<const Term> variables) {
  for (const Term& variable : variables) visible_[variable.name()].push_back(variable);
}

void Names::leave(std::span<const Term> variables) {
  for (const Term& variable : variables) visible_[variable.name()].pop_back();
}

}  // namespace scholium::syntax
