#include "tactics/arith/instances.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <unordered_set>
#include <utility>
#include <vector>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {
namespace {

constexpr std::size_t kMaxInstances = 64;
constexpr int kMaxPeriod = 16;

void for_each_part(std::vector<const Formula*> pending, const std::function<void(const Formula&)>& visit) {
  std::unordered_set<const Formula*> visited;
  while (!pending.empty()) {
    const Formula* next = pending.back();
    pending.pop_back();
    if (!visited.insert(next).second) continue;
    visit(*next);
    pending.insert(pending.end(), next->parts.rbegin(), next->parts.rend());
  }
}

/// The value of form div divisor as a term; on nat, 0 where that is negative. Nothing if the type cannot express it.
std::optional<Term> quotient_term(FormulaReader& reader, const LinearForm& form, const Integer& divisor,
                                  const Numbers& wanted) {
  const Linearizer& linearizer = reader.linearizer();
  const Numbers& own = linearizer.numbers_of(form);
  const Numbers& numbers = own.is_natural() ? wanted : own;
  if (&numbers != &wanted && !(wanted.is_natural() && numbers.is_integral())) return std::nullopt;
  if (divisor != 1 && !numbers.knows(Op::Div)) return std::nullopt;
  Term value = linearizer.side_of(form, 1, numbers);
  const Term subtrahend = linearizer.side_of(form, -1, numbers);
  if (subtrahend != numbers[Op::Zero]) value = numbers[Op::Minus](value)(subtrahend);
  if (divisor != 1) value = numbers[Op::Div](value)(numbers.literal(divisor));
  return &numbers == &wanted ? value : wanted[Op::ToNat](value);
}

/// The body of a universal formula, with its variable and those of the quantifiers directly within opened.
struct Matrix {
  VariableId bound;
  std::vector<Term> locals;
  std::vector<LinearForm> constraints;  ///< Those on the bound variable, with what is known of their atoms.
};

/// Opens the universal quantifiers at the top of `formula`.
const Formula& open_universals(FormulaReader& reader, const Formula& formula, std::vector<Term>& locals) {
  if (formula.kind == Formula::Kind::Consequence) return open_universals(reader, *formula.parts.front(), locals);
  if (!is_all(formula.statement)) return formula;
  const Opened opened = open_fresh(formula.statement.argument());
  locals.push_back(opened.variable);
  return open_universals(reader, reader.read(opened.body), locals);
}

Matrix matrix_of(FormulaReader& reader, const Formula& universal) {
  Matrix matrix{};
  const Formula& body = open_universals(reader, universal, matrix.locals);
  matrix.bound = reader.linearizer().read(matrix.locals.front()).summands.front().variable;
  std::vector<const Formula*> roots{&body};
  for (const VariableId variable : reader.variables_of(body)) {
    for (const Formula* fact : reader.facts_about(variable)) roots.push_back(fact);
  }
  for_each_part(std::move(roots), [&](const Formula& part) {
    if (part.constraint.form.coefficient(matrix.bound) == nullptr) return;
    matrix.constraints.push_back(part.constraint.form);
    if (part.constraint.is_strict) --matrix.constraints.back().constant;
  });
  return matrix;
}

/// Drops the summands that depend on a local. Returns the period that they give the truth of the formula.
Integer drop_locals(const Linearizer& linearizer, Matrix& matrix) {
  Integer period = 1;
  for (LinearForm& form : matrix.constraints) {
    std::erase_if(form.summands, [&](const LinearForm::Summand& summand) {
      const auto is_local = [&](VariableId factor) {
        const Term& atom = *linearizer.variables()[factor].atom;
        return std::ranges::any_of(matrix.locals, [&](const Term& local) { return atom.mentions(local); });
      };
      if (summand.variable == matrix.bound) return false;
      if (std::ranges::none_of(linearizer.variables()[summand.variable].factors, is_local)) return false;
      period = lcm(period, summand.coefficient);
      return true;
    });
  }
  return period;
}

/// A period of integers from 0 on, and one from each point at which a constraint begins to fail.
std::vector<Term> test_points(FormulaReader& reader, const Formula& universal, const Numbers& numbers) {
  Matrix matrix = matrix_of(reader, universal);
  const Integer period = std::min(drop_locals(reader.linearizer(), matrix), Integer(kMaxPeriod));
  std::vector<Term> points;
  for (Integer step = 0; step < period; ++step) {
    points.push_back(numbers.literal(step));
    for (const LinearForm& form : matrix.constraints) {
      const Integer& coefficient = *form.coefficient(matrix.bound);
      const Integer divisor = abs(coefficient);
      LinearForm root = combine(-sgn(coefficient), form, divisor, LinearForm::variable(matrix.bound));
      root.constant += coefficient > 0 ? Integer(-1 - step * divisor) : Integer((step + 1) * divisor);
      if (root.is_constant() && root.constant < 0 && !numbers.is_signed()) continue;
      if (const std::optional<Term> point = quotient_term(reader, root, divisor, numbers)) points.push_back(*point);
    }
  }
  return points;
}

}  // namespace

bool add_likely_instances(FormulaReader& reader, std::span<const Formula* const> formulas) {
  std::vector<const Formula*> universals;
  for_each_part({formulas.begin(), formulas.end()}, [&](const Formula& part) {
    if (part.kind == Formula::Kind::Opaque && is_all(part.statement)) universals.push_back(&part);
  });
  std::size_t added = 0;
  for (const Formula* universal : universals) {
    const Numbers* numbers = reader.arithmetic().numbers(universal->statement.argument().type().domain());
    if (numbers == nullptr || !numbers->is_ordered() || added >= kMaxInstances) continue;
    for (const Term& point : test_points(reader, *universal, *numbers))
      added += reader.instantiate(*universal, point) ? 1 : 0;
  }
  return added > 0;
}

}  // namespace scholium
