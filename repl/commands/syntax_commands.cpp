// The commands that change or show how things are written.

#include "repl/commands/specification.hpp"
#include "repl/commands/translation_commands.hpp"
#include "repl/engine/builtins.hpp"
#include "repl/source/symbols.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

Mixfix expect_mixfix(Args& args) {
  const std::optional<Mixfix> mixfix = read_mixfix(args);
  if (!mixfix) args.expected("a notation such as (infixl \"+\" 65)");
  return *mixfix;
}

Toplevel notation(Invocation& call) {
  const std::optional<Direction> mode = read_print_mode(call.args);
  const Direction direction = mode.value_or(Direction::Output);
  Theory theory = call.theory();
  do {
    const Token& name = call.args.name("a constant");
    const Denotation* meant = find_denotation(theory, name.text);
    if (meant != nullptr && !meant->constant()) {
      theory = add_notation_for_name(theory, name.text, expect_mixfix(call.args), direction);
    } else {
      const Constant constant = read_constant(call.scope(), name.content);
      theory = add_notation(theory, constant, expect_mixfix(call.args), direction);
    }
  } while (call.args.accept("and"));
  return mode ? theory : call.theory();
}

Toplevel no_notation(Invocation& call) {
  const bool is_in_use = read_print_mode(call.args).has_value();
  Theory theory = call.theory();
  do {
    const Constant constant = read_constant(call.scope(), call.args.name("a constant").content);
    theory = remove_notation(theory, constant, expect_mixfix(call.args));
  } while (call.args.accept("and"));
  return is_in_use ? theory : call.theory();
}

Toplevel type_notation(Invocation& call) {
  Theory theory = call.theory();
  do {
    const Token name = call.args.name("a type");
    const std::optional<TypeOp> op = find_type(theory, name.text);
    if (!op) throw SourceError(name.span, "unknown type ", name.text);
    theory = add_type_notation(theory, *op, expect_mixfix(call.args));
  } while (call.args.accept("and"));
  return theory;
}

Toplevel do_notation(Invocation& call) {
  const auto keyword = [&] {
    const Token token = call.args.text("a keyword in quotes");
    const std::string word = canonical_spelling(token.text);
    if (word.empty() || word.find(' ') != std::string::npos) throw SourceError(token.span, "a keyword is one word");
    return Name(word);
  };
  const Name opening = keyword();
  const Name closing = keyword();
  return add_do_notation(call.theory(), opening, closing,
                         read_constant(call.scope(), call.args.name("a constant").content));
}

Toplevel change_overloading(Invocation& call, bool adds) {
  Args& args = call.args;
  Theory theory = call.theory();
  do {
    const Constant generic = read_constant(call.scope(), args.name("a constant").content);
    if (!args.accept("⇌")) args.accept("==");
    do {
      const Snippet text = args.term("an instance").content;
      const Term instance = read_term(call.scope(), text, std::nullopt, {.new_variables = false});
      if (!free_variables(instance).empty()) throw SourceError(text.span(), "an instance cannot have variables");
      theory = (adds ? add_overloading : remove_overloading)(theory, generic, instance);
    } while (args.at_term());
  } while (args.accept("and"));
  return theory;
}

constexpr ReadOptions kAnyTerm{.holes = Holes::Schematic};

Toplevel term(Invocation& call) {
  const Scope scope = call.scope();
  const Term term = read_term(scope, call.args.term().content, std::nullopt, kAnyTerm);
  call.output(print_term(scope, term, call.settings.printing) + call.print(Message("\n  :: ", term.type())));
  return call.state;
}

Toplevel prop(Invocation& call) {
  const Scope scope = call.scope();
  call.output(print_term(scope, read_proposition(scope, call.args.term().content, kAnyTerm), call.settings.printing));
  return call.state;
}

Toplevel typ(Invocation& call) {
  call.output(Message(read_type(call.scope(), call.args.term("a type").content)));
  return call.state;
}

}  // namespace

void register_syntax_commands(Registry& registry) {
  register_translation_commands(registry);
  registry.add_command({"notation", "Gives a constant another way to be written.", "notation union (infixl \"⊔\" 65)"},
                       CommandKind::Theory, notation);
  registry.add_command({"no_notation", "Takes a notation away.", "no_notation union (infixl \"∪\" 65)"},
                       CommandKind::Theory, no_notation);
  registry.add_command(
      {"type_notation", "Gives a type another way to be written.", "type_notation prod (infixr \"⊗\" 20)"},
      CommandKind::Theory, type_notation);
  registry.add_command({"do_notation", "Declares the keywords of a block of statements, and its bind.",
                        "do_notation \"doO\" \"odO\" obind"},
                       CommandKind::Theory, do_notation);
  registry.add_command({"adhoc_overloading", "Says what a name from consts means at certain types.",
                        "adhoc_overloading plus ⇌ plus_vector"},
                       CommandKind::Theory, [](Invocation& call) { return change_overloading(call, true); });
  registry.add_command({"no_adhoc_overloading", "Takes such a meaning away.", "no_adhoc_overloading bind ⇌ List.bind"},
                       CommandKind::Theory, [](Invocation& call) { return change_overloading(call, false); });
  registry.add_command({"term", "Shows a term and its type.", "term \"map Suc\""}, CommandKind::Diagnostic, term);
  registry.add_command({"prop", "Shows a proposition.", "prop \"A ⟹ B ⟹ A\""}, CommandKind::Diagnostic, prop);
  registry.add_command({"typ", "Shows a type.", "typ \"nat ⇒ bool\""}, CommandKind::Diagnostic, typ);
}

}  // namespace scholium
