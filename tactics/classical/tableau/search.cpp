#include "tactics/classical/tableau/search.hpp"

#include <algorithm>
#include <cstdint>
#include <vector>

#include "tactics/classical/tableau/branch.hpp"
#include "tactics/support/budget.hpp"

// Depth-first search with backtracking, after Paulson's "A Generic Tableau Prover and its Integration with
// Isabelle". Success is passed forwards: whatever closes a branch goes on to the cases that are still open,
// and returns only when the whole search has succeeded or it is time to try something else.

namespace scholium::tableau {
namespace {

constexpr std::size_t kEffortPerStep = 16;
/// Bounds the stack, and stops safe rules that loop.
constexpr std::size_t kMaxTableauSize = 50'000;

/// Assigning a variable by a rule costs more the more rules could have done it.
int cost_of_guess(std::size_t alternatives) {
  int cost = 1;
  for (; alternatives >= 4; alternatives /= 4) ++cost;
  return cost;
}

class Search {
 public:
  Search(RuleBook& rules, Serial start, std::size_t effort, const std::function<bool(const Step&)>& accept)
      : rules_(rules), unifier_(start), effort_left_(effort), accept_(accept) {}

  bool run(std::span<Formula> formulas, std::size_t depth) {
    const Mark start = mark();
    Branch root{.top = {}, .allowance = static_cast<int>(depth), .refutation = &root_};
    root.add(arena(), formulas);
    was_limited_ = false;
    if (refute(root, nullptr)) return true;
    undo(start);
    return false;
  }

  bool may_succeed_deeper() const { return was_limited_ && effort_left_ > 0; }

 private:
  struct Mark {
    Unifier::Mark unifier;
    std::size_t used;
  };

  /// A rule whose case `index` is being refuted, with the later ones still to come.
  struct Fork {
    Step* step;
    std::size_t index;
    const Branch* trunk;
    bool is_safe;
    Unifier::Mark start;
    const Fork* outer;
  };

  /// `Open` leaves the choice of what to do next with the caller.
  enum class Outcome : std::uint8_t { Proved, Failed, Open };

  Arena& arena() { return unifier_.arena(); }
  Mark mark() const { return {unifier_.mark(), used_.size()}; }
  void undo(const Mark& mark) {
    for (; used_.size() > mark.used; used_.pop_back()) used_.back()->is_used = false;
    unifier_.undo(mark.unifier);
  }
  bool is_unwinding() const { return abandoned_ != nullptr || effort_left_ == 0; }
  void spend(std::size_t effort) { effort_left_ -= std::min(effort, effort_left_); }

  void use(Formula* formula) {
    for (; formula != nullptr && !formula->is_used; formula = formula->parent) {
      formula->is_used = true;
      used_.push_back(formula);
      use(formula->rewrite.equation);
    }
  }

  bool refute(Branch branch, const Fork* fork) {
    if (size_ == kMaxTableauSize) effort_left_ = 0;
    ++size_;
    Outcome outcome = Outcome::Open;
    while (outcome == Outcome::Open) {
      checkpoint();
      spend(kEffortPerStep);
      if (effort_left_ == 0) {
        outcome = Outcome::Failed;
      } else if (branch.top.fresh != nullptr) {
        outcome = take_fresh(branch, fork);
      } else if (branch.top.below != nullptr) {
        branch.pop_layer(arena());
      } else {
        outcome = take_deferred(branch, fork);
      }
    }
    --size_;
    return outcome == Outcome::Proved;
  }

  Outcome take_fresh(Branch& branch, const Fork* fork) {
    Formula& formula = *branch.top.fresh->formula;
    branch.top.fresh = branch.top.fresh->next;
    if (const std::optional<Branch> substituted = substitute_equation(arena(), formula, branch)) {
      branch = *substituted;
      return Outcome::Open;
    }
    if (const Outcome outcome = close(formula, branch, fork); outcome != Outcome::Open) return outcome;

    const RuleBook::Choice* const choice = rules_for(formula);
    if (choice != nullptr) {
      const Outcome outcome = expand(formula, choice->safe, true, branch, fork);
      if (outcome != Outcome::Open) return outcome;
    }
    if (choice == nullptr || choice->unsafe.empty()) {
      branch.literals = prepend(arena(), &formula, branch.literals);
    } else {
      defer(formula, branch);
    }
    return Outcome::Open;
  }

  Outcome take_deferred(Branch& branch, const Fork* fork) {
    if (branch.top.deferred == nullptr) return Outcome::Failed;
    if (branch.allowance < 1) {
      was_limited_ = true;
      return Outcome::Failed;
    }
    Formula& formula = *branch.top.deferred->formula;
    branch.top.deferred = branch.top.deferred->next;
    Branch trunk = branch;
    if (formula.is_reusable) defer(formula, trunk);
    const Outcome outcome = expand(formula, rules_for(formula)->unsafe, false, trunk, fork);
    if (outcome == Outcome::Open) branch.literals = prepend(arena(), &formula, branch.literals);
    return outcome;
  }

  void defer(Formula& formula, Branch& branch) {
    branch.top.deferred = concatenate(arena(), branch.top.deferred, prepend(arena(), &formula, nullptr));
  }

  const RuleBook::Choice* rules_for(const Formula& formula) {
    Node* const atom = head_normal(arena(), formula.atom);
    return atom->head == kFlexible ? nullptr : &rules_.rules_for(formula.sign, atom, arena());
  }

  /// Tries each formula of the branch that may contradict `formula`. One that does so as it stands leaves no
  /// reason to try another.
  Outcome close(Formula& formula, const Branch& branch, const Fork* fork) {
    std::vector<Formula*> opposites;
    Formula* exact = nullptr;
    const Mark before = mark();
    branch.for_each([&](Formula& other) {
      spend(1);
      if (exact != nullptr || !may_clash(formula, other)) return;
      if (unifier_.unify(formula.atom, other.atom)) {
        if (unifier_.has_constrained(before.unifier)) {
          opposites.push_back(&other);
        } else {
          exact = &other;
        }
      }
      undo(before);
    });
    if (exact != nullptr) return clash(formula, *exact, branch, fork) ? Outcome::Proved : Outcome::Failed;
    for (Formula* opposite : opposites) {
      if (clash(formula, *opposite, branch, fork)) return Outcome::Proved;
      if (is_unwinding()) return Outcome::Failed;
      undo(before);
    }
    return Outcome::Open;
  }

  /// An unknown of the proof state may become the goal, but never what contradicts an assumption.
  bool may_clash(const Formula& a, const Formula& b) {
    if ((a.sign == Sign::Holds) == (b.sign == Sign::Holds)) return false;
    if (a.atom->head != kFlexible && b.atom->head != kFlexible) return a.atom->head == b.atom->head;
    return a.sign == Sign::Goal || b.sign == Sign::Goal || !(has_unknown_head(a) || has_unknown_head(b));
  }

  bool has_unknown_head(const Formula& formula) {
    const Node* const head = head_of(head_normal(arena(), formula.atom));
    return head->is(Node::Kind::Variable) && head->birth == 0;
  }

  bool clash(Formula& formula, Formula& opposite, const Branch& branch, const Fork* fork) {
    unifier_.unify(formula.atom, opposite.atom);
    use(&formula);
    use(&opposite);
    *branch.refutation = arena().make(Step{&formula, &opposite});
    return resume(fork);
  }

  Outcome expand(Formula& formula, std::span<const Rule* const> rules, bool is_safe, const Branch& branch,
                 const Fork* fork) {
    const Mark before = mark();
    for (const Rule* rule : rules) {
      undo(before);
      spend(1);
      const Slots slots = arena().make_array<Node*>(rule->slots.size());
      if (!unifier_.unify(rule->pattern, slots, formula.atom) || !rules_.respects_sorts(*rule, slots)) continue;
      const bool has_guessed = unifier_.has_constrained(before.unifier);
      Branch trunk = branch;
      trunk.allowance -= has_guessed ? cost_of_guess(rules.size()) : is_safe ? 0 : 1;
      if (trunk.allowance < 0 && !rule->premises.empty()) {
        was_limited_ = true;
        continue;
      }
      const bool has_new_variables = fill_slots(*rule, slots);
      Step* const step =
          arena().make(Step{&formula, nullptr, rule, slots, arena().make_array<Case>(rule->premises.size())});
      *branch.refutation = step;
      if (rule->premises.empty()) use(&formula);
      if (refute_cases(*step, 0, trunk, is_safe, fork)) return Outcome::Proved;
      // Nothing is lost by a safe rule, nor by instantiating a quantifier, so neither is worth undoing.
      const bool is_final = !has_guessed && (is_safe || (has_new_variables && rule == rules.back()));
      if (is_final || is_unwinding()) return Outcome::Failed;
    }
    undo(before);
    return Outcome::Open;
  }

  /// Makes the rule's remaining variables, so that they are older than its Skolem constants. Says if any.
  bool fill_slots(const Rule& rule, Slots slots) {
    for (const auto& [type, slot] : rule.slots.types) unifier_.instantiate(slot, slots);
    bool any = false;
    for (const auto& [variable, slot] : rule.slots.terms) {
      if (slots[slot->index] != nullptr || !is_schematic(variable)) continue;
      unifier_.instantiate(slot, slots);
      any = true;
    }
    return any;
  }

  bool refute_cases(Step& step, std::size_t index, const Branch& trunk, bool is_safe, const Fork* outer) {
    if (index == step.cases.size()) return resume(outer);
    const Fork fork{&step, index, &trunk, is_safe, unifier_.mark(), outer};
    const Rule::Premise& premise = step.rule->premises[index];
    Case& current = step.cases[index];
    current.formulas = instantiate(premise, step.slots);
    for (Formula& formula : current.formulas) {
      formula.parent = step.principal;
      formula.is_reusable = is_safe && (premise.has_parameters || step.principal->is_reusable);
    }

    Branch branch = trunk;
    branch.refutation = &current.refutation;
    // What a recursive rule adds must queue behind the rest, or the rule would be all that is ever tried.
    if (is_safe || !premise.is_recursive) branch.push_layer(arena());
    branch.add(arena(), current.formulas);
    const bool is_proved = refute(branch, step.cases.size() == 1 ? outer : &fork);
    if (abandoned_ == &fork) abandoned_ = nullptr;
    return is_proved;
  }

  std::span<Formula> instantiate(const Rule::Premise& premise, Slots slots) {
    const std::span<Formula> formulas = arena().make_array<Formula>(premise.parts.size() + 1);
    std::size_t count = 0;
    for (const auto& [node, is_parameter] : premise.parts) {
      if (is_parameter) {
        slots[node->index] = unifier_.make_skolem(unifier_.instantiate(node->second, slots));
      } else {
        formulas[count++] = make_formula(arena(), unifier_.instantiate(node, slots), Sign::Holds);
      }
    }
    formulas[count++] = make_formula(arena(), unifier_.instantiate(premise.conclusion, slots), Sign::Goal);
    return formulas.first(count);
  }

  /// Goes on once the current case of `fork` is closed.
  bool resume(const Fork* fork) {
    if (fork == nullptr) return accept_(*root_);
    checkpoint();
    Step& step = *fork->step;
    const std::size_t next = step.cases[fork->index].is_used() ? fork->index + 1 : step.cases.size();
    const bool was_free = !unifier_.has_constrained(fork->start);
    if (refute_cases(step, next, *fork->trunk, fork->is_safe, fork->outer)) return true;
    // If closing this case constrained nothing, no other way to close it can help the rest.
    if (was_free && abandoned_ == nullptr) abandoned_ = fork;
    return false;
  }

  RuleBook& rules_;
  Unifier unifier_;
  std::size_t effort_left_;
  const std::function<bool(const Step&)>& accept_;
  const Step* root_ = nullptr;
  std::vector<Formula*> used_;
  const Fork* abandoned_ = nullptr;  ///< The search is backing out of this case without trying alternatives.
  std::size_t size_ = 0;
  bool was_limited_ = false;
};

}  // namespace

bool search(std::span<Formula> formulas, RuleBook& rules, Serial start, Bounds bounds,
            const std::function<bool(const Step&)>& accept) {
  Search search(rules, start, bounds.effort, accept);
  for (std::size_t depth = 0; depth <= bounds.depth; ++depth) {
    if (search.run(formulas, depth)) return true;
    if (!search.may_succeed_deeper()) break;
  }
  return false;
}

}  // namespace scholium::tableau
