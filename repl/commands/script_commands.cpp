// The commands that run methods on a goal, from `apply` to `qed`.

#include <algorithm>
#include <memory>
#include <optional>
#include <string>
#include <utility>

#include "repl/commands/proof_commands.hpp"
#include "repl/proof/method.hpp"
#include "repl/proof/proof.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/hoare/wp_rules.hpp"
#include "tactics/structured/case.hpp"

namespace scholium {
namespace {

using Mode = Proof::Mode;

/// A method as it was written, ready to run.
struct Step {
  std::string text;
  Tactic tactic;
  CaseOutlet cases;
  Theory theory;
};

Step named_step(const Context& context, const char* name, const Facts& chained) {
  return {name, read_method(context, name)(chained), nullptr, context.theory()};
}

/// What a message calls the method that is next: its name, unless it is made of several.
std::string method_title(Args args) {
  if (!args.at("(")) return args.peek().text;
  Args inside = args.bracketed();
  const Args first = inside.until({",", ";", "|"});
  return inside.at_end() && first.at_name() ? first.peek().text : "the method";
}

Step read_step(Invocation& call, const Context& context, const Facts& chained) {
  const CaseOutlet cases = std::make_shared<std::vector<Case>>();
  return {method_title(call.args), read_method(context, call.args, cases)(chained), cases, context.theory()};
}

/// `headline`, and then the goals of `state` with all that is known of why they stay.
ProofError failure(const std::string& headline, const State& state, const FailureListener& listener,
                   const Facts& chained = {}) {
  Message message(headline, list_goals(state));
  if (!chained.empty()) message.append("\nusing:");
  for (const Fact& fact : chained) message.append("\n    ", fact.statement());
  bool is_explained = false;
  for (const State::Note& note : state.notes().oldest_first()) {
    if (note.kind != State::Note::Kind::Stuck) continue;
    if (const Message reason = note.text(); !reason.empty()) message.append("\n", reason);
    is_explained = true;
  }
  // The listener may have heard of another attempt than the one whose goals are shown.
  if (const Message reason = is_explained ? Message() : listener.latest(); !reason.empty())
    message.append("\n", reason);
  return ProofError(message);
}

ProofError failure(const Step& step, const State& state, const FailureListener& listener, const Facts& chained) {
  if (state.is_finished()) return ProofError("no goal is left for ", step.text);
  return failure(step.text + " fails on:", state, listener, chained);
}

ProofError unfinished(const State& state, const FailureListener& listener) {
  const std::size_t count = state.goal_count();
  return failure(
      "the proof is not finished; " + (count == 1 ? "1 goal is" : std::to_string(count) + " goals are") + " left:",
      state, listener);
}

/// Why a step that fails here may have work to do in seL4, whose `wp` stops earlier and whose `do` needs tidying.
std::optional<Message> excuse(const Step& step, const State& state) {
  const bool is_about_program =
      !state.is_finished() && step.theory.get<WpRules>().concludes_judgement(state.goal().conclusion);
  if (is_about_program) {
    const bool tidies = step.text == "simp" || step.text == "clarsimp" || step.text == "wpfix";
    return tidies ? std::optional(Message(step.text, " finds nothing to tidy in this goal")) : std::nullopt;
  }
  const auto ran_ahead = [](const State::Note& note) { return note.kind == State::Note::Kind::RanAhead; };
  if (std::ranges::none_of(state.notes(), ran_ahead) || !(state.is_finished() || step.text.starts_with("wp")))
    return std::nullopt;
  return Message("wp has left nothing for ", step.text, " to do");
}

/// A step that has an excuse is passed over with a warning.
Seq<State> run_or_skip(const Step& step, const State& state) {
  Seq<State> results = step.tactic(state);
  const std::optional<Message> reason = results.empty() ? excuse(step, state) : std::nullopt;
  if (!reason) return results;
  return state.with_note({State::Note::Kind::Warning, [reason] { return *reason; }});
}

/// Makes `next` the state of the innermost goal, and shows what it has to say.
void advance(Proof& proof, State next, const Invocation& call) {
  for (const State::Note& note : notes_since(proof.claim().state, next)) {
    if (note.kind == State::Note::Kind::Output) call.output(note.text());
    if (note.kind == State::Note::Kind::Warning) call.warn(call.keyword.span, note.text());
  }
  proof.claim().state = std::move(next);
  proof.claim().choice = nullptr;
}

void run_step(Proof& proof, const Step& step, const Invocation& call) {
  const State before = proof.claim().state;
  const FailureListener listener(before);
  std::optional<State> after = run_or_skip(step, before).next();
  if (!after) throw failure(step, before, listener, proof.chained);
  advance(proof, *std::move(after), call);
  proof.claim().choice = std::make_shared<const Claim::Choice>(Claim::Choice{step.tactic, before, 1});
  proof.chained.clear();
  if (!step.cases) return;
  for (const Case& named : *step.cases)
    proof.level().context.cases.set(named.name, std::make_shared<const Case>(named));
}

/// Ends the goal by the first results of the two steps that leave only what holds by assumption.
Toplevel close_goal(Proof proof, const Step& first, const std::optional<Step>& second, Invocation& call) {
  const State start = proof.claim().state;
  const FailureListener listener(start);
  std::optional<State> after_first;
  std::optional<State> after_both;
  Seq<State> finished = (second ? run_or_skip(first, start) : first.tactic(start))
                            .flat_map([&](const State& state) {
                              if (!after_first) after_first = state;
                              return second ? run_or_skip(*second, state) : Seq<State>(state);
                            })
                            .flat_map([&](const State& state) {
                              if (!after_both) after_both = state;
                              return state.is_finished() ? Seq<State>(state) : on_each_goal(assumption)(state);
                            });
  if (std::optional<State> end = finished.next()) {
    advance(proof, *std::move(end), call);
    return std::move(proof).finish_goal(call);
  }
  if (after_both) {
    advance(proof, *after_both, call);
    throw unfinished(*after_both, listener);
  }
  throw after_first ? failure(*second, *after_first, listener, {}) : failure(first, start, listener, proof.chained);
}

Toplevel apply(Invocation& call, Mode mode) {
  Proof proof = Proof::of(call, {mode});
  run_step(proof, read_step(call, proof.context(&call), proof.chained), call);
  return std::move(proof).toplevel();
}

Toplevel by(Invocation& call) {
  Proof proof = Proof::of(call, {Mode::Prove});
  const Context context = proof.context(&call);
  const Step first = read_step(call, context, proof.chained);
  const std::optional<Step> second = call.args.at_end() ? std::nullopt : std::optional(read_step(call, context, {}));
  return close_goal(std::move(proof), first, second, call);
}

Toplevel by_method(Invocation& call, const char* name) {
  Proof proof = Proof::of(call, {Mode::Prove});
  const Step step = named_step(proof.context(&call), name, proof.chained);
  return close_goal(std::move(proof), step, std::nullopt, call);
}

Toplevel done(Invocation& call) {
  Proof proof = Proof::of(call, {Mode::Prove});
  const State& state = proof.claim().state;
  if (!state.is_finished()) throw unfinished(state, FailureListener(state));
  return std::move(proof).finish_goal(call);
}

Toplevel sorry(Invocation& call) {
  Proof proof = Proof::of(call, {Mode::Prove});
  call.report_sorry();
  return std::move(proof).skip_goal(call);
}

Toplevel open_body(Invocation& call) {
  Proof proof = Proof::of(call, {Mode::Prove});
  const Context context = proof.context(&call);
  run_step(
      proof,
      call.args.at_end() ? named_step(context, "standard", proof.chained) : read_step(call, context, proof.chained),
      call);
  proof.open_block(Level::Kind::Body);
  return std::move(proof).toplevel();
}

Toplevel qed(Invocation& call) {
  Proof proof = Proof::of(call, {Mode::State});
  if (proof.close_level().kind != Level::Kind::Body) throw ProofError("a block is still open; close it with }");
  const Step step =
      call.args.at_end() ? Step{"qed", succeed(), nullptr, call.theory()} : read_step(call, proof.context(&call), {});
  return close_goal(std::move(proof), step, std::nullopt, call);
}

Toplevel back(Invocation& call) {
  Proof proof = Proof::of(call, {Mode::Prove});
  if (!proof.claim().choice) throw ProofError("back must follow apply");
  Claim::Choice choice = *proof.claim().choice;
  Seq<State> results = choice.tactic(choice.before);
  for (std::size_t i = 0; i < choice.taken; ++i) results.next();
  std::optional<State> next = results.next();
  if (!next) throw ProofError("the last method has no further result");
  proof.claim().state = choice.before;
  advance(proof, *std::move(next), call);
  ++choice.taken;
  proof.claim().choice = std::make_shared<const Claim::Choice>(std::move(choice));
  return std::move(proof).toplevel();
}

Toplevel move_goal(Invocation& call, bool to_front) {
  Proof proof = Proof::of(call, {Mode::Prove});
  const State& state = proof.claim().state;
  const std::size_t number = to_front || call.args.at_number() ? call.args.number() : 1;
  if (number == 0 || number > state.goal_count()) throw ProofError("there is no goal number ", number);
  advance(proof, state.move_goal(number - 1, to_front ? 0 : state.goal_count() - 1), call);
  return std::move(proof).toplevel();
}

/// The word `name`, with `arguments` after it.
Args call_of(const char* name, Args arguments) {
  std::vector<Token> tokens{{Token::Kind::Name, name, arguments.span(), {}}};
  do tokens.push_back(arguments.next());
  while (tokens.back().kind != Token::Kind::End);
  return Args(std::move(tokens));
}

Toplevel unfolding(Invocation& call) {
  Proof proof = Proof::of(call, {Mode::Prove});
  const MethodEntry* unfold = call.registry.find_method("unfold");
  if (unfold == nullptr) throw ProofError("unfolding needs the method unfold");
  Context context = proof.context(&call);
  do {
    const Args equations = call.args.until({"and"});
    MethodArgs args(equations, context);
    const Method method = unfold->read(args);
    args.expect_end();
    if (std::optional<State> next = method()(proof.claim().state).next()) advance(proof, *std::move(next), call);
    if (!proof.chained.empty())
      proof.chained = apply_attributes(context, std::vector{call_of("unfolded", equations)}, proof.chained);
  } while (call.args.accept("and"));
  return std::move(proof).toplevel();
}

}  // namespace

void register_script_commands(Registry& registry) {
  using enum CommandKind;
  registry.add_command({"apply", "Runs a method on the goals.", "apply (rule conjI)"}, ProofStep,
                       [](Invocation& call) { return apply(call, Mode::Prove); });
  registry.add_command({"apply_end", "Runs a method on the goals that qed is to close.", "apply_end simp"}, ProofStep,
                       [](Invocation& call) { return apply(call, Mode::State); });
  registry.add_command({"back", "Takes the next result of the last method.", "back"}, ProofStep, back);
  registry.add_command({"prefer", "Moves a goal to the front.", "prefer 2"}, ProofStep,
                       [](Invocation& call) { return move_goal(call, true); });
  registry.add_command({"defer", "Moves a goal, by default the first, to the end.", "defer"}, ProofStep,
                       [](Invocation& call) { return move_goal(call, false); });
  registry.add_command({"unfolding", "Rewrites the goals and the chained facts.", "unfolding f_def"}, ProofStep,
                       unfolding);
  registry.add_command(
      {"proof", "Runs a method, by default standard, and opens a structured proof.", "proof (induction xs)"}, ProofStep,
      open_body);
  registry.add_command({"qed", "Closes a structured proof, with a method for the goals left.", "qed simp_all"},
                       ProofEnd, qed);
  registry.add_command({"by", "Proves the goal by one or two methods.", "by (induction xs) auto"}, ProofEnd, by);
  registry.add_command({".", "Proves the goal by the chained facts themselves.", "finally show ?thesis ."}, ProofEnd,
                       [](Invocation& call) { return by_method(call, "this"); });
  registry.add_command({"..", "Proves the goal by one standard rule.", "from a b show \"A ∧ B\" .."}, ProofEnd,
                       [](Invocation& call) { return by_method(call, "standard"); });
  registry.add_command({"done", "Ends a script that has left no goal.", "done"}, ProofEnd, done);
  registry.add_command({"sorry", "Takes the goal for granted; all that uses it is only admitted.", "sorry"}, ProofEnd,
                       sorry);
  registry.add_command({"oops", "Abandons the whole proof.", "oops"}, ProofAbort,
                       [](Invocation& call) { return Toplevel(call.theory()); });
}

}  // namespace scholium
