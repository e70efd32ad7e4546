// The commands that name facts within a proof and pass them on to the next step.

#include <algorithm>
#include <utility>

#include "repl/commands/proof_commands.hpp"
#include "repl/proof/proof.hpp"
#include "repl/proof/statement.hpp"
#include "tactics/structured/calculation.hpp"

namespace scholium {
namespace {

using Mode = Proof::Mode;

Toplevel chain(Proof proof, const Facts& facts) {
  proof.chained = facts;
  proof.mode = Mode::Chain;
  return std::move(proof).toplevel();
}

Toplevel note(Invocation& call) {
  Proof proof = Proof::of(call, {Mode::State});
  Context context = proof.context(&call);
  const Facts facts = read_notes(context, call.args);
  proof.establish(context, facts);
  return std::move(proof).toplevel();
}

Toplevel chain_from(Invocation& call, bool with_this) {
  Proof proof = Proof::of(call, {Mode::State});
  Context context = proof.context(&call);
  Facts facts = read_notes(context, call.args);
  if (with_this) std::ranges::copy(proof.current_facts(), std::back_inserter(facts));
  proof.establish(context, facts);
  return chain(std::move(proof), facts);
}

Toplevel chain_this(Invocation& call) {
  const Proof proof = Proof::of(call, {Mode::State});
  return chain(proof, proof.current_facts());
}

Toplevel supply(Invocation& call, bool chains) {
  Proof proof = Proof::of(call, {Mode::Prove});
  Context context = proof.context(&call);
  const Facts facts = read_notes(context, call.args);
  if (chains) std::ranges::copy(facts, std::back_inserter(proof.chained));
  proof.level().context = context.detached();
  return std::move(proof).toplevel();
}

/// The calculation after `this` is joined to it.
using Extension = Facts (*)(const Context& context, const Facts& calculation, const Facts& current, Args& args);

Facts collect(const Context&, const Facts& calculation, const Facts& current, Args&) {
  Facts all = calculation;
  all.insert(all.end(), current.begin(), current.end());
  return all;
}

Facts by_transitivity(const Context& context, const Facts& calculation, const Facts& current, Args& args) {
  const Facts all = collect(context, calculation, current, args);
  if (args.at("(")) {
    Args rules = args.bracketed();
    const std::optional<Thm> result = continue_calculation(theorems_of(read_facts(context, rules)), theorems_of(all));
    rules.expect_end();
    if (result) return {*result};
  } else if (calculation.size() == 1) {
    // Of an overloaded fact, such as add.commute, the instance that fits is meant.
    for (const Fact& step : current) {
      if (const std::optional<Thm> result = continue_calculation(context.theory(), calculation.front().thm, step.thm))
        return {*result};
    }
  }
  Message message("no rule of transitivity joins these:");
  for (const Fact& fact : all) message.append("\n  ", fact.statement());
  throw ProofError(message);
}

CommandFunction calculating(Extension extend, bool is_last) {
  return [extend, is_last](Invocation& call) {
    Proof proof = Proof::of(call, {Mode::State});
    Context context = proof.context(&call);
    std::optional<Facts>& calculation = proof.level().calculation;
    if (is_last && !calculation) throw ProofError("there is no calculation to end; begin one with also or moreover");
    const Facts result =
        calculation ? extend(context, *calculation, proof.current_facts(), call.args) : proof.current_facts();
    calculation = is_last ? std::nullopt : std::optional(result);
    context.note("calculation", result);
    if (extend == by_transitivity) bind_dots(context.scope, result);
    proof.establish(context, is_last ? result : proof.current_facts());
    return is_last ? chain(std::move(proof), result) : std::move(proof).toplevel();
  };
}

}  // namespace

void register_chaining_commands(Registry& registry) {
  constexpr CommandKind kStep = CommandKind::ProofStep;
  registry.add_command({"note", "Names facts, and makes them the current ones.", "note both = a b"}, kStep, note);
  registry.add_command({"then", "Passes the current facts to the next goal.", "then show ?thesis"}, kStep, chain_this);
  registry.add_command({"from", "Passes facts to the next goal.", "from a b have \"C\""}, kStep,
                       [](Invocation& call) { return chain_from(call, false); });
  registry.add_command({"with", "Passes facts and the current ones to the next goal.", "with a show ?case"}, kStep,
                       [](Invocation& call) { return chain_from(call, true); });
  registry.add_command({"using", "Passes facts to the next method.", "using assms"}, kStep,
                       [](Invocation& call) { return supply(call, true); });
  registry.add_command({"supply", "Names or declares facts for the rest of a script.", "supply f_def[simp]"}, kStep,
                       [](Invocation& call) { return supply(call, false); });
  registry.add_command({"also", "Joins the current fact to the calculation, by transitivity.", "also have \"… ≤ c\""},
                       kStep, calculating(by_transitivity, false));
  registry.add_command({"finally", "As also, and passes the result to the next goal.", "finally show ?thesis ."}, kStep,
                       calculating(by_transitivity, true));
  registry.add_command({"moreover", "Adds the current facts to those collected.", "moreover have \"B\""}, kStep,
                       calculating(collect, false));
  registry.add_command({"ultimately", "As moreover, and passes all to the next goal.", "ultimately show ?thesis"},
                       kStep, calculating(collect, true));
}

}  // namespace scholium
