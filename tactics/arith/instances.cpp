#include "tactics/arith/instances.hpp"

#include <cstddef>
#include <functional>
#include <unordered_set>
#include <vector>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"

namespace scholium {
namespace {

constexpr std::size_t kMaxInstances = 64;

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

/// The value of form div divisor as a term; on nat, 0 where that is negative.
Term quotient_term(FormulaReader& reader, const LinearForm& form, const Integer& divisor, const Numbers& wanted) {
  const Linearizer& linearizer = reader.linearizer();
  const Numbers& numbers = linearizer.is_natural(form) ? wanted : reader.arithmetic().integer();
  Term value = linearizer.side_of(form, 1, numbers);
  const Term subtrahend = linearizer.side_of(form, -1, numbers);
  if (subtrahend != numbers[Op::Zero]) value = numbers[Op::Minus](value)(subtrahend);
  if (divisor != 1) value = numbers[Op::Div](value)(numbers.literal(divisor));
  return &numbers == &wanted ? value : numbers[Op::ToNat](value);
}

/// 0, and the integers on both sides of the root of each constraint that is linear in the bound variable.
std::vector<Term> test_points(FormulaReader& reader, const Term& predicate, const Numbers& numbers) {
  const Opened opened = open_fresh(predicate);
  const VariableId bound = reader.linearizer().read(opened.variable).summands.front().variable;
  Term body = opened.body;
  // Inner variables are taken to be 0.
  while (is_all(body)) {
    const Numbers* inner = reader.arithmetic().numbers(body.argument().type().domain());
    if (inner == nullptr) break;
    body = beta_apply(body.argument(), (*inner)[Op::Zero]);
  }
  std::vector<Term> points{numbers[Op::Zero]};
  for_each_part({&reader.read(body)}, [&](const Formula& part) {
    const LinearForm& form = part.constraint.form;
    const Integer* coefficient = form.coefficient(bound);
    if (coefficient == nullptr) return;
    const Integer divisor = abs(*coefficient);
    LinearForm root = combine(-sgn(*coefficient), form, divisor, LinearForm::variable(bound));
    // The nearest point at which the constraint fails.
    root.constant += *coefficient > 0 ? Integer(-1) : divisor;
    const Term point = quotient_term(reader, root, divisor, numbers);
    if (!point.mentions(opened.variable)) points.push_back(point);
  });
  points.push_back(numbers[Op::One]);
  return points;
}

}  // namespace

bool add_likely_instances(FormulaReader& reader, std::span<const Formula* const> formulas) {
  std::vector<const Formula*> universals;
  for_each_part({formulas.begin(), formulas.end()}, [&](const Formula& part) {
    if (is_all(part.statement)) universals.push_back(&part);
  });
  std::size_t added = 0;
  for (const Formula* universal : universals) {
    const Term& predicate = universal->statement.argument();
    const Numbers* numbers = reader.arithmetic().numbers(predicate.type().domain());
    if (numbers == nullptr || added >= kMaxInstances) continue;
    for (const Term& point : test_points(reader, predicate, *numbers))
      added += reader.instantiate(*universal, point) ? 1 : 0;
  }
  return added > 0;
}

}  // namespace scholium
