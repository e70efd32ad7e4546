#include "repl/plugins/extension.hpp"

#include <stdexcept>
#include <utility>

#include "repl/proof/method.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/blame.hpp"

namespace scholium {
namespace {

/// An error in the user's text has its own place, and is not the author's.
template <class Work>
auto blaming(Name author, const Work& work) {
  try {
    return work();
  } catch (const SourceError&) {
    throw;
  } catch (...) {
    rethrow_blaming(author);
  }
}

MethodReader credited_method(Name author, MethodReader read) {
  return [author, read = std::move(read)](MethodArgs& args) {
    return Method([author, method = blaming(author, [&] { return read(args); })](const Facts& chained) {
      return credited_to(author, blaming(author, [&] { return method(chained); }));
    });
  };
}

AttributeReader credited_attribute(Name author, AttributeReader read) {
  return [author, read = std::move(read)](AttributeArgs& args) {
    return Attribute::of([author, attribute = blaming(author, [&] { return read(args); })](Theory& theory, Fact fact) {
      return blaming(author, [&] { return attribute(theory, std::move(fact)); });
    });
  };
}

CommandFunction credited_command(Name author, const CommandEntry& entry) {
  // The commands of proofs say whether a lemma counts as proved, which must be left to the kernel.
  if (entry.kind != CommandKind::Theory && entry.kind != CommandKind::Diagnostic)
    throw std::invalid_argument("the command " + entry.name + " must be of kind Theory or Diagnostic");
  return [author, entry](Invocation& call) {
    const Toplevel after = blaming(author, [&] { return entry.run(call); });
    return entry.kind == CommandKind::Theory ? Toplevel(after.theory) : call.state;
  };
}

Procedure credited_procedure(Name author, Procedure procedure) {
  return [author, procedure = std::move(procedure)](SimpContext& context, const Term& term) {
    return blaming(author, [&] {
      Rewritten step = procedure(context, term);
      if (step && !(step->conclusion().is_equation() && convertible(lhs(*step), term)))
        throw ProofError("it proves ", *step, " and not an equation for ", term);
      return step;
    });
  };
}

}  // namespace

Tactic credited_to(Name author, Tactic tactic) {
  return [author, tactic = std::move(tactic)](const State& before) {
    return Seq<State>::generate([author, before, results = blaming(author, [&] { return tactic(before); })]() mutable {
      return blaming(author, [&]() -> std::optional<State> {
        const std::optional<State> after = results.next();
        return after ? std::optional(after->credited(before, author)) : std::nullopt;
      });
    });
  };
}

void extend_language(Registry& registry, const std::string& origin, const std::function<void(Registry&)>& extend) {
  const auto author = [&](const std::string& what, const std::string& name) {
    return Name("the " + what + " \"" + name + "\" of " + origin);
  };
  Registry added;
  extend(added);
  Registry extended = registry;
  for (const auto& [name, entry] : added.methods())
    extended.add_method(entry, credited_method(author("method", name), entry.read));
  for (const auto& [name, entry] : added.attributes())
    extended.add_attribute(entry, credited_attribute(author("attribute", name), entry.read));
  for (const auto& [name, entry] : added.commands())
    extended.add_command(entry, entry.kind, credited_command(author("command", name), entry));
  for (const Name name : added.procedures().names()) {
    const Procedure& procedure = *added.procedures().find_procedure(name);
    extended.add_procedure(name, credited_procedure(author("procedure", name.str()), procedure));
  }
  registry = std::move(extended);
}

}  // namespace scholium
