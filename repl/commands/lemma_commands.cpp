// The statements that open a proof in a theory: lemma and its kin.

#include <algorithm>
#include <array>
#include <utility>

#include "repl/commands/proof_commands.hpp"
#include "repl/proof/bundles.hpp"
#include "repl/proof/goal_command.hpp"
#include "repl/proof/proof.hpp"
#include "repl/proof/statement.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {
namespace {

struct Lemma {
  Binding binding;  ///< Of all its results together; only the long form has one.
  std::vector<Variable> variables;
  Clauses definitions;
  Clauses assumptions;
  Clauses conditions;  ///< After `if`.
  Clauses conclusions;
  std::vector<Alternative> alternatives;
  std::vector<Args> notes;  ///< What follows each `notes`; it is read when the assumptions are known.
};

template <class T>
void append(std::vector<T>& items, std::vector<T> more) {
  std::ranges::move(more, std::back_inserter(items));
}

bool at_long_form(const Args& args) {
  return args.at("fixes") || args.at("assumes") || args.at("defines") || args.at("shows") || args.at("obtains") ||
         args.at("notes") || args.at("includes");
}

Args until_next_element(Args& args) { return args.until({"fixes", "assumes", "defines", "notes", "shows", "obtains"}); }

/// `scope` gains the bundles that the lemma includes, and the sorts of its type variables.
Lemma read_lemma(Scope& scope, Args& args) {
  Lemma lemma;
  Args ahead = args;
  read_label(ahead);
  if (at_long_form(ahead)) {
    lemma.binding = read_label(args);
    while (!args.accept("shows")) {
      if (args.accept("fixes")) {
        append(lemma.variables, read_variables(scope, args));
        for (const Variable& variable : lemma.variables) scope.fix_types_in(variable.type.value_or(Type::boolean()));
      } else if (args.accept("includes")) {
        scope.theory = include_bundles(scope.theory, until_next_element(args), Reach::Block);
      } else if (args.accept("assumes")) {
        append(lemma.assumptions, read_clauses(args));
      } else if (args.accept("defines")) {
        append(lemma.definitions, read_clauses(args));
      } else if (args.accept("notes")) {
        lemma.notes.push_back(until_next_element(args));
      } else if (args.accept("obtains")) {
        lemma.alternatives = args.separated("|", [&] { return read_alternative(scope, args); });
        return lemma;
      } else {
        args.expected("\"shows\"");
      }
    }
  }
  lemma.conclusions = read_clauses(args);
  if (args.accept("if")) lemma.conditions = read_clauses(args);
  append(lemma.variables, read_for_variables(scope, args));
  return lemma;
}

/// Each alternative has variables of its own, and so is read by itself. To let it bear on the types of the others,
/// all is first read together. That fails where one name has two meanings, and then the earlier parts decide alone.
void infer_types_together(Scope& scope, Lemma lemma) {
  Scope joint = scope;
  joint.uses = nullptr;
  std::vector<Clauses*> parts{&lemma.definitions, &lemma.assumptions};
  for (Alternative& alternative : lemma.alternatives) {
    fix_locals(joint, alternative.variables);
    parts.push_back(&alternative.clauses);
  }
  try {
    elaborate(joint, parts);
  } catch (const SourceError&) {
    return;
  }
  for (const Clauses* part : parts) {
    for (const Term& proposition : propositions_of(*part)) adopt_variables(scope, proposition);
  }
}

void warn_if_taken(const Context& context, const Binding& binding) {
  if (!binding.name.empty() && find_facts(context.theory(), context.theory().qualify(binding.name))) {
    context.warn(binding.span, Message("this theory already has a fact named ", binding.name));
  }
}

void suppose_definitions(Context& context, Block& block, Clauses definitions) {
  for (Clause& clause : definitions) {
    Facts facts;
    for (std::size_t i = 0; i < clause.texts.size(); ++i) {
      facts.emplace_back(suppose_definition(block, clause.propositions[i], clause.texts[i].proposition.span()));
    }
    if (clause.binding.name.empty())
      clause.binding.name = head_of(facts.front().statement().left()).name().str() + "_def";
    note_facts(context, clause.binding, std::move(facts));
  }
}

/// An unknown of the statement is what the proof was to find out.
void require_values(const std::vector<Term>& unknowns, const Outcome& outcome) {
  for (const Term& unknown : unknowns) {
    const Term value = outcome.assignment(unknown);
    if (is_unknown(head_of(eta_contract(value))))
      throw ProofError("the proof is complete, but it has not given ", unknown, " a value");
    if (const std::vector<Term> left = unknowns_in(value); !left.empty()) {
      outcome.call->warn(outcome.call->keyword.span,
                         Message("the proof leaves ", left.front(), " open in the value of ", unknown));
    }
  }
}

bool is_followed(const Context& context, const Lemma& lemma) {
  if (context.call->settings.is_rerun) return false;
  return std::ranges::any_of(context.registry->lemma_hooks(), [&](const LemmaHook& hook) {
    const auto follows = [&](const Binding& binding) { return hook.follows(context.theory(), binding); };
    return follows(lemma.binding) || std::ranges::any_of(lemma.conclusions, follows, &Clause::binding);
  });
}

/// Stores the results of a lemma, and lets the hooks see them.
class Storing {
 public:
  Storing(const Proof& proof, const Outcome& outcome)
      : context_(proof.context(outcome.call)), is_followed_(proof.records && !outcome.is_skipped) {}

  Facts store(const Binding& binding, Facts facts, std::span<const Thm> derivations, bool is_whole) {
    try {
      facts = store_facts_in(context_, binding, facts);
    } catch (const ProofError&) {
      // A lemma that is being given up, perhaps for this very attribute, can still be cited.
      if (context_.call != nullptr) throw;
      facts = store_facts_in(context_, {binding.name, binding.span, {}}, facts);
    }
    if (!is_followed_ || (binding.empty() && !is_whole)) return facts;
    for (const LemmaHook& hook : context_.registry->lemma_hooks()) {
      if (hook.follows(theory(), binding)) context_.scope.theory = hook.run({context_, binding, facts, derivations});
    }
    return facts;
  }

  const Theory& theory() const { return context_.theory(); }

 private:
  Context context_;
  bool is_followed_;
};

Theory store_results(const Lemma& lemma, const Proof& rest, const Outcome& outcome) {
  Storing storing(rest, outcome);
  Facts all;
  auto theorem = outcome.theorems.begin();
  bool has_labels = false;
  for (const Clause& clause : lemma.conclusions) {
    Facts facts;
    for (std::size_t i = 0; i < clause.texts.size(); ++i) facts.emplace_back(export_rule(*theorem++));
    const std::span<const Thm> own = outcome.derivations.empty()
                                         ? std::span<const Thm>()
                                         : std::span(outcome.derivations).subspan(all.size(), facts.size());
    append(all, storing.store(clause.binding, std::move(facts), own, false));
    has_labels = has_labels || !clause.binding.empty();
  }
  if (!lemma.alternatives.empty()) {
    Fact& rule = all.emplace_back(export_rule(*theorem));
    rule.consumes = propositions_of(lemma.assumptions).size();
    rule.case_names = case_names_of(lemma.alternatives);
  }
  storing.store(lemma.binding, std::move(all), outcome.derivations, !has_labels);
  return storing.theory();
}

Toplevel state_lemma(Invocation& call, Holes holes) {
  Context context = context_of(call);
  Proof proof(context);
  Lemma lemma = read_lemma(context.scope, call.args);
  proof.records = is_followed(context, lemma);
  warn_if_taken(context, lemma.binding);
  for (const Clause& clause : lemma.conclusions) warn_if_taken(context, clause.binding);
  fix_plain(context.scope, lemma.variables);
  if (!lemma.alternatives.empty()) infer_types_together(context.scope, lemma);
  elaborate(context.scope, std::array{&lemma.definitions, &lemma.assumptions, &lemma.conditions, &lemma.conclusions},
            holes);
  for (Alternative& alternative : lemma.alternatives) elaborate(context.scope, alternative);

  Block block;
  suppose_definitions(context, block, lemma.definitions);
  if (!lemma.assumptions.empty()) context.facts.set("assms", assume_clauses(context, block, lemma.assumptions));
  if (!lemma.conditions.empty()) context.facts.set("that", assume_clauses(context, block, lemma.conditions));
  for (Args notes : lemma.notes) {
    read_notes(context, notes);
    notes.expect_end();
  }
  const std::vector<Term> statements = propositions_of(lemma.conclusions);
  std::vector<Term> unknowns;
  for (const Term& statement : statements) append(unknowns, unknowns_in(statement));
  if (!statements.empty()) bind_thesis(context.scope, statements.back());
  const Name thesis = variant_name("thesis", [&](Name name) { return context.scope.variables.contains(name); });
  State state = statements.empty()
                    ? begin_elimination(context, block, lemma.alternatives, Term::variable(thesis, Type::boolean()))
                    : start_state(context, statements);
  proof.open_goal(context, std::move(block), std::move(state),
                  [lemma = std::move(lemma), unknowns](const Proof& rest, const Outcome& outcome) {
                    if (!outcome.is_skipped) require_values(unknowns, outcome);
                    return Toplevel(store_results(lemma, rest, outcome));
                  });
  return std::move(proof).toplevel();
}

}  // namespace

void register_lemma_commands(Registry& registry) {
  for (const std::string name : {"lemma", "theorem", "corollary", "proposition"}) {
    registry.add_command({name, "States a fact and opens its proof.", name + " swap[simp]: \"A ∧ B ⟹ B ∧ A\""},
                         CommandKind::Statement, [](Invocation& call) { return state_lemma(call, Holes::Rejected); });
  }
  for (const std::string name : {"schematic_goal", "schematic_lemma"}) {
    registry.add_command({name, "States a fact whose ?variables the proof fills in.", name + " sum: \"2 + 3 = ?n\""},
                         CommandKind::Statement, [](Invocation& call) { return state_lemma(call, Holes::Unknown); });
  }
}

}  // namespace scholium
