#include "repl/syntax/notation/grammar.hpp"

#include <algorithm>
#include <utility>

#include "tactics/logic/connectives.hpp"

namespace scholium::syntax {
namespace {

enum class Change : std::uint8_t { Add, Remove, AddDoBlock, AddNonterminal, AddForm, RemoveForm };

/// The delimiters of the forms that the parser knows by itself.
constexpr std::string_view kBuiltInDelimiters[] = {
    "(",   ")",  "[",  "]", "{", "}",  "⟦",    "⟧",    "⦇",   "⦈",  ",",    ";",  ".",   "..",
    "..<", "::", ":=", "_", "…", "λ",  "⇒",    "|",    "←",   "↦",  "∈",    "∄",  "∄!",  "⋃",
    "⋂",   "∑",  "∏",  "<", "≤", "if", "then", "else", "let", "in", "case", "of", "CHR", "SIGMA"};

/// Pure's nonterminals, each with the one that it is read as.
constexpr std::pair<std::string_view, std::string_view> kPureNonterminals[] = {{"logic", kLogic},
                                                                               {"any", kLogic},
                                                                               {"prop", kLogic},
                                                                               {"prop'", kLogic},
                                                                               {"aprop", kLogic},
                                                                               {"type", kType},
                                                                               {"id", "id"},
                                                                               {"id_position", "id"},
                                                                               {"longid", "longid"},
                                                                               {"longid_position", "longid"},
                                                                               {"var", "var"},
                                                                               {"var_position", "var"},
                                                                               {"tid", "tid"},
                                                                               {"tid_position", "tid"},
                                                                               {"tvar", "tid"},
                                                                               {"tvar_position", "tid"},
                                                                               {"num_token", "num"},
                                                                               {"num_position", "num"},
                                                                               {"num_const", "num"},
                                                                               {"str_token", "str"},
                                                                               {"str_position", "str"},
                                                                               {"cartouche", "cartouche"},
                                                                               {"cartouche_position", "cartouche"},
                                                                               {"idt", "idt"},
                                                                               {"idts", "idts"},
                                                                               {"pttrn", "pttrn"},
                                                                               {"pttrns", "pttrns"},
                                                                               {"args", "args"},
                                                                               {"types", "types"}};

const void* identity_of(const Production::Target& target) {
  if (const auto* constant = std::get_if<Constant>(&target)) return constant->identity();
  if (const auto* op = std::get_if<TypeOp>(&target)) return op->identity();
  if (const auto* form = std::get_if<Form>(&target)) return &form->name.str();
  return &std::get<Name>(target).str();
}

Datum encode(const Production::Target& target) {
  if (const auto* constant = std::get_if<Constant>(&target)) return *constant;
  if (const auto* op = std::get_if<TypeOp>(&target)) return *op;
  return std::get<Name>(target);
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

Datum encode(Change change, const FormDeclaration& declaration) {
  return Datum::list({change, declaration.form.name, Datum::list_of(declaration.nonterminals),
                      declaration.mixfix ? encode(*declaration.mixfix) : Datum::list({}), declaration.direction,
                      declaration.is_built_in});
}

FormDeclaration decode_form(const Datum& datum) {
  return {{datum[1].name()},
          datum[2].map(&Datum::name),
          datum[3].items().empty() ? std::nullopt : std::optional(decode_mixfix(datum[3])),
          static_cast<Direction>(datum[4].number()),
          datum[5].flag()};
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
  if (newer.form() != nullptr || older.form() != nullptr) return newer.target != older.target;
  const auto* first = std::get_if<Constant>(&newer.target);
  const auto* second = std::get_if<Constant>(&older.target);
  if (first == nullptr || second == nullptr) return std::holds_alternative<TypeOp>(newer.target);
  TypeSubstitution types;
  return newer.shape == Production::Shape::Binder || newer.shape == Production::Shape::DoBlock ||
         (match_type(first->type(), second->type(), types) &&
          std::ranges::none_of(types, [](const auto& pair) { return pair.first.tag().has_value(); }));
}

/// In the index for reading.
std::string_view key_of(const Production& production) {
  return production.is_operator() ? production.first_delimiter() : production.result;
}

Type relation_on(Type type) { return Type::function(type, Type::function(type, Type::boolean())); }

}  // namespace

std::optional<Name> pure_nonterminal(std::string_view name) {
  const auto* found = std::ranges::find_if(kPureNonterminals, [&](const auto& known) { return known.first == name; });
  return found != std::end(kPureNonterminals) ? std::optional<Name>(found->second) : std::nullopt;
}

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
  const auto add_list = [&](Name cons, Name element, Name list, const char* layout) {
    grammar.add(FormDeclaration{{}, {element, list}, Mixfix{Template, "_"}});
    grammar.add(FormDeclaration{{cons}, {element, list, list}, Mixfix{Template, layout}});
  };
  add_list("_args", kLogic, "args", "_,/ _");
  add_list("_types", kType, "types", "_,/ _");
  add_list("_idts", "idt", "idts", "_/ _");
  add_list("_pttrns", "pttrn", "pttrns", "_/ _");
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

Datum Grammar::nonterminal(Name name) { return Datum::list({Change::AddNonterminal, name}); }
Datum Grammar::addition(const FormDeclaration& declaration) { return encode(Change::AddForm, declaration); }
Datum Grammar::removal(const FormDeclaration& declaration) { return encode(Change::RemoveForm, declaration); }

void Grammar::apply(const Datum& declaration) {
  const auto change = static_cast<Change>(declaration[0].number());
  if (change == Change::AddNonterminal) return nonterminals_.set(declaration[1].name(), true);
  if (change == Change::AddForm) return add(decode_form(declaration));
  if (change == Change::RemoveForm) {
    const FormDeclaration removed = decode_form(declaration);
    if (!removed.mixfix) return;
    const Production production = make_production(removed.form, removed.nonterminals, *removed.mixfix);
    return removed.direction == Direction::Output ? stop_printing(production) : remove(production);
  }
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
  const Operators& known = production.result == kType ? types_ : terms_;
  return look_up(production.starts_with_argument() ? known.continuing : known.starting, production.first_delimiter());
}

Productions Grammar::notation_of(const Production::Target& target) const {
  return look_up(by_target_, identity_of(target));
}

Productions Grammar::productions_of(std::string_view nonterminal) const { return look_up(by_result_, nonterminal); }

void Grammar::add(Production production, Direction direction) {
  const auto added = std::make_shared<const Production>(std::move(production));
  if (direction != Direction::Output) add_for_reading(added);
  if (direction != Direction::Input) prepend(by_target_, identity_of(added->target), added);
}

void Grammar::add_for_reading(const ProductionPtr& production) {
  Index<std::string_view>& index = index_for(*production);
  // What the new notation hides would no longer read back.
  for (const ProductionPtr& older : look_up(index, key_of(*production))) {
    if (hides(*production, *older)) stop_printing(*older);
  }
  prepend(index, key_of(*production), production);
  if (production->is_operator()) history_ = history_.prepend(production);
  for (const Item& item : production->items) {
    if (!item.is_argument()) lexicon_.add(item.text);
  }
}

void Grammar::add(const FormDeclaration& declaration) {
  forms_.set(declaration.form.name, true);
  if (!declaration.mixfix) return;
  const Production production = make_production(declaration.form, declaration.nonterminals, *declaration.mixfix);
  const bool is_dormant = declaration.is_built_in && production.is_operator();
  if (is_dormant) dormant_ = dormant_.prepend(std::make_shared<const Production>(production));
  add(production, is_dormant ? Direction::Output : declaration.direction);
  if (!declaration.is_built_in && production.result != kLogic) wake_users_of(production.result);
}

void Grammar::wake_users_of(std::string_view nonterminal) {
  const List<ProductionPtr> sleepers = std::exchange(dormant_, {});
  for (const ProductionPtr& sleeper : sleepers) {
    std::vector<std::string_view> reached;
    const auto reach_arguments = [&](const Production& production) {
      for (const Item& item : production.items) {
        if (item.is_argument() && std::ranges::count(reached, item.nonterminal) == 0)
          reached.push_back(item.nonterminal);
      }
    };
    reach_arguments(*sleeper);
    for (std::size_t i = 0; i < reached.size(); ++i) {
      for (const ProductionPtr& production : productions_of(reached[i])) reach_arguments(*production);
    }
    if (std::ranges::count(reached, nonterminal) != 0) {
      add_for_reading(sleeper);
    } else {
      dormant_ = dormant_.prepend(sleeper);
    }
  }
}

void Grammar::remove(const Production& production) {
  stop_printing(production);
  for (auto count = erase(index_for(production), key_of(production), production); count > 0; --count) {
    for (const Item& item : production.items) {
      if (!item.is_argument()) lexicon_.remove(item.text);
    }
  }
}

void Grammar::stop_printing(const Production& production) {
  erase(by_target_, identity_of(production.target), production);
}

Grammar::Index<std::string_view>& Grammar::index_for(const Production& production) {
  if (!production.is_operator()) return by_result_;
  Operators& operators = production.result == kType ? types_ : terms_;
  return production.starts_with_argument() ? operators.continuing : operators.starting;
}

}  // namespace scholium::syntax
