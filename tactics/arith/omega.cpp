#include "tactics/arith/omega.hpp"

#include <algorithm>
#include <iterator>
#include <optional>
#include <tuple>
#include <utility>

#include "tactics/arith/derivation.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

constexpr std::size_t kMaxRows = 3000;

struct Row {
  LinearForm form;
  bool is_equation;
  Derivation::Step step;
  std::size_t shape = 0;  ///< A hash of the summands that ignores their signs.
};

/// How to give a value to a variable once those that were eliminated after it have one.
struct Elimination {
  VariableId variable;
  std::vector<Row> bounds;
  std::optional<LinearForm> shift;  ///< Instead of bounds: what a change of variables took from it.
};

std::size_t shape_of(const LinearForm& form) {
  std::size_t shape = 0;
  for (const auto& [variable, coefficient] : form.summands) {
    shape = (shape * 31 + variable) * 1021 + mpz_get_ui(coefficient.get_mpz_t());
  }
  return shape;
}

bool are_opposite(const LinearForm& p, const LinearForm& q) {
  return std::ranges::equal(p.summands, q.summands, [](const auto& a, const auto& b) {
    return a.variable == b.variable && a.coefficient == -b.coefficient;
  });
}

const LinearForm::Summand& smallest_summand(const LinearForm& form) {
  return *std::ranges::min_element(form.summands, [](const auto& a, const auto& b) {
    return mpz_cmpabs(a.coefficient.get_mpz_t(), b.coefficient.get_mpz_t()) < 0;
  });
}

bool is_unit(const Integer& coefficient) { return mpz_cmpabs_ui(coefficient.get_mpz_t(), 1) == 0; }

class Omega {
 public:
  Omega(std::span<const Constraint* const> constraints, std::size_t variable_count)
      : derivation_(constraints), variable_count_(variable_count) {
    rows_.reserve(constraints.size());
    for (std::size_t i = 0; i < constraints.size(); ++i) add({constraints[i]->form, constraints[i]->is_equation, i});
  }

  Verdict run() {
    while (!contradiction_ && !(equations_.empty() && rows_.empty())) {
      checkpoint();
      if (!equations_.empty()) {
        solve_equation();
      } else if (!eliminate(cheapest_variable())) {
        return TooLarge{};
      }
    }
    if (contradiction_) return derivation_.certify(*contradiction_);
    return build_model();
  }

 private:
  Row sum(const Integer& a, const Row& p, const Integer& b, const Row& q) {
    return {combine(a, p.form, b, q.form), p.is_equation && q.is_equation, derivation_.sum(a, p.step, b, q.step)};
  }

  /// Keeps the row in lowest terms, unless it is trivial or contradictory.
  void add(Row row) {
    if (contradiction_) return;
    const Integer content = row.form.content();
    if (content == 1) return keep(std::move(row));
    const bool is_exact = mpz_divisible_p(row.form.constant.get_mpz_t(), content.get_mpz_t()) != 0;
    if (row.is_equation && !is_exact) {
      // Its two directions, rounded, contradict each other.
      row.is_equation = false;
      add(sum(-1, row, 0, row));
      add(std::move(row));
    } else if (content != 0) {
      row.form.divide(content);
      row.step = derivation_.quotient(row.step, content, !is_exact);
      keep(std::move(row));
    } else if (row.form.constant < 0) {
      contradiction_ = row.step;
    }
  }

  /// Of parallel inequalities only the strongest stays; opposite ones may clash, or meet in an equation.
  void keep(Row row) {
    if (row.is_equation) return equations_.push_back(std::move(row));
    row.shape = shape_of(row.form);
    Row* parallel = nullptr;
    for (Row& other : rows_) {
      if (other.shape != row.shape) continue;
      if (other.form.summands == row.form.summands) {
        if (other.form.constant <= row.form.constant) return;
        parallel = &other;
      } else if (are_opposite(other.form, row.form)) {
        const Integer slack = other.form.constant + row.form.constant;
        if (slack < 0) return add(sum(1, row, 1, other));
        if (slack == 0) return keep({std::move(row.form), true, derivation_.equation(row.step, other.step)});
      }
    }
    (parallel != nullptr ? *parallel : rows_.emplace_back()) = std::move(row);
  }

  std::vector<Row> take_rows_with(VariableId variable) {
    std::vector<Row> taken;
    for (std::vector<Row>* rows : {&equations_, &rows_}) {
      const auto rest = std::partition(rows->begin(), rows->end(),
                                       [&](const Row& row) { return row.form.coefficient(variable) == nullptr; });
      std::move(rest, rows->end(), std::back_inserter(taken));
      rows->erase(rest, rows->end());
    }
    return taken;
  }

  /// Eliminates a variable of the last equation, or else brings that closer by a step of Euclid's algorithm.
  void solve_equation() {
    Row equation = std::move(equations_.back());
    equations_.pop_back();
    const LinearForm::Summand pivot = smallest_summand(equation.form);
    if (!is_unit(pivot.coefficient)) return reduce(std::move(equation), pivot);
    for (const Row& row : take_rows_with(pivot.variable)) {
      add(sum(1, row, -*row.form.coefficient(pivot.variable) * pivot.coefficient, equation));
    }
    trail_.push_back({pivot.variable, {std::move(equation)}, std::nullopt});
  }

  /// Puts x - shift for the pivot's x everywhere, which leaves remainders for the equation's other
  /// coefficients.
  void reduce(Row equation, const LinearForm::Summand& pivot) {
    LinearForm shift;
    for (const auto& [variable, coefficient] : equation.form.summands) {
      const Integer quotient = floor_quotient(coefficient, pivot.coefficient);
      if (variable != pivot.variable && quotient != 0) shift.summands.push_back({variable, quotient});
    }
    std::vector<Row> changed = take_rows_with(pivot.variable);
    changed.push_back(std::move(equation));
    for (Row& row : changed) {
      row.form = combine(1, row.form, -*row.form.coefficient(pivot.variable), shift);
      add(std::move(row));
    }
    trail_.push_back({pivot.variable, {}, std::move(shift)});
  }

  /// The one whose elimination makes the fewest rows, among those for which it loses no information if any.
  VariableId cheapest_variable() const {
    struct Side {
      std::size_t count = 0;
      bool all_units = true;
    };
    std::vector<std::pair<Side, Side>> sides(variable_count_);
    for (const Row& row : rows_) {
      for (const auto& [variable, coefficient] : row.form.summands) {
        Side& side = coefficient > 0 ? sides[variable].first : sides[variable].second;
        ++side.count;
        side.all_units = side.all_units && is_unit(coefficient);
      }
    }
    const auto cheapest = std::ranges::min_element(sides, {}, [](const std::pair<Side, Side>& bounds) {
      const auto& [lower, upper] = bounds;
      return std::tuple(lower.count + upper.count == 0, !lower.all_units && !upper.all_units,
                        lower.count * upper.count);
    });
    return static_cast<VariableId>(cheapest - sides.begin());
  }

  /// Fourier and Motzkin's step: every lower bound meets every upper bound.
  bool eliminate(VariableId variable) {
    std::vector<Row> bounds = take_rows_with(variable);
    for (const Row& lower : bounds) {
      const Integer& a = *lower.form.coefficient(variable);
      if (a < 0) continue;
      checkpoint();
      for (const Row& upper : bounds) {
        const Integer& b = *upper.form.coefficient(variable);
        if (b < 0) add(sum(-b, lower, a, upper));
      }
      if (rows_.size() > kMaxRows) return false;
    }
    trail_.push_back({variable, std::move(bounds), std::nullopt});
    return true;
  }

  Verdict build_model() const {
    Model model(variable_count_);
    for (auto step = trail_.rbegin(); step != trail_.rend(); ++step) {
      if (step->shift) {
        model[step->variable] -= step->shift->value(model);
      } else if (const Row* violated = choose_value(*step, model)) {
        return Gap{derivation_.form_of(violated->step)};
      }
    }
    return model;
  }

  /// Takes the value nearest to 0 within the bounds. If no integer is, returns a bound that had to be
  /// rounded.
  static const Row* choose_value(const Elimination& elimination, Model& model) {
    Integer& value = model[elimination.variable];
    const Row* rounded = nullptr;
    const auto satisfy = [&](const Row& row) {
      const Integer excess = row.form.value(model);
      if (excess == 0 || (excess > 0 && !row.is_equation)) return;
      const Integer& coefficient = *row.form.coefficient(elimination.variable);
      value -= sgn(coefficient) * floor_quotient(excess, abs(coefficient));
      if (!is_unit(coefficient)) rounded = &row;
    };
    std::ranges::for_each(elimination.bounds, satisfy);
    for (const Row& row : elimination.bounds) {
      if (row.form.value(model) >= 0) continue;
      return is_unit(*row.form.coefficient(elimination.variable)) ? rounded : &row;
    }
    return nullptr;
  }

  Derivation derivation_;
  std::size_t variable_count_;
  std::vector<Row> equations_;
  std::vector<Row> rows_;
  std::vector<Elimination> trail_;
  std::optional<Derivation::Step> contradiction_;
};

}  // namespace

Verdict decide(std::span<const Constraint* const> constraints, std::size_t variable_count) {
  return Omega(constraints, variable_count).run();
}

}  // namespace scholium
