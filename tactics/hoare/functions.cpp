#include "tactics/hoare/functions.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "tactics/hoare/steps.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/simp/unfold.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

struct OpaqueTable {
  static constexpr const char* kKey = "crunch_ignore";
  void apply(const Datum& declaration) {
    by_kind.at(declaration[0].count()).set(declaration[1].constant().identity(), declaration[2].flag());
  }
  std::array<Map<const void*, bool>, 3> by_kind;
};

}  // namespace

std::optional<DefinedFunction> DefinedFunction::find(const Theory& theory, const Term& call) {
  return first_of(theory, names_of(theory, call));
}

std::optional<DefinedFunction> DefinedFunction::find(const Theory& theory, Constant constant) {
  return first_of(theory, names_of(theory, constant));
}

std::optional<DefinedFunction> DefinedFunction::first_of(const Theory& theory, std::span<const KnownAs> names) {
  for (const KnownAs& name : names) {
    if (std::optional<DefinedFunction> function = named(theory, name)) return function;
  }
  return std::nullopt;
}

std::optional<DefinedFunction> DefinedFunction::named(const Theory& theory, const KnownAs& name) {
  const Constant constant = head_of(name.term).constant();
  Facts facts = name.facts(theory, ".simps");
  const bool has_patterns = !facts.empty();
  if (!has_patterns) facts = name.facts(theory, "_def");
  if (facts.empty()) return std::nullopt;
  DefinedFunction function;
  function.parameters_ = argument_count(name.term);
  for (const Fact& fact : facts) {
    if (!fact.statement().is_equation() || !head_of(fact.statement().left()).is(constant)) return std::nullopt;
    function.equations_.push_back(fact.thm);
  }
  if (!has_patterns) return function;

  const std::vector<Term> patterns = spine_of(lhs(function.equations_.front())).arguments;
  if (const Facts own_rule = name.facts(theory, ".induct"); !own_rule.empty()) {
    const std::size_t arity = argument_count(conclusion_of(own_rule.front().statement()));
    if (arity == 0 || arity > patterns.size()) return function;
    function.induction_ = own_rule.front().thm;
    function.parameters_ = patterns.size() - arity;
    function.positions_.resize(arity);
    std::iota(function.positions_.begin(), function.positions_.end(), function.parameters_);
    return function;
  }
  const auto is_pattern = [&](const Term& argument) {
    return !argument.is_variable() && find_datatype(theory, argument.type()) != nullptr;
  };
  const auto own = patterns.begin() + static_cast<std::ptrdiff_t>(std::min(function.parameters_, patterns.size()));
  if (const auto pattern = std::find_if(own, patterns.end(), is_pattern); pattern != patterns.end()) {
    function.induction_ = find_datatype(theory, pattern->type())->induct;
    function.positions_ = {static_cast<std::size_t>(pattern - patterns.begin())};
  }
  return function;
}

std::optional<DefinedFunction> DefinedFunction::called_by(const Theory& theory, const Term& program) {
  const Term& head = head_of(program);
  if (!head.is_constant() || !makes_programs(head.constant()) || is_opaque(theory, head.constant()))
    return std::nullopt;
  return find(theory, program);
}

Rewritten DefinedFunction::unfold(const Term& term) const {
  for (const Thm& equation : equations_) {
    const std::size_t missing =
        argument_count(lhs(equation)) - std::min(argument_count(lhs(equation)), argument_count(term));
    const Thm fitting = missing > 0 ? abs_def(equation) : equation;
    const auto at_head = [&](const auto& self, const Term& prefix) -> Rewritten {
      if (argument_count(prefix) <= argument_count(lhs(fitting))) return rewrite_with(fitting, prefix);
      return cong(prefix, self(self, prefix.function()), std::nullopt);
    };
    if (const Rewritten unfolded = at_head(at_head, term)) return rewrite_rhs(*unfolded, beta_conv(rhs(*unfolded)));
  }
  return std::nullopt;
}

bool DefinedFunction::covers_all_cases(const Term& call) const {
  const std::vector<Term> arguments = spine_of(call).arguments;
  return has_cases() && std::ranges::all_of(positions_, [&](std::size_t position) {
           return position < arguments.size() && arguments[position].is_variable() && !is_fixed(arguments[position]) &&
                  std::ranges::count(arguments, arguments[position]) == 1;
         });
}

std::optional<Thm> DefinedFunction::induction(const Term& call, const Term& statement) const {
  const std::vector<Term> arguments = spine_of(call).arguments;
  if (!induction_ || positions_.back() >= arguments.size()) return std::nullopt;
  // An argument that is no variable of its own is generalised to one.
  std::vector<Term> subjects;
  Term general = statement;
  for (const std::size_t position : positions_) {
    const Term& argument = arguments[position];
    if (std::ranges::count(subjects, argument) != 0) return std::nullopt;
    subjects.push_back(argument.is_variable() ? argument : fresh_local("x", argument.type()));
    if (!argument.is_variable()) general = replace(general, argument, subjects.back());
  }
  std::vector<Term> varying = unfixed_variables(general);
  const Term& applied = without_arguments(call, arguments.size() - parameters_);
  std::erase_if(varying, [&](const Term& variable) {
    const bool is_argument = std::ranges::count(arguments, variable) != 0;
    return is_unknown(variable) || applied.mentions(variable) || std::ranges::count(subjects, variable) != 0 ||
           (variable.type().is_function() && !is_argument);
  });

  const Spine conclusion = spine_of(conclusion_of(induction_->conclusion()));
  Bindings bindings;
  bool fits = is_schematic(conclusion.head) &&
              bindings.bind(conclusion.head, lambda_all(subjects, make_rule(varying, {}, general)));
  for (std::size_t i = 0; fits && i < subjects.size(); ++i)
    fits = bindings.bind(conclusion.arguments[i], arguments[positions_[i]]);
  if (!fits) return std::nullopt;
  // Outside their context the parameters are variables of the rule, which its conclusion lacks.
  const std::vector<Term> stated = spine_of(lhs(equations_.front())).arguments;
  for (const Term& variable : schematics_in(induction_->conclusion())) {
    for (std::size_t i = 0; i < parameters_; ++i) {
      if (is_schematic(stated[i]) && stated[i].name() == variable.name()) bindings.bind(variable, arguments[i]);
    }
  }
  Thm instance = bindings(*induction_);
  std::vector<Term> cases = premises_of(induction_->conclusion());
  for (Term& premise : cases) {
    premise = instance.conclusion().left();
    instance = undischarge(instance);
  }
  return discharge(cases, coerce(specialize(instance, varying), statement));
}

std::optional<State> induct_on_call(const State& state, const DefinedFunction& function, const Term& call) {
  const Goal goal = state.goal();
  const std::vector<Term>& carried = goal.assumptions;
  const Goal context{goal.parameters, {}, goal.conclusion};
  const Term statement = make_rule({}, carried, goal.conclusion);
  const std::optional<Thm> rule = function.induction(call, statement);
  if (!rule) return std::nullopt;
  std::vector<Goal> cases;
  for (const Term* rest = &rule->conclusion(); *rest != statement; rest = &rest->right())
    cases.push_back(context.with_conclusion(rest->left()));
  return state.refine(std::move(cases),
                      [rule = *rule, count = carried.size()](Resolver& resolve, std::span<const Thm> subproofs) {
                        return undischarge(modus_ponens(resolve(rule), subproofs), count);
                      });
}

std::optional<State> unfold_program(const State& state, const DefinedFunction& function, const WpRules& rules) {
  const Focus focus(state, rules);
  const Rewritten body = on_arguments(focus.goal.conclusion, [&](std::size_t position, const Term& argument) {
    return position == focus.judgement->program_position() ? function.unfold(argument) : std::nullopt;
  });
  return body ? std::optional(rewrite_conclusion(state, *body)) : std::nullopt;
}

bool is_opaque(const Theory& theory, Constant function, CrunchKind kind) {
  const bool* declared = theory.get<OpaqueTable>().by_kind.at(static_cast<std::size_t>(kind)).find(function.identity());
  return declared != nullptr && *declared;
}

Theory set_opaque(const Theory& theory, Constant function, CrunchKind kind, bool is_opaque) {
  return theory.declare<OpaqueTable>(Datum::list({kind, function, is_opaque}));
}

}  // namespace scholium
