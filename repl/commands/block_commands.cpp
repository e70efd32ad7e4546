// The commands that open, close and add to the blocks of a structured proof.

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "repl/commands/proof_commands.hpp"
#include "repl/proof/pattern.hpp"
#include "repl/proof/proof.hpp"
#include "repl/proof/statement.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/structured/case.hpp"

namespace scholium {
namespace {

/// A command that changes the innermost context and block, and may establish facts.
using Addition = std::function<std::optional<Facts>(Context& context, Block& block, Args& args)>;

CommandFunction adding(Addition add) {
  return [add = std::move(add)](Invocation& call) {
    Proof proof = Proof::of(call, {Proof::Mode::State});
    Context context = proof.context(&call);
    if (const std::optional<Facts> facts = add(context, proof.level().block, call.args)) {
      bind_dots(context.scope, *facts);
      context.facts.set("this", *facts);
    }
    proof.level().context = context.detached();
    return std::move(proof).toplevel();
  };
}

std::optional<Facts> fix(Context& context, Block& block, Args& args) {
  for (const Serial serial : fix_locals(context.scope, read_variables(context.scope, args))) block.fix(serial);
  return std::nullopt;
}

/// `"B x" if "A x" for x`, read as `⋀x. A x ⟹ B x`.
Clauses read_rules(Scope& scope, Args& args) {
  Clauses clauses = read_clauses(args);
  Clauses conditions = args.accept("if") ? read_clauses(args) : Clauses();
  const std::vector<Variable> variables = read_for_variables(scope, args);
  Scope inner = scope;
  fix_locals(inner, variables);
  for (const auto& [name, value] : elaborate(inner, std::array{&conditions, &clauses}))
    scope.abbreviations.set(name, value);
  for (Clause& clause : clauses) {
    for (Term& proposition : clause.propositions) {
      proposition = make_rule(typed_variables(inner, variables), propositions_of(conditions), proposition);
    }
  }
  return clauses;
}

Addition supposing(Thm (Block::*suppose)(const Term&)) {
  return [suppose](Context& context, Block& block, Args& args) {
    const Clauses clauses = read_rules(context.scope, args);
    for (const Term& proposition : propositions_of(clauses)) context.scope.fix_all_in(proposition);
    return assume_clauses(context, block, clauses, suppose);
  };
}

std::optional<Facts> define(Context& context, Block& block, Args& args) {
  const std::vector<Variable> variables = read_variables(context.scope, args);
  args.expect("where");
  std::vector<Serial> undefined = fix_locals(context.scope, variables);
  Facts all;
  for (Clause& clause : read_rules(context.scope, args)) {
    for (std::size_t i = 0; i < clause.texts.size(); ++i) {
      const Span span = clause.texts[i].proposition.span();
      const Thm definition = suppose_definition(block, clause.propositions[i], span);
      const Term defined = head_of(definition.conclusion().left());
      if (std::erase(undefined, defined.serial()) == 0)
        throw SourceError(span, "this must define one of the new variables, each once");
      context.scope.fix_all_in(definition.hypotheses().front());
      context.facts.set(defined.name().str() + "_def", {Fact(definition, defined.name().str() + "_def")});
      all.push_back(note_facts(context, clause.binding, {definition}).front());
    }
  }
  return all;
}

std::optional<Facts> let(Context& context, Block&, Args& args) {
  do {
    const std::vector<Snippet> patterns = args.separated("and", [&] { return args.term("a pattern").content; });
    args.expect("=");
    const Term term = read_term(context.scope, args.term().content);
    context.scope.fix_all_in(term);
    for (const Snippet& pattern : patterns) {
      for (const auto& [name, value] : match_pattern(context.scope, pattern, term))
        context.scope.abbreviations.set(name, value);
    }
  } while (args.accept("and"));
  return std::nullopt;
}

const Case& find_case(const Context& context, const Token& name) {
  if (const auto* found = context.cases.find(name.text)) return **found;
  std::vector<std::string> known;
  context.cases.for_each([&](Name other, const auto&) { known.push_back(other.str()); });
  std::ranges::sort(known);
  std::string list;
  for (const std::string& other : known) list += (list.empty() ? "; the cases here are " : ", ") + other;
  throw SourceError(name.span, "unknown case \"", name.text, "\"", list);
}

/// Fixes a new local for each variable of the case, under the next of `names` if there is one.
Substitution fix_case_variables(Scope& scope, Block& block, const Case& named, Args& names) {
  Substitution renaming;
  for (const Term& variable : named.variables) {
    const bool is_given = !names.at_end() && !names.accept("_");
    const bool is_named = is_given || renaming.terms.size() >= named.nameless;
    const Name name = is_given ? names.name("a variable").text : variable.name().str() + (is_named ? "" : "_");
    const Term local = fresh_local(name, variable.type());
    // A variable that keeps its own name must not hide one that the user has just named.
    const auto has_name = [&](const auto& earlier) { return earlier.second.name() == name; };
    if (is_given || (is_named && std::ranges::none_of(renaming.terms, has_name))) scope.fix(local);
    block.fix(local.serial());
    renaming.terms.emplace_back(variable, local);
  }
  if (!names.at_end()) {
    const std::size_t count = named.variables.size();
    throw SourceError(names.span(), "the case ", named.name, " has only ", count,
                      count == 1 ? " variable" : " variables");
  }
  return renaming;
}

Case renamed(Case named, const Substitution& renaming) {
  for (Case::Assumption& assumption : named.assumptions)
    assumption.proposition = substitute(renaming, assumption.proposition);
  if (named.conclusion) named.conclusion = substitute(renaming, *named.conclusion);
  for (Case& part : named.parts) part = renamed(std::move(part), renaming);
  return named;
}

std::optional<Facts> invoke_case(Context& context, Block& block, Args& args) {
  Binding binding = read_label(args);
  Args words = args.at("(") ? args.bracketed() : args.until({"["});
  const Token& name = words.at_number() ? words.next() : words.name("the name of a case");
  const Case& found = find_case(context, name);
  const Case named = renamed(found, fix_case_variables(context.scope, block, found, words));
  for (const Case& part : named.parts) context.cases.set(part.name, std::make_shared<const Case>(part));
  if (binding.name.empty()) binding = {name.text, name.span, std::move(binding.attributes)};
  std::ranges::move(args.attributes(), std::back_inserter(binding.attributes));

  Facts all;
  std::array<Facts, 3> by_role;
  for (const Case::Assumption& assumption : named.assumptions) {
    all.emplace_back(as_rule(block.assume(assumption.proposition)), binding.name);
    by_role.at(static_cast<std::size_t>(assumption.role)).push_back(all.back());
    if (assumption.role == Case::Role::InductionHypothesis && named.lists_induction_hypotheses)
      by_role.front().push_back(all.back());
  }
  constexpr std::array kSuffixes{".hyps", ".IH", ".prems"};
  for (std::size_t role = 0; role < by_role.size(); ++role)
    context.facts.set(binding.name + kSuffixes.at(role), by_role.at(role));
  if (named.conclusion) context.scope.abbreviations.set("case", *named.conclusion);
  return note_facts(context, binding, std::move(all));
}

Toplevel open_braces(Invocation& call) {
  Proof proof = Proof::of(call, {Proof::Mode::State});
  proof.open_block(Level::Kind::Braces);
  return std::move(proof).toplevel();
}

Toplevel close_braces(Invocation& call) {
  Proof proof = Proof::of(call, {Proof::Mode::State});
  const Level inner = proof.close_level();
  if (inner.kind != Level::Kind::Braces) throw ProofError("there is no { for this to close");
  Context context = proof.context(&call);
  Facts facts = inner.context.find_facts("this").value_or(Facts());
  for (Fact& fact : facts) {
    const Thm discharged = inner.block.discharged(fact.thm);
    for (const Term& variable : free_variables(discharged.conclusion())) {
      if (!inner.block.owns(variable)) context.scope.fix_all_in(variable);
    }
    fact.thm = inner.block.exported(fact.thm, fixed_types(context));
  }
  context.note({}, facts);
  proof.establish(context, facts);
  return std::move(proof).toplevel();
}

Toplevel next(Invocation& call) {
  Proof proof = Proof::of(call, {Proof::Mode::State});
  proof.open_block(proof.close_level().kind);
  return std::move(proof).toplevel();
}

}  // namespace

void register_block_commands(Registry& registry) {
  constexpr CommandKind kStep = CommandKind::ProofStep;
  registry.add_command({"fix", "Names arbitrary values.", "fix x y :: nat"}, kStep, adding(fix));
  registry.add_command({"assume", "Takes an assumption of a pending goal as a fact.", "assume small: \"x < 3\""}, kStep,
                       adding(supposing(&Block::assume)));
  registry.add_command({"presume", "Supposes something that becomes a new goal after show.", "presume \"x < 3\""},
                       kStep, adding(supposing(&Block::presume)));
  registry.add_command({"define", "Names a term by a local definition, x_def.", "define x where \"x = 2 * n\""}, kStep,
                       adding(define));
  registry.add_command({"let", "Abbreviates terms, by matching a pattern.", "let ?x = \"2 * n\""}, kStep, adding(let));
  registry.add_command({"case", "Fixes and assumes what a named case has.", "case (Cons x xs)"}, kStep,
                       adding(invoke_case));
  registry.add_command({"next", "Drops what the block has fixed and assumed, for the next goal.", "next"}, kStep, next);
  registry.add_command({"{", "Opens a block.", "{ fix x assume \"P x\" have \"Q x\" sorry }"}, kStep, open_braces);
  registry.add_command({"}", "Closes a block, whose last fact becomes a rule.", "}"}, kStep, close_braces);
}

}  // namespace scholium
