// The built-in forms that bind variables.

#include <algorithm>

#include "repl/syntax/notation/shorthands.hpp"
#include "repl/syntax/parsing/parser.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::syntax {
namespace {

/// `⋃x∈A. B x` is `Union (B ` A)`. Empty for a symbol that is not of this kind.
std::string_view constant_on_images(const Lexeme& symbol) {
  if (symbol.is("⋃")) return "Union";
  if (symbol.is("⋂")) return "Inter";
  if (symbol.is("⨆") || symbol.text == "SUP") return "Sup";
  if (symbol.is("⨅") || symbol.text == "INF") return "Inf";
  return {};
}

}  // namespace

const Tree* Parser::pattern(Naming naming) {
  if (!has_open_patterns_) return built_in_pattern(naming);
  Reading best;
  attempt(best, [&] { return Phrase{built_in_pattern(naming)}; });
  for (const std::string_view nonterminal : {"pttrn", "idt"}) attempt_productions_of(best, nonterminal, 0, {});
  at_ = std::max(at_, best.end);
  return best.phrase.tree;
}

/// `x`, `_`, `()`, or patterns with optional types in parentheses.
const Tree* Parser::built_in_pattern(Naming naming) {
  checkpoint();
  const std::size_t start = at_;
  if (peek().kind == Lexeme::Kind::Name && peek().text.find('.') == std::string_view::npos) {
    const Lexeme& name = next();
    const bool is_matched = naming == Naming::Matching;
    if (is_matched && names_constructor(theory_, name.text)) return nullptr;
    return forest_.add({.kind = Tree::Kind::Name, .span = name.span, .text = name.text, .is_matched = is_matched});
  }
  if (accept("_")) return forest_.leaf(Tree::Kind::Hole, span_from(start));
  if (!accept("(")) return nullptr;
  if (accept(")")) {
    const Span span = span_from(start);
    return forest_.typed(forest_.wildcard(span), library_type(span, "unit"));
  }
  Trees components;
  if (!separated(",", [&] { return collect(components, typed_pattern(naming)); }) || !accept(")")) return nullptr;
  return forest_.tuple(span_from(start), components);
}

const Tree* Parser::typed_pattern(Naming naming) {
  const Tree* variable = pattern(naming);
  if (variable == nullptr || !accept("::")) return variable;
  const Tree* constraint = type();
  return constraint != nullptr ? forest_.typed(variable, constraint) : nullptr;
}

/// One or more.
Trees Parser::patterns() {
  Trees variables;
  std::size_t end = at_;
  while (collect(variables, typed_pattern())) end = at_;
  at_ = end;
  if (variables.empty()) missing("a variable");
  return variables;
}

/// `∈ A`, or any other relation and its right side.
Parser::Bound Parser::bound() {
  const Span span = peek().span;
  if (accept("∈")) return {nullptr, span, term(0, ".")};
  for (const ProductionPtr& relation : continuing_here(Category::Term)) {
    if (relation->items.size() == 3 && relation->arity() == 2 && relation->priority == kRelationPriority) {
      const Tree* head = any_head_like(*relation, next(), span, Role::Bound);
      return {head, span, term(0, ".")};
    }
  }
  return {};
}

const Tree* Parser::bounded(Constant quantifier, const Tree* variable, const Bound& bound, const Tree* body,
                            Span span) {
  const Connectives& logic = connectives();
  const bool is_universal = quantifier == logic.universal;
  if (bound.relation == nullptr && (is_universal || quantifier == logic.existential)) {
    return forest_.call(span, is_universal ? "Ball" : "Bex", {bound.limit, forest_.lambda(variable, body)});
  }
  const Tree* relation = bound.relation != nullptr ? bound.relation : forest_.call(bound.span, "member");
  const Tree* guard = forest_.apply(variable->span.through(bound.limit->span), relation, Trees{variable, bound.limit});
  const Constant connective = is_universal                         ? logic.implication
                              : quantifier == logic.rule_universal ? logic.rule_implication
                                                                   : logic.conjunction;
  return forest_.call(span, quantifier, {forest_.lambda(variable, forest_.call(span, connective, {guard, body}))});
}

/// What follows the symbol of the binder `head`.
const Tree* Parser::quantified(const Tree* head, int body_priority, std::string_view stop) {
  const std::size_t start = at_ - 1;
  const Trees variables = patterns();
  if (variables.empty()) return nullptr;
  const Bound limit = variables.size() == 1 && head->constant ? bound() : Bound{};
  if (limit.limit == nullptr && limit.span != Span{}) return nullptr;
  const Tree* body = expect(".") ? term(body_priority, stop) : nullptr;
  if (body == nullptr) return nullptr;
  const Span span = span_from(start);
  if (limit.limit != nullptr) return bounded(*head->constant, variables.front(), limit, body, span);
  for (auto variable = variables.rbegin(); variable != variables.rend(); ++variable) {
    body = forest_.apply(span, head, Trees{forest_.lambda(*variable, body)});
  }
  return body;
}

Parser::Phrase Parser::binder(const Production& production, std::string_view stop) {
  const Tree* head = head_for(production, next().span);
  return {quantified(head, production.items.back().number, stop), production.priority};
}

Parser::Phrase Parser::negated_existential(std::string_view stop) {
  const Lexeme& symbol = next();
  const Tree* head = symbol.is("∄") ? forest_.constant(symbol.span, connectives().existential)
                                    : forest_.constant(symbol.span, library_constant(theory_, "Ex1"));
  const Tree* existential = quantified(head, kBinderPriority, stop);
  if (existential == nullptr) return {};
  return {forest_.call(existential->span, connectives().negation, {existential}), kBinderPriority};
}

Parser::Phrase Parser::lambda(std::string_view stop) {
  const std::size_t start = at_++;
  const Trees variables = patterns();
  const Tree* body = !variables.empty() && expect(".") ? term(kLambdaPriority, stop) : nullptr;
  if (body == nullptr) return {};
  for (auto variable = variables.rbegin(); variable != variables.rend(); ++variable) {
    body = forest_.lambda(*variable, body);
  }
  Tree whole = *body;
  whole.span = span_from(start);
  return {forest_.add(std::move(whole)), kLambdaPriority};
}

/// `∈ A`, `< n`, `≤ n`, `= a..b`, `= a..<b`, `| P` or nothing, as a set.
const Tree* Parser::index_set(const Tree* variable) {
  const Span span = peek().span;
  const auto set_of = [&](std::string_view constant, const Tree* argument) {
    return argument != nullptr ? forest_.call(argument->span, constant, {argument}) : nullptr;
  };
  if (accept("∈")) return term(0, ".");
  if (accept("<")) return set_of("lessThan", term());
  if (accept("≤")) return set_of("atMost", term());
  if (accept("|")) {
    const Tree* condition = term();
    return condition != nullptr ? set_of("Collect", forest_.lambda(variable, condition)) : nullptr;
  }
  if (!accept("=")) return forest_.call(span, "UNIV");
  const Tree* low = term();
  const bool is_open = accept("..<");
  const Tree* high = low != nullptr && (is_open || expect("..")) ? term() : nullptr;
  if (high == nullptr) return nullptr;
  return forest_.call(span.through(high->span), is_open ? "atLeastLessThan" : "atLeastAtMost", {low, high});
}

/// ⋃, ⋂, ⨆, ⨅, SUP, INF, ∑, ∏ and SIGMA with a variable.
Parser::Phrase Parser::big_operator(std::string_view stop) {
  const std::size_t start = at_;
  const Lexeme& symbol = next();
  const std::string_view of_image = constant_on_images(symbol);
  const Trees variables = patterns();
  // The dot of `∀x∈⋃A. P` belongs to the ∀.
  if (variables.empty() || (at(".") ? stop == "." : variables.size() > 1)) return {};
  const bool over_list = (symbol.is("∑") || symbol.is("∏")) && accept("←");
  const Tree* domain = over_list ? term() : index_set(variables.front());
  const Tree* body = domain != nullptr && expect(".") ? term(kBinderPriority, stop) : nullptr;
  if (body == nullptr) return {};
  const Span span = span_from(start);
  for (auto variable = variables.rbegin(); variable != variables.rend(); ++variable) {
    const Tree* function = forest_.lambda(*variable, body);
    if (!of_image.empty()) {
      body = forest_.call(span, of_image, {forest_.call(span, "image", {function, domain})});
    } else if (symbol.is("SIGMA")) {
      body = forest_.call(span, "Sigma", {domain, function});
    } else if (over_list) {
      body = forest_.call(span, symbol.is("∑") ? "sum_list" : "prod_list",
                          {forest_.call(span, "map", {function, domain})});
    } else {
      body = forest_.call(span, symbol.is("∑") ? "sum" : "prod", {function, domain});
    }
  }
  return {body, kBinderPriority};
}

/// `pattern = value`; returns the value.
const Tree* Parser::assignment(const Tree*& variable) {
  variable = typed_pattern();
  if (variable == nullptr) return missing("a variable");
  return expect("=") ? term(0, ";") : nullptr;
}

Parser::Phrase Parser::let_expression(std::string_view stop) {
  const std::size_t start = at_++;
  Trees variables, values;
  const bool complete = separated(";", [&] { return collect(values, assignment(variables.emplace_back())); });
  const Tree* body = complete && expect("in") ? term(kBinderPriority, stop) : nullptr;
  if (body == nullptr) return {};
  for (std::size_t i = values.size(); i-- > 0;) {
    body = forest_.call(span_from(start), "Let", {values[i], forest_.lambda(variables[i], body)});
  }
  return {body, kBinderPriority};
}

Parser::Phrase Parser::case_expression(std::string_view stop) {
  const std::size_t start = at_++;
  Trees parts;
  if (!collect(parts, term()) || !expect("of")) return {};
  do {
    if (!collect(parts, case_pattern()) || !expect("⇒")) return {};
    if (!collect(parts, term(kBinderPriority, stop))) return {};
  } while (!at(stop) && accept("|"));
  return {forest_.add({Tree::Kind::Case, span_from(start), {}, std::move(parts)}), kBinderPriority};
}

Parser::Phrase Parser::do_block(const Production& production) {
  struct Statement {
    const Tree* variable = nullptr;
    const Tree* value = nullptr;
    bool is_let = false;
  };
  const auto statement = [&]() -> Statement {
    const std::size_t start = at_;
    Statement found{typed_pattern()};
    if (found.variable != nullptr && accept("←")) return {found.variable, term(0, ";")};
    at_ = start;
    if (const Tree* value = term(0, ";")) return {nullptr, value};
    at_ = start;
    if (accept("let")) found.value = assignment(found.variable);
    return {found.variable, found.value, true};
  };

  const std::size_t start = at_++;
  const std::string_view closing = production.items.back().text;
  std::vector<Statement> statements;
  do {
    if (statements.emplace_back(statement()).value == nullptr) return {};
  } while (expect(";") && !at(closing));
  if (!expect(closing)) return {};
  if (const Tree* variable = statements.back().variable) {
    throw SourceError(variable->span, "the last statement of a block gives its result, and cannot bind a variable");
  }

  const Tree* rest = statements.back().value;
  for (std::size_t i = statements.size() - 1; i-- > 0;) {
    const auto& [variable, value, is_let] = statements[i];
    const Span span = i == 0 ? span_from(start) : (variable != nullptr ? variable : value)->span.through(rest->span);
    const Tree* continuation = forest_.lambda(variable != nullptr ? variable : forest_.wildcard(rest->span), rest);
    rest = is_let ? forest_.call(span, "Let", {value, continuation})
                  : forest_.call(span, std::get<Constant>(production.target), {value, continuation});
  }
  return {rest};
}

}  // namespace scholium::syntax
