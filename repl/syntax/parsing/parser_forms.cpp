// The built-in forms of terms that bind no variable, and those in brackets.

#include <algorithm>
#include <charconv>

#include "repl/syntax/parsing/parser.hpp"
#include "tactics/logic/connectives.hpp"

namespace scholium::syntax {
namespace {

unsigned char character_code(const Lexeme& numeral) {
  const int base = numeral.text.starts_with("0x") ? 16 : numeral.text.starts_with("0b") ? 2 : 10;
  const std::string_view digits = numeral.text.substr(base == 10 ? 0 : 2);
  unsigned char code = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), code, base).ec != std::errc{}) {
    throw SourceError(numeral.span, "the code of a character is at most 255");
  }
  return code;
}

}  // namespace

Parser::Phrase Parser::built_in_start(const Slot& slot) {
  // These two are names like any other, unless a variable and a dot follow.
  if (peek().kind == Lexeme::Kind::Name && (peek().text == "SUP" || peek().text == "INF") &&
      slot.priority != kAtomPriority) {
    const std::size_t start = at_;
    if (const Phrase bound = big_operator(slot.stop); bound.tree != nullptr) return bound;
    at_ = start;
  }
  if (peek().kind != Lexeme::Kind::Delimiter || at("_") || at("…")) return {atom()};
  if (at("(")) return {longest_of({&Parser::section, &Parser::parenthesized})};
  if (at("{")) return {longest_of({&Parser::set_comprehension, &Parser::set_image, &Parser::set_enumeration})};
  if (at("[")) {
    return {longest_of(
        {&Parser::list_enumeration, &Parser::map_enumeration, &Parser::list_filter, &Parser::list_comprehension})};
  }
  if (at("⦇")) return {record()};
  if (at("CHR")) return {character()};
  if (slot.priority == kAtomPriority) return {};
  if (at("λ")) return lambda(slot.stop);
  if (at("if")) return conditional(slot.stop);
  if (at("let")) return let_expression(slot.stop);
  if (at("case")) return case_expression(slot.stop);
  if (at("⟦")) return premises(slot.stop);
  if (at("∄") || at("∄!")) return negated_existential(slot.stop);
  if (at("⋃") || at("⋂") || at("⨆") || at("⨅") || at("∑") || at("∏") || at("SIGMA")) return big_operator(slot.stop);
  return {};
}

Parser::Phrase Parser::built_in_continuation(const Tree* left, std::size_t start) {
  const Tree* updated = accept("(")   ? updates(left, start, "fun_upd", ")")
                        : accept("[") ? updates(left, start, "list_update", "]")
                        : at("⦇")     ? record_update(left, start)
                                      : nullptr;
  return {updated, kApplicationPriority};
}

const Tree* Parser::longest_of(std::initializer_list<const Tree* (Parser::*)()> forms) {
  Reading best;
  for (const auto form : forms) attempt(best, [&] { return Phrase{(this->*form)()}; });
  at_ = std::max(at_, best.end);
  return best.phrase.tree;
}

const Tree* Parser::atom() {
  const auto leaf = [&](Tree::Kind kind) {
    const Lexeme& lexeme = next();
    return forest_.leaf(kind, lexeme.span, lexeme.text);
  };
  switch (peek().kind) {
    case Lexeme::Kind::Name:
      return mode_ == Mode::Rule && (peek().text == "CONST" || peek().text == "XCONST") ? marked_constant()
                                                                                        : leaf(Tree::Kind::Name);
    case Lexeme::Kind::Verbatim: return leaf(Tree::Kind::Verbatim);
    case Lexeme::Kind::Schematic: return leaf(Tree::Kind::Schematic);
    case Lexeme::Kind::Numeral: return leaf(Tree::Kind::Numeral);
    case Lexeme::Kind::String: return string();
    case Lexeme::Kind::Delimiter:
      return at("_") ? leaf(Tree::Kind::Hole) : forest_.leaf(Tree::Kind::Schematic, next().span, "…");
    default: return nullptr;
  }
}

const Tree* Parser::string() {
  const Lexeme& literal = next();
  const Span span = literal.span;
  if (literal.text.size() >= kMaxTermHeight)
    throw SourceError(span, "a string must have fewer than ", kMaxTermHeight, " characters");
  Trees characters;
  for (const char c : literal.text) characters.push_back(forest_.character(span, static_cast<unsigned char>(c)));
  const Tree* list = forest_.enumeration(span, kCons, kNil, characters);
  return characters.empty() ? forest_.typed(list, library_type(span, "list", {library_type(span, "char")})) : list;
}

/// `CHR ''A''` or `CHR 0x41`
const Tree* Parser::character() {
  const std::size_t start = at_++;
  if (peek().kind != Lexeme::Kind::String && peek().kind != Lexeme::Kind::Numeral) {
    return missing("a character such as ''a''");
  }
  const Lexeme& literal = next();
  const Span span = span_from(start);
  if (literal.kind == Lexeme::Kind::Numeral) return forest_.character(span, character_code(literal));
  if (literal.text.size() != 1) throw SourceError(span, "CHR takes exactly one ASCII character");
  return forest_.character(span, static_cast<unsigned char>(literal.text.front()));
}

const Tree* Parser::parenthesized() {
  const std::size_t start = at_++;
  Trees components;
  if (!separated(",", [&] { return collect(components, term()); }) || !expect(")")) return nullptr;
  return forest_.tuple(span_from(start), components);
}

/// `(+)`
const Tree* Parser::section() {
  const std::size_t start = at_++;
  for (const ProductionPtr& production : continuing_here(Category::Term)) {
    const std::vector<Item>& items = production->items;
    if (production->arity() != 2 || !items.back().is_argument()) continue;
    at_ = start + 1;
    const bool matches =
        std::all_of(items.begin() + 1, items.end() - 1, [&](const Item& item) { return accept(item.text); });
    if (matches && accept(")")) return any_head_like(*production, lexemes_[start + 1], span_from(start), Role::Section);
  }
  return nullptr;
}

Parser::Phrase Parser::conditional(std::string_view stop) {
  const std::size_t start = at_++;
  const Tree* condition = term();
  const Tree* yes = condition != nullptr && expect("then") ? term() : nullptr;
  const Tree* no = yes != nullptr && expect("else") ? term(kBinderPriority, stop) : nullptr;
  if (no == nullptr) return {};
  return {forest_.call(span_from(start), "If", {condition, yes, no}), kBinderPriority};
}

/// `⟦A; B⟧ ⟹ C`
Parser::Phrase Parser::premises(std::string_view stop) {
  const std::size_t start = at_++;
  Trees assumed;
  if (!separated(";", [&] { return collect(assumed, term(0, ";")); }) || !expect("⟧") || !expect("⟹")) return {};
  const Tree* rule = term(kRulePriority, stop);
  if (rule == nullptr) return {};
  for (auto premise = assumed.rbegin(); premise != assumed.rend(); ++premise) {
    rule = forest_.call(span_from(start), connectives().rule_implication, {*premise, rule});
  }
  return {rule, kRulePriority};
}

const Tree* Parser::set_enumeration() {
  const std::size_t start = at_++;
  Trees elements;
  if (!at("}") && !separated(",", [&] { return collect(elements, term()); })) return nullptr;
  return expect("}") ? forest_.enumeration(span_from(start), "insert", "empty", elements) : nullptr;
}

/// `{x. P}` or `{x ∈ A. P}`
const Tree* Parser::set_comprehension() {
  const std::size_t start = at_++;
  const Tree* variable = typed_pattern();
  if (variable == nullptr) return nullptr;
  const Tree* set = nullptr;
  if (accept("∈") && (set = term(0, ".")) == nullptr) return nullptr;
  const Tree* condition = accept(".") ? term() : nullptr;
  if (condition == nullptr || !expect("}")) return nullptr;
  const Span span = span_from(start);
  if (set != nullptr) {
    const Tree* membership = forest_.call(variable->span.through(set->span), "member", {variable, set});
    condition = forest_.call(span, connectives().conjunction, {membership, condition});
  }
  return forest_.call(span, "Collect", {forest_.lambda(variable, condition)});
}

/// `{f x y | x y. P}`
const Tree* Parser::set_image() {
  const std::size_t start = at_++;
  const Tree* value = term(0, "|");
  if (value == nullptr || !accept("|")) return nullptr;
  const Trees variables = patterns();
  const Tree* condition = !variables.empty() && expect(".") ? term() : nullptr;
  if (condition == nullptr || !expect("}")) return nullptr;
  const Span span = span_from(start);
  const Tree* element = forest_.leaf(Tree::Kind::Name, {span.begin, span.begin}, kElement);
  const Tree* equation = forest_.call(value->span, Constant::equality(), {element, value});
  const Tree* body = forest_.call(span, connectives().conjunction, {equation, condition});
  for (auto variable = variables.rbegin(); variable != variables.rend(); ++variable) {
    body = forest_.call(span, connectives().existential, {forest_.lambda(*variable, body)});
  }
  return forest_.call(span, "Collect", {forest_.lambda(element, body)});
}

const Tree* Parser::list_enumeration() {
  const std::size_t start = at_++;
  Trees elements;
  if (!at("]") && !separated(",", [&] { return collect(elements, term()); })) return nullptr;
  return expect("]") ? forest_.enumeration(span_from(start), kCons, kNil, elements) : nullptr;
}

/// `[x ← xs. P]`
const Tree* Parser::list_filter() {
  const std::size_t start = at_++;
  const Tree* variable = typed_pattern();
  const Tree* list = variable != nullptr && accept("←") ? term() : nullptr;
  const Tree* condition = list != nullptr && expect(".") ? term() : nullptr;
  if (condition == nullptr || !expect("]")) return nullptr;
  return forest_.call(span_from(start), "filter", {forest_.lambda(variable, condition), list});
}

/// `[f x y. x ← xs, P x, Some y ← ys]`
const Tree* Parser::list_comprehension() {
  const std::size_t start = at_++;
  const Tree* value = term(0, ".");
  std::vector<Qualifier> qualifiers;
  const auto qualifier = [&] {
    const std::size_t first = at_;
    const Tree* left = typed_pattern(Naming::Matching);
    const bool always_matches = left != nullptr && at("←");
    if (!always_matches) {
      at_ = first;
      left = term();
    }
    const Tree* list = nullptr;
    if (left == nullptr || (accept("←") && (list = term()) == nullptr)) return false;
    qualifiers.push_back({left, list, always_matches});
    return true;
  };
  if (value == nullptr || !accept(".") || !separated(",", qualifier) || !expect("]")) return nullptr;
  return forest_.comprehension(span_from(start), value, std::move(qualifiers));
}

/// `[a ↦ b, c ↦ d]`
const Tree* Parser::map_enumeration() {
  const std::size_t start = at_++;
  if (term() == nullptr || !at("↦")) return nullptr;
  at_ = start + 1;
  const Span span = lexemes_[start].span;
  return updates(forest_.lambda(forest_.wildcard(span), forest_.call(span, kNone)), start, "fun_upd", "]");
}

/// `a := b, c ↦ d` and the closing bracket.
const Tree* Parser::updates(const Tree* target, std::size_t start, std::string_view update, std::string_view closing) {
  Trees keys, values;
  const auto one_update = [&] {
    if (!collect(keys, term())) return false;
    if (accept(":=")) return collect(values, term());
    if (update != "fun_upd" || !accept("↦") || !collect(values, term())) return false;
    values.back() = forest_.call(values.back()->span, kSome, {values.back()});
    return true;
  };
  if (!separated(",", one_update) || !expect(closing)) return nullptr;
  for (std::size_t i = 0; i < keys.size(); ++i) {
    target = forest_.call(span_from(start), update, {target, keys[i], values[i]});
  }
  return target;
}

}  // namespace scholium::syntax
