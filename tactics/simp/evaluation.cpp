#include "tactics/simp/evaluation.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#include <vector>

#include "tactics/arith/calculator.hpp"
#include "tactics/arith/evaluate.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/simp/procedure.hpp"
#include "tactics/simp/simp_rules.hpp"
#include "tactics/simp/simplifier.hpp"
#include "tactics/theory/constant_facts.hpp"
#include "tactics/theory/options.hpp"
#include "tactics/unify/match.hpp"

namespace scholium {
namespace {

constexpr std::int64_t kStepLimit = 200'000;

/// The names of the theories that make up Main, whose definitions are not meant to be run.
std::unordered_set<Name> library_theories(const Theory& theory) {
  std::unordered_set<Name> names;
  for (const auto& layer : theory.layers()) {
    names.insert(layer->name);
    if (layer->name == Name("Main")) break;
  }
  return names;
}

Facts defining_equations(const Theory& theory, const KnownAs& function, const Facts& code) {
  const Term& head = head_of(function.term);
  Facts equations;
  std::ranges::copy_if(code, std::back_inserter(equations), [&](const Fact& fact) {
    if (!fact.statement().is_equation()) return false;
    const Term& other = head_of(fact.statement().left());
    TypeSubstitution instance;
    return other.is(head.constant()) && match_type(head.type(), other.type(), instance);
  });
  for (const char* suffix : {".simps", "_def"}) {
    if (equations.empty()) equations = function.facts(theory, suffix);
  }
  return equations;
}

/// The equations of the user's constants that `term` depends on.
Facts program_of(const Theory& theory, const Term& term, const Facts& code) {
  const std::unordered_set<Name> library = library_theories(theory);
  std::unordered_set<Name> seen;
  Facts program;
  for (std::vector<Constant> pending = constants_in(term); !pending.empty();) {
    const Constant constant = pending.back();
    pending.pop_back();
    if (!seen.insert(constant.name()).second) continue;
    for (const KnownAs& function : names_of(theory, constant)) {
      const std::string& name = function.full_name.str();
      // An inductive definition is no program: its cases would unfold for ever.
      if (library.contains(name.substr(0, name.find('.'))) || !function.facts(theory, ".intros").empty()) continue;
      for (const Fact& equation : defining_equations(theory, function, code)) {
        program.push_back(equation);
        std::ranges::copy(constants_in(equation.statement()), std::back_inserter(pending));
      }
    }
  }
  return program;
}

/// Bridges between numerals and `Suc`.
class NumeralMatcher {
 public:
  NumeralMatcher(const Theory& theory, const Arithmetic& arithmetic)
      : nat_(arithmetic.nat()), calculator_(arithmetic, nat_), as_sum_(library_theorem(theory, "Suc_eq_plus1")) {}

  void add(const Thm& equation) {
    const auto is_successor = [&](const Term& part) { return nat_.op_of(part) == Op::Suc; };
    if (any_subterm(lhs(equation), is_successor)) equations_[head_of(lhs(equation)).name()].push_back(equation);
  }

  Rewritten operator()(SimpContext& context, const Term& term) const {
    if (!term.is_application()) return std::nullopt;
    if (nat_.op_of(term) == Op::Suc)
      return nat_.value_of(term.argument()) ? Rewritten(successor(term.argument())) : std::nullopt;
    if (Rewritten result = evaluate_operation(context.theory(), term)) return result;
    const auto known = equations_.find(head_of(term).name());
    if (known == equations_.end()) return std::nullopt;
    for (const Thm& equation : known->second) {
      const Rewritten exposed = expose(lhs(equation), term);
      if (const Rewritten step = exposed ? rewrite_with(equation, rhs(*exposed)) : std::nullopt)
        return chain(exposed, step);
    }
    return std::nullopt;
  }

 private:
  /// ⊢ Suc n = m, for numerals.
  Thm successor(const Term& numeral) const {
    return Thm::trans(instance_of(as_sum_, {numeral}), calculator_.add(numeral, nat_.literal(1)));
  }

  /// Writes the numerals of `term` with `Suc` where `pattern` has that.
  Rewritten expose(const Term& pattern, const Term& term) const {
    if (!pattern.is_application()) return std::nullopt;
    const std::optional<Integer> value = nat_.op_of(pattern) == Op::Suc ? nat_.value_of(term) : std::nullopt;
    if (value && *value > 0) {
      const Thm opened = Thm::sym(successor(nat_.literal(*value - 1)));
      return chain(opened, expose(pattern, rhs(opened)));
    }
    if (!term.is_application()) return std::nullopt;
    return cong(term, expose(pattern.function(), term.function()), expose(pattern.argument(), term.argument()));
  }

  const Numbers& nat_;
  Calculator calculator_;
  Thm as_sum_;
  std::unordered_map<Name, std::vector<Thm>> equations_;
};

}  // namespace

Rewritten evaluate_term(const Theory& theory, const Term& term) {
  static const Name numerals("numerals as successors");
  const Arithmetic* arithmetic = Arithmetic::of(theory);
  Theory evaluating = set_option(theory, "simp_step_limit", option(theory, "simp_step_limit", kStepLimit));
  if (arithmetic != nullptr) evaluating = declare_procedure(evaluating, numerals, schematic("x", schematic_type("'a")));

  ProcedureCatalogue catalogue = builtin_procedures();
  Simpset simpset(evaluating, &catalogue);
  const Facts code = find_facts(theory, "code").value_or(Facts());
  for (const Fact& fact : find_facts(theory, "code_hindrances").value_or(Facts())) simpset.remove(fact);
  simpset.add(program_of(theory, term, code));
  simpset.add(code);
  if (arithmetic != nullptr) {
    NumeralMatcher matcher(theory, *arithmetic);
    for (const rewriting::RewriteRule* rule : simpset.rules().rewrites.all()) {
      if (!rule->is_conditional()) matcher.add(rule->thm);
    }
    catalogue.add_procedure(numerals, std::move(matcher));
  }
  return simplify(simpset, term);
}

Tactic by_evaluation(Theory theory) {
  return [theory = std::move(theory)](const State& state) -> Seq<State> {
    if (state.is_finished()) return {};
    const Term conclusion = state.goal().conclusion;
    const Thm step = or_refl(conclusion, evaluate_term(theory, conclusion));
    if (rhs(step) == true_term()) return state.close(eq_true_elim(step));
    return state.fail([result = rhs(step)] { return Message("it evaluates to ", result); });
  };
}

}  // namespace scholium
