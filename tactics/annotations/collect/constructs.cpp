#include "tactics/annotations/collect/constructs.hpp"

#include <algorithm>

#include "tactics/goals/forward.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/sorts.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium::collection {
namespace {

/// The name that the function gives to `parameter`, which the rule passes to one of the construct's arguments.
Name name_in_function(const Premise& premise, const Term& parameter, const Bindings& bindings) {
  if (premise.is_about_part && parameter == premise.state()) return "s";
  const auto [head, arguments] = spine_of(premise.is_about_part ? premise.part() : premise.conclusion);
  const Term* function = premise.is_about_part && is_schematic(head) ? bindings.find(head) : nullptr;
  for (std::size_t i = 0; function != nullptr && function->is_abstraction() && i < arguments.size(); ++i) {
    if (arguments[i] == parameter) return function->name();
    function = &function->body();
  }
  return parameter.name();
}

Premise instance_of_premise(const Premise& premise, const Bindings& bindings) {
  Substitution substitution = bindings.substitution();
  Premise instance{{}, {}, premise.conclusion, premise.is_about_part};
  for (const Term& parameter : premise.parameters) {
    const Term typed = substitute({substitution.types, {}}, parameter);
    instance.parameters.push_back(fresh_local(name_in_function(premise, parameter, bindings), typed.type()));
    substitution.terms.emplace_back(typed, instance.parameters.back());
  }
  const auto at = [&](const Term& pattern) { return beta_normal(substitute(substitution, pattern)); };
  for (const auto& [formula, run] : premise.conditions) {
    if (run) {
      // Not β-normal, in case the part is a function of the state that is written out.
      const Run own{at(run->program), at(run->start), at(run->result), at(run->end)};
      const Term& first = formula.right().function();
      instance.conditions.push_back({at(formula.function())(at(first)(own.program(own.start))), own});
    } else {
      instance.conditions.push_back({at(formula), std::nullopt});
    }
  }
  instance.conclusion = at(premise.conclusion);
  return instance;
}

}  // namespace

std::optional<Term> ConstructUse::part_of(const Term& whole, std::size_t premise) const {
  const std::optional<Bindings> theirs = match(rule->program(), whole);
  if (!theirs) return std::nullopt;
  const Premise& general = rule->premises[premise];
  const auto run =
      std::ranges::find_if(general.conditions, [](const auto& condition) { return condition.run.has_value(); });
  if (!general.is_about_part && run == general.conditions.end()) return std::nullopt;
  Substitution substitution = theirs->substitution();
  for (std::size_t i = 0; i < general.parameters.size(); ++i) {
    const Term typed = substitute({substitution.types, {}}, general.parameters[i]);
    if (typed.type() != premises[premise].parameters[i].type()) return std::nullopt;
    substitution.terms.emplace_back(typed, premises[premise].parameters[i]);
  }
  return beta_normal(substitute(substitution, general.is_about_part ? general.part() : run->run->program));
}

Constructs::Constructs(const Library& library)
    : library_(library), adheres_(library_constant(library.theory, "adheres_at")) {
  for (const Fact& rule : library_facts(library.theory, "annotation_rule")) add(rule.thm);
}

void Constructs::add(const Thm& theorem) {
  const Term& conclusion = conclusion_of(theorem.conclusion());
  if (!is_call(conclusion, adheres_, 3) || !is_schematic(conclusion.argument())) return;
  const Term& head = head_of(conclusion.function().left());
  if (head.is_constant()) general_[head.constant().identity()].push_back(theorem);
}

ConstructRule Constructs::read(const Thm& theorem) const {
  ConstructRule rule{theorem, {}, {}, false};
  for (const Term& stated : premises_of(theorem.conclusion())) {
    const OpenRule opened = open_rule(stated);
    Premise premise{opened.parameters, {}, opened.conclusion, is_call(opened.conclusion, adheres_, 3)};
    for (const Term& condition : opened.premises) premise.conditions.push_back({condition, library_.as_run(condition)});
    rule.premises.push_back(std::move(premise));
  }
  for (const Term& variable : schematics_in(theorem.conclusion())) {
    if (!conclusion_of(theorem.conclusion()).mentions(variable) && variable.type().is_function() &&
        result_type(variable.type()) == Type::boolean())
      rule.invariants.push_back(variable);
  }
  const Term program = with_plain_variables(rule.program());
  rule.is_spelt = library_.is_bind(program) || library_.is_if(program) || library_.spell(program).has_value();
  return rule;
}

// From   ⦃P⦄ m ⦃λ_. P⦄ ⟨F⟩ ⟹ ⦃P⦄ twice m ⦃λ_. P⦄ ⟨twiceA F⟩   it makes
//        ⟦a run of m keeps P; ⋀s. P s ⟹ adheres_at m F s; P s⟧ ⟹ adheres_at (twice m) (twiceA F) s
void Constructs::add_from_collecting_rules(const Term& program) {
  const Constant construct = head_of(program).constant();
  general_[construct.identity()];
  const Term triple = call(library_.words.annotator, {top_assertion(program.type().domain()), program});
  const Term with_post = triple(fresh_unknown("Q", triple.type().domain()));
  std::vector<Thm> collecting = theorems_of(library_facts(library_.theory, "wpA_loop"));
  for (const WpRule* rule :
       library_.rules.candidates(WpSet::Split, with_post(fresh_unknown("F", with_post.type().domain()))))
    collecting.push_back(rule->thm);
  for (const Thm& stated : collecting) {
    const Term& conclusion = conclusion_of(stated.conclusion());
    if (!library_.words.is_annotator(conclusion) || !head_of(conclusion.function().left()).is(construct)) continue;
    std::optional<Thm> rule = stated;
    const std::vector<Term> premises = premises_of(stated.conclusion());
    for (std::size_t i = premises.size(); rule && i > 0; --i) {
      if (library_.words.is_annotator(open_rule(premises[i - 1]).conclusion))
        rule = compose_at(library_.lemma("annotator_by_runs"), *rule, i - 1).next();
    }
    if (rule) rule = compose_at(*rule, library_.lemma("adheres_at_annotator")).next();
    if (rule) add(*rule);
  }
}

const List<ConstructRule>& Constructs::rules_for(const Term& program) {
  const Term& head = head_of(program);
  const auto [typed, is_new] = typed_.try_emplace(head);
  if (!is_new) return typed->second;
  if (!general_.contains(head.constant().identity())) add_from_collecting_rules(program);
  for (const Thm& rule : general_.at(head.constant().identity())) {
    Bindings types;
    if (match(head_of(conclusion_of(rule.conclusion()).function().left()), head, types))
      typed->second = typed->second.prepend(read(substitute(types.substitution(), rule)));
  }
  return typed->second;
}

std::optional<ConstructUse> Constructs::use(const Term& program, const Term& state) {
  const Term& head = head_of(program);
  if (!library_.is_if(program) && !(head.is_constant() && takes_programs(head.constant()))) return std::nullopt;
  for (const ConstructRule& rule : rules_for(program)) {
    std::optional<Bindings> bindings = match(rule.program(), program);
    if (!bindings || !bindings->bind(rule.state(), state)) continue;
    ConstructUse use{&rule, *std::move(bindings), {}, {}};
    for (const Premise& premise : rule.premises) use.premises.push_back(instance_of_premise(premise, use.bindings));
    for (const Term& invariant : rule.invariants) use.invariants.push_back(use.bindings(invariant));
    return use;
  }
  return std::nullopt;
}

}  // namespace scholium::collection
