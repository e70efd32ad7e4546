#include "tactics/packages/function/naming.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/rules.hpp"
#include "tactics/packages/function/groups.hpp"
#include "tactics/packages/function/total.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/analysis_rules.hpp"
#include "tactics/theory/constant_facts.hpp"

namespace scholium {
namespace {

/// "2" for the second stated equation, or "2_1", "2_2", … if it has been split. Those of one function, or of all.
std::vector<Name> case_names(const FunctionNames& names, std::optional<std::size_t> function = std::nullopt) {
  std::vector<Name> cases;
  std::vector<std::size_t> seen(names.labels.size() + 1);
  for (const FunctionNames::Origin& origin : names.origins) {
    const bool is_split = std::ranges::count(names.origins, origin.source, &FunctionNames::Origin::source) > 1;
    const std::string part = is_split ? "_" + std::to_string(++seen[origin.source]) : "";
    if (!function || origin.function == *function) cases.emplace_back(std::to_string(origin.source + 1) + part);
  }
  return cases;
}

Facts analyses(const std::vector<Thm>& rules, const std::vector<Name>& cases, std::size_t consumes) {
  return mapped(rules, [&](const Thm& rule) {
    Fact fact = with_case_names(export_rule(rule), cases);
    fact.consumes = consumes;
    return fact;
  });
}

/// Those of the exported `simps` that were stated for a function.
std::vector<Thm> stated_for(const FunctionNames& names, std::size_t function, const std::vector<Thm>& simps) {
  std::vector<Thm> stated;
  for (std::size_t i = 0; i < simps.size(); ++i) {
    if (names.origins[i].function == function && names.origins[i].source < names.labels.size())
      stated.push_back(simps[i]);
  }
  return stated;
}

std::vector<Thm> exported(const std::vector<Thm>& theorems) {
  return mapped(theorems, [](const Thm& theorem) { return export_rule(theorem); });
}

}  // namespace

FunctionNames FunctionNames::of(const EquationSystem& system, std::vector<Name> labels) {
  return {joint_name(system.functions), mapped(system.functions, &Term::name), std::move(labels),
          mapped(system.equations, [](const Equation& each) {
            return Origin{each.function, each.source};
          })};
}

FunctionNames FunctionNames::decode(const Datum& datum) {
  return {datum[0].name(), datum[1].map(&Datum::name), datum[2].map(&Datum::name), datum[3].map([](const Datum& each) {
            return Origin{each[0].count(), each[1].count()};
          })};
}

Datum FunctionNames::encode() const {
  return Datum::list(
      {joint, Datum::list_of(functions), Datum::list_of(labels), Datum::list_of(origins, [](Origin each) {
         return Datum::list({each.function, each.source});
       })});
}

Theory store_function_cases(const Theory& theory, const FunctionNames& names, std::size_t function, const Thm& rule) {
  return add_facts(theory, names.functions[function].str() + ".cases",
                   analyses({rule}, case_names(names, function), 0));
}

Theory store_partial_rules(Theory theory, const FunctionNames& names, const FunctionRules& rules) {
  const std::vector<Thm> simps = exported(rules.simps);
  for (std::size_t k = 0; k < names.functions.size(); ++k) {
    theory = note_rules(theory, names.functions[k].str() + ".psimps", stated_for(names, k, simps));
  }
  const Facts inducts = analyses(rules.inducts, case_names(names), 1);
  if (inducts.size() == 1) {
    const Constant domain = *predicate_of(theory, inducts.front().statement().left());
    theory = add_predicate_rule(theory, Analysis::Induction, domain, inducts.front());
  }
  return add_facts(theory, names.stem() + ".pinduct", inducts);
}

NamedRules store_total_rules(Theory theory, const FunctionNames& names, const FunctionRules& rules) {
  const std::vector<Thm> simps = exported(rules.simps);
  for (std::size_t k = 0; k < names.functions.size(); ++k) {
    const std::string& name = names.functions[k].str();
    theory = note_rules(theory, name + ".simps", stated_for(names, k, simps), RuleRole::Simp);
    Facts elims = analyses(prove_eliminations(rules, k), {}, 1);
    elims.front().case_names = case_names(names, k);
    theory = add_facts(theory, name + ".elims", elims);
  }
  theory = add_facts(theory, names.stem() + ".induct", analyses(rules.inducts, case_names(names), 0));

  if (names.functions.size() > 1) {
    FunctionGroup group{{}, exported(rules.inducts)};
    for (std::size_t k = 0; k < names.functions.size(); ++k) {
      const std::size_t arity = argument_count(conclusion_of(group.inductions[k].conclusion()));
      const Term left = conclusion_of(stated_for(names, k, simps).front().conclusion()).left();
      group.functions.push_back(without_arguments(left, arity));
    }
    theory = add_function_group(theory, group);
  }

  std::vector<Facts> stated(names.labels.size() + 1);
  for (std::size_t i = 0; i < simps.size(); ++i) stated[names.origins[i].source].emplace_back(simps[i]);
  stated.pop_back();
  for (std::size_t i = 0; i < stated.size(); ++i) {
    const std::string& label = names.labels[i].str();
    if (!label.empty()) theory = add_facts(add_facts(theory, names.stem() + "." + label, stated[i]), label, stated[i]);
  }
  return {theory, stated};
}

}  // namespace scholium
