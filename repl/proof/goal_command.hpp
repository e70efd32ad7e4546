#pragma once

#include <functional>
#include <span>
#include <vector>

#include "repl/engine/invocation.hpp"
#include "repl/proof/context.hpp"
#include "tactics/goals/state.hpp"

// For commands that have the user prove something, and for code that follows up a lemma.

namespace scholium {

/// The theory after a proof. It is given the context in which the proof began, and for each statement a theorem
/// of exactly that. After a failed proof it runs too, on theorems that rest on `sorry`.
using AfterProof = std::function<Theory(const Context& context, std::span<const Thm> theorems)>;

/// The state in which `statements` are to be proved, as after `typedef`. Their plain variables are fixed.
Toplevel open_proof(const Context& context, std::span<const Term> statements, AfterProof after);

/// A lemma that has just been proved and stored, as a hook of the registry sees it.
struct FinishedLemma {
  const Context& context;  ///< Its theory has the lemma.
  const Binding& binding;
  const Facts& facts;                ///< As stored.
  std::span<const Thm> derivations;  ///< For each fact, what was proved, with its inferences.
};

}  // namespace scholium
