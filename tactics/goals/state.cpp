#include "tactics/goals/state.hpp"

#include <algorithm>
#include <unordered_map>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/blame.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {

/// A goal as it was made. Its address names it in the steps.
struct State::Node {
  struct Binder {
    Term term;
    bool is_parameter;
  };

  /// `parent` only saves looking at the parameters that the two share.
  Node(Goal given, const Node* parent) : stated(given.conclusion), goal(std::move(given)) {
    const List<Term>* own = &goal.parameters;
    for (; !own->empty() && (parent == nullptr || !own->is_same(parent->goal.parameters)); own = &own->tail()) {
      parameters_have_unknowns = parameters_have_unknowns || has_unknowns(own->head());
    }
    if (!own->empty()) parameters_have_unknowns = parameters_have_unknowns || parent->parameters_have_unknowns;
    while (true) {
      if (is_rule_imp(goal.conclusion)) {
        goal.assumptions.push_back(goal.conclusion.left());
        opened.push_back({goal.conclusion.left(), false});
        goal.conclusion = goal.conclusion.right();
      } else if (is_rule_all(goal.conclusion)) {
        const auto [parameter, body] = open_fresh(goal.conclusion.argument());
        parameters_have_unknowns = parameters_have_unknowns || has_unknowns(parameter);
        goal.parameters = goal.parameters.prepend(parameter);
        opened.push_back({parameter, true});
        goal.conclusion = body;
      } else {
        return;
      }
    }
  }

  Goal current(const Assignment& assignment) const {
    Goal now = goal;
    if (assignment.count() == 0) return now;
    Resolver resolve(assignment);
    now.conclusion = resolve(now.conclusion);
    for (Term& assumption : now.assumptions) assumption = resolve(assumption);
    if (parameters_have_unknowns) {
      now.parameters = {};
      for (const Term& parameter : goal.parameters.oldest_first())
        now.parameters = now.parameters.prepend(resolve(parameter));
    }
    return now;
  }

  /// From a theorem of the goal, one of the conclusion as it was stated.
  Thm close_up(Thm theorem, Resolver& resolve) const {
    for (auto binder = opened.rbegin(); binder != opened.rend(); ++binder) {
      const Term term = resolve(binder->term);
      theorem = binder->is_parameter ? generalize(term, theorem) : discharge(term, theorem);
    }
    return opened.empty() ? theorem : coerce(theorem, resolve(stated));
  }

  Term stated;
  Goal goal;
  std::vector<Binder> opened;
  bool parameters_have_unknowns = false;
};

struct State::Step {
  /// Runs the justification on subgoals that are taken for granted.
  void validate(const Assignment& assignment) const {
    static const Assumption granted = Assumption::make(Assumption::Kind::Sorry, "a subgoal, during validation");
    Resolver resolve(assignment);
    std::vector<Thm> subproofs;
    for (const NodePtr& child : children) {
      const Goal subgoal = child->current(assignment);
      subproofs.push_back(child->close_up(Thm::postulate(subgoal.assumptions, subgoal.conclusion, granted), resolve));
    }
    const Goal goal = node->current(assignment);
    const Thm theorem = justification(resolve, subproofs);
    if (!convertible(theorem.conclusion(), goal.conclusion)) {
      throw ProofError("the step is faulty: it proves ", theorem, " and not its goal ", goal.conclusion);
    }
    // Other hypotheses may be facts of an enclosing structured proof, which cannot mention this goal's parameters.
    for (const Term& hypothesis : theorem.hypotheses()) {
      if (std::ranges::find(goal.assumptions, hypothesis) != goal.assumptions.end()) continue;
      if (std::ranges::any_of(goal.parameters, [&](const Term& parameter) { return hypothesis.mentions(parameter); })) {
        throw ProofError("the step is faulty: it assumes ", hypothesis, ", which its goal does not");
      }
    }
  }

  /// The same if someone answers for it, who is then named.
  void validate_if_credited(const Assignment& assignment) const {
    try {
      if (author) validate(assignment);
    } catch (...) {
      rethrow_blaming(*author);
    }
  }

  /// Whether `hypothesis` becomes here one that the goal does not assume, and does not just pass through.
  bool strays(const Term& hypothesis, const Thm& proved, std::span<const Thm> subproofs,
              const Assignment& assignment) const {
    const auto is_stray = [&](const Thm& theorem, const Node& of) {
      return std::ranges::count(theorem.hypotheses(), hypothesis) != 0 &&
             std::ranges::count(of.current(assignment).assumptions, hypothesis) == 0;
    };
    for (std::size_t i = 0; i < children.size(); ++i) {
      if (is_stray(subproofs[i], *children[i])) return false;
    }
    return is_stray(proved, *node);
  }

  NodePtr node;
  std::vector<NodePtr> children;
  Justification justification;
  std::optional<Name> author = std::nullopt;
};

State State::start(std::span<const Term> statements, std::shared_ptr<Supervision> supervision) {
  State state;
  std::vector<NodePtr> nodes;
  for (const Term& statement : statements) {
    if (statement.type() != Type::boolean()) throw ProofError("not a proposition: ", statement);
    nodes.push_back(std::make_shared<const Node>(Goal{{}, {}, beta_normal(statement)}, nullptr));
  }
  state.roots_ = state.open_ = state.open_.prepend_all(nodes);
  state.supervision_ = std::move(supervision);
  // New unknown types must not take the numbers of those that the statements came with.
  for (const Term& statement : statements) {
    for (const Type given : type_variables(statement, kUnknownTypeBit)) {
      while (state.assignment_.fresh_unknown_type(given).serial() < given.serial()) checkpoint();
    }
  }
  return state;
}

State State::start(const Term& statement, std::shared_ptr<Supervision> supervision) {
  return start({&statement, 1}, std::move(supervision));
}

Goal State::goal() const {
  if (open_.empty()) throw ProofError("there is no goal left");
  return open_.head()->current(assignment_);
}

std::vector<Goal> State::goals() const {
  std::vector<Goal> goals;
  for (const NodePtr& node : open_) goals.push_back(node->current(assignment_));
  return goals;
}

std::vector<Term> State::statements() const {
  Resolver resolve(assignment_);
  std::vector<Term> statements;
  for (const NodePtr& root : roots_) statements.push_back(resolve(root->stated));
  return statements;
}

State State::refine(std::vector<Goal> subgoals, Justification justification) const {
  if (open_.empty()) throw ProofError("there is no goal left");
  checkpoint();
  auto step = std::make_shared<Step>(Step{open_.head(), {}, std::move(justification)});
  step->children.reserve(subgoals.size());
  for (Goal& subgoal : subgoals)
    step->children.push_back(std::make_shared<const Node>(std::move(subgoal), step->node.get()));
  if (supervision_ && supervision_->validate) step->validate(assignment_);
  State next = *this;
  next.open_ = open_.tail().prepend_all(step->children);
  next.steps_ = steps_.prepend(std::move(step));
  return next;
}

State State::close(const Thm& theorem) const {
  return refine({}, [theorem](Resolver& resolve, std::span<const Thm>) { return resolve(theorem); });
}

State State::reduce(const Thm& implication, std::size_t count) const {
  const Goal first = goal();
  std::vector<Goal> subgoals;
  for (const Term* rest = &implication.conclusion(); subgoals.size() < count; rest = &rest->right()) {
    if (!is_rule_imp(*rest) && !is_imp(*rest)) throw ProofError("too few premises in ", implication);
    subgoals.push_back(first.with_conclusion(beta_normal(rest->left())));
  }
  return refine(std::move(subgoals), [implication](Resolver& resolve, std::span<const Thm> subproofs) {
    return modus_ponens(resolve(implication), subproofs);
  });
}

State State::rewrite(std::vector<Thm> derived, const std::optional<Thm>& equation) const {
  Goal subgoal = goal();
  subgoal.assumptions.clear();
  for (Thm& theorem : derived) {
    theorem = beta_normal(theorem);
    subgoal.assumptions.push_back(theorem.conclusion());
  }
  if (equation) subgoal.conclusion = beta_normal(rhs(*equation));
  // An assumption that is derived from itself needs no step of its own.
  std::erase_if(derived, [](const Thm& theorem) {
    return theorem.hypotheses().size() == 1 && theorem.hypotheses().front() == theorem.conclusion();
  });
  return refine({std::move(subgoal)},
                [derived = std::move(derived), equation](Resolver& resolve, std::span<const Thm> subproofs) {
                  Thm theorem = subproofs.front();
                  if (equation) {
                    const Thm backwards = Thm::sym(resolve(*equation));
                    theorem = Thm::eq_mp(backwards, coerce(theorem, lhs(backwards)));
                  }
                  for (auto lemma = derived.rbegin(); lemma != derived.rend(); ++lemma) {
                    if (std::ranges::count(theorem.hypotheses(), resolve(lemma->conclusion())) != 0)
                      theorem = Thm::cut(resolve(*lemma), theorem);
                  }
                  return theorem;
                });
}

State State::with_assignment(Assignment assignment) const {
  State next = *this;
  next.assignment_ = std::move(assignment);
  return next;
}

std::pair<State, State::Shelf> State::focus(std::size_t first, std::size_t count) const {
  if (first > goal_count()) throw ProofError("there is no goal number ", first + 1);
  Shelf shelf;
  shelf.after_ = open_;
  for (; first > 0; --first, shelf.after_ = shelf.after_.tail())
    shelf.before_ = shelf.before_.prepend(shelf.after_.head());
  State focused = *this;
  if (count >= shelf.after_.size()) {
    focused.open_ = std::exchange(shelf.after_, {});
  } else {
    std::vector<NodePtr> chosen;
    for (; chosen.size() < count; shelf.after_ = shelf.after_.tail()) chosen.push_back(shelf.after_.head());
    focused.open_ = List<NodePtr>().prepend_all(chosen);
  }
  return {std::move(focused), std::move(shelf)};
}

State State::unfocus(const Shelf& shelf) const {
  State next = *this;
  if (!shelf.after_.empty()) next.open_ = shelf.after_.prepend_all(std::vector(open_.begin(), open_.end()));
  for (const NodePtr& node : shelf.before_) next.open_ = next.open_.prepend(node);
  return next;
}

State State::move_goal(std::size_t from, std::size_t to) const {
  if (std::max(from, to) >= goal_count()) throw ProofError("there is no goal number ", std::max(from, to) + 1);
  std::vector<NodePtr> nodes(open_.begin(), open_.end());
  const NodePtr moved = nodes[from];
  nodes.erase(nodes.begin() + static_cast<std::ptrdiff_t>(from));
  nodes.insert(nodes.begin() + static_cast<std::ptrdiff_t>(to), moved);
  State next = *this;
  next.open_ = List<NodePtr>().prepend_all(nodes);
  return next;
}

bool State::advanced_from(const State& earlier) const {
  return steps_.size() != earlier.steps_.size() || assignment_.count() != earlier.assignment_.count();
}

bool State::same_goals(const State& other) const {
  const bool same_assignment = assignment_.count() == other.assignment_.count();
  return goal_count() == other.goal_count() &&
         std::ranges::equal(open_, other.open_, [&](const NodePtr& a, const NodePtr& b) {
           return (a == b && same_assignment) || a->current(assignment_).same_as(b->current(other.assignment_));
         });
}

State State::credited(const State& earlier, Name author) const {
  std::vector<std::shared_ptr<const Step>> taken;
  std::size_t goals_made = 0;
  const auto* older = &steps_;
  for (; older->size() > earlier.steps_.size(); older = &older->tail()) {
    Step step = *older->head();
    if (!step.author) step.author = author;
    goals_made += step.children.size();
    taken.push_back(std::make_shared<const Step>(std::move(step)));
  }
  if (!roots_.is_same(earlier.roots_) || !older->is_same(earlier.steps_))
    throw ProofError("its result is not a state of the proof that it was given");
  if (goal_count() + taken.size() != earlier.goal_count() + goals_made) throw ProofError("it has lost a goal");
  State next = *this;
  next.steps_ = older->prepend_all(taken);
  return next;
}

std::optional<Name> State::author_of(const Term& hypothesis) const {
  std::optional<Name> author;
  auto next = steps_.begin();
  replay([&](const Thm& proved, std::span<const Thm> subproofs) {
    const Step& step = **next++;
    if (step.author && step.strays(hypothesis, proved, subproofs, assignment_)) author = step.author;
  });
  return author;
}

State State::with_note(Note note) const {
  State next = *this;
  next.notes_ = notes_.prepend(std::move(note));
  return next;
}

Seq<State> State::fail(std::function<Message()> reason) const {
  if (const auto heard = supervision_ ? supervision_->reason.lock() : nullptr) *heard = std::move(reason);
  return {};
}

std::vector<Thm> State::finish() const {
  try {
    return replay(nullptr);
  } catch (const Interrupted&) {
    throw;
  } catch (...) {
    // The fault may have shown far from its step, so look for it only now, when the cost does not matter.
    for (const auto& step : steps_) step->validate_if_credited(assignment_);
    throw;
  }
}

std::vector<Thm> State::replay(const Observer& observer) const {
  Resolver resolve(assignment_);
  std::unordered_map<const Node*, Thm> proved;
  const auto take = [&](const NodePtr& node) {
    auto entry = proved.extract(node.get());
    if (!entry) throw ProofError("a goal is still open: ", node->current(assignment_).statement());
    return std::move(entry.mapped());
  };
  // A goal's step is older than the steps of its subgoals, so newest first is bottom up.
  std::vector<Thm> subproofs;
  for (const auto& step : steps_) {
    checkpoint();
    subproofs.clear();
    std::ranges::transform(step->children, std::back_inserter(subproofs), take);
    const Thm theorem = coerce(step->justification(resolve, subproofs), resolve(step->node->goal.conclusion));
    if (observer) observer(theorem, subproofs);
    proved.emplace(step->node.get(), step->node->close_up(theorem, resolve));
  }
  std::vector<Thm> theorems;
  for (const NodePtr& root : roots_) theorems.push_back(restate(take(root), resolve(root->stated)));
  return theorems;
}

std::optional<Thm> try_prove(const Term& statement, const Tactic& tactic) {
  Seq<State> results = tactic(State::start(statement));
  while (const std::optional<State> state = results.next()) {
    if (state->is_finished()) return state->finish().front();
  }
  return std::nullopt;
}

std::optional<Thm> try_prove_from(std::span<const Term> assumptions, const Term& statement, const Tactic& tactic) {
  const std::optional<Thm> proved = try_prove(make_rule({}, assumptions, statement), tactic);
  return proved ? std::optional(undischarge(*proved, assumptions.size())) : std::nullopt;
}

Thm prove(const Term& statement, const Tactic& tactic) {
  if (std::optional<Thm> theorem = try_prove(statement, tactic)) return *theorem;
  Message message("failed to prove ", statement);
  if (const std::optional<State> state = tactic(State::start(statement)).next()) {
    for (const Goal& goal : state->goals()) message.append("\n  left: ", goal.statement());
  }
  throw ProofError(message);
}

}  // namespace scholium
