// The functions of the public headers that only they have.

#include <string>
#include <utility>

#include "repl/proof/pattern.hpp"
#include "repl/syntax/read.hpp"
#include "scholium/language.hpp"

namespace scholium::api {
namespace {

/// `text` comes from C++, so the place of an error in it would mean nothing in the user's file.
template <class Read>
auto quoting(std::string_view text, const Read& read) {
  try {
    return read(Snippet{std::string(text)});
  } catch (const SourceError& error) {
    throw ProofError("in \"", text, "\": ", error.message());
  }
}

}  // namespace

Term parse_term(const Context& context, std::string_view text, std::optional<Type> type) {
  return quoting(text, [&](const Snippet& snippet) { return read_term(context.detached().scope, snippet, type); });
}

Term next_term(const Context& context, Args& args, std::optional<Type> type) {
  return read_term(context.scope, args.term().content, type);
}

std::string to_string(const Context& context, const Term& term) { return print_term(context.scope, term); }

// In the bare theory, since a proof's own variables and abbreviations must not capture the names of the pattern.
Pattern::Pattern(const Context& context, std::string_view text)
    : readings_(quoting(text, [&](const Snippet& snippet) { return read_pattern(context.theory(), snippet); })) {}

std::optional<Pattern::Match> Pattern::match(const Term& term) const {
  for (const Term& reading : readings_) {
    if (Match found; scholium::match(reading, term, found.bindings_)) return found;
  }
  return std::nullopt;
}

const Term& Pattern::Match::operator[](Name hole) const {
  for (const auto& [variable, value] : bindings_.terms) {
    if (variable.name() == hole) return value;
  }
  throw ProofError("the pattern has no ?", hole);
}

std::vector<Thm> theorems_named(const Context& context, Name name) {
  const std::optional<Facts> facts = context.find_facts(name);
  if (!facts) throw ProofError("unknown fact \"", name, "\"");
  return theorems_of(*facts);
}

Thm theorem_named(const Context& context, Name name) {
  const std::vector<Thm> theorems = theorems_named(context, name);
  if (theorems.size() != 1) throw ProofError("\"", name, "\" stands for ", theorems.size(), " facts, and not for one");
  return theorems.front();
}

Tactic with_goal(std::function<Tactic(const Goal&)> choose) {
  return [choose = std::move(choose)](const State& state) {
    return state.is_finished() ? Seq<State>() : choose(state.goal())(state);
  };
}

Tactic convert(Conv conversion) {
  return [conversion = std::move(conversion)](const State& state) -> Seq<State> {
    if (state.is_finished()) return {};
    const Goal goal = state.goal();
    const Rewritten step = conversion(goal.conclusion);
    if (!step || rhs(*step) == goal.conclusion) return {};
    std::vector<Thm> kept;
    for (const Term& assumed : goal.assumptions) kept.push_back(Thm::assume(assumed));
    return state.rewrite(std::move(kept), step);
  };
}

Tactic parse_tactic(const Context& context, std::string_view text) {
  return quoting(text, [&](const Snippet& snippet) { return read_method(context, snippet.text)(); });
}

}  // namespace scholium::api
