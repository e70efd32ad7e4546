// The statements that open a proof within a proof: have, show, obtain, consider and subgoal.

#include <algorithm>
#include <array>
#include <utility>

#include "repl/commands/proof_commands.hpp"
#include "repl/proof/proof.hpp"
#include "repl/proof/statement.hpp"
#include "tactics/goals/rearrange.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {
namespace {

using Mode = Proof::Mode;

enum class Purpose : std::uint8_t { Have, Show };

Proof stating_proof(const Invocation& call) { return Proof::of(call, {Mode::State, Mode::Chain}); }

/// A `show` that fits no goal is reported where it is stated, and not after its proof.
void try_out(Proof proof, const Block& block, const std::vector<Term>& statements) {
  static const Assumption granted = Assumption::make(Assumption::Kind::Sorry, "a statement that is tried out");
  const FixedTypes is_fixed = fixed_types(proof.level().context);
  for (const Term& statement : statements)
    proof.solve_subgoal(block.exported(Thm::postulate({}, statement, granted), is_fixed));
}

Toplevel after_local_goal(Proof proof, const Outcome& outcome, const Clauses& conclusions, Purpose purpose) {
  Context context = proof.context(outcome.call);
  std::vector<Thm> results;
  for (const Thm& theorem : outcome.theorems) {
    results.push_back(outcome.block.exported(theorem, fixed_types(context)));
    if (purpose == Purpose::Show) proof.solve_subgoal(results.back());
  }
  const Facts facts = note_clauses(context, conclusions, results);
  bind_dots(context.scope, facts);
  proof.establish(context, facts);
  return std::move(proof).toplevel();
}

Toplevel state_goal(Proof proof, Invocation& call, Purpose purpose) {
  Context inner = proof.context(&call);
  Clauses conclusions = read_clauses(call.args);
  Clauses conditions = call.args.accept("if") || call.args.accept("when") ? read_clauses(call.args) : Clauses();
  const std::vector<Variable> variables = read_for_variables(inner.scope, call.args);

  Block block;
  for (const Serial serial : fix_locals(inner.scope, variables)) block.fix(serial);
  Scope& outer = proof.level().context.scope;
  for (const auto& [name, value] : elaborate(inner.scope, std::array{&conditions, &conclusions}))
    outer.abbreviations.set(name, value);
  const std::vector<Term> statements = propositions_of(conclusions);
  const std::vector<Term> parameters = typed_variables(inner.scope, variables);
  for (const Term& statement : statements)
    adopt_variables(outer, make_rule(parameters, propositions_of(conditions), statement));
  if (!conditions.empty()) inner.facts.set("that", assume_clauses(inner, block, conditions));
  bind_thesis(inner.scope, statements.back());
  if (purpose == Purpose::Show) try_out(proof, block, statements);

  proof.open_goal(inner, std::move(block), start_state(inner, statements),
                  [conclusions = std::move(conclusions), purpose](Proof rest, const Outcome& outcome) {
                    return after_local_goal(std::move(rest), outcome, conclusions, purpose);
                  });
  return std::move(proof).toplevel();
}

/// `hence` and `thus`.
Toplevel chain_and_state(Invocation& call, Purpose purpose) {
  Proof proof = Proof::of(call, {Mode::State});
  proof.chained = proof.current_facts();
  return state_goal(std::move(proof), call, purpose);
}

/// Goes on from `⋀thesis. alternatives ⟹ thesis`.
using AfterElimination = std::function<void(Proof& proof, const Thm& rule, const Invocation* call)>;

Toplevel prove_elimination(Proof proof, const Invocation& call, std::span<const Alternative> alternatives,
                           AfterElimination after) {
  Context inner = proof.context(&call);
  Block block;
  const Term thesis = fresh_local("thesis", Type::boolean());
  State state = begin_elimination(inner, block, alternatives, thesis);
  proof.open_goal(inner, std::move(block), std::move(state),
                  [thesis, after = std::move(after)](Proof rest, const Outcome& outcome) {
                    after(rest, generalize(thesis, outcome.block.discharged(outcome.theorems.front())), outcome.call);
                    return std::move(rest).toplevel();
                  });
  return std::move(proof).toplevel();
}

Toplevel obtain(Invocation& call) {
  Proof proof = stating_proof(call);
  Context reading = proof.context(&call);
  Alternative alternative = read_alternative(reading.scope, call.args);
  Scope with_witnesses = elaborate(reading.scope, alternative);
  proof.level().context = reading.detached();
  const auto suppose = [alternative, with_witnesses](Proof& rest, const Thm& existence, const Invocation* now) {
    rest.level().context.scope = with_witnesses;
    Context context = rest.context(now);
    std::vector<Thm> theorems =
        rest.level().block.obtain(alternative.witnesses, propositions_of(alternative.clauses), existence);
    std::ranges::transform(theorems, theorems.begin(), as_rule);
    const Facts facts = note_clauses(context, alternative.clauses, theorems);
    bind_dots(context.scope, facts);
    rest.establish(context, facts);
  };
  return prove_elimination(std::move(proof), call, {&alternative, 1}, suppose);
}

Toplevel consider(Invocation& call) {
  Proof proof = stating_proof(call);
  Context reading = proof.context(&call);
  std::vector<Alternative> alternatives =
      call.args.separated("|", [&] { return read_alternative(reading.scope, call.args); });
  for (Alternative& alternative : alternatives) elaborate(reading.scope, alternative);
  proof.level().context = reading.detached();
  const auto note = [names = case_names_of(alternatives)](Proof& rest, const Thm& rule, const Invocation* now) {
    Context context = rest.context(now);
    Fact fact(as_rule(rule));
    fact.case_names = names;
    context.note({}, {fact});
    rest.establish(context, {fact});
  };
  return prove_elimination(std::move(proof), call, alternatives, note);
}

/// Renames the parameters of the first goal as `for x _ z` or `for … y z` says.
State name_parameters(const State& state, Args& args) {
  const Args start = args;
  if (!args.accept("for")) return state;
  const bool names_last = args.accept("…") || args.accept("...");
  std::vector<Name> names;
  do names.emplace_back(args.accept("_") ? "" : args.name("a variable").text);
  while (!args.at_end());
  const std::size_t count = state.goal().parameters.size();
  if (names.size() > count)
    throw SourceError(args.span_since(start), "the goal has only ", count, count == 1 ? " parameter" : " parameters");
  return rename_parameters(state, names_last ? count - names.size() : 0, names);
}

Toplevel subgoal(Invocation& call) {
  Proof proof = Proof::of(call, {Mode::Prove});
  State& outer = proof.claim().state;
  if (outer.is_finished()) throw ProofError("no goal is left");
  const Binding binding = call.args.at("premises") ? Binding() : call.args.binding();
  if (!binding.empty()) call.args.accept(":");
  const std::optional<Binding> premises =
      call.args.accept("premises") ? std::optional(call.args.binding()) : std::nullopt;
  outer = name_parameters(outer, call.args);

  const Goal goal = outer.goal();
  Context inner = proof.context(&call);
  inner.scope = scope_of_goal(inner.scope, goal);
  Block block;
  for (const Term& parameter : goal.parameters.oldest_first()) block.fix(parameter.serial());
  if (premises) {
    Facts facts;
    for (const Term& assumed : goal.assumptions) facts.emplace_back(as_rule(block.assume(assumed)));
    inner.facts.set("prems", note_facts(inner, *premises, std::move(facts)));
  }
  const Term statement = premises ? goal.conclusion : make_rule({}, goal.assumptions, goal.conclusion);
  bind_thesis(inner.scope, statement);
  State state = start_state(inner, {&statement, 1}).with_assignment(outer.assignment());
  proof.open_goal(inner, std::move(block), std::move(state),
                  [binding, goal, has_premises = premises.has_value()](Proof rest, const Outcome& outcome) {
                    Thm theorem = outcome.theorems.front();
                    if (!binding.empty()) {
                      Context context = rest.context(outcome.call);
                      note_facts(context, binding, {outcome.block.exported(theorem, fixed_types(context))});
                      rest.level().context = context.detached();
                    }
                    for (std::size_t i = 0; !has_premises && i < goal.assumptions.size(); ++i)
                      theorem = undischarge(theorem);
                    rest.claim().state = rest.claim().state.with_assignment(outcome.assignment).close(theorem);
                    rest.claim().choice = nullptr;
                    rest.mode = Mode::Prove;
                    return std::move(rest).toplevel();
                  });
  return std::move(proof).toplevel();
}

}  // namespace

void register_local_goal_commands(Registry& registry) {
  constexpr CommandKind kGoal = CommandKind::ProofGoal;
  registry.add_command({"have", "States a local fact.", "have le: \"x ≤ y\" if \"x < y\" for x y"}, kGoal,
                       [](Invocation& call) { return state_goal(stating_proof(call), call, Purpose::Have); });
  registry.add_command({"show", "States a local fact that solves a pending goal.", "show ?thesis"}, kGoal,
                       [](Invocation& call) { return state_goal(stating_proof(call), call, Purpose::Show); });
  registry.add_command({"hence", "Short for then have.", "hence \"x ≠ y\""}, kGoal,
                       [](Invocation& call) { return chain_and_state(call, Purpose::Have); });
  registry.add_command({"thus", "Short for then show.", "thus ?case"}, kGoal,
                       [](Invocation& call) { return chain_and_state(call, Purpose::Show); });
  registry.add_command({"obtain", "Names something that is proved to exist.", "obtain m where \"n = Suc m\""}, kGoal,
                       obtain);
  registry.add_command({"consider", "States that one of some cases holds, as a rule for the method cases.",
                        "consider (zero) \"n = 0\" | (more) m where \"n = Suc m\""},
                       kGoal, consider);
  registry.add_command({"subgoal", "Proves the first goal by itself.", "subgoal premises prems for x y"}, kGoal,
                       subgoal);
}

}  // namespace scholium
