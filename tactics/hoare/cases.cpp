#include "tactics/hoare/cases.hpp"

#include <algorithm>

#include "tactics/goals/resolve.hpp"
#include "tactics/hoare/arms.hpp"
#include "tactics/hoare/links.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/unify/patterns.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

/// For each arm a new unknown of `type`, applied to the arm's variables.
std::vector<Term> unknowns_for(std::span<const Arm> arms, Name name, Type type) {
  std::vector<Term> unknowns;
  for (const Arm& arm : arms) unknowns.push_back(fresh_unknown(name, function_type(types_of(arm.variables), type)));
  return unknowns;
}

class CaseSplit {
 public:
  CaseSplit(const Assertions& assertions, const Datatype& datatype, const Judgement& judgement)
      : assertions_(assertions),
        datatype_(datatype),
        judgement_(judgement),
        program_(spine_of(judgement.program())),
        arms_(arms_of(datatype, program_.arguments.back(), program_.arguments)) {}

  /// Gives the open precondition and the unknown programs their shapes.
  std::optional<Assignment> shape_unknowns(const Assignment& assignment, bool has_open_precondition) {
    std::vector<TermPair> pairs;
    for (const Term& argument : judgement_.arguments()) {
      if (is_program_type(argument.type()) && is_unknown(head_of(argument))) {
        const Term selector = case_constant_at(datatype_, subject().type(), argument.type());
        std::vector<Term> branches = unknowns_for(arms_, head_of(argument).name(), argument.type());
        for (std::size_t i = 0; i < arms_.size(); ++i) {
          branches[i] = lambda_all(arms_[i].variables, apply_all(branches[i], arms_[i].variables));
        }
        pairs.emplace_back(argument, apply_all(selector, branches)(subject()));
      }
    }
    if (has_open_precondition) {
      const Term& precondition = *judgement_.precondition();
      preconditions_ = unknowns_for(arms_, "P", precondition.type());
      const Term state = fresh_local("s", precondition.type().domain());
      std::vector<Term> demands;
      for (std::size_t i = 0; i < arms_.size(); ++i) {
        const Term demand = apply_all(preconditions_[i], arms_[i].variables)(state);
        demands.push_back(make_all(arms_[i].variables, make_imp(arms_[i].condition, demand)));
      }
      pairs.emplace_back(precondition, Term::lambda(state, make_conj(demands)));
    }
    return unify(assignment, std::move(pairs)).next();
  }

  /// `⟦⋀xs. v = C xs ⟹ the judgement of that arm; …⟧ ⟹ statement`
  Thm rule(const Goal& goal, const Assignment& assignment, const Thm* weaken) const {
    const Term statement = assignment(goal.conclusion);
    Thm result = exhaustion(statement);
    std::vector<Term> premises;
    for (std::size_t i = 0; i < arms_.size(); ++i) {
      const Arm& arm = arms_[i];
      const Thm selected = Thm::assume(arm.condition);
      const Thm narrowed =
          *on_arguments(statement, [&](std::size_t, const Term& argument) { return select(argument, selected); });
      Term wanted = rhs(narrowed);
      if (weaken != nullptr) {
        wanted = assertions_.rules().judgement(wanted)->with(*judgement_.precondition_position(),
                                                             assignment(apply_all(preconditions_[i], arm.variables)));
      }
      const bool has_condition = is_condition_wanted(goal, wanted);
      premises.push_back(make_rule(arm.variables, {}, has_condition ? make_rule_imp(arm.condition, wanted) : wanted));
      Thm proved = specialize(Thm::assume(premises.back()), arm.variables);
      if (has_condition) proved = modus_ponens(proved, selected);
      if (weaken != nullptr) proved = conclude(*weaken, rhs(narrowed), {proved, projection(statement, i)});
      result = modus_ponens(
          result, generalize(arm.variables, discharge(arm.condition, Thm::eq_mp(Thm::sym(narrowed), proved))));
    }
    return discharge(premises, result);
  }

  std::size_t arm_count() const { return arms_.size(); }

 private:
  const Term& subject() const { return program_.arguments.back(); }

  /// Scripts expect `v = C xs` even where nothing else mentions v. But every step pays for every assumption, so in a
  /// long block those would make the work quadratic.
  bool is_condition_wanted(const Goal& goal, const Term& arm) const {
    constexpr std::size_t kManyAssumptions = 24;
    const auto mentions_subject = [&](const Term& term) {
      return !is_unknown(head_of(term)) && term.mentions(subject());
    };
    return goal.assumptions.size() < kManyAssumptions || !is_local(subject()) ||
           std::ranges::any_of(spine_of(arm).arguments, mentions_subject) ||
           std::ranges::any_of(goal.assumptions, mentions_subject);
  }

  Thm exhaustion(const Term& statement) const {
    const Term& rule = datatype_.exhaust.conclusion();
    Bindings bindings;
    bindings.bind(open_rule(rule.left()).premises.front().left(), subject());
    bindings.bind(conclusion_of(rule), statement);
    return bindings(datatype_.exhaust);
  }

  /// The branch that `selected` picks, if `argument` is a program that is a `case` of the subject.
  Rewritten select(const Term& argument, const Thm& selected) const {
    if (!is_program_type(argument.type()) || !is_call(argument, datatype_.case_constant, arms_.size() + 1) ||
        !convertible(argument.argument(), subject())) {
      return std::nullopt;
    }
    const Thm known =
        cong_argument(argument.function(), *chain(prove_convertible(argument.argument(), subject()), selected));
    return chain(known, assertions_.reduce(rhs(known)));
  }

  /// The arm's condition ⊢ ⋀s. precondition s ⟹ what the precondition demands of this arm.
  Thm projection(const Term& statement, std::size_t arm) const {
    const auto [state, demands] = open_fresh(*assertions_.rules().judgement(statement)->precondition());
    Thm demand = Thm::assume(demands);
    for (std::size_t i = 0; i < arm; ++i) demand = conj_right(demand);
    if (arm + 1 < arms_.size()) demand = conj_left(demand);
    demand = modus_ponens(specialize(demand, arms_[arm].variables), Thm::assume(arms_[arm].condition));
    return generalize(state, discharge(demands, demand));
  }

  const Assertions& assertions_;
  const Datatype& datatype_;
  const Judgement& judgement_;
  Spine program_;
  std::vector<Arm> arms_;
  std::vector<Term> preconditions_;
};

}  // namespace

std::optional<State> split_case(const State& state, const Goal& goal, const Assertions& assertions,
                                const WpRules& rules) {
  const auto judgement = rules.judgement(goal.conclusion);
  if (!judgement || !head_of(judgement->program()).is_constant()) return std::nullopt;
  const Datatype* datatype = datatype_of_case(assertions.theory(), head_of(judgement->program()).constant());
  if (datatype == nullptr || argument_count(judgement->program()) != datatype->constructors.size() + 1)
    return std::nullopt;

  const Thm* weaken = nullptr;
  if (judgement->precondition() != nullptr && is_open(state.assignment(), goal, *judgement->precondition())) {
    const std::vector<const WpRule*> candidates = rules.candidates(WpSet::Pre, goal.conclusion);
    if (!candidates.empty()) weaken = &candidates.front()->thm;
  }
  CaseSplit split(assertions, *datatype, *judgement);
  const std::optional<Assignment> shaped = split.shape_unknowns(state.assignment(), weaken != nullptr);
  if (!shaped) return std::nullopt;
  return state.with_assignment(*shaped).reduce(split.rule(goal, *shaped, weaken), split.arm_count());
}

}  // namespace scholium
