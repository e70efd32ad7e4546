#pragma once

// Scholium within another program.

#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "scholium/language.hpp"

namespace scholium::api {

/// Runs a function on a stack that is deep enough for any term. On a smaller one, a deep term is an exception.
using scholium::run_with_deep_stack;

/// Loaded theories, and proofs in them. Its context and tactics must not outlive it; terms and theorems may.
///
///     const Prover prover({.library = SCHOLIUM_LIBRARY, .imports = {"Main"}});
///     const Thm theorem = prover.prove("rev (rev xs) = xs", parse_tactic(prover.context(), "simp"));
class Prover {
 public:
  struct Options {
    /// The folder of Scholium's own theories. The CMake target defines `SCHOLIUM_LIBRARY` as that.
    std::filesystem::path library;
    /// As after `imports`: names, or paths without `.thy`.
    std::vector<std::string> imports;
    /// Where to look for them, after the current folder and before the library.
    std::vector<std::filesystem::path> search = {};
    /// Adds to the language, as a plugin does.
    std::function<void(Registry&)> extend = nullptr;
    /// Ignores the cache, and proves everything from the axioms. `prove` then refuses what rests on a cache.
    bool fresh = false;
  };

  /// A `ProofError` with the checker's messages if an import is missing or has an error; `sorry` is one.
  explicit Prover(const Options& options);

  const Context& context() const { return context_; }
  /// The theorem of `statement`, without hypotheses, by the first result of `tactic` that leaves no goal. If there is
  /// none, a `ProofError` whose `what()` shows the goals that are left.
  Thm prove(std::string_view statement, const Tactic& tactic) const;

 private:
  std::shared_ptr<const Registry> registry_;
  Context context_;
  bool is_fresh_;
};

}  // namespace scholium::api
