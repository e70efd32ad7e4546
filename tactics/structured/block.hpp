#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "tactics/goals/state.hpp"

namespace scholium {

/// Whether a type variable means the same outside a block, and so cannot be generalised.
using FixedTypes = std::function<bool(Type)>;

/// What a block of a structured proof has fixed and supposed, and how a result is freed of that.
class Block {
 public:
  /// The locals with this serial are arbitrary. The type need not be known yet.
  void fix(Serial variable) { variables_ = variables_.prepend(variable); }
  /// The results have it as a premise, which a goal must have among its assumptions.
  Thm assume(const Term& proposition);
  /// The same, but where a goal lacks it, it becomes a goal of its own.
  Thm presume(const Term& proposition);
  /// Supposes `x = t` for a fixed x, which the results have replaced by t.
  Thm define(const Term& equation);
  /// Supposes `propositions` of `witnesses`, which the results may not mention.
  /// `existence` is `⋀thesis. (⋀witnesses. propositions ⟹ thesis) ⟹ thesis`.
  std::vector<Thm> obtain(std::vector<Term> witnesses, std::vector<Term> propositions, const Thm& existence);
  /// Adds all that a block within this one has introduced.
  void extend(const Block& inner);
  /// Brings what is supposed up to date, as the assumptions of a statement with unknowns need.
  void resolve(const Assignment& assignment);

  /// Whether the block has fixed `variable`.
  bool owns(const Term& variable) const;
  /// `theorem` as a rule that holds outside the block.
  Thm exported(const Thm& theorem, const FixedTypes& is_fixed) const;
  /// `theorem` with what was assumed as premises, and its variables as they are.
  Thm discharged(Thm theorem) const;
  /// Solves the first of the goals of `state` that `theorem`, once exported, fits.
  std::optional<State> solve_goal(const State& state, const Thm& theorem, const FixedTypes& is_fixed) const;

 private:
  struct Supposition {
    enum class Kind : std::uint8_t { Assumed, Presumed, Defined, Obtained };
    Thm discharged_from(const Thm& theorem) const;

    Kind kind;
    std::vector<Term> propositions;
    std::vector<Term> witnesses = {};
    std::optional<Thm> existence = std::nullopt;
  };

  Thm suppose(Supposition::Kind kind, const Term& proposition);
  Thm generalized(const Thm& theorem, const FixedTypes& is_fixed) const;
  std::optional<Thm> at_parameters(const Thm& rule, const Goal& goal) const;

  List<Serial> variables_;          ///< Newest first.
  List<Supposition> suppositions_;  ///< Newest first.
};

}  // namespace scholium
