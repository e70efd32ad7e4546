#include "tactics/annotations/annotate_lemma.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <unordered_set>

#include "tactics/annotations/definitions.hpp"
#include "tactics/annotations/derive.hpp"
#include "tactics/annotations/engine.hpp"
#include "tactics/annotations/harvest.hpp"
#include "tactics/annotations/reuse.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/hoare/entailment.hpp"
#include "tactics/hoare/functions.hpp"
#include "tactics/hoare/links.hpp"
#include "tactics/hoare/outputs.hpp"
#include "tactics/hoare/steps.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

using Result = std::optional<State>;

/// What all approaches to one lemma share.
struct Material {
  Harvest harvest;
  Type state_type;
  /// Side conditions on which automation has failed, so that no later approach pays for them again.
  std::unordered_set<Term> failures = {};
  /// An approach that differs only at a loop, or at a call that the proof unfolded, is tried once one has been met.
  bool has_met_loop = false;
  bool has_met_unfolded_call = false;
};

/// A side condition that comes of a guess is often false, and `auto` is slow to fail on unfolded assertions.
enum class Origin : std::uint8_t { Rule, Guess };

/// Closes a side condition by its structure, by the implications that the proof established, or by `auto`.
Result close_from_harvest(const State& state, Material& material, const WpOptions& options,
                          const Assertions& assertions, Origin origin = Origin::Rule) {
  const Goal goal = state.goal();
  Entailment known(assertions);
  known.assume(goal.assumptions);
  std::optional<Thm> proved = known.prove(goal.conclusion);
  std::vector<Thm> learnt;
  // Two rounds, since the proof may have gone from one assertion to the next by way of a third.
  for (int round = 0; round < 2 && !proved; ++round) {
    for (const Thm& implication : material.harvest.implications()) {
      if (const std::optional<Thm> consequence = known.apply(implication, {});
          consequence && !has_schematics(consequence->conclusion())) {
        known.add(*consequence);
        learnt.push_back(*consequence);
      }
    }
    proved = known.prove(goal.conclusion);
  }
  if (proved) return state.close(*proved);
  std::vector<Term> formulas = goal.assumptions;
  std::erase_if(formulas, concludes_judgement);
  for (const Thm& consequence : learnt) formulas.push_back(consequence.conclusion());
  if (material.failures.contains(goal.statement())) return std::nullopt;
  if (origin == Origin::Rule) proved = derive_by_definitions(options, material.state_type, formulas, goal.conclusion);
  if (!proved) proved = derive_automatically(options, formulas, goal.conclusion);
  if (!proved) {
    if (origin == Origin::Rule) material.failures.insert(goal.statement());
    return std::nullopt;
  }
  for (const Thm& consequence : learnt) proved = Thm::cut(consequence, *proved);
  return state.close(*proved);
}

/// The proof may have asked more of a statement than the later ones need, or may have unfolded it.
Result adapt_statement(const State& state, const Goal& goal, Material& material, const WpOptions& options,
                       const Assertions& assertions) {
  const Judgement judgement = *Judgement::of(goal.conclusion);
  const std::vector<Thm>& triples = material.harvest.triples();
  for (const WpRule* post : options.rules.candidates(WpSet::Post, goal.conclusion)) {
    const Result strengthened = resolve(state, goal, post->thm).next();
    for (auto triple = triples.rbegin(); strengthened && triple != triples.rend(); ++triple) {
      Result next = resolve(*strengthened, *triple).next();
      while (next && next->goal_count() >= state.goal_count())
        next = close_from_harvest(*next, material, options, assertions, Origin::Guess);
      if (next) return next;
    }
  }
  const auto function = DefinedFunction::called_by(options.theory, judgement.program());
  return function ? unfold_program(state, *function) : std::nullopt;
}

/// A harvest has rules that nobody chose as such, so they may go round in circles.
WpOptions with_step_limit(WpOptions options, std::size_t limit) {
  options.first = [first = options.first, left = std::make_shared<std::size_t>(limit)](
                      const State& state, const Goal& goal, const Assertions& assertions) {
    if ((*left)-- == 0) throw ProofError("the steps of its proof go round in circles when used as rules");
    return first(state, goal, assertions);
  };
  return options;
}

std::size_t step_limit(const Harvest& harvest, const std::optional<DefinedFunction>& function, const Term& triple) {
  constexpr std::size_t kStepsForEach = 50;
  std::size_t size = harvest.size() + triple.size();
  for (const Thm& equation : function ? function->equations() : std::vector<Thm>())
    size += equation.conclusion().size();
  return kStepsForEach * size;
}

/// A side condition that was passed over for its unknowns may have none by the end.
State close_deferred(State state, Material& material, const WpOptions& options) {
  const Assertions assertions(options.theory, options.rules);
  while (!state.is_finished() && !Judgement::of(state.goal().conclusion) && !state.goal().has_unknowns()) {
    const Result next = close_from_harvest(state, material, options, assertions);
    if (!next) break;
    state = *next;
  }
  return state;
}

/// The ways in which a harvest is tried, in order.
struct Approach {
  bool prefers_outermost = true;
  bool borrows_invariants = false;
  bool follows_unfolding = false;
  bool skips_loops = false;
};
constexpr std::array kApproaches{Approach{}, Approach{.borrows_invariants = true}, Approach{.prefers_outermost = false},
                                 Approach{.borrows_invariants = true, .follows_unfolding = true},
                                 Approach{.skips_loops = true}};

bool is_worth_trying(const Approach& approach, const Material& material) {
  if (approach.follows_unfolding) return material.has_met_unfolded_call;
  return material.has_met_loop || !(approach.borrows_invariants || approach.skips_loops);
}

/// The theory's rule for a function may give less than the proof got by unfolding it.
Result unfold_as_the_proof_did(const State& state, const Term& program, Material& material, const Theory& theory,
                               const Approach& approach) {
  const Term& head = head_of(program);
  if (!head.is_constant() || material.harvest.speaks_of(head.constant())) return std::nullopt;
  const auto function = DefinedFunction::called_by(theory, program);
  if (!function) return std::nullopt;
  material.has_met_unfolded_call = true;
  return approach.follows_unfolding ? unfold_program(state, *function) : std::nullopt;
}

WpOptions replaying_options(const Theory& theory, const Fact& lemma, Material& material, const Approach& approach) {
  WpOptions options(theory);
  options.automation = {simpset_of(theory), claset_of(theory)};
  options.rules.add(theory, WpSet::Rule, lemma);  // For recursive calls.
  // The proof may have unfolded a premise, and then what it established rests on the unfolded form.
  for (const Term& premise : FixedTheorem(lemma.thm).premises) {
    const Term head = head_of(premise);
    const auto definition = head.is_constant() ? DefinedFunction::find(theory, head.constant()) : std::nullopt;
    const Rewritten unfolded = definition ? definition->unfold(premise) : std::nullopt;
    if (unfolded && material.harvest.rests_on(rhs(*unfolded))) options.automation->simpset.add(*unfolded);
  }
  std::vector<Thm> triples = material.harvest.triples();
  if (!approach.prefers_outermost) std::ranges::reverse(triples);
  for (const Thm& triple : triples) options.rules.add(theory, WpSet::Rule, triple);

  const WpOptions plain = options;
  options.first = [&material, &approach, plain, words = AnnotationVocabulary(theory)](
                      const State& state, const Goal& goal, const Assertions& assertions) -> Result {
    if (is_call(goal.conclusion, words.step_link, 4)) {
      const Tactic premise = [&](const State& side) {
        return assumption(side).append(
            [&, side] { return Seq<State>(close_from_harvest(side, material, plain, assertions)); });
      };
      return has_unknowns(goal.conclusion.left())
                 ? std::nullopt
                 : solved(then_all_new(rule(material.harvest.links()), premise))(state).next();
    }
    if (const std::optional<Judgement> judgement = Judgement::of(goal.conclusion)) {
      return has_output(*judgement)
                 ? std::nullopt
                 : unfold_as_the_proof_did(state, judgement->program(), material, plain.theory, approach);
    }
    return goal.has_unknowns() ? std::nullopt : close_from_harvest(state, material, plain, assertions);
  };
  options.last = [&material, plain](const State& state, const Goal& goal, const Assertions& assertions) {
    return adapt_statement(state, goal, material, plain, assertions);
  };
  return options;
}

}  // namespace

std::variant<Theory, Message> annotate_lemma(const Theory& theory, Name name, const Fact& lemma,
                                             const List<ProvedStep>& proof) {
  const AnnotationVocabulary words(theory);
  const FixedTheorem fixed(lemma.thm);
  const Term triple = result_of(fixed.theorem.conclusion(), as_plain_triple(theory, fixed.theorem.conclusion()));
  if (!words.is_triple(triple)) return Message("it is not a Hoare triple of partial correctness");
  const Term& program = triple.left();
  const Term judgement = call(words.annotator, spine_of(triple).arguments);
  Material material{Harvest(theory, proof), program.type().domain()};
  const Harvest& harvest = material.harvest;

  const auto function = DefinedFunction::called_by(theory, program);
  const std::size_t limit = step_limit(harvest, function, triple);
  std::optional<State> furthest;
  for (const Approach& approach : kApproaches) {
    if (!is_worth_trying(approach, material)) continue;
    const WpOptions options = with_step_limit(replaying_options(theory, lemma, material, approach), limit);
    AnnotationHints hints{[&](const Term& body) {
                            material.has_met_loop = true;
                            const std::vector<Term> own = harvest.invariants(body);
                            return own.empty() && approach.borrows_invariants ? harvest.loop_invariants() : own;
                          },
                          approach.skips_loops,
                          std::nullopt,
                          {worthy_heads(theory)}};
    if (function && function->covers_all_cases(program)) hints.recursive = head_of(program).constant();
    const Tactic engine = wp(with_annotation_steps(options, hints));
    const Tactic collect = [&](const State& state) {
      const Result reusing = harvest.links().empty() ? std::nullopt : use_stored_annotations(state, options).state;
      Result reached = engine(reusing ? *reusing : unfold_function(state, theory).value_or(state)).next();
      if (reached) reached = close_deferred(*reached, material, options);
      if (reached && !reached->is_finished() && !furthest) furthest = reached;
      return Seq<State>(reached);
    };
    if (const auto defined = define_output(theory, name, fixed, judgement, program, collect))
      return register_annotation(*defined, name, lemma.name, fixed);
  }
  if (!furthest) return Message("its proof does not go through the steps of ", program);
  return Message("its proof does not give what is needed to show\n  ", furthest->goal().statement());
}

bool is_about_own_function(const Theory& theory, const Term& statement) {
  const Term& conclusion = conclusion_of(statement);
  if (!AnnotationVocabulary::is_available(theory) || !Judgement::of(conclusion)) return false;
  if (!AnnotationVocabulary(theory).is_triple(conclusion) && !as_plain_triple(theory, conclusion)) return false;
  return DefinedFunction::called_by(theory, Judgement::of(conclusion)->program()).has_value();
}

}  // namespace scholium
