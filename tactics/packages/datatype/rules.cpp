#include "tactics/packages/datatype/rules.hpp"

#include <cstddef>
#include <iterator>
#include <optional>
#include <utility>
#include <vector>

#include "tactics/classical/claset.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/freeness.hpp"
#include "tactics/packages/datatype/nested_induction.hpp"
#include "tactics/packages/datatype/recursor.hpp"
#include "tactics/simp/simpset.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/analysis_rules.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

Theory declare_as(const Theory& theory, const Fact& fact, RuleRole role) {
  checkpoint();
  switch (role) {
    case RuleRole::None: break;
    case RuleRole::Simp: return declare_simp(theory, fact);
    case RuleRole::Iff: return declare_classical_iff(declare_simp(theory, fact), fact.thm);
    case RuleRole::Cong: return declare_cong(theory, fact);
    case RuleRole::ManualIntro: return declare_classical_rule(theory, fact.thm, RuleKind::Intro, Safety::Manual);
  }
  return theory;
}

std::vector<Name> names_of_variants(const Family& family, std::size_t first, std::size_t last,
                                    const std::vector<Name>& all) {
  const auto start_of = [&](std::size_t member) {
    auto start = all.begin();
    for (std::size_t i = 0; i < member; ++i) start += std::ssize(family[i].variants);
    return start;
  };
  return {start_of(first), start_of(last)};
}

Theory note_freeness(Theory theory, const FreeFamily& family, std::size_t member, const Datatype& datatype) {
  const std::string prefix = stem_of(datatype.type) + ".";
  theory = note_rules(theory, prefix + "inject", datatype.inject, RuleRole::Iff);
  theory = note_rules(theory, prefix + "distinct", datatype.distinct, RuleRole::Iff);
  theory = note_rules(theory, prefix + "case", datatype.cases, RuleRole::Simp);
  theory = note_rules(theory, prefix + "simps", joined(joined(datatype.inject, datatype.distinct), datatype.cases));
  theory = note_rule(theory, prefix + "nchotomy", datatype.nchotomy);
  theory = note_rule(theory, prefix + "split", datatype.split);
  theory = note_rule(theory, prefix + "split_asm", datatype.split_asm);
  theory = note_rules(theory, prefix + "splits", std::vector{datatype.split, datatype.split_asm});
  theory = note_rule(theory, prefix + "case_cong", datatype.case_cong);
  theory = note_rule(theory, prefix + "case_cong_weak", weak_case_congruence(family, member), RuleRole::Cong);
  return note_rule(theory, prefix + "case_distrib", case_distribution(family, member, datatype));
}

/// A type that does not recur has its case constant for a recursor.
Theory add_recursors(Theory theory, const FreeFamily& family, std::size_t count) {
  const Family& members = family.members;
  if (members.size() == 1 && !is_recursive(members)) {
    const Datatype& datatype = *find_datatype(theory, members.front().type);
    return add_recursion(theory, {{{datatype.type, datatype.case_constant, datatype.cases}}});
  }
  std::vector<Name> names;
  for (std::size_t i = 0; i < members.size(); ++i) {
    const std::string name =
        i < count ? stem_of(members[i].type) : stem_of(members.front().type) + "_" + std::to_string(i);
    names.push_back(theory.qualify("rec_" + name));
  }
  const Recursors recursors = define_recursors(theory, family, names);
  Recursion recursion;
  for (std::size_t i = 0; i < members.size(); ++i) {
    const Constant recursor = head_of(recursors.functions[i]).constant();
    const std::vector<Thm> equations =
        mapped(recursors.equations[i], [](const Thm& equation) { return export_rule(equation); });
    recursion.members.push_back({members[i].type, recursor, equations});
    theory = add_constant(theory, recursor);
    if (i >= count) continue;
    theory = note_rules(theory, stem_of(members[i].type) + ".rec", equations, RuleRole::Simp);
    theory = add_to_simps(theory, members[i].type, equations);
  }
  return add_recursion(theory, recursion);
}

/// One rule that concludes what all of `rules` do, from the premises that they share.
Thm joint_rule(std::span<const Thm> rules) {
  const std::vector<Term> premises = premises_of(rules.front().conclusion());
  const std::vector<Thm> assumed = mapped(premises, Thm::assume);
  return export_rule(
      discharge(premises, conj_intro(mapped(rules, [&](const Thm& rule) { return modus_ponens(rule, assumed); }))));
}

Theory note_induction(Theory theory, const FreeFamily& family, std::size_t count, const std::vector<Name>& case_names) {
  const Family& members = family.members;
  const std::optional<std::vector<Thm>> through_containers =
      count < members.size() ? induction_through_containers(theory, family, count) : std::nullopt;
  const std::vector<Thm>& rules = through_containers ? *through_containers : family.induction;
  const std::vector<Name> names = through_containers ? names_of_variants(members, 0, count, case_names) : case_names;
  std::string joint_name;
  Facts inducts;
  for (std::size_t i = 0; i < count; ++i) {
    const Type type = members[i].type;
    const Fact exhaust =
        with_case_names(find_datatype(theory, type)->exhaust, names_of_variants(members, i, i + 1, case_names));
    inducts.push_back(with_case_names(export_rule(rules[i]), names));
    theory = add_fact(add_fact(theory, stem_of(type) + ".exhaust", exhaust), stem_of(type) + ".induct", inducts.back());
    theory = declare_type_rules(theory, type.op(), exhaust, inducts.back());
    joint_name += (i == 0 ? "" : "_") + stem_of(type);
  }
  theory = add_facts(theory, joint_name + ".inducts", inducts);
  if (count > 1)
    theory =
        add_fact(theory, joint_name + ".induct", with_case_names(joint_rule(std::span(rules).first(count)), names));
  if (count == members.size()) return theory;
  return add_fact(theory, joint_name + ".nested_induct", with_case_names(joint_rule(family.induction), case_names));
}

}  // namespace

Theory note_rules(const Theory& background, const std::string& name, std::span<const Thm> theorems, RuleRole role) {
  const Facts facts = mapped(theorems, [label = Name(name)](const Thm& theorem) { return Fact(theorem, label); });
  Theory theory = add_facts(background, name, facts);
  for (const Fact& fact : facts) theory = declare_as(theory, fact, role);
  return theory;
}

Theory note_rule(const Theory& theory, const std::string& name, const Thm& theorem, RuleRole role) {
  return note_rules(theory, name, {&theorem, 1}, role);
}

Theory declare_type_rules(const Theory& theory, TypeOp op, const Fact& cases, const Fact& induct) {
  return add_type_rule(add_type_rule(theory, Analysis::Cases, op, cases), Analysis::Induction, op, induct);
}

Theory add_to_simps(const Theory& background, Type type, std::span<const Thm> theorems) {
  const Name simps = stem_of(type) + ".simps";
  Facts all = find_facts(background, simps).value();
  all.insert(all.end(), theorems.begin(), theorems.end());
  return add_facts(background, simps, all);
}

Term as_pattern(const Term& term) { return lhs(export_rule(Thm::refl(term))); }

std::string stem_of(Type type) { return base_name(type.name()).str(); }

Fact with_case_names(const Thm& rule, std::vector<Name> names) {
  Fact fact(rule);
  fact.case_names = std::move(names);
  return fact;
}

Theory add_datatypes(const Theory& background, const FreeFamily& family, std::size_t count,
                     const std::vector<Name>& case_names) {
  Theory theory = background;
  for (std::size_t i = 0; i < count; ++i) {
    const Datatype datatype = derive_datatype(family, i);
    theory = note_freeness(add_datatype(theory, datatype), family, i, datatype);
  }
  return add_recursors(note_induction(theory, family, count, case_names), family, count);
}

}  // namespace scholium
