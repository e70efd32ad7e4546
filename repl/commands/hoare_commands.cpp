#include "repl/engine/builtins.hpp"
#include "repl/engine/registry.hpp"
#include "repl/methods/wp_sections.hpp"
#include "repl/proof/facts.hpp"
#include "repl/syntax/read.hpp"
#include "tactics/hoare/crunch.hpp"

namespace scholium {
namespace {

/// `name[attributes]: "P"` as it is written, before the type of the state is known.
struct PropertyText {
  CrunchKind kind;
  Binding binding;
  std::optional<Snippet> predicate;
};

std::optional<CrunchKind> kind_named(const Token& token) {
  if (token.is("valid")) return CrunchKind::Valid;
  if (token.is("no_fail")) return CrunchKind::NoFail;
  return token.is("empty_fail") ? std::optional(CrunchKind::EmptyFail) : std::nullopt;
}

/// `(no_fail, empty_fail)`; triples if it is not there.
std::vector<CrunchKind> read_kinds(Args& args) {
  if (!args.at("(") || args.peek(2).is(":")) return {CrunchKind::Valid};
  Args inside = args.bracketed();
  const std::vector<CrunchKind> kinds = inside.separated(",", [&] {
    if (!kind_named(inside.peek())) inside.expected("valid, no_fail or empty_fail");
    return *kind_named(inside.next());
  });
  inside.expect_end();
  return kinds;
}

Constant read_function(const Invocation& call, Args& args) {
  return read_constant(call.scope(), args.name("a function").content);
}

std::vector<Constant> read_functions_up_to_section(const Invocation& call, Args& args) {
  std::vector<Constant> functions;
  while (args.at_name() && !args.peek(1).is(":")) functions.push_back(read_function(call, args));
  return functions;
}

PropertyText read_property_name(Args& args) {
  const CrunchKind kind = read_kinds(args).front();
  if (!args.at_name()) args.expected("a name for the lemmas");
  return {kind, args.binding(), std::nullopt};
}

void read_predicate(Args& args, PropertyText& property) {
  if (property.kind == CrunchKind::Valid || (property.kind == CrunchKind::NoFail && args.at_term())) {
    property.predicate = args.term("a predicate on states").content;
  }
}

CrunchOptions read_crunch_options(const Invocation& call, Args& rest, const Context& context) {
  CrunchOptions options{wpsimp_options(context)};
  if (!rest.at("(")) return options;
  Args args = rest.bracketed();
  const Sections sections = wpsimp_sections(options.wp);
  while (!args.at_end()) {
    const bool removes = args.accept({"ignore_del", ":"});
    if (removes || args.accept({"ignore", ":"})) {
      std::vector<Constant>& list = removes ? options.not_ignored : options.ignored;
      for (const Constant function : read_functions_up_to_section(call, args)) list.push_back(function);
      continue;
    }
    // In seL4 these choose among a function's equations and induction rules; here its definition says which they are.
    if (args.accept({"rule", ":"}) || args.accept({"rule_del", ":"})) {
      while (args.at_name() && !args.peek(1).is(":")) read_fact(context, args);
      continue;
    }
    Args part = args.until({"ignore", "ignore_del", "rule", "rule_del"});
    if (part.at_end()) args.expected("a section such as wp:, simp: or ignore:");
    read_sections(context, part, sections);
    if (!part.at_end()) part.expected("a section such as wp:, simp: or ignore:");
  }
  return options;
}

Term read_state_predicate(const Invocation& call, const Snippet& text, Constant function) {
  // A function on any state takes the state of the predicate.
  const Type state = state_type_of(function).is_variable() ? schematic_type("'s") : state_type_of(function);
  return read_term(call.scope(), text, Type::function(state, Type::boolean()));
}

Toplevel crunch_command(Invocation& call) {
  Args& args = call.args;
  std::vector<Constant> functions;
  std::vector<PropertyText> properties;
  const auto read_functions = [&] { functions = args.separated(",", [&] { return read_function(call, args); }); };
  if (args.at("(") || args.peek(1).is("[") || args.peek(1).is(":")) {  // The older form: crunch name[wp]: f, g "P"
    properties.push_back(read_property_name(args));
    args.expect(":");
    read_functions();
    read_predicate(args, properties.back());
  } else {
    read_functions();
    args.expect("for");
    properties = args.separated("and", [&] {
      PropertyText property = read_property_name(args);
      if (property.kind == CrunchKind::Valid ? (args.expect(":"), true) : args.accept(":"))
        read_predicate(args, property);
      return property;
    });
  }
  for (const PropertyText& text : properties) {
    for (const Constant function : functions)
      call.undertake(crunched_name(function, text.kind, text.binding.name).str());
  }
  Context context = context_of(call);
  const Args sections = args;
  for (const PropertyText& text : properties) {
    // Read afresh, so that a property sees the lemmas of those before it.
    args = sections;
    const CrunchOptions options = read_crunch_options(call, args, context);
    args.expect_end();
    CrunchProperty property{text.kind, text.binding.name, std::nullopt};
    if (text.predicate) property.predicate = read_state_predicate(call, *text.predicate, functions.front());
    for (const CrunchedLemma& lemma : crunch(functions, property, options)) {
      const Binding binding{lemma.is_new ? lemma.name.str() : "", text.binding.span, text.binding.attributes};
      context = context.with_theory(store_facts(context, binding, {lemma.fact}));
      if (lemma.is_new) call.derive(lemma.name.str(), lemma.fact.thm);
    }
  }
  return context.theory();
}

Toplevel crunch_ignore_command(Invocation& call) {
  const std::vector<CrunchKind> kinds = read_kinds(call.args);
  if (!call.args.at("(")) call.args.expected("(add: functions) or (del: functions)");
  Args args = call.args.bracketed();
  Theory theory = call.theory();
  while (!args.at_end()) {
    const bool adds = args.accept({"add", ":"});
    if (!adds && !args.accept({"del", ":"})) args.expected("add: or del:");
    for (const Constant function : read_functions_up_to_section(call, args)) {
      for (const CrunchKind kind : kinds) theory = set_opaque(theory, function, kind, adds);
    }
  }
  return theory;
}

}  // namespace

void register_hoare_commands(Registry& registry) {
  registry.add_command(
      {"including", "Accepts seL4's bundles for wp_pre, which wp here does not need.", "including no_pre"},
      CommandKind::ProofStep, [](Invocation& call) {
        do {
          if (!call.args.accept("no_pre") && !call.args.accept("classic_wp_pre"))
            call.args.expected("no_pre or classic_wp_pre");
        } while (!call.args.at_end());
        return call.state;
      });
  const std::string example = "crunch schedule, yield for owner[wp]: \"λs. P (owner s)\" (simp: tick_def)";
  registry.add_command({"crunch", "Proves a property of functions and of everything that they call.", example},
                       CommandKind::Theory, crunch_command);
  registry.add_command({"crunches", "The same as crunch.", example}, CommandKind::Theory, crunch_command);
  registry.add_command(
      {"crunch_ignore", "Has crunch leave functions to their rules.", "crunch_ignore (add: do_machine_op)"},
      CommandKind::Theory, crunch_ignore_command);
}

}  // namespace scholium
