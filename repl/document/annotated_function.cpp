#include "repl/document/annotated_function.hpp"

#include <algorithm>
#include <optional>
#include <string_view>
#include <utility>

#include "repl/document/alignment.hpp"
#include "tactics/annotations/vocabulary.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

/// Each can stand beside an `and` as it is. None is `⊤`.
using Conjuncts = std::vector<std::string>;

void add_new(Conjuncts& conjuncts, const std::string& conjunct) {
  if (std::ranges::find(conjuncts, conjunct) == conjuncts.end()) conjuncts.push_back(conjunct);
}

std::string joined(const Conjuncts& conjuncts, const char* separator = " and ") {
  std::string text;
  for (const std::string& conjunct : conjuncts) text += (text.empty() ? "" : separator) + conjunct;
  return text.empty() ? "⊤" : text;
}

std::string on_one_line(const Theory& theory, const Term& term) {
  constexpr std::size_t kMostNodes = 2'000;
  Scope scope(theory);
  for (const Term& variable : free_variables(term)) {
    if (!is_schematic(variable)) scope.fix(variable);
  }
  return print_term(scope, term, {.width = kMaxSourceBytes, .max_nodes = kMostNodes});
}

void add_conjuncts(Conjuncts& conjuncts, const Theory& theory, const Term& assertion) {
  const Constant conjunction = library_constant(theory, "pred_conj");
  if (is_call(assertion, conjunction, 2)) {
    add_conjuncts(conjuncts, theory, assertion.left());
    add_conjuncts(conjuncts, theory, assertion.right());
  } else if (assertion != top_assertion(assertion.type().domain())) {
    // Beside a predicate of a known type, it gets just the parentheses and the types that it needs.
    const std::string text =
        on_one_line(theory, call(conjunction, {Term::variable("known'", assertion.type()), assertion}));
    constexpr std::string_view kLead = "known' and ";
    add_new(conjuncts,
            text.starts_with(kLead) ? text.substr(kLead.size()) : "(" + on_one_line(theory, assertion) + ")");
  }
}

/// What can be said where one of `assertions` holds.
Conjuncts one_of(const Theory& theory, const std::vector<Term>& assertions) {
  Conjuncts last, alternatives;
  for (const Term& assertion : assertions) {
    last.clear();
    add_conjuncts(last, theory, assertion);
    if (last.empty()) return last;
    add_new(alternatives, joined(last));
  }
  return alternatives.size() <= 1 ? last : Conjuncts{"(" + joined(alternatives, " or ") + ")"};
}

/// `found` has, for each annotation, its assertions at one point.
AnnotatedFunction::Assertions printed(const Theory& theory, const AnnotatedFunction& function,
                                      const std::vector<std::vector<Term>>& found) {
  AnnotatedFunction::Assertions assertions;
  Conjuncts merged;
  for (std::size_t i = 0; i < found.size(); ++i) {
    const Conjuncts conjuncts = one_of(theory, found[i]);
    assertions.each.push_back(found[i].empty() ? "" : joined(conjuncts));
    if (found[i].empty() || !function.annotations[i].call.empty()) continue;
    for (const std::string& conjunct : conjuncts) add_new(merged, conjunct);
    assertions.merged = joined(merged);
  }
  return assertions;
}

bool is_general(const Term& call) {
  const std::vector<Term> arguments = spine_of(call).arguments;
  return std::ranges::all_of(arguments, &Term::is_variable) && free_variables(call).size() == arguments.size();
}

}  // namespace

std::vector<Constant> annotated_functions(const Document& document) {
  std::vector<Constant> functions;
  for (const auto& step : document.steps()) {
    for (const Mention& definition : step->definitions) {
      if (definition.entity != Mention::Entity::Constant) continue;
      const std::optional<Constant> constant = find_constant(document.theory(), definition.name);
      const std::optional<StoredAnnotation> stored =
          constant ? find_annotation(document.theory(), *constant) : std::nullopt;
      if (!stored || !head_of(stored->program()).is_constant()) continue;
      const Constant function = head_of(stored->program()).constant();
      if (std::ranges::find(functions, function) == functions.end()) functions.push_back(function);
    }
  }
  return functions;
}

AnnotatedFunction annotate_definition(const Theory& theory, Constant function, const Command& definition) {
  const std::vector<StoredAnnotation> stored = annotations_of(theory, function);
  AnnotatedFunction result;
  std::vector<std::vector<Term>> preconditions;
  std::map<std::size_t, std::vector<std::vector<Term>>> statements;
  for (std::size_t i = 0; i < stored.size(); ++i) {
    const Term step = FixedTheorem(stored[i].adherence).theorem.conclusion().left();
    result.annotations.push_back({stored[i].name().str(), stored[i].origin.str(),
                                  is_general(step.right()) ? "" : on_one_line(theory, step.right())});
    preconditions.push_back({step.left()});
    for (const auto& [offset, assertion] : align(theory, stored[i], definition)) {
      statements.try_emplace(offset, stored.size()).first->second[i].push_back(assertion);
    }
  }
  result.preconditions = printed(theory, result, preconditions);
  for (const auto& [offset, found] : statements) result.statements.emplace(offset, printed(theory, result, found));
  return result;
}

}  // namespace scholium
