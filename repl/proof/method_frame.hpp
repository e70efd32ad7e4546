#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "repl/proof/context.hpp"
#include "repl/syntax/outer/args.hpp"
#include "tactics/goals/goal.hpp"

namespace scholium {

/// A method that is passed to another. It is read where it is used, with the names of `context`.
struct MethodArgument {
  Context context;
  Args tokens;
};

/// An assumption that `match premises` has taken out of the goal.
struct FocusPremise {
  Fact fact;
  /// An unknown that `thin` assigns. So the removal is part of the proof state: later methods see it, and
  /// backtracking undoes it.
  Term is_thinned;
};

/// What a context has besides, within the body of a defined method or of a `match`.
struct MethodFrame {
  enum class Stage : std::uint8_t {
    Outside,
    Checking,  ///< The body is read for its faults. Variables have no values, and parameters stand for no facts.
    Running,   ///< The body has been checked, so each method in it is read only if it is reached.
  };
  Stage stage = Stage::Outside;
  std::size_t depth = 0;               ///< Within how many calls of defined methods this is.
  std::vector<FocusPremise> premises;  ///< Those of the innermost `match` first.

  Map<Name, std::shared_ptr<const MethodArgument>> parameters;  ///< Null while checking.
  Map<Name, bool> variables;                                    ///< Those of `for`.
  std::vector<Serial>
      holes;  ///< The unknowns in their values that are not the goal's. In a pattern they match anything.
  /// In a defined method, the identities of the defined methods that it names. Any other is built in.
  std::optional<Map<Name, Name>> methods;
  Map<Name, Name> collections;  ///< Likewise, the full names of the collections.
  /// For the statement of a fact that matched `⋀x y. …`, the x and y in the order in which `of` takes them.
  std::vector<std::pair<Term, std::vector<Term>>> variable_orders;
};

const MethodFrame& frame_of(const Context& context);
inline bool is_checking(const Context& context) { return frame_of(context).stage == MethodFrame::Stage::Checking; }

template <class Change>
void change_frame(Context& context, const Change& change) {
  auto frame = std::make_shared<MethodFrame>(frame_of(context));
  change(*frame);
  context.frame = std::move(frame);
}

void bind_variable(Context& context, Name name, const Term& value);
void bind_facts(Context& context, Name name, Facts facts);

/// `home`, whose names stay, with the declarations, the premises and the depth of `site`.
Context running_at(Context home, const Context& site);
/// Lets the methods of `context` see what attributes have declared into `extended`, which descends from the theory of
/// its scope.
void adopt_declarations(Context& context, const Theory& extended);

/// `goal` without the parameters that would hide a variable of the method.
Goal without_rival_parameters(const Context& context, Goal goal);

}  // namespace scholium
