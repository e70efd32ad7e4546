#include "tactics/arith/projection.hpp"

#include <algorithm>
#include <cstddef>
#include <iterator>
#include <utility>

#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

constexpr std::size_t kMaxDenseRows = 3000;

struct DenseRow {
  Constraint constraint;
  LinearForm multipliers;  ///< Of the given constraints, whose positions are its variables.

  const LinearForm& form() const { return constraint.form; }
};

/// a·p + b·q in lowest terms. Only an equation may have a negative factor.
DenseRow add_rows(const Integer& a, const DenseRow& p, const Integer& b, const DenseRow& q) {
  DenseRow row{{combine(a, p.form(), b, q.form()), p.constraint.is_equation && q.constraint.is_equation,
                p.constraint.is_strict || q.constraint.is_strict, true},
               combine(a, p.multipliers, b, q.multipliers)};
  if (const Integer content = row.multipliers.content(); content > 1) {
    row.constraint.form.divide(content);
    row.multipliers.divide(content);
  }
  return row;
}

/// Whether the summands of p are a positive multiple of those of q.
bool are_parallel(const LinearForm& p, const LinearForm& q) {
  const Integer &a = p.summands.front().coefficient, &b = q.summands.front().coefficient;
  return sgn(a) == sgn(b) && std::ranges::equal(p.summands, q.summands, [&](const auto& mine, const auto& theirs) {
           return mine.variable == theirs.variable && mine.coefficient * b == theirs.coefficient * a;
         });
}

/// For parallel inequalities.
bool is_stronger(const Constraint& p, const Constraint& q) {
  const int order = cmp(p.form.constant * abs(q.form.summands.front().coefficient),
                        q.form.constant * abs(p.form.summands.front().coefficient));
  return order < 0 || (order == 0 && p.is_strict);
}

}  // namespace

Fraction Valuation::value(VariableId variable) const {
  const auto fraction = fractions.find(variable);
  return fraction != fractions.end() ? fraction->second : Fraction(integers[variable]);
}

Fraction Valuation::value(const LinearForm& form) const {
  Fraction total = form.constant;
  for (const auto& [variable, coefficient] : form.summands) total += coefficient * value(variable);
  return total;
}

bool Valuation::satisfies(const Constraint& constraint) const {
  if (!constraint.is_dense) return constraint.holds_in(integers);
  const int sign = sgn(value(constraint.form));
  return constraint.is_equation ? sign == 0 : sign >= (constraint.is_strict ? 1 : 0);
}

/// Fourier and Motzkin's method.
class Projection::Eliminator {
 public:
  explicit Eliminator(const std::function<bool(VariableId)>& is_dense) : is_dense_(is_dense) {}

  void add(DenseRow row) {
    if (std::ranges::none_of(row.form().summands, is_dense_, &LinearForm::Summand::variable)) return cast(row);
    const auto parallel = std::ranges::find_if(rows_, [&](const DenseRow& other) {
      return !row.constraint.is_equation && !other.constraint.is_equation && are_parallel(row.form(), other.form());
    });
    if (parallel == rows_.end()) return rows_.push_back(std::move(row));
    if (is_stronger(row.constraint, parallel->constraint)) *parallel = std::move(row);
  }

  std::optional<Projection> run() {
    while (!rows_.empty() && !is_absurd_) {
      if (!eliminate(cheapest_variable())) return std::nullopt;
    }
    return std::move(result_);
  }

 private:
  /// Turns a row without dense variables into shadows. Between integers, `0 < f` is `0 ≤ f - 1`.
  void cast(const DenseRow& row) {
    for (const int sign : {1, -1}) {
      if (sign < 0 && !row.constraint.is_equation) break;
      Shadow shadow{{combine(sign, row.form(), 0, {})}, {}};
      shadow.source.sum = shadow.constraint.form;
      if (row.constraint.is_strict) --shadow.constraint.form.constant;
      if (row.form().is_constant() && shadow.constraint.form.constant >= 0) continue;
      for (const auto& [given, multiplier] : row.multipliers.summands) {
        shadow.source.parts.push_back({given, sign * multiplier});
      }
      is_absurd_ = is_absurd_ || row.form().is_constant();
      result_.shadows_.push_back(std::move(shadow));
    }
  }

  /// One that an equation determines, or else the one whose elimination makes the fewest rows.
  VariableId cheapest_variable() const {
    std::map<VariableId, std::pair<std::size_t, std::size_t>> bounds;
    for (const DenseRow& row : rows_) {
      for (const auto& [variable, coefficient] : row.form().summands) {
        if (!is_dense_(variable)) continue;
        if (row.constraint.is_equation) return variable;
        ++(coefficient > 0 ? bounds[variable].first : bounds[variable].second);
      }
    }
    return std::ranges::min_element(bounds, {}, [](const auto& each) { return each.second.first * each.second.second; })
        ->first;
  }

  bool eliminate(VariableId variable) {
    const auto rest = std::stable_partition(
        rows_.begin(), rows_.end(), [&](const DenseRow& row) { return row.form().coefficient(variable) == nullptr; });
    const std::vector<DenseRow> bounds(std::make_move_iterator(rest), std::make_move_iterator(rows_.end()));
    rows_.erase(rest, rows_.end());
    const auto equation = std::ranges::find_if(bounds, [](const DenseRow& row) { return row.constraint.is_equation; });
    Step step{variable, {}};
    for (const DenseRow& row : bounds) {
      checkpoint();
      step.bounds.push_back(row.constraint);
      const Integer& a = *row.form().coefficient(variable);
      if (equation != bounds.end()) {
        const Integer& b = *equation->form().coefficient(variable);
        if (&row != &*equation) add(add_rows(abs(b), row, -a * sgn(b), *equation));
        continue;
      }
      for (const DenseRow& upper : bounds) {
        const Integer& b = *upper.form().coefficient(variable);
        if (a > 0 && b < 0) add(add_rows(-b, row, a, upper));
      }
      if (!is_absurd_ && rows_.size() + result_.shadows_.size() > kMaxDenseRows) return false;
    }
    result_.steps_.push_back(std::move(step));
    return true;
  }

  const std::function<bool(VariableId)>& is_dense_;
  std::vector<DenseRow> rows_;
  bool is_absurd_ = false;
  Projection result_;
};

std::optional<Projection> Projection::of(std::span<const Constraint* const> constraints,
                                         const std::function<bool(VariableId)>& is_dense) {
  Eliminator eliminator(is_dense);
  for (VariableId i = 0; i < constraints.size(); ++i) {
    if (constraints[i]->is_dense) eliminator.add({*constraints[i], LinearForm::variable(i)});
  }
  return eliminator.run();
}

/// Each variable gets 0 if its bounds allow, or else an integer next to one of them, or else their middle.
Valuation Projection::extend(Model integers) const {
  Valuation solution{std::move(integers)};
  for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) {
    Fraction& value = solution.fractions[step->variable];
    std::optional<Fraction> lower, upper;
    for (const Constraint& bound : step->bounds) {
      const Integer& coefficient = *bound.form.coefficient(step->variable);
      const Fraction root = -solution.value(bound.form) / coefficient;
      if (coefficient > 0 || bound.is_equation) lower = std::max(lower.value_or(root), root);
      if (coefficient < 0 || bound.is_equation) upper = std::min(upper.value_or(root), root);
    }
    std::vector<Fraction> candidates{0};
    for (const std::optional<Fraction>& end : {lower, upper}) {
      if (!end) continue;
      const Integer whole = floor_quotient(end->get_num(), end->get_den());
      for (const int offset : {0, 1, -1}) candidates.emplace_back(whole + offset);
    }
    if (lower && upper) candidates.emplace_back((*lower + *upper) / 2);
    for (const Fraction& candidate : candidates) {
      value = candidate;
      if (std::ranges::all_of(step->bounds, [&](const Constraint& bound) { return solution.satisfies(bound); })) break;
    }
  }
  return solution;
}

}  // namespace scholium
