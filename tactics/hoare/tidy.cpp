// Keeping computed assertions small; see `Assertions::tidy`.

#include <algorithm>
#include <unordered_set>

#include "tactics/hoare/assertions.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/packages/datatype/table.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

using Conjuncts = std::vector<Term>;

/// To read a guard that `gather_guards` has built, at every step, would be quadratic.
constexpr std::uint32_t kLargestPlainGuard = 1024;

bool contains(const Conjuncts& conjuncts, const Term& formula) {
  return std::ranges::find(conjuncts, formula) != conjuncts.end();
}

/// `∀variables. condition ⟶ body`, seen as one of the `alternatives` for the value of `subject`.
struct Branch {
  std::vector<Term> variables;
  Term condition;
  Conjuncts body;
  Term subject;
  std::size_t alternative;
  std::size_t alternatives;

  Term formula() const { return make_all(variables, make_imp(condition, make_conj(body))); }
};

class Tidier {
 public:
  Tidier(const Assertions& assertions, Assertions::Depth depth) : assertions_(assertions), depth_(depth) {}

  std::size_t changes() const { return changes_; }

  Conjuncts tidy(const Term& formula) {
    checkpoint();
    Conjuncts all;
    for (const Term& conjunct : assertions_.conjuncts(formula)) {
      for (Term& part : tidy_conjunct(conjunct)) all.push_back(std::move(part));
    }
    return without_repeats(factor(without_repeats(std::move(all))));
  }

 private:
  Conjuncts tidy_conjunct(const Term& formula) {
    const std::size_t before = changes_;
    Conjuncts parts = take_apart(formula);
    return changes_ == before ? Conjuncts{formula} : parts;
  }

  Conjuncts take_apart(const Term& formula) {
    if (formula == true_term()) return ++changes_, Conjuncts();
    if (is_imp(formula)) {
      Conjuncts body = tidy(formula.right());
      const bool is_gathered = formula.left().size() > kLargestPlainGuard;
      const Conjuncts given = is_gathered ? Conjuncts() : assertions_.conjuncts(formula.left());
      changes_ += std::erase_if(body, [&](const Term& part) { return contains(given, part); });
      if (formula.left() == true_term()) return ++changes_, body;
      return body.empty() ? body : Conjuncts{make_imp(formula.left(), make_conj(body))};
    }
    if (is_all(formula)) {
      const auto [variable, opened] = open_fresh(formula.argument());
      const Conjuncts body = tidy(opened);
      const Term joined = make_conj(body);
      return joined.mentions(variable) ? Conjuncts{make_all(variable, joined)} : (++changes_, body);
    }
    const Rewritten exposed = assertions_.expose(formula);
    if (!exposed) return {};
    if (depth_ == Assertions::Depth::Expand || is_case_of_constructor(formula)) ++changes_;
    return tidy(rhs(*exposed));
  }

  bool is_case_of_constructor(const Term& formula) const {
    return datatype_of_case(assertions_.theory(), head_of(formula).constant()) != nullptr &&
           assertions_.reduce(formula);
  }

  Conjuncts without_repeats(Conjuncts conjuncts) {
    if (conjuncts.size() < 2) return conjuncts;
    std::unordered_set<Term> seen;
    changes_ += std::erase_if(conjuncts, [&](const Term& conjunct) { return !seen.insert(conjunct).second; });
    return conjuncts;
  }

  std::optional<Branch> as_branch(const Term& formula) const {
    if (!is_imp(formula) && !is_all(formula)) return std::nullopt;
    std::vector<Term> variables;
    Term rest = formula;
    while (is_all(rest)) {
      const auto [variable, body] = open_fresh(rest.argument());
      variables.push_back(variable);
      rest = body;
    }
    if (!is_imp(rest)) return std::nullopt;
    const Term& condition = rest.left();
    Branch branch{variables, condition, assertions_.conjuncts(rest.right()), condition, 0, 2};
    if (!variables.empty()) branch.alternatives = 0;  // Says nothing about the other values.
    while (is_not(branch.subject)) {
      branch.subject = Term(branch.subject.argument());
      branch.alternative = 1 - branch.alternative;
    }
    return branch;
  }

  /// `v = C xs` is also one of the alternatives for v.
  std::optional<Branch> as_constructor_branch(Branch branch) const {
    if (!branch.condition.is_equation()) return std::nullopt;
    const Spine value = spine_of(branch.condition.right());
    const Datatype* datatype = datatype_of_constructor(assertions_.theory(), value.head);
    if (datatype == nullptr || value.arguments != branch.variables) return std::nullopt;
    branch.subject = branch.condition.left();
    if (std::ranges::any_of(branch.variables, [&](const Term& x) { return branch.subject.mentions(x); }))
      return std::nullopt;
    branch.alternative = datatype->position(value.head.constant());
    branch.alternatives = datatype->constructors.size();
    return branch;
  }

  /// What every alternative of `first`'s subject asks for.
  static Conjuncts common_to_all(const Branch& first, const std::vector<Branch>& branches) {
    Conjuncts common;
    for (const Term& conjunct : first.body) {
      if (std::ranges::any_of(first.variables, [&](const Term& x) { return conjunct.mentions(x); })) continue;
      std::vector<bool> covered(first.alternatives, false);
      for (const Branch& other : branches) {
        if (other.alternatives == first.alternatives && other.subject == first.subject &&
            contains(other.body, conjunct)) {
          covered[other.alternative] = true;
        }
      }
      if (std::ranges::count(covered, false) == 0) common.push_back(conjunct);
    }
    return common;
  }

  Conjuncts factor(Conjuncts conjuncts) {
    std::vector<std::optional<Branch>> branches;
    std::vector<Branch> alternatives;
    std::vector<std::size_t> owners;
    for (const Term& conjunct : conjuncts) {
      branches.push_back(as_branch(conjunct));
      if (!branches.back()) continue;
      for (const auto& reading : {branches.back(), as_constructor_branch(*branches.back())}) {
        if (!reading || reading->alternatives == 0) continue;
        alternatives.push_back(*reading);
        owners.push_back(branches.size() - 1);
      }
    }
    if (std::ranges::none_of(branches, [](const auto& branch) { return branch.has_value(); })) return conjuncts;

    std::vector<Conjuncts> hoisted(conjuncts.size());
    std::unordered_set<Term> unconditional(conjuncts.begin(), conjuncts.end());
    for (std::size_t i = 0; i < alternatives.size(); ++i) {
      for (const Term& common : common_to_all(alternatives[i], alternatives)) {
        if (unconditional.insert(common).second) hoisted[owners[i]].push_back(common);
      }
    }

    Conjuncts factored;
    for (std::size_t i = 0; i < conjuncts.size(); ++i) {
      factored.insert(factored.end(), hoisted[i].begin(), hoisted[i].end());
      const auto is_asked_anyway = [&](const Term& part) { return unconditional.contains(part); };
      if (!branches[i] || std::erase_if(branches[i]->body, is_asked_anyway) == 0) {
        factored.push_back(conjuncts[i]);
        continue;
      }
      ++changes_;
      if (!branches[i]->body.empty()) factored.push_back(branches[i]->formula());
    }
    return factored;
  }

  const Assertions& assertions_;
  Assertions::Depth depth_;
  std::size_t changes_ = 0;
};

}  // namespace

Assertions::Tidied Assertions::tidy(const Term& formula, Depth depth) const {
  if (formula == true_term()) return {{}, false};
  Tidier tidier(*this, depth);
  Conjuncts conjuncts = tidier.tidy(formula);
  return {std::move(conjuncts), tidier.changes() != 0};
}

}  // namespace scholium
