#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "repl/engine/invocation.hpp"
#include "tactics/simp/procedure.hpp"

namespace scholium {

class Attribute;
class AttributeArgs;
class Method;
class MethodArgs;
struct Binding;
struct FinishedLemma;

/// Where a command may stand. It also tells the engine where a failed proof ends.
enum class CommandKind : std::uint8_t {
  Theory,      ///< Between proofs: definition, declare.
  Statement,   ///< Between proofs, and opens one: lemma, typedef, termination.
  ProofStep,   ///< In a proof: apply, proof, fix, next, using.
  ProofGoal,   ///< In a proof, and opens an inner one: have, show, obtain, subgoal.
  ProofEnd,    ///< Closes the innermost proof: by, done, qed, sorry, `.`, `..`.
  ProofAbort,  ///< Leaves all proofs: oops.
  Diagnostic,  ///< Anywhere, and changes nothing: thm, term, text.
};

/// A name with what `help` says of it.
struct Description {
  std::string name;
  std::string summary;  ///< One line.
  std::string example;
};

using CommandFunction = std::function<Toplevel(Invocation&)>;
using MethodReader = std::function<Method(MethodArgs&)>;
using AttributeReader = std::function<Attribute(AttributeArgs&)>;
/// Runs when a lemma has been proved and stored, and returns the theory to go on with.
struct LemmaHook {
  /// Also asked before the proof, which is recorded only for a hook that follows it.
  std::function<bool(const Theory&, const Binding&)> follows;
  std::function<Theory(const FinishedLemma&)> run;
};

struct CommandEntry : Description {
  CommandKind kind;
  CommandFunction run;
};
struct MethodEntry : Description {
  MethodReader read;
};
struct AttributeEntry : Description {
  AttributeReader read;
};

/// The commands, methods, attributes and simplification procedures of the language. It is filled at start-up and
/// then shared between threads. A name that is added twice is a `std::invalid_argument`.
///
///     registry.add_command({"hide_const", "Frees a constant's name.", "hide_const insert"},
///                          CommandKind::Theory, [](Invocation& call) { …; return theory; });
class Registry {
 public:
  template <class Entry>
  using Entries = std::map<std::string, Entry, std::less<>>;

  explicit Registry(ProcedureCatalogue procedures = {}) : procedures_(std::move(procedures)) {}

  void add_command(Description description, CommandKind kind, CommandFunction run);
  void add_method(Description description, MethodReader read);
  void add_attribute(Description description, AttributeReader read);
  /// The simplifier uses it in the theories that ask for it by `simproc_setup`.
  void add_procedure(Name name, Procedure procedure);
  void add_lemma_hook(LemmaHook hook);

  /// Null if there is none.
  const CommandEntry* find_command(std::string_view name) const;
  const MethodEntry* find_method(std::string_view name) const;
  const AttributeEntry* find_attribute(std::string_view name) const;

  const Entries<CommandEntry>& commands() const { return commands_; }
  const Entries<MethodEntry>& methods() const { return methods_; }
  const Entries<AttributeEntry>& attributes() const { return attributes_; }
  const ProcedureCatalogue& procedures() const { return procedures_; }
  const std::vector<LemmaHook>& lemma_hooks() const { return lemma_hooks_; }

 private:
  Entries<CommandEntry> commands_;
  Entries<MethodEntry> methods_;
  Entries<AttributeEntry> attributes_;
  ProcedureCatalogue procedures_;
  std::vector<LemmaHook> lemma_hooks_;
};

}  // namespace scholium
