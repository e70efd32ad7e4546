#pragma once

#include <memory>
#include <optional>
#include <utility>

#include "repl/syntax/scope.hpp"
#include "tactics/theory/facts.hpp"

namespace scholium {

struct Case;
class Invocation;
struct MethodFrame;
class Registry;

/// What names mean at one place of a theory or a proof. It is a value, and cheap to copy.
struct Context {
  Context(Scope names, const Registry& language) : scope(std::move(names)), registry(&language) {}

  /// Within a proof, it has the local declarations too, such as those of `assume [simp]`.
  const Theory& theory() const { return running ? *running : scope.theory; }
  [[nodiscard]] Context with_theory(Theory other) const;
  /// Without its ties to the running command, so that it may outlive that.
  [[nodiscard]] Context detached() const;

  /// The local facts of that name, or else the theory's.
  std::optional<Facts> find_facts(Name name) const;
  /// Makes `facts` known in this context: by their statements, and by `name` unless that is empty.
  void note(Name name, const Facts& facts);
  /// Does nothing if there is no command to report it.
  void warn(Span span, const Message& message) const;

  Scope scope;  ///< The theory, the fixed variables and the term abbreviations.
  Map<Name, Facts> facts;
  List<Fact> stated;  ///< Every local fact, newest first.
  Map<Name, std::shared_ptr<const Case>> cases;
  std::shared_ptr<const MethodFrame> frame;  ///< Null outside the body of a defined method or a `match`.
  /// In such a body: the theory whose rules the methods use. That of `scope` only says what names mean in terms.
  std::optional<Theory> running;
  const Registry* registry;
  /// The command that is running, if any. A tactic may outlive it, and so must keep a `detached` context.
  const Invocation* call = nullptr;
};

/// The context in which `call` runs: that of the open proof, or else of the theory.
Context context_of(const Invocation& call);

}  // namespace scholium
