#include "tactics/annotations/collect/loose_triples.hpp"

#include <algorithm>
#include <unordered_set>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/seal.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/granted.hpp"

namespace scholium::collection {
namespace {

/// The instances of `triple` whose preconditions are among the `known` formulas, as far as they have `open` variables.
void gather_instances(const Assertions& assertions, const Thm& triple, const std::vector<Term>& open, const Term& state,
                      const std::vector<Term>& known, std::vector<Thm>& found) {
  const auto is_open = [&](const Term& part) {
    return std::ranges::any_of(open, [&](const Term& x) { return part.mentions(x); });
  };
  const std::vector<Term> wanted = assertions.conjuncts(beta_apply(triple.conclusion().function().left(), state));
  const auto first = std::ranges::find_if(wanted, is_open);
  if (first == wanted.end()) {
    if (!is_open(triple.conclusion())) found.push_back(triple);
    return;
  }
  for (const Term& formula : head_of(*first).is_constant() ? known : std::vector<Term>()) {
    const std::optional<Values> values = fit(*first, formula, open);
    if (values && !values->empty() &&
        std::ranges::none_of(*values, [&](const auto& pair) { return pair.second.mentions(state); }))
      gather_instances(assertions, instantiate({{}, *values}, triple), open, state, known, found);
  }
}

}  // namespace

const LooseTriples::ByStatement& LooseTriples::triples() const {
  if (triples_) return *triples_;
  ByStatement triples;
  std::unordered_set<const void*> seen;
  std::unordered_set<Term> statements;
  for (std::vector<Thm> pending{proof_}; !pending.empty();) {
    checkpoint();
    const Thm theorem = std::move(pending.back());
    pending.pop_back();
    if (!seen.insert(theorem.identity()).second) continue;
    if (const Inference* inference = open_record(theorem))
      pending.insert(pending.end(), inference->premises.begin(), inference->premises.end());
    const auto is_assumed = [&](const Term& hypothesis) {
      return library_.rules.concludes_judgement(hypothesis) && !is_granted(library_.theory, hypothesis);
    };
    if (!library_.is_triple_constant(head_of(theorem.conclusion())) ||
        !library_.rules.judgement(theorem.conclusion()) || std::ranges::any_of(theorem.hypotheses(), is_assumed))
      continue;
    const Thm triple = library_.plain_triple(beta_normal(theorem));
    if (statements.insert(make_rule({}, triple.hypotheses(), triple.conclusion())).second)
      triples[head_of(triple.conclusion().left())].push_back(triple);
  }
  return triples_.emplace(std::move(triples));
}

std::vector<Thm> LooseTriples::after(const Knowledge& knowledge, const Run& run, const Thm& theorem) const {
  const auto about = triples().find(head_of(run.program));
  if (about == triples().end()) return {};
  const Assertions& assertions = library_.assertions;
  std::vector<Term> known;
  for (const Known& fact : knowledge.facts()) {
    for (const Term& conjunct : assertions.conjuncts(fact.theorem.conclusion())) {
      if (std::ranges::count(known, conjunct) == 0) known.push_back(conjunct);
    }
  }
  std::vector<Thm> instances;
  for (const Thm& triple : about->second) {
    const std::vector<Term> variables = unfixed_variables(triple.conclusion());
    std::optional<Values> values = fit(triple.conclusion().left(), run.program, variables);
    if (!values) continue;
    std::vector<Term> open;
    for (const Term& x : variables) {
      if (std::ranges::count(*values, x, &Values::value_type::first) != 0) continue;
      open.push_back(fresh_local(x.name(), x.type()));
      values->emplace_back(x, open.back());
    }
    gather_instances(assertions, instantiate({{}, *values}, triple), open, run.start, known, instances);
  }
  std::vector<Thm> postconditions;
  for (const Thm& instance : instances) {
    const std::optional<Thm> triple = knowledge.instance(instance);
    const auto holds =
        triple ? knowledge.prove(beta_apply(triple->conclusion().function().left(), run.start)) : std::nullopt;
    if (holds)
      postconditions.push_back(
          library_.postcondition(with_program(library_, *triple, Thm::refl(run.program)), *holds, run, theorem));
  }
  return postconditions;
}

}  // namespace scholium::collection
