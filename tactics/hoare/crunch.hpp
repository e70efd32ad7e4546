#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "tactics/hoare/functions.hpp"
#include "tactics/hoare/wp.hpp"

// Proving one property of a function and of everything that it calls.

namespace scholium {

struct CrunchProperty {
  CrunchKind kind;
  Name name;  ///< The lemma for f is `f_name`, or `name_f` for `NoFail`.
  /// The invariant, or the precondition of `no_fail`, which is otherwise `⊤`.
  std::optional<Term> predicate;
};

struct CrunchOptions {
  WpOptions wp;  ///< With automation.
  std::vector<Constant> ignored = {};
  std::vector<Constant> not_ignored = {};
};

struct CrunchedLemma {
  Name name;
  Fact fact;
  bool is_new;  ///< If not, the theory has it already.
};

/// The lemmas for `functions`, which are constants applied to the parameters of their target, and for those of their
/// callees that no rule covers, callees first. A `ProofError` names the function for which the proof fails, and shows
/// what is left of it.
std::vector<CrunchedLemma> crunch(std::span<const Term> functions, const CrunchProperty& property,
                                  const CrunchOptions& options);

/// Of the lemma about `function`.
Name crunched_name(Constant function, CrunchKind kind, Name property);

/// The state of the programs that `function` makes; a `ProofError` if it makes none.
Type state_type_of(const Term& function);

}  // namespace scholium
