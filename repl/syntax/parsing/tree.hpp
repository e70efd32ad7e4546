#pragma once

#include <cstdint>
#include <deque>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "repl/source/source.hpp"

namespace scholium::syntax {

struct Production;

/// A term or a type as it was written, with its notation translated but its names not yet looked up.
struct Tree {
  enum class Kind : std::uint8_t {
    Name,          ///< `text`, which may be bound, fixed, a constant or new.
    Verbatim,      ///< The variable called `text`, whatever else has that name.
    Schematic,     ///< ?`text`
    Hole,          ///< `_`, in a type too, where the parts name its classes.
    Constant,      ///< `constant`
    Library,       ///< The library's constant `text`.
    Choice,        ///< Whichever of the parts has a fitting type; they share a notation. The first is preferred.
    Numeral,       ///< `text`
    Apply,         ///< A function and its argument.
    Lambda,        ///< A name or a hole, and the body.
    Typed,         ///< A term and its type.
    Case,          ///< The scrutinee, and then patterns and bodies in turn.
    TypeVariable,  ///< `text`; the parts name its classes.
    TypeName,      ///< `text` applied to the parts.
    TypeOperator,  ///< `op` applied to the parts.
    Form,          ///< The constant `text` of `syntax`. None is left once the translations have been applied.
  };

  Kind kind;
  Span span;
  std::string_view text = {};
  std::vector<const Tree*> parts = {};
  std::optional<Constant> constant = std::nullopt;
  std::optional<TypeOp> op = std::nullopt;
  bool is_generated = false;  ///< Of a hole or a name: the user did not write it.
  bool is_matched = false;    ///< Of a bound name: it stands in a pattern, where a constant is not hidden.
  bool is_rivalry = false;    ///< Of a choice: the parts have an equal claim, so only one should fit.
  /// Of a choice, that by whose priorities the arguments were read, if it has any. Of each of its parts, their own.
  const Production* notation = nullptr;
};

using Trees = std::vector<const Tree*>;

/// The `x ← xs` or `P x` of a list comprehension.
struct Qualifier {
  const Tree* left;  ///< A pattern, or a condition if there is no list.
  const Tree* list;
  bool always_matches;
};

/// Makes and owns trees, with the texts that they point into.
class Forest {
 public:
  const Tree* add(Tree tree) { return &trees_.emplace_back(std::move(tree)); }
  const std::deque<Tree>& trees() const { return trees_; }
  std::string_view keep(std::string text) { return texts_.emplace_back(std::move(text)); }

  const Tree* leaf(Tree::Kind kind, Span span, std::string_view text = {}) { return add({kind, span, text}); }
  const Tree* wildcard(Span span) { return add({.kind = Tree::Kind::Hole, .span = span, .is_generated = true}); }
  const Tree* constant(Span span, Constant constant);
  const Tree* typed(const Tree* term, const Tree* type);
  const Tree* apply(Span span, const Tree* function, std::span<const Tree* const> arguments);
  const Tree* call(Span span, Constant function, std::initializer_list<const Tree*> arguments);
  /// Of one of the library's constants.
  const Tree* call(Span span, std::string_view function, std::initializer_list<const Tree*> arguments = {});

  /// The pattern is a name, a hole, a tuple of patterns, or one of these with a type. Any other is left to
  /// translations.
  const Tree* lambda(const Tree* pattern, const Tree* body);
  const Tree* tuple(Span span, const Trees& components);
  /// `cons a (cons b nil)`
  const Tree* enumeration(Span span, std::string_view cons, std::string_view nil, const Trees& elements);
  const Tree* comprehension(Span span, const Tree* value, std::vector<Qualifier> qualifiers);
  const Tree* character(Span span, unsigned char code);

 private:
  std::deque<Tree> trees_;
  std::deque<std::string> texts_;
};

/// `f a b` as f and [a, b].
struct Call {
  const Tree* head;
  Trees arguments;
};
Call call_of(const Tree* tree);
/// Whether it is `(a, b)`.
bool is_pair(const Tree& tree);

/// The names of the library's constructors that built-in forms stand for.
constexpr std::string_view kNil = "list.Nil", kCons = "list.Cons";
constexpr std::string_view kNone = "option.None", kSome = "option.Some";
constexpr std::string_view kChar = "char.Char";
/// The variable of `{t | x. P}`, under a name that nobody can write.
constexpr std::string_view kElement = "_element";

}  // namespace scholium::syntax
