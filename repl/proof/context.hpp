#pragma once

#include <memory>
#include <optional>
#include <utility>

#include "repl/syntax/scope.hpp"
#include "tactics/theory/facts.hpp"

namespace scholium {

struct Case;
class Invocation;
class Method;
class Registry;

/// What names mean at one place of a theory or a proof. It is a value, and cheap to copy.
struct Context {
  Context(Scope names, const Registry& language) : scope(std::move(names)), registry(&language) {}

  /// Within a proof, it has the local declarations too, such as those of `assume [simp]`.
  const Theory& theory() const { return scope.theory; }
  [[nodiscard]] Context with_theory(Theory other) const;

  /// The local facts of that name, or else the theory's.
  std::optional<Facts> find_facts(Name name) const;
  /// Makes `facts` known in this context: by their statements, and by `name` unless that is empty.
  void note(Name name, const Facts& facts);
  /// Whether `variable` stands for one thing throughout this context, and so cannot be generalised.
  bool fixes(const Term& variable) const;
  bool fixes(Type variable) const;
  /// `theorem` as a rule, with all variables schematic that this context does not fix.
  Thm generalized(const Thm& theorem) const;
  /// Does nothing if there is no command to report it.
  void warn(Span span, const Message& message) const;

  Scope scope;  ///< The theory, the fixed variables and the term abbreviations.
  Map<Name, Facts> facts;
  List<Fact> stated;  ///< Every local fact, newest first.
  Map<Name, std::shared_ptr<const Case>> cases;
  Map<Name, std::shared_ptr<const Method>> methods;  ///< The method parameters of a `method` definition.
  const Registry* registry;
  /// The command that is running, if any. Do not use it from a tactic, which may outlive the command.
  const Invocation* call = nullptr;
};

/// The context in which `call` runs: that of the open proof, or else of the theory.
Context context_of(const Invocation& call);

}  // namespace scholium
