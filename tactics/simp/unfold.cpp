#include "tactics/simp/unfold.hpp"

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/simp/instance.hpp"
#include "tactics/simp/rewriter.hpp"

namespace scholium {
namespace {

using rewriting::Rewriter;

/// Rewrites to normal form by one set of equations after the other.
class Unfolder {
 public:
  /// First as they are written, so that the more special ones get their turn, and then also as abstractions.
  static Unfolder forwards(const Theory& theory, std::span<const Fact> equations) {
    Unfolder unfolder;
    Simpset simpset = simpset_only(theory, equations);
    unfolder.passes_.push_back(simpset);
    bool has_definitions = false;
    for (const Fact& equation : equations) {
      if (!equation.statement().is_equation()) continue;
      const Thm abstracted = abs_def(equation.thm);
      if (lhs(abstracted).is_same(lhs(equation.thm)) || !is_plain_definition(equation.thm)) continue;
      simpset.add(Fact(abstracted, equation.name));
      has_definitions = true;
    }
    if (has_definitions) unfolder.passes_.push_back(std::move(simpset));
    return unfolder;
  }

  static Unfolder backwards(const Theory& theory, std::span<const Fact> equations) {
    Unfolder unfolder;
    for (auto equation = equations.rbegin(); equation != equations.rend(); ++equation) {
      const Fact reversed(rewriting::reversed_equation(equation->thm), equation->name);
      unfolder.passes_.push_back(simpset_only(theory, {&reversed, 1}));
    }
    return unfolder;
  }

  /// `assumed` may prove the conditions of the equations.
  Rewritten operator()(const Term& term, const rewriting::Assumptions& assumed = {}) const {
    Rewritten step;
    for (const Simpset& simpset : passes_) {
      Rewriter rewriter(simpset, Rewriter::Premises::Ignored);
      rewriter.assume_only(assumed);
      step = chain(step, rewriter.start(result_of(term, step)));
    }
    return step && rhs(*step) != term ? step : std::nullopt;
  }

  Thm operator()(const Thm& rule) const {
    const rewriting::Freezer freezer(rule.conclusion());
    const Thm frozen = freezer.freeze(rule);
    const Rewritten step = (*this)(frozen.conclusion());
    return step ? as_rule(freezer.thaw(Thm::eq_mp(*step, frozen))) : rule;
  }

  /// On the first goal.
  std::optional<State> operator()(const State& state) const {
    const Goal goal = state.goal();
    rewriting::Assumptions assumed;
    std::vector<Thm> facts;
    for (const Term& assumption : goal.assumptions) assumed.add_passive(facts.emplace_back(Thm::assume(assumption)));
    bool has_changed = false;
    for (Thm& fact : facts) {
      const Rewritten step = (*this)(fact.conclusion(), assumed);
      has_changed = has_changed || step;
      fact = rewrite_by(fact, step);
    }
    const Rewritten step = (*this)(goal.conclusion, assumed);
    if (!has_changed && !step) return std::nullopt;
    return state.rewrite(std::move(facts), step);
  }

 private:
  /// Whether the right side has no more to unfold by this equation, even when it lacks its arguments.
  static bool is_plain_definition(const Thm& equation) {
    const Term& head = head_of(lhs(equation));
    return !is_schematic(head) && !any_subterm(rhs(equation), [&](const Term& part) {
      return head.is_constant() ? part.is(head.constant()) : part == head;
    });
  }

  std::vector<Simpset> passes_;
};

Tactic on_every_goal(Unfolder unfolder) {
  return [unfolder = std::move(unfolder)](const State& start) -> Seq<State> {
    State state = start;
    for (std::size_t position = 0; position < state.goal_count(); ++position) {
      const auto [focused, shelf] = state.focus(position, 1);
      if (const std::optional<State> next = unfolder(focused)) state = next->unfocus(shelf);
    }
    return state.advanced_from(start) ? Seq<State>(state) : Seq<State>();
  };
}

}  // namespace

Conv unfold_conv(const Theory& theory, std::span<const Fact> equations) {
  return [unfolder = Unfolder::forwards(theory, equations)](const Term& term) { return unfolder(term); };
}

Thm unfold_rule(const Theory& theory, std::span<const Fact> equations, const Thm& rule) {
  return Unfolder::forwards(theory, equations)(rule);
}

Tactic unfold(const Theory& theory, std::span<const Fact> equations) {
  return [unfolder = Unfolder::forwards(theory, equations)](const State& state) -> Seq<State> {
    return state.is_finished() ? std::nullopt : unfolder(state);
  };
}

Tactic unfold_all(const Theory& theory, std::span<const Fact> equations) {
  return on_every_goal(Unfolder::forwards(theory, equations));
}

Thm fold_rule(const Theory& theory, std::span<const Fact> equations, const Thm& rule) {
  return Unfolder::backwards(theory, equations)(rule);
}

Tactic fold_all(const Theory& theory, std::span<const Fact> equations) {
  return on_every_goal(Unfolder::backwards(theory, equations));
}

Thm abs_def(const Thm& equation) {
  if (!equation.conclusion().is_equation()) throw ProofError("this is not an equation: ", equation);
  Thm result = equation;
  while (lhs(result).is_application()) {
    const Term variable = lhs(result).argument();
    if (!is_schematic(variable) || lhs(result).function().mentions(variable)) break;
    const Thm abstracted = Thm::abstract(variable, result);
    result = Thm::trans(eta_expansion(lhs(result).function()), abstracted);
  }
  return result;
}

}  // namespace scholium
