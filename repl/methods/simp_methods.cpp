// The methods, attributes, options and commands of the simplifier.

#include <utility>
#include <vector>

#include "repl/engine/builtins.hpp"
#include "repl/syntax/read.hpp"
#include "scholium/language.hpp"
#include "tactics/simp/evaluation.hpp"
#include "tactics/simp/procedure.hpp"
#include "tactics/simp/splitter.hpp"
#include "tactics/simp/subst.hpp"
#include "tactics/simp/unfold.hpp"

namespace scholium {
namespace {

SimpMode read_mode(ContextArgs& args) {
  if (args.flag("no_asm")) return {.uses_assumptions = false, .simplifies_assumptions = false};
  if (args.flag("no_asm_simp")) return {.simplifies_assumptions = false};
  if (args.flag("no_asm_use")) return {.uses_assumptions = false};
  if (args.flag("asm_lr")) return {.is_mutual = false};
  return {};
}

Tactic read_simp(MethodArgs& args, Tactic (*simplifier)(Simpset, SimpMode)) {
  const SimpMode mode = read_mode(args);
  Simpset simpset = simpset_of(args.context);
  args.sections(short_simp_sections(simpset) + simp_sections(simpset));
  return simplifier(std::move(simpset), mode);
}

Method read_subst(MethodArgs& args) {
  SubstOptions options{.in_assumptions = args.flag("asm")};
  if (args.at("(")) {
    Args numbers = args.bracketed();
    do options.occurrences.push_back(numbers.number());
    while (!numbers.at_end());
  }
  if (!args.at_fact()) args.expected("an equation");
  return Method::on_first_goal(subst(args.theorems(), std::move(options)));
}

void register_methods(Registry& registry) {
  registry.add_method({"simp", "Simplifies the first goal.", "by (simp add: f_def split: option.split)"},
                      [](MethodArgs& args) { return Method::on_first_goal(read_simp(args, simp)); });
  registry.add_method({"simp_all", "Simplifies every goal.", "by (induct xs) simp_all"},
                      [](MethodArgs& args) { return Method::on_all_goals(read_simp(args, simp_all)); });
  registry.add_method({"unfold", "Rewrites every goal with the given equations alone.", "apply (unfold f_def)"},
                      [](MethodArgs& args) { return Method::on_all_goals(unfold_all(args.theory(), args.facts())); });
  registry.add_method({"fold", "Rewrites every goal with equations from right to left.", "apply (fold f_def)"},
                      [](MethodArgs& args) { return Method::on_all_goals(fold_all(args.theory(), args.facts())); });
  const auto evaluating = [](MethodArgs& args) { return Method::on_first_goal(by_evaluation(args.theory())); };
  registry.add_method({"eval", "Proves the first goal by evaluating it, as value does.", "by eval"}, evaluating);
  registry.add_method({"normalization", "Another name for eval.", "by normalization"}, evaluating);
  registry.add_method({"code_simp", "Another name for eval.", "by code_simp"}, evaluating);
  registry.add_method({"subst", "Rewrites one occurrence by an equation.", "apply (subst (asm) (2) add.commute)"},
                      read_subst);
  registry.add_method({"split", "Splits one conditional or case expression.", "apply (split if_split)"},
                      [](MethodArgs& args) { return Method::on_first_goal(split(args.facts())); });
}

using Declare = Theory (*)(const Theory&, const Fact&);

AttributeReader adding_or_removing(Declare add, Declare remove) {
  return [add, remove](AttributeArgs& args) {
    if (args.accept("del")) return Attribute::declaration(remove);
    if (!args.accept("add")) args.accept("!");
    return Attribute::declaration(add);
  };
}

AttributeReader with_equations(Thm (*transform)(const Theory&, std::span<const Fact>, const Thm&)) {
  return [transform](AttributeArgs& args) {
    return Attribute::rule([transform, theory = args.theory(), equations = args.facts()](const Thm& rule) {
      return transform(theory, equations, rule);
    });
  };
}

Attribute read_simplified(AttributeArgs& args) {
  Simpset simpset = simpset_of(args.context);
  if (args.at_fact()) {
    simpset.clear();
    simpset.add(args.facts());
  }
  return Attribute::rule([simpset](const Thm& rule) { return simplify_rule(simpset, rule); });
}

void register_simp_attributes(Registry& registry) {
  registry.add_attribute(
      {"simp", "Declares a rewrite rule of the simplifier.", "declare f_def[simp] g.simps[simp del]"},
      adding_or_removing(declare_simp, remove_simp));
  registry.add_attribute({"cong", "Declares a congruence rule of the simplifier.", "declare conj_cong[cong]"},
                         adding_or_removing(declare_cong, remove_cong));
  registry.add_attribute({"split", "Declares a split rule of the simplifier.", "declare if_split[split del]"},
                         adding_or_removing(declare_split, remove_split));
  registry.add_attribute({"simplified", "Simplifies a fact, by the given rules if any.", "thm f_rule[simplified]"},
                         read_simplified);
  registry.add_attribute({"unfolded", "Rewrites a fact with equations.", "thm f_rule[unfolded f_def]"},
                         with_equations(unfold_rule));
  registry.add_attribute({"folded", "Rewrites a fact with equations from right to left.", "thm rule[folded f_def]"},
                         with_equations(fold_rule));
  registry.add_attribute({"abs_def", "Turns f x = t into f = (λx. t).", "thm f_def[abs_def]"},
                         [](AttributeArgs&) { return Attribute::rule(abs_def); });
  add_option(registry, "simp_trace", "Shows the steps of the simplifier.");
  add_option(registry, "simp_trace_limit", "The number of lines in a trace of the simplifier.");
  add_option(registry, "simp_depth_limit", "How deep the simplifier goes into conditions of conditions.");
  add_option(registry, "simp_step_limit", "After how many steps in a row the simplifier is taken to loop.");
}

Toplevel set_up_procedure(Invocation& call) {
  const Token name = call.args.name("the name of a procedure");
  const Name key(name.text);
  const Simpset simpset = simpset_of(context_of(call));
  const bool has_patterns = call.args.at("(");
  if (has_patterns ? simpset.catalogue().find_procedure(key) == nullptr
                   : simpset.catalogue().find_solver(key) == nullptr) {
    throw SourceError(name.span, Message("there is no ", has_patterns ? "simplification procedure " : "solver ", key));
  }
  if (!has_patterns) return declare_solver(call.theory(), key);
  Args patterns = call.args.bracketed();
  Theory theory = call.theory();
  do {
    const Term pattern = read_term(call.scope(), patterns.term("a pattern").content, std::nullopt, {Holes::Schematic});
    theory = declare_procedure(theory, key, lhs(export_rule(Thm::refl(pattern))));
  } while (patterns.accept("|"));
  patterns.expect_end();
  return theory;
}

Toplevel value(Invocation& call) {
  if (call.args.at("[")) call.args.bracketed();  // There is one evaluator, whichever is asked for.
  const Term term = read_term(call.scope(), call.args.term().content);
  const Rewritten step = evaluate_term(call.theory(), term);
  call.output(Message(result_of(term, step), "\n  :: ", term.type()));
  return call.state;
}

}  // namespace

void register_simp_methods(Registry& registry) {
  register_methods(registry);
  register_simp_attributes(registry);
  registry.add_command({"simproc_setup", "Has the simplifier use a procedure on the given patterns.",
                        "simproc_setup let_simp (\"Let x f\")"},
                       CommandKind::Theory, set_up_procedure);
  registry.add_command({"value", "Evaluates a term.", "value \"rev [1..<4]\""}, CommandKind::Diagnostic, value);
}

}  // namespace scholium
