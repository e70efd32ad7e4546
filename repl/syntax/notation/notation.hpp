#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "repl/source/source.hpp"
#include "tactics/theory/theory.hpp"

// What a theory declares about how things are written.

namespace scholium {

constexpr int kMaxPriority = 1000;

/// The annotation in `(infixl "+" 65)`, `("⟨_, _⟩ ⇓ _" [0, 0, 60] 55)` or `(binder "∀" 10)`.
struct Mixfix {
  enum class Kind : std::uint8_t { Template, Infix, InfixLeft, InfixRight, Binder };
  Kind kind = Kind::Template;
  std::string text;
  std::vector<int> argument_priorities = {};  ///< Of a template's `_`, or of a binder's body.
  int priority = kMaxPriority;
  Span span = {};  ///< Where to report a fault in it.
};

/// Whether notation or an abbreviation is used for reading, for printing or for both.
enum class Direction : std::uint8_t { Both, Input, Output };

[[nodiscard]] Theory add_notation(const Theory& theory, Constant constant, const Mixfix& mixfix,
                                  Direction direction = Direction::Both);
/// For what `name` stands for, which within a target may be a parameter or a constant that is applied to some.
[[nodiscard]] Theory add_notation_for_name(const Theory& theory, Name name, const Mixfix& mixfix,
                                           Direction direction = Direction::Both);
[[nodiscard]] Theory remove_notation(const Theory& theory, Constant constant, const Mixfix& mixfix);
/// Notation for whichever variable is called `name`. To read the specification of a constant that does not
/// exist yet, use a scope with this theory and a variable of that name, and then drop both.
[[nodiscard]] Theory add_variable_notation(const Theory& theory, Name name, const Mixfix& mixfix);
[[nodiscard]] Theory add_type_notation(const Theory& theory, TypeOp op, const Mixfix& mixfix);
/// `opening x ← a; b closing` for `bind a (λx. b)`.
[[nodiscard]] Theory add_do_notation(const Theory& theory, Name opening, Name closing, Constant bind);

/// Makes the closed term `instance` what `generic` means at the type of `instance`.
[[nodiscard]] Theory add_overloading(const Theory& theory, Constant generic, const Term& instance);
[[nodiscard]] Theory remove_overloading(const Theory& theory, Constant generic, const Term& instance);
/// Makes the left side of `c x y = body` stand for the right, which has no other variables.
[[nodiscard]] Theory add_abbreviation(const Theory& theory, const Term& equation,
                                      Direction direction = Direction::Both);
/// Makes `synonym`, an operator applied to distinct type variables, stand for `body`.
[[nodiscard]] Theory add_type_synonym(const Theory& theory, Type synonym, Type body);
bool is_type_synonym(const Theory& theory, TypeOp op);

}  // namespace scholium
