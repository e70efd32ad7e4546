#include "repl/opentheory/overloading/plainness.hpp"

#include <algorithm>
#include <functional>

#include "tactics/support/budget.hpp"

namespace scholium::opentheory {

template <class Test>
bool Plainness::remembered(const void* identity, const Test& test) {
  if (const bool* known = verdicts_.find(identity)) return *known;
  checkpoint();
  return verdicts_.remember(identity, 0, test());
}

bool Plainness::operator()(TypeOp op) { return op.origin() == nullptr || (*this)(op.origin()->premises.front()); }

bool Plainness::operator()(Constant constant) {
  if (constant.origin() != nullptr) return (*this)(constant.origin()->premises.front());
  return !instances_.has_any(constant) && (*this)(constant.type());
}

bool Plainness::operator()(Type type) {
  return type.is_variable() || remembered(type.identity(), [&] {
           return (*this)(type.op()) && std::ranges::all_of(type.arguments(), std::ref(*this));
         });
}

bool Plainness::operator()(const Term& term) {
  if (term.height() == 1) return (*this)(term.type()) && (!term.is_constant() || (*this)(term.constant()));
  return remembered(term.identity(), [&] {
    kept_.push_back(term);
    if (term.is_abstraction()) return (*this)(term.type()) && (*this)(term.body());
    return (*this)(term.function()) && (*this)(term.argument());
  });
}

/// With a stack of its own, since a proof can be far deeper than any term.
bool Plainness::operator()(const Thm& theorem) {
  if (const bool* known = verdicts_.find(theorem.identity())) return *known;
  const auto is_plain = [&](const Thm& premise) { return *verdicts_.find(premise.identity()); };
  for (std::vector<const Thm*> pending{&theorem}; !pending.empty();) {
    checkpoint();
    const Thm& step = *pending.back();
    const bool has_instances = !step.certificate().instances().empty();
    const std::span<const Thm> premises =
        has_instances || step.inference() == nullptr ? std::span<const Thm>() : step.inference()->premises;
    const std::size_t waiting = pending.size();
    for (const Thm& premise : premises) {
      if (verdicts_.find(premise.identity()) == nullptr) pending.push_back(&premise);
    }
    if (pending.size() > waiting) continue;
    pending.pop_back();
    remembered(step.identity(),
               [&] { return !has_instances && std::ranges::all_of(premises, is_plain) && has_plain_terms(step); });
  }
  return is_plain(theorem);
}

/// Of those that the last step brings in.
bool Plainness::has_plain_terms(const Thm& theorem) {
  const Inference* step = theorem.inference();
  if (step == nullptr || step->premises.empty())
    return (*this)(theorem.conclusion()) && std::ranges::all_of(theorem.hypotheses(), std::ref(*this));
  if (step->rule == Inference::Rule::Abstract) return (*this)(step->terms.front());
  if (step->rule != Inference::Rule::Substitute) return true;
  const auto has_plain_value = [&](const auto& pair) { return (*this)(pair.second); };
  return std::ranges::all_of(step->substitution.types, has_plain_value) &&
         std::ranges::all_of(step->substitution.terms, has_plain_value);
}

}  // namespace scholium::opentheory
