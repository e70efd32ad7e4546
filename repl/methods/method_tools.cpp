#include "repl/methods/method_tools.hpp"

#include <chrono>
#include <optional>
#include <string>
#include <utility>

#include "repl/syntax/read.hpp"
#include "scholium/language.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

State with_output(const State& state, Message message) {
  return state.with_note({State::Note::Kind::Output, [message = std::move(message)] { return message; }});
}

/// Shows `heading: argument: ` and what `describe` reads from the arguments.
MethodReader printing(const char* heading, Message (*describe)(MethodArgs&)) {
  return [heading, describe](MethodArgs& args) {
    args.flag("dummy");
    Message message(heading, ": ", args.peek().text, ": ");
    message.append(describe(args));
    return Method::on_all_goals([message](const State& state) { return Seq<State>(with_output(state, message)); });
  };
}

Message describe_facts(MethodArgs& args) {
  Message message;
  for (const Fact& fact : args.facts()) message.append(message.empty() ? "" : ", ", fact.statement());
  return message;
}

Method print_goals(std::size_t most) {
  return Method::ignoring_facts([most](const State& state) {
    Message message;
    for (const Goal& goal : state.focus(0, most).first.goals())
      message.append(message.empty() ? "" : "\n", goal.statement());
    return Seq<State>(message.empty() ? state : with_output(state, message));
  });
}

/// The results of `tactic`, of which even the first is computed only on demand.
Seq<State> on_demand(const Tactic& tactic, const State& state) {
  return Seq<State>().append([tactic, state] { return tactic(state); });
}

Method timeit(MethodArgs& args) {
  return Method([method = args.method()](const Facts& chained) -> Tactic {
    return [tactic = method(chained)](const State& state) {
      return Seq<State>::generate([results = on_demand(tactic, state)]() mutable -> std::optional<State> {
        const auto start = std::chrono::steady_clock::now();
        const std::optional<State> result = results.next();
        const auto taken =
            std::chrono::duration_cast<std::chrono::milliseconds>(std::chrono::steady_clock::now() - start);
        return result ? std::optional(with_output(*result, Message("timeit: ", taken.count(), " ms"))) : std::nullopt;
      });
    };
  });
}

Method catch_errors(MethodArgs& args) {
  const Method tried = args.method();
  return Method([tried, handler = args.method()](const Facts& chained) -> Tactic {
    return [first = tried(chained), second = handler(chained)](const State& state) {
      return Seq<State>::generate([results = on_demand(first, state), second, state, caught = false]() mutable {
        try {
          return results.next();
        } catch (const ProofError&) {
          if (std::exchange(caught, true)) throw;
        }
        results = second(state);
        return results.next();
      });
    };
  });
}

/// The `&&&` of Eisbach_Tools. Unlike with ∧, `curry` can tell it from what the premises had before.
class PremiseConjunction {
 public:
  explicit PremiseConjunction(const Theory& theory)
      : constant_(find_library_constant(theory, "conjunction")), theory_(theory) {
    if (!constant_) throw ProofError("curry and uncurry need the theory Eisbach_Tools");
  }

  /// ⟦A; B⟧ ⟹ C becomes A &&& B ⟹ C.
  Thm uncurry(const Thm& rule) const {
    const std::vector<Term> premises = premises_of(rule.conclusion());
    if (premises.size() < 2) return rule;
    const Term all = join(premises);
    return discharge(all, supply(rule, Thm::assume(all), premises.size()));
  }

  Thm curry(const Thm& rule) const {
    if (!is_rule_imp(rule.conclusion())) return rule;
    std::vector<Term> parts;
    const Thm all = assume_parts(rule.conclusion().left(), parts);
    return discharge(parts, modus_ponens(rule, all));
  }

 private:
  /// Balanced, with the smaller half on the left.
  Term join(std::span<const Term> parts) const {
    if (parts.size() == 1) return parts.front();
    return call(*constant_, {join(parts.first(parts.size() / 2)), join(parts.subspan(parts.size() / 2))});
  }

  Thm law(const char* name, const Term& both) const {
    return instance_of(library_theorem(theory_, name), {both.left(), both.right()});
  }

  Thm supply(const Thm& rule, const Thm& all, std::size_t count) const {
    if (count == 1) return modus_ponens(rule, all);
    const Thm half = supply(rule, modus_ponens(law("conjunctionD1", all.conclusion()), all), count / 2);
    return supply(half, modus_ponens(law("conjunctionD2", all.conclusion()), all), count - count / 2);
  }

  Thm assume_parts(const Term& all, std::vector<Term>& parts) const {
    if (!is_call(all, *constant_, 2)) return Thm::assume(parts.emplace_back(all));
    const Thm half = modus_ponens(law("conjunctionI", all), assume_parts(all.left(), parts));
    return modus_ponens(half, assume_parts(all.right(), parts));
  }

  std::optional<Constant> constant_;
  Theory theory_;
};

AttributeReader regrouping(Thm (PremiseConjunction::*change)(const Thm&) const) {
  return [change](AttributeArgs& args) {
    return Attribute::rule(std::bind_front(change, PremiseConjunction(args.theory())));
  };
}

}  // namespace

void register_method_tools(Registry& registry) {
  registry.add_method({"print_fact", "Shows facts.", "apply (print_fact assms)"},
                      printing("print_fact", describe_facts));
  registry.add_method({"print_term", "Shows a term.", "apply (print_term \"f x\")"},
                      printing("print_term", [](MethodArgs& args) {
                        return Message(read_term(args.context.scope, args.term().content));
                      }));
  registry.add_method(
      {"print_type", "Shows a type.", "apply (print_type \"'a list\")"}, printing("print_type", [](MethodArgs& args) {
        const bool is_variable = args.peek().kind == Token::Kind::TypeVariable;
        return Message(read_type(args.context.scope, (is_variable ? args.next() : args.term("a type")).content));
      }));
  registry.add_method({"print_headgoal", "Shows the first goal.", "apply (rule conjI; print_headgoal)"},
                      [](MethodArgs&) { return print_goals(1); });
  registry.add_method({"print_raw_goal", "Shows all the goals that a method sees.", "apply (simp, print_raw_goal)"},
                      [](MethodArgs&) { return print_goals(SIZE_MAX); });
  registry.add_method({"timeit", "Runs a method, and shows how long each result took.", "apply (timeit ‹auto›)"},
                      timeit);
  registry.add_method(
      {"catch", "Runs a method, and a second one if that ends in an error.", "apply (catch ‹m› ‹fail›)"}, catch_errors);
  registry.add_attribute({"uncurry", "Joins the premises of a rule by &&&.", "conjI[uncurry]"},
                         regrouping(&PremiseConjunction::uncurry));
  registry.add_attribute({"curry", "Splits the first premise of a rule at each &&&.", "conjI[uncurry, curry]"},
                         regrouping(&PremiseConjunction::curry));
}

}  // namespace scholium
