#pragma once

#include <optional>
#include <string_view>

#include "repl/engine/registry.hpp"

namespace scholium {

/// A word that starts a command.
struct Keyword {
  CommandKind kind;
  /// As in Isabelle, it cannot be used as a name. The others start a command only where a name makes no sense,
  /// so a theory that calls something `annotation` stays valid.
  bool reserved;
  /// Null for `theory` and `end`, and for a command of Isabelle that does not exist here.
  const CommandEntry* entry;
};

std::optional<Keyword> find_keyword(const Registry& registry, const Token& token);

inline bool stands_between_proofs(CommandKind kind) {
  return kind == CommandKind::Theory || kind == CommandKind::Statement;
}

/// Whether commands of this kind belong inside a proof.
inline bool is_proof_command(CommandKind kind) {
  return !stands_between_proofs(kind) && kind != CommandKind::Diagnostic;
}

/// Whether `word` is `lemma` or one of its kin, whose outcome is reported as a theorem.
bool states_theorem(std::string_view word);

}  // namespace scholium
