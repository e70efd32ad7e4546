#include "tactics/logic/connectives.hpp"

#include "tactics/logic/terms.hpp"

namespace scholium {
namespace {

Term at_own_type(Constant constant) { return Term::constant(constant, constant.type()); }

Term quantify(Constant quantifier, const Term& variable, const Term& body) {
  Term predicate = Term::lambda(variable, body);
  const Type type = Type::function(predicate.type(), Type::boolean());
  return Term::constant(quantifier, type)(std::move(predicate));
}

template <class Join>
Term fold_right(std::span<const Term> parts, Term last, const Join& join) {
  for (auto part = parts.rbegin(); part != parts.rend(); ++part) last = join(*part, last);
  return last;
}

Term join_all(Constant connective, std::span<const Term> parts, const Term& unit) {
  if (parts.empty()) return unit;
  return fold_right(parts.first(parts.size() - 1), parts.back(),
                    [&](const Term& p, const Term& q) { return at_own_type(connective)(p)(q); });
}

std::vector<Term> operands_of(Constant connective, const Term& term) {
  std::vector<Term> operands;
  std::vector<const Term*> pending{&term};
  while (!pending.empty()) {
    const Term& next = *pending.back();
    pending.pop_back();
    if (is_call(next, connective, 2)) {
      pending.insert(pending.end(), {&next.right(), &next.left()});
    } else {
      operands.push_back(next);
    }
  }
  return operands;
}

}  // namespace

const Connectives& connectives() {
  static const Connectives made = [] {
    const Foundation& base = Definitions::foundation();
    const Term implies = at_own_type(base.implication.constant);
    const Term p = Term::variable("p", Type::boolean());
    const Term q = Term::variable("q", Type::boolean());
    const Term r = Term::variable("r", Type::boolean());
    const Term by_cases = quantify(base.universal.constant, r, implies(implies(p)(r))(implies(implies(q)(r))(r)));
    const auto disjunction = Definitions::define("Pure.disj", Term::lambda(p, Term::lambda(q, by_cases)));
    const auto rule_imp = Definitions::define("Pure.rule.imp", implies);
    const auto rule_all = Definitions::define("Pure.rule.all", at_own_type(base.universal.constant));
    return Connectives{.truth = at_own_type(base.truth.constant),
                       .falsity = at_own_type(base.falsity.constant),
                       .negation = base.negation.constant,
                       .conjunction = base.conjunction.constant,
                       .disjunction = disjunction.constant,
                       .implication = base.implication.constant,
                       .universal = base.universal.constant,
                       .existential = base.existential.constant,
                       .rule_implication = rule_imp.constant,
                       .rule_universal = rule_all.constant,
                       .disjunction_def = disjunction.theorem,
                       .rule_implication_def = rule_imp.theorem,
                       .rule_universal_def = rule_all.theorem};
  }();
  return made;
}

Term make_not(const Term& p) { return at_own_type(connectives().negation)(p); }
Term make_conj(const Term& p, const Term& q) { return at_own_type(connectives().conjunction)(p)(q); }
Term make_disj(const Term& p, const Term& q) { return at_own_type(connectives().disjunction)(p)(q); }
Term make_imp(const Term& p, const Term& q) { return at_own_type(connectives().implication)(p)(q); }
Term make_all(const Term& variable, const Term& body) { return quantify(connectives().universal, variable, body); }
Term make_ex(const Term& variable, const Term& body) { return quantify(connectives().existential, variable, body); }
Term make_conj(std::span<const Term> parts) { return join_all(connectives().conjunction, parts, true_term()); }
Term make_disj(std::span<const Term> parts) { return join_all(connectives().disjunction, parts, false_term()); }

Term make_all(std::span<const Term> variables, Term body) {
  return fold_right(variables, std::move(body), [](const Term& x, const Term& p) { return make_all(x, p); });
}

Term make_ex(std::span<const Term> variables, Term body) {
  return fold_right(variables, std::move(body), [](const Term& x, const Term& p) { return make_ex(x, p); });
}

bool is_not(const Term& term) { return is_call(term, connectives().negation, 1); }
bool is_conj(const Term& term) { return is_call(term, connectives().conjunction, 2); }
bool is_disj(const Term& term) { return is_call(term, connectives().disjunction, 2); }
bool is_imp(const Term& term) { return is_call(term, connectives().implication, 2); }
bool is_all(const Term& term) { return is_call(term, connectives().universal, 1); }
bool is_ex(const Term& term) { return is_call(term, connectives().existential, 1); }
bool is_iff(const Term& term) { return term.is_equation() && term.right().type() == Type::boolean(); }
std::vector<Term> conjuncts_of(const Term& term) { return operands_of(connectives().conjunction, term); }
std::vector<Term> disjuncts_of(const Term& term) { return operands_of(connectives().disjunction, term); }

Term make_rule_imp(const Term& premise, const Term& conclusion) {
  return at_own_type(connectives().rule_implication)(premise)(conclusion);
}

Term make_rule_all(const Term& variable, const Term& body) {
  return quantify(connectives().rule_universal, variable, body);
}

Term make_rule(std::span<const Term> parameters, std::span<const Term> premises, Term conclusion) {
  return fold_right(parameters, fold_right(premises, std::move(conclusion), make_rule_imp), make_rule_all);
}

bool is_rule_imp(const Term& term) { return is_call(term, connectives().rule_implication, 2); }
bool is_rule_all(const Term& term) { return is_call(term, connectives().rule_universal, 1); }

std::vector<Term> premises_of(const Term& rule) {
  std::vector<Term> premises;
  for (const Term* rest = &rule; is_rule_imp(*rest); rest = &rest->right()) premises.push_back(rest->left());
  return premises;
}

const Term& conclusion_of(const Term& rule) {
  const Term* rest = &rule;
  while (is_rule_imp(*rest)) rest = &rest->right();
  return *rest;
}

OpenRule open_rule(const Term& rule) {
  OpenRule opened{{}, {}, rule};
  while (true) {
    if (is_rule_imp(opened.conclusion)) {
      opened.premises.push_back(opened.conclusion.left());
      opened.conclusion = opened.conclusion.right();
    } else if (is_rule_all(opened.conclusion)) {
      const auto [variable, body] = open_fresh(opened.conclusion.argument());
      opened.parameters.push_back(variable);
      opened.conclusion = body;
    } else {
      return opened;
    }
  }
}

}  // namespace scholium
