#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <variant>
#include <vector>

#include "repl/syntax/notation/notation.hpp"

namespace scholium::syntax {

// The priorities of the forms that are built in.
constexpr int kAtomPriority = kMaxPriority;
constexpr int kApplicationPriority = 999;
constexpr int kUpdatePriority = 900;
constexpr int kRelationPriority = 50;
constexpr int kBinderPriority = 10;  ///< Also of if, let and case.
constexpr int kLambdaPriority = 3;   ///< Also of `::`.
constexpr int kRulePriority = 1;

/// The two nonterminals that the precedence parser reads.
constexpr std::string_view kLogic = "logic", kType = "type";

/// A constant of `syntax`, such as `_do`, which translations replace before a term gets its types. One with an empty
/// name stands for its only argument.
struct Form {
  Name name;
  bool operator==(const Form&) const = default;
};

/// One piece of a template. Its text is interned, and so lives for ever.
struct Item {
  enum class Kind : std::uint8_t { Delimiter, Argument, Space, Break, LineBreak, Open, Close };
  Kind kind;
  std::string_view text = {};
  int number = 0;  ///< The priority of an argument, the spaces of a break, or the indentation of a block.
  std::string_view nonterminal = {};  ///< Of an argument.

  bool is_argument() const { return kind == Kind::Argument; }
  bool operator==(const Item&) const = default;
};

/// A way to write a constant, a type operator, a form, or whichever variable has a certain name.
struct Production {
  enum class Shape : std::uint8_t { Template, Infix, Binder, DoBlock };
  using Target = std::variant<Constant, TypeOp, Name, Form>;

  Target target;
  Shape shape;
  int priority;
  /// Delimiters and arguments. A binder has its symbol and its body, and a do-block its two keywords.
  std::vector<Item> items;
  /// The same with spaces, breaks and blocks.
  std::vector<Item> layout;
  std::string_view result = kLogic;  ///< The nonterminal that it is a way to write.

  std::size_t arity() const;
  const Form* form() const { return std::get_if<Form>(&target); }
  /// Whether it only says that one nonterminal may stand for another.
  bool is_chain() const { return items.size() == 1 && starts_with_argument() && target == Target(Form{}); }
  /// Whether it is a term or a type that the parser can look up by its first delimiter.
  bool is_operator() const;
  /// Whether all its arguments are terms and types.
  bool takes_only_phrases() const;
  bool starts_with_argument() const { return items.front().is_argument(); }
  std::string_view first_delimiter() const { return items[starts_with_argument() ? 1 : 0].text; }
  /// Whether the two have the same delimiters around the same number of arguments.
  bool looks_like(const Production& other) const;
  /// Whether the two, which look alike, also have the same priorities.
  bool groups_like(const Production& other) const { return priority == other.priority && items == other.items; }
  /// Whether it starts with two delimiters that the template has no space between, as `[[_]]` does.
  bool starts_with_joined_delimiters() const;
};

/// Throws `SourceError` if `mixfix` is malformed.
Production make_production(const Production::Target& target, const Mixfix& mixfix);
/// `nonterminals` are those of the form's arguments, and then that of its result.
Production make_production(Form form, std::span<const Name> nonterminals, const Mixfix& mixfix);
Production make_do_block(Constant bind, Name opening, Name closing);

}  // namespace scholium::syntax
