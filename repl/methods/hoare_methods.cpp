#include "repl/engine/builtins.hpp"
#include "repl/methods/classical_sections.hpp"
#include "repl/methods/wp_sections.hpp"
#include "scholium/language.hpp"
#include "tactics/annotations/wpa.hpp"
#include "tactics/theory/options.hpp"

namespace scholium {
namespace {

/// Of the facts in one section, the first is tried first.
Section adding(std::string_view heading, WpOptions& options, WpSet set) {
  return {heading, [&options, set](const Facts& facts) {
            for (auto fact = facts.rbegin(); fact != facts.rend(); ++fact)
              options.rules.add(options.theory, set, *fact);
          }};
}

Section removing(std::string_view heading, WpOptions& options, WpSet set) {
  return {heading, [&options, set](const Facts& facts) {
            for (const Fact& fact : facts) options.rules.remove(set, fact.thm);
          }};
}

/// Reads `(once)` and `(trace)`, also written `(once, trace)`, and says whether the first was there.
bool read_flags(MethodArgs& args, WpOptions& options) {
  bool once = false;
  options.trace = option(options.theory, "wp_trace") != 0;
  while (args.at("(")) {
    Args flags = args.bracketed();
    do {
      if (!flags.at("once") && !flags.at("trace")) flags.expected("once or trace");
      (flags.next().is("once") ? once : options.trace) = true;
    } while (flags.accept(","));
    flags.expect_end();
  }
  return once;
}

Method read_wp(MethodArgs& args, bool once) {
  WpOptions options(args.theory());
  once = read_flags(args, options) || once;
  const Section add = adding("add", options, WpSet::Rule);
  add.take(args.facts());
  args.sections({add, removing("del", options, WpSet::Rule), adding("comb", options, WpSet::Comb),
                 adding("comb add", options, WpSet::Comb), removing("comb del", options, WpSet::Comb)});
  return Method::on_first_goal(once ? wp_once(std::move(options)) : wp_using_annotations(std::move(options)));
}

Method read_wpsimp(MethodArgs& args) {
  WpOptions options = wpsimp_options(args.context);
  if (read_flags(args, options)) throw ProofError("wpsimp has no (once); use wp (once)");
  args.sections(wpsimp_sections(options));
  return Method::on_first_goal(wp_using_annotations(std::move(options)));
}

void add_rule_set(Registry& registry, WpSet set, Description description) {
  registry.add_attribute(std::move(description), [set](AttributeArgs& args) {
    const bool removes = args.accept("del");
    if (!removes) args.accept("add");
    return Attribute::declaration([set, removes](const Theory& theory, const Fact& fact) {
      return removes ? remove_wp_rule(theory, set, fact.thm) : declare_wp_rule(theory, set, fact);
    });
  });
}

void register_rule_sets(Registry& registry) {
  add_rule_set(registry, WpSet::Rule,
               {"wp", "Declares a rule about one operation.", "lemma tick_inv[wp]: \"tick ⦃inv⦄\""});
  add_rule_set(registry, WpSet::Split,
               {"wp_split", "Declares a rule that takes a compound program apart.", "declare bind_wp[wp_split]"});
  add_rule_set(
      registry, WpSet::Lift,
      {"wp_lift", "Declares a rule that takes a postcondition apart.", "declare hoare_vcg_disj_lift[wp_lift]"});
  add_rule_set(registry, WpSet::Comb,
               {"wp_comb", "Declares a rule that adapts a goal to the wp rules.", "declare valid_validE[wp_comb]"});
  add_rule_set(registry, WpSet::Fallback,
               {"wp_fallback", "Declares a rule that wp tries last.", "declare hoare_drop_imp[wp_fallback]"});
  add_rule_set(registry, WpSet::Pre,
               {"wp_pre", "Declares how to weaken a judgement's precondition.", "declare no_fail_pre[wp_pre]"});
  add_rule_set(registry, WpSet::Post,
               {"wp_post", "Declares how to strengthen a judgement's postconditions.",
                "declare hoare_strengthen_post[wp_post]"});
  add_rule_set(registry, WpSet::Unfold,
               {"wp_unfold", "Declares an equation that wp applies at the head of a program or an assertion.",
                "declare Let_def[wp_unfold]"});
  add_rule_set(registry, WpSet::Alias,
               {"wp_alias", "Declares that one judgement is a case of another.", "declare validE_R_def[wp_alias]"});
  add_rule_set(registry, WpSet::Discharge,
               {"wp_discharge", "Declares a rule by which wpA concludes a conjunct from an annotation.",
                "declare fresh_not_queued[wp_discharge]"});
}

}  // namespace

WpOptions wpsimp_options(const Context& context) {
  WpOptions options(context.theory());
  options.automation = {simpset_of(context), claset_of(context.theory())};
  options.trace = option(options.theory, "wp_trace") != 0;
  return options;
}

Sections wpsimp_sections(WpOptions& options) {
  Simpset& simpset = options.automation->simpset;
  const auto each = [&simpset](void (Simpset::*change)(const Fact&)) {
    return [&simpset, change](const Facts& facts) {
      for (const Fact& fact : facts) (simpset.*change)(fact);
    };
  };
  return Sections{adding("wp", options, WpSet::Rule),
                  adding("wp add", options, WpSet::Rule),
                  removing("wp_del", options, WpSet::Rule),
                  removing("wp del", options, WpSet::Rule),
                  adding("comb", options, WpSet::Comb),
                  removing("comb_del", options, WpSet::Comb),
                  adding("discharge", options, WpSet::Discharge),
                  {"simp_del", each(&Simpset::remove)},
                  {"split_del", each(&Simpset::remove_split)}} +
         clasimp_sections(options.automation->claset, simpset);
}

void register_hoare_methods(Registry& registry) {
  register_rule_sets(registry);
  add_option(registry, "wp_trace", "Has wp list the rules that it uses.");
  registry.add_method({"wp", "Computes the weakest precondition of a program, from its last statement to its first.",
                       "apply (wp add: tick_inv del: tock_inv)"},
                      [](MethodArgs& args) { return read_wp(args, false); });
  registry.add_method({"wp_once", "One step of wp; the same as wp (once).", "apply (wp_once tick_inv)"},
                      [](MethodArgs& args) { return read_wp(args, true); });
  registry.add_method({"wpsimp", "wp, simplifying wherever no rule applies.", "by (wpsimp wp: tick_inv simp: inv_def)"},
                      read_wpsimp);
  registry.add_method({"wp_pre", "Replaces the precondition by an unknown that it must imply.", "apply wp_pre"},
                      [](MethodArgs& args) { return Method::on_first_goal(wp_pre(WpOptions(args.theory()))); });
  registry.add_method({"wpc", "Splits a program that is a case expression.", "apply wpc"},
                      [](MethodArgs& args) { return Method::on_first_goal(wpc(WpOptions(args.theory()))); });
  registry.add_method(
      {"wpfix", "For scripts from seL4. It never applies: unknowns here need no repair.", "apply (wpfix | wp)+"},
      [](MethodArgs&) { return Method::on_first_goal([](const State&) { return Seq<State>(); }); });
  registry.add_method(
      {"wps", "Carries what a statement leaves unchanged from the postcondition to the precondition.",
       "apply (wps tick_owner)"},
      [](MethodArgs& args) { return Method::on_first_goal(wps(WpOptions(args.theory()), args.facts())); });
}

}  // namespace scholium
