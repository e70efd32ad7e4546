#include "tactics/packages/function/partial.hpp"

#include <algorithm>
#include <array>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/case_reduction.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/packages/datatype/tuples.hpp"
#include "tactics/packages/function/equations.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/message.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/constant_facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

/// Proves `monotone … (λf. body)` by the newest rule that leads to a proof, or else by the cases of a case expression.
class MonotonicityProver {
 public:
  explicit MonotonicityProver(const Theory& theory)
      : theory_(theory), rules_(theorems_of(library_facts(theory, "partial_function_mono"))) {
    std::ranges::reverse(rules_);
  }

  std::optional<Thm> prove(const Term& statement) {
    checkpoint();
    const OpenRule goal = open_rule(statement);
    std::optional<Thm> proved;
    for (auto rule = rules_.begin(); !proved && rule != rules_.end(); ++rule) proved = by_rule(*rule, goal.conclusion);
    const bool is_about_function = goal.conclusion.is_application() && goal.conclusion.argument().type().is_function();
    if (!proved && is_about_function) proved = by_cases(goal.conclusion);
    if (proved) return generalize(goal.parameters, discharge(goal.premises, *proved));
    if (!obstacle && is_about_function) obstacle = goal.conclusion.argument();
    return std::nullopt;
  }

  std::optional<Term> obstacle;  ///< The innermost function for which there was no proof.

 private:
  std::optional<Thm> by_rule(const Thm& rule, const Term& goal) {
    const std::optional<Bindings> bindings = match(conclusion_of(rule.conclusion()), goal);
    if (!bindings) return std::nullopt;
    Thm instance = (*bindings)(rule);
    while (is_rule_imp(instance.conclusion())) {
      const std::optional<Thm> premise = prove(instance.conclusion().left());
      if (!premise) return std::nullopt;
      instance = modus_ponens(instance, *premise);
    }
    return coerce(instance, goal);
  }

  std::optional<Thm> by_cases(const Term& goal) {
    const Opened opened = open_fresh(goal.argument());
    const Spine body = spine_of(opened.body);
    const Datatype* datatype = body.head.is_constant() ? datatype_of_case(theory_, body.head.constant()) : nullptr;
    if (datatype == nullptr || body.arguments.size() <= datatype->constructors.size()) return std::nullopt;
    const std::span<const Term> further = std::span(body.arguments).subspan(datatype->constructors.size() + 1);
    const Term& analysis = without_arguments(opened.body, further.size());
    if (analysis.argument().mentions(opened.variable)) return std::nullopt;

    bool holds = true;
    const Thm proved = prove_by_cases(theory_, analysis.argument(), goal, [&](const Thm& equation) {
      Thm arm = cong_argument(analysis.function(), equation);
      arm = Thm::trans(arm,
                       *rewrite_with(datatype->cases[datatype->position(head_of(rhs(equation)).constant())], rhs(arm)));
      for (const Term& argument : further) arm = cong_function(arm, argument);
      const Thm same = cong_argument(goal.function(), Thm::abstract(opened.variable, beta_normal(arm)));
      const std::optional<Thm> own = holds ? prove(rhs(same)) : std::nullopt;
      holds = own.has_value();
      return holds ? coerce(Thm::eq_mp(Thm::sym(same), *own), goal) : Thm::assume(goal);
    });
    return holds ? std::optional(proved) : std::nullopt;
  }

  const Theory& theory_;
  std::vector<Thm> rules_;
};

/// The solution is a function of the tuple of the arguments, which the functional takes apart with `fst` and `snd`.
class PartialDefinition {
 public:
  PartialDefinition(const Theory& theory, const Term& function, const Equation& equation)
      : theory_(theory),
        tuples_(theory),
        function_(function),
        arguments_(equation.arguments),
        right_(equation.right),
        tuple_(tuples_.tuple(arguments_)),
        recursion_(fresh_local(function.name(), Type::function(tuple_.type(), right_.type()))),
        point_(fresh_local("x", tuple_.type())),
        functional_(lambda_all(std::array{recursion_, point_}, right_at(curried(recursion_), components(point_)))) {}

  PartialFunction define(Name mode, const Facts& rules) const {
    const Term& pattern = conclusion_of(rules.front().statement()).left().function().argument();
    Bindings bindings;
    if (!bindings.bind(pattern, functional_))
      throw ProofError("the mode ", mode, " is not for values of type ", right_.type());
    const Thm conditional = bindings(rules.front().thm);
    const Thm monotone = prove_monotone(mode, conditional.conclusion().left());
    const Term solution = conclusion_of(conditional.conclusion()).left().function();
    const Defined defined = define_constant(theory_, function_.name(), curried(solution));

    const Thm general = modus_ponens(conditional, monotone);
    const Thm at_tuple = instance_of(general, {tuple_});
    const Term in_right = lambda_all(joined({function_}, arguments_), right_);
    const Thm folded = beta_normal(congruent(in_right, joined({Thm::sym(defined.definition)}, projections())));
    const Thm unfolded = apply_definition(defined.definition, arguments_);
    const Term statement = Term::equation(lhs(unfolded), right_at(defined.constant, arguments_));
    const Fact equation = export_rule(restate(calculate({unfolded, at_tuple, folded}), statement));

    const std::string stem = function_.name().str();
    const Thm induction = prove_induction(instance_where(rules.back().thm, {{"F", functional_}}), monotone, unfolded);
    return {add_fact(add_fact(defined.theory, stem + ".simps", equation), stem + ".raw_induct", export_rule(induction)),
            equation};
  }

 private:
  Term curried(const Term& packed) const { return lambda_all(arguments_, packed(tuple_)); }

  Term right_at(const Term& function, const std::vector<Term>& arguments) const {
    return beta_normal(substitute(replacing(joined({function_}, arguments_), joined({function}, arguments)), right_));
  }

  std::vector<Term> components(Term tuple) const {
    std::vector<Term> parts;
    for (; parts.size() + 1 < arguments_.size(); tuple = call(library_constant(theory_, "snd"), {tuple}))
      parts.push_back(call(library_constant(theory_, "fst"), {tuple}));
    return joined(parts, {tuple});
  }

  /// ⊢ component of the tuple = argument, for each.
  std::vector<Thm> projections() const {
    const Conv project = [&](const Term& term) -> Rewritten {
      const Rewritten first = rewrite_with(library_theorem(theory_, "fst_conv"), term);
      return first ? first : rewrite_with(library_theorem(theory_, "snd_conv"), term);
    };
    return mapped(components(tuple_), [&](const Term& part) { return or_refl(part, bottom_up(part, project)); });
  }

  /// `statement` is `⋀x. monotone … (λf. functional f x)`. It is proved for the user's variables, which an error shows.
  Thm prove_monotone(Name mode, const Term& statement) const {
    const Term property = open_rule(statement).conclusion.function();
    MonotonicityProver prover(theory_);
    const std::optional<Thm> proved =
        prover.prove(property(Term::lambda(recursion_, right_at(curried(recursion_), arguments_))));
    if (!proved) {
      throw ProofError("the right side does not fit the mode ", mode,
                       ": no [partial_function_mono] rule says that this is monotone\n  ", prover.obstacle.value());
    }
    return generalize(point_, instantiate(arguments_, components(point_), *proved));
  }

  /// `rule` is the mode's for this functional, and `unfolded` is ⊢ constant arguments = solution tuple.
  Thm prove_induction(const Thm& rule, const Thm& monotone, const Thm& unfolded) const {
    const Spine goal = spine_of(conclusion_of(rule.conclusion()));
    const Term y = fresh_local("y", goal.arguments.back().type());
    const Term property = fresh_local("P", function_type(types_of(joined(arguments_, {y})), Type::boolean()));
    const auto holds = [&](const std::vector<Term>& arguments) { return apply_all(property, arguments)(y); };
    const Term packed = lambda_all(std::array{point_, y}, holds(components(point_)));
    const Thm instance =
        modus_ponens(instantiate(joined({goal.head}, goal.arguments), std::array{packed, tuple_, y}, rule), monotone);

    // λv. v gives y ⟹ P arguments y
    const Term value = fresh_local("v", right_.type());
    const Term claim = lambda_all(
        joined({value}, arguments_),
        make_rule({}, premises_of(replace(instance.conclusion().right(), rhs(unfolded), value)), holds(arguments_)));
    const auto claim_of = [&](const Term& given) { return beta_apply(claim, joined({given}, arguments_)); };
    const auto unpack = [&](const Thm& same_value, const Thm& known) {
      const Thm same = beta_normal(congruent(claim, joined({same_value}, projections())));
      return Thm::eq_mp(same, coerce(known, lhs(same)));
    };
    const std::vector<Term> variables = joined(arguments_, {y});
    const Term hypothesis = make_rule(variables, {}, claim_of(apply_all(function_, arguments_)));
    const Term step = make_rule(joined({function_}, variables), {}, make_rule_imp(hypothesis, claim_of(right_)));

    const Term wanted = instance.conclusion().left();
    const Term given = specialize(Thm::assume(wanted), std::array{recursion_, point_, y}).conclusion().left();
    const Thm below = unpack(Thm::refl(recursion_(tuple_)), specialize(Thm::assume(given), std::array{tuple_, y}));
    const Thm own = specialize(Thm::assume(step), joined(joined({curried(recursion_)}, components(point_)), {y}));
    const Thm packed_step = generalize(std::array{recursion_, point_, y},
                                       discharge(given, modus_ponens(own, generalize(variables, below))));
    return discharge(step, unpack(Thm::sym(unfolded), modus_ponens(instance, packed_step)));
  }

  const Theory& theory_;
  Tuples tuples_;
  Term function_;
  std::vector<Term> arguments_;
  Term right_, tuple_, recursion_, point_;
  Term functional_;  ///< λrecursion point. right
};

bool is_mode(const Facts& rules) {
  if (rules.size() != 2 || premises_of(rules.front().statement()).size() != 1) return false;
  const Term& unfolding = conclusion_of(rules.front().statement());
  return unfolding.is_equation() && argument_count(unfolding.left()) >= 2 &&
         premises_of(rules.back().statement()).size() > 2 &&
         argument_count(conclusion_of(rules.back().statement())) == 2;
}

}  // namespace

PartialFunction define_partial_function(const Theory& theory, Name mode, const Term& function,
                                        const Term& proposition) {
  const Facts rules = find_facts(theory, "partial_function_" + mode.str()).value_or(Facts());
  if (!is_mode(rules)) throw ProofError("unknown mode ", mode, "; the library has tailrec and option");
  const Equation equation = read_equations({&function, 1}, {&proposition, 1}).equations.front();
  if (!equation.guards.empty()) throw ProofError("the equation of a partial function cannot have a condition");
  for (const Term& argument : equation.arguments) {
    if (!argument.is_variable() || is_fixed(argument) || std::ranges::count(equation.arguments, argument) > 1)
      throw ProofError("the arguments on the left must be distinct variables, unlike ", argument);
  }
  return PartialDefinition(theory, function, equation).define(mode, rules);
}

}  // namespace scholium
