#include "tactics/simp/one_point.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"

namespace scholium::rewriting {
namespace {

using Shape = bool (*)(const Term&);

bool is_implication(const Term& term) { return is_imp(term) || is_rule_imp(term); }

// These look at a body as it stands, so that a quantifier with no such equation is not opened.

bool may_define(const Term& formula, std::uint32_t index) {
  if (formula.loose_range() <= index) return false;
  checkpoint();
  if (is_conj(formula)) return may_define(formula.left(), index) || may_define(formula.right(), index);
  const auto is_variable = [&](const Term& side) { return side.is_bound() && side.index() == index; };
  return formula.is_equation() && (is_variable(formula.left()) || is_variable(formula.right()));
}

bool premise_may_define(const Term& formula, std::uint32_t index) {
  for (const Term* rest = &formula; is_implication(*rest) && rest->loose_range() > index; rest = &rest->right()) {
    if (may_define(rest->left(), index)) return true;
  }
  return false;
}

bool may_define_first(const Term& term, Shape is_quantifier, bool (*test)(const Term&, std::uint32_t)) {
  std::uint32_t count = 0;
  const Term* body = &term;
  for (; is_quantifier(*body) && body->argument().is_abstraction(); ++count) body = &body->argument().body();
  return count > 0 && test(*body, count - 1);
}

/// A row of like quantifiers, opened.
struct Prefix {
  Prefix(const Term& term, Shape is_quantifier) : body(term) {
    while (is_quantifier(body) && body.argument().is_abstraction()) {
      Opened opened = open_fresh(body.argument());
      variables.push_back(opened.variable);
      body = opened.body;
    }
  }
  std::span<const Term> inner_variables() const { return std::span(variables).subspan(1); }

  std::vector<Term> variables;
  Term body;
};

bool defines(const Term& formula, const Term& variable) {
  return formula.is_equation() && ((formula.left() == variable && !formula.right().mentions(variable)) ||
                                   (formula.right() == variable && !formula.left().mentions(variable)));
}

void collect_conjuncts(const Thm& fact, std::vector<Thm>& found) {
  if (!is_conj(fact.conclusion())) return found.push_back(fact);
  checkpoint();
  collect_conjuncts(conj_left(fact), found);
  collect_conjuncts(conj_right(fact), found);
}

/// The first conjunct of `fact` that defines `variable`, as it is written.
std::optional<Thm> defining_conjunct(const Thm& fact, const Term& variable) {
  std::vector<Thm> conjuncts;
  collect_conjuncts(fact, conjuncts);
  const auto found =
      std::ranges::find_if(conjuncts, [&](const Thm& part) { return defines(part.conclusion(), variable); });
  return found != conjuncts.end() ? std::optional(*found) : std::nullopt;
}

Thm with_left_side(const Term& variable, const Thm& equation) {
  return lhs(equation) == variable ? equation : Thm::sym(equation);
}

/// The premises of an implication up to the first that defines a variable.
struct DefiningPremises {
  std::vector<Term> implications;  ///< The whole, and its conclusions.
  Thm equation;                    ///< From the last of their premises.

  /// From a theorem with the form of the implication, its conclusion, under the premises.
  Thm open(Thm theorem) const {
    for (const Term& implication : implications) theorem = modus_ponens(theorem, Thm::assume(implication.left()));
    return theorem;
  }
  Thm close(Thm theorem) const {
    for (auto each = implications.rbegin(); each != implications.rend(); ++each) {
      theorem = is_imp(*each) ? imp_intro(each->left(), theorem) : discharge(each->left(), theorem);
    }
    return theorem;
  }
};

std::optional<DefiningPremises> defining_premises(const Term& formula, const Term& variable) {
  std::vector<Term> implications;
  for (const Term* rest = &formula; is_implication(*rest); rest = &rest->right()) {
    implications.push_back(*rest);
    if (const auto equation = defining_conjunct(Thm::assume(rest->left()), variable)) {
      return DefiningPremises{std::move(implications), *equation};
    }
  }
  return std::nullopt;
}

/// From ⊢ the body of `existential` at `witnesses`, ⊢ existential.
Thm introduce_existentials(const Term& existential, std::span<const Term> witnesses, const Thm& body) {
  if (witnesses.empty()) return body;
  const Term inner = beta_apply(existential.argument(), witnesses.front());
  return ex_intro(existential, witnesses.front(), introduce_existentials(inner, witnesses.subspan(1), body));
}

/// From `body ⊢ C`, `existential ⊢ C`, where that quantifies the body over `variables`.
Thm eliminate_existentials(const Term& existential, std::span<const Term> variables, const Thm& from_body) {
  if (variables.empty()) return from_body;
  const Term inner = beta_apply(existential.argument(), variables.front());
  return ex_elim(Thm::assume(existential), variables.front(),
                 eliminate_existentials(inner, variables.subspan(1), from_body));
}

/// Builds a conjunction from facts among which are all its conjuncts.
Thm assemble(const Term& conjunction, std::span<const Thm> facts) {
  if (is_conj(conjunction))
    return conj_intro(assemble(conjunction.left(), facts), assemble(conjunction.right(), facts));
  return *std::ranges::find(facts, conjunction, &Thm::conclusion);
}

Thm reordered(const Term& from, const Term& to) {
  std::vector<Thm> facts;
  collect_conjuncts(Thm::assume(from), facts);
  return assemble(to, facts);
}

/// Rewrites the body of the abstraction that is the last argument of `term`.
Rewritten in_last_binder(const Term& term, Rewritten (*change)(const Term& variable, const Term& body)) {
  const auto [variable, body] = open_fresh(term.argument());
  const Rewritten step = change(variable, body);
  return step ? Rewritten(cong_argument(term.function(), Thm::abstract(variable, *step))) : std::nullopt;
}

}  // namespace

Rewritten replace_variable(const Thm& definition, const Term& term) {
  const Term& variable = lhs(definition);
  if (!term.mentions(variable)) return std::nullopt;
  const Thm applied = cong_argument(Term::lambda(variable, term), definition);
  return rewrite_rhs(Thm::trans(Thm::sym(Thm::beta(lhs(applied))), applied), beta_conv(rhs(applied)));
}

Rewritten remove_defined_existential(const Term& term) {
  if (!may_define_first(term, is_ex, may_define)) return std::nullopt;
  const Prefix prefix(term, is_ex);
  const Thm body = Thm::assume(prefix.body);
  const std::optional<Thm> equation = defining_conjunct(body, prefix.variables.front());
  if (!equation) return std::nullopt;
  const Thm definition = with_left_side(prefix.variables.front(), *equation);
  const Thm instance = rewrite_by(body, replace_variable(definition, prefix.body));
  const Term result = make_ex(prefix.inner_variables(), instance.conclusion());

  std::vector<Term> witnesses = prefix.variables;
  witnesses.front() = rhs(definition);
  const Thm forwards = introduce_existentials(result, prefix.inner_variables(), instance);
  const Thm backwards = introduce_existentials(term, witnesses, Thm::assume(instance.conclusion()));
  const Thm same = iff_intro(eliminate_existentials(term, prefix.variables, forwards),
                             eliminate_existentials(result, prefix.inner_variables(), backwards));
  return Thm::trans(same, Thm::refl(result));
}

Rewritten remove_defined_universal(const Term& term) {
  const bool is_rule = is_rule_all(term);
  const Shape is_quantifier = is_rule ? is_rule_all : is_all;
  if (!may_define_first(term, is_quantifier, premise_may_define)) return std::nullopt;
  const Prefix prefix(term, is_quantifier);
  const std::optional<DefiningPremises> premises = defining_premises(prefix.body, prefix.variables.front());
  if (!premises) return std::nullopt;
  const auto quantify = [&](std::span<const Term> variables, Thm theorem) {
    for (auto x = variables.rbegin(); x != variables.rend(); ++x) {
      theorem = is_rule ? generalize(*x, theorem) : all_intro(*x, theorem);
    }
    return theorem;
  };
  const Thm definition = with_left_side(prefix.variables.front(), premises->equation);
  const Thm replacement = *replace_variable(definition, prefix.body);

  std::vector<Term> values = prefix.variables;
  values.front() = rhs(definition);
  const Thm forwards = quantify(prefix.inner_variables(), specialize(Thm::assume(term), values));
  const Thm instance = specialize(Thm::assume(forwards.conclusion()), prefix.inner_variables());
  const Thm body = premises->close(premises->open(Thm::eq_mp(Thm::sym(replacement), instance)));
  return iff_intro(forwards, quantify(prefix.variables, body));
}

Rewritten raise_defining_conjunct(const Term& term) {
  if (!term.argument().is_abstraction() || !may_define(term.argument().body(), 0)) return std::nullopt;
  return in_last_binder(term, [](const Term& variable, const Term& body) -> Rewritten {
    std::vector<Term> conjuncts = conjuncts_of(body);
    const auto equation = std::ranges::find_if(conjuncts, [&](const Term& part) { return defines(part, variable); });
    if (equation == conjuncts.end() || equation == conjuncts.begin()) return std::nullopt;
    std::rotate(conjuncts.begin(), equation, equation + 1);
    const Term result = make_conj(conjuncts);
    return iff_intro(reordered(body, result), reordered(result, body));
  });
}

Rewritten raise_defining_premise(const Term& term) {
  if (!term.argument().is_abstraction() || !premise_may_define(term.argument().body(), 0)) return std::nullopt;
  return in_last_binder(term, [](const Term& variable, const Term& body) -> Rewritten {
    const std::optional<DefiningPremises> premises = defining_premises(body, variable);
    if (!premises || defines(body.left(), variable)) return std::nullopt;
    // The copy that stays behind is rewritten to True by the one in front.
    const Thm forwards = imp_intro(premises->equation.conclusion(), Thm::assume(body));
    const Thm again = modus_ponens(Thm::assume(forwards.conclusion()), premises->equation);
    return iff_intro(forwards, premises->close(premises->open(again)));
  });
}

}  // namespace scholium::rewriting
