#include "tactics/arith/derivation.hpp"

#include <iterator>
#include <map>
#include <utility>

#include "tactics/support/budget.hpp"

namespace scholium {

/// Collapses the steps between cuts into one combination each, so that the kernel has little to check.
class Derivation::Flattener {
 public:
  explicit Flattener(const Derivation& derivation) : derivation_(derivation) {}

  /// A positive multiple of the step's form. The cuts that it needs are added to `cuts`.
  Combination flatten(Step step) {
    checkpoint();
    const std::map<Step, mpq_class> weights = weights_of(step);
    Integer denominator = 1;
    for (const auto& [source, weight] : weights) denominator = lcm(denominator, weight.get_den());
    Combination combination;
    for (const auto& [source, weight] : weights) {
      const std::size_t number = derivation_.is_given(source) ? source : number_of_cut(source);
      const Integer multiplier = weight.get_num() * (denominator / weight.get_den());
      combination.sum = combine(1, combination.sum, multiplier, form_of(number));
      combination.parts.push_back({number, multiplier});
    }
    return combination;
  }

  std::vector<Combination> cuts;

 private:
  /// How much each given constraint and cut contributes. Later steps pass their weight on to earlier ones.
  std::map<Step, mpq_class> weights_of(Step step) const {
    std::map<Step, mpq_class> pending{{step, 1}};
    std::map<Step, mpq_class> weights;
    while (!pending.empty()) {
      const auto last = pending.extract(std::prev(pending.end()));
      const mpq_class& weight = last.mapped();
      if (weight == 0) continue;
      const Inference* from = derivation_.is_given(last.key()) ? nullptr : &derivation_.inference(last.key());
      if (from == nullptr || from->kind == Kind::Cut) {
        weights.emplace(last.key(), weight);
      } else if (from->kind == Kind::Sum) {
        pending[from->first] += weight * from->a;
        pending[from->second] += weight * from->b;
      } else if (from->kind == Kind::Quotient) {
        pending[from->first] += weight / from->a;
      } else {
        pending[weight > 0 ? from->first : from->second] += abs(weight);
      }
    }
    return weights;
  }

  std::size_t number_of_cut(Step step) {
    if (const auto known = numbers_.find(step); known != numbers_.end()) return known->second;
    Combination cut = flatten(derivation_.inference(step).first);
    cut_forms_.push_back(cut.sum);
    cut_forms_.back().divide(cut.sum.content());
    cuts.push_back(std::move(cut));
    return numbers_[step] = derivation_.given_.size() + cuts.size() - 1;
  }

  const LinearForm& form_of(std::size_t number) const {
    const std::size_t given = derivation_.given_.size();
    return number < given ? derivation_.given_[number]->form : cut_forms_[number - given];
  }

  const Derivation& derivation_;
  std::map<Step, std::size_t> numbers_;
  std::vector<LinearForm> cut_forms_;
};

Derivation::Step Derivation::record(Inference inference) {
  inferences_.push_back(std::move(inference));
  return given_.size() + inferences_.size() - 1;
}

Derivation::Step Derivation::sum(const Integer& a, Step first, const Integer& b, Step second) {
  return record({Kind::Sum, first, second, a, b});
}

Derivation::Step Derivation::quotient(Step dividend, const Integer& content, bool rounds) {
  return record({rounds ? Kind::Cut : Kind::Quotient, dividend, dividend, content, {}});
}

Derivation::Step Derivation::equation(Step nonnegative, Step nonpositive) {
  return record({Kind::Equation, nonnegative, nonpositive, {}, {}});
}

LinearForm Derivation::form_of(Step step) const {
  LinearForm form = Flattener(*this).flatten(step).sum;
  form.divide(form.content());
  return form;
}

LinearProof Derivation::certify(Step contradiction) const {
  Flattener flattener(*this);
  Combination last = flattener.flatten(contradiction);
  flattener.cuts.push_back(std::move(last));
  return {std::move(flattener.cuts)};
}

}  // namespace scholium
