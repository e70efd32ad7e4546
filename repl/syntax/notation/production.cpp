#include "repl/syntax/notation/production.hpp"

#include <algorithm>
#include <iterator>
#include <string>

#include "repl/source/encoding.hpp"
#include "repl/source/symbols.hpp"

namespace scholium::syntax {
namespace {

using Kind = Item::Kind;

constexpr int kMaxIndentation = 20;

std::string_view intern(std::string_view text) { return Name(text).str(); }

/// Brackets and commas are delimiters of their own, so that `⦄,` and `⦄ ,` are the same.
bool stands_alone(std::string_view character) {
  constexpr std::string_view kAlone = ",()[]{}⦃⦄⟨⟩⟦⟧⦇⦈∥";
  return kAlone.find(character) != std::string_view::npos;
}

/// Reads the language of templates: `_` is an argument, `(2 … )` a block, `/` a break, `//` a line break, and
/// `'` takes the special meaning from what follows.
class TemplateReader {
 public:
  TemplateReader(std::string_view text, Span span) : text_(canonical_spelling(text)), rest_(text_), span_(span) {}

  std::vector<Item> read() && {
    while (!rest_.empty()) step();
    if (depth_ != 0) throw SourceError(span_, "a block in this notation is not closed; write '( for a parenthesis");
    end_delimiter();
    return std::move(items_);
  }

 private:
  void step() {
    if (accept("_")) return add({Kind::Argument});
    if (accept("(")) return open_block();
    if (accept(")")) return close_block();
    if (accept("//")) return add({Kind::LineBreak});
    if (accept("/")) return add({Kind::Break, {}, spaces()});
    if (const int count = spaces()) return add({Kind::Space, {}, count});
    if (rest_.size() > 1 && accept("'") && accept(" ")) return end_delimiter();
    const std::string_view character = rest_.substr(0, code_point_length(rest_));
    rest_.remove_prefix(character.size());
    if (stands_alone(character)) return add({Kind::Delimiter, intern(character)});
    delimiter_ += character;
  }

  void open_block() {
    int indentation = 0;
    for (; !rest_.empty() && rest_.front() >= '0' && rest_.front() <= '9'; rest_.remove_prefix(1)) {
      indentation = std::min(10 * indentation + (rest_.front() - '0'), kMaxIndentation);
    }
    // Isabelle's block properties say nothing that matters here.
    for (int nesting = accept("‹") ? 1 : 0; nesting > 0 && !rest_.empty();) {
      if (accept("‹")) {
        ++nesting;
      } else if (accept("›")) {
        --nesting;
      } else {
        rest_.remove_prefix(1);
      }
    }
    ++depth_;
    add({Kind::Open, {}, indentation});
  }

  void close_block() {
    if (depth_-- == 0)
      throw SourceError(span_, "this notation closes a block that is not open; write ') for a parenthesis");
    add({Kind::Close});
  }

  int spaces() {
    int count = 0;
    while (accept(" ") || accept("\n") || accept("\t")) ++count;
    return count;
  }

  bool accept(std::string_view text) {
    if (!rest_.starts_with(text)) return false;
    rest_.remove_prefix(text.size());
    return true;
  }

  void add(Item item) {
    end_delimiter();
    items_.push_back(item);
  }

  void end_delimiter() {
    if (!delimiter_.empty()) items_.push_back({Kind::Delimiter, intern(delimiter_)});
    delimiter_.clear();
  }

  const std::string text_;
  std::string_view rest_;
  Span span_;
  std::vector<Item> items_;
  std::string delimiter_;
  int depth_ = 0;
};

/// The symbol of an infix or a binder, in which only `'` is special.
std::vector<Item> symbol_items(const Mixfix& mixfix) {
  std::string escaped;
  bool quoted = false;
  for (const char c : mixfix.text) {
    if (!quoted && std::string_view("_()/").find(c) != std::string_view::npos) escaped += '\'';
    escaped += c;
    quoted = !quoted && c == '\'';
  }
  return TemplateReader(escaped, mixfix.span).read();
}

std::vector<Item> infix_layout(const Mixfix& mixfix) {
  const int left = mixfix.priority + (mixfix.kind == Mixfix::Kind::InfixLeft ? 0 : 1);
  const int right = mixfix.priority + (mixfix.kind == Mixfix::Kind::InfixRight ? 0 : 1);
  std::vector<Item> layout{{Kind::Argument, {}, std::min(left, kMaxPriority)}, {Kind::Space, {}, 1}};
  std::ranges::copy(symbol_items(mixfix), std::back_inserter(layout));
  layout.push_back({Kind::Break, {}, 1});
  layout.push_back({Kind::Argument, {}, std::min(right, kMaxPriority)});
  return layout;
}

std::vector<Item> binder_layout(const Mixfix& mixfix) {
  std::vector<Item> layout = symbol_items(mixfix);
  const std::vector<int>& given = mixfix.argument_priorities;
  layout.push_back({Kind::Argument, {}, given.empty() ? mixfix.priority : given.front()});
  return layout;
}

bool is_read(const Item& item) { return item.kind == Kind::Delimiter || item.is_argument(); }

/// A template without priorities is ambiguous where it starts or ends in an argument. It is taken to bind a
/// little tighter than `=`, which is nearly always the reading that has a type.
void guess_priorities(Production& production) {
  Item& first = *std::ranges::find_if(production.layout, is_read);
  Item& last = *std::find_if(production.layout.rbegin(), production.layout.rend(), is_read);
  if (last.is_argument() && production.priority == kMaxPriority) production.priority = kRelationPriority + 1;
  if (first.is_argument()) first.number = production.priority;
  if (last.is_argument()) last.number = production.priority + (first.is_argument() ? 1 : 0);
}

void assign_priorities(Production& production, const Mixfix& mixfix) {
  const std::vector<int>& given = mixfix.argument_priorities;
  auto priority = given.begin();
  for (Item& item : production.layout) {
    if (item.is_argument() && priority != given.end()) item.number = *priority++;
  }
  if (priority != given.end()) throw SourceError(mixfix.span, "this notation has more priorities than arguments");
}

Production laid_out(const Production::Target& target, const Mixfix& mixfix) {
  Production production{target, Production::Shape::Template, mixfix.priority, {}, {}};
  if (mixfix.kind == Mixfix::Kind::Template) {
    production.layout = TemplateReader(mixfix.text, mixfix.span).read();
    assign_priorities(production, mixfix);
  } else if (mixfix.kind == Mixfix::Kind::Binder) {
    production.shape = Production::Shape::Binder;
    production.layout = binder_layout(mixfix);
  } else {
    production.shape = Production::Shape::Infix;
    production.layout = infix_layout(mixfix);
  }
  return production;
}

bool lacks_priorities(const Mixfix& mixfix) {
  return mixfix.kind == Mixfix::Kind::Template && mixfix.argument_priorities.empty();
}

void list_items(Production& production) {
  production.items.clear();
  std::ranges::copy_if(production.layout, std::back_inserter(production.items), is_read);
}

bool is_phrase(std::string_view nonterminal) { return nonterminal == kLogic || nonterminal == kType; }

void check_form(const Production& production, Span span) {
  const std::vector<Item>& items = production.items;
  if (production.shape == Production::Shape::Binder && items.size() != 2) {
    throw SourceError(span, "a binder needs exactly one symbol");
  }
  if (items[0].is_argument() && items[1].is_argument()) {
    throw SourceError(span, "a notation cannot start with two arguments in a row");
  }
}

}  // namespace

std::size_t Production::arity() const {
  return static_cast<std::size_t>(std::ranges::count_if(items, &Item::is_argument));
}

bool Production::is_operator() const {
  if (!is_phrase(result) || items.empty()) return false;
  return !starts_with_argument() || (items[0].nonterminal == result && items.size() > 1 && !items[1].is_argument());
}

bool Production::takes_only_phrases() const {
  return std::ranges::all_of(items,
                             [](const Item& item) { return !item.is_argument() || is_phrase(item.nonterminal); });
}

bool Production::looks_like(const Production& other) const {
  return (shape == Shape::Binder) == (other.shape == Shape::Binder) && result == other.result &&
         std::ranges::equal(items, other.items, [](const Item& a, const Item& b) {
           return a.text == b.text && a.nonterminal == b.nonterminal;
         });
}

bool Production::starts_with_joined_delimiters() const {
  const auto first = std::ranges::find_if(layout, is_read);
  return first->kind == Kind::Delimiter && first + 1 != layout.end() && first[1].kind == Kind::Delimiter;
}

Production make_production(const Production::Target& target, const Mixfix& mixfix) {
  Production production = laid_out(target, mixfix);
  if (std::ranges::count(production.layout, Kind::Delimiter, &Item::kind) == 0) {
    throw SourceError(mixfix.span, "a notation needs at least one symbol");
  }
  if (lacks_priorities(mixfix)) guess_priorities(production);
  if (std::holds_alternative<TypeOp>(target)) production.result = kType;
  for (Item& item : production.layout) {
    if (item.is_argument()) item.nonterminal = production.result;
  }
  list_items(production);
  check_form(production, mixfix.span);
  return production;
}

Production make_production(Form form, std::span<const Name> nonterminals, const Mixfix& mixfix) {
  if (mixfix.kind == Mixfix::Kind::Binder) return make_production(form, mixfix);
  Production production = laid_out(form, mixfix);
  std::size_t count = 0;
  for (Item& item : production.layout) {
    if (!item.is_argument()) continue;
    if (count + 1 == nonterminals.size())
      throw SourceError(mixfix.span, "this notation has more arguments than its type");
    item.nonterminal = nonterminals[count++].str();
  }
  if (count + 1 == nonterminals.size()) production.result = nonterminals.back().str();
  if (form == Form{} && count != 1)
    throw SourceError(mixfix.span, "a notation without a name needs exactly one argument");
  list_items(production);
  const std::vector<Item>& items = production.items;
  if (is_phrase(production.result) &&
      (items.empty() || (items.size() == 1 && items[0].nonterminal == production.result))) {
    throw SourceError(mixfix.span, "a notation needs at least one symbol");
  }
  if (lacks_priorities(mixfix) && production.is_operator() && production.takes_only_phrases()) {
    guess_priorities(production);
    list_items(production);
  }
  return production;
}

Production make_do_block(Constant bind, Name opening, Name closing) {
  const std::vector<Item> keywords{{Kind::Delimiter, opening.str()}, {Kind::Delimiter, closing.str()}};
  return {bind, Production::Shape::DoBlock, kAtomPriority, keywords, keywords};
}

}  // namespace scholium::syntax
