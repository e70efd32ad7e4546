#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "tactics/goals/state.hpp"
#include "tactics/hoare/wp_rules.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/theory/constant_facts.hpp"
#include "tactics/theory/theory.hpp"

namespace scholium {

/// How a constant was defined, whether by `definition`, `primrec` or `fun`.
class DefinedFunction {
 public:
  /// Of the function at the head of `call`. Nothing if the theory has neither `c_def` nor `c.simps` for it.
  static std::optional<DefinedFunction> find(const Theory& theory, const Term& call);
  /// The same by the newest name of `constant`, whatever parameters that gives it.
  static std::optional<DefinedFunction> find(const Theory& theory, Constant constant);

  /// The user's monadic function at the head of `program`; nothing for a construct or an opaque operation.
  static std::optional<DefinedFunction> called_by(const Theory& theory, const Term& program);

  const std::vector<Thm>& equations() const { return equations_; }
  /// Whether its equations have patterns, so that a proof about it goes by induction.
  bool has_cases() const { return induction_.has_value(); }
  /// Whether it has cases, and `call` has a variable of its own wherever they have patterns.
  bool covers_all_cases(const Term& call) const;
  /// Rewrites the call at the head of `term` by the equation that fits.
  Rewritten unfold(const Term& term) const;

  /// `⟦one case for each equation⟧ ⟹ statement`, where the statement mentions `call`, a call of this function.
  /// Its other variables may vary, except functions that are no arguments of the call. Nothing if there is no
  /// induction, or a variable is two arguments.
  std::optional<Thm> induction(const Term& call, const Term& statement) const;

 private:
  static std::optional<DefinedFunction> first_of(const Theory& theory, std::span<const KnownAs> names);
  static std::optional<DefinedFunction> named(const Theory& theory, const KnownAs& name);

  std::vector<Thm> equations_;
  std::optional<Thm> induction_;
  std::size_t parameters_ = 0;  ///< How many arguments come from its target, and stay as they are in the induction.
  std::vector<std::size_t> positions_;  ///< Of the arguments over which the induction runs.
};

/// Applies `DefinedFunction::induction` to the first goal, whose assumptions become part of the induction.
std::optional<State> induct_on_call(const State& state, const DefinedFunction& function, const Term& call);

/// Unfolds the call that is the program of the first goal.
std::optional<State> unfold_program(const State& state, const DefinedFunction& function, const WpRules& rules);

/// The judgements that `crunch` can prove.
enum class CrunchKind : std::uint8_t { Valid, NoFail, EmptyFail };

/// An opaque function, such as any operation of the library, is left to its rules: no tool unfolds it unasked.
bool is_opaque(const Theory& theory, Constant function, CrunchKind kind = CrunchKind::Valid);
[[nodiscard]] Theory set_opaque(const Theory& theory, Constant function, CrunchKind kind, bool is_opaque);

}  // namespace scholium
