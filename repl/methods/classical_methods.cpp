#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "repl/engine/builtins.hpp"
#include "repl/methods/classical_sections.hpp"
#include "scholium/language.hpp"
#include "tactics/classical/clasimp.hpp"
#include "tactics/classical/classical.hpp"
#include "tactics/classical/hypsubst.hpp"
#include "tactics/classical/metis.hpp"

namespace scholium {
namespace {

Claset read_claset(MethodArgs& args) {
  Claset claset = claset_of(args.theory());
  args.sections(classical_sections(claset));
  return claset;
}

MethodReader classical(Tactic (*tactic)(Claset), Method (*apply)(Tactic) = Method::on_first_goal) {
  return [=](MethodArgs& args) { return apply(tactic(read_claset(args))); };
}

MethodReader clasimp(Tactic (*tactic)(const Claset&, const Simpset&), Method (*apply)(Tactic) = Method::on_first_goal) {
  return [=](MethodArgs& args) {
    Claset claset = claset_of(args.theory());
    Simpset simpset = simpset_of(args.context);
    args.sections(clasimp_sections(claset, simpset));
    return apply(tactic(claset, simpset));
  };
}

Method read_blast(MethodArgs& args) {
  const std::size_t depth = args.at_number() ? args.number() : kDefaultBlastDepth;
  return Method::on_first_goal(blast(read_claset(args), depth));
}

/// Options in parentheses choose among Isabelle's encodings of types; there is only one here.
Method read_metis(MethodArgs& args) {
  if (args.at("(")) args.bracketed();
  return Method([theory = args.theory(), given = args.theorems()](const Facts& chained) {
    std::vector<Thm> facts = theorems_of(chained);
    facts.insert(facts.end(), given.begin(), given.end());
    return metis(theory, std::move(facts));
  });
}

Attribute declare_as(RuleKind kind, Safety safety) {
  return Attribute::declaration(
      [=](const Theory& theory, const Fact& fact) { return declare_classical_rule(theory, fact.thm, kind, safety); });
}

void add_rule_attributes(Registry& registry, const std::string& name, RuleKind kind, const std::string& noun) {
  registry.add_attribute(
      {name, "Declares " + noun + " rule: safe with !, and with ? only for single steps.", "declare r [" + name + "!]"},
      [kind](AttributeArgs& args) {
        const Safety safety = args.accept("!") ? Safety::Safe : args.accept("?") ? Safety::Manual : Safety::Unsafe;
        if (args.at_number()) args.number();
        return declare_as(kind, safety);
      });
  registry.add_attribute(
      {"Pure." + name, "Declares " + noun + " rule that single steps try first.", "declare r [Pure." + name + "]"},
      [kind](AttributeArgs& args) {
        args.accept("!");
        return declare_as(kind, args.accept("?") ? Safety::Manual : Safety::Basic);
      });
}

Attribute read_iff(AttributeArgs& args) {
  if (args.accept("del")) {
    return Attribute::declaration([](const Theory& theory, const Fact& fact) {
      return remove_simp(remove_classical_rule(theory, fact.thm), fact);
    });
  }
  args.accept("add");
  return Attribute::declaration([](const Theory& theory, const Fact& fact) {
    return declare_simp(declare_classical_iff(theory, fact.thm), fact);
  });
}

void register_classical_attributes(Registry& registry) {
  registry.add_attribute(
      {"iff", "Declares a fact to both the simplifier and the classical reasoner.", "lemma even_Suc [iff]: …"},
      read_iff);
  add_rule_attributes(registry, "intro", RuleKind::Intro, "an introduction");
  add_rule_attributes(registry, "elim", RuleKind::Elim, "an elimination");
  add_rule_attributes(registry, "dest", RuleKind::Dest, "a destruction");
  registry.add_attribute({"rule", "With del, takes a rule from the classical reasoner.", "declare subsetI [rule del]"},
                         [](AttributeArgs& args) {
                           args.expect("del");
                           return Attribute::declaration([](const Theory& theory, const Fact& fact) {
                             return remove_classical_rule(theory, fact.thm);
                           });
                         });
}

}  // namespace

void register_classical_methods(Registry& registry) {
  register_classical_attributes(registry);
  registry.add_method({"clarify", "Takes the safe steps that do not split the goal.", "apply clarify"},
                      classical(clarify));
  registry.add_method({"safe", "Takes all safe steps on all goals.", "apply safe"},
                      classical(safe, Method::on_all_goals));
  registry.add_method({"blast", "Proves the goal by a tableau.", "by (blast intro: r dest: d)"}, read_blast);
  registry.add_method({"iprover", "The same as blast.", "by (iprover intro: r)"}, read_blast);
  registry.add_method({"fast", "Proves the goal by depth-first search.", "by (fast elim: e)"}, classical(fast));
  registry.add_method({"slow", "As fast, with more backtracking.", "by slow"}, classical(slow));
  registry.add_method({"best", "Proves the goal by best-first search.", "by best"}, classical(best));
  registry.add_method({"clarsimp", "Simplifies and clarifies the goal.", "apply (clarsimp simp: inv_def)"},
                      clasimp(clarsimp));
  registry.add_method(
      {"auto", "Simplifies all goals, and proves the parts that are easy.", "by (auto simp: inv_def intro: r)"},
      clasimp(auto_tactic, Method::on_all_goals));
  registry.add_method(
      {"fastforce", "Proves the goal by depth-first search with simplification.", "by (fastforce simp: inv_def)"},
      clasimp(fastforce));
  registry.add_method({"slowsimp", "As fastforce, with more backtracking.", "by slowsimp"}, clasimp(slowsimp));
  registry.add_method({"force", "Proves the goal by best-first search with simplification.", "by (force dest: d)"},
                      clasimp(force));
  registry.add_method({"bestsimp", "As force, without clarifying and simplifying first.", "by bestsimp"},
                      clasimp(bestsimp));
  registry.add_method({"metis", "Proves the goal from the given facts in first-order logic with equality.",
                       "by (metis append_assoc rev_append)"},
                      read_metis);
  registry.add_method({"meson", "The same as metis.", "by (meson subsetD)"}, read_metis);
  registry.add_method({"contradiction", "Proves the goal from some P and ¬ P.", "by contradiction"},
                      [](MethodArgs&) { return Method::on_first_goal(contradiction); });
  registry.add_method({"hypsubst", "Substitutes for variables by assumptions x = t.", "apply hypsubst"},
                      [](MethodArgs&) { return Method::on_first_goal(hypsubst()); });
  registry.add_method(
      {"hypsubst_thin", "As hypsubst, and drops the equations of fixed variables too.", "apply hypsubst_thin"},
      [](MethodArgs&) { return Method::on_first_goal(hypsubst(true)); });
}

}  // namespace scholium
