#include "tactics/annotations/collect/rewrites.hpp"

#include <algorithm>
#include <unordered_set>

#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/seal.hpp"
#include "tactics/simp/simp_rules.hpp"
#include "tactics/simp/simplifier.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/constant_facts.hpp"
#include "tactics/theory/granted.hpp"

namespace scholium::collection {
namespace {

/// The proof may have rewritten under an `if` or a `case`, where the simplifier by itself does not look.
Simpset thorough_simpset(const Theory& theory) {
  const Simpset usual = simpset_of(theory);
  Simpset thorough = usual;
  usual.rules().congruences.for_each([&](Name, const rewriting::CongRule& rule) {
    if (rule.shape == rewriting::CongRule::Shape::Selective) thorough.remove_cong(rule.thm);
  });
  return thorough;
}

/// Whether `rule` is one that a script gave, as far as its form tells: not a congruence or a split, nor a lemma of one
/// of the simplifier's procedures, nor a recursive equation that can only be used once.
bool is_rewrite_rule(const Library& library, const Simpset& simpset, const Term& rule) {
  const Term& equation = conclusion_of(rule);
  if (!equation.is_equation()) return false;
  const auto [head, arguments] = spine_of(equation.left());
  if (!head.is_constant() || library.is_triple_constant(head)) return false;
  const auto is_determined = [&](const Term& variable) { return equation.left().mentions(variable); };
  const auto is_head = [constant = head.constant()](const Term& part) { return part.is(constant); };
  if (!std::ranges::all_of(schematics_in(equation.right()), is_determined) ||
      (std::ranges::all_of(arguments, &Term::is_variable) && any_subterm(equation.right(), is_head)))
    return false;
  return is_program_type(equation.left().type()) || simpset.rules().triggers.unifying(equation.left()).empty();
}

bool defines_predicate(const Term& rule) {
  return rule.is_equation() && result_type(rule.left().type()) == Type::boolean() &&
         std::ranges::all_of(spine_of(rule.left()).arguments, &Term::is_variable);
}

/// A constant, or one that is applied to just the parameters of its target.
bool has_own_name(const Theory& theory, const Term& term) {
  const auto [head, arguments] = spine_of(term);
  const auto is_parameter = [](const Term& argument) { return is_fixed(argument) || argument.is(itself().value); };
  if (head.is_constant() && std::ranges::all_of(arguments, is_parameter)) return true;
  return std::ranges::any_of(names_of(theory, term),
                             [&](const KnownAs& name) { return argument_count(name.term) == argument_count(term); });
}

/// A proof that was made in another target has rules about the parameters of that, which have been given values since.
Thm without_foreign_parameters(const Theory& theory, const Thm& rule) {
  const Fixed& fixed = theory.get<Fixed>();
  Substitution released;
  for (const Type type : type_variables(rule.conclusion())) {
    const Type* own = fixed.types.find(type.name());
    if (is_fixed(type) && (own == nullptr || *own != type)) released.types.emplace_back(type, with_serial(type, 0));
  }
  for (const Term& x : free_variables(rule.conclusion())) {
    if (!is_fixed(x) || std::find(fixed.parameters.begin(), fixed.parameters.end(), x) != fixed.parameters.end())
      continue;
    const Type type = substitute(released.types, x.type());
    released.terms.emplace_back(Term::variable(x.name(), type, kFixedSerial), fresh_local(x.name(), type));
  }
  return released.types.empty() && released.terms.empty() ? rule : export_rule(substitute(released, rule));
}

void add_rules(const Library& library, const Thm& equation, Simpset& simpset, List<Thm>& definitions) {
  std::unordered_set<const void*> seen;
  for (std::vector<Thm> pending{equation}; !pending.empty();) {
    checkpoint();
    const Thm theorem = std::move(pending.back());
    pending.pop_back();
    if (!seen.insert(theorem.identity()).second) continue;
    const Inference* inference = open_record(theorem);
    const Term& statement = theorem.conclusion();
    const bool is_step = inference != nullptr && !inference->premises.empty() && !has_schematics(statement);
    if (is_step) pending.insert(pending.end(), inference->premises.begin(), inference->premises.end());
    // The definition of a program without arguments looks like any step that has used it.
    const bool is_definition = statement.is_equation() && is_program_type(statement.left().type()) &&
                               statement.left() != statement.right() && has_own_name(library.theory, statement.left());
    const bool is_given = inference == nullptr || has_schematics(statement) || is_definition;
    if (!is_given || !open_hypotheses(library.theory, theorem).empty() || !is_rewrite_rule(library, simpset, statement))
      continue;
    const Thm rule = without_foreign_parameters(library.theory, theorem);
    simpset.add(rule);
    if (defines_predicate(statement)) definitions = definitions.prepend(rule);
  }
}

}  // namespace

const Rewrites::Rules& Rewrites::rules() const {
  if (!rules_) {
    Rules all = earlier_ ? earlier_->rules() : Rules{thorough_simpset(library_.theory), {}};
    for (const Thm& equation : equations_) add_rules(library_, equation, all.simpset, all.definitions);
    rules_ = std::move(all);
  }
  return *rules_;
}

Rewritten Rewrites::normalize(const Term& term, std::span<const Thm> assumptions) const {
  try {
    return simplify(rules().simpset, term, assumptions);
  } catch (const ProofError&) {
    return std::nullopt;
  }
}

std::optional<Thm> Rewrites::prove(const Term& formula, std::span<const Thm> assumptions) const {
  try {
    return prove_by_simp(rules().simpset, formula, assumptions);
  } catch (const ProofError&) {
    return std::nullopt;
  }
}

}  // namespace scholium::collection
