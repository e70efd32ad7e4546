// The commands that extend the grammar by nonterminals and forms, and say what the forms mean.

#include "repl/commands/translation_commands.hpp"

#include "repl/commands/specification.hpp"
#include "repl/engine/builtins.hpp"
#include "repl/source/symbols.hpp"
#include "repl/syntax/parsing/translation/declarations.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

using syntax::FormDeclaration;
using syntax::Grammar;
using syntax::RuleText;

bool accept_built_in(Args& args) { return args.accept({"(", "built_in", ")"}); }

Toplevel declare_nonterminals(Invocation& call) {
  Theory theory = call.theory();
  do {
    const Token& name = call.args.name("the name of a nonterminal");
    if (identifier_length(name.text) != name.text.size() || name.text.empty() || syntax::pure_nonterminal(name.text))
      throw SourceError(name.span, name.text, " cannot be the name of a new nonterminal");
    theory = theory.declare<Grammar>(Grammar::nonterminal(name.text), Reach::Everywhere);
  } while (call.args.accept("and"));
  return theory;
}

FormDeclaration read_form(const Theory& theory, Args& args) {
  const Name name = canonical_spelling(args.name("the name of a form, such as \"_do\"").text);
  args.expect("::");
  FormDeclaration declaration{
      {name}, syntax::read_nonterminals(theory, args.term("a type").content), read_mixfix(args)};
  if (declaration.mixfix) syntax::make_production(declaration.form, declaration.nonterminals, *declaration.mixfix);
  return declaration;
}

Toplevel change_syntax(Invocation& call, bool adds) {
  const bool is_built_in = accept_built_in(call.args);
  const std::optional<Direction> direction = read_print_mode(call.args);
  Theory theory = call.theory();
  do {
    FormDeclaration declaration = read_form(theory, call.args);
    declaration.is_built_in = is_built_in;
    declaration.direction = direction.value_or(Direction::Output);
    if (!direction) declaration.mixfix.reset();
    theory = theory.declare<Grammar>(adds ? Grammar::addition(declaration) : Grammar::removal(declaration));
  } while (call.args.at_name());
  return theory;
}

RuleText::Side read_rule_side(const Theory& theory, Args& args) {
  Name nonterminal = syntax::kLogic;
  if (args.accept("(")) {
    const Token& name = args.name("a nonterminal");
    const std::optional<Name> found = syntax::pure_nonterminal(name.text) ? syntax::pure_nonterminal(name.text)
                                                                          : syntax::find_nonterminal(theory, name.text);
    if (!found) throw SourceError(name.span, "unknown nonterminal ", name.text);
    nonterminal = *found;
    args.expect(")");
  }
  return {nonterminal, args.text("a side of the rule in quotes").content};
}

Direction read_arrow(Args& args) {
  if (args.accept("⇌") || args.accept("==")) return Direction::Both;
  if (args.accept("⇀") || args.accept("=>")) return Direction::Input;
  if (args.accept("↽") || args.accept("<=")) return Direction::Output;
  args.expected("one of the arrows ⇌, ⇀ and ↽");
}

std::vector<RuleText> read_rule_texts(const Theory& theory, Args& args) {
  std::vector<RuleText> rules;
  do {
    const RuleText::Side left = read_rule_side(theory, args);
    const Direction direction = read_arrow(args);
    rules.push_back({left, read_rule_side(theory, args), direction});
  } while (args.at_text() || args.at("("));
  return rules;
}

Toplevel declare_translations(Invocation& call) {
  const bool are_built_in = accept_built_in(call.args);
  return syntax::add_translations(call.theory(), read_rule_texts(call.theory(), call.args), are_built_in);
}

Toplevel withdraw_translations(Invocation& call) {
  return syntax::remove_translations(call.theory(), read_rule_texts(call.theory(), call.args));
}

/// `"_do" "_dobind" ⇌ bind and …` only tells Isabelle's editor where to link, so its names are checked and no more.
Toplevel link_forms(Invocation& call, bool to_types) {
  Args& args = call.args;
  const Theory& theory = call.theory();
  do {
    do {
      const Token& form = args.name("the name of a form");
      if (!theory.get<Grammar>().has_form(canonical_spelling(form.text)))
        throw SourceError(form.span, form.text, " has not been declared by syntax");
    } while (args.at_name());
    read_arrow(args);
    do {
      const Token& name = args.name(to_types ? "a type" : "a constant");
      const Name meant = canonical_spelling(name.text);
      const bool is_known = to_types ? find_type(theory, meant).has_value() : find_denotation(theory, meant) != nullptr;
      if (!is_known && !theory.get<Grammar>().has_form(meant))
        throw SourceError(name.span, "unknown ", to_types ? "type " : "constant ", name.text);
    } while (args.at_name());
  } while (args.accept("and"));
  return theory;
}

}  // namespace

std::optional<Direction> read_print_mode(Args& args) {
  if (args.accept({"(", "output", ")"})) return Direction::Output;
  if (!args.accept("(")) return Direction::Both;
  const bool is_default = args.name("a print mode").text.empty();
  const bool is_output = args.accept("output");
  args.expect(")");
  if (is_default) return is_output ? Direction::Output : Direction::Both;
  return is_output ? std::nullopt : std::optional(Direction::Input);
}

void register_translation_commands(Registry& registry) {
  registry.add_command({"nonterminal", "Declares a new kind of phrase for syntax.", "nonterminal row and rows"},
                       CommandKind::Theory, declare_nonterminals);
  registry.add_command({"syntax", "Declares forms, which translations give a meaning.",
                        "syntax \"_each\" :: \"idt ⇒ bool ⇒ bool\" (\"EACH _. _\" [0, 10] 10)"},
                       CommandKind::Theory, [](Invocation& call) { return change_syntax(call, true); });
  registry.add_command({"no_syntax", "Takes the notation of a form away.",
                        "no_syntax \"_thenM\" :: \"'a ⇒ 'b ⇒ 'c\" (infixl \">>\" 54)"},
                       CommandKind::Theory, [](Invocation& call) { return change_syntax(call, false); });
  registry.add_command({"translations", "Declares rules that rewrite what is read and what is printed.",
                        "translations \"EACH x. P\" ⇌ \"CONST each (λx. P)\""},
                       CommandKind::Theory, declare_translations);
  registry.add_command(
      {"no_translations", "Takes such rules away.", "no_translations \"EACH x. P\" ↽ \"CONST each (λx. P)\""},
      CommandKind::Theory, withdraw_translations);
  registry.add_command({"syntax_consts", "Says which constants a form stands for.", "syntax_consts \"_each\" ⇌ each"},
                       CommandKind::Theory, [](Invocation& call) { return link_forms(call, false); });
  registry.add_command({"syntax_types", "Says which types a form stands for.", "syntax_types \"_table\" ⇌ list"},
                       CommandKind::Theory, [](Invocation& call) { return link_forms(call, true); });
}

}  // namespace scholium
