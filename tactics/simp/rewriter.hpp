#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <span>
#include <vector>

#include "tactics/simp/history.hpp"
#include "tactics/simp/procedure.hpp"
#include "tactics/simp/setting.hpp"
#include "tactics/simp/simp_rules.hpp"
#include "tactics/simp/simpset.hpp"
#include "tactics/unify/match.hpp"

namespace scholium::rewriting {

/// One run of bottom-up rewriting, on terms without schematic variables. It is not to be used after it has
/// thrown.
class Rewriter final : public SimpContext {
 public:
  /// Whether the A of `A ⟹ B` helps to rewrite B.
  enum class Premises : std::uint8_t { Used, Ignored };

  /// The simpset must outlive it.
  explicit Rewriter(const Simpset& simpset, Premises premises = Premises::Used);
  Rewriter(const Rewriter&) = delete;
  Rewriter& operator=(const Rewriter&) = delete;
  ~Rewriter() = default;

  /// From now on, exactly these hold. It is not for a procedure to call.
  void assume_only(Assumptions assumptions);
  /// `simplify`, for a term that comes from outside.
  Rewritten start(const Term& term);
  /// Proves what is trivial, and with `use_solvers` what a solver can.
  std::optional<Thm> solve(const Term& proposition, bool use_solvers);

  /// What is left of a proposition, and the proof of that if there is one.
  struct Outcome {
    Rewritten step;
    std::optional<Thm> proof;

    /// Of the proposition itself.
    std::optional<Thm> theorem() const;
  };
  /// Goes on from `step` by splitting and simplifying, until the proposition is solved or nothing splits.
  Outcome split_and_solve(const Term& proposition, Rewritten step, bool use_solvers);

  History& history() { return history_; }

  const Theory& theory() const override { return simpset_.theory(); }
  std::span<const Thm> assumptions() override { return here_->facts(); }
  Rewritten simplify(const Term& term) override;
  std::optional<Thm> prove(const Term& proposition) override;
  std::any& run_memory(Name owner) override { return memories_[owner]; }
  std::any& context_memory(Name owner) override { return here_->memories[owner]; }

 private:
  /// Assumes more for as long as it exists.
  class Supposition {
   public:
    Supposition(Rewriter& rewriter, std::span<const Term> assumptions);
    Supposition(const Supposition&) = delete;
    Supposition& operator=(const Supposition&) = delete;
    ~Supposition() { rewriter_.here_ = outer_; }

   private:
    Rewriter& rewriter_;
    Setting* outer_;
  };
  Setting& extension_by(const Term& assumption);

  // The top of a term: rewriter.cpp.
  Rewritten simplify_function(const Term& function);
  /// A chain of ∧ or of ∨ nested to the right, if the simpset has the rule for that.
  Rewritten reassociated(const Term& term);
  Rewritten at_top(const Term& term);
  Rewritten by_rules(const Term& term);
  Rewritten by_rule(const RewriteRule& rule, const Term& term);
  Rewritten by_procedures(const Term& term);
  Rewritten by_procedure(const SimpRules::Trigger& trigger, const Term& term);

  // Its parts: rewriter_parts.cpp.
  Rewritten in_parts(const Term& term);
  Rewritten in_application(const Term& term);
  Rewritten in_selected_arguments(const Term& term, std::uint32_t selected);
  Rewritten in_implication(const Term& term);
  /// Nothing if the rule does not fit.
  std::optional<Rewritten> by_congruence(const CongRule& rule, const Term& term);

  // Conditions: rewriter_conditions.cpp.
  std::optional<Thm> prove_afresh(const Term& proposition);
  /// Adds a proof for each condition of `rule`, and values for the variables that only they determine.
  bool prove_conditions(const Term& rule, Bindings& bindings, std::vector<Thm>& proofs);
  std::vector<Bindings> likely_instances(const Term& condition, const Bindings& bindings);
  void match_with_facts(const Term& pattern, const Bindings& bindings, std::vector<Bindings>& found);

  const Simpset& simpset_;
  const SimpRules& rules_;
  const Premises premises_;
  History history_;
  Memories memories_;
  std::deque<Setting> settings_;
  Setting* here_;
  std::size_t depth_ = 0;  ///< Of conditions within conditions.
  std::size_t depth_limit_;
  std::size_t nested_attempts_ = 0;  ///< On behalf of the outermost condition.
};

}  // namespace scholium::rewriting
