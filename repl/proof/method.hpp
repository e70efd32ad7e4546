#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "repl/proof/attribute.hpp"
#include "tactics/goals/state.hpp"

namespace scholium {

/// A proof method with its arguments read: from the facts chained by `using` or `then`, a tactic.
class Method {
 public:
  using Function = std::function<Tactic(const Facts& chained)>;
  explicit Method(Function function) : function_(std::move(function)) {}

  /// Inserts the chained facts into the first goal as assumptions, and then runs `tactic`, as `simp` does.
  static Method on_first_goal(Tactic tactic);
  /// The same with every goal, as `auto` does.
  static Method on_all_goals(Tactic tactic);
  static Method ignoring_facts(Tactic tactic);

  Tactic operator()(const Facts& chained = {}) const { return function_(chained); }

 private:
  Function function_;
};

/// A part of a method's arguments such as `simp del: facts`. Methods share sections by joining their lists.
struct Section {
  /// The tokens before the colon, with spaces between them: "add", "simp del", "intro !".
  std::string_view heading;
  /// Called at each occurrence, even with no facts.
  std::function<void(const Facts&)> take;
};
using Sections = std::vector<Section>;
Sections operator+(Sections first, const Sections& second);

/// Reads sections for as long as one is next.
void read_sections(const Context& context, Args& args, const Sections& sections);

/// The cases that the last method to name any has left for `case`.
using CaseOutlet = std::shared_ptr<std::vector<Case>>;

///     registry.add_method({"finish", "Applies rules to the end.", "by (finish with: conjI)"}, [](MethodArgs& args) {
///       std::vector<Thm> rules;
///       args.sections({{"with", [&](const Facts& facts) { rules = theorems_of(facts); }}});
///       return Method::on_first_goal(solved(repeat_all_new(rule(rules))));
///     });
///
/// A tactic runs after its reader has returned, so it must capture by value.
class MethodArgs : public ContextArgs {
 public:
  MethodArgs(Args tokens, Context names, CaseOutlet outlet = nullptr)
      : ContextArgs(std::move(tokens), std::move(names)), cases(std::move(outlet)) {}

  void sections(const Sections& known) { read_sections(context, *this, known); }
  /// A method as an argument: a name, or any method in parentheses.
  Method method();

  CaseOutlet cases;  ///< Null if nobody asks for cases.
};

/// What may follow `apply`: a name, or any method in parentheses, and then `?`, `+` or `[n]`.
Method read_method(const Context& context, Args& args, const CaseOutlet& cases = nullptr);
/// All of `args`, as what stands within those parentheses.
Method read_method_expression(const Context& context, Args args, const CaseOutlet& cases = nullptr);
/// From a string, such as "wpsimp wp: f_inv". The places of its errors are within that string.
Method read_method(const Context& context, std::string_view text, const CaseOutlet& cases = nullptr);

/// A term read among the parameters and unknowns of the first goal, and the state with what that has revealed
/// of unknown types. Each `_`, and each `?x` that the goal lacks, is a new unknown.
struct GoalTerm {
  State state;
  Term term;
};
GoalTerm read_in_goal(const Context& context, const State& state, const Snippet& text,
                      std::optional<Type> type = std::nullopt);

}  // namespace scholium
