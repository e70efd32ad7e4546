#include "tactics/packages/datatype/universe.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <utility>

#include "tactics/logic/arbitrary.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/defined_function.hpp"
#include "tactics/logic/equational.hpp"
#include "tactics/logic/invented_names.hpp"
#include "tactics/logic/nary_rules.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/packages/datatype/coding.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/vectors.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"
#include "tactics/unify/rewriting.hpp"

// The library's `tree_node label below next` has a label, a family of subtrees and one more subtree. A code
// is a chain of such nodes along `next`, one for each recursive argument, which hangs `below` it. The first
// label holds the other arguments, injected into a sum with a summand for each constructor.

namespace scholium {
namespace {

std::vector<Term> plain_arguments(const Variant& variant) {
  std::vector<Term> plain;
  for (std::size_t i = 0; i < variant.arguments.size(); ++i) {
    if (!variant.recurrences[i]) plain.push_back(variant.arguments[i]);
  }
  return plain;
}

/// Codes and decodes the values of one family.
class TreeCoding {
 public:
  TreeCoding(const Theory& theory, const Family& family)
      : coding_(theory),
        node_(library_constant(theory, "tree_node")),
        label_(library_constant(theory, "tree_label")),
        below_(library_constant(theory, "tree_below")),
        next_(library_constant(theory, "tree_next")),
        reduce_(rewriting_with(joined(coding_.inverse_laws(), {library_theorem(theory, "tree_label_node"),
                                                               library_theorem(theory, "tree_below_node"),
                                                               library_theorem(theory, "tree_next_node")}))),
        indices_{coding_.product({})} {
    for (const Member& member : family) {
      first_labels_.push_back(labels_.size());
      for (const Variant& variant : member.variants) note(variant);
    }
    // The trees must depend on every parameter, even one that no constructor uses.
    labels_.push_back(coding_.product(family.front().type.arguments()));
  }

  Type tree_type() const {
    const std::vector<Type> general = argument_types(node_.type());
    TypeSubstitution instance;
    match_type(general[0], coding_.sum(labels_), instance);
    match_type(general[1].domain(), coding_.sum(indices_), instance);
    return substitute(instance, general[2]);
  }

  /// The function of the variant's arguments, with trees for the values of the family, that builds its tree.
  Function define_code(const Variant& variant, Name name) const {
    const Type tree = tree_type();
    const Term label = coding_.inject(labels_, label_position(variant), coding_.pack(plain_arguments(variant)));
    std::vector<Term> arguments = variant.arguments;
    std::vector<Term> subtrees;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      if (!variant.recurrences[i]) continue;
      const Element element(arguments[i], *variant.recurrences[i]);
      arguments[i] = fresh_local("t", function_type(types_of(element.indices), tree));
      subtrees.push_back(uncurried(arguments[i], element.indices));
    }
    if (subtrees.empty()) subtrees.push_back(arbitrary(Type::function(coding_.sum(indices_), tree)));
    Term code = arbitrary(tree);
    for (auto subtree = subtrees.rbegin(); subtree != subtrees.rend(); ++subtree) {
      code = call(node_, {label, *subtree, code});
    }
    return Function::define(name, std::move(arguments), code);
  }

  /// The case analysis of `member` of the copy, whose variants have the definitions `codes`.
  CaseAnalysis define_analysis(const Member& member, std::span<const Function> codes, Name name) const {
    std::vector<Term> branches = branch_variables(member);
    const Type result = result_type(branches.front().type());
    std::vector<Term> by_label = mapped(labels_, [&](Type label) { return arbitrary(Type::function(label, result)); });
    for (const Variant& variant : member.variants) {
      const Term packed = fresh_local("p", labels_[label_position(variant)]);
      by_label[label_position(variant)] =
          Term::lambda(packed, apply_all(branches[variant.position], decoded(variant, packed, member.value)));
    }
    const Function decode = Function::define(name, joined(branches, {member.value}),
                                             beta_apply(coding_.select(by_label), call(label_, {member.value})));
    const Term function = lhs(decode.equation).function();
    std::vector<Thm> equations = mapped(member.variants, [&](const Variant& variant) {
      const Thm code = codes[variant.position].at(variant.arguments);
      const Thm equation = calculate({cong_argument(function, code), reduce_decoding(decode.at(rhs(code)))});
      return coerce(equation, Term::equation(lhs(equation), apply_all(branches[variant.position], variant.arguments)));
    });
    return {function, std::move(branches), std::move(equations)};
  }

 private:
  void note(const Variant& variant) {
    labels_.push_back(coding_.product(types_of(plain_arguments(variant))));
    for (std::size_t i = 0; i < variant.arguments.size(); ++i) {
      if (!variant.recurrences[i]) continue;
      const std::vector<Term> indices = Element(variant.arguments[i], *variant.recurrences[i]).indices;
      if (index_position(indices) == indices_.size()) indices_.push_back(coding_.product(types_of(indices)));
    }
  }

  std::size_t label_position(const Variant& variant) const { return first_labels_[variant.member] + variant.position; }
  std::size_t index_position(std::span<const Term> indices) const {
    return static_cast<std::size_t>(std::ranges::find(indices_, coding_.product(types_of(indices))) - indices_.begin());
  }

  /// `function`, which takes `indices`, as a function of the one index that trees have.
  Term uncurried(const Term& function, std::span<const Term> indices) const {
    const Term index = fresh_local("i", coding_.sum(indices_));
    const Term packed = coding_.project(indices_.size(), index_position(indices), index);
    return Term::lambda(index, apply_all(function, coding_.unpack(packed, indices.size())));
  }

  /// The arguments of the variant's code, read back from the tree and from what its label holds.
  std::vector<Term> decoded(const Variant& variant, const Term& packed, Term tree) const {
    const std::vector<Term> plain = coding_.unpack(packed, plain_arguments(variant).size());
    auto next_plain = plain.begin();
    std::vector<Term> arguments;
    for (std::size_t i = 0; i < variant.arguments.size(); ++i) {
      if (!variant.recurrences[i]) {
        arguments.push_back(*next_plain++);
        continue;
      }
      const std::vector<Term> indices = Element(variant.arguments[i], *variant.recurrences[i]).indices;
      const Term index = coding_.inject(indices_, index_position(indices), coding_.pack(indices));
      arguments.push_back(lambda_all(indices, call(below_, {tree, index})));
      tree = call(next_, {tree});
    }
    return arguments;
  }

  /// Chooses the branch before it reduces anything else, so that the others cost nothing.
  Thm reduce_decoding(Thm equation) const {
    checkpoint();
    equation = rewrite_rhs(equation, cong(rhs(equation), std::nullopt, reduce_(rhs(equation).argument())));
    equation = rewrite_rhs(equation, coding_.reduce_selection(rhs(equation)));
    return rewrite_rhs(equation, bottom_up(rhs(equation), reduce_));
  }

  Coding coding_;
  Constant node_, label_, below_, next_;
  Conv reduce_;
  std::vector<Type> labels_, indices_;  ///< The summands of the two types that trees depend on.
  std::vector<std::size_t> first_labels_;
};

/// Defines each member's set as the intersection of all that are closed under the codes.
void define_sets(Copy& copy, const std::string& prefix) {
  const Family& family = copy.codes.members;
  const std::vector<Term> predicates = predicates_of(family);
  const std::vector<Term> premises = induction_premises(family, predicates);
  const Function closed = Function::define(prefix + ".closed", predicates, make_conj(premises));
  const Term& is_closed = lhs(closed.equation);
  const Thm closed_by_premises = Thm::eq_mp(Thm::sym(closed.equation), conj_intro(mapped(premises, Thm::assume)));

  std::vector<Function> sets;
  for (const Member& member : family) {
    sets.push_back(Function::define(prefix + numbered(".trees", sets.size(), family.size()), {member.value},
                                    make_rule(predicates, {&is_closed, 1}, member.predicate(member.value))));
    copy.sets.push_back(sets.back().constant);
  }
  // From ⊢ set t, ⊢ closed predicates ⟹ predicate t.
  const auto unfolded = [&](std::size_t member, const Thm& in_set) {
    return specialize(Thm::eq_mp(sets[member].at(in_set.conclusion().argument()), in_set), predicates);
  };

  const std::vector<Thm> rules = conj_parts(Thm::eq_mp(closed.equation, Thm::assume(is_closed)), premises.size());
  auto rule = rules.begin();
  const InductionStep stays_inside = [&](const Variant& variant, const Hypotheses& hypotheses) {
    Thm holds = specialize(*rule++, variant.arguments);
    for (std::size_t i = 0; i < hypotheses.size(); ++i) {
      if (!hypotheses[i]) continue;
      const Element element(variant.arguments[i], *variant.recurrences[i]);
      const Thm below = unfolded(variant.recurrences[i]->member, specialize(*hypotheses[i], element.indices));
      holds = modus_ponens(holds, generalize(element.indices, undischarge(below)));
    }
    return Thm::eq_mp(Thm::sym(sets[variant.member].at(variant.value)),
                      generalize(predicates, discharge(is_closed, holds)));
  };
  for (std::size_t i = 0; i < family.size(); ++i) {
    const Thm least = unfolded(i, Thm::assume(lhs(sets[i].equation)));
    copy.codes.induction.push_back(discharge(premises, modus_ponens(least, closed_by_premises)));
    copy.closure.push_back(mapped(
        family[i].variants, [&](const Variant& variant) { return prove_premise(variant, copy.sets, stays_inside); }));
  }
}

}  // namespace

Thm Copy::in_set(const Variant& variant, std::span<const Term> arguments, std::span<const Thm> recursive) const {
  return modus_ponens(specialize(closure[variant.member][variant.position], arguments), recursive);
}

Copy copy_into_trees(const Theory& theory, const Family& family, const std::string& prefix) {
  const TreeCoding trees(theory, family);
  const auto name_for = [&](const char* stem, std::size_t member) {
    return prefix + numbered(stem, member, family.size());
  };
  std::vector<std::vector<Function>> codes;
  std::vector<MemberOutline> outlines;
  for (const Member& member : family) {
    codes.push_back(mapped(member.variants, [&](const Variant& variant) {
      return trees.define_code(variant, name_for(".code", variant.member) + "_" + std::to_string(variant.position));
    }));
    outlines.push_back(
        {trees.tree_type(), mapped(codes.back(), &Function::constant), mapped(member.variants, &Variant::recurrences)});
  }
  Copy copy{.codes = {.members = make_family(outlines)}};
  for (std::size_t i = 0; i < family.size(); ++i) {
    copy.codes.cases.push_back(trees.define_analysis(copy.codes.members[i], codes[i], name_for(".decode", i)));
  }
  define_sets(copy, prefix);
  return copy;
}

}  // namespace scholium
