#include "tactics/annotations/annotate_lemma.hpp"

#include <algorithm>

#include "tactics/annotations/collect/collector.hpp"
#include "tactics/annotations/definitions.hpp"
#include "tactics/hoare/functions.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/unify/unify.hpp"

namespace scholium {
namespace {

using collection::Collected;
using collection::Library;
using collection::Request;

FixedTheorem fixed_on_record(const Thm& rule) {
  const Recording recording;
  return FixedTheorem(rule);
}

/// Closes a case `⟦induction hypotheses; premises⟧ ⟹ ⦃P⦄ f pattern ⦃Q⦄ ⟨?L⟩` by that instance of the lemma's proof.
std::optional<State> collect_case(const State& state, const Library& library, const FixedTheorem& fixed,
                                  Request request, std::vector<Term>& closed_parts) {
  const Goal goal = state.goal();
  const auto premises = goal.assumptions.end() - std::ssize(fixed.premises);
  const Term triple = library.plain_triple(fixed.theorem).conclusion();
  const Term instance = apply_all(head_of(triple), spine_of(goal.conclusion.function()).arguments);
  const auto values = collection::fit(make_rule({}, fixed.premises, triple),
                                      make_rule({}, {premises, goal.assumptions.end()}, instance), fixed.variables);
  if (!values) return std::nullopt;
  request.hypotheses.assign(goal.assumptions.begin(), premises);
  std::erase_if(request.hypotheses,
                [&](const Term& hypothesis) { return !library.words.is_annotator(open_rule(hypothesis).conclusion); });
  const Thm proof = [&] {
    const Recording recording;
    return instantiate({{}, *values}, fixed.theorem);
  }();
  const Collected collected = collect(library, proof, request);
  closed_parts.insert(closed_parts.end(), collected.closed_parts.begin(), collected.closed_parts.end());
  const auto assignment =
      unify(state.assignment(), goal.conclusion.argument(), collected.annotator.conclusion().argument()).next();
  return assignment ? std::optional(state.with_assignment(*assignment).close(collected.annotator)) : std::nullopt;
}

/// An annotation with the function's own equations and recursion, if `fun` can define that.
std::optional<DefinedOutput> define_recursively(Name name, const Library& library, const FixedTheorem& fixed,
                                                const Request& request, std::vector<Term>& closed_parts) {
  const Term triple = library.plain_triple(fixed.theorem).conclusion();
  const auto function = DefinedFunction::called_by(library.theory, triple.left());
  if (!function || !function->covers_all_cases(triple.left())) return std::nullopt;
  try {
    return define_output(
        library.theory, name, fixed, call(library.words.annotator, spine_of(triple).arguments), triple.left(),
        [&](const State& state) { return Seq<State>(collect_case(state, library, fixed, request, closed_parts)); });
  } catch (const ProofError&) {
    return std::nullopt;  // Its termination needs the user's relation. Its calls as steps serve later proofs as well.
  }
}

}  // namespace

bool concludes_triple(const Theory& theory, const Term& rule) {
  const Term& head = head_of(conclusion_of(rule));
  const auto is_about_it = [&](const Fact& reading) { return head_of(reading.statement().left()).is(head.constant()); };
  return head.is_constant() && (head.is(AnnotationVocabulary(theory).valid) ||
                                std::ranges::any_of(library_facts(theory, "annotation_triple"), is_about_it));
}

bool is_about_own_function(const Theory& theory, const Term& rule) {
  if (!AnnotationVocabulary::is_available(theory) || !concludes_triple(theory, rule) ||
      AnnotationVocabulary(theory).is_annotator(conclusion_of(rule)))
    return false;
  const Judgement triple = *theory.get<WpRules>().judgement(conclusion_of(rule));
  return !triple.postcondition_positions().empty() && DefinedFunction::called_by(theory, triple.program()).has_value();
}

Annotated annotate_lemma(const Theory& theory, Name name, const RecordedLemma& lemma, std::vector<Constant> kept) {
  if (!concludes_triple(theory, lemma.rule.conclusion())) throw ProofError("it is not a Hoare triple");
  const Library library(theory, lemma.reprove);
  const FixedTheorem fixed = fixed_on_record(lemma.rule);
  const Request request{.lemmas = List<Thm>().prepend_all(lemma.siblings), .kept = std::move(kept)};

  std::vector<Term> closed_parts;
  std::optional<DefinedOutput> defined = define_recursively(name, library, fixed, request, closed_parts);
  if (!defined) {
    Collected collected = collect(library, fixed.theorem, request);
    closed_parts = std::move(collected.closed_parts);
    defined = define_as_output(theory, name, fixed, collected.annotator);
  }
  return {register_annotation(*defined, name, lemma.name, fixed), std::move(closed_parts)};
}

}  // namespace scholium
