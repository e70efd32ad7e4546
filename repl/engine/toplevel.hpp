#pragma once

#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "repl/syntax/print.hpp"
#include "tactics/locales/target.hpp"

namespace scholium {

/// A proof in progress as the user sees it, with its terms printed.
struct ProofView {
  std::string mode;                ///< "prove", "state" or "chain".
  std::vector<std::string> facts;  ///< Those that the next step will use.
  std::size_t goal_count;
  std::vector<std::string> goals;                             ///< The first so many, without their numbers.
  std::vector<std::pair<std::string, std::string>> unknowns;  ///< "?L" of the statement, and its value so far, or "".
  std::vector<std::string> remarks = {};                      ///< Why the last step stopped where it did.
};

/// What the engine needs of a proof in progress. It is immutable.
class OpenProof {
 public:
  virtual ~OpenProof() = default;

  /// The theory after `sorry` for the outermost statement, so that what follows a failed proof can cite it.
  virtual Theory admit() const = 0;
  /// For reading and printing terms here: what the proof has fixed, and the variables of the first goal.
  virtual Scope scope() const = 0;
  /// Whether the kernel is to record its inferences.
  virtual bool is_recorded() const = 0;
  virtual ProofView view(const PrintOptions& options, std::size_t most_goals) const = 0;
};

/// The state between two commands. It is a value: to undo is to keep the old one.
struct Toplevel : LocalTheory {
  /// The target stays what it was.
  Toplevel(Theory current, std::shared_ptr<const OpenProof> open = nullptr)
      : LocalTheory{std::move(current)}, proof(std::move(open)) {}
  Toplevel(LocalTheory local) : LocalTheory(std::move(local)) {}

  Scope scope() const { return proof ? proof->scope() : Scope(theory); }
  /// For a command that opens a target and a proof at once.
  Toplevel within(std::shared_ptr<const Target> opened) && {
    target = std::move(opened);
    return std::move(*this);
  }

  std::shared_ptr<const OpenProof> proof;  ///< Null between proofs.
  /// As it was before the last definition, declaration or lemma. The engine keeps it up.
  std::optional<Theory> earlier_theory = std::nullopt;
};

}  // namespace scholium
