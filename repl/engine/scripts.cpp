#include "repl/engine/scripts.hpp"

#include <algorithm>
#include <memory>
#include <vector>

#include "repl/engine/engine.hpp"
#include "tactics/hoare/wp_rules.hpp"
#include "tactics/locales/activation.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/fixed.hpp"
#include "tactics/unify/match.hpp"
#include "tactics/unify/net.hpp"

namespace scholium {
namespace {

struct ScriptTable {
  static constexpr const char* kKey = "scripts";

  struct Entry {
    Thm theorem;
    Name theory;
    std::size_t declarations;  ///< How many its theory had made.
    Datum text;
  };

  void apply(const Datum& declaration) {
    for (const Datum& theorem : declaration[0].items()) {
      const Entry entry{theorem.thm(), declaration[1].name(), declaration[2].count(), declaration[3]};
      const List<Entry>* earlier = by_statement.find(entry.theorem.conclusion());
      by_statement.set(entry.theorem.conclusion(), (earlier != nullptr ? *earlier : List<Entry>()).prepend(entry));
      if (declaration[4].flag()) exported.insert(conclusion_of(entry.theorem.conclusion()), entry.theorem);
    }
  }

  /// The script that first made this very theorem, or else the first for its statement.
  std::optional<Entry> find(const Thm& theorem) const {
    const List<Entry>* found = by_statement.find(theorem.conclusion());
    if (found == nullptr) return std::nullopt;
    const std::vector<Entry> entries = found->oldest_first();
    const auto own =
        std::ranges::find(entries, theorem.identity(), [](const Entry& entry) { return entry.theorem.identity(); });
    return own != entries.end() ? *own : entries.front();
  }

  Map<Term, List<Entry>> by_statement;
  Net<Thm> exported;  ///< Those that were proved in a target, by their conclusions.
};

/// `theorem` as an instance of `general`, whose further premises are the assumptions of its target.
std::optional<Thm> as_local_version(const Theory& theory, const Thm& general, const Thm& theorem) {
  const std::size_t all = premises_of(general.conclusion()).size();
  const std::size_t own = premises_of(theorem.conclusion()).size();
  const Term* rest = &general.conclusion();
  for (std::size_t i = own; i < all; ++i) rest = &rest->right();
  std::optional<Bindings> bindings = own <= all ? match(*rest, theorem.conclusion()) : std::nullopt;
  if (!bindings) return std::nullopt;

  const std::vector<Thm> known =
      joined(assume_all(theory.get<Fixed>().hypotheses.oldest_first()), active_witnesses(theory).oldest_first());
  std::vector<Thm> witnesses;
  for (const Term* part = &general.conclusion(); part != rest; part = &part->right()) {
    const auto fits = [&](const Thm& witness) {
      Bindings extended = *bindings;
      if (!match(part->left(), witness.conclusion(), extended)) return false;
      bindings = std::move(extended);
      return true;
    };
    const auto witness = std::ranges::find_if(known, fits);
    // The record of an interpretation cites the theorem as its locale has it, and goes on to prove the assumptions.
    const Term assumption = (*bindings)(part->left());
    if (witness == known.end() && (!unfixed_variables(assumption).empty() || free_variables(assumption).empty()))
      return std::nullopt;
    witnesses.push_back(witness != known.end() ? *witness : Thm::assume(assumption));
  }
  return coerce(modus_ponens((*bindings)(general), witnesses), theorem.conclusion());
}

}  // namespace

std::optional<Theory::Declaration> kept_script(const Theory& before, const Theory& after,
                                               const List<std::string>& commands) {
  std::vector<Thm> theorems = theorems_named_since(before, after);
  std::erase_if(theorems, [](const Thm& theorem) { return !WpRules().concludes_judgement(theorem.conclusion()); });
  if (theorems.empty()) return std::nullopt;
  std::string text;
  for (const std::string& command : commands.oldest_first()) text += command;
  return Theory::Declaration{ScriptTable::kKey,
                             Datum::list({Datum::list_of(theorems), before.name(), before.declarations().size(),
                                          Datum::long_text(std::move(text)), commands.size() > 1}),
                             Reach::Everywhere};
}

std::optional<Thm> prove_again(const Invocation& call, const Theory& theory, const Thm& theorem) {
  const std::optional<ScriptTable::Entry> script = theory.get<ScriptTable>().find(theorem);
  if (!script) {
    for (const Thm* exported : theory.get<ScriptTable>().exported.matching(conclusion_of(theorem.conclusion()))) {
      if (!as_local_version(theory, *exported, theorem)) continue;
      const std::optional<Thm> proved = prove_again(call, theory, *exported);
      const Recording recording;
      return proved ? as_local_version(theory, *proved, theorem) : std::nullopt;
    }
    return std::nullopt;
  }
  // The limits of the calling command stay in force.
  const Engine engine(call.registry, {.allow_sorry = true, .is_rerun = true});
  const Theory before =
      (call.state.target ? call.state.background() : theory).as_of(script->theory, script->declarations);
  const auto source = std::make_shared<const Source>(script->theory.str(), script->text.text());

  const Recording recording;
  Snapshot snapshot{before, script->theory.str()};
  for (const Command& command : split_commands(source, call.registry)) snapshot = engine.rerun(snapshot, command);
  for (const Thm& proved : theorems_named_since(before, snapshot.state.background())) {
    if (proved.conclusion() == theorem.conclusion()) return proved;
  }
  return std::nullopt;
}

}  // namespace scholium
