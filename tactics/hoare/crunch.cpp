#include "tactics/hoare/crunch.hpp"

#include <algorithm>
#include <unordered_set>

#include "tactics/goals/resolve.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/hoare/functions.hpp"
#include "tactics/hoare/steps.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

/// Nothing can be proved of such a combinator without knowing its arguments, so it is unfolded where it is used.
bool runs_its_arguments(const Term& program, std::size_t parameters) {
  const std::vector<Term> arguments = spine_of(program).arguments;
  return std::ranges::any_of(std::span(arguments).subspan(parameters), [&](const Term& argument) {
    const std::optional<Type> type = program_type_in(argument.type());
    return type && type->domain() == program.type().domain();
  });
}

/// With plain type variables, so that it can be part of a goal.
Term with_plain_types(const Term& function) {
  Substitution plain;
  for (const Type variable : type_variables(function, kSchematicTypeBit))
    plain.types.emplace_back(variable, with_serial(variable, 0));
  return substitute(plain, function);
}

/// The instance of `function` that makes programs on `state`, if it has one.
std::optional<Term> on_state(const Term& function, Type state) {
  const std::optional<Type> program = program_type_in(function.type());
  Substitution instance;
  if (!program || !match_type(program->domain(), state, instance.types)) return std::nullopt;
  const auto is_allowed = [](const auto& pair) { return !is_fixed(pair.first) || pair.first == pair.second; };
  if (!std::ranges::all_of(instance.types, is_allowed) || !respects_sorts(instance.types)) return std::nullopt;
  return with_plain_types(substitute(instance, function));
}

/// The functions on `state` that the equations call, each with the parameters that its name leaves out.
std::vector<Term> callees_of(const Theory& theory, const DefinedFunction& definition, Type state) {
  std::vector<Term> callees;
  for (const Thm& equation : definition.equations()) {
    for (const Constant constant : constants_in(rhs(equation))) {
      if (!program_type_in(constant.type())) continue;
      any_subterm(rhs(equation), [&](const Term& part) {
        if (!head_of(part).is(constant)) return false;
        if (const auto callee = on_state(names_of(theory, part).front().term, state)) callees.push_back(*callee);
        return true;
      });
    }
  }
  return callees;
}

class Cruncher {
 public:
  Cruncher(const CrunchProperty& property, const CrunchOptions& options)
      : property_(property), options_(options), wp_(options.wp) {
    // The library's loop rules come last, so that an invariant given for a loop takes precedence.
    wp_.last = [loops = theorems_of(library_facts(theory(), "crunch_wps"))](
                   const State& state, const Goal&, const Assertions&) { return rule(loops)(state).next(); };
  }

  void visit(const Term& applied, Type state, bool is_requested) {
    checkpoint();
    const Constant function = head_of(applied).constant();
    if (!is_requested && (is_ignored(function) || visited_.contains(function.identity()))) return;
    if (std::ranges::count(lemmas_, name_for(function), &CrunchedLemma::name) != 0) return;
    visited_.insert(function.identity());
    const std::optional<DefinedFunction> definition = DefinedFunction::find(theory(), applied);
    const Term program = general_call(applied, definition);
    if (reuse_existing(program, definition, state, is_requested)) return;
    if (!is_requested && is_covered(program)) return;
    if (!is_requested && definition && runs_its_arguments(program, argument_count(applied)))
      return unfold_in_callers(*definition, state);
    if (!definition) {
      if (is_requested) throw ProofError("crunch finds no definition of ", base_name(function.name()));
      return;
    }
    visit_callees(*definition, state);
    record(name_for(function), export_rule(prove_for(program, *definition)), true);
  }

  std::vector<CrunchedLemma> lemmas() && { return std::move(lemmas_); }

 private:
  const Theory& theory() const { return wp_.theory; }

  bool is_ignored(Constant constant) const {
    if (std::ranges::count(options_.not_ignored, constant) != 0) return false;
    return is_opaque(theory(), constant, property_.kind) || std::ranges::count(options_.ignored, constant) != 0;
  }

  Name name_for(Constant function) const { return crunched_name(function, property_.kind, property_.name); }

  void visit_callees(const DefinedFunction& definition, Type state) {
    for (const Term& callee : callees_of(theory(), definition, state)) visit(callee, state, false);
  }

  void unfold_in_callers(const DefinedFunction& definition, Type state) {
    for (const Thm& equation : definition.equations()) wp_.automation->simpset.add(equation);
    visit_callees(definition, state);
  }

  /// `program` applied to variables that have the names of its definition.
  Term general_call(Term program, const std::optional<DefinedFunction>& definition) const {
    const std::vector<Term> stated =
        definition ? spine_of(lhs(definition->equations().back())).arguments : std::vector<Term>();
    std::vector<Term> taken = property_.predicate ? free_variables(*property_.predicate) : std::vector<Term>();
    for (std::size_t i = argument_count(program); !is_program_type(program.type()); ++i) {
      const Name wish = i < stated.size() && stated[i].is_variable() ? stated[i].name() : Name("x");
      const Name name =
          variant_name(wish, [&](Name other) { return std::ranges::count(taken, other, &Term::name) != 0; });
      taken.push_back(Term::variable(name, program.type().domain()));
      program = program(taken.back());
    }
    return program;
  }

  Term statement_for(const Term& program) const {
    if (property_.kind == CrunchKind::EmptyFail) return call(library_constant(theory(), "empty_fail"), {program});
    const Term predicate =
        property_.predicate.value_or(Term::lambda(Term::variable("_", program.type().domain()), true_term()));
    if (property_.kind == CrunchKind::NoFail) return call(library_constant(theory(), "no_fail"), {predicate, program});
    const Term triple = call(library_constant(theory(), "valid"), {predicate, program});
    return triple(Term::lambda(fresh_local("_", triple.type().domain().domain()), predicate));
  }

  bool is_covered(const Term& program, const WpRules& rules) const {
    if (rules.about(program).empty()) return false;
    WpOptions plain(theory());
    plain.rules = rules;
    Seq<State> results = wp(plain)(State::start(statement_for(program)));
    while (const std::optional<State> state = results.next()) {
      if (state->is_finished()) return true;
    }
    return false;
  }
  bool is_covered(const Term& program) const { return is_covered(program, wp_.rules); }

  /// A lemma of the right name that says the right thing is taken over, so that it gets the new attributes; so are
  /// those that were made for its callees. One that says something else is an error only if it is in the way.
  bool reuse_existing(const Term& program, const std::optional<DefinedFunction>& definition, Type state,
                      bool is_requested) {
    const Name name = name_for(head_of(program).constant());
    const std::optional<Facts> existing = find_facts(theory(), name);
    if (!existing || existing->empty()) return false;
    WpRules rules = wp_.rules;
    for (const Fact& fact : *existing) rules.add(theory(), WpSet::Rule, fact);
    if (!is_covered(program, rules)) {
      if (!find_facts(theory(), theory().qualify(name))) return false;
      // A stronger precondition may still do for the callers, as in seL4.
      if (is_requested) {
        throw ProofError("crunch cannot name its lemma ", name, ": the theory has one of that name, which says\n  ",
                         existing->front().statement());
      }
      wp_.rules = rules;
      return true;
    }
    if (definition) reuse_callees(*definition, state);
    for (const Fact& fact : *existing) record(name, fact, false);
    return true;
  }

  void reuse_callees(const DefinedFunction& definition, Type state) {
    for (const Term& callee : callees_of(theory(), definition, state)) {
      if (find_facts(theory(), name_for(head_of(callee).constant()))) visit(callee, state, false);
    }
  }

  void record(Name name, Fact fact, bool is_new) {
    fact.name = name;
    wp_.rules.add(theory(), WpSet::Rule, fact);
    lemmas_.push_back({name, std::move(fact), is_new});
  }

  Thm prove_for(const Term& program, const DefinedFunction& definition) const {
    const State start = State::start(statement_for(program), std::make_shared<Supervision>());
    const FailureListener listener(start);
    const Tactic unfolded = [&](const State& state) -> Seq<State> {
      return unfold_program(state, definition, wp_.rules).value_or(state);
    };
    State state = induct_on_call(start, definition, program).value_or(start);
    while (!state.is_finished()) {
      const Tactic attempt = then(unfolded, on_goal(0, wp(wp_)));
      std::optional<State> next = solved(attempt)(state).next();
      if (!next) throw ProofError(failure(program, attempt(state).next().value_or(state), listener));
      state = std::move(*next);
    }
    return state.finish().front();
  }

  Message failure(const Term& program, const State& reached, const FailureListener& listener) const {
    Message message("crunch cannot prove ", name_for(head_of(program).constant()), ":\n  ", statement_for(program));
    message.append("\nIt is left with\n  ", reached.goal().statement());
    for (const State::Note& note : reached.notes()) {
      if (note.kind == State::Note::Kind::Stuck) return message.append("\n", note.text());
    }
    const Message reason = wp_.rules.judgement(reached.goal().conclusion) ? listener.latest() : Message();
    return reason.empty() ? message : message.append("\n", reason);
  }

  const CrunchProperty& property_;
  const CrunchOptions& options_;
  WpOptions wp_;
  std::unordered_set<const void*> visited_;
  std::vector<CrunchedLemma> lemmas_;
};

}  // namespace

std::vector<CrunchedLemma> crunch(std::span<const Term> functions, const CrunchProperty& property,
                                  const CrunchOptions& options) {
  Cruncher cruncher(property, options);
  for (const Term& function : functions) {
    const Type state = property.predicate ? property.predicate->type().domain() : state_type_of(function);
    const std::optional<Term> instance = on_state(function, state);
    if (!instance) {
      throw ProofError(base_name(head_of(function).name()), " works on states of type ", state_type_of(function),
                       ", but the property is about ", state);
    }
    cruncher.visit(*instance, state, true);
  }
  return std::move(cruncher).lemmas();
}

Name crunched_name(Constant function, CrunchKind kind, Name property) {
  const std::string base = base_name(function.name()).str();
  return kind == CrunchKind::NoFail ? property.str() + "_" + base : base + "_" + property.str();
}

Type state_type_of(const Term& function) {
  const Type type = with_plain_types(function).type();
  if (const std::optional<Type> program = program_type_in(type)) return program->domain();
  throw ProofError(base_name(head_of(function).name()), " is not a monadic function: its type is ", type);
}

}  // namespace scholium
