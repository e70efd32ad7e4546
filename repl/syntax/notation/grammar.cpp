#include "repl/syntax/notation/grammar.hpp"

#include <algorithm>
#include <utility>

#include "tactics/logic/connectives.hpp"

namespace scholium::syntax {
namespace {

enum class Change : std::uint8_t { Add, Remove, AddDoBlock };

/// The delimiters of the forms that the parser knows by itself.
constexpr std::string_view kBuiltInDelimiters[] = {
    "(",   ")",  "[",  "]", "{", "}",  "⟦",    "⟧",    "⦇",   "⦈",  ",",    ";",  ".",   "..",
    "..<", "::", ":=", "_", "…", "λ",  "⇒",    "|",    "←",   "↦",  "∈",    "∄",  "∄!",  "⋃",
    "⋂",   "∑",  "∏",  "<", "≤", "if", "then", "else", "let", "in", "case", "of", "CHR", "SIGMA"};

const void* identity_of(const Production::Target& target) {
  if (const auto* constant = std::get_if<Constant>(&target)) return constant->identity();
  if (const auto* op = std::get_if<TypeOp>(&target)) return op->identity();
  return &std::get<Name>(target).str();
}

Datum encode(const Production::Target& target) {
  return std::visit([](auto value) { return Datum(value); }, target);
}

Production::Target decode_target(const Datum& datum) {
  if (std::holds_alternative<Constant>(datum.value())) return datum.constant();
  if (std::holds_alternative<TypeOp>(datum.value())) return datum.op();
  return std::holds_alternative<NamePath>(datum.value()) ? datum.path().full_name() : datum.name();
}

Datum encode(const Mixfix& mixfix) {
  return Datum::list({mixfix.kind, mixfix.text, Datum::list_of(mixfix.argument_priorities), mixfix.priority});
}

Mixfix decode_mixfix(const Datum& datum) {
  const auto priority = [](const Datum& number) { return static_cast<int>(number.number()); };
  return {static_cast<Mixfix::Kind>(datum[0].number()), datum[1].name().str(), datum[2].map(priority),
          priority(datum[3])};
}

template <class Key>
Productions look_up(const Map<Key, std::vector<ProductionPtr>>& index, const Key& key) {
  const std::vector<ProductionPtr>* found = index.find(key);
  return found != nullptr ? Productions(*found) : Productions();
}

template <class Key>
void prepend(Map<Key, std::vector<ProductionPtr>>& index, const Key& key, const ProductionPtr& production) {
  std::vector<ProductionPtr> productions{production};
  for (const ProductionPtr& older : look_up(index, key)) productions.push_back(older);
  index.set(key, std::move(productions));
}

/// Returns how many there were.
template <class Key>
std::size_t erase(Map<Key, std::vector<ProductionPtr>>& index, const Key& key, const Production& production) {
  const Productions known = look_up(index, key);
  std::vector<ProductionPtr> productions(known.begin(), known.end());
  const std::size_t count = std::erase_if(productions, [&](const ProductionPtr& other) {
    return other->target == production.target && other->looks_like(production);
  });
  index.set(key, std::move(productions));
  return count;
}

/// Of two that look alike, the older can still be meant at a type that the newer does not have.
bool hides(const Production& newer, const Production& older) {
  if (!newer.looks_like(older)) return false;
  const auto* first = std::get_if<Constant>(&newer.target);
  const auto* second = std::get_if<Constant>(&older.target);
  if (first == nullptr || second == nullptr) return std::holds_alternative<TypeOp>(newer.target);
  TypeSubstitution types;
  return newer.shape == Production::Shape::Binder || newer.shape == Production::Shape::DoBlock ||
         (match_type(first->type(), second->type(), types) &&
          std::ranges::none_of(types, [](const auto& pair) { return pair.first.tag().has_value(); }));
}

Type relation_on(Type type) { return Type::function(type, Type::function(type, Type::boolean())); }

}  // namespace

Constant not_equal_constant() {
  static const Constant constant = Constant::declare("Pure.not_equal", relation_on(Type::variable("'a")));
  return constant;
}

Constant iff_constant() {
  static const Constant constant = Constant::declare("Pure.iff", relation_on(Type::boolean()));
  return constant;
}

Grammar::Grammar() {
  static const Grammar start = pure();
  *this = start;
}

Grammar Grammar::pure() {
  using enum Mixfix::Kind;
  const Connectives& logic = connectives();
  Grammar grammar{Empty{}};
  for (const std::string_view delimiter : kBuiltInDelimiters) grammar.lexicon_.add(delimiter);
  const auto add = [&](const Production::Target& target, const Mixfix& mixfix, Direction direction = Direction::Both) {
    grammar.add(make_production(target, mixfix), direction);
  };
  add(TypeOp::function(), {Template, "(_/ ⇒ _)", {1, 0}, 0});
  add(logic.rule_universal, {Binder, "⋀", {}, 0});
  add(logic.rule_implication, {InfixRight, "⟹", {}, kRulePriority});
  add(Constant::equality(), {Infix, "≡", {}, 2}, Direction::Input);
  add(logic.universal, {Binder, "∀", {}, kBinderPriority});
  add(logic.existential, {Binder, "∃", {}, kBinderPriority});
  add(Constant::choice(), {Binder, "SOME ", {}, kBinderPriority});
  add(iff_constant(), {InfixRight, "⟷", {}, 25});
  add(logic.implication, {InfixRight, "⟶", {}, 25});
  add(logic.disjunction, {InfixRight, "∨", {}, 30});
  add(logic.conjunction, {InfixRight, "∧", {}, 35});
  add(logic.negation, {Template, "¬ _", {40}, 40});
  add(Constant::equality(), {InfixLeft, "=", {}, kRelationPriority});
  add(not_equal_constant(), {InfixLeft, "≠", {}, kRelationPriority});
  return grammar;
}

Datum Grammar::addition(const Production::Target& target, const Mixfix& mixfix, Direction direction) {
  return Datum::list({Change::Add, encode(target), encode(mixfix), direction});
}

Datum Grammar::addition(NamePath path, const Mixfix& mixfix, Direction direction) {
  return Datum::list({Change::Add, path, encode(mixfix), direction});
}

Datum Grammar::removal(const Production::Target& target, const Mixfix& mixfix) {
  return Datum::list({Change::Remove, encode(target), encode(mixfix)});
}

Datum Grammar::do_block(Constant bind, Name opening, Name closing) {
  return Datum::list({Change::AddDoBlock, bind, opening, closing});
}

void Grammar::apply(const Datum& declaration) {
  const auto change = static_cast<Change>(declaration[0].number());
  if (change == Change::AddDoBlock) {
    return add(make_do_block(declaration[1].constant(), declaration[2].name(), declaration[3].name()), Direction::Both);
  }
  Production production = make_production(decode_target(declaration[1]), decode_mixfix(declaration[2]));
  if (change == Change::Remove) return remove(production);
  add(std::move(production), static_cast<Direction>(declaration[3].number()));
}

Productions Grammar::starting_with(Category category, std::string_view delimiter) const {
  return look_up(operators(category).starting, delimiter);
}

Productions Grammar::continuing_with(Category category, std::string_view delimiter) const {
  return look_up(operators(category).continuing, delimiter);
}

Productions Grammar::rivals_of(const Production& production) const {
  const Operators& known = std::holds_alternative<TypeOp>(production.target) ? types_ : terms_;
  return look_up(production.starts_with_argument() ? known.continuing : known.starting, production.first_delimiter());
}

Productions Grammar::notation_of(const Production::Target& target) const {
  return look_up(by_target_, identity_of(target));
}

void Grammar::add(Production production, Direction direction) {
  const auto added = std::make_shared<const Production>(std::move(production));
  if (direction != Direction::Output) {
    Index<std::string_view>& index = index_for(*added);
    // What the new notation hides would no longer read back.
    for (const ProductionPtr& older : look_up(index, added->first_delimiter())) {
      if (hides(*added, *older)) stop_printing(*older);
    }
    prepend(index, added->first_delimiter(), added);
    history_ = history_.prepend(added);
    for (const Item& item : added->items) {
      if (!item.is_argument()) lexicon_.add(item.text);
    }
  }
  if (direction != Direction::Input) prepend(by_target_, identity_of(added->target), added);
}

void Grammar::remove(const Production& production) {
  stop_printing(production);
  for (auto count = erase(index_for(production), production.first_delimiter(), production); count > 0; --count) {
    for (const Item& item : production.items) {
      if (!item.is_argument()) lexicon_.remove(item.text);
    }
  }
}

void Grammar::stop_printing(const Production& production) {
  erase(by_target_, identity_of(production.target), production);
}

Grammar::Index<std::string_view>& Grammar::index_for(const Production& production) {
  Operators& operators = std::holds_alternative<TypeOp>(production.target) ? types_ : terms_;
  return production.starts_with_argument() ? operators.continuing : operators.starting;
}

}  // namespace scholium::syntax
