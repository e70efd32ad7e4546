#include "tactics/simp/rewrite_rule.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "tactics/arith/numeral.hpp"
#include "tactics/logic/conv.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/support/message.hpp"
#include "tactics/unify/match.hpp"

namespace scholium::rewriting {
namespace {

/// A part of a fact, with its conditions among its hypotheses.
struct Clause {
  Thm thm;
  std::vector<Term> conditions;

  Thm closed(const Thm& equation) const { return discharge(conditions, equation); }
};

/// Takes a fact apart at ∧, ∀, ⟶, bounded ∀ and `if`.
class ClauseCollector {
 public:
  explicit ClauseCollector(const Theory& theory) : theory_(theory) {}

  std::vector<Clause> collect(const Thm& fact) && {
    variables_ = schematics_in(fact.conclusion());
    visit(fact);
    return std::move(clauses_);
  }

 private:
  void visit(const Thm& fact) {
    checkpoint();
    const Term& statement = fact.conclusion();
    if (is_conj(statement)) {
      visit(conj_left(fact));
      visit(conj_right(fact));
    } else if (is_rule_imp(statement) || is_imp(statement)) {
      conditions_.push_back(statement.left());
      visit(undischarge(fact));
      conditions_.pop_back();
    } else if (is_rule_all(statement) || is_all(statement)) {
      visit(specialize(fact, new_variable(statement.argument())));
    } else if (const Rewritten plainer = in_plain_logic(statement)) {
      visit(rewrite_by(fact, plainer));
    } else if (statement != true_term() && statement != false_term()) {
      clauses_.push_back({fact, conditions_});
    }
  }

  Rewritten in_plain_logic(const Term& statement) const {
    static const Name ball("Set.Ball");
    static const Name conditional("Rewriting.If");
    const Term& head = head_of(statement);
    if (!head.is_constant() || (head.name() != ball && head.name() != conditional)) return std::nullopt;
    const Thm* law = find_library_theorem(theory_, head.name() == ball ? "Ball_def" : "if_bool_eq_conj");
    return law != nullptr ? rewrite_with(*law, statement) : std::nullopt;
  }

  Term new_variable(const Term& predicate) {
    const auto is_taken = [&](Name name) { return std::ranges::count(variables_, name, &Term::name) != 0; };
    const Name name = variant_name(predicate.is_abstraction() ? predicate.name() : Name("x"), is_taken);
    return variables_.emplace_back(schematic(name, predicate.type().domain()));
  }

  const Theory& theory_;
  std::vector<Term> variables_;
  std::vector<Term> conditions_;
  std::vector<Clause> clauses_;
};

/// Whether `term` has a variable that neither `left` nor the conditions determine.
bool has_extra_variables(const Term& term, const Term& left, std::span<const Term> conditions) {
  if (!has_schematics(term)) return false;
  const auto is_known = [&](const auto& is_in) { return is_in(left) || std::ranges::any_of(conditions, is_in); };
  const auto is_known_term = [&](const Term& variable) {
    return is_known([&](const Term& part) { return part.mentions(variable); });
  };
  const auto is_known_type = [&](Type variable) {
    return is_known([&](const Term& part) { return std::ranges::count(type_variables(part), variable) != 0; });
  };
  return !std::ranges::all_of(schematics_in(term), is_known_term) ||
         !std::ranges::all_of(type_variables(term, kSchematicTypeBit), is_known_type);
}

bool differ_only_in_variables(const Term& a, const Term& b) {
  if (a.kind() != b.kind() || a.size() != b.size()) return false;
  if (!has_schematics(a)) return a == b;
  if (a.is_abstraction()) return differ_only_in_variables(a.body(), b.body());
  if (a.is_application()) {
    return differ_only_in_variables(a.function(), b.function()) && differ_only_in_variables(a.argument(), b.argument());
  }
  if (a.is_bound()) return b.index() == a.index();
  return a.is_constant() ? b.is(a.constant()) : a == b || (is_schematic(a) && is_schematic(b));
}

bool permutes(const Term& left, const Term& right) {
  return left != right && !left.is_variable() && differ_only_in_variables(left, right) &&
         !has_extra_variables(left, right, {}) && !has_extra_variables(right, left, {});
}

bool has_binder(const Term& term) { return any_subterm(term, &Term::is_abstraction); }

bool would_loop(const Term& left, const Term& right, std::span<const Term> conditions) {
  const auto contains_left = [&](const Term& term) { return occurs_in(left, term); };
  return has_extra_variables(right, left, conditions) || is_schematic(head_of(left)) || contains_left(right) ||
         std::ranges::any_of(conditions, contains_left) ||
         (conditions.empty() && has_schematics(left) && match(left, right)) ||
         (left.is_constant() && !right.is_constant());
}

/// Such an assumption is about to be decided. As a rule, `0 = 1` would loop with `1 = Suc 0`.
bool equates_numerals(const Theory& theory, const Term& statement) {
  return statement.is_equation() && is_number_type(theory, statement.left().type()) &&
         numeral_digits(theory, statement.left()) && numeral_digits(theory, statement.right());
}

class RuleCollector {
 public:
  explicit RuleCollector(Name name) : name_(name) {}

  void add_as_written(const Clause& clause) {
    const Term& statement = clause.thm.conclusion();
    if (is_not(statement)) return add(clause, eq_false_intro(clause.thm));
    if (!statement.is_equation() || is_schematic(statement.left()) || statement.left() == statement.right() ||
        has_extra_variables(statement.right(), statement.left(), clause.conditions)) {
      return add(clause, eq_true_intro(clause.thm));
    }
    add_equation(clause, clause.thm);
  }

  void add_oriented(const Clause& clause) {
    const Term& statement = clause.thm.conclusion();
    if (is_not(statement) && statement.argument().is_equation()) add_mirrored_inequality(clause);
    if (!statement.is_equation()) return add_as_written(clause);
    const Term left = eta_contract(statement.left());
    const Term right = eta_contract(statement.right());
    if (permutes(left, right) || !would_loop(left, right, clause.conditions)) return add_equation(clause, clause.thm);
    if (!would_loop(right, left, clause.conditions)) return add_equation(clause, Thm::sym(clause.thm));
    add(clause, eq_true_intro(clause.thm));
  }

  std::vector<RewriteRule> rules() && { return std::move(rules_); }

 private:
  void add(const Clause& clause, const Thm& equation) {
    if (!is_schematic(lhs(equation))) rules_.push_back(RewriteRule::make(clause.closed(equation), name_));
  }

  void add_equation(const Clause& clause, const Thm& equation) {
    // Where the conditions have to find a part of the right side, an instance of the whole may show it.
    if (has_extra_variables(rhs(equation), lhs(equation), {})) add(clause, eq_true_intro(clause.thm));
    add(clause, equation);
  }

  /// From a ≠ b, the rule for b = a.
  void add_mirrored_inequality(const Clause& clause) {
    const Term& equation = clause.thm.conclusion().argument();
    if (has_schematics(equation)) return;
    const Thm mirrored = Thm::assume(Term::equation(equation.right(), equation.left()));
    const Thm from_falsity = false_elim(Thm::assume(false_term()), mirrored.conclusion());
    add(clause, iff_intro(not_elim(clause.thm, Thm::sym(mirrored)), from_falsity));
  }

  Name name_;
  std::vector<RewriteRule> rules_;
};

Thm with_contracted_left(const Thm& rule) {
  const Rewritten contraction = eta_conv(conclusion_of(rule.conclusion()).left());
  if (!contraction) return rule;
  const std::vector<Term> conditions = premises_of(rule.conclusion());
  Thm equation = rule;
  while (is_rule_imp(equation.conclusion())) equation = undischarge(equation);
  return discharge(conditions, Thm::trans(Thm::sym(*contraction), equation));
}

}  // namespace

RewriteRule RewriteRule::make(const Thm& equation, Name name) {
  RewriteRule rule{with_contracted_left(equation), name, false, false};
  if (has_schematics(rule.left())) {
    rule.is_permutative = permutes(rule.left(), rule.right());
    rule.passes_on_binders = has_binder(rule.left()) && has_binder(rule.right());
  }
  return rule;
}

Datum RewriteRule::encode() const { return Datum::list({thm, name, is_permutative, passes_on_binders}); }

RewriteRule RewriteRule::decode(const Datum& datum) {
  return {datum[0].thm(), datum[1].name(), datum[2].flag(), datum[3].flag()};
}

std::vector<RewriteRule> rules_of_fact(const Theory& theory, const Fact& fact) {
  RuleCollector collector(fact.name);
  for (const Clause& clause : ClauseCollector(theory).collect(fact.thm)) collector.add_as_written(clause);
  return std::move(collector).rules();
}

std::vector<RewriteRule> rules_of_assumption(const Theory& theory, const Thm& assumption) {
  static const Name nameless;
  RuleCollector collector(nameless);
  for (const Clause& clause : ClauseCollector(theory).collect(assumption)) {
    if (!equates_numerals(theory, clause.thm.conclusion())) collector.add_oriented(clause);
  }
  return std::move(collector).rules();
}

Thm reversed_equation(const Thm& rule) {
  if (!conclusion_of(rule.conclusion()).is_equation()) throw ProofError("this is not an equation: ", rule);
  Thm equation = rule;
  while (is_rule_imp(equation.conclusion())) equation = undischarge(equation);
  return discharge(premises_of(rule.conclusion()), Thm::sym(equation));
}

void RuleNet::add(RewriteRule rule) {
  const Term left = rule.left();
  (left.is_abstraction() ? for_abstractions_ : for_others_).insert(left, std::move(rule));
}

void RuleNet::remove(const RewriteRule& rule) {
  (rule.left().is_abstraction() ? for_abstractions_ : for_others_).erase_if(rule.left(), [&](const RewriteRule& other) {
    return other.origin == rule.origin && other.thm.conclusion() == rule.thm.conclusion();
  });
}

std::vector<const RewriteRule*> RuleNet::candidates(const Term& term) const {
  return (term.is_abstraction() ? for_abstractions_ : for_others_).matching(term);
}

std::vector<const RewriteRule*> RuleNet::all() const {
  std::vector<const RewriteRule*> rules = for_others_.all();
  std::ranges::copy(for_abstractions_.all(), std::back_inserter(rules));
  return rules;
}

}  // namespace scholium::rewriting
