#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "tactics/logic/conv.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {

/// A statement about a program: a triple, `no_fail P f`, an annotator, or whatever a user defines.
///
/// The roles of its arguments are read from the type of its constant. The program is the first of a type
/// `'s ⇒ _ × bool`, the precondition the first of type `'s ⇒ bool`, and any of a type `_ ⇒ 's ⇒ bool` is a
/// postcondition.
class Judgement {
 public:
  static std::optional<Judgement> of(const Term& statement);

  Constant constant() const { return spine_.head.constant(); }
  const std::vector<Term>& arguments() const { return spine_.arguments; }
  const Term& program() const { return spine_.arguments[program_]; }
  std::size_t program_position() const { return program_; }
  /// Null if it has none, as `empty_fail f`.
  const Term* precondition() const { return precondition_ ? &spine_.arguments[*precondition_] : nullptr; }
  std::optional<std::size_t> precondition_position() const { return precondition_; }
  const std::vector<std::size_t>& postcondition_positions() const { return postconditions_; }

  /// The statement with another argument at `position`.
  Term with(std::size_t position, const Term& argument) const;
  /// Whether the two differ at most in their preconditions.
  bool asks_the_same_as(const Judgement& other) const;
  /// Whether a postcondition is still an unknown, so that any rule would fit.
  bool has_unknown_postcondition() const;

 private:
  explicit Judgement(Spine spine) : spine_(std::move(spine)) {}

  Spine spine_;
  std::size_t program_ = 0;
  std::optional<std::size_t> precondition_;
  std::vector<std::size_t> postconditions_;
};

/// Whether values of `type` are programs, annotated or not.
bool is_program_type(Type type);

bool is_annotated_type(Type type);
/// The program type that a function of `type` ends in, if it does.
std::optional<Type> program_type_in(Type type);
inline bool makes_programs(Constant constant) { return program_type_in(constant.type()).has_value(); }
/// Whether `constant` is a combinator: some argument of it is a program, or makes one.
bool takes_programs(Constant constant);

/// Whether `constant` makes programs and takes none.
inline bool is_operation(Constant constant) { return makes_programs(constant) && !takes_programs(constant); }

/// Whether `formula` is a judgement, perhaps under quantifiers and conditions.
bool concludes_judgement(const Term& formula);

/// What stands under all the binders of `term`; it may have loose indices.
const Term& innermost_body(const Term& term);

/// Rewrites each argument of the application `term` by `conv(position, argument)`.
Rewritten on_arguments(const Term& term, const std::function<Rewritten(std::size_t, const Term&)>& conv);

}  // namespace scholium
