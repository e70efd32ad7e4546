#include "tactics/packages/datatype/construction.hpp"

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "tactics/logic/arbitrary.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/defined_function.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/term_lists.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/containers.hpp"
#include "tactics/packages/datatype/recursor.hpp"
#include "tactics/packages/datatype/universe.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"

// Each new type is defined to be in bijection with its set in the family's copy among the trees. The
// containers, older types through which the recursion is nested, get their bijections by recursion.
// Constructors, case analysis and induction are then carried over from the copy.

namespace scholium {
namespace {

/// λindices. function (argument indices)
Term composed(const Term& function, const Term& argument, Recurrence recurrence) {
  const Element element(argument, recurrence);
  return lambda_all(element.indices, function(element.value));
}

class Construction {
 public:
  Construction(const Theory& theory, std::span<const DatatypeSpec> specs)
      : theory_(theory),
        specs_(specs),
        plan_(planned_family(theory, specs)),
        copy_(copy_into_trees(theory, plan_, prefix_of(0))) {}

  FreeFamily run() {
    define_types();
    for (std::size_t i = specs_.size(); i < plan_.size(); ++i) types_.push_back(realised(plan_[i].type));
    represent_.resize(specs_.size());
    if (plan_.size() > specs_.size()) represent_containers();
    FreeFamily family{.members = make_family(outlines())};
    for (const Member& member : family.members) family.cases.push_back(case_analysis(member));
    family.induction = induction_rules(family.members);
    return family;
  }

 private:
  std::string prefix_of(std::size_t member) const { return theory_.qualify(specs_[member].name).str(); }
  const Variant& code_of(std::size_t member, std::size_t position) const {
    return copy_.codes.members[member].variants[position];
  }

  /// ⊢ set t for some tree t, for each member that has one.
  std::vector<std::optional<Thm>> witnesses() const {
    std::vector<std::optional<Thm>> found(plan_.size());
    for (const Variant* code : founding_variants(copy_.codes.members)) {
      std::vector<Term> arguments = code->arguments;
      std::vector<Thm> recursive;
      for (std::size_t i = 0; i < arguments.size(); ++i) {
        if (!code->recurrences[i]) continue;
        const std::vector<Term> indices = Element(arguments[i], *code->recurrences[i]).indices;
        const Thm& witness = *found[code->recurrences[i]->member];
        arguments[i] = lambda_all(indices, witness.conclusion().argument());
        recursive.push_back(generalize(indices, witness));
      }
      found[code->member] = copy_.in_set(*code, arguments, recursive);
    }
    return found;
  }

  void define_types() {
    const std::vector<std::optional<Thm>> inhabitants = witnesses();
    for (std::size_t i = 0; i < specs_.size(); ++i) {
      const std::string prefix = prefix_of(i);
      const TypeDefinition defined = Definitions::define_type(prefix, prefix + ".abs", prefix + ".rep",
                                                              specs_[i].placeholder.arguments(), *inhabitants[i]);
      const Term& value = rhs(defined.abs_rep);
      const Term& tree = lhs(defined.abs_rep).argument();
      const Thm criterion = instantiate({.terms = {{lhs(defined.rep_abs).argument(), tree}}}, defined.rep_abs);
      const Thm in_set = Thm::eq_mp(Thm::sym(criterion), cong_argument(tree.function(), defined.abs_rep));
      types_.push_back(value.type());
      reps_.push_back(tree.function());
      abses_.push_back(lhs(defined.abs_rep).function());
      faithful_.push_back(generalize(value, conj_intro(in_set, defined.abs_rep)));
      rep_abs_.push_back(generalize(lhs(defined.rep_abs).argument(), defined.rep_abs));
    }
  }

  /// `type` with the new types for their placeholders.
  Type realised(Type type) const {
    if (type.is_variable()) return type;
    const auto spec = std::ranges::find(specs_, type, &DatatypeSpec::placeholder);
    if (spec != specs_.end()) return types_[static_cast<std::size_t>(spec - specs_.begin())];
    return Type::apply(type.op(), mapped(type.arguments(), [&](Type part) { return realised(part); }));
  }

  /// `arguments`, with `functions[member]` applied to every value of a member that they hold.
  static std::vector<Term> carried(const Variant& code, std::vector<Term> arguments, std::span<const Term> functions) {
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      if (const auto& recurrence = code.recurrences[i]) {
        arguments[i] = composed(functions[recurrence->member], arguments[i], *recurrence);
      }
    }
    return arguments;
  }

  /// The handler that builds `target` from the arguments of `variant`. It takes the recursor's results for
  /// the containers among them, and applies `functions` to the values of new types.
  Term handler(const Variant& code, const Variant& variant, const Term& target, std::span<const Type> results,
               std::span<const Term> functions) const {
    const std::vector<Term> recursive = result_variables(variant, results);
    auto result = recursive.begin();
    std::vector<Term> arguments = variant.arguments;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      if (const auto& recurrence = code.recurrences[i]) {
        const bool is_new = recurrence->member < specs_.size();
        arguments[i] = is_new ? composed(functions[recurrence->member], arguments[i], *recurrence) : *result;
      }
      if (variant.recurrences[i]) ++result;
    }
    return lambda_all(joined(variant.arguments, recursive), apply_all(target, arguments));
  }

  Recursors auxiliary_recursors(const FreeFamily& family, const char* stem) const {
    std::vector<Name> names;
    for (std::size_t i = 0; i < family.members.size(); ++i) names.emplace_back(prefix_of(0) + stem + std::to_string(i));
    return define_recursors(theory_, family, names);
  }

  void define_container_reps(const FreeFamily& containers) {
    const std::vector<Type> trees(containers.members.size(), copy_.codes.members.front().type);
    std::vector<Term> handlers;
    for (const Member& member : containers.members) {
      for (const Variant& variant : member.variants) {
        const Variant& code = code_of(specs_.size() + variant.member, variant.position);
        handlers.push_back(handler(code, variant, code.constructor, trees, reps_));
      }
    }
    const Recursors reps = auxiliary_recursors(containers, ".to_tree").choosing(trees, handlers);
    reps_ = joined(reps_, reps.functions);
    for (const Member& member : containers.members) {
      represent_.push_back(mapped(member.variants, [&](const Variant& variant) {
        return generalize(variant.arguments, reps.equations[variant.member][variant.position]);
      }));
    }
  }

  /// Returns their equations, which hold of the trees in the sets.
  Recursors define_container_abses(const FreeFamily& containers) {
    std::vector<Term> handlers;
    for (const Member& member : copy_.codes.members) {
      for (const Variant& code : member.variants) {
        const Term target = code.member < specs_.size()
                                ? arbitrary(realised(plan_[code.member].variants[code.position].constructor.type()))
                                : containers.members[code.member - specs_.size()].variants[code.position].constructor;
        handlers.push_back(handler(code, code, target, types_, abses_));
      }
    }
    Recursors abses = auxiliary_recursors(copy_.codes, ".from_tree").choosing(types_, handlers);
    for (std::size_t i = specs_.size(); i < plan_.size(); ++i) abses_.push_back(abses.functions[i]);
    return abses;
  }

  void represent_containers() {
    const FreeFamily containers = container_family(theory_, std::span(types_).subspan(specs_.size()));
    define_container_reps(containers);
    const Recursors abses = define_container_abses(containers);
    std::vector<Term> predicates;
    for (const Member& member : containers.members) {
      const std::size_t index = specs_.size() + predicates.size();
      const Term tree = reps_[index](member.value);
      predicates.push_back(Term::lambda(
          member.value, make_conj(copy_.sets[index](tree), Term::equation(abses_[index](tree), member.value))));
    }
    const std::vector<Thm> faithful =
        prove_by_induction(containers, predicates, [&](const Variant& variant, const Hypotheses& hypotheses) {
          const Variant& code = code_of(specs_.size() + variant.member, variant.position);
          const Encoded encoded = encode(code, variant.arguments, hypotheses);
          const Thm represented = representation(code, variant.arguments);
          const Thm decoded = instantiate(code.arguments, encoded.trees, abses.equations[code.member][code.position]);
          return conj_intro(
              Thm::eq_mp(Thm::sym(cong_argument(copy_.sets[code.member], represented)), encoded.in_set),
              calculate({cong_argument(abses_[code.member], represented), Thm::cut(encoded.in_set, decoded),
                         congruent(variant.constructor, encoded.inverses)}));
        });
    for (std::size_t i = 0; i < faithful.size(); ++i) {
      faithful_.push_back(generalize(containers.members[i].value, faithful[i]));
    }
  }

  struct Encoded {
    std::vector<Term> trees;    ///< The arguments of the code.
    std::vector<Thm> inverses;  ///< ⊢ abs ∘ rep ∘ argument = argument, for each.
    Thm in_set;                 ///< ⊢ set (code trees)
  };

  /// The values in `arguments` are faithfully represented, by `hypotheses` or else by `faithful_`.
  Encoded encode(const Variant& code, const std::vector<Term>& arguments, const Hypotheses& hypotheses) const {
    std::vector<Thm> inverses = mapped(arguments, Thm::refl);
    std::vector<Thm> in_sets;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      if (!code.recurrences[i]) continue;
      const Element element(arguments[i], *code.recurrences[i]);
      const Thm faithful = hypotheses[i] ? specialize(*hypotheses[i], element.indices)
                                         : specialize(faithful_[code.recurrences[i]->member], element.value);
      in_sets.push_back(generalize(element.indices, conj_left(faithful)));
      inverses[i] = abstract_all(element.indices, conj_right(faithful));
    }
    std::vector<Term> trees = carried(code, arguments, reps_);
    Thm in_set = copy_.in_set(code, trees, in_sets);
    return {std::move(trees), std::move(inverses), std::move(in_set)};
  }

  /// ⊢ rep (C arguments) = code (rep ∘ arguments)
  Thm representation(const Variant& code, std::span<const Term> arguments) const {
    return specialize(represent_[code.member][code.position], arguments);
  }

  Term define_constructor(const Variant& planned) {
    checkpoint();
    const Variant& code = code_of(planned.member, planned.position);
    const std::vector<Term> arguments =
        fresh_locals("x", mapped(planned.arguments, [&](const Term& argument) { return realised(argument.type()); }));
    const Encoded encoded = encode(code, arguments, Hypotheses(arguments.size()));
    const Term tree = apply_all(code.constructor, encoded.trees);
    const Function constructor = Function::define(planned.constructor.name(), arguments, abses_[code.member](tree));
    const Thm cancelled = Thm::eq_mp(specialize(rep_abs_[code.member], tree), encoded.in_set);
    represent_[code.member].push_back(
        generalize(arguments, calculate({cong_argument(reps_[code.member], constructor.equation), cancelled})));
    return constructor.constant;
  }

  std::vector<MemberOutline> outlines() {
    std::vector<MemberOutline> result;
    for (std::size_t i = 0; i < plan_.size(); ++i) {
      result.push_back({types_[i],
                        i < specs_.size() ? mapped(plan_[i].variants,
                                                   [&](const Variant& planned) { return define_constructor(planned); })
                                          : constructors_at(*find_datatype(theory_, types_[i]), types_[i]),
                        mapped(plan_[i].variants, &Variant::recurrences)});
    }
    return result;
  }

  CaseAnalysis case_analysis(const Member& member) const {
    const std::size_t index = member.variants.front().member;
    if (index >= specs_.size()) return CaseAnalysis::of(*find_datatype(theory_, member.type), member);
    const CaseAnalysis& decoding = copy_.codes.cases[index];
    std::vector<Term> branches = branch_variables(member);
    const Substitution choice = decoding.choosing(mapped(copy_.codes.members[index].variants, [&](const Variant& code) {
      return lambda_all(code.arguments, apply_all(branches[code.position], carried(code, code.arguments, abses_)));
    }));
    const Term decode = substitute(choice, decoding.function);
    const Function analysis = Function::define(theory_.qualify("case_" + specs_[index].name.str()),
                                               joined(branches, {member.value}), decode(reps_[index](member.value)));
    std::vector<Thm> equations = mapped(member.variants, [&](const Variant& variant) {
      checkpoint();
      const Variant& code = code_of(index, variant.position);
      const Term& branch = branches[variant.position];
      const Encoded encoded = encode(code, variant.arguments, Hypotheses(variant.arguments.size()));
      const Thm equation =
          calculate({analysis.at(variant.value), cong_argument(decode, representation(code, variant.arguments)),
                     instantiate(code.arguments, encoded.trees, instantiate(choice, decoding.equations[code.position])),
                     congruent(branch, encoded.inverses)});
      return coerce(equation, Term::equation(lhs(equation), apply_all(branch, variant.arguments)));
    });
    return {lhs(analysis.equation).function(), std::move(branches), std::move(equations)};
  }

  /// ⊢ rep (abs t) = t ∧ P (abs t) for the tree of `code`, from the same of its subtrees and the induction
  /// premise of `variant`.
  Thm induction_step(const Variant& variant, const Variant& code, const Hypotheses& hypotheses,
                     std::span<const Term> predicates) const {
    const std::vector<Term> arguments = carried(code, code.arguments, abses_);
    std::vector<Thm> inverses = mapped(code.arguments, Thm::refl);
    Thm holds = specialize(Thm::assume(induction_premise(variant, predicates)), arguments);
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      if (!hypotheses[i]) continue;
      const Element element(code.arguments[i], *code.recurrences[i]);
      const Thm below = specialize(*hypotheses[i], element.indices);
      inverses[i] = abstract_all(element.indices, conj_left(below));
      holds = modus_ponens(holds, generalize(element.indices, conj_right(below)));
    }
    const Thm represented =
        calculate({representation(code, arguments), congruent(code.constructor, inverses), Thm::refl(code.value)});
    const Thm abstracted =
        calculate({cong_argument(abses_[code.member], Thm::sym(represented)),
                   conj_right(specialize(faithful_[code.member], apply_all(variant.constructor, arguments)))});
    return conj_intro(calculate({cong_argument(reps_[code.member], abstracted), represented}),
                      Thm::eq_mp(Thm::sym(cong_argument(predicates[code.member], abstracted)), holds));
  }

  std::vector<Thm> induction_rules(const Family& family) const {
    const std::vector<Term> predicates = predicates_of(family);
    std::vector<Term> of_trees;
    for (std::size_t i = 0; i < family.size(); ++i) {
      const Term& tree = copy_.codes.members[i].value;
      const Term value = abses_[i](tree);
      of_trees.push_back(Term::lambda(tree, make_conj(Term::equation(reps_[i](value), tree), predicates[i](value))));
    }
    std::vector<Thm> rules =
        prove_by_induction(copy_.codes, of_trees, [&](const Variant& code, const Hypotheses& hypotheses) {
          return induction_step(family[code.member].variants[code.position], code, hypotheses, predicates);
        });
    const std::vector<Term> premises = induction_premises(family, predicates);
    for (std::size_t i = 0; i < family.size(); ++i) {
      const Thm faithful = specialize(faithful_[i], family[i].value);
      const Thm of_tree =
          instantiate({.terms = {{copy_.codes.members[i].value, reps_[i](family[i].value)}}}, conj_right(rules[i]));
      rules[i] = discharge(premises, Thm::eq_mp(cong_argument(predicates[i], conj_right(faithful)),
                                                Thm::cut(conj_left(faithful), of_tree)));
    }
    return rules;
  }

  const Theory& theory_;
  const std::span<const DatatypeSpec> specs_;
  const Family plan_;
  const Copy copy_;
  // By member, as far as they have been defined.
  std::vector<Type> types_;
  std::vector<Term> reps_, abses_;
  std::vector<Thm> faithful_;                ///< ⊢ ⋀x. set (rep x) ∧ abs (rep x) = x
  std::vector<Thm> rep_abs_;                 ///< ⊢ ⋀t. set t = (rep (abs t) = t), for the new types.
  std::vector<std::vector<Thm>> represent_;  ///< `representation` of each variant, generalized.
};

}  // namespace

FreeFamily construct_family(const Theory& theory, std::span<const DatatypeSpec> specs) {
  return Construction(theory, specs).run();
}

}  // namespace scholium
