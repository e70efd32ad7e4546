// The commands that hide names and give further ones.

#include <string>

#include "repl/engine/builtins.hpp"
#include "repl/proof/attribute.hpp"
#include "repl/syntax/notation/number_operations.hpp"
#include "repl/syntax/read.hpp"
#include "repl/syntax/yielding_names.hpp"
#include "tactics/locales/locale.hpp"
#include "tactics/theory/dialect.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/naming.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/theory/type_classes.hpp"

namespace scholium {
namespace {

/// Applies `hide` to each name, saying whether the qualified names are to stay.
template <class Hide>
CommandFunction hiding_each(Hide hide) {
  return [hide](Invocation& call) {
    const bool is_open = call.args.accept({"(", "open", ")"});
    Scope scope = call.scope();
    do scope.theory = hide(scope, call.args.name(), is_open);
    while (!call.args.at_end());
    return Toplevel(scope.theory);
  };
}

Theory hide_const(const Scope& scope, const Token& name, bool is_open) {
  const bool keeps_long_names = is_open || is_in_force(scope.theory, Convenience::HiddenConstantsKeepLongNames);
  return hide_constant(scope.theory, read_constant(scope, name.content),
                       keeps_long_names ? Hiding::BaseName : Hiding::AllNames);
}

Theory hide_fact(const Scope& scope, const Token& name, bool is_open) {
  const std::optional<Name> full_name = full_name_of_facts(scope.theory, name.text);
  if (!full_name) throw SourceError(name.span, "unknown fact \"", name.text, "\"");
  return change_fact_names(scope.theory, naming::hiding(*full_name, is_open ? Hiding::ShortNames : Hiding::AllNames));
}

template <class Table>
const auto& entry_named(const Theory& theory, const Token& name, const char* kind) {
  if (const auto* entry = theory.get<Table>().names.find(name.text)) return *entry;
  throw SourceError(name.span, "unknown ", kind, " ", name.text);
}

template <class Table>
auto hiding_in(const char* kind) {
  return [kind](const Scope& scope, const Token& name, bool is_open) {
    const Name full_name = entry_named<Table>(scope.theory, name, kind).full_name;
    return scope.theory.declare<Table>(naming::hiding(full_name, is_open ? Hiding::BaseName : Hiding::AllNames),
                                       Reach::Everywhere);
  };
}

/// `new = old`
std::pair<std::string, Token> read_alias(Args& args) {
  const std::string name = args.name("a new name").text;
  args.expect("=");
  return {name, args.name()};
}

Toplevel alias(Invocation& call) {
  const auto [name, old] = read_alias(call.args);
  const Denotation& meant = entry_named<ConstantTable>(call.theory(), old, "constant").value;
  const Datum value = meant.is_general ? Datum(meant.term.constant()) : Datum(meant.term);
  return add_carried_name(call.theory(), ConstantTable::kKey, name, value);
}

Toplevel type_alias(Invocation& call) {
  const auto [name, old] = read_alias(call.args);
  return add_carried_name(call.theory(), TypeTable::kKey, name,
                          entry_named<TypeTable>(call.theory(), old, "type").value);
}

CommandFunction for_each_constant(Theory (*declare)(const Theory&, Constant)) {
  return [declare](Invocation& call) {
    Theory theory = call.theory();
    do theory = declare(theory, read_constant(call.scope(), call.args.name("a constant").content));
    while (!call.args.at_end());
    return Toplevel(theory);
  };
}

Toplevel long_names(Invocation& call) {
  std::vector<Name> theories;
  do theories.emplace_back(call.args.name("the name of a theory").text);
  while (!call.args.at_end());
  const Datum answering = naming::answering_to(theories);
  const Theory theory =
      change_fact_names(call.theory(), answering).declare<ConstantTable>(answering).declare<TypeTable>(answering);
  return theory.declare<ClassNames>(answering).declare<LocaleNames>(answering);
}

}  // namespace

void register_name_commands(Registry& registry) {
  const auto add = [&](Description description, CommandFunction run) {
    registry.add_command(std::move(description), CommandKind::Theory, std::move(run));
  };
  add({"hide_const", "Frees the short name of a constant.", "hide_const insert"}, hiding_each(hide_const));
  add({"hide_fact", "Frees the names of facts; with (open), Theory.name stays.", "hide_fact (open) step_aux"},
      hiding_each(hide_fact));
  add({"hide_type", "Frees the names of types; with (open), Theory.name stays.", "hide_type (open) state"},
      hiding_each(hiding_in<TypeTable>("type")));
  add({"hide_class", "Frees the names of classes; with (open), Theory.name stays.", "hide_class (open) finite"},
      hiding_each(hiding_in<ClassNames>("class")));
  add({"alias", "Gives a constant another name.", "alias reverse = rev"}, alias);
  add({"type_alias", "Gives a type another name.", "type_alias sequence = list"}, type_alias);
  add({"number_operations", "Says that constants of a class are meant for nat, or else int, if nothing else decides.",
       "number_operations plus minus"},
      for_each_constant(add_number_operation));
  add({"yielding_names", "Lets the names of constants be read as variables where the constants do not fit.",
       "yielding_names top bot"},
      for_each_constant(add_yielding_constant));
  add({"long_names", "Lets all that has a name now be cited under these theory names too.", "long_names HOL List"},
      long_names);
  for (const auto& [name, summary] : convenience_options()) add_option(registry, name, summary);
}

}  // namespace scholium
