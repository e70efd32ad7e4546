#include "repl/syntax/parsing/parser.hpp"

#include <algorithm>

#include "repl/source/symbols.hpp"
#include "tactics/support/budget.hpp"

namespace scholium::syntax {
namespace {

constexpr std::size_t kMaxExpectationsShown = 4;

std::string quoted(std::string_view text) { return "\"" + std::string(text) + "\""; }

}  // namespace

Parser::Parser(const Theory& theory, std::span<const Lexeme> lexemes, Forest& forest, const Groupings& groupings,
               Mode mode)
    : theory_(theory),
      grammar_(theory.get<Grammar>()),
      lexemes_(lexemes),
      forest_(forest),
      groupings_(groupings),
      mode_(mode),
      has_open_phrases_(!grammar_.productions_of(kLogic).empty() || !grammar_.productions_of(kType).empty()),
      has_open_patterns_(!grammar_.productions_of("pttrn").empty() || !grammar_.productions_of("idt").empty()),
      first_remembered_(lexemes.size()) {}

const Tree* Parser::parse_at(const Lexeme*& first, std::string_view nonterminal) {
  at_ = static_cast<std::size_t>(first - lexemes_.data());
  const Tree* tree = whole_nonterminal(nonterminal);
  if (tree == nullptr) return nullptr;
  if (at_ > furthest_) expected_.clear();
  furthest_ = std::max(furthest_, at_);
  first = &peek();
  return tree;
}

const Tree* Parser::phrase(const Slot& slot) {
  const std::size_t start = at_;
  for (std::size_t entry = first_remembered_[start]; entry != 0; entry = remembered_[entry - 1].next) {
    if (const Remembered& known = remembered_[entry - 1]; known.slot == slot) {
      at_ = known.reading.end;
      return known.reading.phrase.tree;
    }
  }
  checkpoint();
  if (++depth_ > kMaxNesting) throw SourceError(peek().span, "this is nested more than ", kMaxNesting, " deep");
  Reading reading{{}, start};
  for (Reading longer = longest_start(slot); longer.phrase.tree != nullptr;
       longer = longest_continuation(slot, reading.phrase, start)) {
    reading = longer;
    at_ = reading.end;
  }
  --depth_;
  remembered_.push_back({slot, reading, first_remembered_[start]});
  first_remembered_[start] = remembered_.size();
  return reading.phrase.tree;
}

// A form that starts with a delimiter cannot be mistaken, so it may follow an operator that binds tighter, as
// in `P ∧ ∀x. Q x`. Only the argument of a function has to be an atom.
Parser::Reading Parser::longest_start(const Slot& slot) {
  Reading best;
  const bool is_spaced = peek().span.end != peek(1).span.begin;
  const auto attempt_notations = [&](bool torn_apart) {
    for (const ProductionPtr& production : starting_here(slot.category)) {
      if (slot.priority == kAtomPriority && production->priority < kAtomPriority) continue;
      if (torn_apart != (is_spaced && production->starts_with_joined_delimiters())) continue;
      attempt(best, [&] { return use(*production, nullptr, at_, slot.stop); });
    }
  };
  // The first of equally long readings wins, so `[ [x] ]` is a list of lists even where `[[x]]` is a notation.
  attempt_notations(false);
  if (has_open_phrases_)
    attempt_productions_of(best, slot.category == Category::Term ? kLogic : kType, slot.priority, slot.stop);
  attempt(best, [&] { return slot.category == Category::Term ? built_in_start(slot) : Phrase{type_atom()}; });
  if (slot.category == Category::Term && peek(1).is("(")) attempt(best, [&] { return Phrase{type_as_term()}; });
  attempt_notations(true);
  if (best.phrase.tree == nullptr && slot.priority < kAtomPriority) {
    missing(slot.category == Category::Term ? "a term" : "a type");
  }
  return best;
}

Parser::Reading Parser::longest_continuation(const Slot& slot, const Phrase& left, std::size_t start) {
  Reading best;
  if (peek().kind == Lexeme::Kind::End || at(slot.stop) || at_next_case_clause()) return best;
  for (const ProductionPtr& production : continuing_here(slot.category)) {
    if (production->priority < slot.priority || left.priority < production->items.front().number) continue;
    attempt(best, [&] { return use(*production, left.tree, start, slot.stop); });
  }
  if (slot.category == Category::Type) {
    if (left.priority == kAtomPriority && peek().kind == Lexeme::Kind::Name) {
      attempt(best, [&] { return Phrase{type_application({left.tree})}; });
    }
    return best;
  }
  if (slot.priority <= kLambdaPriority && at("::")) {
    attempt(best, [&] {
      next();
      const Tree* constraint = type();
      return Phrase{constraint != nullptr ? forest_.typed(left.tree, constraint) : nullptr, kLambdaPriority};
    });
  }
  if (slot.priority <= kUpdatePriority && left.priority >= kUpdatePriority) {
    attempt(best, [&] { return built_in_continuation(left.tree, start); });
  }
  if (slot.priority <= kApplicationPriority && left.priority >= kApplicationPriority) {
    attempt(best, [&] { return application(left.tree, start); });
  }
  return best;
}

// A keyboard spelling stands for its symbol only where it has no notation of its own.
Productions Parser::starting_here(Category category) const {
  if (peek().kind != Lexeme::Kind::Delimiter) return {};
  const Productions own = grammar_.starting_with(category, peek().text);
  return own.empty() && !peek().alias.empty() ? grammar_.starting_with(category, peek().alias) : own;
}

Productions Parser::continuing_here(Category category) const {
  if (peek().kind != Lexeme::Kind::Delimiter) return {};
  const Productions own = grammar_.continuing_with(category, peek().text);
  return own.empty() && !peek().alias.empty() ? grammar_.continuing_with(category, peek().alias) : own;
}

Parser::Phrase Parser::use(const Production& production, const Tree* left, std::size_t start, std::string_view stop) {
  if (production.shape == Production::Shape::Binder) return binder(production, stop);
  if (production.shape == Production::Shape::DoBlock) return do_block(production);
  if (production.form() != nullptr && !production.takes_only_phrases()) return use_form(production, left, start, stop);
  const auto* op = std::get_if<TypeOp>(&production.target);
  const Lexeme& symbol = peek();
  if (const auto settled = groupings_.find(symbol.span.begin); settled != groupings_.end()) {
    if (production.looks_like(*settled->second) && !production.groups_like(*settled->second)) return {};
  }
  const std::vector<Item>& items = production.items;
  Trees arguments;
  collect(arguments, left);
  std::size_t delimited_to = at_;
  for (std::size_t i = arguments.size(); i < items.size(); ++i) {
    const Slot slot{items[i].nonterminal == kType ? Category::Type : Category::Term, items[i].number,
                    i + 1 < items.size() ? items[i + 1].text : stop};
    if (!(items[i].is_argument() ? collect(arguments, phrase(slot)) : expect(items[i].text))) return {};
    if (!items[i].is_argument()) delimited_to = at_;
  }
  const Span span = span_from(start);
  if (op != nullptr) {
    return {forest_.add({.kind = Tree::Kind::TypeOperator, .span = span, .parts = arguments, .op = *op}),
            production.priority, delimited_to};
  }
  if (production.target == Production::Target(Form{})) return {arguments.front(), production.priority, delimited_to};
  const Tree* head = any_head_like(production, symbol, arguments.empty() ? span : symbol.span, Role::Operator);
  return {forest_.apply(span, head, arguments), production.priority, delimited_to};
}

const Tree* Parser::head_for(const Production& production, Span span) {
  if (const auto* constant = std::get_if<Constant>(&production.target)) return forest_.constant(span, *constant);
  if (const Form* form = production.form()) {
    has_met_forms_ = true;
    return forest_.leaf(Tree::Kind::Form, span, form->name.str());
  }
  return forest_.add(
      {.kind = Tree::Kind::Name, .span = span, .text = std::get<Name>(production.target).str(), .is_generated = true});
}

// In Isabelle, a keyboard spelling and the bound of a quantifier belong to the library's operator, whatever else has
// its symbol. So they prefer the oldest notation.
const Tree* Parser::any_head_like(const Production& production, const Lexeme& symbol, Span span, Role role) {
  const Productions rivals = grammar_.rivals_of(production);
  // A form has no type by which it could be told from its rivals.
  if (rivals.size() == 1 || production.form() != nullptr) return head_for(production, span);
  Trees heads;
  for (const ProductionPtr& rival : rivals) {
    if (!rival->looks_like(production) || rival->form() != nullptr) continue;
    Tree head = *head_for(*rival, span);
    head.notation = rival.get();
    heads.push_back(forest_.add(std::move(head)));
  }
  if (heads.size() == 1) return heads.front();
  const bool prefers_oldest = role == Role::Bound || symbol.text != production.first_delimiter();
  if (prefers_oldest) std::ranges::reverse(heads);
  return forest_.add({.kind = Tree::Kind::Choice,
                      .span = span,
                      .parts = std::move(heads),
                      .is_rivalry = !prefers_oldest,
                      .notation = role == Role::Operator ? &production : nullptr});
}

Parser::Phrase Parser::application(const Tree* function, std::size_t start) {
  const bool is_tight = function->kind == Tree::Kind::Name && at("(") && function->span.end == peek().span.begin;
  const Tree* argument = term(kAtomPriority);
  if (argument == nullptr) return {};
  if (is_tight && argument->kind == Tree::Kind::Apply) tight_calls_.push_back(span_from(start));
  return {forest_.apply(span_from(start), function, {&argument, 1}), kApplicationPriority};
}

// `|` is also the keyboard spelling of ∨.
bool Parser::at_next_case_clause() {
  const std::size_t start = at_;
  const bool is_clause = accept("|") && case_pattern() != nullptr && at("⇒");
  at_ = start;
  return is_clause;
}

const Lexeme& Parser::peek(std::size_t ahead) const { return lexemes_[std::min(at_ + ahead, lexemes_.size() - 1)]; }

bool Parser::accept(std::string_view delimiter) {
  if (!at(delimiter)) return false;
  ++at_;
  return true;
}

bool Parser::expect(std::string_view delimiter) {
  if (accept(delimiter)) return true;
  missing(delimiter, true);
  return false;
}

std::nullptr_t Parser::missing(std::string_view what, bool is_delimiter) {
  if (at_ > furthest_) expected_.clear();
  furthest_ = std::max(furthest_, at_);
  const std::pair expectation(what, is_delimiter);
  if (at_ == furthest_ && std::ranges::find(expected_, expectation) == expected_.end()) {
    expected_.push_back(expectation);
  }
  return nullptr;
}

void Parser::report_failure() const {
  const Lexeme& found = lexemes_[furthest_];
  Message message("syntax error: ");
  const std::size_t count = expected_.size() <= kMaxExpectationsShown ? expected_.size() : 0;
  for (std::size_t i = 0; i < count; ++i) {
    const auto& [what, is_delimiter] = expected_[i];
    message.append(i == 0 ? "expected " : i + 1 == count ? " or " : ", ");
    message.append(is_delimiter ? quoted(what) : std::string(what));
  }
  message.append(count == 0 ? "unexpected " : ", but found ");
  message.append(found.kind == Lexeme::Kind::End ? "the end of the text" : quoted(found.text));

  const auto is_operator = [&](std::string_view text) {
    return !grammar_.continuing_with(Category::Term, text).empty();
  };
  const auto wanted = [&](std::string_view what) {
    return std::ranges::count(expected_, what, &std::pair<std::string_view, bool>::first) != 0;
  };
  if (found.kind == Lexeme::Kind::Name && found.text.find('.') != std::string_view::npos) {
    message.append("\nhint: the dot after a bound variable needs a space after it");
  } else if (found.kind != Lexeme::Kind::Delimiter) {
    // Nothing more to say.
  } else if (wanted("a term") || wanted("a variable")) {
    if (identifier_length(found.text) != 0) message.append("\nhint: ", found.text, " is a reserved word");
  } else if (is_operator(found.text) || is_operator(found.alias)) {
    message.append("\nhint: what stands before ", found.text, " needs parentheses");
  } else if (found.is("λ") || found.is("if") || found.is("case") || found.is("let") ||
             !grammar_.starting_with(Category::Term, found.text).empty()) {
    message.append("\nhint: an argument that starts with ", found.text, " needs parentheses");
  }
  throw SourceError(found.span, message);
}

}  // namespace scholium::syntax
