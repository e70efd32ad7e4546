#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "tactics/logic/conv.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {

/// The positions of a judgement's arguments.
struct Roles {
  /// The default, read from the type of its constant. The program is the first argument of a type `'s ⇒ _ × bool`, the
  /// precondition the first of type `'s ⇒ bool`, and any later one of a type `_ ⇒ 's ⇒ bool` is a postcondition.
  static std::optional<Roles> from_type(Type type);

  std::size_t program = 0;
  std::optional<std::size_t> precondition;
  std::vector<std::size_t> postconditions;
};

/// A statement about a program: a triple, `no_fail P f`, an annotator, or whatever a user defines.
/// `WpRules::judgement` recognises one.
class Judgement {
 public:
  Judgement(const Term& statement, Roles roles) : spine_(spine_of(statement)), roles_(std::move(roles)) {}

  Constant constant() const { return spine_.head.constant(); }
  const std::vector<Term>& arguments() const { return spine_.arguments; }
  const Term& program() const { return spine_.arguments[roles_.program]; }
  std::size_t program_position() const { return roles_.program; }
  /// Null if it has none, as `empty_fail f`.
  const Term* precondition() const { return roles_.precondition ? &spine_.arguments[*roles_.precondition] : nullptr; }
  std::optional<std::size_t> precondition_position() const { return roles_.precondition; }
  const std::vector<std::size_t>& postcondition_positions() const { return roles_.postconditions; }

  /// The statement with another argument at `position`.
  Term with(std::size_t position, const Term& argument) const;
  /// Whether the two differ at most in their preconditions.
  bool asks_the_same_as(const Judgement& other) const;
  /// Whether a postcondition is still an unknown, so that any rule would fit.
  bool has_unknown_postcondition() const;

 private:
  Spine spine_;
  Roles roles_;
};

/// Whether values of `type` are programs, annotated or not.
bool is_program_type(Type type);

bool is_annotated_type(Type type);
/// The program type that a function of `type` ends in, if it does.
std::optional<Type> program_type_in(Type type);
inline bool makes_programs(Constant constant) { return program_type_in(constant.type()).has_value(); }
/// Whether `constant` is a combinator: some argument of it is a program, makes one, or is a list of them.
bool takes_programs(Constant constant);

/// Whether `constant` makes programs and takes none.
inline bool is_operation(Constant constant) { return makes_programs(constant) && !takes_programs(constant); }

/// What stands under all the binders of `term`; it may have loose indices.
const Term& innermost_body(const Term& term);

/// Rewrites each argument of the application `term` by `conv(position, argument)`.
Rewritten on_arguments(const Term& term, const std::function<Rewritten(std::size_t, const Term&)>& conv);

}  // namespace scholium
