#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "repl/syntax/notation/lexicon.hpp"
#include "repl/syntax/notation/production.hpp"

namespace scholium::syntax {

using ProductionPtr = std::shared_ptr<const Production>;
/// Newest first.
using Productions = std::span<const ProductionPtr>;

enum class Category : std::uint8_t { Term, Type };

/// One line of `syntax`.
struct FormDeclaration {
  Form form;
  std::vector<Name> nonterminals;  ///< Of the arguments, and then of the result.
  std::optional<Mixfix> mixfix = std::nullopt;
  Direction direction = Direction::Both;
  /// The parser has a faster way to read it, which serves until one of its nonterminals is extended.
  bool is_built_in = false;
};

/// The table of a theory's notation. It starts with that of Pure.
class Grammar {
 public:
  static constexpr const char* kKey = "notation";
  Grammar();
  void apply(const Datum& declaration);

  static Datum addition(const Production::Target& target, const Mixfix& mixfix, Direction direction);
  /// For whatever has this local name, wherever a morphism moves it.
  static Datum addition(NamePath path, const Mixfix& mixfix, Direction direction);
  static Datum removal(const Production::Target& target, const Mixfix& mixfix);
  static Datum do_block(Constant bind, Name opening, Name closing);
  static Datum nonterminal(Name name);
  static Datum addition(const FormDeclaration& declaration);
  static Datum removal(const FormDeclaration& declaration);

  const Lexicon& lexicon() const { return lexicon_; }
  /// Those that start with `delimiter`.
  Productions starting_with(Category category, std::string_view delimiter) const;
  /// Those that start with an argument and then `delimiter`.
  Productions continuing_with(Category category, std::string_view delimiter) const;
  /// Those that start in the same way, `production` among them.
  Productions rivals_of(const Production& production) const;
  /// Those that the printer may use.
  Productions notation_of(const Production::Target& target) const;
  /// The ways to write `nonterminal`, but for the operators among terms and types.
  Productions productions_of(std::string_view nonterminal) const;
  bool has_nonterminal(Name name) const { return nonterminals_.contains(name); }
  bool has_form(Name name) const { return forms_.contains(name); }
  /// All that was ever added for reading, newest first.
  const List<ProductionPtr>& history() const { return history_; }

 private:
  struct Empty {};
  template <class Key>
  using Index = Map<Key, std::vector<ProductionPtr>>;
  struct Operators {
    Index<std::string_view> starting, continuing;
  };

  explicit Grammar(Empty) {}
  static Grammar pure();
  void add(Production production, Direction direction);
  void add(const FormDeclaration& declaration);
  void add_for_reading(const ProductionPtr& production);
  /// Starts to read the built-in forms in which `nonterminal` can occur.
  void wake_users_of(std::string_view nonterminal);
  void remove(const Production& production);
  void stop_printing(const Production& production);
  Index<std::string_view>& index_for(const Production& production);
  const Operators& operators(Category category) const { return category == Category::Term ? terms_ : types_; }

  Lexicon lexicon_;
  Operators terms_, types_;
  Index<const void*> by_target_;
  Index<std::string_view> by_result_;
  Map<Name, bool> nonterminals_, forms_;
  List<ProductionPtr> history_, dormant_;
};

/// The name by which productions know one of Pure's nonterminals: `any` and `prop` are `logic`.
std::optional<Name> pure_nonterminal(std::string_view name);

/// The abbreviations that Pure has notation for. No theorem mentions them.
Constant not_equal_constant();
Constant iff_constant();

}  // namespace scholium::syntax
