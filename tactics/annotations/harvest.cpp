#include "tactics/annotations/harvest.hpp"

#include <algorithm>
#include <cstdint>
#include <memory>
#include <unordered_set>

#include "tactics/annotations/definitions.hpp"
#include "tactics/annotations/derive.hpp"
#include "tactics/annotations/engine.hpp"
#include "tactics/annotations/reuse.hpp"

#include "tactics/goals/resolve.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/hoare/entailment.hpp"
#include "tactics/hoare/functions.hpp"
#include "tactics/hoare/links.hpp"
#include "tactics/hoare/steps.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

using Result = std::optional<State>;

/// With its hypotheses as premises, and schematic in the parameters of its goal. It is schematic too in those of the
/// lemma's variables that a use of it determines, since an induction renames them.
Thm as_lemma(const Thm& theorem) {
  std::vector<Term> premises(theorem.hypotheses().begin(), theorem.hypotheses().end());
  // Hypotheses are ordered by hash, which depends on serials.
  std::ranges::stable_sort(premises, {},
                           [](const Term& premise) { return std::pair(premise.newest(), premise.size()); });
  const Thm rule = discharge(premises, theorem);
  const Term& conclusion = theorem.conclusion();
  const std::optional<Judgement> judgement = Judgement::of(conclusion);
  const bool is_implication = is_rule_all(conclusion) || is_rule_imp(conclusion);
  std::vector<Term> determining =
      is_implication ? open_rule(rule.conclusion()).premises : spine_of(conclusion).arguments;
  if (judgement && judgement->precondition() != nullptr) determining.erase(determining.begin());
  const auto is_fixed = [&](const Term& variable) {
    const auto mentions = [&](const Term& part) { return part.mentions(variable); };
    return is_plain(variable) && std::ranges::none_of(determining, mentions);
  };
  return export_rule(rule, is_fixed, [](Type) { return true; });
}

/// Whether it would apply to its own premise when used as a rule, as an instance of an induction hypothesis does.
bool is_circular(const Thm& theorem) {
  if (std::ranges::none_of(theorem.hypotheses(), concludes_judgement)) return false;
  const Term conclusion = conclusion_of(as_lemma(theorem).conclusion());
  return std::ranges::any_of(theorem.hypotheses(), [&](const Term& premise) {
    return match(conclusion, open_rule(premise).conclusion).has_value();
  });
}

/// What a finished proof established on its way.
class Harvest {
 public:
  Harvest(const Theory& theory, Type state_type, std::span<const State> proof)
      : theory_(theory),
        state_type_(state_type),
        words_(theory),
        rules_(theory.get<WpRules>()),
        loop_rules_(library_facts(theory, "wpA_loop")) {
    for (const State& state : proof) {
      state.finish([this](const Thm& proved, std::span<const Thm> subproofs) { observe(proved, subproofs); });
    }
  }

  /// Triples about single statements, innermost first.
  const std::vector<Thm>& triples() const { return triples_; }
  const std::vector<Thm>& implications() const { return implications_; }
  /// What it took from annotations at each step; empty if it used none.
  const std::vector<Thm>& links() const { return links_; }

  /// Side conditions on which automation has failed, so that no later approach pays for them again.
  std::shared_ptr<std::unordered_set<Term>> failures = std::make_shared<std::unordered_set<Term>>();

  Type state_type() const { return state_type_; }
  std::size_t size() const { return everything_.size(); }

  /// Whether any of that has `formula`, or a conjunct of it, as a hypothesis.
  bool rests_on(const Term& formula) const {
    return hypotheses_.contains(formula) ||
           (is_conj(formula) && (rests_on(formula.left()) || rests_on(formula.right())));
  }

  std::vector<Term> invariants(const Term& body) const {
    std::vector<Term> found;
    for (auto triple = everything_.rbegin(); triple != everything_.rend(); ++triple) {
      if (triple->conclusion().left().size() != body.size()) continue;
      const Term general = conclusion_of(as_lemma(*triple).conclusion());
      if (const std::optional<Bindings> bindings = match(general.left(), body)) {
        found.push_back(with_plain_variables((*bindings)(general.right())));
      }
    }
    return found;
  }

  /// Those of all its loops. They help where it had another body, having unfolded what the body calls.
  const std::vector<Term>& loop_invariants() const { return loop_invariants_; }

 private:
  void observe(const Thm& proved, std::span<const Thm> subproofs) {
    const Term& statement = proved.conclusion();
    if (is_call(statement, words_.step_link, 4)) return keep(links_, proved);
    if (!Judgement::of(statement)) return;
    for (const Thm& subproof : subproofs) {
      const Term& side = subproof.conclusion();
      if (is_loop(Judgement::of(statement)->program())) note_invariant(open_rule(side).conclusion);
      if (!concludes_judgement(side) && !side.is_equation()) keep(implications_, subproof);
    }
    if (words_.is_annotator(statement))
      everything_.push_back(match_mp(library_theorem(theory_, "annotator_valid"), {proved}));
    if (words_.is_triple(statement)) everything_.push_back(proved);
    const bool is_triple = words_.is_triple(statement) || as_plain_triple(theory_, statement);
    if (is_triple && is_single_statement(statement) && !is_circular(proved)) keep(triples_, proved);
  }

  bool is_loop(const Term& program) const {
    const Term& head = head_of(program);
    const auto is_about_it = [&](const Fact& rule) {
      return head_of(Judgement::of(conclusion_of(rule.statement()))->program()).is(head.constant());
    };
    return head.is_constant() &&
           (head.is(library_constant(theory_, "whileLoop_inv")) || std::ranges::any_of(loop_rules_, is_about_it));
  }

  void note_invariant(const Term& premise) {
    if (words_.is_triple(premise) && std::ranges::none_of(free_variables(premise.argument()), is_local))
      loop_invariants_.push_back(premise.argument());
  }

  /// A program for which the theory has a rule for every postcondition needs none from the proof.
  bool is_single_statement(const Term& statement) const {
    const Term head = head_of(Judgement::of(statement)->program());
    if (head.is_constant() && !makes_programs(head.constant())) return false;
    const auto is_general = [](const WpRule* rule) {
      const Judgement about = *Judgement::of(conclusion_of(rule->thm.conclusion()));
      const auto is_any = [&](std::size_t position) { return is_schematic(about.arguments()[position]); };
      return head_of(about.program()).is_constant() && std::ranges::all_of(about.postcondition_positions(), is_any);
    };
    const Term general = result_of(statement, rules_.unfold_alias(statement));
    return std::ranges::none_of(rules_.candidates(WpSet::Split, general), is_general) &&
           std::ranges::none_of(rules_.candidates(WpSet::Rule, general), is_general);
  }

  void keep(std::vector<Thm>& list, const Thm& theorem) {
    hypotheses_.insert(theorem.hypotheses().begin(), theorem.hypotheses().end());
    const Thm lemma = as_lemma(theorem);
    // Under binders, so that lemmas that differ only in the names of their variables count as one.
    if (seen_.insert(lambda_all(schematics_in(lemma.conclusion()), lemma.conclusion())).second) list.push_back(lemma);
  }

  const Theory& theory_;
  Type state_type_;
  AnnotationVocabulary words_;
  const WpRules& rules_;
  Facts loop_rules_;
  std::vector<Term> loop_invariants_;
  std::vector<Thm> triples_, implications_, links_, everything_;
  std::unordered_set<Term> seen_, hypotheses_;
};

/// A side condition that comes of a guess is often false, and `auto` is slow to fail on unfolded assertions.
enum class Origin : std::uint8_t { Rule, Guess };

/// Closes a side condition by its structure, by the implications that the proof established, or by `auto`.
Result close_from_harvest(const State& state, const Harvest& harvest, const WpOptions& options,
                          const Assertions& assertions, Origin origin = Origin::Rule) {
  const Goal goal = state.goal();
  Entailment known(assertions);
  known.assume(goal.assumptions);
  std::optional<Thm> proved = known.prove(goal.conclusion);
  std::vector<Thm> learnt;
  // Two rounds, since the proof may have gone from one assertion to the next by way of a third.
  for (int round = 0; round < 2 && !proved; ++round) {
    for (const Thm& implication : harvest.implications()) {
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
  if (harvest.failures->contains(goal.statement())) return std::nullopt;
  if (origin == Origin::Rule) proved = derive_by_definitions(options, harvest.state_type(), formulas, goal.conclusion);
  if (!proved) proved = derive_automatically(options, formulas, goal.conclusion);
  if (!proved) {
    if (origin == Origin::Rule) harvest.failures->insert(goal.statement());
    return std::nullopt;
  }
  for (const Thm& consequence : learnt) proved = Thm::cut(consequence, *proved);
  return state.close(*proved);
}

/// The proof may have asked more of a statement than the later ones need, or may have unfolded it.
Result adapt_statement(const State& state, const Goal& goal, const Harvest& harvest, const WpOptions& options,
                       const Assertions& assertions) {
  const Judgement judgement = *Judgement::of(goal.conclusion);
  for (const WpRule* post : options.rules.candidates(WpSet::Post, goal.conclusion)) {
    const Result strengthened = resolve(state, goal, post->thm).next();
    for (auto triple = harvest.triples().rbegin(); strengthened && triple != harvest.triples().rend(); ++triple) {
      Result next = resolve(*strengthened, *triple).next();
      while (next && next->goal_count() >= state.goal_count())
        next = close_from_harvest(*next, harvest, options, assertions, Origin::Guess);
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
State close_deferred(State state, const Harvest& harvest, const WpOptions& options) {
  const Assertions assertions(options.theory, options.rules);
  while (!state.is_finished() && !Judgement::of(state.goal().conclusion) && !state.goal().has_unknowns()) {
    const Result next = close_from_harvest(state, harvest, options, assertions);
    if (!next) break;
    state = *next;
  }
  return state;
}

/// The ways in which a harvest is tried, in order.
struct Approach {
  bool prefers_outermost;
  bool borrows_invariants;
  bool skips_loops;
};
constexpr std::array kApproaches{Approach{true, false, false}, Approach{true, true, false},
                                 Approach{false, false, false}, Approach{true, false, true}};

WpOptions replaying_options(const Theory& theory, const Fact& lemma, const Harvest& harvest, const Approach& approach) {
  WpOptions options(theory);
  options.automation = {simpset_of(theory), claset_of(theory)};
  options.rules.add(theory, WpSet::Rule, lemma);  // For recursive calls.
  // The proof may have unfolded a premise, and then what it established rests on the unfolded form.
  for (const Term& premise : FixedTheorem(lemma.thm).premises) {
    const Term head = head_of(premise);
    const auto definition = head.is_constant() ? DefinedFunction::find(theory, head.constant()) : std::nullopt;
    const Rewritten unfolded = definition ? definition->unfold(premise) : std::nullopt;
    if (unfolded && harvest.rests_on(rhs(*unfolded))) options.automation->simpset.add(*unfolded);
  }
  std::vector<Thm> triples = harvest.triples();
  if (!approach.prefers_outermost) std::ranges::reverse(triples);
  for (const Thm& triple : triples) options.rules.add(theory, WpSet::Rule, triple);

  const WpOptions plain = options;
  options.first = [&harvest, plain, words = AnnotationVocabulary(theory)](const State& state, const Goal& goal,
                                                                          const Assertions& assertions) -> Result {
    if (is_call(goal.conclusion, words.step_link, 4)) {
      const Tactic premise = [&](const State& side) {
        return assumption(side).append(
            [&, side] { return Seq<State>(close_from_harvest(side, harvest, plain, assertions)); });
      };
      return has_unknowns(goal.conclusion.left()) ? std::nullopt
                                                  : solved(then_all_new(rule(harvest.links()), premise))(state).next();
    }
    if (Judgement::of(goal.conclusion) || goal.has_unknowns()) return std::nullopt;
    return close_from_harvest(state, harvest, plain, assertions);
  };
  options.last = [&harvest, plain](const State& state, const Goal& goal, const Assertions& assertions) {
    return adapt_statement(state, goal, harvest, plain, assertions);
  };
  return options;
}

}  // namespace

std::variant<Theory, Message> annotate_lemma(const Theory& theory, Name name, const Fact& lemma,
                                             std::span<const State> proof) {
  const AnnotationVocabulary words(theory);
  const FixedTheorem fixed(lemma.thm);
  const Term triple = result_of(fixed.theorem.conclusion(), as_plain_triple(theory, fixed.theorem.conclusion()));
  if (!words.is_triple(triple)) return Message("it is not a Hoare triple of partial correctness");
  const Term& program = triple.left();
  const Term judgement = call(words.annotator, spine_of(triple).arguments);
  const Harvest harvest(theory, program.type().domain(), proof);

  const auto function = DefinedFunction::called_by(theory, program);
  const std::size_t limit = step_limit(harvest, function, triple);
  std::optional<State> furthest;
  bool has_met_loop = false;
  for (const Approach& approach : kApproaches) {
    if ((approach.borrows_invariants || approach.skips_loops) && !has_met_loop) continue;
    const WpOptions options = with_step_limit(replaying_options(theory, lemma, harvest, approach), limit);
    AnnotationHints hints{[&](const Term& body) {
                            has_met_loop = true;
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
      if (reached) reached = close_deferred(*reached, harvest, options);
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
