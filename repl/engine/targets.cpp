#include "repl/engine/targets.hpp"

#include "repl/source/suggestions.hpp"
#include "tactics/locales/locale.hpp"
#include "tactics/theory/fixed.hpp"
#include "tactics/theory/type_classes.hpp"

namespace scholium {

LocalTheory enter_named_target(const LocalTheory& from, const Token& name) {
  const Theory& theory = from.background();
  if (name.is("-")) return enter_theory(from);
  if (const Locale* locale = find_locale(theory, name.text)) return enter_locale(from, locale->name);
  if (const TypeClass* type_class = find_class(theory, name.text)) return enter_class(from, type_class->name);
  std::vector<std::string> known;
  const auto add = [&](Name other, const auto&) { known.push_back(other.str()); };
  theory.get<LocaleNames>().names.for_each(add);
  theory.get<ClassNames>().names.for_each(add);
  throw SourceError(name.span, "unknown locale or class ", name.text, did_you_mean(name.text, known));
}

Toplevel state_for(Command& command, const Toplevel& state) {
  Toplevel start = state;
  if (command.args.accept({"(", "in"})) {
    start = briefly(enter_named_target(
        state, command.args.at("-") ? command.args.next() : command.args.name("a locale or a class")));
    command.args.expect(")");
  }
  if (!command.modifier) return start;
  if (!state.target)
    throw SourceError(command.modifier->span, command.modifier->text, " belongs in a block: context begin … end");
  Theory::Naming naming = start.theory.naming();
  naming.visibility =
      command.modifier->is("private") ? Theory::Naming::Visibility::Private : Theory::Naming::Visibility::Qualified;
  start.theory = start.theory.with_naming(std::move(naming));
  return start;
}

Toplevel concluded(const Toplevel& start, Toplevel result) {
  if (!result.target) result.target = start.target;
  if (result.proof || !result.target) return result;
  LocalTheory local = settled(result);
  while (local.target && local.target->is_brief) local = closed(local);
  return local;
}

std::optional<Message> lacking(const LocalTheory& local) {
  const Fixed& fixed = local.theory.get<Fixed>();
  if (local.target->kind == Target::Kind::Overloading && !fixed.operations.empty())
    return Message("this block has not defined ", fixed.operations.front().name);
  if (local.target->kind != Target::Kind::Instantiation) return std::nullopt;
  for (const Term& claim : fixed.claims) {
    if (!classes_of(local.theory).prove(claim))
      return Message("this block has not proved ", claim, "; it needs an instance command");
  }
  return std::nullopt;
}

void require_no_target(const Invocation& call) {
  if (call.state.target) throw ProofError(call.keyword.text, " cannot stand within a block; close that with end");
}

}  // namespace scholium
