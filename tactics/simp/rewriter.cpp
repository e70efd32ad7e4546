#include "tactics/simp/rewriter.hpp"

#include <algorithm>
#include <utility>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/simp/instance.hpp"
#include "tactics/simp/term_order.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/options.hpp"

namespace scholium::rewriting {
namespace {

constexpr std::size_t kRememberedTerms = 16'000;
constexpr std::size_t kRememberedPerNode = 2;
constexpr std::size_t kLongChain = 12;

std::size_t depth_limit_of(const Theory& theory) {
  constexpr std::int64_t kDefault = 40;
  static const Name name("simp_depth_limit");
  return static_cast<std::size_t>(std::max<std::int64_t>(option(theory, name, kDefault), 0));
}

/// Whether `term` is `((… ∧ a) ∧ b) ∧ c`, or the same with ∨, with many links.
bool is_long_left_chain(const Term& term) {
  if (term.height() < kLongChain) return false;
  const auto is_link = is_conj(term) ? is_conj : is_disj;
  std::size_t links = 0;
  for (const Term* rest = &term; links < kLongChain && is_link(*rest); rest = &rest->left()) ++links;
  return links == kLongChain;
}

}  // namespace

Rewriter::Rewriter(const Simpset& simpset, Premises premises)
    : simpset_(simpset),
      rules_(simpset.rules()),
      premises_(premises),
      history_(simpset.theory()),
      here_(&settings_.emplace_back(Assumptions())),
      depth_limit_(depth_limit_of(simpset.theory())) {}

void Rewriter::assume_only(Assumptions assumptions) {
  settings_.clear();
  here_ = &settings_.emplace_back(std::move(assumptions));
}

Rewritten Rewriter::start(const Term& term) {
  history_.allow_for(term);
  const Rewritten reduction = beta_conv(term);
  return chain(reduction, simplify(result_of(term, reduction)));
}

// The values that a rule's variables have taken are known as normal forms, so its result is visited only as far
// as its right side goes.
Rewritten Rewriter::simplify(const Term& term) {
  NormalForms& known = here_->normal_forms;
  if (const Rewritten* result = known.find(term)) return *result;
  checkpoint();
  const std::size_t chain_length = history_.chain_length();
  Rewritten result = is_long_left_chain(term) ? reassociated(term) : std::nullopt;
  result = chain(result, in_parts(result_of(term, result)));
  while (const Rewritten step = at_top(result_of(term, result))) {
    if (const Rewritten* rest = known.find(rhs(*step))) {
      result = chain(result, chain(step, *rest));
      break;
    }
    result = chain(result, chain(step, in_parts(rhs(*step))));
  }
  history_.shorten_chain(chain_length);
  const std::size_t capacity = kRememberedTerms + kRememberedPerNode * history_.allowance();
  known.remember(term, result, capacity);
  if (result) known.remember(rhs(*result), std::nullopt, capacity);
  return result;
}

// A partial application seldom comes again without its last argument, so it is not remembered.
Rewritten Rewriter::simplify_function(const Term& function) {
  if (!function.is_application()) return simplify(function);
  checkpoint();
  const std::size_t chain_length = history_.chain_length();
  Rewritten result = in_parts(function);
  if (const Rewritten step = at_top(result_of(function, result)))
    result = chain(result, chain(step, simplify(rhs(*step))));
  history_.shorten_chain(chain_length);
  return result;
}

// From the inside out, each link would be moved past all the earlier ones.
Rewritten Rewriter::reassociated(const Term& term) {
  const Thm* law = find_library_theorem(theory(), is_conj(term) ? "conj_assoc" : "disj_assoc");
  if (law == nullptr) return std::nullopt;
  for (const RewriteRule* rule : rules_.rewrites.candidates(term)) {
    if (rule->thm.conclusion() != law->conclusion()) continue;
    Rewritten result;
    while (const Rewritten step = by_rule(*rule, result_of(term, result))) result = chain(result, step);
    return result;
  }
  return std::nullopt;
}

Rewritten Rewriter::at_top(const Term& term) {
  if (Rewritten step = by_rules(term)) return step;
  return by_procedures(term);
}

Rewritten Rewriter::by_rules(const Term& term) {
  const std::vector<const RewriteRule*> assumed = here_->assumptions.candidates(term);
  const std::vector<const RewriteRule*> given = rules_.rewrites.candidates(term);
  for (const bool conditional : {false, true}) {
    for (const auto* candidates : {&assumed, &given}) {
      for (const RewriteRule* rule : *candidates) {
        if (rule->is_conditional() != conditional) continue;
        if (Rewritten step = by_rule(*rule, term)) return step;
      }
    }
  }
  return std::nullopt;
}

Rewritten Rewriter::by_rule(const RewriteRule& rule, const Term& term) {
  Bindings bindings;
  if (!match(rule.left(), term, bindings)) return std::nullopt;
  if (rule.is_permutative && compare_terms(bindings(rule.right()), term) >= 0) return std::nullopt;
  std::vector<Thm> proofs;
  if (!prove_conditions(rule.thm.conclusion(), bindings, proofs)) return std::nullopt;
  Thm step = instance_at(term, rule.passes_on_binders ? with_names_of(term, rule.thm) : rule.thm, bindings, proofs);
  if (rhs(step) == term) return std::nullopt;
  history_.record({.rule = &rule}, step, here_, depth_);
  return step;
}

Rewritten Rewriter::by_procedures(const Term& term) {
  if (term.is_abstraction()) return std::nullopt;
  for (const SimpRules::Trigger& trigger : rules_.type_triggers) {
    if (!Bindings().bind_type(trigger.pattern.type(), term.type())) continue;
    if (Rewritten step = by_procedure(trigger, term)) return step;
  }
  for (const SimpRules::Trigger* trigger : rules_.triggers.matching(term)) {
    if (!match(trigger->pattern, term)) continue;
    if (Rewritten step = by_procedure(*trigger, term)) return step;
  }
  return std::nullopt;
}

Rewritten Rewriter::by_procedure(const SimpRules::Trigger& trigger, const Term& term) {
  const Procedure* procedure = simpset_.catalogue().find_procedure(trigger.procedure);
  if (procedure == nullptr) return std::nullopt;  // A plugin's, within a proof that a package makes by itself.
  const Rewritten found = (*procedure)(*this, term);
  if (!found || rhs(*found) == term) return std::nullopt;
  Rewritten step = chain(prove_convertible(term, lhs(*found)), rewrite_rhs(*found, beta_conv(rhs(*found))));
  history_.record({.procedure = &trigger.procedure}, *step, here_, depth_);
  return step;
}

Rewriter::Supposition::Supposition(Rewriter& rewriter, std::span<const Term> assumptions)
    : rewriter_(rewriter), outer_(rewriter.here_) {
  for (const Term& assumption : assumptions) rewriter.here_ = &rewriter.extension_by(assumption);
}

Setting& Rewriter::extension_by(const Term& assumption) {
  if (assumption == true_term()) return *here_;
  if (const auto known = here_->extensions.find(assumption); known != here_->extensions.end()) return *known->second;
  Assumptions extended = here_->assumptions;
  const Thm fact = Thm::assume(assumption);
  const Rewritten step = simplify(assumption);
  if (step) extended.add_passive(fact);
  extended.add(theory(), rewrite_by(fact, step));
  Setting& extension = settings_.emplace_back(std::move(extended));
  here_->extensions.emplace(assumption, &extension);
  return extension;
}

}  // namespace scholium::rewriting
