#include "tactics/classical/resolution/clause.hpp"

#include <algorithm>
#include <cstdint>
#include <limits>
#include <span>
#include <utility>

#include "tactics/classical/hypsubst.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/support/budget.hpp"

namespace scholium::resolution {
namespace {

std::vector<Literal> instance(const Clause::Parent& parent, Bank& bank) {
  std::vector<Literal> literals = parent.clause->literals;
  for (Literal& literal : literals) {
    literal = {bank.instance(literal.left, parent.values), bank.instance(literal.right, parent.values),
               literal.is_positive};
  }
  return literals;
}

Literal replace(const Literal& literal, Tree old, Tree replacement, Bank& bank) {
  return {bank.replace(literal.left, old, replacement), bank.replace(literal.right, old, replacement),
          literal.is_positive};
}

/// With repeats and false literals still there.
std::vector<Literal> raw_literals(const Clause& clause, Bank& bank) {
  std::vector<Literal> literals = instance(clause.main, bank);
  if (clause.side.clause == nullptr) return literals;
  const std::vector<Literal> side = instance(clause.side, bank);
  const Literal equation = clause.is_flipped ? side[clause.equation].flipped() : side[clause.equation];
  for (Literal& literal : literals) literal = replace(literal, equation.left, equation.right, bank);
  for (std::size_t i = 0; i < side.size(); ++i) {
    if (i != clause.equation) literals.push_back(side[i]);
  }
  return literals;
}

bool contains(const std::vector<Literal>& literals, const Literal& literal) {
  return std::ranges::find(literals, literal) != literals.end();
}

Thm instance_theorem(const Clause::Parent& parent, Bank& bank) {
  Substitution substitution;
  for (const Tree variable : parent.clause->variables) {
    substitution.terms.emplace_back(bank.read(variable), bank.read(parent.values[variable->index]));
  }
  return instantiate(substitution, theorem_of(*parent.clause, bank));
}

Thm rewrite_literals(Thm theorem, const Clause& clause, Bank& bank) {
  Literal used = instance(clause.side, bank)[clause.equation];
  Thm equation = by_contradiction(opposite(used, bank).argument(), instance_theorem(clause.side, bank));
  if (clause.is_flipped) {
    used = used.flipped();
  } else {
    equation = Thm::sym(equation);
  }
  const Tree hole = bank.variable(std::numeric_limits<std::uint32_t>::max(), used.left->sort);
  for (const Literal& literal : instance(clause.main, bank)) {
    const Literal context = replace(literal, used.left, hole, bank);
    if (context == literal) continue;
    const Thm back = cong_context(Term::lambda(bank.read(hole), opposite(context, bank)), equation);
    theorem = Thm::cut(Thm::eq_mp(back, Thm::assume(back.conclusion().left())), theorem);
  }
  return theorem;
}

/// The opposite of `literal`, from that of its mirror image.
Thm opposite_by_symmetry(const Literal& literal, Bank& bank) {
  const Thm mirrored = Thm::assume(opposite(literal.flipped(), bank));
  if (!literal.is_positive) return Thm::sym(mirrored);
  const Term equation = opposite(literal, bank).argument();
  return not_intro(equation, not_elim(mirrored, Thm::sym(Thm::assume(equation))));
}

/// No two literals may take the same target: a clause would then subsume the very steps that shorten it.
bool subsumes(std::span<const Literal> general, std::span<Literal> targets, const Values& values) {
  if (general.empty()) return true;
  checkpoint();
  const Literal& first = general.front();
  const auto fits = [&](const Literal& target) {
    if (!first.left->is_variable && first.left->index != target.left->index) return false;
    Values extended = values;
    return match(first.left, target.left, extended) && match(first.right, target.right, extended) &&
           subsumes(general.subspan(1), targets.subspan(1), extended);
  };
  for (Literal& target : targets) {
    if (target.is_positive != first.is_positive) continue;
    std::swap(target, targets.front());
    if (fits(targets.front()) || fits(targets.front().flipped())) return true;
    std::swap(target, targets.front());
  }
  return false;
}

}  // namespace

bool Clause::is_tautology() const {
  return std::ranges::any_of(literals, [&](const Literal& literal) {
    const Literal negation{literal.left, literal.right, false};
    return literal.is_positive &&
           (literal.left == literal.right || contains(literals, negation) || contains(literals, negation.flipped()));
  });
}

std::size_t Clause::weight() const {
  std::size_t total = 0;
  for (const Literal& literal : literals) total += literal.left->weight + literal.right->weight;
  return total;
}

void derive_literals(Clause& clause, Bank& bank) {
  for (const Literal& literal : raw_literals(clause, bank)) {
    const bool is_false = !literal.is_positive && literal.left == literal.right;
    if (!is_false && !contains(clause.literals, literal) && !contains(clause.literals, literal.flipped())) {
      clause.literals.push_back(literal);
    }
  }
}

Term opposite(const Literal& literal, Bank& bank) {
  const Term equation = Term::equation(bank.read(literal.left), bank.read(literal.right));
  return literal.is_positive ? make_not(equation) : equation;
}

const Thm& theorem_of(const Clause& clause, Bank& bank) {
  if (clause.theorem) return *clause.theorem;
  checkpoint();
  Thm theorem = instance_theorem(clause.main, bank);
  if (clause.side.clause != nullptr) theorem = rewrite_literals(theorem, clause, bank);
  for (const Literal& literal : raw_literals(clause, bank)) {
    if (contains(clause.literals, literal)) continue;
    theorem = Thm::cut(
        literal.left == literal.right ? Thm::refl(bank.read(literal.left)) : opposite_by_symmetry(literal, bank),
        theorem);
  }
  return clause.theorem.emplace(theorem);
}

bool subsumes(const Clause& general, const Clause& special) {
  if (general.literals.size() > special.literals.size() || general.weight() > special.weight()) return false;
  std::vector<Literal> targets = special.literals;
  return subsumes(general.literals, targets, Values(general.variables.size()));
}

}  // namespace scholium::resolution
