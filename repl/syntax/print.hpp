#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "kernel/error.hpp"
#include "repl/syntax/scope.hpp"

// From types and terms to text that reads back as the same. No result ends in a line break.

namespace scholium {

struct PrintOptions {
  std::size_t width = 100;
  /// The column, from 0, at which the text will start; later lines are indented by as much.
  std::size_t indent = 0;
  bool ascii = false;
  /// Shows the type of every variable, at its first occurrence.
  bool show_types = false;
  /// A term with more nodes than this is cut short with `…`.
  std::size_t max_nodes = 2'000'000;
};

std::string print_type(const Scope& scope, Type type, const PrintOptions& options = {});
std::string print_term(const Scope& scope, const Term& term, const PrintOptions& options = {});
/// The statement, and then any hypotheses that it has in brackets.
std::string print_theorem(const Scope& scope, const Thm& theorem, const PrintOptions& options = {});
/// `⋀x. ⟦A; B⟧ ⟹ C`, with the names of `parameter_names`. Resolve its unknowns first.
std::string print_goal(const Scope& scope, const Goal& goal, const PrintOptions& options = {});
/// Each of them, with one name for each unknown throughout.
std::vector<std::string> print_goals(const Scope& scope, std::span<const Goal> goals, const PrintOptions& options = {});
std::string print_message(const Scope& scope, const Message& message, const PrintOptions& options = {});

/// The reason, with the terms and types at fault.
Message message_of(const KernelError& error);

}  // namespace scholium
