#include <algorithm>

#include "repl/engine/builtins.hpp"
#include "repl/engine/registry.hpp"
#include "repl/methods/wp_sections.hpp"
#include "repl/proof/facts.hpp"
#include "repl/source/symbols.hpp"
#include "repl/syntax/read.hpp"
#include "tactics/hoare/crunch.hpp"
#include "tactics/theory/signature.hpp"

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

/// A constant, applied to the parameters that its name leaves out.
Term read_function(const Invocation& call, Args& args) {
  const Token name = args.name("a function");
  const Constant constant = read_constant(call.scope(), name.content);
  const Denotation* local = find_denotation(call.theory(), canonical_spelling(name.content.text));
  return local != nullptr && head_of(local->term).is(constant) ? local->term
                                                               : Term::constant(constant, constant.type());
}

std::vector<Constant> read_functions_up_to_section(const Invocation& call, Args& args) {
  std::vector<Constant> functions;
  while (args.at_name() && !args.peek(1).is(":")) functions.push_back(head_of(read_function(call, args)).constant());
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

Term read_state_predicate(const Invocation& call, const Snippet& text, const Term& function) {
  // The predicate may narrow the type of the state, as from a scheme to one of its extensions.
  TypeSubstitution open;
  Substitution back;
  for (const Type variable : type_variables(state_type_of(function))) {
    if (is_fixed(variable)) continue;
    open.emplace_back(variable, with_serial(variable, kSchematicSerial));
    back.types.emplace_back(open.back().second, variable);
  }
  const Type state = substitute(open, state_type_of(function));
  return substitute(back, read_term(call.scope(), text, Type::function(state, Type::boolean())));
}

Toplevel crunch_command(Invocation& call) {
  Args& args = call.args;
  std::vector<Term> functions;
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
    for (const Term& function : functions)
      call.undertake(crunched_name(head_of(function).constant(), text.kind, text.binding.name).str());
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
    // The attribute comes before this command has left its script, so it needs the record at once.
    const auto annotates = [](const Args& attribute) { return attribute.at("annotate"); };
    if (std::ranges::any_of(text.binding.attributes, annotates)) call.start_recording();
    const std::vector<CrunchedLemma> lemmas = crunch(functions, property, options);
    call.stop_recording();
    for (const CrunchedLemma& lemma : lemmas) {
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

/// The position of the variable that comes next among the arguments of `pattern`.
std::size_t read_role(Args& args, const std::vector<Term>& arguments) {
  const Token name = args.name("a variable of the judgement");
  const auto variable = std::ranges::find(arguments, Name(name.text), &Term::name);
  if (variable == arguments.end()) throw SourceError(name.span, name.text, " is not an argument of the judgement");
  return static_cast<std::size_t>(variable - arguments.begin());
}

Toplevel judgement_command(Invocation& call) {
  Args& args = call.args;
  const Snippet text = args.term("a judgement applied to variables").content;
  const Term pattern = read_term(call.scope(), text, Type::boolean());
  const Term& head = head_of(pattern);
  const std::vector<Term> arguments = spine_of(pattern).arguments;
  if (!head.is_constant() || !std::ranges::all_of(arguments, &Term::is_variable) ||
      free_variables(pattern).size() != arguments.size())
    throw SourceError(text.span(), "expected a constant applied to distinct variables");

  std::vector<std::size_t> taken;
  const auto read_new_role = [&](const char* role, const std::function<bool(Type)>& fits) {
    const Token name = args.peek();
    const std::size_t position = read_role(args, arguments);
    const Type type = arguments[position].type();
    if (std::ranges::count(taken, position) != 0) throw SourceError(name.span, name.text, " has a role already");
    if (!type.is_function() || !fits(type))
      throw SourceError(name.span, name.text, " cannot be ", role, ": its type is ", type);
    return taken.emplace_back(position);
  };
  Roles roles;
  if (!args.accept({"program", ":"})) args.expected("program:");
  roles.program = read_new_role("the program", [](Type type) { return result_type(type) != Type::boolean(); });
  const Type assertion = Type::function(arguments[roles.program].type().domain(), Type::boolean());
  if (args.accept({"pre", ":"}))
    roles.precondition = read_new_role("the precondition", [&](Type type) { return type == assertion; });
  if (args.accept({"post", ":"})) {
    do
      roles.postconditions.push_back(
          read_new_role("a postcondition", [&](Type type) { return type.range() == assertion; }));
    while (args.at_name());
  }
  return declare_judgement(call.theory(), head.constant(), roles);
}

}  // namespace

void register_hoare_commands(Registry& registry) {
  registry.add_command({"wp_judgement", "Says which arguments of a judgement are its program and its conditions.",
                        "wp_judgement \"preserves I P f Q\" program: f pre: P post: Q"},
                       CommandKind::Theory, judgement_command);
  const std::string example = "crunch schedule, yield for owner[wp]: \"λs. P (owner s)\" (simp: tick_def)";
  registry.add_command({"crunch", "Proves a property of functions and of everything that they call.", example},
                       CommandKind::Theory, crunch_command);
  registry.add_command({"crunches", "The same as crunch.", example}, CommandKind::Theory, crunch_command);
  registry.add_command(
      {"crunch_ignore", "Has crunch leave functions to their rules.", "crunch_ignore (add: do_machine_op)"},
      CommandKind::Theory, crunch_ignore_command);
}

}  // namespace scholium
