#include "repl/syntax/record_defaults.hpp"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "repl/syntax/notation/notation.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/record_table.hpp"
#include "tactics/theory/dialect.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {
namespace {

/// Type variables, each with the record whose extension it is.
using Extensions = std::unordered_map<Type, const Record*>;

Extensions extensions_in(const Theory& theory, Type type) {
  Extensions found;
  std::unordered_set<Type> seen;
  for (std::vector<Type> open{type}; !open.empty();) {
    const Type part = open.back();
    open.pop_back();
    if (part.is_variable() || part.summary() == 0 || !seen.insert(part).second) continue;
    const Record* record = find_record(theory, part.op());
    if (record != nullptr && part.arguments().back().is_variable()) found.emplace(part.arguments().back(), record);
    open.insert(open.end(), part.arguments().begin(), part.arguments().end());
  }
  return found;
}

/// What some terms do with the extensions of their records.
class ExtensionUses {
 public:
  ExtensionUses(const Theory& theory, std::span<const Term> terms) : theory_(theory) {
    for (const Term& term : terms) {
      any_subterm(term, [this](const Term& part) {
        if ((part.summary() & kTypeVariableBits) != 0) visit(part);
        return false;
      });
    }
  }

  Extensions all;
  Extensions named;     ///< By `more`, by `…`, or by a constant that is defined for a scheme.
  Extensions observed;  ///< Whole records are compared or sought.

 private:
  void visit(const Term& term) {
    if (term.is_equation()) {
      const Term &left = before_updates(term.left()), &right = before_updates(term.right());
      const auto is_arbitrary = [](const Term& record) { return record.is_variable() || record.is_bound(); };
      if (left != right && is_arbitrary(left) && is_arbitrary(right))
        observed.merge(extensions_in(theory_, left.type()));
    }
    if (!term.is_constant() || !constants_.insert(term).second) return;
    const Constant constant = term.constant();
    if (constant == connectives().existential) observed.merge(extensions_in(theory_, term.type()));
    if (extensions_in(theory_, constant.type()).empty()) return;
    Extensions extensions = extensions_in(theory_, term.type());
    all.insert(extensions.begin(), extensions.end());
    const FieldRef selected = field_of_selector(theory_, constant);
    const FieldRef field = selected ? selected : field_of_update(theory_, constant);
    if (!field || field.is_more()) named.merge(extensions);
  }

  const Term& before_updates(const Term& term) const {
    const Term* record = &term;
    while (argument_count(*record) == 2 && head_of(*record).is_constant() &&
           field_of_update(theory_, head_of(*record).constant())) {
      record = &record->argument();
    }
    return *record;
  }

  const Theory& theory_;
  std::unordered_set<Term> constants_;
};

/// The names of the type variables that the user or the caller has given.
std::unordered_set<Name> given_type_variables(std::span<const TermText> texts, Trees open) {
  std::unordered_set<Name> names;
  for (const TermText& text : texts) {
    for (const Type variable : text.type ? type_variables(*text.type) : std::vector<Type>())
      names.insert(variable.name());
  }
  for (std::unordered_set<const Tree*> seen; !open.empty();) {
    const Tree* tree = open.back();
    open.pop_back();
    if (!seen.insert(tree).second) continue;
    if (tree->kind == Tree::Kind::TypeVariable) names.insert(tree->text);
    open.insert(open.end(), tree->parts.begin(), tree->parts.end());
  }
  return names;
}

/// If `texts` are a specification, the type variables in the types of its constants. The clauses have a group each,
/// and the declarations have none; without declarations, the constant is among the free variables.
std::optional<std::vector<Type>> specified_type_variables(std::span<const TermText> texts,
                                                          std::span<const Term> terms) {
  if (texts.back().group == 0) return std::nullopt;
  std::vector<Type> types;
  for (std::size_t i = 0; i < texts.size(); ++i) {
    if (texts[i].group != 0 && texts.front().group == 0) continue;
    for (const Term& variable : free_variables(terms[i])) types.push_back(variable.type());
  }
  return type_variables(types);
}

/// The other `invented` variables move up to the names that the `closed` ones leave.
TypeSubstitution closing_ranks(std::vector<Type> invented, const TypeSubstitution& closed) {
  std::ranges::sort(invented, {}, [](Type each) { return std::pair(each.name().str().size(), each.name().str()); });
  TypeSubstitution moves;
  auto place = invented.begin();
  for (const Type variable : invented) {
    if (substitute(closed, variable) != variable) continue;
    if (*place != variable) moves.emplace_back(variable, Type::variable(place->name(), 0, variable.tag()));
    ++place;
  }
  return moves;
}

}  // namespace

void close_extensions(const Scope& scope, std::span<const TermText> texts, const Trees& trees, ReadTerms& read) {
  if (!is_in_force(scope.theory, Convenience::ClosedRecords)) return;
  const ExtensionUses uses(scope.theory, read.terms);
  if (uses.all.empty()) return;
  const std::unordered_set<Name> given = given_type_variables(texts, trees);
  const std::optional<std::vector<Type>> visible = specified_type_variables(texts, read.terms);
  Substitution closing;
  const bool in_plain_proof = scope.abbreviations.contains("thesis") && scope.type_variables.empty();
  const auto is_invented = [&](Type variable) {
    return variable.serial() == 0 && !given.contains(variable.name()) &&
           !scope.type_variables.contains(variable.name());
  };
  for (const auto& [extension, record] : uses.all) {
    if (!is_invented(extension)) continue;
    const bool is_hidden = visible && std::ranges::count(*visible, extension) == 0;
    const bool is_alone = !is_extended(scope.theory, *record);
    const bool is_plain = (is_alone || uses.observed.contains(extension)) && !uses.named.contains(extension);
    if (is_hidden || is_plain || (is_alone && in_plain_proof))
      closing.types.emplace_back(extension, Type::apply(library_type(scope.theory, "unit")));
  }
  if (closing.types.empty()) return;
  std::vector<Type> invented;
  for (const Term& term : read.terms) {
    for (const Type variable : type_variables(term)) {
      if (is_invented(variable) && std::ranges::count(invented, variable) == 0) invented.push_back(variable);
    }
  }
  for (const auto& move : closing_ranks(std::move(invented), closing.types)) closing.types.push_back(move);
  for (Term& term : read.terms) term = substitute(closing, term);
  for (auto& binding : read.types) binding.second = substitute(closing.types, binding.second);
}

std::optional<Scope> with_more_selector(const Scope& scope, std::span<const Term> terms) {
  static const Name kMore = "more";
  const Theory& theory = scope.theory;
  if (!find_constant(theory, "more_update") || find_constant(theory, kMore) || scope.variables.contains(kMore) ||
      scope.untyped_variables.contains(kMore)) {
    return std::nullopt;
  }
  for (const Term& term : terms) {
    for (const Term& variable : free_variables(term)) {
      if (variable.name() != kMore || !variable.type().is_function()) continue;
      const Record* record = record_of_type(theory, variable.type().domain());
      if (record == nullptr) continue;
      const Term selector = call(record->fields.back().selector, {});
      const Constant name = Constant::declare(theory.qualify(kMore), selector.type());
      Scope wider = scope;
      wider.theory =
          add_abbreviation(add_constant(theory, name), Term::equation(call(name, {}), selector), Direction::Input);
      return wider;
    }
  }
  return std::nullopt;
}

}  // namespace scholium::syntax
