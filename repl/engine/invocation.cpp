#include "repl/engine/invocation.hpp"

#include <utility>

#include "repl/engine/command.hpp"

namespace scholium {

Invocation::Invocation(const Command& command, const Toplevel& before, const Registry& language, const Settings& wishes,
                       const EventSink& sink)
    : source(command.source),
      keyword(command.keyword),
      args(command.args),
      state(before),
      registry(language),
      settings(wishes),
      sink_(sink) {}

Scope Invocation::scope() const {
  Scope current = state.scope();
  current.uses = markup();
  current.caveats = caveats();
  return current;
}

std::string Invocation::print(const Message& message) const {
  return print_message(state.scope(), message, settings.printing);
}

void Invocation::output(std::string text) const { sink_(Output{{source, keyword.span}, std::move(text)}); }

void Invocation::warn(Span span, const Message& message) const {
  sink_(Diagnostic{Diagnostic::Severity::Warning, {source, span}, print(message)});
}

void Invocation::mention(Mention::Role role, Mention::Entity entity, Span span, std::string name,
                         std::string detail) const {
  if (settings.mentions) sink_(Mention{role, entity, {source, span}, std::move(name), std::move(detail)});
}

void Invocation::report_sorry() const {
  const Place place{source, keyword.span};
  if (settings.allow_sorry) {
    sink_(Diagnostic{Diagnostic::Severity::Warning, place, "this proof is skipped by sorry"});
  } else {
    sink_(Diagnostic{Diagnostic::Severity::Error, place, "this proof is skipped by sorry; --allow-sorry accepts that"});
  }
}

void Invocation::proved(std::span<const Thm> theorems) {
  results_.insert(results_.end(), theorems.begin(), theorems.end());
}

}  // namespace scholium
