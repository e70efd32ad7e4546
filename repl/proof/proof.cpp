#include "repl/proof/proof.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "repl/proof/goal_command.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/seal.hpp"
#include "tactics/logic/variables.hpp"
#include "tactics/theory/fixed.hpp"

namespace scholium {
namespace {

constexpr std::size_t kMostGoalsListed = 10;
/// Each command copies the open levels.
constexpr std::size_t kMostLevels = 500;

void require_room_for_level(std::size_t open_levels) {
  if (open_levels >= kMostLevels) throw ProofError("goals and blocks are nested more than ", kMostLevels, " deep");
}

const char* name_of(Proof::Mode mode) {
  return mode == Proof::Mode::Prove ? "prove" : mode == Proof::Mode::State ? "state" : "chain";
}

const char* expectation_in(Proof::Mode mode) {
  switch (mode) {
    case Proof::Mode::Prove: return "the goal awaits its proof, by apply, by or proof";
    case Proof::Mode::State: return "no goal awaits a proof here; state one with have or show";
    case Proof::Mode::Chain: break;
  }
  return "the chained facts await a goal, such as have or show";
}

std::size_t line_of(const Invocation& call) { return call.source->position(call.keyword.span.begin).line; }

std::string place_in(const Theory& theory, std::size_t line) {
  return "line " + std::to_string(line) + " of " + theory.name().str();
}

std::vector<Thm> taken_for_granted(const Claim& claim, const std::string& label) {
  const Assumption reason = Assumption::make(Assumption::Kind::Sorry, label);
  std::vector<Thm> theorems;
  for (const Term& statement : claim.parted(claim.state.statements()))
    theorems.push_back(Thm::postulate({}, statement, reason));
  return theorems;
}

ProofError unassumed(const Term& hypothesis, const List<State>& finished) {
  for (const State& state : finished.oldest_first()) {
    if (const std::optional<Name> author = state.author_of(hypothesis))
      return ProofError(*author, ": the step is faulty: it assumes ", hypothesis, ", which its goal does not");
  }
  return ProofError("the proof rests on ", hypothesis, ", which the statement does not assume");
}

}  // namespace

Proof::Proof(const Context& outside)
    : outside_(outside.detached()), line_(outside.call != nullptr ? line_of(*outside.call) : 0) {}

Proof Proof::of(const Invocation& call, std::initializer_list<Mode> allowed) {
  const auto* proof = dynamic_cast<const Proof*>(call.state.proof.get());
  if (proof == nullptr) throw ProofError("no proof is open");
  if (std::ranges::find(allowed, proof->mode) == allowed.end()) {
    throw ProofError("\"", call.keyword.text, "\" cannot stand here: ", expectation_in(proof->mode));
  }
  return *proof;
}

Toplevel Proof::toplevel() && {
  Theory theory = outside_.theory();
  return {std::move(theory), std::make_shared<const Proof>(std::move(*this))};
}

Theory Proof::admit() const {
  Proof outermost = *this;
  outermost.levels_.erase(outermost.levels_.begin() + 1, outermost.levels_.end());
  std::vector<Thm> theorems =
      taken_for_granted(outermost.claim(), "a failed proof at " + place_in(outside_.theory(), line_));
  return std::move(outermost).leave_goal(std::move(theorems), true, nullptr).theory;
}

Scope Proof::scope() const {
  const State& state = claim().state;
  return mode != Mode::Prove || state.is_finished() ? level().context.scope
                                                    : scope_of_goal(level().context.scope, state.goal());
}

ProofView Proof::view(const PrintOptions& options, std::size_t most_goals) const {
  const Scope& names = level().context.scope;
  const State& state = claim().state;
  ProofView shown{name_of(mode), {}, state.goal_count(), {}, {}};
  const Facts* current = mode == Mode::State ? level().context.facts.find("this") : &chained;
  for (const Fact& fact : current != nullptr ? *current : Facts())
    shown.facts.push_back(print_term(names, fact.statement(), options));
  shown.goals = print_goals(names, state.focus(0, most_goals).first.goals(), options);
  for (const State::Note& note :
       claim().choice ? notes_since(claim().choice->before, state) : std::vector<State::Note>()) {
    if (note.kind == State::Note::Kind::Stuck) shown.remarks.push_back(print_message(scope(), note.text(), options));
  }
  const State& outermost = levels_.front().claim->state;
  for (const Term& statement : outermost.with_assignment({}).statements()) {
    for (const Term& unknown : unknowns_in(statement)) {
      const Term value = outermost.assignment()(unknown);
      shown.unknowns.emplace_back("?" + unknown.name().str(),
                                  is_unknown(value) ? "" : print_term(names, value, options));
    }
  }
  return shown;
}

Context Proof::context(const Invocation* call) const {
  return attached(levels_.empty() ? outside_ : level().context, call);
}

std::size_t Proof::goal_position() const {
  std::size_t position = levels_.size() - 1;
  while (!levels_[position].claim) --position;
  return position;
}

void Proof::open_goal(const Context& context, Block block, State state, Continuation then) {
  std::optional<JointGoal> joint;
  if (state.goal_count() > 1) {
    const State whole = State::start(make_conj(state.statements()), state.supervision());
    state = split_conjunction(whole, state.goal_count());
    joint = {whole, state};
  }
  require_room_for_level(levels_.size());
  levels_.push_back({Level::Kind::Goal, context.detached(), std::move(block),
                     Claim{std::move(state), std::move(joint), std::make_shared<const Continuation>(std::move(then))}});
  mode = Mode::Prove;
}

void Proof::open_block(Level::Kind kind) {
  require_room_for_level(levels_.size());
  levels_.push_back({kind, level().context});
  level().context.facts.erase("this");
  mode = Mode::State;
  chained.clear();
}

Level Proof::close_level() {
  Level closed = std::move(levels_.back());
  levels_.pop_back();
  return closed;
}

Toplevel Proof::finish_goal(Invocation& call) && {
  std::vector<Thm> theorems = claim().parted(claim().state.finish());
  return std::move(*this).leave_goal(std::move(theorems), false, &call);
}

Toplevel Proof::skip_goal(Invocation& call) && {
  std::vector<Thm> theorems = taken_for_granted(claim(), place_in(outside_.theory(), line_of(call)));
  return std::move(*this).leave_goal(std::move(theorems), true, &call);
}

Toplevel Proof::leave_goal(std::vector<Thm> theorems, bool is_skipped, Invocation* call) && {
  Level goal = close_level();
  const State& state = goal.claim->state;
  if (!is_skipped) finished = finished.prepend(state);
  goal.block.resolve(state.assignment());
  std::vector<Thm> derivations;
  if (levels_.empty()) {
    for (Thm& theorem : theorems) {
      theorem = with_claims_settled(goal.block.discharged(theorem));
      for (const Term& hypothesis : assumptions_of(theorem)) {
        if (std::ranges::count(outside_.theory().get<Fixed>().hypotheses, hypothesis) == 0)
          throw unassumed(hypothesis, finished);
      }
    }
    if (call != nullptr && records) {
      // The theory is to keep the theorems, and not the record of their inferences.
      call->stop_recording();
      derivations = theorems;
    }
    for (Thm& theorem : theorems) {
      if (call != nullptr && !call->settings.is_rerun && theorem.inference() != nullptr) theorem = sealed(theorem);
    }
    if (call != nullptr) call->proved(theorems);
  }
  mode = Mode::State;
  chained.clear();
  return (*goal.claim->then)(std::move(*this), {std::move(theorems), std::move(goal.block), state.assignment(),
                                                is_skipped, call, std::move(derivations)});
}

const Facts& Proof::current_facts() const {
  const Facts* facts = level().context.facts.find("this");
  if (facts == nullptr) throw ProofError("there is no fact just before this to go on from");
  return *facts;
}

void Proof::establish(const Context& context, const Facts& facts) {
  level().context = context.detached();
  level().context.facts.set("this", facts);
}

void Proof::solve_subgoal(const Thm& theorem) {
  const std::size_t position = goal_position();
  Block blocks;
  for (std::size_t inner = position + 1; inner < levels_.size(); ++inner) blocks.extend(levels_[inner].block);
  State& state = claim().state;
  std::optional<State> solved = blocks.solve_goal(state, theorem, fixed_types(levels_[position].context));
  if (!solved) {
    throw ProofError("this fits no pending goal. With what the block assumes, it shows\n  ",
                     blocks.discharged(theorem).conclusion(), "\n",
                     state.is_finished() ? "but no goal is left" : "The goals are:", list_goals(state));
  }
  state = *std::move(solved);
}

std::optional<JointGoal> joint_goal(const Context& context) {
  const auto* proof = context.call != nullptr ? dynamic_cast<const Proof*>(context.call->state.proof.get()) : nullptr;
  return proof != nullptr ? proof->claim().joint : std::nullopt;
}

Context attached(Context context, const Invocation* call) {
  context.call = call;
  context.scope.uses = call != nullptr ? call->markup() : nullptr;
  context.scope.caveats = call != nullptr ? call->caveats() : nullptr;
  return context;
}

FixedTypes fixed_types(const Context& context) {
  return [fixed = context.scope.type_variables](Type variable) {
    return is_unknown(variable) || fixed.contains(variable.name());
  };
}

Message list_goals(const State& state) {
  Message list;
  std::size_t number = 0;
  for (const Goal& goal : state.focus(0, kMostGoalsListed).first.goals())
    list.append("\n ", ++number, ". ", goal.statement());
  if (number < state.goal_count()) list.append("\n and ", state.goal_count() - number, " more");
  return list;
}

std::vector<State::Note> notes_since(const State& earlier, const State& state) {
  std::vector<State::Note> notes;
  for (auto note = state.notes().begin(); earlier.notes().size() + notes.size() < state.notes().size(); ++note)
    notes.push_back(*note);
  std::ranges::reverse(notes);
  return notes;
}

State start_state(const Context& context, std::span<const Term> statements) {
  const bool validate = context.call != nullptr && context.call->settings.validate;
  return State::start(statements, std::make_shared<Supervision>(Supervision{validate}));
}

Toplevel open_proof(const Context& context, std::span<const Term> statements, AfterProof after) {
  Context inner = context;
  for (const Term& statement : statements) inner.scope.fix_all_in(statement);
  if (statements.size() == 1) inner.scope.abbreviations.set("thesis", statements.front());
  Proof proof(context);
  proof.open_goal(inner, {}, start_state(context, statements),
                  [after = std::move(after)](const Proof& rest, const Outcome& outcome) {
                    return Toplevel(after(rest.context(outcome.call), outcome.theorems));
                  });
  return std::move(proof).toplevel();
}

}  // namespace scholium
