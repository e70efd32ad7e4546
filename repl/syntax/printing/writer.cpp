#include "repl/syntax/printing/writer.hpp"

#include <algorithm>
#include <cctype>

#include "repl/source/symbols.hpp"
#include "repl/syntax/notation/shorthands.hpp"
#include "repl/syntax/parsing/translation/rules.hpp"
#include "repl/syntax/printing/record_types.hpp"
#include "tactics/logic/variables.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/theory/type_classes.hpp"

namespace scholium::syntax {
namespace {

constexpr std::size_t kMostTypeNodes = 2'000;

/// One that the theory lacks is shown by its last name, unless that means something else.
template <class Value>
Name shortest_name(const NameSpace<Value>& names, Name full_name) {
  const Name base = base_name(full_name);
  const auto* meant = names.find(base);
  const auto* own = names.find_by_full_name(full_name);
  if (meant == nullptr ? own == nullptr : own != nullptr && meant->value == own->value) return base;
  return own != nullptr ? names.shortest_name(*own, [](Name) { return true; }) : full_name;
}

}  // namespace

Writer::Writer(const Theory& theory, const PrintOptions& options)
    : theory_(theory),
      grammar_(theory.get<Grammar>()),
      rules_(theory.get<Translations>().for_printing()),
      options_(options) {}

bool Writer::would_join(std::string_view next) const {
  if (last_word_.empty()) return false;
  if (last_word_ == "(" && next.starts_with('*') && next != "*") return true;
  const std::string both = last_word_ + std::string(next);
  const Lexicon::Spelling* delimiter = grammar_.lexicon().longest_at(both);
  if (delimiter != nullptr && delimiter->text.size() > last_word_.size()) return true;
  if (grammar_.lexicon().delimiter_at(both) != delimiter) return true;
  const std::size_t marks = std::min(both.find_first_not_of("?'"), last_word_.size());
  const auto is_digit = [](char c) { return std::isdigit(static_cast<unsigned char>(c)) != 0; };
  return marks + identifier_length(std::string_view(both).substr(marks)) > last_word_.size() ||
         (is_digit(last_word_.back()) && is_digit(next.front()));
}

void Writer::word(std::string_view spelling) {
  if (spelling.empty()) return;
  if (would_join(spelling)) space();
  text(options_.ascii ? escaped_spelling(spelling) : spelling);
  last_word_ = spelling;
}

void Writer::symbol(std::string_view delimiter) {
  const std::string_view keys = options_.ascii ? keyboard_spelling(delimiter) : std::string_view{};
  const bool is_free =
      grammar_.starting_with(Category::Term, keys).empty() && grammar_.continuing_with(Category::Term, keys).empty();
  word(!keys.empty() && is_free ? keys : delimiter);
}

void Writer::space() {
  text(" ");
  last_word_.clear();
}

void Writer::gap(std::size_t spaces) {
  Layout::gap(spaces);
  if (spaces != 0) last_word_.clear();
}

void Writer::new_line() {
  Layout::new_line();
  last_word_.clear();
}

void Writer::keyword(std::string_view delimiter) {
  symbol(delimiter);
  space();
}

void Writer::infix(std::string_view delimiter) {
  space();
  symbol(delimiter);
  gap();
}

void Writer::fill(const Production& production, std::string_view stop,
                  const std::function<void(std::size_t, Place)>& argument) {
  std::size_t arguments = 0, read = 0;
  for (const Item& item : production.layout) {
    const auto count = static_cast<std::size_t>(item.number);
    switch (item.kind) {
      case Item::Kind::Delimiter:
        ++read;
        symbol(item.text);
        break;
      case Item::Kind::Argument:
        ++read;
        argument(arguments++,
                 {item.number, read == 1 || read == production.items.size() ? stop : production.items[read].text});
        break;
      case Item::Kind::Space: space(); break;
      case Item::Kind::Break: gap(count); break;
      case Item::Kind::LineBreak: new_line(); break;
      case Item::Kind::Open: open(count); break;
      case Item::Kind::Close: close(); break;
    }
  }
}

void Writer::type(Type type, Place place) {
  type_budget_ = kMostTypeNodes;
  type_within_budget(type, place);
}

void Writer::type_within_budget(Type type, Place place) {
  if (type_budget_ == 0) return symbol("…");
  --type_budget_;
  if (type.is_variable()) return type_variable(type);
  if (!rules_.are_all_built_in() && translated(type, place)) return;
  type = folded(type);
  if (record_part(type)) return;
  applied(type.op(), type.arguments().size(), place,
          [&](std::size_t i, Place inner) { type_within_budget(type.arguments()[i], inner); });
}

void Writer::applied(TypeOp op, std::size_t count, Place place,
                     const std::function<void(std::size_t, Place)>& argument) {
  if (const Productions notation = grammar_.notation_of(op); !notation.empty()) {
    return phrase(place, notation.front()->priority,
                  [&](Place) { block(0, [&] { fill(*notation.front(), {}, argument); }); });
  }
  if (count == 1) argument(0, {kAtomPriority});
  if (count > 1) {
    bracketed("(", ")", [&] {
      for (std::size_t i = 0; i < count; ++i) {
        argument(i, {});
        if (i + 1 == count) break;
        symbol(",");
        gap();
      }
    });
  }
  if (count != 0) space();
  word(name_of(op));
}

bool Writer::translated(Type type, Place place) {
  const auto production_for = [&](const Call& call) -> const Production* {
    for (const ProductionPtr& production : grammar_.notation_of(Form{call.head->text})) {
      if (production->result == kType && production->takes_only_phrases() &&
          production->arity() == call.arguments.size())
        return production.get();
    }
    return nullptr;
  };
  const std::function<bool(const Tree*)> can_write = [&](const Tree* tree) {
    if (is_rule_variable(*tree)) return true;
    if (tree->op) return std::ranges::all_of(tree->parts, can_write);
    const Call call = call_of(tree);
    return production_for(call) != nullptr && std::ranges::all_of(call.arguments, can_write);
  };
  TypeBindings bindings;
  const std::function<void(const Tree*, Place)> write = [&](const Tree* tree, Place at) {
    if (is_rule_variable(*tree)) return type_within_budget(bindings.at(tree->text), at);
    if (tree->op)
      return applied(*tree->op, tree->parts.size(), at,
                     [&](std::size_t i, Place inner) { write(tree->parts[i], inner); });
    const Call call = call_of(tree);
    const Production& production = *production_for(call);
    phrase(at, production.priority,
           [&](Place) { fill(production, {}, [&](std::size_t i, Place inner) { write(call.arguments[i], inner); }); });
  };
  for (const Rule& rule : rules_.headed_by(type.op().identity())) {
    bindings.clear();
    if (match_type_pattern(*rule.from, type, bindings) && can_write(rule.to)) return write(rule.to, place), true;
  }
  return false;
}

/// Its sort is written once, and not at all where the target has fixed it.
void Writer::type_variable(Type variable) {
  std::string text = (variable.serial() == 0 || is_fixed(variable) ? "" : "?") + variable.name().str();
  const std::vector<Name> classes = Sort::of(variable).classes();
  if (classes.empty() || is_fixed(variable) || std::ranges::count(sorts_shown_, variable) != 0) return word(text);
  sorts_shown_.push_back(variable);
  std::string sort;
  for (const Name name : classes)
    sort += (sort.empty() ? "" : ",") + shortest_name(theory_.get<ClassNames>().names, name).str();
  word(text + "::" + (classes.size() == 1 ? sort : "{" + sort + "}"));
}

Type Writer::folded(Type type) const {
  if (const std::optional<Type> name = record_type_name(theory_, type)) return *name;
  // Of those that fit, the oldest is the most general, and so the least likely to be there by accident.
  Type best = type;
  for (const TypeSynonyms::Synonym& synonym : theory_.get<TypeSynonyms>().printed()) {
    if (TypeSubstitution types; match_type(synonym.body, type, types)) best = substitute(types, synonym.name);
  }
  return best;
}

std::string Writer::name_of(TypeOp op) const { return shortest_name(theory_.get<TypeTable>().names, op.name()).str(); }

}  // namespace scholium::syntax
